/* Shorthand shared by the files that define Winograd's modules. */
#ifndef IMPL_DFT_MODULE_PARTS_H
#define IMPL_DFT_MODULE_PARTS_H

#include "impl/dft/modules.h"

extern const struct module module_2, module_4, module_8, module_16;
extern const struct module module_3, module_5, module_7, module_9[3];

ALWAYS_INLINE cpx sum_of_three(cpx a, cpx b, cpx c) {
    return cpx_add(cpx_add(a, b), c);
}

ALWAYS_INLINE void plus_minus(cpx a, cpx b, cpx *sum, cpx *difference) {
    *sum = cpx_add(a, b);
    *difference = cpx_sub(a, b);
}

/* A constant of a module: (sum over k of weights[k] cos(2 pi k/n))/denominator, or i times that
 * with sines. */
struct module_constant {
    enum {
        COSINES,
        SINES
    } part;
    int denominator;
    int weights[5];
};

void module_constants(cscalar *d, const struct module_constant *table, size_t count, size_t n);

#define MODULE_CONSTANTS(d, table, n) module_constants(d, table, sizeof(table) / sizeof *(table), n)

#endif
