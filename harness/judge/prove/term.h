/* ACSL terms and predicates over the integers, as Frama-C prints them. */
#ifndef HARNESS_JUDGE_PROVE_TERM_H
#define HARNESS_JUDGE_PROVE_TERM_H

#include "harness/judge/prove/tokens.h"

enum acsl_term_kind {
    TERM_OPAQUE, /* beyond this reader, such as \valid(p) or a[i] */
    TERM_NUMBER,
    TERM_LARGE_NUMBER, /* beyond 63 bits, so it has only its text */
    TERM_NAME,
    TERM_FIELD, /* operands[0].text */
    TERM_CALL,  /* text(operands) */
    TERM_CAST,  /* to the type `text`, whose words have spaces between them */
    TERM_UNARY,
    TERM_BINARY, /* a chain a < b <= c is read as a < b && b <= c */
    TERM_CHOICE, /* operands[0] ? operands[1] : operands[2] */
    TERM_LET,    /* text = operands[0] in operands[1] */
    TERM_FORALL, /* integer text, in operands[0] */
    TERM_EXISTS
};

enum {
    MAX_OPERANDS = 8
};

struct acsl_term {
    enum acsl_term_kind kind;
    const char *text; /* the operator or name, interned */
    gint64 number;
    size_t count;
    const struct acsl_term *operands[MAX_OPERANDS];
};

/* Never NULL. `pool` frees what is put in it with g_free, and owns the result. */
const struct acsl_term *acsl_term_read(struct span text, GPtrArray *pool);

bool acsl_term_is(const struct acsl_term *term, enum acsl_term_kind kind, const char *text);

#endif
