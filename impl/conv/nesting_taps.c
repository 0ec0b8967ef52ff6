/* The filter's side of nesting.c, in the order in which the taps are used. */
#include "impl/conv/nesting.h"
#include "impl/conv/parts.h"

size_t toeplitz_tap_count(size_t n) {
    return n == 1 ? 1 : 3 * toeplitz_tap_count(n / 2);
}

size_t cyclic_tap_count(size_t n) {
    return (toeplitz_tap_count(n) + 1) / 2;
}

/* `diagonals` run from the top right corner to the bottom left: 2 size - width words. */
static void write_toeplitz_taps(struct tap_writer *writer, const real *diagonals, size_t size,
                                size_t width, real *scratch) {
    if (size == width) {
        copy_reals(diagonals, scratch, width);
        write_cyclic_taps(writer, scratch, width, 1, scratch + width);
        return;
    }
    const size_t half = size / 2, words = size - width;
    const real *A = diagonals + half;
    write_toeplitz_taps(writer, A, half, width, scratch);
    for (const real *corner = diagonals; corner <= diagonals + size; corner += size) {
        for (size_t k = 0; k < words; k++)
            scratch[k] = real_sub(corner[k], A[k]);
        write_toeplitz_taps(writer, scratch, half, width, scratch + words);
    }
}

void write_skew_taps(struct tap_writer *writer, const real *h, size_t size, size_t width,
                     real *scratch) {
    for (size_t k = width; k < size; k++)
        scratch[k - width] = real_neg(h[k]);
    copy_reals(h, scratch + size - width, size);
    write_toeplitz_taps(writer, scratch, size, width, scratch + 2 * size - width);
}

void write_cyclic_taps(struct tap_writer *writer, real *h, size_t size, size_t width,
                       real *scratch) {
    if (size == 1) {
        *writer->next++ = tap_of(writer->key, h[0]);
        return;
    }
    const size_t row = size == width ? 1 : width, half = size / 2;
    scale_reals(h, size, writer->half);
    fold_halves(h, half);
    write_cyclic_taps(writer, h, half, row, scratch);
    write_skew_taps(writer, h + half, half, row, scratch);
}
