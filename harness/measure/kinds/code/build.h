/* Compiles an adapter into shared libraries, once for each state of all that goes into them. */
#ifndef HARNESS_MEASURE_KINDS_CODE_BUILD_H
#define HARNESS_MEASURE_KINDS_CODE_BUILD_H

#include "impl/api/error.h"

#define PLAIN_LIBRARY "plain.so"
#define TRACED_LIBRARY "traced.so"
#define CHECKED_LIBRARY "checked.so" /* for AddressSanitizer; absent if it does not build */
#define BARE_LIBRARY "bare.so"       /* unoptimised, for traps; only with Fortran or --libs */
#define CALLER_PROGRAM "caller"

enum build_product {
    PRODUCT_PEER,    /* the plain library, with gcc */
    PRODUCT_ADAPTER, /* all the libraries, with clang and gfortran */
    PRODUCT_CALLER   /* the program, with clang */
};

/* Lists are NULL-ended. */
struct build_recipe {
    const char *const *sources;
    const char *const *cflags, *const *libs;
    const char *directory; /* relative paths start here; NULL for the present one */
    enum build_product product;
};

/* The directory in the cache that holds the libraries. NULL on failure. */
char *build_libraries(const struct build_recipe *recipe, struct error *error);

bool build_holds(const char *directory, const char *name);

#endif
