/* Equations as they are printed, and what is refused. */
#include "tests/support/algorithms.h"
#include "tests/support/tools.h"

static const json_t *counted(const char *text) {
    const char *path = scratch_file("a.eq", text);
    cr_assert_str_eq(row_text(FLOPCHECK_JSON(0, "verify", path), 0, "evidence"), "all-inputs", "%s",
                     text);
    return FLOPCHECK_JSON(0, "count", path);
}

static void assert_takes(const char *text, json_int_t mul, json_int_t add) {
    const json_t *rows = counted(text);
    cr_expect_eq(row_integer(rows, 0, "mul"), mul, "%s", text);
    cr_expect_eq(row_integer(rows, 0, "add"), add, "%s", text);
}

Test(equations, a_table_from_a_pdf_and_a_display_from_latex) {
    assert_takes("u = -2π/3\n"
                 "(1)  t₁ = x₁ + x₂ t₂ = x[1] − x(2)\n"
                 "\\begin{eqnarray}\n"
                 "m_0 &=& 1 \\cdot (x_0 + t_1), \\quad m'_1 = (\\cos u - 1)t_1 \\\\[2pt]\n"
                 "\\hat{m}_2 &:=& j\\sin u \\cdot t_{2} \\label{a} % = no equation\n"
                 "\\end{eqnarray}\n"
                 "s = m0 +\n m1'    (7)\n"
                 "X(0) = z = m_0; $X_1 = s + \\hat m_2$, X[2] = s - \\hat{m}_2.\n",
                 4, 12);
}

Test(equations, names_and_indices) {
    assert_takes("X1 = x1 + x2 # ✅ 腸 = 1\nX2 = x1 + e^{-πi} x2", 0, 4);
    assert_takes("problem: wht\ninputs: a b\noutputs: p, e\np = a + b\ne = a - b", 0, 2);
    assert_takes("problem: wht\ninputs: d1, ..., d2\ny0 = d1 + d2\ny1 = d1 - d2", 0, 2);
    assert_takes(
        "problem: wht\nx_1(0) = x(0) + x(1)\nx_1(1) = x(0) - x(1)\nX(0) = x_1(0)\nX(1) = x_1(1)", 0,
        2);
    assert_takes("problem: wht\nt = x0\nx0 = x0 + x1\nx1 = t - x1\nX0 = x0\nX1 = x1", 0, 2);
    assert_takes("problem: wht\ny0 = x0\ny1 = x1\nX0 = y0 + y1\nX1 = y0 - y1", 0, 2);
    assert_takes("problem: matmul:inner=1\ny_{0,0} = x_{0,0}h_{0,0}\ny(1, 0) = x[1, 0] h(0, 0)", 2,
                 0);
    assert_takes(
        "X0 = sum(k = 0..2, x(k))\nY(n) = \\sum_{k=0}^{2} w(3)^(-n k) x[k]\nX1 = Y(1)\nX2 = Y(2)",
        16, 20);
}

Test(equations, they_are_counted_as_written) {
    assert_takes("problem: wht\nX0 = x0 + x1\nX1 = (x0 + x1) - 2 x1", 1, 3);
    assert_takes("problem: wht\nX0 = 3 x0/3 + x1\nX1 = 3 (x0/3) - x1", 2, 2);
    assert_takes("problem: wht\nfree: none\nX0 = 1 x0 + x1\nX1 = -x1 + x0", 1, 2);
    assert_takes("re(X0) = re(x0) + Re(x1)\nim(X0) = im(x0 + x1)\nX1 = conj(conj(x0) - conj(x1))",
                 0, 5);
    const json_t *rows = counted("problem: wht\nX0 = x0 + x1\nt = 3 x0\nX1 = x0 - x1");
    cr_assert_eq(row_integer(rows, 0, "mul"), 1);
    assert_contains(row_text(rows, 0, "note"), "Line 3 is counted");
    rows = FLOPCHECK_JSON(0, "count", scratch_path("a.eq"), "--by", "line");
    cr_assert_eq(row_integer(rows, 1, "line"), 3);
    cr_assert_eq(row_integer(rows, 1, "mul"), 1);
}

Test(equations, constants_go_to_the_filter_and_its_work_is_shown_apart) {
    const json_t *rows =
        counted("problem: conv\na = (x0 + x1)(h0 + h1)/2\nb = 1/2 (x0 - x1)(h0 - h1)\n"
                "y0 = a + b\ny1 = a - b");
    cr_assert_eq(row_integer(rows, 0, "products"), 2);
    cr_assert_eq(row_integer(rows, 0, "mul"), 2);
    cr_assert_eq(row_integer(rows, 0, "add"), 4);
    cr_assert_eq(row_integer(rows, 0, "filter_add"), 2);
    cr_assert_eq(row_integer(rows, 0, "filter_mul"), 2);
}

Test(equations, a_complex_product_follows_the_convention) {
    const char *text = "problem: skew\nz = (x0 + i x1)(h0 + i h1)\ny0 = re(z)\ny1 = im(z)";
    cr_assert_eq(row_integer(counted(text), 0, "products"), 4);
    const char *path = scratch_path("a.eq");
    cr_assert_eq(row_integer(FLOPCHECK_JSON(0, "count", path, "--cmul", "3m3a"), 0, "products"), 3);
    const json_t *complex_rows = FLOPCHECK_JSON(0, "count", path, "--unit", "complex");
    cr_assert_eq(row_integer(complex_rows, 0, "mul"), 1);
    cr_assert_eq(row_integer(complex_rows, 0, "products"), 2);
    FLOPCHECK_JSON(0, "verify", path, "--cmul", "3m3a");
}

Test(equations, rounded_constants_are_held_to_the_tolerance) {
    const char *path = scratch_file(
        "a.eq", "problem: wht:scale=1/sqrt(N)\nc = 0.70710678118654752\n"
                "X0 = c (x0 + x1)\nX1 = sqrt(2 - sqrt(2)) sqrt(2 + sqrt(2))/2 (x0 - x1)");
    cr_assert_str_eq(row_text(FLOPCHECK_JSON(0, "verify", path), 0, "strength"), "to-rounding");
}

Test(equations, what_is_exactly_right_is_not_refuted_for_its_rounding) {
    const char *path =
        scratch_file("a.eq", "problem: wht\nX0 = (x0 + 10^15 x1) - 10^15 x1 + x1\nX1 = x0 - x1");
    assert_contains(row_text(FLOPCHECK_JSON(0, "verify", path), 0, "note"), "It is exactly right");
    cr_assert_str_eq(row_text(FLOPCHECK_JSON(0, "check", path, "--computes", "wht"), 0, "verdict"),
                     "confirmed");
    cr_assert(json_is_true(
        row_field(FLOPCHECK_JSON(1, "verify", path, "--tolerance", "10"), 0, "inaccurate")));
}

Test(equations, data_is_reduced_only_by_the_modulus_of_the_problem) {
    assert_takes("problem: ntt:modulus=17:root=16\nq = 17\nX0 = (x0 + x1) mod q\nX1 = mod(x0 + "
                 "mod(2^4, q) x1, 17)",
                 1, 2);
    assert_refused(FLOPCHECK("verify", scratch_path("a.eq"), "--problem", "ntt:modulus=13:root=12"),
                   "a.eq:3: data can be reduced only");
}

Test(equations, a_table_of_any_shape_as_the_problem) {
    g_autofree char *problem =
        g_strconcat("real-matrix:", scratch_file("a.csv", "1,2\n3,4\n5,6\n"), NULL);
    const char *path =
        scratch_file("a.eq", "y0 = x0 + 2 x1\ny1 = y0 + 2 (x0 + x1)\ny2 = 2 y1 - y0");
    cr_assert_str_eq(row_text(FLOPCHECK_JSON(0, "verify", path, "--problem", problem), 0, "size"),
                     "2");
}

Test(equations, bad_input_names_its_line) {
    static const char *const cases[][2] = {
        {"X0 = x0 + x1\nX1 = x0 x1", "a.eq:2: this is a product of data with data"},
        {"X0 = x0 + x1\nX1 = x0^2", "a.eq:2: in x0^2: a power of data"},
        {"problem: conv\ny0 = x0 h0 h0", "a.eq:2: this is a product of the filter with the filter"},
        {"problem: conv\ny0 = (x0 + h0) h0", "a.eq:2: a value of the filter is added to data"},
        {"problem: conv\ny0 = h0", "a.eq:2: the output y0 must be one value"},
        {"y0 = x0 h0", "a.eq:1: h0 is not defined, and the problem has no filter"},
        {"X0 = x0 + 1", "a.eq:1: a constant stands where data is due"},
        {"X0 = 1/x0", "a.eq:1: data can be divided only by a constant"},
        {"X0 = t\nt = x0", "a.eq:1: t is used before line 2 defines it"},
        {"X0 = x0 + x1\nX1 = x0 - x7", "a.eq:2: x7 is not defined"},
        {"X0 = x0 + x1\nX2 = x0 - x2", "no equation defines output X1"},
        {"x0 = x0 + x1, x1 = x0 - x1\nX0 = x0\nX1 = x1",
         "a.eq:1: x0 gets a new value earlier on this line"},
        {"X0 = x0\nStage two\nX1 = x1", "a.eq:2: this is no equation"},
        {"\nX0 + X1 = x0", "a.eq:2: a single name must stand on the left"},
        {"t = x0\nt(1) = x1\nX0 = t(1)", "a.eq:1: t is a value here and an array elsewhere"},
        {"problem: wht\nX0 = x0 + i x1\nX1 = x0 - x1", "a.eq:2: wht is real"},
        {"problem: dtf\nX0 = x0", "a.eq:1: unknown problem"},
        {"input: a\nX0 = a", "a.eq:1: unknown key 'input'"},
        {"problem: fir\ny0 = x0 h0 + x1 h1", "check the problem's `taps`"},
        {"problem: rdft\nX0 = x0 + x1 + x2\nX1 = x0 + w(3) x2 + w(3)^2 x1", "rdft:output=half"},
        {"t = x0", "a.eq:1: no equation defines an output"},
        {"X0 = (x0", "a.eq:1: column 9"},
        {"# nothing", "there is no equation"},
    };
    for (size_t k = 0; k < G_N_ELEMENTS(cases); k++)
        assert_refused(FLOPCHECK("verify", scratch_file("a.eq", cases[k][0])), cases[k][1]);
    assert_refused(FLOPCHECK("verify", scratch_file("a.eq", "X0 = x0"), "--size", "2"), "X1");
}

Test(equations, matrices_on_data_agree_with_the_same_matrices_as_a_subject) {
    const char *factors = "(F(2) ⊗ I(N/2)) T(N, N/2) (I(2) ⊗ F(N/2)) L(N, 2) + diag(zeros(2, 2), "
                          "zeros(N - 2, N - 2))";
    g_autofree char *plain = g_strconcat("matrix:", factors, NULL);
    g_autofree char *applied = g_strconcat("matrix:(", factors, ") x", NULL);
    FLOPCHECK_JSON(0, "verify", applied, "--size", "4..12");
    const json_t *rows = FLOPCHECK_JSON(0, "count", plain, applied, "--size", "12");
    cr_assert_eq(row_integer(rows, 0, "add"), row_integer(rows, 1, "add"));
    cr_assert_eq(row_integer(rows, 0, "mul"), row_integer(rows, 1, "mul"));
}

Test(equations, a_matrix_file_may_still_define_x_and_h) {
    assert_verified(scratch_file("a.matrix", "h = F(2)\nx(n) = I(n)\nx(2) h"), "2");
}

Test(equations, a_product_of_data_in_a_matrix_file_names_its_line) {
    const char *path = scratch_file("a.matrix", "A = I(N)\nm = times(A x, x)\nA m");
    assert_refused(FLOPCHECK("verify", path, "--problem", "conv", "--size", "2..4"),
                   "a.matrix:2: ");
    assert_refused(FLOPCHECK("count", path, "--problem", "conv", "--size", "2"),
                   "product of data with data");
}
