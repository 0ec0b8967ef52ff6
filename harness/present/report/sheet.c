#include "harness/present/report/sheet.h"

#include "harness/base/null_ended.h"

struct sheet sheet_new(void) {
    return (struct sheet){.rows = json_array(),
                          .columns = g_ptr_array_new_with_free_func(g_free),
                          .notes = g_ptr_array_new_with_free_func(g_free)};
}

void sheet_clear(struct sheet *sheet) {
    json_decref(sheet->rows);
    g_ptr_array_unref(sheet->columns);
    g_ptr_array_unref(sheet->notes);
}

static void add_once(GPtrArray *texts, const char *text) {
    if (!g_ptr_array_find_with_equal_func(texts, text, g_str_equal, NULL))
        g_ptr_array_add(texts, g_strdup(text));
}

void sheet_column(struct sheet *sheet, const char *field) {
    add_once(sheet->columns, field);
}

void sheet_note(struct sheet *sheet, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *note = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    add_once(sheet->notes, note);
}

const struct table *sheet_table(struct sheet *sheet) {
    sheet->table = (struct table){.rows = sheet->rows,
                                  .columns = strings_of(sheet->columns),
                                  .notes = strings_of(sheet->notes)};
    return &sheet->table;
}

void sheet_put(struct sheet *sheet, json_t *row, const char *field, json_t *value) {
    json_object_set_new(row, field, value);
    sheet_column(sheet, field);
}

void sheet_put_aside(struct sheet *sheet, json_t *row, const char *field, const char *text,
                     enum format format) {
    json_object_set_new(row, field, json_text(text));
    if (format == FORMAT_CSV)
        sheet_column(sheet, field);
}
