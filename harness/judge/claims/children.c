#include "harness/judge/claims/children.h"

#include <string.h>

struct children_batch {
    const GPtrArray *findings;
    finding_decider *decide;
};

/* A child sends texts that each end in a NUL: these, and then three for each fitted line. */
enum field {
    FIELD_VERDICT, /* empty on bad input, when the evidence is the cause */
    FIELD_STRENGTH,
    FIELD_EVIDENCE,
    FIELD_NOTE,
    FIELD_DOMAIN,
    FIELD_CHECKER,
    FIELD_SIZE,
    FIELD_PARAMETERS,
    FIELD_MEASURED,
    FIELD_CLAIMED,
    FIELD_DETAIL,
    FIELDS
};

static void send_texts(GByteArray *bytes, const char *const *texts, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const char *text = texts[i] ? texts[i] : "";
        g_byte_array_append(bytes, (const guint8 *)text, (guint)strlen(text) + 1);
    }
}

static void run_job(size_t index, gconstpointer context, GByteArray *bytes) {
    const struct children_batch *batch = context;
    struct finding *finding = batch->findings->pdata[index];
    struct error error;
    if (!batch->decide(finding, &error)) {
        send_texts(bytes, (const char *[FIELDS]){[FIELD_EVIDENCE] = error.message}, FIELDS);
        return;
    }
    const struct counterexample none = {0};
    const struct counterexample *found = finding->counterexample ? finding->counterexample : &none;
    send_texts(
        bytes,
        (const char *[FIELDS]){verdict_names[finding->verdict], strength_names[finding->strength],
                               finding->evidence, finding->fitted_note, finding->domain,
                               checker_names[finding->checked_by], found->size, found->parameters,
                               found->measured, found->claimed, found->detail},
        FIELDS);
    for (guint i = 0; i < finding->fitted->len; i++) {
        const struct echo *echo = &g_array_index(finding->fitted, struct echo, i);
        send_texts(bytes, (const char *[]){echo->plain, echo->latex, echo->html}, 3);
    }
}

static bool receive(struct finding *finding, const GByteArray *bytes, struct error *error) {
    g_autoptr(GPtrArray) texts = g_ptr_array_new();
    for (size_t at = 0; at < bytes->len; at += strlen((const char *)bytes->data + at) + 1)
        g_ptr_array_add(texts, bytes->data + at);
    const char *const *field = (const char *const *)texts->pdata;
    enum verdict verdict = 0;
    while (verdict < VERDICTS && strcmp(verdict_names[verdict], field[FIELD_VERDICT]) != 0)
        verdict++;
    if (verdict == VERDICTS)
        return fail(error, "%s", field[FIELD_EVIDENCE]);
    finding_conclude(finding, verdict, "%s", field[FIELD_EVIDENCE]);
    for (enum strength strength = 0; strength < STRENGTHS; strength++)
        if (strcmp(strength_names[strength], field[FIELD_STRENGTH]) == 0)
            finding->strength = strength;
    for (enum proof_checker checker = 0; checker < CHECKERS; checker++)
        if (strcmp(checker_names[checker], field[FIELD_CHECKER]) == 0)
            finding->checked_by = checker;
    finding->domain = *field[FIELD_DOMAIN] ? g_strdup(field[FIELD_DOMAIN]) : NULL;
    finding->fitted_note = *field[FIELD_NOTE] ? g_strdup(field[FIELD_NOTE]) : NULL;
    if (*field[FIELD_MEASURED])
        finding->counterexample =
            counterexample_new(field[FIELD_SIZE], field[FIELD_PARAMETERS], field[FIELD_MEASURED],
                               field[FIELD_CLAIMED], field[FIELD_DETAIL]);
    for (guint i = FIELDS; i + 2 < texts->len; i += 3) {
        const struct echo echo = {g_strdup(field[i]), g_strdup(field[i + 1]),
                                  g_strdup(field[i + 2])};
        g_array_append_val(finding->fitted, echo);
    }
    return true;
}

bool claims_decide_in_children(const GPtrArray *findings, finding_decider *decide,
                               const struct measure_settings *settings, struct error *error) {
    const struct children_batch batch = {findings, decide};
    const struct jobs jobs = {findings->len, run_job, &batch, settings->limits,
                              .label = settings->label};
    g_autoptr(GArray) results = jobs_run(&jobs, error);
    for (guint i = 0; results && i < results->len; i++) {
        const struct job_result *result = &g_array_index(results, struct job_result, i);
        ((struct finding *)findings->pdata[i])->seconds = result->seconds;
        if (result->end != JOB_DONE)
            finding_conclude(findings->pdata[i], VERDICT_UNDECIDED, "The check %s.", result->cause);
        else if (!receive(findings->pdata[i], result->bytes, error))
            return false;
    }
    return results != NULL;
}
