/* A kind of claim. Each is one file, kind_NAME.c, and one entry of claim_kinds. */
#ifndef HARNESS_JUDGE_CLAIMS_KIND_H
#define HARNESS_JUDGE_CLAIMS_KIND_H

#include "harness/judge/claims/claims.h"

struct document_node;
struct claims_reader;
struct claim_draft;
struct claim_point;
struct claim_attempt;

enum claim_sizes {
    CLAIM_SIZES_NEVER,
    CLAIM_SIZES_ALWAYS,
    CLAIM_SIZES_OPTIONAL /* it has them if it names a subject */
};

enum {
    CLAIM_MOST_NAMES = 8
};

/* The names that a claim brings in by its kind; each list is NULL-ended. */
struct claim_names {
    const char *variables[CLAIM_MOST_NAMES + 1], *functions[CLAIM_MOST_NAMES + 1];
};

/* The hooks that fail do so on bad input. Those marked optional may be NULL. */
struct claim_kind {
    const char *name; /* the key that makes a claim of this kind */
    const char *keys; /* its other keys, with spaces between them */
    enum claim_sizes sizes;
    bool takes_subject, takes_matrices;

    /* Optional. The names must be known before any formula is parsed. */
    bool (*declare)(struct claim_names *names, struct claims_reader *reader,
                    const struct document_node *map);
    bool (*read)(struct claim_draft *draft);
    /* Optional. Refuses a claim that measures where it must not, or nothing where it must. */
    bool (*check_uses)(struct claims_reader *reader, const struct claim *claim);
    /* Optional. Asks for what it measures at one size, beyond the counts in its relations. */
    void (*plan)(struct claim_point *point);
    bool (*decide)(struct claim_attempt *attempt);
    /* Adds what is claimed, as it was understood, to an array of struct echo. */
    void (*echo)(GArray *echoes, const struct claim_body *body);

    /* How a counterexample is told. */
    const char *size_word; /* optional: stands before its size */
    bool detail_says_all;  /* the two sides add nothing to its detail */
    bool solves;           /* what is shown as fitted is an exact solution */
};

/* NULL-ended. */
extern const struct claim_kind *const claim_kinds[];

extern const struct claim_kind claim_kind_count, claim_kind_table, claim_kind_leading,
    claim_kind_limit, claim_kind_computes, claim_kind_recurrence, claim_kind_identity,
    claim_kind_statement, claim_kind_permutation;

#endif
