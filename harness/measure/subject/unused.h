/* Flags and claim keys that a subject has no use for, so that none is dropped in silence.
 * subject_open takes any settings, since one set may serve subjects of several kinds. */
#ifndef HARNESS_MEASURE_SUBJECT_UNUSED_H
#define HARNESS_MEASURE_SUBJECT_UNUSED_H

#include "harness/measure/subject/subject.h"

/* The set of those that are given and that the subject does not use. A built-in algorithm uses
 * `problem` only if that is its own. */
unsigned unused_settings(const struct subject *subject, const struct subject_settings *settings);

/* "cmul and special do not apply to fft.c, which has chosen its own products." NULL for the empty
 * set. The caller frees it. */
char *unused_settings_note(const struct subject *subject, unsigned unused);

/* Fails if the set holds `problem`: the user then means another subject than this one. Among several
 * subjects, pass what none of them uses. */
bool unused_settings_allow(const struct subject *subject, unsigned unused, struct error *error);

/* Fails if `bits` is not zero for a subject that cannot work in fixed point. */
bool unused_bits_allow(const struct subject *subject, unsigned bits, struct error *error);

#endif
