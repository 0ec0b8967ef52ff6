sources: [impl/index/digits.c, spec/acsl/digits.h]
theorems:
  - statement: >
      Mixed-radix digit reversal maps 0..N-1 to itself, and reversal with the radices in the
      opposite order undoes it. So it is a permutation, and its own inverse for equal radices.
    range: every list of radices with product N <= 2^30
    by: [digit_reverse, digit_reverse_is_undone, lemma_unwinds]
mutants:
  - {file: impl/index/digits.c, replace: "reversed * radices[v] + k", with: "reversed * radices[0] + k",
     function: digit_reverse, clause: digits}
