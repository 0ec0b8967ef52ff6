#include "impl/arith/lanes.h"

ALWAYS_INLINE void gather_block(real *x, const word *from, size_t stride, size_t rows,
                                size_t length) {
    real block[LANES];
    UNROLLED for (size_t l = 0; l < LANES; l++) block[l] =
        l < rows ? lanes_load(from + l * stride, length) : real_zero();
    lanes_transpose(block);
    UNROLLED for (size_t i = 0; i < LANES; i++) if (i < length) x[i] = block[i];
}

ALWAYS_INLINE void scatter_block(word *to, const real *x, size_t stride, size_t rows,
                                 size_t length) {
    real block[LANES];
    UNROLLED for (size_t i = 0; i < LANES; i++) block[i] = i < length ? x[i] : real_zero();
    lanes_transpose(block);
    UNROLLED for (size_t l = 0; l < LANES; l++) if (l < rows)
        lanes_store(to + l * stride, block[l], length);
}

void lanes_gather_rows(real *x, const word *from, size_t stride, size_t rows, size_t length) {
    size_t i = 0;
    for (; i + LANES <= length; i += LANES)
        gather_block(x + i, from + i, stride, rows, LANES);
    if (i < length)
        gather_block(x + i, from + i, stride, rows, length - i);
}

void lanes_scatter_rows(word *to, const real *x, size_t stride, size_t rows, size_t length) {
    size_t i = 0;
    for (; i + LANES <= length; i += LANES)
        scatter_block(to + i, x + i, stride, rows, LANES);
    if (i < length)
        scatter_block(to + i, x + i, stride, rows, length - i);
}
