#include "harness/measure/kinds/code/code.h"

#include "harness/base/cleanup.h"
#include "harness/base/files.h"
#include "harness/measure/kinds/child/child.h"
#include "harness/measure/kinds/code/adapter.h"
#include "harness/measure/kinds/code/build.h"
#include "harness/measure/kinds/code/code_subject.h"
#include "harness/measure/kinds/code/hooked.h"
#include "harness/measure/kinds/code/language.h"
#include "harness/measure/kinds/code/support.h"
#include "harness/measure/kinds/code/toolchain.h"
#include "harness/measure/kinds/trace/trapped.h"
#include "harness/measure/problem/modular.h"

#include <errno.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    PROBE_SECONDS = 20,
    PROBE_NEEDS_TRAPS = 97 /* an exit status */
};

bool code_is_named(const char *text) {
    return language_is_known(text) && !g_str_has_prefix(text, "matrix:");
}

static const struct code_subject *as_code(const struct subject *subject) {
    return (const struct code_subject *)subject;
}

static bool supports(const struct subject *subject, struct shape shape) {
    return support_has(as_code(subject)->support, shape) &&
           subject_fit(subject, shape, &(struct error){{0}}) != MATRIX_DOES_NOT_FIT;
}

static struct runner *open_runner(const struct subject *subject, struct shape shape,
                                  G_GNUC_UNUSED size_t threads, struct error *error) {
    struct adapter adapter;
    if (!adapter_load(&adapter, as_code(subject)->directory, PLAIN_LIBRARY, subject->problem.kind,
                      error))
        return NULL;
    return adapter_open(&adapter, shape, error);
}

static struct runner *open_armed(const struct trace_request *request, const char *trace_path,
                                 struct error *error) {
    const struct subject *subject = request->subject;
    struct adapter adapter;
    if (!adapter_load(&adapter, as_code(subject)->directory, BARE_LIBRARY, subject->problem.kind,
                      error))
        return NULL;
    return trapped_arm(adapter_open(&adapter, request->shape, error), trace_path);
}

/* Hooks see what was compiled from the sources. Where data leaves that, traps follow it. */
static bool trace(struct tracing *tracing, const struct trace_request *request,
                  struct error *error) {
    const char *directory = as_code(request->subject)->directory;
    if (!build_holds(directory, TRACED_LIBRARY))
        return trapped_run(tracing, request, open_armed, BARE_LIBRARY, error);
    if (!hooked_run(tracing, request, directory, error))
        return false;
    const struct trace_event event = tracing->trace->uncountable;
    if (!event.seen || (event.watch != WATCH_FOREIGN && event.watch != WATCH_UNKNOWN) ||
        !build_holds(directory, BARE_LIBRARY))
        return true;
    struct trace_request whole = *request;
    struct tracing trapped = {0};
    if (!request->inspects)
        whole.most_steps = MOST_TRAPPED_STEPS;
    const bool ran = trapped_run(&trapped, &whole, open_armed, BARE_LIBRARY, error);
    const bool better = ran && (event.watch == WATCH_FOREIGN || trapped.finished);
    tracing_clear(better ? tracing : &trapped);
    if (better)
        *tracing = trapped;
    return ran;
}

static void probe_for_traps(gpointer context) {
    static const size_t lengths[] = {16, 64, 8, 4, 1024, 256, 12, 15, 9, 5, 7, 3};
    const struct subject *subject = context;
    child_silence();
    alarm(PROBE_SECONDS);
    for (size_t i = 0; i < 2 * G_N_ELEMENTS(lengths); i++) {
        const struct shape shape = {i % 2 ? lengths[i / 2] : 1, lengths[i / 2]};
        if ((i % 2 == 0 && problem_is_two_dimensional(&subject->problem)) ||
            !supports(subject, shape))
            continue;
        CLEANUP(tracing_clear) struct tracing tracing = {0};
        trace(&tracing, &(struct trace_request){subject, shape, .inspects = true},
              &(struct error){{0}});
        _exit(tracing.trapped ? PROBE_NEEDS_TRAPS : 0);
    }
}

/* A library that only makes the twiddles leaves an adapter the defaults of C. */
static bool needs_traps(struct code_subject *code) {
    int status = 0;
    return !build_holds(code->directory, TRACED_LIBRARY) ||
           (build_holds(code->directory, BARE_LIBRARY) &&
            child_run(probe_for_traps, code, &status, &(struct error){{0}}) && WIFEXITED(status) &&
            WEXITSTATUS(status) == PROBE_NEEDS_TRAPS);
}

static void free_code(struct subject *subject) {
    struct code_subject *code = (struct code_subject *)subject;
    support_free(code->support);
    g_free(code->directory);
    g_free(code);
}

static const struct subject_kind code_kind = {.supports = supports,
                                              .open = open_runner,
                                              .count = traced_count,
                                              .inspect = traced_inspect,
                                              .compare = code_compare,
                                              .prepare = caller_prepare,
                                              .record = traced_record,
                                              .free = free_code,
                                              .count_parts = traced_count_parts};

/* Words as a shell would split them, with nothing expanded. NULL on failure. */
static char **split_flags(const char *key, const char *text, struct error *error) {
    g_autoptr(GError) cause = NULL;
    char **words = NULL;
    if (g_shell_parse_argv(text ? text : "", NULL, &words, &cause))
        return words;
    if (cause->code == G_SHELL_ERROR_EMPTY_STRING)
        return g_new0(char *, 1);
    error_set(error, "%s: %s", key, cause->message);
    return NULL;
}

/* Adds a file unless it is there under any name. */
static bool add_source(GPtrArray *sources, GArray *identities, const char *path,
                       const char *directory, struct error *error) {
    g_autofree char *full = files_path_from(directory, path);
    struct stat status;
    if (stat(full, &status) != 0)
        return fail(error, "%s: cannot read: %s", full, g_strerror(errno));
    if (!S_ISREG(status.st_mode))
        return fail(error, "%s: cannot read: it is not a regular file", full);
    for (size_t i = 0; i < identities->len; i++) {
        const struct stat *other = &g_array_index(identities, struct stat, i);
        if (other->st_dev == status.st_dev && other->st_ino == status.st_ino)
            return true;
    }
    g_array_append_val(identities, status);
    g_ptr_array_add(sources, (gpointer)path);
    return true;
}

static char *build(const char *adapter, const struct subject_settings *settings,
                   struct subject_build *description, struct error *error) {
    g_autoptr(GPtrArray) sources = g_ptr_array_new();
    g_autoptr(GArray) identities = g_array_new(FALSE, FALSE, sizeof(struct stat));
    if (!add_source(sources, identities, adapter, settings->directory, error))
        return NULL;
    for (const char *const *source = settings->sources; source && *source; source++)
        if (!add_source(sources, identities, *source, settings->directory, error))
            return NULL;
    g_ptr_array_add(sources, NULL);
    g_auto(GStrv) cflags = split_flags("cflags", settings->cflags, error);
    g_auto(GStrv) libs = cflags ? split_flags("libs", settings->libs, error) : NULL;
    if (!libs)
        return NULL;
    const struct build_recipe recipe = {(const char *const *)sources->pdata,
                                        (const char *const *)cflags, (const char *const *)libs,
                                        settings->directory, PRODUCT_ADAPTER};
    *description = toolchain_describe(&recipe);
    char *directory = build_libraries(&recipe, error);
    if (!directory)
        error_prefix(error, "%s: ", adapter);
    return directory;
}

struct subject *code_open(const char *text, const struct subject_settings *settings,
                          struct error *error) {
    struct code_subject *code = g_new0(struct code_subject, 1);
    code->traced = (struct traced_subject){
        {&code_kind, g_strdup(text), .sizes = "those for which its flop_plan does not return NULL",
         .settings_used = SETTING_PROBLEM | SETTINGS_OF_BUILD | SETTING_BITS},
        trace};
    g_autoptr(subject_t) subject = &code->traced.subject;
    if (!subject_settings_problem(&subject->problem, settings, error) ||
        !modular_fits_doubles(&subject->problem, error) ||
        !(code->directory = build(text, settings, &subject->build, error)))
        return NULL;
    code->support = support_new(code->directory, subject->problem.kind, error);
    if (!code->support) {
        error_prefix(error, "%s: ", text);
        return NULL;
    }
    if (subject->problem.map)
        subject->sizes =
            "those that its flop_plan accepts and that are the order of the problem's matrix";
    if (needs_traps(code))
        traced_use_traps(subject);
    return traced_read_convention(subject, settings, NULL, error) ? g_steal_pointer(&subject)
                                                                  : NULL;
}
