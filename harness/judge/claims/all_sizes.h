/* Carries a confirmed claim to all sizes, by the provers of docs/all-sizes.md. They never refute:
 * what they cannot show keeps its verdict, and the evidence says where they stopped. */
#ifndef HARNESS_JUDGE_CLAIMS_ALL_SIZES_H
#define HARNESS_JUDGE_CLAIMS_ALL_SIZES_H

#include "harness/judge/claims/cases.h"
#include "harness/math/cost/cost.h"

/* open_ranges.c */

/* How a claim that measures nothing is proved: its formula, or else its relations. */
struct open_goal {
    case_visitor *test; /* tries one case exactly */
    /* Stops unless it holds. */
    void (*prove)(const struct abstract_scope *scope, const struct formula *formula);
    bool has_algebra; /* the test has matrices and roots of unity */
};

/* With each range of `for` that ends at a number left open. */
void open_ranges_prove(struct claim_attempt *attempt, struct open_goal goal);

bool open_range(const struct claim_attempt *attempt, const struct formula *values);
bool open_variable(const struct claim_attempt *attempt, const struct claim_variable *variable);
bool open_ranges_exist(const struct claim_attempt *attempt);

/* rule_subjects.c */

/* Arrays of struct shape, each to be carried on as one progression. Those that are left out end within
 * the sizes that were run, as 3 does for a radix-2 rule that starts from any size up to 4. */
GPtrArray *rule_size_groups(const GArray *shapes);

/* The subject of a case, along the progression that its shapes lie on. False unless it is a matrix
 * expression for which there is one; the attempt then has a note of any reason worth giving. */
bool rule_subject_of(struct abstract_subject *subject, const struct claim_case *each,
                     const GArray *shapes);
void rule_note_stop(struct claim_attempt *attempt, const char *reason);

/* Argues that it computes its problem there, or else returns false. */
bool rule_computes(const struct claim_case *each, const GArray *shapes);

/* A count is proved of the rule, whatever that computes. Says so, unless the rule is proved to be
 * right at those sizes too. */
void rule_note_if_unproved(const struct claim_case *each, const GArray *shapes);

/* rule_counts.c */

/* Counts that were derived from a subject's text, and that equal those that were measured. */
struct derived_counts {
    struct abstract_subject subject;
    struct cost_laws *laws;
    struct cost_solution solution;
};

/* Clear them either way. */
bool derived_counts_find(struct derived_counts *counts, const struct claim_case *each,
                         const GArray *shapes);
void derived_counts_clear(struct derived_counts *counts);

/* A new scope in which the counts are formulas in N, along the sizes of one residue from that step
 * on. NULL if those are too large. */
struct scope *derived_counts_scope(struct progression *over, const struct derived_counts *counts,
                                   const struct scope *outer, size_t residue, size_t step);

/* Argues that the relation holds at each of their sizes from `least` on, or else returns false. */
bool derived_counts_argue(const struct derived_counts *counts, const struct claim_case *each,
                          const struct formula *relation, size_t least);

/* Adds their closed forms to finding->fitted, for the figures that the quantity uses. */
void derived_counts_show(const struct derived_counts *counts, const struct claim_case *each,
                         const struct formula *quantity);

#define COST_PROVER                                                                                \
    "the cost prover, whose recurrence is derived from the rule and gives each count that was "    \
    "measured"

#endif
