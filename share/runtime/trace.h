/* What the rewriter, the two runtimes and flopcheck agree on.
 *
 * Inputs are fed as NaNs with a mark in the payload, so the mark follows the data through any copy.
 * An operation with a marked operand is on data; one without is precomputation. */
#ifndef SHARE_RUNTIME_TRACE_H
#define SHARE_RUNTIME_TRACE_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* What a value depends on. A product's origin is the union of its factors'. */
enum origin {
    ORIGIN_CONSTANT = 0,
    ORIGIN_INPUT = 1,
    ORIGIN_FILTER = 2,
    ORIGIN_BOTH = 3,
    ORIGIN_ZERO = 4 /* data times zero, where that is free */
};

/* The mark fits a float's payload, so it survives conversions between the floating types. These
 * are a marked float, and the high word of a marked double. */
enum {
    FLOAT_MARK = 0x7FEB5A85,
    FLOAT_ORIGIN_SHIFT = 3,
    DOUBLE_MARK = 0x7FFD6B50,
    ORIGIN_MASK = 7,
    MAGNITUDE_MASK = 0x7FFFFFFF
};

static inline uint32_t float_mark(enum origin origin) {
    return FLOAT_MARK | (uint32_t)origin << FLOAT_ORIGIN_SHIFT;
}

static inline double marked_double(enum origin origin) {
    const uint32_t bits = float_mark(origin);
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static inline enum origin origin_of(double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    const uint32_t rest = ((uint32_t)(bits >> 32) & MAGNITUDE_MASK) ^ DOUBLE_MARK;
    return rest <= ORIGIN_MASK ? (enum origin)rest : ORIGIN_CONSTANT;
}

/* A run that records feeds other NaNs. The payload is the number of the step that made the value,
 * from 1, and the sign is flipped by each negation on the way. */
enum {
    QUIET_NAN = 0x7FC00000,
    FLOAT_STEP_BITS = 22, /* all the payload that a float has */
    STEP_MASK = (1 << FLOAT_STEP_BITS) - 1,
    DOUBLE_STEP_SHIFT = 29,
    HIGH_STEP_MASK = 0x3FF
};

/* The low bits of the number lie where a float keeps them, and the rest at the end. */
static inline double step_value(uint32_t step) {
    const uint64_t bits = UINT64_C(0x7FF8000000000000) |
                          (uint64_t)(step & STEP_MASK) << DOUBLE_STEP_SHIFT |
                          step >> FLOAT_STEP_BITS;
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* 0 for a constant. */
static inline uint32_t step_of(double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    const uint32_t low = (uint32_t)(bits >> DOUBLE_STEP_SHIFT) & STEP_MASK;
    return __builtin_isnan(value) ? low | ((uint32_t)bits & HIGH_STEP_MASK) << FLOAT_STEP_BITS : 0;
}

enum step_kind {
    STEP_GIVEN, /* a word of the filter or the input */
    STEP_ADD,
    STEP_MUL,
    STEP_DIV,
    STEP_FUSED_ADD, /* a is the product of the step before, unrounded */
    STEP_NARROW     /* a becomes a float */
};

/* What the convention makes of one operation. */
struct outcome {
    enum origin origin;
    bool counted, nonlinear;
    bool bilinear; /* a product of data with the filter */
};

struct trace_step {
    enum step_kind kind : 8;
    bool single; /* it is done in float */
    uint32_t site;
    struct outcome outcome;
    double a, b;
};

/* Why a place in the code is watched, other than for its arithmetic. */
enum watch {
    WATCH_COMPARISON,
    WATCH_TO_INTEGER,
    WATCH_BITS,
    WATCH_UNKNOWN,        /* an operation that is no sum or product, such as sqrt */
    WATCH_FOREIGN,        /* code that was not compiled from the sources */
    WATCH_PRODUCT,        /* of data and data */
    WATCH_FILTER_PRODUCT, /* of the filter and the filter */
    WATCH_QUOTIENT,
    WATCH_OFFSET,      /* a sum of data and a constant, or of unlike terms */
    WATCH_INSTRUCTION, /* one that is not understood */
    WATCH_THREAD       /* work on data in a second one */
};

enum bit_operation {
    BITS_AND,
    BITS_OR,
    BITS_XOR,
    BITS_OTHER
};

#define PRODUCT_BY_ZERO "a literal zero"

/* One for each instruction that the rewriter hooked. */
struct trace_site {
    const char *function, *file;
    const char *what; /* the callee or the operation; may be empty */
    uint32_t line;
    uint32_t standard; /* it lies in the C++ library's headers */
};

/* The rewritten module defines this, as flop_trace_program. */
struct trace_program {
    const struct trace_site *sites;
    const void *const *functions; /* all that were compiled */
    uint32_t site_count, function_count;
};

struct trace_event {
    bool seen;
    enum watch watch;
    uint32_t site;
    uint32_t caller; /* the last site of the user's that called the C++ library */
};

struct site_counts {
    uint64_t add, mul, fma;
};

enum trace_phase {
    PHASE_PLAN,
    PHASE_FILTER,
    PHASE_EXECUTE,
    PHASE_OVER /* what follows runs at full speed */
};

/* Where an instruction that trapped lies: in a script, or at an offset in a binary. */
struct trace_place {
    char function[128], file[512];
    uint32_t line;
    uint64_t offset;
    bool guards; /* data was tested here for zero or for overflow */
};

enum {
    MOST_PLACES = 1 << 16,
    MOST_TRAPPED_STEPS = 1 << 25
};

/* One run. It lies in shared memory, so that it outlasts a crash. After its sites come the steps
 * and the places. */
struct trace {
    /* Set by flopcheck. */
    enum trace_phase phase;
    bool free_zeros, free_units, free_powers_of_two;
    bool exact_zeros; /* no other constant counts as 0 */
    bool stop_if_uncountable;
    bool by_line; /* a script is asked for its line at every trap */
    double points;
    uint32_t site_capacity;
    uint64_t step_capacity; /* 0 unless it records */
    uint64_t step_count;    /* may pass the capacity */

    /* Of a run under traps. */
    bool armed, tested_zero;
    uint32_t place_count;
    char instruction[32]; /* the one that made it uncountable */

    struct trace_event uncountable; /* the first thing that makes a count impossible */
    struct trace_event nonlinear;   /* the first that can be counted, but is not linear */
    struct trace_event overflow;    /* the first product of 32-bit integers that does not fit */
    struct trace_event narrowing;   /* the first conversion of data to float */
    struct trace_event
        nearly_free; /* the first counted product by a constant that is all but free */
    double nearly_free_constant;
    uint64_t nearly_free_products;
    double furthest_free; /* of a constant from the value that it counts as, if beyond 4 ulps */
    double largest_constant, largest_zero; /* that data is multiplied by; and that counts as 0 */
    bool double_arithmetic;
    bool single_precision; /* data passed through a float */
    bool divided;
    uint64_t filter_add, filter_mul;
    uint64_t products;                            /* of data with the filter */
    uint64_t nonlinear_products[ORIGIN_BOTH + 1]; /* by the origin of the result */
    uint64_t precomputed_add, precomputed_mul, precomputed_calls;
    struct site_counts sites[];
};

static inline struct trace_step *trace_steps(const struct trace *trace) {
    return (struct trace_step *)(trace->sites + trace->site_capacity);
}

static inline struct trace_place *trace_places(const struct trace *trace) {
    return (struct trace_place *)(trace_steps(trace) + trace->step_capacity);
}

#endif
