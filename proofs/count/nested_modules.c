/* Jiang's (25) and (26), from the counts of the modules. */
#include "spec/acsl/modules.h"

#include "impl/dft2/nested_modules.h"

/*@ // What the products by the first `count` constants of a row cost, and those of `rows` rows.
    logic integer RowProducts(integer figure, factor *row, integer count) =
      count <= 0 ? 0 : RowProducts(figure, row, count - 1) + Product(figure, row[count - 1].product);
    logic integer Products(integer figure, factor *table, integer rows, integer count) =
      rows <= 0 ? 0
                : Products(figure, table, rows - 1, count) +
                    RowProducts(figure, table + (rows - 1) * MAX_MODULE_PRODUCTS, count);

    predicate Module(integer n, integer products, integer nine) =
      (EvenModule(n) || OddModule(n)) && products == Mu(n, nine) &&
      2 <= n <= MAX_MODULE_POINTS && 2 <= products <= MAX_MODULE_PRODUCTS;
*/

// clang-format off
#define WORK_LENGTH (MODULE_PAIR_SCRATCH + pair.row_products * MAX_MODULE_POINTS)
#define WORK pair.work[0 .. WORK_LENGTH - 1]
#define PAIR \
    requires sizes: Module(pair.rows, pair.row_products, pair.nine) && \
        Module(pair.columns, pair.column_products, pair.nine); \
    requires memory: WRITES(pair.work, WORK_LENGTH) && \
        READS(pair.constants, pair.row_products * MAX_MODULE_PRODUCTS)
#define ROWS_COST \
    (Sums(figure, pair.row_products * Ad(pair.columns, pair.nine)) + \
     Products(figure, pair.constants, pair.row_products, pair.column_products))
// clang-format on

/*@ requires size: EvenModule(points) || OddModule(points);
    ADDS_UP(x, points, m, Mu(points, nine), InputSums(points, nine)); */
static void input_sums(size_t points, enum nine_point nine, const cpx *x, cpx *m);

/*@ requires size: EvenModule(points) || OddModule(points);
    ADDS_UP(m, Mu(points, nine), y, points, OutputSums(points, nine)); */
static void output_sums(size_t points, enum nine_point nine, const cpx *m, cpx *y);

/*@ requires in_range: count <= MAX_MODULE_PRODUCTS && stride <= MAX_MODULE_POINTS;
    requires memory: READS(x, count * stride - stride + 1) && WRITES(column, count);
    assigns column[0 .. count - 1]; */
static void gather_column(const cpx *x, size_t stride, cpx *column, size_t count);

/*@ requires in_range: count <= MAX_MODULE_PRODUCTS && stride <= MAX_MODULE_POINTS;
    requires memory: READS(column, count) && WRITES(y, count * stride - stride + 1);
    assigns y[0 .. count * stride - stride]; */
static void scatter_column(const cpx *column, cpx *y, size_t stride, size_t count);

/*@ PAIR;
    requires memory: READS(x, pair.rows * pair.columns);
    assigns WORK, METER;
    ensures cost: SPENT(Sums(figure, pair.columns * InputSums(pair.rows, pair.nine))); */
static void add_columns_before(const cpx *x, struct module_pair pair);

/*@ PAIR;
    requires memory: WRITES(y, pair.rows * pair.columns);
    assigns y[0 .. pair.rows * pair.columns - 1], WORK, METER;
    ensures cost: SPENT(Sums(figure, pair.columns * OutputSums(pair.rows, pair.nine))); */
static void add_columns_after(cpx *y, struct module_pair pair);

/*@ requires memory: WRITES(m, count) && READS(constants, count);
    assigns m[0 .. count - 1], METER;
    ensures cost: SPENT(RowProducts(figure, constants, count)); */
static void multiply_row(cpx *m, const factor *constants, size_t count);

//@ PAIR; assigns WORK, METER; ensures cost: SPENT(ROWS_COST);
static void transform_rows(struct module_pair pair);

/*@ PAIR;
    requires memory: READS(x, pair.rows * pair.columns) && WRITES(y, pair.rows * pair.columns);
    assigns y[0 .. pair.rows * pair.columns - 1], WORK, METER;
    ensures cost: SPENT(Sums(figure, pair.columns * Ad(pair.rows, pair.nine)) + ROWS_COST); */
void nest_modules(const cpx *x, cpx *y, struct module_pair pair);

/*@ ghost
  /@ assigns \nothing;
     ensures count * Ad(n, nine) == count * InputSums(n, nine) + count * OutputSums(n, nine); @/
  static void lemma_both_sides(size_t count, size_t n, enum nine_point nine) {}

  // The provers unfold a definition only where they see its recursive call.
  /@ assigns \nothing;
     ensures k == 0 ==> BOTH_FIGURES(RowProducts(figure, table, k) == 0);
     ensures k == 0 ==> BOTH_FIGURES(Products(figure, table, k, count) == 0); @/
  static void lemma_no_products(const factor *table, size_t k, size_t count) {
      /@ assert BOTH_FIGURES(Seen(RowProducts(figure, table, k), RowProducts(figure, table, k - 1))); @/
      /@ assert BOTH_FIGURES(Seen(Products(figure, table, k, count),
                                  Products(figure, table, k - 1, count))); @/
  }

  /@ assigns \nothing;
     ensures BOTH_FIGURES(Products(figure, table, r + 1, count) == Products(figure, table, r, count) +
                          RowProducts(figure, table + r * MAX_MODULE_PRODUCTS, count)); @/
  static void lemma_next_row(const factor *table, size_t r, size_t count) {}
*/

#include "impl/dft2/nested_modules.c"
