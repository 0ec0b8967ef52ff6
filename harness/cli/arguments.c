#include "harness/base/null_ended.h"
#include "harness/base/suggest.h"
#include "harness/cli/command.h"

#include <getopt.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

struct arguments {
    GHashTable *values; /* flag name -> GPtrArray of strings in argv */
    GHashTable *used;   /* those lists of which only the last was taken */
    GPtrArray *operands;
};

static const struct flag help_flag = {"help", NULL, "show this help", 'h'};

/* getopt_long returns FIRST_CODE + i for the i-th flag in its long form. */
enum {
    OPERAND_CODE = 1,
    FIRST_CODE = 256
};

static GPtrArray *flags_of(const struct command *command) {
    GPtrArray *flags = g_ptr_array_new();
    for (const struct flag *const *list = command->flags; list && *list; list++)
        for (const struct flag *flag = *list; flag->name; flag++)
            g_ptr_array_add(flags, (gpointer)flag);
    g_ptr_array_add(flags, (gpointer)&help_flag);
    return flags;
}

static const struct flag *flag_with_code(const GPtrArray *flags, int code) {
    for (guint i = 0; i < flags->len; i++) {
        const struct flag *flag = flags->pdata[i];
        if (code == FIRST_CODE + (int)i || (flag->letter && code == flag->letter))
            return flag;
    }
    return NULL;
}

static void explain(const GPtrArray *flags, const char *word, struct error *error) {
    const struct flag *flag = flag_with_code(flags, optopt);
    if (flag) {
        error_set(error, "--%s %s", flag->name, flag->value ? "needs a value" : "takes no value");
        return;
    }
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < flags->len; i++)
        g_ptr_array_add(names, g_strconcat("--", ((struct flag *)flags->pdata[i])->name, NULL));
    g_autofree char *name = g_strndup(word, strcspn(word, "="));
    error_unknown(error, "option", name, strings_of(names));
}

static void record(struct arguments *arguments, const struct flag *flag, const char *value) {
    GPtrArray *values = g_hash_table_lookup(arguments->values, flag->name);
    if (!values) {
        values = g_ptr_array_new();
        g_hash_table_insert(arguments->values, (gpointer)flag->name, values);
    }
    g_ptr_array_add(values, (gpointer)(flag->value ? value : ""));
}

struct arguments *arguments_parse(const struct command *command, int argc, char **argv,
                                  struct error *error) {
    g_autoptr(GPtrArray) flags = flags_of(command);
    g_autofree struct option *long_forms = g_new0(struct option, flags->len + 1);
    g_autoptr(GString) letters = g_string_new("-");
    for (guint i = 0; i < flags->len; i++) {
        const struct flag *flag = flags->pdata[i];
        long_forms[i] = (struct option){flag->name, flag->value ? required_argument : no_argument,
                                        NULL, FIRST_CODE + (int)i};
        if (flag->letter)
            g_string_append_printf(letters, "%c%s", flag->letter, flag->value ? ":" : "");
    }

    struct arguments *arguments = g_new(struct arguments, 1);
    arguments->operands = g_ptr_array_new();
    arguments->used = g_hash_table_new(NULL, NULL);
    arguments->values =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
    opterr = 0;
    optind = 0;
    for (;;) {
        const char *word = argv[MAX(optind, 1)];
        const int code = getopt_long(argc, argv, letters->str, long_forms, NULL);
        const struct flag *flag = flag_with_code(flags, code);
        if (code == -1)
            break;
        if (code == OPERAND_CODE) {
            g_ptr_array_add(arguments->operands, optarg);
        } else if (flag) {
            record(arguments, flag, optarg);
        } else {
            explain(flags, word, error);
            arguments_free(arguments);
            return NULL;
        }
    }
    for (int i = optind; i < argc; i++)
        g_ptr_array_add(arguments->operands, argv[i]);
    return arguments;
}

void arguments_free(struct arguments *arguments) {
    g_hash_table_unref(arguments->values);
    g_hash_table_unref(arguments->used);
    g_ptr_array_unref(arguments->operands);
    g_free(arguments);
}

const char *argument(const struct arguments *arguments, const char *flag) {
    const GPtrArray *values = g_hash_table_lookup(arguments->values, flag);
    if (!values)
        return NULL;
    const char *last = values->pdata[values->len - 1];
    const bool first_use = g_hash_table_add(arguments->used, (gpointer)values);
    for (guint i = 0; first_use && i < values->len; i++)
        if (!g_str_equal(values->pdata[i], last))
            fprintf(stderr, "flopcheck: --%s '%s' replaces '%s'\n", flag, last,
                    (const char *)values->pdata[i]);
    return last;
}

bool argument_given(const struct arguments *arguments, const char *flag) {
    return g_hash_table_contains(arguments->values, flag);
}

const char *const *argument_list(const struct arguments *arguments, const char *flag) {
    static const char *const none[] = {NULL};
    const GPtrArray *values = g_hash_table_lookup(arguments->values, flag);
    return values ? strings_of(values) : none;
}

const char *const *operands(const struct arguments *arguments) {
    return strings_of(arguments->operands);
}

size_t operand_count(const struct arguments *arguments) {
    return arguments->operands->len;
}

bool argument_integer(const struct arguments *arguments, const char *flag, guint64 least,
                      guint64 most, guint64 *value, struct error *error) {
    const char *text = argument(arguments, flag);
    if (text && !g_ascii_string_to_unsigned(text, 10, least, most, value, NULL))
        return fail(error, "--%s: '%s' is not a whole number from %lu to %lu", flag, text, least,
                    most);
    return true;
}

bool argument_positive(const struct arguments *arguments, const char *flag, double *value,
                       struct error *error) {
    const char *text = argument(arguments, flag);
    if (!text)
        return true;
    char *end = NULL;
    *value = g_ascii_strtod(text, &end);
    if (*end != '\0' || !isfinite(*value) || *value <= 0)
        return fail(error, "--%s: '%s' is not a positive number", flag, text);
    return true;
}
