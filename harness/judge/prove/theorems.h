/* What WP has proved of the built-in algorithms, for verdicts and for the report. */
#ifndef HARNESS_JUDGE_PROVE_THEOREMS_H
#define HARNESS_JUDGE_PROVE_THEOREMS_H

#include "harness/measure/subject/counts.h"
#include "harness/measure/subject/subject.h"
#include "impl/arith/backend/kernel_call.h"

/* The counts of one execution at N, or at N x N for a 2-D problem. */
struct proved_size {
    uint64_t n, add, mul;
    bool at_most;             /* add and mul are only upper bounds */
    const char *phase_figure; /* such as "poly_add", or NULL */
    uint64_t phase_add;
    struct kernel_call call; /* that they are the counts of */
};

/* Whether a run at that size is as the theorem says. */
bool proved_size_allows(const struct proved_size *proved, const struct counts *counts);

/* A proof covers finitely many sizes, such as the powers of two up to 2^30. So a claim follows from
 * it just when the claim holds at each of them. */
struct proved_count {
    GArray
        *sizes; /* of struct proved_size, ascending: every power of `base` in a range; not empty */
    unsigned base;
    char *proof; /* names the argument: "WP, radix_2 in proofs/count/radix_2.c" */
};

/* What the proved contract gives for the subject, with its options and convention. It starts no
 * program. NULL unless `prove` has stored a complete proof for the present sources, this
 * program was built from those sources, and at each size its plan makes the call that was proved. */
struct proved_count *proved_count_of(const struct subject *subject);

void proved_count_free(struct proved_count *count);

typedef struct proved_count proved_count_t;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(proved_count_t, proved_count_free)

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

struct proof_request {
    /* Names of the catalogue, NULL-ended: only the proofs of their counts. NULL: every proof. */
    const char *const *algorithms;
    bool stored_only; /* start no program */
    size_t workers;   /* 0: one to a processor */
};

/* Runs the built-in proofs that are asked for and have no stored result. False if they could not be
 * run; an unproved goal is a finding, not a failure. */
bool prove_built_in(struct proof_report *report, const struct proof_request *request,
                    struct error *error);

void proof_report_clear(struct proof_report *report);

#endif
