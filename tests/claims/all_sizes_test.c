/* Claims that are proved for all sizes, and claims that must not be. */
#include "tests/support/cli.h"

TestSuite(all_sizes);

#define RADIX_2(twiddles)                                                                          \
    ("matrix:R(n) = if(n = 1, I(1), (F(2) ⊗ I(n/2)) " twiddles " (I(2) ⊗ R(n/2)) L(n, 2)); R(N)")
#define YAVNE "add + mul = 4N lg N - 6N + 8"

/* Of a claim that holds. `words` are in its evidence. */
static void assert_finding(const json_t *rows, const char *verdict, const char *words) {
    const char *evidence = row_text(rows, 0, "evidence");
    cr_assert_str_eq(row_text(rows, 0, "verdict"), verdict, "%s: %s", row_text(rows, 0, "claim"),
                     evidence);
    cr_assert_eq(g_str_equal(row_text(rows, 0, "strength"), "all-sizes"),
                 g_str_equal(verdict, "proved"));
    assert_contains(evidence, words);
}

#define PROVED(words, ...) assert_finding(FLOPCHECK_JSON(0, "check", __VA_ARGS__), "proved", words)
#define CONFIRMED(words, ...)                                                                      \
    assert_finding(FLOPCHECK_JSON(0, "check", __VA_ARGS__), "confirmed", words)

static void assert_all_proved(const char *file, const char *ids) {
    g_auto(GStrv) each = g_strsplit(ids, " ", 0);
    for (char **id = each; *id; id++)
        PROVED("prover", source_path(file), "--id", *id);
}

Test(all_sizes, the_papers_numbered_identities_are_proved) {
    assert_all_proved("spec/claims/prosekov.yaml",
                      "stride kronecker-2 kronecker-3 kronecker-4 kronecker-5 cooley-tukey "
                      "cooley-tukey-vector stockham digit-reversal constant-geometry "
                      "chinese-permutation ruritanian-permutation good-two-factors good");
    assert_all_proved("spec/claims/jiang.yaml",
                      "equivalence-sufficient equivalence-necessary dft-does-not-separate");
    assert_all_proved("spec/claims/zhou.yaml", "theorem");
}

Test(all_sizes, the_evidence_states_the_domain_and_the_prover) {
    PROVED("Proved for m >= 1, n >= 2, where gcd(m, n) = 1, by the digit prover.", "--for",
           "m=1..3", "--for", "n=2..4", "--if", "gcd(m, n) = 1", "--identity",
           "F(m n) = Q(m n, n) (F(m) ⊗ F(n)) P(m n, n)'");
    PROVED("Proved for n >= 1, k = 0..n - 1,", "--for", "n=1..3", "--for", "k=0..n-1",
           "--statement", "mod(k, n) = k");
}

Test(all_sizes, a_list_of_values_is_not_left_open) {
    const json_t *rows = FLOPCHECK_JSON(0, "check", "--for", "n=1,2", "--identity", "F(n) = H(n)");
    cr_assert_str_eq(row_text(rows, 0, "verdict"), "confirmed");
}

Test(all_sizes, what_first_fails_beyond_its_ranges_stays_confirmed) {
    static const char stopped[] = "Not proved for all sizes: ";
    CONFIRMED(stopped, "--for", "n=1..2", "--identity", "F(n) = conj(F(n))");
    CONFIRMED(stopped, "--for", "t=0..1", "--identity", "F(2^t) = H(2^t)");
    CONFIRMED(stopped, "--for", "n=1..9", "--statement", "n^2 < 1000000 n");
    CONFIRMED(stopped, "--for", "n=1..6", "--permutation", "list(k = 0..n - 1, mod(1009 k, n))");
    CONFIRMED(stopped, "--for", "n=1..6", "--for", "g=1..3", "--if", "gcd(g, n) = 1 or n = 40",
              "--permutation", "list(k = 0..n - 1, mod(g k, n))");
    CONFIRMED(stopped, "--for", "m=1..4", "--for", "n=1..4", "--identity",
              "F(m n) = (F(m) ⊗ I(n)) if(m = 37, I(m n), T(m n, n)) (I(m) ⊗ F(n)) L(m n, m)");
    CONFIRMED(stopped, RADIX_2("if(n = 2^40, I(n), T(n, n/2))"), "--size", "1..64", "--computes",
              "dft");
    CONFIRMED(stopped, RADIX_2("T(n, n/2)^if(n > 4096, 2, 1)"), "--size", "4..64", "--count",
              "mul = 2 N lg N - 7 N + 12");
}

Test(all_sizes, index_maps_are_proved_to_permute) {
    static const char *const maps[] = {
        "list(u = 0..a-1, v = 0..b-1, u + a v)",
        "list(k = 0..a b - 1, floor(k / b) + a mod(k, b))",
        "list(k = 0..a b - 1, if(k = a b - 1, k, mod(k a, a b - 1)))",
        "list(k = 0..a^b - 1, digitrev(k, a, b))",
        "list(k = 0..a b - 1, mod(k, a) b + mod(k, b))",
        "list(u = 0..a-1, v = 0..b-1, mod(u b + v a, a b))",
        "list(u = 0..a-1, v = 0..b-1, u + a mod((v - u) invmod(a, b), b))",
        "list(k = 0..a - 1, mod(b k + 3, a))",
        "list(k = 0..2^a - 1, mod((2 b + 1) k, 2^a))",
    };
    for (size_t k = 0; k < G_N_ELEMENTS(maps); k++)
        PROVED("digit prover", "--for", "a=2..4", "--for", "b=1..3", "--if", "coprime(a, b)",
               "--permutation", maps[k]);
}

Test(all_sizes, split_radix_is_right_and_has_yavnes_count) {
    const char *file = source_path("examples/matrices/split-radix.matrix");
    PROVED("N = 2, 4, 8, ... by the digit prover, with induction on the rule", file, "--size",
           "2..64", "--computes", "dft");
    PROVED("N = 2, 4, 8, ... by the cost prover", file, "--size", "2..64", "--count", YAVNE);
    PROVED("cost prover", file, "--size", "2..64", "--cmul", "3m3a", "--count",
           "mul = N lg N - 3 N + 4");
    PROVED("cost prover", file, "--size", "2..64", "--limit", "mul / (N lg N) = 4/3");
    /* mul is 4/3 N lg N - 38/9 N + O(1), which passes N lg N once lg N is above 38/3. */
    CONFIRMED("it fails at N = 8192", file, "--size", "2..64", "--count", "mul <= N lg N");
}

Test(all_sizes, other_rules_are_proved_to_compute_their_problems) {
    static const char *const rules[][3] = {
        {"matrix:R(n) = if(n = 3, F(3), L(n, n/3) (I(3) ⊗ R(n/3)) T(n, n/3) (F(3) ⊗ I(n/3))); R(N)",
         "3..81", "dft"},
        {"matrix:R(n) = if(n = 1, I(1), (I(2) ⊗ R(n/2)) T(n, n/2) (F(2) ⊗ I(n/2))); R(N)", "2..32",
         "dft:order=bit-reversed"},
        {RADIX_2("conj(T(n, n/2)) / 2"), "2..32", "dft:sign=+1:scale=1/N"},
        {RADIX_2("diag(I(n/2), diag(list(k = 0..n/2 - 1, w(N)^(-k N/n))))"), "2..32", "dft"},
        {"matrix:R(n) = if(n = 1, 1, [[R(n/2), R(n/2)], [R(n/2), -R(n/2)]]); R(N)", "1..32", "wht"},
        {"matrix:((F(2) ⊗ I(N/2)) L(N, 2))^(log2 N)", "2..32", "wht"},
    };
    for (size_t k = 0; k < G_N_ELEMENTS(rules); k++)
        PROVED("induction", rules[k][0], "--size", rules[k][1], "--computes", rules[k][2]);
}

Test(all_sizes, each_chain_of_sizes_that_a_rule_takes_is_proved) {
    PROVED(
        "N = 3, 12, 48, ...",
        "matrix:R(n) = if(n <= 4, F(n), (F(4) ⊗ I(n/4)) T(n, n/4) (I(4) ⊗ R(n/4)) L(n, 4)); R(N)",
        "--size", "2..64", "--computes", "dft");
}

Test(all_sizes, a_matrix_that_is_used_twice_on_the_same_data_is_counted_once) {
    PROVED("cost prover", "matrix:R(n) = if(n = 1, 1, [[R(n/2), R(n/2)], [R(n/2), -R(n/2)]]); R(N)",
           "--problem", "wht", "--size", "1..32", "--count", "add = N lg N");
}

/* A level of radix 4 has 3N/4 twiddles of 4 multiplications, and halves twice. */
Test(all_sizes, a_rule_may_depend_on_the_parity_of_its_levels) {
    static const char rule[] =
        "matrix:S(n, r) = (F(r) ⊗ I(n/r)) T(n, n/r) (I(r) ⊗ R(n/r)) L(n, r); "
        "R(n) = if(n = 1, I(1), S(n, if(odd(log2 n), 2, 4))); R(N)";
    PROVED("induction on the rule", rule, "--size", "2..64", "--computes", "dft");
    PROVED("cost prover", rule, "--size", "2..1024", "--leading", "mul ~ 3/2 N lg N");
}

Test(all_sizes, the_stages_of_a_loop_are_summed) {
    PROVED("cost prover",
           ("matrix:prod(v = 1..log2 N, I(2^(v - 1)) ⊗ ((F(2) ⊗ I(N/2^v)) T(N/2^(v - 1), N/2^v))) "
            "gather(list(k = 0..N - 1, bitrev(k, log2 N)))"),
           "--size", "4..64", "--count", "mul = 2 N lg N - 7 N + 12");
}

Test(all_sizes, published_leading_constants_are_proved) {
    assert_all_proved("examples/papers/alman-rao/claims.yaml", "wht constant total");
    assert_all_proved("examples/papers/strassen/claims.yaml", "recursion winograd-recursion");
    assert_all_proved("examples/papers/karatsuba/claims.yaml", "total");
    PROVED("induction", source_path("examples/papers/strassen/strassen.matrix"), "--size", "1..4",
           "--computes", "matmul");
}

Test(all_sizes, a_limit_that_the_derived_counts_lack_is_only_extrapolated) {
    CONFIRMED("the derived counts do not have this limit",
              RADIX_2("T(n, n/2) if(n > 2^30, 3 I(n) (I(n) / 3), I(n))"), "--size", "4..64",
              "--leading", "mul ~ 2 N lg N");
}

Test(all_sizes, counts_are_not_proved_under_a_convention_that_the_prover_lacks) {
    const char *file = source_path("examples/matrices/split-radix.matrix");
    CONFIRMED("does not know", file, "--size", "2..64", "--dead", "free", "--count", YAVNE);
    CONFIRMED("does not know", file, "--size", "2..64", "--free", "zeros", "--count", "add > 0");
    CONFIRMED("real data meets a complex constant", file, "--problem", "rdft", "--size", "2..64",
              "--count", "add > 0");
}

Test(all_sizes, one_size_or_an_open_range_of_subjects_is_not_proved) {
    CONFIRMED("oracles", RADIX_2("T(n, n/2)"), "--size", "16", "--computes", "dft");
    CONFIRMED("only in the cases of `for`", RADIX_2("T(n, n/2)^(1 + 0 * $s)"), "--for", "s=1..2",
              "--size", "2..8", "--computes", "dft");
}
