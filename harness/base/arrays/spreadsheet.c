/* What spreadsheets and data frames put in a table beside its numbers. */
#include "harness/base/arrays/array_forms.h"
#include "harness/base/text.h"

#include <string.h>

/* Of Excel, LibreOffice and Google Sheets, in the languages whose names are known here. */
#define KNOWN_ERROR                                                                                         \
    "#(?:(?:DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC|ERROR|FIELD|BUSY|BLOCKED|CONNECT|UNKNOWN|WERT|"             \
    "ZAHL|BEZUG|VALEUR|NOMBRE|NUL|VALORE?|RIF|WAARDE|GETAL|VERW|¡[^\\s!]+|[^\\s/]+/0|ЗНАЧ|ЧИСЛО|" \
    "ССЫЛКА)!|(?:NAME|NOM|NOME|NAAM|¿NOMBRE|ИМЯ)\\?|N/[ABD]|NV|Н/Д|GETTING_DATA)|Err:\\d{3}"
/* Any other, and the marks of a column that is too narrow, are known by the numbers beside them. */
#define OTHER_ERROR "#[^\\sa-z#,;\"]+[!?]|#{3,}"
#define NUMBER_NEXT "\"?[ \\t]*[,;\\t][ \"]*[-+.\\d]"

static GRegex *compile(const char *pattern) {
    return g_regex_new(pattern, G_REGEX_RAW | G_REGEX_MULTILINE | G_REGEX_OPTIMIZE, 0, NULL);
}

/* Their # would start a comment, and the rest of the row be lost. */
static bool check_error_values(const char *text, const char *name, struct error *error) {
    if (!strpbrk(text, "#:"))
        return true;
    g_autoptr(GRegex) regex = compile("(?|(" KNOWN_ERROR ")(?=\"?[ \\t]*(?:$|[,;\\t]| [-+.\\d#]))"
                                      "|(" OTHER_ERROR ")(?=" NUMBER_NEXT ")"
                                      "|(?<=\\d[,;])(" OTHER_ERROR ")(?=[,;]|$)"
                                      "|(1\\.#(?:INF|IND|[QS]NAN))"
                                      "|(?:[#%]|//).*(*SKIP)(*FAIL))");
    g_autoptr(GMatchInfo) match = NULL;
    int start = 0, end = 0;
    if (!g_regex_match(regex, text, 0, &match))
        return true;
    g_match_info_fetch_pos(match, 1, &start, &end);
    return fail(error,
                "%s:%zu: '%.*s' is an error value, such as a spreadsheet gives, and no number",
                name, text_line_at(text, text + start), MIN(end - start, 40), text + start);
}

/* pandas labels rows and columns 0, 1, 2, ..., and gives each floating value a point. So a column
 * that has 1.0 in it has no bare 1. */
struct frame_survey {
    size_t rows, cols, first_line;
    bool counts_across, counts_down, has_corner;
    bool has_whole_float, all_floats; /* beside the first row and column */
    bool first_column_floats, first_row_floats;
};

static bool is_label(const char *cell, size_t value) {
    char digits[24];
    g_snprintf(digits, sizeof digits, "%zu", value);
    return g_str_equal(cell, digits);
}

static bool is_float(const char *cell) {
    return !cell[strspn(cell, "0123456789+-.,eEj()")] && strpbrk(cell, ".,eEj");
}

static void survey_row(struct frame_survey *frame, const char *line) {
    g_auto(GStrv) cells = g_strsplit(line,
                                     strchr(line, ';')    ? ";"
                                     : strchr(line, '\t') ? "\t"
                                     : strchr(line, ',')  ? ","
                                                          : " ",
                                     0);
    const bool first = frame->rows++ == 0;
    if (first) {
        frame->cols = g_strv_length(cells);
        frame->has_corner = !*cells[0];
    }
    for (size_t k = 0; cells[k]; k++) {
        const char *cell = g_strstrip(g_strdelimit(cells[k], "\"", ' '));
        if (k == 0 && !(first && frame->has_corner))
            frame->counts_down &= is_label(cell, frame->rows - 1 - frame->has_corner);
        if (first && k >= frame->has_corner)
            frame->counts_across &= is_label(cell, k - frame->has_corner);
        if (first != (k == 0))
            *(first ? &frame->first_row_floats : &frame->first_column_floats) &= is_float(cell);
        else if (!first)
            frame->all_floats &= is_float(cell);
        frame->has_whole_float |= g_str_has_suffix(cell, ".0") || g_str_has_suffix(cell, ",0");
    }
}

static bool check_labels(const char *text, const char *name, struct error *error) {
    struct frame_survey frame = {.counts_across = true,
                                 .counts_down = true,
                                 .all_floats = true,
                                 .first_column_floats = true,
                                 .first_row_floats = true};
    for (size_t number = 1; *text && (frame.counts_across || frame.counts_down); number++) {
        g_autofree char *line = g_strchomp(g_strndup(text, strcspn(text, "#%\n")));
        text += strcspn(text, "\n");
        text += *text == '\n';
        frame.first_line = frame.rows ? frame.first_line : number;
        if (*line)
            survey_row(&frame, line + strspn(line, " "));
    }
    if (frame.rows < 2 || frame.cols < 2)
        return true;
    /* With no 1.0 in it, a square table may well have been typed so. */
    const bool likely = frame.all_floats && (frame.has_whole_float || frame.rows != frame.cols);
    if (frame.counts_across &&
        (frame.has_corner ? frame.counts_down : likely && frame.first_column_floats))
        return fail(error,
                    "%s:%zu: this row, 0, 1, ..., looks like the header that pandas writes; save "
                    "with header=False and index=False, or write 0.0, 1.0, ... if it is data",
                    name, frame.first_line);
    return !(frame.counts_down && frame.rows > 2 && likely && frame.first_row_floats) ||
           fail(error,
                "%s:%zu: the first column, 0, 1, ..., looks like the index that pandas writes; "
                "save with index=False, or write 0.0, 1.0, ... if it is data",
                name, frame.first_line);
}

bool spreadsheet_check(const char *text, const char *name, struct error *error) {
    return check_error_values(text, name, error) && check_labels(text, name, error);
}
