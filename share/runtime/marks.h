/* The words that stand for data in code that runs under traps: signalling NaNs, which a copy keeps
 * and arithmetic stops at. The sign is that of the value, so that work on the sign bit goes as it
 * would on numbers. */
#ifndef SHARE_RUNTIME_MARKS_H
#define SHARE_RUNTIME_MARKS_H

#include "trace.h"

#define TRAP_LIBRARY "flopcheck_trap.mex" /* Octave loads it by that name */
#define TRAP_MARK UINT64_C(0x7FF4C0DE00000000)
#define TRAP_SIGN (UINT64_C(1) << 63)

static inline uint64_t mark_of_step(uint32_t step, bool negative) {
    return TRAP_MARK | step | (negative ? TRAP_SIGN : 0);
}

/* 0 for a word that is no mark. */
static inline uint32_t step_of_mark(uint64_t word) {
    return (word & ~TRAP_SIGN) >> 32 == TRAP_MARK >> 32 ? (uint32_t)word : 0;
}

/* As an operand of a step, given the value that its own step had. */
static inline double operand_of_mark(uint64_t word, double value) {
    const double operand = step_value(step_of_mark(word));
    return (word >> 63 != 0) != (__builtin_signbit(value) != 0) ? -operand : operand;
}

static inline double step_operand(const double *values, double operand) {
    const uint32_t step = step_of(operand);
    return !step ? operand : __builtin_signbit(operand) ? -values[step] : values[step];
}

/* One step as the processor does it. Those before it have their values. */
static inline double step_evaluate(const struct trace *trace, const struct trace_step *step,
                                   const double *values) {
    const double a = step_operand(values, step->a), b = step_operand(values, step->b);
    if (step->kind == STEP_FUSED_ADD) {
        const struct trace_step *product = &trace_steps(trace)[step_of(step->a)];
        const double p = step_operand(values, product->a), q = step_operand(values, product->b);
        return step->single ? __builtin_fmaf((float)p, (float)q, (float)b) : __builtin_fma(p, q, b);
    }
    /* A double has over twice the digits of a float, so rounding twice is rounding once. */
    const double value = step->kind == STEP_ADD   ? a + b
                         : step->kind == STEP_MUL ? a * b
                         : step->kind == STEP_DIV ? a / b
                                                  : a;
    return step->single ? (float)value : value;
}

#endif
