/* Plain output for `prove`, used only where the table renderer is not linked in. */
#include "harness/cli/common.h"

#include <stdio.h>

#define WEAK __attribute__((weak))

WEAK const struct flag format_flags[] = {{"format", "F", "json or table", 0}, {0}};

WEAK json_t *json_text(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    return json_string(valid);
}

WEAK bool read_format(const struct arguments *arguments, enum format *format,
                      G_GNUC_UNUSED struct error *error) {
    *format = g_strcmp0(argument(arguments, "format"), "json") == 0 ? FORMAT_JSON : FORMAT_TABLE;
    return true;
}

WEAK void print_table(const struct table *table, enum format format) {
    if (format == FORMAT_JSON) {
        json_dumpf(table->rows, stdout, JSON_INDENT(2));
        return;
    }
    for (size_t i = 0; i < json_array_size(table->rows); i++)
        for (const char *const *column = table->columns; *column; column++) {
            json_dumpf(json_object_get(json_array_get(table->rows, i), *column), stdout,
                       JSON_ENCODE_ANY);
            putchar(column[1] ? ' ' : '\n');
        }
    for (const char *const *note = table->notes; note && *note; note++)
        puts(*note);
}
