#include "harness/cli/help.h"

#include <string.h>

enum {
    LINE_WIDTH = 80,
    HELP_COLUMN = 28
};

/* Wraps at spaces, continuing at `indent`, where the cursor is taken to be. */
static void print_wrapped(const char *text, int indent) {
    int column = indent;
    while (*text) {
        const int length = (int)strcspn(text, " \n");
        if (column > indent && column + 1 + length > LINE_WIDTH)
            column = printf("\n%*s", indent, "") - 1;
        column += printf("%s%.*s", column > indent ? " " : "", length, text);
        text += length;
        if (*text == '\n' && text[1])
            column = printf("\n%*s", indent, "") - 1;
        text += *text != '\0';
    }
    putchar('\n');
}

static void print_flag(const struct flag *flag) {
    int column = flag->letter ? printf("  -%c, ", flag->letter) : printf("      ");
    column +=
        printf("--%s%s%s", flag->name, flag->value ? " " : "", flag->value ? flag->value : "");
    if (column + 2 > HELP_COLUMN)
        printf("\n%*s", HELP_COLUMN, "");
    else
        printf("%*s", HELP_COLUMN - column, "");
    print_wrapped(flag->help, HELP_COLUMN);
}

void print_command_help(const struct command *command) {
    printf("Usage: flopcheck %s %s\n\n", command->name, command->usage);
    print_wrapped(command->description, 0);
    puts("\nOptions:");
    for (const struct flag *const *list = command->flags; list && *list; list++)
        for (const struct flag *flag = *list; flag->name; flag++)
            print_flag(flag);
    puts("\nExamples:");
    g_auto(GStrv) examples = g_strsplit(command->examples, "\n", -1);
    for (char **example = examples; *example; example++)
        if (**example)
            printf("  %s\n", *example);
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
