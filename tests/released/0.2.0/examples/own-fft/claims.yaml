paper: My radix-2 FFT
source: fft.c

claims:
  - id: total
    subject: adapter.c
    sizes: 2..1024
    count: add + mul = 5 N log2 N

  - id: nontrivial
    says: Products by 1 and -i need not be done.
    subject: adapter.c
    sizes: 4..1024
    free: units
    count: $mul = 2N \log_2 N - 6N + 8$

  - id: textbook
    says: The textbook figure, which also takes an eighth root in two multiplications.
    subject: adapter.c
    sizes: 4..1024
    free: units
    count: mul = 2 N log2 N - 7 N + 12
    expect: not-reproduced
