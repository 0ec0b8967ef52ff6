/* MATLAB's .mat, through libmatio. It reads in a child process, since a damaged file can crash it. */
#include "harness/base/arrays/array_forms.h"
#include "harness/base/cleanup.h"
#include "harness/base/files.h"
#include "harness/base/jobs.h"

#include <matio.h>
#include <string.h>

enum {
    SECONDS = 120
};

/* libmatio tells of a short read only through its log. */
static bool complained;

static void note_complaint(int level, const char *message) {
    (void)message;
    complained |= level <= MATIO_LOG_LEVEL_WARNING;
}

// NOLINTNEXTLINE(readability-non-const-parameter): older versions of libmatio set this type.
static void note_older_complaint(int level, char *message) {
    note_complaint(level, message);
}

static long double number_at(gconstpointer data, enum matio_types type, size_t k) {
    switch (type) {
    case MAT_T_DOUBLE:
        return ((const double *)data)[k];
    case MAT_T_SINGLE:
        return ((const float *)data)[k];
    case MAT_T_INT8:
        return ((const gint8 *)data)[k];
    case MAT_T_INT16:
        return ((const gint16 *)data)[k];
    case MAT_T_INT32:
        return ((const gint32 *)data)[k];
    case MAT_T_INT64:
        return ((const gint64 *)data)[k];
    case MAT_T_UINT16:
        return ((const guint16 *)data)[k];
    case MAT_T_UINT32:
        return ((const guint32 *)data)[k];
    case MAT_T_UINT64:
        return ((const guint64 *)data)[k];
    default:
        return ((const guint8 *)data)[k];
    }
}

static void copy_value(long double *value, const matvar_t *variable, gconstpointer data, size_t k) {
    const mat_complex_split_t *parts = data;
    value[0] = number_at(variable->isComplex ? parts->Re : data, variable->data_type, k);
    value[1] = variable->isComplex ? number_at(parts->Im, variable->data_type, k) : 0;
}

static bool copy_sparse(const struct dense_array *array, const matvar_t *variable) {
    const mat_sparse_t *sparse = variable->data;
    if (sparse->njc != array->cols + 1)
        return false;
    for (size_t col = 0; col < array->cols; col++)
        for (size_t k = sparse->jc[col]; k < sparse->jc[col + 1]; k++) {
            if (k >= sparse->nir || k >= sparse->ndata || sparse->ir[k] >= array->rows)
                return false;
            copy_value(dense_array_at(array, sparse->ir[k], col), variable, sparse->data, k);
        }
    return true;
}

static bool read_variable(struct dense_array *array, mat_t *file, struct error *error) {
    size_t count = 0;
    char *const *names = file ? Mat_GetDir(file, &count) : NULL;
    if (count > 1)
        return fail(error, "it holds %zu variables, such as %.40s and %.40s; save only one", count,
                    names[0], names[1]);
    const matvar_t *variable = count == 1 ? Mat_VarRead(file, names[0]) : NULL;
    if (!variable || complained)
        return fail(error, "the .mat file is damaged, or holds no variable");
    const bool sparse = variable->class_type == MAT_C_SPARSE;
    if (variable->class_type < MAT_C_SPARSE || variable->class_type > MAT_C_UINT64 ||
        variable->rank != 2)
        return fail(error, "%.40s is not a vector or a matrix of numbers", names[0]);
    array->is_complex = variable->isComplex;
    if (!dense_array_init(array, variable->dims[0], variable->dims[1],
                          sparse ? MAX_EXPANDED_VALUES : MAX_ARRAY_VALUES, error))
        return false;
    for (size_t k = 0; !sparse && k < array->rows * array->cols; k++) {
        long double *value = dense_array_at(array, k % array->rows, k / array->rows);
        copy_value(value, variable, variable->data, k);
        /* Octave marks a sparse logical matrix as dense, so that its indices come as values. */
        if (variable->isLogical && *value > 1)
            return fail(error, "%.40s is a sparse logical matrix; save double(%.40s)", names[0],
                        names[0]);
    }
    return !sparse || copy_sparse(array, variable) || fail(error, "its sparse matrix is damaged");
}

/* Sends an error, which is empty on success, and then the text. */
static void read_in_child(size_t index, gconstpointer path, GByteArray *bytes) {
    (void)index;
    Mat_LogInitFunc("flopcheck",
                    _Generic(&Mat_LogInitFunc, int (*)(const char *, void (*)(int, char *))
                             : note_older_complaint, default
                             : note_complaint));
    struct error error = {{0}};
    CLEANUP(dense_array_clear) struct dense_array array = {0};
    g_autofree char *text = read_variable(&array, Mat_Open(path, MAT_ACC_RDONLY), &error)
                                ? dense_array_text(&array, &error)
                                : NULL;
    g_byte_array_append(bytes, (const guint8 *)&error, sizeof error);
    if (text)
        g_byte_array_append(bytes, (const guint8 *)text, (guint)strlen(text));
}

static char *read_mat(const char *path, struct error *error) {
    g_autoptr(GArray) results =
        jobs_run(&(struct jobs){.count = 1,
                                .run = read_in_child,
                                .context = path,
                                .limits = {.workers = 1, .seconds = SECONDS}},
                 error);
    if (!results)
        return NULL;
    const struct job_result *result = &g_array_index(results, struct job_result, 0);
    if (result->end != JOB_DONE) {
        error_set(error, "the .mat file is damaged: its reader %s", result->cause);
        return NULL;
    }
    memcpy(error, result->bytes->data, sizeof *error);
    return *error->message ? NULL
                           : g_strndup((const char *)result->bytes->data + sizeof *error,
                                       result->bytes->len - sizeof *error);
}

/* libmatio wants a file's name, and the bytes may have come through a pipe. */
char *mat_rows(const GString *bytes, const char *name, struct error *error) {
    g_autofree char *copy = temporary_name(g_get_tmp_dir());
    char *text = files_write(copy, bytes->str, bytes->len, error) ? read_mat(copy, error) : NULL;
    temporary_remove_tree(copy);
    if (!text)
        error_prefix(error, "%s: ", name);
    return text;
}
