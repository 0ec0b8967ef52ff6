/* Matrices that exist for each stretch of a list of factors. One that is known only by its name is
 * tied to those of the two parts of its stretch by the rule that defines it. */
#ifndef HARNESS_MATH_ABSTRACT_FAMILIES_H
#define HARNESS_MATH_ABSTRACT_FAMILIES_H

#include "harness/math/abstract/abstract.h"

enum family_core {
    CORE_IDENTITY,
    CORE_HADAMARD,
    CORE_FOURIER,
    CORE_INVERSE_FOURIER,
    CORE_KRON,
    CORE_REVERSED_KRON /* with the last factor leftmost */
};

enum family_order {
    ORDER_NATURAL,
    ORDER_REVERSAL,
    ORDER_CHINESE,
    ORDER_RURITANIAN
};

/* The Kronecker products whose factor at any one place is `leaf`. */
struct kron_family {
    struct matrix_operator *leaf;
    int64_t number;
    struct kron_family *next;
};

/* A core between two permutations. */
struct family {
    enum family_core core;
    struct family_side {
        enum family_order order;
        bool is_turned;
    } left, right;
};

struct stretch {
    const struct poly *count, *product;
    const struct poly *base; /* NULL unless all its factors are equal to this */
};

/* With the family's own factor, if it is one of Kronecker products. */
struct family_use {
    struct family family;
    const struct kron_family *kron;
};

/* The one that has been met, if its leaf is the same. */
const struct kron_family *kron_family_of(struct prover *prover, struct matrix_operator *leaf);

struct matrix_operator *family_on(struct family_use use, struct stretch stretch);
/* On one factor. */
struct matrix_operator *family_on_factor(struct family_use use, const struct poly *factor);
/* On a stretch and one more factor, which is the first of them or else the last. */
struct matrix_operator *family_on_longer(struct family_use use, struct stretch stretch,
                                         const struct poly *factor, bool is_first);

#endif
