/* By decimation in time. In reduced storage a polynomial is L pairs low + high omega, and
 * omega^2 = -1 - omega. */
#include "impl/poly/ternary_transform.h"

#include "impl/index/rotation.h"

struct omega_pair {
    cpx low, high;
};

/* Pair m of x, times omega^turns. */
ALWAYS_INLINE struct omega_pair turned_pair(const cpx *x, size_t m, size_t L, size_t turns) {
    const cpx low = x[m], high = x[m + L];
    if (turns == 0)
        return (struct omega_pair){low, high};
    if (turns == 1)
        return (struct omega_pair){cpx_neg(high), cpx_sub(low, high)};
    return (struct omega_pair){cpx_sub(high, low), cpx_neg(low)};
}

ALWAYS_INLINE void store_pair(cpx *y, size_t m, size_t L, cpx low, cpx high) {
    y[m] = low;
    y[m + L] = high;
}

ALWAYS_INLINE void combine_pairs(struct ternary_polynomials o, size_t m, size_t L,
                                 struct omega_pair b, struct omega_pair c) {
    const struct omega_pair a = turned_pair(o.a, m, L, 0);
    const cpx low = cpx_sub(b.low, c.low), high = cpx_sub(b.high, c.high);
    store_pair(o.y0, m, L, cpx_add(cpx_add(a.low, b.low), c.low),
               cpx_add(cpx_add(a.high, b.high), c.high));
    store_pair(o.y1, m, L, cpx_sub(cpx_sub(a.low, c.low), high),
               cpx_add(cpx_sub(a.high, b.high), low));
    store_pair(o.y2, m, L, cpx_add(cpx_sub(a.low, b.low), high),
               cpx_sub(cpx_sub(a.high, c.high), low));
}

/* The places from `first` to `end`, which z^t and z^(2t) reach in so many turns. */
ALWAYS_INLINE void combine_run(struct ternary_polynomials o, size_t L, size_t t, size_t first,
                               size_t end, size_t b_turns, size_t c_turns) {
    /*@ loop invariant first <= m <= end;
        loop invariant cost: SPENT(Sums(figure, RunSums(m - first, b_turns, c_turns)));
        loop assigns m, OUTPUTS(o, 2 * L), METER;
        loop variant end - m; */
    for (size_t m = first; m < end; m++) {
        const struct omega_pair b = turned_pair(o.b, unturned_index(m, t, L, b_turns), L, b_turns);
        const struct omega_pair c =
            turned_pair(o.c, unturned_index(m, 2 * t, L, c_turns), L, c_turns);
        combine_pairs(o, m, L, b, c);
    }
}

void full_ternary_butterfly(struct ternary_polynomials o, size_t L, size_t t) {
    const size_t twice = 2 * t > L ? 2 * t - L : 0, once = 2 * t - twice;
    combine_run(o, L, t, 0, twice, 1, 2);
    combine_run(o, L, t, twice, t, 1, 1);
    combine_run(o, L, t, t, once, 0, 1);
    combine_run(o, L, t, once, L, 0, 0);
}

void short_ternary_butterfly(struct ternary_polynomials o, size_t L) {
    /*@ loop invariant m <= L;
        loop invariant cost: SPENT(Sums(figure, 5 * m));
        loop assigns m, OUTPUTS(o, 2 * L), METER;
        loop variant L - m; */
    for (size_t m = 0; m < L; m++) {
        const cpx a = o.a[m], b = o.b[m], c = o.c[m], high = cpx_sub(b, c);
        store_pair(o.y0, m, L, cpx_add(cpx_add(a, b), c), cpx_zero());
        store_pair(o.y1, m, L, cpx_sub(a, c), high);
        store_pair(o.y2, m, L, cpx_sub(a, b), cpx_neg(high));
    }
}

/* y = a + z^-e b + z^-2e c, modulo z^N - 1. */
static void add_rotated(const cpx *a, const cpx *b, const cpx *c, cpx *y, size_t N, size_t e) {
    const size_t twice = rotation_index(e, e, N);
    /*@ loop invariant m <= N;
        loop invariant cost: SPENT(Sums(figure, 2 * m));
        loop assigns m, y[0 .. N - 1], METER;
        loop variant N - m; */
    for (size_t m = 0; m < N; m++)
        y[m] = cpx_add(cpx_add(a[m], b[rotation_index(m, e, N)]), c[rotation_index(m, twice, N)]);
}

/* The operands lie `gap` apart. Only those of t = 0 have degree below L. */
static void butterfly_of_three(const cpx *x, cpx *y, size_t gap, size_t L, size_t K, size_t t) {
    const struct ternary_polynomials o = {x, x + gap, x + 2 * gap, y, y + gap, y + 2 * gap};
    if (K == 3 * L) {
        add_rotated(o.a, o.b, o.c, o.y0, K, t == 0 ? 0 : K - t);
        add_rotated(o.a, o.b, o.c, o.y1, K, 2 * L - t);
        add_rotated(o.a, o.b, o.c, o.y2, K, L - t);
    } else if (t == 0) {
        short_ternary_butterfly(o, L);
    } else {
        full_ternary_butterfly(o, L, t);
    }
}

static void combine_thirds(const cpx *x, cpx *y, size_t part, size_t e, size_t L, size_t K) {
    //@ ghost lemma_first_butterfly(part, e, L, K);
    /*@ loop invariant k <= part;
        loop invariant cost: SPENT(Sums(figure, LevelSums(k, part, e, L, K)));
        loop assigns k, y[0 .. 3 * (part * K) - 1], METER;
        loop variant part - k; */
    for (size_t k = 0; k < part; k++) {
        //@ ghost lemma_place(k, part, K);
        //@ ghost lemma_next_butterfly(k, part, e, L, K);
        butterfly_of_three(x + k * K, y + k * K, part * K, L, K, k * e);
    }
}

static void pad(const cpx *x, cpx *y, size_t L, size_t K) {
    /*@ loop invariant m <= K;
        loop assigns m, y[0 .. K - 1];
        loop variant K - m; */
    for (size_t m = 0; m < K; m++)
        y[m] = m < L ? x[m] : cpx_zero();
}

void ternary_transform(const cpx *x, size_t stride, cpx *y, cpx *spare, size_t n, size_t e,
                       size_t L, size_t K) {
    if (n == 1) {
        pad(x, y, L, K);
        return;
    }
    const size_t part = n / 3;
    //@ ghost lemma_thirds(n, part, stride);
    //@ ghost lemma_thirds(n, part, e);
    //@ ghost lemma_thirds(n, part, K);
    const size_t gap = part * K;
    ternary_transform(x, 3 * stride, spare, y, part, 3 * e, L, K);
    ternary_transform(x + stride, 3 * stride, spare + gap, y, part, 3 * e, L, K);
    ternary_transform(x + 2 * stride, 3 * stride, spare + 2 * gap, y, part, 3 * e, L, K);
    combine_thirds(spare, y, part, e, L, K);
}
