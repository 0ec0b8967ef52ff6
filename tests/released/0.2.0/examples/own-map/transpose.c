/* Where entry k of a matrix stored by rows goes when the matrix is transposed.
 *
 *   flopcheck prove transpose.c */
#include <flopcheck/acsl/lemmas.h>

/*@ logic integer Transposed(integer k, integer rows, integer columns) =
      k % columns * rows + k / columns; */

/*@ requires shape_and_indices: Shape(rows, columns) && k < rows * columns;
    assigns \nothing;
    ensures value: \result == Transposed(k, rows, columns);
    ensures range: \result < rows * columns;
    ensures inverse: Transposed(\result, columns, rows) == k; */
size_t transposed(size_t k, size_t rows, size_t columns) {
    //@ ghost lemma_split(k, rows, columns);
    const size_t row = k / columns, column = k % columns;
    //@ ghost lemma_join(column, row, columns, rows);
    return column * rows + row;
}

/*@ requires size_and_memory: Shape(rows, columns) && \valid(table + (0 .. rows * columns - 1));
    assigns table[0 .. rows * columns - 1];
    ensures permutation: IsPermutation(table, rows * columns); */
void list_transposed(size_t *table, size_t rows, size_t columns) {
    const size_t size = rows * columns;
    /*@ loop invariant k <= size;
        loop invariant undone: \forall integer i; 0 <= i < k ==>
          table[i] < size && Transposed(table[i], columns, rows) == i;
        loop assigns k, table[0 .. size - 1];
        loop variant size - k; */
    for (size_t k = 0; k < size; k++)
        table[k] = transposed(k, rows, columns);
}
