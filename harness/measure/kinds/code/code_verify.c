/* Verifies a user's code. The library without hooks is compared with the reference, and the
 * sanitized one is called in the ways that programs would. */
#include "harness/base/cleanup.h"
#include "harness/measure/kinds/code/code_subject.h"

#include "harness/base/jobs.h"
#include "harness/measure/kinds/child/child.h"
#include "harness/measure/kinds/code/usage.h"
#include "harness/measure/verify/modular.h"
#include "harness/measure/verify/rounding.h"

#include <math.h>

/* Shared with the child that runs the code, so that a crash loses no other finding. */
struct guarded_run {
    struct comparison comparison;
    struct chosen_inputs choice;
    struct verification found;
    bool finished, refused;
    int status;
    struct error error;
};

static void run_in_child(gpointer context) {
    struct guarded_run *run = context;
    run->refused =
        run->comparison.problem.modulus
            ? !verify_modular_code(&run->found, &run->comparison, &run->error)
            : !verify_to_rounding(&run->found, &run->comparison, &run->choice, &run->error);
    run->finished = true;
}

static bool run_guarded(struct guarded_run *run, struct error *error) {
    struct guarded_run *shared = child_shared_new(sizeof *shared, error);
    if (!shared)
        return false;
    *shared = *run;
    const bool ran = child_run(run_in_child, shared, &shared->status, &shared->error);
    *run = *shared;
    *error = shared->error;
    child_shared_free(shared, sizeof *shared);
    return ran && !run->refused;
}

/* Threads, dither and tuned plans round differently from call to call, by about the error;
 * ten times that is no chance. Two right calls may be two tolerances apart. */
static double limit_between_calls(const struct guarded_run *run) {
    const double own = 10 * run->found.error;
    return fmax(2 * comparison_tolerance(&run->comparison), own < SLIGHT_ERROR ? own : 0);
}

static void forget_faults(struct verification *verification) {
    verification->ok = true;
    verification->diagnosis[0] = '\0';
    memset(verification->causes, 0, sizeof verification->causes);
}

/* What the usage shows comes first, since it may be why the comparison failed. */
static void join_findings(struct verification *verification, const struct usage *usage,
                          const struct guarded_run *run) {
    *verification = run->found;
    verification->keeps_input = usage->found.keeps_input;
    verification->in_place = usage->found.in_place;
    verification->thread_safe = usage->found.thread_safe;
    if (*usage->found.note)
        verification_note(verification, "%s", usage->found.note);
    if (!run->finished && usage->found.ok) {
        char end[128];
        jobs_describe_end(end, sizeof end, run->status);
        verification_fail(verification, CAUSE_CRASH, "It %s%s%s.", end,
                          *usage->crash_place ? " at " : "", usage->crash_place);
    }
    if (usage->found.ok)
        return;
    if (usage->uninitialised || verification->inaccurate)
        forget_faults(verification);
    g_autofree char *rest = g_strdup(verification->diagnosis);
    verification->diagnosis[0] = '\0';
    verification_fail(verification, verification_cause(&usage->found), "%s%s%s",
                      usage->found.diagnosis, *rest ? " " : "", rest);
    for (enum cause cause = 0; cause < CAUSES; cause++)
        verification->causes[cause] |= usage->found.causes[cause];
    if (usage->found.error != 0 && !run->comparison.problem.modulus) {
        verification->error = usage->found.error;
        verification->max_error = usage->found.max_error;
    }
}

static bool run_code(struct verification *verification, const struct caller_files *files,
                     struct guarded_run run, struct error *error) {
    const struct comparison *comparison = &run.comparison;
    struct guarded_run first_calls = {.comparison = *comparison, .found = run.found};
    if (!run_guarded(&run, error))
        return false;
    const struct usage usage = usage_try(files, comparison, limit_between_calls(&run));
    /* The comparison made many calls on one plan, so its diagnosis would mix up right and wrong. */
    if (usage.found.causes[CAUSE_STATE] && !run.found.ok) {
        first_calls.comparison.runner = comparison->fresh;
        run = first_calls;
        if (!run_guarded(&run, error))
            return false;
    }
    join_findings(verification, &usage, &run);
    return true;
}

bool code_compare(struct verification *verification, const struct comparison *comparison,
                  const struct chosen_inputs *choice, struct error *error) {
    CLEANUP(caller_files_clear) struct caller_files files = {0};
    if (!caller_files_build(&files, ((const struct code_subject *)comparison->subject)->directory,
                            error))
        return false;
    struct guarded_run run = {*comparison, *choice, .found = *verification};
    struct runner *fresh = caller_runner(&files, &comparison->problem, comparison->shape);
    run.comparison.fresh = fresh;
    const bool ran = run_code(verification, &files, run, error);
    fresh->close(fresh);
    return ran;
}
