/* A chart's points and lines as CSV. */
#include "harness/present/report/gnuplot.h"

#include "harness/present/report/sheet.h"

char *chart_csv(const struct chart *chart) {
    static const char *const kinds[] = {[SERIES_MEASURED] = "measured",
                                        [SERIES_FORMULA] = "formula",
                                        [SERIES_EXTRAPOLATED] = "extrapolated"};
    CLEANUP(sheet_clear) struct sheet sheet = sheet_new();
    for (guint i = 0; i < chart->series->len; i++) {
        const struct chart_series *series = chart->series->pdata[i];
        for (guint j = 0; j < series->points->len; j++) {
            const struct chart_point *point = &g_array_index(series->points, struct chart_point, j);
            json_t *row = json_object();
            json_array_append_new(sheet.rows, row);
            sheet_put(&sheet, row, "series", json_text(series->name));
            sheet_put(&sheet, row, "kind", json_string(kinds[series->kind]));
            sheet_put(&sheet, row, "size", json_string(point->size.text));
            sheet_put(&sheet, row, "value", json_real(point->value));
            if (!series->convention)
                continue;
            sheet_put(&sheet, row, "add", json_integer((json_int_t)point->add));
            sheet_put(&sheet, row, "mul", json_integer((json_int_t)point->mul));
            sheet_put(&sheet, row, "convention", json_text(series->convention));
        }
    }
    GString *csv = g_string_new(NULL);
    table_render(csv, sheet_table(&sheet), FORMAT_CSV, NO_TERMINAL);
    return g_string_free(csv, FALSE);
}
