#include "harness/measure/kinds/code/adapter.h"

#include "harness/measure/kinds/child/child.h"

#include <dlfcn.h>

bool adapter_load(struct adapter *adapter, const char *directory, const char *name,
                  enum problem_kind kind, struct error *error) {
    g_autofree char *path = g_build_filename(directory, name, NULL);
    gpointer library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!library)
        return fail(error, "cannot be loaded: %s", dlerror());
    *adapter = (struct adapter){library, dlsym(library, "flop_plan"),
                                dlsym(library, "flop_execute"), dlsym(library, "flop_destroy"),
                                .set_filter = dlsym(library, "flop_set_filter")};
    const char *missing = !adapter->plan      ? "flop_plan"
                          : !adapter->execute ? "flop_execute"
                          : !adapter->destroy ? "flop_destroy"
                                              : NULL;
    if (missing)
        return fail(
            error,
            "does not define %s; such a subject is an adapter to <flopcheck/subject.h>, such "
            "as `flopcheck init DIR` writes",
            missing);
    if (problem_traits(kind)->filtered && !adapter->set_filter)
        return fail(error, "does not define flop_set_filter, which the problem %s needs",
                    problem_traits(kind)->name);
    return true;
}

struct adapter_runner {
    struct runner runner;
    struct adapter adapter;
    void *plan;
};

static void set_filter(struct runner *runner, const double *filter) {
    const struct adapter_runner *own = (const struct adapter_runner *)runner;
    own->adapter.set_filter(own->plan, filter);
}

static void execute(struct runner *runner, const double *in, double *out) {
    const struct adapter_runner *own = (const struct adapter_runner *)runner;
    own->adapter.execute(own->plan, in, out);
}

static void close_runner(struct runner *runner) {
    struct adapter_runner *own = (struct adapter_runner *)runner;
    own->adapter.destroy(own->plan);
    g_free(own);
}

struct runner *adapter_open(const struct adapter *adapter, struct shape shape,
                            struct error *error) {
    if (!child_confine(shape, error))
        return NULL;
    void *plan = adapter->plan(shape.rows, shape.cols);
    if (!plan) {
        error_set(error, "flop_plan returned NULL: the size is not supported, or memory ran out");
        return NULL;
    }
    struct adapter_runner *own = g_new(struct adapter_runner, 1);
    *own = (struct adapter_runner){{set_filter, execute, .close = close_runner}, *adapter, plan};
    return &own->runner;
}
