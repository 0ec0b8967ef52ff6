/* Each equals sign outside brackets starts an equation, at the name before it. So a line may hold
 * several, as a table does, and one may run over several lines. */
#include "harness/math/equations/split.h"

#include "harness/math/formula/spelling.h"

#include <string.h>

enum {
    LAST_COLUMN_KEPT = 200
};

static const char *past_prefix(const char *text, const char *const *prefixes) {
    for (; *prefixes; prefixes++)
        if (g_str_has_prefix(text, *prefixes))
            return text + strlen(*prefixes);
    return NULL;
}

/* Where it starts, if the text from `start` to `end` ends in one. */
static const char *before_suffix(const char *start, const char *end, const char *const *suffixes) {
    for (; *suffixes; suffixes++) {
        const size_t length = strlen(*suffixes);
        if ((size_t)(end - start) >= length && memcmp(end - length, *suffixes, length) == 0)
            return end - length;
    }
    return NULL;
}

#define SPACES                                                                                     \
    " ", "\t", "\n", "\u00a0", "\u2002", "\u2003", "\u2009", "\u202f", "\\qquad", "\\quad"
static const char *const spaces[] = {"\\\\", "\\,", "\\;", "\\:", "\\ ", SPACES, NULL};
static const char *const separators[] = {"\\\\", "\\,", "\\;", "\\:", SPACES, ",", ";", ".", NULL};
static const char *const operators[] = {"+", "-", "*", "/",      "^",       "−",  "–",
                                        "·", "⋅", "×", "\\cdot", "\\times", "{}", NULL};
static const char *const signs[] = {":=", "=", "←", "≔", "\\leftarrow", "\\gets", NULL};

static const char *trim_end(const char *start, const char *end, const char *const *dropped) {
    for (const char *before = end; before; before = before_suffix(start, end, dropped))
        end = before;
    return end;
}

/* The same, and a line break with a height, such as \\[2pt]. */
static const char *trim_separators(const char *start, const char *end) {
    end = trim_end(start, end, separators);
    if (!before_suffix(start, end, (const char *const[]){"pt]", "em]", "ex]", "mm]", NULL}))
        return end;
    const char *line_break = g_strrstr_len(start, end - start, "\\\\[");
    return line_break ? trim_separators(start, line_break) : end;
}

static const char *start_of_name(const char *start, const char *end) {
    int depth = 0;
    for (; end > start && end[-1] != '\n'; end--) {
        if (depth == 0 &&
            (before_suffix(start, end, separators) || end[-1] == '=' ||
             before_suffix(start, end, operators) || spelling_depth_change(end - 1) > 0))
            break;
        depth += spelling_depth_change(end - 1);
    }
    return end;
}

struct splitter {
    const char *text;
    const char *counted, *line_start; /* lines are counted up to the first */
    unsigned *line;
    struct error *error;
};

static void count_lines(struct splitter *splitter, const char *to) {
    for (; splitter->counted < to; splitter->counted++)
        if (*splitter->counted == '\n') {
            ++*splitter->line;
            splitter->line_start = splitter->counted + 1;
        }
}

static bool is_label(const char *at) {
    const size_t length = *at == '(' ? strspn(at + 1, "0123456789.abcd") : 0;
    return length > 0 && at[length + 1] == ')' && g_ascii_isdigit(at[1]);
}

/* A line with no equals sign must be tied to the one before by an operator or a bracket. */
static bool check_continuations(struct splitter *splitter, const char *start, const char *end) {
    int depth = 0;
    for (const char *at = start; at < end; at++) {
        depth += spelling_depth_change(at);
        if (*at != '\n' || depth > 0)
            continue;
        const char *before = trim_end(start, at, spaces), *next = at;
        while (past_prefix(next, spaces))
            next = past_prefix(next, spaces);
        if (before > start && next < end && !before_suffix(start, before, operators) &&
            !past_prefix(next, operators) && !is_label(next)) {
            count_lines(splitter, next);
            return fail(splitter->error, "this is no equation, and no operator ties it to the line "
                                         "before; a comment starts with #");
        }
        at = MAX(at, next - 1);
    }
    return true;
}

/* Takes what lies between an equals sign and the next equation. */
static bool take_right_side(struct splitter *splitter, GArray *equations, const char *start,
                            const char *end) {
    end = trim_separators(start, end);
    if (equations->len == 0) {
        count_lines(splitter, start + strspn(start, " \t\n"));
        return end == start ||
               fail(splitter->error, "this is no equation; a comment starts with #");
    }
    count_lines(splitter, start);
    const size_t bytes = MIN((size_t)(start - splitter->line_start), LAST_COLUMN_KEPT);
    const int column = end > start ? (int)g_utf8_strlen(splitter->line_start, (gssize)bytes) : 0;
    g_array_index(equations, struct pasted_equation, equations->len - 1).right =
        g_strdup_printf("%*s%.*s", column, "", (int)(end - start), start);
    return check_continuations(splitter, start, end);
}

static void pasted_equation_clear(struct pasted_equation *equation) {
    g_free(equation->left);
    g_free(equation->right);
}

GArray *equations_split(const char *text, unsigned *line, struct error *error) {
    g_autoptr(GArray) equations = g_array_new(FALSE, FALSE, sizeof(struct pasted_equation));
    g_array_set_clear_func(equations, (GDestroyNotify)pasted_equation_clear);
    struct splitter splitter = {text, text, text, line, error};
    const char *right = text, *at = text;
    *line = 1;
    for (int depth = 0; *at; at++) {
        depth += spelling_depth_change(at);
        const char *after = depth <= 0 && strchr(":=\\\xe2", *at) ? past_prefix(at, signs) : NULL;
        if (!after)
            continue;
        const char *name_end = trim_end(right, at, spaces), *name = start_of_name(right, name_end);
        if (name == name_end || before_suffix(right, trim_end(right, name, spaces), operators)) {
            count_lines(&splitter, at);
            error_set(error, "a single name must stand on the left of '='");
            return NULL;
        }
        if (!take_right_side(&splitter, equations, right, name))
            return NULL;
        count_lines(&splitter, name);
        const struct pasted_equation equation = {g_strndup(name, (size_t)(name_end - name)), NULL,
                                                 *line};
        g_array_append_val(equations, equation);
        right = after;
        at = after - 1;
        depth = 0;
    }
    return take_right_side(&splitter, equations, right, at) ? g_steal_pointer(&equations) : NULL;
}
