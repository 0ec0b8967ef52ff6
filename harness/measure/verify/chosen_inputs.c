#include "harness/measure/verify/chosen_inputs.h"

#include "harness/base/cleanup.h"
#include "harness/measure/problem/form.h"
#include "harness/measure/verify/diagnose.h"
#include "harness/measure/verify/overflow.h"
#include "harness/measure/verify/quote.h"

#include <complex.h>
#include <math.h>

static double root_mean_square(const double *words, size_t count) {
    double norm = 0;
    for (size_t i = 0; i < count; i++)
        norm = hypot(norm, words[i]);
    return norm / sqrt((double)count);
}

/* The problem may take an input to zero, as the MDCT of odd size does one basis vector. The error
 * is then relative to what a random input of that magnitude gives. */
static double error_on(const struct samples *samples, const struct comparison *comparison) {
    /* The reference loses far fewer than this many of its bits. */
    const int lost_bits = 24;
    const unsigned precision = comparison->settings.precision;
    /* Random inputs have a mean square of 1/3. */
    const double usual = comparison->typical_output * sqrt(3) *
                         root_mean_square(samples->in, samples->count * samples->lengths.in.words);
    const double noise = ldexp(usual, lost_bits - (int)(precision ? precision : DEFAULT_PRECISION));
    const double found = samples_error(samples, comparison), typical = samples_typical(samples);
    if (comparison->bits || samples->filter || usual == 0)
        return found;
    /* A small column, as at the edge of a window, is rounded like the large ones. */
    if (typical > noise)
        return found <= SLIGHT_ERROR ? found * fmin(1, typical / usual) : found;
    const double left = root_mean_square(samples->out, samples->count * samples->lengths.out.words);
    return isfinite(left) ? left / usual : NAN;
}

static bool agrees(struct chosen_run *run, const struct samples *samples, const char *input) {
    const double found = error_on(samples, run->comparison);
    if (found <= run->wrong_above) {
        if (found > run->worst)
            g_strlcpy(run->worst_input, input, sizeof run->worst_input);
        run->worst = fmax(run->worst, found);
        return true;
    }
    struct verification *verification = run->verification;
    run->found_wrong = true;
    verification->error = samples_distance(samples).l2;
    verification->max_error = samples_distance(samples).max;
    if (!diagnose_earlier_calls(verification, samples, run->comparison, input))
        verification_fail(verification, isnan(found) ? CAUSE_NAN : CAUSE_OTHER,
                          "It is %s on random inputs, but on %s, %s.",
                          verification->ok ? "right" : "near", input, quote_worst(samples).text);
    return false;
}

size_t chosen_inputs_basis_size(struct problem_lengths lengths) {
    return lengths.in.words * MAX(lengths.filter.words, 1);
}

/* The n-th roots of unity, as the DFT of the second basis vector. The caller frees them. */
static long double complex *roots_of_unity(size_t n, bool positive_sign, struct error *error) {
    const struct comparison comparison = {
        .problem = {.kind = PROBLEM_DFT, .positive_sign = positive_sign}, .shape = shape_1d(n)};
    CLEANUP(samples_clear) struct samples samples;
    samples_init(&samples, &comparison, 1);
    samples.in[1 % n * 2] = 1;
    if (!samples_expect(&samples, &comparison, error))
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
static void expect_column(struct samples *samples, const struct comparison *comparison,
                          const long double complex *roots, size_t word) {
    const size_t rows = comparison->shape.rows, cols = comparison->shape.cols, points = rows * cols;
    const size_t width = samples->lengths.in.parts, place = word / width;
    const size_t kept = samples->lengths.out.shape.cols;
    const struct problem_form form = form_of(&comparison->problem, comparison->shape);
    const long double factor = form_rounded_factor(&form, 0);
    for (size_t k = 0; k < samples->lengths.out.values; k++) {
        const size_t source = form_source(&form, k);
        const size_t turns =
            source / kept * (place / cols) * cols + source % kept * (place % cols) * rows;
        const long double complex entry = factor * roots[turns % points];
        samples->expected[2 * k] = widen(word % width ? -cimagl(entry) : creall(entry));
        samples->expected[2 * k + 1] = widen(word % width ? creall(entry) : cimagl(entry));
    }
}

bool chosen_inputs_basis(struct chosen_run *run, struct error *error) {
    const struct comparison *comparison = run->comparison;
    CLEANUP(samples_clear) struct samples samples;
    samples_init(&samples, comparison, 1);
    samples_run(&samples, comparison);
    if (!agrees(run, &samples, "the zero input"))
        return true;
    g_autofree long double complex *roots = NULL;
    if (problem_traits(comparison->problem.kind)->fourier &&
        !(roots = roots_of_unity(shape_points(comparison->shape), comparison->problem.positive_sign,
                                 error)))
        return false;
    for (size_t i = 0; i < chosen_inputs_basis_size(samples.lengths); i++) {
        const size_t word = i % samples.lengths.in.words, tap = i / samples.lengths.in.words;
        samples.in[word] = 1;
        if (samples.filter)
            samples.filter[tap] = 1;
        samples_run(&samples, comparison);
        if (roots)
            expect_column(&samples, comparison, roots, word);
        else if (!samples_expect(&samples, comparison, error))
            return false;
        g_autofree char *input =
            samples.filter
                ? g_strdup_printf("the unit input %zu with the unit filter %zu", word, tap)
                : g_strdup_printf("the input whose only nonzero is in[%zu] = 1", word);
        if (!agrees(run, &samples, input))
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
    EXTREME_ZERO_SUM,
    EXTREME_ONES,
    EXTREME_MINUS_ONES,
    EXTREME_ZERO,
    EXTREMES
};

static double extreme_value(enum extreme extreme, double random, size_t word) {
    /* 2^40 is past any threshold that code would test for, and its square still fits a float. */
    const double values[EXTREMES] = {[EXTREME_LARGE] = random * 0x1p40,
                                     [EXTREME_SMALL] = random * 0x1p-40,
                                     [EXTREME_POSITIVE] = fabs(random),
                                     [EXTREME_NEGATIVE] = -fabs(random),
                                     [EXTREME_SPARSE] = word % 3 ? 0 : random,
                                     [EXTREME_ZERO_SUM] = random,
                                     [EXTREME_ONES] = 1,
                                     [EXTREME_MINUS_ONES] = -1};
    return values[extreme];
}

/* Neighbours cancel, and have so few bits that every order of summing them is exact. */
static void cancel_in_pairs(double *words, struct problem_array array) {
    for (size_t i = 0; i < array.words; i++) {
        const size_t place = i / array.parts;
        words[i] = place % 2                  ? -words[i - array.parts]
                   : place + 1 < array.values ? round(words[i] * 64) / 64
                                              : 0;
    }
}

/* An algorithm that adds the input to the filter loses the smaller of them. That is its nature, if
 * it loses no more, and is right once the filter is of the input's size, as it then stays. */
static bool match_operands(struct chosen_run *run, struct samples *samples, enum extreme extreme,
                           struct error *error) {
    const double found = error_on(samples, run->comparison),
                 tolerance = comparison_tolerance(run->comparison);
    if (!samples->filter || extreme > EXTREME_SMALL ||
        !(found > tolerance && found < tolerance * 0x1p41))
        return true;
    for (size_t i = 0; i < samples->count * samples->lengths.filter.words; i++)
        samples->filter[i] = extreme_value(extreme, samples->filter[i], i);
    samples_run(samples, run->comparison);
    if (!samples_expect(samples, run->comparison, error))
        return false;
    if (error_on(samples, run->comparison) <= tolerance && !run->operands_cancel)
        verification_note(run->verification,
                          "Operands of unlike size cancel: it loses as many digits as the input "
                          "and the filter differ by in size.");
    run->operands_cancel = true;
    return true;
}

bool chosen_inputs_extremes(struct chosen_run *run, struct error *error) {
    const struct comparison *comparison = run->comparison;
    static const char *const names[EXTREMES] = {
        "values near 1e12", "values near 1e-12",      "positive values",
        "negative values",  "a sparse input",         "an input whose sum is zero",
        "an input of ones", "an input of minus ones", "the zero input"};
    CLEANUP(samples_clear) struct samples samples;
    samples_init(&samples, comparison, samples_wanted(comparison->shape));
    for (enum extreme extreme = 0; extreme < EXTREMES; extreme++) {
        /* A filter whose sum is near zero all but cancels these, and leaves only rounding. */
        if (samples.filter && extreme >= EXTREME_POSITIVE && extreme != EXTREME_SPARSE &&
            extreme != EXTREME_ZERO_SUM && extreme != EXTREME_ZERO)
            continue;
        samples_draw(&samples, comparison);
        for (size_t i = 0; i < samples.count * samples.lengths.in.words; i++)
            samples.in[i] = extreme_value(extreme, samples.in[i], i);
        for (size_t s = 0; extreme == EXTREME_ZERO_SUM && s < samples.count; s++)
            cancel_in_pairs(samples.in + s * samples.lengths.in.words, samples.lengths.in);
        samples_run(&samples, comparison);
        if (!samples_expect(&samples, comparison, error) ||
            !match_operands(run, &samples, extreme, error))
            return false;
        if (!agrees(run, &samples, names[extreme]))
            break;
    }
    return true;
}

/* A cosine, or a complex exponential, of that many cycles along each axis; or just its signs. */
static void fill_wave(double *words, struct problem_array array, double cycles, bool square,
                      double peak) {
    const struct shape shape = array.shape;
    const size_t width = array.parts;
    for (size_t i = 0; i < array.words; i++) {
        const size_t row = i / width / shape.cols, col = i / width % shape.cols;
        const double turns =
            cycles * ((double)row / (double)shape.rows + (double)col / (double)shape.cols);
        const double value = i % width ? sin(2 * G_PI * turns) : cos(2 * G_PI * turns);
        words[i] = peak * (square ? copysign(1, value) : value);
    }
}

bool chosen_inputs_full_scale(struct chosen_run *run, struct error *error) {
    const struct comparison *comparison = run->comparison;
    const double n = (double)comparison->shape.cols;
    /* The low and high frequencies, one that is odd, and the half cycles of the cosine transforms. */
    const double cycles[] = {0, 1, n - 1, n / 2, n / 4, n / 8, 0.5, 2 * floor(n / 6) + 1};
    CLEANUP(samples_clear) struct samples samples;
    samples_init(&samples, comparison, 1);
    for (size_t i = 0; i < 4 * G_N_ELEMENTS(cycles); i++) {
        const bool negative = i % 2 == 0, square = i >= 2 * G_N_ELEMENTS(cycles);
        const double frequency = cycles[i / 2 % G_N_ELEMENTS(cycles)];
        fill_wave(samples.in, samples.lengths.in, frequency, square, negative ? -1 : 1);
        if (samples.filter)
            fill_wave(samples.filter, samples.lengths.filter, frequency, square, 1);
        samples_run(&samples, comparison);
        if (!samples_expect(&samples, comparison, error))
            return false;
        g_autofree char *input =
            g_strdup_printf("a %s wave at full scale, of frequency %g and starting at %d",
                            square ? "square" : "cosine", frequency, negative ? -1 : 1);
        if (agrees(run, &samples, input))
            continue;
        if (overflow_report(run->verification, &samples, comparison))
            run->verification->causes[CAUSE_OTHER] = false;
        verification_fail(run->verification, verification_cause(run->verification),
                          "If the code needs headroom, or cannot hold +1, scale its input down in "
                          "the adapter, and its output up.");
        break;
    }
    return true;
}
