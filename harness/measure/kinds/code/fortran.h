/* The Fortran sources of an adapter, which gfortran compiles. */
#ifndef HARNESS_MEASURE_KINDS_CODE_FORTRAN_H
#define HARNESS_MEASURE_KINDS_CODE_FORTRAN_H

#include "harness/base/cache.h"
#include "harness/measure/kinds/code/build.h"

#include <glib.h>

/* Adds the compiler, and the sources with all that they include. */
bool fortran_fingerprint(struct cache_key *key, const struct build_recipe *recipe,
                         struct error *error);

/* Compiles them in `target` for the library of that name, with NULL-ended flags that follow the
 * user's, and adds the objects to the command that links it. */
bool fortran_add_objects(GStrvBuilder *linking, const struct build_recipe *recipe,
                         const char *target, const char *library, const char *const *flags,
                         struct error *error);

#endif
