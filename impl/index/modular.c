#include "impl/index/modular.h"

size_t gcd(size_t a, size_t b) {
    while (b != 0) {
        const size_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

size_t multiply_mod(size_t k, size_t q, size_t n) {
    return k * q % n;
}
