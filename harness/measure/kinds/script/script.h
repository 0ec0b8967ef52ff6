/* An Octave or NumPy function as a subject (docs/scripts.md). */
#ifndef HARNESS_MEASURE_KINDS_SCRIPT_SCRIPT_H
#define HARNESS_MEASURE_KINDS_SCRIPT_SCRIPT_H

#include "harness/measure/subject/subject.h"

/* Whether the text is the path of a .m or .py file, with or without options. */
bool script_is_named(const char *text);

/* NULL on failure. Without its interpreter it opens, and is `missing` that. */
struct subject *script_open(const char *text, const struct subject_settings *settings,
                            struct error *error);

#endif
