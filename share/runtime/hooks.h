/* The calls that the rewriter puts into a user's code. Floating operands arrive as doubles.
 * An arithmetic hook returns the bits of the marked float that is to replace the result, or 0 to
 * keep it. `single` says that the operation is on floats. A subtraction arrives as the addition
 * of the opposite. */
#ifndef SHARE_RUNTIME_HOOKS_H
#define SHARE_RUNTIME_HOOKS_H

#include "trace.h"

#include <stddef.h>

uint32_t flop_hook_add(uint32_t site, uint32_t single, double a, double b);
uint32_t flop_hook_mul(uint32_t site, uint32_t single, double a, double b);
uint32_t flop_hook_div(uint32_t site, uint32_t single, double a, double b);
uint32_t flop_hook_fma(uint32_t site, uint32_t single, double a, double b, double c);

/* The value becomes a float. */
void flop_hook_narrow(uint32_t site, double value);

/* The value must not be data. */
void flop_hook_watch(uint32_t site, uint32_t watch, double value);

/* An integer operation, whose operands may be the bits of data. */
void flop_hook_bits(uint32_t site, uint32_t operation, uint64_t a, uint64_t b);
void flop_hook_compare_bytes(uint32_t site, const void *bytes, size_t length);
void flop_hook_index_product(uint32_t site, int32_t a, int32_t b);

/* A call that may leave the compiled code. `by_value` says that it maps numbers to a number.
 * Returns whether it does leave. */
uint32_t flop_hook_call(uint32_t site, uint32_t by_value, const void *callee);

/* An argument or the result of that call. */
void flop_hook_passed(uint32_t site, uint32_t leaves, double value);

/* The user's code calls what may be the C++ library's, whose operations are charged to this site. */
void flop_hook_enter(uint32_t site);
uint32_t flop_hook_caller(void);

/* Something that cannot be followed was reached, such as assembly code. */
void flop_hook_opaque(uint32_t site);

/* Called by flopcheck. */
void flop_trace_begin(struct trace *record);

#endif
