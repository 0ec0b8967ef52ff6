#include "harness/measure/kinds/trace/steps.h"

#include "harness/measure/program/program.h"

#include <math.h>

static bool is_sum(const struct trace_step *step) {
    return step->kind == STEP_ADD || step->kind == STEP_FUSED_ADD;
}

static bool is_of_transform(const struct trace_step *step) {
    return step->outcome.counted && step->outcome.origin != ORIGIN_FILTER;
}

static void take_out(struct trace *trace, const struct trace_step *step) {
    struct site_counts *site = &trace->sites[step->site];
    if (!is_of_transform(step))
        --*(is_sum(step) ? &trace->filter_add : &trace->filter_mul);
    else
        --*(is_sum(step) ? &site->add : &site->mul);
    trace->products -= step->outcome.bilinear;
    if (step->kind == STEP_MUL && step->outcome.nonlinear)
        trace->nonlinear_products[step->outcome.origin]--;
    site->fma -= step->kind == STEP_FUSED_ADD && is_of_transform(step) &&
                 is_of_transform(&trace_steps(trace)[step_of(step->a)]);
}

/* Vector code computes on whatever its spare lanes hold, so only what is live says what it is. */
static void judge_live_step(struct trace *trace, const struct trace_step *step) {
    trace->single_precision |= step->single;
    trace->double_arithmetic |= !step->single && step->kind != STEP_GIVEN;
    trace->divided |= step->kind == STEP_DIV && is_of_transform(step);
    const enum watch watch = is_sum(step)                            ? WATCH_OFFSET
                             : step->kind == STEP_DIV                ? WATCH_QUOTIENT
                             : step->outcome.origin == ORIGIN_FILTER ? WATCH_FILTER_PRODUCT
                                                                     : WATCH_PRODUCT;
    if (step->outcome.nonlinear)
        trace->nonlinear = (struct trace_event){true, watch, step->site, 0};
    if (step->kind == STEP_NARROW)
        trace->narrowing = (struct trace_event){true, WATCH_UNKNOWN, step->site, 0};
}

void steps_find_dead(struct tracing *tracing, bool are_free) {
    struct trace *trace = tracing->trace;
    bool *live = tracing->live = g_new0(bool, trace->step_count);
    for (size_t word = 0; word < tracing->out_words; word++)
        if (step_of(tracing->out[word]) < trace->step_count)
            live[step_of(tracing->out[word])] = true;
    if (tracing->trapped)
        trace->nonlinear.seen = trace->divided = false;
    for (size_t i = trace->step_count; i-- > 1;) {
        const struct trace_step *step = &trace_steps(trace)[i];
        if (live[i] && step->kind != STEP_GIVEN && step->outcome.origin != ORIGIN_ZERO) {
            live[step_of(step->a) < i ? step_of(step->a) : 0] = true;
            live[step_of(step->b) < i ? step_of(step->b) : 0] = true;
        }
        if (live[i] && tracing->trapped)
            judge_live_step(trace, step);
        if ((live[i] || !are_free) && step->kind == STEP_MUL && is_of_transform(step))
            tracing->products_by_one += fabs(step->a) == 1 || fabs(step->b) == 1;
        if (!live[i] && is_of_transform(step))
            ++*(is_sum(step) ? &tracing->dead.add : &tracing->dead.mul);
        if (!live[i] && step->outcome.counted && are_free)
            take_out(trace, step);
    }
}

struct step_reader {
    const struct tracing *tracing;
    bool with_dead;
    int64_t *nodes; /* of each step; 0, which is unwritten, until it has been read */
};

static enum origin origin_at(const struct step_reader *reader, double value) {
    return trace_steps(reader->tracing->trace)[step_of(value)].outcome.origin;
}

static int64_t data_node(const struct step_reader *reader, double value) {
    if (value == 0)
        return tape_record(TAPE_ZERO, 0, 0);
    const int64_t node =
        step_of(value) < reader->tracing->trace->step_count ? reader->nodes[step_of(value)] : 0;
    return signbit(value) ? tape_record(TAPE_NEG, node, 0) : node;
}

static int64_t record_step(const struct step_reader *reader, const struct trace_step *step) {
    if (step->outcome.origin == ORIGIN_ZERO)
        return tape_record(TAPE_ZERO, 0, 0);
    if (step->kind == STEP_NARROW)
        return data_node(reader, step->a);
    /* The operand that is most truly data comes first. */
    const enum origin p = origin_at(reader, step->a) & ORIGIN_BOTH,
                      q = origin_at(reader, step->b) & ORIGIN_BOTH;
    const bool swap = p == ORIGIN_CONSTANT || (p == ORIGIN_FILTER && (q & ORIGIN_INPUT));
    const double b = swap ? step->a : step->b;
    const int64_t first = data_node(reader, swap ? step->b : step->a);
    if (is_sum(step))
        return step->outcome.counted ? tape_record(TAPE_ADD, first, data_node(reader, b)) : first;
    if (step_of(b))
        return tape_record(TAPE_MUL_TAP, first, data_node(reader, b));
    const int64_t constant = program_record_double(b);
    return tape_record(step->outcome.counted ? TAPE_MUL : TAPE_MUL_FREE, first,
                       step->kind == STEP_DIV ? tape_record(TAPE_INVERSE, constant, 0) : constant);
}

/* The work on the filter, wherever the code does it, or all the rest. */
static void record_steps(const struct step_reader *reader, bool of_filter) {
    const struct trace *trace = reader->tracing->trace;
    int64_t word = 0;
    for (size_t i = 1; i < trace->step_count; i++) {
        const struct trace_step *step = &trace_steps(trace)[i];
        const enum origin origin = step->outcome.origin;
        if (origin == ORIGIN_ZERO ? !of_filter : (origin == ORIGIN_FILTER) != of_filter)
            continue;
        if (step->kind == STEP_GIVEN)
            reader->nodes[i] = tape_record(of_filter ? TAPE_FILTER : TAPE_INPUT, word++, 0);
        else if (reader->with_dead || reader->tracing->live[i])
            reader->nodes[i] = record_step(reader, step);
    }
}

bool steps_to_program(struct program *program, const struct tracing *tracing,
                      struct problem_lengths lengths, bool with_dead, struct error *error) {
    const struct trace *trace = tracing->trace;
    for (size_t i = 1; with_dead && i < trace->step_count; i++)
        if (trace_steps(trace)[i].outcome.nonlinear)
            return fail(error, "cannot be recorded with dead=count: some operations that reach no "
                               "output are not linear");
    g_autofree int64_t *nodes = g_new0(int64_t, trace->step_count);
    const struct step_reader reader = {tracing, with_dead, nodes};
    program_begin(program, lengths);
    program->single = trace->single_precision;
    record_steps(&reader, true);
    record_steps(&reader, false);
    for (size_t word = 0; word < lengths.out.words; word++)
        program->outputs[word].node = (uint64_t)data_node(&reader, tracing->out[word]);
    return program_end(program, error);
}
