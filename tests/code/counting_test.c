/* Counts of users' code, each worked out by hand from the subject's source. */
#include "tests/support/subjects.h"

TestSuite(code_count, .init = use_shared_cache);

#define EXAMPLE                                                                                    \
    source_path("examples/own-fft/adapter.c"), "--source", source_path("examples/own-fft/fft.c")

Test(code_count, every_kind_of_arithmetic) {
    const json_t *rows = FLOPCHECK_JSON(0, "count", SUBJECT("types.c"), "--size", "2,4,8,16,32,64");
    assert_counts(rows, 0, 2, 2); /* float */
    assert_counts(rows, 1, 2, 2); /* long double */
    assert_counts(rows, 2, 2, 4); /* C99 complex */
    assert_counts(rows, 3, 1, 1); /* fma */
    cr_assert_eq(row_integer(rows, 3, "fma"), 1);
    assert_counts(rows, 4, 2, 2); /* a vector type */
    assert_counts(rows, 5, 1, 0); /* C99 inline */
}

Test(code_count, a_product_by_i_is_counted_and_pointed_out) {
    const json_t *rows = FLOPCHECK_JSON(0, "count", SUBJECT("types.c"), "--size", "128");
    assert_counts(rows, 0, 1, 2);
    assert_contains(row_text(rows, 0, "note"), "CMPLX");
}

#ifdef __x86_64__
static void assert_hadamard(const char *flags, json_int_t mul) {
    const char *subject = SUBJECT("intrinsics.c");
    assert_counts(
        FLOPCHECK_JSON(0, "count", subject, "--problem=wht", "--cflags", flags, "--size=4"), 0, 8,
        mul);
    const json_t *rows =
        FLOPCHECK_JSON(0, "verify", subject, "--problem=wht", "--cflags", flags, "--size=4");
    cr_assert_str_eq(row_text(rows, 0, "evidence"), "all-inputs");
}

Test(code_count, intrinsics_count_by_lane) {
    assert_hadamard("-msse3", 0);
    if (__builtin_cpu_supports("fma"))
        assert_hadamard("-mavx -mfma", 4);
}
#endif

Test(code_count, twiddles_inside_the_transform_are_shown_apart) {
    const json_t *rows = FLOPCHECK_JSON(0, "count", EXAMPLE, "--size", "5..16");
    cr_assert_eq(json_array_size(rows), 2);
    assert_counts(rows, 0, 72, 48);
    /* A cosine and a sine for each of 1 + 2 + 4 twiddles. */
    cr_assert_eq(row_integer(rows, 0, "precomputed_calls"), 14);
}

Test(code_count, rounded_units_are_free_when_asked) {
    /* Only the two eighth roots are left, beside 12 butterflies. */
    const json_t *rows = FLOPCHECK_JSON(0, "count", EXAMPLE, "--size", "8", "--free", "units");
    assert_counts(rows, 0, 52, 8);
    assert_contains(row_text(rows, 0, "note"), "within 4 ulps");
}

Test(code_count, breakdown_by_function_and_line) {
    const json_t *rows = FLOPCHECK_JSON(0, "count", EXAMPLE, "--size", "8", "--by", "function");
    cr_assert_eq(json_array_size(rows), 2);
    cr_assert_str_eq(row_text(rows, 0, "function"), "rotate");
    assert_counts(rows, 0, 24, 48);
    assert_counts(rows, 1, 48, 0);
    rows = FLOPCHECK_JSON(0, "count", EXAMPLE, "--size", "8", "--by", "line");
    cr_assert_eq(json_array_size(rows), 3);
    cr_assert_eq(row_integer(rows, 2, "line"), 25);
    assert_counts(rows, 2, 24, 0);
    rows = FLOPCHECK_JSON(0, "count", "split-radix", "--size", "8", "--by", "line");
    assert_counts(rows, 0, 52, 4);
}

Test(code_count, the_cost_of_a_filter_is_shown_apart) {
    const json_t *rows =
        FLOPCHECK_JSON(0, "count", SUBJECT("problems.c"), "--problem=conv", "--size=5");
    assert_counts(rows, 0, 20, 30);
    cr_assert_eq(row_integer(rows, 0, "filter_mul"), 5);
}

Test(code_count, real_problems_are_verified_for_all_inputs) {
    static const char *const cases[][2] = {{"conv", "6"},
                                           {"conv2", "2x3"},
                                           {"skew", "4"},
                                           {"dct2:scale=1/2", "7"},
                                           {"dst4:scale=1/2", "8"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_setenv("PROBLEM", cases[i][0], TRUE);
        const json_t *rows = FLOPCHECK_JSON(0, "verify", SUBJECT("problems.c"), "--problem",
                                            cases[i][0], "--size", cases[i][1]);
        cr_assert_str_eq(row_text(rows, 0, "evidence"), "all-inputs");
    }
    g_setenv("PROBLEM", "conv", TRUE);
    FLOPCHECK_JSON(1, "verify", SUBJECT("problems.c"), "--problem=skew", "--size=4");
}

Test(code_count, a_matrix_is_a_problem_at_its_own_order) {
    const json_t *rows =
        FLOPCHECK_JSON(0, "verify", EXAMPLE, "--size=2..16", "--problem", "matrix:F(8)");
    cr_assert_eq(json_array_size(rows), 1);
    cr_assert_str_eq(row_text(rows, 0, "evidence"), "all-inputs");
    FLOPCHECK_JSON(1, "verify", EXAMPLE, "--size=8", "--problem", "matrix:kron(F(2), F(4))");
}

Test(code_count, what_cannot_be_seen_is_named_and_only_sampled) {
    static const char *const reasons[][2] = {{"2", "unseen.c:7 (flop_execute) compares data"},
                                             {"3", "passes data to ldexp"},
                                             {"4", "inline assembly"},
                                             {"5", "converts data to an integer"},
                                             {"6", "multiplies data by data"}};
    const char *subject = SUBJECT("unseen.c");
    const json_t *rows = FLOPCHECK_JSON(1, "verify", subject, "--size=2..7");
    for (size_t i = 0; i < G_N_ELEMENTS(reasons); i++) {
        assert_causes(rows, i, "");
        cr_assert_str_eq(row_text(rows, i, "evidence"), "sampled");
        assert_contains(row_text(rows, i, "note"), reasons[i][1]);
        /* A product of data is not linear, but it can be counted. */
        if (i < 4)
            assert_refused(FLOPCHECK("count", subject, "--size", reasons[i][0]), reasons[i][1]);
    }
    assert_contains(row_text(rows, 5, "diagnosis"), "values near 1e12");
}

Test(code_count, a_complex_number_over_a_real_one_is_two_divisions) {
    const json_t *rows = FLOPCHECK_JSON(0, "count", SUBJECT("types.c"), "--size", "256");
    assert_counts(rows, 0, 0, 6);
}

Test(code_count, a_unit_from_an_unreduced_angle_is_free_and_a_short_one_is_pointed_out) {
    const json_t *rows =
        FLOPCHECK_JSON(0, "count", SUBJECT("types.c"), "--size=9,10", "--free=units");
    assert_counts(rows, 0, 0, 0);
    assert_counts(rows, 1, 0, 1);
    assert_contains(row_text(rows, 1, "note"), "nearly free, such as 0.99999999");
}

Test(code_count, a_size_that_cannot_be_counted_leaves_the_other_rows) {
    const char *subject = SUBJECT("unseen.c");
    const json_t *rows = FLOPCHECK_JSON(2, "count", subject, "--libs=-lgslcblas", "--size=1,2");
    assert_counts(rows, 0, 4, 4);
    assert_contains(row_text(rows, 1, "failure"), "compares data");
    rows = FLOPCHECK_JSON(2, "count", subject, "--libs=-lgslcblas", "--size=2,1", "--by=function");
    assert_counts(rows, 0, 4, 4);
}

Test(code_count, what_the_code_prints_reaches_a_pipe_even_before_a_crash) {
    assert_contains(FLOPCHECK("count", SUBJECT("unruly.c"), "--size=2")->err, "chatter");
    assert_contains(FLOPCHECK("count", SUBJECT("unruly.c"), "--size=3")->err, "chatter");
}

Test(code_count, no_flag_is_dropped_in_silence) {
    const struct process_result *result = FLOPCHECK("count", EXAMPLE, "--size=8", "--cmul=3m3a");
    cr_assert_eq(result->status, 0);
    assert_contains(result->err, "`cmul` does not apply");
    result = FLOPCHECK("count", "radix-2", "--size=8", "--cflags=-O3");
    cr_assert_eq(result->status, 0);
    assert_contains(result->err, "is no C file");
    assert_refused(FLOPCHECK("bench", "radix-2", "--size=8", "--problem=rdft"), "computes dft");
    assert_refused(FLOPCHECK("verify", "radix-2", "--size=8", "--bits=15"), "fixed point");
    assert_refused(FLOPCHECK("plot", "count", "radix-2", "--size=8", "--problem=rdft", "-o",
                             scratch_path("a.svg")),
                   "computes dft");
    result = FLOPCHECK("count", "radix-2", EXAMPLE, "--size=8", "--problem=dft");
    cr_assert_eq(result->status, 0);
    cr_assert_str_empty(result->err);
    result = FLOPCHECK("count", "hadamard", EXAMPLE, "--size=8", "--problem=dft");
    assert_contains(result->err, "`problem` does not apply to hadamard");
}

Test(code_count, a_constant_added_to_data_is_not_linear) {
    const json_t *rows = verify_with_faults(SUBJECT("mistaken.c"), "OFFSET", "dft", "4", "");
    cr_assert_str_eq(row_text(rows, 0, "evidence"), "sampled");
    assert_contains(row_text(rows, 0, "note"), "adds a constant");
}
