#include "harness/base/cleanup.h"
#include "harness/cli/common.h"
#include "harness/math/matrix/source.h"
#include "harness/measure/kinds/matrix/subject.h"
#include "harness/present/report/separations.h"

#include <stdio.h>

static const struct flag own_flags[] = {
    {"shape", "S", "rows by columns of the array, such as 2x4 or 2x4,4x2; repeats", 0},
    {"size", "S", "the same as --shape", 's'},
    {"modulus", "P", "work modulo this prime, for a number-theoretic transform", 0},
    {0}};

static bool parse_split(struct separation_split *split, char *text, struct error *error) {
    g_auto(GStrv) sides = g_strsplit_set(g_strstrip(text), "xX", -1);
    guint64 n[2];
    bool parsed = g_strv_length(sides) == 2;
    for (size_t k = 0; parsed && k < 2; k++)
        parsed = g_ascii_string_to_unsigned(g_strstrip(sides[k]), 10, 1, G_MAXUINT32, &n[k], NULL);
    if (!parsed)
        return fail(error, "'%s' is no shape; give rows by columns, such as 2x4", text);
    split->rows = n[0];
    split->cols = n[1];
    return true;
}

/* An array of struct separation_split. */
static GArray *read_splits(const struct arguments *arguments, struct error *error) {
    g_autofree char *shapes = g_strjoinv(",", (char **)argument_list(arguments, "shape")),
                    *sizes = g_strjoinv(",", (char **)argument_list(arguments, "size")),
                    *text = g_strconcat(shapes, *shapes && *sizes ? "," : "", sizes, NULL);
    guint64 prime = 0;
    if (!*text) {
        error_set(error, "give the shape of the array, as in --shape 2x4");
        return NULL;
    }
    if (!argument_integer(arguments, "modulus", 2, G_MAXINT64, &prime, error))
        return NULL;
    if (prime && !separation_is_modulus(prime)) {
        error_set(error, "--modulus must be a prime, since the theorem needs a field");
        return NULL;
    }
    g_auto(GStrv) items = g_strsplit(text, ",", -1);
    g_autoptr(GArray) splits = g_array_new(FALSE, FALSE, sizeof(struct separation_split));
    for (char **item = items; *item; item++) {
        struct separation_split split = {.prime = prime};
        if (!parse_split(&split, *item, error))
            return NULL;
        g_array_append_val(splits, split);
    }
    return g_steal_pointer(&splits);
}

static enum exit_status run(const struct arguments *arguments, struct error *error) {
    enum format format;
    struct measure_settings settings = {0};
    g_autoptr(GPtrArray) subjects = NULL;
    g_autoptr(GArray) splits = NULL;
    if (!read_format(arguments, &format, error) ||
        !read_measure_settings(arguments, &settings, error) ||
        !(subjects = read_subjects(arguments, error)) || !(splits = read_splits(arguments, error)))
        return EXIT_BAD_INPUT;
    g_autoptr(json_t) rows = json_array();
    g_autoptr(GString) text = g_string_new(NULL);
    enum exit_status status = EXIT_HOLDS;
    for (guint k = 0; k < subjects->len * splits->len; k++) {
        const struct subject *subject = subjects->pdata[k / splits->len];
        const struct separation_split split =
            g_array_index(splits, struct separation_split, k % splits->len);
        CLEANUP(separation_finding_clear) struct separation_finding finding = {0};
        if (!separation_of_subject(&finding, subject, split, &settings, error)) {
            error_prefix(error, "%s at %zux%zu: ", subject->name, split.rows, split.cols);
            return EXIT_BAD_INPUT;
        }
        if (finding.separability != SEPARABLE)
            status = EXIT_DOES_NOT_HOLD;
        json_array_append_new(rows, separation_row(subject->name, &finding));
        g_string_append(text, k > 0 ? "\n" : "");
        separation_print(text, subject->name, &finding);
    }
    if (format == FORMAT_TABLE)
        print_wrapped(text->str);
    else
        print_table(&(struct table){.rows = rows, .columns = separation_columns}, format);
    return status;
}

const struct command separate_command = {
    .name = "separate",
    .usage = "SUBJECT... --shape S",
    .summary = "decide whether a 1-D transform is a 2-D one",
    .description =
        "Let x stack the columns of an array X. The transform y = R x is a 2-D transform Y = Q X P "
        "exactly when R = P' ⊗ Q. This decides that in exact arithmetic, and prints P and Q, or "
        "four "
        "entries of R that rule them out. The exit status is 1 unless every case separates.\n\n"
        "A SUBJECT is a 1-D transform, a matrix file, or matrix:EXPRESSION.",
    .examples = "flopcheck separate hadamard --shape 2x4\n"
                "flopcheck separate split-radix --shape 2x4,4x2\n"
                "flopcheck separate \"matrix:powers(8, 2)\" --shape 2x4 --modulus 17\n"
                "flopcheck separate examples/matrices/separable.csv --shape 2x2",
    .flags = (const struct flag *const[]){own_flags, format_flags, code_flags, job_flags, NULL},
    .run = run};
