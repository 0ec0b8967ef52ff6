/* Coprime sizes, inverses, and the Chinese remainder theorem. */
#include "harness/math/digits/integers.h"

void poly_assume_coprime(const struct poly *a, const struct poly *b) {
    struct symbols *symbols = a->symbols;
    if (poly_is_whole(a) && poly_is_whole(b))
        symbols->facts.coprime = polys_with(polys_with(symbols->facts.coprime, a), b);
}

/* The prime or the size of which a factor is a power. */
static const struct poly *base_of(const struct poly *factor) {
    const struct poly_term *term = factor->terms;
    if (term->count == 0)
        return poly_integer(factor->symbols,
                            least_prime_factor(factor->symbols, term->coefficient.top));
    const struct atom *atom = term->powers[0].atom;
    return atom->kind == ATOM_POWER ? atom->by : atom->poly;
}

/* Whether every prime of the factor divides `a`. A power may be 1, and then tells nothing of its
 * base. */
static bool is_covered(const struct poly *factor, const struct poly *a) {
    const struct poly *itself =
        factor->terms[0].count ? factor->terms[0].powers[0].atom->poly : factor;
    return poly_exact_quotient(a, base_of(factor)) || poly_exact_quotient(a, itself);
}

static bool is_known_prime_to(const struct poly *prime, const struct poly *size) {
    int64_t p;
    const struct atom *atom = poly_to_atom(size);
    return poly_to_integer(&p, prime) &&
           (atom ? p < 64 && atom->non_divisors >> p & 1 : !poly_is(size, p));
}

static bool factors_are_coprime(const struct poly *x, const struct poly *y) {
    const struct polys facts = x->symbols->facts.coprime;
    for (size_t k = 0; k < facts.count; k++)
        if (is_covered(x, facts.at[k]) && is_covered(y, facts.at[k ^ 1]))
            return true;
    return is_known_prime_to(base_of(x), base_of(y)) || is_known_prime_to(base_of(y), base_of(x));
}

static bool monomials_are_coprime(const struct poly *a, const struct poly *b) {
    const struct polys left = poly_factors(a), right = poly_factors(b);
    for (size_t i = 0; i < left.count; i++)
        for (size_t j = 0; j < right.count; j++)
            if (!factors_are_coprime(left.at[i], right.at[j]))
                return false;
    return true;
}

/* Whether `a` is a unit modulo m by its own nature, or by what is assumed. */
static bool is_known_unit(const struct poly *a, const struct poly *m) {
    const struct polys facts = a->symbols->facts.coprime;
    const struct atom *atom = poly_to_atom(a);
    for (size_t k = 0; k < facts.count; k++)
        if (poly_equal(facts.at[k], a) && poly_cofactor(facts.at[k ^ 1], m))
            return true;
    return poly_is(a, 1) || (atom && atom->kind == ATOM_INVERSE && poly_cofactor(atom->by, m)) ||
           (polys_have(a->symbols->facts.primes, m) && poly_is_positive(a) && poly_is_below(a, m));
}

/* Modulo the base of each factor of a monomial, it is one term that is coprime to that base. */
static bool leaves_units(const struct poly *a, const struct poly *m) {
    const struct polys factors = poly_factors(m);
    for (size_t k = 0; k < factors.count; k++) {
        const struct poly *base = base_of(factors.at[k]),
                          *rest = poly_take_multiples(a, base).remainder;
        rest = poly_is_monomial(rest) ? rest : poly_times(rest, -1);
        if (!poly_is_monomial(rest) || !monomials_are_coprime(rest, base))
            return false;
    }
    return true;
}

bool poly_are_coprime(const struct poly *a, const struct poly *b) {
    if (!poly_is_whole(a) || !poly_is_whole(b))
        return false;
    if (is_known_unit(a, b) || is_known_unit(b, a) || is_known_unit(poly_times(a, -1), b))
        return true;
    if (poly_is_monomial(a) && poly_is_monomial(b))
        return monomials_are_coprime(a, b);
    return (poly_is_monomial(b) && leaves_units(a, b)) ||
           (poly_is_monomial(a) && leaves_units(b, a));
}

struct polys poly_coprime_parts(const struct poly *a) {
    if (!poly_is_monomial(a))
        return polys_with((struct polys){0}, a);
    const struct polys factors = poly_factors(a);
    struct polys parts = {0};
    for (size_t i = 0; i < factors.count; i++) {
        const struct poly *part = factors.at[i];
        for (size_t j = parts.count; j-- > 0;)
            if (!poly_are_coprime(parts.at[j], factors.at[i])) {
                part = poly_mul(part, parts.at[j]);
                parts = polys_without(parts, j);
            }
        parts = polys_with(parts, part);
    }
    return parts;
}

const struct poly *poly_inverse(const struct poly *a, const struct poly *modulus) {
    int64_t x, m;
    if (poly_is(modulus, 1))
        return poly_integer(a->symbols, 0);
    if (!poly_to_integer(&x, a) || !poly_to_integer(&m, modulus))
        return poly_atom(
            a->symbols,
            (struct atom){.kind = ATOM_INVERSE, .of = a, .by = modulus, .radix = modulus});
    x = x % m + (x % m < 0 ? m : 0);
    int64_t rest = m, inverse = 1, other = 0;
    while (rest != 0) {
        const int64_t times = x / rest, next = x % rest, factor = inverse - times * other;
        x = rest;
        rest = next;
        inverse = other;
        other = factor;
    }
    return poly_integer(a->symbols, inverse < 0 ? inverse + m : inverse);
}

/* The term with one remainder or inverse taken out; NULL if it has none that can be. */
static const struct poly *rewritten(const struct poly_term *term, const struct poly *modulus) {
    const struct poly *whole = poly_of_term(modulus->symbols, term);
    for (size_t k = 0; k < term->count; k++) {
        const struct atom *atom = term->powers[k].atom;
        if (atom->kind != ATOM_REMAINDER && atom->kind != ATOM_INVERSE)
            continue;
        const struct poly *others =
            poly_fraction(modulus->symbols, term->coefficient.top, term->coefficient.bottom);
        for (size_t j = 0; j < term->count; j++)
            others = poly_mul(others, poly_raise(term->powers[j].atom->poly,
                                                 term->powers[j].exponent - (j == k)));
        const struct poly *cofactor =
            atom->kind == ATOM_INVERSE ? poly_exact_quotient(others, atom->of) : others;
        if (cofactor && poly_is_whole(whole) &&
            poly_exact_quotient(poly_mul(cofactor, atom->by), modulus))
            return atom->kind == ATOM_INVERSE ? cofactor : poly_mul(others, atom->of);
    }
    return NULL;
}

const struct poly *poly_reduce(const struct poly *a, const struct poly *modulus) {
    a = poly_take_multiples(a, modulus).remainder;
    for (size_t k = 0; k < a->count; k++) {
        const struct poly *simpler = rewritten(&a->terms[k], modulus);
        if (simpler)
            return poly_reduce(
                poly_add(poly_sub(a, poly_of_term(a->symbols, &a->terms[k])), simpler), modulus);
    }
    return a;
}

/* floor(x / m) = (x - x mod m) / m, for the latest such atom; NULL if there is none. */
static const struct poly *without_a_quotient(const struct poly *a) {
    const struct polys quotients = poly_atoms((struct polys){0}, a, ATOM_QUOTIENT);
    for (size_t k = 0; k < quotients.count; k++) {
        const struct atom *atom = poly_to_atom(quotients.at[k]);
        const struct poly *slope, *rest;
        if (poly_is_monomial(atom->by) && poly_is_linear(&slope, &rest, a, atom))
            return poly_add(
                rest, poly_mul(slope, poly_over(poly_sub(atom->of,
                                                         poly_divide(atom->of, atom->by).remainder),
                                                atom->by)));
    }
    return NULL;
}

static bool is_integer_after(const struct poly *a, size_t quotients) {
    if (poly_is_whole(a) || poly_is_constant(a))
        return poly_is_whole(a);
    const struct poly *denominator = poly_denominator(a), *top = poly_mul(a, denominator);
    if (!poly_is_whole(top))
        return false;
    const struct polys parts = poly_coprime_parts(denominator);
    size_t k = 0;
    while (k < parts.count && poly_reduce(top, parts.at[k])->count == 0)
        k++;
    const struct poly *simpler = k < parts.count && quotients ? without_a_quotient(a) : NULL;
    return k == parts.count || (simpler && is_integer_after(simpler, quotients - 1));
}

bool poly_is_integer(const struct poly *a) {
    return is_integer_after(a, 4);
}

bool poly_is_zero(const struct poly *a) {
    for (size_t quotients = 0; a && a->count > 0 && quotients < 4; quotients++)
        a = without_a_quotient(a);
    return a && a->count == 0;
}
