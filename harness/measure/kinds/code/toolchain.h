/* Running the compiler, the rewriter and the linker. */
#ifndef HARNESS_MEASURE_KINDS_CODE_TOOLCHAIN_H
#define HARNESS_MEASURE_KINDS_CODE_TOOLCHAIN_H

#include "harness/base/cache.h"
#include "harness/measure/kinds/code/build.h"

#include <glib.h>

/* Adds to the checksum the tools, the flags, and the sources with all that they include. */
bool toolchain_fingerprint(struct cache_key *key, const struct build_recipe *recipe,
                           struct error *error);

/* Whether every build of the recipe has this one of its product's files. */
bool toolchain_makes(const struct build_recipe *recipe, const char *name);

/* Builds the libraries in `target`. Returns the files that the linker read, one to a line; NULL on
 * failure. */
char *toolchain_build(const struct build_recipe *recipe, const char *target, struct error *error);

#endif
