/* Moving data between the caller's words and the lanes of a real.
 *
 * In a vector arithmetic a real is LANES numbers, and an ordinary algorithm does LANES transforms
 * at once: A (x) I. One that spans the lanes does a single transform, on arrays of words, with what
 * is here. It is written for any LANES and does the same arithmetic for each, so it is counted and
 * verified exactly with one lane. Lanes past the end of an array hold zeros, and are not counted. */
#ifndef IMPL_ARITH_LANES_H
#define IMPL_ARITH_LANES_H

#include "impl/arith/classify.h"

#include <string.h>

enum {
    /* A plan is shaped for these, so that its arithmetic is the same on every processor. */
    WIDEST_LANES = 8
};

/* Keeps the compiler from working out ahead of a loop all that a pointer leads to, for which it has
 * no registers. */
#define FORGET(pointer) __asm__ volatile("" : "+r"(pointer))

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

/* A word from each of LANES places. */
ALWAYS_INLINE real lanes_gather(const word *from, const uint32_t *places) {
    return *(const real *)(from + *places);
}

/* One word in every lane. */
ALWAYS_INLINE real lanes_spread(const word *from) {
    return *(const real *)from;
}

/* LANES complex numbers, each from the word at its place, to consecutive words. */
ALWAYS_INLINE void complex_gather(word *to, const word *from, const uint32_t *places) {
    *(cpx *)to = *(const cpx *)(from + *places);
}

/* One complex number, as re and im. */
ALWAYS_INLINE void complex_conjugate(word *to, const word *from) {
    *(cpx *)to = cpx_conj(*(const cpx *)from);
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

ALWAYS_INLINE real lanes_gather(const word *from, const uint32_t *places) {
    real x = real_zero();
    UNROLLED for (size_t l = 0; l < LANES; l++) x.hidden[l] = ((const double *)from)[places[l]];
    return x;
}

ALWAYS_INLINE real lanes_spread(const word *from) {
    return lanes_gather(from, (const uint32_t[LANES]){0});
}

ALWAYS_INLINE void complex_gather(word *to, const word *from, const uint32_t *places) {
    *(real *)to = backend_gather_pairs((const double *)from, places);
    *(real *)(to + LANES) = backend_gather_pairs((const double *)from, places + LANES / 2);
}

ALWAYS_INLINE void complex_conjugate(word *to, const word *from) {
    complex_doubles value;
    memcpy(&value, from, sizeof value);
    value *= (complex_doubles){1, -1};
    memcpy(to, &value, sizeof value);
}

#endif

ALWAYS_INLINE void complex_copy(word *to, const word *from) {
    memcpy(to, from, 2 * sizeof *from);
}

/* The parts of LANES complex numbers that lie as re, im; and back. Number i has the lane
 * complex_lane(i), in whatever order is quickest. */
#ifdef WITHIN_HALVES

ALWAYS_INLINE size_t complex_lane(size_t i) {
    return i % 2 * 2 + i / 2;
}

ALWAYS_INLINE cpx complex_parts(cpx words) {
    return (cpx){SHUFFLE(words.re, words.im, 0, 4, 2, 6), SHUFFLE(words.re, words.im, 1, 5, 3, 7)};
}

ALWAYS_INLINE cpx complex_words(cpx parts) {
    return complex_parts(parts);
}

#else

ALWAYS_INLINE size_t complex_lane(size_t i) {
    return i;
}

ALWAYS_INLINE cpx complex_parts(cpx words) {
    return lanes_unzip(words.re, words.im);
}

ALWAYS_INLINE cpx complex_words(cpx parts) {
    return lanes_zip(parts.re, parts.im);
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

/* `count` complex numbers, stored as re, im, in the lanes of complex_lane. */
ALWAYS_INLINE cpx lanes_load_complex(const word *from, size_t count) {
    const size_t low = lanes_in_use(0, 2 * count);
    return complex_parts((cpx){lanes_load(from, low), lanes_load(from + low, 2 * count - low)});
}

ALWAYS_INLINE void lanes_store_complex(word *to, cpx x, size_t count) {
    const size_t low = lanes_in_use(0, 2 * count);
    const cpx pairs = complex_words(x);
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

static inline void lane_factor_set(lane_factor *f, size_t lane, cscalar value) {
    f->re.hidden[lane] = constant_of(value.re);
    f->im.hidden[lane] = constant_of(value.im);
}

ALWAYS_INLINE cpx cpx_times_lanes(cpx x, const lane_factor *f) {
    meter_begin_complex();
    const cpx y = {real_sub(real_mul_lanes(x.re, &f->re), real_mul_lanes(x.im, &f->im)),
                   real_add(real_mul_lanes(x.re, &f->im), real_mul_lanes(x.im, &f->re))};
    meter_end_complex_product();
    return y;
}

#endif
