/* Turns a clause of ACSL into word terms. What it cannot express is neither true nor false. */
#ifndef HARNESS_JUDGE_PROVE_WORD_LOGIC_H
#define HARNESS_JUDGE_PROVE_WORD_LOGIC_H

#include "harness/judge/prove/outline.h"
#include "harness/judge/prove/word_term.h"

struct word_contract {
    const struct outline *outline;
    struct word_pool *pool;
    const struct item *function;
    const GPtrArray *arguments; /* of word_term, one to a parameter; NULL for a pointer */
    word_term result;           /* may be NULL */
};

/* A quantifier that the purpose lets a single case stand for becomes a new variable. So a clause to
 * show is true if `holds` is for all values of those variables, and false if `fails` is for some.
 * For a clause that is given, exchange "all" and "some". */
enum word_purpose {
    WORD_GIVEN = -1,
    WORD_EITHER,
    WORD_TO_SHOW
};

struct word_truth {
    word_term holds, fails;
};

struct word_truth word_clause(const struct word_contract *contract, struct span text,
                              enum word_purpose purpose);

/* Of a logic function or predicate. NULL if the name is overloaded, or it is not on integers alone. */
const struct item *word_definition(const struct outline *outline, const char *name);

#endif
