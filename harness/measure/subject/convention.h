/* The counting conventions by name. */
#ifndef HARNESS_MEASURE_SUBJECT_CONVENTION_H
#define HARNESS_MEASURE_SUBJECT_CONVENTION_H

#include "harness/measure/subject/subject.h"

/* "cmul", "special", "free", "unit" and "dead", with their values. */
extern const struct option_spec convention_specs[CONVENTION_KEYS];

bool convention_set(struct subject *subject, enum convention_key key, const char *value,
                    struct error *error);

/* Sets those that the settings give. */
bool convention_apply(struct subject *subject, const struct subject_settings *settings,
                      struct error *error);

/* Sets those that a subject's own options give. */
bool convention_apply_options(struct subject *subject, const struct options *options,
                              struct error *error);

/* "cmul=4m2a special=all free=units unit=real", and `dead` once it is stated. Code that we did not
 * write has no cmul and special. The caller frees it. */
char *subject_convention_text(const struct subject *subject);

#endif
