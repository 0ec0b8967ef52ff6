/* For a proof that holds under either unit. Include it before all of impl.
 *
 * A cost is a function of the figure that is counted, so that one definition gives the additions and
 * the multiplications, real or complex. */
#ifndef SPEC_ACSL_METERED_H
#define SPEC_ACSL_METERED_H

#include "spec/acsl/counters.h"

#include "impl/arith/backend/ghost_meter.h"

#include "spec/acsl/complex_parts.h"

enum figure {
    REAL_ADDS,
    REAL_MULS,
    COMPLEX_ADDS,
    COMPLEX_MULS
};

/*@ logic integer AddFigure(integer unit) = unit == UNIT_COMPLEX ? COMPLEX_ADDS : REAL_ADDS;
    logic integer MulFigure(integer unit) = unit == UNIT_COMPLEX ? COMPLEX_MULS : REAL_MULS;

    // Of a real addition that stands alone, a complex one, and a product by the method p.
    logic integer RealSum(integer figure) = figure == REAL_ADDS || figure == COMPLEX_ADDS ? 1 : 0;
    logic integer Sum(integer figure) = figure == REAL_ADDS ? 2 : figure == COMPLEX_ADDS ? 1 : 0;
    logic integer Product(integer figure, integer p) =
      figure == REAL_ADDS ? ProductAdds(p) : figure == REAL_MULS ? ProductMuls(p) :
      figure == COMPLEX_MULS && p <= PRODUCT_FREE_ANTIDIAGONAL ? 1 : 0;

    logic integer General(integer cmul) = cmul == CMUL_3M3A ? PRODUCT_3M3A : PRODUCT_4M2A;

    // Always true. It puts two terms before the provers.
    predicate Seen(integer a, integer b) = a <= b || b <= a;
*/

// clang-format off
#define ADD_FIGURE AddFigure(meter_unit)
#define MUL_FIGURE MulFigure(meter_unit)

#define BOTH_FIGURES(fact) ((\let figure = ADD_FIGURE; fact) && (\let figure = MUL_FIGURE; fact))

/* What an operation assigns, and what a phase does. */
#define METER adds, muls, adds_before_complex, muls_before_complex
#define PHASE phase_adds, adds_before_phase
#define PHASE_ADDS (phase_adds - \at(phase_adds, Pre))

/* The cost since the function was entered, given as an expression in `figure`. */
#define SPENT(cost) \
    ((\let figure = ADD_FIGURE; ADDS == (cost)) && (\let figure = MUL_FIGURE; MULS == (cost)))
#define SPENT_AT_MOST(cost) \
    ((\let figure = ADD_FIGURE; ADDS <= (cost)) && (\let figure = MUL_FIGURE; MULS <= (cost)))
// clang-format on

//@ assigns METER; ensures cost: SPENT(Sum(figure));
static inline cpx cpx_add(cpx x, cpx y);

//@ assigns METER; ensures cost: SPENT(Sum(figure));
static inline cpx cpx_sub(cpx x, cpx y);

/*@ requires memory: \valid_read(f);
    assigns METER;
    ensures cost: SPENT(Product(figure, product)); */
static inline cpx cpx_product(cpx x, const factor *f, enum product product);

#endif
