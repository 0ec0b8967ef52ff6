/* Tries the mutants of the built-in proofs. WP proves each function apart from the others' bodies,
 * so one run serves the mutants of several functions. */
#include "harness/judge/prove/mutants.h"

#include "harness/base/cleanup.h"
#include "harness/base/files.h"
#include "harness/base/jobs.h"
#include "harness/base/json.h"
#include "harness/base/null_ended.h"
#include "harness/base/suggest.h"
#include "harness/judge/prove/attempt.h"
#include "harness/judge/prove/goals.h"

#include <stdlib.h>
#include <string.h>

struct mutants_trial {
    const struct framac_tools *tools;
    const GPtrArray *units;
    const char *const *functions;
    const struct prove_settings *settings;
};

static bool plant(const struct unit_mutant *mutant, const char *overlay, struct error *error) {
    g_autofree char *copy = g_build_filename(overlay, mutant->file, NULL);
    g_autofree char *original = files_data_path(mutant->file);
    g_autofree char *text = NULL;
    if (!g_file_get_contents(copy, &text, NULL, NULL) &&
        !g_file_get_contents(original, &text, NULL, NULL))
        return fail(error, "%s: cannot read", original);
    g_autoptr(GString) mutated = g_string_new(text);
    const guint found = g_string_replace(mutated, mutant->replace, mutant->with, 0);
    if (found != 1)
        return fail(error, "%s: `%s` is there %u times, not once", mutant->file, mutant->replace,
                    found);
    g_autofree char *directory = g_path_get_dirname(copy);
    g_mkdir_with_parents(directory, 0700);
    return files_write(copy, mutated->str, mutated->len, error);
}

static GArray *prove_clauses(const struct invocation *invocation, const GPtrArray *mutants,
                             double effort, struct error *error) {
    g_autoptr(GString) functions = g_string_new(NULL);
    g_autoptr(GString) clauses = g_string_new(NULL);
    for (size_t i = 0; i < mutants->len; i++) {
        const struct unit_mutant *mutant = mutants->pdata[i];
        g_string_append_printf(functions, "%s%s", i ? "," : "", mutant->function);
        g_string_append_printf(clauses, "%s%s", i ? "," : "", mutant->clause);
    }
    struct prover_pass passes[QUICK_PASSES];
    for (size_t p = 0; p < QUICK_PASSES; p++) {
        passes[p] = framac_pass_at(p, effort > 0 ? effort * invocation->unit->mutant_effort : 1);
        passes[p].smoke = false;
    }
    const struct wp_request request = {functions->str, clauses->str, passes, QUICK_PASSES};
    g_autofree char *output = framac_prove(invocation, &request, error);
    return output ? goals_read(output) : NULL;
}

static size_t count_goals(const GArray *goals, const struct unit_mutant *mutant,
                          enum goal_status status) {
    size_t count = 0;
    for (size_t i = 0; i < goals->len; i++) {
        const struct goal *goal = &g_array_index(goals, struct goal, i);
        count += g_str_equal(goal->function, mutant->function) &&
                 goal_is_named(goal, mutant->clause) && goal->status == status;
    }
    return count;
}

/* NULL if all is as it should be. */
static const char *judge(const struct unit_mutant *mutant, const GArray *sound,
                         const GArray *mutated) {
    if (count_goals(sound, mutant, GOAL_UNPROVED) > 0)
        return "the clause is unproved even without the fault; raise --effort or mutant-effort";
    if (count_goals(sound, mutant, GOAL_PROVED) == 0)
        return "the function has no such clause";
    if (count_goals(mutated, mutant, GOAL_UNPROVED) == 0)
        return "the clause is still proved with the fault";
    return NULL;
}

static void try_together(json_t *rows, struct invocation invocation, const GPtrArray *mutants,
                         double effort) {
    struct error error;
    g_autofree char *overlay = invocation_output(&invocation, "overlay");
    bool planted = true;
    for (size_t i = 0; planted && i < mutants->len; i++)
        planted = plant(mutants->pdata[i], overlay, &error);
    g_autoptr(GArray) sound = planted ? prove_clauses(&invocation, mutants, effort, &error) : NULL;
    invocation.overlay = overlay;
    g_autoptr(GArray) mutated = sound ? prove_clauses(&invocation, mutants, effort, &error) : NULL;
    temporary_remove_tree(overlay);
    for (size_t i = 0; i < mutants->len; i++) {
        const struct unit_mutant *mutant = mutants->pdata[i];
        const char *problem = mutated ? judge(mutant, sound, mutated) : error.message;
        json_array_append_new(rows,
                              json_pack("{ss ss ss ss ss sb so*}", "unit", invocation.unit->name,
                                        "function", mutant->function, "clause", mutant->clause,
                                        "replace", mutant->replace, "with", mutant->with, "ok",
                                        !problem, "problem", problem ? json_text(problem) : NULL));
    }
}

static gboolean same_function(gconstpointer a, gconstpointer b) {
    return g_str_equal(((const struct unit_mutant *)a)->function,
                       ((const struct unit_mutant *)b)->function);
}

static void run_job(size_t index, gconstpointer context, GByteArray *bytes) {
    const struct mutants_trial *trial = context;
    const struct unit *unit = trial->units->pdata[index];
    g_autoptr(json_t) rows = json_array();
    g_autoptr(GString) log = g_string_new(NULL);
    const struct invocation invocation = {
        .tools = trial->tools, .unit = unit, .log = trial->settings->log ? log : NULL};
    g_autoptr(GPtrArray) left = g_ptr_array_new();
    for (size_t i = 0; i < unit->mutants->len; i++) {
        struct unit_mutant *mutant = &g_array_index(unit->mutants, struct unit_mutant, i);
        if (!*trial->functions || g_strv_contains(trial->functions, mutant->function))
            g_ptr_array_add(left, mutant);
    }
    while (left->len > 0) {
        g_autoptr(GPtrArray) together = g_ptr_array_new();
        for (guint i = 0; i < left->len;) {
            if (g_ptr_array_find_with_equal_func(together, left->pdata[i], same_function, NULL))
                i++;
            else
                g_ptr_array_add(together, g_ptr_array_remove_index(left, i));
        }
        try_together(rows, invocation, together, trial->settings->effort);
    }
    g_autoptr(json_t) answer = json_pack("{sO so}", "rows", rows, "log", json_text(log->str));
    g_autofree char *text = json_dumps(answer, JSON_COMPACT);
    g_byte_array_append(bytes, (const guint8 *)text, (guint)strlen(text));
}

static bool have_mutants(const GPtrArray *units, const char *const *functions,
                         struct error *error) {
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    for (size_t u = 0; u < units->len; u++) {
        const GArray *mutants = ((const struct unit *)units->pdata[u])->mutants;
        for (size_t i = 0; i < mutants->len; i++)
            g_ptr_array_add(known, g_array_index(mutants, struct unit_mutant, i).function);
    }
    for (; *functions; functions++)
        if (!g_strv_contains(strings_of(known), *functions))
            return fail_unknown(error, "mutated function", *functions, strings_of(known));
    return true;
}

json_t *mutants_try(const GPtrArray *units, const char *const *functions,
                    const struct prove_settings *settings, GString *log, struct error *error) {
    CLEANUP(framac_tools_close) struct framac_tools tools = {0};
    if (!have_mutants(units, functions, error) ||
        !framac_tools_open(&tools, settings->effort, error))
        return NULL;
    const struct mutants_trial trial = {&tools, units, functions, settings};
    const struct jobs jobs = {
        units->len, run_job, &trial, {.workers = settings->workers}, .label = "mutants"};
    g_autoptr(GArray) done = jobs_run(&jobs, error);
    if (!done)
        return NULL;
    g_autoptr(json_t) rows = json_array();
    for (size_t i = 0; i < done->len; i++) {
        const struct job_result *job = &g_array_index(done, struct job_result, i);
        if (job->end != JOB_DONE) {
            error_set(error, "the mutants of %s: the run %s",
                      ((const struct unit *)units->pdata[i])->name, job->cause);
            return NULL;
        }
        g_autoptr(json_t) more =
            json_loadb((const char *)job->bytes->data, job->bytes->len, 0, NULL);
        json_array_extend(rows, json_object_get(more, "rows"));
        g_string_append(log, outcome_text(more, "log"));
    }
    return g_steal_pointer(&rows);
}
