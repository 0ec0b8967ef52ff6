/* What checking one claim finds. A text that does not apply is NULL. */
#ifndef HARNESS_JUDGE_CLAIMS_FINDING_H
#define HARNESS_JUDGE_CLAIMS_FINDING_H

#include "harness/judge/claims/claims.h"

/* A formula as it was understood. */
struct echo {
    char *plain;
    char *latex; /* for math mode, without dollars */
    char *html;  /* <math> elements, and escaped text between them */
};

/* A subject that was measured for the claim. */
struct finding_subject {
    char *name;
    char *convention; /* "cmul=4m2a special=all free=units unit=real" */
    char *role;       /* the `let` that measures it; NULL for the claim's own subject */
    char *note;       /* what a reader must know about its counts */
};

struct counterexample {
    char *size;       /* "64", "27x27"; a matrix's order; a recurrence's argument; "infinity" */
    char *parameters; /* the values of `for`: "m = 2, n = 3" */
    /* The left side and the right side there. */
    char *measured, *claimed;
    char *detail; /* such as the entry of a matrix or the column of a table */
};

struct finding {
    const struct claims_file *file;
    const struct claim *claim;
    enum verdict verdict;
    enum strength strength;
    /* If it is proved: for which sizes and under which conditions, and on whose word. */
    char *domain;
    enum proof_checker checked_by;
    GArray *statement;   /* of struct echo: the claim, a line to each of its parts */
    GArray *definitions; /* of struct echo: the `let`s that it uses */
    char *range;         /* `for` and `if`, as understood */
    GArray *subjects;    /* of struct finding_subject */
    GPtrArray *sizes;    /* of char *: those that were run */
    /* A sentence: what was run or argued, over which range, or why nothing was decided. */
    char *evidence;
    struct counterexample *counterexample;
    /* The closed form of what was measured, or the solution of a recurrence. */
    GArray *fitted;    /* of struct echo */
    char *fitted_note; /* from which size it holds, or that there is none */
    double seconds;    /* to decide it, with an equal share of the measuring */
};

/* True if the verdict is the expected one, or, with no `expect`, if the claim holds. `proved` meets
 * `expect: confirmed`, since it depends only on whether `prove` has been run. */
bool finding_passes(const struct finding *finding);

/* The shell command that checks this claim alone, naming the file by file->path. The caller frees
 * it. */
char *finding_command(const struct finding *finding);

/* Appends a space and the word, quoted for a shell if it needs that. */
void finding_command_append(GString *command, const char *word);

/* Sets the verdict and the evidence. */
void finding_conclude(struct finding *finding, enum verdict verdict, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Adds a sentence to the evidence. */
void finding_remark(struct finding *finding, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Copies the texts. An empty one stands for NULL. */
struct counterexample *counterexample_new(const char *size, const char *parameters,
                                          const char *measured, const char *claimed,
                                          const char *detail);
void counterexample_free(struct counterexample *counterexample);

struct finding *finding_new(const struct claims_file *file, const struct claim *claim);
void finding_free(struct finding *finding);

typedef struct finding finding_t;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(finding_t, finding_free)

#endif
