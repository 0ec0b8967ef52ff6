#include "harness/judge/prove/compiled.h"

#include "harness/base/files.h"

#include <signal.h>

/* The unit's file follows `file_option`, unless that is NULL. */
static bool run_compiler(const struct unit *unit, const char *const *command,
                         const char *file_option, struct process_result *result,
                         struct error *error) {
    g_autofree char *root = files_data_path(""), *headers = files_data_path("include");
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_addv(builder, (const char **)command);
    g_strv_builder_addv(builder, (const char **)unit->flags);
    g_strv_builder_add_many(builder, "-I", root, "-I", headers, file_option, NULL);
    g_strv_builder_add(builder, unit->path);
    g_auto(GStrv) argv = g_strv_builder_end(builder);
    const struct process process = {.argv = (const char *const *)argv,
                                    .environment = (const char *[]){"LC_ALL=C", NULL}};
    return process_run(&process, result, error);
}

bool compiled_process(const struct unit *unit, const char *const *command,
                      struct process_result *result, struct error *error) {
    return run_compiler(unit, command, NULL, result, error);
}

static bool build(const struct invocation *invocation, const char *compiler,
                  struct compiled_call call, const char *program) {
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "long flopcheck_call(const long *flopcheck_row) { %s %s(",
                    call.returns ? "return" : "", call.function);
    for (size_t i = 0; i < call.parameters; i++)
        g_string_append_printf(text, "%sflopcheck_row[%zu]", i ? ", " : "", i);
    g_string_append(text, "); return 0; }\n");
    g_autofree char *source = invocation_output(invocation, "call.c");
    g_autofree char *object = invocation_output(invocation, "call.o");
    g_autofree char *driver = files_data_path("share/prove/search_driver.c");
    /* One of the two optimises, since an optimiser believes attributes and knows library names. */
    const char *const level = g_str_equal(compiler, "clang") ? "-O2" : "-O0";
    const char *const first[] = {compiler,
                                 level,
                                 "-w",
                                 "-c",
                                 source,
                                 "-o",
                                 object,
                                 "-fgnu89-inline",
                                 "-ffunction-sections",
                                 "-fdata-sections",
                                 "-fsanitize=undefined",
                                 "-fsanitize-undefined-trap-on-error",
                                 "-Dmain=flopcheck_main",
                                 NULL};
    const char *const second[] = {"gcc", driver, object, "-Wl,--gc-sections", "-o", program, NULL};
    struct error ignored;
    CLEANUP(process_result_clear) struct process_result compiled = {0};
    CLEANUP(process_result_clear) struct process_result linked = {0};
    return files_write(source, text->str, text->len, &ignored) &&
           run_compiler(invocation->unit, first, "-include", &compiled, &ignored) &&
           compiled.status == 0 &&
           process_run(&(struct process){.argv = second}, &linked, &ignored) && linked.status == 0;
}

GArray *compiled_run(const struct invocation *invocation, const char *compiler,
                     struct compiled_call call, const GArray *rows, int *status) {
    g_autofree char *program = invocation_output(invocation, "search");
    g_autofree char *inputs = invocation_output(invocation, "inputs");
    g_autofree char *outputs = invocation_output(invocation, "results");
    const struct process process = {.argv = (const char *[]){program, inputs, outputs, NULL}};
    CLEANUP(process_result_clear) struct process_result result = {0};
    struct error ignored;
    g_autofree char *bytes = NULL;
    gsize length = 0;
    if (!build(invocation, compiler, call, program) ||
        !files_write(inputs, rows->data, rows->len * sizeof(struct argument_row), &ignored) ||
        !process_run(&process, &result, &ignored) ||
        !g_file_get_contents(outputs, &bytes, &length, NULL))
        return NULL;
    *status = result.status;
    return g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(gint64)), bytes,
                               (guint)(length / sizeof(gint64)));
}

bool compiled_trapped(int status) {
    return status == 128 + SIGILL || status == 128 + SIGTRAP || status == 128 + SIGFPE;
}
