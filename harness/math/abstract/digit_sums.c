/* A sum over the digits of an index is its reversal if, at any one place, the term is the digit at
 * that place times the weight of the mirrored place. */
#include "harness/math/abstract/abstract.h"

struct reversing_sum {
    const struct abstract_scope *scope;
    const struct formula *formula;
    const char *name;  /* of the index */
    bool lowest_first; /* the first place holds its lowest digit */
    const struct poly *result;
};

/* The size of which the bound on the index is the power `count`. */
static const struct poly *base_of(const struct poly *index, const struct poly *count) {
    const struct poly *least = poly_least(poly_times(index, -1));
    const struct polys sizes = poly_atoms((struct polys){0}, count, ATOM_SIZE);
    if (!least || sizes.count != 1)
        symbols_stop(index->symbols, "an index has no bound");
    const struct poly *end = poly_plus(poly_times(least, -1), 1);
    return poly_over(poly_at(end, poly_to_atom(sizes.at[0]), poly_plus(sizes.at[0], 1)), end);
}

static void require_reversal(gpointer context) {
    struct reversing_sum *sum = context;
    const struct formula *range = sum->formula->args[0];
    const struct poly *index = abstract_find(sum->scope, sum->name)->poly,
                      *count = range_of(sum->scope, range).count;
    const struct range_position at =
        position_among(sum->scope, count, place_new(SYMBOLS(sum->scope)));
    struct range_place place = at.place;
    const struct poly *base, *order;
    if (place.factor) {
        operator_require_size(count, factors_count(sum->scope));
        base = CONSTANT(sum->scope, sum->lowest_first ? 0 : -1);
        order = factors_between(sum->scope, CONSTANT(sum->scope, 0), count);
    } else {
        base = place.factor = base_of(index, count);
        order = poly_power(base, count);
        place.product_before = poly_power(base, place.before);
        place.product_after = poly_power(base, place.after);
    }
    if (!poly_is_whole(index) || !poly_is_below(index, order) || !poly_is_nonnegative(count) ||
        !poly_is_whole(place.factor) || !poly_is_positive(poly_plus(place.factor, -1)))
        STOP(sum->scope, "an index is not seen to stay in its range");
    const struct poly *below = sum->lowest_first ? place.product_before : place.product_after,
                      *above = sum->lowest_first ? place.product_after : place.product_before,
                      *high = poly_digit(above), *digit = poly_digit(place.factor),
                      *upper = poly_mul(poly_add(poly_mul(high, place.factor), digit), below);
    const struct abstract_scope *inner =
        abstract_bind(at.scope, sum->formula->name,
                      abstract_of_poly(poly_add(range_of(at.scope, range).first, place.before)));
    inner = abstract_bind(inner, sum->name, abstract_of_poly(poly_add(upper, poly_digit(below))));
    operator_require_size(abstract_integer(inner, sum->formula->args[1]), poly_mul(digit, above));
    sum->result = poly_reversal(index, base, order);
}

const struct abstract *digit_sum_closed_form(const struct abstract_scope *scope,
                                             const struct formula *formula) {
    for (const struct abstract_scope *outer = scope; outer->outer; outer = outer->outer) {
        if (!outer->name || g_str_equal(outer->name, formula->name) ||
            !formula_mentions(formula->args[1], outer->name))
            continue;
        const struct abstract *value = abstract_find(scope, outer->name);
        for (int way = 0; way < 2 && value->kind == ABSTRACT_POLY && poly_has_index(value->poly);
             way++) {
            struct reversing_sum sum = {scope, formula, outer->name, way == 0, NULL};
            if (symbols_guess(SYMBOLS(scope), require_reversal, &sum))
                return abstract_of_poly(sum.result);
        }
    }
    STOP(scope, "a sum over a symbolic range has no closed form");
}
