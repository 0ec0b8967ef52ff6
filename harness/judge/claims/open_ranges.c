/* A claim with `for`, for all values beyond the ends of its ranges. */
#include "harness/judge/claims/all_sizes.h"

#include "harness/judge/claims/beyond.h"
#include "harness/judge/claims/domain.h"
#include "harness/math/formula/normal.h"
#include "harness/math/formula/print.h"

struct open_claim {
    const struct claim_attempt *attempt;
    struct open_goal goal;
};

/* What is left of a claim from one variable on, and then from one condition on. */
struct open_rest {
    const struct open_claim *claim;
    guint variable, condition;
};

bool open_range(const struct claim_attempt *attempt, const struct formula *values) {
    if (values->kind != FORMULA_RANGE)
        return false;
    for (guint i = 0; i < attempt->body->variables->len; i++)
        if (formula_reaches(values->args[1], VARIABLE(attempt->body, i)->name, attempt->scope))
            return false;
    return true;
}

bool open_variable(const struct claim_attempt *attempt, const struct claim_variable *variable) {
    for (guint i = 0; i < variable->formulas->len; i++)
        if (open_range(attempt, variable->formulas->pdata[i]))
            return true;
    return false;
}

bool open_ranges_exist(const struct claim_attempt *attempt) {
    for (guint i = 0; i < attempt->body->variables->len; i++)
        if (open_variable(attempt, VARIABLE(attempt->body, i)))
            return true;
    return false;
}

static void prove_rest(const struct abstract_scope *scope, gpointer context);

/* The values of `for` are found with no algebra, so that 2 [1, n] is a list there. */
static const struct abstract *without_matrices(const struct abstract_scope *scope,
                                               const struct abstract *values) {
    if (values->kind == ABSTRACT_MATRIX)
        STOP(scope, "the values of a variable are a sum or a multiple of lists");
    for (size_t k = 0; values->kind == ABSTRACT_LIST && k < values->count; k++)
        without_matrices(scope, values->pieces[k].item);
    return values;
}

static void prove_for(const struct abstract_scope *scope, const struct claim_variable *variable,
                      const struct formula *values, struct open_rest rest) {
    const struct continuation next = {prove_rest, &rest};
    const bool open = open_range(rest.claim->attempt, values);
    if (variable->kind == VARIABLE_FACTORS_OF) {
        for_each_factor_list(scope, variable->name, next);
    } else if (open) {
        for_each_from(scope, variable->name, abstract_integer(scope, values->args[0]), next);
    } else if (values->kind == FORMULA_RANGE ||
               (variable->kind == VARIABLE_NUMBERS &&
                without_matrices(scope, abstract_evaluate(scope, values))->kind == ABSTRACT_LIST)) {
        for_each_value(scope, variable->name, values, next);
    } else {
        prove_rest(abstract_bind(scope, variable->name,
                                 without_matrices(scope, abstract_evaluate(scope, values))),
                   &rest);
    }
}

static void prove_rest(const struct abstract_scope *scope, gpointer context) {
    struct open_rest rest = *(const struct open_rest *)context;
    const struct claim_body *body = rest.claim->attempt->body;
    if (rest.variable < body->variables->len) {
        const struct claim_variable *variable = VARIABLE(body, rest.variable++);
        if (variable->kind == VARIABLE_WORDS)
            prove_rest(scope, &rest);
        for (guint i = 0; i < variable->formulas->len; i++)
            prove_for(scope, variable, variable->formulas->pdata[i], rest);
    } else if (rest.condition < body->conditions->len) {
        const struct formula *condition = PHRASE(body->conditions, rest.condition++)->formula;
        suppose(scope, condition, (struct continuation){prove_rest, &rest});
    } else if (body->formula.formula) {
        rest.claim->goal.prove(scope, body->formula.formula);
    } else {
        for (guint i = 0; i < ROW(body, 0)->relations->len; i++)
            rest.claim->goal.prove(scope, PHRASE(ROW(body, 0)->relations, i)->formula);
    }
}

static void describe_values(GString *text, const struct claim_attempt *attempt,
                            const struct claim_variable *variable) {
    bool open = false;
    for (guint i = 0; i < variable->formulas->len; i++) {
        const struct formula *values = variable->formulas->pdata[i];
        const bool here = open_range(attempt, values);
        g_autofree char *part = formula_text(here ? values->args[0] : values);
        g_string_append(text, i ? " or " : text->len ? ", " : "");
        if (variable->kind == VARIABLE_FACTORS_OF)
            g_string_append_printf(text, "every list %s of one or more integers above 1",
                                   variable->name);
        else if (i == 0 || here || open)
            g_string_append_printf(text, "%s %s %s", variable->name, here ? ">=" : "=", part);
        else
            g_string_append(text, part);
        open |= here;
    }
}

static void prove_all(const struct abstract_scope *scope, gpointer context) {
    const struct open_claim *claim = context;
    scope->prover->has_no_algebra = !claim->goal.has_algebra;
    prove_rest(scope, &(struct open_rest){.claim = claim});
}

void open_ranges_prove(struct claim_attempt *attempt, struct open_goal goal) {
    const struct claim_body *body = attempt->body;
    struct finding *finding = attempt->finding;
    if (!open_ranges_exist(attempt) || body->rounded || finding->verdict != VERDICT_CONFIRMED)
        return;
    const struct size_argument argument = argument_make(
        attempt->scope, (struct continuation){prove_all, &(struct open_claim){attempt, goal}});
    const bool needs_conditions = !argument.holds || argument.uses_premises;
    g_autofree char *failure = beyond_ranges(attempt, goal.test, needs_conditions);
    if (failure || !argument.holds) {
        finding_remark(finding, "Not proved for all sizes: %s.%s",
                       failure ? failure : argument.reason,
                       argument.holds ? " " PROOF_WITHDRAWN : "");
        return;
    }
    g_autoptr(GString) domain = g_string_new(NULL);
    for (guint i = 0; i < body->variables->len; i++)
        describe_values(domain, attempt, VARIABLE(body, i));
    g_autofree char *conditions =
        domain_conditions(body, needs_conditions ? "where" : "whether or not");
    domain_conclude_as(attempt, g_string_append(domain, conditions)->str, CHECKER_FLOPCHECK);
    finding_remark(finding, "Proved for %s, by %s.", finding->domain, argument.provers);
}
