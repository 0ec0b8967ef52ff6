/* flopcheck prove: runs Frama-C WP on the built-in proofs, or on the user's. */
#include "harness/base/cleanup.h"
#include "harness/base/suggest.h"
#include "harness/cli/common.h"
#include "harness/judge/prove/mutants.h"
#include "harness/present/report/proofs.h"

#include <stdio.h>

static const struct flag prove_flags[] = {
    {"unit", "NAME", "only this built-in unit, or this folder of them; repeats", 0},
    {"function", "NAME", "only this function of FILE.c, and what it calls; repeats", 0},
    {"cflags", "FLAGS", "-I and -D flags for FILE.c", 0},
    {"effort", "X", "multiply the provers' step limits (default 1)", 0},
    {"quick", NULL, "try only the low step limits", 0},
    {"theorems", NULL, "list the built-in theorems in words", 0},
    {"mutants", NULL, "check that the built-in proofs reject planted faults", 0},
    {"log", NULL, "copy all that Frama-C prints to standard error", 0},
    {"jobs", "N", "how many units to prove at once (default: one to a processor)", 'j'},
    {0},
};

static bool choose_built_in(GPtrArray *wanted, const GPtrArray *library, const char *const *names,
                            struct error *error) {
    g_autofree const char **known = g_new0(const char *, library->len + 1);
    for (size_t i = 0; i < library->len; i++)
        known[i] = ((const struct unit *)library->pdata[i])->name;
    if (!*names)
        g_ptr_array_extend(wanted, (GPtrArray *)library, NULL, NULL);
    for (; *names; names++) {
        g_autofree char *folder = g_strconcat(*names, "/", NULL);
        bool found = false;
        for (size_t i = 0; known[i]; i++) {
            if (!g_str_equal(known[i], *names) && !g_str_has_prefix(known[i], folder))
                continue;
            found = true;
            if (!g_ptr_array_find(wanted, library->pdata[i], NULL))
                g_ptr_array_add(wanted, library->pdata[i]);
        }
        if (!found)
            return fail_unknown(error, "unit", *names, known);
    }
    return true;
}

static bool choose_files(GPtrArray *wanted, const struct arguments *arguments,
                         struct error *error) {
    const char *cflags = argument(arguments, "cflags");
    g_auto(GStrv) flags = NULL;
    g_autoptr(GError) cause = NULL;
    if (!cflags || !*cflags)
        flags = g_new0(char *, 1);
    else if (!g_shell_parse_argv(cflags, NULL, &flags, &cause))
        return fail(error, "--cflags: %s", cause->message);
    for (const char *const *file = operands(arguments); *file; file++) {
        struct unit *unit = unit_of_file(*file, (const char *const *)flags,
                                         argument_list(arguments, "function"), error);
        if (!unit)
            return false;
        g_ptr_array_add(wanted, unit);
    }
    return true;
}

static bool check_flags(const struct arguments *arguments, struct error *error) {
    const bool files = operand_count(arguments) > 0;
    for (const char *const *flag = (const char *[]){"unit", "theorems", "mutants", NULL}; *flag;
         flag++)
        if (files && argument_given(arguments, *flag))
            return fail(error, "--%s is for the built-in proofs, so it takes no FILE.c", *flag);
    for (const char *const *flag = (const char *[]){"function", "cflags", NULL}; *flag; flag++)
        if (!files && argument_given(arguments, *flag))
            return fail(error, "--%s needs a FILE.c", *flag);
    if (argument_given(arguments, "mutants") && argument_given(arguments, "theorems"))
        return fail(error, "--mutants and --theorems print different tables; give one");
    return true;
}

static enum exit_status show(const struct proof_table *table, enum format format) {
    print_table(&table->table, format);
    /* CSV has no place for the reasons. */
    for (size_t i = 0; format == FORMAT_CSV && !table->ok && table->table.notes[i]; i++)
        fprintf(stderr, "%s\n", table->table.notes[i]);
    return table->ok ? EXIT_HOLDS : EXIT_DOES_NOT_HOLD;
}

static enum exit_status run(const struct arguments *arguments, struct error *error) {
    enum format format;
    guint64 workers = 0;
    struct prove_settings settings = {.effort = 1, .log = argument(arguments, "log") != NULL};
    if (!read_format(arguments, &format, error) || !check_flags(arguments, error) ||
        !argument_integer(arguments, "jobs", 1, 1024, &workers, error) ||
        !argument_positive(arguments, "effort", &settings.effort, error))
        return EXIT_BAD_INPUT;
    settings.workers = workers;
    if (argument(arguments, "quick"))
        settings.effort = 0;

    const bool files = operand_count(arguments) > 0;
    g_autoptr(GPtrArray) library = units_built_in(error);
    g_autoptr(GPtrArray) wanted = files ? units_new() : g_ptr_array_new();
    if (!library ||
        !(files ? choose_files(wanted, arguments, error)
                : choose_built_in(wanted, library, argument_list(arguments, "unit"), error)))
        return EXIT_BAD_INPUT;

    CLEANUP(proof_table_clear) struct proof_table table = {0};
    if (argument(arguments, "mutants")) {
        g_autoptr(GString) log = g_string_new(NULL);
        g_autoptr(json_t) mutants = mutants_try(wanted, &settings, log, error);
        fputs(log->str, stderr);
        if (!mutants)
            return EXIT_BAD_INPUT;
        tabulate_mutants(&table, mutants);
        return show(&table, format);
    }
    CLEANUP(session_clear) struct session session = {0};
    if (!session_prove(&session, wanted, library, &settings, error))
        return EXIT_BAD_INPUT;
    fputs(session.log->str, stderr);
    if (argument(arguments, "theorems"))
        tabulate_theorems(&table, &session, wanted->len);
    else
        tabulate_units(&table, &session, wanted->len);
    return show(&table, format);
}

const struct command prove_command = {
    .name = "prove",
    .usage = "[FILE.c...]",
    .summary = "prove index maps and operation counts for every size, with Frama-C WP",
    .description =
        "With no FILE, proves the built-in index maps and operation counts, redoing only what has "
        "changed, and stores the results for `flopcheck check`.\n\n"
        "With FILE.c, proves its ACSL contracts, its termination, and that it has no overflow or "
        "invalid access. Axioms and other assumptions are refused. A goal that is unproved may "
        "still be true; for a function of a few integers, small inputs are searched for a "
        "counterexample.",
    .examples = "flopcheck prove\n"
                "flopcheck prove --unit index --theorems\n"
                "flopcheck prove examples/own-map/transpose.c",
    .flags = (const struct flag *const[]){prove_flags, format_flags, NULL},
    .run = run,
};
