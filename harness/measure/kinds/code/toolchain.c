/* A user's C and C++ pass through clang's front end once. The rewriter joins them, and the
 * libraries that are verified, counted and sanitized all come from that one module. */
#include "harness/measure/kinds/code/toolchain.h"

#include "harness/base/files.h"
#include "harness/base/process.h"
#include "harness/measure/kinds/code/clang.h"
#include "harness/measure/kinds/code/fortran.h"
#include "harness/measure/kinds/code/language.h"
#include "harness/measure/kinds/code/tool.h"

#define HOOKS_OBJECT "flopcheck-hooks.o"
#define OWN_FLAGS "-O2", "-fPIC", "-ffp-contract=off"

static const char *compiler(const struct build_recipe *recipe) {
    return recipe->product == PRODUCT_PEER ? "gcc" : clang_program();
}

static char *find_helper(const char *name, struct error *error) {
    char *path = files_helper_path(name);
    if (!path)
        error_set(error, "this flopcheck was built without LLVM, which C files need; install the "
                         "Debian packages clang and llvm-dev, and run make again");
    return path;
}

static bool has_bitcode(const struct build_recipe *recipe) {
    return language_is_used(recipe->sources, LANGUAGE_C) ||
           language_is_used(recipe->sources, LANGUAGE_CPP);
}

/* Whether every build of the recipe has this one of its files. */
static bool is_always_made(const struct build_recipe *recipe, const char *name) {
    const bool fortran = language_is_used(recipe->sources, LANGUAGE_FORTRAN);
    if (g_str_equal(name, BARE_LIBRARY))
        return fortran || *recipe->libs;
    return g_str_equal(name, TRACED_LIBRARY) ? !fortran : !g_str_equal(name, CHECKED_LIBRARY);
}

/* At -O0 clang drops C99 inline functions. */
static const char *flag_as_used(const char *flag) {
    return g_str_equal(flag, "-O0") ? "-O1" : flag;
}

static GStrvBuilder *command_for(const struct build_recipe *recipe, enum language language) {
    GStrvBuilder *builder = g_strv_builder_new();
    g_autofree char *headers = files_data_path("include");
    ADD(builder, compiler(recipe), OWN_FLAGS, "-w", "-I", headers);
    /* Older FFTs say `register`. */
    if (language == LANGUAGE_CPP)
        ADD(builder, "-std=gnu++17", "-Wno-register");
    for (const char *const *flag = recipe->cflags; *flag; flag++)
        if (language_takes_flag(language, *flag))
            g_strv_builder_add(builder, flag_as_used(*flag));
    return builder;
}

struct subject_build toolchain_describe(const struct build_recipe *recipe) {
    const bool fortran = language_is_used(recipe->sources, LANGUAGE_FORTRAN);
    g_autofree char *own = g_strjoin(" ", OWN_FLAGS, NULL);
    g_autoptr(GString) flags = g_string_new(own);
    for (const char *const *flag = recipe->cflags; *flag; flag++)
        g_string_append_printf(flags, " %s", has_bitcode(recipe) ? flag_as_used(*flag) : *flag);
    return (struct subject_build){!has_bitcode(recipe) ? "gfortran" : compiler(recipe),
                                  has_bitcode(recipe) && fortran ? "gfortran" : NULL,
                                  g_intern_string(flags->str)};
}

static GStrvBuilder *compiler_command(const struct build_recipe *recipe) {
    return command_for(recipe, LANGUAGE_C);
}

static GStrvBuilder *front_end_command(const struct build_recipe *recipe, const char *source) {
    const bool is_c = language_of(source) == LANGUAGE_C;
    GStrvBuilder *builder = command_for(recipe, language_of(source));
    /* glibc defines these for gcc alone. */
    if (recipe->product == PRODUCT_ADAPTER && is_c)
        ADD(builder, "-DCMPLX(x,y)=__builtin_complex((double)(x),(double)(y))",
            "-DCMPLXF(x,y)=__builtin_complex((float)(x),(float)(y))",
            "-DCMPLXL(x,y)=__builtin_complex((long double)(x),(long double)(y))");
    g_autofree char *path = g_strconcat(source[0] == '-' ? "./" : "", source, NULL);
    ADD(builder, "-x", is_c ? "c" : "c++", path);
    return builder;
}

static bool fingerprint_tools(struct cache_key *key, const struct build_recipe *recipe,
                              struct error *error) {
    if (recipe->product == PRODUCT_PEER ? !process_require_program("gcc", NULL, error)
                                        : !clang_require(error))
        return false;
    g_autofree char *program = g_find_program_in_path(compiler(recipe));
    cache_key_add(key, FLOPCHECK_VERSION);
    cache_key_add_stamp(key, program);
    if (recipe->product != PRODUCT_ADAPTER || !has_bitcode(recipe))
        return true;
    g_autofree char *rewriter = find_helper("flopcheck-rewrite", error);
    if (!rewriter)
        return false;
    cache_key_add_stamp(key, rewriter);
    return true;
}

/* A hash of one source as the compiler sees it. */
static char *fingerprint_source(size_t index, gconstpointer context, struct error *error) {
    const struct build_recipe *recipe = context;
    if (language_of(recipe->sources[index]) == LANGUAGE_FORTRAN)
        return g_strdup("");
    g_autoptr(GStrvBuilder) command = front_end_command(recipe, recipe->sources[index]);
    /* The macros too, since -march=native shows in them. */
    ADD(command, "-E", "-dD");
    g_autofree char *text = tool_output(command, recipe, "compile", error);
    return text && (recipe->product != PRODUCT_ADAPTER || clang_matches_llvm(text, error))
               ? g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1)
               : NULL;
}

bool toolchain_fingerprint(struct cache_key *key, const struct build_recipe *recipe,
                           struct error *error) {
    if (!fingerprint_tools(key, recipe, error) || !fortran_fingerprint(key, recipe, error))
        return false;
    cache_key_add_list(key, recipe->cflags);
    cache_key_add_list(key, recipe->libs);
    g_autofree char *start =
        g_canonicalize_filename(recipe->directory ? recipe->directory : ".", NULL);
    cache_key_add(key, recipe->product == PRODUCT_ADAPTER ? start : "");
    g_autofree char *hashes = tool_run_steps(fingerprint_source, recipe,
                                             g_strv_length((char **)recipe->sources), 0, error);
    if (hashes)
        cache_key_add(key, hashes);
    return hashes != NULL;
}

/* Adds the libraries, runs the command, and returns the files that the linker read. */
static char *link_library(GStrvBuilder *command, const struct build_recipe *recipe,
                          const char *target, const char *name, struct error *error) {
    g_autofree char *library = g_build_filename(target, name, NULL);
    g_autofree char *start =
        g_canonicalize_filename(recipe->directory ? recipe->directory : ".", NULL);
    /* Symbolic, so that a user's function is not displaced by one of that name in flopcheck. */
    ADD(command, "-shared", "-Wl,-Bsymbolic,--trace", "-o", library);
    /* The sanitizer's functions are in the program that loads it. */
    if (!g_str_equal(name, CHECKED_LIBRARY))
        ADD(command, "-Wl,-z,defs");
    for (const char *const *flag = recipe->libs; *flag; flag++) {
        const bool is_shared = **flag != '-' && strstr(*flag, ".so");
        g_autofree char *file = g_canonicalize_filename(*flag, start);
        g_strv_builder_add(command, is_shared ? file : *flag);
        g_autofree char *directory = NULL;
        if (is_shared)
            directory = g_path_get_dirname(file);
        else if (g_str_has_prefix(*flag, "-L") && ((*flag)[2] || flag[1]))
            directory = g_canonicalize_filename((*flag)[2] ? *flag + 2 : flag[1], start);
        if (directory && strcmp(*flag, "-L") == 0)
            g_strv_builder_add(command, *++flag);
        if (directory)
            ADD(command, "-Xlinker", "-rpath", "-Xlinker", directory);
    }
    if (language_is_used(recipe->sources, LANGUAGE_CPP))
        ADD(command, "-lstdc++");
    if (language_is_used(recipe->sources, LANGUAGE_FORTRAN))
        ADD(command, "-l:libgfortran.so.5");
    ADD(command, "-lm");
    return tool_output(command, recipe, "link", error);
}

struct adapter_build {
    const struct build_recipe *recipe;
    const char *target;
    const char *plain, *traced, *checked; /* the bitcode */
};

/* NULL for Fortran. */
static char *bitcode_path(const struct adapter_build *job, size_t index) {
    return language_of(job->recipe->sources[index]) == LANGUAGE_FORTRAN
               ? NULL
               : g_strdup_printf("%s/%zu.bc", job->target, index);
}

static char *make_bitcode(size_t index, gconstpointer context, struct error *error) {
    const struct adapter_build *job = context;
    g_autofree char *bitcode = bitcode_path(job, index);
    if (!bitcode)
        return g_strdup("");
    g_autoptr(GStrvBuilder) command = front_end_command(job->recipe, job->recipe->sources[index]);
    ADD(command, "-c", "-emit-llvm", "-Xclang", "-disable-llvm-passes", "-gline-tables-only",
        "-gdwarf-4", "-fdebug-compilation-dir=.", "-fno-discard-value-names", "-o", bitcode);
    return tool_output(command, job->recipe, "compile", error);
}

static bool rewrite(const struct adapter_build *job, struct error *error) {
    const size_t count = g_strv_length((char **)job->recipe->sources);
    g_autofree char *rewriter = find_helper("flopcheck-rewrite", error);
    g_autofree char *printed = rewriter ? tool_run_steps(make_bitcode, job, count, 0, error) : NULL;
    if (!printed)
        return false;
    g_autoptr(GStrvBuilder) joining = g_strv_builder_new();
    ADD(joining, rewriter, job->plain, job->traced, job->checked);
    for (size_t i = 0; i < count; i++) {
        g_autofree char *bitcode = bitcode_path(job, i);
        if (bitcode)
            g_strv_builder_add(joining, bitcode);
    }
    return tool_run(joining, job->recipe, "link", error);
}

static char *build_traced(const struct build_recipe *recipe, const char *target,
                          const char *bitcode, struct error *error) {
    g_autofree char *hooks = find_helper(HOOKS_OBJECT, error);
    if (!hooks)
        return NULL;
    g_autoptr(GStrvBuilder) command = compiler_command(recipe);
    /* Registers are allocated well, but the operations stay as they were hooked. */
    ADD(command, "-O1", "-Xclang", "-disable-llvm-passes", bitcode, hooks);
    return link_library(command, recipe, target, TRACED_LIBRARY, error);
}

/* Compiled apart from the link, which then needs no sanitizer's runtime. */
static char *build_library(const struct build_recipe *recipe, const char *target, const char *name,
                           const char *bitcode, const char *const *flags, struct error *error) {
    g_autoptr(GStrvBuilder) linking = compiler_command(recipe);
    if (has_bitcode(recipe)) {
        g_autofree char *object = g_strdup_printf("%s/%s.o", target, name);
        g_autoptr(GStrvBuilder) compiling = compiler_command(recipe);
        g_strv_builder_addv(compiling, (const char **)flags);
        ADD(compiling, "-c", bitcode, "-o", object);
        if (!tool_run(compiling, recipe, "compile", error))
            return NULL;
        g_strv_builder_add(linking, object);
    }
    return fortran_add_objects(linking, recipe, target, name, flags, error)
               ? link_library(linking, recipe, target, name, error)
               : NULL;
}

static const char *const library_names[] = {PLAIN_LIBRARY, TRACED_LIBRARY, CHECKED_LIBRARY,
                                            BARE_LIBRARY};

/* Returns the files that the linker read. The code need not build with the sanitizer. */
static char *build_one(size_t index, gconstpointer context, struct error *error) {
    /* An optimiser would change the operations, and drop a stray write that nothing reads. */
    static const char *const as_given[] = {NULL}, *const bare[] = {"-O0", "-gdwarf-4", NULL},
                             *const sanitized[] = {"-O0", "-gdwarf-4", "-fsanitize=address", NULL};
    const struct adapter_build *job = context;
    const char *name = library_names[index];
    if (g_str_equal(name, CHECKED_LIBRARY))
        g_free(build_library(job->recipe, job->target, name, job->checked, sanitized, error));
    if (!is_always_made(job->recipe, name))
        return g_strdup("");
    return g_str_equal(name, TRACED_LIBRARY)
               ? build_traced(job->recipe, job->target, job->traced, error)
               : build_library(job->recipe, job->target, name, job->plain,
                               g_str_equal(name, BARE_LIBRARY) ? bare : as_given, error);
}

static char *build_adapter(const struct build_recipe *recipe, const char *target,
                           struct error *error) {
    g_autofree char *plain = g_build_filename(target, "plain.bc", NULL);
    g_autofree char *traced = g_build_filename(target, "traced.bc", NULL);
    g_autofree char *checked = g_build_filename(target, "checked.bc", NULL);
    const struct adapter_build job = {recipe, target, plain, traced, checked};
    if (has_bitcode(recipe) && !rewrite(&job, error))
        return NULL;
    /* Fortran's modules are written to one directory. */
    const size_t workers = language_is_used(recipe->sources, LANGUAGE_FORTRAN) ? 1 : 0;
    return tool_run_steps(build_one, &job, G_N_ELEMENTS(library_names), workers, error);
}

char *toolchain_build(const struct build_recipe *recipe, const char *target, struct error *error) {
    if (recipe->product == PRODUCT_ADAPTER)
        return build_adapter(recipe, target, error);
    g_autoptr(GStrvBuilder) command = compiler_command(recipe);
    g_strv_builder_addv(command, (const char **)recipe->sources);
    if (recipe->product == PRODUCT_PEER)
        return link_library(command, recipe, target, PLAIN_LIBRARY, error);
    g_autofree char *program = g_build_filename(target, CALLER_PROGRAM, NULL);
    /* At a fixed address, since newer kernels may put a program where this sanitizer's heap goes. */
    ADD(command, "-O0", "-gline-tables-only", "-gdwarf-4", "-no-pie", "-pthread", "-Wl,--trace",
        "-o", program);
    /* The sanitizer looks for the C++ library's `throw` as it starts. */
    ADD(command, "-Wl,--no-as-needed", "-l:libstdc++.so.6");
    return tool_output(command, recipe, "link", error);
}
