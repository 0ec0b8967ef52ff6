#include "tests/support/subjects.h"

#include <glib.h>

#define YAVNE "4 N log2 N - 6 N + 8"
#define SPLIT "subject: split-radix, sizes: 2..256, "

/* The keys of one claim, in YAML's flow style. */
static const char *claim_file(const char *keys) {
    g_autofree char *text = g_strdup_printf("claims:\n- {id: a, %s}\n", keys);
    return scratch_file("c.yaml", text);
}

static const json_t *assert_verdict(const char *keys, const char *verdict) {
    const bool holds = g_str_equal(verdict, "confirmed") || g_str_equal(verdict, "proved");
    const json_t *rows = FLOPCHECK_JSON(holds ? 0 : 1, "check", claim_file(keys));
    cr_assert_str_eq(row_text(rows, 0, "verdict"), verdict, "%s: %s, %s", keys,
                     row_text(rows, 0, "verdict"), row_text(rows, 0, "evidence"));
    return rows;
}

/* `expected` is the size, what was measured and what was claimed, as JSON. */
static const json_t *assert_fails(const char *keys, const char *verdict, const char *expected) {
    const json_t *rows = assert_verdict(keys, verdict),
                 *found = row_field(rows, 0, "counterexample");
    json_t *triple =
        json_pack("[OOO]", json_object_get(found, "size"), json_object_get(found, "measured"),
                  json_object_get(found, "claimed"));
    char text[512] = "";
    json_dumpb(triple, text, sizeof text - 1, 0);
    json_decref(triple);
    cr_assert_str_eq(text, expected, "%s: %s", keys, text);
    return rows;
}

/* Proofs that the user has stored would turn `confirmed` into `proved`. */
TestSuite(check, .init = use_scratch_cache);

Test(check, confirms_a_true_count_and_lists_the_sizes) {
    const json_t *rows = assert_verdict(SPLIT "count: add + mul = " YAVNE, "confirmed");
    cr_assert_eq(json_array_size(row_field(rows, 0, "sizes")), 8);
    cr_assert_str_eq(row_text(rows, 0, "claim"), "add + mul = " YAVNE);
}

Test(check, catches_a_formula_off_by_one_at_a_single_size) {
    const json_t *rows = assert_fails(SPLIT "count: 'add + mul = " YAVNE " + if(N = 64, 1, 0)'",
                                      "not-reproduced", "[\"64\", 1160, 1161]");
    cr_assert_str_eq(row_text(rows, 0, "fitted"), "add + mul = " YAVNE);
}

Test(check, gives_the_smallest_size_whatever_the_order_or_side) {
    assert_fails("subject: split-radix, sizes: '256, 64, 4', count: 4 >= mul", "not-reproduced",
                 "[\"64\", 248, 4]");
}

Test(check, tells_a_strict_bound_from_a_weak_one) {
    assert_verdict(SPLIT "count: mul <= 1656", "confirmed");
    assert_fails(SPLIT "count: mul < 1656", "not-reproduced", "[\"256\", 1656, 1656]");
}

Test(check, measures_further_sizes_to_fit_a_short_table) {
    const json_t *rows = assert_fails("subject: split-radix, quantity: add + mul, table: {16: 169}",
                                      "not-reproduced", "[\"16\", 168, 169]");
    cr_assert_str_eq(row_text(rows, 0, "fitted"), "add + mul = " YAVNE);
}

Test(check, shows_no_form_that_only_a_few_small_sizes_meet) {
    const json_t *rows =
        assert_verdict("subject: direct, sizes: 1..8, count: mul = 4 N^2", "not-reproduced");
    const char *fitted = json_string_value(json_object_get(json_array_get(rows, 0), "fitted"));
    cr_assert(!fitted || g_str_has_prefix(fitted, "mul = 4 N^2 - "), "%s", fitted);
}

Test(check, rounds_only_when_told_to) {
    /* 248/912 is 0.27193. */
#define RATIO "subject: split-radix, quantity: mul / add, "
    assert_verdict(RATIO "rounded: true, table: {64: 0.272}", "confirmed");
    assert_verdict(RATIO "rounded: true, table: {64: 0.2720}", "not-reproduced");
    assert_verdict(RATIO "table: {64: 0.272}", "not-reproduced");
}

Test(check, keeps_conventions_apart_within_a_claim) {
    assert_fails("subject: split-radix, sizes: 64, count: mul = Three(N), "
                 "let: {Three(n): {measure: mul, cmul: 3m3a}}",
                 "not-reproduced", "[\"64\", 248, 196]");
}

Test(check, uses_the_counts_of_other_subjects_and_sizes) {
    assert_verdict("subject: 'row-column:inner=split-radix', sizes: '4x16, 8x8', "
                   "let: {A(n): {measure: add, subject: split-radix}}, "
                   "count: add = rows A(cols) + cols A(rows)",
                   "confirmed");
    assert_verdict("subject: hadamard, sizes: 4..64, let: {A(n): {measure: add}}, "
                   "count: add = 2 A(N/2) + N",
                   "confirmed");
}

Test(check, confirms_nothing_that_did_not_run) {
    assert_verdict("subject: radix-4, sizes: 5..15, count: add = 1", "undecided");
    assert_verdict(SPLIT "if: N > 256, count: add = 1", "undecided");
    assert_verdict(SPLIT "count: [add > 0, mul = 1 for N > 256]", "undecided");
    assert_verdict("for: {n: 1..3}, if: n > 3, identity: F(n) = I(n)", "undecided");
    assert_verdict("for: {n: 1..3}, statement: n = 0 for n > 3", "undecided");
}

Test(check, confirms_and_proves_nothing_vacuous) {
    static const char *const vacuous[] = {
        "statement: 'forall(k = 1..0, k = 5)'",
        "for: {n: 1..3}, statement: 'forall(k = 1..n, k > 3 implies k = 0)'",
        "for: {n: 1..3}, let: {P: 'not exists(k = n..0, k > 0)'}, statement: P",
        "statement: 'distinct(list(k = 1..0, 7))'",
        "for: {n: 1..3}, identity: n > 3 implies F(n) = I(n)",
        SPLIT "count: (add > 0 and (mul = 1 for N > 256)) for N > 2",
        "recurrence: M(N) = 2 M(N/2) + N, base: M(8) = 24, solution: M(N) = 17 for N <= 4",
        "subject: hadamard, sizes: 2, count: add = A(N), recurrence: A(N) = 5 A(N/2), "
        "base: A(2) = 2, leading: A(N) ~ N",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(vacuous); i++)
        assert_verdict(vacuous[i], "undecided");
    assert_verdict("recurrence: M(N) = 2 M(N/2) + N, base: M(1) = 0, "
                   "solution: M(N) > 99 N for N > 2^99",
                   "proved");
}

Test(check, says_how_strong_each_verdict_is) {
    static const char *const claims[][3] = {
        {SPLIT "count: add + mul = " YAVNE, "confirmed", "exact"},
        {SPLIT "computes: dft", "confirmed", "exact"},
        {SPLIT "leading: mul ~ N", "not-reproduced", "extrapolated"},
        {"limit: 1/N = 0", "proved", "all-sizes"},
        {"limit: 1/N = 1", "refuted", "all-sizes"},
        {"recurrence: M(N) = 2 M(N/2), base: M(1) = 1, solution: N", "proved", "all-sizes"},
        {"recurrence: M(N) = 2 M(N/2), base: M(1) = 1, solution: 1", "refuted", "exact"},
        {"subject: hadamard, sizes: 2..16, count: add = A(N), base: A(2) = 2, "
         "recurrence: 'A(N) = 2 A(N/2) + N, N > 2', solution: A(N) < 9 N",
         "not-reproduced", "extrapolated"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(claims); i++)
        cr_expect_str_eq(row_text(assert_verdict(claims[i][0], claims[i][1]), 0, "strength"),
                         claims[i][2], "%s", claims[i][0]);
    static const char *const formats[] = {"table", "csv", "latex", "markdown"};
    const char *path = claim_file("limit: 1/N = 0");
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++)
        assert_contains(FLOPCHECK("check", path, "--format", formats[i])->out, "all-sizes");
}

Test(check, says_what_it_sets_aside) {
    static const char *const claims[][2] = {
        {SPLIT "count: add + mul = " YAVNE " (7)", "(7) is taken for an equation number"},
        {SPLIT "count: add > 0, cflags: -O2", "`cflags` does not apply"},
        {SPLIT "count: add > 0, rounded: true", "`rounded` does not apply"},
        {"statement: 1 = 1, cmul: 3m3a", "`cmul` does not apply"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(claims); i++)
        assert_contains(row_text(assert_verdict(claims[i][0], "confirmed"), 0, "evidence"),
                        claims[i][1]);
    assert_contains(FLOPCHECK("count", "radix-2", "-s4", "--cmul=4m2a", "--cmul=3m3a")->err,
                    "--cmul '3m3a' replaces '4m2a'");
}

Test(check, shows_where_a_late_solution_starts) {
    const json_t *rows = assert_verdict(
        "recurrence: 'M(N) = 2 M(N/2) + if(N < 2^70, N, 0)', base: M(1) = 0", "proved");
    assert_contains(row_text(rows, 0, "fitted_note"), "for N = 590295810358705651712, ");
}

/* A sum for a Hadamard transform of 2 or 4 points, whose sign is wrong from WRONG points on. */
static const char adapter[] =
    "#include <flopcheck/subject.h>\n"
    "void *flop_plan(size_t rows, size_t n) { return n == 2 || n == 4 ? (void *)n : NULL; }\n"
    "void flop_destroy(void *plan) {}\n"
    "void flop_execute(void *plan, const double *x, double *y) {\n"
    "    size_t n = (size_t)plan;\n"
    "    for (size_t k = 0; k < n; k++) {\n"
    "        y[k] = x[0];\n"
    "        for (size_t j = 1; j < n; j++)\n"
    "            y[k] = __builtin_parity(j & k) && n < WRONG ? y[k] - x[j] : y[k] + x[j];\n"
    "    }\n"
    "}\n";

Test(check, takes_no_count_from_a_wrong_subject) {
#define CODE "subject: wht.c, sizes: 2..4, "
    scratch_file("wht.c", adapter);
    assert_verdict(CODE "problem: wht, cflags: -DWRONG=8, count: add = N (N - 1)", "confirmed");
    const json_t *rows =
        assert_verdict(CODE "problem: wht, cflags: -DWRONG=4, count: add = N (N - 1)", "undecided");
    assert_contains(row_text(rows, 0, "evidence"), "wrong result at 4");
    assert_verdict(CODE "problem: wht, cflags: -DWRONG=4, count: add = 0", "undecided");
    assert_verdict("subject: hadamard, sizes: 2..4, count: add <= B(N), let: {B(n): "
                   "{measure: add, subject: wht.c, problem: wht, cflags: -DWRONG=4}}",
                   "undecided");
    assert_fails(CODE "cflags: -DWRONG=4, computes: wht", "refuted",
                 "[\"4\", \"a wrong result\", \"wht\"]");
    rows = assert_verdict(CODE "cflags: -DWRONG=8, cmul: 3m3a, computes: wht", "confirmed");
    cr_expect_str_eq(row_text(rows, 0, "strength"), "to-rounding");
    assert_contains(row_text(rows, 0, "evidence"), "in double: its relative error is at most");
    assert_contains(row_text(rows, 0, "evidence"), "`cmul` does not apply");
}

Test(check, is_undecided_when_time_runs_out) {
    const json_t *rows = FLOPCHECK_JSON(1, "check", "--timeout", "0.05", "--subject", "direct",
                                        "--size", "65536", "--count", "add > 0");
    cr_assert_str_eq(row_text(rows, 0, "verdict"), "undecided");
    rows = FLOPCHECK_JSON(1, "check", "--timeout", "0.05", "--for", "a=1..9000", "--for",
                          "b=1..9000", "--statement", "a + b = b + a");
    assert_contains(row_text(rows, 0, "evidence"), "did not finish");
}

Test(check, proves_only_what_a_stored_theorem_implies) {
#define HADAMARD "subject: hadamard, sizes: 2..64, "
    assert_verdict(HADAMARD "count: add = N log2 N", "confirmed");
    use_shared_cache();
    FLOPCHECK_JSON(0, "prove", "--unit", "count/hadamard");
    assert_verdict(HADAMARD "count: [add = N log2 N, mul = 0]", "proved");
    assert_verdict(HADAMARD "count: add <= 30 N", "proved");
    const json_t *rows = assert_verdict(HADAMARD "count: [mul = 0, add <= 19 N]", "confirmed");
    assert_contains(row_text(rows, 0, "evidence"), "fails at N = 1048576");
    assert_verdict(HADAMARD "count: work_words >= 0", "confirmed");
    assert_verdict(HADAMARD "count: add = N log2 N + 1", "not-reproduced");
}

Test(check, finds_leading_terms_and_limits_of_counts) {
    assert_verdict(SPLIT "leading: add + mul ~ 4 N log2 N", "confirmed");
    assert_fails(SPLIT "leading: add + mul ~ 5 N log2 N", "not-reproduced",
                 "[\"infinity\", \"4 N log2 N\", \"5 N log2 N\"]");
#define BASE "let: {B(n): {measure: mul, subject: radix-2}}, "
    assert_verdict(SPLIT BASE "limit: mul / B(N) = 2/3", "confirmed");
    assert_fails(SPLIT BASE "limit: mul / B(N) <= 1/2", "not-reproduced",
                 "[\"infinity\", \"2/3\", \"1/2\"]");
    assert_verdict("subject: good, sizes: '6, 10, 12, 15', leading: add ~ N^2", "undecided");
}

Test(check, decides_limits_of_formulas) {
    assert_verdict("limit: (" YAVNE ") / (N log2 N) = 4", "proved");
    assert_fails("limit: N / log2 N < 100", "refuted", "[\"infinity\", \"infinity\", 100]");
}

Test(check, decides_recurrences_for_all_sizes) {
#define ZHOU "recurrence: M(N) = M(N/2) + 3/4 N^2 log2 N, base: M(8) = 196, "
    assert_verdict(ZHOU "solution: M(N) = N^2 (log2 N - 1/3) + 76/3", "proved");
    assert_verdict(ZHOU "solution: N^2 (log2 N - 1/3) + 76/3", "proved");
    assert_verdict(ZHOU "leading: M(N) ~ N^2 log2 N", "proved");
    assert_verdict(ZHOU "leading: M(N) ~ 3/4 N^2 log2 N", "refuted");
    assert_fails(ZHOU "solution: M(N) = N^2 log2 N + 4", "refuted", "[\"16\", 964, 1028]");
    const json_t *rows =
        assert_verdict("recurrence: M(N) = 2 M(N/2) + N, base: M(1) = 0", "proved");
    cr_assert_str_eq(row_text(rows, 0, "fitted"), "M(N) = N log2 N");
}

Test(check, decides_coupled_recurrences_for_all_sizes) {
#define COUPLED                                                                                    \
    "recurrence: [A(N) = A(N/2) + B(N/2) + N, B(N) = A(N/2) + B(N/2)], base: [A(1) = 0, B(1) = "   \
    "0], "
    assert_verdict(COUPLED "solution: [A(N) = N/2 (lg N + 1) for N > 1, A(N) + B(N) = N lg N]",
                   "proved");
    assert_verdict(COUPLED "leading: B(N) ~ N/2 lg N", "proved");
    assert_fails(COUPLED "solution: B(N) < 40 N", "refuted",
                 "[\"2417851639229258349412352\", \"96714065569170333976494080\", "
                 "\"96714065569170333976494080\"]");
    assert_verdict("recurrence: ['A(n) = B(n - 1) + if(n > 900, 1, 0)', B(n) = A(n - 1)], "
                   "base: [A(0) = 0, B(0) = 0], solution: A(n) = 0",
                   "refuted");
    assert_verdict("recurrence: [A(n) = A(n - 1) + B(n - 1), B(n) = A(n - 1)], "
                   "base: [A(0) = 1, B(0) = 0], solution: A(n) <= 2^n",
                   "confirmed");
}

Test(check, tries_recurrences_of_two_arguments) {
#define PASCAL                                                                                     \
    "recurrence: 'C(n, k) = C(n - 1, k - 1) + C(n - 1, k)', base: ['C(n, 0) = 1', 'C(n, n) = "     \
    "1'], "
    assert_verdict(PASCAL "for: {n: 0..9, k: 0..n}, solution: 'C(n, k) = binomial(n, k)'",
                   "confirmed");
    assert_fails(PASCAL "solution: 'C(n, k) <= n + 1 for k <= n'", "refuted", "[\"[4, 2]\", 6, 5]");
    assert_verdict("subject: 'row-column:inner=radix-2', sizes: '2x8, 8x4, 4x4', "
                   "free: none, special: none, count: 'mul = T(rows, cols)', "
                   "recurrence: 'T(m, n) = 2 T(m/2, n) + 2 m n', base: 'T(1, n) = 2 n lg n'",
                   "confirmed");
}

Test(check, compares_counts_with_a_recurrence) {
#define OBEYS                                                                                      \
    "subject: hadamard, sizes: 2..256, count: add = A(N), recurrence: A(N) = 2 A(N/2) + N, "
    assert_verdict(OBEYS "base: A(2) = 2, leading: A(N) ~ N log2 N", "confirmed");
    assert_verdict(OBEYS "base: A(2) = 2, leading: A(N) ~ N", "not-reproduced");
    const json_t *rows = assert_fails(OBEYS "base: A(2) = 3", "not-reproduced", "[\"2\", 2, 3]");
    cr_assert_str_eq(row_text(rows, 0, "fitted"), "add = N log2 N");
}

Test(check, refutes_an_identity_at_its_least_order) {
    assert_verdict("for: {m: 1..4, n: 1..4}, "
                   "identity: 'F(m n) = (F(m) ⊗ I(n)) T(m n, n) (I(m) ⊗ F(n)) L(m n, m)'",
                   "proved");
    assert_fails("for: {n: [5, 1, 2, 3]}, identity: F(n) = I(n)", "refuted", "[\"2\", 1, 0]");
}

Test(check, gives_a_statement_and_an_identity_the_same_verdict) {
    static const char *const claims[][2] = {
        {"sqrt(2)^2 = 2", "confirmed"},
        {"floor(sqrt(3) sqrt(12)) = 6", "confirmed"},
        {"sqrt(2) + sqrt(8) < sqrt(18)", "refuted"},
        {"2 cos(pi/5) > sqrt(2) and ln(2) < 1 and 3 < pi", "confirmed"},
        {"w(8)^2 = i and F(2) F(2) = 2 I(2)", "confirmed"},
        {"F(3) = conj(F(3))", "refuted"},
        {"list(u = 0..1, v = 0..1, 2 u + v) = 0..3", "confirmed"},
        {"list(u = 0..1, v = 0..1, 2 u + v)[2, 1] = 2", "confirmed"},
        {"set([1, 1]) = [1, 1]", "refuted"},
        {"exp(ln(2)) = 2", "undecided"},
    };
    for (size_t i = 0; i < 2 * G_N_ELEMENTS(claims); i++) {
        g_autofree char *keys =
            g_strdup_printf("%s: '%s'", i % 2 ? "statement" : "identity", claims[i / 2][0]);
        assert_verdict(keys, claims[i / 2][1]);
    }
}

Test(check, refutes_a_statement_at_its_first_case) {
#define PAIRS "for: {r: 1..3, u: 0..2^r - 1}, let: {N: 2^r}, "
    assert_verdict(PAIRS "statement: u < N", "proved");
    const json_t *rows = assert_fails(PAIRS "statement: u^2 < N", "refuted", "[\"4\", 4, 4]");
    cr_assert_str_eq(
        json_string_value(json_object_get(row_field(rows, 0, "counterexample"), "parameters")),
        "r = 2, u = 2");
}

Test(check, puts_each_case_into_the_subject) {
    /* 6 has the factor lists 6, 2x3 and 3x2. */
    const json_t *rows = assert_verdict(
        "for: {f: factors of 6}, subject: 'cooley-tukey:factors=$f', sizes: 6, computes: dft",
        "confirmed");
    cr_assert_eq(json_array_size(row_field(rows, 0, "subjects")), 3);
}

Test(check, passes_only_on_the_expected_verdict) {
    FLOPCHECK_JSON(0, "check", claim_file(SPLIT "count: add = 1, expect: not-reproduced"));
    FLOPCHECK_JSON(1, "check", claim_file(SPLIT "count: add > 1, expect: not-reproduced"));
    FLOPCHECK_JSON(1, "check", claim_file(SPLIT "count: add = 1, expect: refuted"));
    FLOPCHECK_JSON(0, "check", claim_file("limit: 1/N = 0, expect: confirmed"));
}

Test(check, refuses_bad_input_with_its_place) {
    static const char *const faults[][2] = {
        {"subject: split-radx, sizes: 8, count: add = 1", "did you mean 'split-radix'?"},
        {"subject: split-radix, sizes: 12, count: add = 1", "does not support"},
        {SPLIT "count: mull = 1", "did you mean 'mul'?"},
        {SPLIT "count: add = 1 / (N - 8)", "at 8: "},
        {SPLIT "count: add = 9^9^9^9", "at 2: "},
        {SPLIT "count: add + mul", "at 2: "},
        {SPLIT "computes: wht", "not meant to compute wht"},
        {SPLIT "count: add > 0, problem: rdft", "`problem` does not apply"},
        {SPLIT "computes: dft, problem: rdft", "name different problems"},
        {SPLIT "count: add > 0, bits: 15", "fixed point"},
        {"for: {a: 1..100000, b: 1..100000}, statement: a < 0", "too many cases"},
        {"for: {a: 1..100000, b: 1..a}, statement: a < 0", "too many cases"},
        {"for: {n: 1..3}, statement: 'n > 0, n = 2'", "`for` before it if it is a condition"},
        {"recurrence: M(N) = M(N/2) for N > 8, base: M(1) = 0", "needed for N = 2, 4, 8"},
        {"subject: row-column, sizes: 2x3, count: add = N", "use rows and cols"},
        {"for: {n: 2..3}, identity: F(n) F(2) = I(2)", "with n = 3: "},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(faults); i++) {
        const struct process_result *result = FLOPCHECK("check", claim_file(faults[i][0]));
        assert_refused(result, "c.yaml:2: ");
        assert_refused(result, faults[i][1]);
    }
    assert_refused(FLOPCHECK("check"), "name a claims file");
    assert_refused(FLOPCHECK("check", claim_file("statement: 1 = 1"), "--id", "b"), "unknown id");
}

Test(check, takes_a_claim_from_the_command_line) {
    const json_t *rows = FLOPCHECK_JSON(0, "check", "--subject", "split-radix", "--size", "2..64",
                                        "--cmul", "3m3a", "--count", "mul = N\\log_2 N − 3N + 4");
    cr_assert_str_eq(row_text(rows, 0, "claim"), "mul = N log2 N - 3 N + 4");
    FLOPCHECK_JSON(1, "check", "radix-2", "--size", "8", "--count", "mul = 5");
    assert_refused(FLOPCHECK("check", claim_file("statement: 1 = 1"), "--size", "8"), "not both");
}

Test(check, meets_the_textbook_the_same_way_on_any_number_of_cores) {
    const char *path = source_path("spec/claims/textbook.yaml");
    FLOPCHECK_JSON(0, "check", path);
    const json_t *one = FLOPCHECK_JSON(0, "check", path, "-j1", "--id=radix-4", "--id=radix-2");
    cr_assert(
        json_equal(one, FLOPCHECK_JSON(0, "check", path, "-j5", "--id=radix-2", "--id=radix-4")));
    cr_assert_eq(json_array_size(one), 2);
}

Test(check, keeps_text_as_text_in_each_format) {
    const char *path = claim_file(SPLIT "where: '5%, a|b & \"c\"', count: add = 1");
    static const char *const forms[][2] = {{"table", "a, 5%, a|b & \"c\": not-reproduced"},
                                           {"csv", "\"5%, a|b & \"\"c\"\"\""},
                                           {"latex", "5\\%"},
                                           {"markdown", "a\\|b"}};
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++) {
        const struct process_result *result = FLOPCHECK("check", path, "--format", forms[i][0]);
        assert_contains(result->out, forms[i][1]);
        assert_contains(result->out, "measured 4 against 1 claimed");
    }
}

Test(check, a_former_id_leads_to_its_successor_or_says_why_not) {
    const char *file =
        scratch_file("c.yaml", "claims: [{id: a, statement: 1 < 2}, {id: b, statement: 2 < 3}]\n"
                               "former-ids: {old: {now: b}, gone: {why: It was ours.}}\n");
    const json_t *rows = FLOPCHECK_JSON(0, "check", file, "--id", "old");
    cr_assert_eq(json_array_size(rows), 1);
    cr_assert_str_eq(row_text(rows, 0, "id"), "b");
    assert_contains(row_text(rows, 0, "evidence"), "the place of `old`");
    assert_refused(FLOPCHECK("check", file, "--id", "gone"), "withdrawn. It was ours.");
    assert_refused(FLOPCHECK("check", scratch_file("c.yaml", "claims: [{id: a, statement: 1 < 2}]\n"
                                                             "former-ids: {old: {now: c}}\n")),
                   "c.yaml:2");
}
