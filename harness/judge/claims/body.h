/* What a claim says, parsed. Only harness/judge/claims looks inside. The file owns all of it. */
#ifndef HARNESS_JUDGE_CLAIMS_BODY_H
#define HARNESS_JUDGE_CLAIMS_BODY_H

#include "harness/judge/claims/claims.h"
#include "harness/math/formula/progression.h"
#include "harness/math/formula/scope.h"

enum {
    MAX_VARIABLES = 16
};

/* A formula, and where it was written. */
struct claim_phrase {
    const struct formula *formula;
    size_t line;
};

/* Text with $name and $(formula) in it. */
struct claim_pattern {
    GArray *pieces; /* of struct claim_pattern_piece */
    size_t line;
};

struct claim_pattern_piece {
    const char *text;              /* literal */
    const struct formula *formula; /* what follows it; NULL at the end */
};

struct subject_source {
    struct claim_pattern name;
    struct claim_pattern problem; /* has pieces only if the settings' problem is to be filled in */
    struct subject_settings settings;
    struct subject_settings own; /* those beside its name, which are meant for it alone */
};

/* One entry of `let`. */
struct claim_definition {
    const char *name;
    const struct formula *head;
    const char *const *parameters; /* NULL-ended */
    size_t arity;
    struct claim_phrase body;
    const struct subject_source *measured_on; /* NULL unless it has `measure` */
};

enum claim_variable_kind {
    VARIABLE_NUMBERS,    /* each formula gives a number, or a list of them */
    VARIABLE_LISTS,      /* each formula gives one value, a list */
    VARIABLE_FACTORS_OF, /* the factor lists of such numbers */
    VARIABLE_WORDS
};

/* One entry of `for`. */
struct claim_variable {
    const char *name;
    enum claim_variable_kind kind;
    GPtrArray *formulas, *words;
    size_t line;
};

/* Relations that are claimed at some sizes: all of a `count`, or one row of a table. */
struct claim_row {
    struct claim_pattern sizes; /* with no pieces if the claim has no sizes */
    GArray *relations;          /* of struct claim_phrase */
};

struct recurrence_claim {
    const char *variable;
    GPtrArray *heads; /* of struct formula: M(N), for each function */
    struct claim_phrase equation, bases;
    const struct formula *condition; /* the `N >= 2` that follows the equation, or NULL */
    GArray *solutions;               /* of struct claim_phrase */
};

struct claim_body {
    GPtrArray *definitions; /* of struct claim_definition: those that the claim uses */
    GArray *variables;      /* of struct claim_variable */
    GArray *conditions;     /* of struct claim_phrase: the parts of `if` */
    struct subject_source *subject;
    GArray *rows; /* of struct claim_row */
    bool rounded;
    GPtrArray
        *notes; /* of char *: readings that a user might not expect, and keys with no effect */
    GPtrArray *doubts;                 /* of char *: as in struct formula_syntax */
    struct claim_phrase formula;       /* of an identity, a permutation or a limit */
    struct claim_phrase growing, like; /* `leading`: growing ~ like */
    struct progression over;           /* of a limit with no sizes */
    struct problem problem;            /* of `computes` */
    const char *problem_text;
    struct recurrence_claim recurrence;

    /* NULL-ended sets of names, each with the definitions that depend on them. */
    GPtrArray *measured; /* any count */
    GPtrArray *borrowed; /* a `measure` */
    GPtrArray *sized;    /* the size, or a count there */
};

/* Whether the formula uses one of a set's names. */
bool formula_mentions_any(const struct formula *formula, const GPtrArray *names);

static inline bool body_measures(const struct claim_body *body) {
    return body->subject || body->borrowed->len > 0;
}

/* NULL if the claim uses none of that name. */
const struct claim_definition *body_definition(const struct claim_body *body, const char *name);

/* A new scope with the definitions that measure nothing themselves. */
struct scope *body_scope(const struct claim_body *body);

/* The formula with those definitions written out: all of them, or only the ones in `names` and
 * what they use. NULL on failure. */
struct formula *body_expand(const struct claim_body *body, const struct formula *formula,
                            const GPtrArray *names, struct error *error);

/* Puts the file, the line and the claim's id before the cause. */
void claim_locate(const struct claims_file *file, const struct claim *claim, size_t line,
                  struct error *error);

#define PHRASE(array, i) (&g_array_index(array, struct claim_phrase, i))
#define ROW(body, i) (&g_array_index((body)->rows, struct claim_row, i))
#define VARIABLE(body, i) (&g_array_index((body)->variables, struct claim_variable, i))

#endif
