#include "harness/measure/kinds/script/interpreter.h"

#include "harness/base/files.h"

#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

static char **environment(void) {
    /* A second thread cannot be traced, and would not outlive a fork. */
    static const char *const settings[][2] = {{"OMP_NUM_THREADS", "1"},
                                              {"OPENBLAS_NUM_THREADS", "1"},
                                              {"MKL_NUM_THREADS", "1"},
                                              {"MPLBACKEND", "Agg"},
                                              {"PYTHONDONTWRITEBYTECODE", "1"}};
    char **variables = g_get_environ();
    for (size_t i = 0; i < G_N_ELEMENTS(settings); i++)
        variables = g_environ_setenv(variables, settings[i][0], settings[i][1], TRUE);
    return variables;
}

/* Ctrl-C is for flopcheck, whose end the interpreter then follows. */
static void leave_group(G_GNUC_UNUSED gpointer nothing) {
    setpgid(0, 0);
}

/* -1 unless it says that it is ready. */
static int start(const char *const *argv) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        return -1;
    g_auto(GStrv) variables = environment();
    const bool spawned = g_spawn_async_with_pipes_and_fds(
        "/", argv, (const char *const *)variables, G_SPAWN_STDERR_TO_DEV_NULL, leave_group, NULL,
        ends[1], ends[1], -1, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL);
    close(ends[1]);
    char greeting = '\0';
    while (spawned && greeting != '+' &&
           poll(&(struct pollfd){ends[0], POLLIN, 0}, 1, INTERPRETER_START_SECONDS * 1000) > 0 &&
           read(ends[0], &greeting, 1) == 1)
        continue;
    if (greeting == '+')
        return ends[0];
    close(ends[0]);
    return -1;
}

static char *data_file(const char *relative) {
    g_autofree char *path = files_data_path(relative);
    return g_canonicalize_filename(path, NULL);
}

static int start_octave(struct error *error) {
    g_autofree char *server = data_file("share/scripts/serve.m");
    g_autofree char *program = g_find_program_in_path("octave-cli");
    const int socket =
        program ? start((const char *const[]){program, "--norc", "--quiet", "--no-history",
                                              "--no-window-system", server, NULL})
                : -1;
    if (socket < 0)
        error_set(error, "Octave %s; it is in the Debian package octave",
                  program ? "does not start" : "is not installed");
    return socket;
}

static int try_python(const char *name) {
    g_autofree char *server = data_file("share/scripts/serve.py");
    g_autofree char *program = g_find_program_in_path(name);
    return program ? start((const char *const[]){program, server, NULL}) : -1;
}

/* The first in PATH is often one that has no NumPy. */
static int start_python(struct error *error) {
    const char *chosen = g_getenv("FLOPCHECK_PYTHON"), *search = g_getenv("PATH");
    if (chosen && *chosen) {
        error_set(error, "FLOPCHECK_PYTHON is '%s', which is no Python that has NumPy", chosen);
        return try_python(chosen);
    }
    error_set(error, "no Python in PATH has NumPy; install the Debian package python3-numpy, or "
                     "name one with FLOPCHECK_PYTHON");
    g_auto(GStrv) directories = g_strsplit(search ? search : "/usr/bin", ":", -1);
    int socket = -1;
    for (char **directory = directories; *directory && socket < 0; directory++) {
        g_autofree char *path = g_build_filename(**directory ? *directory : ".", "python3", NULL);
        socket = try_python(path);
    }
    return socket;
}

int interpreter_socket(enum interpreter interpreter, struct error *error) {
    static struct started_interpreter {
        bool tried;
        int socket;
        struct error error;
    } started[INTERPRETERS];
    struct started_interpreter *own = &started[interpreter];
    if (!own->tried)
        own->socket =
            (interpreter == INTERPRETER_OCTAVE ? start_octave : start_python)(&own->error);
    own->tried = true;
    if (own->socket < 0)
        *error = own->error;
    return own->socket;
}
