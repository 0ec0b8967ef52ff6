/* The polynomials of a cut for p = 3 in reduced storage, with the lanes along the coefficients in a
 * butterfly, and across LANES polynomials when they are evaluated. */
#ifndef IMPL_DFT2_LANE_POLYNOMIALS_H
#define IMPL_DFT2_LANE_POLYNOMIALS_H

#include "impl/dft2/fpt.h"
#include "impl/poly/ternary.h"

/* X[r][c] is at first + r row_step + c column_step, in words. */
struct word_view {
    word *first;
    size_t row_step, column_step;
};

struct lane_polynomials {
    size_t n, L;
    size_t high;  /* words from a polynomial's first half to its second */
    word **slots; /* n polynomials, then 3 spares */
    const factor *twiddles;
    const struct transform *fft;
    cpx *brackets[2], *values; /* L each */
};

/* Room for n polynomials of 2 L coefficients, or for fewer and shorter ones. */
word *plan_lane_room(struct planner *planner, size_t n, size_t L);

struct lane_polynomials plan_lane_polynomials(struct planner *planner, size_t n, size_t L,
                                              word *room, const struct fpt_settings *settings);

/* A caller puts this first in a struct that holds its rows. */
struct lane_rows {
    /* Leaves the transform of the rows r, r + n/3 and r + 2n/3 in three slots. */
    void (*start)(const struct lane_rows *self, size_t r, word **slots);
    const struct lane_polynomials *space;
    bool are_short; /* of degree below L */
};

/* y_k of ternary.h, in the place of slots[0], slots[part] and slots[2 part]. */
void lane_butterfly(const struct lane_rows *rows, word **slots, size_t part, size_t t);

/* The values at W^(3u + e) go to column u of a view: of the first, or with `both`, for e = 1 and 2,
 * of each. */
struct lane_outputs {
    size_t e;
    bool both;
    struct word_view views[2];
};

/* The polynomial transform of the rows, and its values. Each row is read just before its first
 * butterfly, and each polynomial evaluated just after its last. */
void transform_and_evaluate(const struct lane_rows *rows, const struct lane_outputs *outputs);

#endif
