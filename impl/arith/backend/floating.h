/* Floating-point operations on a real that holds a double, or a vector of them. */
#ifndef IMPL_ARITH_BACKEND_FLOATING_H
#define IMPL_ARITH_BACKEND_FLOATING_H

#include "impl/arith/backend/inexact.h"
#include "impl/arith/backend/unmetered.h"

enum {
    THREAD_SAFE = 1
};

typedef struct {
    double hidden;
} constant;

static inline void inexact_root(size_t order) {
    (void)order;
}

static inline constant backend_constant(long double approximate, exact value) {
    (void)value;
    return (constant){(double)approximate};
}

static inline real real_zero(void) {
    return (real){0};
}

static inline real real_add(real a, real b) {
    return (real){a.hidden + b.hidden};
}

static inline real real_sub(real a, real b) {
    return (real){a.hidden - b.hidden};
}

static inline real real_neg(real a) {
    return (real){-a.hidden};
}

static inline real real_mul(real a, constant c) {
    return (real){a.hidden * c.hidden};
}

static inline real real_mul_free(real a, constant c) {
    return real_mul(a, c);
}

static inline real backend_mul_data(real a, real b) {
    return (real){a.hidden * b.hidden};
}

/* Before a loop of fixed length over values that should stay in registers. */
#define UNROLLED _Pragma("GCC unroll 32")

#endif
