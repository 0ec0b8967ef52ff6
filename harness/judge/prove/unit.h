/* A proof unit is one C file that WP is run on. A built-in one is described by the manifest of the
 * same name beside it (docs/proof-units.md). */
#ifndef HARNESS_JUDGE_PROVE_UNIT_H
#define HARNESS_JUDGE_PROVE_UNIT_H

#include "impl/api/error.h"

#include <glib.h>

struct unit_theorem {
    char *statement, *range; /* in words */
    char **by;               /* the functions and lemmas that state it */
    char **subjects;         /* those whose counts it gives, if any: then by[0] states them */
    unsigned base;           /* the sizes are its powers */
    char *entry;             /* the algorithm's execute function, which only calls by[0] */
    char **arguments;        /* "n = N": the integers that it passes */
};

struct unit_mutant {
    char *file, *replace, *with;
    char *function, *clause; /* the named clause that must then go unproved */
};

struct unit {
    char *name; /* "index/good"; for a user's file, its path */
    char *file; /* as shown */
    char *path; /* absolute */
    bool built_in;
    char **sources; /* from the data root: the code and the contracts that it proves */
    char **flags;   /* for the preprocessor */
    char **only;    /* if not empty, just these functions and what they call */
    double effort, mutant_effort;
    GArray *theorems; /* of struct unit_theorem */
    GArray *mutants;  /* of struct unit_mutant */
};

/* An array of struct unit *, sorted by name; NULL on failure. */
GPtrArray *units_built_in(struct error *error);

/* `flags` and `only` are NULL-ended. NULL on failure. */
struct unit *unit_of_file(const char *file, const char *const *flags, const char *const *only,
                          struct error *error);

GPtrArray *units_new(void);

#endif
