/* The clang that belongs to the rewriter's LLVM, as the build chose it (scripts/find-llvm). */
#ifndef HARNESS_MEASURE_KINDS_CODE_CLANG_H
#define HARNESS_MEASURE_KINDS_CODE_CLANG_H

#include "impl/api/error.h"

/* A name to look for in PATH, or a path. FLOPCHECK_CLANG overrides it. */
const char *clang_program(void);

bool clang_require(struct error *error);

/* `macros` is what that clang printed under -dD. */
bool clang_matches_llvm(const char *macros, struct error *error);

#endif
