sources: [impl/dft2/ternary_fft.c, impl/dft2/ternary_fft.h, spec/acsl/ternary_fft.h]
only: [ternary_fft, nested_triple_dft]
theorems:
  - statement: >
      The radix-3 FFT inside fpt takes three times its count at n/3, n/3 DFTs of 3 points, and
      2n/3 twiddles, of which two are 1. The nested 3 x 3 DFT takes 36 sums, 8 products by real or
      imaginary constants, and one by 1.
    range: every power of three n up to 2^30, under every convention
    by: [ternary_fft, thirds_fft, first_butterfly, later_butterflies, triple_dft, direct_triple_dft,
         nested_triple_dft]
mutants:
  - {file: impl/dft2/ternary_fft.h, replace: "{m.a, cpx_add(even, m.c),", with: "{m.a, even,",
     function: triple_output_sums, clause: cost}
