/* What a product over a symbolic range costs: the sum, over its places, of the cost of a stage. */
#include "harness/math/abstract/data.h"
#include "harness/math/cost/tally.h"

struct stage_sum {
    const struct cost_pricing *pricing;
    const struct matrix_operator *product;
    struct cost_tally tally;
};

/* By what the term grows when the size does by 1; it must be a constant. */
static const struct poly *ratio_in(const struct poly *term, const struct atom *size) {
    const struct poly *ratio = poly_over(poly_at(term, size, poly_plus(size->poly, 1)), term);
    if (!poly_is_constant(ratio))
        symbols_stop(term->symbols, "the costs of the stages of a product have no simple sum");
    return ratio;
}

/* Over the `count` places that have at least the least of each size before them and after them. */
static const struct poly *summed(const struct poly *cost, const struct atom *before,
                                 const struct atom *after, const struct poly *count) {
    struct symbols *symbols = cost->symbols;
    const struct poly *sum = poly_integer(symbols, 0);
    for (size_t k = 0; k < cost->count; k++) {
        const struct poly *term = poly_of_term(symbols, &cost->terms[k]),
                          *x = ratio_in(term, before), *y = ratio_in(term, after),
                          *corner =
                              poly_at(poly_at(term, before, poly_integer(symbols, before->least)),
                                      after, poly_integer(symbols, after->least));
        const struct poly *series =
            poly_equal(x, y)
                ? poly_mul(count, poly_power(x, poly_plus(count, -1)))
                : poly_over(poly_sub(poly_power(x, count), poly_power(y, count)), poly_sub(x, y));
        sum = poly_add(sum, poly_mul(corner, series));
    }
    return sum;
}

static const struct atom *unbounded(const struct poly *value) {
    const struct atom *size = poly_to_atom(value);
    if (size ? size->non_divisors != 0 : !poly_is_constant(value))
        symbols_stop(value->symbols, "the costs of the stages of a product have no simple sum");
    return size;
}

static void add_case(struct polys values, gpointer context) {
    struct stage_sum *sum = context;
    struct symbols *symbols = sum->pricing->symbols;
    const struct atom *before = unbounded(values.at[0]), *after = unbounded(values.at[1]);
    /* How many places this case has, if both sizes may grow. */
    const struct poly *count =
        poly_sub(sum->product->exponent,
                 poly_add(before ? poly_integer(symbols, before->least) : values.at[0],
                          after ? poly_integer(symbols, after->least) : values.at[1]));
    if (before || after ? !decide_nonnegative(poly_plus(count, -1))
                        : !decide_zero(poly_plus(count, -1)))
        return;
    struct matrix_operator *stage = counted_stage(sum->product->stages, values.at[0], values.at[1]);
    struct cost_tally cost = tally_of_matrix(
        sum->pricing, sum->product->is_turned ? operator_transpose(stage) : stage, TALLY_AS_PART);
    if (cost.calls)
        symbols_stop(symbols, "a stage of a product calls a rule");
    const struct atom *only = before ? before : after;
    for (size_t k = 0; only && k < COST_FIGURES; k++)
        cost.figures[k] = before && after
                              ? summed(cost.figures[k], before, after, count)
                              : poly_at(cost.figures[k], only, poly_plus(count, only->least - 1));
    tally_add(&sum->tally, cost, poly_integer(symbols, 1));
}

struct cost_tally tally_of_stages(const struct cost_pricing *pricing,
                                  const struct matrix_operator *product) {
    struct stage_sum sum = {pricing, product, tally_zero(pricing->symbols)};
    const size_t first = pricing->symbols->atoms;
    const struct range_place place = place_new(pricing->symbols);
    for_all_cases(pricing->symbols,
                  polys_with(polys_with((struct polys){0}, place.before), place.after), first,
                  add_case, &sum);
    return sum.tally;
}
