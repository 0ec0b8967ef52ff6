/* The step between the two passes of strips.h. */
#ifndef IMPL_DFT_TURN_H
#define IMPL_DFT_TURN_H

#include "impl/arith/lanes.h"

/* Twiddles `height` rows of a strip of `width` columns, and writes them as `width` columns of a strip
 * of rows. If that will be stored transposed, its rows take the lanes that storing wants. */
ALWAYS_INLINE void turn_block(cpx *to, const cpx *y, const lane_factor *twiddles, bool transposes,
                              size_t height, size_t width) {
    real re[LANES], im[LANES];
    UNROLLED for (size_t r = 0; r < LANES; r++) {
        const cpx z = r >= height ? cpx_zero()
                      : twiddles  ? cpx_times_lanes(y[r], &twiddles[r])
                                  : y[r];
        re[transposes ? complex_lane(r) : r] = z.re;
        im[transposes ? complex_lane(r) : r] = z.im;
    }
    lanes_transpose(re);
    lanes_transpose(im);
    UNROLLED for (size_t c = 0; c < LANES; c++) if (c < width) to[c] =
        (cpx){re[complex_lane(c)], im[complex_lane(c)]};
}

#endif
