/* What one product by a constant costs, from its exact value. */
#include "harness/math/cost/tally.h"
#include "harness/math/formula/rational.h"

enum {
    STEPS = 200000
};

/* Of the magnitude of a real number. */
enum magnitude {
    MAGNITUDE_ZERO,
    MAGNITUDE_ONE,
    MAGNITUDE_POWER_OF_TWO,
    MAGNITUDE_ROOT_OF_HALF,
    MAGNITUDE_OTHER
};

struct number_parts {
    enum magnitude re, im;
    bool is_diagonal, is_negative;
};

static enum magnitude magnitude_of(struct cyclo_work *work, const struct cyclo *part,
                                   bool *is_negative) {
    RATIONAL(number);
    g_autoptr(cyclo_t) plain = cyclo_reduce(work, part), square = cyclo_mul(work, plain, plain),
                       plain_square = cyclo_reduce(work, square);
    if (!cyclo_to_rational(number, plain))
        return cyclo_to_rational(number, plain_square) && mpq_cmp_ui(number, 1, 2) == 0
                   ? MAGNITUDE_ROOT_OF_HALF
                   : MAGNITUDE_OTHER;
    *is_negative |= mpq_sgn(number) < 0;
    mpq_abs(number, number);
    if (mpq_sgn(number) == 0 || rational_equals(number, 1))
        return mpq_sgn(number) == 0 ? MAGNITUDE_ZERO : MAGNITUDE_ONE;
    return mpz_popcount(mpq_numref(number)) == 1 && mpz_popcount(mpq_denref(number)) == 1
               ? MAGNITUDE_POWER_OF_TWO
               : MAGNITUDE_OTHER;
}

static bool take_apart(struct number_parts *parts, struct paths number) {
    g_autoptr(cyclo_work_t) work = cyclo_work_new(STEPS);
    g_autoptr(cyclo_t) x = paths_constant(work, number), re = cyclo_real_part(work, x),
                       im = cyclo_imaginary_part(work, x), sum = cyclo_add(work, re, im);
    parts->re = magnitude_of(work, re, &parts->is_negative);
    parts->im = magnitude_of(work, im, &parts->is_negative);
    parts->is_diagonal = cyclo_equal(work, re, im) || cyclo_is_zero(work, sum);
    return cyclo_work_check(work, &(struct error){{0}});
}

/* A real or imaginary number that varies with the size, such as 2^k or 1/sqrt(N). */
static struct number_parts varying_parts(const struct cost_pricing *pricing, struct paths number) {
    int64_t quarters;
    const struct path *path = number.at;
    if (number.count != 1 || !path_is_plain(path) ||
        !poly_to_integer(&quarters, poly_times(path->phase, 4)))
        symbols_stop(pricing->symbols,
                     "a constant varies with the size in a way that has no price");
    if (poly_has_pi(path->weight))
        symbols_stop(pricing->symbols, "a factor with pi in it cannot be run");
    const struct poly *square = poly_mul(poly_mul(path->weight, path->weight), path->radicand);
    enum magnitude size = MAGNITUDE_OTHER;
    if (decide_zero(poly_plus(square, -1)) || decide_zero(square))
        symbols_stop(pricing->symbols, "a constant is 0 or 1 in a way that it cannot follow");
    if (pricing->model.convention.free == FREE_POW2) {
        const struct poly *exponent = poly_logarithm(poly_integer(pricing->symbols, 4), square);
        if (!exponent || !poly_is_whole(exponent))
            symbols_stop(pricing->symbols, "a constant may or may not be a power of 2");
        size = MAGNITUDE_POWER_OF_TWO;
    }
    return quarters % 2 ? (struct number_parts){.im = size} : (struct number_parts){.re = size};
}

static bool is_free(enum magnitude size, struct convention convention) {
    return size == MAGNITUDE_ONE ? convention.free != FREE_NONE
                                 : size == MAGNITUDE_POWER_OF_TWO && convention.free == FREE_POW2;
}

static struct price real_operations(struct number_parts x, struct convention convention) {
    const struct price general =
        convention.cmul == CMUL_3M3A ? (struct price){3, 3} : (struct price){2, 4};
    if (x.re == MAGNITUDE_ZERO || x.im == MAGNITUDE_ZERO)
        return is_free(MAX(x.re, x.im), convention) ? (struct price){0, 0}
               : convention.special == SPECIAL_NONE ? general
                                                    : (struct price){0, 2};
    if (x.is_diagonal &&
        (convention.special == SPECIAL_ALL || convention.special == SPECIAL_PARTS)) {
        if (x.re == MAGNITUDE_ONE || is_free(x.re, convention))
            return (struct price){2, 0};
        if (x.re == MAGNITUDE_ROOT_OF_HALF)
            return (struct price){2, 2};
    }
    const int64_t free_parts = is_free(x.re, convention) + is_free(x.im, convention);
    return convention.special == SPECIAL_PARTS && free_parts ? (struct price){2, 4 - 2 * free_parts}
                                                             : general;
}

static struct price price_of_parts(const struct cost_pricing *pricing, struct number_parts x) {
    const struct convention convention = pricing->model.convention;
    if (!pricing->model.is_complex) {
        if (x.im != MAGNITUDE_ZERO)
            symbols_stop(pricing->symbols, "real data meets a complex constant");
        return (struct price){0, !is_free(x.re, convention)};
    }
    const struct price price = real_operations(x, convention);
    return convention.unit == UNIT_COMPLEX ? (struct price){0, price.add + price.mul > 0} : price;
}

struct entry_price price_of_number(const struct cost_pricing *pricing, struct paths number) {
    struct number_parts x = {0};
    if (!paths_are_constant(number))
        x = varying_parts(pricing, number);
    else if (!take_apart(&x, number))
        symbols_stop(pricing->symbols, "a constant is too long");
    const enum entry_role role = x.im != MAGNITUDE_ZERO || x.re > MAGNITUDE_ONE ? ENTRY_IS_OTHER
                                 : x.re == MAGNITUDE_ZERO                       ? ENTRY_IS_ZERO
                                 : x.is_negative                                ? ENTRY_IS_MINUS_ONE
                                                                                : ENTRY_IS_ONE;
    return (struct entry_price){role, price_of_parts(pricing, x)};
}

struct price price_of_general_root(const struct cost_pricing *pricing) {
    return price_of_parts(pricing,
                          (struct number_parts){.re = MAGNITUDE_OTHER, .im = MAGNITUDE_OTHER});
}

struct price price_of_sum(struct cost_model model) {
    return (struct price){model.is_complex && model.convention.unit == UNIT_REAL ? 2 : 1, 0};
}
