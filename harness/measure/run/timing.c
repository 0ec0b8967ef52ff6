#include "harness/measure/run/timing.h"

#include "harness/measure/verify/samples.h"

#include <math.h>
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

/* Every candidate gets these same arrays. */
struct timing_arrays {
    double *in, *filter, *out;
    size_t in_words, out_words;
};

static double *random_array(GRand *random, const struct problem *problem, size_t count) {
    double *x = g_aligned_alloc(count, sizeof *x, CACHE_LINE);
    for (size_t i = 0; i < count; i++)
        x[i] = samples_draw_word(random, problem);
    return x;
}

static void clear_arrays(struct timing_arrays *arrays) {
    g_aligned_free(arrays->in);
    g_aligned_free(arrays->filter);
    g_aligned_free(arrays->out);
}

struct timing_state {
    struct runner *runner;
    double *input_copy; /* NULL unless it needs one */
    size_t repeats;     /* in one batch */
    double samples[MOST_ROUNDS];
};

static struct runner *open_runner(struct timing_subject candidate, struct shape shape,
                                  const struct timing_arrays *arrays, struct error *error) {
    struct runner *runner =
        candidate.subject->kind->open(candidate.subject, shape, candidate.threads, error);
    if (runner && arrays->filter)
        runner->set_filter(runner, arrays->filter);
    return runner;
}

static void execute(const struct timing_state *state, const struct timing_arrays *arrays) {
    if (state->input_copy)
        memcpy(state->input_copy, arrays->in, arrays->in_words * sizeof *arrays->in);
    state->runner->execute(state->runner, state->input_copy ? state->input_copy : arrays->in,
                           arrays->out);
}

/* The first run is not timed: it brings the subject's tables back into the cache. */
static double time_batch(const struct timing_state *state, const struct timing_arrays *arrays) {
    execute(state, arrays);
    if (state->runner->time)
        return state->runner->time(state->runner, arrays->in, arrays->out, state->repeats) /
               (double)state->repeats;
    const double start = now();
    for (size_t i = 0; i < state->repeats; i++)
        execute(state, arrays);
    return (now() - start) / (double)state->repeats;
}

static bool compare_with_one_thread(struct timing *timing, struct timing_subject candidate,
                                    struct shape shape, const struct timing_arrays *arrays,
                                    struct error *error) {
    struct runner *runner =
        open_runner((struct timing_subject){candidate.subject, .threads = 1}, shape, arrays, error);
    if (!runner)
        return false;
    double *out = g_aligned_alloc(arrays->out_words, sizeof *out, CACHE_LINE);
    runner->execute(runner, arrays->in, out);
    runner->close(runner);
    double difference = 0, norm = 0;
    for (size_t i = 0; i < arrays->out_words; i++) {
        difference = hypot(difference, out[i] - arrays->out[i]);
        norm = hypot(norm, out[i]);
    }
    g_aligned_free(out);
    timing->deviation = difference / norm;
    return true;
}

static bool prepare(struct timing_state *state, struct timing *timing,
                    struct timing_subject candidate, struct shape shape,
                    const struct timing_arrays *arrays, struct error *error) {
    const double start = now();
    state->runner = open_runner(candidate, shape, arrays, error);
    timing->planning = now() - start;
    if (!state->runner)
        return false;
    if (candidate.overwrites_input)
        state->input_copy = g_aligned_alloc(arrays->in_words, sizeof *arrays->in, CACHE_LINE);
    state->repeats = 1;
    while (time_batch(state, arrays) * (double)state->repeats < BATCH_SECONDS / 2)
        state->repeats *= 2;
    return candidate.threads == 1 ||
           compare_with_one_thread(timing, candidate, shape, arrays, error);
}

static int ascending(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void summarise(struct timing *timing, double *samples, size_t rounds) {
    g_assert(rounds >= LEAST_ROUNDS && rounds <= MOST_ROUNDS);
    qsort(samples, rounds, sizeof *samples, ascending);
    timing->rounds = rounds;
    timing->fastest = samples[0];
    timing->lower_quartile = samples[rounds / 4];
    timing->median = (samples[(rounds - 1) / 2] + samples[rounds / 2]) / 2;
    timing->upper_quartile = samples[rounds - 1 - rounds / 4];
}

static void run_rounds(struct timing *timings, struct timing_state *states, size_t count,
                       const struct timing_arrays *arrays, double seconds) {
    const double end = now() + seconds * (double)count;
    size_t rounds = 0;
    for (; rounds < LEAST_ROUNDS || (rounds < MOST_ROUNDS && now() < end); rounds++)
        for (size_t turn = 0; turn < count; turn++) {
            struct timing_state *state = &states[(turn + rounds) % count];
            state->samples[rounds] = time_batch(state, arrays);
        }
    for (size_t i = 0; i < count; i++)
        summarise(&timings[i], states[i].samples, rounds);
}

bool timing_run(struct timing *timings, const struct timing_subject *candidates, size_t count,
                struct shape shape, double seconds, struct error *error) {
    const struct problem *problem = &candidates[0].subject->problem;
    const struct problem_lengths lengths = problem_lengths(problem, shape);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    struct timing_arrays arrays = {.in = random_array(random, problem, lengths.in.words),
                                   .in_words = lengths.in.words,
                                   .out_words = lengths.out.words};
    arrays.out = random_array(random, problem, arrays.out_words);
    arrays.filter = random_array(random, problem, lengths.filter.words);
    g_autofree struct timing_state *states = g_new0(struct timing_state, count);
    size_t ready = 0;
    while (ready < count &&
           prepare(&states[ready], &timings[ready], candidates[ready], shape, &arrays, error))
        ready++;
    if (ready == count)
        run_rounds(timings, states, count, &arrays, seconds);
    bool sound = ready == count;
    for (size_t i = 0; i < count && states[i].runner; i++) {
        sound = sound && runner_is_sound(states[i].runner, error);
        states[i].runner->close(states[i].runner);
        g_aligned_free(states[i].input_copy);
    }
    clear_arrays(&arrays);
    return sound;
}
