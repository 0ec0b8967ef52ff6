#include "impl/api/numbers.h"

#include "impl/index/modular.h"

bool is_power_of(size_t n, size_t base) {
    while (n > 1 && n % base == 0)
        n /= base;
    return n == 1;
}

size_t integer_log(size_t n, size_t base) {
    size_t exponent = 0;
    for (; n >= base; n /= base)
        exponent++;
    return exponent;
}

size_t next_power_of_two(size_t n) {
    size_t power = 1;
    while (power < n)
        power *= 2;
    return power;
}

size_t smallest_prime_factor(size_t n) {
    for (size_t p = 2; p * p <= n; p++)
        if (n % p == 0)
            return p;
    return n;
}

bool is_prime(size_t n) {
    return n > 1 && smallest_prime_factor(n) == n;
}

struct factor_list prime_powers(size_t n) {
    struct factor_list powers = {0};
    while (n > 1) {
        const size_t p = smallest_prime_factor(n);
        size_t power = 1;
        for (; n % p == 0; n /= p)
            power *= p;
        powers.n[powers.count++] = power;
    }
    return powers;
}

bool are_prime_powers_of(const struct factor_list *factors, size_t n) {
    for (size_t v = 0; v < factors->count; v++)
        if (prime_powers(factors->n[v]).count != 1)
            return false;
    return factors_product(factors) == n && factors->count == prime_powers(n).count;
}

struct factor_list repeated_factor(size_t n, size_t base) {
    struct factor_list factors = {0};
    for (; n % base == 0; n /= base)
        factors.n[factors.count++] = base;
    return factors;
}

size_t factors_product(const struct factor_list *factors) {
    size_t product = 1;
    for (size_t v = 0; v < factors->count; v++)
        product *= factors->n[v];
    return product;
}

size_t power_mod(size_t base, size_t exponent, size_t n) {
    size_t power = 1 % n;
    for (base %= n; exponent != 0; exponent /= 2) {
        if (exponent % 2 == 1)
            power = multiply_mod(power, base, n);
        base = multiply_mod(base, base, n);
    }
    return power;
}

size_t primitive_root(size_t n) {
    const size_t units = n - n / smallest_prime_factor(n);
    const struct factor_list powers = prime_powers(units);
    for (size_t g = 1;; g++) {
        bool generates = gcd(g, n) == 1;
        for (size_t v = 0; generates && v < powers.count; v++)
            generates = power_mod(g, units / smallest_prime_factor(powers.n[v]), n) != 1;
        if (generates)
            return g;
    }
}
