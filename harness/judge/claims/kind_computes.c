/* The claim that a subject is correct. */
#include "harness/base/cleanup.h"
#include "harness/judge/claims/all_sizes.h"
#include "harness/judge/claims/domain.h"
#include "harness/judge/claims/echo.h"
#include "harness/judge/claims/kind.h"
#include "harness/judge/claims/point.h"
#include "harness/judge/claims/reader.h"
#include "harness/measure/subject/sizes.h"

enum {
    MOST_NOTES = 4
};

static bool name_one_problem(const char *first, const char *second, const char *directory) {
    struct problem a, b;
    struct error ignored;
    return g_str_equal(first, second) ||
           (problem_parse_in(&a, first, directory, &ignored) &&
            problem_parse_in(&b, second, directory, &ignored) && problem_equal(&a, &b));
}

static bool read_computes(struct claim_draft *draft) {
    struct claim_body *body = draft->body;
    const struct document_node *node = document_node_get(draft->map, "computes");
    const struct document_node *problem = document_node_get(draft->map, "problem");
    if (!draft_row(draft, NULL) || !document_expect_text(&draft->reader->place, node, "computes"))
        return false;
    if (problem && !name_one_problem(problem->text, node->text, draft->reader->directory))
        return document_refuse(&draft->reader->place, problem->line,
                               "`computes` and `problem` name different problems");
    body->problem_text = body->subject->settings.problem = node->text;
    if (!draft_problem(draft, body->subject, node->line))
        return false;
    return body->subject->problem.pieces ||
           problem_parse_in(&body->problem, body->subject->settings.problem,
                            draft->reader->directory, draft->reader->place.error) ||
           document_blame(&draft->reader->place, node->line);
}

static bool check_computes(struct claims_reader *reader, const struct claim *claim) {
    return uses_forbid_in_all(reader, claim->body->conditions, claim->body->measured,
                              "here `if` cannot use counts");
}

static void plan_verification(struct claim_point *point) {
    measure_store_ask(point->each->attempt->store, point->each->subject, point->shape,
                      PURPOSE_VERIFY);
}

/* A run in floating point must not read as an exact proof. */
static const char *evidence_words(const struct verification *verification) {
    if (verification->exact)
        return verification->evidence == EVIDENCE_SAMPLED ? "sampled, on integers"
                                                          : evidence_name(verification->evidence);
    return verification->evidence == EVIDENCE_ALL_INPUTS ? "every basis vector, to rounding"
                                                         : "sampled, to rounding";
}

static void weigh(struct claim_case *each, const struct measurement *found) {
    struct claim_attempt *attempt = each->attempt;
    if (found->end == MEASURE_REFUSED && !attempt->refusal && !each->subject->missing)
        attempt->refusal = g_strdup(found->error.message);
    if (found->end != MEASURE_DONE) {
        attempt_leave_undecided(attempt, "%s", found->error.message);
        return;
    }
    const struct verification *verification = &found->verification;
    attempt->tests++;
    attempt_note_size(attempt, each->subject, found->shape);
    attempt_note_verification(attempt, found);
    if (!verification->exact)
        attempt->finding->strength = STRENGTH_TO_ROUNDING;
    if (verification->ok) {
        attempt_argue(attempt, "%s", evidence_words(verification));
        if (*verification->note && attempt->notes->len < MOST_NOTES)
            formula_note(attempt->notes, "%s", verification->note);
        return;
    }
    if (verification->inaccurate) {
        attempt_leave_undecided(attempt, "at %s it is inaccurate, but not shown to be wrong. %s",
                                size_text(each->subject, found->shape).text,
                                verification->diagnosis);
        return;
    }
    g_autofree char *parameters = case_text(each);
    attempt_counter(attempt, shape_points(found->shape), NULL,
                    counterexample_new(size_text(each->subject, found->shape).text, parameters,
                                       verification->stops ? "no result" : "a wrong result",
                                       attempt->body->problem_text, found->verification.diagnosis));
}

static bool verify_at(struct claim_case *each, struct shape shape) {
    struct claim_attempt *attempt = each->attempt;
    CLEANUP(point_clear) struct claim_point point;
    point_init(&point, each, shape);
    bool applies = false;
    size_t line = 0;
    if (!point_applies(&point, &applies, &line))
        return point_record_failure(&point, line);
    if (!applies)
        return true;
    const struct measurement *found =
        attempt_measure(attempt, each->subject, shape, PURPOSE_VERIFY);
    if (found)
        weigh(each, found);
    return found != NULL;
}

static bool verify_case(struct claim_case *each) {
    struct claim_attempt *attempt = each->attempt;
    const struct problem *actual = &each->subject->problem;
    const struct subject_source *source = attempt->body->subject;
    struct problem claimed = attempt->body->problem;
    g_autofree char *filled =
        source->problem.pieces ? case_fill(each, &source->problem, attempt->error) : NULL;
    if (filled && !problem_parse_in(&claimed, filled, source->settings.directory, attempt->error))
        return case_blame(each, source->problem.line);
    /* Equations find it from their names, and say so. */
    claimed.inner = claimed.inner ? claimed.inner : actual->inner;
    if (!problem_alike(&claimed, actual)) {
        error_set(attempt->error, "%s is not meant to compute %s", each->subject->name,
                  attempt->body->problem_text);
        return case_blame(each, attempt->body->subject->name.line);
    }
    const GArray *shapes = case_sizes(each, ROW(attempt->body, 0));
    for (guint i = 0; shapes && i < shapes->len; i++)
        if (!verify_at(each, g_array_index(shapes, struct shape, i)))
            return false;
    return shapes != NULL;
}

static bool prove_case(struct claim_case *each) {
    struct claim_attempt *attempt = each->attempt;
    const GArray *shapes = case_sizes(each, ROW(attempt->body, 0));
    g_autoptr(GArray) verified = g_array_new(FALSE, FALSE, sizeof(struct shape));
    for (guint i = 0; shapes && i < shapes->len; i++) {
        CLEANUP(point_clear) struct claim_point point;
        point_init(&point, each, g_array_index(shapes, struct shape, i));
        bool applies = false;
        if (point_applies(&point, &applies, &(size_t){0}) && applies)
            g_array_append_val(verified, point.shape);
    }
    g_autoptr(GPtrArray) groups = rule_size_groups(verified);
    attempt->may_prove = true;
    for (guint i = 0; i < groups->len && attempt->may_prove; i++)
        attempt->may_prove = rule_computes(each, groups->pdata[i]);
    each->last = !attempt->may_prove;
    return shapes != NULL;
}

static bool decide_computes(struct claim_attempt *attempt) {
    if (!case_visit_all(attempt, verify_case))
        return false;
    g_autofree char *extent = attempt_extent(attempt);
    g_autofree char *tried = g_strdup_printf("Compared with the oracles%s.", extent);
    if (attempt_conclude_failure(attempt, VERDICT_REFUTED, tried))
        return true;
    g_autoptr(GString) kinds = g_string_new(NULL);
    for (guint i = 0; i < attempt->arguments->len; i++)
        g_string_append_printf(kinds, "%s%s", i ? "; " : "",
                               (const char *)attempt->arguments->pdata[i]);
    finding_conclude(attempt->finding, VERDICT_CONFIRMED, "%s Evidence: %s.", tried, kinds->str);
    g_ptr_array_set_size(attempt->arguments, 0);
    if (!case_visit_all(attempt, prove_case))
        return false;
    if (attempt->may_prove) {
        domain_conclude(attempt);
        attempt_cite_arguments(attempt);
    }
    return true;
}

static void echo_computes(GArray *echoes, const struct claim_body *body) {
    g_autofree char *words = g_strconcat("computes ", body->problem_text, NULL);
    echo_words(echo_line(echoes), words);
}

const struct claim_kind claim_kind_computes = {
    .name = "computes",
    .keys = "sizes",
    .sizes = CLAIM_SIZES_ALWAYS,
    .takes_subject = true,
    .read = read_computes,
    .check_uses = check_computes,
    .plan = plan_verification,
    .decide = decide_computes,
    .echo = echo_computes,
    .detail_says_all = true,
};
