sources: [spec/acsl/counters.h, spec/acsl/complex_parts.h, spec/acsl/complex.h,
          impl/arith/complex.h, impl/arith/product.h]
only: [lemma_quarters, real_scale, cpx_zero, cpx_conj, cpx_add, cpx_sub, cpx_times, cpx_twiddle,
       cpx_times_tap]
theorems:
  - statement: >
      A complex sum takes 2 real additions. A product by exp(-2 pi i k/n) takes what the
      convention charges for a unit, an odd eighth root or a general constant, as k and n decide.
    range: every convention, and all k < n <= 2^33
    by: [cpx_add, cpx_sub, cpx_twiddle, root_product, cpx_product, parts_product]
mutants:
  - {file: impl/arith/product.h, replace: 8 * k == 7 * n, with: 8 * k == 6 * n,
     function: root_product, clause: mul}
  - {file: impl/arith/complex.h, replace: "return parts_mul(x, f->re);",
     with: "return parts_mul_free(x, f->re);", function: parts_product, clause: mul}
