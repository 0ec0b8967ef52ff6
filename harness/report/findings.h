/* The findings of `check`, formatted. */
#ifndef HARNESS_REPORT_FINDINGS_H
#define HARNESS_REPORT_FINDINGS_H

#include "harness/claims/finding.h"
#include "harness/report/table.h"

/* The object that `check --format json` prints for a finding. */
json_t *finding_json(const struct finding *finding);

/* "at 32, measured 23412 against 21492 claimed"; NULL if it has none. The caller frees it. */
char *counterexample_text(const struct finding *finding);

/* A finding's subjects from `*next` on that share a role and a convention, as one text, which the
 * caller frees. It moves `*next` past them. */
char *subject_group(const GArray *subjects, guint *next);

/* `findings` is an array of struct finding. */
void findings_render(GString *out, const GPtrArray *findings, enum format format, bool colour);

#endif
