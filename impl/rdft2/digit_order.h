/* Into and out of the order of the chess reduction. Four neighbours in that order lie half a period
 * apart in the array, so they move together, and the array is swept row by row. */
#ifndef IMPL_RDFT2_DIGIT_ORDER_H
#define IMPL_RDFT2_DIGIT_ORDER_H

#include "impl/plan/planner.h"

/* Values `first` to `first + 3` of the reduction, of which the first is at `place` in the array. */
struct foursome {
    uint32_t first, place;
};

struct digit_order {
    size_t n, digits;
    const struct foursome *samples, *slots;
    size_t slot_foursomes;
};

/* origins[k] is the place of the first sample of quad k. */
struct digit_order plan_digit_order(struct planner *planner, size_t n, const uint32_t *origins);

/* For n >= 2, as is the next. */
void gather_quads(const struct digit_order *order, const real *x, real *quads);

void unfold_spectrum(const struct digit_order *order, const real *words, cpx *X);

#endif
