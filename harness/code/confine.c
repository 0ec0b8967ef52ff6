/* The limit on the memory of a user's code. */
#include "harness/code/child.h"

#include <errno.h>
#include <stdio.h>
#include <sys/resource.h>
#include <unistd.h>

enum {
    BASE_MEBIBYTES = 4096,
    POINTS_TO_A_MEBIBYTE = 1024
};

bool memory_allowance(guint64 *mebibytes, struct shape shape, struct error *error) {
    const char *chosen = g_getenv("FLOPCHECK_MEMORY");
    *mebibytes = BASE_MEBIBYTES + shape_points(shape) / POINTS_TO_A_MEBIBYTE;
    if (chosen && *chosen &&
        !g_ascii_string_to_unsigned(chosen, 10, 1, G_MAXUINT32, mebibytes, NULL))
        return fail(error, "FLOPCHECK_MEMORY is '%s'; it must be a whole number of MiB", chosen);
    return true;
}

static guint64 data_bytes(void) {
    g_autofree char *status = NULL;
    const char *line = g_file_get_contents("/proc/self/status", &status, NULL, NULL)
                           ? strstr(status, "VmData:")
                           : NULL;
    return line ? g_ascii_strtoull(line + strlen("VmData:"), NULL, 10) << 10 : 0;
}

bool confine(struct shape shape, struct error *error) {
    /* A crash is the subject's, and no sanitizer in flopcheck should report it as its own. */
    signal(SIGSEGV, SIG_DFL);
    signal(SIGBUS, SIG_DFL);
    signal(SIGFPE, SIG_DFL);
    guint64 mebibytes = 0;
    struct rlimit limit;
    if (!memory_allowance(&mebibytes, shape, error))
        return false;
    if (getrlimit(RLIMIT_DATA, &limit) == 0) {
        limit.rlim_cur = MIN(limit.rlim_max, data_bytes() + (mebibytes << 20));
        setrlimit(RLIMIT_DATA, &limit);
    }
    return true;
}
