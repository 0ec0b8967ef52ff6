/* A subject is what gets run, counted and verified: a catalogue algorithm, a matrix expression, a
 * user's code or script, or a peer library. */
#ifndef HARNESS_MEASURE_SUBJECT_SUBJECT_H
#define HARNESS_MEASURE_SUBJECT_SUBJECT_H

#include "harness/math/matrix/source.h"
#include "harness/measure/problem/problem.h"
#include "harness/measure/subject/counts.h"
#include "impl/api/engine.h"

#include <glib.h>

struct chosen_inputs;
struct printed_numbers;
struct program;
struct comparison;
struct verification;

enum convention_key {
    KEY_CMUL,
    KEY_SPECIAL,
    KEY_FREE,
    KEY_UNIT,
    KEY_DEAD,
    CONVENTION_KEYS
};

/* Each is a bit of a set. */
enum setting {
    SETTING_CMUL = 1 << KEY_CMUL,
    SETTING_SPECIAL = 1 << KEY_SPECIAL,
    SETTING_FREE = 1 << KEY_FREE,
    SETTING_UNIT = 1 << KEY_UNIT,
    SETTING_DEAD = 1 << KEY_DEAD,
    SETTING_PROBLEM = 1 << CONVENTION_KEYS,
    SETTING_SOURCE = SETTING_PROBLEM << 1,
    SETTING_CFLAGS = SETTING_PROBLEM << 2,
    SETTING_LIBS = SETTING_PROBLEM << 3,
    SETTING_BITS = SETTING_PROBLEM << 4,
    SETTINGS_OF_CONVENTION = SETTING_PROBLEM - 1,
    SETTINGS_OF_BUILD = SETTING_SOURCE | SETTING_CFLAGS | SETTING_LIBS
};

/* What flags or claim keys say, as text. NULL stands for the default. */
struct subject_settings {
    const char *convention[CONVENTION_KEYS];
    const char *problem;
    const char *const *sources; /* NULL-ended */
    const char *cflags, *libs;
    const char *directory; /* relative paths start here */
    double tolerance;      /* as in struct verify_settings; only claims set these two */
    unsigned bits;
};

/* What the settings ask for; a DFT by default. */
bool subject_settings_problem(struct problem *problem, const struct subject_settings *settings,
                              struct error *error);

/* Whether operations that reach no output count. */
enum dead_rule {
    DEAD_UNSTATED, /* they do, and need not be looked for */
    DEAD_COUNT,
    DEAD_FREE
};

/* Why a script gave no output. */
struct runner_failure {
    enum runner_fault {
        RUNNER_SOUND,
        RUNNER_CANNOT_RUN, /* it refuses the size, or lacks something: that says nothing of it */
        RUNNER_STOPS,      /* its own shapes or indices do not fit */
        RUNNER_MISSHAPEN   /* what it returns has not the shape or type of the output */
    } fault;
    char text[1024];
};

/* A subject planned for one size, in double. Each kind puts this first in its own struct. */
struct runner {
    void (*set_filter)(struct runner *runner, const double *filter);
    void (*execute)(struct runner *runner, const double *in, double *out);
    void (*close)(struct runner *runner);
    /* For one in another process: the seconds that so many executions take there. */
    double (*time)(struct runner *runner, const double *in, double *out, size_t repeats);
    const struct runner_failure *failure; /* optional: the first, after which outputs are NaN */
};

/* Fails with the runner's failure, if it has had one. */
bool runner_is_sound(const struct runner *runner, struct error *error);

/* What its kind knows of a subject at one size, before any oracle is asked. */
struct subject_inspection {
    double epsilon;      /* of the narrowest floating type that the data passes through */
    double error_growth; /* how many times the usual rounding error it has by nature */

    bool exact;               /* it records a program with exact constants */
    bool rounded;             /* but some of those look rounded */
    bool only_steps;          /* and is nothing but that program, so any other error is rounding */
    size_t all_inputs_points; /* the largest size that is proved by default; 0: the usual */

    bool watched;           /* it is not exact, but a run of it was seen operation by operation */
    double operations;      /* in that run */
    size_t most_basis_runs; /* by default, if each run is slow whatever it does; 0: no such limit */
    bool tests_zero; /* it asks whether data is zero, so that such inputs may go another way */
    char doubt[768]; /* why basis vectors would not settle every input; empty if they would */
    /* Optional, and the caller's: receives that run with all its constants, if it is short. */
    struct program *program;

    /* Sentences, which may be empty. */
    char type_note[512];
    char suspicion[512]; /* what may explain a wrong result that has no named cause */
};

struct subject;

/* What a kind of subject can do. Those that run the subject may crash or hang with it, so commands
 * call them through harness/measure/run, in a child process. */
struct subject_kind {
    bool (*supports)(const struct subject *subject, struct shape shape);
    struct runner *(*open)(const struct subject *subject, struct shape shape, size_t threads,
                           struct error *error);
    /* Says what verify_subject must allow for. The inspection comes with its defaults. */
    bool (*inspect)(const struct subject *subject, struct shape shape,
                    struct subject_inspection *inspection, struct error *error);
    void (*free)(struct subject *subject);

    /* The rest are optional. */

    /* Whether what the user wrote has a meaning at this size, and if not, why. */
    enum matrix_fit (*fit)(const struct subject *subject, struct shape shape, struct error *error);

    /* Counts without keeping a program, which at large sizes would not fit. */
    bool (*count)(const struct subject *subject, struct shape shape, struct counts *counts,
                  struct error *error);
    /* Clear the program either way. */
    bool (*record)(const struct subject *subject, struct shape shape, struct program *program,
                   struct error *error);
    /* In place of verify_to_rounding, for code that may crash or keep state. The comparison has no
     * runner yet. */
    bool (*compare)(struct verification *verification, const struct comparison *comparison,
                    const struct chosen_inputs *choice, struct error *error);

    /* Makes what all calls of `compare` share, before they fork. */
    void (*prepare)(void);

    /* Adds to the diagnosis of a wrong result what only the subject's text can tell. */
    void (*explain)(struct verification *verification, const struct subject *subject,
                    struct shape shape);

    /* A new subject from the same text, with the shifts of these numbers. */
    struct subject *(*reread)(const struct subject *subject, struct printed_numbers *printed,
                              struct error *error);
    /* Counts, and appends the struct count_part that sum to the count. */
    bool (*count_parts)(const struct subject *subject, struct shape shape, struct counts *counts,
                        GArray *parts, struct error *error);
    /* How to ask the engines for it. A request is valid until the next one is made. */
    bool (*request)(const struct subject *subject, struct shape shape, struct request *request,
                    struct error *error);
    /* The form that `bench` times at one size, as a new subject whose name says which. */
    struct subject *(*tuned)(const struct subject *subject, struct shape shape);
    /* The entry of the catalogue, which theorems are about, and the options that it was given. */
    const struct algorithm_info *(*algorithm)(const struct subject *subject,
                                              struct options *options);
};

enum subject_threading {
    THREADING_NONE,
    THREADING_SAME_BITS, /* its output on any number of threads is the same to the last bit */
    THREADING_REPLANNED  /* it may plan differently for several threads */
};

/* How a user's sources were compiled. The strings last. */
struct subject_build {
    const char *compiler, *second_compiler; /* programs; the second is optional */
    const char *flags;
};

/* Each kind puts this first in its own struct. */
struct subject {
    const struct subject_kind *kind;
    char *name; /* as typed */
    struct problem problem;
    struct convention convention;
    bool free_zeros; /* free=zeros, which is FREE_NONE to the engines */
    enum dead_rule dead;
    bool shows_dead;        /* though `dead` is not stated */
    bool slow_to_count;     /* each operation traps, so only sizes that are asked for are large */
    const char *missing;    /* optional: names the program without which it cannot run here */
    const char *sizes;      /* in words, for messages */
    unsigned settings_used; /* of enum setting */
    enum subject_threading threading;
    bool any_rank;                      /* the size says whether it is 1-D or 2-D */
    bool follows_sizes;                 /* it takes any size, so beside others it keeps to theirs */
    struct shape own_size;              /* optional: the one that it is written for */
    const char *version;                /* optional: of the library that it is */
    struct subject_build build;         /* all NULL unless it is a user's code */
    const char *vectors;                /* optional: scalar, sse2, avx, avx2, avx512 or the like */
    const struct matrix_source *matrix; /* optional: what it is by definition, right or wrong */
    const GPtrArray *readings;          /* optional: the notes on how its text was read */
};

/* Whether the problem, and the matrix that the subject may be, exist at this size. */
enum matrix_fit subject_fit(const struct subject *subject, struct shape shape, struct error *error);

/* The `supports` of a kind whose `fit` is cheap and says all. */
bool subject_fits(const struct subject *subject, struct shape shape);

/* Whether its problem is a user's matrix with entries that look rounded. */
bool subject_problem_is_rounded(const struct subject *subject);

/* How its text, and its problem's, were read where a user might not expect it. NULL if there is
 * nothing to say. The caller frees it. */
char *subject_reading_note(const struct subject *subject);

/* By streaming where the kind can, and otherwise from its program. */
bool subject_count(const struct subject *subject, struct shape shape, struct counts *counts,
                   struct error *error);

/* Each of these fails, or is NULL, for a subject that has no such thing. */
bool subject_record(const struct subject *subject, struct shape shape, struct program *program,
                    struct error *error);
bool subject_request(const struct subject *subject, struct shape shape, struct request *request,
                     struct error *error);
const struct algorithm_info *subject_algorithm(const struct subject *subject,
                                               struct options *options);

void subject_free(struct subject *subject);

/* An array that owns its subjects. */
GPtrArray *subjects_new(void);

typedef struct subject subject_t;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(subject_t, subject_free)

#endif
