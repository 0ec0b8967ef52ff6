/* Resolves the names in a claim: which definitions it uses, which names are measured, and which
 * are unknown. */
#include "harness/judge/claims/reader.h"

#include "harness/base/null_ended.h"
#include "harness/math/formula/evaluate.h"

#include <string.h>

static const char *const count_names[] = {"add", "mul", "fma", NULL};
static const char *const shape_names[] = {"N", "rows", "cols", NULL};

static bool has(const GPtrArray *set, const char *name) {
    return g_strv_contains(strings_of(set), name);
}

static void put(GPtrArray *set, const char *name) {
    if (!has(set, name))
        g_ptr_array_add(set, (gpointer)name);
}

static void put_all(GPtrArray *set, const char *const *names) {
    for (; *names; names++)
        put(set, *names);
}

static void collect_names(const struct formula *formula, GHashTable *names) {
    if (formula->kind == FORMULA_NAME || formula->kind == FORMULA_CALL)
        g_hash_table_add(names, formula->name);
    for (size_t i = 0; i < formula->count; i++)
        collect_names(formula->args[i], names);
}

/* Without a subject of its own, a `measure` is on the claim's, with the claim's code. */
static bool read_measure(struct claim_draft *draft, const struct document_node *map,
                         struct claim_definition *definition) {
    struct claims_reader *reader = draft->reader;
    const struct document_node *subject = document_node_get(map, "subject");
    if (!document_expect_keys(&reader->place, map, "measure subject " SETTINGS_KEYS) ||
        !document_require(&reader->place, map, "measure"))
        return false;
    if (definition->arity > 2)
        return document_refuse(&reader->place, map->line,
                               "%s takes a size: one parameter, or rows and columns",
                               definition->name);
    if (!subject && !draft->body->subject)
        return document_refuse(&reader->place, map->line,
                               "%s needs a subject, as the claim on line %zu has none",
                               definition->name, draft->map->line);
    struct subject_source *source = KEEP_NEW(reader, struct subject_source);
    definition->measured_on = source;
    if (!subject)
        *source = *draft->body->subject;
    else if (!document_expect_text(&reader->place, subject, "subject") ||
             !draft_pattern(draft, subject->text, subject->line, &source->name) ||
             !reader_inherited_keys(reader, draft->map, &source->settings))
        return false;
    source->own = (struct subject_settings){.directory = reader->directory};
    return reader_subject_keys(reader, map, &source->settings) &&
           reader_subject_keys(reader, map, &source->own) &&
           ((!subject && !source->own.problem) || draft_problem(draft, source, map->line));
}

static bool read_definition(struct claim_draft *draft, const struct claim_let *let) {
    struct claims_reader *reader = draft->reader;
    struct claim_definition *definition = KEEP_NEW(reader, struct claim_definition);
    GPtrArray *parameters = reader_keep_pointers(reader);
    for (size_t i = 0; i < let->head->count; i++)
        g_ptr_array_add(parameters, let->head->args[i]->name);
    *definition = (struct claim_definition){.name = let->head->name,
                                            .head = let->head,
                                            .parameters = strings_of(parameters),
                                            .arity = parameters->len};
    const struct document_node *value = let->value;
    const guint outer_variables = draft->variables->len;
    put_all(draft->variables, definition->parameters);
    if (value->kind == NODE_MAP) {
        if (!read_measure(draft, value, definition))
            return false;
        value = document_node_get(value, "measure");
        put_all(draft->variables, count_names);
        put_all(draft->variables, shape_names);
    }
    if (!document_expect_text(&reader->place, value, definition->name))
        return false;
    definition->body =
        (struct claim_phrase){draft_parse_text(draft, value->text, value->line), value->line};
    g_ptr_array_remove_range(draft->variables, outer_variables,
                             draft->variables->len - outer_variables);
    g_ptr_array_add(draft->body->definitions, definition);
    return definition->body.formula != NULL;
}

static gint by_line(gconstpointer a, gconstpointer b) {
    const size_t left = (*(struct claim_definition *const *)a)->body.line;
    const size_t right = (*(struct claim_definition *const *)b)->body.line;
    return (left > right) - (left < right);
}

static bool read_definitions(struct claim_draft *draft) {
    g_autoptr(GHashTable) used = g_hash_table_new(g_str_hash, g_str_equal);
    g_autofree bool *done = g_new0(bool, draft->lets->len + 1);
    guint scanned = 0;
    for (bool more = true; more;) {
        more = false;
        for (; scanned < draft->phrases->len; scanned++)
            collect_names(PHRASE(draft->phrases, scanned)->formula, used);
        for (guint i = 0; i < draft->lets->len; i++) {
            const struct claim_let *let = &g_array_index(draft->lets, struct claim_let, i);
            if (done[i] || !(let->wanted || g_hash_table_contains(used, let->head->name)))
                continue;
            if (!read_definition(draft, let))
                return false;
            collect_names(body_definition(draft->body, let->head->name)->body.formula, used);
            done[i] = more = true;
        }
    }
    g_ptr_array_sort(draft->body->definitions, by_line);
    return true;
}

/* A scope in which every name of the claim is bound, though not to its value. */
static struct scope *naming_scope(const struct claim_draft *draft) {
    struct scope *scope = body_scope(draft->body);
    for (guint i = 0; i < draft->variables->len; i++)
        if (!scope_find(scope, draft->variables->pdata[i]))
            scope_set_integer(scope, draft->variables->pdata[i], 1);
    return scope;
}

/* Only running the subject tells which figures it has, so any longer name may be one. */
static void find_figures(const struct formula *formula, const struct formula *whole,
                         const struct scope *scope, const GPtrArray *others, GPtrArray *figures) {
    struct error unknown;
    if (formula->kind == FORMULA_NAME && strlen(formula->name) > 2 &&
        figures->len < MAX_DEFINITIONS && !scope_find(scope, formula->name) &&
        !has(figures, formula->name) &&
        !formula_check_names(formula, scope, strings_of(others), &unknown) &&
        formula_mentions(whole, formula->name))
        put(figures, formula->name);
    for (size_t i = 0; i < formula->count; i++)
        find_figures(formula->args[i], whole, scope, others, figures);
}

/* For each name, the definitions whose bodies use it. */
static GHashTable *index_users(const struct claim_body *body) {
    GHashTable *users =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < body->definitions->len; i++) {
        const struct claim_definition *definition = body->definitions->pdata[i];
        g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
        if (!definition->measured_on)
            collect_names(definition->body.formula, names);
        g_autofree const char **list = (const char **)g_hash_table_get_keys_as_array(names, NULL);
        for (const char **name = list; *name; name++) {
            if (g_strv_contains(definition->parameters, *name))
                continue;
            if (!g_hash_table_contains(users, *name))
                g_hash_table_insert(users, (gpointer)*name, g_ptr_array_new());
            g_ptr_array_add(g_hash_table_lookup(users, *name), (gpointer)definition);
        }
    }
    return users;
}

static void close_under_use(GPtrArray *set, GHashTable *users) {
    for (guint i = 0; i < set->len; i++) {
        const GPtrArray *definitions = g_hash_table_lookup(users, set->pdata[i]);
        for (guint j = 0; definitions && j < definitions->len; j++) {
            const struct claim_definition *definition = definitions->pdata[j];
            if (!has(set, definition->name) &&
                formula_mentions(definition->body.formula, set->pdata[i]))
                g_ptr_array_add(set, (gpointer)definition->name);
        }
    }
}

/* With `Total(N): add + mul`, Total(N/2) would be the count at N, and the verdict would mislead. */
static bool check_counts_follow_parameters(struct claim_draft *draft, GPtrArray *own_counts,
                                           GHashTable *users) {
    close_under_use(own_counts, users);
    for (guint i = 0; i < own_counts->len; i++) {
        const struct claim_definition *definition =
            body_definition(draft->body, own_counts->pdata[i]);
        if (definition && !definition->measured_on && definition->arity > 0)
            return document_refuse(
                &draft->reader->place, definition->body.line,
                "%s uses a count at the claim's size, whatever its argument; for a count "
                "at another size write %s(n): {measure: ...}",
                definition->name, definition->name);
    }
    return true;
}

static bool classify(struct claim_draft *draft, const GPtrArray *figures) {
    struct claim_body *body = draft->body;
    g_autoptr(GHashTable) users = index_users(body);
    g_autoptr(GPtrArray) own_counts = g_ptr_array_new();
    if (draft->has_size) {
        put_all(own_counts, count_names);
        put_all(own_counts, strings_of(figures));
        put_all(body->sized, shape_names);
    }
    for (guint i = 0; i < body->definitions->len; i++) {
        const struct claim_definition *definition = body->definitions->pdata[i];
        if (!definition->measured_on)
            continue;
        put(body->borrowed, definition->name);
        if (definition->arity == 0)
            put(own_counts, definition->name);
        if (definition->arity == 0 && !draft->has_size)
            return document_refuse(&draft->reader->place, definition->body.line,
                                   "write %s(n), as the claim on line %zu has no sizes",
                                   definition->name, draft->map->line);
    }
    if (!check_counts_follow_parameters(draft, own_counts, users))
        return false;
    put_all(body->sized, strings_of(own_counts));
    close_under_use(body->sized, users);
    close_under_use(body->borrowed, users);
    put_all(body->measured, strings_of(own_counts));
    put_all(body->measured, strings_of(body->borrowed));
    return true;
}

bool draft_resolve(struct claim_draft *draft, const char *const *others) {
    if (!read_definitions(draft))
        return false;
    const GPtrArray *definitions = draft->body->definitions;
    g_autoptr(scope_t) scope = naming_scope(draft);
    g_autoptr(GPtrArray) known = g_ptr_array_new();
    g_autoptr(GPtrArray) parameters = g_ptr_array_new();
    g_autoptr(GPtrArray) figures = g_ptr_array_new();
    put_all(known, others);
    put_all(parameters, others);
    for (guint i = 0; i < definitions->len; i++) {
        const struct claim_definition *definition = definitions->pdata[i];
        put_all(parameters, definition->parameters);
        if (definition->measured_on)
            put(known, definition->name);
    }
    for (guint i = 0; draft->has_size && i < draft->phrases->len; i++) {
        const struct formula *formula = PHRASE(draft->phrases, i)->formula;
        find_figures(formula, formula, scope, known, figures);
    }
    for (guint i = 0; draft->has_size && i < definitions->len; i++) {
        const struct claim_definition *definition = definitions->pdata[i];
        if (!definition->measured_on)
            find_figures(definition->body.formula, definition->body.formula, scope, parameters,
                         figures);
    }
    put_all(known, strings_of(figures));
    for (guint i = 0; i < draft->phrases->len; i++) {
        const struct claim_phrase *phrase = PHRASE(draft->phrases, i);
        if (!formula_check_names(phrase->formula, scope, strings_of(known),
                                 draft->reader->place.error))
            return document_blame(&draft->reader->place, phrase->line);
    }
    return classify(draft, figures);
}
