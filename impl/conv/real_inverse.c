/* Split radix for real output (Sorensen, Jones, Heideman and Burrus 1987), as the transpose of
 * real_split_radix.c: the same steps in the opposite order, with conjugate twiddles. */
#include "impl/conv/real_inverse.h"

#include "impl/conv/parts.h"

struct split {
    cpx even, odd;
};

static struct split split_pair(const real *y, size_t k, size_t n) {
    const cpx low = half_complex_get(y, k, n), high = cpx_conj(half_complex_get(y, n / 2 - k, n));
    return (struct split){cpx_add(low, high), cpx_sub(low, high)};
}

static cpx times_conjugate(cpx x, const factor *f) {
    return cpx_conj(cpx_times(cpx_conj(x), f));
}

static void separate(real *y, size_t n, const factor *roots, size_t step) {
    const size_t half = n / 2, quarter = n / 4, eighth = n / 8;
    real *P = y + half, *Q = y + half + quarter;

    const real odd_sum = real_sub(y[0], y[half]);
    y[0] = real_add(y[0], y[half]);
    P[0] = real_sub(odd_sum, Q[0]);
    Q[0] = real_add(odd_sum, Q[0]);
    if (n == 4)
        return;

    const struct split middle = split_pair(y, eighth, n);
    half_complex_set(y, eighth, half, middle.even);
    P[eighth] = real_part_of_product(cpx_conj(middle.odd), &roots[eighth * step]);
    Q[eighth] = real_part_of_product(cpx_conj(middle.odd), &roots[3 * eighth * step]);

    for (size_t k = 1; k < eighth; k++) {
        const struct split low = split_pair(y, k, n), high = split_pair(y, quarter - k, n);
        const cpx turned = cpx_times_minus_i(cpx_conj(high.odd));
        half_complex_set(y, k, half, low.even);
        half_complex_set(y, quarter - k, half, high.even);
        half_complex_set(P, k, quarter,
                         times_conjugate(cpx_add(low.odd, turned), &roots[k * step]));
        half_complex_set(Q, k, quarter,
                         times_conjugate(cpx_sub(low.odd, turned), &roots[3 * k * step]));
    }
}

void real_split_radix_inverse(real *y, size_t n, real *x, size_t stride, const factor *roots,
                              size_t step) {
    if (n == 1) {
        x[0] = y[0];
    } else if (n == 2) {
        x[0] = real_add(y[0], y[1]);
        x[stride] = real_sub(y[0], y[1]);
    } else {
        separate(y, n, roots, step);
        real_split_radix_inverse(y, n / 2, x, 2 * stride, roots, 2 * step);
        real_split_radix_inverse(y + n / 2, n / 4, x + stride, 4 * stride, roots, 4 * step);
        real_split_radix_inverse(y + 3 * n / 4, n / 4, x + 3 * stride, 4 * stride, roots, 4 * step);
    }
}
