sources: [impl/index/kronecker.c, impl/index/kronecker.h, spec/acsl/kronecker.h]
theorems:
  - statement: >
      The vec map (i, j) -> i + j rows is a bijection from the entries of a matrix onto
      0..size-1, and remainder and quotient invert it.
    range: every matrix of up to 2^30 entries
    by: [vec_index, vec_stays_inside, vec_reaches_all]
  - statement: >
      The Kronecker index (i, j) -> i n + j is a bijection, and through it the entry
      (i n + k, j n + l) of A ⊗ B is A[i][j] B[k][l], read within the bounds of A and B.
    range: all square A and B of up to 2^30 entries each
    by: [kronecker_index, kronecker_outer, kronecker_inner, kronecker_reaches_all, entry,
         entry_of_block]
  - statement: >
      The stride permutation L(mn, n) takes i n + j to i + j m. It permutes 0..mn-1, and L(mn, m)
      is its inverse.
    range: all m n <= 2^30
    by: [stride_index, stride_transposes]
mutants:
  - {file: impl/index/kronecker.h, replace: return i + j * rows, with: return j + i * rows,
     function: vec_index, clause: value}
  - {file: impl/index/kronecker.h, replace: return i * n + j, with: return i * n + j + 1,
     function: kronecker_index, clause: value}
  - {file: impl/index/kronecker.h, replace: return k / n, with: return (k + 1) / n,
     function: kronecker_outer, clause: value}
  - {file: impl/index/kronecker.h, replace: return k % n, with: return k % (n + 1),
     function: kronecker_inner, clause: value}
  - {file: impl/index/kronecker.c, replace: "kronecker_inner(k, n), m)",
     with: "kronecker_inner(k, n), n)", function: stride_index, clause: value}
