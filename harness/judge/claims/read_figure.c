/* Reads one entry of `figures`. */
#include "harness/judge/claims/reader.h"

#include "harness/base/cleanup.h"
#include "harness/base/null_ended.h"
#include "harness/math/formula/print.h"

static const char figure_keys[] =
    "id title caption draw subjects sizes quantity axis formulas per baseline let " SETTINGS_KEYS;

/* A formula that is parsed, and is to be stored as text once the definitions are known. */
struct slot {
    struct claim_phrase phrase;
    const char **text;
    bool may_measure;
};

static bool add_slot(struct claim_draft *draft, GArray *slots, const struct document_node *node,
                     const char *what, struct slot slot) {
    if (!node)
        return true;
    if (!document_expect_text(&draft->reader->place, node, what) ||
        !draft_phrase(draft, node->text, node->line, &slot.phrase))
        return false;
    g_array_append_val(slots, slot);
    return true;
}

static bool fill_slot(struct claim_draft *draft, const struct slot *slot) {
    struct claims_reader *reader = draft->reader;
    const struct formula *formula = slot->phrase.formula;
    if (formula_mentions_any(formula,
                             slot->may_measure ? draft->body->borrowed : draft->body->measured))
        return document_refuse(&reader->place, slot->phrase.line, "%s",
                               slot->may_measure ? "a figure cannot use `measure`"
                                                 : "this must be a formula in N alone");
    g_autoptr(formula_t) expanded = body_expand(draft->body, formula, NULL, reader->place.error);
    if (!expanded)
        return document_blame(&reader->place, slot->phrase.line);
    reader->parsed_bytes += expanded->nodes;
    *slot->text = reader_keep(reader, formula_text(expanded), g_free);
    return true;
}

static bool read_formulas(struct claims_reader *reader, const struct document_node *map,
                          struct claims_figure *figure) {
    CLEANUP(draft_clear) struct claim_draft draft = {0};
    g_autoptr(GArray) slots = g_array_new(FALSE, FALSE, sizeof(struct slot));
    const char *const none[] = {NULL};
    const struct document_node *formulas = document_node_get(map, "formulas");
    if (!draft_begin(&draft, reader, map, true, (struct claim_names){0}) ||
        !add_slot(&draft, slots, document_node_get(map, "quantity"), "quantity",
                  (struct slot){.text = &figure->quantity, .may_measure = true}) ||
        !add_slot(&draft, slots, document_node_get(map, "per"), "per",
                  (struct slot){.text = &figure->per}))
        return false;
    g_array_set_size(figure->lines, (guint)document_node_length(formulas));
    for (size_t i = 0; i < document_node_length(formulas); i++) {
        struct figure_line *line = &g_array_index(figure->lines, struct figure_line, i);
        const struct document_node *formula = document_node_item(formulas, i);
        line->label = (formulas->kind == NODE_MAP ? document_node_key(formulas, i) : formula)->text;
        if (!add_slot(&draft, slots, formula, "a formula", (struct slot){.text = &line->formula}))
            return false;
    }
    if (!draft_resolve(&draft, none))
        return false;
    for (guint i = 0; i < slots->len; i++)
        if (!fill_slot(&draft, &g_array_index(slots, struct slot, i)))
            return false;
    return true;
}

/* A list, or a map from each label to its subject. A figure of formulas needs none. */
static bool read_subjects(struct claims_reader *reader, const struct document_node *map,
                          struct claims_figure *figure) {
    if (!document_node_get(map, "subjects") && document_node_get(map, "formulas") &&
        figure->kind == FIGURE_COUNT) {
        figure->subjects = strings_of(reader_keep_pointers(reader));
        return true;
    }
    const struct document_node *node = document_require(&reader->place, map, "subjects");
    if (!node || node->kind != NODE_MAP || document_node_length(node) == 0)
        return node && document_expect_texts(&reader->place, node, "subjects") &&
               reader_texts(reader, map, "subjects", &figure->subjects);
    GPtrArray *subjects = reader_keep_pointers(reader), *labels = reader_keep_pointers(reader);
    for (size_t i = 0; i < document_node_length(node); i++) {
        if (!document_expect_text(&reader->place, document_node_item(node, i), "a subject"))
            return false;
        g_ptr_array_add(labels, document_node_key(node, i)->text);
        g_ptr_array_add(subjects, document_node_item(node, i)->text);
    }
    figure->subjects = strings_of(subjects);
    figure->labels = strings_of(labels);
    return true;
}

static bool read_drawn(struct claims_reader *reader, const struct document_node *map,
                       struct claims_figure *figure) {
    int kind = FIGURE_COUNT;
    if (!document_choice(&reader->place, map, "draw",
                         (const char *[]){"count", "error", "graph", "lattices", NULL}, &kind))
        return false;
    figure->kind = (enum figure_kind)kind;
    if (kind == FIGURE_LATTICES)
        return document_expect_keys(&reader->place, map, "id title caption draw");
    if (!read_subjects(reader, map, figure))
        return false;
    if (kind == FIGURE_GRAPH &&
        !document_expect_keys(&reader->place, map,
                              "id title caption draw subjects sizes " SETTINGS_KEYS))
        return false;
    if (kind == FIGURE_GRAPH && g_strv_length((char **)figure->subjects) != 1)
        return document_refuse(&reader->place, map->line, "a graph has one subject");
    figure->sizes = reader_sizes(reader, map);
    return figure->sizes != NULL;
}

struct claims_figure *reader_figure(struct claims_reader *reader, const struct document_node *map) {
    struct claims_figure *figure = KEEP_NEW(reader, struct claims_figure);
    figure->line = map->line;
    figure->quantity = "add + mul";
    figure->lines = reader_keep_array(reader, sizeof(struct figure_line));
    if (!document_expect_map(&reader->place, map, "a figure") ||
        !document_expect_keys(&reader->place, map, figure_keys) ||
        !reader_id(reader, map, &figure->id) || !read_drawn(reader, map, figure))
        return NULL;
    if (!g_regex_match_simple("^[A-Za-z0-9][A-Za-z0-9._-]*$", figure->id, 0, 0)) {
        (void)document_refuse(&reader->place, map->line,
                              "a figure's id names its file: use letters, digits and -");
        return NULL;
    }
    if (document_node_get(map, "per") && document_node_get(map, "baseline")) {
        (void)document_refuse(&reader->place, map->line, "give per or baseline, not both");
        return NULL;
    }
    const bool ok = document_text(&reader->place, map, "title", &figure->title) &&
                    document_text(&reader->place, map, "caption", &figure->caption) &&
                    document_text(&reader->place, map, "axis", &figure->axis) &&
                    document_text(&reader->place, map, "baseline", &figure->baseline) &&
                    reader_inherited_keys(reader, map, &figure->settings) &&
                    read_formulas(reader, map, figure);
    return ok ? figure : NULL;
}
