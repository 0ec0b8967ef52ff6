/* The counts of impl/dft2/ternary_fft.h. */
#ifndef SPEC_ACSL_TERNARY_FFT_H
#define SPEC_ACSL_TERNARY_FFT_H

#include "spec/acsl/thirds.h"

#include "impl/dft2/ternary_fft.h"

/*@ // Of a product by a general constant, by a real or imaginary one, and by 1.
    logic integer ByGeneral(integer figure, struct convention c) = Product(figure, General(c.cmul));
    logic integer ByAxis(integer figure, struct convention c) =
      c.special == SPECIAL_NONE ? ByGeneral(figure, c) : Product(figure, PRODUCT_REAL);
    logic integer ByOne(integer figure, struct convention c) =
      c.free == FREE_NONE ? ByAxis(figure, c) : 0;

    logic integer Dft3(integer figure, struct convention c, integer style) = 6 * Sum(figure) +
      (style == BUTTERFLY_DIRECT ? 5 * ByOne(figure, c) + 4 * ByGeneral(figure, c)
                                 : 2 * ByAxis(figure, c));

    logic integer FirstButterfly(integer figure, struct convention c, integer style) =
      Dft3(figure, c, style) + 2 * ByOne(figure, c);
    logic integer Butterfly(integer figure, struct convention c, integer style) =
      Dft3(figure, c, style) + 2 * ByGeneral(figure, c);

    // Of 3 part points.
    logic integer ThirdsFft(integer figure, struct convention c, integer style, integer part) =
      part <= 1 ? FirstButterfly(figure, c, style)
                : 3 * ThirdsFft(figure, c, style, part / 3) + FirstButterfly(figure, c, style) +
                    (part - 1) * Butterfly(figure, c, style);
    logic integer Fft(integer figure, struct convention c, integer style, integer n) =
      n <= 1 ? 0 : ThirdsFft(figure, c, style, n / 3);

    logic integer Dft3x3(integer figure, struct convention c) =
      36 * Sum(figure) + ByOne(figure, c) + 8 * ByAxis(figure, c);
*/

#define CONSTANTS READS(constants, TERNARY_CONSTANTS)

/*@ requires memory: \valid_read(f);
    assigns METER;
    ensures cost: SPENT(ByGeneral(figure, convention)); */
static inline cpx times_general(cpx x, const factor *f, struct convention convention);

/*@ requires memory: \valid_read(f);
    assigns METER;
    ensures cost: SPENT(ByAxis(figure, convention)); */
static inline cpx times_axis(cpx x, const factor *f, bool imaginary, struct convention convention);

/*@ requires memory: \valid_read(one);
    assigns METER;
    ensures cost: SPENT(ByOne(figure, convention)); */
static inline cpx times_one(cpx x, const factor *one, struct convention convention);

//@ assigns METER; ensures cost: SPENT(3 * Sum(figure));
static inline struct triple triple_input_sums(struct triple x);

//@ assigns METER; ensures cost: SPENT(3 * Sum(figure));
static inline struct triple triple_output_sums(struct triple m);

/*@ requires memory: CONSTANTS;
    assigns METER;
    ensures cost: SPENT(Dft3(figure, convention, BUTTERFLY_DIRECT)); */
struct triple direct_triple_dft(struct triple x, const factor *constants,
                                struct convention convention);

/*@ requires memory: CONSTANTS;
    assigns METER;
    ensures cost: SPENT(Dft3(figure, convention, style)); */
static inline struct triple triple_dft(struct triple x, const factor *constants,
                                       enum butterfly_style style, struct convention convention);

/*@ requires size_and_memory: gap <= FLOP_MAX_SIZE && READS(x, 2 * gap + 1);
    assigns \nothing; */
static inline struct triple load_triple(const cpx *x, size_t gap);

/*@ requires size_and_memory: gap <= FLOP_MAX_SIZE && WRITES(y, 2 * gap + 1);
    assigns y[0 .. 2 * gap]; */
static inline void store_triple(cpx *y, size_t gap, struct triple value);

/*@ requires power_of_three: PowerOfThree(n) && n <= FLOP_MAX_SIZE;
    requires memory: READS(x, n) && WRITES(y, n) && READS(roots, 3 * n) && CONSTANTS;
    assigns y[0 .. n - 1], METER;
    ensures cost: SPENT(Fft(figure, convention, style, n)); */
void ternary_fft(const cpx *x, cpx *y, size_t n, const factor *roots, const factor *constants,
                 enum butterfly_style style, struct convention convention);

/*@ requires memory: CONSTANTS;
    assigns METER;
    ensures cost: SPENT(Dft3x3(figure, convention)); */
struct triples nested_triple_dft(struct triples x, const factor *constants,
                                 struct convention convention);

#endif
