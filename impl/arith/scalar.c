#include "impl/arith/scalar.h"

#include <math.h>

scalar scalar_ratio(int64_t numerator, int64_t denominator) {
    return (scalar){(long double)numerator / (long double)denominator,
                    exact_ratio(numerator, denominator)};
}

/* Folded into the first octant in integers, so symmetric values agree to the last bit and the
 * zeros are exact. */
static long double cosine(size_t k, size_t n) {
    k %= n;
    if (2 * k > n)
        k = n - k;
    if (4 * k > n)
        return -cosine(n - 2 * k, 2 * n);
    if (8 * k > n)
        return sinl(M_PIl * (long double)(n - 4 * k) / (long double)(2 * n));
    return cosl(2 * M_PIl * (long double)k / (long double)n);
}

scalar scalar_cos(size_t k, size_t n) {
    return (scalar){cosine(k, n), exact_cos(k % n, n)};
}

scalar scalar_sin(size_t k, size_t n) {
    return (scalar){cosine(4 * (k % n) + 3 * n, 4 * n), exact_sin(k % n, n)};
}

scalar scalar_add(scalar a, scalar b) {
    return (scalar){a.approximate + b.approximate, exact_add(a.exact, b.exact)};
}

scalar scalar_sub(scalar a, scalar b) {
    return scalar_add(a, scalar_neg(b));
}

scalar scalar_mul(scalar a, scalar b) {
    return (scalar){a.approximate * b.approximate, exact_mul(a.exact, b.exact)};
}

scalar scalar_div(scalar a, scalar b) {
    return (scalar){a.approximate / b.approximate, exact_mul(a.exact, exact_inverse(b.exact))};
}

scalar scalar_neg(scalar a) {
    return (scalar){-a.approximate, exact_neg(a.exact)};
}

cscalar cscalar_root(size_t k, size_t n) {
    return (cscalar){scalar_cos(k, n), scalar_neg(scalar_sin(k, n))};
}

cscalar cscalar_real(scalar a) {
    return (cscalar){a, scalar_ratio(0, 1)};
}

cscalar cscalar_imaginary(scalar a) {
    return (cscalar){scalar_ratio(0, 1), a};
}

cscalar cscalar_add(cscalar a, cscalar b) {
    return (cscalar){scalar_add(a.re, b.re), scalar_add(a.im, b.im)};
}

cscalar cscalar_sub(cscalar a, cscalar b) {
    return (cscalar){scalar_sub(a.re, b.re), scalar_sub(a.im, b.im)};
}

cscalar cscalar_mul(cscalar a, cscalar b) {
    return (cscalar){scalar_sub(scalar_mul(a.re, b.re), scalar_mul(a.im, b.im)),
                     scalar_add(scalar_mul(a.re, b.im), scalar_mul(a.im, b.re))};
}

cscalar cscalar_scale(cscalar a, scalar b) {
    return (cscalar){scalar_mul(a.re, b), scalar_mul(a.im, b)};
}

cscalar cscalar_conj(cscalar a) {
    return (cscalar){a.re, scalar_neg(a.im)};
}
