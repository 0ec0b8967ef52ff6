/* The built-in theorems and their units, for the report. */
#include "harness/judge/prove/theorems.h"

#include "harness/base/cleanup.h"
#include "harness/judge/prove/attempt.h"
#include "harness/judge/prove/session.h"

#include <string.h>

static void summary_free(gpointer data) {
    struct unit_summary *summary = data;
    g_free(summary->unit);
    g_free(summary->file);
    g_strfreev(summary->problems);
    g_free(summary);
}

static void theorem_free(gpointer data) {
    struct theorem *theorem = data;
    g_free(theorem->unit);
    g_free(theorem->file);
    g_free(theorem->statement);
    g_free(theorem->range);
    g_free(theorem);
}

static void add_result(struct proof_report *report, const struct unit_result *result) {
    const struct unit *unit = result->unit;
    const json_t *problems = json_object_get(result->outcome, "problems");
    const struct unit_summary summary = {g_strdup(unit->name),
                                         g_strdup(unit->file),
                                         outcome_number(result->outcome, "goals"),
                                         outcome_number(result->outcome, "proved"),
                                         result->ok,
                                         g_new0(char *, json_array_size(problems) + 1)};
    for (size_t i = 0; i < json_array_size(problems); i++)
        summary.problems[i] = g_strdup(json_string_value(json_array_get(problems, i)));
    g_ptr_array_add(report->units, g_memdup2(&summary, sizeof summary));
    for (size_t i = 0; i < unit->theorems->len; i++) {
        const struct unit_theorem *stated = &g_array_index(unit->theorems, struct unit_theorem, i);
        const struct theorem theorem = {g_strdup(unit->name),
                                        g_strdup(unit->file),
                                        g_strdup(stated->statement),
                                        g_strdup(stated->range),
                                        session_theorem_goals(result, stated),
                                        result->ok};
        g_ptr_array_add(report->theorems, g_memdup2(&theorem, sizeof theorem));
    }
    report->ok &= result->ok;
}

static bool is_wanted(const struct unit *unit, const char *const *algorithms) {
    for (size_t i = 0; algorithms && i < unit->theorems->len; i++) {
        const char *subject = g_array_index(unit->theorems, struct unit_theorem, i).subjects[0];
        g_autofree char *name = subject ? g_strndup(subject, strcspn(subject, ":")) : NULL;
        if (name && g_strv_contains(algorithms, name))
            return true;
    }
    return !algorithms;
}

bool prove_built_in(struct proof_report *report, const struct proof_request *request,
                    struct error *error) {
    g_autoptr(GPtrArray) units = units_built_in(error);
    CLEANUP(session_clear) struct session session = {0};
    const struct prove_settings settings = {.workers = request->workers, .effort = 1};
    if (!units)
        return false;
    g_autoptr(GPtrArray) wanted = g_ptr_array_new();
    for (guint i = 0; i < units->len; i++)
        if (is_wanted(units->pdata[i], request->algorithms))
            g_ptr_array_add(wanted, units->pdata[i]);
    if (request->stored_only || wanted->len == 0)
        session_recall(&session, wanted, units);
    else if (!session_prove(&session, wanted, units, &settings, error))
        return false;
    *report = (struct proof_report){g_ptr_array_new_with_free_func(summary_free),
                                    g_ptr_array_new_with_free_func(theorem_free),
                                    g_strdup(session.tools), true};
    for (size_t i = 0; i < session.results->len; i++)
        add_result(report, &g_array_index(session.results, struct unit_result, i));
    return true;
}

void proof_report_clear(struct proof_report *report) {
    g_clear_pointer(&report->units, g_ptr_array_unref);
    g_clear_pointer(&report->theorems, g_ptr_array_unref);
    g_clear_pointer(&report->tools, g_free);
}
