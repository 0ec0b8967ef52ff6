/* False claims on recurrences, which no value that is evaluated gives away. */
#include "tests/support/cli.h"
#include "tests/support/tools.h"

#include <criterion/criterion.h>

TestSuite(false_growth);

#define COUPLED(bases)                                                                             \
    "claims:\n"                                                                                    \
    "- id: coupled\n"                                                                              \
    "  recurrence: [A(n) = A(n-1) + 1, B(n) = B(n-1) + A(n-1)]\n"                                  \
    "  base: [A(0) = 0, B(0) = 0, " bases "]\n"                                                    \
    "  solution: A(n) = n\n"

#define OWN_LOG                                                                                    \
    "claims:\n"                                                                                    \
    "- id: own-log\n"                                                                              \
    "  let: {\"log(b, x)\": 1}\n"                                                                  \
    "  recurrence: M(N) = M(N/2) + 1\n"                                                            \
    "  base: M(1) = 0\n"                                                                           \
    "  leading: M(N) ~ 1\n"

static const char *verdict_of(int status, const char *claims) {
    return row_text(FLOPCHECK_JSON(status, "check", scratch_file("claims.yaml", claims)), 0,
                    "verdict");
}

Test(false_growth, a_base_case_counts_however_far_it_lies) {
    cr_assert_str_eq(verdict_of(0, COUPLED("A(10^30) = 0")), "confirmed");
    cr_assert_str_eq(verdict_of(0, COUPLED("A(-10^30) = 0")), "proved");
    cr_assert_str_eq(verdict_of(0, COUPLED("A(1/2) = 0")), "proved");
}

Test(false_growth, no_definition_captures_the_logarithm_of_a_solution) {
    cr_assert_str_eq(verdict_of(1, OWN_LOG), "refuted");
}

static int status_of(const char *keys) {
    g_autofree char *claims = g_strconcat("claims:\n- id: named\n", keys, NULL);
    return FLOPCHECK("check", scratch_file("claims.yaml", claims))->status;
}

#define TWICE "  recurrence: abs(n) = abs(n-1) + 2\n  base: abs(0) = 0\n"

Test(false_growth, a_recurrence_hides_the_built_in_function_of_its_name) {
    cr_assert_eq(status_of(TWICE "  leading: abs(n) ~ 2 n\n"), 0);
    cr_assert_eq(status_of(TWICE "  leading: abs(n) ~ 2 abs(n)\n"), 1);
    cr_assert_eq(status_of("  recurrence: abs(n) = abs(n-1) - 1 for abs(n) > 0\n"
                           "  base: abs(0) = 0\n"),
                 2);
    cr_assert_str_eq(verdict_of(0, "claims:\n"
                                   "- id: far\n"
                                   "  recurrence: [abs(n) = abs(n-1) + 2000, B(n) = B(n-1) + 1]\n"
                                   "  base: [abs(0) = 0, B(0) = 0, B(abs(5)) = 0]\n"
                                   "  solution: B(n) = n\n"),
                     "confirmed");
}

Test(false_growth, a_base_case_whose_place_needs_itself_is_no_crash) {
    const struct process_result *result =
        FLOPCHECK("check", scratch_file("claims.yaml", COUPLED("A(A(5)) = 0")));
    assert_lacks(result->out, "signal");
    assert_lacks(result->out, "proved");
}

/* Below -2^30 it is Q(k + 2), so the values rise half as fast. */
Test(false_growth, an_argument_must_be_linear_all_the_way_down) {
    const struct process_result *result = FLOPCHECK(
        "check",
        scratch_file(
            "claims.yaml",
            "claims:\n"
            "- id: far\n"
            "  recurrence: Q(k) = Q(k + 1 + ceil(2^(k + 2^30)) - floor(2^(k + 2^30))) + 1\n"
            "  base: Q(100 - 2^30) = 0\n"
            "  solution: Q(k) >= 100 - 2^30 - k\n"));
    cr_assert_eq(result->status, 2);
    assert_contains(result->err, "an earlier term must divide the variable");
}
