/* Verifies a script, which may stop with an error, or remember an earlier call. */
#ifndef HARNESS_MEASURE_KINDS_SCRIPT_SCRIPT_VERIFY_H
#define HARNESS_MEASURE_KINDS_SCRIPT_SCRIPT_VERIFY_H

#include "harness/measure/subject/subject.h"

/* A hook of struct subject_kind. */
bool script_compare(struct verification *verification, const struct comparison *comparison,
                    const struct chosen_inputs *choice, struct error *error);

#endif
