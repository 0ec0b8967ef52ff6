#include "harness/math/formula/scope.h"

#include <string.h>

enum {
    MOST_UNINDEXED = 32 /* so few bindings are found sooner one by one */
};

struct scope {
    const struct scope *parent;
    struct binding **bindings;
    size_t count;
    GHashTable *index; /* of the bindings by name, once there are many */
    uint64_t steps;
    GHashTable *entered;
    const struct algebra *algebra;
};

struct scope *scope_new(const struct scope *parent) {
    struct scope *scope = g_new(struct scope, 1);
    *scope = (struct scope){.parent = parent,
                            .steps = scope_step_limit(parent),
                            .entered = parent ? parent->entered : NULL,
                            .algebra = scope_algebra(parent)};
    return scope;
}

static void unbind(struct binding *binding) {
    value_unref(binding->value);
    formula_free(binding->body);
    g_strfreev(binding->parameters);
}

void scope_free(struct scope *scope) {
    if (!scope)
        return;
    for (size_t i = 0; i < scope->count; i++) {
        unbind(scope->bindings[i]);
        g_free(scope->bindings[i]->name);
        g_free(scope->bindings[i]);
    }
    g_clear_pointer(&scope->index, g_hash_table_unref);
    g_free(scope->bindings);
    g_free(scope);
}

static struct binding *find_here(const struct scope *scope, const char *name) {
    if (scope->index)
        return g_hash_table_lookup(scope->index, name);
    for (size_t i = 0; i < scope->count; i++) {
        const char *bound = scope->bindings[i]->name;
        if (bound[0] == name[0] && strcmp(bound, name) == 0)
            return scope->bindings[i];
    }
    return NULL;
}

static void bind(struct scope *scope, const char *name, struct binding meaning) {
    struct binding *binding = find_here(scope, name);
    if (binding) {
        meaning.name = binding->name;
        unbind(binding);
    } else {
        meaning.name = g_strdup(name);
        scope->bindings = g_renew(struct binding *, scope->bindings, scope->count + 1);
        binding = scope->bindings[scope->count++] = g_new(struct binding, 1);
    }
    *binding = meaning;
    if (!scope->index && scope->count > MOST_UNINDEXED)
        scope->index = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = scope->index ? g_hash_table_size(scope->index) : scope->count; i < scope->count;
         i++)
        g_hash_table_insert(scope->index, scope->bindings[i]->name, scope->bindings[i]);
}

void scope_set(struct scope *scope, const char *name, struct value *value) {
    bind(scope, name, (struct binding){.value = value});
}

void scope_set_integer(struct scope *scope, const char *name, long integer) {
    scope_set(scope, name, value_integer(integer));
}

void scope_define(struct scope *scope, const char *name, const char *const *parameters,
                  const struct formula *body) {
    char **copy = parameters ? g_strdupv((char **)parameters) : g_new0(char *, 1);
    bind(scope, name, (struct binding){.body = formula_copy(body), .parameters = copy});
}

bool scope_define_head(struct scope *scope, const struct formula *head, const struct formula *body,
                       struct error *error) {
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    g_ptr_array_set_size(names, (gint)head->count + 1);
    const char **parameters = (const char **)names->pdata;
    if (head->kind != FORMULA_NAME && head->kind != FORMULA_CALL)
        return fail(error, "a definition must be of a name, such as L or Mu(n, p)");
    for (size_t i = 0; i < head->count; i++) {
        if (head->args[i]->kind != FORMULA_NAME || g_strv_contains(parameters, head->args[i]->name))
            return fail(error, "the parameters of %s must be distinct names", head->name);
        parameters[i] = head->args[i]->name;
    }
    scope_define(scope, head->name, parameters, body);
    return true;
}

void scope_set_callback(struct scope *scope, const char *name, scope_callback *callback,
                        gpointer context) {
    bind(scope, name, (struct binding){.callback = callback, .context = context});
}

const struct binding *scope_meaning(const struct scope *scope, const struct formula *formula) {
    return formula->built_in ? NULL : scope_find(scope, formula->name);
}

const struct binding *scope_find(const struct scope *scope, const char *name) {
    for (; scope; scope = scope->parent) {
        const struct binding *binding = find_here(scope, name);
        if (binding)
            return binding;
    }
    return NULL;
}

void scope_names(const struct scope *scope, GPtrArray *names) {
    for (; scope; scope = scope->parent)
        for (size_t i = 0; i < scope->count; i++)
            g_ptr_array_add(names, scope->bindings[i]->name);
}

void scope_limit_steps(struct scope *scope, uint64_t steps) {
    scope->steps = steps;
}

uint64_t scope_step_limit(const struct scope *scope) {
    return scope ? scope->steps : SCOPE_DEFAULT_STEPS;
}

void scope_set_algebra(struct scope *scope, const struct algebra *algebra) {
    scope->algebra = algebra;
}

const struct algebra *scope_algebra(const struct scope *scope) {
    return scope ? scope->algebra : NULL;
}

void scope_watch(struct scope *scope, GHashTable *entered) {
    scope->entered = entered;
}

void scope_note_entered(const struct scope *scope, const struct formula *formula) {
    if (scope && scope->entered)
        g_hash_table_add(scope->entered, (gpointer)formula);
}
