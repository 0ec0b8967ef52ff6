#include "harness/present/report/escape.h"

#include "harness/present/report/latex_letters.h"

#include <stdbool.h>
#include <string.h>

/* XML forbids U+FFFE and U+FFFF. */
static bool is_text(gunichar character) {
    return !g_unichar_iscntrl(character) && (character | 1) != 0xFFFF;
}

static char *one_line(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *line = g_string_new(NULL);
    for (const char *p = valid; *p; p = g_utf8_next_char(p))
        g_string_append_unichar(line, is_text(g_utf8_get_char(p)) ? g_utf8_get_char(p) : ' ');
    return g_string_free(line, FALSE);
}

void escape_plain(GString *out, const char *text) {
    g_autofree char *line = one_line(text);
    g_string_append(out, line);
}

void escape_csv(GString *out, const char *text) {
    g_autofree char *line = one_line(text);
    const char first = line[strspn(line, " ")];
    /* Some spreadsheets split at semicolons, where a formula could then begin. */
    const bool quoted = strpbrk(line, ",;\"") != NULL;
    g_string_append(out, quoted ? "\"" : "");
    g_string_append(out, first != '\0' && strchr("=+-@", first) ? "'" : "");
    for (const char *p = line; *p; p++)
        g_string_append_len(out, *p == '"' ? "\"\"" : p, *p == '"' ? 2 : 1);
    g_string_append(out, quoted ? "\"" : "");
}

void escape_latex(GString *out, const char *text) {
    g_autofree char *line = one_line(text);
    /* A subject with many options, or a path, may be wider than a column. */
    const size_t longest_word = 30;
    size_t word = 0;
    char *piece = line;
    for (char *at = line; *at; at++) {
        word = *at == ' ' ? 0 : word + 1;
        if (!strchr(":/,", *at) || !g_ascii_isalnum(at[1]) ||
            word + strcspn(at, " ") <= longest_word)
            continue;
        g_autofree char *before = g_strndup(piece, (size_t)(at + 1 - piece));
        latex_letters_append(out, before);
        g_string_append(out, "\\allowbreak{}");
        piece = at + 1;
    }
    latex_letters_append(out, piece);
}

void escape_markdown(GString *out, const char *text) {
    g_autofree char *line = one_line(text);
    /* The text may start a line or an item, where these would make code, a list or a rule. */
    const char *start = line + MAX(strspn(line, " "), 1) - 1, *first = line + strspn(line, " ");
    const char *marker = first + strspn(first, "0123456789");
    const bool opens_block =
        *marker && strchr(marker > first ? ".)" : "-+=", *marker) &&
        (!marker[1] || marker[1] == ' ' || (marker == first && marker[1] == *marker));
    for (const char *p = start; *p; p++) {
        if (strchr("\\`*_[]<>|&$~#", *p) || (opens_block && p == marker))
            g_string_append_c(out, '\\');
        g_string_append_c(out, *p);
    }
}

/* Each of `characters` is written as the spelling in the same place. */
static void respell(GString *out, const char *text, const char *characters,
                    const char *const *spellings) {
    g_autofree char *line = one_line(text);
    for (const char *p = line; *p; p++) {
        const char *special = strchr(characters, *p);
        g_string_append_len(out, special ? spellings[special - characters] : p, special ? -1 : 1);
    }
}

void escape_html(GString *out, const char *text) {
    respell(out, text, "&<>\"", (const char *[]){"&amp;", "&lt;", "&gt;", "&quot;"});
}

void escape_gnuplot(GString *out, const char *text) {
    respell(out, text, "\\\"'`@", (const char *[]){"\\134", "\\042", "\\047", "\\140", "\\100"});
}

void escape_dot(GString *out, const char *text) {
    respell(out, text, "\\\"&", (const char *[]){"\\\\", "\\\"", "&amp;"});
}
