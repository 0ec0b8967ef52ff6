/* The pieces of IR that hooks are made of. */
#include "harness/measure/kinds/code/rewriter/rewriter.h"

static LLVMTypeRef address_type(void) {
    return LLVMPointerType(LLVMInt8Type(), 0);
}

LLVMValueRef emit_number(unsigned value) {
    return LLVMConstInt(LLVMInt32Type(), value, false);
}

static LLVMValueRef private_constant(struct rewriter *rewriter, LLVMValueRef value) {
    LLVMValueRef global = LLVMAddGlobal(rewriter->module, LLVMTypeOf(value), "");
    LLVMSetInitializer(global, value);
    LLVMSetGlobalConstant(global, true);
    LLVMSetLinkage(global, LLVMPrivateLinkage);
    return LLVMConstPointerCast(global, address_type());
}

static LLVMValueRef text_constant(struct rewriter *rewriter, const char *bytes, size_t length) {
    g_autofree char *text = g_strndup(bytes ? bytes : "", length);
    LLVMValueRef constant = g_hash_table_lookup(rewriter->strings, text);
    if (!constant) {
        constant = private_constant(rewriter, LLVMConstString(text, (unsigned)length, false));
        g_hash_table_insert(rewriter->strings, g_steal_pointer(&text), constant);
    }
    return constant;
}

static LLVMValueRef present_function(const struct rewriter *rewriter) {
    return LLVMGetBasicBlockParent(LLVMGetInstructionParent(rewriter->instruction));
}

LLVMValueRef emit_site(struct rewriter *rewriter, const char *what) {
    LLVMValueRef instruction = rewriter->instruction, function = present_function(rewriter);
    g_autofree char *name = plain_name(function);
    unsigned file_length = 0;
    const char *file = LLVMGetDebugLocFilename(instruction, &file_length);
    LLVMValueRef fields[] = {
        text_constant(rewriter, name, strlen(name)), text_constant(rewriter, file, file_length),
        text_constant(rewriter, what, strlen(what)), emit_number(LLVMGetDebugLocLine(instruction)),
        emit_number(is_standard(function))};
    g_ptr_array_add(rewriter->sites, LLVMConstStruct(fields, G_N_ELEMENTS(fields), false));
    return emit_number(rewriter->sites->len - 1);
}

LLVMValueRef emit_charged_site(struct rewriter *rewriter, const char *what) {
    return is_standard(present_function(rewriter))
               ? emit_hook(rewriter, "flop_hook_caller", LLVMInt32Type(), NULL, 0)
               : emit_site(rewriter, what);
}

LLVMValueRef emit_hook(struct rewriter *rewriter, const char *name, LLVMTypeRef result,
                       LLVMValueRef *arguments, unsigned count) {
    g_autofree LLVMTypeRef *parameters = g_new(LLVMTypeRef, count);
    for (unsigned i = 0; i < count; i++)
        parameters[i] = LLVMTypeOf(arguments[i]);
    LLVMTypeRef type = LLVMFunctionType(result, parameters, count, false);
    LLVMValueRef hook = LLVMGetNamedFunction(rewriter->module, name);
    if (!hook) {
        hook = LLVMAddFunction(rewriter->module, name, type);
        LLVMSetVisibility(hook, LLVMHiddenVisibility);
    }
    return LLVMBuildCall2(rewriter->builder, type, hook, arguments, count, "");
}

static bool is_vector(LLVMValueRef value) {
    return LLVMGetTypeKind(LLVMTypeOf(value)) == LLVMVectorTypeKind;
}

unsigned lane_count(LLVMValueRef value) {
    return is_vector(value) ? LLVMGetVectorSize(LLVMTypeOf(value)) : 1;
}

LLVMTypeRef lane_type(LLVMValueRef value) {
    return is_vector(value) ? LLVMGetElementType(LLVMTypeOf(value)) : LLVMTypeOf(value);
}

LLVMValueRef emit_lane(struct rewriter *rewriter, LLVMValueRef value, unsigned lane) {
    if (!is_vector(value))
        return value;
    return LLVMBuildExtractElement(rewriter->builder, value, emit_number(lane), "");
}

LLVMValueRef emit_double_lane(struct rewriter *rewriter, LLVMValueRef value, unsigned lane) {
    return LLVMBuildFPCast(rewriter->builder, emit_lane(rewriter, value, lane), LLVMDoubleType(),
                           "");
}

LLVMValueRef emit_address(struct rewriter *rewriter, LLVMValueRef pointer) {
    return LLVMBuildPointerCast(rewriter->builder, pointer, address_type(), "");
}

bool is_floating(LLVMTypeRef type) {
    const LLVMTypeKind kind = LLVMGetTypeKind(type);
    return kind == LLVMFloatTypeKind || kind == LLVMDoubleTypeKind ||
           kind == LLVMX86_FP80TypeKind || kind == LLVMFP128TypeKind;
}

bool move_past_instruction(struct rewriter *rewriter) {
    LLVMValueRef next = LLVMGetNextInstruction(rewriter->instruction);
    if (LLVMIsAInvokeInst(rewriter->instruction)) {
        LLVMBasicBlockRef after = LLVMGetNormalDest(rewriter->instruction);
        if (LLVMGetNextUse(LLVMGetFirstUse(LLVMBasicBlockAsValue(after))))
            return false;
        for (next = LLVMGetFirstInstruction(after); LLVMIsAPHINode(next);)
            next = LLVMGetNextInstruction(next);
    }
    LLVMPositionBuilderBefore(rewriter->builder, next);
    return true;
}

void emit_program(struct rewriter *rewriter, const GPtrArray *functions) {
    LLVMTypeRef site_fields[] = {address_type(), address_type(), address_type(), LLVMInt32Type(),
                                 LLVMInt32Type()};
    LLVMTypeRef site_type = LLVMStructType(site_fields, G_N_ELEMENTS(site_fields), false);
    g_autofree LLVMValueRef *addresses = g_new(LLVMValueRef, functions->len);
    for (unsigned i = 0; i < functions->len; i++)
        addresses[i] = LLVMConstPointerCast(functions->pdata[i], address_type());
    const GPtrArray *sites = rewriter->sites;
    LLVMValueRef fields[] = {
        private_constant(rewriter,
                         LLVMConstArray(site_type, (LLVMValueRef *)sites->pdata, sites->len)),
        private_constant(rewriter, LLVMConstArray(address_type(), addresses, functions->len)),
        emit_number(sites->len), emit_number(functions->len)};
    LLVMValueRef program = LLVMConstStruct(fields, G_N_ELEMENTS(fields), false);
    LLVMSetInitializer(LLVMAddGlobal(rewriter->module, LLVMTypeOf(program), "flop_trace_program"),
                       program);
}
