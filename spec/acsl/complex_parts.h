/* What the parts of impl/arith/complex.h that call none of the meter's hooks cost, under every
 * convention. Include complex.h or metered.h, which declare the hooks first. */
#ifndef SPEC_ACSL_COMPLEX_PARTS_H
#define SPEC_ACSL_COMPLEX_PARTS_H

#include "spec/acsl/counters.h"

#include "impl/arith/complex.h"

/*@ // Of `count` general complex products.
    logic integer GeneralAdds(integer count, integer cmul) =
      cmul == CMUL_3M3A ? 3 * count : 2 * count;
    logic integer GeneralMuls(integer count, integer cmul) =
      cmul == CMUL_3M3A ? 3 * count : 4 * count;

    logic integer ProductAdds(integer p) =
      p == PRODUCT_3M3A ? 3 :
      p == PRODUCT_4M2A || PRODUCT_DIAGONAL <= p <= PRODUCT_FREE_ANTIDIAGONAL ? 2 : 0;
    logic integer ProductMuls(integer p) =
      p == PRODUCT_4M2A ? 4 : p == PRODUCT_3M3A ? 3 : p <= PRODUCT_FREE_IM_PART ? 2 : 0;

    logic boolean CheapDiagonals(struct convention c) =
      c.special == SPECIAL_ALL || c.special == SPECIAL_PARTS;

    // 1 if exp(-2 pi i k/n) is 1, -1, i or -i, and else 0. Likewise for the odd eighth roots.
    logic integer UnitRoot(integer k, integer n) =
      k == 0 || 2 * k == n || 4 * k == n || 4 * k == 3 * n ? 1 : 0;
    logic integer EighthRoot(integer k, integer n) =
      8 * k == n || 8 * k == 3 * n || 8 * k == 5 * n || 8 * k == 7 * n ? 1 : 0;

    // Of `count` twiddles, among them so many unit roots and odd eighth roots.
    logic integer TwiddleAdds(integer count, integer units, integer eighths, struct convention c) =
      GeneralAdds(count - units - eighths, c.cmul) +
      (CheapDiagonals(c) ? 2 * eighths : GeneralAdds(eighths, c.cmul)) +
      (c.free == FREE_NONE && c.special == SPECIAL_NONE ? GeneralAdds(units, c.cmul) : 0);
    logic integer TwiddleMuls(integer count, integer units, integer eighths, struct convention c) =
      GeneralMuls(count - units - eighths, c.cmul) +
      (CheapDiagonals(c) ? 2 * eighths : GeneralMuls(eighths, c.cmul)) +
      (c.free != FREE_NONE ? 0 : c.special == SPECIAL_NONE ? GeneralMuls(units, c.cmul) : 2 * units);
*/

// clang-format off
#define COSTS(add_count, mul_count) \
    assigns adds, muls; ensures add: ADDS == (add_count); ensures mul: MULS == (mul_count)
// clang-format on

//@ assigns \nothing;
static inline cpx cpx_zero(void);

//@ assigns \nothing;
static inline cpx cpx_neg(cpx x);

//@ assigns \nothing;
static inline cpx cpx_conj(cpx x);

//@ assigns \nothing;
static inline cpx cpx_times_i(cpx x);

//@ assigns \nothing;
static inline cpx cpx_times_minus_i(cpx x);

//@ COSTS(0, 2);
static inline cpx parts_mul(cpx x, constant c);

//@ assigns \nothing;
static inline cpx parts_mul_free(cpx x, constant c);

//@ COSTS(2, 0);
static inline cpx parts_diagonal(cpx x);

//@ COSTS(2, 0);
static inline cpx parts_antidiagonal(cpx x);

//@ requires memory: \valid_read(f); COSTS(2, 4);
static inline cpx parts_4m2a(cpx x, const factor *f);

//@ COSTS(2, 0);
static inline cpx parts_join(cpx by_re, cpx by_im);

//@ requires memory: \valid_read(f); COSTS(3, 3);
static inline cpx parts_3m3a(cpx x, const factor *f);

//@ requires memory: \valid_read(f); COSTS(ProductAdds(product), ProductMuls(product));
static inline cpx parts_product(cpx x, const factor *f, enum product product);

/*@ assigns \nothing;
    ensures \result == (CheapDiagonals(convention) ? 1 : 0); */
static inline bool has_cheap_diagonals(struct convention convention);

/*@ assigns \nothing;
    ensures \result == (convention.cmul == CMUL_3M3A ? PRODUCT_3M3A : PRODUCT_4M2A); */
static inline enum product general_product(struct convention convention);

/*@ assigns \nothing;
    ensures \result == (convention.special != SPECIAL_NONE ? special :
                        convention.cmul == CMUL_3M3A ? PRODUCT_3M3A : PRODUCT_4M2A); */
static inline enum product axis_product(enum product special, struct convention convention);

/*@ requires product_kinds: PRODUCT_ONE <= unit &&
        (axis == PRODUCT_REAL || axis == PRODUCT_IMAGINARY);
    assigns \nothing;
    ensures ProductAdds(\result) == TwiddleAdds(1, 1, 0, convention);
    ensures ProductMuls(\result) == TwiddleMuls(1, 1, 0, convention); */
static inline enum product unit_product(enum product unit, enum product axis,
                                        struct convention convention);

/*@ requires in_range: k < n <= 8 * FLOP_MAX_SIZE;
    assigns \nothing;
    ensures add: ProductAdds(\result) == TwiddleAdds(1, UnitRoot(k, n), EighthRoot(k, n), convention);
    ensures mul: ProductMuls(\result) == TwiddleMuls(1, UnitRoot(k, n), EighthRoot(k, n), convention);
*/
static inline enum product root_product(size_t k, size_t n, struct convention convention);

#endif
