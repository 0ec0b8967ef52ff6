/* The counts of impl/poly/ternary_transform.c, in complex sums. */
#ifndef SPEC_ACSL_TERNARY_TRANSFORM_H
#define SPEC_ACSL_TERNARY_TRANSFORM_H

#include "spec/acsl/rotation.h"
#include "spec/acsl/thirds.h"

#include "impl/poly/ternary_transform.h"

/*@ logic integer RunSums(integer count, integer b_turns, integer c_turns) =
      14 * count + (b_turns == 0 ? 0 : count) + (c_turns == 0 ? 0 : count);

    // In reduced storage, a product by z^t takes t sums, and never more than L.
    logic integer ButterflySums(integer L, integer K, integer t) =
      K == 3 * L ? 18 * L : t == 0 ? 5 * L : 14 * L + t + (2 * t < L ? 2 * t : L);

    logic integer Triangle(integer k) = k * (k - 1) / 2;
    logic integer Ramp(integer k, integer e) = Triangle(k) * e;

    // The sum of t + min(2t, L) over the first k of t = 0, e, 2e, ..., of which h have 2t <= L.
    logic integer Rotations(integer k, integer h, integer e, integer L) =
      k <= h ? 3 * Ramp(k, e) : Ramp(k, e) + 2 * Ramp(h, e) + k * L - h * L;

    // Of the first k butterflies among `part`.
    logic integer LevelSums(integer k, integer part, integer e, integer L, integer K) =
      K == 3 * L ? 18 * (k * L) :
      k <= 0 ? 0 : 14 * (k * L) - 9 * L + Rotations(k, part / 2 + 1, e, L);

    logic integer TransformSums(integer n, integer e, integer L, integer K) =
      n <= 1 ? 0 : 3 * TransformSums(n / 3, 3 * e, L, K) + LevelSums(n / 3, n / 3, e, L, K);

    predicate Stored(integer L, integer K) =
      0 < L && K <= FLOP_MAX_SIZE && (K == 2 * L || K == 3 * L);
*/

/*@ requires power_of_three: PowerOfThree(n) && Stored(L, K) && 0 < e && n * e == 3 * L;
    requires strides: n * K <= FLOP_MAX_SIZE && 0 < stride && n * stride <= FLOP_MAX_SIZE;
    requires memory: READS(x, n * stride - stride + L) && WRITES(y, n * K) && WRITES(spare, n * K);
    decreases n;
    assigns y[0 .. n * K - 1], spare[0 .. n * K - 1], METER;
    ensures cost: SPENT(Sums(figure, TransformSums(n, e, L, K))); */
void ternary_transform(const cpx *x, size_t stride, cpx *y, cpx *spare, size_t n, size_t e, size_t L,
                       size_t K);

#endif
