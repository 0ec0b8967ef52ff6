/* flopcheck-rewrite PLAIN TRACED CHECKED BITCODE...
 *
 * Joins a user's unoptimised bitcode files, and writes the result three times: as it is, to be run
 * and timed; with hooks, to be counted; and for AddressSanitizer. It is a program of its own so
 * that flopcheck needs no LLVM. */
#include "harness/measure/kinds/code/rewriter/rewriter.h"

#include <llvm-c/Analysis.h>
#include <llvm-c/BitReader.h>
#include <llvm-c/BitWriter.h>
#include <llvm-c/DebugInfo.h>
#include <llvm-c/Linker.h>
#include <llvm-c/Transforms/PassBuilder.h>
#include <stdio.h>
#include <stdlib.h>

static _Noreturn void die(const char *subject, const char *cause) {
    fprintf(stderr, "%s: %s\n", subject, cause);
    exit(EXIT_FAILURE);
}

static GPtrArray *defined_functions(LLVMModuleRef module) {
    GPtrArray *functions = g_ptr_array_new();
    for (LLVMValueRef f = LLVMGetFirstFunction(module); f; f = LLVMGetNextFunction(f))
        if (!LLVMIsDeclaration(f))
            g_ptr_array_add(functions, f);
    return functions;
}

static GPtrArray *all_instructions(LLVMModuleRef module) {
    GPtrArray *instructions = g_ptr_array_new();
    for (LLVMValueRef f = LLVMGetFirstFunction(module); f; f = LLVMGetNextFunction(f))
        for (LLVMBasicBlockRef b = LLVMGetFirstBasicBlock(f); b; b = LLVMGetNextBasicBlock(b))
            for (LLVMValueRef i = LLVMGetFirstInstruction(b); i; i = LLVMGetNextInstruction(i))
                g_ptr_array_add(instructions, i);
    return instructions;
}

static LLVMModuleRef read_module(const char *path) {
    LLVMMemoryBufferRef buffer = NULL;
    LLVMModuleRef module = NULL;
    char *cause = NULL;
    if (LLVMCreateMemoryBufferWithContentsOfFile(path, &buffer, &cause))
        die(path, cause);
    if (LLVMParseBitcode2(buffer, &module))
        die(path, "is no bitcode that this LLVM can read");
    LLVMDisposeMemoryBuffer(buffer);
    /* A C99 inline function need have no other definition, so this one is kept. */
    g_autoptr(GPtrArray) functions = defined_functions(module);
    for (unsigned i = 0; i < functions->len; i++)
        if (LLVMGetLinkage(functions->pdata[i]) == LLVMAvailableExternallyLinkage)
            LLVMSetLinkage(functions->pdata[i], LLVMInternalLinkage);
    return module;
}

static void write_module(LLVMModuleRef module, const char *path) {
    char *cause = NULL;
    if (LLVMVerifyModule(module, LLVMReturnStatusAction, &cause))
        die(path, cause);
    LLVMDisposeMessage(cause);
    if (LLVMWriteBitcodeToFile(module, path) != 0)
        die(path, "cannot write");
}

static void for_each_instruction(LLVMModuleRef module, LLVMBuilderRef builder,
                                 void (*change)(LLVMBuilderRef, LLVMValueRef)) {
    g_autoptr(GPtrArray) instructions = all_instructions(module);
    for (unsigned i = 0; i < instructions->len; i++)
        change(builder, instructions->pdata[i]);
}

/* An optimiser may widen an int product that overflows, and hide a fault that another compiler
 * would show. So such products wrap. */
static void wrap_index_product(LLVMBuilderRef builder, LLVMValueRef product) {
    if (LLVMGetInstructionOpcode(product) != LLVMMul || LLVMTypeOf(product) != LLVMInt32Type())
        return;
    LLVMPositionBuilderBefore(builder, product);
    LLVMReplaceAllUsesWith(
        product, LLVMBuildMul(builder, LLVMGetOperand(product, 0), LLVMGetOperand(product, 1), ""));
    LLVMInstructionEraseFromParent(product);
}

static void run_passes(LLVMModuleRef module, const char *passes) {
    LLVMPassBuilderOptionsRef options = LLVMCreatePassBuilderOptions();
    LLVMErrorRef failure = LLVMRunPasses(module, passes, NULL, options);
    if (failure)
        die("LLVM", LLVMGetErrorMessage(failure));
    LLVMDisposePassBuilderOptions(options);
}

/* Inlines the wrappers of <immintrin.h>, which have no lines of their own, and keeps variables in
 * registers. The user's functions are not inlined, since that would simplify their arithmetic. */
static void prepare(LLVMModuleRef module) {
    const unsigned always = LLVMGetEnumAttributeKindForName("alwaysinline", strlen("alwaysinline"));
    g_autoptr(GPtrArray) functions = defined_functions(module);
    for (unsigned i = 0; i < functions->len; i++)
        if (LLVMGetSubprogram(functions->pdata[i]))
            LLVMRemoveEnumAttributeAtIndex(functions->pdata[i],
                                           (LLVMAttributeIndex)LLVMAttributeFunctionIndex, always);
    run_passes(module, "always-inline,function(mem2reg)");
}

static void add_hooks(LLVMModuleRef module, LLVMBuilderRef builder) {
    g_autoptr(GHashTable) strings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) sites = g_ptr_array_new();
    g_autoptr(GPtrArray) functions = defined_functions(module);
    g_autoptr(GPtrArray) instructions = all_instructions(module);
    struct rewriter rewriter = {module, builder, strings, sites, NULL};
    for (unsigned i = 0; i < instructions->len; i++) {
        rewriter.instruction = instructions->pdata[i];
        LLVMPositionBuilderBefore(builder, rewriter.instruction);
        hook_instruction(&rewriter);
    }
    emit_program(&rewriter, functions);
    LLVMStripModuleDebugInfo(module);
}

static void write_checked(LLVMModuleRef original, const char *path) {
    LLVMModuleRef module = LLVMCloneModule(original);
    LLVMBuilderRef builder = LLVMCreateBuilder();
    for_each_instruction(module, builder, fill_new_variable);
    prepare(module);
    g_autoptr(GPtrArray) functions = defined_functions(module);
    for (unsigned i = 0; i < functions->len; i++)
        ask_for_sanitizer(functions->pdata[i]);
    write_module(module, path);
    LLVMDisposeBuilder(builder);
    LLVMDisposeModule(module);
}

int main(int argc, char **argv) {
    if (argc < 5)
        die("usage", "flopcheck-rewrite PLAIN TRACED CHECKED BITCODE...");
    LLVMModuleRef module = read_module(argv[4]);
    for (int i = 5; i < argc; i++)
        if (LLVMLinkModules2(module, read_module(argv[i])))
            die(argv[i], "cannot be joined with the other sources");
    LLVMBuilderRef builder = LLVMCreateBuilder();
    for_each_instruction(module, builder, wrap_index_product);
    write_module(module, argv[1]);
    write_checked(module, argv[3]);
    prepare(module);
    for_each_instruction(module, builder, expand_real_division);
    add_hooks(module, builder);
    /* Small structs go to registers only now, since that makes integer code of their copies. */
    run_passes(module, "function(sroa)");
    write_module(module, argv[2]);
    LLVMDisposeBuilder(builder);
    LLVMDisposeModule(module);
    return EXIT_SUCCESS;
}
