sources: []
theorems:
  - statement: >
      Digit reversal in base R is one-to-one from 0..N^2 - 1 to the pairs mod N, and R drops the
      last digit. The four frequencies with m = -m are those of the digits 0 to 3.
    range: N = 4, 8, ..., 2^15
    by: [map_drops_a_digit, digits_are_unique, quad_is_its_own_opposite]
  - statement: >
      No two of the N^2/2 - 2 slots of a chess spectrum have equal or opposite frequencies, and none
      is its own opposite. So they are a fundamental domain of X(-m) = conj X(m).
    range: N = 4, 8, ..., 2^15
    by: [slots_are_fundamental]
