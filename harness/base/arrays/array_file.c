#include "harness/base/arrays/array_file.h"

#include "harness/base/arrays/array_forms.h"
#include "harness/base/text.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

bool dense_array_init(struct dense_array *array, size_t rows, size_t cols, size_t most,
                      struct error *error) {
    if (rows == 0 || cols == 0)
        return fail(error, "the array is empty");
    array->values = rows <= most / cols ? g_try_new0(long double, 2 * rows * cols) : NULL;
    array->rows = rows;
    array->cols = cols;
    return array->values || fail(error, "an array of %zu by %zu values is too large", rows, cols);
}

void dense_array_clear(struct dense_array *array) {
    g_clear_pointer(&array->values, g_free);
}

long double *dense_array_at(const struct dense_array *array, size_t row, size_t col) {
    return &array->values[2 * (row * array->cols + col)];
}

/* With the fewest digits that give the double back, so that a matrix takes 0.1 for a tenth. */
static void append_number(GString *text, long double value, bool signed_always) {
    char digits[32];
    if (value == truncl(value) && fabsl(value) <= 0x1p64L)
        g_snprintf(digits, sizeof digits, "%.0Lf", value);
    else
        for (int count = DBL_DIG; count <= DBL_DECIMAL_DIG; count++) {
            g_snprintf(digits, sizeof digits, "%.*g", count, (double)value);
            if (g_ascii_strtod(digits, NULL) == (double)value)
                break;
        }
    g_string_append(signed_always && *digits != '-' ? g_string_append_c(text, '+') : text, digits);
}

char *dense_array_text(const struct dense_array *array, struct error *error) {
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t row = 0; row < array->rows; row++)
        for (size_t col = 0; col < array->cols; col++) {
            const long double *value = dense_array_at(array, row, col);
            if (!isfinite((double)value[0]) || !isfinite((double)value[1])) {
                error_set(error, "the value in row %zu, column %zu is not a finite number", row + 1,
                          col + 1);
                return NULL;
            }
            append_number(text, value[0], false);
            if (array->is_complex) {
                append_number(text, value[1], true);
                g_string_append_c(text, 'i');
            }
            g_string_append_c(text, col + 1 < array->cols ? ' ' : '\n');
        }
    return g_string_free(g_steal_pointer(&text), FALSE);
}

static bool is_mat(const GString *bytes, const char *name) {
    const size_t order_mark = 126;
    if (bytes->len >= order_mark + 2 &&
        (g_str_has_prefix(bytes->str, "MATLAB 5") || g_str_has_prefix(bytes->str, "MATLAB 7")))
        return memcmp(bytes->str + order_mark, "IM", 2) == 0 ||
               memcmp(bytes->str + order_mark, "MI", 2) == 0;
    /* Version 4 has no mark, but starts with a small integer of four bytes. */
    return bytes->len >= 4 && g_str_has_suffix(name, ".mat") &&
           (memcmp(bytes->str, "\0\0", 2) == 0 || memcmp(bytes->str + 2, "\0\0", 2) == 0);
}

static const char *advice_on_other_format(const char *start) {
    if (g_str_has_prefix(start, "PK\3\4"))
        return "it is an archive, as .npz and .xlsx are; save one array with numpy.save, or as CSV";
    if (g_str_has_prefix(start, "Octave-1-") || g_str_has_prefix(start, "\x89HDF") ||
        g_str_has_prefix(start, "\x1f\x8b"))
        return "it is gzip, HDF5 or Octave's own binary format; use `save -v7` or `save -text`";
    return NULL;
}

enum array_origin array_text_origin(const char *text) {
    const char *array = strstr(text, "array([");
    return octave_save_is(text) || printout_is_sparse(text) ||
                   (array && array[strlen("array([")] != '[')
               ? ARRAY_TYPED
               : ARRAY_PLAIN;
}

char *array_file_read(const char *path, size_t limit, enum array_origin *origin,
                      struct error *error) {
    const char *name = text_name(path);
    g_autoptr(GString) bytes = text_read_bytes(path, limit, error);
    if (!bytes)
        return NULL;
    *origin = ARRAY_BINARY;
    if (g_str_has_prefix(bytes->str, "\x93NUMPY"))
        return npy_rows(bytes, name, error);
    if (is_mat(bytes, name))
        return mat_rows(bytes, name, error);
    if (advice_on_other_format(bytes->str)) {
        error_set(error, "%s: %s", name, advice_on_other_format(bytes->str));
        return NULL;
    }
    char *text = text_decode(bytes->str, bytes->len, name, error);
    *origin = text ? array_text_origin(text) : ARRAY_PLAIN;
    return text;
}

char *array_rows(const char *text, const char *name, struct error *error) {
    if (octave_save_is(text))
        return octave_save_rows(text, name, error);
    return spreadsheet_check(text, name, error) ? printout_rows(text, name, error) : NULL;
}
