/* Finds the stored theorem that gives a subject's counts. */
#include "harness/base/cleanup.h"
#include "harness/judge/prove/attempt.h"
#include "harness/judge/prove/count_contract.h"
#include "harness/judge/prove/plan_calls.h"
#include "harness/judge/prove/session.h"
#include "harness/judge/prove/store.h"
#include "harness/judge/prove/theorems.h"

#include <string.h>

void proved_count_free(struct proved_count *count) {
    if (!count)
        return;
    g_array_unref(count->sizes);
    g_free(count->proof);
    g_free(count);
}

bool proved_size_allows(const struct proved_size *proved, const struct counts *counts) {
    uint64_t phase_add = 0;
    if (proved->phase_figure &&
        (!counts_get(counts, proved->phase_figure, &phase_add) || phase_add != proved->phase_add))
        return false;
    return proved->at_most ? counts->add <= proved->add && counts->mul <= proved->mul
                           : counts->add == proved->add && counts->mul == proved->mul;
}

static char *option_value(const struct options *options, const struct option_spec *spec) {
    const char *given = option_text(options, spec->key);
    const char *choices = spec->values ? spec->values : "";
    return given ? g_strdup(given) : g_strndup(choices, strcspn(choices, "|"));
}

/* `stated` is a name with options, as in "chess:sigma=4"; those left out have their defaults. */
static bool is_about(const char *stated, const struct subject *subject) {
    g_auto(GStrv) words = g_strsplit_set(stated, ":=", -1);
    struct options wanted = {0}, given = {0};
    const struct algorithm_info *info = subject_algorithm(subject, &given);
    if (!words[0] || !g_str_equal(words[0], info->name))
        return false;
    for (size_t i = 1; words[i] && words[i + 1]; i += 2)
        options_set(&wanted, words[i], words[i + 1]);
    for (const struct option_spec *spec = info->options; spec && spec->key; spec++) {
        g_autofree char *a = option_value(&wanted, spec);
        g_autofree char *b = option_value(&given, spec);
        if (!g_str_equal(a, b))
            return false;
    }
    return true;
}

static bool gives_counts_of(const struct unit_theorem *theorem, const struct subject *subject) {
    for (char **stated = theorem->subjects; *stated; stated++)
        if (is_about(*stated, subject))
            return true;
    return false;
}

static struct proved_count *recall(const struct unit *unit, const struct unit_theorem *theorem,
                                   const GPtrArray *library, const struct subject *subject) {
    g_autoptr(GPtrArray) wanted = g_ptr_array_new();
    g_ptr_array_add(wanted, (gpointer)unit);
    CLEANUP(session_clear) struct session session = {0};
    session_recall(&session, wanted, library);
    const struct unit_result *results = &g_array_index(session.results, struct unit_result, 0);
    bool holds = results[0].ok;
    for (size_t i = 0; i < session.results->len; i++)
        holds &= proof_store_matches_build(results[i].outcome);
    if (!holds)
        return NULL;
    g_autoptr(outline_t) program = outline_read(outcome_text(results[0].outcome, "program"));
    struct error ignored;
    const struct count_settings settings = count_settings_of(subject);
    g_autoptr(GArray) sizes = count_contract_sizes(program, theorem, &settings, &ignored);
    if (!sizes || sizes->len == 0 || !plan_calls_agree(subject, sizes, &ignored))
        return NULL;
    const struct proved_count count = {g_steal_pointer(&sizes), theorem->base,
                                       g_strdup_printf("WP, %s in %s", theorem->by[0], unit->file)};
    return g_memdup2(&count, sizeof count);
}

struct proved_count *proved_count_of(const struct subject *subject) {
    /* The theorems count every operation that runs. */
    if (!subject_algorithm(subject, &(struct options){0}) || subject->dead == DEAD_FREE)
        return NULL;
    struct error ignored;
    g_autoptr(GPtrArray) units = units_built_in(&ignored);
    for (size_t u = 0; units && u < units->len; u++) {
        const struct unit *unit = units->pdata[u];
        for (size_t t = 0; t < unit->theorems->len; t++) {
            const struct unit_theorem *theorem =
                &g_array_index(unit->theorems, struct unit_theorem, t);
            struct proved_count *count =
                gives_counts_of(theorem, subject) ? recall(unit, theorem, units, subject) : NULL;
            if (count)
                return count;
        }
    }
    return NULL;
}
