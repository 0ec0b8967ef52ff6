#include "emulate.h"

#include "../marks.h"
#include "../pricing.h"

#include <sys/mman.h>

enum {
    FLOAT_EXPONENT = 0x7F800000,
    CARRY_FLAG = 1 << 0,
    PARITY_FLAG = 1 << 2,
    ZERO_FLAG = 1 << 6,
    COMPARISON_FLAGS = 0x8D5
};

/* A comparison with a constant beyond these only guards against overflow or underflow. */
#define HUGE_BOUND 1e30
#define TINY_BOUND 1e-30
/* NumPy asks whether a scalar would overflow a half, to choose the type of a product with it. */
#define HALF_BOUND 65000

struct trace *flop_trace;
uint32_t flop_calling_site;

static double *values;        /* that each step has on the inputs that flopcheck chose */
static uint32_t *float_steps; /* a float has no room for a step, so its payload is an index here */
static uint32_t float_count;

bool emulate_begin(struct trace *trace) {
    const size_t value_bytes = trace->step_capacity * sizeof *values;
    uint8_t *memory =
        mmap(NULL, value_bytes + (STEP_MASK + 1) * sizeof *float_steps, PROT_READ | PROT_WRITE,
             MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (memory == MAP_FAILED)
        return false;
    flop_trace = trace;
    values = (double *)memory;
    float_steps = (uint32_t *)(memory + value_bytes);
    float_count = 0;
    for (size_t step = 1; step < trace->step_count; step++)
        values[step] = trace_steps(trace)[step].a;
    return true;
}

/* A lane as an operand of a step: a constant, or the NaN that names a step. */
static double lane_operand(const union vector *vector, unsigned lane, bool single) {
    uint64_t word = single ? 0 : vector->doubles[lane];
    double constant = 0;
    if (single) {
        const uint32_t bits = vector->floats[lane],
                       index = (bits & MAGNITUDE_MASK) - FLOAT_EXPONENT;
        float narrow = 0;
        memcpy(&narrow, &bits, sizeof narrow);
        constant = narrow;
        if (index > 0 && index <= float_count)
            word = mark_of_step(float_steps[index], bits >> 31);
    } else {
        memcpy(&constant, &word, sizeof constant);
    }
    const uint32_t step = step_of_mark(word);
    if (step > 0 && step < flop_trace->step_count)
        return operand_of_mark(word, values[step]);
    /* No other NaN may pass for a step. */
    return isnan(constant) ? NAN : constant;
}

static void set_lane(union vector *vector, unsigned lane, bool single, double operand) {
    const uint32_t step = step_of(operand);
    const bool negative = signbit(step_operand(values, operand));
    const float narrow = (float)operand;
    if (!step && single) {
        memcpy(&vector->floats[lane], &narrow, sizeof narrow);
    } else if (!step) {
        memcpy(&vector->doubles[lane], &operand, sizeof operand);
    } else if (!single) {
        vector->doubles[lane] = mark_of_step(step, negative);
    } else if (float_count < STEP_MASK) {
        float_steps[++float_count] = step;
        vector->floats[lane] = FLOAT_EXPONENT | float_count | (uint32_t)negative << 31;
    } else {
        flop_trace->step_count = flop_trace->step_capacity + 1;
        _exit(0);
    }
}

/* The result as an operand. Work on constants alone leaves no step. */
static double finish(struct trace_step step) {
    const double value = step_evaluate(flop_trace, &step, values);
    if (step.outcome.origin == ORIGIN_CONSTANT)
        return value;
    const uint32_t number = record_step(step);
    values[number] = value;
    return step_value(number);
}

/* `step` has the site and the type. */
static double add(struct trace_step step, double a, double b) {
    const struct outcome outcome = price_sum(step.site, origin_in_run(a), a, origin_in_run(b), b);
    return finish((struct trace_step){STEP_ADD, step.single, step.site, outcome, a, b});
}

static double multiply(struct trace_step step, double a, double b) {
    const struct outcome outcome = price_product(step.site, step.single, a, b);
    return finish((struct trace_step){STEP_MUL, step.single, step.site, outcome, a, b});
}

static double divide(struct trace_step step, double a, double b) {
    const struct outcome outcome = price_quotient(step.site, step.single, a, b);
    return finish((struct trace_step){STEP_DIV, step.single, step.site, outcome, a, b});
}

static double fuse(struct trace_step step, double a, double b, double c) {
    if (!step_of(a) && !step_of(b) && !step_of(c))
        return step.single ? fmaf((float)a, (float)b, (float)c) : fma(a, b, c);
    const double product = multiply(step, a, b);
    if (!step_of(product))
        return add(step, product, c);
    const struct outcome term = trace_steps(flop_trace)[step_of(product)].outcome;
    return finish((struct trace_step){STEP_FUSED_ADD, step.single, step.site,
                                      price_fused_sum(step.site, term, product, c), product, c});
}

static double narrow(struct trace_step step, double a) {
    return finish(
        (struct trace_step){STEP_NARROW, true, step.site, {.origin = origin_in_run(a)}, a, 0});
}

struct lanes {
    uint64_t active;
    union vector sources[X86_MOST_SOURCES];
};

static void read_lanes(struct lanes *lanes, const struct registers *registers,
                       const struct x86_instruction *instruction) {
    lanes->active = (UINT64_C(1) << instruction->lanes) - 1;
    if (instruction->mask)
        lanes->active &= registers_read_mask(registers, instruction->mask);
    for (unsigned i = 0; i < X86_MOST_SOURCES; i++)
        lanes->sources[i] = registers_read(registers, instruction, &instruction->sources[i],
                                           lanes->active, instruction->single ? 4 : 8);
}

bool emulate_meets_data(const struct registers *registers,
                        const struct x86_instruction *instruction) {
    struct lanes lanes;
    read_lanes(&lanes, registers, instruction);
    for (unsigned lane = 0; lane < instruction->lanes; lane++)
        for (unsigned i = 0; lanes.active >> lane & 1 && i < X86_MOST_SOURCES; i++)
            if (step_of(lane_operand(&lanes.sources[i], lane, instruction->single)))
                return true;
    return false;
}

static double compute_lane(const struct x86_instruction *instruction, const struct lanes *lanes,
                           unsigned lane, uint32_t site) {
    const bool single = instruction->single, subtracts = instruction->subtracts >> lane % 2 & 1;
    const struct trace_step step = {.single = single, .site = site};
    const double a = lane_operand(&lanes->sources[0], lane, single),
                 b = lane_operand(&lanes->sources[1], lane, single);
    switch (instruction->operation) {
    case X86_ADD:
        return add(step, a, subtracts ? -b : b);
    case X86_MUL:
        return multiply(step, a, b);
    case X86_DIV:
        return divide(step, a, b);
    case X86_PAIRS: {
        /* Each 128 bits hold the sums from the first source, then those from the second. */
        const unsigned block = single ? 4 : 2, place = lane % block;
        const union vector *source = &lanes->sources[place >= block / 2];
        const unsigned first = lane - place + 2 * place % block;
        const double odd = lane_operand(source, first + 1, single);
        return add(step, lane_operand(source, first, single), subtracts ? -odd : odd);
    }
    case X86_FUSED: {
        const double c = lane_operand(&lanes->sources[2], lane, single);
        return fuse(step, instruction->negates_product ? -a : a, b, subtracts ? -c : c);
    }
    case X86_NARROW:
        return narrow(step, a);
    default:
        return a;
    }
}

/* Libraries ask whether a value is a NaN, is zero, or is about to overflow, and Python whether it is
 * -1, its sign of an error. General inputs all get one answer to those, so they are no branch on
 * data. */
static bool is_harmless(enum x86_question question, double a, double b) {
    if (question == X86_ASKS_NAN || (!step_of(a) && !step_of(b)))
        return true;
    if (step_of(a) && step_of(b))
        return step_of(a) == step_of(b) && !signbit(a) == !signbit(b);
    const double bound = step_of(a) ? b : a;
    if (bound != 0 && bound != -1)
        return fabs(bound) == HALF_BOUND || !(fabs(bound) > TINY_BOUND && fabs(bound) < HUGE_BOUND);
    flop_trace->tested_zero = true;
    return question == X86_ASKS_EQUAL;
}

enum relation {
    GREATER,
    LESS,
    EQUAL,
    UNORDERED
};

static enum relation relate(double a, double b) {
    const double x = step_operand(values, a), y = step_operand(values, b);
    return x > y ? GREATER : x < y ? LESS : x == y ? EQUAL : UNORDERED;
}

/* Bit 2 of a predicate negates it, and bit 3 turns its answer on a NaN. */
static bool satisfies(unsigned predicate, enum relation relation) {
    const bool plain[] = {relation == EQUAL, relation == LESS,
                          relation == LESS || relation == EQUAL, relation == UNORDERED};
    return plain[predicate % 4] ^ (predicate >> 2 & 1) ^ (predicate >> 3 && relation == UNORDERED);
}

/* Sets a bit of *answers for each lane that meets the predicate. */
static bool compare(const struct registers *registers, const struct x86_instruction *instruction,
                    const struct lanes *lanes, uint64_t *answers) {
    static const greg_t flags[] = {[LESS] = CARRY_FLAG,
                                   [EQUAL] = ZERO_FLAG,
                                   [UNORDERED] = CARRY_FLAG | PARITY_FLAG | ZERO_FLAG};
    for (unsigned lane = 0; lane < instruction->lanes; lane++) {
        if (!(lanes->active >> lane & 1))
            continue;
        const double a = lane_operand(&lanes->sources[0], lane, instruction->single),
                     b = lane_operand(&lanes->sources[1], lane, instruction->single);
        if (!is_harmless(instruction->question, a, b))
            return false;
        *answers |= (uint64_t)satisfies(instruction->predicate, relate(a, b)) << lane;
        if (instruction->operation == X86_TEST_FLAGS)
            registers->general[REG_EFL] =
                (registers->general[REG_EFL] & ~(greg_t)COMPARISON_FLAGS) | flags[relate(a, b)];
    }
    return true;
}

static void write_vector(const struct registers *registers,
                         const struct x86_instruction *instruction, const struct lanes *lanes,
                         uint64_t answers, uint32_t site) {
    const enum x86_operation operation = instruction->operation;
    const bool single = operation == X86_NARROW || (instruction->single && operation != X86_WIDEN);
    const size_t width = single ? 4 : 8;
    const union vector old = registers_read(registers, instruction, &instruction->target, 0, 8),
                       upper = registers_read(registers, instruction, &instruction->upper, 0, 8);
    union vector result = instruction->legacy ? old : (union vector){{0}};
    for (size_t half = 0; half < 2; half++)
        result.doubles[half] = instruction->scalar ? upper.doubles[half] : 0;
    for (unsigned lane = 0; lane < instruction->lanes; lane++) {
        uint8_t *to = result.bytes + lane * width;
        const bool active = lanes->active >> lane & 1;
        if (active && operation != X86_TEST_LANES)
            set_lane(&result, lane, single, compute_lane(instruction, lanes, lane, site));
        else if (active || instruction->zeroing)
            memset(to, answers >> lane & 1 ? UINT8_MAX : 0, width);
        else
            memcpy(to, old.bytes + lane * width, width);
    }
    registers_write(registers, instruction->target.number, &result);
}

bool emulate(const struct registers *registers, const struct x86_instruction *instruction,
             uint32_t site, enum watch *watch) {
    const enum x86_operation operation = instruction->operation;
    *watch = operation == X86_UNKNOWN      ? WATCH_INSTRUCTION
             : operation == X86_TO_INTEGER ? WATCH_TO_INTEGER
                                           : WATCH_COMPARISON;
    if (*watch != WATCH_COMPARISON || operation == X86_SELECT)
        return false;
    struct lanes lanes;
    uint64_t answers = 0;
    read_lanes(&lanes, registers, instruction);
    if ((operation == X86_TEST_FLAGS || operation == X86_TEST_LANES) &&
        !compare(registers, instruction, &lanes, &answers))
        return false;
    if (instruction->target.place == X86_MASK)
        registers_write_mask(registers, instruction->target.number, answers);
    else if (operation != X86_TEST_FLAGS)
        write_vector(registers, instruction, &lanes, answers, site);
    registers->general[REG_RIP] += instruction->length;
    return true;
}
