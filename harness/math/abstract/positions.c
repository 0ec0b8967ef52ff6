/* One place of a range whose length is a size, and the list of factors around that place. */
#include "harness/math/abstract/abstract.h"

const struct poly *factors_count(const struct abstract_scope *scope) {
    return scope->cuts.places.at[scope->cuts.places.count - 1];
}

const struct poly *factors_between(const struct abstract_scope *scope, const struct poly *from,
                                   const struct poly *to) {
    const struct factor_cuts cuts = scope->cuts;
    const size_t start = polys_find(cuts.places, from), end = polys_find(cuts.places, to);
    if (start > end || end == cuts.places.count)
        STOP(scope, "the list of factors is read away from the place of the induction");
    return poly_over(cuts.products.at[end], cuts.products.at[start]);
}

/* The size whose sum with a constant is the count; or NULL. */
static const struct atom *size_in(const struct poly *count) {
    const struct fraction offset = poly_constant_term(count);
    const struct atom *size = poly_to_atom(poly_plus(count, -offset.top));
    return size && size->kind == ATOM_SIZE ? size : NULL;
}

/* The cut after which that size of factors follow, with no cut among them; or SIZE_MAX. */
static size_t stretch_of(const struct abstract_scope *scope, const struct atom *size) {
    const struct polys places = scope->cuts.places;
    for (size_t k = 0; size && k + 1 < places.count; k++)
        if (size_in(poly_sub(places.at[k + 1], places.at[k])) == size)
            return k;
    return SIZE_MAX;
}

bool position_is_of_factors(const struct abstract_scope *scope, const struct poly *count) {
    return stretch_of(scope, size_in(count)) != SIZE_MAX;
}

static struct polys with_two_after(struct polys list, size_t index, const struct poly *first,
                                   const struct poly *second) {
    struct polys longer = {0};
    for (size_t k = 0; k < list.count; k++) {
        longer = polys_with(longer, list.at[k]);
        if (k == index)
            longer = polys_with(polys_with(longer, first), second);
    }
    return longer;
}

struct range_place place_new(struct symbols *symbols) {
    struct range_place place = {.before = poly_size(symbols, 0)};
    place.after = poly_size(symbols, 0);
    place.product_before = poly_size(symbols, 1);
    place.factor = poly_size(symbols, 2);
    place.product_after = poly_size(symbols, 1);
    return place;
}

struct range_place place_first(struct range_place place) {
    place.before = poly_integer(place.before->symbols, 0);
    place.product_before = poly_plus(place.before, 1);
    return place;
}

struct range_place place_last(struct range_place place) {
    place.after = poly_integer(place.after->symbols, 0);
    place.product_after = poly_plus(place.after, 1);
    return place;
}

static void cut_at(struct factor_cuts *cuts, struct range_place at, size_t stretch) {
    const struct poly *place = poly_add(cuts->places.at[stretch], at.before),
                      *product = poly_mul(cuts->products.at[stretch], at.product_before);
    cuts->places = with_two_after(cuts->places, stretch, place, poly_plus(place, 1));
    cuts->products = with_two_after(cuts->products, stretch, product, poly_mul(product, at.factor));
    if (!cuts->are_coprime)
        return;
    poly_assume_coprime(at.product_before, poly_mul(at.factor, at.product_after));
    poly_assume_coprime(at.factor, at.product_after);
}

struct range_position position_among(const struct abstract_scope *scope, const struct poly *count,
                                     struct range_place place) {
    const struct atom *size = size_in(count);
    if (!size)
        STOP(scope, "the length of a range is not one size, up to a constant");
    struct substitution substitution =
        substitution_of(size, poly_add(poly_plus(poly_add(place.before, place.after), 1),
                                       poly_sub(size->poly, count)));
    const size_t stretch = stretch_of(scope, size);
    if (stretch == SIZE_MAX)
        return (struct range_position){abstract_scope_with(scope, substitution),
                                       {.before = place.before, .after = place.after}};
    const struct factor_cuts cuts = scope->cuts;
    if (!poly_equal(count, poly_sub(cuts.places.at[stretch + 1], cuts.places.at[stretch])))
        STOP(scope, "a range does not cover its factors");
    const struct poly *product =
        poly_over(cuts.products.at[stretch + 1], cuts.products.at[stretch]);
    /* A place in another range may have written it as a sum, for which no value can be put. */
    if (!poly_to_atom(product))
        STOP(scope, "a range over the factors stands inside one that ends at their product");
    substitution.atoms = polys_with(substitution.atoms, product);
    substitution.values =
        polys_with(substitution.values,
                   poly_mul(poly_mul(place.product_before, place.factor), place.product_after));
    struct abstract_scope *inner = abstract_scope_with(scope, substitution);
    cut_at(&inner->cuts, place, stretch);
    return (struct range_position){inner, place};
}
