/* The top-level items of a program as Frama-C prints it: macros expanded, the C library left out,
 * and each function's contract in one piece. */
#ifndef HARNESS_JUDGE_PROVE_OUTLINE_H
#define HARNESS_JUDGE_PROVE_OUTLINE_H

#include "harness/judge/prove/tokens.h"

enum item_kind {
    ITEM_FUNCTION,
    ITEM_VARIABLE,
    ITEM_TYPE,
    ITEM_LOGIC, /* a logic function or a predicate */
    ITEM_LEMMA,
    ITEM_OTHER_ANNOTATION
};

struct item {
    enum item_kind kind;
    const char *name;
    bool ghost;
    bool has_prototype; /* a function that is declared more than once */
    struct span contract;
    struct span whole; /* of anything but a function */
    struct span head;  /* all that comes before the body */
    struct span body;  /* of a function, a logic definition or a lemma; may be empty */
};

struct outline {
    GArray *tokens;
    GArray *items; /* of struct item */
};

struct outline *outline_read(const char *printed);
void outline_free(struct outline *outline);

size_t outline_count(const struct outline *outline);
const struct item *outline_item(const struct outline *outline, size_t index);

/* NULL if there is none. */
const struct item *outline_find(const struct outline *outline, enum item_kind kind,
                                const char *name);

bool outline_is_enumerator(const struct outline *outline, const char *name);

/* A hash of a function's prototype and contract, with every type and logic definition that they
 * rest on. Equal in two programs only if the contract means the same in both. The caller frees it. */
char *outline_fingerprint(const struct outline *outline, const struct item *function);

/* An array of struct span: the parameters of a function or logic definition, each with its type. */
GArray *outline_parameters(const struct item *item);

/* Of a function, without `static` and its like. */
struct span outline_result_type(const struct item *function);

struct acsl_clause {
    const char *keyword; /* "requires", "ensures", "behavior"... */
    const char *name;    /* "" if it has none */
    struct span text;    /* after the name */
};

/* An array of struct acsl_clause. What follows a "behavior" belongs to that behavior. */
GArray *outline_clauses(struct span contract);

typedef struct outline outline_t;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(outline_t, outline_free)

#endif
