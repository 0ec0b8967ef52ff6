sources: [impl/index/chess.c, impl/index/chess.h, spec/acsl/chess.h]
theorems:
  - statement: >
      The chess map R(u) = (u2 - u1, u1 + u2) mod N is 2-to-1 onto the white squares D. Two points
      have one image exactly when they differ by its kernel {(0, 0), (N/2, N/2)}.
    range: every even N <= 2^30
    by: [wrap, chess_map, chess_is_white, map_reaches_white, same_image, maps_to_zero]
  - statement: >
      R is self-adjoint, R(u).v = u.R(v) mod N. Applied twice it doubles, so R^(2k) multiplies by
      2^k, which is Chernov's (6).
    range: every N <= 2^30 and k <= 30
    by: [chess_dot, map_is_self_adjoint, map_twice, chess_iterate, doubled_is_a_power, even_iterate]
  - statement: >
      Reduction takes any pair to the one point of the period box that differs from it by a point
      of the lattice L_k, which is 2^(k/2) Z^2 for even k and 2^((k-1)/2) D for odd k.
    range: every k <= 60
    by: [chess_box, box_of_lattice, chess_reduce, reduction_is_unique]
  - statement: >
      For sigma = 1, 2, 3 and 4, each black square lies in exactly one coset c + L_sigma of the
      list, and no white square lies in any.
    range: all pairs
    by: [chess_sum, chess_expand, chess_coset, ranks_differ, reduce_to_list, cosets_that_hold]
mutant-effort: 4
mutants:
  - {file: impl/index/chess.c, replace: "k < n ? k : k - n", with: "k <= n ? k : k - n",
     function: wrap, clause: value}
  - {file: impl/index/chess.c, replace: u.b + n - u.a, with: u.a + n - u.b,
     function: chess_map, clause: value}
  - {file: impl/index/chess.c, replace: p.a % 2 == p.b % 2, with: p.a % 2 != p.b % 2,
     function: chess_is_white, clause: value}
  - {file: impl/index/chess.c, replace: "k == 0 ? u", with: "k <= 1 ? u",
     function: chess_iterate, clause: doubled}
  - {file: impl/index/chess.c, replace: p.b + q.b, with: p.b + q.a,
     function: chess_sum, clause: value}
  - {file: impl/index/chess.c, replace: n - p.b, with: p.b,
     function: chess_opposite, clause: value}
  - {file: impl/index/chess.c, replace: (p.a * q.a + p.b * q.b), with: (p.a * q.a),
     function: chess_dot, clause: value}
  - {file: impl/index/chess.c, replace: "{2 * half.height, half.width}",
     with: "{half.width, 2 * half.height}", function: chess_box, clause: value}
  - {file: impl/index/chess.c, replace: "? 0 : side", with: "? 0 : 0",
     function: chess_reduce, clause: same_coset}
  - {file: impl/index/chess.c, replace: digits /= 2, with: digits /= 4,
     function: chess_expand, clause: rest}
  - {file: impl/index/chess.c, replace: "(struct pair){1, 0}", with: "(struct pair){1, 1}",
     function: chess_coset, clause: listed}
  - {file: impl/index/chess.c, replace: "slot < 4 ? 2 * slot", with: "slot < 4 ? slot",
     function: domain_digits, clause: value}
  - {file: impl/index/chess.c, replace: "(domain_digits(slot), count, n)", with: "(slot, count, n)",
     function: chess_domain_point, clause: value}
