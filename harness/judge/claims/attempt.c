/* Gathers what the cases of a claim find. */
#include "harness/judge/claims/attempt.h"

#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/print.h"
#include "harness/measure/subject/convention.h"
#include "harness/measure/subject/sizes.h"

enum {
    MOST_SIZES_NAMED = 40,
    MOST_ARGUMENTS_CITED = 4
};

static void part_clear(struct domain_part *part) {
    g_free(part->sizes);
    g_free(part->values);
}

void attempt_init(struct claim_attempt *attempt, struct finding *finding,
                  struct measure_store *store, const struct measure_settings *settings,
                  struct error *error) {
    *attempt =
        (struct claim_attempt){.finding = finding,
                               .body = finding->claim->body,
                               .store = store,
                               .settings = settings,
                               .error = error,
                               .scope = body_scope(finding->claim->body),
                               .entered = g_hash_table_new(NULL, NULL),
                               .notes = g_ptr_array_new_with_free_func(g_free),
                               .shapes = g_array_new(FALSE, FALSE, sizeof(struct shape)),
                               .arguments = g_ptr_array_new_with_free_func(g_free),
                               .domain = g_array_new(FALSE, FALSE, sizeof(struct domain_part))};
    g_array_set_clear_func(attempt->domain, (GDestroyNotify)part_clear);
    scope_watch(attempt->scope, attempt->entered);
}

void attempt_clear(struct claim_attempt *attempt) {
    scope_free(attempt->scope);
    g_hash_table_unref(attempt->entered);
    g_ptr_array_unref(attempt->notes);
    g_free(attempt->refusal);
    g_array_unref(attempt->shapes);
    g_ptr_array_unref(attempt->arguments);
    g_array_unref(attempt->domain);
    g_free(attempt->undecided);
    g_free(attempt->wrong);
}

void attempt_locate(const struct claim_attempt *attempt, size_t line) {
    claim_locate(attempt->finding->file, attempt->finding->claim, line, attempt->error);
}

void attempt_leave_undecided(struct claim_attempt *attempt, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    if (!attempt->undecided)
        attempt->undecided = g_strdup_vprintf(format, arguments);
    va_end(arguments);
}

void attempt_counter(struct claim_attempt *attempt, size_t rank,
                     const struct claim_phrase *relation, struct counterexample *counterexample) {
    struct finding *finding = attempt->finding;
    if (finding->counterexample && attempt->rank <= rank) {
        counterexample_free(counterexample);
        return;
    }
    counterexample_free(finding->counterexample);
    finding->counterexample = counterexample;
    attempt->rank = rank;
    attempt->failed = relation;
    attempt->failed_case = attempt->cases;
}

void attempt_argue(struct claim_attempt *attempt, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (!g_ptr_array_find_with_equal_func(attempt->arguments, text, g_str_equal, NULL))
        g_ptr_array_add(attempt->arguments, g_steal_pointer(&text));
}

void attempt_cite_arguments(struct claim_attempt *attempt) {
    const GPtrArray *arguments = attempt->arguments;
    for (guint i = 0; i < MIN(arguments->len, MOST_ARGUMENTS_CITED); i++) {
        const char *argument = arguments->pdata[i];
        finding_remark(attempt->finding, "%s%s", argument,
                       g_str_has_suffix(argument, ".") ? "" : ".");
    }
    if (arguments->len > MOST_ARGUMENTS_CITED)
        finding_remark(attempt->finding, "The rest likewise.");
}

void attempt_note_size(struct claim_attempt *attempt, const struct subject *subject,
                       struct shape shape) {
    guint at = attempt->shapes->len;
    for (; at > 0; at--) {
        const struct shape before = g_array_index(attempt->shapes, struct shape, at - 1);
        if (before.rows == shape.rows && before.cols == shape.cols)
            return;
        if (shape_points(before) < shape_points(shape) ||
            (shape_points(before) == shape_points(shape) && before.rows < shape.rows))
            break;
    }
    g_array_insert_val(attempt->shapes, at, shape);
    g_ptr_array_insert(attempt->finding->sizes, (gint)at, g_strdup(size_text(subject, shape).text));
}

void attempt_note_subject(struct claim_attempt *attempt, const struct subject *subject,
                          const char *role, const char *note) {
    GArray *subjects = attempt->finding->subjects;
    g_autofree char *convention = subject_convention_text(subject);
    struct finding_subject *known = NULL;
    for (guint i = 0; i < subjects->len && !known; i++) {
        struct finding_subject *other = &g_array_index(subjects, struct finding_subject, i);
        if (g_str_equal(other->name, subject->name) && g_strcmp0(other->role, role) == 0 &&
            g_str_equal(other->convention, convention))
            known = other;
    }
    if (!known) {
        const struct finding_subject added = {g_strdup(subject->name), g_steal_pointer(&convention),
                                              g_strdup(role), NULL};
        g_array_append_val(subjects, added);
        known = &g_array_index(subjects, struct finding_subject, subjects->len - 1);
    }
    if (!known->note && note && *note)
        known->note = g_strdup(note);
}

const struct measurement *attempt_measure(struct claim_attempt *attempt,
                                          const struct subject *subject, struct shape shape,
                                          enum measure_purpose purpose) {
    return measure_store_get(attempt->store, subject, shape, purpose, attempt->settings,
                             attempt->error);
}

/* The last bits of code that we did not compile depend on the machine's libraries, so a report
 * states the bound that it met. */
static double stated_error(const struct measurement *measurement) {
    const struct verification *verification = &measurement->verification;
    return measurement->subject->slow_to_count && verification->ok ? verification->tolerance
                                                                   : verification->error;
}

void attempt_note_verification(struct claim_attempt *attempt,
                               const struct measurement *measurement) {
    const struct measurement *worst = attempt->least_accurate;
    const struct verification *verification = &measurement->verification;
    if (!verification->exact && (verification->ok || verification->inaccurate) &&
        (!worst || stated_error(measurement) > stated_error(worst)))
        attempt->least_accurate = measurement;
}

void attempt_require_tested(struct claim_attempt *attempt, const struct formula *statement) {
    const struct formula *untested = formula_untested(statement, attempt->scope, attempt->entered);
    if (!untested || attempt->cases == 0 || attempt->finding->counterexample)
        return;
    g_autofree char *text = formula_text(untested);
    attempt_leave_undecided(attempt, "`%s` applies nowhere in the range", text);
}

bool attempt_finish(struct claim_attempt *attempt) {
    struct finding *finding = attempt->finding;
    if (attempt->refusal && attempt->tests == 0 && !attempt->wrong) {
        error_set(attempt->error, "%s", attempt->refusal);
        return attempt_blame(attempt,
                             attempt->body->subject ? attempt->body->subject->name.line : 0);
    }
    const struct measurement *worst = attempt->wrong ? NULL : attempt->least_accurate;
    if (worst && !(finding->counterexample && finding->strength == STRENGTH_TO_ROUNDING))
        finding_remark(finding,
                       "%s agrees to rounding, in %s: its relative error is at most %.1e%s.",
                       worst->subject->name, worst->verification.type, stated_error(worst),
                       worst->verification.inaccurate ? ", which is above `tolerance`" : "");
    for (guint i = 0; i < attempt->notes->len; i++)
        finding_remark(finding, "%s", (const char *)attempt->notes->pdata[i]);
    return true;
}

char *attempt_extent(const struct claim_attempt *attempt) {
    const GPtrArray *sizes = attempt->finding->sizes;
    const bool has_cases = attempt->body->variables->len > 0;
    GString *text = g_string_new(NULL);
    if (sizes->len > MOST_SIZES_NAMED) {
        g_string_printf(text, " at %u sizes from %s to %s", sizes->len,
                        (const char *)sizes->pdata[0], (const char *)sizes->pdata[sizes->len - 1]);
    } else {
        for (guint i = 0; i < sizes->len; i++)
            g_string_append_printf(text, "%s %s", i ? "," : " at", (const char *)sizes->pdata[i]);
    }
    if (has_cases)
        g_string_append_printf(text, "%s in %zu case%s", text->len ? "," : "", attempt->cases,
                               attempt->cases == 1 ? "" : "s");
    return g_string_free(text, FALSE);
}

bool attempt_conclude_failure(struct claim_attempt *attempt, enum verdict verdict,
                              const char *tried) {
    struct finding *finding = attempt->finding;
    if (attempt->wrong) {
        g_clear_pointer(&finding->counterexample, counterexample_free);
        finding_conclude(finding, VERDICT_UNDECIDED, "%s", attempt->wrong);
    } else if (finding->counterexample) {
        finding_conclude(finding, verdict, "%s", tried);
        if (attempt->undecided)
            finding_remark(finding, "Not all was decided: %s.", attempt->undecided);
    } else if (attempt->undecided) {
        finding_conclude(finding, VERDICT_UNDECIDED, "Not decided: %s%s", attempt->undecided,
                         g_str_has_suffix(attempt->undecided, ".") ? "" : ".");
        if (attempt->tests > 0 && finding->sizes->len > 0)
            finding_remark(finding, "%s", tried);
    } else if (attempt->tests == 0) {
        finding_conclude(finding, VERDICT_UNDECIDED, "%s",
                         attempt->cases == 0 ? "No case is in the range."
                                             : "Nothing ran: the claim applies at no size that the "
                                               "subject supports.");
    } else {
        return false;
    }
    return true;
}
