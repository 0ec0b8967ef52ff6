#include "harness/base/process.h"

#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

bool require_program(const char *program, const char *package, struct error *error) {
    g_autofree char *path = g_find_program_in_path(program);
    if (!path)
        return fail(error, "%s is not installed; on Debian it is in the package %s", program,
                    package ? package : program);
    return true;
}

static void prepare_child(gpointer input_file) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (!input_file)
        return;
    const int input = open(input_file, O_RDONLY | O_CLOEXEC);
    if (input < 0 || dup2(input, STDIN_FILENO) < 0)
        _exit(126);
}

static char **environment_with(const char *const *additions) {
    char **environment = g_get_environ();
    for (; additions && *additions; additions++) {
        g_auto(GStrv) parts = g_strsplit(*additions, "=", 2);
        environment = g_environ_setenv(environment, parts[0], parts[1], TRUE);
    }
    return environment;
}

bool process_run(const struct process *process, struct process_result *result,
                 struct error *error) {
    *result = (struct process_result){0};
    if (!require_program(process->argv[0], process->package, error))
        return false;
    g_auto(GStrv) environment = environment_with(process->environment);
    g_autoptr(GError) cause = NULL;
    int status = 0;
    if (!g_spawn_sync(process->directory, (char **)process->argv, environment, G_SPAWN_SEARCH_PATH,
                      prepare_child, (gpointer)process->input_file, &result->out, &result->err,
                      &status, &cause))
        return fail(error, "cannot start %s: %s", process->argv[0], cause->message);
    result->status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    return true;
}

void process_result_clear(struct process_result *result) {
    g_free(result->out);
    g_free(result->err);
    *result = (struct process_result){0};
}
