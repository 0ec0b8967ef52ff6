#include "harness/judge/claims/check.h"

#include "harness/base/cleanup.h"
#include "harness/base/null_ended.h"
#include "harness/base/suggest.h"
#include "harness/judge/claims/attempt.h"
#include "harness/judge/claims/children.h"
#include "harness/judge/claims/echo.h"
#include "harness/judge/claims/kind.h"

static bool decide(struct finding *finding, struct measure_store *store,
                   const struct measure_settings *settings, struct error *error) {
    CLEANUP(attempt_clear) struct claim_attempt attempt;
    attempt_init(&attempt, finding, store, settings, error);
    return finding->claim->kind->decide(&attempt) && attempt_finish(&attempt);
}

static bool decide_unmeasured(struct finding *finding, struct error *error) {
    return decide(finding, NULL, NULL, error);
}

static bool plan(const struct finding *finding, struct measure_store *store, struct error *error) {
    g_autoptr(finding_t) scratch = finding_new(finding->file, finding->claim);
    CLEANUP(attempt_clear) struct claim_attempt attempt;
    attempt_init(&attempt, scratch, store, NULL, error);
    return attempt_plan(&attempt);
}

#define FORMER(file, i) (&g_array_index((file)->former_ids, struct former_id, i))

static bool is_chosen(const struct claims_file *file, const struct claim *claim,
                      const char *const *ids) {
    if (!ids || !*ids || g_strv_contains(ids, claim->id))
        return true;
    for (guint i = 0; i < file->former_ids->len; i++)
        if (g_strcmp0(FORMER(file, i)->now, claim->id) == 0 &&
            g_strv_contains(ids, FORMER(file, i)->id))
            return true;
    return false;
}

static void remark_on_former_ids(struct finding *finding, const char *const *ids) {
    for (guint i = 0; ids && i < finding->file->former_ids->len; i++) {
        const struct former_id *former = FORMER(finding->file, i);
        if (g_strcmp0(former->now, finding->claim->id) == 0 && g_strv_contains(ids, former->id))
            finding_remark(finding, "This claim has taken the place of `%s`.%s%s", former->id,
                           former->why ? " " : "", former->why ? former->why : "");
    }
}

/* For an id that no claim has now. */
static bool require_successor(const GPtrArray *files, const char *id, const char *const *known,
                              struct error *error) {
    for (guint i = 0; i < files->len; i++) {
        const struct claims_file *file = files->pdata[i];
        for (guint j = 0; j < file->former_ids->len; j++)
            if (g_str_equal(FORMER(file, j)->id, id))
                return FORMER(file, j)->now || fail(error, "%s: the claim '%s' is withdrawn. %s",
                                                    file->path, id, FORMER(file, j)->why);
    }
    return fail_unknown(error, "id", id, known);
}

static bool choose_claims(GPtrArray *findings, const GPtrArray *files, const char *const *ids,
                          struct error *error) {
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    for (guint i = 0; i < files->len; i++) {
        const struct claims_file *file = files->pdata[i];
        for (guint j = 0; j < file->claims->len; j++) {
            const struct claim *claim = file->claims->pdata[j];
            g_ptr_array_add(known, (gpointer)claim->id);
            if (is_chosen(file, claim, ids))
                g_ptr_array_add(findings, finding_new(file, claim));
        }
    }
    for (; ids && *ids; ids++)
        if (!g_strv_contains(strings_of(known), *ids) &&
            !require_successor(files, *ids, strings_of(known), error))
            return false;
    return true;
}

/* A claim that may have been misread is not held against its author, unless the file expects it. */
static bool check_doubts(const struct finding *finding, struct error *error) {
    const struct claim *claim = finding->claim;
    if (claim->body->doubts->len == 0 || finding_passes(finding) ||
        (finding->verdict != VERDICT_REFUTED && finding->verdict != VERDICT_NOT_REPRODUCED))
        return true;
    error_set(error, "%s; the claim fails if the second is meant",
              (const char *)claim->body->doubts->pdata[0]);
    claim_locate(finding->file, claim, claim->line, error);
    return false;
}

GPtrArray *claims_check(const GPtrArray *files, const struct check_settings *settings,
                        struct error *error) {
    g_autoptr(GPtrArray) findings = g_ptr_array_new_with_free_func((GDestroyNotify)finding_free);
    g_autoptr(measure_store_t) own_store = measure_store_new();
    struct measure_store *store = settings->store ? settings->store : own_store;
    if (!choose_claims(findings, files, settings->ids, error))
        return NULL;
    g_autoptr(GPtrArray) unmeasured = g_ptr_array_new();
    for (guint i = 0; i < findings->len; i++) {
        struct finding *finding = findings->pdata[i];
        if (!body_measures(finding->claim->body))
            g_ptr_array_add(unmeasured, finding);
        else if (!plan(finding, store, error))
            return NULL;
    }
    if (!claims_decide_in_children(unmeasured, decide_unmeasured, &settings->measure, error))
        return NULL;
    g_autoptr(GTimer) timer = g_timer_new();
    if (!measure_store_settle(store, &settings->measure, error))
        return NULL;
    const double share = g_timer_elapsed(timer, NULL) / MAX(findings->len - unmeasured->len, 1);
    for (guint i = 0; i < findings->len; i++) {
        struct finding *finding = findings->pdata[i];
        const struct claim_body *body = finding->claim->body;
        g_timer_start(timer);
        if (body_measures(body) && !decide(finding, store, &settings->measure, error))
            return NULL;
        finding->seconds += body_measures(body) ? share + g_timer_elapsed(timer, NULL) : 0;
        if (!check_doubts(finding, error))
            return NULL;
        for (guint j = 0; j < body->notes->len; j++)
            finding_remark(finding, "%s", (const char *)body->notes->pdata[j]);
        remark_on_former_ids(finding, settings->ids);
        echo_claim(finding);
    }
    return g_steal_pointer(&findings);
}
