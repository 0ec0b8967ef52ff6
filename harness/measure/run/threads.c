#include "harness/measure/run/threads.h"

#include "harness/base/cleanup.h"
#include "harness/base/files.h"
#include "harness/base/jobs.h"
#include "harness/measure/verify/samples.h"

#include <string.h>
#include <time.h>

/* Of processor time, so that load does not matter. */
#define WATCHED_SECONDS 0.02

struct thread_watch {
    gint over;
    size_t most;    /* alive at once, with the watcher */
    double seconds; /* that the watcher took */
};

static double seconds_on(clockid_t clock) {
    struct timespec time;
    clock_gettime(clock, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

/* Threads may begin and end within one call. */
static gpointer watch_threads(gpointer context) {
    struct thread_watch *watch = context;
    do {
        g_autoptr(GPtrArray) threads = files_in_directory("/proc/self/task");
        watch->most = MAX(watch->most, threads->len);
        g_usleep(200);
    } while (!g_atomic_int_get(&watch->over));
    watch->seconds = seconds_on(CLOCK_THREAD_CPUTIME_ID);
    return NULL;
}

static void run_watched(G_GNUC_UNUSED size_t index, gconstpointer context, GByteArray *bytes) {
    struct comparison comparison = *(const struct comparison *)context;
    comparison.runner = comparison.subject->kind->open(comparison.subject, comparison.shape, 1,
                                                       &(struct error){{0}});
    if (!comparison.runner)
        return;
    CLEANUP(samples_clear) struct samples samples;
    samples_init(&samples, &comparison, 1);
    samples_draw(&samples, &comparison);
    samples_run(&samples, &comparison);
    struct thread_watch watch = {0};
    const double all = seconds_on(CLOCK_PROCESS_CPUTIME_ID),
                 own = seconds_on(CLOCK_THREAD_CPUTIME_ID);
    GThread *watcher = g_thread_new("watcher", watch_threads, &watch);
    while (seconds_on(CLOCK_THREAD_CPUTIME_ID) - own < WATCHED_SECONDS)
        comparison.runner->execute(comparison.runner, samples.in, samples.out);
    g_atomic_int_set(&watch.over, 1);
    g_thread_join(watcher);
    const double others = seconds_on(CLOCK_PROCESS_CPUTIME_ID) - all -
                          (seconds_on(CLOCK_THREAD_CPUTIME_ID) - own) - watch.seconds;
    /* A library may keep a pool that this size does not use. */
    const size_t used = others > WATCHED_SECONDS / 10 ? MAX(watch.most, 3) - 1 : 1;
    g_byte_array_append(bytes, (const guint8 *)&used, sizeof used);
}

size_t threads_used(const struct subject *subject, struct shape shape, double seconds_allowed) {
    const struct comparison comparison = {subject, .problem = subject->problem, .shape = shape};
    const struct jobs jobs = {1, run_watched, &comparison,
                              .limits = {.workers = 1, .seconds = seconds_allowed}};
    g_autoptr(GArray) results = jobs_run(&jobs, &(struct error){{0}});
    const struct job_result *result =
        results ? &g_array_index(results, struct job_result, 0) : NULL;
    size_t used = 1;
    if (result && result->end == JOB_DONE && result->bytes->len == sizeof used)
        memcpy(&used, result->bytes->data, sizeof used);
    return used;
}
