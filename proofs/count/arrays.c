/* The cost of steps on whole arrays. */
#include "spec/acsl/arrays.h"

/*@ ghost
  void lemma_row(size_t r, size_t rows, size_t cols) {
      if (cols > 0)
          lemma_join(r, 0, rows, cols);
  }

  void lemma_entry(size_t r, size_t c, size_t rows, size_t cols) {
      lemma_join(r, c, rows, cols);
      lemma_join(c, r, cols, rows);
  }

  void lemma_halve_rows(size_t rows, size_t cols) {
      /@ assert rows == 2 * (rows / 2); @/
      lemma_product(1, rows / 2, cols, cols);
  }
*/

#include "impl/wt/arrays.h"
