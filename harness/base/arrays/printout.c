/* Arrays as the prompts of NumPy, Octave and MATLAB show them. A row stays on the line where it
 * starts, as far as can be, so that a later message names that line. */
#include "harness/base/arrays/array_forms.h"

#include <string.h>

#define UNSIGNED "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?"

static GRegex *compile(const char *pattern) {
    return g_regex_new(pattern, G_REGEX_RAW | G_REGEX_MULTILINE | G_REGEX_OPTIMIZE, 0, NULL);
}

static bool holds(const char *text, const char *pattern) {
    g_autoptr(GRegex) regex = compile(pattern);
    return g_regex_match(regex, text, 0, NULL);
}

static void rewrite(char **text, const char *pattern, const char *replacement) {
    g_autoptr(GRegex) regex = compile(pattern);
    char *rewritten = g_regex_replace(regex, *text, -1, 0, replacement, 0, NULL);
    if (!rewritten)
        return;
    g_free(*text);
    *text = rewritten;
}

static size_t group_number(const GMatchInfo *match, int group) {
    g_autofree char *digits = g_match_info_fetch(match, group);
    return digits ? g_ascii_strtoull(digits, NULL, 10) : 0;
}

/* One line for each innermost [...]. */
static char *bracketed_rows(const char *text) {
    GString *rows = g_string_new(NULL);
    bool in_row = false;
    size_t joined = 0;
    for (const char *at = text; *at; at++) {
        if (*at == '#' || *at == '%') {
            const size_t length = strcspn(at, "\n");
            g_string_append_len(rows, at, in_row ? 0 : (gssize)length);
            at += length - 1;
            continue;
        }
        const char *next = *at == ']' ? at + 1 + strspn(at + 1, " \t,") : "";
        in_row = *at == '[' ? at[1 + strspn(at + 1, " \t\n")] != '[' : *at != ']' && in_row;
        joined += in_row && *at == '\n';
        g_string_append_c(rows, in_row && *at == '\n' ? ' ' : *at);
        if (*next == '[') {
            g_string_append_c(rows, '\n');
            at = next - 1;
        }
        for (; *at == '\n' && !in_row && joined > 0; joined--)
            g_string_append_c(rows, '\n');
    }
    return g_string_free(rows, FALSE);
}

static char *without_python(const char *printed) {
    char *text = g_strdup(printed);
    rewrite(&text, "\\b(?:np|numpy)\\.(?:float|u?int|complex|bool)\\w*\\(([^()\\n]*)\\)", "\\1");
    rewrite(&text, ",(\\s*)(?:dtype=[\\w.'<>]+|shape=\\([\\d, ]*\\))(?=[,)])", "\\1");
    rewrite(&text, "(?s)\\b(?:np\\.|numpy\\.)?(?:array|matrix)\\((\\[.*?\\])(\\s*)\\)", "\\1\\2");
    rewrite(&text, "\\bTrue\\b", "1");
    rewrite(&text, "\\bFalse\\b", "0");
    /* NumPy pads between the parts of a complex number. */
    rewrite(&text, "(?<=[\\d.]) +([-+]) *(" UNSIGNED "j)", "\\1\\2");
    rewrite(&text, "^[ \\t]*[A-Za-z_]\\w* *= *(?=\\[)", "");
    if (holds(text, "^\\s*\\[\\s*\\[")) {
        g_autofree char *nested = text;
        return bracketed_rows(nested);
    }
    /* [1 2;3 4], from mat2str. */
    if (holds(text, "^ *\\[ *[-+.\\d]"))
        rewrite(&text, "(?:[#%]|//).*(*SKIP)(*FAIL)|;(?= *[-+.\\d])", "]\n[");
    return text;
}

/* Joins the rows of "Columns 1 through 4:", "Columns 5 and 6:" and "Column 7:". */
static char *joined_blocks(const char *text, const GRegex *heading, size_t *line_number,
                           struct error *error) {
    g_autoptr(GString) joined = g_string_new(NULL);
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func(g_free);
    size_t blocks = 0, row = 0, columns = 0;
    for (*line_number = 1; *text; ++*line_number) {
        g_autofree char *line = g_strndup(text, strcspn(text, "\n"));
        text += strlen(line) + (text[strlen(line)] == '\n');
        g_autoptr(GMatchInfo) match = NULL;
        if (g_regex_match(heading, line, 0, &match)) {
            if (row != rows->len || group_number(match, 1) != columns + 1)
                break;
            columns = MAX(group_number(match, 1), group_number(match, 2));
            blocks++;
            row = 0;
        } else if (blocks == 0) {
            g_string_append_printf(joined, "%s\n", line);
        } else if (*g_strstrip(line) && !strchr("#%`>", *line)) {
            if (blocks == 1)
                g_ptr_array_add(rows, g_strdup(""));
            if (row++ >= rows->len)
                break;
            g_autofree char *before = rows->pdata[row - 1];
            rows->pdata[row - 1] = g_strconcat(before, "  ", line, NULL);
        }
    }
    if (*text || row != rows->len || (blocks == 1 && row > 1)) {
        error_set(error, "the blocks of columns do not fit together; is a part missing?");
        return NULL;
    }
    for (guint k = 0; k < rows->len; k++)
        g_string_append_printf(joined, "\n%s", (const char *)rows->pdata[k]);
    return g_string_free(g_steal_pointer(&joined), FALSE);
}

/* Octave's "(1, 2) -> 5", and MATLAB's "(1,2)   5". */
#define SPARSE_ENTRY "^[ \\t]*\\((\\d{1,9}), ?(\\d{1,9})\\)(?: -> *|[ \\t]+)([-+.\\dNI].*)$"
/* "Compressed Column Sparse (rows = 3, cols = 3, nnz = 1 [11%])", "3×3 sparse double matrix (1
 * nonzero)" or "All zero sparse: 3×3". */
#define SPARSE_HEADING                                                                             \
    "(?|^(?:\\w+ = )?Compressed Column Sparse \\(rows = (\\d{1,9}), cols = (\\d{1,9}), nnz = "     \
    "(\\d{1,9})|^[ \\t]*(\\d{1,9})(?:x|×)(\\d{1,9}) (?:\\w+ )?sparse [a-z ]*(?:\\((\\d{1,9}) "    \
    "non)?"                                                                                        \
    "|^ *All zero sparse: (\\d{1,9})(?:x|×|-by-)(\\d{1,9}))"

bool printout_is_sparse(const char *text) {
    return (strchr(text, '(') || strstr(text, "sparse")) &&
           (holds(text, SPARSE_ENTRY) || holds(text, SPARSE_HEADING));
}

/* From a heading, or else the last row and column that have an entry. */
static void measure_sparse(size_t *rows, size_t *cols, const char *text,
                           const GMatchInfo *heading) {
    const bool given = g_match_info_matches(heading);
    *rows = given ? group_number(heading, 1) : 0;
    *cols = given ? group_number(heading, 2) : 0;
    g_autoptr(GRegex) entry = compile(SPARSE_ENTRY);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(entry, text, 0, &match); !given && g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        *rows = MAX(*rows, group_number(match, 1));
        *cols = MAX(*cols, group_number(match, 2));
    }
}

/* From 1 + the place of each entry to its text. Any other line with a number first, such as a
 * common scale factor, is refused. */
static GHashTable *sparse_entries(const char *text, size_t rows, size_t cols, size_t *line_number,
                                  struct error *error) {
    g_autoptr(GHashTable) values = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    g_autoptr(GRegex) entry = compile(SPARSE_ENTRY), heading = compile(SPARSE_HEADING),
                      numeric = compile("^[ \\t]*[-+.(\\d]");
    for (*line_number = 1; *text; ++*line_number) {
        g_autofree char *line = g_strndup(text, strcspn(text, "#%\n"));
        text += strcspn(text, "\n");
        text += *text == '\n';
        if (!g_regex_match(numeric, line, 0, NULL) || g_regex_match(heading, line, 0, NULL))
            continue;
        g_autoptr(GMatchInfo) match = NULL;
        const bool is_entry = g_regex_match(entry, line, 0, &match);
        const size_t row = is_entry ? group_number(match, 1) - 1 : G_MAXSIZE;
        const size_t col = is_entry ? group_number(match, 2) - 1 : G_MAXSIZE;
        if (row >= rows || col >= cols ||
            !g_hash_table_insert(values, GSIZE_TO_POINTER(row * cols + col + 1),
                                 g_strchomp(g_match_info_fetch(match, 3)))) {
            error_set(error, is_entry
                                 ? "this entry of the sparse matrix comes twice, or lies outside it"
                                 : "this is no entry `(row,column) value` of a sparse matrix; "
                                   "print it with `format long g`");
            return NULL;
        }
    }
    *line_number = 1;
    return g_steal_pointer(&values);
}

static char *sparse_rows(const char *text, size_t *line_number, struct error *error) {
    g_autoptr(GRegex) regex = compile(SPARSE_HEADING);
    g_autoptr(GMatchInfo) heading = NULL;
    const bool headed = g_regex_match(regex, text, 0, &heading);
    size_t rows = 0, cols = 0;
    measure_sparse(&rows, &cols, text, heading);
    if (cols == 0 || rows > MAX_EXPANDED_VALUES / cols) {
        error_set(error, "the sparse matrix is empty or too large");
        return NULL;
    }
    g_autoptr(GHashTable) values = sparse_entries(text, rows, cols, line_number, error);
    if (!values)
        return NULL;
    if (headed && g_match_info_get_match_count(heading) > 3 &&
        g_hash_table_size(values) != group_number(heading, 3)) {
        error_set(error, "the sparse matrix has %u entries, but nnz = %zu",
                  g_hash_table_size(values), group_number(heading, 3));
        return NULL;
    }
    GString *dense = g_string_new(NULL);
    for (size_t k = 1; k <= rows * cols; k++) {
        const char *value = g_hash_table_lookup(values, GSIZE_TO_POINTER(k));
        g_string_append(g_string_append(dense, value ? value : "0"), k % cols ? "  " : "\n");
    }
    return g_string_free(dense, FALSE);
}

char *printout_rows(const char *text, const char *name, struct error *error) {
    g_autoptr(GRegex) block =
        compile("^ *Columns? (\\d{1,9})(?: (?:through|and) (\\d{1,9}))?:? *$");
    size_t line = 1;
    char *rows = NULL;
    if (printout_is_sparse(text))
        rows = sparse_rows(text, &line, error);
    else if (g_regex_match(block, text, 0, NULL))
        rows = joined_blocks(text, block, &line, error);
    else
        rows = strchr(text, '[') ? without_python(text) : g_strdup(text);
    if (!rows)
        error_prefix(error, "%s:%zu: ", name, line);
    return rows;
}
