#include "harness/measure/kinds/trace/traced.h"

#include "harness/base/cleanup.h"
#include "harness/measure/kinds/child/child.h"
#include "harness/measure/kinds/trace/guards.h"
#include "harness/measure/kinds/trace/steps.h"
#include "harness/measure/program/program.h"
#include "harness/measure/subject/convention.h"
#include "harness/measure/verify/samples.h"

#include <float.h>
#include <math.h>

enum {
    /* What is recorded unasked: to show dead operations, and to look at the constants. */
    CHEAP_STEPS = 1 << 18,
    INSPECTED_STEPS = 1 << 20,
    /* Above these points a run under traps is only begun, to see the type that it works in. */
    MOST_POINTS_INSPECTED = 1 << 13
};

/* A recorded program differs from its code only in rounding, and a step that was missed or has the
 * wrong sign makes an error near 1. The root of epsilon lies far from both. */
#define MOST_DEVIATION(epsilon) sqrt(epsilon)

void traced_use_traps(struct subject *subject) {
    subject->free_zeros = subject->slow_to_count = true;
    subject->dead = DEAD_FREE;
}

bool traced_read_convention(struct subject *subject, const struct subject_settings *settings,
                            const struct options *options, struct error *error) {
    subject->convention.free = FREE_NONE;
    if (!convention_apply(subject, settings, error) ||
        (options && !convention_apply_options(subject, options, error)))
        return false;
    subject->settings_used |=
        SETTING_FREE | SETTING_DEAD | (subject->convention.unit == UNIT_REAL ? SETTING_UNIT : 0);
    return true;
}

/* A tiny constant is no rounded 0 if a huge one undoes it, as in a careful complex division, or if
 * it is the scale of every output. */
static bool took_scale_for_zero(const struct tracing *tracing) {
    const struct trace *trace = tracing->trace;
    const bool undone =
        trace->largest_constant > 0x1p10 * trace->points &&
        trace->largest_constant * trace->largest_zero * 4 * trace->points * trace->points >= 1;
    bool any_output = !tracing->trace->step_capacity && tracing->output_is_of_data;
    for (size_t word = 0; trace->step_capacity && tracing->finished && word < tracing->out_words;
         word++)
        any_output |=
            step_of(tracing->out[word]) < trace->step_count &&
            (trace_steps(trace)[step_of(tracing->out[word])].outcome.origin & ORIGIN_INPUT);
    return undone || (trace->largest_zero > 0 && tracing->finished && !any_output);
}

static bool run(struct tracing *tracing, const struct trace_request *request, struct error *error) {
    const struct traced_subject *traced = (const struct traced_subject *)request->subject;
    if (!traced->trace(tracing, request, error))
        return false;
    if (took_scale_for_zero(tracing)) {
        struct trace_request strict = *request;
        strict.exact_zeros = true;
        tracing_clear(tracing);
        if (!traced->trace(tracing, &strict, error))
            return false;
    }
    if (tracing->finished && tracing->trace->step_capacity)
        steps_find_dead(tracing, !request->inspects && request->subject->dead == DEAD_FREE);
    return true;
}

/* A run that gives a count under the subject's convention, or fails. */
static bool run_for_count(struct tracing *tracing, struct trace_request request, bool needs_steps,
                          struct error *error) {
    const struct subject *subject = request.subject;
    if (subject->convention.unit != UNIT_REAL)
        return fail(error, "code shows real operations only, so the unit must be real");
    request.most_steps = needs_steps || subject->slow_to_count ? MOST_TRAPPED_STEPS : CHEAP_STEPS;
    if (!run(tracing, &request, error))
        return false;
    if (subject->problem.modulus && tracing->trace->uncountable.seen) {
        g_autofree char *event = tracing_event(tracing, &tracing->trace->uncountable);
        return fail(error,
                    "cannot be counted: %s. Arithmetic on residues is not seen in code; write the "
                    "algorithm as equations or matrices",
                    event);
    }
    return tracing_require_count(tracing, error) &&
           (tracing->live || !needs_steps ||
            fail(error, "too large to record: it takes over %d operations", STEP_MASK));
}

bool traced_count_parts(const struct subject *subject, struct shape shape, struct counts *counts,
                        GArray *parts, struct error *error) {
    CLEANUP(tracing_clear) struct tracing tracing = {0};
    if (!run_for_count(&tracing, (struct trace_request){subject, shape, .by_line = parts != NULL},
                       subject->dead != DEAD_UNSTATED, error))
        return false;
    tracing_counts(&tracing, subject->problem.kind, counts);
    for (uint32_t i = 0; parts && i < tracing.site_count; i++) {
        const struct trace_site *site = &tracing.sites[i];
        const struct site_counts own = tracing.trace->sites[i];
        struct count_part part = {"", "", site->line, own.add, own.mul, own.fma};
        g_strlcpy(part.function, site->function, sizeof part.function);
        g_strlcpy(part.file, site->file, sizeof part.file);
        g_array_append_vals(parts, &part, own.add + own.mul > 0);
    }
    return true;
}

bool traced_count(const struct subject *subject, struct shape shape, struct counts *counts,
                  struct error *error) {
    return traced_count_parts(subject, shape, counts, NULL, error);
}

static bool run_once(struct samples *samples, const struct subject *subject, struct shape shape,
                     struct error *error) {
    const struct comparison comparison = {subject, subject->kind->open(subject, shape, 1, error),
                                          subject->problem, .shape = shape};
    if (!comparison.runner)
        return false;
    samples_init(samples, &comparison, 1);
    samples_draw(samples, &comparison);
    samples_run(samples, &comparison);
    comparison.runner->close(comparison.runner);
    return true;
}

/* What hooks recorded earns its trust against the library that has none, and that may round
 * otherwise. */
static bool check_against_code(const struct program *program, const struct subject *subject,
                               struct shape shape, struct error *error) {
    CLEANUP(samples_clear) struct samples samples = {0};
    if (!run_once(&samples, subject, shape, error))
        return false;
    g_autofree long double *values = program_evaluate(program, samples.in, samples.filter);
    for (size_t word = 0; word < program->lengths.out.words; word++)
        samples.expected[word].high = (double)values[program->outputs[word].node];
    return samples_distance(&samples).l2 <=
               MOST_DEVIATION(program->single ? FLT_EPSILON : DBL_EPSILON) ||
           fail(error, "its recorded operations do not give the output that it gives; `verify` may "
                       "show why");
}

bool traced_record(const struct subject *subject, struct shape shape, struct program *program,
                   struct error *error) {
    CLEANUP(tracing_clear) struct tracing tracing = {0};
    if (!run_for_count(&tracing, (struct trace_request){subject, .shape = shape}, true, error))
        return false;
    if (tracing.trace->nonlinear.seen) {
        g_autofree char *event = tracing_event(&tracing, &tracing.trace->nonlinear);
        return fail(error, "cannot be recorded: %s", event);
    }
    return steps_to_program(program, &tracing, problem_lengths(&subject->problem, shape),
                            subject->dead != DEAD_FREE, error) &&
           (tracing.trapped || check_against_code(program, subject, shape, error));
}

/* Why the basis would not settle every input; NULL if it would. */
static char *doubt_of_linearity(const struct tracing *tracing) {
    if (tracing->trace->uncountable.seen)
        return tracing_event(tracing, &tracing->trace->uncountable);
    if (tracing_overflowed(tracing))
        return g_strdup("at this size its run is too long to follow");
    if (*tracing->distrust)
        return g_strdup(tracing->distrust);
    if (tracing->trace->nonlinear.seen) {
        g_autofree char *event = tracing_event(tracing, &tracing->trace->nonlinear);
        const bool mixes = tracing->trace->nonlinear_products[ORIGIN_BOTH] > 0;
        return g_strconcat(
            event,
            mixes ? "; with its mixed products it can be right only where products commute" : "",
            NULL);
    }
    if (!tracing->finished)
        return g_strdup("the run that looks for branches on data did not finish");
    if (!tracing->output_is_of_data)
        return g_strdup("no output was seen to depend on the input");
    return guards_doubt(tracing);
}

struct float_probe {
    const struct trace_request *request;
    bool all_floats;
};

static void probe_outputs(gpointer context) {
    struct float_probe *probe = context;
    CLEANUP(samples_clear) struct samples samples = {0};
    bool all =
        run_once(&samples, probe->request->subject, probe->request->shape, &(struct error){{0}});
    for (size_t word = 0; all && word < samples.lengths.out.words; word++)
        all = samples.out[word] == (float)samples.out[word];
    probe->all_floats = all;
}

/* Where traps could not follow the whole run, a step that they saw, or the output, may tell. */
static bool seems_single(const struct tracing *tracing, const struct trace_request *request) {
    const struct trace *trace = tracing->trace;
    if (trace->uncountable.seen && trace->uncountable.watch == WATCH_TO_INTEGER)
        return false;
    for (size_t i = 1; i < MIN(trace->step_count, trace->step_capacity); i++)
        if (trace_steps(trace)[i].single)
            return true;
    struct error ignored;
    struct float_probe *probe = child_shared_new(sizeof *probe, &ignored);
    if (!probe)
        return false;
    probe->request = request;
    const bool single = child_run(probe_outputs, probe, &(int){0}, &ignored) && probe->all_floats;
    child_shared_free(probe, sizeof *probe);
    return single;
}

static void note_type(struct subject_inspection *inspection, const struct tracing *tracing) {
    const struct trace *trace = tracing->trace;
    g_autofree char *place = trace->narrowing.seen && (trace->narrowing.site || !tracing->trapped)
                                 ? tracing_event_place(tracing, &trace->narrowing)
                                 : NULL;
    inspection->epsilon = FLT_EPSILON;
    g_snprintf(inspection->type_note, sizeof inspection->type_note,
               "Data passes through float%s%s, which sets the tolerance%s.", place ? " from " : "",
               place ? place : "",
               trace->double_arithmetic ? ", though it has arithmetic in double" : "");
}

bool traced_inspect(const struct subject *subject, struct shape shape,
                    struct subject_inspection *inspection, struct error *error) {
    /* A traced run cannot follow data that becomes integers. */
    if (subject->problem.modulus)
        return true;
    const bool whole = subject->slow_to_count ? shape_points(shape) <= MOST_POINTS_INSPECTED
                                              : inspection->program != NULL;
    const struct trace_request request = {subject, shape, .inspects = true,
                                          .most_steps = whole ? INSPECTED_STEPS : 0};
    CLEANUP(tracing_clear) struct tracing tracing = {0};
    if (!run(&tracing, &request, error))
        return false;
    const struct trace *trace = tracing.trace;
    const struct site_counts total = tracing_total(&tracing);
    g_autofree char *doubt = doubt_of_linearity(&tracing);
    inspection->watched = true;
    inspection->tests_zero = trace->tested_zero;
    inspection->operations = (double)(total.add + total.mul + trace->precomputed_add +
                                      trace->precomputed_mul + trace->precomputed_calls);
    g_strlcpy(inspection->doubt, doubt ? doubt : "", sizeof inspection->doubt);
    if (trace->overflow.seen) {
        g_autofree char *place = tracing_event_place(&tracing, &trace->overflow);
        g_snprintf(inspection->suspicion, sizeof inspection->suspicion,
                   "An index product at %s overflows a 32-bit int at this size.", place);
    }
    if (trace->single_precision ||
        (tracing.trapped && !tracing.live && seems_single(&tracing, &request)))
        note_type(inspection, &tracing);
    if (inspection->program && tracing.live && !doubt &&
        !steps_to_program(inspection->program, &tracing, problem_lengths(&subject->problem, shape),
                          false, &(struct error){{0}}))
        program_clear(inspection->program);
    return true;
}
