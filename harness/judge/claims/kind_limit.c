/* `limit`: a relation that holds as N grows. */
#include "harness/judge/claims/echo.h"
#include "harness/judge/claims/growth.h"
#include "harness/judge/claims/relation.h"
#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/rational.h"

static bool read_limit(struct claim_draft *draft) {
    const struct claim_phrase *limit = &draft->body->formula;
    if (!growth_read_sizes(draft) || !draft_formula(draft, "limit", &draft->body->formula))
        return false;
    return formula_is_comparison(limit->formula) ||
           document_refuse(&draft->reader->place, limit->line,
                           "limit needs a relation, as in mul / N^2 = 1/2");
}

static bool check_limit(struct claims_reader *reader, const struct claim *claim) {
    static const char why[] = "the right side of a limit must be a constant";
    const struct claim_body *body = claim->body;
    const struct claim_phrase right = {body->formula.formula->args[1], body->formula.line};
    if (!growth_check_uses(reader, claim))
        return false;
    if (formula_mentions(right.formula, "N"))
        return document_refuse(&reader->place, right.line, "%s", why);
    return uses_forbid(reader, &right, body->sized, why) &&
           uses_forbid(reader, &right, body->measured, why);
}

static enum truth compare_unbounded(enum limit_kind kind, enum formula_kind relation) {
    const bool above = relation == FORMULA_GREATER || relation == FORMULA_AT_LEAST;
    const bool below = relation == FORMULA_LESS || relation == FORMULA_AT_MOST;
    if (relation == FORMULA_EQUAL)
        return TRUTH_FALSE;
    /* A bound may be meant of what oscillates, and may be true of it. */
    if (kind == LIMIT_NONE)
        return TRUTH_UNKNOWN;
    return (kind == LIMIT_PLUS_INFINITY ? below : above) ? TRUTH_FALSE : TRUTH_TRUE;
}

static bool test_limit(struct claim_case *each, const struct formula *left,
                       const struct progression *over, const struct scope *scope) {
    struct claim_attempt *attempt = each->attempt;
    const struct claim_phrase *claim = &attempt->body->formula;
    g_autoptr(value_t) right = formula_evaluate(claim->formula->args[1], scope, attempt->error);
    if (!right)
        return case_blame(each, claim->line);
    enum limit_kind kind;
    RATIONAL(limit);
    struct error cause;
    if (!formula_limit(&kind, limit, left, over, scope, &cause)) {
        attempt_leave_undecided(attempt, "%s", cause.message);
        return true;
    }
    g_autoptr(value_t) value = value_rational(limit);
    enum truth truth = compare_unbounded(kind, claim->formula->kind);
    if (kind == LIMIT_FINITE && !relation_compare_right(&truth, attempt->body, claim->formula,
                                                        value, right, attempt->error))
        return case_blame(each, claim->line);
    attempt->tests++;
    growth_argue(each, over);
    g_autofree char *parameters = case_text(each), *measured = growth_limit_text(kind, limit),
                    *claimed = value_text(right);
    if (truth == TRUTH_UNKNOWN)
        attempt_leave_undecided(attempt, "%s cannot be compared with %s", measured, claimed);
    if (truth == TRUTH_FALSE)
        attempt_counter(attempt, SIZE_MAX, NULL,
                        counterexample_new("infinity", parameters, measured, claimed, NULL));
    return true;
}

static bool decide_case(struct claim_case *each) {
    return growth_decide_case(each, each->attempt->body->formula.formula->args[0], test_limit);
}

static bool decide_limit(struct claim_attempt *attempt) {
    return growth_decide(attempt, decide_case);
}

static void echo_limit(GArray *echoes, const struct claim_body *body) {
    struct echo *line = echo_line(echoes);
    echo_put(line, "in the limit, ", "\\lim_{N\\to\\infty} ", "in the limit, ");
    echo_formula(line, body->formula.formula);
    growth_echo_sizes(echoes, body);
}

const struct claim_kind claim_kind_limit = {
    .name = "limit",
    .keys = "sizes over rounded",
    .sizes = CLAIM_SIZES_OPTIONAL,
    .takes_subject = true,
    .declare = growth_declare,
    .read = read_limit,
    .check_uses = check_limit,
    .plan = growth_plan,
    .decide = decide_limit,
    .echo = echo_limit,
};
