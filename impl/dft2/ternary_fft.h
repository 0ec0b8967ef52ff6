/* The short DFTs of ternary_cut.c. What a product costs follows from its place and the convention, and
 * not from a table, so that a proof can follow it. */
#ifndef IMPL_DFT2_TERNARY_FFT_H
#define IMPL_DFT2_TERNARY_FFT_H

#include "impl/dft/kernel.h"

/* The places in a table of constants. With d = (1, -3/2, -i sqrt(3)/2), d[r] d[c] is at 3r + c. */
enum {
    TERNARY_OMEGA = 9, /* exp(-2 pi i/3), and then its square */
    TERNARY_CONSTANTS = 11
};

struct triple {
    cpx a, b, c;
};

ALWAYS_INLINE cpx times_general(cpx x, const factor *f, struct convention convention) {
    if (convention.cmul == CMUL_3M3A)
        return cpx_product(x, f, PRODUCT_3M3A);
    return cpx_product(x, f, PRODUCT_4M2A);
}

ALWAYS_INLINE cpx times_axis(cpx x, const factor *f, bool imaginary, struct convention convention) {
    if (convention.special == SPECIAL_NONE)
        return times_general(x, f, convention);
    if (imaginary)
        return cpx_product(x, f, PRODUCT_IMAGINARY);
    return cpx_product(x, f, PRODUCT_REAL);
}

ALWAYS_INLINE cpx times_one(cpx x, const factor *one, struct convention convention) {
    if (convention.free == FREE_NONE)
        return times_axis(x, one, false, convention);
    return x;
}

/* The 3-point DFT is these sums, then products by d, then triple_output_sums. */
ALWAYS_INLINE struct triple triple_input_sums(struct triple x) {
    const cpx sum = cpx_add(x.b, x.c);
    return (struct triple){cpx_add(x.a, sum), sum, cpx_sub(x.b, x.c)};
}

ALWAYS_INLINE struct triple triple_output_sums(struct triple m) {
    const cpx even = cpx_add(m.a, m.b);
    return (struct triple){m.a, cpx_add(even, m.c), cpx_sub(even, m.c)};
}

struct triple direct_triple_dft(struct triple x, const factor *constants,
                                struct convention convention);

ALWAYS_INLINE struct triple triple_dft(struct triple x, const factor *constants,
                                       enum butterfly_style style, struct convention convention) {
    if (style == BUTTERFLY_DIRECT)
        return direct_triple_dft(x, constants, convention);
    const struct triple m = triple_input_sums(x);
    const cpx b = times_axis(m.b, &constants[1], false, convention);
    const cpx c = times_axis(m.c, &constants[2], true, convention);
    return triple_output_sums((struct triple){m.a, b, c});
}

ALWAYS_INLINE struct triple load_triple(const cpx *x, size_t gap) {
    return (struct triple){x[0], x[gap], x[2 * gap]};
}

ALWAYS_INLINE void store_triple(cpx *y, size_t gap, struct triple value) {
    y[0] = value.a;
    y[gap] = value.b;
    y[2 * gap] = value.c;
}

/* The DFT of n = 3^s points. The roots have order 3n. */
void ternary_fft(const cpx *x, cpx *y, size_t n, const factor *roots, const factor *constants,
                 enum butterfly_style style, struct convention convention);

struct triples {
    struct triple a, b, c;
};

/* The nested 3 x 3 DFT. It takes rows, and gives columns. */
struct triples nested_triple_dft(struct triples x, const factor *constants,
                                 struct convention convention);

#endif
