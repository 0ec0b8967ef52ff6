/* What WP has proved of the built-in algorithms, for verdicts and for the report. */
#ifndef HARNESS_PROVE_THEOREMS_H
#define HARNESS_PROVE_THEOREMS_H

#include "harness/subject/subject.h"

/* The counts of one execution, at every power of two N from `least` to `most`. For a 2-D problem,
 * at N x N. */
struct proved_count {
    char *add, *mul; /* formulas in N, read out of the proved contract; one may be NULL */
    uint64_t least, most;
    char *proof; /* names the argument: "WP, radix2_run in proofs/count/radix2.c" */
};

/* An array of struct proved_count *, for the subject with its options and convention. It starts
 * no program. It is empty unless `prove` has stored a complete proof for the present sources, and
 * this program was built from those sources. */
GPtrArray *proved_counts(const struct subject *subject);

struct theorem {
    char *unit, *file; /* "index/good", "proofs/index/good.c" */
    char *statement;   /* in words */
    char *range;       /* in words */
    size_t goals;      /* of the functions and lemmas that state it */
    bool proved;
};

struct unit_summary {
    char *unit, *file;
    size_t goals, proved;
    bool ok;
    char **problems; /* in words, NULL-ended; empty if ok */
};

struct proof_report {
    GPtrArray *units;    /* of struct unit_summary * */
    GPtrArray *theorems; /* of struct theorem * */
    char *tools;         /* "Frama-C 25.0, Why3 1.5.1, CVC4 1.8, Z3 4.8.12" */
    bool ok;
};

/* Runs every built-in proof that has no stored result. `workers` 0 is one to a processor. False if
 * the proofs could not be run; an unproved goal is a finding, not a failure. */
bool prove_built_in(struct proof_report *report, size_t workers, struct error *error);

void proof_report_clear(struct proof_report *report);

#endif
