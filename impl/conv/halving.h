/* Planning one step of fpt.h. */
#ifndef IMPL_CONV_HALVING_H
#define IMPL_CONV_HALVING_H

#include "impl/api/problem.h"
#include "impl/conv/fpt.h"

/* It leaves n polynomials of K coefficients. */
struct halving {
    bool of_columns;
    size_t n, K;
    size_t divisor; /* of the filter: for the halvings so far, the inverse transform and W2 */
};

static inline struct halving halve_longer_side(struct shape *shape, size_t earlier_steps) {
    const bool of_columns = shape->rows <= shape->cols;
    size_t *longer = of_columns ? &shape->cols : &shape->rows;
    *longer /= 2;
    const size_t K = *longer, n = of_columns ? shape->rows : shape->cols;
    return (struct halving){of_columns, n, K,
                            (n << (earlier_steps + 1)) * (K < SHORTEST_W_PRODUCT ? 1 : 2 * K)};
}

#endif
