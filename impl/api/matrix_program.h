/* A matrix expression at one size, as data: what the harness hands to impl/matrix. */
#ifndef IMPL_API_MATRIX_PROGRAM_H
#define IMPL_API_MATRIX_PROGRAM_H

#include "impl/api/problem.h"

#include <stdint.h>

/* coefficient 2^(32 place) exp(2 pi i turn/order). */
struct constant_part {
    int64_t coefficient;
    size_t place;
    size_t turn, order;
};

enum constant_axis {
    CONSTANT_REAL,
    CONSTANT_IMAGINARY,
    CONSTANT_GENERAL
};

/* The sum of its first `above` parts, over the sum of the next `below`, which is real. */
struct matrix_constant {
    const struct constant_part *parts;
    size_t above, below;
    enum constant_axis axis;
    /* Exactly an eighth root of unity times a power of sqrt(2). One that is only close to such a
     * number must not get its cheaper product. */
    bool special;
};

/* Entries that are no product; the others are indices of constants. */
#define ENTRY_PLUS (UINT32_MAX - 1)
#define ENTRY_MINUS UINT32_MAX

struct matrix_entry {
    uint32_t row, col, constant;
};

enum node_kind {
    NODE_IDENTITY,
    NODE_STRIDE, /* L(rows, stride) */
    NODE_ENTRIES,
    /* Of the operands, from left to right. */
    NODE_PRODUCT,
    NODE_KRON,
    NODE_SUM,
    NODE_DIRECT_SUM
};

struct matrix_node {
    enum node_kind kind;
    size_t rows, cols, stride;
    size_t count; /* of the entries or the operands */
    const struct matrix_entry *entries;
    const struct matrix_node *operands;
};

/* Prosekov's (2) to (5). */
enum kronecker_form {
    FORM_COMMUTING,
    FORM_VECTOR,
    FORM_PARALLEL,
    FORM_BLOCKED
};

struct matrix_program {
    struct matrix_node root;
    const struct matrix_constant *constants;
    size_t constant_count;
    enum kronecker_form form;
    enum problem_kind problem; /* says whether the input and the output are real */
};

#endif
