#include "harness/cli/help.h"

#include "harness/base/files.h"
#include "harness/base/wrap.h"

#include <string.h>

enum {
    LINE_WIDTH = 80,
    HELP_COLUMN = 28
};

/* The cursor is taken to be at `indent`. */
static void print_hanging(const char *text, size_t indent) {
    g_autoptr(GString) out = g_string_new(NULL);
    wrap_hanging(out, text, indent, LINE_WIDTH);
    fputs(out->str, stdout);
}

static void print_flag(const struct flag *flag) {
    int column = flag->letter ? printf("  -%c, ", flag->letter) : printf("      ");
    column +=
        printf("--%s%s%s", flag->name, flag->value ? " " : "", flag->value ? flag->value : "");
    if (column + 2 > HELP_COLUMN)
        printf("\n%*s", HELP_COLUMN, "");
    else
        printf("%*s", HELP_COLUMN - column, "");
    print_hanging(flag->help, HELP_COLUMN);
}

void print_command_help(const struct command *command) {
    printf("Usage: flopcheck %s %s\n\n", command->name, command->usage);
    print_hanging(command->description, 0);
    puts("\nOptions:");
    for (const struct flag *const *list = command->flags; list && *list; list++)
        for (const struct flag *flag = *list; flag->name; flag++)
            print_flag(flag);
    puts("\nExamples:");
    g_auto(GStrv) examples = g_strsplit(command->examples, "\n", -1);
    for (char **example = examples; *example; example++)
        if (**example)
            printf("  %s\n", *example);
    if (strstr(command->examples, " examples/") || strstr(command->examples, " spec/")) {
        g_autofree char *examples_path = files_data_path("examples");
        g_autofree char *data = g_path_get_dirname(examples_path);
        printf("\nThe folders examples and spec are in %s\n", data);
    }
}

void print_overview(FILE *stream) {
    fputs("Usage: flopcheck COMMAND [OPTION]...\n\n"
          "Tells whether a paper's claims about a fast transform are true.\n\nCommands:\n",
          stream);
    for (const struct command *const *command = commands; *command; command++)
        fprintf(stream, "  %-10s%s\n", (*command)->name, (*command)->summary);
    fputs("\nExamples:\n"
          "  flopcheck count split-radix --size 8..1024\n"
          "  flopcheck check claims.yaml\n\n"
          "'flopcheck COMMAND --help' describes a command; --version prints the version.\n"
          "Exit status: 0 all holds; 1 something does not hold, or is undecided;\n"
          "2 bad input or a missing tool.\n",
          stream);
}
