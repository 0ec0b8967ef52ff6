/* The map of transpose.c with a slip that no square matrix shows.
 *
 *   flopcheck prove mistaken.c */
#include <flopcheck/acsl/lemmas.h>

/*@ requires shape_and_indices: Shape(rows, columns) && k < rows * columns;
    assigns \nothing;
    ensures range: \result < rows * columns; */
size_t transposed(size_t k, size_t rows, size_t columns) {
    //@ ghost lemma_split(k, rows, columns);
    const size_t row = k / rows, column = k % columns;
    //@ ghost lemma_join(column, 0, columns, rows);
    return column * rows + row;
}
