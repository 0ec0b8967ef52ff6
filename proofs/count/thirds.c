/* The lemmas about powers of three. */
#include "spec/acsl/thirds.h"

/*@ ghost
  /@ requires triple: n == 3 * part;
     assigns \nothing;
     ensures n * stride == 3 * (part * stride); @/
  static void lemma_triple(size_t n, size_t part, size_t stride) {}

  /@ requires power_of_three: PowerOfThree(n) && n != 1;
     assigns \nothing;
     ensures PowerOfThree(n / 3);
     ensures n % 3 == 0 && 1 < n; @/
  static void lemma_third(size_t n) {}

  void lemma_thirds(size_t n, size_t part, size_t stride) {
      lemma_third(n);
      /@ assert n == 3 * part && 0 < part; @/
      lemma_product(1, part, stride, stride);
      lemma_triple(n, part, stride);
  }

  void lemma_place(size_t k, size_t n, size_t stride) {
      lemma_product(k + 1, n, stride, stride);
      lemma_product(k, k, stride, stride);
  }
*/
