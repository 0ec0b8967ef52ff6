/* Matrix identities: every case is decided, and the counterexample is the one of least order. */
#include "harness/judge/claims/all_sizes.h"
#include "harness/judge/claims/counts.h"
#include "harness/judge/claims/echo.h"
#include "harness/judge/claims/kind.h"
#include "harness/judge/claims/reader.h"
#include "harness/math/matrix/identity.h"

static bool read_identity(struct claim_draft *draft) {
    return draft_conjunction(draft, "identity", &draft->body->formula);
}

static bool check_identity(struct claims_reader *reader, const struct claim *claim) {
    return claim->body->borrowed->len == 0 ||
           document_refuse(&reader->place, claim->line, "an identity cannot use counts");
}

static bool decide_one(struct claim_case *each, const struct claim_phrase *identity) {
    struct claim_attempt *attempt = each->attempt;
    struct identity_outcome outcome = {0};
    if (!identity_decide(&outcome, identity->formula, each->scope, attempt->error))
        return case_blame(each, identity->line);
    attempt->tests++;
    if (outcome.truth == TRUTH_UNKNOWN)
        attempt_leave_undecided(attempt, "two sides are irrational and too close to tell apart");
    if (outcome.truth != TRUTH_FALSE)
        return true;
    g_autofree char *order = g_strdup_printf("%zu", outcome.order), *parameters = case_text(each);
    attempt_counter(attempt, outcome.order, identity,
                    counterexample_new(order, parameters, *outcome.left ? outcome.left : "false",
                                       *outcome.right ? outcome.right : "true", outcome.witness));
    return true;
}

static bool decide_case(struct claim_case *each) {
    const struct claim_body *body = each->attempt->body;
    if (body->formula.formula)
        return decide_one(each, &body->formula);
    for (guint i = 0; i < ROW(body, 0)->relations->len; i++)
        if (!decide_one(each, PHRASE(ROW(body, 0)->relations, i)))
            return false;
    return true;
}

/* It also takes a statement that needs matrices, whose relations stand for its formula. */
static bool decide_identity(struct claim_attempt *attempt) {
    if (!case_visit_all(attempt, decide_case))
        return false;
    if (attempt->body->formula.formula)
        attempt_require_tested(attempt, attempt->body->formula.formula);
    else
        relations_require_tested(attempt);
    g_autofree char *extent = attempt_extent(attempt);
    g_autofree char *tried = g_strdup_printf("Decided in exact arithmetic%s.", extent);
    if (!attempt_conclude_failure(attempt, VERDICT_REFUTED, tried))
        finding_conclude(attempt->finding, VERDICT_CONFIRMED, "%s", tried);
    open_ranges_prove(attempt,
                      (struct open_goal){decide_case, statement_prove, .has_algebra = true});
    return true;
}

static void echo_identity(GArray *echoes, const struct claim_body *body) {
    echo_formula(echo_line(echoes), body->formula.formula);
}

const struct claim_kind claim_kind_identity = {
    .name = "identity",
    .keys = "",
    .sizes = CLAIM_SIZES_NEVER,
    .takes_matrices = true,
    .read = read_identity,
    .check_uses = check_identity,
    .decide = decide_identity,
    .echo = echo_identity,
    .size_word = "order ",
    .detail_says_all = true,
};
