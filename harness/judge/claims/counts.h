/* What claims on counts share. Failures are as in attempt.h. */
#ifndef HARNESS_JUDGE_CLAIMS_COUNTS_H
#define HARNESS_JUDGE_CLAIMS_COUNTS_H

#include "harness/judge/claims/point.h"

/* relations.c */

/* Decides a claim that is nothing but its relations. */
bool relations_decide(struct claim_attempt *attempt);

/* Tests every relation of the claim at every size of one case. */
bool relations_test(struct claim_case *each);

/* A relation that never applied must not be confirmed on the strength of the others. */
void relations_require_tested(struct claim_attempt *attempt);

/* fitting.c */

/* A formula in N for a quantity that uses counts. */
struct fitted_form {
    struct formula *formula; /* NULL if there is none */
    struct progression over;
    char *note;       /* where it holds, or why there is none */
    uint64_t last;    /* the largest size that it was tried at */
    size_t predicted; /* the fewest sizes, beyond those it was fitted to, that a part agrees with */
    bool covers_claim; /* every size of the claim beyond its start is in `over` */
    bool squares;      /* N is the side of a square, and not a length */
};

enum fit_purpose {
    FIT_TO_SHOW,
    FIT_TO_DECIDE /* a verdict rests on it, so it is tried at more sizes */
};

/* Measures further sizes, and adds the forms that it finds to finding->fitted. */
bool fitting_find_form(struct fitted_form *form, struct claim_case *each,
                       const struct formula *quantity, enum fit_purpose purpose);
void fitted_form_clear(struct fitted_form *form);

/* Visits a case, and if it is that of the counterexample, fits what was measured. */
bool fitting_show_failed_case(struct claim_case *each);

/* proved.c. Argues that the relation holds at every size of a theorem from `least` on, or else
 * clears attempt->may_prove. */
void theorems_argue(struct claim_case *each, const struct formula *relation, size_t least);

#endif
