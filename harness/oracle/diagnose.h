/* Compares a subject's floating-point output with the MPFR reference, and says what is wrong. */
#ifndef HARNESS_ORACLE_DIAGNOSE_H
#define HARNESS_ORACLE_DIAGNOSE_H

#include "harness/oracle/verification.h"
#include "harness/subject/subject.h"

/* A subject, planned for one size. */
struct trial {
    const struct subject *subject; /* opened at other sizes too, to explain a failure */
    struct runner *runner;
    struct problem problem;
    struct shape shape;
    double epsilon; /* of the narrowest type that the data passes through */
    /* The tolerance here is the one to use: zero stands for 10. */
    struct verify_settings settings;
};

/* Runs seeded random inputs, and sets `error`, `max_error` and `tolerance`. If the output is wrong
 * it calls verification_fail for each cause that it finds: sign, scale, permutation, nan,
 * precision (with how the error grows) or other. It never sets `ok` or the evidence. False if it
 * could not be tried. */
bool diagnose(struct verification *verification, const struct trial *trial, struct error *error);

#endif
