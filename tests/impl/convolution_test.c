/* The W transforms and the convolutions. Counts are those of Zhou 1991 where it prints them. */
#include "impl/api/simd.h"
#include "tests/support/algorithms.h"

#include <glib.h>
#include <math.h>
#include <stdlib.h>

/* Under the paper's convention, which the subject's own options override. */
static void assert_counts(const char *subject, const char *size, json_int_t mul, json_int_t add) {
    g_autofree char *priced =
        g_strconcat(subject, strstr(subject, "cmul") ? "" : ":cmul=3m3a", ":free=pow2", NULL);
    assert_costs(priced, size, mul, add);
}

static void assert_prints(const struct process_result *result, const double *expected,
                          size_t count) {
    char *text = result->out;
    for (size_t k = 0; k < count; k++)
        cr_assert_leq(fabs(strtod(text, &text) - expected[k]), 1e-12, "%s", result->out);
    cr_assert_str_eq(text, "\n");
}

Test(convolution, w_transforms_cost_what_result_1_1_says) {
    assert_counts("w1", "1024", 512 * 7 + 2, 512 * 25 + 6);
    assert_counts("w2", "1024", 4608, 13824);
    assert_counts("w3", "1024", 4608, 13824);
}

Test(convolution, w3_gives_the_spectrum_of_the_example) {
    const double spectrum[] = {4 + 2 * M_SQRT2, 4 * M_SQRT2 - 2, 4 - 2 * M_SQRT2, -4 * M_SQRT2 - 2};
    assert_prints(FLOPCHECK("run", "w3", "--size", "4", scratch_file("x", "1 2 3 4\n")), spectrum,
                  4);
}

Test(convolution, every_skew_algorithm_gives_the_result_of_the_example) {
    const char *const subjects[] = {"skew-w", "skew-w:form=five-stage", "skew-w:form=one-product",
                                    "skew-fft", "skew-half-fft"};
    const char *x = scratch_file("x", "1 2 3 4\n");
    for (size_t s = 0; s < sizeof subjects / sizeof *subjects; s++)
        assert_prints(FLOPCHECK("run", subjects[s], "--size", "4", x, "--filter", x),
                      (const double[]){-24, -20, -6, 20}, 4);
}

Test(convolution, a_delayed_impulse_shifts_a_rectangle_cyclically) {
    const char *const subjects[] = {"conv2-fpt:base=1", "conv2-agarwal-cooley", "conv2-fft",
                                    "conv2-real-fft"};
    const char *x = scratch_file("x", "1 2 3 4\n5 6 7 8\n");
    const char *h = scratch_file("h", "0 0 0 0\n0 1 0 0\n");
    for (size_t s = 0; s < sizeof subjects / sizeof *subjects; s++)
        assert_prints(FLOPCHECK("run", subjects[s], "--size", "2x4", x, "--filter", h),
                      (const double[]){8, 5, 6, 7, 4, 1, 2, 3}, 8);
}

Test(convolution, skew_w_costs_what_table_1_says) {
    assert_counts("skew-w", "4", 12, 20);
    assert_counts("skew-w", "1024", 11264, 29696);
}

/* Per point, Figure 2 has 2 additions in (6), a product of 3 and 3, and 1 addition in T. */
Test(convolution, five_stages_cost_two_w_transforms_and_a_product_at_each_point) {
    assert_counts("skew-w:form=five-stage", "64", 2 * 160 + 3 * 64, 2 * 480 + 6 * 64);
}

Test(convolution, skew_baselines_have_their_closed_forms) {
    assert_counts("skew-fft:cmul=4m2a:special=axes", "1024", 36872, 58374);
    assert_counts("skew-half-fft", "1024", 10752, 29184);
    assert_counts("skew-half-fft:fft=radix-2:cmul=4m2a:special=axes", "1024", 18440, 27652);
}

Test(convolution, polynomial_transforms_follow_the_corrected_recurrences) {
    assert_counts("conv2-agarwal-cooley", "8", 196, 1012);
    assert_counts("conv2-fpt", "8", 196, 1012);
    assert_counts("conv2-fpt", "32", 4804, 23412);
    assert_counts("conv2-fpt:base=1", "8", 130, 750);
}

Test(convolution, a_rectangle_costs_what_its_transpose_does) {
    const json_t *rows = FLOPCHECK_JSON(0, "count", "conv2-fpt", "--size", "16x128,128x16");
    cr_assert_eq(row_integer(rows, 0, "add"), row_integer(rows, 1, "add"));
    cr_assert_eq(row_integer(rows, 0, "mul"), row_integer(rows, 1, "mul"));
}

Test(convolution, baselines_in_two_dimensions_have_their_closed_forms) {
    assert_counts("conv2-fft:cmul=4m2a:special=axes", "32", 21504, 51712);
    assert_counts("conv2-real-fft", "32", 5886, 24322);
}

Test(convolution, skew_w_works_in_place_with_one_tap_to_a_point) {
    const json_t *rows = FLOPCHECK_JSON(0, "count", "skew-w", "skew-fft", "--size", "64");
    cr_assert_eq(row_integer(rows, 0, "work_words"), 0);
    cr_assert_eq(row_integer(rows, 0, "filter_words"), 64);
    cr_assert_eq(row_integer(rows, 1, "work_words"), 128);
    cr_assert_eq(row_integer(rows, 1, "filter_words"), 128);
}

Test(convolution, every_variant_in_one_dimension_is_correct) {
    const char *const subjects[] = {"w1",
                                    "w2:special=none:free=none",
                                    "w3:special=axes:cmul=3m3a",
                                    "rdft-w",
                                    "rdft-w:via=w2:sign=+1",
                                    "rdft-w:via=w3",
                                    "skew-w",
                                    "skew-w:form=five-stage:cmul=3m3a",
                                    "skew-w:form=one-product",
                                    "skew-fft:free=none",
                                    "skew-fft:fft=split-radix:special=none",
                                    "skew-half-fft:cmul=3m3a",
                                    "skew-half-fft:fft=radix-2"};
    for (size_t s = 0; s < sizeof subjects / sizeof *subjects; s++)
        assert_verified(subjects[s], "1..16,512");
}

Test(convolution, every_variant_in_two_dimensions_is_correct) {
    const char *const subjects[] = {"conv2-fpt",
                                    "conv2-fpt:base=4:cmul=3m3a",
                                    "conv2-fpt:base=2",
                                    "conv2-fpt:base=1:free=pow2",
                                    "conv2-agarwal-cooley",
                                    "conv2-fft",
                                    "conv2-real-fft",
                                    "conv2-real-fft:special=none:free=none:cmul=3m3a"};
    for (size_t s = 0; s < sizeof subjects / sizeof *subjects; s++)
        assert_verified(subjects[s], "1,2,4,1x32,32x1,2x16,16x2,16x64,64x16,32");
}

Test(convolution, the_schedules_for_lanes_are_correct_on_every_vector_path) {
    g_auto(GStrv) names = g_strsplit(SIMD_NAMES, "|", 0);
    for (enum simd simd = SIMD_OFF; simd <= SIMD_AVX512; simd++) {
        if (!simd_available(simd))
            continue;
        g_autofree char *skew = g_strconcat("skew-w:schedule=four-step:simd=", names[simd], NULL);
        g_autofree char *fpt = g_strconcat("conv2-fpt:schedule=lanes:simd=", names[simd], NULL);
        assert_verified(skew, "16,32,2048");
        assert_verified(fpt, "8,8x64,64x8,32x16,64");
    }
}

Test(convolution, spreading_conv2_fpt_over_lanes_changes_no_count) {
    assert_counts("conv2-fpt:schedule=lanes", "32", 4804, 23412);
}

Test(convolution, a_schedule_is_refused_where_it_cannot_fill_the_lanes) {
    assert_refused(FLOPCHECK("count", "skew-w:schedule=four-step", "--size", "8"), "from 16");
    assert_refused(FLOPCHECK("count", "conv2-fpt:schedule=lanes", "--size", "4x16"), "from 8");
}

Test(convolution, a_side_that_is_no_power_of_two_is_refused) {
    assert_refused(FLOPCHECK("count", "conv2-fpt", "--size", "8x12"), "powers of 2");
    assert_refused(FLOPCHECK("count", "conv2-agarwal-cooley", "--size", "128"), "up to 64");
}
