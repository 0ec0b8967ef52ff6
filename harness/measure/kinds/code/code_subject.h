/* What the files of an adapter's subject share. */
#ifndef HARNESS_MEASURE_KINDS_CODE_CODE_SUBJECT_H
#define HARNESS_MEASURE_KINDS_CODE_CODE_SUBJECT_H

#include "harness/measure/kinds/code/caller.h"
#include "harness/measure/kinds/trace/traced.h"

struct code_subject {
    struct traced_subject traced;
    char *directory; /* of the libraries */
    struct support *support;
};

/* A hook of struct subject_kind. */
bool code_compare(struct verification *verification, const struct comparison *comparison,
                  const struct chosen_inputs *choice, struct error *error);

#endif
