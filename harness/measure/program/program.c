#include "harness/measure/program/program.h"

#include <glib.h>
#include <math.h>
#include <string.h>

enum {
    MAX_PROGRAM_NODES = 1 << 24
};

void program_begin(struct program *program, struct problem_lengths lengths) {
    *program = (struct program){lengths, .outputs = g_new0(union word, lengths.out.words)};
    tape_begin(&program->tape, MAX_PROGRAM_NODES);
    program->tape.overflowed |= lengths.in.words + lengths.filter.words > MAX_PROGRAM_NODES;
}

union word *program_record_words(enum tape_op op, size_t count) {
    union word *words = g_new0(union word, count);
    for (size_t k = 0; k < count; k++)
        words[k].node = (uint64_t)tape_record(op, (int64_t)k, 0);
    return words;
}

bool program_end(const struct program *program, struct error *error) {
    return !program->tape.overflowed ||
           fail(error, "too large to record, or to run on all inputs: it takes over %d operations",
                MAX_PROGRAM_NODES);
}

void program_clear(struct program *program) {
    tape_clear(&program->tape);
    g_clear_pointer(&program->outputs, g_free);
}

static void record_execution(struct program *program, struct plan *plan, const union word *in) {
    jmp_buf escape;
    program->tape.escape = &escape;
    if (setjmp(escape) == 0)
        trace_engine.execute(plan, in, program->outputs);
    program->tape.escape = NULL;
}

bool program_of_request(struct program *program, const struct request *request,
                        const struct problem *problem, struct error *error) {
    program_begin(program, problem_lengths(problem, request->shape));
    /* The tape has one writer. */
    struct request serial = *request;
    serial.threads = 1;
    struct plan *plan = program_end(program, error) ? trace_engine.plan(&serial, error) : NULL;
    if (!plan)
        return false;
    g_autofree union word *filter =
        program_record_words(TAPE_FILTER, program->lengths.filter.words);
    if (filter)
        trace_engine.set_filter(plan, filter);
    g_autofree union word *in = program_record_words(TAPE_INPUT, program->lengths.in.words);
    record_execution(program, plan, in);
    trace_engine.destroy(plan);
    return program_end(program, error);
}

int program_operand_count(enum tape_op op) {
    switch (op) {
    case TAPE_ADD:
    case TAPE_SUB:
    case TAPE_MUL:
    case TAPE_MUL_FREE:
    case TAPE_MUL_TAP:
    case TAPE_SUM:
    case TAPE_PRODUCT:
        return 2;
    case TAPE_NEG:
    case TAPE_OPPOSITE:
    case TAPE_INVERSE:
        return 1;
    case TAPE_UNWRITTEN:
    case TAPE_INPUT:
    case TAPE_FILTER:
    case TAPE_ZERO:
    case TAPE_RATIO:
    case TAPE_COS:
    case TAPE_SIN:
    case TAPE_DOUBLE:
        break;
    }
    return 0;
}

int64_t program_record_double(double value) {
    int64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return tape_record(TAPE_DOUBLE, bits, 0);
}

size_t program_first_input(const struct program *program) {
    size_t index = 0;
    while (index < program->tape.count && program->tape.nodes[index].op != TAPE_INPUT)
        index++;
    return index;
}

struct program_cost program_cost(const struct program *program) {
    struct program_cost cost = {0};
    const size_t first_input = program_first_input(program);
    for (size_t index = 0; index < program->tape.count; index++) {
        const enum tape_op op = program->tape.nodes[index].op;
        struct tally *tally = index < first_input ? &cost.filter : &cost.execution;
        tally->add += op == TAPE_ADD || op == TAPE_SUB;
        tally->mul += op == TAPE_MUL || op == TAPE_MUL_TAP;
        cost.products += op == TAPE_MUL_TAP;
    }
    return cost;
}

void program_drop_dead(struct program *program) {
    g_autofree bool *live = g_new0(bool, program->tape.count);
    for (size_t word = 0; word < program->lengths.out.words; word++)
        live[program->outputs[word].node] = true;
    for (size_t index = program->tape.count; index-- > 0;) {
        struct tape_node *node = &program->tape.nodes[index];
        for (int i = 0; live[index] && i < program_operand_count(node->op); i++)
            live[i ? node->b : node->a] = true;
        if (!live[index] && node->op >= TAPE_ADD && node->op <= TAPE_MUL_TAP)
            *node = (struct tape_node){TAPE_ZERO, 0, 0};
    }
}

/* Exact on the axes, so that a zero stays one. */
static long double part_of_root(struct tape_node node) {
    const long double angle = 2 * M_PIl * (long double)(node.a % node.b) / (long double)node.b;
    const long double value = node.op == TAPE_COS ? cosl(angle) : sinl(angle);
    return 4 * (node.a % node.b) % node.b == 0 ? roundl(value) : value;
}

static long double evaluate(struct tape_node node, const long double *values, const double *in,
                            const double *filter) {
    double constant = 0;
    switch (node.op) {
    case TAPE_UNWRITTEN:
        return NAN;
    case TAPE_INPUT:
        return in ? in[node.a] : 0;
    case TAPE_FILTER:
        return filter ? filter[node.a] : 0;
    case TAPE_ZERO:
        break;
    case TAPE_ADD:
    case TAPE_SUM:
        return values[node.a] + values[node.b];
    case TAPE_SUB:
        return values[node.a] - values[node.b];
    case TAPE_NEG:
    case TAPE_OPPOSITE:
        return -values[node.a];
    case TAPE_MUL:
    case TAPE_MUL_FREE:
    case TAPE_MUL_TAP:
    case TAPE_PRODUCT:
        return values[node.a] * values[node.b];
    case TAPE_RATIO:
        return (long double)node.a / (long double)node.b;
    case TAPE_COS:
    case TAPE_SIN:
        return part_of_root(node);
    case TAPE_INVERSE:
        return 1 / values[node.a];
    case TAPE_DOUBLE:
        memcpy(&constant, &node.a, sizeof constant);
        break;
    }
    return constant;
}

long double *program_evaluate(const struct program *program, const double *in,
                              const double *filter) {
    long double *values = g_new0(long double, program->tape.count);
    for (size_t index = 0; index < program->tape.count; index++)
        values[index] = evaluate(program->tape.nodes[index], values, in, filter);
    return values;
}
