#include "harness/judge/prove/misprints.h"

/* Of one word, or of all if that is NULL. */
static void mark(struct outline *outline, struct span text, const char *word) {
    const struct acsl_token *first = span_of(outline->tokens).first;
    for (size_t at = 0; at < text.count; at++)
        if (!word || span_is(text, at, word))
            g_array_index(outline->tokens, struct acsl_token, (size_t)(text.first - first) + at)
                .misprinted = true;
}

static bool has_reals(struct span text) {
    for (size_t at = 0; at < text.count; at++)
        if (span_is_any(text, at, "real float double"))
            return true;
    return false;
}

static void mark_reals(struct outline *outline, const struct item *item, const struct item *twin) {
    if (!twin || has_reals(twin->body))
        mark(outline, item->kind == ITEM_FUNCTION ? (struct span){0} : item->body, NULL);
    g_autoptr(GArray) clauses = outline_clauses(item->contract);
    g_autoptr(GArray) twins = outline_clauses(twin ? twin->contract : (struct span){0});
    for (guint i = 0; i < clauses->len; i++)
        if (clauses->len != twins->len ||
            has_reals(g_array_index(twins, struct acsl_clause, i).text))
            mark(outline, g_array_index(clauses, struct acsl_clause, i).text, NULL);
}

static bool binds(struct span text, const char *name) {
    for (size_t at = 0; at < text.count; at++)
        if (span_is(text, at, name) && span_is_any(text, at + 1, "; , =") &&
            (acsl_is_identifier(span_text(text, at - 1)) || span_is(text, at - 1, "\\let")))
            return true;
    return false;
}

/* How many things of the file have the name. */
static unsigned meanings(const struct outline *outline, const char *name) {
    return (unsigned)outline_is_enumerator(outline, name) +
           (outline_find(outline, ITEM_LOGIC, name) != NULL) +
           (outline_find(outline, ITEM_VARIABLE, name) != NULL);
}

/* A contract is printed with the names of the definition, and those may have a suffix of Frama-C's
 * own. Nothing that they then hide is renamed. */
static void mark_hidden_names(struct outline *outline, const struct item *function) {
    g_autoptr(GArray) parameters = outline_parameters(function);
    g_autoptr(GArray) clauses = outline_clauses(function->contract);
    for (guint i = 0; i < parameters->len; i++) {
        const struct span parameter = g_array_index(parameters, struct span, i);
        const char *name = span_text(parameter, parameter.count - 1);
        if (!function->has_prototype && !g_regex_match_simple("_\\d+$", name, G_REGEX_RAW, 0))
            continue;
        for (guint k = 0; k < clauses->len; k++) {
            const struct span text = g_array_index(clauses, struct acsl_clause, k).text;
            if (meanings(outline, name) > 0 || binds(text, name))
                mark(outline, text, name);
        }
    }
}

void misprints_mark(struct outline *outline, const struct outline *converted) {
    const bool alike = outline_count(outline) == outline_count(converted);
    for (size_t i = 0; i < outline_count(outline); i++) {
        const struct item *item = outline_item(outline, i);
        mark_reals(outline, item, alike ? outline_item(converted, i) : NULL);
        if (item->kind == ITEM_FUNCTION)
            mark_hidden_names(outline, item);
        if (item->kind == ITEM_LOGIC && meanings(outline, item->name) > 1)
            mark(outline, span_of(outline->tokens), item->name);
    }
}
