/* The columns of a table, aligned and fitted to a terminal. */
#ifndef HARNESS_PRESENT_REPORT_COLUMNS_H
#define HARNESS_PRESENT_REPORT_COLUMNS_H

#include "harness/present/report/table.h"

struct column {
    GPtrArray *cells; /* of escaped text, the heading first */
    bool numeric;
};

/* Nothing is left out of a table that is too wide. Its sentences are wrapped; if that is not enough,
 * what all rows share is said once; and then it goes on in further blocks. */
void columns_show(GString *out, const GArray *columns, struct terminal terminal);

#endif
