/* list, run, count and verify, as a user meets them. */
#include "tests/support/cli.h"

Test(commands, list_names_each_algorithm_with_its_problem) {
    const json_t *rows = FLOPCHECK_JSON(0, "list", "real-split-radix");
    cr_assert_str_eq(row_text(rows, 0, "name"), "real-split-radix");
    cr_assert_str_eq(row_text(rows, 0, "problem"), "rdft");
    assert_contains(FLOPCHECK("list")->out, "\nbluestein ");
}

Test(commands, run_prints_the_whole_spectrum_with_the_minus_sign) {
    const char *input = scratch_file("x", "1 2 3 4\n");
    cr_assert_str_eq(FLOPCHECK("run", "real-split-radix", "--size", "4", input)->out,
                     "10 0\n-2 2\n-2 0\n-2 -2\n");
    cr_assert_str_eq(FLOPCHECK("run", "real-split-radix:sign=+1", "--size", "4", input)->out,
                     "10 0\n-2 -2\n-2 0\n-2 2\n");
}

Test(commands, run_keeps_17_digits_in_every_format) {
    const char *input = scratch_file("x", "0.1 0.2\n");
    assert_contains(FLOPCHECK("run", "hadamard", "-s", "2", input)->out, "0.30000000000000004\n");
    assert_contains(FLOPCHECK("run", "hadamard", "-s", "2", input, "-f", "csv")->out,
                    "0.30000000000000004\n");
    assert_contains(FLOPCHECK("run", "hadamard", "-s", "2", input, "-f", "json")->out,
                    "0.30000000000000004\n");
}

Test(commands, run_refuses_what_it_cannot_do) {
    const char *input = scratch_file("short.txt", "1 2 3\n");
    assert_refused(FLOPCHECK("run", "hadamard", "--size", "4", input), "short.txt");
    assert_refused(FLOPCHECK("run", "hadamard", "--size", "2,4", input), "one size");
    assert_refused(FLOPCHECK("run", "direct", "--size", "1", input, "--problem", "dft:sign=+1"),
                   "the option :sign=+1");
    assert_refused(FLOPCHECK("run", "skew-w", "--size", "4", input), "needs --filter");
    assert_refused(FLOPCHECK("run", "w1", "--size", "4", input, "--filter", input), "no --filter");
}

Test(commands, a_range_means_every_supported_size_once) {
    const json_t *rows = FLOPCHECK_JSON(0, "count", "radix-3", "--size", "2..100, 9,3^5");
    cr_assert_eq(json_array_size(rows), 5);
    cr_assert_str_eq(row_text(rows, 0, "size"), "3");
    cr_assert_str_eq(row_text(rows, 4, "size"), "243");
}

Test(commands, one_number_is_a_square_in_two_dimensions) {
    const json_t *rows = FLOPCHECK_JSON(0, "count", "row-column", "--size", "27,2x3..3x4");
    cr_assert_eq(json_array_size(rows), 5);
    cr_assert_str_eq(row_text(rows, 0, "size"), "27x27");
    cr_assert_str_eq(row_text(rows, 2, "size"), "2x4");
}

Test(commands, a_bad_size_is_named_with_its_cause) {
    const char *const cases[][2] = {{"12", "powers of 2"},
                                    {"0", "at least 1"},
                                    {"", "is written"},
                                    {"8..", "is written"},
                                    {"-4", "is written"},
                                    {"4x4", "is 1-D"},
                                    {"64..8", "from the smaller"},
                                    {"9..15", "no size in 9..15"},
                                    {"2^40", "memory"},
                                    {"18446744073709551620", "memory"},
                                    {"2..2^9999", "memory"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(FLOPCHECK("count", "radix-2", "--size", cases[i][0]), cases[i][1]);
    assert_refused(FLOPCHECK("count", "radix-2"), "--size is needed");
}

Test(commands, a_bad_name_or_option_suggests_the_right_one) {
    const char *const cases[][2] = {{"split-raddix", "did you mean 'split-radix'"},
                                    {"stockham:factor=2x4", "did you mean 'factors'"},
                                    {"stockham:factors=1x8", "factors above 1"},
                                    {"stockham:cmul=3m5a", "4m2a|3m3a"},
                                    {"stockham:sign", "key=value"},
                                    {"stockham:sign=+1:sign=-1", "twice"},
                                    {"hadamard:sign=+1", "unknown option 'sign'"},
                                    {"row-column:inner=hadamard", "1-D complex DFT"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(FLOPCHECK("count", cases[i][0], "--size", "8"), cases[i][1]);
    assert_refused(FLOPCHECK("verify", "stockham", "-s", "8", "--problem", "wht"), "computes dft");
    assert_refused(FLOPCHECK("cuont"), "did you mean 'count'");
}

Test(commands, a_subjects_own_convention_overrides_the_flag) {
    const json_t *rows = FLOPCHECK_JSON(0, "count", "split-radix", "split-radix:cmul=4m2a",
                                        "--size", "64", "--cmul", "3m3a");
    cr_assert_eq(row_integer(rows, 0, "mul"), 196);
    cr_assert_eq(row_integer(rows, 1, "mul"), 248);
    cr_assert_str_eq(row_text(rows, 1, "subject"), "split-radix:cmul=4m2a");
    assert_contains(row_text(rows, 0, "convention"), "cmul=3m3a");
}

Test(commands, two_subjects_get_a_ratio_and_a_crossover) {
    const json_t *rows =
        FLOPCHECK_JSON(0, "count", "split-radix", "modified-split-radix", "--size", "256,16..128");
    const json_t *wins = row_field(rows, 5, "wins");
    cr_assert(json_is_null(json_object_get(wins, "add")));
    cr_assert_str_eq(json_string_value(json_object_get(json_object_get(wins, "mul"), "from")),
                     "64");
    cr_assert_float_eq(json_real_value(row_field(rows, 8, "mul_ratio")), 240.0 / 248, 1e-9);
}

Test(commands, verify_covers_all_inputs_up_to_its_limit_or_when_asked) {
    const json_t *rows = FLOPCHECK_JSON(0, "verify", "radix-2", "--size", "64,128");
    cr_assert_str_eq(row_text(rows, 0, "evidence"), "all-inputs");
    cr_assert_str_eq(row_text(rows, 1, "evidence"), "random-exact");
    rows = FLOPCHECK_JSON(0, "verify", "bluestein", "--size", "16,17");
    cr_assert_str_eq(row_text(rows, 0, "evidence"), "all-inputs");
    cr_assert_str_eq(row_text(rows, 1, "evidence"), "random-exact");
    rows = FLOPCHECK_JSON(0, "verify", "radix-2", "--size", "128", "--all-inputs");
    cr_assert_str_eq(row_text(rows, 0, "evidence"), "all-inputs");
}

Test(commands, the_seed_decides_the_prime_and_the_jobs_decide_nothing) {
    const char *one =
        FLOPCHECK("verify", "stockham", "-s", "100..110", "-j", "1", "-f", "json")->out;
    cr_assert_str_eq(
        one, FLOPCHECK("verify", "stockham", "-s", "100..110", "-j", "4", "-f", "json")->out);
    cr_assert_str_neq(
        row_text(FLOPCHECK_JSON(0, "verify", "stockham", "-s", "100"), 0, "prime"),
        row_text(FLOPCHECK_JSON(0, "verify", "stockham", "-s", "100", "--seed", "1"), 0, "prime"));
}

Test(commands, a_tolerance_below_the_rounding_error_fails) {
    const json_t *rows =
        FLOPCHECK_JSON(1, "verify", "stockham", "--size", "128", "--tolerance", "0.001");
    cr_assert(json_is_false(row_field(rows, 0, "ok")));
}

Test(commands, a_size_that_runs_out_of_time_leaves_the_others) {
    const json_t *rows = FLOPCHECK_JSON(1, "count", "direct", "--size", "2,2^20", "--timeout", "2");
    cr_assert_eq(row_integer(rows, 0, "add"), 4);
    assert_contains(row_text(rows, 1, "failure"), "did not finish");
}
