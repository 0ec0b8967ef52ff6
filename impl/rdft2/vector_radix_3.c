/*   X(p + t n/3) = sum over c of conj(gamma)^(c.t) w^(c.p) X_c(p),  c and t in {-1, 0, 1}^2
 *
 * where X_c is the DFT of the coset c + 3 Z^2. Frequencies run from -(n - 1)/2 to (n - 1)/2, so
 * that m1 n + m2 changes sign with m, and a spectrum keeps the places that are not negative. Pairs
 * c and t are numbered likewise, from -4 to 4. */
#include "impl/rdft2/vector_radix_3.h"

#include "impl/rdft2/spectrum.h"

enum {
    COSETS = 9,
    DIRECTIONS = 4 /* (0, 1), (1, -1), (1, 0), (1, 1) */
};

struct radix_3_plan {
    struct transform transform;
    ptrdiff_t n;
    enum number_form form;
    struct gamma_constants constants;
    const factor *roots;
    gain half;
    cpx *spectra;
};

struct signed_pair {
    ptrdiff_t a, b;
};

/* For a place that is not below -n^2/2. */
static struct signed_pair pair_at(ptrdiff_t place, ptrdiff_t n) {
    const ptrdiff_t a = (place + n * n / 2) / n - n / 2;
    return (struct signed_pair){a, place - a * n};
}

/* For k > -n. */
static size_t residue(ptrdiff_t k, ptrdiff_t n) {
    return (size_t)(k < 0 ? k + n : k);
}

/* At frequency 0 the values are real, and their imaginary parts cost nothing. */
static cpx add(cpx x, cpx y, bool is_real) {
    return is_real ? cpx_of_real(real_add(x.re, y.re)) : cpx_add(x, y);
}

static cpx subtract(cpx x, cpx y, bool is_real) {
    return add(x, cpx_neg(y), is_real);
}

static cpx scale(cpx x, gain g, bool is_real) {
    return is_real ? cpx_of_real(real_scale(x.re, g)) : cpx_scale(x, g);
}

/* The 3x3 DFT in place on y[-4..4], by its even and odd parts: four halvings and four products by
 * sqrt(3)/2. Of real values it gives only y[0..4], as does gamma_real_butterfly. */
static void cartesian_butterfly(const struct radix_3_plan *plan, cpx *y, bool is_real) {
    cpx u[DIRECTIONS + 1], v[DIRECTIONS + 1], half[DIRECTIONS + 1], odd[DIRECTIONS + 1];
    for (ptrdiff_t c = 1; c <= DIRECTIONS; c++) {
        u[c] = add(y[c], y[-c], is_real);
        v[c] = subtract(y[-c], y[c], is_real);
        half[c] = scale(u[c], plan->half, is_real);
    }
    const cpx halves = add(add(half[1], half[2], is_real), add(half[3], half[4], is_real), is_real);
    const cpx base = subtract(y[0], halves, is_real);
    y[0] = add(y[0], add(halves, halves, is_real), is_real);
    odd[1] = add(v[1], subtract(v[4], v[2], is_real), is_real);
    odd[2] = subtract(subtract(v[3], v[1], is_real), v[2], is_real);
    odd[3] = add(v[3], add(v[4], v[2], is_real), is_real);
    odd[4] = subtract(add(v[3], v[1], is_real), v[4], is_real);
    for (ptrdiff_t t = 1; t <= DIRECTIONS; t++) {
        const ptrdiff_t perpendicular = (t + 1) % DIRECTIONS + 1;
        const cpx even = add(base, add(u[perpendicular], half[perpendicular], is_real), is_real);
        const cpx turned = cpx_times_i(scale(odd[t], plan->constants.sine, is_real));
        if (is_real) {
            y[t] = (cpx){even.re, turned.im};
        } else {
            y[t] = cpx_add(even, turned);
            y[-t] = cpx_sub(even, turned);
        }
    }
}

static void gamma_real_butterfly(cpx *y) {
    real sums[3], total;
    code rows[3];
    for (ptrdiff_t a = -1; a <= 1; a++)
        rows[a + 1] = code_of_three(y[3 * a].re, y[3 * a - 1].re, y[3 * a + 1].re, &sums[a + 1]);
    y[3] = code_of_three(sums[1], sums[0], sums[2], &total);
    y[0] = cpx_of_real(total);
    code_butterfly(rows[1], rows[0], rows[2], &y[1], &y[4], &y[2]);
    y[2] = code_conj(y[2]);
}

static void gamma_butterfly(code *y) {
    for (code *row = y - 3; row <= y + 3; row += 3)
        code_butterfly(row[0], row[-1], row[1], &row[0], &row[1], &row[-1]);
    for (code *column = y - 1; column <= y + 1; column++)
        code_butterfly(column[0], column[-3], column[3], &column[0], &column[3], &column[-3]);
}

static cpx twiddle(const struct radix_3_plan *plan, cpx x, size_t k) {
    if (plan->form == CARTESIAN)
        return cpx_times(x, &plan->roots[k]);
    return k == 0 ? x : code_twiddle(x, &plan->constants, k);
}

/* The butterfly at frequency `place` of the nine spectra, which lie `size` apart. */
static void join(const struct radix_3_plan *plan, const cpx *spectra, ptrdiff_t size,
                 ptrdiff_t place, ptrdiff_t n, cpx *X) {
    const struct signed_pair p = pair_at(place, n / 3);
    cpx values[COSETS], *y = values + DIRECTIONS;
    for (ptrdiff_t i = 0; i < COSETS; i++) {
        const struct signed_pair c = pair_at(i - DIRECTIONS, 3);
        const size_t k = residue((c.a * p.a + c.b * p.b) * (plan->n / n), plan->n);
        const cpx value = spectra[i * size + place];
        values[i] = place == 0 || i == DIRECTIONS ? value : twiddle(plan, value, k);
    }
    if (plan->form == CARTESIAN)
        cartesian_butterfly(plan, y, place == 0);
    else if (place == 0)
        gamma_real_butterfly(y);
    else
        gamma_butterfly(y);
    for (ptrdiff_t i = place == 0 ? 0 : -DIRECTIONS; i <= DIRECTIONS; i++) {
        const struct signed_pair t = pair_at(i, 3);
        const ptrdiff_t target = (p.a + t.a * (n / 3)) * n + p.b + t.b * (n / 3);
        if (target >= 0)
            X[target] = y[i];
        else
            X[-target] = plan->form == CARTESIAN ? cpx_conj(y[i]) : code_conj(y[i]);
    }
}

/* The spectrum X of the n x n samples around `origin`. What follows X is scratch space. */
static void decimate(const struct radix_3_plan *plan, const real *x, struct signed_pair origin,
                     ptrdiff_t n, cpx *X) {
    if (n == 1) {
        X[0] = cpx_of_real(
            x[residue(origin.a, plan->n) * (size_t)plan->n + residue(origin.b, plan->n)]);
        return;
    }
    const ptrdiff_t stride = plan->n / n, size = n * n / COSETS / 2 + 1;
    cpx *spectra = X + n * n / 2 + 1;
    for (ptrdiff_t i = 0; i < COSETS; i++) {
        const struct signed_pair c = pair_at(i - DIRECTIONS, 3);
        decimate(plan, x, (struct signed_pair){origin.a + c.a * stride, origin.b + c.b * stride},
                 n / 3, spectra + i * size);
    }
    for (ptrdiff_t place = 0; place < size; place++)
        join(plan, spectra, size, place, n, X);
}

static void execute(const struct transform *self, const real *in, real *out) {
    const struct radix_3_plan *plan = (const struct radix_3_plan *)self;
    const size_t n = (size_t)plan->n;
    cpx *X = as_writable_complex(out);
    decimate(plan, in, (struct signed_pair){0, 0}, plan->n, plan->spectra);
    X[0] = plan->spectra[0];
    for (ptrdiff_t place = 1; place <= plan->n * plan->n / 2; place++) {
        const struct signed_pair m = pair_at(place, plan->n);
        const size_t m1 = (size_t)m.a, m2 = residue(m.b, plan->n);
        if (plan->form == CARTESIAN)
            store_conjugates(X, (struct shape){n, n}, m1, m2, plan->spectra[place]);
        else
            store_codes(X, n, m1, m2, plan->spectra[place]);
    }
    if (plan->form == GAMMA_CODES)
        leave_codes(&plan->constants, X, n);
}

const struct transform *plan_vector_radix_3(struct planner *planner, size_t n,
                                            enum number_form form) {
    size_t room = n * n / 2 + 1;
    for (size_t side = n / 3; side > 0; side /= 3)
        room += COSETS * (side * side / 2 + 1);
    struct radix_3_plan *plan = PLAN_NEW(planner, struct radix_3_plan, 1);
    *plan = (struct radix_3_plan){{.execute = execute},
                                  .n = (ptrdiff_t)n,
                                  .form = form,
                                  .constants = plan_gamma_constants(planner, n),
                                  .roots = plan_roots(planner, n, n),
                                  .half = gain_of(scalar_ratio(1, 2), planner->convention),
                                  .spectra = plan_complexes(planner, room)};
    return &plan->transform;
}
