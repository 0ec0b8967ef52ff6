#include "harness/math/digits/poly.h"

__extension__ typedef __int128 wide;

enum {
    MOST_EXPONENT = 4096,
    MOST_DIVISION_STEPS = 32
};

static int64_t common_divisor(int64_t a, int64_t b) {
    while (b != 0) {
        const int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a < 0 ? -a : a;
}

static struct fraction reduced(struct symbols *symbols, wide top, wide bottom) {
    wide a = bottom == 1 ? 1 : top, b = bottom == 1 ? 0 : bottom;
    while (b != 0) {
        const wide rest = a % b;
        a = b;
        b = rest;
    }
    if ((a < 0) != (bottom < 0))
        a = -a;
    g_assert(a != 0);
    if (a != 1) {
        top /= a;
        bottom /= a;
    }
    if (top > INT64_MAX || top < -INT64_MAX || bottom > INT64_MAX)
        symbols_stop(symbols, "a number has over 63 bits");
    return (struct fraction){(int64_t)top, (int64_t)bottom};
}

static struct poly *room_for(struct symbols *symbols, size_t count) {
    struct poly *a = symbols_allocate(symbols, sizeof *a + count * sizeof *a->terms);
    a->symbols = symbols;
    return a;
}

const struct poly *poly_of_term(struct symbols *symbols, const struct poly_term *term) {
    struct poly *a = room_for(symbols, 1);
    a->count = term->coefficient.top != 0;
    a->terms[0] = *term;
    return a;
}

const struct poly *poly_fraction(struct symbols *symbols, int64_t top, int64_t bottom) {
    return poly_of_term(symbols, &(struct poly_term){.coefficient = reduced(symbols, top, bottom)});
}

const struct poly *poly_integer(struct symbols *symbols, int64_t integer) {
    return integer >= -SYMBOLS_SMALL && integer <= SYMBOLS_SMALL
               ? symbols->small[integer + SYMBOLS_SMALL]
               : poly_fraction(symbols, integer, 1);
}

const struct poly *poly_atom(struct symbols *symbols, struct atom fields) {
    const bool shared = fields.kind != ATOM_SIZE && fields.kind != ATOM_DIGIT;
    for (const struct atom *old = symbols->shared; shared && old; old = old->next)
        if (old->kind == fields.kind &&
            (old->kind != ATOM_REVERSAL || poly_equal(old->radix, fields.radix)) &&
            (!old->of || (poly_equal(old->of, fields.of) && poly_equal(old->by, fields.by))))
            return old->poly;
    struct atom *atom = SYMBOLS_NEW(symbols, struct atom, 1);
    struct atom_power *power = SYMBOLS_NEW(symbols, struct atom_power, 1);
    *power = (struct atom_power){atom, 1};
    *atom = fields;
    atom->id = symbols->atoms++;
    atom->poly = poly_of_term(symbols, &(struct poly_term){{1, 1}, 1, power});
    atom->next = symbols->shared;
    if (shared)
        symbols->shared = atom;
    return atom->poly;
}

const struct poly *poly_size(struct symbols *symbols, int64_t least) {
    return poly_atom(symbols, (struct atom){.kind = ATOM_SIZE, .least = least});
}

const struct poly *poly_digit(const struct poly *radix) {
    return poly_is(radix, 1)
               ? poly_integer(radix->symbols, 0)
               : poly_atom(radix->symbols, (struct atom){.kind = ATOM_DIGIT, .radix = radix});
}

/* Lexicographic, with the earliest atom first: multiplying by a term keeps this order. */
static int compare_terms(const struct poly_term *a, const struct poly_term *b) {
    for (size_t k = 0; k < a->count || k < b->count; k++) {
        if (k >= b->count || (k < a->count && a->powers[k].atom->id < b->powers[k].atom->id))
            return a->powers[k].exponent > 0 ? -1 : 1;
        if (k >= a->count || a->powers[k].atom != b->powers[k].atom)
            return b->powers[k].exponent > 0 ? 1 : -1;
        if (a->powers[k].exponent != b->powers[k].exponent)
            return a->powers[k].exponent > b->powers[k].exponent ? -1 : 1;
    }
    return 0;
}

static const struct poly *signed_sum(const struct poly *a, int sign, const struct poly *b) {
    if (b->count == 0 || (a->count == 0 && sign > 0))
        return b->count == 0 ? a : b;
    struct poly *sum = room_for(a->symbols, a->count + b->count);
    for (size_t i = 0, j = 0; i < a->count || j < b->count;) {
        const int order = i == a->count   ? 1
                          : j == b->count ? -1
                                          : compare_terms(&a->terms[i], &b->terms[j]);
        struct poly_term term = order < 0 ? a->terms[i] : b->terms[j];
        if (order >= 0)
            term.coefficient.top *= sign;
        if (order == 0) {
            const struct fraction x = a->terms[i].coefficient, y = term.coefficient;
            term.coefficient = reduced(a->symbols, (wide)x.top * y.bottom + (wide)y.top * x.bottom,
                                       (wide)x.bottom * y.bottom);
        }
        i += order <= 0;
        j += order >= 0;
        if (term.coefficient.top != 0)
            sum->terms[sum->count++] = term;
    }
    return sum;
}

const struct poly *poly_add(const struct poly *a, const struct poly *b) {
    return signed_sum(a, 1, b);
}

const struct poly *poly_sub(const struct poly *a, const struct poly *b) {
    return signed_sum(a, -1, b);
}

/* Adds the exponents, or takes the lesser of each two. */
static struct poly_term merged(struct symbols *symbols, const struct poly_term *a,
                               const struct poly_term *b, bool least) {
    if (!least && (a->count == 0 || b->count == 0))
        return a->count ? *a : *b;
    struct atom_power *powers = SYMBOLS_NEW(symbols, struct atom_power, a->count + b->count);
    size_t count = 0;
    for (size_t i = 0, j = 0; i < a->count || j < b->count;) {
        const size_t left = i < a->count ? a->powers[i].atom->id : SIZE_MAX,
                     right = j < b->count ? b->powers[j].atom->id : SIZE_MAX;
        const struct atom *atom = left <= right ? a->powers[i].atom : b->powers[j].atom;
        const int64_t x = left <= right ? a->powers[i++].exponent : 0,
                      y = right <= left ? b->powers[j++].exponent : 0;
        powers[count] = (struct atom_power){atom, least ? MIN(x, y) : x + y};
        if (ABS(powers[count].exponent) > MOST_EXPONENT)
            symbols_stop(symbols, "a power is too high");
        count += powers[count].exponent != 0;
    }
    return (struct poly_term){.count = count, .powers = powers};
}

const struct poly *poly_mul(const struct poly *a, const struct poly *b) {
    if (a->count > b->count)
        return poly_mul(b, a);
    if (a->count == 0 || poly_is(a, 1) || poly_is(b, 1))
        return a->count == 0 || poly_is(b, 1) ? a : b;
    const struct poly *sum = NULL;
    for (size_t i = 0; i < a->count; i++) {
        struct poly *row = room_for(a->symbols, b->count);
        for (; row->count < b->count; row->count++) {
            const struct poly_term *x = &a->terms[i], *y = &b->terms[row->count];
            row->terms[row->count] = merged(a->symbols, x, y, false);
            row->terms[row->count].coefficient =
                reduced(a->symbols, (wide)x->coefficient.top * y->coefficient.top,
                        (wide)x->coefficient.bottom * y->coefficient.bottom);
        }
        sum = sum ? poly_add(sum, row) : row;
    }
    return sum;
}

const struct poly *poly_plus(const struct poly *a, int64_t integer) {
    return poly_add(a, poly_integer(a->symbols, integer));
}

const struct poly *poly_times(const struct poly *a, int64_t integer) {
    return poly_mul(a, poly_integer(a->symbols, integer));
}

static bool is_never_zero(const struct poly_term *term) {
    for (size_t k = 0; k < term->count; k++)
        if (term->powers[k].atom->least < 1)
            return false;
    return true;
}

static const struct poly *reciprocal_of_term(struct symbols *symbols,
                                             const struct poly_term *term) {
    struct atom_power *powers = SYMBOLS_NEW(symbols, struct atom_power, term->count);
    for (size_t k = 0; k < term->count; k++)
        powers[k] = (struct atom_power){term->powers[k].atom, -term->powers[k].exponent};
    const struct poly_term inverse = {
        reduced(symbols, term->coefficient.bottom, term->coefficient.top), term->count, powers};
    return poly_of_term(symbols, &inverse);
}

const struct poly *poly_over(const struct poly *a, const struct poly *b) {
    if (b->count != 1 || !is_never_zero(b->terms))
        symbols_stop(a->symbols, "a divisor is not a product of sizes");
    return poly_mul(a, reciprocal_of_term(a->symbols, b->terms));
}

const struct poly *poly_cofactor(const struct poly *a, const struct poly *factor) {
    struct symbols *symbols = a->symbols;
    const struct poly *quotient = poly_integer(symbols, 0);
    if (factor->count == 0)
        return NULL;
    const struct poly *inverse = reciprocal_of_term(symbols, factor->terms);
    for (size_t steps = 0; a->count > 0; steps++) {
        const struct poly *term = poly_mul(poly_of_term(symbols, a->terms), inverse);
        if (!poly_is_whole(term) || steps == MOST_DIVISION_STEPS)
            return NULL;
        quotient = poly_add(quotient, term);
        a = poly_sub(a, poly_mul(term, factor));
    }
    return quotient;
}

const struct poly *poly_raise(const struct poly *a, int64_t exponent) {
    if (exponent < 0)
        return poly_raise(poly_over(poly_integer(a->symbols, 1), a), -exponent);
    if (exponent <= 1)
        return exponent ? a : poly_integer(a->symbols, 1);
    const struct poly *half = poly_raise(a, exponent / 2), *square = poly_mul(half, half);
    return exponent % 2 ? poly_mul(square, a) : square;
}

bool poly_equal(const struct poly *a, const struct poly *b) {
    if (a == b || a->count != b->count)
        return a == b;
    for (size_t k = 0; k < a->count; k++)
        if (a->terms[k].coefficient.top != b->terms[k].coefficient.top ||
            a->terms[k].coefficient.bottom != b->terms[k].coefficient.bottom ||
            compare_terms(&a->terms[k], &b->terms[k]) != 0)
            return false;
    return true;
}

bool poly_is_constant(const struct poly *a) {
    return a->count == 0 || (a->count == 1 && a->terms[0].count == 0);
}

struct fraction poly_constant_term(const struct poly *a) {
    for (size_t k = 0; k < a->count; k++)
        if (a->terms[k].count == 0)
            return a->terms[k].coefficient;
    return (struct fraction){0, 1};
}

bool poly_to_fraction(struct fraction *value, const struct poly *a) {
    *value = poly_constant_term(a);
    return poly_is_constant(a);
}

bool poly_to_integer(int64_t *value, const struct poly *a) {
    const struct fraction fraction = poly_constant_term(a);
    *value = fraction.top;
    return poly_is_constant(a) && fraction.bottom == 1;
}

bool poly_is(const struct poly *a, int64_t integer) {
    int64_t value;
    return a->count <= 1 && poly_to_integer(&value, a) && value == integer;
}

const struct atom *poly_to_atom(const struct poly *a) {
    const struct atom *atom = a->count && a->terms[0].count ? a->terms[0].powers[0].atom : NULL;
    return atom && poly_equal(a, atom->poly) ? atom : NULL;
}

bool poly_term_is_whole(const struct poly_term *term) {
    for (size_t k = 0; k < term->count; k++)
        if (term->powers[k].exponent < 0 || term->powers[k].atom->kind == ATOM_PI)
            return false;
    return term->coefficient.bottom == 1;
}

bool poly_is_whole(const struct poly *a) {
    for (size_t k = 0; k < a->count; k++)
        if (!poly_term_is_whole(&a->terms[k]))
            return false;
    return true;
}

bool poly_is_monomial(const struct poly *a) {
    for (size_t k = 0; a->count == 1 && k < a->terms[0].count; k++)
        if (a->terms[0].powers[k].atom->kind > ATOM_POWER)
            return false;
    return a->count == 1 && a->terms[0].coefficient.top > 0 && is_never_zero(a->terms);
}

bool poly_term_has_index(const struct poly_term *term) {
    for (size_t k = 0; k < term->count; k++)
        if (atom_is_index(term->powers[k].atom))
            return true;
    return false;
}

bool poly_has_index(const struct poly *a) {
    for (size_t k = 0; k < a->count; k++)
        if (poly_term_has_index(&a->terms[k]))
            return true;
    return false;
}

bool poly_has_pi(const struct poly *a) {
    return poly_atoms((struct polys){0}, a, ATOM_PI).count > 0;
}

static bool atom_mentions(const struct atom *a, const struct atom *atom) {
    if (a->id <= atom->id)
        return a == atom;
    return (a->of && (poly_mentions(a->of, atom) || poly_mentions(a->by, atom))) ||
           (a->radix && poly_mentions(a->radix, atom));
}

bool poly_mentions(const struct poly *a, const struct atom *atom) {
    for (const struct poly_term *term = a->terms; term < a->terms + a->count; term++)
        for (size_t k = 0; k < term->count; k++)
            if (atom_mentions(term->powers[k].atom, atom))
                return true;
    return false;
}

struct polys poly_atoms(struct polys known, const struct poly *a, enum atom_kind kind) {
    for (const struct poly_term *term = a->terms; term < a->terms + a->count; term++)
        for (size_t k = 0; k < term->count; k++) {
            const struct atom *atom = term->powers[k].atom;
            if (atom->kind == kind && !polys_have(known, atom->poly))
                known = polys_with(known, atom->poly);
            if (atom->of)
                known = poly_atoms(poly_atoms(known, atom->of, kind), atom->by, kind);
        }
    return known;
}

bool poly_is_linear(const struct poly **slope, const struct poly **rest, const struct poly *a,
                    const struct atom *atom) {
    struct poly *with = room_for(a->symbols, a->count), *without = room_for(a->symbols, a->count);
    const struct poly_term removal = {{1, 1}, 1, &(struct atom_power){atom, -1}};
    for (const struct poly_term *term = a->terms; term < a->terms + a->count; term++) {
        bool has_it = false;
        for (size_t k = 0; k < term->count; k++) {
            const struct atom_power power = term->powers[k];
            if (power.atom == atom ? power.exponent != 1 : atom_mentions(power.atom, atom))
                return false;
            has_it |= power.atom == atom;
        }
        if (has_it) {
            with->terms[with->count] = merged(a->symbols, term, &removal, false);
            with->terms[with->count++].coefficient = term->coefficient;
        } else {
            without->terms[without->count++] = *term;
        }
    }
    *slope = with;
    *rest = without;
    return true;
}

static struct poly_term common_term(struct symbols *symbols, const struct poly_term *a,
                                    const struct poly_term *b) {
    const struct fraction x = a->coefficient, y = b->coefficient;
    struct poly_term term = merged(symbols, a, b, true);
    const int64_t shared = common_divisor(x.bottom, y.bottom);
    g_assert(shared > 0);
    term.coefficient =
        reduced(symbols, common_divisor(x.top, y.top), (wide)(x.bottom / shared) * y.bottom);
    return term;
}

const struct poly *poly_common_factor(const struct poly *a, const struct poly *b) {
    if (a->count + b->count == 0)
        return poly_integer(a->symbols, 1);
    struct poly_term common = a->count ? a->terms[0] : b->terms[0];
    for (size_t k = 0; k < a->count + b->count; k++)
        common =
            common_term(a->symbols, &common, k < a->count ? &a->terms[k] : &b->terms[k - a->count]);
    struct atom_power *sizes = SYMBOLS_NEW(a->symbols, struct atom_power, common.count);
    size_t count = 0;
    for (size_t k = 0; k < common.count; k++)
        if (common.powers[k].atom->kind <= ATOM_POWER && common.powers[k].atom->least >= 1)
            sizes[count++] = common.powers[k];
    return poly_of_term(a->symbols, &(struct poly_term){common.coefficient, count, sizes});
}

const struct poly *poly_denominator(const struct poly *a) {
    const struct poly *one = poly_integer(a->symbols, 1);
    return poly_is_whole(a) ? one : poly_over(one, poly_common_factor(one, a));
}

struct polys polys_with(struct polys list, const struct poly *last) {
    const struct poly **at = SYMBOLS_NEW(last->symbols, const struct poly *, list.count + 1);
    for (size_t k = 0; k < list.count; k++)
        at[k] = list.at[k];
    at[list.count] = last;
    return (struct polys){list.count + 1, at};
}

struct polys polys_without(struct polys list, size_t index) {
    const struct poly **at = SYMBOLS_NEW(list.at[0]->symbols, const struct poly *, list.count);
    for (size_t k = 0; k + 1 < list.count; k++)
        at[k] = list.at[k + (k >= index)];
    return (struct polys){list.count - 1, at};
}

size_t polys_find(struct polys list, const struct poly *a) {
    size_t k = 0;
    while (k < list.count && !poly_equal(list.at[k], a))
        k++;
    return k;
}
