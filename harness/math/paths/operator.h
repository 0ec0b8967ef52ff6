/* A matrix of symbolic size as it was written: a tree of factors, whose paths are found on demand.
 * Sizes that are not seen to agree stop the argument. */
#ifndef HARNESS_MATH_PATHS_OPERATOR_H
#define HARNESS_MATH_PATHS_OPERATOR_H

#include "harness/math/paths/path.h"

enum operator_kind {
    OPERATOR_ENTRIES,
    OPERATOR_IDENTITY,
    OPERATOR_PERMUTATION, /* or, with fewer rows, a part of one */
    OPERATOR_PRODUCT,
    OPERATOR_KRON,
    OPERATOR_BLOCKS,     /* the sum of its parts, each at its corner */
    OPERATOR_KRON_POWER, /* of its one part, with `exponent` factors; only in a count */
    OPERATOR_STAGES,     /* a product of `exponent` stages; only in a count */
    OPERATOR_CALL        /* of a rule, which only its cost is known of */
};

struct operator_part {
    struct matrix_operator *matrix;
    const struct poly *row, *col;
};

struct matrix_operator {
    enum operator_kind kind;
    const struct poly *rows, *cols;
    size_t count;
    const struct operator_part *parts;
    bool has_paths;
    bool has_call; /* or another part whose entries are not known */
    struct paths paths;
    struct assumptions facts; /* under which the paths of its parts were joined */
    struct matrix_operator *transposed;
    bool is_symmetric;

    /* What only a count needs. */
    bool scales;        /* as in struct matrix */
    bool is_turned;     /* it is the transpose of its call or its stages */
    bool hides_factors; /* it was multiplied out here, but a subject would apply its blocks */
    const struct rule *rule;
    const struct counted_stages *stages;
    const struct poly *exponent; /* also the step of a call, in the domain of its rule */
};

/* operator.c */

struct matrix_operator *operator_of(enum operator_kind kind, const struct poly *rows,
                                    const struct poly *cols, struct paths paths);
struct matrix_operator *operator_product(struct matrix_operator *a, struct matrix_operator *b);
struct matrix_operator *operator_kron(struct matrix_operator *a, struct matrix_operator *b);
struct matrix_operator *operator_sum(struct matrix_operator *a, struct matrix_operator *b);
struct matrix_operator *operator_blocks(const struct poly *rows, const struct poly *cols,
                                        const struct operator_part *parts, size_t count);
struct matrix_operator *operator_transpose(struct matrix_operator *a);
/* The number times I. */
struct matrix_operator *operator_scalar(struct paths number, const struct poly *order);
struct paths operator_paths(struct matrix_operator *a);
struct paths paths_times(struct paths a, struct paths b);
struct paths paths_negated(struct paths a);

void operator_require_size(const struct poly *a, const struct poly *b);
void operator_require_equal(struct matrix_operator *a, struct matrix_operator *b);
bool operator_equal(struct matrix_operator *a, struct matrix_operator *b);

/* named.c: as docs/matrices.md has them. */

struct matrix_operator *operator_identity(const struct poly *n);
/* Entry [k, l] is exp(2 pi i k l turn). */
struct matrix_operator *operator_powers(const struct poly *n, const struct poly *turn);
struct matrix_operator *operator_fourier(const struct poly *n);
struct matrix_operator *operator_hadamard(const struct poly *n);
/* L(m n, n), T(m n, n), Q(m n, n) and P(m n, n). */
struct matrix_operator *operator_stride(const struct poly *m, const struct poly *n);
struct matrix_operator *operator_twiddles(const struct poly *m, const struct poly *n);
struct matrix_operator *operator_chinese(const struct poly *m, const struct poly *n);
struct matrix_operator *operator_ruritanian(const struct poly *m, const struct poly *n);
struct matrix_operator *operator_unknown(enum unknown_kind kind, const struct poly *label,
                                         const struct poly *rows, const struct poly *cols);
/* The reversal of the digits of high low + a digit below low, given that of each part. */
struct matrix_operator *operator_joined_reversal(struct matrix_operator *high,
                                                 struct matrix_operator *low);
/* Of n = base^k points. Digits that the writing of n shows are taken off one end of the column. */
enum reversal_form {
    REVERSAL_WHOLE,
    REVERSAL_HIGH_DIGITS,
    REVERSAL_LOW_DIGITS,
    REVERSAL_FORMS
};
struct matrix_operator *operator_reversal(const struct poly *base, const struct poly *n,
                                          enum reversal_form form);

/* entries.c */

struct paths operator_entry(struct matrix_operator *a, const struct poly *row,
                            const struct poly *col);
struct paths paths_conjugate(struct paths a);
struct matrix_operator *operator_conjugate(struct matrix_operator *a);
struct matrix_operator *operator_inverse(struct matrix_operator *a);
struct matrix_operator *operator_entrywise(struct matrix_operator *a, struct matrix_operator *b);
struct matrix_operator *operator_reshape(struct matrix_operator *a, const struct poly *rows,
                                         const struct poly *cols);
/* Of a vector. */
struct matrix_operator *operator_diagonal(struct matrix_operator *a);
struct matrix_operator *operator_circulant(struct matrix_operator *a);

#endif
