/* A matrix as a user gives it (docs/matrices.md): an expression in N, a .matrix file that holds one,
 * or a file of entries. */
#ifndef HARNESS_MATH_MATRIX_SOURCE_H
#define HARNESS_MATH_MATRIX_SOURCE_H

#include "harness/math/matrix/circuit.h"
#include "harness/math/matrix/matrix.h"
#include "impl/api/problem.h"

/* Of exact arithmetic, to build a subject's or a problem's matrix at one size. */
#define MATRIX_SOURCE_STEPS ((uint64_t)400000000)

struct formula;
struct matrix_source;
struct printed_numbers;
struct scope;

/* Whether the text ends as the name of a matrix file does. */
bool matrix_source_is_file(const char *text);

/* Of the expression or the file name that starts the text, and that options may follow. */
size_t matrix_text_length(const char *text);

/* A relative path starts at `directory`, which may be NULL. NULL on failure. */
struct matrix_source *matrix_source_open(const char *text, const char *directory,
                                         struct error *error);
/* The same source, from its text and with the shifts of these numbers. */
struct matrix_source *matrix_source_reread(const struct matrix_source *source,
                                           struct printed_numbers *printed, struct error *error);
void matrix_source_free(struct matrix_source *source);

/* In place of the rows of an order. */
enum {
    ANY_ROWS = 0
};

/* The matrix, of constants or not, at the size `shape`; it must have the rows and columns of
 * `order`, which is the same whenever the size is. NULL if there is none. */
struct matrix *matrix_source_at(const struct matrix_source *source, struct cyclo_work *work,
                                struct shape shape, struct shape order, struct error *error);

enum matrix_fit {
    MATRIX_FITS,
    MATRIX_DOES_NOT_FIT,
    MATRIX_TOO_LARGE /* to tell; running it at that size fails, and says why */
};

/* Whether it has a matrix at that size. If it does not fit, the error says why. */
enum matrix_fit matrix_source_fit(const struct matrix_source *source, struct shape shape,
                                  struct shape order, struct error *error);

/* Of the matrix with as many columns as the size has points; 0 unless there is one. */
size_t matrix_source_rows(const struct matrix_source *source, struct shape shape);

/* Whether it is no matrix, but a result that it computes from the columns x and h. */
bool matrix_source_has_data(const struct matrix_source *source);

struct data_lengths {
    size_t in, filter, out;
};

/* For such a source: puts its operations in a new circuit. On failure the circuit may have a fault,
 * or the workspace be past a limit. */
bool matrix_source_wire(const struct matrix_source *source, struct cyclo_work *work,
                        struct shape shape, struct data_lengths lengths, struct circuit *circuit,
                        struct error *error);

/* As matrix_source_fit. A size with a fault counts as too large, so that running it tells the line. */
enum matrix_fit matrix_source_fit_data(const struct matrix_source *source, struct shape shape,
                                       struct data_lengths lengths, struct error *error);

/* Whether it has an entry that is not real, at its only size or at one of a few small ones. */
bool matrix_source_looks_complex(const struct matrix_source *source);

/* Its last expression, and the definitions before it. NULL for a file of entries. */
const struct formula *matrix_source_expression(const struct matrix_source *source,
                                               const struct scope **definitions);

/* NULL for text from the command line. */
const char *matrix_source_path(const struct matrix_source *source);

/* Of char *: readings that a user might not expect. */
const GPtrArray *matrix_source_notes(const struct matrix_source *source);

/* Whether some entry has so many decimals that it was probably rounded. */
bool matrix_source_is_rounded(const struct matrix_source *source);

typedef struct matrix_source matrix_source_t;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(matrix_source_t, matrix_source_free)

#endif
