/* Powers with symbolic exponents, and substitution, which makes each atom anew from its operands. */
#include "harness/math/digits/integers.h"

enum {
    MOST_TRIAL_DIVISOR = 1 << 16
};

int64_t least_prime_factor(struct symbols *symbols, int64_t n) {
    for (int64_t p = 2; p * p <= n; p++) {
        if (n % p == 0)
            return p;
        if (p > MOST_TRIAL_DIVISOR)
            symbols_stop(symbols, "a number is too large to factor");
    }
    return n;
}

struct polys poly_factors(const struct poly *a) {
    struct polys factors = {0};
    for (int64_t n = a->terms[0].coefficient.top; n > 1;) {
        const int64_t p = least_prime_factor(a->symbols, n), before = n;
        while (n % p == 0)
            n /= p;
        factors = polys_with(factors, poly_integer(a->symbols, before / n));
    }
    for (size_t k = 0; k < a->terms[0].count; k++) {
        const struct atom_power power = a->terms[0].powers[k];
        factors = polys_with(factors, poly_raise(power.atom->poly, power.exponent));
    }
    return factors;
}

static const struct poly *power_atom(const struct poly *base, const struct atom *size) {
    return poly_atom(base->symbols,
                     (struct atom){.kind = ATOM_POWER, .least = 1, .of = size->poly, .by = base});
}

static const struct poly *integer_power(struct symbols *symbols, int64_t n,
                                        const struct atom *size) {
    const struct poly *product = poly_integer(symbols, 1);
    for (int64_t p; n > 1; n /= p) {
        p = least_prime_factor(symbols, n);
        product = poly_mul(product, power_atom(poly_integer(symbols, p), size));
    }
    return product;
}

static const struct poly *power_of_size(const struct poly *base, const struct atom *size) {
    const struct poly_term *term = base->terms;
    const struct poly *product =
        poly_over(integer_power(base->symbols, term->coefficient.top, size),
                  integer_power(base->symbols, term->coefficient.bottom, size));
    for (const struct atom_power *p = term->powers; p < term->powers + term->count; p++) {
        if (p->atom->kind != ATOM_SIZE)
            symbols_stop(base->symbols, "an exponent is a product of sizes");
        product = poly_mul(product, poly_raise(power_atom(p->atom->poly, size), p->exponent));
    }
    return poly_mul(product, poly_raise(base, size->least));
}

const struct poly *poly_power(const struct poly *base, const struct poly *exponent) {
    const struct poly *product = poly_integer(base->symbols, 1);
    for (const struct poly_term *t = exponent->terms; t < exponent->terms + exponent->count; t++) {
        if (!poly_term_is_whole(t) || t->count > 1 ||
            (t->count && (t->powers[0].atom->kind != ATOM_SIZE || t->powers[0].exponent != 1 ||
                          !poly_is_monomial(base))))
            symbols_stop(base->symbols, "a power is not that of a size to a sum of sizes");
        product =
            poly_mul(product, poly_raise(t->count ? power_of_size(base, t->powers[0].atom) : base,
                                         t->coefficient.top));
    }
    return product;
}

static int64_t multiplicity(int64_t p, int64_t n) {
    int64_t count = 0;
    for (; n % p == 0; n /= p)
        count++;
    return count;
}

/* How often a prime or a size occurs in a monomial. */
static const struct poly *occurrences(const struct poly *factor, const struct poly *a) {
    const struct poly_term *term = a->terms;
    int64_t p;
    const struct poly *count = poly_integer(
        a->symbols, poly_to_integer(&p, factor) ? multiplicity(p, term->coefficient.top) -
                                                      multiplicity(p, term->coefficient.bottom)
                                                : 0);
    for (const struct atom_power *q = term->powers; q < term->powers + term->count; q++)
        if (poly_equal(q->atom->poly, factor))
            count = poly_plus(count, q->exponent);
        else if (q->atom->kind == ATOM_POWER && poly_equal(q->atom->by, factor))
            count = poly_add(
                count,
                poly_times(poly_plus(q->atom->of, -poly_to_atom(q->atom->of)->least), q->exponent));
    return count;
}

const struct poly *poly_logarithm(const struct poly *base, const struct poly *a) {
    if (!poly_is_monomial(base) || !poly_is_whole(base) || !poly_is_monomial(a) ||
        !poly_is_positive(poly_plus(base, -1)) ||
        poly_atoms((struct polys){0}, base, ATOM_POWER).count)
        return NULL;
    const struct poly_term *term = base->terms;
    const struct poly *factor =
        term->count
            ? term->powers[0].atom->poly
            : poly_integer(a->symbols, least_prime_factor(a->symbols, term->coefficient.top));
    const struct poly *exponent = poly_over(occurrences(factor, a), occurrences(factor, base));
    const struct poly *times = poly_denominator(exponent);
    return poly_equal(poly_power(base, poly_mul(exponent, times)), poly_power(a, times)) ? exponent
                                                                                         : NULL;
}

bool poly_is_power_of(int64_t base, const struct poly *a) {
    const struct poly *exponent = poly_logarithm(poly_integer(a->symbols, base), a);
    return exponent && poly_is_whole(exponent) && poly_is_whole(a);
}

const struct poly *poly_reversal(const struct poly *index, const struct poly *base,
                                 const struct poly *order) {
    return index->count == 0
               ? index
               : poly_atom(
                     index->symbols,
                     (struct atom){.kind = ATOM_REVERSAL, .of = index, .by = base, .radix = order});
}

struct substitution substitution_of(const struct atom *atom, const struct poly *value) {
    return (struct substitution){polys_with((struct polys){0}, atom->poly),
                                 polys_with((struct polys){0}, value)};
}

static const struct poly *remade(const struct atom *atom, struct substitution *substitution) {
    if (atom->kind == ATOM_DIGIT) {
        const struct poly *radix = poly_substitute(atom->radix, substitution);
        return radix == atom->radix ? atom->poly : poly_digit(radix);
    }
    g_assert(atom->of && atom->by);
    const struct poly *of = poly_substitute(atom->of, substitution),
                      *by = poly_substitute(atom->by, substitution);
    if (atom->kind == ATOM_REVERSAL) {
        const struct poly *order = poly_substitute(atom->radix, substitution);
        return of == atom->of && by == atom->by && order == atom->radix
                   ? atom->poly
                   : poly_reversal(of, by, order);
    }
    if (of == atom->of && by == atom->by)
        return atom->poly;
    if (atom->kind == ATOM_POWER)
        return poly_power(by, poly_plus(of, -poly_to_atom(atom->of)->least));
    if (atom->kind == ATOM_INVERSE)
        return poly_inverse(of, by);
    const struct division division = poly_divide(of, by);
    return atom->kind == ATOM_QUOTIENT ? division.quotient : division.remainder;
}

static const struct poly *value_of(const struct atom *atom, struct substitution *substitution) {
    for (size_t k = 0; k < substitution->atoms.count; k++)
        if (substitution->atoms.at[k]->terms[0].powers[0].atom == atom)
            return substitution->values.at[k];
    const struct poly *value = atom->of || atom->radix ? remade(atom, substitution) : atom->poly;
    if (value != atom->poly) {
        substitution->atoms = polys_with(substitution->atoms, atom->poly);
        substitution->values = polys_with(substitution->values, value);
    }
    return value;
}

/* It returns `a` itself if nothing changes. */
const struct poly *poly_substitute(const struct poly *a, struct substitution *substitution) {
    const struct poly *result = a;
    for (const struct poly_term *term = a->terms; term < a->terms + a->count; term++) {
        bool changes = false;
        for (size_t k = 0; k < term->count; k++)
            changes |= value_of(term->powers[k].atom, substitution) != term->powers[k].atom->poly;
        if (!changes)
            continue;
        const struct poly *product =
            poly_fraction(a->symbols, term->coefficient.top, term->coefficient.bottom);
        for (const struct atom_power *p = term->powers; p < term->powers + term->count; p++)
            product = poly_mul(product, poly_raise(value_of(p->atom, substitution), p->exponent));
        result = poly_add(result, poly_sub(product, poly_of_term(a->symbols, term)));
    }
    return result;
}

struct polys polys_substitute(struct polys list, struct substitution *substitution) {
    if (list.count == 0)
        return list;
    const struct poly **at = SYMBOLS_NEW(list.at[0]->symbols, const struct poly *, list.count);
    for (size_t k = 0; k < list.count; k++)
        at[k] = poly_substitute(list.at[k], substitution);
    return (struct polys){list.count, at};
}

const struct poly *poly_at(const struct poly *a, const struct atom *atom,
                           const struct poly *value) {
    struct substitution substitution = substitution_of(atom, value);
    return poly_substitute(a, &substitution);
}
