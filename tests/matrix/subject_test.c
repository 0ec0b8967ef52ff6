/* Matrices as subjects and as problems, from the command line. */
#include "tests/support/cli.h"

#define COOLEY_TUKEY "matrix:(F(2) ⊗ I(N/2)) T(N, N/2) (I(2) ⊗ F(N/2)) L(N, 2)"
#define DFT3 "matrix:F(2) ⊗ F(3) ⊗ F(N/6)"

static const char *const forms[] = {"commuting", "vector", "parallel", "blocked"};

static const char *split_radix(void) {
    return source_path("examples/matrices/split-radix.matrix");
}

static void assert_counts(const json_t *rows, json_int_t add, json_int_t mul) {
    cr_assert_eq(row_integer(rows, 0, "add"), add, "%lld", row_integer(rows, 0, "add"));
    cr_assert_eq(row_integer(rows, 0, "mul"), mul, "%lld", row_integer(rows, 0, "mul"));
}

Test(matrix_subject, a_range_gives_the_sizes_at_which_the_factors_exist) {
    const json_t *rows = FLOPCHECK_JSON(0, "verify", COOLEY_TUKEY, "--size", "3..9");
    cr_assert_eq(json_array_size(rows), 3);
    cr_assert_str_eq(row_text(rows, 2, "size"), "8");
    cr_assert_str_eq(row_text(rows, 2, "evidence"), "all-inputs");
    assert_refused(FLOPCHECK("verify", COOLEY_TUKEY, "--size", "7"), "7/2");
    assert_refused(FLOPCHECK("count", "matrix:w(10^N) I(N)", "--size", "10..12"), "too large");
    assert_refused(FLOPCHECK("count", "matrix:I(N)", "--size", "1048577..1048578"), "2^20");
}

Test(matrix_subject, split_radix_factors_meet_the_published_counts) {
    assert_counts(FLOPCHECK_JSON(0, "count", split_radix(), "--size", "64"), 912, 248);
    assert_counts(FLOPCHECK_JSON(0, "count", split_radix(), "--size", "1024"), 25488, 9336);
    g_autofree char *fewer = g_strconcat("matrix:", split_radix(), ":cmul=3m3a", NULL);
    assert_counts(FLOPCHECK_JSON(0, "count", fewer, "--size", "64"), 964, 196);
    const json_t *rows = FLOPCHECK_JSON(0, "verify", split_radix(), "--size", "256");
    cr_assert_str_eq(row_text(rows, 0, "evidence"), "random-exact");
}

Test(matrix_subject, a_wrong_stride_fails_both_exact_oracles) {
    const char *wrong = "matrix:(F(2) ⊗ I(N/2)) T(N, N/2) (I(2) ⊗ F(N/2)) L(N, N/2)";
    const json_t *rows = FLOPCHECK_JSON(1, "verify", wrong, "--size", "4,6,70");
    for (size_t row = 0; row < 3; row++)
        cr_assert_eq(json_is_true(row_field(rows, row, "ok")), row == 0);
}

Test(matrix_subject, the_stride_permutation_moves_data_as_equation_1_says) {
    const char *input = scratch_file("x.txt", "0 1 2 3 4 5");
    const struct process_result *result =
        FLOPCHECK("run", "matrix:L(6, 3)", "--problem", "real-matrix:I(6)", "--size", "6", input);
    cr_assert_str_eq(result->out, "0\n3\n1\n4\n2\n5\n", "%s%s", result->out, result->err);
}

Test(matrix_subject, each_kronecker_form_is_the_product_at_the_same_cost) {
    const char *product = "[[2, 3], [5, 7]] ⊗ [[2, 3, 4], [5, 6, 7]] ⊗ [[3, 2], [5, 4], [7, 9]]";
    g_autofree char *problem = g_strconcat("real-matrix:", product, NULL);
    for (size_t k = 0; k < G_N_ELEMENTS(forms); k++) {
        g_autofree char *subject = g_strconcat("matrix:", product, ":form=", forms[k], NULL);
        FLOPCHECK_JSON(0, "verify", subject, "--problem", problem, "--size", "12");
        /* From the right: 6 copies of a 3x2, 6 of a 2x3, and 6 of a 2x2. */
        assert_counts(FLOPCHECK_JSON(0, "count", subject, "--problem", problem, "--size", "12"),
                      18 + 24 + 12, 36 + 36 + 24);
    }
}

Test(matrix_subject, real_data_costs_real_arithmetic) {
    assert_counts(FLOPCHECK_JSON(0, "count", "matrix:kron(v = 1..log2 N, F(2))", "--problem", "wht",
                                 "--size", "64"),
                  384, 0);
    assert_counts(
        FLOPCHECK_JSON(0, "count", "matrix:diag(w(7), 3 i)", "--problem", "rdft", "--size", "2"), 0,
        3);
    assert_refused(FLOPCHECK("count", "matrix:F(N)", "--problem", "wht", "--size", "4"),
                   "wht is real");
}

Test(matrix_subject, rows_and_columns_make_a_two_dimensional_dft) {
    FLOPCHECK_JSON(0, "verify", "matrix:F(rows) ⊗ F(cols)", "--problem", "dft2", "--size",
                   "4x6,20x15");
    FLOPCHECK_JSON(1, "verify", "matrix:F(cols) ⊗ F(rows)", "--problem", "dft2", "--size", "4x6");
}

Test(matrix_subject, scaled_problems_are_checked_exactly_at_large_sizes) {
    const char *const cases[][2] = {{"matrix:1/N conj(F(N))", "dft:sign=+1:scale=1/N"},
                                    {"matrix:F(N) / sqrt(N)", "dft:scale=1/sqrt(N)"}};
    for (size_t k = 0; k < G_N_ELEMENTS(cases); k++) {
        const json_t *rows =
            FLOPCHECK_JSON(0, "verify", cases[k][0], "--problem", cases[k][1], "--size", "6,70");
        cr_assert_str_eq(row_text(rows, 1, "evidence"), "random-exact");
    }
}

Test(matrix_subject, a_matrix_problem_is_checked_by_every_oracle) {
    const json_t *rows = FLOPCHECK_JSON(0, "verify", DFT3, "--problem", DFT3, "--size", "24,96");
    cr_assert_str_eq(row_text(rows, 0, "evidence"), "all-inputs");
    cr_assert_str_eq(row_text(rows, 1, "evidence"), "random-exact");
    cr_assert_lt(json_number_value(row_field(rows, 1, "error")), 1e-15);
    /* Too small a fault for any tolerance. */
    const char *close = "matrix:(F(2) ⊗ F(3) ⊗ F(N/6)) diag(I(N - 1), 1 + i/10^30)";
    rows = FLOPCHECK_JSON(1, "verify", close, "--problem", DFT3, "--size", "24,96");
    cr_assert(json_is_false(row_field(rows, 0, "ok")) && json_is_false(row_field(rows, 1, "ok")));
}

Test(matrix_subject, c_code_can_have_a_matrix_file_as_its_problem) {
    const char *adapter = source_path("examples/own-fft/adapter.c"),
               *code = source_path("examples/own-fft/fft.c");
    const char *dft = scratch_file("f.csv", "1,1,1,1\n1,-i,-1,i\n1,-1,1,-1\n1,i,-1,-i\n");
    const json_t *rows =
        FLOPCHECK_JSON(0, "verify", adapter, "--source", code, "--problem", dft, "--size", "1..16");
    cr_assert_eq(json_array_size(rows), 1);
    FLOPCHECK_JSON(1, "verify", adapter, "--source", code, "--problem", "matrix:H(N)", "--size",
                   "4");
}

Test(matrix_subject, a_constant_close_to_a_cheap_one_is_neither_taken_for_it_nor_priced_as_it) {
    const struct {
        const char *subject, *problem;
        json_int_t add, mul;
    } cases[] = {{"matrix:diag(1 + 1/10^30)", "matrix:1", 0, 2},
                 {"matrix:diag(1 + 1/10^30)", "real-matrix:1", 0, 1},
                 {"matrix:diag(i + 1/10^30)", "matrix:i", 2, 4},
                 {"matrix:diag(2 + 1/10^30):free=pow2", "matrix:2", 0, 2},
                 {"matrix:diag(1 + i + 1/10^30)", "matrix:1 + i", 2, 4},
                 {"matrix:diag(w(8) + i/10^30)", "matrix:w(8)", 2, 4}};
    for (size_t k = 0; k < G_N_ELEMENTS(cases); k++) {
        FLOPCHECK_JSON(1, "verify", cases[k].subject, "--problem", cases[k].problem, "--size", "1");
        assert_counts(FLOPCHECK_JSON(0, "count", cases[k].subject, "--problem", cases[k].problem,
                                     "--size", "1"),
                      cases[k].add, cases[k].mul);
    }
    assert_counts(
        FLOPCHECK_JSON(0, "count", "matrix:diag(1 + i, w(8)^3, i/4):free=pow2", "--size", "3"), 4,
        2);
}

Test(matrix_subject, rounded_entries_are_held_to_the_tolerance_and_never_called_exact) {
    const char *full = scratch_file(
        "full.csv",
        "0.7071067811865476,0.7071067811865476\n0.7071067811865476,-0.7071067811865476\n");
    const char *few = scratch_file("few.csv", "0.7071,0.7071\n0.7071,-0.7071\n");
    const json_t *rows =
        FLOPCHECK_JSON(0, "verify", full, "--problem", "dft:scale=1/sqrt(N)", "--size", "2");
    cr_assert_str_eq(row_text(rows, 0, "evidence"), "sampled");
    rows = FLOPCHECK_JSON(0, "verify", few, "--problem", "dft:scale=1/sqrt(N)", "--size", "2");
    cr_assert_str_eq(row_text(rows, 0, "strength"), "to-rounding");
    assert_contains(row_text(rows, 0, "note"), "to the 4 places");
}

Test(matrix_subject, bad_input_names_its_cause) {
    assert_refused(FLOPCHECK("count", "matrix", "--size", "4"), "matrix:EXPRESSION");
    assert_refused(FLOPCHECK("count", "matrix:F(N):form=vectr", "--size", "4"), "form must be");
    assert_refused(FLOPCHECK("count", "matrix:F(2) F(3)", "--size", "6"), "2x2");
    assert_refused(FLOPCHECK("count", "matrix:F(3)", "--size", "4"), "is 3x3, not 4x4");
    assert_refused(FLOPCHECK("count", "matrix:generic(1, N)", "--size", "2"), "generic");
    assert_refused(FLOPCHECK("count", "matrix:I(N)", "--problem", "conv", "--size", "2"),
                   "no filter");
    assert_refused(FLOPCHECK("verify", "matrix:I(N)", "--problem", "matrix:F(3)", "--size", "2"),
                   "the problem's matrix");
    assert_refused(
        FLOPCHECK("count", scratch_file("a.matrix", "A = F(2)\n\nB = (A\nB\n"), "--size", "2"),
        "a.matrix:3");
}
