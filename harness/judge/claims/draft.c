/* Parses a claim's formulas, knowing which names stand for values in that claim. */
#include "harness/base/null_ended.h"
#include "harness/judge/claims/reader.h"
#include "harness/measure/subject/sizes.h"

#include <string.h>

static const char *const size_names[] = {"N", "rows", "cols", "add", "mul", "fma", NULL};

enum {
    SHAPE_NAMES = 3 /* of these */
};

static const struct formula *parse(struct claims_reader *reader, const char *text, size_t line,
                                   const struct formula_syntax *syntax) {
    reader->parsed_bytes += strlen(text);
    if (reader->parsed_bytes > MAX_PARSED_BYTES) {
        (void)document_refuse(&reader->place, line,
                              "more than %d MiB of formulas, with definitions expanded",
                              MAX_PARSED_BYTES >> 20);
        return NULL;
    }
    struct formula *formula = formula_parse(text, syntax, reader->place.error);
    if (!formula) {
        (void)document_blame(&reader->place, line);
        return NULL;
    }
    return reader_keep(reader, formula, (GDestroyNotify)formula_free);
}

static bool is_head(const struct formula *head) {
    if (head->kind != FORMULA_NAME && head->kind != FORMULA_CALL)
        return false;
    for (size_t i = 0; i < head->count; i++) {
        if (head->args[i]->kind != FORMULA_NAME)
            return false;
        for (size_t j = 0; j < i; j++)
            if (formula_same(head->args[i], head->args[j]))
                return false;
    }
    return true;
}

static bool defines(const GArray *lets, const char *name) {
    for (guint i = 0; i < lets->len; i++)
        if (strcmp(g_array_index(lets, struct claim_let, i).head->name, name) == 0)
            return true;
    return false;
}

bool draft_read_let_heads(struct claims_reader *reader, const struct document_node *map,
                          GArray *lets) {
    const struct document_node *node = document_node_get(map, "let");
    if (!node)
        return true;
    if (!document_expect_map(&reader->place, node, "let"))
        return false;
    if (document_node_length(node) > MAX_DEFINITIONS)
        return document_refuse(&reader->place, node->line, "more than %d definitions",
                               MAX_DEFINITIONS);
    for (size_t i = 0; i < document_node_length(node); i++) {
        const struct document_node *key = document_node_key(node, i);
        const struct claim_let let = {parse(reader, key->text, key->line, NULL),
                                      document_node_item(node, i), true};
        if (!let.head || !is_head(let.head) || let.head->count > MAX_VARIABLES)
            return document_refuse(&reader->place, key->line,
                                   "'%s' is not a name such as L or Mu(n)%s", key->text,
                                   node->in_braces ? "; inside { }, quote what holds a comma" : "");
        if (defines(lets, let.head->name))
            return document_refuse(&reader->place, key->line, "%s is defined twice",
                                   let.head->name);
        g_array_append_val(lets, let);
    }
    return true;
}

static bool is_taken(const struct claim_draft *draft, const char *name) {
    return g_strv_contains(strings_of(draft->variables), name) ||
           g_strv_contains(strings_of(draft->functions), name);
}

static bool name_variables(struct claim_draft *draft) {
    struct claims_reader *reader = draft->reader;
    const struct document_node *node = document_node_get(draft->map, "for");
    if (!node)
        return true;
    if (!document_expect_map(&reader->place, node, "for"))
        return false;
    if (document_node_length(node) > MAX_VARIABLES)
        return document_refuse(&reader->place, node->line, "more than %d variables", MAX_VARIABLES);
    for (size_t i = 0; i < document_node_length(node); i++) {
        const struct document_node *key = document_node_key(node, i);
        const struct formula *name = parse(reader, key->text, key->line, NULL);
        if (!name || name->kind != FORMULA_NAME)
            return document_refuse(&reader->place, key->line, "'%s' is not a name%s", key->text,
                                   node->in_braces ? "; put a list of values in [ ]" : "");
        if (defines(draft->lets, name->name) || is_taken(draft, name->name))
            return document_refuse(&reader->place, key->line,
                                   "%s has a meaning here already; choose another name",
                                   name->name);
        g_ptr_array_add(draft->variables, name->name);
        g_ptr_array_add(draft->ranging, name->name);
        g_array_append_vals(draft->body->variables,
                            &(struct claim_variable){.name = name->name, .line = key->line}, 1);
    }
    return true;
}

static struct claim_body *body_new(struct claims_reader *reader) {
    struct claim_body *body = KEEP_NEW(reader, struct claim_body);
    body->definitions = reader_keep_pointers(reader);
    body->variables = reader_keep_array(reader, sizeof(struct claim_variable));
    body->conditions = reader_keep_array(reader, sizeof(struct claim_phrase));
    body->rows = reader_keep_array(reader, sizeof(struct claim_row));
    body->recurrence.solutions = reader_keep_array(reader, sizeof(struct claim_phrase));
    body->notes = reader_keep(reader, g_ptr_array_new_with_free_func(g_free),
                              (GDestroyNotify)g_ptr_array_unref);
    body->doubts = reader_keep(reader, g_ptr_array_new_with_free_func(g_free),
                               (GDestroyNotify)g_ptr_array_unref);
    body->measured = reader_keep_pointers(reader);
    body->borrowed = reader_keep_pointers(reader);
    body->sized = reader_keep_pointers(reader);
    return body;
}

bool draft_begin(struct claim_draft *draft, struct claims_reader *reader,
                 const struct document_node *map, bool has_size, struct claim_names names) {
    *draft = (struct claim_draft){
        .reader = reader,
        .map = map,
        .body = body_new(reader),
        .lets = g_array_new(FALSE, FALSE, sizeof(struct claim_let)),
        .variables = g_ptr_array_new(),
        .functions = g_ptr_array_new(),
        .ranging = g_ptr_array_new(),
        .phrases = g_array_new(FALSE, FALSE, sizeof(struct claim_phrase)),
        .names = names,
        .has_size = has_size,
    };
    for (const char *const *name = size_names; has_size && *name; name++)
        g_ptr_array_add(draft->variables, (gpointer)*name);
    for (size_t i = 0; has_size && i < SHAPE_NAMES; i++)
        g_ptr_array_add(draft->ranging, (gpointer)size_names[i]);
    for (const char *const *name = names.variables; *name; name++) {
        g_ptr_array_add(draft->variables, (gpointer)*name);
        g_ptr_array_add(draft->ranging, (gpointer)*name);
    }
    draft->scalars = g_ptr_array_new();
    g_ptr_array_extend(draft->scalars, draft->variables, NULL, NULL);
    for (const char *const *name = names.functions; *name; name++)
        g_ptr_array_add(draft->functions, (gpointer)*name);
    if (!draft_read_let_heads(reader, map, draft->lets))
        return false;
    for (guint i = 0; i < draft->lets->len; i++) {
        const struct claim_let *let = &g_array_index(draft->lets, struct claim_let, i);
        if (is_taken(draft, let->head->name))
            return document_refuse(&reader->place, let->value->line,
                                   "%s has a meaning here already; choose another name",
                                   let->head->name);
    }
    if (!name_variables(draft))
        return false;

    g_autoptr(GArray) own = g_array_copy(draft->lets);
    for (guint i = 0; i < reader->lets->len; i++) {
        struct claim_let let = g_array_index(reader->lets, struct claim_let, i);
        let.wanted = false;
        if (!defines(own, let.head->name) && !is_taken(draft, let.head->name))
            g_array_append_val(draft->lets, let);
    }
    for (guint i = 0; i < draft->lets->len; i++) {
        const struct formula *head = g_array_index(draft->lets, struct claim_let, i).head;
        g_ptr_array_add(head->count ? draft->functions : draft->variables, head->name);
    }
    return true;
}

void draft_clear(struct claim_draft *draft) {
    g_clear_pointer(&draft->lets, g_array_unref);
    g_clear_pointer(&draft->variables, g_ptr_array_unref);
    g_clear_pointer(&draft->functions, g_ptr_array_unref);
    g_clear_pointer(&draft->scalars, g_ptr_array_unref);
    g_clear_pointer(&draft->ranging, g_ptr_array_unref);
    g_clear_pointer(&draft->phrases, g_array_unref);
}

const struct formula *draft_parse_text(struct claim_draft *draft, const char *text, size_t line) {
    const struct formula_syntax syntax = {
        .log_base = draft->reader->log_base,
        .variables = strings_of(draft->variables),
        .scalars = strings_of(draft->scalars),
        .ranging = draft->in_claimed ? strings_of(draft->ranging) : NULL,
        .notes = draft->body->notes,
        .doubts = draft->body->doubts,
        .of_numbers = draft->has_size || *draft->names.variables,
    };
    return parse(draft->reader, text, line, &syntax);
}

bool draft_phrase(struct claim_draft *draft, const char *text, size_t line,
                  struct claim_phrase *phrase) {
    *phrase = (struct claim_phrase){draft_parse_text(draft, text, line), line};
    if (phrase->formula)
        g_array_append_val(draft->phrases, *phrase);
    return phrase->formula != NULL;
}

static void split(const struct formula *formula, size_t line, GArray *phrases) {
    if (formula->kind != FORMULA_AND) {
        g_array_append_vals(phrases, &(struct claim_phrase){formula, line}, 1);
        return;
    }
    for (size_t i = 0; i < formula->count; i++)
        split(formula->args[i], line, phrases);
}

bool draft_statements(struct claim_draft *draft, const struct document_node *node, const char *what,
                      GArray *phrases) {
    if (!document_expect_texts(&draft->reader->place, node, what))
        return false;
    for (size_t i = 0; i < document_node_length(node); i++) {
        struct claim_phrase phrase;
        draft->in_claimed = !document_key_among("if quantity", what);
        const bool parsed = draft_phrase(draft, document_node_item(node, i)->text,
                                         document_node_item(node, i)->line, &phrase);
        draft->in_claimed = false;
        if (!parsed)
            return false;
        split(phrase.formula, phrase.line, phrases);
    }
    return true;
}

/* The length of the name or the bracketed formula after a dollar; 0 if there is neither. */
static size_t placeholder_length(const char *text) {
    size_t length = 0;
    if (*text != '(') {
        while (g_ascii_isalnum(text[length]) || text[length] == '_' || (text[length] & 0x80))
            length++;
        return length;
    }
    for (int open = 0; text[length];) {
        open += (text[length] == '(') - (text[length] == ')');
        length++;
        if (open == 0)
            return length;
    }
    return 0;
}

bool draft_pattern(struct claim_draft *draft, const char *text, size_t line,
                   struct claim_pattern *pattern) {
    struct claims_reader *reader = draft->reader;
    *pattern =
        (struct claim_pattern){reader_keep_array(reader, sizeof(struct claim_pattern_piece)), line};
    while (*text) {
        const size_t literal = strcspn(text, "$");
        const bool escaped = text[literal] == '$' && text[literal + 1] == '$';
        struct claim_pattern_piece piece = {
            reader_keep(reader, g_strndup(text, literal + escaped), g_free), NULL};
        text += literal + (escaped ? 2 : 0);
        if (!escaped && *text == '$') {
            const size_t length = placeholder_length(++text);
            g_autofree char *inside = g_strndup(text, length);
            struct claim_phrase phrase;
            if (length == 0)
                return document_refuse(&reader->place, line,
                                       "write $name or $(formula), or $$ for a dollar");
            if (!draft_phrase(draft, inside, line, &phrase))
                return false;
            piece.formula = phrase.formula;
            text += length;
        }
        g_array_append_val(pattern->pieces, piece);
    }
    return true;
}

struct claim_row *draft_add_row(struct claim_draft *draft) {
    GArray *rows = draft->body->rows;
    const struct claim_row row = {
        .relations = reader_keep_array(draft->reader, sizeof(struct claim_phrase))};
    g_array_append_val(rows, row);
    return ROW(draft->body, rows->len - 1);
}

bool draft_row(struct claim_draft *draft, const char *key) {
    struct claim_row *row = draft_add_row(draft);
    if (draft->has_size) {
        const struct document_node *given = document_node_get(draft->map, "sizes");
        const char *sizes = given ? reader_sizes(draft->reader, draft->map) : SIZES_OWN;
        if (!sizes || !draft_pattern(draft, sizes, (given ? given : draft->map)->line, &row->sizes))
            return false;
    }
    return !key || draft_statements(draft, document_node_get(draft->map, key), key, row->relations);
}

bool draft_formula(struct claim_draft *draft, const char *key, struct claim_phrase *phrase) {
    const struct document_node *node = document_require(&draft->reader->place, draft->map, key);
    return node && document_expect_text(&draft->reader->place, node, key) &&
           draft_phrase(draft, node->text, node->line, phrase);
}

bool draft_conjunction(struct claim_draft *draft, const char *key, struct claim_phrase *phrase) {
    struct claims_reader *reader = draft->reader;
    const struct document_node *node = document_require(&reader->place, draft->map, key);
    GArray *parts = reader_keep_array(reader, sizeof(struct claim_phrase));
    if (!node || !draft_statements(draft, node, key, parts))
        return false;
    if (parts->len > FORMULA_MAX_DEPTH)
        return document_refuse(&reader->place, node->line, "%s has more than %d parts", key,
                               FORMULA_MAX_DEPTH);
    struct formula *all = formula_copy(PHRASE(parts, 0)->formula);
    for (guint i = 1; i < parts->len; i++)
        all = formula_binary(FORMULA_AND, all, formula_copy(PHRASE(parts, i)->formula));
    *phrase =
        (struct claim_phrase){reader_keep(reader, all, (GDestroyNotify)formula_free), node->line};
    return true;
}
