/* What the cases of one claim have found so far. Every function here that returns false or NULL has
 * met bad input, and has put its place and cause in attempt->error. */
#ifndef HARNESS_JUDGE_CLAIMS_ATTEMPT_H
#define HARNESS_JUDGE_CLAIMS_ATTEMPT_H

#include "harness/judge/claims/body.h"
#include "harness/judge/claims/finding.h"
#include "harness/measure/run/store.h"

/* One relation, in one case of `for`, on one progression: see domain.h. */
struct domain_part {
    char *sizes, *values;
    const struct formula *relation; /* NULL for all of the claim */
    enum proof_checker checker;
};

struct claim_attempt {
    struct finding *finding;
    const struct claim_body *body;
    struct measure_store *store;
    const struct measure_settings *settings;
    struct error *error;
    struct scope *scope; /* the definitions that measure nothing */

    size_t cases, tests; /* that were tried */
    GHashTable *entered; /* as for scope_watch */
    GPtrArray *notes;    /* of char *: sentences for the evidence, whatever the verdict */
    GArray *shapes;      /* of struct shape: those in finding->sizes */
    char *undecided;     /* the first reason why something was not decided */
    char *wrong;         /* the first wrong result of a subject */
    char *refusal;       /* the first size that a subject could not be run or counted at */
    /* Of the verifications that were not exact: the one with the greatest error. */
    const struct measurement *least_accurate;
    /* Of finding->counterexample: its rank, and the number of its case. */
    size_t rank, failed_case;
    const struct claim_phrase *failed;
    GPtrArray *arguments; /* of char *: why it holds at every size, if it does */
    GArray *domain;       /* of struct domain_part: where it does */
    bool may_prove;       /* theorems may yet carry every relation to all sizes */
    /* While counts are compared with the claim's own recurrence: a scope in which that is its
     * solution, its sizes, and the first at which the solution holds. */
    const struct scope *solved;
    const struct progression *solved_over;
    size_t solved_from;
};

/* attempt.c */

void attempt_init(struct claim_attempt *attempt, struct finding *finding,
                  struct measure_store *store, const struct measure_settings *settings,
                  struct error *error);
void attempt_clear(struct claim_attempt *attempt);

/* Puts the place before the cause that is in attempt->error. */
void attempt_locate(const struct claim_attempt *attempt, size_t line);
#define attempt_blame(attempt, line) (attempt_locate(attempt, line), false)

void attempt_leave_undecided(struct claim_attempt *attempt, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
/* Takes over the counterexample, and keeps the first of least rank. */
void attempt_counter(struct claim_attempt *attempt, size_t rank,
                     const struct claim_phrase *relation, struct counterexample *counterexample);
void attempt_argue(struct claim_attempt *attempt, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
void attempt_note_size(struct claim_attempt *attempt, const struct subject *subject,
                       struct shape shape);
/* `role` and `note` may be NULL. */
void attempt_note_subject(struct claim_attempt *attempt, const struct subject *subject,
                          const char *role, const char *note);

/* Measures now, if that was not planned. NULL if no process could be started. */
const struct measurement *attempt_measure(struct claim_attempt *attempt,
                                          const struct subject *subject, struct shape shape,
                                          enum measure_purpose purpose);
void attempt_note_verification(struct claim_attempt *attempt,
                               const struct measurement *measurement);
/* Leaves the claim undecided if a part of the statement was never put to the test. */
void attempt_require_tested(struct claim_attempt *attempt, const struct formula *statement);

/* Adds the notes to the evidence. A refusal is bad input if nothing at all could be tested. */
bool attempt_finish(struct claim_attempt *attempt);

/* Gives the verdict if anything is amiss, and otherwise returns false. `tried` says what was run. */
bool attempt_conclude_failure(struct claim_attempt *attempt, enum verdict verdict,
                              const char *tried);
/* Adds the arguments to the evidence. */
void attempt_cite_arguments(struct claim_attempt *attempt);
/* " at 2, 4, 8", " in 12 cases", both or neither. The caller frees it. */
char *attempt_extent(const struct claim_attempt *attempt);

/* Asks the store for what the claim will need, so that it can be measured all at once. It runs
 * nothing, and finds the unknown subjects and unsupported sizes. */
bool attempt_plan(struct claim_attempt *attempt);

#endif
