#include "harness/measure/kinds/trace/trapped.h"

#include "harness/base/files.h"
#include "harness/measure/kinds/child/child.h"
#include "harness/measure/kinds/trace/places.h"
#include "share/runtime/marks.h"

#include <dlfcn.h>
#include <math.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    FEWEST_STEPS = 1 << 16 /* beyond the inputs, for a run that is only begun */
};

/* One set of numbers with the other sign takes every branch on a sign the other way, and the scales
 * do so for a branch on an exponent. */
static const struct replay_scale {
    double input, filter;
} replay_scales[] = {{1, 1}, {-1, 1}, {0x1p40, -1}, {-0x1p-40, -1}};

/* Shared with the child. */
struct trapped_child {
    const struct trace_request *request;
    trapped_opener *open;
    struct tracing *tracing; /* only what it points to is shared */
    char path[64];
    bool refused, finished;
    char distrust[sizeof((struct tracing *)NULL)->distrust];
    struct error error;
};

struct runner *trapped_arm(struct runner *runner, const char *trace_path) {
    g_autofree char *path = files_helper_path(TRAP_LIBRARY);
    gpointer library = path ? dlopen(path, RTLD_NOW | RTLD_LOCAL) : NULL;
    void (*arm)(const char *, void (*)(void)) = library ? dlsym(library, "flop_trap_arm") : NULL;
    if (arm)
        arm(trace_path, NULL);
    return runner;
}

static void give(struct trace *trace, size_t count, enum origin origin, GRand *random) {
    for (size_t i = 0; i < count; i++)
        trace_steps(trace)[trace->step_count++] = (struct trace_step){
            STEP_GIVEN, .outcome.origin = origin, .a = g_rand_double_range(random, -1, 1)};
}

/* `words` holds the filter and then the input. The code gets copies, which it may overwrite. */
static void execute(struct runner *runner, struct problem_lengths lengths, const double *words,
                    double *scratch, double *out) {
    const size_t taps = lengths.filter.words, start = taps + taps % 2;
    memcpy(scratch, words, taps * sizeof *words);
    memcpy(scratch + start, words + taps, lengths.in.words * sizeof *words);
    memset(out, UINT8_MAX, lengths.out.words * sizeof *out);
    if (taps)
        runner->set_filter(runner, scratch);
    runner->execute(runner, scratch + start, out);
}

static void replay(double *values, const struct trace *trace) {
    for (size_t i = 1; i < trace->step_count; i++) {
        const struct trace_step *step = &trace_steps(trace)[i];
        if (step->kind != STEP_GIVEN)
            values[i] = step_evaluate(trace, step, values);
    }
}

/* Turns the marks of the output into operands. `values` are those of the traced run. */
static void read_marks(double *operands, const double *out, size_t count, const struct trace *trace,
                       const double *values) {
    for (size_t word = 0; word < count; word++) {
        uint64_t bits = 0;
        memcpy(&bits, &out[word], sizeof bits);
        const uint32_t step = step_of_mark(bits);
        operands[word] = step > 0 && step < trace->step_count ? operand_of_mark(bits, values[step])
                         : isnan(out[word])                   ? NAN
                                                              : out[word];
    }
}

static bool has_threads(void) {
    g_autoptr(GPtrArray) threads = files_in_directory("/proc/self/task");
    return threads->len > 1;
}

static void explain_difference(struct trapped_child *child, size_t word, double replayed,
                               double real) {
    if (!isfinite(real))
        g_snprintf(child->distrust, sizeof child->distrust,
                   "word %zu of its output is no number, or is never written", word);
    else if (isnan(replayed))
        g_snprintf(child->distrust, sizeof child->distrust,
                   "its data passes where it cannot be followed, on the way to word %zu of the "
                   "output: %s",
                   word,
                   has_threads() ? "a second thread, most likely"
                                 : "long double, a second thread or process, text, or arithmetic "
                                   "with exceptions held");
    else
        g_snprintf(
            child->distrust, sizeof child->distrust,
            "on fresh numbers the recorded program gives %.17g for word %zu of the output, "
            "and the code %.17g. So it may take absolute values, branch on the bits of data, "
            "or differ from call to call",
            replayed, word, real);
}

/* The numbers of the run: those of each step, with room for the code's arrays. */
struct trapped_numbers {
    struct problem_lengths lengths;
    double *values, *scratch, *out;
};

static void compare_with_code(struct trapped_child *child, struct runner *runner,
                              const struct trapped_numbers *numbers) {
    const struct problem_lengths lengths = numbers->lengths;
    double *given = numbers->values + 1;
    for (size_t run = 0; run < G_N_ELEMENTS(replay_scales) && !*child->distrust; run++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(2);
        for (size_t i = 0; i < lengths.filter.words + lengths.in.words; i++)
            given[i] =
                g_rand_double_range(random, -1, 1) *
                (i < lengths.filter.words ? replay_scales[run].filter : replay_scales[run].input);
        execute(runner, lengths, given, numbers->scratch, numbers->out);
        replay(numbers->values, child->tracing->trace);
        for (size_t word = 0; word < lengths.out.words && !*child->distrust; word++) {
            const double replayed = step_operand(numbers->values, child->tracing->out[word]),
                         real = numbers->out[word];
            /* Code that is not linear may overflow at the scales. */
            if (replayed != real && !(run > 1 && isnan(replayed) && isnan(real)))
                explain_difference(child, word, replayed, real);
        }
    }
}

static void run_child(gpointer context) {
    struct trapped_child *child = context;
    struct trace *trace = child->tracing->trace;
    const struct problem_lengths lengths =
        problem_lengths(&child->request->subject->problem, child->request->shape);
    const size_t given = lengths.filter.words + lengths.in.words;
    struct runner *runner = child->open(child->request, child->path, &child->error);
    child->refused = !runner;
    if (!runner || !trace->armed)
        return;
    g_autofree double *marks = g_new(double, given), *scratch = g_new(double, given + 1);
    g_autofree double *out = g_new(double, lengths.out.words);
    for (uint32_t i = 0; i < given; i++) {
        const uint64_t mark = mark_of_step(i + 1, trace_steps(trace)[i + 1].a < 0);
        memcpy(&marks[i], &mark, sizeof mark);
    }
    trace->phase = PHASE_EXECUTE;
    execute(runner, lengths, marks, scratch, out);
    trace->phase = PHASE_OVER;
    if (runner_is_sound(runner, &child->error)) {
        g_autofree double *values = g_new(double, trace->step_count);
        for (size_t i = 1; i <= given; i++)
            values[i] = trace_steps(trace)[i].a;
        replay(values, trace);
        read_marks(child->tracing->out, out, lengths.out.words, trace, values);
        compare_with_code(child, runner, &(struct trapped_numbers){lengths, values, scratch, out});
    }
    child->finished = runner_is_sound(runner, &child->error);
    if (!child->finished)
        g_strlcpy(child->distrust, child->error.message, sizeof child->distrust);
    runner->close(runner);
}

/* NULL if traps can be had. */
static const char *why_unavailable(void) {
#if defined(__x86_64__) && defined(__linux__)
    g_autofree char *library = files_helper_path(TRAP_LIBRARY);
    return library ? NULL
                   : "counting scripts and compiled code is unavailable, since this flopcheck was "
                     "built without the Debian package libzydis-dev";
#else
    return "counting scripts and compiled code is unavailable on this processor: it needs x86-64";
#endif
}

static bool run_traps(struct tracing *tracing, struct trapped_child given, struct error *error) {
    struct trapped_child *child = child_shared_new(sizeof *child, error);
    if (!child)
        return false;
    *child = given;
    g_snprintf(child->path, sizeof child->path, "/proc/%d/fd/%d", getpid(), tracing->file);
    const bool ran =
        child_run(run_child, child, &tracing->status, &child->error) && !child->refused;
    *error = child->error;
    tracing->finished = child->finished && !*child->distrust;
    g_strlcpy(tracing->distrust,
              !tracing->trace->armed ? "the traps that follow its data could not be set"
              : WIFSIGNALED(tracing->status) && WTERMSIG(tracing->status) == SIGFPE
                  ? "it divides an integer by zero, or works on data in a second thread"
                  : child->distrust,
              sizeof tracing->distrust);
    child_shared_free(child, sizeof *child);
    return ran;
}

bool trapped_run(struct tracing *tracing, const struct trace_request *request, trapped_opener *open,
                 const char *own_library, struct error *error) {
    const struct problem_lengths lengths =
        problem_lengths(&request->subject->problem, request->shape);
    const size_t given = lengths.filter.words + lengths.in.words;
    const uint64_t steps = MIN(MAX(request->most_steps, given + FEWEST_STEPS), MOST_TRAPPED_STEPS);
    if (!tracing_begin(tracing, request, MOST_PLACES, steps, error))
        return false;
    tracing->trapped = true;
    bool ran = true;
    if (why_unavailable()) {
        g_strlcpy(tracing->distrust, why_unavailable(), sizeof tracing->distrust);
    } else if (given >= steps) {
        tracing->trace->step_count = steps + 1;
    } else {
        g_autoptr(GRand) random = g_rand_new_with_seed(1);
        give(tracing->trace, lengths.filter.words, ORIGIN_FILTER, random);
        give(tracing->trace, lengths.in.words, ORIGIN_INPUT, random);
        ran = run_traps(tracing, (struct trapped_child){request, open, .tracing = tracing}, error);
    }
    for (size_t word = 0; tracing->finished && word < lengths.out.words; word++)
        tracing->output_is_of_data |=
            (trace_steps(tracing->trace)[step_of(tracing->out[word])].outcome.origin &
             ORIGIN_INPUT) != 0;
    places_to_sites(tracing, own_library);
    return ran;
}
