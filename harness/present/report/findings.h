/* The findings of `check`, formatted. */
#ifndef HARNESS_PRESENT_REPORT_FINDINGS_H
#define HARNESS_PRESENT_REPORT_FINDINGS_H

#include "harness/judge/claims/finding.h"
#include "harness/present/report/table.h"

/* The object that `check --format json` prints, with what a page needs: `fails` and `conventions`
 * in words, and `typeset_claim`, `typeset_let` and `typeset_fitted`. */
json_t *finding_typeset_json(const struct finding *finding);

/* "At 32, measured 23412 against 21492 claimed (add)." NULL if it has no counterexample. The caller
 * frees it. */
char *finding_failure_sentence(const struct finding *finding);

/* `findings` is an array of struct finding. It fails only for want of a template. */
bool findings_render(GString *out, const GPtrArray *findings, enum format format,
                     struct terminal terminal, struct error *error);

#endif
