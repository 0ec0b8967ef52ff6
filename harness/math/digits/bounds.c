/* Signs: each index goes to the end of its range, and then each size is counted from its least. */
#include "harness/math/digits/integers.h"

#include <math.h>

static const struct atom *latest_index(const struct poly *a) {
    const struct atom *latest = NULL;
    for (const struct poly_term *term = a->terms; term < a->terms + a->count; term++)
        for (size_t k = 0; k < term->count; k++)
            if (atom_is_index(term->powers[k].atom) &&
                (!latest || term->powers[k].atom->id > latest->id))
                latest = term->powers[k].atom;
    return latest;
}

const struct poly *poly_least(const struct poly *a) {
    for (const struct atom *index; (index = latest_index(a));) {
        const struct poly *slope, *rest;
        if (!index->radix || !poly_is_linear(&slope, &rest, a, index))
            return NULL;
        if (poly_is_nonnegative(slope))
            a = rest;
        else if (poly_is_nonnegative(poly_times(slope, -1)))
            a = poly_add(rest, poly_mul(slope, poly_plus(index->radix, -1)));
        else
            return NULL;
    }
    return a;
}

static size_t negative_terms(const struct poly *a) {
    size_t count = 0;
    for (size_t k = 0; k < a->count; k++)
        count += a->terms[k].coefficient.top < 0;
    return count;
}

/* In the result, each atom stands for its excess over its least value. */
static const struct poly *from_least(const struct poly *a) {
    const struct poly *sum = poly_integer(a->symbols, 0);
    for (const struct poly_term *term = a->terms; term < a->terms + a->count; term++) {
        const struct poly *product =
            poly_fraction(a->symbols, term->coefficient.top, term->coefficient.bottom);
        for (const struct atom_power *p = term->powers; p < term->powers + term->count; p++) {
            if (p->exponent < 0)
                return NULL;
            product = poly_mul(product,
                               poly_raise(poly_plus(p->atom->poly, p->atom->least), p->exponent));
        }
        sum = poly_add(sum, product);
    }
    return sum;
}

/* Only to give up early: whether it is plainly negative where each atom is at its least. */
static bool starts_negative(const struct poly *a) {
    double sum = 0;
    for (const struct poly_term *term = a->terms; term < a->terms + a->count; term++) {
        double product = (double)term->coefficient.top / (double)term->coefficient.bottom;
        for (const struct atom_power *p = term->powers; p < term->powers + term->count; p++)
            if (p->atom->least != 1)
                product *= pow((double)p->atom->least, (double)p->exponent);
        sum += product;
    }
    return sum < -0.25;
}

static bool is_nonnegative(const struct poly *a) {
    a = poly_least(a);
    if (!a || negative_terms(a) == 0 || negative_terms(a) == a->count || starts_negative(a))
        return a && negative_terms(a) == 0;
    a = from_least(poly_mul(a, poly_denominator(a)));
    return a && negative_terms(a) == 0;
}

bool poly_is_nonnegative(const struct poly *a) {
    const struct symbols_mark mark = symbols_mark(a->symbols);
    const bool holds = is_nonnegative(a);
    symbols_release(a->symbols, mark);
    return holds;
}

bool poly_is_positive(const struct poly *a) {
    a = poly_mul(a, poly_denominator(a));
    return poly_is_nonnegative(poly_plus(a, -1));
}

bool poly_is_below(const struct poly *a, const struct poly *end) {
    return poly_is_nonnegative(a) && poly_is_positive(poly_sub(end, a));
}

bool poly_is_within(const struct poly *a, const struct poly *end) {
    return poly_is_positive(poly_add(end, a)) && poly_is_positive(poly_sub(end, a));
}
