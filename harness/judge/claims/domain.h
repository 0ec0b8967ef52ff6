/* What a proof is a proof of, and who has checked it. Nothing else gives the verdict `proved`. */
#ifndef HARNESS_JUDGE_CLAIMS_DOMAIN_H
#define HARNESS_JUDGE_CLAIMS_DOMAIN_H

#include "harness/judge/claims/cases.h"

/* Notes that in this case a relation, or with NULL all of the claim, is proved at those sizes. */
void domain_add(const struct claim_case *each, const struct formula *relation, const char *sizes,
                enum proof_checker checker);

/* Gives the verdict, with the domain that was noted and with every condition of the claim. */
void domain_conclude(struct claim_attempt *attempt);

/* The same, with a domain that is written out. */
void domain_conclude_as(struct claim_attempt *attempt, const char *domain,
                        enum proof_checker checker);

/* ", where coprime(a, b)", with that word; or empty. The caller frees it. */
char *domain_conditions(const struct claim_body *body, const char *word);

#endif
