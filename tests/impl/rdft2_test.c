/* The real 2-D DFTs. Counts are the values of the recurrences in spec/claims/chernov.yaml. */
#include "tests/support/algorithms.h"
#include "tests/support/cli.h"

#include <math.h>
#include <stdlib.h>

static const json_t *count(const char *subject, const char *size) {
    return FLOPCHECK_JSON(0, "count", subject, "--size", size, "--cmul", "3m3a", "--free", "pow2");
}

static json_int_t multiplications(const char *subject, const char *size) {
    return row_integer(count(subject, size), 0, "mul");
}

static const json_t *check(const char *id, const char *verdict) {
    const json_t *rows =
        FLOPCHECK_JSON(0, "check", source_path("spec/claims/chernov.yaml"), "--id", id);
    cr_assert_str_eq(row_text(rows, 0, "verdict"), verdict, "%s", id);
    return json_object_get(json_array_get(rows, 0), "counterexample");
}

Test(rdft2, every_sigma_is_correct_up_to_a_size_that_uses_it) {
    const char *const subjects[] = {"chess:sigma=2", "chess:sigma=3", "chess:sigma=5",
                                    "chess:sigma=6", "chess:sigma=7", "chess:sigma=8"};
    assert_verified("chess", "1..128");
    for (size_t s = 0; s < sizeof subjects / sizeof *subjects; s++)
        assert_verified(subjects[s], "32,128");
}

Test(rdft2, the_baselines_are_correct) {
    assert_verified("vector-radix", "1..32");
    assert_verified("split-vector-radix", "8,64");
    assert_verified("real-row-column", "1x1,1x8,8x1,2x16,16x4,32x32");
}

Test(rdft2, gamma_codes_are_correct_with_either_product) {
    assert_verified("chess-ternary", "1..81");
    assert_verified("chess-ternary:cmul=3m3a:free=none", "9,27");
    assert_verified("vector-radix:numbers=gamma", "1..27");
}

Test(rdft2, radix_27_is_correct_alone_and_before_radix_3) {
    assert_verified("chess-ternary:radix=27", "1..81");
    assert_verified("chess-ternary:radix=27:cmul=3m3a:free=pow2", "81,243");
}

/* At 81 each of 108 lines saves 84 - 68, and at 243 each of 324 more saves three times that. */
Test(rdft2, radix_27_saves_16_multiplications_in_each_27_point_dft) {
    const char *const sizes[] = {"27", "81", "243"};
    const json_int_t expected[] = {1368, 18864 - 108 * 16, 228816 - 108 * 16 - 324 * 48};
    for (size_t s = 0; s < sizeof sizes / sizeof *sizes; s++) {
        const json_t *rows = count("chess-ternary:radix=27", sizes[s]);
        cr_assert_eq(row_integer(rows, 0, "mul") - row_integer(rows, 0, "conversion_mul"),
                     expected[s]);
    }
}

Test(rdft2, an_impulse_in_the_second_column_turns_clockwise_along_each_row) {
    const char *x = scratch_file("x", "0 1 0 0\n0 0 0 0\n0 0 0 0\n0 0 0 0\n");
    const double row[] = {1, 0, 0, -1, -1, 0, 0, 1};
    char *text = FLOPCHECK("run", "chess", "--size", "4", x)->out;
    for (size_t k = 0; k < 32; k++)
        cr_assert_leq(fabs(strtod(text, &text) - row[k % 8]), 1e-15, "word %zu", k);
    cr_assert_str_eq(text, "\n");
}

Test(rdft2, multiplications_at_256_follow_the_recurrences) {
    cr_assert_eq(multiplications("chess:sigma=2", "256"), 317784);
    cr_assert_eq(multiplications("chess:sigma=3", "256"), 248504);
    cr_assert_eq(multiplications("chess", "256"), 207256);
    cr_assert_eq(multiplications("split-vector-radix", "256"), 215064);
    cr_assert_eq(multiplications("vector-radix", "256"), 345600);
    cr_assert_eq(multiplications("real-row-column", "256"), 256 * 256 * 5 + 4 * 256);
}

Test(rdft2, chess_adds_once_for_each_multiplication_beyond_its_sums) {
    cr_assert_eq(row_integer(count("chess", "256"), 0, "add"), 207256 + 256 * 256 * 15 + 4);
}

Test(rdft2, sigma_6_and_8_beat_the_best_of_the_paper) {
    cr_assert_lt(multiplications("chess:sigma=6", "256"), 207256);
    cr_assert_lt(multiplications("chess:sigma=8", "256"), multiplications("chess:sigma=6", "256"));
}

Test(rdft2, the_conversion_out_of_gamma_codes_is_shown_apart_and_is_in_the_total) {
    const json_t *rows = count("chess-ternary", "81");
    const json_int_t points = 6561;
    cr_assert_eq(row_integer(rows, 0, "conversion_mul"), (points - 1) / 2);
    cr_assert_eq(row_integer(rows, 0, "conversion_add"), points - 1);
    cr_assert_eq(row_integer(rows, 0, "mul"), (23 * points + 9) / 8 + (points - 1) / 2);
}

Test(rdft2, radix_3_counts_a_complex_product_once_in_complex_units) {
    /* At 9x9: 24 twiddles, and four sines in each of ten real and four complex butterflies. */
    const json_t *rows = FLOPCHECK_JSON(0, "count", "vector-radix", "--size", "9", "--unit",
                                        "complex", "--free", "pow2");
    cr_assert_eq(row_integer(rows, 0, "mul"), 24 + 4 * 14);
    cr_assert_eq(multiplications("vector-radix", "9"), 3 * 24 + 4 * 10 + 8 * 4);
}

Test(rdft2, an_unsupported_shape_is_refused_with_the_supported_ones) {
    assert_refused(FLOPCHECK("count", "chess", "--size", "8x16"), "squares of side 2^r");
    assert_refused(FLOPCHECK("count", "chess-ternary", "--size", "8"), "squares of side 3^r");
    assert_refused(FLOPCHECK("count", "vector-radix:numbers=gamma", "--size", "8"), "3^r");
    assert_refused(FLOPCHECK("count", "chess:sigma=9", "--size", "8"), "sigma");
}

Test(rdft2, the_printed_list_for_sigma_3_does_not_tile) {
    cr_assert_eq(
        json_integer_value(json_object_get(check("list-3-as-printed", "refuted"), "claimed")), 1);
    check("list-3", "proved");
}

Test(rdft2, the_printed_domain_for_sigma_3_fails_first_at_8) {
    cr_assert_str_eq(
        json_string_value(json_object_get(check("domain-3-as-printed", "refuted"), "size")), "8");
    check("domain-3", "confirmed");
}

Test(rdft2, the_reduction_needs_the_turned_array_at_each_level) {
    check("reduction-levels-as-printed", "refuted");
    check("reduction", "confirmed");
}
