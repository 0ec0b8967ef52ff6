/* Runs through the values of a claim's `for`. Failures are as in attempt.h. */
#ifndef HARNESS_JUDGE_CLAIMS_CASES_H
#define HARNESS_JUDGE_CLAIMS_CASES_H

#include "harness/judge/claims/attempt.h"

struct claim_case {
    struct claim_attempt *attempt;
    struct scope *scope; /* the definitions that measure nothing, and the variables */
    const char *words[MAX_VARIABLES];
    const struct subject *subject; /* NULL if the claim has none */
    bool last;                     /* a visitor sets this to end the run */
};

typedef bool case_visitor(struct claim_case *each);

/* Visits the cases that meet those conditions which need no size and no count. attempt->cases is the
 * number of the one being visited, from 1. */
bool case_visit_all(struct claim_attempt *attempt, case_visitor *visit);

/* The same for one case, whose variables are set. */
bool case_visit_if_met(struct claim_case *each, case_visitor *visit);

/* Whether a condition is left for each size. */
bool case_condition_is_late(const struct claim_body *body, const struct claim_phrase *condition);

/* "m = 2, n = 3"; empty with no `for`. The caller frees it. */
char *case_text(const struct claim_case *each);

/* These leave the place of a failure to the caller, and the store owns the subject. */
char *case_fill(const struct claim_case *each, const struct claim_pattern *pattern,
                struct error *error);
const struct subject *case_subject(const struct claim_case *each,
                                   const struct subject_source *source, struct error *error);

/* An array of struct shape, which the store owns. */
const GArray *case_sizes(const struct claim_case *each, const struct claim_row *row);

/* As attempt_blame, and names the case too. */
void case_locate(const struct claim_case *each, size_t line);
#define case_blame(each, line) (case_locate(each, line), false)

#endif
