sources: [impl/dft2/ternary_cut.c, spec/acsl/ternary_cut.h]
only: [basic_fpt, recursive_fpt]
theorems:
  - statement: >
      Jiang and Fu's basic algorithm takes N^2/3 DFTs of 3 points, N (N/3 - 1) products for system
      (I), three polynomial transforms, and eq. (6) or (9) for 3N polynomials. The multiplications of
      their (11) follow.
    range: >
      every side N = 3^s from 3 to 3^9, on one processor, in real or complex operations, unless
      --special parts meets --free pow2
    by: [basic_fpt, cut_thirds, split_rows, split_row, twist_rows, twist_row, transform_part,
         evaluate_all, evaluate_polynomial, twiddle_brackets, bracket, store_values]
    subject: fpt:storage=reduced|cyclic:split=short|direct:butterfly=short|direct:twiddles=nontrivial|all
    powers-of: 3
    entry: execute_basic
    arguments: [N = N, storage = storage, split = split, butterfly = butterfly,
                multiplies_by_one = twiddles]
  - statement: >
      Their recursive algorithm takes its count at N/3, and eq. (3) with two polynomial transforms and
      their evaluations, on N rows and again on N/3. The multiplications of their (15) follow.
    range: >
      every side N = 3^s from 3 to 3^9, on one processor, in real or complex operations, unless
      --special parts meets --free pow2
    by: [recursive_fpt, cut_square, transform_3x3]
    subject: fpt-recursive:storage=reduced|cyclic:split=short|direct:butterfly=short|direct:twiddles=nontrivial|all
    powers-of: 3
    entry: execute_recursive
    arguments: [N = N, storage = storage, split = split, butterfly = butterfly,
                multiplies_by_one = twiddles]
mutants:
  - {file: impl/dft2/ternary_cut.c, replace: "high = cpx_sub(high, y[m + 2 * L]);", with: "",
     function: bracket, clause: cost}
  - {file: impl/dft2/ternary_cut.c, replace: "times_general(y[m], &roots[3 * L - m], convention)",
     with: "y[m]", function: twist_row, clause: cost}
