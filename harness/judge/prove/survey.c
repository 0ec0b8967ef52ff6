/* Asks Frama-C for a unit's inputs, its printed form and the places of its properties. */
#include "harness/judge/prove/survey.h"

#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/judge/prove/misprints.h"

#include <stdlib.h>
#include <string.h>

#define LIBRARY_PREFIX "FRAMAC_SHARE"

static char *resolved(const char *path) {
    char *real = realpath(path, NULL);
    return real ? real : g_canonicalize_filename(path, NULL);
}

/* The part of `path` below `directory`, or NULL. */
static const char *below(const char *path, const char *directory) {
    const size_t length = strlen(directory);
    return strncmp(path, directory, length) == 0 && path[length] == '/' ? path + length + 1 : NULL;
}

char *survey_input_name(const char *path) {
    g_autofree char *data = files_data_path("");
    g_autofree char *root = resolved(data);
    g_autofree char *real = resolved(path);
    return g_strdup(below(real, root) ? below(real, root) : real);
}

char *survey_input_path(const char *name) {
    return g_path_is_absolute(name) ? g_strdup(name) : files_data_path(name);
}

char *survey_input_place(const char *name, unsigned line) {
    g_autofree char *here = resolved(".");
    g_autofree char *path = survey_input_path(name);
    return g_strdup_printf("%s:%u", below(path, here) ? below(path, here) : name, line);
}

static void input_clear(gpointer data) {
    struct input *input = data;
    g_free(input->name);
    g_free(input->hash);
    g_array_unref(input->tokens);
}

static void property_clear(gpointer data) {
    struct property *property = data;
    g_free(property->file);
    g_free(property->function);
    g_free(property->kind);
    g_free(property->text);
}

static bool read_inputs(GArray *inputs, const char *audit_path, struct error *error) {
    g_autoptr(json_t) audit = json_load_file(audit_path, 0, NULL);
    json_t *sources = json_object_get(audit, "sources");
    if (json_object_size(sources) == 0)
        return fail(error, "Frama-C did not list the files that it read");
    const char *path;
    json_t *seen;
    json_object_foreach(sources, path, seen) {
        if (g_str_has_prefix(path, LIBRARY_PREFIX))
            continue;
        g_autofree char *text = NULL;
        gsize length = 0;
        if (!g_file_get_contents(path, &text, &length, NULL))
            return fail(error, "%s: cannot read", path);
        g_autofree char *now = g_compute_checksum_for_string(G_CHECKSUM_MD5, text, (gssize)length);
        if (g_strcmp0(now, json_string_value(seen)) != 0)
            return fail(error, "%s changed while it was being read", path);
        const struct input input = {
            survey_input_name(path),
            g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, (gssize)length),
            acsl_tokenize(text)};
        g_array_append_val(inputs, input);
    }
    return true;
}

static void read_properties(GArray *properties, const char *table) {
    enum column {
        DIRECTORY,
        FILE_NAME,
        LINE,
        FUNCTION,
        KIND,
        STATUS,
        TEXT,
        COLUMNS
    };
    g_auto(GStrv) rows = g_strsplit(table, "\n", -1);
    for (size_t i = 1; rows[0] && rows[i]; i++) {
        g_auto(GStrv) cells = g_strsplit(rows[i], "\t", COLUMNS);
        if (g_strv_length(cells) < COLUMNS || g_str_has_prefix(cells[DIRECTORY], LIBRARY_PREFIX))
            continue;
        g_autofree char *path = g_build_filename(cells[DIRECTORY], cells[FILE_NAME], NULL);
        const struct property property = {
            survey_input_name(path), (unsigned)g_ascii_strtoull(cells[LINE], NULL, 10),
            g_strdup(cells[FUNCTION]), g_strdup(cells[KIND]), g_utf8_make_valid(cells[TEXT], -1)};
        g_array_append_val(properties, property);
    }
}

/* The key holds for a whole run of Frama-C, so this takes one of its own. */
static bool find_misprints(struct outline *outline, const struct invocation *invocation,
                           struct error *error) {
    g_autofree char *path = invocation_output(invocation, "converted.c");
    const char *const arguments[] = {"-kernel-msg-key=printer:logic-coercions", "-ocode", path,
                                     "-print", NULL};
    g_autofree char *output = framac_run(invocation, arguments, error);
    g_autofree char *printed = NULL;
    if (!output)
        return false;
    if (!g_file_get_contents(path, &printed, NULL, NULL))
        return fail(error, "Frama-C printed nothing for %s", invocation->unit->file);
    g_autoptr(outline_t) converted = outline_read(printed);
    misprints_mark(outline, converted);
    return true;
}

bool survey_unit(struct survey *survey, const struct invocation *invocation, struct error *error) {
    g_autofree char *audit = invocation_output(invocation, "audit.json");
    g_autofree char *printed_path = invocation_output(invocation, "printed.c");
    g_autofree char *table_path = invocation_output(invocation, "properties.csv");
    /* The checks for infinities and NaNs mark every floating-point operation. */
    const char *const arguments[] = {"-warn-special-float",
                                     "non-finite",
                                     "-audit-prepare",
                                     audit,
                                     "-ocode",
                                     printed_path,
                                     "-print",
                                     "-then",
                                     "-no-print",
                                     "-rte",
                                     "-then",
                                     "-report-untried",
                                     "-report-csv",
                                     table_path,
                                     NULL};
    g_autofree char *output = framac_run(invocation, arguments, error);
    if (!output)
        return false;
    g_autofree char *printed = NULL;
    g_autofree char *table = NULL;
    if (!g_file_get_contents(printed_path, &printed, NULL, NULL) ||
        !g_file_get_contents(table_path, &table, NULL, NULL))
        return fail(error, "Frama-C printed nothing for %s", invocation->unit->file);
    survey->printed = g_utf8_make_valid(printed, -1);
    survey->outline = outline_read(printed);
    survey->inputs = g_array_new(FALSE, FALSE, sizeof(struct input));
    survey->properties = g_array_new(FALSE, FALSE, sizeof(struct property));
    g_array_set_clear_func(survey->inputs, input_clear);
    g_array_set_clear_func(survey->properties, property_clear);
    read_properties(survey->properties, table);
    return read_inputs(survey->inputs, audit, error) &&
           (invocation->unit->built_in || find_misprints(survey->outline, invocation, error));
}

void survey_clear(struct survey *survey) {
    g_clear_pointer(&survey->printed, g_free);
    g_clear_pointer(&survey->outline, outline_free);
    g_clear_pointer(&survey->inputs, g_array_unref);
    g_clear_pointer(&survey->properties, g_array_unref);
}

const struct property *survey_contract(const struct survey *survey, const char *function) {
    const struct property *other = NULL;
    for (size_t i = 0; i < survey->properties->len; i++) {
        const struct property *property = &g_array_index(survey->properties, struct property, i);
        if (!g_str_equal(property->function, function))
            continue;
        if (g_str_equal(property->kind, "postcondition") ||
            g_str_has_prefix(property->kind, "assigns"))
            return property;
        other = other ? other : property;
    }
    return other;
}

char *survey_locate(const struct survey *survey, const char *before, const char *word) {
    for (size_t i = 0; i < survey->inputs->len; i++) {
        const struct input *input = &g_array_index(survey->inputs, struct input, i);
        const struct span all = span_of(input->tokens);
        for (size_t at = 0; at < all.count; at++)
            if (span_is(all, at, word) && (!before || span_is(all, at - 1, before)))
                return survey_input_place(input->name, all.first[at].line);
    }
    return g_strdup("");
}
