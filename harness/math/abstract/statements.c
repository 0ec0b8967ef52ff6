/* Conditions on numbers: whether they hold, by cases where that varies. */
#include "harness/math/abstract/abstract.h"

bool statement_is_function(const struct abstract_scope *scope, const struct formula *formula) {
    return (formula->count == 1 && (abstract_is_builtin(scope, formula, "even") ||
                                    abstract_is_builtin(scope, formula, "odd"))) ||
           (formula->count == 2 && abstract_is_builtin(scope, formula, "divides")) ||
           (formula->count >= 2 && abstract_is_builtin(scope, formula, "coprime"));
}

/* Whether it is `name(a, b) = integer`. */
static bool equates_call(const struct abstract_scope *scope, const struct formula *statement,
                         const char *name, long integer) {
    return statement->kind == FORMULA_EQUAL &&
           abstract_is_builtin(scope, statement->args[0], name) && statement->args[0]->count == 2 &&
           formula_is_integer(statement->args[1], integer);
}

bool statement_is_divisibility(const struct abstract_scope *scope, const struct formula *statement,
                               const struct poly **args) {
    if (equates_call(scope, statement, "mod", 0)) {
        args[0] = abstract_integer(scope, statement->args[0]->args[1]);
        args[1] = abstract_integer(scope, statement->args[0]->args[0]);
    } else if (!statement_is_function(scope, statement) || formula_is_call(statement, "coprime")) {
        return false;
    } else if (statement->count == 2) {
        args[0] = abstract_integer(scope, statement->args[0]);
        args[1] = abstract_integer(scope, statement->args[1]);
    } else {
        args[0] = CONSTANT(scope, 2);
        args[1] = poly_plus(abstract_integer(scope, statement->args[0]),
                            formula_is_call(statement, "odd"));
    }
    abstract_to_size(SYMBOLS(scope), abstract_of_poly(args[0]));
    return true;
}

bool statement_is_coprimality(const struct abstract_scope *scope, const struct formula *statement,
                              struct polys *args) {
    const bool by_gcd = equates_call(scope, statement, "gcd", 1);
    if (!by_gcd &&
        !(statement_is_function(scope, statement) && formula_is_call(statement, "coprime")))
        return false;
    const struct formula *call = by_gcd ? statement->args[0] : statement;
    *args = (struct polys){0};
    for (size_t k = 0; k < call->count; k++)
        *args = polys_with(*args, abstract_integer(scope, call->args[k]));
    return true;
}

static bool decide_coprime(struct polys numbers) {
    for (size_t j = 0; j < numbers.count; j++)
        for (size_t k = 0; k < j; k++) {
            if (poly_are_coprime(numbers.at[j], numbers.at[k]))
                continue;
            const struct poly *common = poly_common_factor(numbers.at[j], numbers.at[k]);
            if (numbers.at[j]->count + numbers.at[k]->count == 0 ||
                poly_is_positive(poly_plus(common, -1)))
                return false;
            symbols_stop(common->symbols, "two numbers are not known to be coprime");
        }
    return true;
}

void statement_require_one_reading(const struct abstract_scope *scope,
                                   const struct formula *comparison, const struct poly *left) {
    const struct formula *mod = comparison->args[1];
    if (comparison->kind <= FORMULA_UNEQUAL && mod->infix && formula_is_call(mod, "mod") &&
        !poly_is_below(left, abstract_integer(scope, mod->args[1])))
        STOP(scope, "a `mod` after an equation may be a congruence, or else a remainder");
}

/* Whether it is rational, or a rational multiple of pi. */
static bool has_enclosure(const struct poly *a) {
    const struct polys pi = poly_atoms((struct polys){0}, a, ATOM_PI);
    const struct poly *slope, *rest;
    return pi.count == 0 ||
           (poly_is_linear(&slope, &rest, a, poly_to_atom(pi.at[0])) && rest->count == 0);
}

void statement_require_comparable(const struct abstract_scope *scope, enum formula_kind relation,
                                  const struct poly *left, const struct poly *right) {
    if (!scope->prover->has_no_algebra &&
        (relation <= FORMULA_UNEQUAL ? poly_has_pi(poly_sub(left, right))
                                     : !has_enclosure(left) || !has_enclosure(right)))
        STOP(scope, "numbers with pi are compared");
}

static bool decide_comparison(const struct abstract_scope *scope, const struct formula *statement) {
    const struct abstract *a = abstract_evaluate(scope, statement->args[0]),
                          *b = abstract_evaluate(scope, statement->args[1]);
    const enum formula_kind relation = statement->kind;
    if (a->kind == ABSTRACT_TRUTH && b->kind == ABSTRACT_TRUTH && relation <= FORMULA_UNEQUAL)
        return (a->truth == b->truth) == (relation == FORMULA_EQUAL);
    const struct poly *excess =
        poly_sub(abstract_to_poly(SYMBOLS(scope), a), abstract_to_poly(SYMBOLS(scope), b));
    statement_require_comparable(scope, relation, a->poly, b->poly);
    if (excess->count > 0)
        statement_require_one_reading(scope, statement, a->poly);
    if (relation <= FORMULA_UNEQUAL)
        return decide_zero(excess) == (relation == FORMULA_EQUAL);
    if (relation == FORMULA_AT_LEAST || relation == FORMULA_LESS)
        return decide_nonnegative(excess) == (relation == FORMULA_AT_LEAST);
    return decide_nonnegative(poly_times(excess, -1)) == (relation == FORMULA_AT_MOST);
}

bool statement_decide(const struct abstract_scope *scope, const struct formula *statement) {
    const struct poly *pair[2];
    struct polys numbers;
    if (statement_is_divisibility(scope, statement, pair))
        return formula_is_call(statement, "odd") ? !decide_divides(pair[0], poly_plus(pair[1], -1))
                                                 : decide_divides(pair[0], pair[1]);
    if (statement_is_coprimality(scope, statement, &numbers))
        return decide_coprime(numbers);
    if (formula_is_comparison(statement))
        return decide_comparison(scope, statement);
    switch (statement->kind) {
    case FORMULA_NOT:
        return !statement_decide(scope, statement->args[0]);
    case FORMULA_AND:
        return statement_decide(scope, statement->args[0]) &&
               statement_decide(scope, statement->args[1]);
    case FORMULA_OR:
    case FORMULA_IMPLIES:
        return statement_decide(scope, statement->args[0]) == (statement->kind == FORMULA_OR) ||
               statement_decide(scope, statement->args[1]);
    default:
        break;
    }
    const struct abstract *value = abstract_evaluate(scope, statement);
    if (value->kind != ABSTRACT_TRUTH)
        STOP(scope, "a value stands where a statement is due");
    return value->truth;
}

static struct paths where_zero(const struct poly *a) {
    struct path path = path_number(poly_integer(a->symbols, 1));
    path.conditions = polys_with(path.conditions, poly_mul(a, poly_denominator(a)));
    require_whole(path.conditions.at[0], "a condition compares irrational numbers");
    struct paths paths = {0};
    paths_add_simplified(&paths, path);
    return paths;
}

struct paths statement_indicator(const struct abstract_scope *scope,
                                 const struct formula *statement) {
    struct symbols *symbols = SYMBOLS(scope);
    const struct paths one = paths_of(path_number(CONSTANT(scope, 1)));
    const struct poly *pair[2];
    if (statement->kind == FORMULA_AND)
        return paths_times(statement_indicator(scope, statement->args[0]),
                           statement_indicator(scope, statement->args[1]));
    if (statement_is_divisibility(scope, statement, pair))
        return where_zero(poly_divide(pair[1], pair[0]).remainder);
    if (statement->kind != FORMULA_EQUAL && statement->kind != FORMULA_UNEQUAL)
        return statement_decide(scope, statement) ? one : (struct paths){0};
    const struct poly *left =
        abstract_to_poly(symbols, abstract_evaluate(scope, statement->args[0]));
    statement_require_one_reading(scope, statement, left);
    const struct paths equal = where_zero(
        poly_sub(left, abstract_to_poly(symbols, abstract_evaluate(scope, statement->args[1]))));
    return statement->kind == FORMULA_EQUAL ? equal : paths_sum(one, paths_negated(equal));
}
