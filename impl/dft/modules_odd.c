/* Winograd's modules for 3, 5, 7 and 9 points (Winograd 1978; Nussbaumer 1981). */
#include "impl/dft/modules_odd.h"

static void constants_3(cscalar *d) {
    static const struct module_constant table[] = {
        {COSINES, 1, {1}}, {COSINES, 2, {-3}}, {SINES, 1, {0, 1}}};
    MODULE_CONSTANTS(d, table, 3);
}

const struct module module_3 = {3, 3, sums_3, constants_3, outputs_3};

static void constants_5(cscalar *d) {
    static const struct module_constant table[] = {
        {COSINES, 1, {1}},   {COSINES, 4, {-5}},      {COSINES, 2, {0, 1, -1}},
        {SINES, 1, {0, -1}}, {SINES, 1, {0, -1, -1}}, {SINES, 1, {0, 1, -1}}};
    MODULE_CONSTANTS(d, table, 5);
}

const struct module module_5 = {5, 6, sums_5, constants_5, outputs_5};

static void constants_7(cscalar *d) {
    static const struct module_constant table[] = {
        {COSINES, 1, {1}},           {COSINES, 6, {-7}},          {COSINES, 3, {0, 2, -1, -1}},
        {COSINES, 3, {0, 1, -2, 1}}, {COSINES, 3, {0, 1, 1, -2}}, {SINES, 3, {0, -1, -1, 1}},
        {SINES, 3, {0, 2, -1, 1}},   {SINES, 3, {0, 1, -2, -1}},  {SINES, 3, {0, 1, 1, 2}}};
    MODULE_CONSTANTS(d, table, 7);
}

const struct module module_7 = {7, 9, sums_7, constants_7, outputs_7};

static void constants_9_88(cscalar *d) {
    static const struct module_constant table[] = {{COSINES, 1, {1}},
                                                   {COSINES, 2, {3}},
                                                   {COSINES, 2, {-1}},
                                                   {COSINES, 3, {0, 2, -1, 0, -1}},
                                                   {COSINES, 3, {0, 1, 1, 0, -2}},
                                                   {COSINES, 3, {0, 1, -2, 0, 1}},
                                                   {SINES, 1, {0, 0, 0, -1}},
                                                   {SINES, 1, {0, 0, 0, -1}},
                                                   {SINES, 1, {0, 1}},
                                                   {SINES, 1, {0, 0, 0, 0, 1}},
                                                   {SINES, 1, {0, 0, 1}}};
    MODULE_CONSTANTS(d, table, 9);
}

/* Halving t3 - 2 x0 gives s5 at once. */
static void sums_9_86(const cpx *x, cpx *m) {
    sums_9_88(x, m);
    m[1] = cpx_sub(cpx_sub(m[1], x[0]), x[0]);
}

static void constants_9_86(cscalar *d) {
    constants_9_88(d);
    d[1] = cscalar_real(scalar_ratio(-1, 2));
    d[2] = cscalar_real(scalar_ratio(-3, 2));
}

static void outputs_9_86(const cpx *m, cpx *y) {
    outputs_9(m, m[1], cpx_add(m[0], m[2]), y);
}

/* x0 passes the layer of products on a branch of its own. */
static void sums_9_84(const cpx *x, cpx *m) {
    sums_9_88(x, m);
    m[11] = x[0];
}

static void constants_9_84(cscalar *d) {
    constants_9_86(d);
    d[11] = d[0];
}

static void outputs_9_84(const cpx *m, cpx *y) {
    outputs_9(m, cpx_add(m[11], m[1]), cpx_add(m[0], m[2]), y);
}

const struct module module_9[3] = {
    [NINE_POINT_88] = {9, 11, sums_9_88, constants_9_88, outputs_9_88},
    [NINE_POINT_86] = {9, 11, sums_9_86, constants_9_86, outputs_9_86},
    [NINE_POINT_84] = {9, 12, sums_9_84, constants_9_84, outputs_9_84}};

void odd_input_sums(size_t points, enum nine_point nine, const cpx *x, cpx *m) {
    if (points == 3)
        sums_3(x, m);
    else if (points == 5)
        sums_5(x, m);
    else if (points == 7)
        sums_7(x, m);
    else if (nine == NINE_POINT_88)
        sums_9_88(x, m);
    else if (nine == NINE_POINT_86)
        sums_9_86(x, m);
    else
        sums_9_84(x, m);
}

void odd_output_sums(size_t points, enum nine_point nine, const cpx *m, cpx *y) {
    if (points == 3)
        outputs_3(m, y);
    else if (points == 5)
        outputs_5(m, y);
    else if (points == 7)
        outputs_7(m, y);
    else if (nine == NINE_POINT_88)
        outputs_9_88(m, y);
    else if (nine == NINE_POINT_86)
        outputs_9_86(m, y);
    else
        outputs_9_84(m, y);
}
