/* Splits C with ACSL annotations into tokens. */
#include "harness/judge/prove/tokens.h"

#include <string.h>

struct scanner {
    const char *at;
    unsigned line;
    const char *text;
    GArray *splices; /* of size_t: where in the text a line was joined to the one before */
    guint splices_passed;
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

/* In code, a quote that is not closed takes the rest of its line, where no comment starts. */
static size_t quoted_length(const char *at, bool in_code) {
    size_t length = 1;
    while (at[length] && at[length] != *at && at[length] != '\n')
        length += at[length] == '\\' && at[length + 1] ? 2 : 1;
    return at[length] == *at ? length + 1 : in_code ? length : 1;
}

static size_t token_length(const char *at, bool in_code) {
    static const char *const operators[] = {"<==>", "/*@", "//@", "==>", "<<=", ">>=", "*/", "/@",
                                            "@/",   "==",  "!=",  "<=",  ">=",  "&&",  "||", "^^",
                                            "<<",   ">>",  "++",  "--",  "+=",  "-=",  "*=", "/=",
                                            "%=",   "&=",  "|=",  "^=",  "->",  ".."};
    if (*at == '"' || *at == '\'')
        return quoted_length(at, in_code);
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
    for (; scanner->splices_passed < scanner->splices->len &&
           scanner->text + g_array_index(scanner->splices, size_t, scanner->splices_passed) <=
               scanner->at;
         scanner->splices_passed++)
        scanner->line++;
}

/* To a compiler, a carriage return alone ends a line too. */
static size_t line_end_length(const char *at) {
    return *at == '\r' ? 1U + (at[1] == '\n') : *at == '\n';
}

/* A backslash joins two lines before all else, even inside a name or the end of a comment. The
 * caller frees it. */
static char *with_lines_joined(const char *text, GArray *splices) {
    GString *joined = g_string_new(NULL);
    while (*text) {
        const char *end = *text == '\\' ? text + 1 + strspn(text + 1, " \t\f\v") : NULL;
        if (end && line_end_length(end) > 0) {
            g_array_append_val(splices, joined->len);
            text = end + line_end_length(end);
        } else if (line_end_length(text) > 0) {
            g_string_append_c(joined, '\n');
            text += line_end_length(text);
        } else {
            g_string_append_c(joined, *text++);
        }
    }
    return g_string_free(joined, FALSE);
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
    if (g_ascii_isspace(*at))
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
    g_autoptr(GArray) splices = g_array_new(FALSE, FALSE, sizeof(size_t));
    g_autofree char *joined = with_lines_joined(text, splices);
    struct scanner scanner = {.at = joined, .line = 1, .text = joined, .splices = splices};
    while (*scanner.at) {
        if (skip_blank(&scanner))
            continue;
        g_autofree char *word =
            g_strndup(scanner.at, token_length(scanner.at, scanner.place == IN_CODE));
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
