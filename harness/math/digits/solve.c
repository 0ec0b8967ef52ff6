/* Equations between indices. Each step keeps the set of solutions. */
#include "harness/math/digits/integers.h"

static struct solving parts_of(const struct poly *first, const struct poly *second) {
    struct solving step = {.kind = SOLVING_PARTS};
    if (first)
        step.parts = polys_with(step.parts, first);
    if (second)
        step.parts = polys_with(step.parts, second);
    return step;
}

static bool isolate(struct solving *step, const struct poly *a, struct polys unknowns) {
    for (size_t k = unknowns.count; k-- > 0;) {
        const struct atom *digit = poly_to_atom(unknowns.at[k]);
        const struct poly *slope, *rest;
        if (!poly_mentions(a, digit) || !poly_is_linear(&slope, &rest, a, digit) ||
            !(poly_is(slope, 1) || poly_is(slope, -1)))
            continue;
        *step = (struct solving){.kind = SOLVING_DIGIT,
                                 .digit = digit,
                                 .value = poly_is(slope, 1) ? poly_times(rest, -1) : rest};
        if (poly_is_below(step->value, digit->radix))
            return true;
    }
    return false;
}

/* g x + r = 0 with |r| < g just when x = 0 and r = 0. */
static bool separate_at(struct solving *step, const struct poly *a, const struct poly *g) {
    if (poly_is(g, 1) || poly_has_index(g) || !poly_is_positive(g))
        return false;
    const struct division d = poly_take_multiples(a, g);
    for (const int64_t *shift = (const int64_t[]){0, -1, 1, 2}; *shift != 2; shift++) {
        const struct poly *high = poly_plus(d.quotient, -*shift),
                          *low = poly_add(d.remainder, poly_times(g, *shift));
        if (poly_has_index(high) && poly_is_within(low, g)) {
            *step = parts_of(high, low);
            return true;
        }
    }
    return false;
}

static bool separate(struct solving *step, const struct poly *a) {
    for (const struct poly_term *term = a->terms; term < a->terms + a->count; term++)
        for (size_t k = 0; k < term->count; k++) {
            const struct poly *slope, *rest;
            if (!atom_is_index(term->powers[k].atom))
                continue;
            if (!poly_is_linear(&slope, &rest, a, term->powers[k].atom)) {
                slope = poly_of_term(a->symbols, term);
                slope = poly_common_factor(slope, slope);
            }
            if (separate_at(step, a, poly_is_nonnegative(slope) ? slope : poly_times(slope, -1)))
                return true;
        }
    return separate_at(step, a, poly_common_factor(a, a));
}

/* A multiple of m that lies strictly between -m and m is zero. */
static bool is_small_multiple(const struct poly *a) {
    const struct poly *least = poly_least(a);
    const struct poly *m = least ? poly_plus(poly_times(least, -1), 1) : NULL;
    return m && poly_is_monomial(m) && poly_is_within(a, m) && poly_is_integer(poly_over(a, m));
}

/* Without a factor that is a unit modulo m. */
static const struct poly *cancelled(const struct poly *y, const struct poly *m) {
    const struct polys digits = poly_atoms((struct polys){0}, y, ATOM_DIGIT);
    for (size_t k = 0; k < digits.count; k++) {
        const struct poly *slope, *rest, *cofactor;
        if (poly_is_linear(&slope, &rest, y, poly_to_atom(digits.at[k])) &&
            (cofactor = poly_cofactor(y, slope)) && poly_are_coprime(slope, m))
            return cofactor;
    }
    return y;
}

/* y = 0 modulo m. */
static bool solve_congruence(struct solving *step, const struct poly *y, const struct poly *m,
                             struct polys unknowns) {
    y = cancelled(poly_reduce(y, m), m);
    for (size_t k = unknowns.count; k-- > 0;) {
        const struct atom *digit = poly_to_atom(unknowns.at[k]);
        const struct poly *slope, *rest;
        if (!poly_mentions(y, digit) || !poly_is_linear(&slope, &rest, y, digit))
            continue;
        if (poly_is_nonnegative(slope))
            rest = poly_times(rest, -1);
        else
            slope = poly_times(slope, -1);
        if (!poly_is_monomial(slope) || !poly_are_coprime(slope, m))
            continue;
        ask_split(digit, m);
        if (!poly_equal(digit->radix, m))
            continue;
        if (!poly_is(slope, 1))
            rest = poly_mul(rest, poly_inverse(slope, m));
        *step = (struct solving){
            .kind = SOLVING_DIGIT, .digit = digit, .value = poly_divide(rest, m).remainder};
        return true;
    }
    const struct polys parts = poly_coprime_parts(m);
    *step = parts_of(NULL, NULL);
    for (size_t k = 0; parts.count > 1 && k < parts.count; k++)
        step->parts = polys_with(step->parts, poly_divide(y, parts.at[k]).remainder);
    if (parts.count > 1)
        return true;
    *step = parts_of(y, NULL);
    return poly_is_within(y, m);
}

/* x mod m = z with 0 <= z < m just when m divides x - z. */
static bool solve_remainder(struct solving *step, const struct poly *a, struct polys unknowns) {
    const struct polys remainders = poly_atoms((struct polys){0}, a, ATOM_REMAINDER);
    for (size_t k = 0; k < remainders.count; k++) {
        const struct atom *atom = poly_to_atom(remainders.at[k]);
        const struct poly *slope, *rest;
        if (!poly_is_linear(&slope, &rest, a, atom) || !(poly_is(slope, 1) || poly_is(slope, -1)))
            continue;
        const struct poly *z = poly_is(slope, 1) ? poly_times(rest, -1) : rest;
        if (poly_is_below(z, atom->by) &&
            solve_congruence(step, poly_sub(atom->of, z), atom->by, unknowns))
            return true;
    }
    return false;
}

/* Two reversals of one kind agree just when their indices do. */
static bool solve_reversals(struct solving *step, const struct poly *a) {
    const struct polys reversals = poly_atoms((struct polys){0}, a, ATOM_REVERSAL);
    if (reversals.count != 2)
        return false;
    const struct atom *x = poly_to_atom(reversals.at[0]), *y = poly_to_atom(reversals.at[1]);
    const struct poly *gap = poly_sub(x->poly, y->poly);
    *step = parts_of(poly_sub(x->of, y->of), NULL);
    return poly_equal(x->by, y->by) && poly_equal(x->radix, y->radix) &&
           (poly_equal(a, gap) || poly_add(a, gap)->count == 0);
}

void ask_range_ends(const struct poly *a, struct polys unknowns) {
    for (size_t k = 0; k < unknowns.count; k++) {
        const struct atom *digit = poly_to_atom(unknowns.at[k]);
        const struct poly *slope, *rest;
        if (!poly_is_linear(&slope, &rest, a, digit) || !(poly_is(slope, 1) || poly_is(slope, -1)))
            continue;
        const struct poly *value = poly_times(poly_mul(rest, slope), -1),
                          *room = poly_sub(poly_plus(digit->radix, -1), value);
        if (!poly_is_nonnegative(value))
            ask_cut(value);
        if (!poly_is_nonnegative(room))
            ask_cut(room);
    }
}

struct solving solve_step(const struct poly *a, struct polys unknowns) {
    if (a->count == 0)
        return parts_of(NULL, NULL);
    if (poly_is_constant(a))
        return (struct solving){.kind = SOLVING_NEVER};
    struct solving step;
    if (isolate(&step, a, unknowns))
        return step;
    if (poly_is_positive(a) || poly_is_positive(poly_times(a, -1)))
        return (struct solving){.kind = SOLVING_NEVER};
    if (separate(&step, a) || solve_reversals(&step, a))
        return step;
    if (is_small_multiple(a))
        return parts_of(NULL, NULL);
    if (solve_remainder(&step, a, unknowns))
        return step;
    for (size_t k = 0; k < unknowns.count; k++)
        if (poly_mentions(a, poly_to_atom(unknowns.at[k]))) {
            ask_alignment(a, NULL);
            break;
        }
    return (struct solving){.kind = SOLVING_STUCK};
}
