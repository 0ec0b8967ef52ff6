# `flopcheck check claims.yaml` compiles and runs the code that is named here.
paper: My FFT
problem: dft # or rdft, dft2, conv, dct2, dft:sign=+1:scale=1/N, ...
# Paths start at this file.
# sources: [src/fft.c]
# cflags: -Isrc

claims:
  - id: additions
    subject: adapter.c
    sizes: 2..1024
    count: add = 3 N log2 N

  - id: multiplications
    subject: adapter.c
    sizes: 2..1024
    count: mul = 2 N log2 N
