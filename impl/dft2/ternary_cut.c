/* An array has n rows and N = 3L columns, and the entry [r][c] of x or of its DFT is at
 * r row_step + c column_step. */
#include "impl/dft2/ternary_cut.h"

#include "impl/dft2/ternary_fft.h"
#include "impl/index/modular.h"
#include "impl/index/rotation.h"
#include "impl/poly/ternary_transform.h"

/* Eq. (3): y becomes a row of x_0, one of x_1 and one of x_2. */
static void split_row(const cpx *x, size_t step, cpx *y, size_t L, const factor *constants,
                      enum butterfly_style style, struct convention convention) {
    /*@ loop invariant m <= L;
        loop invariant cost: SPENT(m * Dft3(figure, convention, style));
        loop assigns m, y[0 .. 3 * L - 1], METER;
        loop variant L - m; */
    for (size_t m = 0; m < L; m++) {
        //@ ghost lemma_place(m, L, step);
        store_triple(y + m, L,
                     triple_dft(load_triple(x + m * step, L * step), constants, style, convention));
    }
}

static void split_rows(const cpx *x, size_t row_step, size_t column_step, cpx *y, size_t n,
                       size_t L, const factor *constants, enum butterfly_style style,
                       struct convention convention) {
    /*@ loop invariant r <= n;
        loop invariant cost: SPENT(r * SplitRow(figure, convention, style, L));
        loop assigns r, y[0 .. 3 * (n * L) - 1], METER;
        loop variant n - r; */
    for (size_t r = 0; r < n; r++) {
        //@ ghost lemma_place(r, n, row_step);
        //@ ghost lemma_place(r, n, L);
        split_row(x + r * row_step, column_step, y + 3 * (r * L), L, constants, style, convention);
    }
}

/* The first line of system (I): x_0[r][m] W^-m. */
static void twist_row(cpx *y, size_t L, const factor *roots, struct convention convention) {
    /*@ loop invariant 1 <= m <= L;
        loop invariant cost: SPENT((m - 1) * ByGeneral(figure, convention));
        loop assigns m, y[0 .. L - 1], METER;
        loop variant L - m; */
    for (size_t m = 1; m < L; m++)
        y[m] = times_general(y[m], &roots[3 * L - m], convention);
}

static void twist_rows(cpx *y, size_t n, size_t L, const factor *roots,
                       struct convention convention) {
    /*@ loop invariant r <= n;
        loop invariant cost: SPENT(r * TwistRow(figure, convention, L));
        loop assigns r, y[0 .. 3 * (n * L) - 1], METER;
        loop variant n - r; */
    for (size_t r = 0; r < n; r++) {
        //@ ghost lemma_place(r, n, L);
        twist_row(y + 3 * (r * L), L, roots, convention);
    }
}

/* The inner sum of eqs. (6) and (9), for a polynomial of L, 2L or 3L coefficients. */
ALWAYS_INLINE cpx bracket(const cpx *y, size_t m, size_t L, size_t length, const factor *omega,
                          struct convention convention) {
    cpx low = y[m];
    if (length == L)
        return low;
    cpx high = y[m + L];
    if (length == 3 * L) {
        low = cpx_sub(low, y[m + 2 * L]);
        high = cpx_sub(high, y[m + 2 * L]);
    }
    return cpx_add(low, times_general(high, omega, convention));
}

static void twiddle_brackets(const cpx *y, cpx *strip, size_t L, size_t length, size_t e,
                             const factor *roots, unsigned multiplies_by_one,
                             struct convention convention) {
    //@ ghost lemma_place(e, 3, L);
    const factor *omega = &roots[e * L];
    const cpx first = bracket(y, 0, L, length, omega, convention);
    if (multiplies_by_one && convention.free != FREE_NONE)
        strip[0] = times_general(first, roots, convention);
    else
        strip[0] = times_one(first, roots, convention);
    /*@ loop invariant 1 <= m <= L;
        loop invariant cost: SPENT(Brackets(figure, convention, multiplies_by_one, m, L, length));
        loop assigns m, strip[0 .. L - 1], METER;
        loop variant L - m; */
    for (size_t m = 1; m < L; m++) {
        //@ ghost lemma_place(e, 3, m);
        strip[m] =
            times_general(bracket(y, m, L, length, omega, convention), &roots[m * e], convention);
    }
}

/* Eqs. (5) and (8): value u of polynomial k is in row k (3u + e) mod n. */
static void store_values(const cpx *values, cpx *out, size_t row_step, size_t step, size_t n,
                         size_t L, size_t k, size_t e) {
    const size_t rise = multiply_mod(k, 3, n);
    size_t row = multiply_mod(k, e, n);
    /*@ loop invariant u <= L && row < n;
        loop assigns u, row, out[0 .. EXTENT(n, row_step, L, step) - 1];
        loop variant L - u; */
    for (size_t u = 0; u < L; u++) {
        //@ ghost lemma_place(row, n, row_step);
        //@ ghost lemma_place(u, L, step);
        out[row * row_step + u * step] = values[u];
        row = rotation_index(row, rise, n);
    }
}

static void evaluate_polynomial(const cpx *y, size_t length, cpx *out, size_t row_step, size_t step,
                                size_t n, size_t L, size_t k, size_t e, struct ternary_space space,
                                struct ternary_choices choices, struct convention convention) {
    twiddle_brackets(y, space.work, L, length, e, space.roots, choices.multiplies_by_one,
                     convention);
    ternary_fft(space.work, space.work + L, L, space.roots, space.constants, choices.butterfly,
                convention);
    store_values(space.work + L, out, row_step, step, n, L, k, e);
}

/* Y_0 has degree below L, which reduced storage makes use of. */
static void evaluate_all(const cpx *y, size_t K, cpx *out, size_t row_step, size_t step, size_t n,
                         size_t L, size_t e, struct ternary_space space,
                         struct ternary_choices choices, struct convention convention) {
    //@ ghost lemma_place(0, n, K);
    evaluate_polynomial(y, K == 2 * L ? L : K, out, row_step, step, n, L, 0, e, space, choices,
                        convention);
    /*@ loop invariant 1 <= k <= n;
        loop invariant cost: SPENT(Evaluations(figure, convention, CHOSEN, k, L, K));
        loop assigns k, out[0 .. EXTENT(n, row_step, L, step) - 1], space.work[0 .. 2 * L - 1], METER;
        loop variant n - k; */
    for (size_t k = 1; k < n; k++) {
        //@ ghost lemma_place(k, n, K);
        evaluate_polynomial(y + k * K, K, out, row_step, step, n, L, k, e, space, choices,
                            convention);
    }
}

/* System (I) or (II), then eq. (6) or (9). The L columns of `out` are `step` apart. */
static void transform_part(const cpx *x, cpx *out, size_t row_step, size_t step, size_t n, size_t L,
                           size_t e, struct ternary_space space, struct ternary_choices choices,
                           struct convention convention) {
    const size_t K = choices.storage == STORAGE_CYCLIC ? 3 * L : 2 * L, root = n == L ? 3 : 1;
    //@ ghost lemma_part(n, L, K, root);
    cpx *y = space.work + 2 * L;
    meter_begin_phase(POLYNOMIAL_PHASE);
    ternary_transform(x, 3 * L, y, y + n * K, n, root, L, K);
    meter_end_phase();
    evaluate_all(y, K, out, row_step, step, n, L, e, space, choices, convention);
}

/* The columns 3u + 1 and 3u + 2 of the DFT. The rows of x_0 stay in the work space, 3L apart. */
static void cut_thirds(const cpx *x, size_t x_row_step, size_t x_column_step, cpx *out,
                       size_t row_step, size_t column_step, size_t n, size_t L,
                       struct ternary_space space, struct ternary_choices choices,
                       struct convention convention) {
    //@ ghost lemma_place(0, n, L);
    //@ ghost lemma_place(0, n, row_step);
    //@ ghost lemma_place(0, L, column_step);
    //@ ghost lemma_place(0, L, x_column_step);
    const struct ternary_space rest = {space.roots, space.constants, space.work + 3 * (n * L)};
    split_rows(x, x_row_step, x_column_step, space.work, n, L, space.constants, choices.split,
               convention);
    transform_part(space.work + L, out + column_step, row_step, 3 * column_step, n, L, 1, rest,
                   choices, convention);
    transform_part(space.work + 2 * L, out + 2 * column_step, row_step, 3 * column_step, n, L, 2,
                   rest, choices, convention);
}

static void basic_fpt(const cpx *x, cpx *out, size_t N, struct ternary_space space,
                      enum storage storage, enum butterfly_style split,
                      enum butterfly_style butterfly, unsigned multiplies_by_one,
                      struct convention convention) {
    const struct ternary_choices choices = {storage, split, butterfly, multiplies_by_one};
    const size_t L = N / 3;
    //@ ghost lemma_thirds(N, L, N);
    //@ ghost lemma_square(N, L);
    const struct ternary_space rest = {space.roots, space.constants, space.work + 3 * (N * L)};
    cut_thirds(x, N, 1, out, N, 1, N, L, space, choices, convention);
    twist_rows(space.work, N, L, space.roots, convention);
    transform_part(space.work, out, N, 3, N, L, 1, rest, choices, convention);
    //@ assert SPENT(Basic(figure, convention, ALL_CHOSEN, N, L));
}

static void transform_3x3(const cpx *x, size_t x_row_step, size_t x_column_step, cpx *out,
                          size_t row_step, size_t column_step, const factor *constants,
                          struct convention convention) {
    const struct triples rows = {load_triple(x, x_column_step),
                                 load_triple(x + x_row_step, x_column_step),
                                 load_triple(x + 2 * x_row_step, x_column_step)};
    const struct triples columns = nested_triple_dft(rows, constants, convention);
    store_triple(out, row_step, columns.a);
    store_triple(out + column_step, row_step, columns.b);
    store_triple(out + 2 * column_step, row_step, columns.c);
}

/* The columns 3u are the DFT of x_0. One cut of its transpose leaves a square of side L. */
static void cut_square(const cpx *x, size_t x_row_step, size_t x_column_step, cpx *out,
                       size_t row_step, size_t column_step, size_t N, struct ternary_space space,
                       struct ternary_choices choices, struct convention convention) {
    //@ ghost lemma_unfold(N, choices, convention);
    if (N == 3) {
        transform_3x3(x, x_row_step, x_column_step, out, row_step, column_step, space.constants,
                      convention);
        return;
    }
    const size_t L = N / 3;
    //@ ghost lemma_thirds(N, L, x_column_step);
    //@ ghost lemma_thirds(N, L, row_step);
    //@ ghost lemma_thirds(N, L, column_step);
    //@ ghost lemma_square(N, L);
    //@ ghost lemma_thirds(L, L / 3, 1);
    //@ ghost lemma_two_cuts(N, L, choices, convention);
    const struct ternary_space second = {space.roots, space.constants, space.work + N * N};
    const struct ternary_space third = {space.roots + N, space.constants, second.work + L * N};
    cut_thirds(x, x_row_step, x_column_step, out, row_step, column_step, N, L, space, choices,
               convention);
    cut_thirds(space.work, 1, N, out, 3 * column_step, row_step, L, L, second, choices, convention);
    cut_square(second.work, 1, N, out, 3 * row_step, 3 * column_step, L, third, choices,
               convention);
}

static void recursive_fpt(const cpx *x, cpx *out, size_t N, struct ternary_space space,
                          enum storage storage, enum butterfly_style split,
                          enum butterfly_style butterfly, unsigned multiplies_by_one,
                          struct convention convention) {
    const struct ternary_choices choices = {storage, split, butterfly, multiplies_by_one};
    /* So that the phase is reported at N = 3, which never enters it. */
    meter_begin_phase(POLYNOMIAL_PHASE);
    meter_end_phase();
    cut_square(x, N, 1, out, N, 1, N, space, choices, convention);
}

struct ternary_cut_plan {
    struct transform transform;
    size_t N;
    struct ternary_space space;
    struct ternary_choices choices;
    struct convention convention;
};

static void execute_basic(const struct transform *self, const real *in, real *out) {
    const struct ternary_cut_plan *plan = (const struct ternary_cut_plan *)self;
    CALL_KERNEL(basic_fpt, as_complex(in), as_writable_complex(out), plan->N, plan->space,
                plan->choices.storage, plan->choices.split, plan->choices.butterfly,
                plan->choices.multiplies_by_one, plan->convention);
}

static void execute_recursive(const struct transform *self, const real *in, real *out) {
    const struct ternary_cut_plan *plan = (const struct ternary_cut_plan *)self;
    CALL_KERNEL(recursive_fpt, as_complex(in), as_writable_complex(out), plan->N, plan->space,
                plan->choices.storage, plan->choices.split, plan->choices.butterfly,
                plan->choices.multiplies_by_one, plan->convention);
}

/* With free parts and free powers of two, a product by a cube root of unity is not a general one. */
bool has_ternary_cut(size_t side, const struct fpt_settings *settings,
                     struct convention convention) {
    return side % 3 == 0 && settings->variant != FPT_SHARED &&
           settings->parallel == PARALLEL_NONE &&
           (convention.special != SPECIAL_PARTS || convention.free != FREE_POW2);
}

static const factor *plan_constants(struct planner *planner) {
    const cscalar d[] = {cscalar_real(scalar_ratio(1, 1)), cscalar_real(scalar_ratio(-3, 2)),
                         cscalar_imaginary(scalar_neg(scalar_sin(1, 3)))};
    factor *constants = PLAN_NEW(planner, factor, TERNARY_CONSTANTS);
    if (!plans_arrays(planner))
        return constants;
    for (size_t k = 0; k < TERNARY_OMEGA; k++)
        constants[k] = factor_of(cscalar_mul(d[k / 3], d[k % 3]), planner->convention);
    for (size_t k = 0; k < 2; k++)
        constants[TERNARY_OMEGA + k] = root_factor(k + 1, 3, planner->convention);
    return constants;
}

static const factor *plan_root_tables(struct planner *planner, size_t side) {
    factor *roots = PLAN_NEW(planner, factor, 2 * side), *next = roots;
    for (size_t N = side; plans_arrays(planner) && N > 1; N /= 3)
        for (size_t k = 0; k < N; k++)
            *next++ = root_factor(k, N, planner->convention);
    return roots;
}

const struct transform *plan_ternary_cut(struct planner *planner, size_t side,
                                         const struct fpt_settings *settings) {
    struct ternary_cut_plan *plan = PLAN_NEW(planner, struct ternary_cut_plan, 1);
    *plan = (struct ternary_cut_plan){
        {.execute = settings->variant == FPT_BASIC ? execute_basic : execute_recursive},
        side,
        {plan_root_tables(planner, side), plan_constants(planner),
         plan_complexes(planner, 3 * side * side + side)},
        {settings->storage, settings->split, settings->butterfly, settings->multiplies_by_one},
        planner->convention};
    return &plan->transform;
}
