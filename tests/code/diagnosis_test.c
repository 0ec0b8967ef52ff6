/* `verify` fails each faulty subject, and names the cause. */
#include "tests/support/subjects.h"

TestSuite(diagnosis, .init = use_shared_cache);

static const char *diagnosed(const char *faults, const char *size, const char *causes) {
    g_setenv("FAULTS", faults, TRUE);
    const json_t *rows = FLOPCHECK_JSON(1, "verify", SUBJECT("faults.c"), "--size", size);
    assert_causes(rows, 0, causes);
    return row_text(rows, 0, "diagnosis");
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
    assert_contains(diagnosed("", "12", "other"), "should refuse");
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
        FLOPCHECK_JSON(1, "verify", SUBJECT("unruly.c"), "--size", "2..7", "--timeout", "3");
    const char *const causes[] = {"", "crash", "crash", "crash", "timeout", ""};
    for (size_t i = 0; i < G_N_ELEMENTS(causes); i++)
        assert_causes(rows, i, causes[i]);
}

Test(diagnosis, memory_is_limited) {
    FLOPCHECK_JSON(0, "verify", SUBJECT("greedy.c"), "--size", "2");
    g_setenv("FLOPCHECK_MEMORY", "64", TRUE);
    assert_causes(FLOPCHECK_JSON(1, "verify", SUBJECT("greedy.c"), "--size", "2"), 0, "crash");
}
