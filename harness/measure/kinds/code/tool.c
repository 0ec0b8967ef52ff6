#include "harness/measure/kinds/code/tool.h"

#include "harness/base/process.h"

/* The first lines of a tool's complaint, without the linker's mention of our temporary files. */
static char *complaint(const char *text) {
    enum {
        MOST_BYTES = ERROR_CAPACITY - 512
    };
    g_autoptr(GString) kept = g_string_new(NULL);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (char **line = lines; *line; line++) {
        if (!**line || strstr(*line, "linker command failed") || strstr(*line, ": in function `"))
            continue;
        if (kept->len && kept->len + strlen(*line) > MOST_BYTES) {
            g_string_append(kept, "\n...");
            break;
        }
        g_string_append_printf(kept, "\n%.*s", MOST_BYTES, *line);
    }
    if (strstr(text, "undefined reference"))
        g_string_append(kept,
                        "\nName each source file with --source, and each library with --libs.");
    else if (strstr(text, "file not found"))
        g_string_append(kept, "\nName the directories of headers with --cflags -IDIRECTORY.");
    return g_strdup(kept->str);
}

char *tool_output(GStrvBuilder *command, const struct build_recipe *recipe, const char *step,
                  struct error *error) {
    g_auto(GStrv) argv = g_strv_builder_end(command);
    const struct process process = {.argv = (const char *const *)argv,
                                    .directory = recipe->directory,
                                    .environment = (const char *const[]){"LC_ALL=C", NULL}};
    CLEANUP(process_result_clear) struct process_result result;
    if (!process_run(&process, &result, error))
        return NULL;
    if (result.status == 0)
        return g_steal_pointer(&result.out);
    g_autofree char *lines = complaint(result.err);
    error_set(error, "does not %s:%s", step, lines);
    return NULL;
}

bool tool_run(GStrvBuilder *command, const struct build_recipe *recipe, const char *step,
              struct error *error) {
    g_autofree char *out = tool_output(command, recipe, step, error);
    return out != NULL;
}
