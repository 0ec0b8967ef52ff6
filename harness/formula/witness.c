/* Explains why a statement is false. */
#include "harness/formula/evaluate.h"
#include "harness/formula/print.h"

#include <string.h>

enum {
    LONGEST_SIDE = 200,
    MAX_DESCENT = 200
};

static bool is_false(const struct formula *statement, const struct scope *scope) {
    enum truth truth;
    g_autofree struct error *error = g_new(struct error, 1);
    return formula_test(&truth, statement, scope, error) && truth == TRUTH_FALSE;
}

static struct value *try_value(const struct formula *formula, const struct scope *scope) {
    g_autofree struct error *error = g_new(struct error, 1);
    return formula_evaluate(formula, scope, error);
}

static void put_value(GString *out, const struct value *value) {
    g_autofree char *text = value ? value_text(value) : g_strdup("?");
    g_string_append_printf(out, "%.*s%s", LONGEST_SIDE, text,
                           strlen(text) > LONGEST_SIDE ? "..." : "");
}

static void explain(GString *out, const struct formula *statement, const struct scope *scope,
                    size_t depth);

static bool explain_forall(GString *out, const struct formula *statement, const struct scope *scope,
                           size_t depth) {
    g_autoptr(value_t) values = try_value(statement->args[0], scope);
    g_autoptr(scope_t) inner = scope_new(scope);
    for (size_t i = 0; values && values->kind == VALUE_LIST && i < values->items->len; i++) {
        scope_set(inner, statement->name, value_ref(value_item(values, i)));
        if (is_false(statement->args[1], inner)) {
            g_string_append_printf(out, "%s%s = ", out->len > 0 ? ", " : "", statement->name);
            put_value(out, value_item(values, i));
            explain(out, statement->args[1], inner, depth + 1);
            return true;
        }
    }
    return false;
}

static void explain(GString *out, const struct formula *statement, const struct scope *scope,
                    size_t depth) {
    const enum formula_kind kind = statement->kind;
    const struct binding *named = kind == FORMULA_NAME ? scope_find(scope, statement->name) : NULL;
    const struct formula *part = named ? named->body : NULL;
    if (kind == FORMULA_AND || kind == FORMULA_IMPLIES)
        part = statement->args[kind == FORMULA_AND && is_false(statement->args[0], scope) ? 0 : 1];
    if (part && depth < MAX_DESCENT) {
        explain(out, part, scope, depth + 1);
        return;
    }
    if (kind == FORMULA_FORALL && explain_forall(out, statement, scope, depth))
        return;
    g_string_append(out, out->len > 0 ? ": " : "");
    if (formula_is_comparison(statement) || kind == FORMULA_IN) {
        g_autoptr(value_t) left = try_value(statement->args[0], scope);
        g_autoptr(value_t) right = try_value(statement->args[1], scope);
        put_value(out, left);
        g_string_append_printf(out, " %s ", formula_symbol(kind));
        put_value(out, right);
    } else {
        g_autofree char *text = formula_text(statement);
        g_string_append(out, text);
    }
    g_string_append(out, " is false");
}

char *formula_witness(const struct formula *statement, const struct scope *scope) {
    GString *out = g_string_new(NULL);
    explain(out, statement, scope, 0);
    return g_string_free(out, FALSE);
}
