#include "impl/dft/kernel.h"

#include "impl/index/kronecker.h"

/* Above this, a prime kernel by direct sums would make the whole transform quadratic. */
enum {
    LARGEST_DIRECT_PRIME = 61
};

static struct kernel blank_kernel(struct planner *planner, size_t n, enum kernel_kind kind) {
    cpx *space = plan_complexes(planner, 2 * n);
    return (struct kernel){.n = n, .kind = kind, .x = space, .y = space + n};
}

struct kernel kernel_of(struct planner *planner, size_t n, const struct transform *transform) {
    struct kernel kernel = blank_kernel(planner, n, KERNEL_TRANSFORM);
    kernel.transform = transform;
    return kernel;
}

static struct kernel transform_kernel(struct planner *planner, size_t n, const char *algorithm) {
    return kernel_of(planner, n, plan_algorithm(planner, algorithm, shape_1d(n), NULL));
}

static const factor *plan_module_constants(struct planner *planner, const struct module *module) {
    cscalar values[MAX_MODULE_PRODUCTS];
    module->constants(values);
    factor *constants = PLAN_NEW(planner, factor, module->products);
    for (size_t r = 0; r < module->products; r++)
        constants[r] = factor_of(values[r], planner->convention);
    return constants;
}

struct kernel plan_module_kernel(struct planner *planner, size_t n, enum nine_point nine) {
    const struct module *module = winograd_module(n, nine);
    if (!module && !is_prime(n))
        return transform_kernel(planner, n, "stockham");
    if (!module)
        return transform_kernel(planner, n, n <= LARGEST_DIRECT_PRIME ? "direct" : "bluestein");
    struct kernel kernel = blank_kernel(planner, n, KERNEL_MODULE);
    kernel.module = module;
    kernel.constants = plan_module_constants(planner, module);
    return kernel;
}

struct kernel plan_kernel(struct planner *planner, size_t n, enum butterfly_style style) {
    if (style == BUTTERFLY_DIRECT)
        return transform_kernel(planner, n, "direct");
    if (n == 2 || n == 4)
        return blank_kernel(planner, n, n == 2 ? KERNEL_2 : KERNEL_4);
    if (n != 3)
        return plan_module_kernel(planner, n, NINE_POINT_88);
    struct kernel kernel = blank_kernel(planner, n, KERNEL_3);
    factor *constants = PLAN_NEW(planner, factor, 2);
    constants[0] = factor_of(cscalar_real(scalar_ratio(-3, 2)), planner->convention);
    constants[1] = factor_of(cscalar_imaginary(scalar_neg(scalar_sin(1, 3))), planner->convention);
    kernel.constants = constants;
    return kernel;
}

static void apply_module(const struct kernel *kernel) {
    cpx m[MAX_MODULE_PRODUCTS];
    kernel->module->input_sums(kernel->x, m);
    for (size_t r = 0; r < kernel->module->products; r++)
        m[r] = cpx_times(m[r], &kernel->constants[r]);
    kernel->module->output_sums(m, kernel->y);
}

void kernel_apply(const struct kernel *kernel) {
    switch (kernel->kind) {
    case KERNEL_2:
        butterfly_2(kernel->x, kernel->y);
        break;
    case KERNEL_3:
        butterfly_3(kernel->x, kernel->y, kernel->constants, false);
        break;
    case KERNEL_4:
        butterfly_4(kernel->x, kernel->y);
        break;
    case KERNEL_MODULE:
        apply_module(kernel);
        break;
    case KERNEL_TRANSFORM:
        transform_complex(kernel->transform, kernel->x, kernel->y);
        break;
    }
}

/* I_D (x) F_n (x) I_Nv, in place. */
static void apply_factor(const struct kernel *kernel, size_t D, size_t Nv, cpx *z) {
    for (size_t d = 0; d < D; d++)
        for (size_t j = 0; j < Nv; j++) {
            cpx *first = z + kronecker_index(d, j, kernel->n * Nv);
            for (size_t i = 0; i < kernel->n; i++)
                kernel->x[i] = first[i * Nv];
            kernel_apply(kernel);
            for (size_t k = 0; k < kernel->n; k++)
                first[k * Nv] = kernel->y[k];
        }
}

void apply_kronecker_product(const struct kernel *kernels, size_t count, size_t length, cpx *z) {
    for (size_t v = 0, D = 1; v < count; D *= kernels[v++].n)
        apply_factor(&kernels[v], D, length / D / kernels[v].n, z);
}
