/* A user's adapter, in C, C++ or Fortran, as a subject (docs/your-code.md). */
#ifndef HARNESS_MEASURE_KINDS_CODE_CODE_H
#define HARNESS_MEASURE_KINDS_CODE_CODE_H

#include "harness/measure/subject/subject.h"

/* Whether the text is the path of a file in one of those languages. */
bool code_is_named(const char *text);

/* Builds it, or finds the build in the cache. NULL on failure. */
struct subject *code_open(const char *text, const struct subject_settings *settings,
                          struct error *error);

#endif
