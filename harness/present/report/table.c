#include "harness/present/report/table.h"

#include "harness/base/wrap.h"
#include "harness/present/report/columns.h"
#include "harness/present/report/escape.h"

static int digits_for(const struct table *table, enum format format) {
    return table->every_digit ? 17 : format == FORMAT_CSV || format == FORMAT_JSON ? 12 : 4;
}

static void append_value(GString *out, const json_t *value, enum format format, int digits) {
    const bool for_people = format != FORMAT_CSV;
    const char *key = NULL, *separator = "";
    const json_t *part = NULL;
    if (json_is_string(value))
        g_string_append(out, json_string_value(value));
    else if (json_is_integer(value))
        g_string_append_printf(out, "%" JSON_INTEGER_FORMAT, json_integer_value(value));
    else if (json_is_real(value))
        g_string_append_printf(out, "%.*g", digits, json_real_value(value));
    else if (json_is_true(value))
        g_string_append(out, for_people ? "yes" : "true");
    else if (json_is_false(value))
        g_string_append(out, for_people ? "no" : "false");
    for (size_t i = 0; i < json_array_size(value); i++)
        append_value(g_string_append(out, i > 0 ? ", " : ""), json_array_get(value, i), format,
                     digits);
    json_object_foreach((json_t *)value, key, part) {
        g_string_append_printf(out, "%s%s=", separator, key);
        append_value(out, part, format, digits);
        separator = " ";
    }
}

static void append_escaped(GString *out, const char *text, enum format format) {
    (format == FORMAT_CSV        ? escape_csv
     : format == FORMAT_LATEX    ? escape_latex
     : format == FORMAT_MARKDOWN ? escape_markdown
                                 : escape_plain)(out, text);
}

static void clear_column(gpointer column) {
    g_ptr_array_unref(((struct column *)column)->cells);
}

static void add_cell(struct column *column, const json_t *value, enum format format, int digits) {
    g_autoptr(GString) text = g_string_new(NULL);
    GString *cell = g_string_new(NULL);
    append_value(text, value, format, digits);
    append_escaped(cell, text->str, json_is_number(value) ? FORMAT_TABLE : format);
    column->numeric |= json_is_number(value);
    g_ptr_array_add(column->cells, g_string_free(cell, FALSE));
}

static void add_column(GArray *columns, const struct table *table, const char *field,
                       enum format format) {
    const json_t *rows = table->rows;
    struct column column = {.cells = g_ptr_array_new_with_free_func(g_free)};
    g_autoptr(json_t) heading = json_text(field);
    bool present = json_array_size(rows) == 0;
    add_cell(&column, heading, format, 0);
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const json_t *value = json_object_get(json_array_get(rows, i), field);
        present |= value != NULL;
        add_cell(&column, value, format, digits_for(table, format));
    }
    if (present)
        g_array_append_val(columns, column);
    else
        clear_column(&column);
}

static GArray *make_columns(const struct table *table, enum format format) {
    GArray *columns = g_array_new(FALSE, FALSE, sizeof(struct column));
    g_array_set_clear_func(columns, clear_column);
    for (const char *const *field = table->columns; field && *field; field++)
        add_column(columns, table, *field, format);
    g_autoptr(json_t) fields = json_object();
    for (size_t i = 0; !table->columns && i < json_array_size(table->rows); i++)
        json_object_update_missing(fields, json_array_get(table->rows, i));
    for (void *it = json_object_iter(fields); it; it = json_object_iter_next(fields, it))
        add_column(columns, table, json_object_iter_key(it), format);
    return columns;
}

static const struct {
    const char *before, *between, *after;
} punctuation[] = {
    [FORMAT_CSV] = {"", ",", "\n"},
    [FORMAT_LATEX] = {"", " & ", " \\\\\n"},
    [FORMAT_MARKDOWN] = {"| ", " | ", " |\n"},
};

static void append_line(GString *out, const GArray *columns, size_t line, enum format format) {
    g_string_append(out, punctuation[format].before);
    for (size_t c = 0; c < columns->len; c++)
        g_string_append_printf(
            out, "%s%s", c > 0 ? punctuation[format].between : "",
            (const char *)g_array_index(columns, struct column, c).cells->pdata[line]);
    g_string_append(out, punctuation[format].after);
}

static void append_alignments(GString *out, const GArray *columns, const char *left,
                              const char *right) {
    for (size_t c = 0; c < columns->len; c++)
        g_string_append(out, g_array_index(columns, struct column, c).numeric ? right : left);
}

/* A terminal keeps the lines of a note; the other formats join them. */
static void append_notes(GString *out, const char *const *notes, enum format format) {
    for (size_t i = 0; notes && notes[i]; i++) {
        g_auto(GStrv) lines = g_strsplit(notes[i], "\n", format == FORMAT_TABLE ? 0 : 1);
        g_string_append(out, i == 0 || format != FORMAT_TABLE || !*lines ? "\n" : "");
        for (char **line = lines; *line; line++) {
            append_escaped(out, *line, format);
            g_string_append_c(out, '\n');
        }
    }
}

static int append_json(const char *bytes, size_t length, void *out) {
    g_string_append_len(out, bytes, (gssize)length);
    return 0;
}

void table_render(GString *out, const struct table *table, enum format format,
                  struct terminal terminal) {
    if (format == FORMAT_JSON) {
        json_dump_callback(table->rows, append_json, out,
                           JSON_INDENT(2) | JSON_REAL_PRECISION((size_t)digits_for(table, format)));
        g_string_append_c(out, '\n');
        return;
    }
    g_autoptr(GArray) columns = make_columns(table, format);
    if (format == FORMAT_TABLE) {
        g_autoptr(GString) notes = g_string_new(NULL);
        append_notes(notes, table->notes, format);
        columns_show(out, columns, terminal);
        wrap_paragraphs(out, notes->str, terminal.width);
        return;
    }
    if (format == FORMAT_LATEX) {
        append_alignments(g_string_append(out, "\\begin{tabular}{"), columns, "l", "r");
        g_string_append(out, "}\n\\toprule\n");
    }
    for (size_t line = 0; line <= json_array_size(table->rows); line++) {
        append_line(out, columns, line, format);
        if (line == 0 && format == FORMAT_LATEX)
            g_string_append(out, "\\midrule\n");
        if (line == 0 && format == FORMAT_MARKDOWN) {
            append_alignments(out, columns, "|---", "|--:");
            g_string_append(out, "|\n");
        }
    }
    if (format == FORMAT_LATEX)
        g_string_append(out, "\\bottomrule\n\\end{tabular}\n");
    if (format != FORMAT_CSV)
        append_notes(out, table->notes, format);
}
