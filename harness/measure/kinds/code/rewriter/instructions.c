/* Hooks every instruction but a call that computes with data, tests it or reads its bits. */
#include "harness/measure/kinds/code/rewriter/rewriter.h"

/* A lane of the operand that is added or subtracted, with the sign that it is added with. */
static LLVMValueRef emit_addend(struct rewriter *rewriter, LLVMValueRef operand, unsigned lane) {
    LLVMValueRef instruction = rewriter->instruction,
                 value = emit_double_lane(rewriter, operand, lane);
    const char *name = LLVMIsACallInst(instruction)
                           ? LLVMGetValueName2(LLVMGetCalledValue(instruction), &(size_t){0})
                           : "";
    const bool subtracts = LLVMGetInstructionOpcode(instruction) == LLVMFSub ||
                           (strstr(name, "addsub") ? lane % 2 == 0 : strstr(name, "sub") != NULL);
    return subtracts ? LLVMBuildFNeg(rewriter->builder, value, "") : value;
}

static LLVMValueRef emit_lane_hook(struct rewriter *rewriter, enum arithmetic arithmetic,
                                   LLVMValueRef site, unsigned lane) {
    LLVMValueRef instruction = rewriter->instruction;
    const bool is_single = LLVMGetTypeKind(lane_type(instruction)) == LLVMFloatTypeKind;
    LLVMValueRef single = emit_number(is_single);
    LLVMValueRef left = LLVMGetOperand(instruction, 0), right = LLVMGetOperand(instruction, 1);
    LLVMTypeRef mark = LLVMInt32Type();
    if (arithmetic == ARITHMETIC_PAIRS) {
        /* Each 128 bits hold the sums from the left operand, then those from the right. */
        const unsigned block = is_single ? 4 : 2, place = lane % block;
        LLVMValueRef source = place < block / 2 ? left : right;
        const unsigned first = lane - place + 2 * place % block;
        LLVMValueRef even = emit_double_lane(rewriter, source, first);
        LLVMValueRef odd = emit_addend(rewriter, source, first + 1);
        return EMIT_HOOK(rewriter, "add", mark, site, single, even, odd);
    }
    LLVMValueRef a = emit_double_lane(rewriter, left, lane);
    if (arithmetic == ARITHMETIC_ADD) {
        LLVMValueRef addend = emit_addend(rewriter, right, lane);
        return EMIT_HOOK(rewriter, "add", mark, site, single, a, addend);
    }
    LLVMValueRef b = emit_double_lane(rewriter, right, lane);
    if (arithmetic == ARITHMETIC_MUL)
        return EMIT_HOOK(rewriter, "mul", mark, site, single, a, b);
    if (arithmetic == ARITHMETIC_DIV)
        return EMIT_HOOK(rewriter, "div", mark, site, single, a, b);
    LLVMValueRef c = emit_addend(rewriter, LLVMGetOperand(instruction, 2), lane);
    return EMIT_HOOK(rewriter, "fma", mark, site, single, a, b, c);
}

static bool has_literal_zero(LLVMValueRef instruction) {
    return LLVMIsNull(LLVMGetOperand(instruction, 0)) || LLVMIsNull(LLVMGetOperand(instruction, 1));
}

/* The instruction stays, for precomputation. On data, each lane of its result becomes a mark. */
void hook_arithmetic(struct rewriter *rewriter, enum arithmetic arithmetic) {
    LLVMValueRef instruction = rewriter->instruction;
    LLVMBuilderRef builder = rewriter->builder;
    if (!is_floating(lane_type(instruction))) {
        EMIT_HOOK(rewriter, "opaque", LLVMVoidType(), emit_site(rewriter, "half precision"));
        return;
    }
    const bool by_zero = arithmetic == ARITHMETIC_MUL && has_literal_zero(instruction);
    LLVMValueRef site = emit_charged_site(rewriter, by_zero ? PRODUCT_BY_ZERO : "");
    LLVMValueRef computed = LLVMInstructionClone(instruction);
    LLVMInsertIntoBuilder(builder, computed);
    LLVMValueRef result = computed;
    for (unsigned lane = 0; lane < lane_count(instruction); lane++) {
        LLVMValueRef bits = emit_lane_hook(rewriter, arithmetic, site, lane);
        LLVMValueRef is_data = LLVMBuildICmp(builder, LLVMIntNE, bits, emit_number(0), "");
        LLVMValueRef mark = LLVMBuildFPCast(
            builder, LLVMBuildBitCast(builder, bits, LLVMFloatType(), ""), lane_type(computed), "");
        LLVMValueRef value =
            LLVMBuildSelect(builder, is_data, mark, emit_lane(rewriter, computed, lane), "");
        result = LLVMTypeOf(value) == LLVMTypeOf(result)
                     ? value
                     : LLVMBuildInsertElement(builder, result, value, emit_number(lane), "");
    }
    LLVMReplaceAllUsesWith(instruction, result);
    LLVMInstructionEraseFromParent(instruction);
}

void hook_narrowing(struct rewriter *rewriter, LLVMValueRef value) {
    LLVMValueRef site = emit_site(rewriter, "");
    for (unsigned lane = 0; lane < lane_count(value); lane++)
        EMIT_HOOK(rewriter, "narrow", LLVMVoidType(), site,
                  emit_double_lane(rewriter, value, lane));
}

static bool is_word(LLVMTypeRef type) {
    return type == LLVMInt32Type() || type == LLVMInt64Type();
}

/* False where an integer is plainly an index, which spares most of them the cost of a hook. */
static bool may_hold_data(LLVMValueRef value, unsigned depth) {
    enum {
        MAX_DEPTH = 5
    };
    if (LLVMIsAConstant(value))
        return false;
    if (!LLVMIsAInstruction(value) || depth > MAX_DEPTH)
        return true;
    switch (LLVMGetInstructionOpcode(value)) {
    case LLVMPHI:
    case LLVMSelect:
    case LLVMAnd:
    case LLVMOr:
    case LLVMXor:
        for (unsigned i = 0; i < (unsigned)LLVMGetNumOperands(value); i++)
            if (may_hold_data(LLVMGetOperand(value, i), depth + 1))
                return true;
        return false;
    case LLVMBitCast:
        return true;
    default:
        return !LLVMIsABinaryOperator(value) && !LLVMIsACastInst(value) && !LLVMIsACmpInst(value);
    }
}

static void hook_bits(struct rewriter *rewriter, LLVMValueRef site, enum bit_operation operation,
                      LLVMValueRef a, LLVMValueRef b) {
    for (unsigned lane = 0; lane < lane_count(a); lane++) {
        LLVMValueRef words[] = {emit_lane(rewriter, a, lane), emit_lane(rewriter, b, lane)};
        for (size_t i = 0; i < G_N_ELEMENTS(words); i++)
            words[i] = LLVMBuildZExtOrBitCast(rewriter->builder, words[i], LLVMInt64Type(), "");
        EMIT_HOOK(rewriter, "bits", LLVMVoidType(), site, emit_number(operation), words[0],
                  words[1]);
    }
}

void watch_value(struct rewriter *rewriter, LLVMValueRef site, enum watch watch,
                 LLVMValueRef value) {
    if (is_word(lane_type(value)) && may_hold_data(value, 0))
        hook_bits(rewriter, site, BITS_OTHER, value, value);
    for (unsigned lane = 0; is_floating(lane_type(value)) && lane < lane_count(value); lane++)
        EMIT_HOOK(rewriter, "watch", LLVMVoidType(), site, emit_number(watch),
                  emit_double_lane(rewriter, value, lane));
}

static void watch_operands(struct rewriter *rewriter, enum watch watch, const char *what) {
    LLVMValueRef site = emit_site(rewriter, what);
    for (unsigned i = 0; i < (unsigned)LLVMGetNumOperands(rewriter->instruction); i++)
        watch_value(rewriter, site, watch, LLVMGetOperand(rewriter->instruction, i));
}

static void hook_integers(struct rewriter *rewriter, enum bit_operation operation) {
    LLVMValueRef instruction = rewriter->instruction, a = LLVMGetOperand(instruction, 0);
    const bool binary = LLVMIsABinaryOperator(instruction) || LLVMIsACmpInst(instruction);
    LLVMValueRef b = binary ? LLVMGetOperand(instruction, 1) : a;
    if (is_word(lane_type(a)) && (may_hold_data(a, 0) || may_hold_data(b, 0)))
        hook_bits(rewriter, emit_site(rewriter, ""), operation, a, b);
    if (LLVMGetInstructionOpcode(instruction) == LLVMMul && LLVMTypeOf(a) == LLVMInt32Type())
        EMIT_HOOK(rewriter, "index_product", LLVMVoidType(), emit_site(rewriter, ""), a, b);
}

/* A C99 complex product tests its result for NaN, to recover infinities. No finite input takes
 * that branch, and clang gives the test a name of its own. */
static bool is_complex_product_test(LLVMValueRef comparison) {
    size_t length = 0;
    return LLVMGetFCmpPredicate(comparison) == LLVMRealUNO &&
           g_str_has_prefix(LLVMGetValueName2(comparison, &length), "isnan_cmp");
}

void hook_instruction(struct rewriter *rewriter) {
    LLVMValueRef instruction = rewriter->instruction;
    switch (LLVMGetInstructionOpcode(instruction)) {
    case LLVMFAdd:
    case LLVMFSub:
        hook_arithmetic(rewriter, ARITHMETIC_ADD);
        break;
    case LLVMFMul:
        hook_arithmetic(rewriter, ARITHMETIC_MUL);
        break;
    case LLVMFDiv:
        hook_arithmetic(rewriter, ARITHMETIC_DIV);
        break;
    case LLVMFRem:
        watch_operands(rewriter, WATCH_UNKNOWN, "fmod");
        break;
    case LLVMFCmp:
        if (is_complex_product_test(instruction))
            LLVMReplaceAllUsesWith(instruction, LLVMConstNull(LLVMTypeOf(instruction)));
        else
            watch_operands(rewriter, WATCH_COMPARISON, "");
        break;
    case LLVMFPToSI:
    case LLVMFPToUI:
        watch_operands(rewriter, WATCH_TO_INTEGER, "");
        break;
    case LLVMFPTrunc:
        if (!is_floating(lane_type(instruction)))
            watch_operands(rewriter, WATCH_UNKNOWN, "half precision");
        else if (lane_type(instruction) == LLVMFloatType())
            hook_narrowing(rewriter, LLVMGetOperand(instruction, 0));
        break;
    case LLVMBitCast:
        /* The bits of a long double, which no integer hook could follow. */
        if (LLVMGetTypeKind(LLVMTypeOf(instruction)) == LLVMIntegerTypeKind &&
            !is_word(LLVMTypeOf(instruction)))
            watch_operands(rewriter, WATCH_BITS, "");
        break;
    case LLVMAtomicRMW:
        watch_operands(rewriter, WATCH_UNKNOWN, "an atomic update");
        break;
    case LLVMAnd:
        hook_integers(rewriter, BITS_AND);
        break;
    case LLVMOr:
        hook_integers(rewriter, BITS_OR);
        break;
    case LLVMXor:
        hook_integers(rewriter, BITS_XOR);
        break;
    case LLVMCall:
    case LLVMInvoke:
        hook_call(rewriter);
        break;
    case LLVMCallBr:
        EMIT_HOOK(rewriter, "opaque", LLVMVoidType(), emit_site(rewriter, "a call that may jump"));
        break;
    default:
        if (LLVMIsABinaryOperator(instruction) || LLVMIsAICmpInst(instruction) ||
            LLVMIsACastInst(instruction) || LLVMIsASwitchInst(instruction))
            hook_integers(rewriter, BITS_OTHER);
    }
}
