#include "harness/measure/kinds/matrix/products.h"

#include "harness/math/matrix/circuit_values.h"

#include <inttypes.h>
#include <math.h>

enum {
    RUNS = 4
};

/* Of a step's two parts, summed over the runs. */
struct part_sizes {
    float re, im;
};

static bool may_have_complex_products(const struct circuit *circuit,
                                      const double complex *constants) {
    bool multiplies = false, turns = false;
    for (guint k = 1; k < circuit->steps->len; k++) {
        const struct circuit_step *step = circuit_at(circuit, k);
        multiplies |= step->op == CIRCUIT_PRODUCT;
        turns |= step->op == CIRCUIT_AS_IM ||
                 (step->op == CIRCUIT_SCALE && cimag(constants[step->b]) != 0);
    }
    return multiplies && turns;
}

/* A problem with a filter is on real data. */
static struct part_sizes *measure_parts(const struct circuit *circuit,
                                        const double complex *constants) {
    struct part_sizes *sizes = g_new0(struct part_sizes, circuit->steps->len);
    g_autofree double complex *values = g_new0(double complex, circuit->steps->len);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int run = 0; run < RUNS; run++)
        for (guint k = 1; k < circuit->steps->len; k++) {
            const struct circuit_step *step = circuit_at(circuit, k);
            values[k] = step->op == CIRCUIT_INPUT || step->op == CIRCUIT_FILTER
                            ? g_rand_double_range(random, -1, 1)
                            : circuit_step_value(step, values, constants);
            sizes[k].re += (float)fabs(creal(values[k]));
            sizes[k].im += (float)fabs(cimag(values[k]));
        }
    return sizes;
}

/* Then its conjugate is itself or its opposite, and no new value. */
static bool is_on_an_axis(struct part_sizes size, double noise) {
    return fminf(size.re, size.im) <= noise * fmaxf(size.re, size.im);
}

struct complex_products complex_products_find(const struct circuit *circuit, bool rounded) {
    struct complex_products products = {0};
    g_autofree double complex *constants = circuit_constant_values(circuit);
    if (!may_have_complex_products(circuit, constants))
        return products;
    const double noise = rounded ? 1e-2 : 1e-11;
    g_autofree struct part_sizes *sizes = measure_parts(circuit, constants);
    g_autofree bool *conjugated = g_new0(bool, circuit->steps->len);
    for (size_t k = circuit->steps->len; k-- > 1;) {
        const struct circuit_step *step = circuit_at(circuit, k);
        if (step->source != FROM_BOTH)
            continue;
        const bool is_general = !is_on_an_axis(sizes[k], noise);
        if (step->op == CIRCUIT_PRODUCT) {
            products.count += is_general;
            products.conjugated += is_general && conjugated[k];
            continue;
        }
        const bool takes_part =
            step->op == CIRCUIT_RE || step->op == CIRCUIT_IM || step->op == CIRCUIT_CONJ;
        for (int operand = 0; operand < circuit_operand_count(step->op); operand++) {
            const uint32_t from = operand ? step->b : step->a;
            conjugated[from] |= (conjugated[k] || takes_part) && !is_on_an_axis(sizes[from], noise);
        }
    }
    return products;
}

void complex_products_count(struct counts *counts, const struct subject *subject,
                            struct complex_products products) {
    uint64_t written = 0;
    if (subject->convention.unit == UNIT_REAL || products.count == 0 ||
        !counts_get(counts, "products", &written))
        return;
    counts_put(counts, "products", written + products.conjugated);
    counts_note(counts, "`products` is over the complex numbers.");
    if (products.conjugated)
        counts_note(counts,
                    "Through re, im or conj, %" PRIu64 " of the %" PRIu64
                    " products also give their conjugates, which `products` counts and `mul` does "
                    "not.",
                    products.conjugated, written);
}
