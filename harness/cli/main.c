#include "harness/base/memory.h"
#include "harness/base/null_ended.h"
#include "harness/base/suggest.h"
#include "harness/base/temporary.h"
#include "harness/cli/command.h"
#include "harness/cli/help.h"

#include <errno.h>
#include <string.h>

static const struct command *find_command(const char *name, struct error *error) {
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (const struct command *const *command = commands; *command; command++) {
        if (strcmp((*command)->name, name) == 0)
            return *command;
        g_ptr_array_add(names, (gpointer)(*command)->name);
    }
    error_unknown(error, "command", name, strings_of(names));
    return NULL;
}

static enum exit_status run_command(int argc, char **argv, bool only_help, struct error *error) {
    const struct command *command = find_command(argv[0], error);
    struct arguments *arguments = command ? arguments_parse(command, argc, argv, error) : NULL;
    if (!arguments)
        return EXIT_BAD_INPUT;
    enum exit_status status = EXIT_HOLDS;
    if (only_help || argument(arguments, "help"))
        print_command_help(command);
    else
        status = command->run(arguments, error);
    arguments_free(arguments);
    return status;
}

static enum exit_status dispatch(int argc, char **argv, struct error *error) {
    const bool help = g_strv_contains((const char *[]){"help", "--help", "-h", NULL}, argv[1]);
    if (help && argc > 2)
        return run_command(argc - 2, argv + 2, true, error);
    if (help)
        print_overview(stdout);
    else if (strcmp(argv[1], "--version") == 0)
        puts("flopcheck " FLOPCHECK_VERSION);
    else
        return run_command(argc - 1, argv + 1, false, error);
    return EXIT_HOLDS;
}

int main(int argc, char **argv) {
    if (argc < 2) {
        print_overview(stderr);
        return EXIT_BAD_INPUT;
    }
    struct error error = {{0}};
    temporaries_watch();
    memory_watch();
    enum exit_status status = dispatch(argc, argv, &error);
    temporaries_remove();
    if ((fflush(stdout) != 0 || ferror(stdout)) && status != EXIT_BAD_INPUT) {
        error_set(&error, "cannot write the output: %s", g_strerror(errno));
        status = EXIT_BAD_INPUT;
    }
    if (status == EXIT_BAD_INPUT)
        fprintf(stderr, "flopcheck: %s\n", error.message);
    return (int)status;
}
