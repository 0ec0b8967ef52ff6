/* Puts the calls of share/runtime/hooks.h into an LLVM module. */
#ifndef HARNESS_MEASURE_KINDS_CODE_REWRITER_REWRITER_H
#define HARNESS_MEASURE_KINDS_CODE_REWRITER_REWRITER_H

#include "share/runtime/trace.h"

#include <glib.h>
#include <llvm-c/Core.h>

struct rewriter {
    LLVMModuleRef module;
    LLVMBuilderRef builder;
    GHashTable *strings;      /* text to its constant */
    GPtrArray *sites;         /* constants of struct trace_site */
    LLVMValueRef instruction; /* the one being hooked */
};

/* emit.c: building blocks. Each builds at the builder's position. */

LLVMValueRef emit_number(unsigned value);

/* The index of a new site for the present instruction. */
LLVMValueRef emit_site(struct rewriter *rewriter, const char *what);

/* The site that an operation is charged to: in the C++ library, that of the user's call. */
LLVMValueRef emit_charged_site(struct rewriter *rewriter, const char *what);

LLVMValueRef emit_hook(struct rewriter *rewriter, const char *name, LLVMTypeRef result,
                       LLVMValueRef *arguments, unsigned count);
#define EMIT_HOOK(rewriter, name, result, ...)                                                     \
    emit_hook(rewriter, "flop_hook_" name, result, (LLVMValueRef[]){__VA_ARGS__},                  \
              G_N_ELEMENTS(((LLVMValueRef[]){__VA_ARGS__})))

/* A scalar has one lane. */
unsigned lane_count(LLVMValueRef value);
LLVMTypeRef lane_type(LLVMValueRef value);
LLVMValueRef emit_lane(struct rewriter *rewriter, LLVMValueRef value, unsigned lane);
LLVMValueRef emit_double_lane(struct rewriter *rewriter, LLVMValueRef value, unsigned lane);
LLVMValueRef emit_address(struct rewriter *rewriter, LLVMValueRef pointer);

/* Float or wider: a type that can hold a mark. */
bool is_floating(LLVMTypeRef type);

/* False for a call that may throw, if other paths meet it where it returns. */
bool move_past_instruction(struct rewriter *rewriter);

/* Defines flop_trace_program. */
void emit_program(struct rewriter *rewriter, const GPtrArray *functions);

/* names.c */

/* "fft::stage", as the user would say it. The caller frees it. */
char *plain_name(LLVMValueRef function);

/* Whether the function is written in the headers of the C++ library. */
bool is_standard(LLVMValueRef function);

/* instructions.c */

enum arithmetic {
    ARITHMETIC_ADD,
    ARITHMETIC_MUL,
    ARITHMETIC_DIV,
    ARITHMETIC_FMA,
    ARITHMETIC_PAIRS /* sums of neighbouring lanes, as haddps makes */
};

void hook_arithmetic(struct rewriter *rewriter, enum arithmetic arithmetic);
void hook_narrowing(struct rewriter *rewriter, LLVMValueRef value);

/* Makes the run uncountable if any part of the value is data. */
void watch_value(struct rewriter *rewriter, LLVMValueRef site, enum watch watch,
                 LLVMValueRef value);

void hook_instruction(struct rewriter *rewriter);

/* calls.c */

void hook_call(struct rewriter *rewriter);

/* Makes two real divisions of a complex one by a real number, which clang leaves to a library. */
void expand_real_division(LLVMBuilderRef builder, LLVMValueRef instruction);

/* sanitize.c */

void ask_for_sanitizer(LLVMValueRef function);

/* If a variable with floating parts begins its life here, sets all its bits, which makes NaNs. */
void fill_new_variable(LLVMBuilderRef builder, LLVMValueRef instruction);

#endif
