/* A statement is decided first. Only a false one is walked again, to say why. */
#include "harness/matrix/identity.h"

#include "harness/base/cleanup.h"
#include "harness/exact/image.h"
#include "harness/formula/print.h"
#include "harness/matrix/evaluate.h"
#include "harness/matrix/separate.h"

struct inquiry {
    struct evaluator *evaluator;
    struct identity_outcome *outcome;
    GString *witness;
};

static bool explain(struct inquiry *inquiry, const struct formula *statement,
                    const struct scope *scope);

/* Cuts a long text between characters. */
static void copy_text(char *to, size_t capacity, const char *text) {
    if (g_strlcpy(to, text, capacity) >= capacity)
        g_strlcpy(g_utf8_find_prev_char(to, to + capacity - 3), "...", 4);
}

static bool explain_equation(struct inquiry *inquiry, const struct formula *equation,
                             const struct scope *scope) {
    struct evaluator *evaluator = inquiry->evaluator;
    g_autoptr(term_t) sides = evaluate_arguments(evaluator, equation, scope);
    CLEANUP(comparison_clear) struct comparison at = {0};
    if (!sides || !term_compare(evaluator, &at, term_item(sides, 0), term_item(sides, 1)))
        return false;
    g_autofree char *left = at.located ? cyclo_text(evaluator->work, at.left)
                                       : term_text(evaluator, term_item(sides, 0));
    g_autofree char *right = at.located ? cyclo_text(evaluator->work, at.right)
                                        : term_text(evaluator, term_item(sides, 1));
    copy_text(inquiry->outcome->left, sizeof inquiry->outcome->left, left);
    copy_text(inquiry->outcome->right, sizeof inquiry->outcome->right, right);
    if (at.located)
        g_string_append_printf(inquiry->witness,
                               "entry [%zu, %zu] is %s on the left and %s on the right", at.row,
                               at.col, inquiry->outcome->left, inquiry->outcome->right);
    else
        g_string_append_printf(inquiry->witness, "the left side is %s and the right side is %s",
                               inquiry->outcome->left, inquiry->outcome->right);
    return true;
}

static bool explain_forall(struct inquiry *inquiry, const struct formula *statement,
                           const struct scope *scope) {
    g_autoptr(term_t) values = evaluate_list(inquiry->evaluator, statement->args[0], scope);
    g_autoptr(scope_t) inner = scope_new(scope);
    for (size_t k = 0; values && k < values->items->len; k++) {
        bind_term(inner, statement->name, term_item(values, k));
        enum holding holding;
        if (!evaluate_holding(inquiry->evaluator, &holding, statement->args[1], inner))
            return false;
        if (holding == HOLDS)
            continue;
        g_autofree char *value = term_text(inquiry->evaluator, term_item(values, k));
        g_string_append_printf(inquiry->witness, "%s = %s%s", statement->name, value,
                               statement->args[1]->kind == FORMULA_FORALL ? ", " : ": ");
        return explain(inquiry, statement->args[1], inner);
    }
    return false;
}

static bool explain_separable(struct inquiry *inquiry, const struct term *arguments) {
    struct evaluator *evaluator = inquiry->evaluator;
    long numbers[3] = {0};
    for (size_t k = 1; k < arguments->items->len; k++)
        term_to_long(term_item(arguments, k), &numbers[k - 1]);
    const struct split split = {(size_t)numbers[0], (size_t)numbers[1], (uint64_t)numbers[2]};
    g_autoptr(matrix_t) r = term_to_matrix(evaluator, term_item(arguments, 0));
    struct separation separation;
    if (!r || !separate(evaluator->work, &separation, matrix_entries(evaluator->work, r), split,
                        evaluator->error))
        return false;
    g_autofree char *obstacle =
        separation_obstacle(evaluator->work, &separation, r->entries, split);
    g_string_append(inquiry->witness, obstacle);
    return true;
}

static bool explain(struct inquiry *inquiry, const struct formula *statement,
                    const struct scope *scope) {
    struct evaluator *evaluator = inquiry->evaluator;
    if (statement->kind == FORMULA_EQUAL)
        return explain_equation(inquiry, statement, scope);
    if (statement->kind == FORMULA_FORALL)
        return explain_forall(inquiry, statement, scope);
    if (statement->kind == FORMULA_IMPLIES)
        return explain(inquiry, statement->args[1], scope);
    if (statement->kind == FORMULA_AND) {
        enum holding first;
        return evaluate_holding(evaluator, &first, statement->args[0], scope) &&
               explain(inquiry, statement->args[first == HOLDS], scope);
    }
    const bool named = statement->kind == FORMULA_NAME || statement->kind == FORMULA_CALL;
    const struct binding *binding = named ? scope_find(scope, statement->name) : NULL;
    if (binding && binding->body) {
        g_autoptr(term_t) arguments = evaluate_arguments(evaluator, statement, scope);
        g_autoptr(scope_t) inner =
            arguments ? bind_parameters(evaluator, binding, arguments, scope) : NULL;
        return inner && explain(inquiry, binding->body, inner);
    }
    if (!binding && formula_is_call(statement, "always"))
        return explain(inquiry, statement->args[0], scope);
    if (!binding && formula_is_call(statement, "separable")) {
        g_autoptr(term_t) arguments = evaluate_arguments(evaluator, statement, scope);
        return arguments && explain_separable(inquiry, arguments);
    }
    g_autofree char *text = formula_text(statement);
    g_string_append_printf(inquiry->witness, "%s is false", text);
    return true;
}

bool identity_decide(struct identity_outcome *outcome, const struct formula *statement,
                     const struct scope *scope, struct error *error) {
    g_autoptr(scope_t) own = scope_new(scope);
    g_autoptr(cyclo_work_t) work = cyclo_work_new(scope_step_limit(own));
    struct evaluator evaluator = {.work = work, .error = error, .order = 1};
    enum holding holding;
    if (!evaluate_holding(&evaluator, &holding, statement, own))
        return false;
    *outcome = (struct identity_outcome){.holds = holding == HOLDS, .order = evaluator.order};
    if (outcome->holds)
        return true;

    g_autoptr(cyclo_work_t) second = cyclo_work_new(scope_step_limit(own));
    g_autoptr(GString) witness = g_string_new(NULL);
    evaluator.work = second;
    if (!explain(&(struct inquiry){&evaluator, outcome, witness}, statement, own) ||
        !cyclo_work_check(second, error)) {
        g_string_assign(witness, "it is false, but too large to show where");
        *outcome->left = *outcome->right = '\0';
    }
    copy_text(outcome->witness, sizeof outcome->witness, witness->str);
    return true;
}
