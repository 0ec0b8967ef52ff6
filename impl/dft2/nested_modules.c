#include "impl/dft2/nested_modules.h"

static void input_sums(size_t points, enum nine_point nine, const cpx *x, cpx *m) {
    if (points % 2 == 0)
        even_input_sums(points, x, m);
    else
        odd_input_sums(points, nine, x, m);
}

static void output_sums(size_t points, enum nine_point nine, const cpx *m, cpx *y) {
    if (points % 2 == 0)
        even_output_sums(points, m, y);
    else
        odd_output_sums(points, nine, m, y);
}

static void gather_column(const cpx *x, size_t stride, cpx *column, size_t count) {
    /*@ loop invariant i <= count;
        loop assigns i, column[0 .. count - 1];
        loop variant count - i; */
    for (size_t i = 0; i < count; i++) {
        //@ ghost lemma_place(i, count, stride);
        //@ ghost lemma_product(i, MAX_MODULE_PRODUCTS, stride, MAX_MODULE_POINTS);
        column[i] = x[i * stride];
    }
}

static void scatter_column(const cpx *column, cpx *y, size_t stride, size_t count) {
    /*@ loop invariant i <= count;
        loop assigns i, y[0 .. count * stride - stride];
        loop variant count - i; */
    for (size_t i = 0; i < count; i++) {
        //@ ghost lemma_place(i, count, stride);
        //@ ghost lemma_product(i, MAX_MODULE_PRODUCTS, stride, MAX_MODULE_POINTS);
        y[i * stride] = column[i];
    }
}

static void add_columns_before(const cpx *x, struct module_pair pair) {
    cpx *column = pair.work, *sums = column + MAX_MODULE_PRODUCTS;
    /*@ loop invariant j <= pair.columns;
        loop invariant cost: SPENT(Sums(figure, j * InputSums(pair.rows, pair.nine)));
        loop assigns j, WORK, METER;
        loop variant pair.columns - j; */
    for (size_t j = 0; j < pair.columns; j++) {
        gather_column(x + j, pair.columns, column, pair.rows);
        input_sums(pair.rows, pair.nine, column, sums);
        scatter_column(sums, pair.work + MODULE_PAIR_SCRATCH + j, MAX_MODULE_POINTS,
                       pair.row_products);
    }
}

static void add_columns_after(cpx *y, struct module_pair pair) {
    cpx *column = pair.work, *sums = column + MAX_MODULE_PRODUCTS;
    /*@ loop invariant j <= pair.columns;
        loop invariant cost: SPENT(Sums(figure, j * OutputSums(pair.rows, pair.nine)));
        loop assigns j, y[0 .. pair.rows * pair.columns - 1], WORK, METER;
        loop variant pair.columns - j; */
    for (size_t j = 0; j < pair.columns; j++) {
        gather_column(pair.work + MODULE_PAIR_SCRATCH + j, MAX_MODULE_POINTS, column,
                      pair.row_products);
        output_sums(pair.rows, pair.nine, column, sums);
        scatter_column(sums, y + j, pair.columns, pair.rows);
    }
}

static void multiply_row(cpx *m, const factor *constants, size_t count) {
    //@ ghost lemma_no_products(constants, 0, count);
    /*@ loop invariant k <= count;
        loop invariant cost: SPENT(RowProducts(figure, constants, k));
        loop assigns k, m[0 .. count - 1], METER;
        loop variant count - k; */
    for (size_t k = 0; k < count; k++)
        m[k] = cpx_product(m[k], &constants[k], constants[k].product);
}

/* Each outer product is the inner module, with the outer constant folded into its own. */
static void transform_rows(struct module_pair pair) {
    //@ ghost lemma_no_products(pair.constants, 0, pair.column_products);
    /*@ loop invariant r <= pair.row_products;
        loop invariant cost: SPENT(Sums(figure, r * Ad(pair.columns, pair.nine)) +
                                   Products(figure, pair.constants, r, pair.column_products));
        loop assigns r, WORK, METER;
        loop variant pair.row_products - r; */
    for (size_t r = 0; r < pair.row_products; r++) {
        cpx *row = pair.work + MODULE_PAIR_SCRATCH + r * MAX_MODULE_POINTS;
        //@ ghost lemma_next_row(pair.constants, r, pair.column_products);
        input_sums(pair.columns, pair.nine, row, pair.work);
        multiply_row(pair.work, pair.constants + r * MAX_MODULE_PRODUCTS, pair.column_products);
        output_sums(pair.columns, pair.nine, pair.work, row);
    }
}

void nest_modules(const cpx *x, cpx *y, struct module_pair pair) {
    //@ ghost lemma_both_sides(pair.columns, pair.rows, pair.nine);
    add_columns_before(x, pair);
    transform_rows(pair);
    add_columns_after(y, pair);
}
