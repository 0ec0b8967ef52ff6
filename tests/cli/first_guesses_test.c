/* What a newcomer types, and limits that must hold whatever is asked. */
#include "tests/support/cli.h"

Test(first_guesses, lead_to_what_was_meant) {
    assert_refused(FLOPCHECK("count", "fft"), "split-radix");
    assert_refused(FLOPCHECK("count", "radix-2", "8..64"), "--size 8..64");
    assert_refused(FLOPCHECK("check", scratch_file("p.pdf", "%PDF-1.4\n\xe2\xe3\n")),
                   "a PDF is not read");
    assert_refused(FLOPCHECK("check", "radix-2"), "--count");
    assert_refused(FLOPCHECK("check", "textbook", "--id", "?"), "unknown id");
    assert_contains(FLOPCHECK("list", "problems")->out, "linear-conv");
}

Test(first_guesses, total_is_the_sum_unless_it_is_defined) {
    FLOPCHECK_JSON(0, "check", "hadamard", "--size", "2..8", "--count", "total = N lg N");
    FLOPCHECK_JSON(1, "check", "split-radix", "--size", "16", "--count", "total = add");
    FLOPCHECK_JSON(0, "check", "hadamard", "--size", "8", "--let", "total = 2 add", "--count",
                   "total = 48");
}

Test(first_guesses, junit_has_times) {
    const char *xml = FLOPCHECK("check", "--statement", "1 < 2", "--format", "junit")->out;
    cr_assert(g_regex_match_simple("<testsuite [^>]* time=\"[0-9.]+\"", xml, 0, 0));
    cr_assert(g_regex_match_simple("<testcase [^>]* time=\"[0-9.]+\"", xml, 0, 0));
}

Test(first_guesses, a_label_cannot_end_a_section_of_the_svg) {
    const char *path = scratch_path("f.svg");
    cr_assert_eq(
        FLOPCHECK("plot", "count", "radix-2", "--size", "4..16", "--label", "a]]>b", "-o", path)
            ->status,
        0);
    g_autofree char *svg = NULL;
    cr_assert(g_file_get_contents(path, &svg, NULL, NULL));
    assert_contains(svg, "a]]&gt;b");
}

static const char *const slow_matrix = "matrix:sum(k = 1..10^7, 1/10^7) I(N)";

Test(first_guesses, the_time_limit_covers_building_a_matrix) {
    assert_contains(FLOPCHECK("count", slow_matrix, "--size", "2", "--timeout", "0.2")->out,
                    "did not finish in 0.2 s");
    cr_assert_neq(FLOPCHECK("verify", "matrix:I(2)", "--problem", slow_matrix, "--size", "2",
                            "--timeout", "0.2")
                      ->status,
                  0);
}

Test(first_guesses, a_recording_stops_once_it_is_too_long) {
    assert_refused(FLOPCHECK("export", "direct", "--size", "65536"), "too large to record");
}

/* The sanitizers need more address space than any such limit leaves. */
Test(slow_limits, a_size_that_needs_more_memory_is_refused) {
    const struct process limited = {
        .argv = (const char *[]){"prlimit", "--as=300000000", flopcheck_program(), "count",
                                 "matrix:reshape(x, N, N) reshape(h, N, N)", "--problem", "matmul",
                                 "--size", "2,160", NULL}};
    struct process_result result;
    cr_assert(process_run(&limited, &result, &(struct error){{0}}));
    cr_expect_eq(result.status, 2);
    assert_contains(result.err, "memory");
    assert_contains(result.out, "2x2");
    process_result_clear(&result);
}
