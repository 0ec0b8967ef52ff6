/* The counts of fpt and fpt-recursive at powers of three. */
#include "spec/acsl/ternary_cut.h"

// clang-format off
#define TWO_CUTS \
    (Recursive(figure, c, ALL_CHOSEN, N) == Recursive(figure, c, ALL_CHOSEN, L) + \
        Cut(figure, c, ALL_CHOSEN, N, L) + Cut(figure, c, ALL_CHOSEN, L, L))
// clang-format on

/*@ ghost
  /@ requires sizes: Rows(n, L) && (K == 2 * L || K == 3 * L) && root == (n == L ? 3 : 1);
     assigns \nothing;
     ensures n * root == 3 * L && n * (3 * L) == 3 * (n * L);
     ensures 0 <= n * K <= 3 * (n * L) && L <= n * L && n <= n * L; @/
  static void lemma_part(size_t n, size_t L, size_t K, size_t root) {
      lemma_place(0, n, L);
      lemma_place(0, L, n);
  }

  /@ requires sizes: 0 < L && N == 3 * L;
     assigns \nothing;
     ensures N * N == 9 * (L * L) && L * N == 3 * (L * L) && L <= L * L; @/
  static void lemma_square(size_t N, size_t L) {
      lemma_place(0, L, L);
  }

  /@ requires thirds: 3 < N && L == N / 3;
     assigns \nothing;
     ensures \let figure = ADD_FIGURE; TWO_CUTS;
     ensures \let figure = MUL_FIGURE; TWO_CUTS; @/
  static void lemma_two_cuts(size_t N, size_t L, struct ternary_choices choices,
                             struct convention c) {}

  // The provers unfold a definition only where they see its recursive call.
  /@ assigns \nothing;
     ensures N <= 3 ==> BOTH_FIGURES(Recursive(figure, c, ALL_CHOSEN, N) == Dft3x3(figure, c));
     ensures N <= 3 ==> RecursivePhase(ADD_FIGURE, choices.storage, N) == 0; @/
  static void lemma_unfold(size_t N, struct ternary_choices choices, struct convention c) {
      /@ assert BOTH_FIGURES(Seen(Recursive(figure, c, ALL_CHOSEN, N),
                                  Recursive(figure, c, ALL_CHOSEN, N / 3))); @/
      /@ assert Seen(RecursivePhase(ADD_FIGURE, choices.storage, N),
                     RecursivePhase(ADD_FIGURE, choices.storage, N / 3)); @/
  }
*/

#include "impl/dft2/ternary_cut.c"
