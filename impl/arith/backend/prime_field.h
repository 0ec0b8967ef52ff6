/* The prime field that the field arithmetic works in. */
#ifndef IMPL_ARITH_BACKEND_PRIME_FIELD_H
#define IMPL_ARITH_BACKEND_PRIME_FIELD_H

#include <stdbool.h>
#include <stdint.h>

struct prime_field {
    uint64_t prime;          /* below 2^63 */
    uint64_t order;          /* of the root that stands for exp(2 pi i/order); a multiple of 4 */
    uint64_t powers[8][256]; /* root^(j 256^i) */
    bool undefined;          /* planning divided by zero, or asked for a root that is not there */
};

extern struct prime_field prime_field;

/* Call it before planning. */
void prime_field_begin(uint64_t prime, uint64_t root, uint64_t order);

static inline uint64_t residue_add(uint64_t a, uint64_t b) {
    const uint64_t sum = a + b;
    return sum >= prime_field.prime ? sum - prime_field.prime : sum;
}

static inline uint64_t residue_sub(uint64_t a, uint64_t b) {
    return a >= b ? a - b : a + prime_field.prime - b;
}

static inline uint64_t residue_mul(uint64_t a, uint64_t b) {
    return (uint64_t)((unsigned __int128)a * b % prime_field.prime);
}

uint64_t residue_power(uint64_t base, uint64_t exponent);
uint64_t residue_inverse(uint64_t a);
uint64_t residue_ratio(int64_t numerator, int64_t denominator);

/* exp(2 pi i k/n), and its real and imaginary parts. */
uint64_t residue_root(uint64_t k, uint64_t n);
uint64_t residue_cos(uint64_t k, uint64_t n);
uint64_t residue_sin(uint64_t k, uint64_t n);

#endif
