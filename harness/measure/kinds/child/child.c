#include "harness/measure/kinds/child/child.h"

#include "harness/base/jobs.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

gpointer child_shared_new(size_t bytes, struct error *error) {
    gpointer memory = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (memory != MAP_FAILED)
        return memory;
    error_set(error, "out of memory");
    return NULL;
}

void child_shared_free(gpointer memory, size_t bytes) {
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
        jobs_print_to_stderr();
        run(context);
        fflush(NULL);
        _exit(0);
    }
    while (waitpid(pid, status, 0) < 0 && errno == EINTR)
        continue;
    return true;
}

void child_silence(void) {
    const int nowhere = open("/dev/null", O_RDWR);
    for (int stream = STDIN_FILENO; nowhere >= 0 && stream <= STDERR_FILENO; stream++)
        dup2(nowhere, stream);
}

void child_follow(int status) {
    if (WIFSIGNALED(status)) {
        signal(WTERMSIG(status), SIG_DFL);
        raise(WTERMSIG(status));
    }
    _exit(WEXITSTATUS(status));
}
