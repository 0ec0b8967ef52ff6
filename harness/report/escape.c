#include "harness/report/escape.h"

#include <stdbool.h>
#include <string.h>

static char *one_line(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *line = g_string_new(NULL);
    for (const char *p = valid; *p; p = g_utf8_next_char(p))
        g_string_append_unichar(line,
                                g_unichar_iscntrl(g_utf8_get_char(p)) ? ' ' : g_utf8_get_char(p));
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

static const char *latex_spelling(gunichar c) {
    // clang-format off
    static const struct {
        gunichar character;
        const char *spelling;
    } spellings[] = {
        {'\\', "\\textbackslash{}"}, {'{', "\\{"}, {'}', "\\}"}, {'$', "\\$"}, {'&', "\\&"},
        {'#', "\\#"}, {'%', "\\%"}, {'_', "\\_"}, {'^', "\\textasciicircum{}"},
        {'~', "\\textasciitilde{}"}, {'<', "\\textless{}"}, {'>', "\\textgreater{}"},
        {'|', "\\textbar{}"}, {'`', "\\textasciigrave{}"}, {'"', "\\texttt{\\char34}"},
        {'[', "{[}"}, {']', "{]}"}, {'*', "{*}"}, {U'⊗', "$\\otimes$"}, {U'⊕', "$\\oplus$"},
        {U'≤', "$\\le$"}, {U'≥', "$\\ge$"}, {U'≠', "$\\ne$"}, {U'≈', "$\\approx$"}, {U'−', "$-$"},
        {U'–', "--"}, {U'—', "---"}, {U'·', "$\\cdot$"}, {U'×', "$\\times$"}, {U'±', "$\\pm$"},
        {U'²', "$^2$"}, {U'³', "$^3$"}, {U'₂', "$_2$"}, {U'₃', "$_3$"}, {U'π', "$\\pi$"},
        {U'σ', "$\\sigma$"}, {U'γ', "$\\gamma$"}, {U'ω', "$\\omega$"}, {U'ε', "$\\varepsilon$"},
        {U'→', "$\\to$"}, {U'∞', "$\\infty$"}, {U'∘', "$\\circ$"}, {U'√', "$\\surd$"},
        {U'’', "'"}, {U'‘', "`"}, {U'“', "``"}, {U'”', "''"}, {U'…', "\\dots{}"},
    };
    // clang-format on
    for (size_t i = 0; i < G_N_ELEMENTS(spellings); i++)
        if (spellings[i].character == c)
            return spellings[i].spelling;
    return NULL;
}

/* What LaTeX's default fonts can set. */
static bool is_western(gunichar c) {
    return c < 0x80 || (c >= U'À' && c <= U'ÿ' && !g_utf8_strchr("ÐðÞþ", -1, c));
}

void escape_latex(GString *out, const char *text) {
    g_autofree char *line = one_line(text);
    for (const char *p = line; *p; p = g_utf8_next_char(p)) {
        const gunichar c = g_utf8_get_char(p);
        if (latex_spelling(c))
            g_string_append(out, latex_spelling(c));
        else if (c == '-' && p[1] == '-')
            g_string_append(out, "-{}");
        else if (is_western(c))
            g_string_append_unichar(out, c);
        else
            g_string_append_printf(out, "{[}U+%04X{]}", c);
    }
}

void escape_markdown(GString *out, const char *text) {
    g_autofree char *line = one_line(text);
    for (const char *p = line; *p; p++) {
        if (strchr("\\`*_[]<>|&$~#", *p))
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
    respell(out, text, "'", (const char *[]){"''"});
}

void escape_dot(GString *out, const char *text) {
    respell(out, text, "\\\"&", (const char *[]){"\\\\", "\\\"", "&amp;"});
}
