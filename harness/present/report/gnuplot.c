#include "harness/present/report/gnuplot.h"

#include "harness/base/process.h"
#include "harness/present/figure/wording.h"
#include "harness/present/report/axes.h"
#include "harness/present/report/escape.h"
#include "harness/present/report/sheet.h"
#include "harness/present/report/template.h"

#include <string.h>

/* In characters. */
enum {
    TITLE_WIDTH = 52,
    MOST_AXIS_LINES = 3,
    NOTE_WIDTH = 64,
    KEY_WIDTH = 46,
    HALF_KEY_WIDTH = 21,
    QUANTITY_WIDTH = 32
};

static const char *const extensions[PICTURE_FORMATS] = {"pdf", "svg", "png", "tex"};

bool gnuplot_picture_format(enum picture_format *format, const char *path, struct error *error) {
    const char *dot = strrchr(path, '.');
    for (*format = 0; dot && *format < PICTURE_FORMATS; ++*format)
        if (g_ascii_strcasecmp(dot + 1, extensions[*format]) == 0)
            return true;
    return fail(error, "%s: the name must end in .pdf, .svg, .png or .tex (TikZ)", path);
}

/* Breaks at spaces, or else at colons, into lines of about equal length. */
static void push_wrapped(json_t *fields, const char *key, const char *text, glong most) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    const glong length = g_utf8_strlen(valid, -1), lines = length / (most + 1) + 1;
    g_autofree char *pattern = g_strdup_printf("\\S.{0,%ld}(?=\\s|$)|\\S{1,%ld}:|\\S{1,%ld}",
                                               MIN(most, length / lines + 8) - 1, most - 1, most);
    g_autoptr(GRegex) line = g_regex_new(pattern, G_REGEX_DOTALL, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(line, valid, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *found = g_match_info_fetch(match, 0);
        json_push(fields, key, json_string(found));
    }
}

static gint by_points(gconstpointer a, gconstpointer b) {
    const size_t first = shape_points(((const struct chart_point *)a)->shape);
    const size_t second = shape_points(((const struct chart_point *)b)->shape);
    return (first > second) - (first < second);
}

/* Two columns if every label is short; else one, in which a long label takes several rows. */
static void put_legend(json_t *fields, const struct chart *chart) {
    bool narrow = true;
    guint count = 0;
    /* The extrapolated ones come last, and the caption tells of them. */
    for (; count < chart->series->len; count++) {
        const struct chart_series *series = chart->series->pdata[count];
        if (series->kind == SERIES_EXTRAPOLATED)
            break;
        narrow &= g_utf8_strlen(series->label, -1) <= HALF_KEY_WIDTH;
    }
    const guint half = (count + 1) / 2;
    json_int_t rows = 0;
    for (guint i = 0; i < count; i++) {
        json_t *item = json_array_get(json_object_get(fields, "series"), i);
        push_wrapped(item, "lines", ((const struct chart_series *)chart->series->pdata[i])->label,
                     KEY_WIDTH);
        const json_t *lines = json_object_get(item, "lines");
        json_object_set(item, "label", json_array_get(lines, 0));
        json_object_set_new(item, "column", json_integer(narrow ? i / half : 0));
        json_object_set_new(item, "row", json_integer(narrow ? i % half : rows++));
        for (size_t line = 1; line < json_array_size(lines); line++)
            json_push(item, "more",
                      json_pack("{sOsI}", "text", json_array_get(lines, line), "row", rows++));
    }
    json_object_set_new(fields, "key_rows", json_integer(narrow ? half : rows));
}

static void put_series(json_t *fields, const struct chart *chart) {
    const bool by_side = chart_has_sides(chart);
    json_int_t formulas = 0, measured = 0;
    for (guint i = 0; i < chart->series->len; i++)
        measured += ((const struct chart_series *)chart->series->pdata[i])->kind == SERIES_MEASURED;
    for (guint i = 0; i < chart->series->len; i++) {
        const struct chart_series *series = chart->series->pdata[i];
        const bool formula = series->kind == SERIES_FORMULA;
        guint partner = i;
        g_ptr_array_find(chart->series, series->partner, &partner);
        formulas += formula;
        json_t *item = json_push(
            fields, "series",
            json_pack(
                "{sIsIsIsbsbsb}", "number", (json_int_t)i + 1, "formula", formula ? formulas : 0,
                "partner", series->partner ? (json_int_t)partner + 1 : 0, "extrapolated",
                series->kind == SERIES_EXTRAPOLATED, "joined",
                !series->convention || (measured > 1 && chart->series->len == (guint)measured),
                "single", series->points->len == 1));
        g_autoptr(GArray) points = g_array_copy(series->points);
        g_array_sort(points, by_points);
        for (guint j = 0; j < points->len; j++) {
            const struct chart_point *point = &g_array_index(points, struct chart_point, j);
            json_push(
                item, "points",
                json_pack("{sfsf}", "x", size_position(point->shape, by_side), "y", point->value));
        }
    }
}

static void escape_tikz(GString *out, const char *text) {
    g_autoptr(GString) latex = g_string_new(NULL);
    escape_latex(latex, text);
    escape_gnuplot(out, latex->str);
}

char *gnuplot_script(const struct chart *chart, enum picture_format format, struct error *error) {
    g_autoptr(json_t) fields =
        json_pack("{sbsb}", extensions[format], true, "baseline", chart->relative);
    g_autofree char *quantity = wording_of_formula(chart->quantity);
    g_autofree char *title = wording_of_formula(chart->title ? chart->title : "");
    g_autofree char *in_a_note = g_strconcat("Value: ", quantity, NULL);
    const bool fits = g_utf8_strlen(quantity, -1) <= (glong)MOST_AXIS_LINES * QUANTITY_WIDTH;
    push_wrapped(fields, "y_label", fits ? quantity : "value", QUANTITY_WIDTH);
    json_object_set_new(
        fields, "y_lines",
        json_integer((json_int_t)json_array_size(json_object_get(fields, "y_label"))));
    if (!fits)
        push_wrapped(fields, "notes", in_a_note, NOTE_WIDTH);
    push_wrapped(fields, "title", title, TITLE_WIDTH);
    put_series(fields, chart);
    put_legend(fields, chart);
    axes_put_size(fields, chart);
    axes_put_value(fields, chart);
    json_object_set_new(
        fields, "title_lines",
        json_integer((json_int_t)json_array_size(json_object_get(fields, "title"))));
    json_object_set_new(
        fields, "note_lines",
        json_integer((json_int_t)json_array_size(json_object_get(fields, "notes"))));
    return template_fill("chart.gp", fields, format == PICTURE_TIKZ ? escape_tikz : escape_gnuplot,
                         error);
}

GBytes *gnuplot_run(const char *script, struct error *error) {
    /* Named as a file, since gnuplot goes on after an error in its standard input. */
    const struct process gnuplot = {
        .argv = (const char *[]){"gnuplot", "--default-settings", "/dev/stdin", NULL},
        .package = "gnuplot-nox"};
    g_autoptr(GBytes) bytes = process_filter(&gnuplot, script, error);
    if (!bytes)
        return NULL;
    GString *picture =
        g_string_new_len(g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes));
    if (g_str_has_prefix(picture->str, "<?xml")) {
        /* gnuplot draws markers in hairlines whatever the line width. */
        g_string_replace(picture, "stroke-width='0.167'", "stroke-width='0.36'", 0);
        /* It leaves > as it is, which XML allows anywhere but here. */
        g_string_replace(picture, "]]>", "]]&gt;", 0);
    }
    return g_string_free_to_bytes(picture);
}
