/* Octave and NumPy functions as subjects. */
#include "tests/support/subjects.h"
#include "tests/support/tools.h"

#include <math.h>

TestSuite(scripts, .init = use_shared_cache);

#define OCTAVE_FFT source_path("examples/languages/radix2.m")
#define NUMPY_FFT source_path("examples/languages/radix2.py")

static const char *numpy(const char *body) {
    g_autofree char *text = g_strconcat("import numpy as np\ndef transform(x):\n", body, NULL);
    return scratch_file("f.py", text);
}

static const char *octave(const char *body) {
    g_autofree char *text = g_strconcat("function y = f(x)\n", body, "end\n", NULL);
    return scratch_file("f.m", text);
}

Test(scripts, are_verified_at_the_sizes_of_a_progression) {
    const json_t *rows = FLOPCHECK_JSON(0, "verify", OCTAVE_FFT, NUMPY_FFT, "--size=2,4,...,16");
    cr_assert_eq(json_array_size(rows), 8);
    cr_assert_str_eq(row_text(rows, 2, "size"), "8");
}

Test(scripts, take_matrices_and_filters) {
    FLOPCHECK_JSON(0, "verify", octave("y = fft2(x);\n"), numpy("    return np.fft.fft2(x)\n"),
                   "--problem=dft2", "--size=2x3");
    const char *file = scratch_file(
        "g.py",
        "def cyclic(x, h):\n"
        "    return [sum(x[j] * h[k - j] for j in range(len(x))) for k in range(len(x))]\n");
    g_autofree char *subject = g_strconcat(file, ":function=cyclic", NULL);
    FLOPCHECK_JSON(0, "verify", subject, "--problem=conv", "--size=3");
    assert_refused(FLOPCHECK("verify", file, "--problem=conv", "--size=3"), "function=NAME");
}

Test(scripts, old_line_ends_and_capitals_in_the_name_are_read) {
    FLOPCHECK_JSON(0, "verify",
                   scratch_file("old.m", "% From a Mac.\rfunction y = old(x)\ry = fft(x);\rend\r"),
                   scratch_file("F.PY", "from numpy.fft import fft as transform\n"), "--size=4");
}

Test(scripts, a_wrong_one_is_diagnosed) {
    assert_causes(FLOPCHECK_JSON(1, "verify", octave("y = ifft(x);\n"), "--size=8"), 0,
                  "sign,scale");
}

Test(scripts, an_error_has_their_own_file_and_line) {
    const json_t *rows = FLOPCHECK_JSON(1, "verify", octave("n = numel(x);\ny = x(n + 1);\n"),
                                        numpy("    n = len(x)\n    return x[n]\n"), "--size=4");
    assert_contains(row_text(rows, 0, "diagnosis"), "f.m:3");
    assert_contains(row_text(rows, 1, "diagnosis"), "f.py:4");
    assert_refused(FLOPCHECK("verify", octave("y = x +* ;\n"), "--size=4"), "f.m:2");
    assert_refused(FLOPCHECK("count", numpy("    return x +* \n"), "--size=4"), "f.py:3");
}

Test(scripts, one_that_may_be_right_elsewhere_is_not_called_wrong) {
    static const char *const bodies[][2] = {{"y = from_a_toolbox(x);\n", "from_a_toolbox"},
                                            {"error('even lengths only');\n", "even lengths"},
                                            {"y = x * fft(eye(numel(x)));\n", "input=row"}};
    for (size_t i = 0; i < G_N_ELEMENTS(bodies); i++) {
        const struct process_result *result = FLOPCHECK("verify", octave(bodies[i][0]), "--size=3");
        cr_assert_eq(result->status, 2);
        assert_contains(result->err, bodies[i][1]);
    }
    g_autofree char *on_rows = g_strconcat(scratch_path("f.m"), ":input=row", NULL);
    FLOPCHECK_JSON(0, "verify", on_rows, "--size=3");
}

Test(scripts, a_table_kept_from_another_size_is_found) {
    const char *subject = octave("persistent w;\n"
                                 "n = numel(x);\n"
                                 "if isempty(w) w = exp(-2i * pi / n); end\n"
                                 "y = w .^ ((0:n-1)' * (0:n-1)) * x;\n");
    assert_causes(FLOPCHECK_JSON(1, "verify", subject, "--size=4"), 0, "state");
}

Test(scripts, without_the_interpreter_a_claim_is_undecided) {
    g_autofree char *text =
        g_strdup_printf("paper: P\n"
                        "claims:\n"
                        "  - {id: m, subject: '%s', sizes: 4, computes: dft}\n"
                        "  - {id: py, subject: '%s', sizes: 4, count: add = 0}\n",
                        OCTAVE_FFT, NUMPY_FFT);
    const char *claims = scratch_file("claims.yaml", text);
    g_setenv("PATH", scratch_path("nothing"), TRUE);
    g_unsetenv("FLOPCHECK_PYTHON");
    const json_t *rows = FLOPCHECK_JSON(1, "check", claims);
    static const char *const packages[] = {"package octave", "package python3-numpy"};
    for (size_t row = 0; row < 2; row++) {
        cr_assert_str_eq(row_text(rows, row, "verdict"), "undecided");
        assert_contains(row_text(rows, row, "evidence"), packages[row]);
    }
}

Test(scripts, the_python_can_be_chosen) {
    g_setenv("FLOPCHECK_PYTHON", "false", TRUE);
    assert_refused(FLOPCHECK("verify", NUMPY_FFT, "--size=4"), "FLOPCHECK_PYTHON");
}

#ifdef __x86_64__
Test(scripts, are_counted_by_line_without_products_by_zero) {
    const json_t *rows = FLOPCHECK_JSON(0, "count", OCTAVE_FFT, NUMPY_FFT, "--size=64");
    assert_counts(rows, 0, 1026, 642);
    assert_counts(rows, 1, 1026, 642);
    rows = FLOPCHECK_JSON(0, "count", OCTAVE_FFT, "--size=64", "--by=line");
    cr_assert_eq(row_integer(rows, 1, "line"), 10);
    assert_counts(rows, 1, 2L * 64 * 6, 0);
}

Test(scripts, work_that_reaches_no_output_is_shown_apart) {
    const char *subject = numpy("    unused = 3 * x\n"
                                "    return np.array([x[0] + x[1], x[0] - x[1]])\n");
    const json_t *rows = FLOPCHECK_JSON(0, "count", subject, "--problem=wht", "--size=2");
    assert_counts(rows, 0, 2, 0);
    cr_assert_eq(row_integer(rows, 0, "dead_mul"), 2);
    assert_counts(FLOPCHECK_JSON(0, "count", subject, "--problem=wht", "--size=2", "--dead=count"),
                  0, 2, 2);
}

Test(scripts, a_branch_on_data_gets_no_count) {
    const struct process_result *result = FLOPCHECK(
        "count", numpy("    return x * 3 if x[0] > x[1] else x\n"), "--problem=wht", "--size=2");
    cr_assert_eq(result->status, 2);
    assert_contains(result->err, "f.py:3");
    assert_contains(result->err, "branch on data");
}

static const json_t *verify_in_float(int status, const char *root) {
    g_autofree char *body =
        g_strdup_printf("    r = %s\n"
                        "    w = np.complex64([1, r - r * 1j, -1j, -r - r * 1j])\n"
                        "    f = np.complex64([[1, 1, 1, 1], [1, -1j, -1, 1j],\n"
                        "                      [1, -1, 1, -1], [1, 1j, -1, -1j]])\n"
                        "    x = np.complex64(x)\n"
                        "    even, odd = (f * x[0::2]).sum(1), w * (f * x[1::2]).sum(1)\n"
                        "    return np.concatenate([even + odd, even - odd])\n",
                        root);
    return FLOPCHECK_JSON(status, "verify", numpy(body), "--size=8");
}

Test(scripts, a_short_constant_is_told_from_rounding_in_float) {
    const json_t *rows = verify_in_float(0, "np.sqrt(0.5)");
    cr_assert_str_eq(row_text(rows, 0, "type"), "float");
    cr_assert_lt(json_real_value(row_field(rows, 0, "matrix_error")), 2e-8);
    rows = verify_in_float(1, "0.70711");
    cr_assert(json_is_true(row_field(rows, 0, "inaccurate")));
    cr_assert_float_eq(json_real_value(row_field(rows, 0, "worst_constant")), 0.70711, 1e-7);
    cr_assert_float_eq(json_real_value(row_field(rows, 0, "worst_constant_error")),
                       0.70711 - M_SQRT1_2, 1e-7);
}
#endif
