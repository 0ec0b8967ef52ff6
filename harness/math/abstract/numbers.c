/* The functions of numbers, where an argument has a symbol in it or the value is not rational. */
#include "harness/math/abstract/abstract.h"

static const struct poly *poly_at_place(const struct abstract_call *call, size_t k) {
    return abstract_to_poly(call->symbols, call->args[k]);
}

static const struct poly *integer_at(const struct abstract_call *call, size_t k) {
    return abstract_to_integer(call->symbols, call->args[k]);
}

struct division abstract_divide(const struct poly *a, const struct poly *by) {
    if (poly_has_index(by) || !decide_nonnegative(poly_plus(by, -1)))
        symbols_stop(a->symbols, "a divisor varies with an index, or is not positive");
    return poly_divide_by_cases(a, by);
}

const struct poly *abstract_floor(const struct poly *a) {
    const struct poly *denominator = poly_denominator(a), *top = poly_mul(a, denominator);
    require_whole(top, "the floor of an irrational number is taken");
    return abstract_divide(top, denominator).quotient;
}

static const struct abstract *floor_of(const struct abstract_call *call) {
    return abstract_of_poly(abstract_floor(poly_at_place(call, 0)));
}

static const struct abstract *ceiling(const struct abstract_call *call) {
    return abstract_of_poly(poly_times(abstract_floor(poly_times(poly_at_place(call, 0), -1)), -1));
}

static const struct abstract *modulo(const struct abstract_call *call) {
    return abstract_of_poly(abstract_divide(integer_at(call, 0), integer_at(call, 1)).remainder);
}

/* The exact evaluator orders numbers with pi as intervals, which no matrix may hold. */
static const struct poly *ordered_at(const struct abstract_call *call, size_t k) {
    const struct poly *a = poly_at_place(call, k);
    if (!call->prover->has_no_algebra && poly_has_pi(a))
        symbols_stop(call->symbols, "the sign of a number with pi is asked for");
    return a;
}

static const struct abstract *absolute(const struct abstract_call *call) {
    const struct poly *a = ordered_at(call, 0);
    return abstract_of_poly(decide_nonnegative(a) ? a : poly_times(a, -1));
}

static const struct abstract *lesser(const struct abstract_call *call) {
    return call->args[decide_nonnegative(poly_sub(ordered_at(call, 0), ordered_at(call, 1)))];
}

static const struct abstract *greater(const struct abstract_call *call) {
    return call->args[decide_nonnegative(poly_sub(ordered_at(call, 1), ordered_at(call, 0)))];
}

static const struct abstract *logarithm(const struct abstract_call *call) {
    const struct poly *exponent = poly_logarithm(poly_at_place(call, 0), poly_at_place(call, 1));
    if (!exponent)
        symbols_stop(call->symbols, "a logarithm is not seen to be that of a power of its base");
    return abstract_of_poly(exponent);
}

static const struct abstract *modular_inverse(const struct abstract_call *call) {
    const struct poly *a = integer_at(call, 0),
                      *modulus = abstract_to_size(call->symbols, call->args[1]);
    if (!poly_are_coprime(a, modulus))
        symbols_stop(call->symbols, "a number is not known to be coprime to its modulus");
    return abstract_of_poly(poly_inverse(a, modulus));
}

static const struct poly *two_to_the(const struct poly *exponent) {
    if (!decide_nonnegative(exponent))
        symbols_stop(exponent->symbols, "a shift is negative");
    return poly_power(poly_integer(exponent->symbols, 2), exponent);
}

static const struct abstract *shifted_left(const struct abstract_call *call) {
    return abstract_of_poly(poly_mul(integer_at(call, 0), two_to_the(integer_at(call, 1))));
}

static const struct abstract *shifted_right(const struct abstract_call *call) {
    return abstract_of_poly(
        abstract_divide(integer_at(call, 0), two_to_the(integer_at(call, 1))).quotient);
}

static const struct abstract *reversed(const struct poly *index, const struct poly *base,
                                       const struct poly *length) {
    if (!decide_nonnegative(poly_plus(base, -2)) || !decide_nonnegative(length))
        symbols_stop(index->symbols, "a reversal has a base below 2, or a negative length");
    const struct poly *order = poly_power(base, length), *result = poly_integer(base->symbols, 0);
    require_below(index, order);
    int64_t count;
    if (!poly_to_integer(&count, length))
        return abstract_of_poly(poly_reversal(index, base, order));
    for (; count > 0; count--) {
        const struct division d = abstract_divide(index, base);
        result = poly_add(poly_mul(result, base), d.remainder);
        index = d.quotient;
    }
    return abstract_of_poly(result);
}

static const struct abstract *bits_reversed(const struct abstract_call *call) {
    return reversed(integer_at(call, 0), poly_integer(call->symbols, 2), integer_at(call, 1));
}

static const struct abstract *digits_reversed(const struct abstract_call *call) {
    return reversed(integer_at(call, 0), abstract_to_size(call->symbols, call->args[1]),
                    integer_at(call, 2));
}

static struct paths turned_by(const struct poly *phase) {
    struct path path = path_number(poly_integer(phase->symbols, 1));
    path.phase = phase;
    return paths_of(path);
}

static const struct abstract *unit(const struct abstract_call *call) {
    return abstract_of_sum(call->symbols, turned_by(poly_fraction(call->symbols, 1, 4)));
}

static const struct poly *pi_atom(struct symbols *symbols) {
    return poly_atom(symbols, (struct atom){.kind = ATOM_PI});
}

static const struct abstract *pi(const struct abstract_call *call) {
    return abstract_of_poly(pi_atom(call->symbols));
}

static const struct abstract *root(const struct abstract_call *call) {
    return abstract_of_sum(
        call->symbols, turned_by(poly_raise(abstract_to_size(call->symbols, call->args[0]), -1)));
}

static const struct abstract *square_root(const struct abstract_call *call) {
    return abstract_of_sum(call->symbols, paths_square_root(poly_at_place(call, 0)));
}

static const struct poly *turns_of(const struct poly *angle) {
    const struct poly *slope, *rest;
    if (!poly_is_linear(&slope, &rest, angle, poly_to_atom(pi_atom(angle->symbols))) || rest->count)
        symbols_stop(angle->symbols, "an angle is not a rational multiple of pi");
    return poly_over(slope, poly_integer(angle->symbols, 2));
}

const struct abstract *abstract_exponential(struct symbols *symbols, const struct abstract *x) {
    const struct abstract *angle =
        abstract_of_sum(symbols, paths_times(abstract_to_sum(symbols, x),
                                             turned_by(poly_fraction(symbols, -1, 4))));
    return abstract_of_sum(symbols, turned_by(turns_of(abstract_to_poly(symbols, angle))));
}

static const struct abstract *exponential(const struct abstract_call *call) {
    return abstract_exponential(call->symbols, call->args[0]);
}

static const struct abstract *cosine_of(const struct poly *turns) {
    struct symbols *symbols = turns->symbols;
    const struct paths both = paths_sum(turned_by(turns), turned_by(poly_times(turns, -1)));
    return abstract_of_sum(symbols,
                           paths_times(both, paths_of(path_number(poly_fraction(symbols, 1, 2)))));
}

static const struct abstract *cosine(const struct abstract_call *call) {
    return cosine_of(turns_of(poly_at_place(call, 0)));
}

static const struct abstract *sine(const struct abstract_call *call) {
    return cosine_of(
        poly_sub(turns_of(poly_at_place(call, 0)), poly_fraction(call->symbols, 1, 4)));
}

static const struct abstract *tangent(const struct abstract_call *call) {
    return abstract_combine(call->prover, FORMULA_DIVIDE, sine(call), cosine(call));
}

const struct abstract_function number_functions[] = {
    {"abs", 1, 1, absolute},
    {"bitrev", 2, 2, bits_reversed},
    {"ceil", 1, 1, ceiling},
    {"cos", 1, 1, cosine},
    {"digitrev", 3, 3, digits_reversed},
    {"exp", 1, 1, exponential},
    {"floor", 1, 1, floor_of},
    {"i", 0, 0, unit},
    {"invmod", 2, 2, modular_inverse},
    {"log", 2, 2, logarithm},
    {"max", 2, 2, greater},
    {"min", 2, 2, lesser},
    {"mod", 2, 2, modulo},
    {"pi", 0, 0, pi},
    {"shl", 2, 2, shifted_left},
    {"shr", 2, 2, shifted_right},
    {"sin", 1, 1, sine},
    {"sqrt", 1, 1, square_root},
    {"tan", 1, 1, tangent},
    {"w", 1, 1, root},
    {0},
};
