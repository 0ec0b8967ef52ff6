#include "impl/index/modular.h"

size_t gcd(size_t a, size_t b) {
    /*@ loop invariant divisors: SameDivisors(\at(a, Pre), \at(b, Pre), a, b);
        loop invariant 0 < a || 0 < b;
        loop assigns a, b;
        loop variant b; */
    while (b != 0) {
        //@ ghost lemma_euclid_step(a, b);
        const size_t rest = a % b;
        a = b;
        b = rest;
    }
    //@ assert CommonDivisor(a, a, b);
    return a;
}

size_t multiply_mod(size_t k, size_t q, size_t n) {
    //@ ghost lemma_product(k, FLOP_MAX_SIZE, q, FLOP_MAX_SIZE);
    return k * q % n;
}
