/* Reads typed fields out of a document's maps. */
#include "harness/base/document.h"
#include "harness/base/null_ended.h"
#include "harness/base/suggest.h"

bool document_expect_map(const struct document_place *place, const struct document_node *node,
                         const char *what) {
    return node->kind == NODE_MAP ||
           document_refuse(place, node->line, "%s must be a map, with `key: value` entries", what);
}

bool document_expect_text(const struct document_place *place, const struct document_node *node,
                          const char *what) {
    if (node->kind != NODE_TEXT)
        return document_refuse(
            place, node->line,
            "%s must be one text; quote it if it starts with [ or { or holds ': '", what);
    return *node->text || document_refuse(place, node->line, "%s has no value", what);
}

bool document_expect_texts(const struct document_place *place, const struct document_node *node,
                           const char *what) {
    if (node && node->kind != NODE_LIST)
        return document_expect_text(place, node, what);
    if (node && document_node_length(node) == 0)
        return document_refuse(place, node->line, "%s is an empty list", what);
    for (size_t i = 0; i < document_node_length(node); i++)
        if (!document_expect_text(place, document_node_item(node, i), what))
            return false;
    return true;
}

bool document_key_among(const char *known, const char *key) {
    g_auto(GStrv) names = g_strsplit(known, " ", 0);
    return g_strv_contains((const char *const *)names, key);
}

bool document_expect_keys(const struct document_place *place, const struct document_node *map,
                          const char *known) {
    g_auto(GStrv) names = g_strsplit(known, " ", 0);
    for (size_t i = 0; i < document_node_length(map); i++) {
        const struct document_node *key = document_node_key(map, i),
                                   *value = document_node_item(map, i);
        if (g_strv_contains((const char *const *)names, key->text))
            continue;
        if (map->in_braces && value->kind == NODE_TEXT && !*value->text)
            return document_refuse(place, key->line,
                                   "'%s' is no key; inside { }, quote a value that holds a comma",
                                   key->text);
        g_autoptr(GPtrArray) distinct = g_ptr_array_new();
        for (char **name = names; *name; name++)
            if (!g_ptr_array_find_with_equal_func(distinct, *name, g_str_equal, NULL))
                g_ptr_array_add(distinct, *name);
        error_unknown(place->error, "key", key->text, strings_of(distinct));
        return document_blame(place, key->line);
    }
    return true;
}

bool document_text(const struct document_place *place, const struct document_node *map,
                   const char *key, const char **text) {
    const struct document_node *node = document_node_get(map, key);
    if (!node)
        return true;
    *text = node->text;
    return document_expect_text(place, node, key);
}

bool document_choice(const struct document_place *place, const struct document_node *map,
                     const char *key, const char *const *names, int *choice) {
    const char *text = NULL;
    if (!document_text(place, map, key, &text))
        return false;
    if (!text)
        return true;
    for (int i = 0; names[i]; i++)
        if (g_ascii_strcasecmp(names[i], text) == 0) {
            *choice = i;
            return true;
        }
    g_autofree char *what = g_strdup_printf("value of %s", key);
    error_unknown(place->error, what, text, names);
    return document_blame(place, document_node_get(map, key)->line);
}

bool document_flag(const struct document_place *place, const struct document_node *map,
                   const char *key, bool *flag) {
    int choice = *flag;
    const bool ok = document_choice(place, map, key,
                                    (const char *[]){"false", "true", "no", "yes", NULL}, &choice);
    *flag = choice % 2;
    return ok;
}

const struct document_node *document_require(const struct document_place *place,
                                             const struct document_node *map, const char *key) {
    const struct document_node *node = document_node_get(map, key);
    if (!node)
        (void)document_refuse(place, map->line, "`%s` is missing", key);
    return node;
}
