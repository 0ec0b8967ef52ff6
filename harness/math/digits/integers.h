/* Integer arithmetic on sizes and digits. A test that is false only means "not shown". */
#ifndef HARNESS_MATH_DIGITS_INTEGERS_H
#define HARNESS_MATH_DIGITS_INTEGERS_H

#include "harness/math/digits/poly.h"

enum {
    MOST_LISTED = 64 /* values of a digit that are taken one by one */
};

/* bounds.c */

/* A bound on it from below with no index in it, or NULL. */
const struct poly *poly_least(const struct poly *a);
bool poly_is_nonnegative(const struct poly *a);
bool poly_is_positive(const struct poly *a);
/* 0 <= a < end. */
bool poly_is_below(const struct poly *a, const struct poly *end);
/* -end < a < end. */
bool poly_is_within(const struct poly *a, const struct poly *end);

/* powers.c */

/* The base is a monomial, and the exponent is linear in sizes. */
const struct poly *poly_power(const struct poly *base, const struct poly *exponent);
/* NULL unless a power of the base gives it. */
const struct poly *poly_logarithm(const struct poly *base, const struct poly *a);
bool poly_is_power_of(int64_t base, const struct poly *a);
/* The powers of primes and of atoms whose product is the whole monomial. */
struct polys poly_factors(const struct poly *a);
int64_t least_prime_factor(struct symbols *symbols, int64_t n);

/* Of an index below `order`, a power of the base. The base 0 stands for the list of factors, with
 * the first as the lowest digit of the index, and -1 for that list with the first as the highest. */
const struct poly *poly_reversal(const struct poly *index, const struct poly *base,
                                 const struct poly *order);

/* Puts values for atoms. A digit whose radix changes becomes a new digit, the same one each time. */
struct substitution {
    struct polys atoms, values;
};
struct substitution substitution_of(const struct atom *atom, const struct poly *value);
const struct poly *poly_substitute(const struct poly *a, struct substitution *substitution);
struct polys polys_substitute(struct polys list, struct substitution *substitution);
const struct poly *poly_at(const struct poly *a, const struct atom *atom, const struct poly *value);

/* division.c */

struct division {
    const struct poly *quotient, *remainder;
};

/* a = quotient by + remainder, with a whole quotient that takes the evident multiples. */
struct division poly_take_multiples(const struct poly *a, const struct poly *by);
/* NULL unless the quotient is whole. */
const struct poly *poly_exact_quotient(const struct poly *a, const struct poly *by);
/* floor and mod, of a whole number by a positive one with no index. */
struct division poly_divide(const struct poly *a, const struct poly *by);
/* The same, but it asks for cases if they would spare it a new atom. */
struct division poly_divide_by_cases(const struct poly *a, const struct poly *by);

/* congruence.c */

void poly_assume_coprime(const struct poly *a, const struct poly *b);
bool poly_are_coprime(const struct poly *a, const struct poly *b);
/* Pairwise coprime factors of a monomial, as many as are known. */
struct polys poly_coprime_parts(const struct poly *a);
/* Of coprime numbers. */
const struct poly *poly_inverse(const struct poly *a, const struct poly *modulus);
/* Something simpler that is congruent to it. */
const struct poly *poly_reduce(const struct poly *a, const struct poly *modulus);
bool poly_is_integer(const struct poly *a);
bool poly_is_zero(const struct poly *a);

/* cases.c. Each ask_ returns only if it has no cases to ask for. */

/* The digit as high `low` + a digit below `low`, if that divides its radix properly. */
void ask_split(const struct atom *digit, const struct poly *low);
void ask_values(const struct atom *digit);
/* The values of a digit in it that has few. */
void ask_listed_digit(const struct poly *a);
/* Cases of digits that bring the terms of `a` into line with each other and with `scale`, which may
 * be NULL. */
void ask_alignment(const struct poly *a, const struct poly *scale);
/* If it is one digit and an offset, the values of that digit on each side of where it is zero. */
void ask_cut(const struct poly *a);
/* The least value of a size in it, and the others. */
void ask_least(const struct poly *a);

/* The residues of an exponent in it. */
void ask_exponent_residues(const struct poly *a, const struct poly *modulus);

/* These ask for cases until they can tell, or else stop. */
bool decide_nonnegative(const struct poly *a);
bool decide_zero(const struct poly *a);
bool decide_divides(const struct poly *divisor, const struct poly *a);
/* Stops, with that reason, unless it is whole. */
void require_whole(const struct poly *a, const char *reason);

typedef void case_task(struct polys values, gpointer context);

/* Runs the task on the values. Whenever it asks for cases of an atom in them whose id is at least
 * `first`, it is run again on each case. */
void for_all_cases(struct symbols *symbols, struct polys values, size_t first, case_task *task,
                   gpointer context);

/* solve.c */

enum solving_kind {
    SOLVING_STUCK,
    SOLVING_NEVER,
    SOLVING_PARTS, /* it holds just when all of these are zero */
    SOLVING_DIGIT  /* it holds just when the digit has this value, which is in its range */
};

struct solving {
    enum solving_kind kind;
    struct polys parts;
    const struct atom *digit;
    const struct poly *value;
};

/* One step on the equation a = 0, for a whole `a`. It may ask for cases if it has an unknown. */
struct solving solve_step(const struct poly *a, struct polys unknowns);

/* For an equation that is stuck: cases on each side of where an unknown would leave its range. */
void ask_range_ends(const struct poly *a, struct polys unknowns);

#endif
