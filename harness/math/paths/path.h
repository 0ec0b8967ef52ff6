/* Matrices of symbolic size as sums of paths. A path is a sum, over all values of its digits that
 * make its conditions zero, of one entry:
 *
 *     weight sqrt(radicand) exp(2 pi i phase) (its unknown entries), at [row, col].
 *
 * A number is such a sum at [0, 0]. Any other digit in a path is free: it is the caller's. */
#ifndef HARNESS_MATH_PATHS_PATH_H
#define HARNESS_MATH_PATHS_PATH_H

#include "harness/math/digits/integers.h"
#include "harness/math/number/cyclo.h"

enum unknown_kind {
    UNKNOWN_GENERIC,
    UNKNOWN_KRON,     /* a Kronecker product of a symbolic number of factors */
    UNKNOWN_HADAMARD, /* -1 to the number of bits that row and column share */
    /* The rest are permutations, of the digits of a list of factors. */
    UNKNOWN_REVERSAL,
    UNKNOWN_EVEN_REVERSAL, /* of equal factors, and so symmetric */
    UNKNOWN_CHINESE,
    UNKNOWN_RURITANIAN
};

/* An entry of a matrix that is known only by its name: all but the last two fields. */
struct unknown_entry {
    enum unknown_kind kind;
    const struct poly *label, *rows, *cols;
    const struct poly *row, *col;
};

struct path {
    const struct poly *row, *col;
    const struct poly *weight, *radicand, *phase;
    struct polys digits, conditions;
    size_t unknown_count;
    const struct unknown_entry *unknowns;
};

/* Only its maker adds to it. */
struct paths {
    size_t count, room;
    struct path *at;
};

static inline bool path_is_plain(const struct path *path) {
    return path->digits.count + path->conditions.count + path->unknown_count == 0;
}

/* path.c */

/* 1 at that place, summed over the digits of the row and the column. */
struct path path_at(const struct poly *row, const struct poly *col);
struct path path_number(const struct poly *weight);
struct path path_with_unknown(struct path path, struct unknown_entry entry);
struct path path_without_unknown(struct path path, size_t index);
struct path path_substitute(struct path path, struct substitution *substitution);
/* For a digit of its own, whose value may bring in new ones. */
struct path path_in_case(struct path path, const struct atom *digit, const struct poly *value);
bool path_mentions(const struct path *path, const struct atom *atom);
/* Adds to `known` every digit in it. */
struct polys path_all_digits(struct polys known, const struct path *path);
/* The same sum, over digits that nothing else has. */
struct path path_renamed(struct path path);
/* At the place of `a`. They have no digit in common. */
struct path path_product(struct path a, const struct path *b);

void paths_add(struct paths *paths, struct path path);
struct paths paths_of(struct path path);
struct paths paths_sum(struct paths a, struct paths b);

/* simplify.c */

/* Adds paths with the same sum, and with as few digits and conditions as it can. It may ask for
 * cases of a free digit. */
void paths_add_simplified(struct paths *paths, struct path path);
/* Joins those that differ only in their weights. */
struct paths paths_merged(struct paths paths);

/* vanish.c */

/* Stops unless every entry is zero, for all values of the sizes and the free digits. */
void paths_require_zero(struct paths paths, const struct poly *rows, const struct poly *cols);

/* constants.c */

/* Whether it is a number with no size and no digit in it. */
bool paths_are_constant(struct paths paths);
struct cyclo *paths_constant(struct cyclo_work *work, struct paths paths);
bool paths_constant_is_zero(struct paths paths);
/* Of a constant. */
struct paths paths_reciprocal(struct symbols *symbols, struct paths paths);
/* Of a monomial. */
struct paths paths_square_root(const struct poly *a);

#endif
