/* Complex vectors in MPFR, and their DFT at any length. */
#ifndef HARNESS_MEASURE_PROBLEM_PRECISE_H
#define HARNESS_MEASURE_PROBLEM_PRECISE_H

#include <glib.h>
#include <mpfr.h>

struct precise {
    mpfr_t re, im;
};

/* Zeros, in one block that g_free releases. Their precision cannot be changed. */
struct precise *precise_new(size_t count, mpfr_prec_t precision);
size_t precise_bytes(mpfr_prec_t precision);

void precise_set(struct precise *out, const struct precise *a);

/* `out` is neither operand. */
void precise_mul(struct precise *out, const struct precise *a, const struct precise *b);

/* exp(-2 pi i k/n), and those for k < count, to within a few units of the last place. */
void precise_root(struct precise *out, size_t k, size_t n);
struct precise *precise_roots(size_t count, size_t n, mpfr_prec_t precision);

/* The DFT with the minus sign, in place, along the middle axis of blocks x length x stride. */
void precise_dft(struct precise *x, size_t blocks, size_t length, size_t stride);

/* How many numbers that allocates, at most. */
size_t precise_dft_space(size_t length);

#endif
