/* Starting Frama-C: its set-up, its flags and the provers' limits. */
#ifndef HARNESS_JUDGE_PROVE_FRAMAC_H
#define HARNESS_JUDGE_PROVE_FRAMAC_H

#include "harness/judge/prove/unit.h"

struct framac_tools {
    char *directory; /* temporary; holds Why3's configuration and the outputs */
    int descriptor;  /* of that directory, while it is set */
    char *goal_cache;
    unsigned major; /* of Frama-C */
    char *versions; /* "Frama-C 25.0, Why3 1.5.1, CVC4 1.8, Z3 4.8.12" */
};

/* False, naming the package, if a tool is missing. */
bool framac_tools_open(struct framac_tools *tools, double effort, struct error *error);
void framac_tools_close(struct framac_tools *tools);

/* Fails, with the reason, if it or one of its provers is missing, or its version is refused. */
bool framac_is_usable(struct error *error);

struct invocation {
    const struct framac_tools *tools;
    const struct unit *unit;
    const char *overlay;   /* optional: a directory whose files hide those of the data root */
    const char *variables; /* optional: the globals that a pointer may reach, with commas */
    const char *unset; /* optional: the functions whose reads must be shown to be of set values */
    size_t provers;    /* how many run at once */
    GString *log;      /* optional: gets all that Frama-C prints */
};

/* A path for an output of this process. The caller frees it. */
char *invocation_output(const struct invocation *invocation, const char *name);

/* Runs Frama-C on the unit with these further arguments (NULL-ended), and returns what it printed.
 * NULL on failure, as for a syntax error. */
char *framac_run(const struct invocation *invocation, const char *const *arguments,
                 struct error *error);

/* One try at the goals that are still open. */
struct prover_pass {
    const char *prover;
    double steps;
    bool smoke;    /* also try to derive a contradiction from each precondition */
    double effort; /* by which the steps were multiplied */
};

enum {
    QUICK_PASSES = 2,
    ALL_PASSES = 4
};

/* The passes in order, cheapest first. */
struct prover_pass framac_pass_at(size_t index, double effort);

struct wp_request {
    const char *functions, *properties; /* lists with commas; NULL: all */
    const struct prover_pass *passes;
    size_t pass_count;
};

/* Runs WP, and returns what Frama-C printed, which ends with the status of every property. */
char *framac_prove(const struct invocation *invocation, const struct wp_request *request,
                   struct error *error);

#endif
