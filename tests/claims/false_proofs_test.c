/* False claims that are true on their ranges. Where it can, a claim fails only far beyond anything
 * that is evaluated, so that the prover itself must stop. */
#include "tests/support/cli.h"

#include <criterion/criterion.h>

TestSuite(false_proofs);

#define SPLIT_RADIX source_path("examples/matrices/split-radix.matrix"), "--size", "2..64"
#define HALVES(end)                                                                                \
    ("matrix:Top(n, v) = take(v, 0..n/2 - 1); Low(n, v) = take(v, n/2..n - 1); W(n, v) = if(n "    \
     "<= " end                                                                                     \
     ", H(n) v, [W(n/2, Top(n, v) + Low(n, v)), W(n/2, Top(n, v) - Low(n, v))]); W(N, x)")
#define LATE(end)                                                                                      \
    ("matrix:W(n) = if(n = 1, I(1), (if(n <= " end ", H(2), [[1, 1], [-1, 1]]) ⊗ I(n/2)) (I(2) ⊗ " \
     "W(n/2))); W(N)")
#define TURNS(end)                                                                                 \
    ("matrix:R(t) = [[cos(t), sin(t)], [-sin(t), cos(t)]] ⊗ I(N/2); if(N <= " end                  \
     ", 2 R(pi/8), R(pi/8) + R(pi/8))"),                                                           \
        "--problem", "matrix:2 [[cos(pi/8), sin(pi/8)], [-sin(pi/8), cos(pi/8)]] ⊗ I(N/2)",        \
        "--size", "2,4,8,16", "--count", "mul <= 6 N"

static void assert_unproved(const json_t *rows, const char *words) {
    const char *evidence = row_text(rows, 0, "evidence");
    cr_assert_str_eq(row_text(rows, 0, "verdict"), "confirmed", "%s", evidence);
    cr_assert(!strstr(evidence, "withdrawn"), "%s", evidence);
    cr_assert(!json_is_string(json_object_get(json_array_get(rows, 0), "domain")));
    assert_contains(evidence, words);
}

#define UNPROVED(words, ...) assert_unproved(FLOPCHECK_JSON(0, "check", __VA_ARGS__), words)
#define DOMAIN_OF(...) row_text(FLOPCHECK_JSON(0, "check", __VA_ARGS__), 0, "domain")

Test(false_proofs, a_list_is_no_matrix) {
    UNPROVED("wrong result at N = 64", HALVES("16"), "--size", "2..32", "--computes", "wht");
    UNPROVED("a row, or else a block", HALVES("2^20"), "--size", "2..32", "--computes", "wht");
    UNPROVED("false at n = 4", "--for", "n=1..3", "--let", "S = [2 [1, n], 2 [3, 4]]", "--let",
             "C = [[2], [2n], [6], [8]]", "--statement", "if(n <= 3, C, S) = C");
    UNPROVED("at n = 4", "--for", "n=1..3", "--identity",
             "n <= 3 or concat([2 [1, n]], [2 [3, 4]]) = [2, 2 n, 6, 8]");
    UNPROVED("false at n = 4", "--for", "n=1..3", "--statement",
             "len(set(list(j = 0..n - 1, k = 0..0, [2 j, 2 j + 1]))) = 2 n or n <= 3");
}

Test(false_proofs, an_empty_sum_or_product_is_a_number) {
    UNPROVED("m = 3", "--for", "m=1..2", "--for", "s=1..1", "--identity",
             "m <= 2 or sum(k = 2..s, I(2)) ⊗ I(3) + I(6) = s I(6)");
    UNPROVED("m = 3", "--for", "m=1..2", "--for", "s=1..1", "--identity",
             "m <= 2 or prod(v = 2..s, I(2^s)) ⊗ H(2) = I(2^s) ⊗ H(2)");
}

Test(false_proofs, a_fact_holds_only_in_its_scope) {
    UNPROVED("false at s = 3, m = 2", "--for", "s=2..4", "--for", "m=1..1", "--if", "coprime(s, m)",
             "--let", "U = powers(2, w(2)^m) powers(2, w(2)^m) / 2", "--identity",
             "prod(v = 2..s, I(2^(v-2)) ⊗ U ⊗ I(2^(s-v))) = I(2^(s-1))");
    static const char *const squares[] = {
        "Both(powers(n, w(n)^m) powers(n, w(n)^(-m)))",
        "Both([list(k = 1..1, powers(n, w(n)^m) powers(n, w(n)^(-m)))])",
        "Both(list(k = 1..m, powers(n, w(n)^m) powers(n, w(n)^(-m))) I(n))"};
    for (size_t k = 0; k < G_N_ELEMENTS(squares); k++)
        UNPROVED("at m = 2", "--for", "m=1..1", "--for", "n=1..6", "--let",
                 "Both(A) = (coprime(m, n) implies A = n I(n)) and A = n I(n)", "--identity",
                 squares[k]);
}

Test(false_proofs, the_remainder_of_a_negative_power_is_an_inverse) {
    UNPROVED("false at n = 11", "--for", "n=1..8", "--statement", "mod(3^(-1), 7) n <= 40 + n");
    UNPROVED("false at n = 4", "--for", "n=1..3", "--statement", "mod(2^max(3 - n, -1), 5) != 3");
    cr_assert_str_eq(DOMAIN_OF("--for", "n=1..3", "--statement", "mod(3^(-1), 7) n = 5 n"),
                     "n >= 1");
}

Test(false_proofs, a_kronecker_product_need_not_be_square) {
    UNPROVED("false at s = 4", "--for", "s=1..3", "--let",
             "K = kron(v = 1..s, [[1, 1 + (v - 1)(v - 2)(v - 3)]])", "--identity",
             "K ⊗ [[1, 1]] = [[1, 1]] ⊗ K");
}

Test(false_proofs, the_kronecker_products_of_a_subject_and_its_problem_are_told_apart) {
    static const char problem[] = "matrix:kron(v = 1..lg N, [[1, 2], [3, 4]])";
    UNPROVED("wrong result at N = 16",
             "matrix:kron(v = 1..lg N, [[1, 2], [3, 4 + (v-1)(v-2)(v-3)]])", "--size", "2,4,8",
             "--computes", problem);
    cr_assert_str_eq(DOMAIN_OF("matrix:A = [[1, 2], [3, 4]]; kron(u = 1..lg N, A)", "--size",
                               "2,4,8", "--computes", problem),
                     "N = 2, 4, 8, ...");
}

Test(false_proofs, the_values_of_a_variable_are_no_matrix) {
    UNPROVED("false at n = 4, p = 2", "--for", "n=1..3", "--for", "p=2*[1,n]", "--identity",
             "n <= 3 or p' p = 4 + 4 n^2");
}

Test(false_proofs, an_induction_does_not_descend_for_ever) {
    UNPROVED("at N = 32",
             "matrix:W(n) = if(n >= -16, I(-n), take(W(2 n), 0..-n-1, 0..-n-1)); F(N) W(-N)",
             "--size", "2,4,8", "--computes", "dft");
}

/* The subject has that form from N = 2^30 on, in M = N/2^30. */
static const json_t *late_count(const char *definitions, const char *form, const char *claim) {
    g_autofree char *subject = g_strdup_printf(
        "matrix:A = [[1, 2], [3, 5]]; M = N/2^30; %s; if(N <= 2^30, I(N), (%s) ⊗ I(2^30))",
        definitions, form);
    return FLOPCHECK_JSON(0, "check", subject, "--problem", "matrix:I(N)", "--size", "2,4,8",
                          "--count", claim);
}

Test(false_proofs, one_factor_or_a_number_adds_no_matrix_of_its_own) {
    /* At M = 2 both terms are A itself, which is computed once: that takes 3 N products. */
    static const char *const forms[][2] = {
        {"s = lg M", "kron(v = 1..s, A) + kron(v = 1..s, A)"},
        {"G(X) = X ⊗ I(M/2)", "G(prod(v = 1..lg M, A)) + G(A)"},
        {"W(n) = if(n = 1, 1, H(2) ⊗ W(n/2))", "A ⊗ W(M/2) + A ⊗ W(M/2)"}};
    for (size_t k = 0; k < G_N_ELEMENTS(forms); k++)
        assert_unproved(late_count(forms[k][0], forms[k][1], "if(N <= 2^30, 6 N, mul) >= 6 N"),
                        "fails at N = 2147483648");
}

Test(false_proofs, what_a_rule_returns_may_have_been_used) {
    assert_unproved(late_count("G(X) = X ⊗ I(M/2); W(n) = if(n = 2, A, 3 W(n/2))", "G(W(M)) + G(A)",
                               "mul >= 0"),
                    "cannot be told apart");
    UNPROVED("has given to a definition",
             ("matrix:First(a, b) = a; G(v) = 3 v; K(r) = First(r, G(r)); W(n, v) = K(if(n = 1, "
              "v/3, vec([W(n/2, take(v, 0..n/2-1)), take(v, n/2..n-1)/3]))); G(W(N, x))"),
             "--problem", "matrix:I(N)", "--size", "2,4,8", "--count", "mul >= 0");
}

Test(false_proofs, one_times_a_list_of_data_is_another_value) {
    UNPROVED("cannot be told apart",
             ("matrix:G(v) = 3 v; W(n, v) = if(n = 1, v, [vec(W(n/2, take(v, 0..n/2-1))), take(v, "
              "n/2..n-1)]); K(y) = G(y) + G(1 y); K(W(N, x))/6"),
             "--problem", "matrix:I(N)", "--size", "2,4,8", "--count", "mul >= 0");
}

Test(false_proofs, a_parameter_does_not_hide_the_size_from_a_count) {
    UNPROVED("N = 128 (measured 3848 against 3584", SPLIT_RADIX, "--let", "Pad(N) = N cols^2",
             "--count", "add + mul + Pad(1/16) <= 4 N lg N");
    UNPROVED("by the derived count, it fails", SPLIT_RADIX, "--let", "Pad(N) = N cols^2", "--count",
             "add + mul + Pad(2^-40) <= 4 N lg N");
    const json_t *rows = FLOPCHECK_JSON(1, "check", SPLIT_RADIX, "--let", "Pad(N) = N cols^2",
                                        "--limit", "Pad(1)/(add + mul) = 0");
    cr_assert_str_eq(row_text(rows, 0, "verdict"), "not-reproduced");
}

Test(false_proofs, uses_are_one_only_where_the_subject_takes_them_so) {
    UNPROVED("N = 32 (measured 256 against 192", TURNS("16"));
    UNPROVED("cannot be told apart", TURNS("2^30"));
}

Test(false_proofs, a_claim_is_tried_on_both_sides_of_its_numbers) {
    UNPROVED("false at n = 1000001", "--for", "n=1..3", "--statement", "gcd(n, n) <= 10^6");
    UNPROVED("false at s = 41", "--for", "s=1..3", "--statement", "2^s <= 2^40");
    UNPROVED("no value at n = 700", "--for", "n=1..3", "--statement", "0/(n - 700) = 0");
    UNPROVED("wrong result at N = 2048", LATE("1024"), "--size", "2..8", "--computes", "wht");
}

Test(false_proofs, a_count_says_how_far_its_subject_is_known_to_be_right) {
    UNPROVED("right only up to 32", LATE("32"), "--problem", "wht", "--size", "2..32", "--count",
             "add = N lg N");
    const json_t *rows = FLOPCHECK_JSON(0, "check", LATE("2^30"), "--problem", "wht", "--size",
                                        "2..32", "--count", "add = N lg N");
    assert_contains(row_text(rows, 0, "evidence"), "right only up to N = 32");
    rows = FLOPCHECK_JSON(0, "check", SPLIT_RADIX, "--count", "add > 0");
    cr_assert(!strstr(row_text(rows, 0, "evidence"), "right only"));
}

Test(false_proofs, a_recurrence_is_read_whole) {
    assert_refused(FLOPCHECK("check", "--recurrence", "a(n) = a(n - 1 - a(n - 1)) + 1", "--base",
                             "a(0) = 0", "--leading", "a(n) ~ n"),
                   "an earlier term must");
    static const char *const faults[][3] = {
        {"--base", "A(1) = 5", "give A(1) two values"},
        {"--base", "A(3) = 5", "not on one chain"},
        {"--recurrence", "B(N) = 3 B(N/2)", "give B(N) two values"}};
    for (size_t k = 0; k < G_N_ELEMENTS(faults); k++)
        assert_refused(FLOPCHECK("check", "--recurrence", "A(N) = A(N/2) + B(N/2)", "--recurrence",
                                 "B(N) = 2 B(N/2)", "--base", "A(1) = 1", "--base", "B(1) = 1",
                                 faults[k][0], faults[k][1], "--solution", "A(N) = N"),
                       faults[k][2]);
}

Test(false_proofs, the_domain_has_every_condition) {
    cr_assert_str_eq(DOMAIN_OF(SPLIT_RADIX, "--if", "N <= 64", "--recurrence",
                               "M(N) = M(N/2) + 2 M(N/4) + 6 N - 16", "--base",
                               "M(2) = 4 and M(4) = 16", "--count", "add + mul = M(N)",
                               "--solution", "M(N) <= 20 N"),
                     "N = 2, 4, 8, ..., where N <= 64");
    cr_assert_str_eq(DOMAIN_OF("--for", "p=2,3", "--recurrence", "M(N) = p M(N/p) + N", "--base",
                               "M(1) = 0", "--solution", "M(N) = N log(p, N)"),
                     "N = 1, 2, 4, ... with p = 2; N = 1, 3, 9, ... with p = 3");
    cr_assert_str_eq(DOMAIN_OF("--for", "c=1..3", "--limit", "c/N = 0"),
                     "N = 2, 4, 8, ..., with c = 1..3");
    cr_assert_str_eq(DOMAIN_OF("--for", "n=1..9", "--if", "n^2 < 50", "--identity", "F(n) = F(n)'"),
                     "n >= 1, whether or not n^2 < 50");
    assert_contains(row_text(FLOPCHECK_JSON(0, "check", "--limit", "mod(N, 2) = 0"), 0, "claim"),
                    "along N = 2, 4, 8, ...");
}

Test(false_proofs, every_format_shows_the_domain_and_the_checker) {
    for (const char *const *format =
             (const char *[]){"table", "json", "csv", "markdown", "latex", "junit", NULL};
         *format; format++) {
        const char *out =
            FLOPCHECK("check", "--for", "n=7..9", "--identity", "F(n) = F(n)'", "--format", *format)
                ->out;
        cr_assert(g_regex_match_simple("checked.{1,2}by", out, 0, 0), "%s", out);
        cr_assert(g_regex_match_simple("n \\S+ 7(; .emph.checked by. | \\(checked by "
                                       "|\",\\s+\"checked_by\": \"|,| +\\| )flopcheck",
                                       out, 0, 0),
                  "%s", out);
    }
}

Test(false_proofs, a_part_that_is_passed_over_has_a_value) {
    UNPROVED("no value at n = 700", "--for", "n=1..3", "--statement", "1/(n - 700) = 5 or n >= 1");
    UNPROVED("no value at n = 700", "--for", "n=1..3", "--statement",
             "1/(n - 700) != 5 implies n >= 1");
    UNPROVED("no value at n = 4", "--for", "n=1..3", "--identity",
             "I(min(n, 3)) = 2 I(n) or n >= 1");
    cr_assert_str_eq(DOMAIN_OF("--for", "n=1..3", "--identity", "F(n) = 2 I(n) or F(n) = F(n)'"),
                     "n >= 1");
    cr_assert_str_eq(DOMAIN_OF("--for", "n=1..6", "--for", "m=1..6", "--identity",
                               "divides(m, n) and n/m > 1 implies L(n, m)' = L(n, n/m)"),
                     "n >= 1, m >= 1");
}

Test(false_proofs, what_has_two_readings_is_not_proved_in_one) {
    UNPROVED("no value at n = 1000", "--for", "n=1..3", "--statement", "n != 0 mod 1000");
    UNPROVED("no value at n = 4", "--for", "n=1..3", "--statement",
             "n <= 3 or len(set(list(u = 0..n-1, list(v = 0..1, 2 u + v)))) = 2 n");
}

Test(false_proofs, each_case_of_a_sum_may_be_empty) {
    UNPROVED("m = 3", "--for", "m=1..2", "--for", "n=1..1", "--identity",
             "m <= 2 or sum(k = 0..n-1, if(k > 0, I(2), 0)) ⊗ I(3) + I(6) = n I(6)");
}

Test(false_proofs, a_constant_is_found_at_no_cost) {
    UNPROVED("in finding a constant", "matrix:First(a, b) = a; if(First(1, 3 x) = 1, x, x)",
             "--problem", "matrix:I(N)", "--size", "2,4,8", "--count", "mul >= 0");
    UNPROVED("in finding a constant",
             "matrix:First(a, b) = a; kron(v = 1..lg N, First(H(2), 3 x)) x", "--problem", "wht",
             "--size", "4,8", "--count", "mul >= 0");
}

Test(false_proofs, a_function_of_lists_shares_no_matrix) {
    assert_unproved(late_count("s = 1", "(reverse([A])[1] + A) ⊗ I(M/2)", "mul <= 3 N"),
                    "made anew");
}

Test(false_proofs, a_one_is_known_however_it_is_written) {
    cr_assert_str_eq(DOMAIN_OF("matrix:G(v) = 3 v; (G((w(3) + w(3)^2 + 2) x) + G(x))/6",
                               "--problem", "matrix:I(N)", "--size", "2,4,8", "--count",
                               "mul = 4 N"),
                     "N = 2, 4, 8, ...");
}

Test(false_proofs, pi_has_no_conjugate_and_no_exact_size) {
    UNPROVED("no value at n = 4", "--for", "n=1..3", "--identity", "n <= 3 or conj(pi n) = pi n");
    UNPROVED("no value at n = 4", "--for", "n=1..3", "--identity",
             "n <= 3 or abs(pi n) I(2) = pi n I(2)");
}

Test(false_proofs, work_is_not_counted_again_in_each_case_of_an_index) {
    UNPROVED("over a symbolic range",
             ("matrix:First(a, b) = a; J = list(j = 0..63, j); sum(k = 0..65, First(3 x, J[if(k < "
              "33, k + 1, k - 32)]))/198"),
             "--problem", "matrix:I(N)", "--size", "2,4,8", "--count", "mul >= 0");
}

Test(false_proofs, an_empty_range_has_no_solution_of_a_congruence) {
    UNPROVED("false at m = 3, n = 0", "--for", "m=1..2", "--for", "n=0..0", "--statement",
             "m <= 2 or count(k = 0..n-1, mod(2 k + 1, n) = k) = 1");
    cr_assert_str_eq(
        DOMAIN_OF("--for", "n=1..4", "--statement", "count(k = 0..n-1, mod(2 k + 1, n) = k) = 1"),
        "n >= 1");
}

Test(false_proofs, a_shared_result_is_no_new_value) {
    /* C meets A x twice, and is computed once. */
    assert_unproved(late_count("B = I(2) A; C = 1 B'; D = 3 C",
                               "([[I(2), I(2), I(2)]] diag(C, I(2), C) [[B, D] I(2), B]) ⊗ I(M/2)",
                               "mul >= 0"),
                    "may be on the same data");
}

Test(false_proofs, a_function_with_a_value_everywhere_may_be_passed_over) {
    static const char *const truths[] = {
        "gcd(a, b) = 2 implies a + b >= 2",    "even(lcm(a, b) + xor(a, b)) implies a >= 1",
        "round(a/b) > max(a, b, 3) or b >= 1", "mod(gcd(a, b), 3) = 0 implies a b >= 1",
        "pi a >= 0 and abs(pi b) >= 0",        "gcd(a, b)^2 > sqrt(a) + lg(b) implies a >= 1",
        "popcount(a) = 1 implies b >= 1"};
    for (size_t k = 0; k < G_N_ELEMENTS(truths); k++)
        cr_assert_str_eq(DOMAIN_OF("--for", "a=1..4", "--for", "b=1..4", "--statement", truths[k]),
                         "a >= 1, b >= 1");
    UNPROVED("no value at n = 4", "--for", "n=1..3", "--statement",
             "gcd(n, 6/n) <= 2 implies n >= 1");
    UNPROVED("no value at n = 4", "--for", "n=1..3", "--statement",
             "lg(4 - n) >= 0 implies n >= 1");
}

Test(false_proofs, a_fraction_has_no_reversal) {
    static const char reversal[] = "R(y) = sum(v = 0..s-1, mod(floor(y/2^v), 2) 2^(s-1-v))";
    UNPROVED("false at s = 4", "--for", "s=1..3", "--let", reversal, "--statement",
             "s <= 3 or distinct(list(k = 0..2^(s+1) - 2, R(k/2)))");
    cr_assert_str_eq(DOMAIN_OF("--for", "s=1..3", "--let", reversal, "--statement",
                               "distinct(list(k = 0..2^s - 1, R(k)))"),
                     "s >= 1");
}

Test(false_proofs, numbers_that_cancel_are_not_added_to_a_matrix) {
    UNPROVED("no value at n = 4", "--for", "n=1..3", "--identity",
             "n <= 3 or sum(k = 0..2 n, if(k = 0, I(2), (-1)^k)) = I(2)");
    cr_assert_str_eq(
        DOMAIN_OF("--for", "n=1..3", "--identity", "sum(k = 0..2 n, if(k = 0, I(2), 0)) = I(2)"),
        "n >= 1");
}

Test(false_proofs, a_sum_with_pi_is_not_compared_beside_matrices) {
    static const char *const claims[] = {"n <= 3 or pi n + 1 > 0", "n <= 3 or pi n + 1 != 0",
                                         "n <= 3 or (pi^2 n > 2 implies I(n) = I(n))",
                                         "n <= 3 or (pi n + 1 = 2 implies I(n) = I(n))",
                                         "n <= 3 or (ln(n) = pi + 1 implies I(n) = I(n))"};
    for (size_t k = 0; k < G_N_ELEMENTS(claims); k++)
        UNPROVED("no value at n = 4", "--for", "n=1..3", "--identity", claims[k]);
    cr_assert_str_eq(DOMAIN_OF("--for", "n=1..3", "--identity", "pi n > 2 implies I(n) = I(n)"),
                     "n >= 1");
}

Test(false_proofs, blocks_that_multiply_out_to_a_padding_are_not_free) {
    UNPROVED("data with empty places",
             ("matrix:S = list(k = 0..N, if(k < N, 3 (take(I(N), [k])/3), zeros(1, N))); "
              "U = take(I(N+1), 0..N, 0..N-1); V = take(I(N+1), 0..N, 1..N); "
              "take(if(N <= 2^30, U, S) x + V x, 0..N-1)"),
             "--problem", "matrix:I(N) + take(I(N+1), 0..N-1, 1..N)", "--size", "2,4,8", "--count",
             "mul = 0");
}

Test(false_proofs, a_place_below_the_product_of_the_factors_is_not_that_product) {
    UNPROVED("false at m = 3", "--for", "m=1..2", "--for", "n=factors of 2..6", "--statement",
             "m <= 2 or forall(k = 0..prod(n) - 1, forall(v = 1..len(n), k >= 2))");
}

Test(false_proofs, a_matrix_that_may_be_a_number_leaves_a_list_a_list) {
    static const char *const products[] = {"U = prod(v = 2..s, I(2^s)) list(k = 1..2^s, k)",
                                           "U = kron(v = 1..s, H(2))^2 list(k = 1..2^s, [1, 2])",
                                           "U = W(2^s) list(k = 1..2^s, [1, 2])"};
    for (size_t k = 0; k < G_N_ELEMENTS(products); k++)
        UNPROVED("no value at m = 3", "--for", "m=1..2", "--for", k ? "s=0..0" : "s=1..1", "--let",
                 "W(n) = if(n = 1, 1, I(2) ⊗ W(n/2))", "--let", products[k], "--identity",
                 "m <= 2 or reverse([U, U]) = [U, U]");
    cr_assert_str_eq(
        DOMAIN_OF("--for", "n=1..3", "--identity", "reverse([F(n), I(n)]) = [I(n), F(n)]"),
        "n >= 1");
}

Test(false_proofs, a_factor_with_pi_has_no_price) {
    assert_unproved(late_count("s = 1", "(pi + 2) I(M)", "mul >= 0"), "with pi in it");
}
