/* A range asks about every integer in it, and a process for each would be too slow. So when sizes
 * come in a row, one child goes on through them until it meets a size that is supported. */
#include "harness/measure/kinds/code/support.h"

#include "harness/measure/kinds/child/child.h"
#include "harness/measure/kinds/code/adapter.h"
#include "harness/measure/kinds/code/build.h"

#include <unistd.h>

enum {
    LONGEST_SCAN = 1 << 20,
    LONGEST_ROW_SCAN = 1 << 12, /* a range of rectangles has a scan for each number of rows */
    PATIENCE_SECONDS = 2,
    LOAD_SECONDS = 60
};

struct support {
    char *directory;
    enum problem_kind kind;
    struct shape last_asked;
    /* The last scan: from `first` on, so many sizes were refused. */
    struct shape first;
    bool squares; /* the rows grew with the columns */
    size_t refused;
    bool next_supported;
};

struct support_scan {
    const struct support *support;
    size_t length, refused;
    bool loaded, found;
    struct error error;
};

/* Sizes in a row have ever more columns, and the same rows unless they are squares. */
static struct shape advance(struct shape shape, size_t steps, bool squares) {
    return (struct shape){shape.rows + (squares ? steps : 0), shape.cols + steps};
}

static void run_scan(gpointer context) {
    struct support_scan *scan = context;
    const struct support *support = scan->support;
    child_silence();
    alarm(LOAD_SECONDS);
    struct adapter adapter;
    scan->loaded =
        child_confine(support->first, &scan->error) &&
        adapter_load(&adapter, support->directory, PLAIN_LIBRARY, support->kind, &scan->error);
    alarm(PATIENCE_SECONDS);
    for (; scan->loaded && scan->refused < scan->length; scan->refused++) {
        const struct shape shape = advance(support->first, scan->refused, support->squares);
        scan->found = adapter.plan(shape.rows, shape.cols) != NULL;
        if (scan->found)
            return;
    }
}

static bool scan_sizes(struct support *support, size_t length, struct error *error) {
    struct support_scan *scan = child_shared_new(sizeof *scan, error);
    if (!scan)
        return false;
    *scan = (struct support_scan){.support = support, .length = length};
    error_set(&scan->error, "crashes or hangs as it is loaded");
    int status = 0;
    const bool loaded = child_run(run_scan, scan, &status, &scan->error) && scan->loaded;
    *error = scan->error;
    support->refused = scan->refused;
    /* A scan that broke off later may only have run out of time, so that size is asked again. */
    support->next_supported = scan->found || (length > 0 && scan->refused == 0);
    child_shared_free(scan, sizeof *scan);
    return loaded;
}

struct support *support_new(const char *directory, enum problem_kind kind, struct error *error) {
    struct support *support = g_new(struct support, 1);
    *support = (struct support){.directory = g_strdup(directory), .kind = kind};
    if (scan_sizes(support, 0, error))
        return support;
    support_free(support);
    return NULL;
}

void support_free(struct support *support) {
    if (support)
        g_free(support->directory);
    g_free(support);
}

bool support_has(struct support *support, struct shape shape) {
    const bool squares =
        shape.rows > 1 && shape_equal(advance(support->last_asked, 1, true), shape);
    const bool in_a_row = squares || shape_equal(advance(support->last_asked, 1, false), shape);
    support->last_asked = shape;
    const size_t steps = shape.cols - support->first.cols;
    if (shape.cols >= support->first.cols &&
        shape_equal(advance(support->first, steps, support->squares), shape) &&
        steps < support->refused + support->next_supported)
        return steps == support->refused;
    struct error error;
    support->first = shape;
    support->squares = squares;
    support->refused = 0;
    support->next_supported = true;
    scan_sizes(support,
               !in_a_row                    ? 1
               : squares || shape.rows == 1 ? LONGEST_SCAN
                                            : LONGEST_ROW_SCAN,
               &error);
    return support->refused == 0;
}
