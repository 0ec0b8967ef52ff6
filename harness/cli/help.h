/* The text of --help. */
#ifndef HARNESS_CLI_HELP_H
#define HARNESS_CLI_HELP_H

#include "harness/cli/command.h"

#include <stdio.h>

void print_overview(FILE *stream);
void print_command_help(const struct command *command);

#endif
