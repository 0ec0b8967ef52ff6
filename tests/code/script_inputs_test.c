/* Scripts are given the arrays and the inputs that their users would give them. */
#include "tests/support/subjects.h"
#include "tests/support/tools.h"

TestSuite(script_inputs, .init = use_shared_cache);

static const char *numpy(const char *parameters, const char *body) {
    g_autofree char *text =
        g_strconcat("import numpy as np\ndef transform(", parameters, "):\n", body, NULL);
    return scratch_file("f.py", text);
}

static const char *octave(const char *parameters, const char *body) {
    g_autofree char *text = g_strconcat("function y = f(", parameters, ")\n", body, "end\n", NULL);
    return scratch_file("f.m", text);
}

static const char *diagnosis(const char *subject) {
    return row_text(FLOPCHECK_JSON(1, "verify", subject, "--size=4"), 0, "diagnosis");
}

Test(script_inputs, a_complex_transform_must_be_right_on_a_real_array) {
    assert_contains(diagnosis(numpy("x", "    return np.fft.fft(x).astype(x.dtype)\n")),
                    "of real numbers");
    assert_contains(diagnosis(octave("x", "y = fft(x);\nif isreal(x)\n y = conj(y);\nend\n")),
                    "of real numbers");
    const json_t *rows =
        FLOPCHECK_JSON(0, "verify", numpy("x", "    x[:] = np.fft.fft(x)\n"), "--size=4");
    assert_contains(row_text(rows, 0, "note"), "must be an array of complex numbers");
}

Test(script_inputs, a_test_for_zero_of_its_own_is_a_branch) {
    assert_contains(diagnosis(numpy("x", "    return 0 * x if x.sum() == 0 else np.fft.fft(x)\n")),
                    "whose sum is zero");
    const json_t *rows = FLOPCHECK_JSON(
        0, "verify",
        numpy("x", "    if x @ [1, 3, 9, 27] == 0:\n        return x\n    return np.fft.fft(x)\n"),
        "--size=4", "--problem=rdft");
    cr_assert_str_eq(row_text(rows, 0, "evidence"), "sampled");
}

Test(script_inputs, wrong_on_rows_too_or_an_index_of_zero_is_a_failure) {
    diagnosis(octave("x", "y = fft(x) * (x(1) == 0 || x(3) != 0);\n"));
    assert_contains(diagnosis(octave("x", "y = x(0);\n")), "It stops");
}

Test(script_inputs, residues_are_int64_and_are_noted_if_unreduced) {
    const char *const problem = "--problem=matrix:[[4000000000]]:modulus=2^32-5";
    assert_contains(row_text(FLOPCHECK_JSON(1, "verify",
                                            numpy("x", "    return x * 4000000000 % (2**32 - 5)\n"),
                                            problem, "--size=1"),
                             0, "diagnosis"),
                    "int64");
    assert_contains(
        row_text(FLOPCHECK_JSON(0, "verify",
                                numpy("x", "    return x.astype(object) * 4000000000\n"), problem,
                                "--size=1"),
                 0, "note"),
        "not reduced");
}

Test(script_inputs, a_scalar_times_an_array_is_counted) {
    const char *file = numpy("x, h", "    return h[0] * x + h[1] * np.roll(x, 1)\n");
    cr_assert_eq(
        row_integer(FLOPCHECK_JSON(0, "count", file, "--problem=conv", "--size=2"), 0, "mul"), 4);
    cr_assert_str_eq(
        row_text(FLOPCHECK_JSON(0, "verify", file, "--problem=conv", "--size=2"), 0, "evidence"),
        "all-inputs");
}

Test(script_inputs, a_tiny_scale_is_no_zero) {
    const char *const bodies[] = {"x * 2.0**60", "x"};
    for (size_t i = 0; i < G_N_ELEMENTS(bodies); i++) {
        g_autofree char *body = g_strdup_printf(
            "    y = %s * 2.0**-60\n    return [y[0] + y[1], y[0] - y[1]]\n", bodies[i]);
        const json_t *rows = FLOPCHECK_JSON(0, "count", numpy("x", body), "--problem=wht",
                                            "--size=2", "--free=units");
        cr_assert_eq(row_integer(rows, 0, "add"), 2);
    }
}

Test(script_inputs, products_by_one_are_pointed_out) {
    const json_t *rows = FLOPCHECK_JSON(0, "count", numpy("x", "    return x * -1.0\n"),
                                        "--problem=wht", "--size=2");
    assert_contains(row_text(rows, 0, "note"), "2 of the multiplications are by 1 or -1");
}

Test(script_inputs, a_scale_is_named_by_two_sizes_and_can_be_entered) {
    const char *file = numpy("x", "    return np.fft.fft(x) * (2 / len(x))\n");
    assert_contains(
        diagnosis(file),
        "scaled by 2/N, which is 0.5 at this size. It computes the problem dft:scale=2/N.");
    FLOPCHECK_JSON(0, "verify", file, "--problem=dft:scale=2/N", "--size=4,8");
    FLOPCHECK_JSON(0, "verify", numpy("x", "    return np.fft.fft(x) / -np.pi\n"),
                   "--problem=dft:scale=-1/pi", "--size=4");
}

Test(script_inputs, bench_says_that_the_filter_is_timed) {
    assert_contains(FLOPCHECK("bench", numpy("x, h", "    return x * h\n"), "--problem=conv",
                              "--size=1", "--seconds=0.01")
                        ->out,
                    "includes its work on the filter");
}

Test(script_inputs, a_later_function_of_a_file_has_its_lines_too) {
    g_autofree char *subject = g_strconcat(octave("x", "y = x;\nend\nfunction y = g(x)\n"
                                                       "y = fft(x) * ([1, 3, 9, 27] * x != 0);\n"),
                                           ":function=g", NULL);
    assert_contains(row_text(FLOPCHECK_JSON(0, "verify", subject, "--size=4"), 0, "note"),
                    "f.m:5 (g) tests data");
}
