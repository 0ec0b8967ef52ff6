/* Deciding what happens as a variable grows. */
#ifndef HARNESS_CLAIMS_GROWTH_H
#define HARNESS_CLAIMS_GROWTH_H

#include "harness/claims/cases.h"

/* Tests `growing ~ like`, formulas with no counts in them, and tells the trial what it finds. */
void test_leading(struct claim_case *each, const struct formula *growing,
                  const struct formula *like, const struct progression *over,
                  const struct scope *scope);

#endif
