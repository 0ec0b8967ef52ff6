/* Real data, and all that an algorithm may do with it.
 *
 * The Makefile compiles every algorithm once for each arithmetic, naming its header in ARITHMETIC.
 * That header defines these opaque structs, so `a + b` and `a < b` on data do not compile:
 *
 *   real       data: real_zero, real_add, real_sub, real_neg
 *   constant   a planned number: real_mul, and real_mul_free for what the convention lets off
 *   exact      a number during planning, for scalar.h
 *
 * Data multiplies only a constant or a tap, so every algorithm is linear by construction. */
#ifndef IMPL_ARITH_REAL_H
#define IMPL_ARITH_REAL_H

#include ARITHMETIC

/* A value derived from a convolution's filter. */
typedef struct {
    real hidden;
} tap;

/* Only set_filter is handed one, so execute cannot turn data into a tap. */
struct filter_key;

static inline tap tap_of(const struct filter_key *key, real value) {
    (void)key;
    return (tap){value};
}

static inline real real_times_tap(real x, tap h) {
    return backend_mul_data(x, h.hidden);
}

enum gain_method {
    GAIN_ONE,
    GAIN_MINUS_ONE,
    GAIN_FREE,
    GAIN_COUNTED
};

/* A real constant, with the way that the convention multiplies by it. */
typedef struct {
    constant value;
    enum gain_method method;
} gain;

static inline real real_scale(real x, gain g) {
    if (g.method == GAIN_COUNTED)
        return real_mul(x, g.value);
    if (g.method == GAIN_FREE)
        return real_mul_free(x, g.value);
    return g.method == GAIN_ONE ? x : real_neg(x);
}

#endif
