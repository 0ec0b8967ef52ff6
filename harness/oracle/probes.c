#include "harness/oracle/probes.h"

#include "harness/base/cleanup.h"
#include "harness/oracle/samples.h"

#include <complex.h>
#include <math.h>

static bool agrees(struct verification *verification, const struct trial *trial,
                   const struct samples *samples, const char *input) {
    const double distance = samples_distance(samples).l2;
    if (isnan(distance))
        verification_fail(verification, CAUSE_NAN,
                          "It is right on random inputs, but on %s an output is NaN, infinite or "
                          "never written.",
                          input);
    else if (distance > trial_tolerance(trial))
        verification_fail(verification, distance < 1e-3 ? CAUSE_PRECISION : CAUSE_OTHER,
                          "It is right on random inputs, but on %s the error is %.1e.", input,
                          distance);
    return distance <= trial_tolerance(trial);
}

double basis_size(const struct trial *trial) {
    const double words = (double)input_words(trial->problem.kind, trial->shape);
    return problem_traits(trial->problem.kind)->filtered ? words * words : words;
}

/* The n-th roots of unity, as the DFT of the second basis vector. The caller frees them. */
static long double complex *roots_of_unity(size_t n, bool positive_sign, struct error *error) {
    const struct trial trial = {.problem = {.kind = PROBLEM_DFT, .positive_sign = positive_sign},
                                .shape = shape_1d(n)};
    CLEANUP(samples_clear) struct samples samples;
    samples_init(&samples, &trial, 1);
    samples.in[1 % n * 2] = 1;
    if (!samples_expect(&samples, &trial, error))
        return NULL;
    long double complex *roots = g_new(long double complex, n);
    for (size_t k = 0; k < n; k++) {
        const struct wide re = samples.expected[2 * k], im = samples.expected[2 * k + 1];
        roots[k] = ((long double)re.high + re.low) + ((long double)im.high + im.low) * I;
    }
    return roots;
}

static struct wide widen(long double value) {
    return (struct wide){(double)value, (double)(value - (double)value)};
}

/* A column of a Fourier matrix by its definition, which is far quicker than the reference. */
static void expect_column(struct samples *samples, const struct trial *trial,
                          const long double complex *roots, size_t word) {
    const size_t rows = trial->shape.rows, cols = trial->shape.cols, points = rows * cols;
    const size_t width = samples->in_words / points, place = word / width;
    const long double factor = scale_factor(trial->problem.scale, points);
    for (size_t k = 0; k < points; k++) {
        const size_t turns = k / cols * (place / cols) * cols + k % cols * (place % cols) * rows;
        const long double complex entry = factor * roots[turns % points];
        samples->expected[2 * k] = widen(word % width ? -cimagl(entry) : creall(entry));
        samples->expected[2 * k + 1] = widen(word % width ? creall(entry) : cimagl(entry));
    }
}

bool probe_basis(struct verification *verification, const struct trial *trial,
                 struct error *error) {
    CLEANUP(samples_clear) struct samples samples;
    samples_init(&samples, trial, 1);
    samples_run(&samples, trial);
    if (!agrees(verification, trial, &samples, "the zero input"))
        return true;
    g_autofree long double complex *roots = NULL;
    if (problem_traits(trial->problem.kind)->fourier &&
        !(roots = roots_of_unity(shape_points(trial->shape), trial->problem.positive_sign, error)))
        return false;
    for (size_t i = 0; i < (size_t)basis_size(trial); i++) {
        const size_t word = i % samples.in_words, tap = i / samples.in_words;
        samples.in[word] = 1;
        if (samples.filter)
            samples.filter[tap] = 1;
        samples_run(&samples, trial);
        if (roots)
            expect_column(&samples, trial, roots, word);
        else if (!samples_expect(&samples, trial, error))
            return false;
        g_autofree char *input =
            samples.filter
                ? g_strdup_printf("the unit input %zu with the unit filter %zu", word, tap)
                : g_strdup_printf("the input whose only nonzero is in[%zu] = 1", word);
        if (!agrees(verification, trial, &samples, input))
            return true;
        samples.in[word] = 0;
        if (samples.filter)
            samples.filter[tap] = 0;
    }
    return true;
}

enum extreme {
    EXTREME_LARGE,
    EXTREME_SMALL,
    EXTREME_POSITIVE,
    EXTREME_NEGATIVE,
    EXTREME_SPARSE,
    EXTREME_ONES,
    EXTREME_ZERO,
    EXTREMES
};

static double extreme_value(enum extreme extreme, double random, size_t word) {
    const double values[EXTREMES] = {
        [EXTREME_LARGE] = random * 0x1p40,        [EXTREME_SMALL] = random * 0x1p-40,
        [EXTREME_POSITIVE] = fabs(random),        [EXTREME_NEGATIVE] = -fabs(random),
        [EXTREME_SPARSE] = word % 3 ? 0 : random, [EXTREME_ONES] = 1};
    return values[extreme];
}

bool probe_extremes(struct verification *verification, const struct trial *trial,
                    struct error *error) {
    static const char *const names[EXTREMES] = {
        "values near 1e12", "values near 1e-12", "positive values", "negative values",
        "a sparse input",   "an input of ones",  "the zero input"};
    CLEANUP(samples_clear) struct samples samples;
    samples_init(&samples, trial, samples_wanted(trial->shape));
    for (enum extreme extreme = 0; extreme < EXTREMES; extreme++) {
        /* A filter whose sum is near zero all but cancels these, and leaves only rounding. */
        if (samples.filter && extreme >= EXTREME_POSITIVE && extreme != EXTREME_SPARSE &&
            extreme != EXTREME_ZERO)
            continue;
        samples_draw(&samples, trial);
        for (size_t i = 0; i < samples.count * samples.in_words; i++)
            samples.in[i] = extreme_value(extreme, samples.in[i], i);
        samples_run(&samples, trial);
        if (!samples_expect(&samples, trial, error))
            return false;
        if (!agrees(verification, trial, &samples, names[extreme]))
            break;
    }
    return true;
}
