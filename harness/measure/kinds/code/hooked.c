#include "harness/measure/kinds/code/hooked.h"

#include "harness/measure/kinds/child/child.h"
#include "harness/measure/kinds/code/adapter.h"
#include "harness/measure/kinds/code/build.h"

#include <dlfcn.h>

/* Shared with the child. */
struct marked_run {
    const struct trace_request *request;
    struct adapter adapter;
    struct trace *trace;
    double *out;
    bool refused, finished, output_is_of_data;
    struct error error;
};

static double *marked_words(struct trace *trace, size_t count, enum origin origin) {
    double *words = g_new(double, count);
    for (size_t i = 0; i < count; i++) {
        words[i] =
            trace->step_capacity ? step_value((uint32_t)trace->step_count) : marked_double(origin);
        if (trace->step_capacity)
            trace_steps(trace)[trace->step_count++] =
                (struct trace_step){STEP_GIVEN, .outcome.origin = origin};
    }
    return words;
}

static void run_marked(gpointer context) {
    struct marked_run *run = context;
    const struct trace_request *request = run->request;
    const struct problem_lengths lengths =
        problem_lengths(&request->subject->problem, request->shape);
    g_autofree double *filter = marked_words(run->trace, lengths.filter.words, ORIGIN_FILTER);
    g_autofree double *in = marked_words(run->trace, lengths.in.words, ORIGIN_INPUT);
    double *out = run->out;
    void (*begin)(struct trace *) = dlsym(run->adapter.library, "flop_trace_begin");
    begin(run->trace);
    struct runner *runner = adapter_open(&run->adapter, request->shape, &run->error);
    run->refused = !runner;
    if (!runner)
        return;
    run->trace->phase = PHASE_FILTER;
    if (filter)
        runner->set_filter(runner, filter);
    run->trace->phase = PHASE_EXECUTE;
    runner->execute(runner, in, out);
    for (size_t i = 0; i < lengths.out.words; i++)
        run->output_is_of_data |= run->trace->step_capacity
                                      ? step_of(out[i]) != 0
                                      : (origin_of(out[i]) & ORIGIN_INPUT) != 0;
    run->trace->phase = PHASE_PLAN;
    runner->close(runner);
    run->finished = true;
}

static bool run_once(struct tracing *tracing, const struct trace_request *request,
                     const struct adapter *adapter, uint64_t steps, struct error *error) {
    const struct trace_program *program = dlsym(adapter->library, "flop_trace_program");
    if (!tracing_begin(tracing, request, program->site_count, steps, error))
        return false;
    tracing->sites = program->sites;
    tracing->site_count = program->site_count;
    struct marked_run *run = child_shared_new(sizeof *run, error);
    if (!run)
        return false;
    *run = (struct marked_run){request, *adapter, tracing->trace, .out = tracing->out};
    const bool ran = child_run(run_marked, run, &tracing->status, &run->error) && !run->refused;
    *error = run->error;
    tracing->finished = run->finished;
    tracing->output_is_of_data = run->output_is_of_data;
    child_shared_free(run, sizeof *run);
    return ran;
}

/* A run that only marks is fast and shows what cannot be counted, so it comes first. */
bool hooked_run(struct tracing *tracing, const struct trace_request *request, const char *directory,
                struct error *error) {
    const struct problem *problem = &request->subject->problem;
    struct adapter adapter;
    if (!adapter_load(&adapter, directory, TRACED_LIBRARY, problem->kind, error) ||
        !run_once(tracing, request, &adapter, 0, error))
        return false;
    const struct problem_lengths lengths = problem_lengths(problem, request->shape);
    const struct site_counts total = tracing_total(tracing);
    if (!tracing->finished || tracing->trace->uncountable.seen ||
        total.add + total.mul + lengths.in.words + lengths.filter.words >=
            MIN(request->most_steps, STEP_MASK))
        return true;
    struct tracing recorded = {0};
    const bool whole = run_once(&recorded, request, &adapter, STEP_MASK + 1, error) &&
                       recorded.finished && !tracing_overflowed(&recorded);
    tracing_clear(whole ? tracing : &recorded);
    if (whole)
        *tracing = recorded;
    return true;
}
