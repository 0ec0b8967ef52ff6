/* Says a claim back as it was understood, in plain text, LaTeX and HTML. */
#ifndef HARNESS_JUDGE_CLAIMS_ECHO_H
#define HARNESS_JUDGE_CLAIMS_ECHO_H

#include "harness/judge/claims/finding.h"
#include "harness/math/formula/formula.h"

/* An array of struct echo. */
GArray *echoes_new(void);

/* Adds an empty line, to which the next three append. */
struct echo *echo_line(GArray *echoes);
void echo_put(struct echo *echo, const char *plain, const char *latex, const char *html);
void echo_formula(struct echo *echo, const struct formula *formula);
void echo_words(struct echo *echo, const char *words);

/* A line for each struct claim_phrase, or for each relation of the claim. */
void echo_phrases(GArray *echoes, const GArray *phrases);
void echo_relations(GArray *echoes, const struct claim_body *body);

/* Adds the line `left = right`, or `left ~ right`. */
void echo_equal(GArray *echoes, const struct formula *left, const struct formula *right);
void echo_like(GArray *echoes, const struct formula *left, const struct formula *right);

/* Its `for`: "m = 1..6; p = 3, 5", or empty. The caller frees it. */
char *echo_variables(const struct claim_body *body);

/* Fills in the statement, the definitions and the range. */
void echo_claim(struct finding *finding);

#endif
