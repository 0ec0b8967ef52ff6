/* The exact evaluator reads a statement from the left, so a part that a proof passes over must still
 * have a value. */
#include "harness/math/abstract/abstract.h"

struct passed_part {
    const struct formula *statement;
    bool is_denied; /* an equation in generic entries then has no truth */
};

static void require_sides(const struct abstract_scope *scope, struct passed_part part) {
    struct symbols *symbols = SYMBOLS(scope);
    const struct abstract *a = abstract_evaluate(scope, part.statement->args[0]),
                          *b = abstract_evaluate(scope, part.statement->args[1]);
    if (a->kind == ABSTRACT_POLY && b->kind == ABSTRACT_POLY) {
        statement_require_one_reading(scope, part.statement, a->poly);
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
        else if (statement_is_coprimality(scope, statement, &numbers) ||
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
