/* Finds the names in a formula that mean nothing, before anything is run. */
#include "harness/math/formula/names.h"

#include "harness/base/suggest.h"
#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/functions.h"

#include <string.h>

enum {
    MAX_RECURSION = 2000
};

void error_arguments(struct error *error, const char *name, size_t wanted, size_t given) {
    if (wanted == 0)
        error_set(error, "%s is a value, not a function; for a product write %s * (...)", name,
                  name);
    else if (given == 0)
        error_set(error, "%s is a function: write %s(...), with no space before the bracket", name,
                  name);
    else
        error_set(error, "%s takes %zu argument%s, not %zu", name, wanted, wanted == 1 ? "" : "s",
                  given);
}

struct names_walk {
    const char *const *others;
    GHashTable *seen; /* the definitions that were followed */
    struct error *error;
};

static bool fail_name(const struct names_walk *walk, const struct formula *formula,
                      const struct scope *scope) {
    const bool call = formula->kind == FORMULA_CALL;
    if (call && (g_str_equal(formula->name, "O") || g_str_equal(formula->name, "o")))
        return fail(walk->error, "%s(...) has no value; claim the leading term with `leading`",
                    formula->name);
    const char *name = formula->name;
    if (!call && name[1] && !name[1 + strspn(name + 1, "0123456789")] &&
        scope_find(scope, (const char[]){*name, '\0'}))
        return fail(walk->error,
                    "unknown variable '%s'; text from a PDF loses its exponents, so is it %c^%s?",
                    name, *name, name + 1);
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    scope_names(scope, known);
    for (const char *const *other = walk->others; other && *other; other++)
        g_ptr_array_add(known, (gpointer)*other);
    if (call)
        function_names(known);
    g_ptr_array_add(known, NULL);
    return fail_unknown(walk->error, call ? "function" : "variable", formula->name,
                        (const char *const *)known->pdata);
}

static bool check(const struct names_walk *walk, const struct formula *formula,
                  const struct scope *scope, size_t depth);

static bool check_name(const struct names_walk *walk, const struct formula *formula,
                       const struct scope *scope, size_t depth) {
    const struct binding *binding = scope_meaning(scope, formula);
    if (!binding)
        return function_find(formula->name) ||
               (walk->others && g_strv_contains(walk->others, formula->name)) ||
               fail_name(walk, formula, scope);
    if (!binding->body || !g_hash_table_add(walk->seen, (gpointer)binding))
        return true;
    g_autoptr(scope_t) inner = scope_new(scope);
    for (char **parameter = binding->parameters; *parameter; parameter++)
        scope_set_integer(inner, *parameter, 0);
    return check(walk, binding->body, inner, depth + 1);
}

static bool check(const struct names_walk *walk, const struct formula *formula,
                  const struct scope *scope, size_t depth) {
    if (depth > MAX_RECURSION)
        return fail(walk->error, "definitions are nested too deep");
    if (formula_is_indexed(formula)) {
        g_autoptr(scope_t) inner = scope_new(scope);
        scope_set_integer(inner, formula->name, 0);
        return check(walk, formula->args[0], scope, depth + 1) &&
               check(walk, formula->args[1], inner, depth + 1);
    }
    if (formula->name && !check_name(walk, formula, scope, depth))
        return false;
    for (size_t i = 0; i < formula->count; i++)
        if (!check(walk, formula->args[i], scope, depth + 1))
            return false;
    return true;
}

bool formula_check_names(const struct formula *formula, const struct scope *scope,
                         const char *const *others, struct error *error) {
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    return check(&(struct names_walk){others, seen, error}, formula, scope, 0);
}
