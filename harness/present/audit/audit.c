#include "harness/present/audit/audit.h"

#include "harness/base/cache.h"
#include "harness/base/files.h"
#include "harness/base/forecast.h"
#include "harness/base/json.h"
#include "harness/base/null_ended.h"
#include "harness/base/process.h"
#include "harness/judge/claims/summary.h"
#include "harness/judge/prove/theorems.h"
#include "harness/present/audit/paper.h"

#include <string.h>

#define BUILT_IN_CLAIMS "spec/claims"

static bool add_file(GPtrArray *files, const char *path, struct error *error) {
    struct claims_file *file = claims_read(path, error);
    if (file)
        g_ptr_array_add(files, file);
    return file != NULL;
}

/* They are named from the data root, so that a report holds no path of this machine. */
static bool read_built_in(GPtrArray *files, struct error *error) {
    g_autofree char *directory = files_data_path(BUILT_IN_CLAIMS);
    g_autoptr(GPtrArray) names = files_in_directory(directory);
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *path = g_build_filename(directory, names->pdata[i], NULL);
        g_autofree char *shown = g_build_filename(BUILT_IN_CLAIMS, names->pdata[i], NULL);
        if (!g_str_has_suffix(path, ".yaml"))
            continue;
        if (!add_file(files, path, error))
            return false;
        ((struct claims_file *)files->pdata[files->len - 1])->path = g_intern_string(shown);
    }
    return files->len > 0 || fail(error, "%s: the built-in claims are missing", directory);
}

static bool read_files(GPtrArray *files, const char *const *paths, struct error *error) {
    if (!*paths)
        return read_built_in(files, error);
    for (; *paths; paths++)
        if (!add_file(files, *paths, error))
            return false;
    return true;
}

/* Before the long work. */
static bool require_drawing_tools(const GPtrArray *files, struct error *error) {
    for (guint i = 0; i < files->len; i++) {
        const GPtrArray *figures = ((const struct claims_file *)files->pdata[i])->figures;
        for (guint j = 0; j < figures->len; j++)
            if (((const struct claims_figure *)figures->pdata[j])->kind == FIGURE_GRAPH &&
                !process_require_program("dot", "graphviz", error))
                return false;
    }
    return process_require_program("gnuplot", "gnuplot-nox", error);
}

static json_t *proofs_json(const struct proof_report *report, bool skipped) {
    json_t *proofs = json_pack("{sbsbs[]s[]}", "ok", report->ok, "skipped", skipped && !report->ok,
                               "units", "theorems");
    size_t goals = 0, proved = 0;
    for (guint i = 0; i < report->units->len; i++) {
        const struct unit_summary *unit = report->units->pdata[i];
        json_t *item = json_push(proofs, "units",
                                 json_pack("{sssssIsIsb}", "unit", unit->unit, "file", unit->file,
                                           "goals", (json_int_t)unit->goals, "proved",
                                           (json_int_t)unit->proved, "ok", unit->ok));
        for (char **problem = unit->problems; *problem; problem++)
            json_push(item, "problems", json_text(*problem));
        goals += unit->goals;
        proved += unit->proved;
    }
    for (guint i = 0; i < report->theorems->len; i++) {
        const struct theorem *theorem = report->theorems->pdata[i];
        json_push(proofs, "theorems",
                  json_pack("{sssssssIsb}", "unit", theorem->unit, "statement", theorem->statement,
                            "range", theorem->range, "goals", (json_int_t)theorem->goals, "ok",
                            theorem->proved));
    }
    json_object_set_new(proofs, "goals", json_integer((json_int_t)goals));
    json_object_set_new(proofs, "proved", json_integer((json_int_t)proved));
    json_put_text(proofs, "tools", report->tools);
    return proofs;
}

static json_t *run_proofs(const GPtrArray *files, const struct audit_settings *settings,
                          struct error *error) {
    g_autoptr(GPtrArray) algorithms = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < files->len; i++)
        claims_counted_algorithms(algorithms, files->pdata[i]);
    const struct proof_request request = {*settings->paths ? strings_of(algorithms) : NULL,
                                          settings->skip_proofs, settings->measure.limits.workers};
    CLEANUP(proof_report_clear) struct proof_report report = {0};
    if (prove_built_in(&report, &request, error))
        return proofs_json(&report, settings->skip_proofs);
    error_prefix(error, "the proofs could not be run (--no-proofs skips them): ");
    return NULL;
}

/* Names the paper's files and anchors. No two papers share one. */
static char *paper_name(const struct claims_file *file, const json_t *papers) {
    g_autofree char *stem = g_path_get_basename(file->path);
    stem[strcspn(stem, ".")] = '\0';
    g_strcanon(stem, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_", '_');
    const char *wanted = g_ascii_isalnum(*stem) ? stem : "claims";
    GString *name = g_string_new(wanted);
    for (size_t i = 0, copy = 1; i < json_array_size(papers); i++)
        if (g_str_equal(name->str, json_text_at(json_array_get(papers, i), "name"))) {
            g_string_printf(name, "%s-%zu", wanted, ++copy);
            i = (size_t)-1;
        }
    return g_string_free(name, FALSE);
}

/* All but other papers, and the templates of what is made afresh on every run. */
static void add_directory(struct cache_key *key, const char *relative) {
    g_autofree char *directory = files_data_path(relative);
    g_autoptr(GPtrArray) names = files_in_directory(directory);
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *path = g_build_filename(directory, names->pdata[i], NULL);
        if (!g_regex_match_simple("\\.(yaml|html|css|md|tex)$", path, G_REGEX_RAW, 0))
            cache_key_add_content(key, path);
    }
}

/* Stands for all that goes into a paper's findings. The caller frees it. */
static char *paper_state(const struct claims_file *file, const json_t *proofs,
                         const struct measure_settings *settings) {
    CLEANUP(cache_key_clear) struct cache_key key = cache_key_new("audit");
    g_autofree char *claims = files_data_path(file->path),
                    *units = json_dumps(json_object_get(proofs, "units"), 0),
                    *seconds = g_strdup_printf("%g", settings->limits.seconds);
    cache_key_add_list(&key, (const char *[]){units, seconds, NULL});
    add_directory(&key, BUILT_IN_CLAIMS);
    add_directory(&key, "share/templates");
    cache_key_add_content(&key, claims);
    cache_key_add_content(&key, "/proc/self/exe");
    return g_strdup(g_checksum_get_string(key.checksum));
}

/* A user's claims may rest on C files and libraries that no hash of ours covers, so only the
 * built-in papers are cached, each in one entry. A cache that cannot be written costs only time. */
static bool add_paper(struct audit *audit, const struct claims_file *file,
                      struct measure_store *store, const struct audit_settings *settings,
                      struct error *error) {
    const json_t *proofs = json_object_get(audit->document, "proofs");
    g_autofree char *name = paper_name(file, json_object_get(audit->document, "papers"));
    CLEANUP(cache_key_clear) struct cache_key key = cache_key_new("audit");
    cache_key_add(&key, file->path);
    g_autofree char *state =
        *settings->paths ? NULL : paper_state(file, proofs, &settings->measure);
    g_autoptr(json_t) found = state ? cache_load(&key) : NULL;
    if (!found || g_strcmp0(json_text_at(found, "state"), state) != 0) {
        json_decref(found);
        found = audit_paper(file, name, store, &settings->measure, error);
        if (!found)
            return false;
        json_put_text(found, "state", state);
        if (state && json_is_true(json_object_get(found, "settled")))
            cache_save(&key, found, &(struct error){{0}});
    }
    json_t *paper =
        json_push(audit->document, "papers", json_incref(json_object_get(found, "paper")));
    json_object_update(audit->files, json_object_get(found, "files"));
    if (!json_is_true(json_object_get(paper, "ok")))
        json_object_set_new(audit->document, "ok", json_false());
    return true;
}

bool audit_run(struct audit *audit, const struct audit_settings *settings, struct error *error) {
    *audit = (struct audit){json_pack("{sssbsb}", "flopcheck", FLOPCHECK_VERSION, "built_in",
                                      !*settings->paths, "ok", true),
                            json_object()};
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func((GDestroyNotify)claims_free);
    if (!read_files(files, settings->paths, error) || !require_drawing_tools(files, error))
        return false;
    const size_t steps = files->len + 1;
    for (guint i = 0; i < files->len; i++)
        forecast_expect(((const struct claims_file *)files->pdata[i])->path, 1);
    settings->announce(1, steps, settings->skip_proofs ? "stored proofs" : "proofs");
    json_t *proofs = run_proofs(files, settings, error);
    if (!proofs)
        return false;
    json_object_set_new(audit->document, "proofs", proofs);
    if (!settings->skip_proofs)
        json_object_set(audit->document, "ok", json_object_get(proofs, "ok"));
    g_autoptr(measure_store_t) store = measure_store_new();
    for (guint i = 0; i < files->len; i++) {
        const struct claims_file *file = files->pdata[i];
        settings->announce(i + 2, steps, file->path);
        const gint64 started = g_get_monotonic_time();
        if (!add_paper(audit, file, store, settings, error))
            return false;
        forecast_done(file->path, started);
    }
    return true;
}

void audit_clear(struct audit *audit) {
    g_clear_pointer(&audit->document, json_decref);
    g_clear_pointer(&audit->files, json_decref);
}
