/* Winograd's short DFT modules: input additions, one layer of products, output additions. */
#ifndef IMPL_DFT_MODULES_H
#define IMPL_DFT_MODULES_H

#include "impl/api/options.h"
#include "impl/arith/scalar.h"

enum {
    MAX_MODULE_POINTS = 16,
    MAX_MODULE_PRODUCTS = 18
};

/* F = C diag(d) A. The products include those by 1 and i. */
struct module {
    size_t points, products;
    void (*input_sums)(const cpx *x, cpx *m);  /* A */
    void (*constants)(cscalar *d);             /* each is real or imaginary */
    void (*output_sums)(const cpx *m, cpx *y); /* C */
};

/* The 9-point module, by its real additions. Published tables assume different ones. The last takes
 * one more product by 1, which only nesting pays for. */
enum nine_point {
    NINE_POINT_88,
    NINE_POINT_86,
    NINE_POINT_84
};

#define NINE_POINT_OPTION                                                                          \
    { "nine", OPTION_CHOICE, "88|86|84", "the 9-point module, by its real additions" }

/* For 2, 3, 4, 5, 7, 8, 9 and 16 points; otherwise NULL. */
const struct module *winograd_module(size_t points, enum nine_point nine);

/* The same sums by name, since a proof cannot follow a pointer to a function. */
void even_input_sums(size_t points, const cpx *x, cpx *m);
void even_output_sums(size_t points, const cpx *m, cpx *y);
void odd_input_sums(size_t points, enum nine_point nine, const cpx *x, cpx *m);
void odd_output_sums(size_t points, enum nine_point nine, const cpx *m, cpx *y);

#endif
