#include "harness/measure/verify/fitted_factors.h"

#include "harness/base/cleanup.h"
#include "harness/measure/verify/likeness.h"
#include "harness/measure/verify/quote.h"

#include <complex.h>
#include <errno.h>
#include <math.h>
#include <sys/mman.h>

enum {
    /* With four values to each factor, its own error adds a fifth to that of the outputs. */
    SAMPLES_TIMES = 4,
    FIXED_POINT_SAMPLES = 16 /* where the noise is nearer to what is allowed */
};

double *fitted_factors_new(struct problem_array out, struct error *error) {
    double *factors = mmap(NULL, out.words * sizeof *factors, PROT_READ | PROT_WRITE,
                           MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (factors == MAP_FAILED) {
        error_set(error, "no memory for the factors: %s", g_strerror(errno));
        return NULL;
    }
    for (size_t i = 0; i < out.words; i += out.parts)
        factors[i] = 1;
    return factors;
}

void fitted_factors_free(double *factors, struct problem_array out) {
    if (factors)
        munmap(factors, out.words * sizeof *factors);
}

void fitted_factors_list(GArray *list, const double *factors, struct problem_array out) {
    for (size_t place = 0; place < MIN(out.values, MOST_FACTORS_KEPT); place++) {
        const struct output_factor factor = {factors[place * out.parts],
                                             .im = out.parts == 2 ? factors[2 * place + 1] : 0};
        g_array_append_val(list, factor);
    }
}

/* By least squares, for one output. */
struct place_fit {
    long double complex factor;
    long double norm;  /* the sum of the squares of what is expected */
    long double error; /* what the factor leaves, relative to the output; NaN if that is zero */
    bool finite;
};

static long double square(long double complex z) {
    return creall(z) * creall(z) + cimagl(z) * cimagl(z);
}

static long double complex found_at(const struct samples *samples, size_t sample, size_t place) {
    const struct problem_array out = samples->lengths.out;
    const double *value = samples->out + sample * out.words + place * out.parts;
    return value[0] + (out.parts == 2 ? (long double)value[1] * I : 0);
}

static long double complex due_at(const struct samples *samples, size_t sample, size_t place) {
    const struct problem_array out = samples->lengths.out;
    const struct wide *value = samples->expected + sample * out.words + place * out.parts;
    return (long double)value[0].high + value[0].low +
           (out.parts == 2 ? ((long double)value[1].high + value[1].low) * I : 0);
}

static struct place_fit fit_place(const struct samples *samples, size_t place) {
    struct place_fit fit = {0};
    long double squares = 0, gaps = 0;
    for (size_t s = 0; s < samples->count; s++) {
        fit.factor += found_at(samples, s, place) * conjl(due_at(samples, s, place));
        fit.norm += square(due_at(samples, s, place));
        squares += square(found_at(samples, s, place));
    }
    fit.factor = fit.norm > 0 ? fit.factor / fit.norm : 0;
    for (size_t s = 0; s < samples->count; s++)
        gaps += square(found_at(samples, s, place) - fit.factor * due_at(samples, s, place));
    fit.error = squares > 0 ? sqrtl(gaps / squares) : NAN;
    fit.finite = isfinite(squares);
    return fit;
}

static void set_factor(double *factors, size_t parts, size_t place, long double complex factor) {
    factors[place * parts] = (double)creall(factor);
    if (parts == 2)
        factors[2 * place + 1] = (double)cimagl(factor);
}

/* Below this norm an output of the problem is zero, and the rest is the reference's own rounding. */
static long double zero_norm(const struct samples *samples, const struct comparison *comparison) {
    const unsigned precision =
        comparison->settings.precision ? comparison->settings.precision : DEFAULT_PRECISION;
    return square(ldexpl(samples_typical(samples), 16 - (int)precision));
}

/* `factors` may be NULL. */
static struct factor_fit fit_all(double *factors, const struct samples *samples,
                                 const struct comparison *comparison) {
    const struct problem_array out = samples->lengths.out;
    /* The worst of many outputs is some ten times as far off as a usual one. */
    const double wrong_above = fmin(0.5, 10 * comparison_wrong_above(comparison));
    const long double zero = zero_norm(samples, comparison);
    struct factor_fit all = {0};
    long double least = INFINITY;
    g_autoptr(GArray) always_zero = g_array_new(FALSE, FALSE, sizeof(size_t));
    for (size_t place = 0; place < out.values; place++) {
        const struct place_fit fit = fit_place(samples, place);
        if (fit.norm <= zero)
            g_array_append_val(always_zero, place);
        /* The comparison itself names an output that is no number. */
        if (fit.norm <= zero || !fit.finite)
            continue;
        if (!(fit.error <= wrong_above)) {
            if (all.wrong++ == 0) {
                all.first_wrong = place;
                all.first_is_zero = isnan(fit.error);
            }
            continue;
        }
        if (fit.error > all.worst) {
            all.worst = (double)fit.error;
            all.worst_place = place;
        }
        least = fminl(least, cabsl(fit.factor));
        if (factors)
            set_factor(factors, out.parts, place, fit.factor);
    }
    /* These have no factor of their own, and must be small beside every other output. */
    for (guint i = 0; factors && isfinite(least) && i < always_zero->len; i++)
        set_factor(factors, out.parts, g_array_index(always_zero, size_t, i), least);
    return all;
}

static void name_other_problem(struct verification *verification, const struct samples *samples,
                               const struct comparison *comparison) {
    g_autoptr(GArray) others = likeness_alternatives(comparison, false);
    g_autoptr(GArray) other_kinds = likeness_alternatives(comparison, true);
    g_array_append_vals(others, other_kinds->data, other_kinds->len);
    for (guint i = 0; i < others->len; i++) {
        struct comparison other = *comparison;
        other.problem = g_array_index(others, struct problem, i);
        problem_set_scale(&other.problem, "each");
        CLEANUP(samples_clear) struct samples same;
        samples_copy(&same, samples, &other);
        memcpy(same.out, samples->out, same.count * same.lengths.out.words * sizeof *same.out);
        if (!samples_expect(&same, &other, &(struct error){{0}}) ||
            isnan(samples_distance(&same).l2) || fit_all(NULL, &same, &other).wrong > 0)
            continue;
        likeness_report_problem(verification, &comparison->problem, &other.problem);
        return;
    }
}

bool fitted_factors_find(struct factor_fit *fit, struct verification *verification,
                         const struct comparison *comparison, struct error *error) {
    enum {
        MOST_POINTS_NAMED = 1 << 10 /* each other problem costs several references */
    };
    struct comparison raw = *comparison;
    raw.factors = NULL;
    raw.settings.seed = ~raw.settings.seed;
    CLEANUP(samples_clear) struct samples samples;
    samples_init(
        &samples, &raw,
        MAX(SAMPLES_TIMES * samples_wanted(raw.shape), raw.bits ? FIXED_POINT_SAMPLES : 0));
    samples_draw(&samples, &raw);
    samples_run(&samples, &raw);
    if (!samples_expect(&samples, &raw, error))
        return false;
    *fit = fit_all(comparison->factors, &samples, &raw);
    if (fit->wrong == 0)
        return true;
    const struct problem_array out = samples.lengths.out;
    const char *fault = fit->first_is_zero ? "is always zero, and a factor may not be"
                                           : "is no multiple of the problem's";
    if (fit->wrong == 1)
        verification_fail(verification, CAUSE_OTHER, "Output %s %s.",
                          quote_place(out.shape, fit->first_wrong).text, fault);
    else
        verification_fail(verification, CAUSE_OTHER,
                          "%zu of %zu outputs are wrong by more than a factor; the first, %s, %s.",
                          fit->wrong, out.values, quote_place(out.shape, fit->first_wrong).text,
                          fault);
    if (shape_points(raw.shape) <= MOST_POINTS_NAMED)
        name_other_problem(verification, &samples, &raw);
    return true;
}
