/* Running the compiler, the rewriter and the linker. */
#ifndef HARNESS_MEASURE_KINDS_CODE_TOOLCHAIN_H
#define HARNESS_MEASURE_KINDS_CODE_TOOLCHAIN_H

#include "harness/base/cache.h"
#include "harness/measure/kinds/code/build.h"
#include "harness/measure/subject/subject.h"

#include <glib.h>

/* Adds to the checksum the tools, the flags, and the sources with all that they include. */
bool toolchain_fingerprint(struct cache_key *key, const struct build_recipe *recipe,
                           struct error *error);

/* Of the library that is timed. */
struct subject_build toolchain_describe(const struct build_recipe *recipe);

/* Builds the libraries in `target`. Returns the files that the linker read, one to a line; NULL on
 * failure. */
char *toolchain_build(const struct build_recipe *recipe, const char *target, struct error *error);

#endif
