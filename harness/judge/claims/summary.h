/* What the audit needs to know of a claim's parsed body. */
#ifndef HARNESS_JUDGE_CLAIMS_SUMMARY_H
#define HARNESS_JUDGE_CLAIMS_SUMMARY_H

#include "harness/judge/claims/finding.h"

/* Adds the name, without options, of each subject that a `count` is about. The array owns them. */
void claims_counted_algorithms(GPtrArray *names, const struct claims_file *file);

/* A `count` that sets a quantity of one subject against a formula in N. */
struct simple_count {
    const struct subject_settings *settings;
    char *quantity, *formula; /* plain, with the definitions written out */
    char *name;               /* the quantity as the claim has it */
};

/* From the first relation of the claim that is of that form, and is the one that fails if any does. False if there is none. */
bool simple_count_of(struct simple_count *count, const struct finding *finding);
void simple_count_clear(struct simple_count *count);

#endif
