/* A claims file as it was read; docs/claims.md gives the format. Reading builds and runs nothing.
 * A text that the file leaves out is NULL. */
#ifndef HARNESS_JUDGE_CLAIMS_CLAIMS_H
#define HARNESS_JUDGE_CLAIMS_CLAIMS_H

#include "harness/judge/claims/verdict.h"
#include "harness/measure/subject/subject.h"

/* What a failing claim is held to be, the gravest first. */
enum fault_class {
    FAULT_ERROR,
    FAULT_UNSUPPORTED,
    FAULT_UNCLASSIFIED,
    FAULT_MISPRINT,
    FAULT_EDGE_CASE,
    FAULT_REMARK, /* the auditor's, and never tallied against the paper */
    FAULT_CLASSES
};

/* The values of the key `finding`, NULL-ended. */
extern const char *const fault_class_names[FAULT_CLASSES + 1];

struct claim_body;
struct claim_kind;

struct claim {
    const char *id;
    const char *where; /* in the paper */
    const char *says;  /* in plain words */
    const char *note;
    const char *corrects;   /* the id of another claim of the file */
    enum fault_class fault; /* that of the claim which it repeats, unless it has its own */
    const char *impact;     /* a sentence on what its failure changes */
    const char *repeats;    /* the id of the claim that has the same fault */
    bool main;              /* one of the paper's main results */
    bool maybe_scanning_error;
    bool ours;        /* the auditor's own statement, and not the paper's */
    bool bookkeeping; /* a tally that no code executes */
    bool has_expectation;
    enum verdict expected;
    const struct claim_kind *kind;
    size_t line;
    struct claim_body *body;
};

/* A formula in N alone, in the plain form that `plot --formula` reads. */
struct figure_line {
    const char *label, *formula;
};

enum figure_kind {
    FIGURE_COUNT,
    FIGURE_ERROR,
    FIGURE_GRAPH,
    FIGURE_LATTICES /* has no subjects and no sizes */
};

struct claims_figure {
    enum figure_kind kind;
    const char *id; /* fit for a file name */
    const char *title;
    const char *const *subjects; /* NULL-ended; with none, the formulas are drawn alone */
    const char *const *labels;   /* NULL-ended: for the first subjects, in order; may be NULL */
    const char *caption;         /* what to see in it */
    struct subject_settings settings;
    const char *sizes;
    const char *quantity; /* a formula in add, mul and the other figures */
    const char *axis;     /* its name, in words */
    const char *per;      /* a formula in N that divides everything */
    const char *baseline; /* a subject whose count divides everything */
    GArray *lines;        /* of struct figure_line */
    size_t line;
};

/* An id that a claim of the file once had. One of `now` and `why` is set. */
struct former_id {
    const char *id;
    const char *now; /* the id of the claim that has taken its place */
    const char *why;
};

struct claims_file {
    const char *path;  /* as typed */
    const char *paper; /* a short name: "Zhou 1991" */
    const char *title, *citation, *note;
    const char *labels;             /* who classed the findings: "model-labelled" */
    const char *const *not_audited; /* NULL-ended, and never NULL */
    GPtrArray *claims;              /* of struct claim */
    GPtrArray *figures;             /* of struct claims_figure */
    GArray *former_ids;             /* of struct former_id */
    const char *command;            /* set only for a claim given on the command line */
    GArray *storage;                /* owns all of the above */
};

/* These return NULL on failure, with the file, line and cause. */
struct claims_file *claims_read(const char *path, struct error *error);
/* `path` names the bytes in messages, and is where relative paths start. */
struct claims_file *claims_parse(const char *path, const char *bytes, size_t length,
                                 struct error *error);

/* A key of a claim, as the command line gives it. Those of `for` and `let` are NAME=VALUE. */
struct claim_key {
    const char *key, *value;
};

/* A file of one claim, whose id is "claim". A key that repeats makes a list. */
struct claims_file *claims_from_keys(const struct claim_key *keys, size_t count,
                                     struct error *error);

void claims_free(struct claims_file *file);

/* NULL if there is none. */
const struct claim *claims_find(const struct claims_file *file, const char *id);

typedef struct claims_file claims_file_t;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(claims_file_t, claims_free)

#endif
