/* flopcheck check: gives each claim its verdict. */
#include "harness/base/files.h"
#include "harness/cli/common.h"
#include "harness/judge/claims/check.h"
#include "harness/measure/problem/settings.h"
#include "harness/present/report/findings.h"

#include <stdio.h>

#define CHECK_FORMATS TABLE_FORMATS "|junit"

static const struct flag check_flags[] = {
    {"format", CHECK_FORMATS, "how to print the results", 'f'},
    {"id", "ID", "only the claim with this id; repeats", 0},
    {"seed", "N", "the seed of the random inputs that verify a subject", 0},
    {0},
};

/* Each is the key of the same name in a claims file, but --size is `sizes`. */
static const struct flag claim_flags[] = {
    {"subject", "SUBJECT", "the same as naming it first", 0},
    {"count", "RELATION", "its counts meet this at each size; repeats", 0},
    {"leading", "'A ~ B'", "A / B tends to 1", 0},
    {"limit", "RELATION", "this holds in the limit", 0},
    {"over", "'3, 9, 27, ...'", "the N of a limit that has no subject", 0},
    {"computes", "PROBLEM", "the subject is correct", 0},
    {"recurrence", "EQUATION", "a recurrence, to be solved or compared; repeats, for coupled ones",
     0},
    {"base", "EQUATION", "a base case of the recurrence; repeats", 0},
    {"solution", "RELATION", "the solution of the recurrence, or a bound on it", 0},
    {"identity", "EQUATION", "a matrix identity", 0},
    {"statement", "FORMULA", "a statement about integers", 0},
    {"permutation", "LIST", "it holds each of 0 to its length - 1 once", 0},
    {"for", "NAME=VALUES", "a variable, such as m=1..6 or p=3,5,7; repeats", 0},
    {"if", "CONDITION", "only the cases that meet this", 0},
    {"let", "NAME=FORMULA", "a named quantity; repeats", 0},
    {"log", "BASE", "the base of a bare log", 0},
    {"expect", "VERDICT", "succeed only on this verdict", 0},
    {0},
};

static bool add_file(GPtrArray *files, struct claims_file *file) {
    if (file)
        g_ptr_array_add(files, file);
    return file != NULL;
}

/* A name that is no file may be that of the shipped claims on a paper. */
static struct claims_file *read_claims(const char *name, struct error *error) {
    if (strchr(name, '/') || g_file_test(name, G_FILE_TEST_EXISTS))
        return claims_read(name, error);
    g_autofree char *relative = g_strconcat("spec/claims/", name, ".yaml", NULL);
    g_autofree char *shipped = files_data_path(relative);
    if (g_file_test(shipped, G_FILE_TEST_IS_REGULAR))
        return claims_read(shipped, error);
    if (!settings_find_algorithm(name, error))
        return claims_read(name, error);
    error_set(error, "%s is an algorithm: say what is claimed of it, as with --size and --count",
              name);
    return NULL;
}

static bool read_files(GPtrArray *files, const struct arguments *arguments, struct error *error) {
    g_autoptr(GArray) keys = g_array_new(FALSE, FALSE, sizeof(struct claim_key));
    add_claim_keys(keys, arguments, claim_flags);
    add_claim_keys(keys, arguments, size_flags);
    add_claim_keys(keys, arguments, convention_flags);
    add_claim_keys(keys, arguments, code_flags);
    if (keys->len > 0)
        add_claim_keys(keys, arguments, accuracy_flags);
    const char *const *paths = operands(arguments);
    if (keys->len == 0 && !*paths)
        return fail(error, "name a claims file, or a subject with --size and --count");
    if (keys->len > 0 && *paths) {
        if (paths[1] || argument_given(arguments, "subject") ||
            g_regex_match_simple("\\.(ya?ml|json)$", *paths, G_REGEX_RAW, 0))
            return fail(error, "give claims files or the flags of one claim, not both: a file "
                               "holds its own subjects, sizes and conventions");
        g_array_prepend_vals(keys, &(struct claim_key){"subject", *paths}, 1);
    }
    if (keys->len > 0)
        return add_file(
            files, claims_from_keys(&g_array_index(keys, struct claim_key, 0), keys->len, error));
    for (; *paths; paths++)
        if (!add_file(files, read_claims(*paths, error)))
            return false;
    return true;
}

static enum exit_status run(const struct arguments *arguments, struct error *error) {
    unsigned format = FORMAT_TABLE;
    struct check_settings settings = {.ids = argument_list(arguments, "id")};
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func((GDestroyNotify)claims_free);
    if (!read_output_format(arguments, CHECK_FORMATS, &format, error) ||
        !read_measure_settings(arguments, &settings.measure, error) ||
        !read_files(files, arguments, error))
        return EXIT_BAD_INPUT;
    settings.measure.label = "checking";
    g_autoptr(GPtrArray) findings = claims_check(files, &settings, error);
    if (!findings)
        return EXIT_BAD_INPUT;

    g_autoptr(GString) out = g_string_new(NULL);
    if (!findings_render(out, findings, format, output_terminal(), error))
        return EXIT_BAD_INPUT;
    fputs(out->str, stdout);
    for (guint i = 0; i < findings->len; i++)
        if (!finding_passes(findings->pdata[i]))
            return EXIT_DOES_NOT_HOLD;
    return EXIT_HOLDS;
}

const struct command check_command = {
    .name = "check",
    .usage = "FILE... | SUBJECT --size S --count RELATION",
    .summary = "give each claim its verdict",
    .description =
        "Reads claims files, the shipped claims on a paper such as `chernov`, or one claim from "
        "the flags, and says of each claim whether it is "
        "proved, confirmed, refuted, not-reproduced or undecided, and how strong that is: "
        "all-sizes, exact, to-rounding or extrapolated. Each formula is shown as it was "
        "understood. A count is evidence only at a size where the subject has just been verified, "
        "and that of a built-in algorithm is proved only by what `flopcheck prove` has stored. "
        "Identities, permutations and matrix rules that hold go on to provers for all sizes.\n\n"
        "The exit status is 0 if every claim holds, or gets the verdict that it expects. A claims "
        "file whose subject is code or a script runs it.",
    .examples = "flopcheck check spec/claims/textbook.yaml\n"
                "flopcheck check split-radix --size 2..1024 --count 'add + mul = 4N lg N "
                "- 6N + 8'\n"
                "flopcheck check --recurrence 'M(N) = 2 M(N/2) + N' --base 'M(1) = 0'\n"
                "flopcheck check --for n=1..8 --identity \"F(n)' = F(n)\"",
    .flags = (const struct flag *const[]){check_flags, claim_flags, size_flags, convention_flags,
                                          code_flags, accuracy_flags, job_flags, NULL},
    .run = run,
};
