#include "tests/support/cli.h"

#include "harness/base/files.h"

#include <stdlib.h>

/* Criterion runs each test in a process of its own, so these last one test. */
static GPtrArray *kept;
static char *scratch;

static gpointer keep(gpointer pointer) {
    if (!kept)
        kept = g_ptr_array_new();
    g_ptr_array_add(kept, pointer);
    return pointer;
}

const char *flopcheck_program(void) {
    g_autofree char *runner = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *directory = g_path_get_dirname(runner);
    return keep(g_build_filename(directory, "flopcheck", NULL));
}

/* Some tests hide a program by changing PATH, and must still run. */
static char *machine_path;

__attribute__((constructor)) static void remember_path(void) {
    machine_path = g_strdup(g_getenv("PATH"));
}

void require_program(const char *program, const char *package) {
    g_auto(GStrv) directories = g_strsplit(machine_path, ":", 0);
    for (char **directory = directories; *directory; directory++) {
        g_autofree char *path = g_build_filename(*directory, program, NULL);
        if (g_file_test(g_path_is_absolute(program) ? program : path, G_FILE_TEST_IS_EXECUTABLE))
            return;
    }
    cr_skip_test("needs %s, from the Debian package %s", program, package);
}

void require_programs_in(const char *message) {
    if (!strstr(message, NOT_INSTALLED))
        return;
    g_auto(GStrv) parts = g_regex_split_simple(
        "([\\w+-]+) is not installed; on Debian it is in the package ([\\w+-]+)", message,
        G_REGEX_RAW, 0);
    for (guint k = 1; k + 1 < g_strv_length(parts); k += 3)
        require_program(parts[k], parts[k + 1]);
}

static const struct process_result *run_with(const char *const *arguments,
                                             const char *const *more) {
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, flopcheck_program());
    g_strv_builder_addv(builder, (const char **)arguments);
    g_strv_builder_addv(builder, (const char **)more);
    g_auto(GStrv) argv = g_strv_builder_end(builder);
    /* A sanitizer's default status, 1, would pass for "does not hold". */
    const char *const environment[] = {"ASAN_OPTIONS=exitcode=99:allocator_may_return_null=1",
                                       "UBSAN_OPTIONS=exitcode=99", NULL};
    const struct process process = {.argv = (const char *const *)argv, .environment = environment};
    struct process_result *result = keep(g_new(struct process_result, 1));
    struct error error;
    cr_assert(process_run(&process, result, &error), "%s", error.message);
    cr_assert(result->status <= 2, "status %d: %s", result->status, result->err);
    require_programs_in(result->err);
    require_programs_in(result->out);
    return result;
}

const struct process_result *run_flopcheck(const char *const *arguments) {
    return run_with(arguments, (const char *const[]){NULL});
}

const json_t *run_flopcheck_json(int status, const char *const *arguments) {
    const struct process_result *result =
        run_with(arguments, (const char *const[]){"--format", "json", NULL});
    cr_assert_eq(result->status, status, "status %d: %s%.3000s", result->status, result->err,
                 result->out);
    json_t *rows = keep(json_loads(result->out, 0, NULL));
    cr_assert(json_is_array(rows), "no JSON array: %.3000s", result->out);
    return rows;
}

const json_t *row_field(const json_t *rows, size_t row, const char *field) {
    const json_t *value = json_object_get(json_array_get(rows, row), field);
    cr_assert_not_null(value, "row %zu has no field %s", row, field);
    return value;
}

json_int_t row_integer(const json_t *rows, size_t row, const char *field) {
    const json_t *value = row_field(rows, row, field);
    cr_assert(json_is_integer(value), "%s in row %zu is no integer", field, row);
    return json_integer_value(value);
}

const char *row_text(const json_t *rows, size_t row, const char *field) {
    const json_t *value = row_field(rows, row, field);
    cr_assert(json_is_string(value), "%s in row %zu is no string", field, row);
    return json_string_value(value);
}

void assert_contains(const char *text, const char *part) {
    cr_assert_not_null(strstr(text, part), "'%s' is not in: %.3000s", part, text);
}

void assert_refused(const struct process_result *result, const char *part) {
    cr_assert_eq(result->status, 2, "status %d: %s%.3000s", result->status, result->err,
                 result->out);
    cr_assert_str_empty(result->out);
    assert_contains(result->err, part);
}

static void remove_scratch(void) {
    temporary_remove_tree(scratch);
}

const char *scratch_path(const char *name) {
    if (!scratch) {
        struct error error;
        scratch = temporary_directory(&error);
        cr_assert_not_null(scratch, "%s", error.message);
        atexit(remove_scratch);
    }
    return keep(g_build_filename(scratch, name, NULL));
}

const char *scratch_file(const char *name, const char *content) {
    const char *path = scratch_path(name);
    struct error error;
    cr_assert(files_write(path, content, strlen(content), &error), "%s", error.message);
    return path;
}

const char *source_path(const char *relative) {
    return keep(files_data_path(relative));
}
