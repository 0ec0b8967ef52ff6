#include "harness/math/matrix/size_trial.h"

#include "harness/base/jobs.h"

#include <string.h>

/* About a tenth of a second. */
#define QUICK_STEPS (MATRIX_SOURCE_STEPS / 200)

static double limit_seconds;

struct trial_job {
    size_builder *build;
    gconstpointer context;
};

struct trial_reply {
    struct size_trial trial;
    struct error error;
};

void size_trial_limit_seconds(double seconds) {
    limit_seconds = seconds;
}

static struct size_trial build_within(const struct trial_job *job, uint64_t steps,
                                      struct error *error) {
    g_autoptr(cyclo_work_t) work = cyclo_work_new(steps);
    return job->build(work, job->context, error);
}

static void build_in_child(G_GNUC_UNUSED size_t index, gconstpointer context, GByteArray *bytes) {
    struct trial_reply reply = {0};
    reply.trial = build_within(context, MATRIX_SOURCE_STEPS, &reply.error);
    g_byte_array_append(bytes, (const guint8 *)&reply, sizeof reply);
}

struct size_trial size_trial_run(size_builder *build, gconstpointer context, struct error *error) {
    const struct trial_job job = {build, context};
    const struct size_trial first =
        build_within(&job, limit_seconds > 0 ? QUICK_STEPS : MATRIX_SOURCE_STEPS, error);
    if (first.fit != MATRIX_TOO_LARGE || limit_seconds <= 0)
        return first;
    g_autoptr(GArray) results =
        jobs_run(&(struct jobs){1, build_in_child, &job, .limits = {1, limit_seconds}}, error);
    const struct job_result *result =
        results ? &g_array_index(results, struct job_result, 0) : NULL;
    if (!result || result->end != JOB_DONE)
        return (struct size_trial){MATRIX_TOO_LARGE, .ran_out = true};
    struct trial_reply reply;
    memcpy(&reply, result->bytes->data, sizeof reply);
    *error = reply.error;
    return reply.trial;
}
