#include "harness/measure/run/machine.h"

#include "harness/base/process.h"
#include "harness/measure/subject/subject.h"

#include <string.h>

#ifndef FLOPCHECK_CFLAGS
#define FLOPCHECK_CFLAGS "unknown"
#endif

#ifdef __clang__
#define COMPILER "clang " __clang_version__
#else
#define COMPILER "gcc " __VERSION__
#endif

static const char *processor_name(void) {
    g_autofree char *text = NULL;
    g_autoptr(GMatchInfo) match = NULL;
    g_autoptr(GRegex) line = g_regex_new("^model name\\s*: *(.+)$", G_REGEX_MULTILINE, 0, NULL);
    if (!g_file_get_contents("/proc/cpuinfo", &text, NULL, NULL) ||
        !g_regex_match(line, text, 0, &match))
        return "unknown processor";
    g_autofree char *name = g_match_info_fetch(match, 1);
    return g_intern_string(name);
}

struct machine machine_describe(void) {
    return (struct machine){processor_name(), COMPILER, FLOPCHECK_CFLAGS, g_get_num_processors()};
}

static void append_version(GString *text, const char *program) {
    CLEANUP(process_result_clear) struct process_result result = {0};
    const struct process process = {
        .argv = (const char *[]){program, "-dumpfullversion", "-dumpversion", NULL}};
    g_autofree char *name = g_path_get_basename(program);
    g_string_append_printf(text, "%s%s", text->len ? " and " : "", name);
    if (process_run(&process, &result, &(struct error){{0}}) && result.status == 0)
        g_string_append_printf(text, " %.*s", (int)strcspn(result.out, "\n"), result.out);
}

struct machine machine_describe_for(const struct subject *subject) {
    struct machine machine = machine_describe();
    if (subject->build.compiler) {
        g_autoptr(GString) text = g_string_new(NULL);
        append_version(text, subject->build.compiler);
        if (subject->build.second_compiler)
            append_version(text, subject->build.second_compiler);
        machine.compiler = g_intern_string(text->str);
        machine.flags = subject->build.flags;
    } else if (!subject->kind->request) {
        /* A library or an interpreter, as it was installed. */
        machine.compiler = machine.flags = "unknown";
    }
    return machine;
}
