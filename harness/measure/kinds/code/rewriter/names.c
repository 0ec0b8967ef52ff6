/* What a function is called, and whose it is. */
#include "harness/measure/kinds/code/rewriter/rewriter.h"

#include <dlfcn.h>
#include <stdlib.h>

/* Without the result, the parameters, and the arguments of templates. */
static char *shorten(const char *signature) {
    GString *name = g_string_new(NULL);
    int depth = 0;
    for (const char *at = signature; *at; at++) {
        if (depth == 0 && g_str_has_prefix(at, "operator")) {
            const size_t word = strlen("operator"), sign = strspn(at + word, "+-*/=<>![]&|^%~");
            const bool of_template = sign > 1 && at[word + sign - 1] == '<' && at[word] != '<';
            g_string_append_len(name, at, (gssize)(word + sign - of_template));
            break;
        }
        depth += strchr("<([{", *at) != NULL;
        if (depth == 0 && g_str_has_prefix(at, " const"))
            at += strlen(" const") - 1;
        else if (depth == 0 && *at == ' ')
            g_string_truncate(name, 0);
        else if (depth == 0 && (name->len > 0 || *at != ':'))
            g_string_append_c(name, *at);
        depth -= strchr(">)]}", *at) != NULL;
    }
    return g_string_free(name, FALSE);
}

char *plain_name(LLVMValueRef function) {
    size_t length = 0;
    const char *linked = LLVMGetValueName2(function, &length);
    /* Linking tells static functions of one name apart as name.1, name.2. */
    g_autofree char *name = g_strndup(linked, linked[0] == '.' ? length : strcspn(linked, "."));
    /* LLVM brings the C++ library with it. */
    char *(*demangle)(const char *, char *, size_t *, int *) =
        g_str_has_prefix(name, "_Z") ? dlsym(RTLD_DEFAULT, "__cxa_demangle") : NULL;
    char *signature = demangle ? demangle(name, NULL, NULL, NULL) : NULL;
    char *plain = signature ? shorten(signature) : g_steal_pointer(&name);
    free(signature);
    return plain;
}

bool is_standard(LLVMValueRef function) {
    unsigned length = 0;
    const char *file =
        LLVMIsDeclaration(function) ? NULL : LLVMGetDebugLocFilename(function, &length);
    return file && g_strstr_len(file, length, "include/c++/");
}
