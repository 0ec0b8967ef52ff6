/* floor and mod. They are exact polynomials where the digits allow it, and else new atoms. */
#include "harness/math/digits/integers.h"

enum {
    MOST_ROUNDS = 8
};

/* Of a term with an index only a whole multiple is taken, so that its digit stays in one piece. */
static const struct poly *multiple_in(const struct poly_term *term, const struct poly *lead) {
    const struct poly *ratio = poly_over(poly_of_term(lead->symbols, term), lead);
    struct poly_term part = ratio->terms[0];
    const struct fraction c = part.coefficient;
    if (!poly_term_has_index(term))
        part.coefficient = (struct fraction){c.top / c.bottom - (c.top % c.bottom < 0), 1};
    return poly_term_is_whole(&part) ? poly_of_term(lead->symbols, &part)
                                     : poly_integer(lead->symbols, 0);
}

struct division poly_take_multiples(const struct poly *a, const struct poly *by) {
    struct division d = {poly_integer(a->symbols, 0), a};
    const struct poly *lead = by->count ? poly_of_term(a->symbols, by->terms) : by;
    for (size_t round = 0; poly_is_monomial(lead) && round < (by->count > 1 ? MOST_ROUNDS : 1);
         round++) {
        const struct poly *more = poly_integer(a->symbols, 0);
        for (size_t k = 0; k < d.remainder->count; k++)
            more = poly_add(more, multiple_in(&d.remainder->terms[k], lead));
        if (more->count == 0)
            break;
        d = (struct division){poly_add(d.quotient, more),
                              poly_sub(d.remainder, poly_mul(more, by))};
    }
    return d;
}

const struct poly *poly_exact_quotient(const struct poly *a, const struct poly *by) {
    if (by->count > 1)
        return poly_cofactor(a, by);
    const struct division d = poly_take_multiples(a, by);
    return d.remainder->count == 0 && by->count > 0 ? d.quotient : NULL;
}

static bool divide_plainly(struct division *result, const struct poly *a, const struct poly *by) {
    const struct division d = poly_take_multiples(a, by);
    for (const int64_t *shift = (const int64_t[]){0, 1, -1, 2}; *shift != 2; shift++) {
        *result = (struct division){poly_plus(d.quotient, -*shift),
                                    poly_add(d.remainder, poly_times(by, *shift))};
        if (poly_is_below(result->remainder, by))
            return true;
    }
    *result = (struct division){poly_integer(a->symbols, 0), a};
    return poly_is_below(a, by);
}

static const struct poly *quotient_atom(const struct poly *a, const struct poly *by) {
    const struct poly *least = poly_is_nonnegative(a) ? poly_least(poly_times(a, -1)) : NULL;
    const struct poly *radix =
        least ? poly_exact_quotient(poly_plus(poly_times(least, -1), 1), by) : NULL;
    return poly_atom(a->symbols,
                     (struct atom){.kind = ATOM_QUOTIENT, .of = a, .by = by, .radix = radix});
}

/* (g x + r) mod (g m) = g (x mod m) + r, if 0 <= r < g. */
static bool divide_high_part(struct division *result, const struct poly *a, const struct poly *by) {
    for (size_t k = 0; k < a->count; k++) {
        const struct poly *g = poly_common_factor(poly_of_term(a->symbols, &a->terms[k]), by);
        struct division low;
        if (poly_is(g, 1) || poly_equal(g, by) || !divide_plainly(&low, a, g))
            continue;
        *result = poly_divide(low.quotient, poly_over(by, g));
        result->remainder = poly_add(poly_mul(result->remainder, g), low.remainder);
        return true;
    }
    return false;
}

struct division poly_divide(const struct poly *a, const struct poly *by) {
    struct division d;
    if (divide_plainly(&d, a, by) || divide_high_part(&d, a, by))
        return d;
    d = poly_take_multiples(a, by);
    const struct poly *simple = poly_reduce(d.remainder, by);
    struct division again;
    return (struct division){
        poly_add(d.quotient, quotient_atom(d.remainder, by)),
        divide_plainly(&again, simple, by)
            ? again.remainder
            : poly_atom(
                  a->symbols,
                  (struct atom){.kind = ATOM_REMAINDER, .of = simple, .by = by, .radix = by})};
}

struct division poly_divide_by_cases(const struct poly *a, const struct poly *by) {
    struct division d;
    if (divide_plainly(&d, a, by))
        return d;
    const struct poly *rest = poly_take_multiples(a, by).remainder;
    ask_exponent_residues(rest, by);
    ask_alignment(rest, by);
    return poly_divide(a, by);
}
