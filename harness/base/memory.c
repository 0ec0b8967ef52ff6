#include "harness/base/memory.h"

#include <errno.h>
#include <glib.h>
#include <signal.h>
#include <stdint.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

static size_t group_limit(const char *path) {
    g_autofree char *text = NULL;
    if (!g_file_get_contents(path, &text, NULL, NULL) || !g_ascii_isdigit(text[0]))
        return SIZE_MAX;
    return g_ascii_strtoull(text, NULL, 10);
}

size_t memory_limit(void) {
    static size_t limit;
    if (limit != 0)
        return limit;
    struct rlimit space = {RLIM_INFINITY, RLIM_INFINITY};
    getrlimit(RLIMIT_AS, &space);
    const size_t others[] = {space.rlim_cur, group_limit("/sys/fs/cgroup/memory.max"),
                             group_limit("/sys/fs/cgroup/memory/memory.limit_in_bytes")};
    limit = (size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE);
    for (size_t i = 0; i < G_N_ELEMENTS(others); i++)
        limit = MIN(limit, others[i]);
    return limit;
}

/* A subject's own process inherits the handlers, and its shortage is a crash like any other. */
static pid_t watched;
static int shortage_descriptor = STDERR_FILENO;
static const char *shortage_message = "flopcheck: it ran out of memory\n";

void memory_report_shortage(int descriptor, const char *message) {
    watched = getpid();
    shortage_descriptor = descriptor;
    shortage_message = message;
}

static void end_for_shortage(void) {
    if (getpid() != watched)
        return;
    G_GNUC_UNUSED const ssize_t written =
        write(shortage_descriptor, shortage_message, strlen(shortage_message));
    _exit(2);
}

static void on_fatal_message(const char *domain, GLogLevelFlags level, const char *message,
                             gpointer context) {
    if (strstr(message, "failed to allocate"))
        end_for_shortage();
    g_log_default_handler(domain, level, message, context);
}

/* GMP aborts, and so does GLib when it has no room left even for its message. */
static void on_abort(G_GNUC_UNUSED int signal) {
    if (errno == ENOMEM)
        end_for_shortage();
}

void memory_watch(void) {
    watched = getpid();
    g_log_set_handler("GLib", G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL | G_LOG_FLAG_RECURSION,
                      on_fatal_message, NULL);
    sigaction(SIGABRT, &(struct sigaction){.sa_handler = on_abort, .sa_flags = (int)SA_RESETHAND},
              NULL);
}

bool memory_require(double bytes, struct error *error) {
    const double limit = (double)memory_limit();
    return bytes <= limit || fail(error, "it needs about %.1f GB of memory, and there are %.1f",
                                  bytes / 1e9, limit / 1e9);
}
