#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/print.h"
#include "tests/support/cli.h"
#include "tests/support/formulas.h"

static struct value *at_size(const struct formula *formula, long n, struct error *error) {
    g_autoptr(scope_t) scope = scope_new(NULL);
    scope_set_integer(scope, "N", n);
    scope_set_integer(scope, "k", 3);
    return formula_evaluate(formula, scope, error);
}

Test(formula_reading, every_spelling_means_the_plain_form) {
    static const char *const spellings[][2] = {
        {"4N log2 N", "4 N log2 N"},
        {"4*N*log2(N)", "4 N log2 N"},
        {"4NlgN", "4 N log2 N"},
        {"4·N×log₂N − 6N – 8", "4 N log2 N - 6 N - 8"},
        {"N² ≤ N**3", "N^2 <= N^3"},
        {"¾ N", "3/4 N"},
        {"0.75 N", "0.75 N"},
        {"$\\frac{34}{9} N \\log_2 N$", "34/9 N log2 N"},
        {"\\mathrm{mul} \\le 2 \\cdot N\\left(\\log_{2}N-1\\right)", "mul <= 2 N (log2 N - 1)"},
        {"\\lfloor N/3 \\rfloor + ⌈N/3⌉", "floor(N/3) + ceil(N/3)"},
        {"(−1)ᵏ + (-1)^{k}", "(-1)^k + (-1)^k"},
        {"2^{\\sigma-1} + σ", "2^(sigma - 1) + sigma"},
        {"N \\log_2^2 N", "N (log2 N)^2"},
        {"𝜎 + 2𝜋 𝑁 + \\vartheta + ϕ", "sigma + 2 pi N + theta + phi"},
        {"√3/2 + √2k + \\sqrt5/4", "sqrt(3)/2 + sqrt(2) k + sqrt(5)/4"},
        {"2\\jmath + \\imath", "2 sqrt(-1) + sqrt(-1)"},
        {"2·3^k + 2·3·5 + 1 · 5", "2 * 3^k + 2 * 3 * 5 + 1 * 5"},
        {"\\frac12 \\begin{bmatrix} 1 & -k \\\\ & k + 1 \\\\ \\end{bmatrix}",
         "1/2 [[1, -k], [0, k + 1]]"},
        {"\\left[\\begin{array}{cc} 1 & 2 \\\\ 3 & 4 \\end{array}\\right]", "[[1, 2], [3, 4]]"},
        {"[1 1; 1 -1]", "[[1, 1], [1, -1]]"},
        {"[1 -1/2 k; k - 1 (2 k) 0]", "[[1, -1/2, k], [k - 1, 2 k, 0]]"},
        {"[1 -1] [3 - 1, 2]", "[[1, -1]] [3 - 1, 2]"},
        {"2^3·5 + 1\\cdot2\\cdot3 + 1 \\cdot 5", "2^3 * 5 + 1 * 2 * 3 + 1 * 5"},
        {"\\left\\{ \\begin{array}{ll} 1 & k > 1 \\\\ 0 & \\text{else} \\end{array} \\right.",
         "if(k > 1, 1, 0)"},
        {"[2 k; 3 n]", "[[2 k], [3 n]]"},
        {"\\begin{cases} 1, & \\text{if } k = 0, 2, \\\\ 2 & \\text{if $k$ is odd} \\\\ "
         "N & \\text{otherwise}. \\end{cases}",
         "if(k in [0, 2], 1, if(odd(k), 2, N))"},
        {"\\begin{cases} 1 & k < 2 \\end{cases}", "if(k < 2, 1, no_case)"},
        {"\\sum_{k=1}^{n} k^2", "sum(k = 1..n, k^2)"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(spellings); i++) {
        g_autoptr(formula_t) formula = parsed(spellings[i][0]);
        assert_formula(formula, spellings[i][1]);
    }
}

Test(formula_reading, values_are_exact) {
    static const char *const values[][2] = {
        {"4 N log2 N - 6 N + 8", "1160"},
        {"3/5 N", "192/5"},
        {"-2^2", "-4"},
        {"2^3^2", "512"},
        {"2^-k", "1/8"},
        {"N/2/4", "8"},
        {"0.1 + 0.2 = 0.3", "true"},
        {"N^(log2 3)", "729"},
        {"log8 N + sqrt N", "10"},
        {"floor(-7/2)", "-4"},
        {"mod(-7, 3)", "2"},
        {"3 < log3 N < 4", "true"},
        {"sum(n = 1..N, n)", "2080"},
        {"log2 N - 1", "5"},
        {"17^(2^100) mod 3329", "1"},
        {"128^-1 mod 3329 = powmod(128, 3327, 3329)", "true"},
        {"mod(2^-1, 1) + mod((1/2)^2, 3)", "3/4"},
        {"[bitrev(6, 7), digitrev(5, 3, 3), popcount(N - 1)]", "[48, 21, 6]"},
        {"[N >> k, 3 << k, (-7) >> 1]", "[8, 24, -4]"},
        {"[5 ⊕ 3 xor 1, bitand(12, 10), bitor(12, 10), bitand(-1, 7)]", "[7, 8, 14, 7]"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++) {
        struct error error;
        g_autoptr(formula_t) formula = parsed(values[i][0]);
        g_autoptr(value_t) value = at_size(formula, 64, &error);
        assert_value(value, values[i][1]);
    }
}

static void assert_fails(const char *text, const char *part) {
    struct error error = {""};
    g_autoptr(formula_t) formula = formula_parse(text, NULL, &error);
    g_autoptr(scope_t) scope = scope_new(NULL);
    scope_set_integer(scope, "N", 64);
    scope_set_integer(scope, "mul", 1);
    scope_limit_steps(scope, 100000);
    g_autoptr(value_t) value = formula ? formula_evaluate(formula, scope, &error) : NULL;
    cr_assert_null(value, "%.80s was accepted", text);
    assert_contains(error.message, part);
}

Test(formula_reading, what_is_ambiguous_shows_its_readings) {
    assert_fails("1/2N", "1/2 N (with the space) or 1/(2 N)");
    assert_fails("N log N", "log2 N, log3 N, log10 N or ln N");
    assert_fails("log2 N/2", "log2(N/2) or log2(N)/2");
    assert_fails("2^2N", "2^(2 N) or 2^2 * N");
    assert_fails("1 024", "two numbers stand side by side");
    assert_fails("0,75 N", "with no comma");
}

Test(formula_reading, a_remainder_binds_as_a_product_and_leaves_a_doubt) {
    static const char *const readings[][2] = {
        {"-N mod 3", "mod(-N, 3) or -mod(N, 3)"},
        {"1 + N mod 3", "mod(1 + N, 3) or 1 + mod(N, 3)"},
        {"5 N mod N - 1", "mod(5 N, N - 1) or mod(5 N, N) - 1"},
        {"5 mod N/2", "mod(5, N/2) or mod(5, N)/2"},
        {"\\sum_{k=1}^{3} k \\bmod 2", "mod(sum(k = 1..3, k), 2) or sum(k = 1..3, mod(k, 2))"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(readings); i++) {
        g_autoptr(GPtrArray) doubts = g_ptr_array_new_with_free_func(g_free);
        g_autoptr(formula_t) formula = formula_parse(
            readings[i][0], &(struct formula_syntax){.doubts = doubts}, &(struct error){{0}});
        assert_formula(formula, strstr(readings[i][1], " or ") + strlen(" or "));
        cr_assert_eq(doubts->len, 1);
        assert_contains(doubts->pdata[0], readings[i][1]);
    }
}

Test(formula_reading, a_claim_with_a_doubt_is_refused_only_where_it_fails) {
    cr_assert_eq(FLOPCHECK("check", "--for", "k=0..7", "--statement", "k mod 2 + 1 <= 2")->status,
                 0);
    assert_refused(FLOPCHECK("check", "--for", "k=0..7", "--statement", "k + 1 mod 2 < 2"),
                   "mod(k + 1, 2) or k + mod(1, 2)");
    cr_assert_eq(FLOPCHECK("check", "--statement", "2·3 = 6")->status, 0);
    assert_refused(FLOPCHECK("check", "--statement", "2·5 = 5/2"), "decimal point");
}

Test(formula_reading, rows_and_entries_of_a_table_must_give_one_answer) {
    assert_fails("distinct(list(u = 0..2, list(v = 1..2, mod(u v, 3))))",
                 "its rows and its entries");
    assert_fails("len(set(list(u = 0..1, list(v = 0..1, u + v)))) = 2", "its rows and its entries");
    assert_refused(
        FLOPCHECK("check", "--statement", "len(set(list(u = 0..1, list(v = 0..1, u + v)))) = 3"),
        "its rows and its entries");
    cr_assert_eq(
        FLOPCHECK("check", "--statement", "distinct(list(u = 0..1, list(v = 0..1, v)))")->status,
        1);
    cr_assert_eq(
        FLOPCHECK("check", "--statement", "set(list(u = 0..1, list(v = 0..1, u + v))) = 0..2")
            ->status,
        0);
}

Test(formula_reading, a_circled_plus_of_matrices_is_their_direct_sum) {
    cr_assert_eq(FLOPCHECK("check", "--identity", "1 ⊕ 1 \\oplus F(2) = diag(I(2), F(2))")->status,
                 0);
    cr_assert_eq(
        FLOPCHECK("check", "--identity", "I(1) ⊕ I(1) = I(2) and (5 ⊕ 3) I(1) = 6")->status, 0);
    cr_assert_eq(FLOPCHECK("check", "--identity", "F(2) ⊕ I(2) = diag(I(2), F(2))")->status, 1);
    assert_fails("N ⊗ N ⊕ N", "ambiguous");
}

Test(formula_reading, a_congruence_or_a_shift_must_say_what_it_is_of) {
    assert_fails("N + 3 = N mod 3", "if it is a congruence");
    assert_fails("1 << 3 - 1", "shl(1, 3 - 1) or shl(1, 3) - 1");
    assert_fails("N xor N >> 1", "put brackets");
    assert_fails("bitrev(N, 6)", "at most 6 digits");
}

Test(formula_reading, what_a_page_adds_is_no_part_of_the_formula) {
    static const char *const pasted[][2] = {
        {"mul = 6N + 8 (7)", "mul = 6 N + 8"},
        {"mul = N lg N (12a).", "mul = N log2 N"},
        {"mul = N (N - 1), (3.2)", "mul = N (N - 1)"},
        {"mul = N \\qquad (2-14)", "mul = N"},
        {"mul = N \\eqno(A.1)", "mul = N"},
        {"(7) mul = N", "mul = N"},
        {"mul = N \\log_2 (8)", "mul = N log2(8)"},
        {"mul = N (N - 1) \\qquad (2)", "mul = N (N - 1)"},
        {"mul = N^{2} (2)", "mul = N^2"},
        {"add = 2N (1)\nmul = 3 (N - 1) (2)", "add = 2 N and mul = 3 (N - 1)"},
        {"mul = N \\cite{a}", "mul = N"},
        {"mul = 3 (2k)", "mul = 3 (2 k)"},
        {"mul = N (0.75)", "mul = N * 0.75"},
        {"\\begin{align*} mul &= 4N \\nonumber \\\\[2pt] &\\quad {}- 6 \\label{eq:{a}} "
         "\\end{align*}",
         "mul = 4 N - 6"},
        {"mul & = & 4N + \\\\ + 6 \\tag*{7}", "mul = 4 N + 6"},
        {"mul = 4N\nlog2 N (3)\n- 6", "mul = 4 N log2 N - 6"},
        {"mul &= 2N \\\\ &\\le N^2", "mul = 2 N and 2 N <= N^2"},
        {"add = 2N \\\\ mul = 3N", "add = 2 N and mul = 3 N"},
        {"add = 2N (1)\nmul = 3N (2)", "add = 2 N and mul = 3 N"},
        {"add = 2N, \\quad mul = N, \\quad N \\ge 4", "N >= 4 implies add = 2 N and mul = N"},
        {"mul = {N + 1 \\over 2}", "mul = (N + 1)/2"},
        {"mul = 2N[lg N - 3] + [N + 1]^2", "mul = 2 N (log2 N - 3) + (N + 1)^2"},
        {"concat([k + 1], p[k - 1]) = [2 k]", "concat([k + 1], p[k - 1]) = [2 k]"},
    };
    struct formula_syntax syntax = test_syntax;
    syntax.ranging = (const char *const[]){"N", NULL};
    for (size_t i = 0; i < G_N_ELEMENTS(pasted); i++) {
        struct error error;
        g_autoptr(formula_t) formula = formula_parse(pasted[i][0], &syntax, &error);
        cr_assert(formula, "%s: %s", pasted[i][0], error.message);
        assert_formula(formula, pasted[i][1]);
    }
}

Test(formula_reading, what_a_page_may_have_changed_is_refused) {
    assert_fails("4N 2 − 2N", "^2 if it is an exponent");
    assert_fails("(N − 1)2", "^2 if it is an exponent");
    assert_fails("4N2", "N^2?");
    assert_fails("N log22 N", "(log2 N)^2");
    assert_fails("6N + 8(7)", "equation number");
    assert_fails("N (1.5)", "equation number");
    assert_fails("4N (7) - 6", "equation number");
    assert_fails("4N - \\\\ - 6", "one minus, or a plus");
    assert_fails("4N -- 6", "dash");
    assert_fails("3 [N/2]", "(N/2) or floor(N/2)");
    assert_fails("N \\left[\\log_3 N\\right]", "floor(log3 N)");
    assert_fails("mul / N log2 N", "(mul/N) log2 N or mul / (N log2 N)");
    assert_fails("N & 3", "found '&'");
    assert_fails("(N lg N) (2)", "* (2) if it is a factor");
    assert_fails("\\frac{N}{2} (3)", "* (3) if it is a factor");
    assert_fails("N lg N [12]", "citation");
    assert_fails("N lg N [3-5].", "citation");
    assert_fails("1·5 N", "write 1.5 if");
    assert_fails("N^1·5", "write 1.5 if");
    assert_fails("1·5·N", "write 1.5 if");
    assert_fails("0\\cdot5 N", "write 0.5 if");
    assert_fails("N <= 2·25 N", "write 2.25 if");
    assert_fails("√2/N", "sqrt(2/N) or sqrt(2)/N");
    assert_fails("\\begin{cases} 1 \\end{cases}", "a condition");
    assert_fails("\\begin{cases} 1 & N < 2 \\end{cases}", "none of the cases applies");
    assert_fails("\\begin{vmatrix} 1 \\end{vmatrix}", "not understood");
}

Test(formula_reading, a_base_for_log_can_be_set) {
    struct error error;
    g_autoptr(formula_t) formula =
        formula_parse("N log N", &(struct formula_syntax){.log_base = "3"}, &error);
    assert_formula(formula, "N log3 N");
}

Test(formula_reading, mistakes_name_their_cause) {
    assert_fails("mull + 1", "did you mean 'mul'");
    assert_fails("\\frak{1}{2}", "did you mean \\frac");
    assert_fails("N * mod", "mod needs its arguments");
    assert_fails("4 (N + 1", "column 9");
    assert_fails("N/(N - 64)", "division by zero");
}

Test(formula_reading, limits_refuse_what_would_not_end) {
    g_autofree char *brackets = g_strnfill(5000, '('), *digits = g_strnfill(5000, '9'),
                    *spaces = g_strnfill(70000, ' ');
    assert_fails("9^9^9^9", "bits");
    assert_fails("1e999999999", "digits");
    assert_fails("sum(k = 1..10^18, k)", "steps");
    assert_fails(brackets, "nested");
    assert_fails(digits, "digits");
    assert_fails(spaces, "longer");
}

Test(formula_reading, typesets_for_print_and_the_web) {
    g_autoptr(formula_t) formula = parsed("mul < 34/9 N^2 log2 N");
    g_autofree char *latex = formula_latex(formula), *mathml = formula_mathml(formula);
    cr_expect_str_eq(latex, "\\mathrm{mul} < \\frac{34}{9}\\,N^{2}\\,\\log_{2} N");
    assert_contains(mathml,
                    "<mo>&lt;</mo><mfrac><mrow><mn>34</mn></mrow><mrow><mn>9</mn></mrow></mfrac>");
}

Test(formula_reading, random_formulas_read_back_from_their_echo_and_their_latex) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int i = 0; i < 1000; i++) {
        struct error error;
        g_autofree char *text = random_formula(random, 1 + i % 5);
        g_autoptr(formula_t) formula = parsed(text);
        g_autofree char *echo = formula_text(formula), *latex = formula_latex(formula);
        g_autoptr(formula_t) from_echo = parsed(echo), from_latex = parsed(latex);
        cr_assert(formula_same(formula, from_echo), "%s became %s", text, echo);
        g_autoptr(value_t) a = at_size(formula, 32, &error), b = at_size(from_latex, 32, &error);
        cr_assert(a && b && mpq_equal(a->number, b->number), "%s became %s", text, latex);
    }
}

Test(formula_reading, damaged_formulas_are_refused_or_echoed_faithfully) {
    static const char debris[] = "()[]{}^_\\/*-+,.|'$= 0Nk";
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int i = 0; i < 5000; i++) {
        struct error error = {""};
        g_autofree char *text = random_formula(random, 2);
        text[g_rand_int_range(random, 0, (gint32)strlen(text))] =
            debris[g_rand_int_range(random, 0, sizeof debris - 1)];
        g_autoptr(formula_t) formula = formula_parse(text, &test_syntax, &error);
        if (!formula) {
            assert_contains(error.message, "column ");
            continue;
        }
        g_autofree char *echo = formula_text(formula);
        g_autoptr(formula_t) again = parsed(echo);
        cr_assert(formula_same(formula, again), "%s became %s", text, echo);
    }
}
