#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/fit.h"
#include "tests/support/cli.h"
#include "tests/support/formulas.h"

/* `sizes` is a list, and `counts` a formula in N. */
static GArray *points_of(const char *sizes, const char *counts) {
    struct error error;
    g_autoptr(formula_t) list = parsed(sizes), formula = parsed(counts);
    g_autoptr(value_t) all = formula_evaluate(list, NULL, &error);
    g_autoptr(scope_t) scope = scope_new(NULL);
    GArray *points = g_array_new(FALSE, FALSE, sizeof(struct fit_point));
    for (size_t i = 0; i < all->items->len; i++) {
        long count;
        scope_set(scope, "N", value_ref(value_item(all, i)));
        cr_assert(formula_evaluate_long(&count, formula, scope, &error), "%s", error.message);
        const struct fit_point point = {(uint64_t)value_item(all, i)->integer, (uint64_t)count};
        g_array_prepend_val(points, point);
    }
    return points;
}

static void assert_fit(const char *sizes, const char *counts, const char *expected) {
    g_autoptr(GArray) points = points_of(sizes, counts);
    struct fit fit;
    fit_counts(&fit, &g_array_index(points, struct fit_point, 0), points->len);
    g_autofree char *text = fit_text(&fit);
    cr_expect(g_str_has_prefix(text, expected), "found %s, expected %s", text, expected);
    cr_expect(!fit.formula || fit.checked >= 2);
    fit_clear(&fit);
}

Test(fit, finds_the_base_and_where_the_form_starts) {
    assert_fit("list(k = 0..8, 2^k)", "if(N = 1, 0, 4 N log2 N - 6 N + 8)",
               "4 N log2 N - 6 N + 8 for N = 2, 4, 8, ...");
    assert_fit("list(k = 1..6, 3^k)", "(2 log3 N - 1/4) N^2 + 4 N - 79/4",
               "2 N^2 log3 N - 1/4 N^2 + 4 N - 79/4 for N = 3, 9, 27, ...");
    assert_fit("list(k = 1..6, 3 * 2^k)", "N log2(N/3)", "N log2(N/3) for N = 6, 12, 24, ...");
    assert_fit("[2, 4, 8]", "0", "0 for N = 2, 4, 8, ...");
}

Test(fit, copes_with_sizes_that_are_not_one_chain) {
    assert_fit("1..12", "4 N^2 - 2 N", "4 N^2 - 2 N for N = 1, 2, 3, ...");
    assert_fit("[3, 5, 7, 11, 13]", "N - 1", "N - 1 at the 5 sizes used, from N = 3 to 13");
    assert_fit("2..64", "N valuation(2, N)", "N log2 N for N = 2, 4, 8, ...");
}

Test(fit, says_when_there_is_none) {
    assert_fit("[2, 4]", "N", "no closed form: a fit needs at least 3 sizes");
    assert_fit("[4, 8, 16, 32]", "4 N log2 N - 6 N + 8", "no closed form");
    assert_fit("list(k = 1..12, 2^k)", "3^(log2 N) + 5^(log2 N)", "no closed form");
    assert_fit("list(k = 1..12, 2^k)", "N log2 N + if(N = 4096, 1, 0)", "no closed form");
}

Test(fit, finds_a_period_in_log_n_and_takes_no_part_of_one_for_the_whole) {
    assert_fit("list(k = 1..12, 2^k)", "3 N floor(log2(N)/3)",
               "N log2 N + if(mod(log2 N, 3) = 0, 0, if(mod(log2 N, 3) = 1, -N, -2 N)) for N = 2,");
    assert_fit("list(k = 1..14, 2^k)", "N floor(log2(N)/4) + 5",
               "1/4 N log2 N + 5 + if(mod(log2 N, 4)");
    assert_fit("list(k = 1..15, 2^k)", "N floor(log2(N)/8 + 1/2)", "no closed form");
}

Test(fit, zeros_at_the_smallest_sizes_check_nothing) {
    assert_fit("[1, 2, 4, 8]", "if(N = 8, 32, 0)", "no closed form");
}

Test(fit, random_counts_have_no_form) {
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    for (size_t i = 0; i < 100; i++) {
        struct fit_point points[8];
        for (size_t k = 0; k < G_N_ELEMENTS(points); k++)
            points[k] =
                (struct fit_point){8U << k, (uint64_t)g_rand_int_range(random, 100 << k, 200 << k)};
        struct fit fit;
        fit_counts(&fit, points, 4 + i % 5);
        assert_formula(fit.formula, NULL);
        fit_clear(&fit);
    }
}

Test(fit, completes_a_recurrence) {
    struct error error;
    struct fit fit;
    g_autoptr(GArray) points = points_of("list(k = 1..8, 2^k)", "3^(log2 N) + N");
    g_autoptr(formula_t) shape = parsed("M(N) = 3 M(N/2)"), bases = NULL;
    cr_assert(fit_recurrence(&fit, &bases, shape, &g_array_index(points, struct fit_point, 0),
                             points->len, NULL, &error));
    assert_formula(fit.formula, "M(N) = 3 M(N/2) - 1/2 N");
    assert_formula(bases, "M(2) = 5");
    fit_clear(&fit);
}

/* Johnson and Frigo 2007, eq. (1), with its terms in order of growth. */
Test(fit, the_command_finds_the_published_count_of_modified_split_radix) {
    const json_t *rows = FLOPCHECK_JSON(0, "fit", "modified-split-radix", "--size", "2..1024");
    cr_expect_str_eq(
        row_text(rows, 2, "formula"),
        "34/9 N log2 N - 124/27 N - 2 log2 N - 2/9 (-1)^(log2 N) log2 N + 8 + 16/27 (-1)^(log2 N)");
    cr_expect_eq(row_integer(rows, 2, "from"), 2);
    cr_expect_eq(row_integer(rows, 2, "checked"), 4);
}

Test(fit, the_command_chooses_sizes_in_the_subjects_base) {
    assert_contains(row_text(FLOPCHECK_JSON(0, "fit", "radix-3"), 0, "formula"), "N log3 N");
}

Test(fit, the_command_reports_no_form_and_bad_input) {
    cr_expect(json_is_null(
        row_field(FLOPCHECK_JSON(1, "fit", "split-radix", "--size", "8..32"), 0, "formula")));
    assert_refused(FLOPCHECK("fit", "row-column", "--size", "4x8"), "side of a square");
    assert_refused(FLOPCHECK("fit", "radix-2", "--base", "3"), "powers of 2");
    assert_refused(FLOPCHECK("fit", "radix-2", "--size", "2..64", "--recurrence", "M(N) = N"),
                   "no earlier term");
}
