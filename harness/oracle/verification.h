/* What comparing a subject with the oracles finds. */
#ifndef HARNESS_ORACLE_VERIFICATION_H
#define HARNESS_ORACLE_VERIFICATION_H

#include <stdbool.h>
#include <stdint.h>

enum verify_depth {
    VERIFY_STANDARD,   /* all inputs at small sizes, and the rounding error */
    VERIFY_ALL_INPUTS, /* all inputs at any size */
    VERIFY_FOR_COUNT   /* the cheapest check that makes a count evidence */
};

enum {
    DEFAULT_TOLERANCE = 10
};

/* Zero stands for each default. */
struct verify_settings {
    enum verify_depth depth;
    uint64_t seed;
    unsigned precision; /* bits of the MPFR reference */
    double tolerance;   /* in units of eps (1 + log2 N) */
};

enum evidence {
    EVIDENCE_SAMPLED,
    EVIDENCE_RANDOM_EXACT,
    EVIDENCE_ALL_INPUTS
};

enum cause {
    CAUSE_SIGN,
    CAUSE_SCALE,
    CAUSE_PERMUTATION,
    CAUSE_NAN,
    CAUSE_PRECISION,
    CAUSE_CRASH,
    CAUSE_TIMEOUT,
    CAUSE_OTHER,
    CAUSES
};

/* Holds no pointer, since it crosses from a child process. */
struct verification {
    bool ok;
    enum evidence evidence;
    double error, max_error; /* relative, L2 and maximum; NaN if not measured */
    double tolerance;
    uint64_t seed, prime; /* the prime is 0 if none was drawn */
    double false_pass;    /* a bound on the chance, for random-exact */
    bool causes[CAUSES];
    char diagnosis[1024]; /* on failure */
    char note[256];       /* such as why the evidence is only sampled */
};

const char *evidence_name(enum evidence evidence);
const char *cause_name(enum cause cause);

/* Clears `ok`, marks the cause, and adds a sentence to the diagnosis. */
void verification_fail(struct verification *verification, enum cause cause, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#endif
