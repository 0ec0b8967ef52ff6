/* The languages of a user's sources, and which flags are for which. */
#ifndef HARNESS_MEASURE_KINDS_CODE_LANGUAGE_H
#define HARNESS_MEASURE_KINDS_CODE_LANGUAGE_H

#include <stdbool.h>

enum language {
    LANGUAGE_C,
    LANGUAGE_CPP,
    LANGUAGE_FORTRAN
};

/* By the suffix. What has none that is known is taken for C. */
enum language language_of(const char *path);
bool language_is_known(const char *path);

/* Whether any of the NULL-ended paths is in it. */
bool language_is_used(const char *const *paths, enum language language);

/* One --cflags serves all the sources, so a flag of one language is kept from the others. */
bool language_takes_flag(enum language language, const char *flag);

#endif
