/* What split radix costs, in whatever order it is done. */
#ifndef SPEC_ACSL_SPLIT_RADIX_COST_H
#define SPEC_ACSL_SPLIT_RADIX_COST_H

#include "spec/acsl/complex.h"

/*@ // Among the twiddles w^j and w^(3j) of order n, for j < k <= n/4.
    logic integer Units(integer k) = 0 < k ? 2 : 0;
    logic integer Eighths(integer k, integer n) = n % 8 == 0 && n < 8 * k ? 2 : 0;

    // Of the first k butterflies.
    logic integer ButterflyAdds(integer k, integer n, struct convention c) =
      12 * k + TwiddleAdds(2 * k, Units(k), Eighths(k, n), c);
    logic integer ButterflyMuls(integer k, integer n, struct convention c) =
      TwiddleMuls(2 * k, Units(k), Eighths(k, n), c);

    logic integer SplitAdds(integer n, struct convention c) =
      n <= 2 ? 4 * (n - 1)
             : SplitAdds(n / 2, c) + 2 * SplitAdds(n / 4, c) + ButterflyAdds(n / 4, n, c);
    logic integer SplitMuls(integer n, struct convention c) =
      n <= 2 ? 0 : SplitMuls(n / 2, c) + 2 * SplitMuls(n / 4, c) + ButterflyMuls(n / 4, n, c);
*/

#endif
