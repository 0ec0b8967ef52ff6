/* Lemmas of integer arithmetic that the provers do not find alone. Use one by calling it in ghost
 * code, as in `ghost lemma_split(k, m, n);`. They are proved in proofs/library/lemmas.c. */
#ifndef FLOPCHECK_ACSL_LEMMAS_H
#define FLOPCHECK_ACSL_LEMMAS_H

#include "predicates.h"

/*@ ghost
  /@ requires positive: 0 < m;
     assigns \nothing;
     ensures a == a / m * m + a % m && 0 <= a % m < m && 0 <= a / m <= a;
     ensures (size_t)(a / m) == a / m && (size_t)(a % m) == a % m; @/
  void lemma_divide(size_t a, size_t m);

  // An index below m n is a pair (i, j) with i < m and j < n.
  /@ requires in_range: 0 < n && k < m * n;
     assigns \nothing;
     ensures 0 <= k / n < m && 0 <= k % n < n && k == k / n * n + k % n;
     ensures (size_t)(k / n) == k / n && (size_t)(k % n) == k % n; @/
  void lemma_split(size_t k, size_t m, size_t n);

  // And such a pair is an index.
  /@ requires in_range: i < m && j < n;
     assigns \nothing;
     ensures 0 <= i * n && i * n + n <= m * n && m <= m * n;
     ensures (i * n + j) / n == i && (i * n + j) % n == j; @/
  void lemma_join(size_t i, size_t j, size_t m, size_t n);

  /@ requires bounded: a <= most_a && b <= most_b;
     assigns \nothing;
     ensures 0 <= a * b <= most_a * most_b; @/
  void lemma_product(size_t a, size_t most_a, size_t b, size_t most_b);

  /@ requires ordered: i <= j;
     decreases j;
     assigns \nothing;
     ensures 0 < Pow2(i) <= Pow2(j); @/
  void lemma_pow2_grows(size_t i, size_t j);

  /@ requires bounded: k <= 30;
     assigns \nothing;
     ensures 0 < Pow2(k) <= FLOP_MAX_SIZE; @/
  void lemma_pow2_fits(size_t k);
*/

#endif
