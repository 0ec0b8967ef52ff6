/* flopcheck prove: runs Frama-C WP on the built-in proofs, or on the user's. */
#include "harness/base/cleanup.h"
#include "harness/base/files.h"
#include "harness/base/suggest.h"
#include "harness/cli/common.h"
#include "harness/judge/claims/certified.h"
#include "harness/judge/prove/mutants.h"
#include "harness/present/report/proofs.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

enum {
    THEOREMS_WIDTH = 100
};

static const struct flag prove_flags[] = {
    {"unit", "NAME", "only this built-in unit, or this folder of them; repeats", 0},
    {"function", "NAME", "only this function of FILE.c and what it calls, or its mutants; repeats",
     0},
    {"cflags", "FLAGS", "-I and -D flags for FILE.c", 0},
    {"effort", "X", "multiply the provers' step limits (default 1)", 0},
    {"quick", NULL, "try only the low step limits", 0},
    {"theorems", NULL, "list the built-in theorems in words", 0},
    {"mutants", NULL, "check that the built-in proofs reject planted faults", 0},
    {"log", NULL, "copy all that Frama-C prints to standard error", 0},
    {"jobs", "N", "how many units to prove at once (default: one to a processor)", 'j'},
    {"emit", "DIR", "write certificates of index maps there, and prove them", 0},
    {0},
};

static const struct flag map_flags[] = {
    {"permutation", "LIST", "the map for --emit, as `check` takes it", 0},
    {"for", "NAME=VALUES", "one of its sizes; the certificate is for every value; repeats", 0},
    {"if", "CONDITION", "which of its sizes are coprime", 0},
    {"let", "NAME=FORMULA", "a named quantity in it; repeats", 0},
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

static bool certify(GHashTable *certificates, const struct arguments *arguments,
                    struct error *error) {
    g_autoptr(GArray) keys = g_array_new(FALSE, FALSE, sizeof(struct claim_key));
    add_claim_keys(keys, arguments, map_flags);
    for (const char *const *path = operands(arguments); *path; path++) {
        if (g_str_has_suffix(*path, ".c"))
            return fail(error, "%s: --emit takes claims files, and writes the C itself", *path);
        g_autoptr(claims_file_t) file = claims_read(*path, error);
        if (!file || !certify_claims(certificates, file, error))
            return false;
    }
    if (keys->len == 0)
        return *operands(arguments) || certify_standard_maps(certificates, error);
    g_autoptr(claims_file_t) file =
        claims_from_keys(&g_array_index(keys, struct claim_key, 0), keys->len, error);
    return file && certify_claims(certificates, file, error);
}

static bool emit_files(GPtrArray *wanted, const struct arguments *arguments, struct error *error) {
    const char *directory = argument(arguments, "emit"), *const none[] = {NULL};
    g_autoptr(GHashTable) certificates =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    if (!certify(certificates, arguments, error))
        return false;
    if (g_mkdir_with_parents(directory, 0777) != 0)
        return fail(error, "%s: %s", directory, g_strerror(errno));
    g_autoptr(GList) names = g_list_sort(g_hash_table_get_keys(certificates), (GCompareFunc)strcmp);
    for (const GList *name = names; name; name = name->next) {
        g_autofree char *file = g_strconcat(name->data, ".c", NULL);
        g_autofree char *path = g_build_filename(directory, file, NULL);
        const char *text = g_hash_table_lookup(certificates, name->data);
        struct unit *unit = files_write(path, text, strlen(text), error)
                                ? unit_of_file(path, none, none, error)
                                : NULL;
        if (!unit)
            return false;
        g_ptr_array_add(wanted, unit);
    }
    return true;
}

static bool check_flags(const struct arguments *arguments, struct error *error) {
    const bool emits = argument_given(arguments, "emit"), files = operand_count(arguments) > 0;
    for (const char *const *flag =
             (const char *[]){"unit", "theorems", "mutants", "function", "cflags", NULL};
         *flag; flag++)
        if (emits && argument_given(arguments, *flag))
            return fail(error, "--emit proves only what it writes, so it takes no --%s", *flag);
    for (const struct flag *flag = map_flags; flag->name; flag++)
        if (argument_given(arguments, flag->name) &&
            !(emits && argument_given(arguments, "permutation")))
            return fail(error, "--%s needs %s", flag->name, emits ? "--permutation" : "--emit");
    for (const char *const *flag = (const char *[]){"unit", "theorems", "mutants", NULL}; *flag;
         flag++)
        if (files && argument_given(arguments, *flag))
            return fail(error, "--%s is for the built-in proofs, so it takes no FILE.c", *flag);
    if (!files && argument_given(arguments, "cflags"))
        return fail(error, "--cflags needs a FILE.c");
    if (!files && argument_given(arguments, "function") && !argument_given(arguments, "mutants"))
        return fail(error, "--function needs a FILE.c, or --mutants");
    if (argument_given(arguments, "mutants") && argument_given(arguments, "theorems"))
        return fail(error, "--mutants and --theorems print different tables; give one");
    return true;
}

/* `width` is for output that goes to no terminal; 0 leaves its lines whole. */
static enum exit_status show(const struct proof_table *table, enum format format, size_t width) {
    struct terminal terminal = output_terminal();
    terminal.width = terminal.width ? terminal.width : width;
    g_autoptr(GString) text = g_string_new(NULL);
    table_render(text, &table->table, format, terminal);
    fputs(text->str, stdout);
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

    const bool emits = argument_given(arguments, "emit");
    const bool files = emits || operand_count(arguments) > 0;
    g_autoptr(GPtrArray) library = units_built_in(error);
    g_autoptr(GPtrArray) wanted = files ? units_new() : g_ptr_array_new();
    if (!library ||
        !(emits   ? emit_files(wanted, arguments, error)
          : files ? choose_files(wanted, arguments, error)
                  : choose_built_in(wanted, library, argument_list(arguments, "unit"), error)))
        return EXIT_BAD_INPUT;

    CLEANUP(proof_table_clear) struct proof_table table = {0};
    if (argument(arguments, "mutants")) {
        g_autoptr(GString) log = g_string_new(NULL);
        g_autoptr(json_t) mutants =
            mutants_try(wanted, argument_list(arguments, "function"), &settings, log, error);
        fputs(log->str, stderr);
        if (!mutants)
            return EXIT_BAD_INPUT;
        tabulate_mutants(&table, mutants);
        return show(&table, format, 0);
    }
    CLEANUP(session_clear) struct session session = {0};
    if (!session_prove(&session, wanted, library, &settings, error))
        return EXIT_BAD_INPUT;
    fputs(session.log->str, stderr);
    if (argument(arguments, "theorems"))
        tabulate_theorems(&table, &session, wanted->len);
    else
        tabulate_units(&table, &session, wanted->len);
    return show(&table, format, argument(arguments, "theorems") ? THEOREMS_WIDTH : 0);
}

const struct command prove_command = {
    .name = "prove",
    .usage = "[FILE.c...]",
    .summary = "prove index maps and counts for every size, with Frama-C",
    .description =
        "With no FILE, proves the built-in index maps and operation counts, redoing only what has "
        "changed, and stores the results for `flopcheck check`.\n\n"
        "With FILE.c, proves its ACSL contracts, its termination, and that it has no overflow or "
        "invalid access. Axioms and other assumptions are refused. A goal that is unproved may "
        "still be true; for a function of a few integers, small inputs are searched for a "
        "counterexample.\n\n"
        "With --emit, writes an index map as one C file that Frama-C proves alone: that of "
        "--permutation, those of the claims files that are named, or else the standard maps.",
    .examples = "flopcheck prove\n"
                "flopcheck prove --unit index --theorems\n"
                "flopcheck prove examples/own-map/transpose.c\n"
                "flopcheck prove --emit certificates",
    .flags = (const struct flag *const[]){prove_flags, map_flags, format_flags, NULL},
    .run = run,
};
