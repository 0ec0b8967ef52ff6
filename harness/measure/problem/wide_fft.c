#include "harness/measure/problem/wide_fft.h"

enum {
    LARGEST_RADIX = 61,
    /* A root has a sign bit and one for 1 above its fraction. */
    ROOT_TOP_BITS = 2,
    GUARD_BITS = 20,
    USUAL_LIMBS = 5, /* at 256 bits; the compiler unrolls these */
    NEAR_ROOTS = 4096,
    FETCHED_AHEAD = 64,
    SPARE_NUMBERS = 2 * LARGEST_RADIX + 1
};

/* A real number is `limbs` limbs in two's complement, and a complex one is two of those. */
struct wide_fft {
    size_t length;
    mp_size_t limbs;
    mpfr_prec_t precision;
    mp_limb_t *roots, *result;
    size_t
        near_length; /* short transforms have their own copy of the roots, which stays in cache */
    mp_limb_t *near_roots;
    mp_limb_t *terms, *spare; /* of one butterfly */
    mp_limb_t *product;
    mpz_t integer;
    long fraction_bits; /* of the data, in this run */
};

static mp_limb_t *at(const struct wide_fft *f, mp_limb_t *numbers, size_t index) {
    return numbers + 2 * (size_t)f->limbs * index;
}

static mp_limb_t sign_of(const struct wide_fft *f, const mp_limb_t *a) {
    return a[f->limbs - 1] >> (GMP_LIMB_BITS - 1);
}

static void load(struct wide_fft *f, mp_limb_t *out, mpfr_srcptr value, long fraction_bits) {
    mpn_zero(out, f->limbs);
    if (!mpfr_regular_p(value))
        return;
    const long shift = mpfr_get_z_2exp(f->integer, value) + fraction_bits;
    (shift >= 0 ? mpz_mul_2exp : mpz_tdiv_q_2exp)(f->integer, f->integer, (mp_bitcnt_t)labs(shift));
    mpn_copyi(out, mpz_limbs_read(f->integer), (mp_size_t)mpz_size(f->integer));
    if (mpz_sgn(f->integer) < 0)
        mpn_neg(out, out, f->limbs);
}

/* Rounds off the guard bits, so that a zero or an integer comes out as one. */
static void store(const struct wide_fft *f, mpfr_ptr value, mp_limb_t *a, size_t guard_bits) {
    const size_t whole = (guard_bits - 1) / GMP_LIMB_BITS;
    const mp_limb_t half = (mp_limb_t)1 << (guard_bits - 1) % GMP_LIMB_BITS;
    const mp_size_t kept = f->limbs - (mp_size_t)whole;
    const bool negative = sign_of(f, a);
    if (negative)
        mpn_neg(a, a, f->limbs);
    mpn_add_1(a + whole, a + whole, kept, half);
    a[whole] &= ~(half | (half - 1));
    mpz_t view;
    mpfr_set_z_2exp(value, mpz_roinit_n(view, a + whole, negative ? -kept : kept),
                    (long)(whole * GMP_LIMB_BITS) - f->fraction_bits, MPFR_RNDN);
}

static void add(const struct wide_fft *f, mp_limb_t *out, const mp_limb_t *a, const mp_limb_t *b) {
    mpn_add_n(out, a, b, f->limbs);
    mpn_add_n(out + f->limbs, a + f->limbs, b + f->limbs, f->limbs);
}

/* `difference` is neither operand. */
static void add_sub(const struct wide_fft *f, mp_limb_t *sum, mp_limb_t *difference,
                    const mp_limb_t *a, const mp_limb_t *b) {
    mpn_sub_n(difference, a, b, f->limbs);
    mpn_sub_n(difference + f->limbs, a + f->limbs, b + f->limbs, f->limbs);
    add(f, sum, a, b);
}

/* a + i b and a - i b. Only the second may be in the place of a. */
static void add_sub_turned(const struct wide_fft *f, mp_limb_t *sum, mp_limb_t *difference,
                           const mp_limb_t *a, const mp_limb_t *b) {
    const mp_size_t n = f->limbs;
    mpn_sub_n(sum, a, b + n, n);
    mpn_add_n(sum + n, a + n, b, n);
    mpn_add_n(difference, a, b + n, n);
    mpn_sub_n(difference + n, a + n, b, n);
}

/* The upper half of an unsigned product, less a few units: its lower columns are not summed. */
static inline void upper_product(mp_limb_t *out, const mp_limb_t *a, const mp_limb_t *b,
                                 mp_size_t limbs) {
    unsigned __int128 sum = 0;
#pragma GCC unroll 8
    for (mp_size_t first = 0; first < limbs; first++) {
        mp_limb_t carries = 0;
#pragma GCC unroll 8
        for (mp_size_t i = first; i < limbs; i++)
            carries += __builtin_add_overflow(
                sum, (unsigned __int128)a[i] * b[limbs - 1 + first - i], &sum);
        if (first > 0)
            out[first - 1] = (mp_limb_t)sum;
        sum = sum >> GMP_LIMB_BITS | (unsigned __int128)carries << GMP_LIMB_BITS;
    }
    out[limbs - 1] = (mp_limb_t)sum;
}

/* A real number times a part of a root, less ROOT_TOP_BITS. Returns `out`. */
static mp_limb_t *multiply(const struct wide_fft *f, mp_limb_t *out, const mp_limb_t *a,
                           const mp_limb_t *part) {
    if (f->limbs == USUAL_LIMBS)
        upper_product(out, a, part, USUAL_LIMBS);
    else
        upper_product(out, a, part, f->limbs);
    mpn_cnd_sub_n(sign_of(f, a), out, out, part, f->limbs);
    if (sign_of(f, part))
        mpn_sub_n(out, out, a, f->limbs);
    return out;
}

static void scale(const struct wide_fft *f, mp_limb_t *out, const mp_limb_t *a,
                  const mp_limb_t *part) {
    for (mp_size_t half = 0; half <= f->limbs; half += f->limbs)
        mpn_lshift(out + half, multiply(f, f->product, a + half, part), f->limbs, ROOT_TOP_BITS);
}

/* `out` is neither operand. */
static void twiddle(const struct wide_fft *f, mp_limb_t *out, const mp_limb_t *a,
                    const mp_limb_t *root) {
    const mp_size_t n = f->limbs;
    mp_limb_t *one = f->product, *other = one + n;
    mpn_sub_n(out, multiply(f, one, a, root), multiply(f, other, a + n, root + n), n);
    mpn_add_n(out + n, multiply(f, one, a + n, root), multiply(f, other, a, root + n), n);
    mpn_lshift(out, out, n, ROOT_TOP_BITS);
    mpn_lshift(out + n, out + n, n, ROOT_TOP_BITS);
}

static void fill_roots(struct wide_fft *f, size_t count) {
    const mp_size_t n = f->limbs;
    const long bits = n * GMP_LIMB_BITS - ROOT_TOP_BITS;
    g_autofree struct precise *root = precise_new(1, bits);
    const size_t low_bits = ((size_t)1 << (g_bit_storage(count) / 2)) - 1;
    for (size_t k = 0; k < count; k++) {
        mp_limb_t *out = at(f, f->roots, k);
        if (f->length % 4 == 0 && k >= f->length / 4) {
            const mp_limb_t *before = at(f, f->roots, k - f->length / 4);
            mpn_copyi(out, before + n, n);
            mpn_neg(out + n, before, n);
        } else if ((k & low_bits) != 0 && k > low_bits) {
            twiddle(f, out, at(f, f->roots, k & ~low_bits), at(f, f->roots, k & low_bits));
        } else {
            precise_root(root, k, f->length);
            load(f, out, root->re, bits);
            load(f, out + n, root->im, bits);
        }
    }
}

static size_t radix_of(size_t n) {
    size_t radix = 2;
    while (radix <= LARGEST_RADIX && n % radix != 0)
        radix++;
    return radix;
}

bool wide_fft_takes(size_t length) {
    while (length > 1 && radix_of(length) <= LARGEST_RADIX)
        length /= radix_of(length);
    return length == 1;
}

struct wide_fft *wide_fft_new(size_t length, mpfr_prec_t precision) {
    /* The outputs grow by the length at most, and so do the errors. */
    const mp_size_t limbs =
        (precision + 2 * (long)g_bit_storage(length) + GUARD_BITS) / GMP_LIMB_BITS + 1;
    const size_t roots = (length & (length - 1)) == 0 ? length - length / 4 : length;
    size_t step = 1;
    while (length / step > NEAR_ROOTS && length / step % 2 == 0)
        step *= 2;
    struct wide_fft *f = g_new(struct wide_fft, 1);
    *f = (struct wide_fft){
        length, limbs, precision,
        .roots = g_malloc_n(roots + length + SPARE_NUMBERS + (step > 1 ? length / step : 0),
                            2 * (size_t)limbs * sizeof(mp_limb_t))};
    f->result = at(f, f->roots, roots);
    f->terms = at(f, f->result, length);
    f->spare = at(f, f->terms, LARGEST_RADIX);
    f->product = at(f, f->spare, LARGEST_RADIX);
    mpz_init(f->integer);
    fill_roots(f, roots);
    f->near_length = length / step;
    f->near_roots = step == 1 ? f->roots : at(f, f->product, 1);
    for (size_t k = 0; step > 1 && k * step < roots; k++)
        mpn_copyi(at(f, f->near_roots, k), at(f, f->roots, k * step), 2 * limbs);
    return f;
}

void wide_fft_free(struct wide_fft *f) {
    mpz_clear(f->integer);
    g_free(f->roots);
    g_free(f);
}

/* Writes the DFT of f->terms to out[0], out[step], ... */
static void butterfly_odd(const struct wide_fft *f, mp_limb_t *out, size_t step, size_t radix) {
    mp_limb_t *t = f->terms, *even = f->spare, *odd = at(f, even, 1), *product = at(f, even, 2);
    mp_limb_t *differences = product;
    for (size_t j = 1; 2 * j < radix; j++) {
        add_sub(f, at(f, t, j), at(f, differences, j), at(f, t, j), at(f, t, radix - j));
        add(f, out, j == 1 ? t : out, at(f, t, j));
    }
    for (size_t k = 1; 2 * k < radix; k++) {
        for (size_t j = 1; 2 * j < radix; j++) {
            const mp_limb_t *root = at(f, f->roots, j * k % radix * (f->length / radix));
            scale(f, product, at(f, t, j), root);
            add(f, even, j == 1 ? t : even, product);
            scale(f, j == 1 ? odd : product, at(f, differences, j), root + f->limbs);
            if (j > 1)
                add(f, odd, odd, product);
        }
        add_sub_turned(f, at(f, out, k * step), at(f, out, (radix - k) * step), even, odd);
    }
}

/* From the DFT of the even terms, and those of the terms 4m + 1 and 4m + 3. */
static void join_quarters(const struct wide_fft *f, mp_limb_t *out, size_t n) {
    const bool near = f->near_length % n == 0;
    const size_t q = n / 4, step = (near ? f->near_length : f->length) / n, ahead = 4;
    mp_limb_t *roots = near ? f->near_roots : f->roots;
    mp_limb_t *t = f->terms, *u = at(f, t, 1), *sum = at(f, t, 2), *difference = at(f, t, 3);
    for (size_t k = 0; k < q; k++) {
        mp_limb_t *first = at(f, out, 2 * q + k), *third = at(f, first, q);
        for (size_t times = 1; !near && k + ahead < q && times <= 3; times += 2) {
            const mp_limb_t *root = at(f, roots, times * (k + ahead) * step);
            __builtin_prefetch(root);
            __builtin_prefetch(root + 2 * f->limbs - 1);
        }
        if (k > 0) {
            twiddle(f, t, first, at(f, roots, k * step));
            twiddle(f, u, third, at(f, roots, 3 * k * step));
        }
        add_sub(f, sum, difference, k > 0 ? t : first, k > 0 ? u : third);
        add_sub(f, at(f, out, k), first, at(f, out, k), sum);
        add_sub_turned(f, third, at(f, out, q + k), at(f, out, q + k), difference);
    }
}

static void join_parts(const struct wide_fft *f, mp_limb_t *out, size_t radix, size_t part) {
    const size_t step = f->length / (radix * part);
    for (size_t k = 0; k < part; k++) {
        for (size_t j = 0; j < radix; j++)
            if (j * k == 0)
                mpn_copyi(at(f, f->terms, j), at(f, out, j * part + k), 2 * f->limbs);
            else
                twiddle(f, at(f, f->terms, j), at(f, out, j * part + k),
                        at(f, f->roots, j * k * step));
        if (radix == 2)
            add_sub(f, at(f, out, k), at(f, out, part + k), f->terms, at(f, f->terms, 1));
        else
            butterfly_odd(f, at(f, out, k), part, radix);
    }
}

static void decimate(struct wide_fft *f, mp_limb_t *out, const struct precise *in, size_t n,
                     size_t stride) {
    /* The inputs of a short transform lie far apart. */
    for (size_t i = 0; n > FETCHED_AHEAD / 4 && n <= FETCHED_AHEAD && i < n; i++)
        __builtin_prefetch(mpfr_custom_get_significand(in[i * stride].re));
    if (n == 1) {
        load(f, out, in->re, f->fraction_bits);
        load(f, out + f->limbs, in->im, f->fraction_bits);
    } else if (n % 4 == 0) {
        decimate(f, out, in, n / 2, 2 * stride);
        decimate(f, at(f, out, n / 2), in + stride, n / 4, 4 * stride);
        decimate(f, at(f, out, n / 4 * 3), in + 3 * stride, n / 4, 4 * stride);
        join_quarters(f, out, n);
    } else {
        const size_t radix = radix_of(n), part = n / radix;
        for (size_t j = 0; j < radix; j++)
            decimate(f, at(f, out, j * part), in + j * stride, part, stride * radix);
        join_parts(f, out, radix, part);
    }
}

void wide_fft_run(struct wide_fft *f, struct precise *x, size_t stride) {
    long top = G_MININT;
    bool finite = true;
    for (size_t i = 0; i < 2 * f->length; i++) {
        mpfr_srcptr part = i % 2 ? x[i / 2 * stride].im : x[i / 2 * stride].re;
        if (mpfr_regular_p(part))
            top = MAX(top, mpfr_get_exp(part));
        else
            finite &= mpfr_zero_p(part) != 0;
    }
    const long bits = f->limbs * GMP_LIMB_BITS - (long)g_bit_storage(f->length) - 2;
    f->fraction_bits = bits - top;
    decimate(f, f->result, x, f->length, stride);
    for (size_t i = 0; i < 2 * f->length; i++) {
        mpfr_ptr part = i % 2 ? x[i / 2 * stride].im : x[i / 2 * stride].re;
        store(f, part, f->result + i * (size_t)f->limbs, (size_t)(bits - f->precision));
        if (!finite)
            mpfr_set_nan(part);
    }
}
