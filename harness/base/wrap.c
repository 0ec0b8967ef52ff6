#include "harness/base/wrap.h"

#include <string.h>

/* Steps over one character or one colour code, and returns its width. */
static size_t advance(const char **at) {
    if (**at == '\033' && strchr(*at, 'm')) {
        *at = strchr(*at, 'm') + 1;
        return 0;
    }
    const gunichar character = g_utf8_get_char_validated(*at, -1);
    const gboolean valid = g_unichar_validate(character);
    *at = valid ? g_utf8_next_char(*at) : *at + 1;
    return !valid ? 1 : g_unichar_iszerowidth(character) ? 0 : g_unichar_iswide(character) ? 2 : 1;
}

size_t wrap_width(const char *text) {
    size_t width = 0;
    while (*text)
        width += advance(&text);
    return width;
}

static const char *end_of_line(const char *text, size_t width) {
    const char *space = NULL, *mark = NULL, *at = text;
    for (size_t used = 0; *at;) {
        const char *here = at;
        if (*here == ' ' && here > text && here[-1] != ' ')
            space = here;
        used += advance(&at);
        if (used > width && here > text)
            return space ? space : mark ? mark : here;
        if (strchr("/:,|-_", *here))
            mark = at;
    }
    return at;
}

GStrv wrap_line(const char *text, size_t width) {
    g_autoptr(GStrvBuilder) lines = g_strv_builder_new();
    do {
        const char *end = end_of_line(text, width ? width : G_MAXSIZE);
        g_autofree char *line = g_strndup(text, (size_t)(end - text));
        g_strv_builder_add(lines, line);
        text = end + strspn(end, " ");
    } while (*text);
    return g_strv_builder_end(lines);
}

void wrap_hanging(GString *out, const char *text, size_t indent, size_t width) {
    g_auto(GStrv) given = g_strsplit(text, "\n", width ? -1 : 1);
    int margin = 0;
    for (char **each = given; *each; each++) {
        g_auto(GStrv) lines = wrap_line(*each, width > indent ? width - indent : width);
        for (char **line = lines; *line; line++, margin = (int)indent)
            g_string_append_printf(out, "%*s%s\n", **line ? margin : 0, "", *line);
    }
    if (!*given)
        g_string_append_c(out, '\n');
}

void wrap_paragraphs(GString *out, const char *text, size_t width) {
    while (*text) {
        g_autofree char *line = g_strndup(text, strcspn(text, "\n"));
        const size_t indent = strspn(line, " ");
        wrap_hanging(g_string_append_len(out, line, (gssize)indent), line + indent, indent, width);
        text += strlen(line);
        text += *text != '\0';
    }
}
