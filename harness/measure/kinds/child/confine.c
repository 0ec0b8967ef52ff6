/* The limit on the memory of a user's code. */
#include "harness/measure/kinds/child/child.h"

#include <errno.h>
#include <stdio.h>
#include <sys/resource.h>
#include <unistd.h>

enum {
    BASE_MEBIBYTES = 4096,
    POINTS_TO_A_MEBIBYTE = 1024
};

static bool memory_allowance(guint64 *mebibytes, struct shape shape, struct error *error) {
    const char *chosen = g_getenv("FLOPCHECK_MEMORY");
    *mebibytes = BASE_MEBIBYTES + shape_points(shape) / POINTS_TO_A_MEBIBYTE;
    if (chosen && *chosen &&
        !g_ascii_string_to_unsigned(chosen, 10, 1, G_MAXUINT32, mebibytes, NULL))
        return fail(error, "FLOPCHECK_MEMORY is '%s'; it must be a whole number of MiB", chosen);
    return true;
}

static guint64 data_bytes(pid_t process) {
    g_autofree char *path = g_strdup_printf("/proc/%d/status", process), *status = NULL;
    const char *line =
        g_file_get_contents(path, &status, NULL, NULL) ? strstr(status, "VmData:") : NULL;
    return line ? g_ascii_strtoull(line + strlen("VmData:"), NULL, 10) << 10 : 0;
}

bool child_limit_memory(pid_t process, struct shape shape, struct error *error) {
    guint64 mebibytes = 0;
    struct rlimit limit;
    if (!memory_allowance(&mebibytes, shape, error))
        return false;
    if (prlimit(process, RLIMIT_DATA, NULL, &limit) == 0) {
        limit.rlim_cur = MIN(limit.rlim_max, data_bytes(process) + (mebibytes << 20));
        prlimit(process, RLIMIT_DATA, &limit, NULL);
    }
    return true;
}

bool child_confine(struct shape shape, struct error *error) {
    /* A crash is the subject's, and no sanitizer in flopcheck should report it as its own. */
    signal(SIGSEGV, SIG_DFL);
    signal(SIGBUS, SIG_DFL);
    signal(SIGFPE, SIG_DFL);
    return child_limit_memory(getpid(), shape, error);
}
