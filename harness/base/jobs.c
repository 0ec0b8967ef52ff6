#include "harness/base/jobs.h"

#include "harness/base/forecast.h"
#include "harness/base/memory.h"
#include "harness/base/progress.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

/* A job's last byte says that it returned, and did not call exit(0) half way. */
enum {
    END_MARK = 0x04,
    NO_MEMORY_MARK = 0x15,
    POLL_MILLISECONDS = 100
};

struct jobs_worker {
    pid_t pid;
    int pipe;
    size_t index;
    gint64 started;
};

static void clear_result(gpointer result) {
    g_byte_array_unref(((struct job_result *)result)->bytes);
}

void jobs_print_to_stderr(void) {
    /* A buffer of its own, since that of a stream in use cannot change its mode. */
    static char line[BUFSIZ];
    dup2(STDERR_FILENO, STDOUT_FILENO);
    setvbuf(stdout, line, _IOLBF, sizeof line);
}

void jobs_describe_end(char *cause, size_t capacity, int status) {
    if (WIFSIGNALED(status))
        g_snprintf(cause, capacity, "was ended by signal %d (%s)", WTERMSIG(status),
                   strsignal(WTERMSIG(status)));
    else
        g_snprintf(cause, capacity, "exited with status %d", WEXITSTATUS(status));
}

static _Noreturn void be_child(const struct jobs *jobs, size_t index, int pipe) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    jobs_print_to_stderr();
    memory_report_shortage(pipe, (const char[]){NO_MEMORY_MARK, '\0'});
    GByteArray *bytes = g_byte_array_new();
    jobs->run(index, jobs->context, bytes);
    fflush(NULL);
    g_byte_array_append(bytes, &(guint8){END_MARK}, 1);
    FILE *stream = fdopen(pipe, "w");
    const bool sent = stream && fwrite(bytes->data, 1, bytes->len, stream) == bytes->len;
    _exit(sent && fflush(stream) == 0 ? 0 : 1);
}

static bool start(const struct jobs *jobs, size_t index, struct jobs_worker *worker) {
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0)
        return false;
    fflush(NULL);
    const pid_t pid = fork();
    if (pid == 0) {
        close(ends[0]);
        be_child(jobs, index, ends[1]);
    }
    close(ends[1]);
    if (pid < 0) {
        close(ends[0]);
        return false;
    }
    *worker = (struct jobs_worker){pid, ends[0], index, g_get_monotonic_time()};
    return true;
}

static void reap(const struct jobs_worker *worker, struct job_result *result) {
    int status = 0;
    close(worker->pipe);
    while (waitpid(worker->pid, &status, 0) < 0 && errno == EINTR)
        continue;
    GByteArray *bytes = result->bytes;
    result->seconds = (double)(g_get_monotonic_time() - worker->started) / G_USEC_PER_SEC;
    if (result->end == JOB_TIMED_OUT)
        return;
    if (status == 0 && bytes->len > 0 && bytes->data[bytes->len - 1] == END_MARK) {
        g_byte_array_set_size(bytes, bytes->len - 1);
        return;
    }
    result->end = JOB_CRASHED;
    result->out_of_memory = bytes->len == 1 && bytes->data[0] == NO_MEMORY_MARK;
    if (result->out_of_memory)
        g_snprintf(result->cause, sizeof result->cause,
                   "ran out of memory, of which there is %.1f GB", (double)memory_limit() / 1e9);
    else
        jobs_describe_end(result->cause, sizeof result->cause, status);
}

/* Takes what the worker has sent. False once it has ended or been ended. */
static bool attend(const struct jobs_worker *worker, bool readable, double seconds,
                   struct job_result *result) {
    if (readable) {
        guint8 buffer[1 << 16];
        const ssize_t length = read(worker->pipe, buffer, sizeof buffer);
        if (length > 0)
            g_byte_array_append(result->bytes, buffer, (guint)length);
        return length > 0 || (length < 0 && errno == EINTR);
    }
    const double elapsed = (double)(g_get_monotonic_time() - worker->started) / G_USEC_PER_SEC;
    if (seconds <= 0 || elapsed < seconds)
        return true;
    kill(worker->pid, SIGKILL);
    result->end = JOB_TIMED_OUT;
    g_snprintf(result->cause, sizeof result->cause, "did not finish in %g s", seconds);
    return false;
}

GArray *jobs_run(const struct jobs *jobs, struct error *error) {
    g_autoptr(GArray) results = g_array_new(FALSE, TRUE, sizeof(struct job_result));
    g_array_set_clear_func(results, clear_result);
    for (size_t i = 0; i < jobs->count; i++)
        g_array_append_vals(results, &(struct job_result){.bytes = g_byte_array_new()}, 1);

    const size_t most = jobs->limits.workers ? jobs->limits.workers : g_get_num_processors();
    g_autofree struct jobs_worker *workers = g_new(struct jobs_worker, most);
    g_autofree struct pollfd *pipes = g_new(struct pollfd, most);
    for (size_t i = 0; jobs->step && i < jobs->count; i++)
        forecast_expect(jobs->step(i, jobs->context), MIN(most, jobs->count));
    size_t running = 0, next = 0;
    while (next < jobs->count || running > 0) {
        for (; next < jobs->count && running < most && start(jobs, next, &workers[running]); next++)
            running++;
        if (running == 0) {
            error_set(error, "cannot start a process: %s", g_strerror(errno));
            return NULL;
        }
        if (jobs->label)
            progress_show(jobs->label, next - running, jobs->count);
        for (size_t w = 0; w < running; w++)
            pipes[w] = (struct pollfd){.fd = workers[w].pipe, .events = POLLIN};
        poll(pipes, running, POLL_MILLISECONDS);
        for (size_t w = running; w-- > 0;) {
            struct job_result *result =
                &g_array_index(results, struct job_result, workers[w].index);
            if (attend(&workers[w], pipes[w].revents != 0, jobs->limits.seconds, result))
                continue;
            reap(&workers[w], result);
            if (jobs->step)
                forecast_done(jobs->step(workers[w].index, jobs->context), workers[w].started);
            workers[w] = workers[--running];
        }
    }
    if (jobs->label)
        progress_erase();
    return g_steal_pointer(&results);
}
