/* Running the compiler, the rewriter and the linker. */
#ifndef HARNESS_CODE_TOOLCHAIN_H
#define HARNESS_CODE_TOOLCHAIN_H

#include "harness/code/build.h"

#include <glib.h>

/* Adds to the checksum the tools, the flags, and the sources with all that they include. */
bool toolchain_fingerprint(GChecksum *checksum, const struct recipe *recipe, struct error *error);

/* Builds the libraries in `target`. Returns the files that the linker read, one to a line; NULL on
 * failure. */
char *toolchain_build(const struct recipe *recipe, const char *target, struct error *error);

/* Adds a file's size and time of change. */
void checksum_stamp(GChecksum *checksum, const char *path);

#endif
