/* Polynomials with rational coefficients in sizes and digits. A size may have a negative power.
 * They are immutable, and equal polynomials have the same terms. A number past 63 bits stops the
 * argument. */
#ifndef HARNESS_MATH_DIGITS_POLY_H
#define HARNESS_MATH_DIGITS_POLY_H

#include "harness/math/digits/symbols.h"

/* All but the last stand for integers. */
enum atom_kind {
    ATOM_SIZE,      /* any integer from `least`, which is not negative */
    ATOM_POWER,     /* by^(of - its least), where `of` is a size and `by` a prime or a size */
    ATOM_DIGIT,     /* any integer from 0 to radix - 1 */
    ATOM_REMAINDER, /* of mod by */
    ATOM_QUOTIENT,  /* floor(of / by) */
    ATOM_INVERSE,   /* of^-1 mod by */
    ATOM_REVERSAL,  /* `of`, which is below the radix, with its digits in base `by` reversed */
    ATOM_PI
};

struct atom {
    enum atom_kind kind;
    size_t id; /* a later atom has a greater one */
    int64_t least;
    uint64_t non_divisors; /* of a size: bit d says that d does not divide it */
    bool is_exponent;      /* of a size: its cases are residues, and not multiples */
    const struct poly
        *radix; /* of a digit or what follows: it is from 0 to this - 1; may be NULL */
    const struct poly *of, *by;
    const struct poly *poly; /* itself */
    const struct atom *next;
};

struct fraction {
    int64_t top, bottom; /* in lowest terms; the bottom is positive */
};

struct atom_power {
    const struct atom *atom;
    int64_t exponent;
};

struct poly_term {
    struct fraction coefficient;
    size_t count;
    const struct atom_power *powers; /* by id */
};

struct poly {
    struct symbols *symbols;
    size_t count;
    struct poly_term terms[];
};

static inline bool atom_is_index(const struct atom *atom) {
    return atom->kind >= ATOM_DIGIT && atom->kind != ATOM_PI;
}

/* A new size or digit, or else the one atom with that kind and those operands. */
const struct poly *poly_atom(struct symbols *symbols, struct atom fields);
const struct poly *poly_size(struct symbols *symbols, int64_t least);
/* 0 if the radix is 1. */
const struct poly *poly_digit(const struct poly *radix);
const struct poly *poly_integer(struct symbols *symbols, int64_t integer);
const struct poly *poly_fraction(struct symbols *symbols, int64_t top, int64_t bottom);
const struct poly *poly_of_term(struct symbols *symbols, const struct poly_term *term);

const struct poly *poly_add(const struct poly *a, const struct poly *b);
const struct poly *poly_sub(const struct poly *a, const struct poly *b);
const struct poly *poly_mul(const struct poly *a, const struct poly *b);
const struct poly *poly_plus(const struct poly *a, int64_t integer);
const struct poly *poly_times(const struct poly *a, int64_t integer);
/* The divisor, like the base of a negative power, is one term that is never zero. */
const struct poly *poly_over(const struct poly *a, const struct poly *b);
/* The whole polynomial that gives `a` when multiplied by the factor, which may be any; or NULL. */
const struct poly *poly_cofactor(const struct poly *a, const struct poly *factor);
const struct poly *poly_raise(const struct poly *a, int64_t exponent);

bool poly_equal(const struct poly *a, const struct poly *b);
bool poly_is(const struct poly *a, int64_t integer);
bool poly_to_fraction(struct fraction *value, const struct poly *a);
bool poly_to_integer(int64_t *value, const struct poly *a);
bool poly_is_constant(const struct poly *a);
/* NULL unless it is one atom. */
const struct atom *poly_to_atom(const struct poly *a);
struct fraction poly_constant_term(const struct poly *a);

/* Whether it is written as an integer: with no denominator and no pi. */
bool poly_term_is_whole(const struct poly_term *term);
bool poly_is_whole(const struct poly *a);
/* Whether it is one positive term of sizes that are never zero. */
bool poly_is_monomial(const struct poly *a);
bool poly_term_has_index(const struct poly_term *term);
bool poly_has_index(const struct poly *a);
bool poly_has_pi(const struct poly *a);
/* Also within other atoms, and their radices. */
bool poly_mentions(const struct poly *a, const struct atom *atom);
/* Adds to `known` the atoms of that kind which it mentions outside radices. */
struct polys poly_atoms(struct polys known, const struct poly *a, enum atom_kind kind);
/* a = slope atom + rest, where neither mentions the atom. False if it is not so. */
bool poly_is_linear(const struct poly **slope, const struct poly **rest, const struct poly *a,
                    const struct atom *atom);

/* The greatest monomial of which both are whole multiples, by their writing. */
const struct poly *poly_common_factor(const struct poly *a, const struct poly *b);
/* The least monomial that makes it whole. */
const struct poly *poly_denominator(const struct poly *a);

struct polys polys_with(struct polys list, const struct poly *last);
struct polys polys_without(struct polys list, size_t index);
/* list.count if it is not there. */
size_t polys_find(struct polys list, const struct poly *a);
static inline bool polys_have(struct polys list, const struct poly *a) {
    return polys_find(list, a) < list.count;
}

#endif
