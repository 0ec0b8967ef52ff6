/* Other programs, and the files that flopcheck wrote. What these return lives until the test ends. */
#ifndef TESTS_SUPPORT_TOOLS_H
#define TESTS_SUPPORT_TOOLS_H

#include "tests/support/cli.h"

/* Whatever could be taken for markup, a command or a formula in some format. */
#define HOSTILE_TITLE "=<b>5% a_b & \"q\" it's `touch x` \\{$@#"

/* Runs it in the scratch directory, asserts that it succeeds, and returns what it printed. */
const char *run_tool(const char *const *argv);
#define TOOL(...) run_tool((const char *const[]){__VA_ARGS__, NULL})

const char *scratch_text(const char *name);
bool scratch_has(const char *name);

/* Asserts that LaTeX compiles the scratch file with that one package. */
void assert_latex_compiles(const char *name, const char *package);

void assert_lacks(const char *text, const char *part);

#endif
