sources: [impl/index/residues.h, spec/acsl/residues.h]
theorems:
  - statement: >
      k -> -k mod n is its own inverse, and gives the place of the conjugate in a spectrum.
    range: all k < n, and arrays of up to 2^30 entries
    by: [negate_twice, negated_index, opposite_place]
  - statement: >
      k -> k + n/2 mod n is its own inverse, moves every k and commutes with negation. So the four
      neighbours of the chess order are four places, and their opposites are neighbours too.
    range: all k < n for even n, and arrays of up to 2^30 entries
    by: [shift_twice, half_period_index, neighbour_place]
mutants:
  - {file: impl/index/residues.h, replace: "k == 0 ? 0 : n - k", with: "n - k",
     function: negated_index, clause: value}
  - {file: impl/index/residues.h, replace: "k < n / 2 ?", with: "k <= n / 2 ?",
     function: half_period_index, clause: value}
