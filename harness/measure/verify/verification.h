/* What comparing a subject with the oracles finds. */
#ifndef HARNESS_MEASURE_VERIFY_VERIFICATION_H
#define HARNESS_MEASURE_VERIFY_VERIFICATION_H

#include "impl/api/error.h"

#include <glib.h>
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
    unsigned bits;      /* the fraction bits of C code in fixed point; 0: floating point */
};

/* The values of the flags and claim keys of these names. The error does not name the key. */
bool tolerance_parse(double *tolerance, const char *text, struct error *error);
bool bits_parse(unsigned *bits, const char *text, struct error *error);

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
    CAUSE_STATE,
    CAUSE_MEMORY,
    CAUSE_WEIGHT,
    CAUSE_PACKING,
    CAUSE_CORRELATION,
    CAUSE_OVERFLOW,
    CAUSE_OTHER,
    CAUSES
};

enum answer {
    ANSWER_UNKNOWN,
    ANSWER_NO,
    ANSWER_YES
};

enum {
    MOST_FACTORS_KEPT = 4096
};

/* Under `scale=each`, what an output of the subject is, over that of the problem. */
struct output_factor {
    double re, im;
    char exact[240]; /* in the formula language; empty if it is not known, or too long */
};

/* Of code whose run was recorded: what its own constants do, with no rounding in the run. */
struct constants_finding {
    bool measured;
    double matrix_error; /* relative, in the Frobenius norm, as random inputs estimate it */
    /* The constant that does most to that, as a magnitude; what would best be added to it; and its
     * share of the squared error. All are 0 if it has no constants, or no error. */
    double worst, change, share;
};

/* It crosses from a child process as bytes, so it owns no memory. */
struct verification {
    bool ok;
    /* Not ok, but the only fault is an error above the tolerance and far below a wrong algorithm's.
     * The diagnosis then names `tolerance`. */
    bool inaccurate;
    bool names_fault; /* the diagnosis already points to the place in the subject's text */
    bool stops;       /* it gives no output, through a fault of its own that every run will meet */
    bool exact;       /* nothing was compared to rounding; if not, `type` and `error` are set */
    char type[24];    /* the narrowest that the data passes through: "double", "float", "Q15" */
    enum evidence evidence;
    double error, max_error; /* relative, L2 and maximum; NaN if not measured */
    double tolerance;
    struct constants_finding constants;
    uint64_t seed, prime;                           /* the prime is 0 if none was drawn */
    double false_pass;                              /* a bound on the chance, for random-exact */
    enum answer keeps_input, in_place, thread_safe; /* of a user's code; none is required of it */
    bool causes[CAUSES];
    char diagnosis[1536]; /* on failure */
    char note[1024];      /* such as why the evidence is only sampled */
    /* Optional, and the caller's: if a subject passes under `scale=each`, it receives the struct
     * output_factor of the first outputs. */
    GArray *factors;
};

const char *evidence_name(enum evidence evidence);
const char *cause_name(enum cause cause);

/* Clears `ok`, marks the cause, and adds a sentence to the diagnosis. */
void verification_fail(struct verification *verification, enum cause cause, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Adds a sentence to the diagnosis of a failure, and changes nothing else. */
void verification_explain(struct verification *verification, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* The first cause that is marked, for a sentence that adds none. */
enum cause verification_cause(const struct verification *verification);

/* Adds a sentence to the note. */
void verification_note(struct verification *verification, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* "exact" or "to-rounding". */
const char *verification_strength(const struct verification *verification);

#endif
