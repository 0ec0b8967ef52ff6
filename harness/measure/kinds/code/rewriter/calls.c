/* Hooks calls: intrinsics, assembly, and functions that were not compiled with the sources. */
#include "harness/measure/kinds/code/rewriter/rewriter.h"

static bool matches(const char *name, const char *const *patterns) {
    for (; *patterns; patterns++)
        if (g_pattern_match_simple(*patterns, name))
            return true;
    return false;
}
#define MATCHES(name, ...) matches(name, (const char *const[]){__VA_ARGS__, NULL})

static bool hook_known_arithmetic(struct rewriter *rewriter, const char *name) {
    if (!is_floating(lane_type(rewriter->instruction)) || LLVMIsAInvokeInst(rewriter->instruction))
        return false;
    if (MATCHES(name, "fma", "fmaf", "fmal", "llvm.fma.*", "llvm.fmuladd.*",
                "llvm.x86.*.vfmaddsub.p*", "llvm.x86.avx512.vfmadd.*",
                "llvm.experimental.constrained.fma.*", "llvm.experimental.constrained.fmuladd.*"))
        hook_arithmetic(rewriter, ARITHMETIC_FMA);
    else if (MATCHES(name, "llvm.x86.*.addsub.p*", "llvm.x86.avx512.add.p*",
                     "llvm.x86.avx512.sub.p*", "llvm.experimental.constrained.fadd.*",
                     "llvm.experimental.constrained.fsub.*"))
        hook_arithmetic(rewriter, ARITHMETIC_ADD);
    else if (MATCHES(name, "llvm.x86.avx512.mul.p*", "llvm.experimental.constrained.fmul.*"))
        hook_arithmetic(rewriter, ARITHMETIC_MUL);
    else if (MATCHES(name, "llvm.x86.avx512.div.p*", "llvm.experimental.constrained.fdiv.*"))
        hook_arithmetic(rewriter, ARITHMETIC_DIV);
    else if (MATCHES(name, "llvm.x86.*.hadd.p*", "llvm.x86.*.hsub.p*"))
        hook_arithmetic(rewriter, ARITHMETIC_PAIRS);
    else
        return false;
    return true;
}

static void hook_intrinsic(struct rewriter *rewriter, const char *name) {
    LLVMValueRef call = rewriter->instruction;
    if (MATCHES(name, "llvm.dbg.*", "llvm.lifetime.*", "llvm.mem*", "llvm.masked.*",
                "llvm.x86.*.vperm*", "llvm.x86.*.perm*", "llvm.x86.*.maskload.*",
                "llvm.x86.*.maskstore.*", "llvm.x86.*gather*", "llvm.x86.*scatter*",
                "llvm.x86.avx512.mask.expand.*", "llvm.x86.avx512.mask.compress.*",
                "llvm.x86.sse2.cvtss2sd", "llvm.x86.avx512.mask.cvtps2pd.*",
                "llvm.experimental.constrained.fpext.*"))
        return; /* it only moves values */
    if (MATCHES(name, "llvm.x86.*.cvtpd2ps*", "llvm.x86.avx.cvt.pd2.ps*", "llvm.x86.sse2.cvtsd2ss",
                "llvm.experimental.constrained.fptrunc.f32.*")) {
        move_past_instruction(rewriter);
        hook_narrowing(rewriter, call);
        return;
    }
    LLVMValueRef site = emit_site(rewriter, name + strlen("llvm."));
    if (MATCHES(name, "llvm.x86.*.blendv*")) {
        watch_value(rewriter, site, WATCH_COMPARISON, LLVMGetOperand(call, 2));
        return;
    }
    for (unsigned i = 0; i < LLVMGetNumArgOperands(call); i++)
        watch_value(rewriter, site, WATCH_UNKNOWN, LLVMGetOperand(call, i));
}

static void hook_assembly(struct rewriter *rewriter, LLVMValueRef assembly) {
    char *text = LLVMPrintValueToString(assembly);
    const char *code = strchr(text, '"');
    /* A barrier, or a question to the processor. */
    if (!code || !MATCHES(code, "\"\",*", "*cpuid*", "\"xgetbv\",*", "\"rdtsc\",*", "\"pause\",*"))
        EMIT_HOOK(rewriter, "opaque", LLVMVoidType(), emit_site(rewriter, "inline assembly"));
    LLVMDisposeMessage(text);
}

static bool holds_floating(LLVMTypeRef type) {
    switch (LLVMGetTypeKind(type)) {
    case LLVMStructTypeKind:
        for (unsigned i = 0; i < LLVMCountStructElementTypes(type); i++)
            if (holds_floating(LLVMStructGetTypeAtIndex(type, i)))
                return true;
        return false;
    case LLVMVectorTypeKind:
        return is_floating(LLVMGetElementType(type));
    default:
        return is_floating(type);
    }
}

/* Whether it maps numbers to a number, as cos does, and so sees no more than it is passed. */
static bool is_by_value(LLVMValueRef call, const char *name) {
    if (MATCHES(name, "sincos", "sincosf", "sincosl", "cexpl"))
        return true;
    for (unsigned i = 0; i < LLVMGetNumArgOperands(call); i++)
        if (LLVMGetTypeKind(LLVMTypeOf(LLVMGetOperand(call, i))) == LLVMPointerTypeKind)
            return false;
    return LLVMGetNumArgOperands(call) > 0 && holds_floating(LLVMTypeOf(call));
}

static void hook_passed(struct rewriter *rewriter, LLVMValueRef site, LLVMValueRef leaves,
                        LLVMValueRef value) {
    LLVMTypeRef type = LLVMTypeOf(value);
    if (LLVMGetTypeKind(type) == LLVMStructTypeKind)
        for (unsigned i = 0; i < LLVMCountStructElementTypes(type); i++)
            hook_passed(rewriter, site, leaves,
                        LLVMBuildExtractValue(rewriter->builder, value, i, ""));
    for (unsigned lane = 0; is_floating(lane_type(value)) && lane < lane_count(value); lane++)
        EMIT_HOOK(rewriter, "passed", LLVMVoidType(), site, leaves,
                  emit_double_lane(rewriter, value, lane));
}

static void hook_outside_call(struct rewriter *rewriter, const char *name) {
    LLVMValueRef call = rewriter->instruction;
    if (MATCHES(name, "printf", "fprintf"))
        return;
    const char *what = MATCHES(name, "__div?c3") ? "a complex division" : name;
    LLVMValueRef site = emit_site(rewriter, what);
    if (MATCHES(name, "memcmp", "bcmp") && LLVMGetNumArgOperands(call) == 3)
        for (unsigned i = 0; i < 2; i++)
            EMIT_HOOK(rewriter, "compare_bytes", LLVMVoidType(), site,
                      emit_address(rewriter, LLVMGetOperand(call, i)), LLVMGetOperand(call, 2));
    LLVMValueRef leaves =
        EMIT_HOOK(rewriter, "call", LLVMInt32Type(), site, emit_number(is_by_value(call, name)),
                  emit_address(rewriter, LLVMGetCalledValue(call)));
    for (unsigned i = 0; i < LLVMGetNumArgOperands(call); i++)
        hook_passed(rewriter, site, leaves, LLVMGetOperand(call, i));
    if (!holds_floating(LLVMTypeOf(call)))
        return;
    if (move_past_instruction(rewriter))
        hook_passed(rewriter, site, leaves, call);
    else
        EMIT_HOOK(rewriter, "opaque", LLVMVoidType(), site);
}

void hook_call(struct rewriter *rewriter) {
    LLVMValueRef callee = LLVMGetCalledValue(rewriter->instruction);
    while (LLVMIsAConstantExpr(callee) && LLVMGetConstOpcode(callee) == LLVMBitCast)
        callee = LLVMGetOperand(callee, 0);
    LLVMValueRef caller = LLVMGetBasicBlockParent(LLVMGetInstructionParent(rewriter->instruction));
    if (LLVMIsAFunction(callee) && is_standard(callee) && !is_standard(caller))
        EMIT_HOOK(rewriter, "enter", LLVMVoidType(), emit_site(rewriter, ""));
    if (LLVMIsAInlineAsm(callee)) {
        hook_assembly(rewriter, callee);
    } else if (!LLVMIsAFunction(callee)) {
        hook_outside_call(rewriter, "a function called through a pointer");
    } else if (LLVMIsDeclaration(callee)) {
        size_t length = 0;
        const char *name = LLVMGetValueName2(callee, &length);
        if (hook_known_arithmetic(rewriter, name))
            return;
        if (g_str_has_prefix(name, "llvm."))
            hook_intrinsic(rewriter, name);
        else {
            g_autofree char *plain = plain_name(callee);
            hook_outside_call(rewriter, plain);
        }
    }
}

void expand_real_division(LLVMBuilderRef builder, LLVMValueRef instruction) {
    size_t length = 0;
    if (!LLVMIsACallInst(instruction) || LLVMGetNumArgOperands(instruction) != 4 ||
        !MATCHES(LLVMGetValueName2(LLVMGetCalledValue(instruction), &length), "__div?c3") ||
        !LLVMIsNull(LLVMGetOperand(instruction, 3)))
        return;
    LLVMPositionBuilderBefore(builder, instruction);
    LLVMValueRef result = LLVMGetUndef(LLVMTypeOf(instruction));
    for (unsigned part = 0; part < 2; part++) {
        LLVMValueRef quotient = LLVMBuildFDiv(builder, LLVMGetOperand(instruction, part),
                                              LLVMGetOperand(instruction, 2), "");
        result = lane_count(instruction) == 2
                     ? LLVMBuildInsertElement(builder, result, quotient, emit_number(part), "")
                     : LLVMBuildInsertValue(builder, result, quotient, part, "");
    }
    LLVMReplaceAllUsesWith(instruction, result);
    LLVMInstructionEraseFromParent(instruction);
}
