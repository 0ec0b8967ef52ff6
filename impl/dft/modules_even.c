/* Winograd's modules for 2, 4, 8 and 16 points (Winograd 1978; Nussbaumer 1981). */
#include "impl/dft/modules_even.h"

static void constants_2(cscalar *d) {
    d[0] = d[1] = cscalar_real(scalar_ratio(1, 1));
}

const struct module module_2 = {2, 2, sums_2, constants_2, outputs_2};

static void constants_4(cscalar *d) {
    static const struct module_constant table[] = {
        {COSINES, 1, {1}}, {COSINES, 1, {1}}, {COSINES, 1, {1}}, {SINES, 1, {0, 1}}};
    MODULE_CONSTANTS(d, table, 4);
}

const struct module module_4 = {4, 4, sums_4, constants_4, outputs_4};

static void constants_8(cscalar *d) {
    static const struct module_constant table[] = {
        {COSINES, 1, {1}},    {COSINES, 1, {1}},     {COSINES, 1, {1}},     {COSINES, 1, {1}},
        {COSINES, 1, {0, 1}}, {SINES, 1, {0, 0, 1}}, {SINES, 1, {0, 0, 1}}, {SINES, 1, {0, -1}}};
    MODULE_CONSTANTS(d, table, 8);
}

const struct module module_8 = {8, 8, sums_8, constants_8, outputs_8};

static void constants_16(cscalar *d) {
    static const struct module_constant table[] = {
        {COSINES, 1, {1}},           {COSINES, 1, {1}},           {COSINES, 1, {1}},
        {COSINES, 1, {1}},           {COSINES, 1, {1}},           {COSINES, 1, {0, 0, 1}},
        {COSINES, 1, {0, 0, 1}},     {COSINES, 1, {0, 0, 0, 1}},  {COSINES, 1, {0, 1, 0, 1}},
        {COSINES, 1, {0, -1, 0, 1}}, {SINES, 1, {0, 0, 0, 0, 1}}, {SINES, 1, {0, 0, 0, 0, 1}},
        {SINES, 1, {0, 0, 0, 0, 1}}, {SINES, 1, {0, 0, -1}},      {SINES, 1, {0, 0, -1}},
        {SINES, 1, {0, 0, 0, -1}},   {SINES, 1, {0, -1, 0, 1}},   {SINES, 1, {0, -1, 0, -1}}};
    MODULE_CONSTANTS(d, table, 16);
}

const struct module module_16 = {16, 18, sums_16, constants_16, outputs_16};

void even_input_sums(size_t points, const cpx *x, cpx *m) {
    if (points == 2)
        sums_2(x, m);
    else if (points == 4)
        sums_4(x, m);
    else if (points == 8)
        sums_8(x, m);
    else
        sums_16(x, m);
}

void even_output_sums(size_t points, const cpx *m, cpx *y) {
    if (points == 2)
        outputs_2(m, y);
    else if (points == 4)
        outputs_4(m, y);
    else if (points == 8)
        outputs_8(m, y);
    else
        outputs_16(m, y);
}
