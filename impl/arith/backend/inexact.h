/* Planning numbers for an arithmetic that needs only their approximate value. The includer defines
 * inexact_root, which is told the order of each root of unity. */
#ifndef IMPL_ARITH_BACKEND_INEXACT_H
#define IMPL_ARITH_BACKEND_INEXACT_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    char unused;
} exact;

static inline void inexact_root(size_t order);

static inline exact exact_ratio(int64_t numerator, int64_t denominator) {
    (void)numerator, (void)denominator;
    return (exact){0};
}

static inline exact exact_cos(size_t k, size_t n) {
    (void)k;
    inexact_root(n);
    return (exact){0};
}

static inline exact exact_sin(size_t k, size_t n) {
    return exact_cos(k, n);
}

static inline exact exact_add(exact a, exact b) {
    (void)b;
    return a;
}

static inline exact exact_mul(exact a, exact b) {
    return exact_add(a, b);
}

static inline exact exact_neg(exact a) {
    return a;
}

static inline exact exact_inverse(exact a) {
    return a;
}

#endif
