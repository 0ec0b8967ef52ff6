/* Splits C with ACSL annotations into tokens. */
#include "harness/judge/prove/tokens.h"

#include <string.h>

struct scanner {
    const char *at;
    unsigned line;
    enum {
        IN_CODE,
        IN_BLOCK_ANNOTATION,
        IN_LINE_ANNOTATION
    } place;
    bool in_directive, line_started;
};

static bool is_word_character(char c) {
    return g_ascii_isalnum(c) || c == '_';
}

bool acsl_is_identifier(const char *text) {
    return g_ascii_isalpha(*text) || *text == '_';
}

static size_t quoted_length(const char *at) {
    size_t length = 1;
    while (at[length] && at[length] != *at && at[length] != '\n')
        length += at[length] == '\\' && at[length + 1] ? 2 : 1;
    return at[length] == *at ? length + 1 : 1;
}

static size_t token_length(const char *at) {
    static const char *const operators[] = {"<==>", "/*@", "//@", "==>", "<<=", ">>=", "*/", "/@",
                                            "@/",   "==",  "!=",  "<=",  ">=",  "&&",  "||", "^^",
                                            "<<",   ">>",  "++",  "--",  "+=",  "-=",  "*=", "/=",
                                            "%=",   "&=",  "|=",  "^=",  "->",  ".."};
    if (*at == '"' || *at == '\'')
        return quoted_length(at);
    if (is_word_character(*at) || *at == '\\') {
        size_t length = 1;
        while (is_word_character(at[length]))
            length++;
        return length;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(operators); i++)
        if (g_str_has_prefix(at, operators[i]))
            return strlen(operators[i]);
    return 1;
}

static void advance(struct scanner *scanner, size_t length) {
    for (size_t i = 0; i < length; i++)
        scanner->line += *scanner->at++ == '\n';
}

/* The length of the ordinary comment that starts here, or 0. */
static size_t comment_length(const struct scanner *scanner) {
    const char *at = scanner->at;
    if (at[0] != '/' || (at[1] != '/' && at[1] != '*') || at[2] == '@')
        return 0;
    const char *close = strstr(at + 2, "*/");
    if (at[1] == '*')
        return close ? (size_t)(close + 2 - at) : strlen(at);
    const size_t line = strcspn(at, "\n");
    return scanner->place == IN_BLOCK_ANNOTATION && close ? MIN(line, (size_t)(close - at)) : line;
}

static bool skip_blank(struct scanner *scanner) {
    const char *at = scanner->at;
    size_t length = comment_length(scanner);
    if (g_str_has_prefix(at, "\\\n") || g_str_has_prefix(at, "\\\r\n"))
        length = strcspn(at, "\n") + 1;
    else if (g_ascii_isspace(*at))
        length = 1;
    if (*at == '\n' && scanner->place != IN_BLOCK_ANNOTATION) {
        scanner->place = IN_CODE;
        scanner->in_directive = scanner->line_started = false;
    }
    advance(scanner, length);
    return length > 0;
}

GArray *acsl_tokenize(const char *text) {
    GArray *tokens = g_array_new(FALSE, FALSE, sizeof(struct acsl_token));
    struct scanner scanner = {.at = text, .line = 1};
    while (*scanner.at) {
        if (skip_blank(&scanner))
            continue;
        g_autofree char *word = g_strndup(scanner.at, token_length(scanner.at));
        if (g_str_equal(word, "#") && !scanner.line_started)
            scanner.in_directive = true;
        if (scanner.place == IN_CODE && g_str_equal(word, "/*@"))
            scanner.place = IN_BLOCK_ANNOTATION;
        if (scanner.place == IN_CODE && g_str_equal(word, "//@"))
            scanner.place = IN_LINE_ANNOTATION;
        const struct acsl_token token = {g_intern_string(word), scanner.line,
                                         scanner.place != IN_CODE, scanner.in_directive, false};
        g_array_append_val(tokens, token);
        if (scanner.place == IN_BLOCK_ANNOTATION && g_str_equal(word, "*/"))
            scanner.place = IN_CODE;
        scanner.line_started = true;
        advance(&scanner, strlen(word));
    }
    return tokens;
}

struct span span_of(const GArray *tokens) {
    return (struct span){(const struct acsl_token *)tokens->data, tokens->len};
}

struct span span_slice(struct span span, size_t from, size_t to) {
    to = MIN(to, span.count);
    return from < to ? (struct span){span.first + from, to - from} : (struct span){0};
}

const char *span_text(struct span span, size_t index) {
    return index < span.count ? span.first[index].text : "";
}

bool span_is(struct span span, size_t index, const char *text) {
    return g_str_equal(span_text(span, index), text);
}

bool span_is_any(struct span span, size_t index, const char *words) {
    const char *text = span_text(span, index);
    while (*words) {
        const size_t length = strcspn(words, " ");
        if (strncmp(words, text, length) == 0 && !text[length])
            return true;
        words += length + (words[length] == ' ');
    }
    return false;
}

size_t span_find(struct span span, size_t from, const char *text) {
    while (from < span.count && !span_is(span, from, text))
        from++;
    return MIN(from, span.count);
}

size_t span_find_outer(struct span span, size_t from, const char *text) {
    for (int depth = 0; from < span.count; from++) {
        if (depth == 0 && span_is(span, from, text))
            return from;
        depth += span_is_any(span, from, "( [ {") - span_is_any(span, from, ") ] }");
    }
    return span.count;
}

bool span_mentions(struct span span, const char *text) {
    return span_find(span, 0, text) < span.count;
}

char *span_join(struct span span) {
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < span.count; i++)
        g_string_append_printf(text, "%s%s", i ? " " : "", span.first[i].text);
    return g_string_free(text, FALSE);
}
