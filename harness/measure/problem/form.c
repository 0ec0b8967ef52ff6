#include "harness/measure/problem/form.h"

#include "harness/math/formula/rational.h"
#include "harness/measure/problem/scale.h"
#include "harness/measure/problem/type.h"

struct problem_form form_of(const struct problem *problem, struct shape size) {
    struct problem_form form = {.bare = *problem,
                                .lengths = problem_lengths(problem, size),
                                .scale = problem->scale == SCALE_EACH ? SCALE_ONE : problem->scale,
                                .scale_formula = problem->scale_formula,
                                .points = shape_points(size),
                                .bit_reversed = problem->bit_reversed,
                                .down.divisor = 1,
                                .across.divisor = 1};
    form.changes = form.scale != SCALE_ONE || problem->orthonormal || problem->bit_reversed;
    problem_set_scale(&form.bare, "1");
    form.bare.orthonormal = form.bare.bit_reversed = false;
    if (problem->orthonormal)
        form.across = problem_type(problem)->normalisation(problem->kind, size.cols);
    if (problem->orthonormal && size.rows > 1)
        form.down = problem_type(problem)->normalisation(problem->kind, size.rows);
    return form;
}

static size_t reverse_bits(size_t index, size_t length) {
    size_t reversed = 0;
    for (; length > 1; length /= 2, index /= 2)
        reversed = 2 * reversed + index % 2;
    return reversed;
}

size_t form_source(const struct problem_form *form, size_t place) {
    const struct shape out = form->lengths.out.shape;
    return form->bit_reversed ? reverse_bits(place / out.cols, out.rows) * out.cols +
                                    reverse_bits(place % out.cols, out.cols)
                              : place;
}

static unsigned is_end(struct axis_ends ends, size_t index, size_t length) {
    return (ends.first && index == 0) || (ends.last && index + 1 == length);
}

unsigned form_raisings(const struct problem_form *form, size_t input) {
    const struct shape in = form->lengths.in.shape;
    return is_end(form->down.raised_inputs, input / in.cols, in.rows) +
           is_end(form->across.raised_inputs, input % in.cols, in.cols);
}

unsigned form_lowerings(const struct problem_form *form, size_t source) {
    const struct shape out = form->lengths.out.shape;
    return is_end(form->down.lowered_outputs, source / out.cols, out.rows) +
           is_end(form->across.lowered_outputs, source % out.cols, out.cols);
}

unsigned form_powers(const struct problem_form *form) {
    const struct normalisation *n = &form->across;
    return n->raised_inputs.first || n->raised_inputs.last || n->lowered_outputs.first ||
                   n->lowered_outputs.last
               ? FORM_POWERS
               : 1;
}

/* Of the factor, without a scale that is a formula. */
static void form_square(mpq_t square, const struct problem_form *form, unsigned lowerings) {
    const size_t n = form->points;
    const struct {
        size_t above, below;
    } squares[] = {[SCALE_ONE] = {1, 1},    [SCALE_INVERSE_N] = {1, n * n},
                   [SCALE_HALF] = {1, 4},   [SCALE_INVERSE_ROOT_N] = {1, n},
                   [SCALE_TWO] = {4, 1},    [SCALE_N] = {n * n, 1},
                   [SCALE_ROOT_N] = {n, 1}, [SCALE_FORMULA] = {1, 1}};
    mpq_set_ui(square, squares[form->scale].above, squares[form->scale].below);
    mpz_mul_ui(mpq_denref(square), mpq_denref(square),
               form->down.divisor * form->across.divisor << lowerings);
    mpq_canonicalize(square);
}

struct cyclo *form_output_factor(struct cyclo_work *work, const struct problem_form *form,
                                 unsigned lowerings) {
    mpq_t number;
    mpq_init(number);
    form_square(number, form, lowerings);
    const bool rational =
        mpz_perfect_square_p(mpq_numref(number)) && mpz_perfect_square_p(mpq_denref(number));
    if (rational) {
        mpz_sqrt(mpq_numref(number), mpq_numref(number));
        mpz_sqrt(mpq_denref(number), mpq_denref(number));
    }
    struct cyclo *factor = (rational ? cyclo_rational : cyclo_sqrt)(work, number);
    mpq_clear(number);
    if (form->scale_formula) {
        g_autoptr(cyclo_t) scale = scale_exact(work, form->scale_formula, form->points);
        cyclo_assign(&factor, cyclo_mul(work, factor, scale));
    }
    return factor;
}

void form_precise_factor(mpfr_t factor, const struct problem_form *form, unsigned lowerings) {
    RATIONAL(number);
    form_square(number, form, lowerings);
    mpfr_set_q(factor, number, MPFR_RNDN);
    mpfr_sqrt(factor, factor, MPFR_RNDN);
    if (!form->scale_formula)
        return;
    if (scale_value(number, form->scale_formula, form->points, &(struct error){{0}}))
        mpfr_mul_q(factor, factor, number, MPFR_RNDN);
    else
        mpfr_set_nan(factor);
}

long double form_rounded_factor(const struct problem_form *form, unsigned lowerings) {
    g_autofree struct precise *x = precise_new(1, 128);
    form_precise_factor(x->re, form, lowerings);
    return mpfr_get_ld(x->re, MPFR_RNDN);
}

struct cyclo *form_input_factor(struct cyclo_work *work, unsigned raisings) {
    mpq_t square;
    mpq_init(square);
    mpq_set_ui(square, 1U << raisings, 1);
    struct cyclo *factor = cyclo_sqrt(work, square);
    mpq_clear(square);
    return factor;
}
