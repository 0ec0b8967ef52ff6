/* The 1-D DFTs. Counts are from Burrus, Fast Fourier Transforms, and Johnson and Frigo 2007. */
#include "impl/api/simd.h"
#include "tests/support/algorithms.h"

static const char *const algorithms[] = {"direct",
                                         "radix-2",
                                         "radix-3",
                                         "radix-4",
                                         "split-radix",
                                         "modified-split-radix",
                                         "cooley-tukey",
                                         "cooley-tukey-vector",
                                         "stockham",
                                         "constant-geometry",
                                         "good",
                                         "rader",
                                         "bluestein",
                                         "real-split-radix",
                                         "stockham:schedule=four-step",
                                         NULL};

Test(slow_dft, every_algorithm_is_exact_at_every_size_to_512) {
    for (const char *const *name = algorithms; *name; name++)
        assert_verified(*name, "1..512");
}

Test(slow_dft, bluestein_is_exact_where_the_square_of_an_index_passes_31_bits) {
    assert_verified("bluestein", "46500,65537");
}

Test(dft, every_algorithm_is_exact_at_small_sizes_with_either_sign) {
    for (const char *const *name = algorithms; *name; name++) {
        g_autofree char *inverse = g_strconcat(*name, ":sign=+1", NULL);
        assert_verified(*name, "1..9,79..81,127..128");
        assert_verified(inverse, "3..5,79..81,127..128");
    }
}

Test(dft, every_convention_computes_the_same_transform) {
    const char *const names[] = {"split-radix", "modified-split-radix", "stockham", "good"};
    const char *const conventions[] = {"cmul=3m3a", "special=axes", "free=pow2",
                                       "special=none:free=none"};
    for (size_t n = 0; n < G_N_ELEMENTS(names); n++)
        for (size_t c = 0; c < G_N_ELEMENTS(conventions); c++) {
            g_autofree char *subject = g_strconcat(names[n], ":", conventions[c], NULL);
            assert_verified(subject, "7..9,126..128");
        }
}

Test(dft, any_factor_list_gives_the_transform) {
    assert_verified("cooley-tukey:factors=2x3x4", "24");
    assert_verified("cooley-tukey-vector:factors=6x5x4", "120");
    assert_verified("stockham:factors=3x3x4x4x2x7", "2016");
    assert_verified("stockham:factors=5x4:butterfly=direct", "20");
    assert_verified("good:factors=16x9x5x7", "5040");
}

Test(dft, counts_are_the_published_ones) {
    assert_costs("radix-2", "1024", 13324, 27652);
    assert_costs("radix-4", "1024", 10248, 25944);
    assert_costs("split-radix", "1024", 9336, 25488);
    assert_costs("modified-split-radix", "1024", 8480, 25488);
    assert_costs("real-split-radix", "64", 124, 394);
    assert_costs("good:nine=84", "1008", 5804, 29100);
}

Test(dft, each_convention_changes_the_count_as_defined) {
    assert_costs("radix-2:free=none:special=none", "64", 2L * 64 * 6, 3L * 64 * 6);
    assert_costs("split-radix:cmul=3m3a", "64", 64L * 6 - 3L * 64 + 4, 964);
    /* Burrus's three-butterfly radix-2, which has no cheap eighth roots. */
    assert_costs("radix-2:special=axes", "8", 8, 52);
    assert_costs("radix-2:unit=complex", "8", 2, 24);
}

/* Stockham holds two stages in registers where it can, and that must change no operation. */
Test(dft, stockham_costs_what_cooley_tukey_does) {
    const char *const conventions[][2] = {{"--free", "units"},
                                          {"--free", "none"},
                                          {"--cmul", "3m3a"},
                                          {"--special", "none"},
                                          {"--unit", "complex"}};
    for (size_t c = 0; c < G_N_ELEMENTS(conventions); c++) {
        const json_t *rows = FLOPCHECK_JSON(0, "count", "cooley-tukey", "stockham", "--size",
                                            "96,243,512,720", conventions[c][0], conventions[c][1]);
        for (size_t i = 0; i < 4; i++) {
            cr_assert_eq(row_integer(rows, i, "add"), row_integer(rows, i + 4, "add"));
            cr_assert_eq(row_integer(rows, i, "mul"), row_integer(rows, i + 4, "mul"));
        }
    }
}

/* Sixteen transforms of 8 points at 4/52 each, and 64 twiddles at 4/2. */
Test(dft, the_four_step_schedule_pays_for_every_twiddle_of_its_split) {
    assert_costs("stockham:schedule=four-step", "64", 16L * 4 + 64L * 4, 16L * 52 + 64L * 2);
}

Test(dft, every_vector_path_agrees_with_mpfr_with_full_and_partial_lanes) {
    g_auto(GStrv) names = g_strsplit(SIMD_NAMES, "|", 0);
    for (enum simd simd = SIMD_OFF; simd <= SIMD_AVX512; simd++) {
        if (!simd_available(simd))
            continue;
        g_autofree char *plane = g_strconcat("row-column:simd=", names[simd], NULL);
        g_autofree char *inverse = g_strconcat(plane, ":sign=+1:inner=bluestein", NULL);
        g_autofree char *line = g_strconcat("stockham:schedule=four-step:simd=", names[simd], NULL);
        assert_verified(plane, "1x1,1x3,3x1,27x27,17x32,32x17,64x64");
        assert_verified(inverse, "19x21");
        assert_verified(line, "1,7,120,243,1024,2048");
    }
}
