/* The exact evaluator reads a statement from the left, so a part that a proof passes over must still
 * have a value. */
#include "harness/math/abstract/abstract.h"

struct passed_part {
    const struct formula *statement;
    bool is_denied; /* an equation in generic entries then has no truth */
};

/* A formula that is to have a value, which need not be known. */
struct due_number {
    const struct abstract_scope *scope;
    const struct formula *formula;
    bool is_integer;
};

/* These have a value for all integers, or else for all numbers. */
static const struct total_function {
    const char *name;
    size_t most;
    enum {
        OF_INTEGERS,
        TO_AN_INTEGER,
        KEEPS_INTEGERS
    } kind;
} total_functions[] = {
    {"gcd", SIZE_MAX, OF_INTEGERS},    {"lcm", SIZE_MAX, OF_INTEGERS},
    {"bitand", SIZE_MAX, OF_INTEGERS}, {"bitor", SIZE_MAX, OF_INTEGERS},
    {"bitxor", SIZE_MAX, OF_INTEGERS}, {"xor", SIZE_MAX, OF_INTEGERS},
    {"floor", 1, TO_AN_INTEGER},       {"ceil", 1, TO_AN_INTEGER},
    {"round", 1, TO_AN_INTEGER},       {"abs", 1, KEEPS_INTEGERS},
    {"min", SIZE_MAX, KEEPS_INTEGERS}, {"max", SIZE_MAX, KEEPS_INTEGERS},
};

static const struct total_function *total_function_of(struct due_number due) {
    for (size_t k = 0; k < G_N_ELEMENTS(total_functions); k++)
        if (abstract_is_builtin(due.scope, due.formula, total_functions[k].name) &&
            due.formula->count >= 1 && due.formula->count <= total_functions[k].most)
            return &total_functions[k];
    return NULL;
}

/* These have a value for all integers from the least. A base stands first, and is at least 2. */
static const struct bounded_function {
    const char *name;
    size_t count;
    int64_t least;
    bool gives_integer;
} bounded_functions[] = {
    {"sqrt", 1, 0, false},     {"ln", 1, 1, false},       {"log", 2, 1, false},
    {"popcount", 1, 0, true},  {"factorial", 1, 0, true}, {"totient", 1, 1, true},
    {"valuation", 2, 1, true},
};

static bool is_at_least(const struct abstract_scope *scope, const struct formula *formula,
                        int64_t least) {
    return poly_is_nonnegative(poly_plus(abstract_integer(scope, formula), -least));
}

static bool is_within_bounds(struct due_number due) {
    for (size_t k = 0; k < G_N_ELEMENTS(bounded_functions); k++) {
        const struct bounded_function function = bounded_functions[k];
        if (abstract_is_builtin(due.scope, due.formula, function.name) &&
            due.formula->count == function.count)
            return (function.gives_integer || !due.is_integer) &&
                   is_at_least(due.scope, due.formula->args[function.count - 1], function.least) &&
                   (function.count == 1 || is_at_least(due.scope, due.formula->args[0], 2));
    }
    return false;
}

static void require_number(struct due_number due);

static void require_operands(struct due_number due, bool are_integers) {
    for (size_t k = 0; k < due.formula->count; k++)
        require_number((struct due_number){due.scope, due.formula->args[k], are_integers});
}

static void require_number(struct due_number due) {
    const struct abstract_scope *scope = due.scope;
    const struct formula *formula = due.formula;
    const struct total_function *function = total_function_of(due);
    const bool is_remainder = abstract_is_builtin(scope, formula, "mod") && formula->count == 2;
    const struct binding *definition = abstract_definition(scope, formula);
    if (definition) {
        require_number((struct due_number){abstract_enter(scope, definition, formula),
                                           definition->body, due.is_integer});
    } else if (formula->kind == FORMULA_POWER && is_at_least(scope, formula->args[1], 0)) {
        require_number((struct due_number){scope, formula->args[0], due.is_integer});
    } else if (function) {
        require_operands(due, function->kind == OF_INTEGERS ||
                                  (function->kind == KEEPS_INTEGERS && due.is_integer));
    } else if (formula->kind == FORMULA_ADD || formula->kind == FORMULA_SUBTRACT ||
               formula->kind == FORMULA_MULTIPLY || formula->kind == FORMULA_NEGATE) {
        require_operands(due, due.is_integer);
    } else if (is_remainder || (formula->kind == FORMULA_DIVIDE && !due.is_integer)) {
        require_number((struct due_number){scope, formula->args[0], is_remainder});
        if (!is_at_least(scope, formula->args[1], 1))
            STOP(scope, "a divisor is not seen to be positive");
    } else if (!is_within_bounds(due)) {
        const struct poly *value = (due.is_integer ? abstract_to_integer : abstract_to_poly)(
            SYMBOLS(scope), abstract_evaluate(scope, formula));
        if (!scope->prover->has_no_algebra && poly_has_pi(value))
            STOP(scope, "numbers with pi are compared");
    }
}

static void require_numbers(gpointer context) {
    const struct due_number *relation = context;
    require_operands(*relation, relation->is_integer);
}

/* Whether it compares numbers, or tests integers, that are seen to have values. */
static bool relates_numbers(const struct abstract_scope *scope, const struct formula *statement) {
    const bool is_test = statement_is_function(scope, statement);
    return (is_test ||
            (formula_is_comparison(statement) &&
             !(statement->args[1]->infix && formula_is_call(statement->args[1], "mod")))) &&
           symbols_guess(SYMBOLS(scope), require_numbers,
                         &(struct due_number){scope, statement, is_test});
}

static void require_sides(const struct abstract_scope *scope, struct passed_part part) {
    struct symbols *symbols = SYMBOLS(scope);
    const struct abstract *a = abstract_evaluate(scope, part.statement->args[0]),
                          *b = abstract_evaluate(scope, part.statement->args[1]);
    if (a->kind == ABSTRACT_POLY && b->kind == ABSTRACT_POLY) {
        statement_require_one_reading(scope, part.statement, a->poly);
        statement_require_comparable(scope, part.statement->kind, a->poly, b->poly);
    } else if (part.statement->kind != FORMULA_EQUAL || part.is_denied ||
               scope->prover->has_no_algebra || a->kind == ABSTRACT_TRUTH) {
        statement_decide(scope, part.statement);
    } else {
        const struct matrix_operator *x = abstract_to_matrix(symbols, a),
                                     *y = abstract_to_matrix(symbols, b);
        operator_require_size(x->rows, y->rows);
        operator_require_size(x->cols, y->cols);
    }
}

static void require_call(const struct abstract_scope *scope, const struct formula *call) {
    if (abstract_is_builtin(scope, call, "prime") && call->count == 1) {
        if (!decide_nonnegative(abstract_integer(scope, call->args[0])))
            STOP(scope, "`prime` is given a negative number");
    } else if (!abstract_is_builtin(scope, call, "coprime") || call->count != 1 ||
               abstract_evaluate(scope, call->args[0])->kind != ABSTRACT_FACTORS) {
        statement_decide(scope, call);
    }
}

static void require_part(const struct abstract_scope *scope, gpointer context) {
    const struct passed_part part = *(const struct passed_part *)context;
    const struct formula *statement = part.statement;
    const struct binding *definition = abstract_definition(scope, statement);
    struct passed_part last = {statement->count ? statement->args[statement->count - 1] : statement,
                               part.is_denied || statement->kind == FORMULA_NOT};
    const struct continuation rest = {require_part, &last};
    const struct poly *pair[2];
    struct polys numbers;
    switch (statement->kind) {
    case FORMULA_NOT:
        require_part(scope, &last);
        break;
    case FORMULA_OR:
        statement_require_value(scope, statement->args[0], part.is_denied);
        require_part(scope, &last);
        break;
    case FORMULA_AND:
    case FORMULA_IMPLIES:
        statement_require_value(scope, statement->args[0],
                                part.is_denied || statement->kind == FORMULA_IMPLIES);
        suppose(scope, statement->args[0], rest);
        break;
    case FORMULA_FORALL:
    case FORMULA_EXISTS:
        for_each_value(scope, statement->name, statement->args[0], rest);
        break;
    default:
        if (definition)
            statement_require_value(abstract_enter(scope, definition, statement), definition->body,
                                    part.is_denied);
        else if (relates_numbers(scope, statement) ||
                 statement_is_coprimality(scope, statement, &numbers) ||
                 statement_is_divisibility(scope, statement, pair))
            return;
        else if (formula_is_comparison(statement))
            require_sides(scope, part);
        else
            require_call(scope, statement);
    }
}

void statement_require_value(const struct abstract_scope *scope, const struct formula *statement,
                             bool is_denied) {
    require_part(scope, &(struct passed_part){statement, is_denied});
}
