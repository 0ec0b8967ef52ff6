sources: [impl/rdft2/butterflies.h, impl/rdft2/digit_order.c, spec/acsl/chess_sums.h]
only: [gather_quads, unfold_spectrum, merge_quads, join_cosets]
theorems:
  - statement: >
      The chess reduction takes two real additions to a sample to form its quads, and no operation to
      unfold its spectrum. It joins a slot of c cosets in c log2 c + 2c complex additions.
    range: every even side N up to 2^15, and c = 1, 2, 4 or 8
    by: [gather_quads, unfold_spectrum, join_cosets, sum_cosets, merge_quads]
mutants:
  - {file: impl/rdft2/butterflies.h, replace: "merge_halves(y, 4);", with: "merge_halves(y, 2);",
     function: sum_8_cosets, clause: cost}
  - {file: impl/rdft2/butterflies.h, replace: "y[1] = real_sub(a0, b0);", with: "y[1] = a0;",
     function: merge_to_4, clause: cost}
