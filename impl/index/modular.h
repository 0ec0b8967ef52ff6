/* Multiplication of indices modulo n. */
#ifndef IMPL_INDEX_MODULAR_H
#define IMPL_INDEX_MODULAR_H

#include <stddef.h>

size_t gcd(size_t a, size_t b);

/* k q mod n: a permutation of k < n when q is coprime to n. */
size_t multiply_mod(size_t k, size_t q, size_t n);

#endif
