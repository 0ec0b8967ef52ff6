/* The short DFT F_n inside a factored transform. */
#ifndef IMPL_DFT_KERNEL_H
#define IMPL_DFT_KERNEL_H

#include "impl/dft/modules.h"
#include "impl/plan/algorithm.h"

struct kernel {
    size_t n;
    enum kernel_kind {
        KERNEL_2,
        KERNEL_3,
        KERNEL_4,
        KERNEL_MODULE,
        KERNEL_TRANSFORM
    } kind;
    const factor *constants;
    const struct module *module;
    const struct transform *transform;
    cpx *x, *y; /* n values each: kernel_apply takes x to y */
};

/* In the order of BUTTERFLY_OPTION. */
enum butterfly_style {
    BUTTERFLY_SHORT,
    BUTTERFLY_DIRECT
};

#define BUTTERFLY_OPTION                                                                           \
    { "butterfly", OPTION_CHOICE, "short|direct", "the short DFTs: fast modules, or direct sums" }

struct kernel plan_kernel(struct planner *planner, size_t n, enum butterfly_style style);

/* Winograd's module wherever there is one, so that its products by 1 and i are asked for too. */
struct kernel plan_module_kernel(struct planner *planner, size_t n, enum nine_point nine);

/* Any transform of n complex values. */
struct kernel kernel_of(struct planner *planner, size_t n, const struct transform *transform);

void kernel_apply(const struct kernel *kernel);

/* The Kronecker product of the kernels, in place, one factor at a time. */
void apply_kronecker_product(const struct kernel *kernels, size_t count, size_t length, cpx *z);

ALWAYS_INLINE void butterfly_2(const cpx *x, cpx *y) {
    y[0] = cpx_add(x[0], x[1]);
    y[1] = cpx_sub(x[0], x[1]);
}

/* Prosekov's section 8, with y0 formed first. The constants are -3/2 and -i sqrt(3)/2, and
 * `on_axes` says that the convention treats them as real and imaginary. */
ALWAYS_INLINE void butterfly_3(const cpx *x, cpx *y, const factor *constants, bool on_axes) {
    const cpx u = cpx_add(x[1], x[2]), v = cpx_sub(x[1], x[2]);
    y[0] = cpx_add(x[0], u);
    const cpx r = cpx_add(y[0], on_axes ? cpx_product(u, &constants[0], PRODUCT_REAL)
                                        : cpx_times(u, &constants[0]));
    const cpx q =
        on_axes ? cpx_product(v, &constants[1], PRODUCT_IMAGINARY) : cpx_times(v, &constants[1]);
    y[1] = cpx_add(r, q);
    y[2] = cpx_sub(r, q);
}

ALWAYS_INLINE void butterfly_4(const cpx *x, cpx *y) {
    const cpx e = cpx_add(x[0], x[2]), o = cpx_add(x[1], x[3]);
    const cpx r = cpx_sub(x[0], x[2]), q = cpx_times_minus_i(cpx_sub(x[1], x[3]));
    y[0] = cpx_add(e, o);
    y[1] = cpx_add(r, q);
    y[2] = cpx_sub(e, o);
    y[3] = cpx_sub(r, q);
}

#endif
