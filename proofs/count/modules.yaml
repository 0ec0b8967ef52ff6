sources: [impl/dft/modules_even.c, impl/dft/modules_odd.c, impl/dft/modules_even.h, impl/dft/modules_odd.h,
          impl/dft/module_parts.h, spec/acsl/modules.h]
only: [even_input_sums, even_output_sums, odd_input_sums, odd_output_sums]
theorems:
  - statement: >
      Winograd's modules of 2, 3, 4, 5, 7, 8 and 16 points take 2, 6, 8, 17, 36, 26 and 74 complex
      sums, and the three of 9 points take 44, 43 and 42.
    range: every convention
    by: [even_input_sums, even_output_sums, odd_input_sums, odd_output_sums]
mutants:
  - {file: impl/dft/modules_odd.h, replace: "m[3] = cpx_add(m[5], m[4]);", with: "m[3] = m[5];",
     function: sums_5, clause: cost}
