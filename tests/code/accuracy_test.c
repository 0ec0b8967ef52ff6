/* Inaccurate is not wrong; narrow types and fixed point. */
#include "tests/support/subjects.h"

TestSuite(code_accuracy, .init = use_shared_cache);

#define FIXED SUBJECT("fixed_point.c"), "--problem=dft:scale=1/N", "--size=16"

static bool is_inaccurate(const json_t *rows) {
    return json_is_true(row_field(rows, 0, "inaccurate"));
}

Test(code_accuracy, the_tolerance_that_is_named_is_enough) {
    const json_t *rows =
        verify_with_faults(SUBJECT("faults.c"), "SHORT_PI", "dft", "32", "precision");
    cr_assert(is_inaccurate(rows));
    const char *advice = strstr(row_text(rows, 0, "diagnosis"), "`tolerance` to ");
    cr_assert_not_null(advice);
    g_autofree char *flag = g_strconcat("--tolerance=", advice + strlen("`tolerance` to "), NULL);
    *strstr(flag, ". ") = '\0';
    FLOPCHECK_JSON(0, "verify", SUBJECT("faults.c"), "--size=32", flag);
}

Test(code_accuracy, the_counts_of_inaccurate_code_are_plotted) {
    g_setenv("FAULTS", "SHORT_PI", TRUE);
    const struct process_result *result = FLOPCHECK(
        "plot", "count", SUBJECT("faults.c"), "--size=8,16", "-o", scratch_path("counts.svg"));
    cr_assert_eq(result->status, 0, "%s", result->err);
}

Test(code_accuracy, wrong_code_is_not_called_inaccurate_and_no_tolerance_passes_it) {
    cr_assert_not(is_inaccurate(
        verify_with_faults(SUBJECT("faults.c"), "SHORT_PI+SIGN", "dft", "32", "sign,precision")));
    FLOPCHECK_JSON(1, "verify", SUBJECT("faults.c"), "--size=32", "--tolerance=1e30");
}

Test(code_accuracy, each_basis_vector_is_run) {
    /* The slip is in the last column, and is lost among the others on a random input. */
    const json_t *rows =
        verify_with_faults(SUBJECT("faults.c"), "LAST_COLUMN", "dft", "256", "precision");
    assert_contains(row_text(rows, 0, "diagnosis"), "in[511] = 1");
}

Test(code_accuracy, the_strength_and_the_type_are_stated) {
    const json_t *rows = verify_with_faults(SUBJECT("faults.c"), "STRAY_FLOAT", "dft", "8", "");
    cr_assert_str_eq(row_text(rows, 0, "strength"), "to-rounding");
    cr_assert_str_eq(row_text(rows, 0, "type"), "float");
    cr_assert(g_regex_match_simple("float from .*faults.c:\\d+", row_text(rows, 0, "note"), 0, 0));
    assert_contains(FLOPCHECK("verify", SUBJECT("faults.c"), "--size=8")->out, "no exact proof");
    cr_assert_str_eq(row_text(FLOPCHECK_JSON(0, "verify", "radix-2", "--size=8"), 0, "strength"),
                     "exact");
}

Test(code_accuracy, fixed_point_is_verified_and_timed_with_its_bits) {
    cr_assert_str_eq(row_text(FLOPCHECK_JSON(0, "verify", FIXED, "--bits=15"), 0, "type"), "Q15");
    const json_t *rows =
        FLOPCHECK_JSON(0, "bench", FIXED, "--bits=15", "--seconds=0.01", "--no-peers");
    cr_assert_gt(json_real_value(row_field(rows, 0, "seconds")), 0);
    cr_assert(is_inaccurate(FLOPCHECK_JSON(1, "verify", FIXED, "--bits=31")));
    rows = FLOPCHECK_JSON(1, "verify", FIXED);
    cr_assert(is_inaccurate(rows));
    assert_contains(row_text(rows, 0, "diagnosis"), "`bits`");
    cr_assert(is_inaccurate(FLOPCHECK_JSON(1, "verify", FIXED, "--tolerance=1e13")));
    assert_refused(FLOPCHECK("verify", FIXED, "--bits=0"), "--bits");
}

Test(code_accuracy, faults_in_fixed_point_are_found) {
    g_setenv("FAULTS", "NO_HEADROOM", TRUE);
    const json_t *rows = FLOPCHECK_JSON(1, "verify", FIXED, "--bits=15");
    cr_assert_not(is_inaccurate(rows));
    assert_contains(row_text(rows, 0, "diagnosis"), "at full scale");
    g_setenv("FAULTS", "SLIP", TRUE);
    cr_assert_not(is_inaccurate(FLOPCHECK_JSON(1, "verify", FIXED, "--bits=15")));
}

Test(code_accuracy, bits_do_not_widen_the_tolerance_of_floating_point) {
    g_setenv("FAULTS", "SHORT_PI", TRUE);
    const json_t *rows = FLOPCHECK_JSON(1, "verify", SUBJECT("faults.c"), "--size=32", "--bits=15");
    assert_contains(row_text(rows, 0, "note"), "`bits` does not apply");
}
