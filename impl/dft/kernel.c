#include "impl/dft/kernel.h"

/* Above this, a prime kernel by direct sums would make the whole transform quadratic. */
enum {
    LARGEST_DIRECT_PRIME = 61
};

static struct kernel blank_kernel(struct planner *planner, size_t n, enum kernel_kind kind) {
    cpx *space = plan_complexes(planner, 2 * n);
    return (struct kernel){.n = n, .kind = kind, .x = space, .y = space + n};
}

static struct kernel transform_kernel(struct planner *planner, size_t n, const char *algorithm) {
    struct kernel kernel = blank_kernel(planner, n, KERNEL_TRANSFORM);
    kernel.transform = plan_algorithm(planner, algorithm, shape_1d(n), NULL);
    return kernel;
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
