/* Comparisons, connectives and quantifiers. A statement about generic entries holds if it is true
 * for all their values; where one that does not would have to be denied, that is an error. */
#include "harness/base/cleanup.h"
#include "harness/math/formula/arithmetic.h"
#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/evaluator.h"
#include "harness/math/formula/functions.h"
#include "harness/math/formula/normal.h"
#include "harness/math/formula/print.h"

static bool can_deny(struct evaluator *e, enum truth truth) {
    return truth != TRUTH_NOT_ALWAYS ||
           fail(e->error, "this depends on the values of generic entries; write always(...) for "
                          "the statement that it holds for all of them");
}

bool evaluator_test(struct evaluator *e, enum truth *truth, const struct formula *statement,
                    const struct scope *scope) {
    g_autoptr(value_t) value = evaluator_value(e, statement, scope);
    if (value && value->kind != VALUE_TRUTH)
        value_expected(e->error, "a statement, such as an equation", value);
    *truth = value ? value->truth : TRUTH_UNKNOWN;
    return value && value->kind == VALUE_TRUTH;
}

bool evaluator_condition(struct evaluator *e, enum truth *truth, const struct formula *statement,
                         const struct scope *scope) {
    return evaluator_test(e, truth, statement, scope) && can_deny(e, *truth);
}

/* Such lists are compared item by item, and may differ in length. */
static bool is_plain_list(const struct value *value) {
    for (size_t i = 0; value->kind == VALUE_LIST && i < value->items->len; i++)
        if (!value_is_number(value_item(value, i)))
            return false;
    return value->kind == VALUE_LIST;
}

/* Two equal numbers have overlapping intervals, but their difference is exactly zero. */
static bool compare_reals(struct evaluator *e, enum truth *truth, enum formula_kind relation,
                          const struct value *a, const struct value *b) {
    g_autoptr(value_t) left = evaluator_real(e, a), right = left ? evaluator_real(e, b) : NULL;
    if (!right || !value_compare(truth, relation, left, right, e->error))
        return false;
    g_autoptr(value_t) difference =
        *truth == TRUTH_UNKNOWN ? evaluator_combine(e, FORMULA_SUBTRACT, a, b) : NULL;
    g_autoptr(value_t) real = difference ? evaluator_real(e, difference) : NULL,
                       zero = value_integer(0);
    return !real || value_compare(truth, relation, real, zero, e->error);
}

static bool compare(struct evaluator *e, enum truth *truth, enum formula_kind relation,
                    const struct value *a, const struct value *b) {
    if (a->kind == VALUE_TRUTH && b->kind == VALUE_TRUTH &&
        (!can_deny(e, a->truth) || !can_deny(e, b->truth)))
        return false;
    if (!e->algebra || a->kind == VALUE_TRUTH || (value_is_number(a) && value_is_number(b)) ||
        (is_plain_list(a) && is_plain_list(b)))
        return value_compare(truth, relation, a, b, e->error);
    if (relation > FORMULA_UNEQUAL || a->kind == VALUE_INTERVAL || b->kind == VALUE_INTERVAL)
        return compare_reals(e, truth, relation, a, b);
    if (!e->algebra->equal(e, truth, a, b) || (relation == FORMULA_UNEQUAL && !can_deny(e, *truth)))
        return false;
    *truth = relation == FORMULA_UNEQUAL ? truth_not(*truth) : *truth;
    return true;
}

static bool is_member(struct evaluator *e, enum truth *found, const struct value *item,
                      const struct value *list) {
    if (list->kind != VALUE_LIST) {
        value_expected(e->error, "a list after `in`", list);
        return false;
    }
    *found = TRUTH_FALSE;
    for (size_t i = 0; i < list->items->len && *found != TRUTH_TRUE; i++) {
        enum truth equal;
        if (!compare(e, &equal, FORMULA_EQUAL, item, value_item(list, i)))
            return false;
        *found = MAX(*found, equal);
    }
    return true;
}

/* Fails if the comparison is `a = b mod m`, and is true as a congruence but not of the remainder. */
static bool check_congruence(struct evaluator *e, const struct formula *equation,
                             const struct value *left, const struct value *right,
                             const struct scope *scope) {
    const struct formula *mod = equation->args[1];
    if (equation->kind > FORMULA_UNEQUAL || !mod->infix || !formula_is_call(mod, "mod") ||
        !left->is_long || !right->is_long || left->integer == right->integer)
        return true;
    g_autoptr(value_t) modulus = evaluator_value(e, mod->args[1], scope);
    const long m = modulus && modulus->is_long ? modulus->integer : 0;
    if (m <= 0 ||
        (left->integer % m < 0 ? left->integer % m + m : left->integer % m) != right->integer)
        return true;
    g_autofree char *a = formula_text(equation->args[0]), *b = formula_text(mod),
                    *n = formula_text(mod->args[1]);
    const char *sign = formula_symbol(equation->kind);
    return fail(e->error,
                "this `mod` is ambiguous: write mod(%.100s, %.50s) %s %.100s if it is a "
                "congruence, or %.100s %s %.100s if it is a remainder",
                a, n, sign, b, a, sign, b);
}

static bool relate(struct evaluator *e, enum truth *truth, const struct formula *relation,
                   const struct value *left, const struct value *right, const struct scope *scope) {
    if (relation->kind == FORMULA_IN ? !is_member(e, truth, left, right)
                                     : !check_congruence(e, relation, left, right, scope) ||
                                           !compare(e, truth, relation->kind, left, right))
        return false;
    if (*truth == TRUTH_UNKNOWN && !e->algebra && scope_algebra(scope))
        *truth = scope_algebra(scope)->settle(relation, scope);
    return true;
}

/* Fails if the relation has another truth once `sort` and `set` take the rows of a table. Where
 * rows would then be compared with numbers, that cannot be meant. */
static bool check_by_rows(struct evaluator *e, enum truth truth, const struct formula *relation,
                          const struct scope *scope) {
    struct evaluator other = *e;
    other.keeps_rows = true;
    other.error = &(struct error){{0}};
    g_autoptr(value_t) left = evaluator_value(&other, relation->args[0], scope);
    g_autoptr(value_t) right = left ? evaluator_value(&other, relation->args[1], scope) : NULL;
    enum truth by_rows = truth;
    if (!right || left->depth + (relation->kind == FORMULA_IN) != right->depth ||
        !relate(&other, &by_rows, relation, left, right, scope))
        return true;
    e->steps = other.steps;
    return by_rows == truth || fail(e->error, "%s", function_rows_or_entries);
}

bool formula_relate(enum truth *truth, const struct formula *relation, const struct value *left,
                    const struct value *right, const struct scope *scope, struct error *error) {
    struct evaluator e = {.limit = scope_step_limit(scope), .error = error};
    const bool sorts =
        formula_reaches(relation, "set", scope) || formula_reaches(relation, "sort", scope);
    return relate(&e, truth, relation, left, right, scope) &&
           (!sorts || check_by_rows(&e, *truth, relation, scope));
}

static struct value *relation(struct evaluator *e, const struct formula *formula,
                              const struct scope *scope) {
    const uint64_t flattened = e->tables_flattened;
    g_autoptr(value_t) left = evaluator_value(e, formula->args[0], scope);
    g_autoptr(value_t) right = left ? evaluator_value(e, formula->args[1], scope) : NULL;
    enum truth truth;
    e->steps += right ? value_cost(left) + value_cost(right) : 0;
    if (!right || !relate(e, &truth, formula, left, right, scope))
        return NULL;
    return e->tables_flattened == flattened || e->keeps_rows ||
                   check_by_rows(e, truth, formula, scope)
               ? value_truth(truth)
               : NULL;
}

/* Equations that each fail for some values all fail at once for others, since a product of nonzero
 * polynomials is not zero. So `or` is the greater of two truths, as `and` is the lesser. */
static struct value *connective(struct evaluator *e, const struct formula *formula,
                                const struct scope *scope) {
    const bool denies = formula->kind == FORMULA_NOT || formula->kind == FORMULA_IMPLIES;
    const bool both = formula->kind == FORMULA_AND;
    enum truth left, right;
    if (!(denies ? evaluator_condition : evaluator_test)(e, &left, formula->args[0], scope))
        return NULL;
    left = denies ? truth_not(left) : left;
    if (formula->kind == FORMULA_NOT || left == (both ? TRUTH_FALSE : TRUTH_TRUE))
        return value_truth(left);
    if (formula->kind == FORMULA_IMPLIES)
        scope_note_entered(scope, formula->args[1]);
    if (!evaluator_test(e, &right, formula->args[1], scope))
        return NULL;
    return value_truth(both ? MIN(left, right) : MAX(left, right));
}

static struct value *quantifier(struct evaluator *e, const struct formula *formula,
                                const struct scope *scope) {
    CLEANUP(domain_clear) struct domain domain = {0};
    if (!domain_open(&domain, e, formula->args[0], scope))
        return NULL;
    if (domain.count > 0)
        scope_note_entered(scope, formula->args[1]);
    g_autoptr(scope_t) inner = scope_new(scope);
    const bool all = formula->kind == FORMULA_FORALL;
    const enum truth decisive = all ? TRUTH_FALSE : TRUTH_TRUE;
    enum truth result = truth_not(decisive), truth;
    for (size_t i = 0; i < domain.count && result != decisive; i++) {
        scope_set(inner, formula->name, domain_item(&domain, i));
        if (!evaluator_test(e, &truth, formula->args[1], inner))
            return NULL;
        result = all ? MIN(result, truth) : MAX(result, truth);
    }
    return value_truth(result);
}

struct value *evaluator_statement(struct evaluator *e, const struct formula *statement,
                                  const struct scope *scope) {
    if (formula_is_comparison(statement) || statement->kind == FORMULA_IN)
        return relation(e, statement, scope);
    return (formula_is_indexed(statement) ? quantifier : connective)(e, statement, scope);
}
