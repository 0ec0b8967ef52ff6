#include "harness/bench/race.h"

#include <string.h>
#include <time.h>

enum {
    LEAST_ROUNDS = 7,
    MOST_ROUNDS = 1001,
    CACHE_LINE = 64
};

/* Long enough for the clock, and short enough to fit between two interruptions. */
#define BATCH_SECONDS 1e-3

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

/* Every entrant gets these same arrays. */
struct arrays {
    double *in, *filter, *out;
    size_t out_words;
};

static double *random_array(GRand *random, size_t count) {
    double *x = g_aligned_alloc(count, sizeof *x, CACHE_LINE);
    for (size_t i = 0; i < count; i++)
        x[i] = g_rand_double_range(random, -1, 1);
    return x;
}

static void clear_arrays(struct arrays *arrays) {
    g_aligned_free(arrays->in);
    g_aligned_free(arrays->filter);
    g_aligned_free(arrays->out);
}

struct lane {
    struct runner *runner;
    size_t repeats; /* in one batch */
    double samples[MOST_ROUNDS];
};

static struct runner *open_runner(struct entrant entrant, struct shape shape,
                                  const struct arrays *arrays, struct error *error) {
    struct runner *runner =
        entrant.subject->kind->open(entrant.subject, shape, entrant.threads, error);
    if (runner && arrays->filter)
        runner->set_filter(runner, arrays->filter);
    return runner;
}

/* The first run is not timed: it brings the subject's tables back into the cache. */
static double time_batch(const struct lane *lane, const struct arrays *arrays) {
    lane->runner->execute(lane->runner, arrays->in, arrays->out);
    const double start = now();
    for (size_t i = 0; i < lane->repeats; i++)
        lane->runner->execute(lane->runner, arrays->in, arrays->out);
    return (now() - start) / (double)lane->repeats;
}

static bool matches_one_thread(struct entrant entrant, struct shape shape,
                               const struct arrays *arrays, struct error *error) {
    struct runner *runner = open_runner((struct entrant){entrant.subject, 1}, shape, arrays, error);
    if (!runner)
        return false;
    g_autofree double *out = g_new(double, arrays->out_words);
    runner->execute(runner, arrays->in, out);
    runner->close(runner);
    return memcmp(out, arrays->out, arrays->out_words * sizeof *out) == 0;
}

static bool prepare(struct lane *lane, struct timing *timing, struct entrant entrant,
                    struct shape shape, const struct arrays *arrays, struct error *error) {
    const double start = now();
    lane->runner = open_runner(entrant, shape, arrays, error);
    timing->planning = now() - start;
    if (!lane->runner)
        return false;
    lane->repeats = 1;
    while (time_batch(lane, arrays) * (double)lane->repeats < BATCH_SECONDS / 2)
        lane->repeats *= 2;
    timing->repeatable = entrant.threads == 1 || matches_one_thread(entrant, shape, arrays, error);
    return true;
}

static int ascending(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void summarise(struct timing *timing, double *samples, size_t rounds) {
    qsort(samples, rounds, sizeof *samples, ascending);
    timing->rounds = rounds;
    timing->fastest = samples[0];
    timing->lower_quartile = samples[rounds / 4];
    timing->median = (samples[(rounds - 1) / 2] + samples[rounds / 2]) / 2;
    timing->upper_quartile = samples[rounds - 1 - rounds / 4];
}

static void run_rounds(struct timing *timings, struct lane *lanes, size_t count,
                       const struct arrays *arrays, double seconds) {
    const double end = now() + seconds * (double)count;
    size_t rounds = 0;
    for (; rounds < LEAST_ROUNDS || (rounds < MOST_ROUNDS && now() < end); rounds++)
        for (size_t turn = 0; turn < count; turn++) {
            struct lane *lane = &lanes[(turn + rounds) % count];
            lane->samples[rounds] = time_batch(lane, arrays);
        }
    for (size_t i = 0; i < count; i++)
        summarise(&timings[i], lanes[i].samples, rounds);
}

bool race(struct timing *timings, const struct entrant *entrants, size_t count, struct shape shape,
          double seconds, struct error *error) {
    const enum problem_kind kind = entrants[0].subject->problem.kind;
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    struct arrays arrays = {.in = random_array(random, input_words(kind, shape)),
                            .out_words = output_words(kind, shape)};
    arrays.out = random_array(random, arrays.out_words);
    if (problem_traits(kind)->filtered)
        arrays.filter = random_array(random, input_words(kind, shape));
    g_autofree struct lane *lanes = g_new0(struct lane, count);
    size_t ready = 0;
    while (ready < count &&
           prepare(&lanes[ready], &timings[ready], entrants[ready], shape, &arrays, error))
        ready++;
    if (ready == count)
        run_rounds(timings, lanes, count, &arrays, seconds);
    for (size_t i = 0; i < ready; i++)
        lanes[i].runner->close(lanes[i].runner);
    clear_arrays(&arrays);
    return ready == count;
}
