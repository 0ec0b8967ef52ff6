sources: [include/flopcheck/acsl/coprime.h]
theorems:
  - statement: A factor that is coprime to the modulus can be cancelled from a congruence.
    range: modulus and factor up to 2^30
    by: [lemma_cancel, bezout]
