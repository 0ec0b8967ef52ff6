/* `flopcheck separate`, on the corollaries of Jiang's theorem. */
#include "tests/support/cli.h"

static void assert_separable(const json_t *rows, size_t row, bool separable) {
    cr_assert_eq(row_field(rows, row, "separable"), json_boolean(separable));
}

Test(separate, hadamard_separates_into_two_of_its_kind) {
    const json_t *rows = FLOPCHECK_JSON(0, "separate", "hadamard", "--shape", "4x2,8x8");
    assert_separable(rows, 1, true);
    cr_assert_str_eq(row_text(rows, 0, "factors"), "P = [[1, 1], [1, -1]]; Q = [[1, 1, 1, 1], [1, "
                                                   "-1, 1, -1], [1, 1, -1, -1], [1, -1, -1, 1]]");
}

Test(separate, p_is_the_transpose_of_the_left_factor_and_q_takes_the_scale) {
    const json_t *rows =
        FLOPCHECK_JSON(0, "separate", "matrix:[[0, 2], [4, 6]] ⊗ [[0, i, 0], [1, 0, 0], [0, 0, 5]]",
                       "--shape", "3x2");
    cr_assert_str_eq(row_text(rows, 0, "factors"),
                     "P = [[0, 2], [1, 3]]; Q = [[0, 2 i, 0], [2, 0, 0], [0, 0, 10]]");
    cr_assert_str_eq(
        json_string_value(json_array_get(json_array_get(row_field(rows, 0, "P"), 0), 1)), "2");
}

Test(separate, the_dft_is_ruled_out_by_four_entries) {
    const json_t *rows = FLOPCHECK_JSON(1, "separate", "split-radix", "--shape", "2x2,1x4");
    assert_separable(rows, 0, false);
    assert_separable(rows, 1, true);
    cr_assert_str_eq(row_text(rows, 0, "obstacle"),
                     "R[0, 0] R[1, 2] = (1)(-1) differs from R[1, 0] R[0, 2] = (1)(1)");
    const json_t *entries = row_field(rows, 0, "entries");
    cr_assert_eq(row_integer(entries, 1, "column"), 2);
    cr_assert_str_eq(row_text(entries, 1, "value"), "-1");
}

Test(separate, number_theoretic_and_polynomial_transforms_do_not_separate) {
    assert_separable(
        FLOPCHECK_JSON(1, "separate", "matrix:powers(8, 2)", "--shape", "2x4", "--modulus", "17"),
        0, false);
    assert_separable(FLOPCHECK_JSON(1, "separate", "matrix:powers(8, w(8)^3)", "--shape", "4x2"), 0,
                     false);
}

Test(separate, the_modulus_can_change_the_answer) {
    const char *file = scratch_file("r.csv", "2,0,0,0\n0,1,0,0\n0,0,1,0\n0,0,0,3\n");
    FLOPCHECK_JSON(1, "separate", file, "--shape", "2x2");
    const json_t *rows = FLOPCHECK_JSON(0, "separate", file, "--shape", "2x2", "--modulus", "5");
    cr_assert_str_eq(row_text(rows, 0, "factors"), "P = [[1, 0], [0, 3]]; Q = [[2, 0], [0, 1]]");
}

Test(separate, the_zero_matrix_separates) {
    assert_contains(FLOPCHECK("separate", "matrix:zeros(4, 4)", "--shape", "2x2")->out,
                    "is separable");
}

Test(separate, bad_input_is_refused) {
    assert_refused(FLOPCHECK("separate", "hadamard"), "--shape");
    assert_refused(FLOPCHECK("separate", "hadamard", "--shape", "8"), "no shape");
    assert_refused(FLOPCHECK("separate", "hadamard", "--shape", "0x2"), "no shape");
    assert_refused(FLOPCHECK("separate", "hadamard", "--shape", "2x3"), "not supported");
    assert_refused(FLOPCHECK("separate", "hadamard", "--shape", "64x64"), "at most 1024");
    assert_refused(FLOPCHECK("separate", "hadamard", "--shape", "2x2", "--modulus", "4"), "prime");
    assert_refused(FLOPCHECK("separate", "direct", "--shape", "2x2", "--modulus", "5"),
                   "no residue");
    assert_refused(FLOPCHECK("separate", "row-column", "--shape", "2x2"), "1-D");
}

Test(separate, every_shape_that_is_given_is_tried) {
    const json_t *rows =
        FLOPCHECK_JSON(0, "separate", "hadamard", "--size=2x4", "--size=4x2", "--shape=2x2,4x4");
    cr_assert_eq(json_array_size(rows), 4);
}
