#include "harness/math/abstract/abstract.h"

#include "harness/math/formula/rational.h"

struct abstract *abstract_new(struct symbols *symbols, struct abstract fields) {
    struct abstract *value = SYMBOLS_NEW(symbols, struct abstract, 1);
    *value = fields;
    return value;
}

const struct abstract *abstract_of_poly(const struct poly *a) {
    return abstract_new(a->symbols, (struct abstract){.kind = ABSTRACT_POLY, .poly = a});
}

const struct abstract *abstract_of_sum(struct symbols *symbols, struct paths sum) {
    const struct poly *total = poly_integer(symbols, 0);
    for (const struct path *path = sum.at; path < sum.at + sum.count; path++) {
        int64_t half_turns;
        if (!path_is_plain(path) || !poly_is(path->radicand, 1) ||
            !poly_to_integer(&half_turns, poly_times(path->phase, 2)))
            return abstract_new(symbols, (struct abstract){.kind = ABSTRACT_SUM, .sum = sum});
        total = poly_add(total, poly_times(path->weight, half_turns % 2 ? -1 : 1));
    }
    return abstract_of_poly(total);
}

const struct abstract *abstract_of_matrix(struct matrix_operator *matrix) {
    return abstract_new(matrix->rows->symbols,
                        (struct abstract){.kind = ABSTRACT_MATRIX, .matrix = matrix});
}

const struct abstract *abstract_of_truth(struct symbols *symbols, bool truth) {
    return abstract_new(symbols, (struct abstract){.kind = ABSTRACT_TRUTH, .truth = truth});
}

const struct abstract *abstract_as_factor(const struct abstract *a) {
    if (!a->may_be_number)
        return a;
    struct abstract *factor = abstract_new(a->matrix->rows->symbols, *a);
    factor->may_be_number = false;
    return factor;
}

const struct abstract *abstract_maybe_list(const struct abstract *a) {
    if (a->kind != ABSTRACT_MATRIX)
        return a;
    struct abstract *either = abstract_new(a->matrix->rows->symbols, *a);
    either->may_be_list = true;
    return either;
}

const struct abstract *abstract_maybe_plain(const struct abstract *a) {
    if (a->kind != ABSTRACT_MATRIX)
        return a;
    struct abstract *either = abstract_new(a->matrix->rows->symbols, *a);
    either->may_be_plain = true;
    return either;
}

const struct abstract *abstract_of_value(struct symbols *symbols, const struct value *value) {
    if (value->kind == VALUE_TRUTH && (value->truth == TRUTH_TRUE || value->truth == TRUTH_FALSE))
        return abstract_of_truth(symbols, value->truth == TRUTH_TRUE);
    if (value->kind != VALUE_RATIONAL || !mpz_fits_slong_p(mpq_numref(value->number)) ||
        !mpz_fits_slong_p(mpq_denref(value->number)))
        symbols_stop(symbols, "a constant is not a fraction of at most 63 bits");
    return abstract_of_poly(poly_fraction(symbols, mpz_get_si(mpq_numref(value->number)),
                                          mpz_get_si(mpq_denref(value->number))));
}

struct value *abstract_to_value(const struct abstract *a) {
    struct fraction fraction;
    if (a->kind != ABSTRACT_POLY || !poly_to_fraction(&fraction, a->poly))
        return NULL;
    RATIONAL(number);
    mpq_set_si(number, fraction.top, (unsigned long)fraction.bottom);
    return value_rational(number);
}

const struct abstract *abstract_substitute(struct symbols *symbols, const struct abstract *a,
                                           struct substitution *substitution) {
    if (a->kind == ABSTRACT_POLY)
        return abstract_of_poly(poly_substitute(a->poly, substitution));
    if (a->kind >= ABSTRACT_FACTORS || (a->kind == ABSTRACT_SUM && paths_are_constant(a->sum)))
        return a;
    if (a->kind != ABSTRACT_SUM)
        symbols_stop(symbols, "a matrix or a list is passed into a product over a symbolic range");
    struct paths sum = {0};
    for (size_t k = 0; k < a->sum.count; k++) {
        if (!path_is_plain(&a->sum.at[k]) || !poly_is(a->sum.at[k].radicand, 1))
            symbols_stop(symbols, "a sum is passed into a product over a symbolic range");
        paths_add(&sum, path_substitute(a->sum.at[k], substitution));
    }
    return abstract_of_sum(symbols, sum);
}

const struct poly *abstract_to_poly(struct symbols *symbols, const struct abstract *a) {
    if (a->kind != ABSTRACT_POLY)
        symbols_stop(symbols, "a value is not seen to be a rational number");
    return a->poly;
}

const struct poly *abstract_to_integer(struct symbols *symbols, const struct abstract *a) {
    require_whole(abstract_to_poly(symbols, a), "a number is not seen to be an integer");
    return a->poly;
}

const struct poly *abstract_to_size(struct symbols *symbols, const struct abstract *a) {
    const struct poly *n = abstract_to_integer(symbols, a);
    if (poly_has_index(n) || !decide_nonnegative(poly_plus(n, -1)))
        symbols_stop(symbols, "a size varies with an index, or is not positive");
    return n;
}

struct paths abstract_to_sum(struct symbols *symbols, const struct abstract *a) {
    if (!abstract_is_number(a))
        symbols_stop(symbols, "a matrix stands where a number is due");
    return a->kind == ABSTRACT_SUM ? a->sum : paths_of(path_number(a->poly));
}

void require_below(const struct poly *index, const struct poly *end) {
    if (!poly_is_below(index, end) &&
        !(decide_nonnegative(index) && decide_nonnegative(poly_sub(poly_plus(end, -1), index))))
        symbols_stop(index->symbols, "an index is not seen to stay in its range");
}
