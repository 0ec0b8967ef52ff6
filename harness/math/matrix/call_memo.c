#include "harness/math/matrix/call_memo.h"

struct call_memo {
    const struct scope *definitions;
    GHashTable *inputs; /* from a definition to the names that its value depends on */
    GHashTable *values; /* from a key to a value */
    GHashTable *kept;   /* the values whose address is in a key */
};

/* The names that are bound around a place in a body, the innermost first. */
struct local_name {
    const char *name;
    const struct local_name *next;
};

struct call_memo *call_memo_new(const struct scope *definitions) {
    const struct call_memo memo = {
        definitions, g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref),
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)value_unref),
        g_hash_table_new_full(NULL, NULL, (GDestroyNotify)value_unref, NULL)};
    return g_memdup2(&memo, sizeof memo);
}

void call_memo_free(struct call_memo *memo) {
    g_hash_table_unref(memo->inputs);
    g_hash_table_unref(memo->values);
    g_hash_table_unref(memo->kept);
    g_free(memo);
}

static bool is_local(const char *name, const struct binding *definition,
                     const struct local_name *locals) {
    while (locals && !g_str_equal(locals->name, name))
        locals = locals->next;
    return locals || (definition->parameters &&
                      g_strv_contains((const char *const *)definition->parameters, name));
}

static void add_free_names(GPtrArray *names, const struct formula *formula,
                           const struct binding *definition, const struct local_name *locals) {
    const bool is_use = formula->kind == FORMULA_NAME || formula->kind == FORMULA_CALL;
    if (is_use && !is_local(formula->name, definition, locals) &&
        !g_ptr_array_find_with_equal_func(names, formula->name, g_str_equal, NULL))
        g_ptr_array_add(names, formula->name);
    const struct local_name index = {formula->name, locals};
    for (size_t k = 0; k < formula->count; k++)
        add_free_names(names, formula->args[k], definition,
                       !is_use && formula->name && k == 1 ? &index : locals);
}

/* A body is evaluated in the scope of its use, so it can read any caller's parameter or index. */
GPtrArray *call_memo_inputs(const struct scope *definitions, const struct binding *definition) {
    GPtrArray *names = g_ptr_array_new();
    add_free_names(names, definition->body, definition, NULL);
    for (guint k = 0; k < names->len; k++) {
        const struct binding *used = scope_find(definitions, names->pdata[k]);
        if (used && used->body)
            add_free_names(names, used->body, used, NULL);
    }
    for (char **parameter = definition->parameters; parameter && *parameter; parameter++)
        g_ptr_array_add(names, *parameter);
    return names;
}

static void append_value(struct call_memo *memo, GString *key, const struct value *value) {
    if (value->kind == VALUE_RATIONAL) {
        g_autofree char *text = value_text(value);
        g_string_append(key, text);
        return;
    }
    const struct cyclo *x = value->cyclo;
    if (x && cyclo_is_constant(x) && x->count == 1 && mpz_fits_slong_p(x->denominator) &&
        mpz_fits_slong_p(x->terms[0].coefficient)) {
        g_string_append_printf(key, "%ld/%ld w(%" G_GUINT64_FORMAT ")^%u",
                               mpz_get_si(x->terms[0].coefficient), mpz_get_si(x->denominator),
                               x->order, x->terms[0].exponent);
        return;
    }
    g_string_append_printf(key, "@%p", (const void *)value);
    if (!g_hash_table_contains(memo->kept, value))
        g_hash_table_add(memo->kept, value_ref(value));
}

char *call_memo_key(struct call_memo *memo, const struct binding *definition,
                    const struct scope *scope) {
    GPtrArray *names = g_hash_table_lookup(memo->inputs, definition);
    if (!names) {
        names = call_memo_inputs(memo->definitions, definition);
        g_hash_table_insert(memo->inputs, (gpointer)definition, names);
    }
    GString *key = g_string_new(definition->name);
    for (guint k = 0; k < names->len; k++) {
        const struct binding *binding = scope_find(scope, names->pdata[k]);
        const struct value *value = binding ? binding->value : NULL;
        g_string_append_c(key, ',');
        if (value)
            append_value(memo, key, value);
    }
    return g_string_free(key, FALSE);
}

const struct value *call_memo_find(const struct call_memo *memo, const char *key) {
    return g_hash_table_lookup(memo->values, key);
}

void call_memo_add(struct call_memo *memo, const char *key, const struct value *value) {
    g_hash_table_insert(memo->values, g_strdup(key), value_ref(value));
}
