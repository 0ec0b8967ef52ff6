/* The nesting of impl/dft/nest.h for two of Winograd's modules, in the form whose count is proved. */
#ifndef IMPL_DFT2_NESTED_MODULES_H
#define IMPL_DFT2_NESTED_MODULES_H

#include "impl/dft/modules.h"

enum {
    MODULE_PAIR_SCRATCH = 2 * MAX_MODULE_PRODUCTS
};

struct module_pair {
    size_t rows, row_products, columns,
        column_products; /* the module on the rows' index is outside */
    enum nine_point nine;
    const factor *constants; /* MAX_MODULE_PRODUCTS to each outer product */
    cpx *work;               /* MODULE_PAIR_SCRATCH, then MAX_MODULE_POINTS to each outer product */
};

void nest_modules(const cpx *x, cpx *y, struct module_pair pair);

#endif
