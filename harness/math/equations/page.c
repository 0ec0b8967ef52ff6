#include "harness/math/equations/page.h"

#include "harness/math/formula/formula.h"
#include "harness/math/formula/pasted.h"

#include <string.h>

#define COMMENT "(#|%|//)"
#define GRID "(?:[a-zA-Z]*matrix|d?cases)\\*?"
#define EQUATION "[ \t]+[A-Za-z\\\\\\x80-\\xff][^=\n]*(=|←|≔|\\\\gets|\\\\leftarrow)"

static GRegex *compile(const char *pattern) {
    return g_regex_new(
        pattern, G_REGEX_MULTILINE | G_REGEX_NEWLINE_LF | G_REGEX_RAW | G_REGEX_OPTIMIZE, 0, NULL);
}

static void blank_group(char *text, const GMatchInfo *match, int group) {
    int start = 0, end = 0;
    g_match_info_fetch_pos(match, group, &start, &end);
    memset(text + start, ' ', (size_t)(end - start));
}

static void blank_matches(char *text, const char *pattern) {
    g_autoptr(GRegex) regex = compile(pattern);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL))
        blank_group(text, match, 0);
}

/* Among equations, words may be a step such as `swap t1 and t2`. So there only a caption, the name
 * of a stage, or a word or two and a colon, is skipped. */
void page_blank_headings(char *text, GPtrArray *notes) {
    g_autoptr(GRegex) heading =
        compile("^(?i:(algorithm|table|figure|fig\\.|listing|scheme) +[0-9IVX][0-9IVX.]*(\\W.*)?"
                "|(step|stage|phase|pass) +[0-9]+([.:] *[a-z -]*)?)$"
                "|^(Title|Algorithm|Require|Ensure): .*$");
    g_autoptr(GRegex) label = compile("^[A-Za-z-]{4,}( [A-Za-z-]+)?:$");
    g_autoptr(GRegex) title =
        compile("^(?![A-Za-z]+:)(?=.*[A-Za-z]{3})(?!.*(←|≔| [-/] *[a-z][0-9]))[^=+*^\\\\{}]*"
                "(\\bN ?= ?[0-9]+[).:]*)?$");
    g_autoptr(GRegex) equation = compile("=|←|≔|\\\\gets|\\\\leftarrow");
    g_autoptr(GRegex) comment = compile(COMMENT ".*");
    bool begun = false;
    for (unsigned number = 1; *text; number++) {
        const size_t length = strcspn(text, "\n");
        g_autofree char *whole = g_strndup(text, length);
        g_autofree char *line =
            g_strstrip(g_regex_replace_literal(comment, whole, -1, 0, "", 0, NULL));
        if (g_regex_match(heading, line, 0, NULL) ||
            g_regex_match(begun ? label : title, line, 0, NULL)) {
            g_autofree char *start = g_utf8_substring(line, 0, MIN(60, g_utf8_strlen(line, -1)));
            formula_note(notes, "Line %u is taken for a heading, and skipped: %s%s", number, start,
                         g_str_has_suffix(start, ".") ? "" : ".");
            memset(text, ' ', length);
        } else if (!begun) {
            const size_t key = strspn(line, G_CSET_a_2_z G_CSET_A_2_Z);
            begun = (line[key] != ':' || line[key + 1] == '=') &&
                    g_regex_match(equation, line, 0, NULL);
        }
        text += length + (text[length] == '\n');
    }
}

/* A bare number may be a factor, as in 2 X0 = a + b. Those of a listing count up line by line. */
static void blank_bare_line_numbers(char *text) {
    g_autoptr(GRegex) regex = compile("^[ \t]*([0-9]{1,6})(?=" EQUATION "|[ \t]*$)");
    for (int pass = 0; pass < 2; pass++) {
        g_autoptr(GMatchInfo) match = NULL;
        guint64 first = 0, last = 0, count = 0;
        for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
             g_match_info_next(match, NULL)) {
            g_autofree char *digits = g_match_info_fetch(match, 1);
            const guint64 number = g_ascii_strtoull(digits, NULL, 10);
            if (count > 0 && number <= last)
                return;
            first = count++ ? first : number;
            last = number;
            if (pass == 1)
                blank_group(text, match, 1);
        }
        if (count < (first <= 1 ? 2 : 3))
            return;
    }
}

/* `cases` that is no operand only puts a brace before several equations. */
static void blank_braced_systems(char *text) {
    const char *const begin = "\\begin{cases}", *const end = "\\end{cases}";
    for (char *open = text; (open = strstr(open, begin)); open++) {
        const char *before = open;
        while (before > text && strchr(" \t&$", before[-1]))
            before--;
        const bool starts_line = before == text || before[-1] == '\n';
        while (before > text && strchr(" \t\n&$", before[-1]))
            before--;
        char *close = strstr(open, end);
        if (close && starts_line && (before == text || !strchr("=+-*/(", before[-1]))) {
            memset(open, ' ', strlen(begin));
            memset(close, ' ', strlen(end));
        }
    }
}

void page_blank_layout(char *text) {
    blank_matches(text, COMMENT
                  ".*"
                  "|\\\\begin\\{(array|tabular|alignat|alignedat)\\*?\\}\\{[^}\n]*\\}"
                  "|\\\\(begin|end)\\{(?!" GRID "\\})[a-zA-Z*]+\\}"
                  "|\\\\(label|tag\\*?|caption|(sub)*section\\*?)\\{[^}\n]*\\}"
                  "|\\\\(nonumber|notag|hline|par|noindent)\\b"
                  "|(?<!\\\\)\\\\[][()]|[$]"
                  "|^[ \t]*(\\([0-9.]+[a-z]?\\)|((?i:step|line) +)?[0-9]+[.:)])(?=" EQUATION ")");
    blank_braced_systems(text);
    blank_matches(text, "(?s)\\\\begin\\{(" GRID ")\\}.*?\\\\end\\{\\1\\}(*SKIP)(*FAIL)|&");
    blank_bare_line_numbers(text);
    pasted_set_off_numbering(text);
}
