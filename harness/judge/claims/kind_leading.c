/* `leading`: the ratio of two sides tends to 1. */
#include "harness/judge/claims/echo.h"
#include "harness/judge/claims/growth.h"

static bool read_claimed(struct claim_draft *draft) {
    return growth_read_sizes(draft) && growth_read_leading(draft);
}

static bool test_ratio(struct claim_case *each, const struct formula *ratio,
                       const struct progression *over, const struct scope *scope) {
    growth_test_leading(each, ratio->args[0], ratio->args[1], over, scope);
    return true;
}

static bool decide_case(struct claim_case *each) {
    const struct claim_body *body = each->attempt->body;
    g_autoptr(formula_t) ratio = formula_binary(FORMULA_DIVIDE, formula_copy(body->growing.formula),
                                                formula_copy(body->like.formula));
    return growth_decide_case(each, ratio, test_ratio);
}

static bool decide_leading(struct claim_attempt *attempt) {
    return growth_decide(attempt, decide_case);
}

static void echo_leading(GArray *echoes, const struct claim_body *body) {
    echo_like(echoes, body->growing.formula, body->like.formula);
    growth_echo_sizes(echoes, body);
}

const struct claim_kind claim_kind_leading = {
    .name = "leading",
    .keys = "sizes over",
    .sizes = CLAIM_SIZES_OPTIONAL,
    .takes_subject = true,
    .declare = growth_declare,
    .read = read_claimed,
    .check_uses = growth_check_uses,
    .plan = growth_plan,
    .decide = decide_leading,
    .echo = echo_leading,
};
