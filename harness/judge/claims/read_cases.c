/* Reads `for` and `if`. */
#include "harness/judge/claims/reader.h"

#include "harness/base/null_ended.h"

#include <string.h>

static const char factors_prefix[] = "factors of ";

static bool is_factor_list(const char *text) {
    return g_regex_match_simple("^[0-9]+((x|×)[0-9]+)+$", text, 0, 0);
}

/* `columns`, `radix-2` and `lib/fft.c` are words, but `n-1` is none if n is a variable. */
static bool is_word(const struct claim_draft *draft, const struct document_node *node) {
    const char *text = node->text;
    if (node->kind != NODE_TEXT || strpbrk(text, " ()[]^*") || is_factor_list(text))
        return false;
    if (g_regex_match_simple("^[0-9]m[0-9]a$", text, 0, 0))
        return true;
    size_t length = 0;
    while (g_ascii_isalnum(text[length]) || text[length] == '_')
        length++;
    g_autofree char *start = g_strndup(text, length);
    return g_ascii_isalpha(*text) && !g_strv_contains(strings_of(draft->variables), start);
}

/* The formula of one value that is a list: 2x3, [2, 3] or 6. */
static char *list_text(struct claims_reader *reader, const struct document_node *node) {
    if (!document_expect_texts(&reader->place, node, "a value"))
        return NULL;
    g_autoptr(GString) text = g_string_new("[");
    for (size_t i = 0; i < document_node_length(node); i++)
        g_string_append_printf(text, "%s%s", i ? ", " : "", document_node_item(node, i)->text);
    if (is_factor_list(node->text)) {
        g_string_replace(text, "x", ", ", 0);
        g_string_replace(text, "×", ", ", 0);
    }
    return g_strconcat(text->str, "]", NULL);
}

static enum claim_variable_kind kind_of(const struct claim_draft *draft,
                                        const struct document_node *node) {
    if (g_str_has_prefix(node->text, factors_prefix))
        return VARIABLE_FACTORS_OF;
    enum claim_variable_kind kind = VARIABLE_NUMBERS;
    for (size_t i = 0; i < document_node_length(node); i++) {
        const struct document_node *item = document_node_item(node, i);
        if (node->kind == NODE_LIST && is_word(draft, item))
            return VARIABLE_WORDS;
        if (item->kind == NODE_LIST || is_factor_list(item->text))
            kind = VARIABLE_LISTS;
    }
    return kind;
}

static bool read_value(struct claim_draft *draft, const struct document_node *item,
                       struct claim_variable *variable) {
    g_autofree char *text = NULL;
    if (variable->kind == VARIABLE_LISTS)
        text = list_text(draft->reader, item);
    else if (document_expect_text(&draft->reader->place, item, variable->name))
        text = g_strdup(item->text +
                        (variable->kind == VARIABLE_FACTORS_OF ? strlen(factors_prefix) : 0));
    if (!text)
        return false;
    if (variable->kind == VARIABLE_WORDS) {
        g_ptr_array_add(variable->words, item->text);
        return true;
    }
    struct claim_phrase phrase;
    if (!draft_phrase(draft, text, item->line, &phrase))
        return false;
    g_ptr_array_add(variable->formulas, (gpointer)phrase.formula);
    return true;
}

bool draft_read_cases(struct claim_draft *draft) {
    struct claims_reader *reader = draft->reader;
    const struct document_node *map = document_node_get(draft->map, "for");
    for (size_t i = 0; i < document_node_length(map); i++) {
        struct claim_variable *variable = VARIABLE(draft->body, i);
        const struct document_node *node = document_node_item(map, i);
        if (node->kind == NODE_MAP || document_node_length(node) == 0)
            return document_refuse(&reader->place, node->line,
                                   "give the values of %s, as in 1..6 or [2, 3, 5]",
                                   variable->name);
        variable->kind = kind_of(draft, node);
        if (variable->kind == VARIABLE_NUMBERS &&
            g_regex_match_simple("^[^[]*\\.\\.[^[]*$", document_node_item(node, 0)->text, 0, 0))
            g_ptr_array_add(draft->scalars, (gpointer)variable->name);
        variable->formulas = reader_keep_pointers(reader);
        variable->words = reader_keep_pointers(reader);
        for (size_t j = 0; j < document_node_length(node); j++)
            if (!read_value(draft, document_node_item(node, j), variable))
                return false;
    }
    return draft_statements(draft, document_node_get(draft->map, "if"), "if",
                            draft->body->conditions);
}
