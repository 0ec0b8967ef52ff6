#include "harness/measure/kinds/code/clang.h"

#include "harness/base/files.h"
#include "harness/base/process.h"

#include <stdio.h>

struct clang_choice {
    char version[16]; /* empty if flopcheck was built without LLVM */
    char program[512];
};

static struct clang_choice read_choice(void) {
    g_autofree char *path = files_helper_path("flopcheck-llvm"), *text = NULL;
    struct clang_choice choice = {"", ""};
    if (path && g_file_get_contents(path, &text, NULL, NULL) &&
        sscanf(text, "%15s %511s", choice.version, choice.program) == 2)
        return choice;
    return (struct clang_choice){"", "clang"};
}

const char *clang_program(void) {
    const char *given = g_getenv("FLOPCHECK_CLANG");
    if (given && *given)
        return given;
    const struct clang_choice choice = read_choice();
    g_autofree char *found = g_find_program_in_path(choice.program);
    return found ? g_intern_string(choice.program) : "clang";
}

bool clang_require(struct error *error) {
    const struct clang_choice choice = read_choice();
    g_autofree char *package =
        g_strconcat("clang", *choice.version ? "-" : "", choice.version, NULL);
    return process_require_program(clang_program(), package, error);
}

bool clang_matches_llvm(const char *macros, struct error *error) {
    const struct clang_choice choice = read_choice();
    const char *line = strstr(macros, "#define __clang_major__ ");
    char version[sizeof choice.version] = "unknown";
    if (line)
        sscanf(line, "%*s %*s %15s", version);
    return !*choice.version || g_str_equal(version, choice.version) ||
           fail(
               error,
               "%s is of version %s, and this flopcheck was built with LLVM %s. Install the Debian "
               "package clang-%s, name such a clang with FLOPCHECK_CLANG, or build flopcheck again "
               "with `make CLANG=%s`",
               clang_program(), version, choice.version, choice.version, clang_program());
}
