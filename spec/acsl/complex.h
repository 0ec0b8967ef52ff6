/* What the operations of impl/arith/complex.h cost in real ones, under every convention. */
#ifndef SPEC_ACSL_COMPLEX_H
#define SPEC_ACSL_COMPLEX_H

#include "spec/acsl/counting.h"

#include "spec/acsl/complex_parts.h"

//@ assigns adds; ensures add: ADDS == 2;
static inline cpx cpx_add(cpx x, cpx y);

//@ assigns adds; ensures add: ADDS == 2;
static inline cpx cpx_sub(cpx x, cpx y);

//@ requires memory: \valid_read(f); COSTS(ProductAdds(product), ProductMuls(product));
static inline cpx cpx_product(cpx x, const factor *f, enum product product);

//@ requires memory: \valid_read(f); COSTS(ProductAdds(f->product), ProductMuls(f->product));
static inline cpx cpx_times(cpx x, const factor *f);

/*@ requires memory: \valid_read(f) && k < n <= 8 * FLOP_MAX_SIZE;
    COSTS(TwiddleAdds(1, UnitRoot(k, n), EighthRoot(k, n), convention),
          TwiddleMuls(1, UnitRoot(k, n), EighthRoot(k, n), convention)); */
static inline cpx cpx_twiddle(cpx x, const factor *f, size_t k, size_t n,
                              struct convention convention);

//@ requires memory: \valid_read(h); COSTS(GeneralAdds(1, cmul), GeneralMuls(1, cmul));
static inline cpx cpx_times_tap(cpx x, const ctap *h, enum cmul_rule cmul);

#endif
