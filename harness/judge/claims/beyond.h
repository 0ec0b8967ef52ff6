/* Tries a claim exactly where it was not asked to be run, before any prover is believed. A failure
 * there is no verdict, since the claim has its ranges, but no proof can stand beside it. The cases
 * are the same in every run, and their cost is limited in steps and not in time. */
#ifndef HARNESS_JUDGE_CLAIMS_BEYOND_H
#define HARNESS_JUDGE_CLAIMS_BEYOND_H

#include "harness/judge/claims/cases.h"
#include "harness/math/formula/progression.h"

/* These return how it fails, as "it is false at n = 11", or NULL. The caller frees it. */

/* beyond_ranges.c. Past the ends of the open ranges of `for`; `test` is what tried the others. */
char *beyond_ranges(const struct claim_attempt *attempt, case_visitor *test, bool heeds_conditions);

/* beyond_sizes.c. Past the shapes, on their progression: that a matrix subject is right, and that
 * the claim's relations hold. Adds the sizes at which they do to the shapes. */
char *beyond_sizes(const struct claim_case *each, const struct progression *over, GArray *shapes);

/* Said where a prover has passed such a claim. */
#define PROOF_WITHDRAWN                                                                            \
    "An argument for it is withdrawn. That is a fault in flopcheck: please report it."

#endif
