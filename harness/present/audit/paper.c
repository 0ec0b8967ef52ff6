#include "harness/present/audit/paper.h"

#include "harness/base/json.h"
#include "harness/judge/claims/check.h"
#include "harness/present/audit/figures.h"
#include "harness/present/report/findings.h"

static const struct finding *failure_of(const GPtrArray *findings, const char *id) {
    for (guint i = 0; id && i < findings->len; i++) {
        const struct finding *finding = findings->pdata[i];
        if (g_str_equal(finding->claim->id, id) && verdict_fails(finding->verdict))
            return finding;
    }
    return NULL;
}

/* Each fault once, the gravest first; among equals, that of a main result. */
static json_t *faults_json(const GPtrArray *findings) {
    json_t *faults = json_array();
    for (unsigned rank = 0; rank < 2 * FAULT_REMARK; rank++)
        for (guint i = 0; i < findings->len; i++) {
            const struct finding *finding = findings->pdata[i];
            const struct claim *claim = finding->claim;
            if (claim->fault != rank / 2 || !verdict_fails(finding->verdict) ||
                failure_of(findings, claim->repeats))
                continue;
            bool main = claim->main;
            for (guint j = 0; j < findings->len; j++) {
                const struct claim *other = ((const struct finding *)findings->pdata[j])->claim;
                main |= other->main && g_strcmp0(other->repeats, claim->id) == 0;
            }
            if (main == rank % 2)
                continue;
            g_autofree char *fails = finding_failure_sentence(finding);
            json_array_append_new(faults,
                                  json_pack("{soso so}", "id", json_text(claim->id), "finding",
                                            json_text(fault_class_names[claim->fault]), "impact",
                                            json_text(claim->impact ? claim->impact : fails)));
        }
    return faults;
}

static json_t *paper_json(const struct claims_file *file, const char *name,
                          const GPtrArray *findings) {
    json_t *paper = json_pack("{ss}", "name", name), *tally = json_object();
    json_put_text(paper, "file", file->path);
    json_put_text(paper, "paper", file->paper ? file->paper : file->path);
    json_put_text(paper, "title", file->title);
    json_put_text(paper, "citation", file->citation);
    json_put_text(paper, "note", file->note);
    json_put_text(paper, "labels", file->labels);
    json_object_set_new(paper, "tally", tally);
    json_object_set_new(paper, "findings", faults_json(findings));
    for (const char *const *remark = file->not_audited; *remark; remark++)
        json_push(paper, "not_audited", json_text(*remark));
    json_int_t counts[VERDICTS] = {0}, remarks = 0;
    bool ok = true;
    for (guint i = 0; i < findings->len; i++) {
        const struct finding *finding = findings->pdata[i];
        if (verdict_fails(finding->verdict) && finding->claim->fault == FAULT_REMARK)
            remarks++;
        else
            counts[finding->verdict]++;
        ok &= finding_passes(finding);
        json_push(paper, "claims", finding_typeset_json(finding));
    }
    for (enum verdict verdict = 0; verdict < VERDICTS; verdict++)
        json_object_set_new(tally, verdict_names[verdict], json_integer(counts[verdict]));
    json_object_set_new(tally, "remarks", json_integer(remarks));
    json_object_set_new(paper, "ok", json_boolean(ok));
    return paper;
}

static void put_verdicts(const struct drawing *drawing, const GPtrArray *findings) {
    g_autofree char *path = g_strdup_printf("%s/verdicts.csv", drawing->name);
    g_autoptr(GString) csv = g_string_new(NULL);
    findings_render(csv, findings, FORMAT_CSV, NO_TERMINAL, &(struct error){{0}});
    json_put_text(drawing->files, path, csv->str);
    json_put_text(drawing->paper, "verdicts", path);
}

json_t *audit_paper(const struct claims_file *file, const char *name, struct measure_store *store,
                    const struct measure_settings *settings, struct error *error) {
    const struct check_settings check = {.measure = *settings, .store = store};
    g_autoptr(GPtrArray) files = g_ptr_array_new();
    g_ptr_array_add(files, (gpointer)file);
    g_autoptr(GPtrArray) findings = claims_check(files, &check, error);
    if (!findings)
        return NULL;
    const struct drawing drawing = {file,          name,  paper_json(file, name, findings),
                                    json_object(), store, settings};
    g_autoptr(json_t) found = json_pack("{soso}", "paper", drawing.paper, "files", drawing.files);
    put_verdicts(&drawing, findings);
    if (!audit_draw_figures(&drawing, findings, error))
        return NULL;
    const json_t *undecided =
        json_object_get(json_object_get(drawing.paper, "tally"), verdict_names[VERDICT_UNDECIDED]);
    json_object_set_new(found, "settled",
                        json_boolean(json_is_true(json_object_get(drawing.paper, "ok")) &&
                                     json_integer_value(undecided) == 0));
    return g_steal_pointer(&found);
}
