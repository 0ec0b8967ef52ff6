/* The coefficients of z^-t d are K consecutive ones of (d, -d), so a rotation is a shifted copy. And
 * z^(K/2) is a square root of -1, so the halves of a polynomial are the parts of complex numbers. */
#include "impl/conv/lanes_polynomials.h"

#include "impl/arith/lanes.h"

ALWAYS_INLINE real load_from(const real *x, size_t first_word, bool negated) {
    const real value = lanes_load(as_words(x) + first_word, LANES);
    return negated ? real_neg(value) : value;
}

ALWAYS_INLINE void shift(real *restrict to, const real *restrict from, size_t length, size_t t,
                         bool negated) {
    const size_t whole = t / LANES, part = t % LANES, kept = length - whole - 1;
    const real seam[] = {from[length - 1], real_neg(from[0])};
    for (size_t m = 0; m < kept; m++)
        to[m] = load_from(from + whole + m, part, negated);
    for (size_t m = 0; m < whole; m++)
        to[kept + 1 + m] = load_from(from + m, part, !negated);
    to[kept] = load_from(seam, part, negated);
}

/* z^-t, for t < 2K. */
ALWAYS_INLINE void rotate(real *to, const real *from, size_t length, size_t t) {
    if (t < length * LANES)
        shift(to, from, length, t, false);
    else
        shift(to, from, length, t - length * LANES, true);
}

/* Polynomial 0 is p, and the others lie `apart` reals from each other. */
struct polynomial_places {
    real *p, *others;
    size_t apart;
};

ALWAYS_INLINE real *place(struct polynomial_places places, size_t i) {
    return i == 0 ? places.p : places.others + (i - 1) * places.apart;
}

ALWAYS_INLINE void add_halves(struct polynomial_places to, struct polynomial_places from,
                              size_t length) {
    for (size_t m = 0; m < length; m++) {
        const real a = place(from, 0)[m], b = place(from, 1)[m];
        place(to, 0)[m] = real_add(a, b);
        place(to, 1)[m] = real_sub(a, b);
    }
}

/* With the root z^(K/2), or for `inverse` its reciprocal. */
ALWAYS_INLINE void add_quarters(struct polynomial_places to, struct polynomial_places from,
                                size_t length, bool inverse) {
    const size_t half = length / 2;
    for (size_t m = 0; m < half; m++) {
        real sums[2][2], differences[2][2]; /* of polynomials i and i + 2, in each half */
        UNROLLED for (size_t i = 0; i < 2; i++) UNROLLED for (size_t h = 0; h < 2; h++) {
            const real a = place(from, i)[m + h * half], b = place(from, i + 2)[m + h * half];
            sums[i][h] = real_add(a, b);
            differences[i][h] = real_sub(a, b);
        }
        UNROLLED for (size_t h = 0; h < 2; h++) {
            const real other = differences[1][1 - h],
                       turned = (h == 0) != inverse ? real_neg(other) : other;
            place(to, 0)[m + h * half] = real_add(sums[0][h], sums[1][h]);
            place(to, 1)[m + h * half] = real_add(differences[0][h], turned);
            place(to, 2)[m + h * half] = real_sub(sums[0][h], sums[1][h]);
            place(to, 3)[m + h * half] = real_sub(differences[0][h], turned);
        }
    }
}

ALWAYS_INLINE void run_stage(real *p, size_t n, size_t length, real *spare, size_t radix,
                             bool inverse) {
    const size_t K = length * LANES, part = n / radix, e = 2 * K >> __builtin_ctzl(n);
    for (size_t k = 0; k < part; k++, p += length) {
        const struct polynomial_places own = {p, p + part * length, part * length};
        const struct polynomial_places aside =
            k == 0 ? own : (struct polynomial_places){p, spare, length};
        for (size_t i = 1; inverse && k > 0 && i < radix; i++)
            rotate(place(aside, i), place(own, i), length, i * e * k);
        if (radix == 2)
            add_halves(inverse ? own : aside, inverse ? aside : own, length);
        else
            add_quarters(inverse ? own : aside, inverse ? aside : own, length, inverse);
        for (size_t i = 1; !inverse && k > 0 && i < radix; i++)
            rotate(place(own, i), place(aside, i), length, 2 * K - i * e * k);
    }
}

void split_polynomials(real *p, size_t n, size_t length, real *spare) {
    if (polynomials_radix(n, length) == 4)
        run_stage(p, n, length, spare, 4, false);
    else
        run_stage(p, n, length, spare, 2, false);
}

void join_polynomials(real *p, size_t n, size_t length, real *spare) {
    if (polynomials_radix(n, length) == 4)
        run_stage(p, n, length, spare, 4, true);
    else
        run_stage(p, n, length, spare, 2, true);
}
