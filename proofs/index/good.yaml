sources: [impl/index/good.c, spec/acsl/good.h]
theorems:
  - statement: >
      Good's input map is (i n + j m) mod mn and his output map is (k mod m) n + k mod n, and both
      stay in 0..mn-1. The maps for a list of factors apply these factor by factor, and read no
      further than the list.
    range: every list of coprime factors with product up to 2^30
    by: [good_input, good_output, good_input_list, good_output_list]
mutants:
  - {file: impl/index/good.c, replace: z % n * m) % (m * n), with: z % n * m) % (m * n + 1),
     function: good_input, clause: range}
  - {file: impl/index/good.c, replace: k % m * n + k % n;, with: k % m * n + k % m;,
     function: good_output, clause: value}
  - {file: impl/index/good.c, replace: "good_input(z / n * n + rest, m, n)", with: z / n * n + rest,
     function: good_input_list, clause: value}
  - {file: impl/index/good.c, replace: return k % m * n + rest, with: return k % m + rest * m,
     function: good_output_list, clause: value}
