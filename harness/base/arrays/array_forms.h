/* Private to harness/base/arrays: the forms of array_file.h. Each gives text with a row to a line, or NULL
 * with a message that starts with `name`. */
#ifndef HARNESS_BASE_ARRAYS_ARRAY_FORMS_H
#define HARNESS_BASE_ARRAYS_ARRAY_FORMS_H

#include "impl/api/error.h"

#include <glib.h>

enum {
    MAX_ARRAY_VALUES = 1 << 27,   /* as many as `run` takes */
    MAX_EXPANDED_VALUES = 1 << 24 /* of a range or a sparse matrix, which a short file can hold */
};

struct dense_array {
    size_t rows, cols;
    bool is_complex;
    long double *values; /* re and im of each, by rows; long double holds any 64-bit integer */
};

/* Zeroed. False if it is empty or has over `most` values. */
bool dense_array_init(struct dense_array *array, size_t rows, size_t cols, size_t most,
                      struct error *error);
void dense_array_clear(struct dense_array *array);
long double *dense_array_at(const struct dense_array *array, size_t row, size_t col);

/* NULL if a value is not finite. */
char *dense_array_text(const struct dense_array *array, struct error *error);

char *npy_rows(const GString *bytes, const char *name, struct error *error);
char *mat_rows(const GString *bytes, const char *name, struct error *error);

/* Octave's `save -text`. */
bool octave_save_is(const char *text);
char *octave_save_rows(const char *text, const char *name, struct error *error);

/* MATLAB's printout of a sparse matrix. */
bool printout_is_sparse(const char *text);

/* False, with a message, if a cell is a spreadsheet's error or one of the labels that pandas gives
 * to rows and columns. Both would pass for something else. */
bool spreadsheet_check(const char *text, const char *name, struct error *error);

/* What the prompt shows. */
char *printout_rows(const char *text, const char *name, struct error *error);

#endif
