/* Reads the status of each property out of what Frama-C printed. */
#ifndef HARNESS_JUDGE_PROVE_GOALS_H
#define HARNESS_JUDGE_PROVE_GOALS_H

#include "harness/judge/prove/survey.h"

enum goal_status {
    GOAL_PROVED, /* perhaps from other goals, which are listed too */
    GOAL_UNPROVED,
    GOAL_UNTRIED,
    GOAL_ASSUMED,
    GOAL_VACUOUS /* a precondition that nothing satisfies */
};

struct goal {
    char *function; /* "" for a lemma */
    char *title;    /* "Post-condition 'range'" */
    enum goal_status status;
};

/* An array of struct goal, which owns their strings. */
GArray *goals_new(void);

/* An array of struct goal. A precondition is a goal where the function is called. */
GArray *goals_read(const char *output);

/* Whether it is the clause or lemma of this name. */
bool goal_is_named(const struct goal *goal, const char *name);

/* "file:line: unproved: postcondition `range: \result < n` of f". The caller frees it. */
char *goal_describe(const struct goal *goal, const struct survey *survey);

/* WP's warnings that part of the code is not modelled faithfully. NULL-ended. */
char **goals_model_warnings(const char *output);

#endif
