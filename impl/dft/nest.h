/* Nesting (Winograd 1978; Jiang, eq. (23)): the Kronecker product of DFTs, each but the last with
 * one layer of products.
 *
 *   C diag(d) A (x) F = (C (x) I) diag(d_r F) (A (x) I) */
#ifndef IMPL_DFT_NEST_H
#define IMPL_DFT_NEST_H

#include "impl/dft/one_layer.h"
#include "impl/plan/algorithm.h"

/* A DFT with several layers of products, which can only stand innermost. */
struct core {
    size_t points;
    /* Plans `scale` times the DFT. */
    const struct transform *(*plan)(struct planner *planner, const struct core *self,
                                    cscalar scale);
};

struct nesting {
    size_t count;
    const struct one_layer *forms[2 * MAX_FACTORS]; /* outermost, and most significant, first */
    const struct core *core;                        /* may be NULL */
};

/* Whether DFTs of these lengths nest in this order: the last may be any power of 2. */
bool can_nest(const struct factor_list *lengths);

/* Reorders the lengths by Jiang's (28), for the fewest additions. One with no module goes last. */
void order_for_nesting(struct planner *planner, struct factor_list *lengths, enum nine_point nine);

/* For lengths that can_nest. Those of 1 are left out. */
struct nesting plan_nesting(struct planner *planner, const struct factor_list *lengths,
                            enum nine_point nine);

/* `scale` times the Kronecker product. */
const struct transform *plan_nest(struct planner *planner, const struct nesting *nesting,
                                  cscalar scale);

/* scale exp(-2 pi i k/n) for k < count. */
factor *plan_scaled_roots(struct planner *planner, size_t count, size_t n, cscalar scale);

/* For info.error_growth: a Rader-derived module of n points cancels large terms, and is allowed
 * n/8 times the usual error. Nesting multiplies these. */
double nesting_error_growth(struct shape shape);

static inline cscalar unscaled(void) {
    return cscalar_real(scalar_ratio(1, 1));
}

#endif
