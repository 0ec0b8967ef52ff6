#include "harness/measure/problem/reference.h"

#include "harness/base/memory.h"
#include "harness/math/number/image.h"
#include "harness/measure/problem/modular.h"
#include "harness/measure/problem/type.h"

#define NEAR MPFR_RNDN

static mpfr_ptr word_of(struct precise *x, const struct problem_array *array, size_t word) {
    return word % array->parts == 0 ? x[word / array->parts].re : x[word / array->parts].im;
}

bool reference_from_entries(const struct reference_task *task, struct error *error) {
    const struct problem_lengths *lengths = &task->lengths;
    g_autoptr(cyclo_work_t) work = cyclo_work_new(UINT64_MAX);
    struct pool *pool = pool_new(work);
    struct definition *definition = definition_new(work, pool, task->problem, task->size, error);
    g_autofree struct precise *term = precise_new(1, mpfr_get_prec(task->x->re));
    const bool defined = definition != NULL;
    for (size_t out = 0; defined && out < lengths->out.words; out++) {
        mpfr_ptr sum = word_of(task->x, &lengths->out, out);
        mpfr_set_zero(sum, 1);
        for (size_t at = 0; at < lengths->in.words * MAX(lengths->filter.words, 1); at++) {
            const size_t in = at % lengths->in.words, tap = at / lengths->in.words;
            cyclo_approximate(work, term->re, term->im,
                              pool_number(pool, definition_entry(definition, out, in, tap)));
            mpfr_mul_d(term->re, term->re, task->in[in], NEAR);
            mpfr_mul_d(term->re, term->re, task->filter ? task->filter[tap] : 1, NEAR);
            mpfr_add(sum, sum, term->re, NEAR);
        }
    }
    definition_free(definition);
    pool_free(pool);
    return defined && cyclo_work_check(work, error);
}

static void raise_inputs(const struct reference_task *task, const struct problem_form *form) {
    g_autofree struct precise *factor = precise_new(1, mpfr_get_prec(task->x->re));
    for (size_t i = 0; form_powers(form) > 1 && i < task->lengths.in.words; i++) {
        const unsigned raisings = form_raisings(form, i / task->lengths.in.parts);
        if (raisings == 0)
            continue;
        mpfr_ptr value = word_of(task->x, &task->lengths.in, i);
        mpfr_sqrt_ui(factor->re, 1U << raisings, NEAR);
        mpfr_mul(value, value, factor->re, NEAR);
    }
}

static void write_outputs(struct wide *out, const struct reference_task *task,
                          const struct problem_form *form) {
    g_autofree struct precise *factors = precise_new(FORM_POWERS, mpfr_get_prec(task->x->re));
    for (unsigned k = 0; form->changes && k < form_powers(form); k++)
        form_precise_factor(factors[k].re, form, k);
    const size_t parts = task->lengths.out.parts;
    for (size_t i = 0; i < task->lengths.out.words; i++) {
        const size_t source = form_source(form, i / parts);
        mpfr_ptr value = word_of(task->x, &task->lengths.out, source * parts + i % parts);
        if (form->changes)
            mpfr_mul(value, value, factors[form_lowerings(form, source)].re, NEAR);
        out[i].high = mpfr_get_d(value, NEAR);
        mpfr_sub_d(value, value, out[i].high, NEAR);
        out[i].low = mpfr_get_d(value, NEAR);
    }
}

bool reference_fits(const struct problem *problem, struct shape shape, unsigned precision,
                    struct error *error) {
    const struct problem_type *type = problem_type(problem);
    const struct problem_lengths lengths = problem_lengths(problem, shape);
    const size_t numbers = lengths.in.values + lengths.out.values +
                           (type->reference_space ? type->reference_space(&lengths) : 0);
    return memory_require(
        (double)numbers * (double)precise_bytes(precision ? precision : DEFAULT_PRECISION), error);
}

bool reference_transform(struct wide *out, const struct problem *problem, struct shape shape,
                         const double *in, const double *filter, unsigned precision,
                         struct error *error) {
    if (!modular_forbid(problem, "a comparison to rounding", error) ||
        !problem_is_defined(problem, shape, error) ||
        !reference_fits(problem, shape, precision, error))
        return false;
    const struct problem_type *type = problem_type(problem);
    const struct problem_lengths lengths = problem_lengths(problem, shape);
    g_autofree struct precise *x = precise_new(MAX(lengths.in.values, lengths.out.values),
                                               precision ? precision : DEFAULT_PRECISION);
    for (size_t i = 0; i < lengths.in.words; i++)
        (mpfr_set_d)(word_of(x, &lengths.in, i), in[i], NEAR);
    const struct problem_form form = form_of(problem, shape);
    const struct reference_task task = {&form.bare, shape, lengths, in, filter, x};
    raise_inputs(&task, &form);
    if (!(type->reference ? type->reference : reference_from_entries)(&task, error))
        return false;
    write_outputs(out, &task, &form);
    return true;
}
