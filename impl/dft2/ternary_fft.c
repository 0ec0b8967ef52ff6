#include "impl/dft2/ternary_fft.h"

ALWAYS_INLINE cpx direct_sum(struct triple x, const factor *one, const factor *second,
                             const factor *third, struct convention convention) {
    const cpx a = times_one(x.a, one, convention), b = times_general(x.b, second, convention);
    const cpx c = times_general(x.c, third, convention);
    return cpx_add(cpx_add(a, b), c);
}

struct triple direct_triple_dft(struct triple x, const factor *constants,
                                struct convention convention) {
    const factor *omega = constants + TERNARY_OMEGA;
    const cpx a = times_one(x.a, constants, convention), b = times_one(x.b, constants, convention);
    const cpx c = times_one(x.c, constants, convention);
    const cpx second = direct_sum(x, constants, omega, omega + 1, convention);
    const cpx third = direct_sum(x, constants, omega + 1, omega, convention);
    return (struct triple){cpx_add(cpx_add(a, b), c), second, third};
}

/* The butterfly whose twiddles are 1. */
ALWAYS_INLINE void first_butterfly(const cpx *x, size_t stride, cpx *y, size_t part,
                                   const factor *constants, enum butterfly_style style,
                                   struct convention convention) {
    const struct triple in = load_triple(x, stride);
    const cpx b = times_one(in.b, constants, convention),
              c = times_one(in.c, constants, convention);
    store_triple(y, part, triple_dft((struct triple){in.a, b, c}, constants, style, convention));
}

ALWAYS_INLINE void later_butterflies(cpx *y, size_t part, const factor *roots, size_t step,
                                     const factor *constants, enum butterfly_style style,
                                     struct convention convention) {
    /*@ loop invariant 1 <= k <= part;
        loop invariant cost: SPENT((k - 1) * Butterfly(figure, convention, style));
        loop assigns k, y[0 .. 3 * part - 1], METER;
        loop variant part - k; */
    for (size_t k = 1; k < part; k++) {
        //@ ghost lemma_place(k, part, step);
        const struct triple in = load_triple(y + k, part);
        const cpx b = times_general(in.b, &roots[k * step], convention);
        const cpx c = times_general(in.c, &roots[2 * (k * step)], convention);
        store_triple(y + k, part,
                     triple_dft((struct triple){in.a, b, c}, constants, style, convention));
    }
}

/* Of 3 part points that lie `stride` apart, for part > 1. */
static void thirds_fft(const cpx *x, size_t stride, cpx *y, size_t part, const factor *roots,
                       const factor *constants, enum butterfly_style style,
                       struct convention convention) {
    const size_t ninth = part / 3;
    //@ ghost lemma_thirds(part, ninth, stride);
    //@ ghost lemma_unfold(ninth, style, convention);
    //@ ghost lemma_unfold(part, style, convention);
    if (ninth == 1) {
        first_butterfly(x, 3 * stride, y, 1, constants, style, convention);
        first_butterfly(x + stride, 3 * stride, y + 3, 1, constants, style, convention);
        first_butterfly(x + 2 * stride, 3 * stride, y + 6, 1, constants, style, convention);
    } else {
        thirds_fft(x, 3 * stride, y, ninth, roots, constants, style, convention);
        thirds_fft(x + stride, 3 * stride, y + part, ninth, roots, constants, style, convention);
        thirds_fft(x + 2 * stride, 3 * stride, y + 2 * part, ninth, roots, constants, style,
                   convention);
    }
    first_butterfly(y, part, y, part, constants, style, convention);
    later_butterflies(y, part, roots, 3 * stride, constants, style, convention);
}

void ternary_fft(const cpx *x, cpx *y, size_t n, const factor *roots, const factor *constants,
                 enum butterfly_style style, struct convention convention) {
    if (n == 1) {
        y[0] = x[0];
        return;
    }
    const size_t part = n / 3;
    //@ ghost lemma_thirds(n, part, 1);
    //@ ghost lemma_unfold(part, style, convention);
    if (part == 1)
        first_butterfly(x, 1, y, 1, constants, style, convention);
    else
        thirds_fft(x, 1, y, part, roots, constants, style, convention);
}

/* The DFT of a row, times d[r]. */
static struct triple scaled_triple_dft(struct triple x, const factor *d, size_t r,
                                       struct convention convention) {
    const struct triple m = triple_input_sums(x);
    const cpx a = r == 0 ? times_one(m.a, d, convention) : times_axis(m.a, d, r == 2, convention);
    const cpx b = times_axis(m.b, d + 1, r == 2, convention);
    const cpx c = times_axis(m.c, d + 2, r != 2, convention);
    return triple_output_sums((struct triple){a, b, c});
}

struct triples nested_triple_dft(struct triples x, const factor *constants,
                                 struct convention convention) {
    const struct triple u = triple_input_sums((struct triple){x.a.a, x.b.a, x.c.a});
    const struct triple v = triple_input_sums((struct triple){x.a.b, x.b.b, x.c.b});
    const struct triple w = triple_input_sums((struct triple){x.a.c, x.b.c, x.c.c});
    const struct triple a =
        scaled_triple_dft((struct triple){u.a, v.a, w.a}, constants, 0, convention);
    const struct triple b =
        scaled_triple_dft((struct triple){u.b, v.b, w.b}, constants + 3, 1, convention);
    const struct triple c =
        scaled_triple_dft((struct triple){u.c, v.c, w.c}, constants + 6, 2, convention);
    return (struct triples){triple_output_sums((struct triple){a.a, b.a, c.a}),
                            triple_output_sums((struct triple){a.b, b.b, c.b}),
                            triple_output_sums((struct triple){a.c, b.c, c.c})};
}
