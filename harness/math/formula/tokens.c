#include "harness/math/formula/tokens.h"

#include "harness/base/cleanup.h"
#include "harness/math/formula/functions.h"
#include "harness/math/formula/pasted.h"
#include "harness/math/formula/spelling.h"

#include <string.h>

enum {
    LONGEST_NAME = 64
};

static const char *const indexed_words[] = {"sum",    "prod",  "kron", "forall",
                                            "exists", "count", "list"};
static const char *const keywords[] = {"and", "or", "not", "in", "for", "implies", "otimes", NULL};

const char *token_indexed_word(enum formula_kind kind) {
    return indexed_words[kind - FORMULA_SUM];
}

bool token_indexed_kind(const char *word, enum formula_kind *kind) {
    for (enum formula_kind k = FORMULA_SUM; k <= FORMULA_COLLECT; k++)
        if (strcmp(word, token_indexed_word(k)) == 0) {
            *kind = k;
            return true;
        }
    return false;
}

bool token_is(const struct token *token, const char *text) {
    return strcmp(token->text, text) == 0;
}

static void token_clear(gpointer token) {
    g_free(((struct token *)token)->text);
}

static GArray *tokens_new(void) {
    GArray *tokens = g_array_new(FALSE, FALSE, sizeof(struct token));
    g_array_set_clear_func(tokens, token_clear);
    return tokens;
}

static void add(GArray *tokens, struct token token, const char *text, size_t length) {
    token.text = g_strndup(text, length);
    g_array_append_val(tokens, token);
}

static size_t digits(const char *text) {
    return strspn(text, "0123456789");
}

static size_t number_length(const char *text) {
    size_t length = digits(text);
    if (text[length] == '.' && digits(text + length + 1) > 0)
        length += 1 + digits(text + length + 1);
    if (length > 0 && g_ascii_tolower(text[length]) == 'e') {
        const size_t sign = text[length + 1] == '-' || text[length + 1] == '+';
        const size_t exponent = digits(text + length + 1 + sign);
        length += exponent > 0 ? 1 + sign + exponent : 0;
    }
    return length;
}

/* N_{1} is the name N_1. The base of a logarithm, and the range of a sum, are not part of a name. */
static const char *read_word(GString *word, const char *at) {
    for (;; at++) {
        if (g_str_has_suffix(word->str, "log") && (*at == '_' || g_ascii_isdigit(*at)))
            return at;
        if (at[0] == '_' && (at[1] == '{' || at[1] == '(')) {
            size_t length = 0;
            while (g_ascii_isalnum(at[2 + length]))
                length++;
            if (length == 0 || at[2 + length] != '}')
                return at;
            g_string_append_len(g_string_append_c(word, '_'), at + 2, (gssize)length);
            return at + length + 3;
        }
        if (!g_ascii_isalnum(*at) && *at != '_')
            return at;
        g_string_append_c(word, *at);
    }
}

static const char *read_symbol(GArray *tokens, struct token token, const char *at) {
    static const char *const pairs[][2] = {
        {"<=", "<="},  {">=", ">="},  {"!=", "!="},      {"<>", "!="},
        {"==", "="},   {"**", "^"},   {"=>", "implies"}, {"->", "implies"},
        {"&&", "and"}, {"...", ".."}, {"..", ".."},      {"<<", "shl"},
        {">>", "shr"}, {".*", "*"},   {"./", "/"},       {".^", "^"}};
    token.kind = TOKEN_SYMBOL;
    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++)
        if (strncmp(at, pairs[i][0], strlen(pairs[i][0])) == 0) {
            add(tokens, token, pairs[i][1], strlen(pairs[i][1]));
            return at + strlen(pairs[i][0]);
        }
    add(tokens, token, at, 1);
    return at + 1;
}

static bool cut(GArray *tokens, const struct spelling *spelling, struct error *error) {
    for (const char *at = spelling->text->str;;) {
        struct token token = {.kind = TOKEN_END};
        for (; *at == ' ' || *at == *MARK_BREAK; at++) {
            token.set_off |= *at == ' ' && token.spaced;
            token.spaced |= *at == ' ';
        }
        token.column = g_array_index(spelling->columns, unsigned, at - spelling->text->str);
        const size_t length = number_length(at);
        if (!*at) {
            add(tokens, token, "", 0);
            return true;
        }
        if (at[0] == '-' && at[1] == '-')
            return fail(error,
                        "column %u: -- is ambiguous: write - if it is a dash, or + if it is two "
                        "minus signs",
                        token.column);
        if (length > 0) {
            token.kind = TOKEN_NUMBER;
            add(tokens, token, at, length);
            at += length;
        } else if (g_ascii_isalpha(*at)) {
            g_autoptr(GString) word = g_string_new(NULL);
            at = read_word(word, at);
            if (word->len > LONGEST_NAME)
                return fail(error, "column %u: a name may have at most %d characters", token.column,
                            LONGEST_NAME);
            if (word->str[word->len - 1] == '_')
                return fail(error, "column %u: the subscript of %s is missing", token.column,
                            word->str);
            token.kind = g_strv_contains(keywords, word->str) ? TOKEN_SYMBOL : TOKEN_NAME;
            add(tokens, token, word->str, word->len);
            if (g_ascii_isdigit(*at) && g_str_has_suffix(word->str, "log"))
                add(tokens, (struct token){.kind = TOKEN_SYMBOL, .column = token.column}, "_", 1);
        } else {
            at = read_symbol(tokens, token, at);
        }
    }
}

/* N, the caller's variables, and those that a sum or a quantifier binds. The set borrows them. */
static GHashTable *find_variables(const GArray *tokens, const char *const *given) {
    GHashTable *variables = g_hash_table_new(g_str_hash, g_str_equal);
    g_hash_table_add(variables, "N");
    for (; given && *given; given++)
        g_hash_table_add(variables, (gpointer)*given);
    for (size_t i = 2; i + 1 < tokens->len; i++) {
        const struct token *token = &g_array_index(tokens, struct token, i);
        enum formula_kind kind;
        if (token->kind == TOKEN_NAME && (token_is(token + 1, "=") || token_is(token + 1, "in")) &&
            (token_is(token - 1, ",") || token_is(token - 2, "_") ||
             token_indexed_kind(token[-2].text, &kind)))
            g_hash_table_add(variables, token->text);
    }
    return variables;
}

struct token_variables {
    GHashTable *listed;
    const struct formula_syntax *syntax;
};

static bool is_variable(const struct token_variables *variables, const char *word) {
    const struct formula_syntax *syntax = variables->syntax;
    return g_hash_table_contains(variables->listed, word) ||
           (syntax->is_variable && syntax->is_variable(syntax, word));
}

static bool is_logarithm(const char *word) {
    return g_strv_contains((const char *const[]){"log", "lg", "ln", NULL}, word);
}

/* The lengths of the variables and logarithms that make up the word, if only one such cut exists. */
static size_t find_parts(size_t parts[static LONGEST_NAME], const char *word,
                         const struct token_variables *variables, bool *has_logarithm) {
    const size_t length = strlen(word);
    size_t ways[LONGEST_NAME + 1] = {0}, first[LONGEST_NAME + 1] = {0};
    bool logarithm[LONGEST_NAME + 1] = {false};
    ways[length] = 1;
    for (size_t start = length; start-- > 0;)
        for (size_t end = start + 1; end <= length; end++) {
            char part[LONGEST_NAME + 1];
            g_strlcpy(part, word + start, end - start + 1);
            /* logp may mean a base, so only logN comes apart. */
            const bool takes = is_logarithm(part) && (!word[end] || word[end] == 'N');
            if (ways[end] > 0 && (takes || is_variable(variables, part))) {
                ways[start] = MIN(ways[start] + ways[end], 2);
                first[start] = end - start;
                logarithm[start] = takes || logarithm[end];
            }
        }
    size_t count = 0;
    for (size_t start = 0; ways[0] == 1 && start < length; start += first[start])
        parts[count++] = first[start];
    *has_logarithm = logarithm[0];
    return count;
}

static bool stays_whole(const char *word, const struct token_variables *variables) {
    static const char *const measured[] = {"add", "mul", "fma", "rows", "cols", NULL};
    enum formula_kind kind;
    return is_variable(variables, word) || function_find(word) || is_logarithm(word) ||
           token_indexed_kind(word, &kind) || spelling_greek_letter(word) ||
           g_strv_contains(measured, word);
}

static void add_apart(GArray *out, const struct token *token,
                      const struct token_variables *variables) {
    size_t parts[LONGEST_NAME], count = 0;
    bool has_logarithm = false;
    if (token->kind == TOKEN_NAME && !stays_whole(token->text, variables))
        count = find_parts(parts, token->text, variables, &has_logarithm);
    if (count == 0 || (!has_logarithm && token_is(token + 1, "(") && !token[1].spaced)) {
        count = 1;
        parts[0] = strlen(token->text);
    }
    struct token part = *token;
    for (size_t i = 0, start = 0; i < count; start += parts[i++]) {
        g_autofree char *text = g_strndup(token->text + start, parts[i]);
        part.variable = part.kind == TOKEN_NAME && is_variable(variables, text);
        add(out, part, text, parts[i]);
        part.spaced = part.set_off = false;
    }
}

GArray *tokens_read(const char *text, const struct formula_syntax *syntax, struct error *error) {
    CLEANUP(spelling_clear) struct spelling spelling;
    g_autoptr(GArray) words = tokens_new();
    g_autofree char *page = g_strdup(text);
    pasted_set_off_numbering(page);
    if (!spelling_read(&spelling, page, error) || !cut(words, &spelling, error))
        return NULL;
    g_autoptr(GHashTable) known = find_variables(words, syntax->variables);
    const struct token_variables variables = {known, syntax};
    g_autoptr(GArray) tokens = tokens_new();
    add(tokens, (struct token){.kind = TOKEN_END}, "", 0);
    for (size_t i = 0; i < words->len; i++)
        add_apart(tokens, &g_array_index(words, struct token, i), &variables);
    return pasted_remove_layout(tokens, syntax, error) ? g_steal_pointer(&tokens) : NULL;
}
