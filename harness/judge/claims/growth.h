/* What the claims on growth share: they are decided on formulas, or on the closed forms that are
 * fitted to counts. */
#ifndef HARNESS_JUDGE_CLAIMS_GROWTH_H
#define HARNESS_JUDGE_CLAIMS_GROWTH_H

#include "harness/judge/claims/cases.h"
#include "harness/judge/claims/kind.h"
#include "harness/judge/claims/reader.h"
#include "harness/math/formula/symbolic.h"

/* Hooks of struct claim_kind. */
bool growth_declare(struct claim_names *names, struct claims_reader *reader,
                    const struct document_node *map);
bool growth_check_uses(struct claims_reader *reader, const struct claim *claim);
void growth_plan(struct claim_point *point);

/* `sizes` or `over`. */
bool growth_read_sizes(struct claim_draft *draft);
/* `leading`, if the claim has it. */
bool growth_read_leading(struct claim_draft *draft);

/* Tells the attempt what it finds of a quantity that has no counts in it. */
typedef bool growth_test(struct claim_case *each, const struct formula *quantity,
                         const struct progression *over, const struct scope *scope);

/* Puts closed forms for the counts in the quantity, and tests that. */
bool growth_decide_case(struct claim_case *each, const struct formula *quantity, growth_test *test);
bool growth_decide(struct claim_attempt *attempt, case_visitor *decide_case);

/* Tests `growing ~ like`. */
void growth_test_leading(struct claim_case *each, const struct formula *growing,
                         const struct formula *like, const struct progression *over,
                         const struct scope *scope);
void growth_argue(const struct claim_case *each, const struct progression *over);
/* Adds ", along N = 2, 4, 8, ..." to a claim that has no sizes of its own. */
void growth_echo_sizes(GArray *echoes, const struct claim_body *body);
/* The caller frees it. */
char *growth_limit_text(enum limit_kind kind, const mpq_t limit);

#endif
