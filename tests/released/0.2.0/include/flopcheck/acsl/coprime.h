/* Lemmas about coprime numbers, to call in ghost code. They are proved in
 * proofs/library/coprime.c. */
#ifndef FLOPCHECK_ACSL_COPRIME_H
#define FLOPCHECK_ACSL_COPRIME_H

#include "predicates.h"

/*@ ghost
  // A factor coprime to the modulus can be cancelled, with any offset.
  /@ requires coprime: Coprime(m, q) && m <= FLOP_MAX_SIZE && q <= FLOP_MAX_SIZE;
     requires same_image: k < m && l < m && (k * q + offset) % m == (l * q + offset) % m;
     assigns \nothing;
     ensures k == l; @/
  void lemma_cancel(size_t k, size_t l, size_t q, size_t offset, size_t m);

  /@ requires coprime: Coprime(m, n) && 0 < n;
     assigns \nothing;
     ensures Coprime(n, m); @/
  void lemma_coprime_swap(size_t m, size_t n);
*/

#endif
