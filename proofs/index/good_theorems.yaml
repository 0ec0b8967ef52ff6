sources: [spec/acsl/good_theorems.h]
theorems:
  - statement: >
      For coprime m and n, both of Good's maps are one-to-one from 0..mn-1 to itself, so
      bijections.
    range: all m n <= 2^30
    by: [input_is_one_to_one, output_is_one_to_one, input_modulo_factor]
  - statement: >
      With x = (i n + j m) mod mn, x k = i (k mod m) n + j (k mod n) m modulo mn. So
      w_mn^(x k) = w_m^(i k) w_n^(j k), with no twiddle.
    range: all m n <= 2^30
    by: [exponents_split]
  - statement: For a list of pairwise coprime factors, both of Good's maps are bijections.
    range: every list with product up to 2^30
    by: [inputs_are_one_to_one, outputs_are_one_to_one]
  - statement: >
      For such a list, the exponent x k of the DFT is, modulo N, that of the Kronecker product of
      the factors' DFTs at the places which the two maps give.
    range: every list with product N <= 2^30
    by: [all_exponents_split]
