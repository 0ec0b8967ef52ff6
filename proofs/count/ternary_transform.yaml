sources: [impl/poly/ternary_transform.c, spec/acsl/ternary_transform.h]
only: [ternary_transform]
theorems:
  - statement: >
      The transform of n polynomials modulo z^2L + z^L + 1 takes three times that of n/3, and n/3
      butterflies. On 3L coefficients each takes 18L sums. On 2L it takes 14L + t + min(2t, L) for a
      twiddle z^t, and the first takes 5L.
    range: every power of three n that divides 3L, up to 2^30 coefficients, under every convention
    by: [ternary_transform, combine_thirds, butterfly_of_three, full_ternary_butterfly,
         short_ternary_butterfly, add_rotated, lemma_next_butterfly]
mutants:
  # The paper's premise, that a product by a power of z is free.
  - {file: impl/poly/ternary_transform.c, replace: "cpx_neg(high), cpx_sub(low, high)",
     with: "cpx_neg(high), low", function: turned_pair, clause: cost}
