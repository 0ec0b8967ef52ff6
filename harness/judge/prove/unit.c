/* Reads the manifests under proofs/. */
#include "harness/judge/prove/unit.h"

#include "harness/base/document.h"
#include "harness/base/files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void theorem_clear(gpointer data) {
    struct unit_theorem *theorem = data;
    g_free(theorem->statement);
    g_free(theorem->range);
    g_strfreev(theorem->by);
    g_strfreev(theorem->subjects);
    g_free(theorem->entry);
    g_strfreev(theorem->arguments);
}

static void mutant_clear(gpointer data) {
    struct unit_mutant *mutant = data;
    g_free(mutant->file);
    g_free(mutant->replace);
    g_free(mutant->with);
    g_free(mutant->function);
    g_free(mutant->clause);
}

static void unit_free(gpointer data) {
    struct unit *unit = data;
    g_free(unit->name);
    g_free(unit->file);
    g_free(unit->path);
    g_strfreev(unit->sources);
    g_strfreev(unit->flags);
    g_strfreev(unit->only);
    g_array_unref(unit->theorems);
    g_array_unref(unit->mutants);
    g_free(unit);
}

GPtrArray *units_new(void) {
    return g_ptr_array_new_with_free_func(unit_free);
}

static struct unit *unit_new(const char *name, const char *file, const char *path) {
    struct unit *unit = g_new0(struct unit, 1);
    unit->name = g_strdup(name);
    unit->file = g_strdup(file);
    unit->path = g_strdup(path);
    unit->effort = unit->mutant_effort = 1;
    unit->theorems = g_array_new(FALSE, TRUE, sizeof(struct unit_theorem));
    unit->mutants = g_array_new(FALSE, TRUE, sizeof(struct unit_mutant));
    g_array_set_clear_func(unit->theorems, theorem_clear);
    g_array_set_clear_func(unit->mutants, mutant_clear);
    return unit;
}

/* Frama-C gives these to the preprocessor alone, and goes on reading C as x86-64 has it. */
static bool changes_types(const char *flag) {
    return g_regex_match_simple("^-(m(16|x?32|long-double-.*|ms-bitfields)|f(unsigned-|no-signed-|"
                                "short-|pack-struct|exec-charset).*)$",
                                flag, G_REGEX_RAW, 0);
}

struct unit *unit_of_file(const char *file, const char *const *flags, const char *const *only,
                          struct error *error) {
    for (const char *const *flag = flags; *flag; flag++)
        if (changes_types(*flag)) {
            error_set(error, "--cflags: %s changes C's types, which Frama-C would not follow",
                      *flag);
            return NULL;
        }
    g_autofree char *path = realpath(file, NULL);
    if (!path || access(path, R_OK) != 0) {
        error_set(error, "%s: cannot read: %s", file, g_strerror(errno));
        return NULL;
    }
    if (!g_str_has_suffix(path, ".c") || !g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        error_set(error, "%s: not a C file; name a built-in proof with --unit", file);
        return NULL;
    }
    g_autofree char *text = NULL;
    gsize length = 0;
    if (g_file_get_contents(path, &text, &length, NULL) && strlen(text) != length) {
        error_set(error, "%s: has zero bytes, as UTF-16 does; save it as UTF-8", file);
        return NULL;
    }
    struct unit *unit = unit_new(file, file, path);
    unit->sources = g_new0(char *, 1);
    unit->flags = g_strdupv((char **)flags);
    unit->only = g_strdupv((char **)only);
    return unit;
}

static bool read_text(const struct document_place *place, const struct document_node *map,
                      const char *key, char **text) {
    const struct document_node *node = document_node_get(map, key);
    *text = node ? g_strdup(node->text) : NULL;
    return !node || node->kind == NODE_TEXT || document_expect_text(place, node, key);
}

static bool read_texts(const struct document_place *place, const struct document_node *map,
                       const char *key, char ***texts) {
    const struct document_node *node = document_node_get(map, key);
    *texts = g_new0(char *, document_node_length(node) + 1);
    for (size_t i = 0; i < document_node_length(node); i++)
        (*texts)[i] = g_strdup(document_node_item(node, i)->text);
    return document_node_length(node) == 0 || document_expect_texts(place, node, key);
}

static bool read_effort(const struct document_place *place, const struct document_node *map,
                        const char *key, double *effort) {
    const struct document_node *node = document_node_get(map, key);
    char *end = NULL;
    *effort = node ? g_ascii_strtod(node->text, &end) : 1;
    return !node || (!*end && *effort > 0) ||
           document_refuse(place, node->line, "%s must be a positive number", key);
}

/* `required` is NULL-ended. */
static bool expect_entry(const struct document_place *place, const struct document_node *map,
                         const char *known, const char *const *required) {
    if (!document_expect_map(place, map, "an entry") || !document_expect_keys(place, map, known))
        return false;
    for (; *required; required++)
        if (!document_require(place, map, *required))
            return false;
    return true;
}

/* "a:b=1|2" stands for a:b=1 and a:b=2. */
static void add_alternatives(GStrvBuilder *subjects, const char *start, char *const *parts) {
    if (!*parts) {
        g_strv_builder_add(subjects, start);
        return;
    }
    g_auto(GStrv) words = g_strsplit_set(*parts, "=|", -1);
    for (size_t i = 1; words[0] && words[i]; i++) {
        g_autofree char *longer = g_strdup_printf("%s:%s=%s", start, words[0], words[i]);
        add_alternatives(subjects, longer, parts + 1);
    }
}

static bool read_subjects(const struct document_place *place, const struct document_node *map,
                          char ***subjects) {
    g_autofree char *text = NULL;
    const bool ok = read_text(place, map, "subject", &text);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_auto(GStrv) parts = g_strsplit(text ? text : "", ":", -1);
    if (parts[0])
        add_alternatives(builder, parts[0], parts + 1);
    *subjects = g_strv_builder_end(builder);
    return ok;
}

static bool read_base(const struct document_place *place, const struct document_node *map,
                      unsigned *base) {
    const struct document_node *node = document_node_get(map, "powers-of");
    guint64 value = 2;
    if (node && (node->kind != NODE_TEXT ||
                 !g_ascii_string_to_unsigned(node->text, 10, 2, 100, &value, NULL)))
        return document_refuse(place, node->line, "powers-of must be from 2 to 100");
    *base = (unsigned)value;
    return true;
}

static bool read_theorem(const struct document_place *place, const struct document_node *map,
                         struct unit_theorem *theorem) {
    return expect_entry(place, map, "statement range by subject powers-of entry arguments",
                        (const char *[]){"statement", "range", "by", NULL}) &&
           read_text(place, map, "statement", &theorem->statement) &&
           read_text(place, map, "range", &theorem->range) &&
           document_expect_texts(place, document_node_get(map, "by"), "by") &&
           read_texts(place, map, "by", &theorem->by) &&
           read_subjects(place, map, &theorem->subjects) && read_base(place, map, &theorem->base) &&
           read_text(place, map, "entry", &theorem->entry) &&
           read_texts(place, map, "arguments", &theorem->arguments);
}

static bool read_mutant(const struct document_place *place, const struct document_node *map,
                        struct unit_mutant *mutant) {
    return expect_entry(place, map, "file replace with function clause",
                        (const char *[]){"file", "replace", "with", "function", "clause", NULL}) &&
           read_text(place, map, "file", &mutant->file) &&
           read_text(place, map, "replace", &mutant->replace) &&
           read_text(place, map, "with", &mutant->with) &&
           read_text(place, map, "function", &mutant->function) &&
           read_text(place, map, "clause", &mutant->clause);
}

static bool read_manifest(const char *path, struct unit *unit, struct error *error) {
    const struct document_place place = {path, error};
    g_autofree char *text = NULL;
    if (!g_file_get_contents(path, &text, NULL, NULL))
        return fail(error, "%s: cannot read", path);
    g_autoptr(document_node_t) root = document_parse(text, path, error);
    if (!root ||
        !expect_entry(&place, root, "sources theorems mutants flags only effort mutant-effort",
                      (const char *[]){"sources", NULL}) ||
        !read_texts(&place, root, "sources", &unit->sources) ||
        !read_texts(&place, root, "flags", &unit->flags) ||
        !read_texts(&place, root, "only", &unit->only) ||
        !read_effort(&place, root, "effort", &unit->effort) ||
        !read_effort(&place, root, "mutant-effort", &unit->mutant_effort))
        return false;
    const struct document_node *theorems = document_node_get(root, "theorems"),
                               *mutants = document_node_get(root, "mutants");
    g_array_set_size(unit->theorems, (guint)document_node_length(theorems));
    g_array_set_size(unit->mutants, (guint)document_node_length(mutants));
    for (size_t i = 0; i < unit->theorems->len; i++)
        if (!read_theorem(&place, document_node_item(theorems, i),
                          &g_array_index(unit->theorems, struct unit_theorem, i)))
            return false;
    for (size_t i = 0; i < unit->mutants->len; i++)
        if (!read_mutant(&place, document_node_item(mutants, i),
                         &g_array_index(unit->mutants, struct unit_mutant, i)))
            return false;
    return true;
}

static void find_manifests(const char *root, const char *relative, GPtrArray *names) {
    g_autofree char *path = g_build_filename(root, relative, NULL);
    g_autoptr(GDir) directory = g_dir_open(path, 0, NULL);
    for (const char *entry; directory && (entry = g_dir_read_name(directory));) {
        g_autofree char *name = g_build_filename(relative, entry, NULL);
        if (g_str_has_suffix(name, ".yaml"))
            g_ptr_array_add(names, g_strndup(name, strlen(name) - strlen(".yaml")));
        else
            find_manifests(root, name, names);
    }
}

static int by_name(gconstpointer a, gconstpointer b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

GPtrArray *units_built_in(struct error *error) {
    g_autofree char *root = files_data_path("proofs");
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    find_manifests(root, "", names);
    if (names->len == 0) {
        error_set(error, "%s: there are no proofs here; is flopcheck installed whole?", root);
        return NULL;
    }
    g_ptr_array_sort(names, by_name);
    g_autoptr(GPtrArray) units = units_new();
    for (size_t i = 0; i < names->len; i++) {
        const char *name = names->pdata[i];
        g_autofree char *manifest = g_strdup_printf("%s/%s.yaml", root, name);
        g_autofree char *file = g_strdup_printf("proofs/%s.c", name);
        g_autofree char *path = files_data_path(file);
        struct unit *unit = unit_new(name, file, path);
        unit->built_in = true;
        g_ptr_array_add(units, unit);
        if (!read_manifest(manifest, unit, error))
            return NULL;
    }
    return g_steal_pointer(&units);
}
