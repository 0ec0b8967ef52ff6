#include "harness/code/child.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    BASE_MEBIBYTES = 4096,
    POINTS_TO_A_MEBIBYTE = 1024
};

gpointer shared_new(size_t bytes, struct error *error) {
    gpointer memory = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (memory != MAP_FAILED)
        return memory;
    error_set(error, "out of memory");
    return NULL;
}

void shared_free(gpointer memory, size_t bytes) {
    if (memory)
        munmap(memory, bytes);
}

bool child_run(void (*run)(gpointer context), gpointer context, int *status, struct error *error) {
    fflush(NULL);
    const pid_t pid = fork();
    if (pid < 0)
        return fail(error, "cannot start a process: %s", g_strerror(errno));
    if (pid == 0) {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        dup2(STDERR_FILENO, STDOUT_FILENO);
        run(context);
        _exit(0);
    }
    while (waitpid(pid, status, 0) < 0 && errno == EINTR)
        continue;
    return true;
}

void child_follow(int status) {
    if (WIFSIGNALED(status)) {
        signal(WTERMSIG(status), SIG_DFL);
        raise(WTERMSIG(status));
    }
    _exit(WEXITSTATUS(status));
}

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
