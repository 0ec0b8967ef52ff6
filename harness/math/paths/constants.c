/* Sums of paths that are plain numbers, as exact cyclotomic numbers. */
#include "harness/math/formula/rational.h"
#include "harness/math/paths/path.h"

enum {
    STEPS = 200000,
    MOST_TERMS = 256
};

struct root_sum {
    size_t count;
    struct fraction weights[MOST_TERMS], phases[MOST_TERMS];
};

bool paths_are_constant(struct paths paths) {
    for (const struct path *p = paths.at; p < paths.at + paths.count; p++)
        if (p->digits.count + p->conditions.count + p->unknown_count > 0 ||
            !poly_is_constant(p->weight) || !poly_is_constant(p->phase) || !poly_is(p->radicand, 1))
            return false;
    return true;
}

struct cyclo *paths_constant(struct cyclo_work *work, struct paths paths) {
    struct cyclo *sum = NULL;
    RATIONAL(weight);
    for (const struct path *p = paths.at; p < paths.at + paths.count; p++) {
        const struct fraction size = poly_constant_term(p->weight),
                              phase = poly_constant_term(p->phase);
        if ((uint64_t)phase.bottom > CYCLO_MAX_ORDER / 4) {
            cyclo_work_refuse(work, "a root of unity has too high an order");
            break;
        }
        mpq_set_si(weight, size.top, (unsigned long)size.bottom);
        g_autoptr(cyclo_t) length = cyclo_rational(work, weight),
                           root = cyclo_root(work, phase.top, (uint64_t)phase.bottom),
                           term = cyclo_mul(work, length, root);
        cyclo_assign(&sum, cyclo_add(work, sum, term));
    }
    return sum;
}

bool paths_constant_is_zero(struct paths paths) {
    g_autoptr(cyclo_work_t) work = cyclo_work_new(STEPS);
    g_autoptr(cyclo_t) sum = paths_constant(work, paths);
    return cyclo_is_zero(work, sum) && cyclo_work_check(work, &(struct error){{0}});
}

/* The square root of `square`, or if that is 0 the reciprocal of the paths. */
static bool compute(struct root_sum *result, struct paths paths, int64_t square) {
    g_autoptr(cyclo_work_t) work = cyclo_work_new(STEPS);
    RATIONAL(number);
    mpq_set_si(number, square, 1);
    g_autoptr(cyclo_t) given = paths_constant(work, paths), divisor = cyclo_reduce(work, given),
                       x = square ? cyclo_sqrt(work, number) : cyclo_inverse(work, divisor);
    if (!x || !cyclo_work_check(work, &(struct error){{0}}) || x->count > MOST_TERMS ||
        !mpz_fits_slong_p(x->denominator))
        return false;
    for (result->count = 0; result->count < x->count; result->count++) {
        const struct cyclo_term *term = &x->terms[result->count];
        if (!mpz_fits_slong_p(term->coefficient))
            return false;
        result->weights[result->count] =
            (struct fraction){mpz_get_si(term->coefficient), mpz_get_si(x->denominator)};
        result->phases[result->count] = (struct fraction){term->exponent, (int64_t)x->order};
    }
    return true;
}

static struct paths computed(struct path model, struct paths paths, int64_t square) {
    struct symbols *symbols = model.row->symbols;
    struct root_sum sum = {0};
    if (!compute(&sum, paths, square))
        symbols_stop(symbols, "a constant is zero or too long");
    struct paths result = {0};
    for (size_t k = 0; k < sum.count; k++) {
        struct path path = model;
        path.weight = poly_mul(model.weight,
                               poly_fraction(symbols, sum.weights[k].top, sum.weights[k].bottom));
        path.phase = poly_fraction(symbols, sum.phases[k].top, sum.phases[k].bottom);
        paths_add(&result, path);
    }
    return result;
}

struct paths paths_reciprocal(struct symbols *symbols, struct paths paths) {
    return computed(path_number(poly_integer(symbols, 1)), paths, 0);
}

struct paths paths_square_root(const struct poly *a) {
    if (!poly_is_monomial(a))
        symbols_stop(a->symbols, "a square root is not that of a product of sizes");
    const struct poly *denominator = poly_denominator(a);
    const struct poly_term *term = poly_mul(a, poly_mul(denominator, denominator))->terms;
    struct path path = path_number(poly_raise(denominator, -1));
    for (const struct atom_power *p = term->powers; p < term->powers + term->count; p++) {
        path.weight = poly_mul(path.weight, poly_raise(p->atom->poly, p->exponent / 2));
        path.radicand = poly_mul(path.radicand, poly_raise(p->atom->poly, p->exponent % 2));
    }
    return computed(path, (struct paths){0}, term->coefficient.top);
}
