/* A user's C as it was written, with macros expanded. Frama-C rewrites it before any prover reads
 * it, and some of what C leaves open is lost in that. */
#ifndef HARNESS_JUDGE_PROVE_WRITTEN_H
#define HARNESS_JUDGE_PROVE_WRITTEN_H

#include "harness/judge/prove/tokens.h"
#include "harness/judge/prove/unit.h"

struct written_code {
    GArray *tokens;   /* of struct acsl_token, each with its line in its own file */
    GPtrArray *files; /* interned, one to a token */
};

struct written_function {
    struct span parameters; /* between the brackets */
    struct span body;       /* with its braces; empty if there is no such function */
};

/* Clear the code either way. */
bool written_read(struct written_code *code, const struct unit *unit, struct error *error);
void written_clear(struct written_code *code);

struct written_function written_function(const struct written_code *code, const char *name);

/* "file:line". The caller frees it. */
char *written_place(const struct written_code *code, const struct acsl_token *token);

#endif
