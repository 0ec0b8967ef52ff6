sources: [impl/poly/negacyclic.c, spec/acsl/negacyclic.h]
only: [negacyclic_transform]
theorems:
  - statement: >
      The transform of n polynomials modulo z^K + 1 takes twice that of n/2, n K additions, and no
      multiplication.
    range: every power of two n and every K up to 2^29, with n K <= 2^30
    by: [negacyclic_transform, combine_polynomials, polynomial_butterfly, negacyclic_rotate]
mutants:
  - {file: impl/poly/negacyclic.c, replace: "real_sub(even[m], spare[m])", with: "spare[m]",
     function: polynomial_butterfly, clause: add}
