/* Rows of findings, printed in any of the --format choices. */
#ifndef HARNESS_PRESENT_REPORT_TABLE_H
#define HARNESS_PRESENT_REPORT_TABLE_H

#include "harness/base/json.h"

#include <stdbool.h>

enum format {
    FORMAT_TABLE,
    FORMAT_CSV,
    FORMAT_JSON,
    FORMAT_LATEX,
    FORMAT_MARKDOWN,
    FORMAT_JUNIT /* of findings alone */
};

/* Where FORMAT_TABLE is shown. */
struct terminal {
    bool colour;
    size_t width; /* 0: lines may be of any length */
};

#define NO_TERMINAL ((struct terminal){0})

struct table {
    /* An array of objects. JSON output is this, whole. */
    const json_t *rows;
    /* The fields that the other formats show, NULL-ended; one that no row has is left out. NULL
     * shows every field. */
    const char *const *columns;
    /* Lines under the table, NULL-ended; may be NULL. CSV and JSON leave them out. */
    const char *const *notes;
    bool every_digit; /* 17 of them, in every format */
};

void table_render(GString *out, const struct table *table, enum format format,
                  struct terminal terminal);

#endif
