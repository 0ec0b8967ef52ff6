/* A DFT by polynomial transforms as C diag(d) A, so that it can stand outside in eq. (17).
 *
 * Every path from an input to an output meets one twiddle W^(me) of eq. (6) or (9), or else one
 * product of the 3 x 3 DFT that ends the recursion. Those N^2 products are d. A and C keep the
 * others. The product for bracket m of polynomial k has the place of the output [k][pm + l]. */
#include "impl/dft/nest.h"
#include "impl/dft2/cut.h"
#include "impl/index/kronecker.h"

/* One side of the nested 3 x 3 DFT. */
struct square_sums {
    struct transform transform;
    void (*sums)(const cpx *x, cpx *y);
};

static void execute_square_sums(const struct transform *self, const real *in, real *out) {
    const struct square_sums *plan = (const struct square_sums *)self;
    cpx rows[3][3], *y = as_writable_complex(out);
    for (size_t r = 0; r < 3; r++)
        plan->sums(as_complex(in) + 3 * r, rows[r]);
    for (size_t c = 0; c < 3; c++) {
        cpx column[3];
        plan->sums((const cpx[]){rows[0][c], rows[1][c], rows[2][c]}, column);
        for (size_t r = 0; r < 3; r++)
            y[3 * r + c] = column[r];
    }
}

static void execute_copy(const struct transform *self, const real *in, real *out) {
    (void)self;
    *as_writable_complex(out) = *as_complex(in);
}

void plan_base_halves(struct planner *planner, struct cut *cut) {
    const struct module *three = winograd_module(3, NINE_POINT_88);
    const struct transform run = {.execute = cut->n == 1 ? execute_copy : execute_square_sums};
    struct square_sums *halves = PLAN_NEW(planner, struct square_sums, 2);
    halves[0] = (struct square_sums){run, three->input_sums};
    halves[1] = (struct square_sums){run, three->output_sums};
    cut->base = &halves[0].transform;
    cut->base_second_half = &halves[1].transform;
}

struct cut_half {
    struct transform transform;
    const struct cut *cut;
};

static void execute_first_half(const struct transform *self, const real *in, real *out) {
    const struct cut *cut = ((const struct cut_half *)self)->cut;
    run_cut(cut, as_complex(in), (struct spectrum_view){as_writable_complex(out), cut->n, 1});
}

static size_t place_in_square(struct spectrum_view view, size_t k, size_t n) {
    return kronecker_outer(k, n) * view.row_step + kronecker_inner(k, n) * view.column_step;
}

static void finish_base(const struct cut *cut, const cpx *products, struct spectrum_view out) {
    const size_t n = cut->n;
    for (size_t k = 0; k < n * n; k++)
        cut->rest[k] = products[place_in_square(out, k, n)];
    transform_complex(cut->base_second_half, cut->rest, cut->base_spectrum);
    for (size_t k = 0; k < n * n; k++)
        out.first[place_in_square(out, k, n)] = cut->base_spectrum[k];
}

static size_t first_part(const struct cut *cut) {
    return cut->settings.variant == FPT_BASIC ? 0 : 1;
}

static void execute_second_half(const struct transform *self, const real *in, real *out) {
    const struct cut *cut = ((const struct cut_half *)self)->cut;
    struct spectrum_view view = {as_writable_complex(out), cut->n, 1};
    for (; cut; cut = cut->next) {
        for (size_t l = first_part(cut); l < cut->ring.p; l++)
            finish_evaluation(cut, as_complex(in), l, view);
        view = view_of_rest(cut, view);
        if (cut->base)
            finish_base(cut, as_complex(in), view);
    }
}

static const cscalar *plan_constants(struct planner *planner, const struct cut *cut) {
    cscalar *d = PLAN_NEW(planner, cscalar, cut->n * cut->n), of_three[3];
    winograd_module(3, NINE_POINT_88)->constants(of_three); /* the first is 1 */
    for (struct spectrum_view view = {NULL, cut->n, 1}; cut; cut = cut->next) {
        const size_t p = cut->ring.p, n = cut->n;
        for (size_t l = first_part(cut); l < p; l++)
            for (size_t m = 0; m < cut->ring.L; m++) {
                const cscalar twiddle = cscalar_root(m * (l == 0 ? 1 : l), cut->ring.N);
                for (size_t k = 0; k < n; k++)
                    d[k * view.row_step + (p * m + l) * view.column_step] = twiddle;
            }
        view = view_of_rest(cut, view);
        for (size_t k = 0; cut->base && k < n * n; k++)
            d[place_in_square(view, k, n)] =
                cscalar_mul(of_three[kronecker_outer(k, n)], of_three[kronecker_inner(k, n)]);
    }
    return d;
}

const struct one_layer *plan_fpt_layer(struct planner *planner, size_t side,
                                       const struct fpt_settings *settings) {
    struct fpt_settings chosen = fpt_settings_for_side(settings, side);
    chosen.stops_at_twiddles = true;
    const struct cut *cut = plan_cut(planner, side, side, &chosen, unscaled());
    struct cut_half *halves = PLAN_NEW(planner, struct cut_half, 2);
    halves[0] = (struct cut_half){{.execute = execute_first_half}, cut};
    halves[1] = (struct cut_half){{.execute = execute_second_half}, cut};
    struct one_layer *form = PLAN_NEW(planner, struct one_layer, 1);
    *form = (struct one_layer){.points = side * side,
                               .products = side * side,
                               .constants = plan_constants(planner, cut),
                               .first_half = &halves[0].transform,
                               .second_half = &halves[1].transform};
    return form;
}
