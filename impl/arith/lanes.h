/* Moving data between the caller's words and the lanes of a real.
 *
 * In a vector arithmetic a real is LANES numbers, and an ordinary algorithm does LANES transforms
 * at once: A (x) I. One that spans the lanes does a single transform, on arrays of words, with what
 * is here. It is written for any LANES and does the same arithmetic for each, so it is counted and
 * verified exactly with one lane. Lanes past the end of an array hold zeros, and are not counted. */
#ifndef IMPL_ARITH_LANES_H
#define IMPL_ARITH_LANES_H

#include "impl/arith/complex.h"

#include <string.h>

/* One number in memory. */
typedef struct {
    unsigned char hidden[sizeof(real) / LANES];
} word;

static inline const word *as_words(const real *x) {
    return (const word *)x;
}

static inline word *as_writable_words(real *x) {
    return (word *)x;
}

/* How many lanes the group that starts at `first` fills, among `count` numbers. */
static inline size_t lanes_in_use(size_t first, size_t count) {
    return count - first < LANES ? count - first : LANES;
}

/* How many groups `count` numbers make. */
static inline size_t lane_groups(size_t count) {
    return (count + LANES - 1) / LANES;
}

/* A constant for each lane. Its product always counts, since lanes cannot differ in method. */
typedef struct {
    constant hidden[LANES];
} lane_constant;

static inline void lane_constant_set(lane_constant *c, size_t lane, constant value) {
    c->hidden[lane] = value;
}

#ifdef ONE_LANE

ALWAYS_INLINE real real_mul_lanes(real x, const lane_constant *c) {
    return real_mul(x, c->hidden[0]);
}

/* Lane j of x[i] becomes lane i of x[j], for LANES reals. */
ALWAYS_INLINE void lanes_transpose(real *x) {
    (void)x;
}

/* The 2 LANES numbers of a and b, in order, as the even ones and the odd ones; and back. */
ALWAYS_INLINE cpx lanes_unzip(real a, real b) {
    return (cpx){a, b};
}

ALWAYS_INLINE cpx lanes_zip(real even, real odd) {
    return (cpx){even, odd};
}

#else

ALWAYS_INLINE real real_mul_lanes(real x, const lane_constant *c) {
    real factors;
    memcpy(&factors, c, sizeof factors);
    return backend_mul_data(x, factors);
}

ALWAYS_INLINE void lanes_transpose(real *x) {
    backend_transpose(x);
}

ALWAYS_INLINE cpx lanes_unzip(real a, real b) {
    return (cpx){SHUFFLE(a, b, EVEN_LANES), SHUFFLE(a, b, ODD_LANES)};
}

ALWAYS_INLINE cpx lanes_zip(real even, real odd) {
    return (cpx){SHUFFLE(even, odd, LOW_PAIRS), SHUFFLE(even, odd, HIGH_PAIRS)};
}

#endif

/* `count` words, at most LANES; quickest when it is LANES. */
ALWAYS_INLINE real lanes_load(const word *from, size_t count) {
    if (count == LANES)
        return *(const real *)from;
    real x = real_zero();
    memcpy(&x, from, count % LANES * sizeof *from);
    return x;
}

ALWAYS_INLINE void lanes_store(word *to, real x, size_t count) {
    if (count == LANES) {
        *(real *)to = x;
        return;
    }
    const real copy = x;
    memcpy(to, &copy, count % LANES * sizeof *to);
}

/* `count` complex numbers, stored as re, im. */
ALWAYS_INLINE cpx lanes_load_complex(const word *from, size_t count) {
    const size_t low = lanes_in_use(0, 2 * count);
    return lanes_unzip(lanes_load(from, low), lanes_load(from + low, 2 * count - low));
}

ALWAYS_INLINE void lanes_store_complex(word *to, cpx x, size_t count) {
    const size_t low = lanes_in_use(0, 2 * count);
    const cpx pairs = lanes_zip(x.re, x.im);
    lanes_store(to, pairs.re, low);
    lanes_store(to + low, pairs.im, 2 * count - low);
}

/* Lane l of x[0..length) from, or to, the row of words that starts at l stride, for l < rows. */
void lanes_gather_rows(real *x, const word *from, size_t stride, size_t rows, size_t length);
void lanes_scatter_rows(word *to, const real *x, size_t stride, size_t rows, size_t length);

/* A complex constant for each lane, always multiplied in 4 and 2. */
typedef struct {
    lane_constant re, im;
} lane_factor;

ALWAYS_INLINE cpx cpx_times_lanes(cpx x, const lane_factor *f) {
    meter_begin_complex();
    const cpx y = {real_sub(real_mul_lanes(x.re, &f->re), real_mul_lanes(x.im, &f->im)),
                   real_add(real_mul_lanes(x.re, &f->im), real_mul_lanes(x.im, &f->re))};
    meter_end_complex_product();
    return y;
}

#endif
