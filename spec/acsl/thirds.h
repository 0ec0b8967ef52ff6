/* What the counts at powers of three share. */
#ifndef SPEC_ACSL_THIRDS_H
#define SPEC_ACSL_THIRDS_H

#include "spec/acsl/metered.h"

/*@ predicate PowerOfThree(integer n) = n <= 1 ? n == 1 : n % 3 == 0 && PowerOfThree(n / 3);

    // Of `count` complex sums.
    logic integer Sums(integer figure, integer count) =
      figure == REAL_ADDS ? 2 * count : figure == COMPLEX_ADDS ? count : 0;
*/

// clang-format off
#define READS(x, count) \valid_read(x + (0 .. (count) - 1))
#define WRITES(y, count) \valid(y + (0 .. (count) - 1))
// clang-format on

/*@ ghost
  /@ requires power_of_three: PowerOfThree(n) && n != 1 && part == n / 3 && 0 < stride;
     assigns \nothing;
     ensures PowerOfThree(part) && n == 3 * part && 0 < part;
     ensures part * (3 * stride) == n * stride && 3 * (part * stride) == n * stride;
     ensures stride <= part * stride; @/
  void lemma_thirds(size_t n, size_t part, size_t stride);

  // Of item k among n that lie `stride` apart.
  /@ requires in_range: k < n;
     assigns \nothing;
     ensures 0 <= k * stride <= n * stride - stride; @/
  void lemma_place(size_t k, size_t n, size_t stride);
*/

#endif
