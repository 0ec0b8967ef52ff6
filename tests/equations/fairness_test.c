/* What a referee would object to: a verdict or a comparison that is true only in the letter. */
#include "tests/support/cli.h"

static const char *three_points(const char *sine) {
    g_autofree char *text = g_strdup_printf("t = x1 + x2\nu = x0 - 0.5 t\nv = %s i (x1 - x2)\n"
                                            "X0 = x0 + t\nX1 = u - v\nX2 = u + v\n",
                                            sine);
    return scratch_file("three.eq", text);
}

Test(fairness, constants_are_held_to_the_places_that_they_are_printed_to) {
    const json_t *rows = FLOPCHECK_JSON(0, "check", three_points("0.86603"), "--computes", "dft");
    cr_assert_str_eq(row_text(rows, 0, "strength"), "to-rounding");
    assert_contains(row_text(rows, 0, "evidence"), "to the 5 places");
    rows = FLOPCHECK_JSON(1, "verify", three_points("0.86609"));
    cr_assert(json_is_false(row_field(rows, 0, "inaccurate")));
    assert_contains(row_text(rows, 0, "diagnosis"), "0.86609 on line 3 should be 0.86603");
    rows = FLOPCHECK_JSON(1, "check", three_points("0.866026"), "--computes", "dft");
    cr_assert_str_eq(row_text(rows, 0, "verdict"), "undecided");
    FLOPCHECK_JSON(1, "verify", three_points("0.86603"), "--tolerance", "10");
}

Test(fairness, so_are_those_of_matrices) {
    const char *const problem = "real-matrix:[[cos(pi/8), sin(pi/8)], [-sin(pi/8), cos(pi/8)]]";
    FLOPCHECK_JSON(0, "verify", "matrix:[[0.9239, 0.383], [-0.383, 0.9239]]", "--size", "2",
                   "--problem", problem);
    const json_t *rows =
        FLOPCHECK_JSON(1, "verify", scratch_file("m.csv", "0.9239,0.383\n-0.383,0.9236\n"),
                       "--size", "2", "--problem", problem);
    assert_contains(row_text(rows, 0, "diagnosis"), "0.9236 on line 2 should be 0.9239");
}

Test(fairness, a_constant_that_had_to_be_rounded_gives_no_exact_verdict) {
    const char *near =
        scratch_file("near.eq", "X0 = x0 + (1 + sqrt(1 + sqrt(3))/10^30) x1\nX1 = x0 - x1\n");
    const json_t *rows = FLOPCHECK_JSON(0, "check", near, "--computes", "dft");
    cr_assert_str_eq(row_text(rows, 0, "strength"), "to-rounding");
    assert_refused(FLOPCHECK("verify", near, "--problem", "matrix:H(2):modulus=17"), "no residue");
}

static json_int_t complex_products(const char *text, const char *problem) {
    const char *path = scratch_file("p.eq", text);
    FLOPCHECK_JSON(0, "verify", path, "--problem", problem);
    return row_integer(FLOPCHECK_JSON(0, "count", path, "--problem", problem, "--unit", "complex"),
                       0, "products");
}

Test(fairness, a_part_of_a_complex_product_takes_its_conjugate_too) {
    cr_assert_eq(complex_products("y0 = re((x0 + i x1)(h0 - i h1))\n", "matmul"), 2);
    cr_assert_eq(complex_products("p = (x0 + i x1)(h0 + i h1)\ny0 = re(p)\ny1 = im(p)\n", "skew"),
                 2);
    cr_assert_eq(complex_products("p = (x0 + i x1)(h0 + i h1)\nq = (x0 - i x1)(h0 - i h1)\n"
                                  "y0 = re((p + q)/2)\ny1 = im((p - q)/2)\n",
                                  "skew"),
                 2);
}

Test(fairness, the_names_give_the_shape_of_a_product_of_matrices) {
    const char *path =
        scratch_file("r.eq", "y0 = x0 h0 + x1 h1 + x2 h2\ny1 = x3 h0 + x4 h1 + x5 h2\n");
    const json_t *rows = FLOPCHECK_JSON(0, "verify", path, "--problem", "matmul");
    cr_assert_str_eq(row_text(rows, 0, "size"), "2x1");
    assert_contains(row_text(rows, 0, "note"), "inner=3");
    FLOPCHECK_JSON(0, "check", path, "--computes", "matmul");
    cr_assert_neq(FLOPCHECK("verify", path, "--problem", "matmul:inner=2")->status, 0);
}

Test(fairness, work_on_the_second_matrix_is_not_passed_over) {
    const char *plain = scratch_file("a.eq", "y0 = x0 h0 + x0 h0 - x0 h0\n");
    const char *moved = scratch_file("b.eq", "y0 = x0 (h0 + h0 - h0)\n");
    const json_t *wins =
        row_field(FLOPCHECK_JSON(0, "count", plain, moved, "--problem", "matmul"), 1, "wins");
    cr_assert(json_is_null(json_object_get(wins, "add")));
    cr_assert(json_is_object(json_object_get(wins, "mul")));
    assert_contains(FLOPCHECK("check", moved, "--problem", "matmul", "--count", "add = 0")->out,
                    "2 additions at 1x1");
}

Test(fairness, nobody_wins_at_another_problem) {
    const json_t *rows = FLOPCHECK_JSON(0, "count", "split-radix", "hadamard", "--size", "8");
    cr_assert(json_is_null(json_object_get(row_field(rows, 1, "wins"), "total")));
    assert_contains(FLOPCHECK("count", "split-radix", "hadamard", "--size", "8")->out,
                    "neither wins");
}

Test(fairness, a_complex_matrix_may_take_real_data) {
    const char *bin = scratch_file("bin.eq", "X0 = x0 - x2 - i (x1 - x3)\n");
    FLOPCHECK_JSON(0, "verify", bin, "--problem", "real-matrix:take(F(4), [1])");
    FLOPCHECK_JSON(1, "verify", bin, "--problem", "real-matrix:take(F(4), [3])");
    cr_assert_eq(
        row_integer(FLOPCHECK_JSON(0, "count", bin, "--problem", "real-matrix:take(F(N), [1])"), 0,
                    "add"),
        2);
    FLOPCHECK_JSON(0, "verify", "matrix:F(N)", "--problem", "real-matrix:F(N)", "--size",
                   "2,5,128");
}

Test(fairness, a_recursion_is_fitted_with_its_own_exponent) {
    const char *rule = scratch_file(
        "three.matrix", "Down(n) = [[1, 0], [0, 1], [1, 1]] ⊗ I(n/2)\n"
                        "R(n) = if(n = 1, 3 I(1), Down(n)' (I(3) ⊗ R(n/2)) Down(n))\nR(N)\n");
    const json_t *rows = FLOPCHECK_JSON(0, "fit", rule, "--problem", "wht", "--size", "1..64");
    cr_assert_str_eq(row_text(rows, 0, "formula"), "3 * 3^(log2 N) - 3 N");
    cr_assert_str_eq(row_text(rows, 1, "formula"), "3^(log2 N)");
}

Test(fairness, a_problem_may_use_the_names_of_its_claim) {
    const char *path =
        scratch_file("names.yaml", "let: {c: cos(t), t: pi/8, k: log N}\n"
                                   "claims:\n"
                                   "  - {id: let, subject: 'matrix:cos(pi/8) H(N)', sizes: 2, "
                                   "problem: 'real-matrix:c H(N)', count: mul = 2}\n"
                                   "  - {id: for, for: {m: 2..3}, subject: 'matrix:$m I(2)', "
                                   "sizes: 2, computes: 'matrix:m I(2)'}\n"
                                   "  - {id: dollar, for: {m: 2..3}, subject: 'matrix:$m H(2)', "
                                   "sizes: 2, computes: 'wht:scale=$m'}\n"
                                   "  - {id: own, subject: 'matrix:I(2)', sizes: 2, computes: "
                                   "'matrix:diag(list(k = 1..2, 1))'}\n"
                                   "  - {id: wrong, subject: 'matrix:I(2)', sizes: 2, computes: "
                                   "'matrix:c I(2)', expect: refuted}\n");
    cr_assert_eq(json_array_size(FLOPCHECK_JSON(0, "check", path)), 5);
}
