/* ACSL vocabulary for the contracts of index maps. To a compiler it is only comments and macros. */
#ifndef FLOPCHECK_ACSL_PREDICATES_H
#define FLOPCHECK_ACSL_PREDICATES_H

#include <stddef.h>

/* The largest size that the lemmas cover. A product of two such sizes cannot overflow. */
#define FLOP_MAX_SIZE (1 << 30)

/*@ // An m by n array whose size is in range.
    predicate Shape(integer m, integer n) =
      0 < m <= FLOP_MAX_SIZE && 0 < n <= FLOP_MAX_SIZE && m * n <= FLOP_MAX_SIZE;

    predicate Coprime(integer m, integer n) =
      0 < m && \forall integer d; 1 < d <= m ==> m % d != 0 || n % d != 0;

    logic integer Pow2(integer k) = k <= 0 ? 1 : 2 * Pow2(k - 1);

    // The table holds each of 0..n-1 once.
    predicate IsPermutation(size_t *table, integer n) =
      (\forall integer i; 0 <= i < n ==> table[i] < n) &&
      (\forall integer i, j; 0 <= i < j < n ==> table[i] != table[j]);

    predicate AreInverse(size_t *table, size_t *inverse, integer n) =
      \forall integer i; 0 <= i < n ==> table[i] < n && inverse[table[i]] == i;
*/

/* The same for maps given as expressions in the variable i, such as Stride(i, m, n). */
// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses): i is a variable that they bind.
#define FLOP_PERMUTES(n, i, map) \
    (\forall integer i, flop_other; 0 <= i < (n) && 0 <= flop_other < (n) ==> \
       0 <= (map) < (n) && ((map) == (\let i = flop_other; map) ==> i == flop_other))

#define FLOP_INVERTS(n, i, map, inverse) \
    (\forall integer i; 0 <= i < (n) ==> \
       \let flop_image = (map); 0 <= flop_image < (n) && (\let i = flop_image; inverse) == i)
// NOLINTEND(bugprone-macro-parentheses)
// clang-format on

#endif
