/* The schedules that `bench` times: exact with one lane, and right to rounding at every width. */
#include "impl/api/simd.h"
#include "tests/support/algorithms.h"

static void assert_right_at_every_width(const char *subject, const char *sizes) {
    g_auto(GStrv) names = g_strsplit(SIMD_NAMES, "|", 0);
    for (enum simd simd = SIMD_OFF; simd <= SIMD_AVX512; simd++) {
        g_autofree char *wide = g_strconcat(subject, ":simd=", names[simd], NULL);
        if (simd_available(simd))
            assert_verified(wide, sizes);
    }
}

static void assert_extra_cost(const char *plain, const char *scheduled, const char *size,
                              json_int_t mul, json_int_t add) {
    const json_t *rows = FLOPCHECK_JSON(0, "count", plain, scheduled, "--size", size);
    cr_assert_eq(row_integer(rows, 1, "mul") - row_integer(rows, 0, "mul"), mul);
    cr_assert_eq(row_integer(rows, 1, "add") - row_integer(rows, 0, "add"), add);
}

Test(lanes, stockham_has_every_module_at_every_end_and_narrow_strips) {
    assert_right_at_every_width("stockham:schedule=modules",
                                "1..12,74,77,96,120,143,162,225,245,343,729,1000,1009,2048");
}

Test(lanes, other_conventions_take_the_general_code) {
    assert_right_at_every_width("stockham:schedule=modules:cmul=3m3a:sign=+1", "72,200");
    assert_right_at_every_width("stockham:schedule=modules:free=none:special=none", "72,200");
}

/* Sixteen modules of 8 points at 4/52 each, and 64 twiddles at 4/2. */
Test(lanes, stockham_pays_for_every_twiddle_of_its_split) {
    assert_costs("stockham:schedule=modules", "64", 16L * 4 + 64L * 4, 16L * 52 + 64L * 2);
}

Test(lanes, good_keeps_its_arithmetic) {
    assert_right_at_every_width("good:schedule=lanes", "1,2,6,17,72,286,400,1008");
    assert_right_at_every_width("good:schedule=lanes:factors=9x5x16:nine=84", "720");
    assert_extra_cost("good", "good:schedule=lanes", "1008", 0, 0);
}

Test(lanes, row_column_takes_any_shape) {
    assert_right_at_every_width("row-column:schedule=modules", "1x1,1x3,3x1,27x27,17x32,40x13");
}

/* The products by W^0 are one to a row. */
Test(lanes, fpt_does_algorithm_1) {
    assert_right_at_every_width("fpt:schedule=lanes", "27,81");
    assert_right_at_every_width("fpt:schedule=lanes:parallel=mimd:butterfly=direct:special=none",
                                "27");
    assert_extra_cost("fpt:parallel=vector", "fpt:parallel=vector:schedule=lanes", "27", 27L * 4,
                      27L * 2);
    assert_refused(FLOPCHECK("count", "fpt:schedule=lanes", "--size=9"), "from 27");
}

Test(lanes, chess_spreads_its_cosets) {
    assert_right_at_every_width("chess:schedule=lanes", "32,64,128");
    assert_right_at_every_width("chess:schedule=lanes:cmul=3m3a:sign=+1", "32");
    assert_refused(FLOPCHECK("count", "chess:schedule=lanes:sigma=3", "--size=32"), "sigma=4");
}

Test(lanes, the_convolutions_take_modules) {
    assert_right_at_every_width("skew-w:schedule=modules", "16,32,2048");
    assert_right_at_every_width("conv2-fpt:schedule=modules", "8,8x64,64x8,32x16,64,16x256");
}
