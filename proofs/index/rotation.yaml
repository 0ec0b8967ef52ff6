sources: [impl/index/rotation.h, spec/acsl/rotation.h]
theorems:
  - statement: >
      Multiplying by z^e moves coefficient m to (m + e) mod n, and wraps it (m + e) div n times,
      which gives its sign modulo z^n + 1. That is a permutation, and rotating by n - e undoes it.
    range: all n up to 2^30
    by: [rotation_index, rotation_wraps, unturned_index, rotation_adds_exponents, rotation_is_undone]
mutants:
  - {file: impl/index/rotation.h, replace: "m + e < n ?", with: "m + e <= n ?",
     function: rotation_index, clause: range}
  - {file: impl/index/rotation.h, replace: m + e >= n, with: m + e > n,
     function: rotation_wraps, clause: value}
