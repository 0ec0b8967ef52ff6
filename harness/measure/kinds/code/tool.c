#include "harness/measure/kinds/code/tool.h"

#include "harness/base/jobs.h"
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

struct tool_steps {
    tool_step *step;
    gconstpointer context;
};

/* Sends '+' and the text, or '-' and why it failed. */
static void run_step(size_t index, gconstpointer context, GByteArray *bytes) {
    const struct tool_steps *steps = context;
    struct error error;
    g_autofree char *text = steps->step(index, steps->context, &error);
    g_autofree char *answer = g_strconcat(text ? "+" : "-", text ? text : error.message, NULL);
    g_byte_array_append(bytes, (const guint8 *)answer, (guint)strlen(answer) + 1);
}

char *tool_run_steps(tool_step *step, gconstpointer context, size_t count, size_t workers,
                     struct error *error) {
    if (count == 1)
        return step(0, context, error);
    const struct tool_steps steps = {step, context};
    g_autoptr(GArray) results =
        jobs_run(&(struct jobs){count, run_step, &steps, .limits.workers = workers}, error);
    g_autoptr(GString) joined = g_string_new(NULL);
    for (guint i = 0; results && i < results->len; i++) {
        const struct job_result *result = &g_array_index(results, struct job_result, i);
        const char *answer = (const char *)result->bytes->data;
        if (result->end != JOB_DONE || *answer != '+') {
            error_set(error, "%s%s", result->end == JOB_DONE ? "" : "its build ",
                      result->end == JOB_DONE ? answer + 1 : result->cause);
            return NULL;
        }
        g_string_append(joined, answer + 1);
    }
    return results ? g_strdup(joined->str) : NULL;
}
