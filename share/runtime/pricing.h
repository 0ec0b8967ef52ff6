/* Decides what an operation on data costs, tallies it, and records it as a step. The hooks and the
 * traps both include this, so that one convention means the same in every language. */
#ifndef SHARE_RUNTIME_PRICING_H
#define SHARE_RUNTIME_PRICING_H

#include "trace.h"

#include <float.h>
#include <math.h>
#include <sys/single_threaded.h>
#include <unistd.h>

enum {
    FEW_ULPS = 4,
    ULPS_FOR_EACH_POINT = 16 /* the cosine of an unreduced angle, up to 2 pi N, is that far off */
};

/* Nearer than this to a free value, a constant that is counted is pointed out. */
#define SUSPICIOUS_DISTANCE 1e-4

/* The runtime that includes this defines them. */
__attribute__((visibility("hidden"))) extern struct trace *flop_trace;
__attribute__((visibility("hidden"))) extern uint32_t flop_calling_site;

static inline enum origin origin_in_run(double value) {
    return flop_trace->step_capacity ? trace_steps(flop_trace)[step_of(value)].outcome.origin
                                     : origin_of(value);
}

static inline void tally(uint64_t *counter) {
    if (__libc_single_threaded)
        ++*counter;
    else
        __atomic_fetch_add(counter, 1, __ATOMIC_RELAXED);
}

static inline void record_event(struct trace_event *event, enum watch watch, uint32_t site) {
    if (!event->seen)
        *event = (struct trace_event){true, watch, site, flop_calling_site};
}

static inline void precomputed(uint64_t *counter) {
    if (flop_trace->phase == PHASE_EXECUTE)
        tally(counter);
}

static inline void charge_add(uint32_t site, enum origin origin) {
    tally(origin == ORIGIN_FILTER ? &flop_trace->filter_add : &flop_trace->sites[site].add);
}

static inline void charge_mul(uint32_t site, enum origin origin) {
    tally(origin == ORIGIN_FILTER ? &flop_trace->filter_mul : &flop_trace->sites[site].mul);
}

/* A sum in which a term may be a constant or zero. */
static inline struct outcome price_unlike_sum(uint32_t site, enum origin p, double a, enum origin q,
                                              double b) {
    if (p == ORIGIN_CONSTANT && q == ORIGIN_CONSTANT) {
        precomputed(&flop_trace->precomputed_add);
        return (struct outcome){.origin = ORIGIN_CONSTANT};
    }
    const bool a_is_zero = p == ORIGIN_ZERO || a == 0, b_is_zero = q == ORIGIN_ZERO || b == 0;
    if (a_is_zero && b_is_zero)
        return (struct outcome){.origin = ORIGIN_ZERO};
    enum origin origin = (p | q) & ORIGIN_BOTH;
    if (origin == ORIGIN_CONSTANT)
        origin = ORIGIN_INPUT;
    const bool nonlinear = !a_is_zero && !b_is_zero;
    if (nonlinear)
        record_event(&flop_trace->nonlinear, WATCH_OFFSET, site);
    else if (flop_trace->free_zeros)
        return (struct outcome){.origin = origin};
    charge_add(site, origin);
    return (struct outcome){origin, .counted = true, .nonlinear = nonlinear};
}

static inline struct outcome price_sum(uint32_t site, enum origin p, double a, enum origin q,
                                       double b) {
    if (p != q || p == ORIGIN_CONSTANT || p == ORIGIN_ZERO)
        return price_unlike_sum(site, p, a, q, b);
    charge_add(site, p);
    return (struct outcome){p, .counted = true};
}

enum factor {
    FACTOR_GENERAL,
    FACTOR_FREE,
    FACTOR_ZERO
};

/* The reach shrinks as N grows, so that 1/N is never taken for 0, nor cos(2 pi/N) for 1. */
static inline enum factor classify(uint32_t site, double constant, bool single) {
    struct trace *trace = flop_trace;
    if (!trace->free_units)
        return constant == 0 ? FACTOR_ZERO : FACTOR_GENERAL;
    const double ulp = single ? FLT_EPSILON : DBL_EPSILON, few = FEW_ULPS * ulp;
    const double size = fabs(constant), step = 1 / (2 * trace->points), square = step * step;
    /* A twiddle times 1/N is still above the square of the step. */
    const double reach = fmax(few, fmin(ULPS_FOR_EACH_POINT * trace->points * ulp, square * step));
    const double suspicious = fmin(square, SUSPICIOUS_DISTANCE);
    const bool tiny = size < reach && size < step && (size == 0 || !trace->exact_zeros);
    const double nearest = tiny ? 0 : trace->free_powers_of_two ? exp2(round(log2(size))) : 1;
    const double distance = tiny ? size : fabs(size / nearest - 1);
    if (tiny || (distance <= reach && distance <= square)) {
        if (tiny)
            trace->largest_zero = fmax(trace->largest_zero, size);
        if (distance > few)
            trace->furthest_free = fmax(trace->furthest_free, distance);
        return tiny ? FACTOR_ZERO : FACTOR_FREE;
    }
    if (((size <= suspicious && !trace->exact_zeros) || distance <= suspicious) &&
        trace->phase == PHASE_EXECUTE) {
        if (!trace->nearly_free.seen)
            trace->nearly_free_constant = constant;
        record_event(&trace->nearly_free, WATCH_PRODUCT, site);
        tally(&trace->nearly_free_products);
    }
    return FACTOR_GENERAL;
}

static inline struct outcome price_product(uint32_t site, bool single, double a, double b) {
    const enum origin p = origin_in_run(a), q = origin_in_run(b), origin = p | q;
    if (origin == ORIGIN_CONSTANT) {
        precomputed(&flop_trace->precomputed_mul);
        return (struct outcome){.origin = ORIGIN_CONSTANT};
    }
    const bool by_constant = p == ORIGIN_CONSTANT || q == ORIGIN_CONSTANT;
    if (by_constant && fabs(p == ORIGIN_CONSTANT ? a : b) > flop_trace->largest_constant)
        flop_trace->largest_constant = fabs(p == ORIGIN_CONSTANT ? a : b);
    if (origin & ORIGIN_ZERO)
        return (struct outcome){.origin = ORIGIN_ZERO};
    if (p & q) {
        record_event(&flop_trace->nonlinear,
                     origin == ORIGIN_FILTER ? WATCH_FILTER_PRODUCT : WATCH_PRODUCT, site);
        tally(&flop_trace->nonlinear_products[origin]);
    }
    if (flop_trace->free_zeros && by_constant) {
        const enum factor factor = classify(site, p == ORIGIN_CONSTANT ? a : b, single);
        if (factor != FACTOR_GENERAL)
            return (struct outcome){.origin = factor == FACTOR_ZERO ? ORIGIN_ZERO : origin};
    }
    const bool bilinear = origin == ORIGIN_BOTH && !by_constant;
    if (bilinear)
        tally(&flop_trace->products);
    charge_mul(site, origin);
    return (struct outcome){origin, true, (p & q) != 0, bilinear};
}

static inline bool is_charged_to_transform(struct outcome outcome) {
    return outcome.counted && outcome.origin != ORIGIN_FILTER;
}

static inline struct outcome price_quotient(uint32_t site, bool single, double a, double b) {
    const bool by_data = origin_in_run(b) != ORIGIN_CONSTANT;
    if (by_data)
        record_event(&flop_trace->nonlinear, WATCH_QUOTIENT, site);
    struct outcome quotient = price_product(site, single, a, by_data ? b : 1 / b);
    quotient.nonlinear |= by_data;
    if (is_charged_to_transform(quotient))
        flop_trace->divided = true;
    return quotient;
}

/* The addition of a fused multiply-add, whose product has been priced. */
static inline struct outcome price_fused_sum(uint32_t site, struct outcome term, double product,
                                             double c) {
    const struct outcome total = price_sum(site, term.origin, product, origin_in_run(c), c);
    if (is_charged_to_transform(term) && is_charged_to_transform(total))
        tally(&flop_trace->sites[site].fma);
    return total;
}

static inline void note_precision(bool single) {
    if (single)
        flop_trace->single_precision = true;
    else
        flop_trace->double_arithmetic = true;
}

/* Returns its number. The run ends if there is no room. */
static inline uint32_t record_step(struct trace_step step) {
    const uint64_t number = __atomic_fetch_add(&flop_trace->step_count, 1, __ATOMIC_RELAXED);
    if (number >= flop_trace->step_capacity)
        _exit(0);
    trace_steps(flop_trace)[number] = step;
    return (uint32_t)number;
}

#endif
