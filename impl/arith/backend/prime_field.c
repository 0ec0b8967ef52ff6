#include "impl/arith/backend/prime_field.h"

#include <stddef.h>

struct prime_field prime_field;

void prime_field_begin(uint64_t prime, uint64_t root, uint64_t order) {
    prime_field = (struct prime_field){.prime = prime, .order = order};
    for (size_t i = 0; i < 8; i++) {
        uint64_t power = 1;
        for (size_t j = 0; j < 256; j++) {
            prime_field.powers[i][j] = power;
            power = residue_mul(power, root);
        }
        root = power;
    }
}

uint64_t residue_power(uint64_t base, uint64_t exponent) {
    uint64_t power = 1;
    for (; exponent != 0; exponent /= 2) {
        if (exponent % 2 == 1)
            power = residue_mul(power, base);
        base = residue_mul(base, base);
    }
    return power;
}

uint64_t residue_inverse(uint64_t a) {
    if (a == 0)
        prime_field.undefined = true;
    return residue_power(a, prime_field.prime - 2);
}

static uint64_t residue_integer(int64_t value) {
    const int64_t rest = value % (int64_t)prime_field.prime;
    return (uint64_t)(rest < 0 ? rest + (int64_t)prime_field.prime : rest);
}

uint64_t residue_ratio(int64_t numerator, int64_t denominator) {
    if (denominator == 1)
        return residue_integer(numerator);
    return residue_mul(residue_integer(numerator), residue_inverse(residue_integer(denominator)));
}

uint64_t residue_root(uint64_t k, uint64_t n) {
    if (prime_field.order % n != 0)
        prime_field.undefined = true;
    uint64_t exponent = prime_field.order / n * (k % n);
    uint64_t power = prime_field.powers[0][exponent % 256];
    for (size_t i = 1; (exponent /= 256) != 0; i++)
        power = residue_mul(power, prime_field.powers[i][exponent % 256]);
    return power;
}

static uint64_t halve(uint64_t a) {
    return (a % 2 == 0 ? a : a + prime_field.prime) / 2;
}

uint64_t residue_cos(uint64_t k, uint64_t n) {
    return halve(residue_add(residue_root(k, n), residue_root(n - k % n, n)));
}

uint64_t residue_sin(uint64_t k, uint64_t n) {
    const uint64_t difference = residue_sub(residue_root(k, n), residue_root(n - k % n, n));
    return halve(residue_mul(difference, residue_root(3, 4)));
}
