/* What a newcomer runs first: the walk-through, and the files of `init`. */
#include "tests/support/subjects.h"

#include <unistd.h>

TestSuite(code_example, .init = use_shared_cache);

/* Without blanks, and without rounding errors, whose digits depend on the C library. */
static char *essence(const char *text) {
    g_autoptr(GRegex) noise = g_regex_new("\\s|\\d(\\.\\d+)?e-\\d+", 0, 0, NULL);
    return g_regex_replace_literal(noise, text, -1, 0, "", 0, NULL);
}

/* In what is shown, "..." stands for any text. */
static void assert_prints(const char *command, const char *shown) {
    g_auto(GStrv) words = g_strsplit(command, " ", -1);
    const struct process_result *result = run_flopcheck((const char *const *)words);
    g_autofree char *printed = essence(result->out), *wanted = essence(shown);
    g_autoptr(GString) pattern = g_string_new(wanted);
    g_string_replace(pattern, "...", "*", 0);
    cr_assert(g_pattern_match_simple(pattern->str, printed), "%s prints:\n%s%s", command,
              result->out, result->err);
}

Test(code_example, the_walk_through_prints_what_it_shows) {
    cr_assert_eq(chdir(source_path("examples/own-fft")), 0);
    g_autofree char *text = NULL;
    cr_assert(g_file_get_contents("README.md", &text, NULL, NULL));
    g_auto(GStrv) blocks = g_strsplit(text, "```console\n$ flopcheck ", -1);
    cr_assert_geq(g_strv_length(blocks), 6);
    for (char **block = blocks + 1; *block; block++) {
        *strstr(*block, "```") = '\0';
        g_auto(GStrv) parts = g_strsplit(*block, "\n", 2);
        assert_prints(parts[0], parts[1]);
    }
}

Test(code_example, run_takes_an_adapter) {
    const struct process_result *result =
        FLOPCHECK("run", SUBJECT("faults.c"), "--size=2", scratch_file("in.txt", "1 2 3 5"));
    cr_assert_str_eq(result->out, "4 7\n-2 -3\n");
}

Test(code_example, the_files_of_init_run_as_they_stand, .init = use_scratch_cache) {
    cr_assert_eq(FLOPCHECK("init", scratch_path("new/my fft"))->status, 0);
    const json_t *rows = FLOPCHECK_JSON(0, "check", scratch_path("new/my fft/claims.yaml"));
    cr_assert_str_eq(row_text(rows, 0, "verdict"), "confirmed");
    cr_assert_str_eq(row_text(rows, 1, "verdict"), "confirmed");
}

Test(code_example, init_overwrites_nothing) {
    const char *mine = scratch_file("claims.yaml", "mine");
    assert_refused(FLOPCHECK("init", scratch_path("")), "exists already");
    g_autofree char *text = NULL;
    cr_assert(g_file_get_contents(mine, &text, NULL, NULL));
    cr_assert_str_eq(text, "mine");
    cr_assert_not(g_file_test(scratch_path("adapter.c"), G_FILE_TEST_EXISTS));
    assert_refused(FLOPCHECK("init"), "one directory");
}
