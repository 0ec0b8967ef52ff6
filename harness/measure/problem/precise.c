#include "harness/measure/problem/precise.h"

#include "harness/measure/problem/wide_fft.h"

#define NEAR MPFR_RNDN

size_t precise_bytes(mpfr_prec_t precision) {
    return sizeof(struct precise) + 2 * mpfr_custom_get_size(precision);
}

struct precise *precise_new(size_t count, mpfr_prec_t precision) {
    struct precise *x = g_malloc_n(count, precise_bytes(precision));
    const size_t size = mpfr_custom_get_size(precision);
    char *limbs = (char *)(x + count);
    for (size_t k = 0; k < count; k++, limbs += 2 * size) {
        (mpfr_custom_init_set)(x[k].re, MPFR_ZERO_KIND, 0, precision, limbs);
        (mpfr_custom_init_set)(x[k].im, MPFR_ZERO_KIND, 0, precision, limbs + size);
    }
    return x;
}

void precise_set(struct precise *out, const struct precise *a) {
    (mpfr_set)(out->re, a->re, NEAR);
    (mpfr_set)(out->im, a->im, NEAR);
}

void precise_mul(struct precise *out, const struct precise *a, const struct precise *b) {
    mpfr_fmms(out->re, a->re, b->re, a->im, b->im, NEAR);
    mpfr_fmma(out->im, a->re, b->im, a->im, b->re, NEAR);
}

void precise_root(struct precise *out, size_t k, size_t n) {
    g_autofree struct precise *angle = precise_new(1, mpfr_get_prec(out->re) + 16);
    mpfr_const_pi(angle->re, NEAR);
    (mpfr_mul_si)(angle->re, angle->re, -2 * (long)k, NEAR);
    (mpfr_div_ui)(angle->re, angle->re, n, NEAR);
    mpfr_sin_cos(out->im, out->re, angle->re, NEAR);
}

struct precise *precise_roots(size_t count, size_t n, mpfr_prec_t precision) {
    struct precise *roots = precise_new(count, precision);
    size_t block = 1;
    while (block * block < count)
        block *= 2;
    for (size_t k = 0; k < count; k++) {
        if (n % 4 == 0 && k >= n / 4) {
            (mpfr_set)(roots[k].re, roots[k - n / 4].im, NEAR);
            mpfr_neg(roots[k].im, roots[k - n / 4].re, NEAR);
        } else if (k > block && k % block != 0) {
            precise_mul(&roots[k], &roots[k - k % block], &roots[k % block]);
        } else {
            precise_root(&roots[k], k, n);
        }
    }
    return roots;
}

/* The length of the FFTs behind a DFT of n. */
static size_t fft_length(size_t n) {
    return wide_fft_takes(n) ? n : (size_t)1 << g_bit_storage(2 * n - 2);
}

size_t precise_dft_space(size_t length) {
    return fft_length(length) == length ? 2 * length : 5 * fft_length(length);
}

/* Bluestein's: jk = (j^2 + k^2 - (k - j)^2)/2 makes the DFT a convolution with a chirp. */
struct chirp {
    size_t n, length;
    struct precise *roots; /* of order 2n */
    struct precise *response, *padded;
};

static const struct precise *chirp_at(const struct chirp *c, size_t k) {
    return &c->roots[k * k % (2 * c->n)];
}

static void fill_response(struct wide_fft *fft, const struct chirp *c) {
    for (size_t k = 0; k < c->n; k++) {
        (mpfr_div_ui)(c->response[k].re, chirp_at(c, k)->re, c->length, NEAR);
        (mpfr_div_si)(c->response[k].im, chirp_at(c, k)->im, -(long)c->length, NEAR);
        precise_set(&c->response[(c->length - k) % c->length], &c->response[k]);
    }
    wide_fft_run(fft, c->response, 1);
}

static void chirp_in_place(struct wide_fft *fft, const struct chirp *c, struct precise *x,
                           size_t stride) {
    for (size_t k = 0; k < c->n; k++)
        precise_mul(&c->padded[k], x + k * stride, chirp_at(c, k));
    for (size_t k = c->n; k < c->length; k++) {
        mpfr_set_zero(c->padded[k].re, 1);
        mpfr_set_zero(c->padded[k].im, 1);
    }
    wide_fft_run(fft, c->padded, 1);
    struct precise *product = &c->padded[c->length];
    for (size_t k = 0; k < c->length; k++) {
        precise_mul(product, &c->padded[k], &c->response[k]);
        precise_set(&c->padded[k], product);
    }
    wide_fft_run(fft, c->padded, 1);
    for (size_t k = 0; k < c->n; k++)
        precise_mul(x + k * stride, &c->padded[(c->length - k) % c->length], chirp_at(c, k));
}

void precise_dft(struct precise *x, size_t blocks, size_t length, size_t stride) {
    if (length == 1)
        return;
    const mpfr_prec_t precision = mpfr_get_prec(x->re);
    const size_t n = fft_length(length);
    struct wide_fft *fft = wide_fft_new(n, precision);
    struct chirp c = {length, n, .roots = NULL};
    if (n != length) {
        c.roots = precise_roots(2 * length, 2 * length, precision);
        c.response = precise_new(2 * n + 1, precision);
        c.padded = c.response + n;
        fill_response(fft, &c);
    }
    for (size_t line = 0; line < blocks * stride; line++) {
        struct precise *start = x + line / stride * length * stride + line % stride;
        if (c.roots)
            chirp_in_place(fft, &c, start, stride);
        else
            wide_fft_run(fft, start, stride);
    }
    wide_fft_free(fft);
    g_free(c.roots);
    g_free(c.response);
}
