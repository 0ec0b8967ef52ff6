/* `verify` fails each faulty subject, and names the cause. */
#include "tests/support/subjects.h"

TestSuite(diagnosis, .init = use_shared_cache);

static const char *diagnosed(const char *faults, const char *size, const char *causes) {
    return row_text(verify_with_faults(SUBJECT("faults.c"), faults, "dft", size, causes), 0,
                    "diagnosis");
}

Test(diagnosis, opposite_sign) {
    assert_contains(diagnosed("SIGN", "16", "sign"), "sign=+1");
}

Test(diagnosis, scale) {
    assert_contains(diagnosed("OVER_N", "16", "scale"), "by 1/N");
    assert_contains(diagnosed("OVER_ROOT_N", "32", "scale"), "by 1/sqrt(N)");
}

Test(diagnosis, permuted_output) {
    assert_contains(diagnosed("BIT_REVERSED", "16", "permutation"), "bit-reversed");
    assert_contains(diagnosed("EXCHANGED", "64", "permutation"), "output 3 holds the one for 5");
}

Test(diagnosis, one_output_is_nan_or_unwritten) {
    assert_contains(diagnosed("ONE_NAN", "1024", "nan"), "Output 1022 is NaN");
    assert_contains(diagnosed("UNWRITTEN", "8", "nan"), "Output 0 is never written");
}

Test(diagnosis, error_of_a_recurrence_grows) {
    assert_contains(diagnosed("RECURRENCE", "16384", "precision"), "grows about as N^");
}

Test(diagnosis, error_of_a_short_constant_does_not_grow) {
    assert_contains(diagnosed("SHORT_PI", "256", "precision"), "hardly grows");
}

Test(diagnosis, faults_that_come_together) {
    diagnosed("SIGN+OVER_N", "8", "sign,scale");
    diagnosed("SIGN+OVER_ROOT_N+BIT_REVERSED", "64", "sign,scale,permutation");
    diagnosed("SIGN+EXCHANGED", "64", "sign,permutation");
    diagnosed("OVER_N+ONE_NAN", "32", "scale,nan");
    diagnosed("BIT_REVERSED+SHORT_PI", "128", "permutation,precision");
}

Test(diagnosis, a_declared_sign_and_scale_are_no_fault) {
    g_setenv("FAULTS", "SIGN+OVER_N", TRUE);
    const json_t *rows = FLOPCHECK_JSON(0, "verify", SUBJECT("faults.c"), "--size", "32",
                                        "--problem", "dft:sign=+1:scale=1/N");
    cr_assert_str_eq(row_text(rows, 0, "evidence"), "all-inputs");
}

Test(diagnosis, rows_and_columns_swapped) {
    const json_t *rows =
        FLOPCHECK_JSON(1, "verify", SUBJECT("swapped.c"), "--problem", "dft2", "--size", "4x4,4x6");
    assert_causes(rows, 0, "");
    assert_causes(rows, 1, "permutation");
    assert_contains(row_text(rows, 1, "diagnosis"), "Rows and columns are swapped");
}

Test(diagnosis, real_spectrum_that_a_round_trip_would_pass) {
    const json_t *rows = FLOPCHECK_JSON(1, "verify", SUBJECT("real_spectrum.c"), "--problem",
                                        "rdft", "--size", "4,8");
    /* At 4 the slip is all that the opposite sign would change. */
    assert_causes(rows, 0, "sign");
    assert_causes(rows, 1, "permutation");
    assert_contains(row_text(rows, 1, "diagnosis"), "output 2 holds the one for 6");
}

Test(diagnosis, wrong_at_one_size) {
    const json_t *rows = FLOPCHECK_JSON(1, "verify", SUBJECT("only_96.c"), "--size", "95..97");
    assert_causes(rows, 0, "");
    assert_causes(rows, 1, "other");
    assert_causes(rows, 2, "");
    assert_contains(row_text(rows, 1, "diagnosis"), "2 of 96 outputs are wrong");
}

Test(diagnosis, imprecise_at_one_size_is_not_called_growth) {
    const json_t *rows = FLOPCHECK_JSON(1, "verify", SUBJECT("only_96.c"), "--size", "6");
    assert_causes(rows, 0, "precision");
    assert_contains(row_text(rows, 0, "diagnosis"), "Larger sizes are right");
}

Test(diagnosis, size_that_the_plan_should_refuse) {
    assert_contains(diagnosed("", "12", "other"), "should then refuse");
}

Test(slow_diagnosis, index_product_overflows, .init = use_shared_cache) {
    const json_t *rows =
        FLOPCHECK_JSON(1, "verify", SUBJECT("overflow.c"), "--size", "1024,131072");
    assert_causes(rows, 0, "");
    assert_causes(rows, 1, "other");
    assert_contains(row_text(rows, 1, "diagnosis"), "overflow.c:7 (twiddle) overflows");
}

Test(diagnosis, a_bad_end_at_one_size_leaves_the_others) {
    const json_t *rows =
        FLOPCHECK_JSON(1, "verify", SUBJECT("unruly.c"), "--size", "2..6,9", "--timeout", "3");
    const char *const causes[] = {"", "crash", "crash", "crash", "timeout", ""};
    for (size_t i = 0; i < G_N_ELEMENTS(causes); i++)
        assert_causes(rows, i, causes[i]);
}

Test(diagnosis, memory_is_limited) {
    FLOPCHECK_JSON(0, "verify", SUBJECT("greedy.c"), "--size", "2");
    g_setenv("FLOPCHECK_MEMORY", "64", TRUE);
    assert_causes(FLOPCHECK_JSON(1, "verify", SUBJECT("greedy.c"), "--size", "2"), 0, "crash");
}

static const char *mistaken(const char *faults, const char *problem, const char *size,
                            const char *causes) {
    return row_text(verify_with_faults(SUBJECT("mistaken.c"), faults, problem, size, causes), 0,
                    "diagnosis");
}

Test(diagnosis, packed_spectra) {
    assert_contains(mistaken("REAL+HALF", "rdft", "16", "packing"), "half spectrum");
    assert_contains(mistaken("REAL+HALF", "rdft", "9", "packing"), "half spectrum");
    assert_contains(mistaken("REAL+HALF", "rdft2", "4x6", "packing"), "half spectrum");
    assert_contains(mistaken("REAL+HALF+NYQUIST", "rdft", "16", "packing"), "Nyquist");
    assert_contains(mistaken("REAL+HALF", "rdft:sign=+1", "16", "sign,packing"), "sign=-1");
    assert_contains(mistaken("REAL+MIRROR", "rdft", "16", "packing"), "not conjugated");
    assert_contains(mistaken("REAL+FFTPACK", "rdft", "8", "packing"), "r0, r1, i1");
}

Test(diagnosis, parts_stored_apart) {
    assert_contains(mistaken("SPLIT_OUT", "dft", "12", "packing"), "output's real and imaginary");
    assert_contains(mistaken("SPLIT_IN", "dft", "12", "packing"), "The input is read");
    assert_contains(mistaken("SPLIT_IN+SPLIT_OUT", "dft2:scale=1/N", "3x4", "scale,packing"),
                    "of the input and of the output");
}

Test(diagnosis, a_wrong_weight_is_no_scale) {
    assert_contains(mistaken("HEAVY_INPUT", "dft", "64", "weight"),
                    "input 5 the wrong weight: a factor of 2");
    assert_contains(mistaken("REAL+HEAVY_INPUT", "rdft2", "4x4", "weight"), "input [1, 1]");
    assert_contains(mistaken("LIGHT_OUTPUT", "dft", "64", "weight"),
                    "output 0 the wrong weight: a factor of 0.98");
    assert_contains(mistaken("LIGHT_OUTPUT", "dft:scale=1/2", "8", "scale,weight"), "factor of 2.");
}

Test(diagnosis, another_kind_of_convolution) {
    assert_contains(mistaken("CORRELATION", "conv", "8", "correlation"), "h[j] x[k + j]");
    assert_contains(mistaken("CORRELATION", "conv2", "3x4", "correlation"), "correlation");
    assert_contains(mistaken("LINEAR", "conv", "8", "other"), "linear convolution, cut short");
    assert_contains(mistaken("LINEAR", "conv2", "3x4", "other"), "linear convolution, cut short");
    assert_contains(mistaken("", "skew", "8", "other"), "the problem conv");
}

Test(diagnosis, the_quoted_run_is_one_that_failed) {
    /* Output 1 is 7 where the first input is negative, and right elsewhere. */
    assert_contains(mistaken("BRANCH", "dft", "8", "other"), "the first, 1, is 7+0i and should be");
}

Test(diagnosis, a_small_error_that_fades_with_the_size_is_not_rounding) {
    const json_t *rows =
        verify_with_faults(SUBJECT("faults.c"), "OFF_BY_ONE", "dft", "4096", "other");
    cr_assert(json_is_false(row_field(rows, 0, "inaccurate")));
}
