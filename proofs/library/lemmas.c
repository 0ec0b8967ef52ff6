/* Proves the library's arithmetic. */
#include <flopcheck/acsl/lemmas.h>
#include <flopcheck/acsl/witnesses.h>

/*@ ghost
  void lemma_divide(size_t a, size_t m) {}

  void lemma_split(size_t k, size_t m, size_t n) {
      lemma_divide(k, n);
  }

  void lemma_join(size_t i, size_t j, size_t m, size_t n) {
      lemma_product(i + 1, m, n, n);
      lemma_product(m, m, 1, n);
      /@ assert Quotient(i * n + j, n, i, j); @/
  }

  void lemma_product(size_t a, size_t most_a, size_t b, size_t most_b) {}

  void lemma_pow2_grows(size_t i, size_t j) {
      if (i < j)
          lemma_pow2_grows(i, j - 1);
      else if (j > 0)
          lemma_pow2_grows(j - 1, j - 1);
  }

  void lemma_pow2_fits(size_t k) {
      /@ assert Pow2(5) == 1 << 5; @/
      /@ assert Pow2(10) == 1 << 10; @/
      /@ assert Pow2(15) == 1 << 15; @/
      /@ assert Pow2(20) == 1 << 20; @/
      /@ assert Pow2(25) == 1 << 25; @/
      /@ assert Pow2(30) == 1 << 30; @/
      lemma_pow2_grows(k, 30);
  }
*/
