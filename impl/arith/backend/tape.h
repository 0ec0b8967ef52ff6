/* What the trace arithmetic records: an algorithm as a straight-line program. Control flow cannot
 * depend on data, so the tape is the algorithm at that size, for every input. */
#ifndef IMPL_ARITH_BACKEND_TAPE_H
#define IMPL_ARITH_BACKEND_TAPE_H

#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum tape_op {
    /* A word that was never written refers to node 0. */
    TAPE_UNWRITTEN,

    /* Data: a and b are earlier nodes, unless said otherwise. */
    TAPE_INPUT,  /* word a of the input */
    TAPE_FILTER, /* word a of the filter */
    TAPE_ZERO,
    TAPE_ADD,
    TAPE_SUB,
    TAPE_NEG,
    TAPE_MUL,      /* data a times constant b */
    TAPE_MUL_FREE, /* the same, where the convention charges nothing */
    TAPE_MUL_TAP,  /* data a times b, which derives from the filter */

    /* Real constants, from planning. Many are never used by the data. */
    TAPE_RATIO, /* the number a/b */
    TAPE_COS,   /* cos(2 pi a/b) */
    TAPE_SIN,   /* sin(2 pi a/b) */
    TAPE_SUM,
    TAPE_PRODUCT,
    TAPE_OPPOSITE,
    TAPE_INVERSE,
    TAPE_DOUBLE /* the double whose bits are a: a constant of a user's code */
};

struct tape_node {
    enum tape_op op;
    int64_t a, b;
};

struct tape {
    struct tape_node *nodes;
    size_t count, capacity, limit;
    bool overflowed; /* past the limit or out of memory: the tape is void */
    jmp_buf *escape; /* optional: where recording goes then, since the rest may take hours */
};

/* Makes `tape` the one that trace_engine writes to. Call it before planning. */
void tape_begin(struct tape *tape, size_t node_limit);
void tape_clear(struct tape *tape);

/* Appends a node, and returns its index. */
int64_t tape_record(enum tape_op op, int64_t a, int64_t b);

#endif
