/* Says a claim back as it was understood, in plain text, LaTeX and HTML. */
#ifndef HARNESS_CLAIMS_ECHO_H
#define HARNESS_CLAIMS_ECHO_H

#include "harness/claims/finding.h"
#include "harness/formula/formula.h"

/* An array of struct echo. */
GArray *echoes_new(void);

/* Adds the line `left = right`, or `left ~ right`. */
void echo_equal(GArray *echoes, const struct formula *left, const struct formula *right);
void echo_like(GArray *echoes, const struct formula *left, const struct formula *right);

/* Fills in the statement, the definitions and the range. */
void echo_claim(struct finding *finding);

#endif
