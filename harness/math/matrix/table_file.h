/* Reads a square matrix that is written a row to a line, with exact entries (docs/matrices.md). */
#ifndef HARNESS_MATH_MATRIX_TABLE_FILE_H
#define HARNESS_MATH_MATRIX_TABLE_FILE_H

#include "harness/math/formula/printed.h"
#include "harness/math/matrix/matrix.h"

/* Messages call the text `name`. *decimals becomes the most digits that an entry needs after its
 * point. `printed` may be NULL. NULL on failure. */
struct matrix *table_file_parse(unsigned *decimals, const char *text, const char *name,
                                struct printed_numbers *printed, struct error *error);

#endif
