/* False claims on recurrences and limits, which no value that is evaluated gives away. */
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

#define AT_PARAMETER(p, solution)                                                                  \
    "  for: {p: [" p "]}\n"                                                                        \
    "  recurrence: C(h) = C(h-1) + 1\n"                                                            \
    "  base: C(p) = 0 for p <= 4\n"                                                                \
    "  solution: C(h) = " solution "\n"

Test(false_growth, a_base_case_at_a_parameter_is_one_value) {
    cr_assert_eq(status_of(AT_PARAMETER("2", "h - 4")), 1);
    cr_assert_eq(status_of(AT_PARAMETER("2", "h - 2")), 0);
    cr_assert_eq(status_of(AT_PARAMETER("5", "h - 4")), 2);
}

/* Nothing gives A(-1). */
Test(false_growth, joined_equations_keep_their_condition) {
    cr_assert_eq(status_of("  recurrence: A(n) = A(n-1) + 1 and A(n) = A(n-1) + 1 for n >= 0\n"
                           "  base: A(n) = 0 for n <= -5\n"
                           "  solution: A(n) = n + 5\n"),
                 2);
}

/* The rule takes N log2 N additions. */
static const json_t *check_rule(int status, const char *expression, const char *keys) {
    g_autofree char *rule = g_strconcat(
        "W(n) = if(n <= 1, I(1), (F(2) ⊗ I(n/2)) (I(2) ⊗ W(n/2)))\n", expression, "\n", NULL);
    g_autofree char *claims = g_strconcat(
        "claims:\n- id: rule\n  subject: ", scratch_file("rule.matrix", rule), "\n", keys, NULL);
    return FLOPCHECK_JSON(status, "check", scratch_file("claims.yaml", claims));
}

#define LEADS(values)                                                                              \
    "  problem: wht\n"                                                                             \
    "  for: {p: [" values "]}\n"                                                                   \
    "  sizes: 2, 4, 8, 16\n"                                                                       \
    "  if: N > p\n"                                                                                \
    "  leading: add ~ p N log2 N\n"

Test(false_growth, a_case_that_applies_at_no_size_is_not_proved_by_another) {
    cr_assert_str_eq(row_text(check_rule(0, "W(N)", LEADS("1")), 0, "verdict"), "proved");
    cr_assert_str_eq(row_text(check_rule(1, "W(N)", LEADS("100, 1")), 0, "verdict"), "undecided");
    cr_assert_str_eq(row_text(check_rule(1, "W(N)", LEADS("1, 100")), 0, "verdict"), "undecided");
}

Test(false_growth, single_rows_prove_nothing_of_squares) {
    const json_t *found =
        check_rule(0,
                   "T(n) = diag(I(n/2), diag(list(k = 0..n/2 - 1, w(n)^(-k))))\n"
                   "D(n) = if(n <= 2, F(n), (F(2) ⊗ I(n/2)) T(n) (I(2) ⊗ D(n/2)) L(n, 2))\n"
                   "D(rows) ⊗ D(cols)",
                   "  problem: dft2\n"
                   "  sizes: 1x2, 1x4, 1x8\n"
                   "  count: add <= 3 cols log2(cols)\n");
    cr_assert_str_eq(row_text(found, 0, "verdict"), "confirmed");
    assert_contains(row_text(found, 0, "evidence"), "the sizes are not squares");
}

Test(false_growth, the_sizes_of_a_leading_term_are_not_those_of_the_counts) {
    const json_t *found = check_rule(0, "W(N)",
                                     "  problem: wht\n"
                                     "  sizes: 4, 16, 64\n"
                                     "  recurrence: M(N) = 2 M(N/2) + N\n"
                                     "  base: M(1) = 0\n"
                                     "  count: add = (-1)^(log2 N) M(N)\n"
                                     "  leading: M(N) ~ N log2 N\n");
    assert_contains(row_text(found, 0, "domain"), "N = 1, 2, 4, ... for the leading term");
}
