/* The number theory that planning needs. */
#ifndef IMPL_API_NUMBERS_H
#define IMPL_API_NUMBERS_H

#include "impl/api/options.h"

/* 1 is the zeroth power of every base. */
bool is_power_of(size_t n, size_t base);

/* Rounded down. */
size_t integer_log(size_t n, size_t base);

/* The least that is not below n. */
size_t next_power_of_two(size_t n);

/* For n > 1. */
size_t smallest_prime_factor(size_t n);

bool is_prime(size_t n);

/* The coprime prime powers whose product is n, by rising prime. */
struct factor_list prime_powers(size_t n);

/* Whether these are prime_powers(n), in any order. */
bool are_prime_powers_of(const struct factor_list *factors, size_t n);

/* `base`, as often as it goes into n. */
struct factor_list repeated_factor(size_t n, size_t base);

size_t factors_product(const struct factor_list *factors);

size_t power_mod(size_t base, size_t exponent, size_t n);

/* The least generator of the units modulo n, which is 2, 4 or a power of an odd prime. */
size_t primitive_root(size_t n);

#endif
