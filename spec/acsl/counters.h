/* The ghost arithmetic, and the vocabulary of count contracts. counting.h and metered.h add the
 * meter's hooks to it. */
#ifndef SPEC_ACSL_COUNTERS_H
#define SPEC_ACSL_COUNTERS_H

#define ARITHMETIC "impl/arith/backend/ghost.h"

#include "impl/arith/real.h"

#include <flopcheck/acsl/lemmas.h>

/* The operations since the function was entered, in a postcondition or a loop invariant. */
#define ADDS (adds - \at(adds, Pre))
#define MULS (muls - \at(muls, Pre))

/*@ predicate PowerOfTwo(integer n) = n <= 1 ? n == 1 : n % 2 == 0 && PowerOfTwo(n / 2); */

/*@ ghost
  // For n points that lie `stride` apart.
  /@ requires power_of_two: PowerOfTwo(n) && n != 1 && 0 < stride;
     assigns \nothing;
     ensures PowerOfTwo(n / 2) && n == 2 * (n / 2);
     ensures n / 2 * (2 * stride) == n * stride && 2 * stride <= n * stride; @/
  void lemma_halves(size_t n, size_t stride);

  /@ requires power_of_two: PowerOfTwo(n) && n != 1 && n != 2 && 0 < stride;
     assigns \nothing;
     ensures PowerOfTwo(n / 2) && PowerOfTwo(n / 4) && n == 4 * (n / 4) && n % 3 != 0;
     ensures n / 2 * (2 * stride) == n * stride;
     ensures n / 4 * (4 * stride) == n * stride && 4 * stride <= n * stride; @/
  void lemma_quarters(size_t n, size_t stride);
*/

/*@ assigns muls;
    ensures mul: MULS == 1; */
static inline real real_times_tap(real x, tap h);

/*@ assigns muls;
    ensures mul: MULS == (g.method == GAIN_COUNTED ? 1 : 0); */
static inline real real_scale(real x, gain g);

#endif
