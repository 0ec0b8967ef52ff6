/* The counts of the short DFTs inside the polynomial transforms for p = 3. */
#include "spec/acsl/ternary_fft.h"

/*@ requires memory: \valid_read(one) && \valid_read(second) && \valid_read(third);
    assigns METER;
    ensures cost:
      SPENT(2 * Sum(figure) + ByOne(figure, convention) + 2 * ByGeneral(figure, convention)); */
static inline cpx direct_sum(struct triple x, const factor *one, const factor *second,
                             const factor *third, struct convention convention);

/*@ requires in_range: stride <= FLOP_MAX_SIZE && part <= FLOP_MAX_SIZE;
    requires memory: READS(x, 2 * stride + 1) && WRITES(y, 2 * part + 1) && CONSTANTS;
    assigns y[0 .. 2 * part], METER;
    ensures cost: SPENT(FirstButterfly(figure, convention, style)); */
static inline void first_butterfly(const cpx *x, size_t stride, cpx *y, size_t part,
                                   const factor *constants, enum butterfly_style style,
                                   struct convention convention);

/*@ requires in_range: 0 < part <= FLOP_MAX_SIZE && 0 < step && part * step <= FLOP_MAX_SIZE;
    requires memory: WRITES(y, 3 * part) && READS(roots, 3 * (part * step)) && CONSTANTS;
    assigns y[0 .. 3 * part - 1], METER;
    ensures cost: SPENT((part - 1) * Butterfly(figure, convention, style)); */
static inline void later_butterflies(cpx *y, size_t part, const factor *roots, size_t step,
                                     const factor *constants, enum butterfly_style style,
                                     struct convention convention);

/*@ requires power_of_three: PowerOfThree(part) && 1 < part <= FLOP_MAX_SIZE;
    requires strides: 0 < stride && 3 * (part * stride) <= FLOP_MAX_SIZE;
    requires memory: READS(x, 3 * (part * stride) - stride + 1) && WRITES(y, 3 * part) &&
        READS(roots, 9 * (part * stride)) && CONSTANTS;
    decreases part;
    assigns y[0 .. 3 * part - 1], METER;
    ensures cost: SPENT(ThirdsFft(figure, convention, style, part)); */
static void thirds_fft(const cpx *x, size_t stride, cpx *y, size_t part, const factor *roots,
                       const factor *constants, enum butterfly_style style,
                       struct convention convention);

/*@ requires memory: READS(d, 3);
    assigns METER;
    ensures cost: SPENT(6 * Sum(figure) + 2 * ByAxis(figure, convention) +
                        (r == 0 ? ByOne(figure, convention) : ByAxis(figure, convention))); */
static struct triple scaled_triple_dft(struct triple x, const factor *d, size_t r,
                                       struct convention convention);

/*@ ghost
  // The provers unfold a definition only where they see its recursive call.
  /@ assigns \nothing;
     ensures part <= 1 ==>
       BOTH_FIGURES(ThirdsFft(figure, c, style, part) == FirstButterfly(figure, c, style));
     ensures 1 < part ==> BOTH_FIGURES(ThirdsFft(figure, c, style, part) ==
       3 * ThirdsFft(figure, c, style, part / 3) + FirstButterfly(figure, c, style) +
       (part - 1) * Butterfly(figure, c, style)); @/
  static void lemma_unfold(size_t part, enum butterfly_style style, struct convention c) {
      /@ assert BOTH_FIGURES(Seen(ThirdsFft(figure, c, style, part),
                                  ThirdsFft(figure, c, style, part / 3))); @/
  }
*/

#include "impl/dft2/ternary_fft.c"
