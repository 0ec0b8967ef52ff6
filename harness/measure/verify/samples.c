#include "harness/measure/verify/samples.h"

#include "harness/math/number/modular.h"

#include <complex.h>
#include <math.h>
#include <mpfr.h>
#include <string.h>

enum {
    /* On each side of the output: an overrun by one vector or one short row lands in them. */
    GUARD_WORDS = 64
};

static const uint64_t unwritten_bits = 0x7FF8C0DEC0DEC0DE;

size_t samples_wanted(struct shape shape) {
    const size_t points = shape_points(shape);
    /* Short vectors need more draws to give a steady error, and are cheap. */
    return points <= 8 ? 8 : points <= 64 ? 4 : points <= 512 ? 2 : 1;
}

void samples_init(struct samples *samples, const struct comparison *comparison, size_t count) {
    const struct problem_lengths lengths = problem_lengths(&comparison->problem, comparison->shape);
    *samples = (struct samples){.count = count,
                                .lengths = lengths,
                                .in = g_new0(double, (count * lengths.in.words)),
                                .filter = g_new0(double, (count * lengths.filter.words)),
                                .out = g_new0(double, (count * lengths.out.words)),
                                .expected = g_new0(struct wide, (count * lengths.out.words))};
}

void samples_copy(struct samples *samples, const struct samples *from,
                  const struct comparison *comparison) {
    samples_init(samples, comparison, from->count);
    g_assert(samples->lengths.in.words == from->lengths.in.words &&
             samples->lengths.filter.words == from->lengths.filter.words);
    memcpy(samples->in, from->in, from->count * from->lengths.in.words * sizeof(double));
    if (samples->filter)
        memcpy(samples->filter, from->filter,
               from->count * from->lengths.filter.words * sizeof(double));
}

void samples_clear(struct samples *samples) {
    g_free(samples->in);
    g_free(samples->filter);
    g_free(samples->out);
    g_free(samples->expected);
    *samples = (struct samples){0};
}

GRand *samples_random(const struct comparison *comparison) {
    const uint64_t seed = comparison->settings.seed;
    const guint32 words[] = {(guint32)seed, (guint32)(seed >> 32)};
    return g_rand_new_with_seed_array(words, G_N_ELEMENTS(words));
}

double samples_draw_word(GRand *random, const struct problem *problem) {
    return problem->modulus ? (double)modular_draw(random, problem->modulus)
                            : g_rand_double_range(random, -1, 1);
}

void samples_draw(struct samples *samples, const struct comparison *comparison) {
    g_autoptr(GRand) random = samples_random(comparison);
    const size_t inputs = samples->count * samples->lengths.in.words,
                 taps = samples->count * samples->lengths.filter.words;
    for (size_t i = 0; i < MAX(inputs, taps); i++) {
        if (i < inputs)
            samples->in[i] = samples_draw_word(random, &comparison->problem);
        if (i < taps)
            samples->filter[i] = samples_draw_word(random, &comparison->problem);
    }
}

bool samples_is_unwritten(double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits == unwritten_bits;
}

void samples_mark_unwritten(double *words, size_t count) {
    for (size_t i = 0; i < count; i++)
        memcpy(&words[i], &unwritten_bits, sizeof(double));
}

void samples_remove_factors(double *out, struct problem_array array,
                            const struct comparison *comparison) {
    /* Residues are not divided: their definition is multiplied. */
    const double *factors = comparison->problem.modulus ? NULL : comparison->factors;
    for (size_t i = 0; factors && i < array.words; i += array.parts) {
        /* An output that was never written keeps its mark. */
        if (!isfinite(out[i]) || !isfinite(out[i + array.parts - 1]))
            continue;
        if (array.parts == 1) {
            out[i] /= factors[i];
            continue;
        }
        const long double complex bare =
            (out[i] + (long double)out[i + 1] * I) / (factors[i] + (long double)factors[i + 1] * I);
        out[i] = (double)creall(bare);
        out[i + 1] = (double)cimagl(bare);
    }
}

void samples_run(struct samples *samples, const struct comparison *comparison) {
    struct runner *runner = comparison->runner;
    g_assert(runner);
    const size_t in_bytes = samples->lengths.in.words * sizeof(double);
    const size_t taps = samples->lengths.filter.words;
    const size_t guarded_words = GUARD_WORDS + samples->lengths.out.words + GUARD_WORDS;
    /* Copies, since a subject may cast away the const. */
    g_autofree double *in = g_malloc(in_bytes), *filter = g_new(double, taps);
    g_autofree double *guarded = g_new(double, guarded_words);
    double *out = guarded + GUARD_WORDS;
    for (size_t s = 0; s < samples->count; s++) {
        if (samples->filter) {
            memcpy(filter, samples->filter + s * taps, taps * sizeof *filter);
            runner->set_filter(runner, filter);
        }
        memcpy(in, samples->in + s * samples->lengths.in.words, in_bytes);
        for (size_t i = 0; i < samples->lengths.in.words; i++)
            if (problem_input_is_zero(&comparison->problem, comparison->shape, i))
                in[i] = 0;
        samples_mark_unwritten(guarded, guarded_words);
        runner->execute(runner, in, out);
        samples_remove_factors(out, samples->lengths.out, comparison);
        memcpy(samples->out + s * samples->lengths.out.words, out,
               samples->lengths.out.words * sizeof(double));
        for (size_t i = 0; i < GUARD_WORDS; i++)
            samples->overran |= !samples_is_unwritten(guarded[i]) ||
                                !samples_is_unwritten(out[samples->lengths.out.words + i]);
    }
}

bool samples_expect(struct samples *samples, const struct comparison *comparison,
                    struct error *error) {
    for (size_t s = 0; s < samples->count; s++) {
        if (!reference_transform(
                samples->expected + s * samples->lengths.out.words, &comparison->problem,
                comparison->shape, samples->in + s * samples->lengths.in.words,
                samples->filter ? samples->filter + s * samples->lengths.filter.words : NULL,
                comparison->settings.precision, error))
            return false;
    }
    return true;
}

static gpointer work_ahead(gpointer context) {
    struct samples_ahead *ahead = context;
    ahead->known = samples_expect(&ahead->samples, &ahead->comparison, &ahead->error);
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    return NULL;
}

static void draw_first(struct samples *samples, const struct comparison *comparison) {
    samples_init(samples, comparison, samples_wanted(comparison->shape));
    samples_draw(samples, comparison);
}

void samples_ahead_start(struct samples_ahead *ahead, const struct comparison *comparison) {
    *ahead = (struct samples_ahead){.comparison = *comparison};
    draw_first(&ahead->samples, comparison);
    ahead->thread = g_thread_try_new("reference", work_ahead, ahead, NULL);
}

void samples_ahead_clear(struct samples_ahead *ahead) {
    if (ahead->thread)
        g_thread_join(g_steal_pointer(&ahead->thread));
    samples_clear(&ahead->samples);
}

bool samples_begin(struct samples *samples, const struct comparison *comparison,
                   struct error *error) {
    struct samples_ahead *ahead = comparison->ahead;
    if (!ahead || !ahead->thread) {
        draw_first(samples, comparison);
        samples_run(samples, comparison);
        return samples_expect(samples, comparison, error);
    }
    *samples = ahead->samples;
    samples_run(samples, comparison);
    g_thread_join(g_steal_pointer(&ahead->thread));
    ahead->samples = (struct samples){0};
    return ahead->known || fail(error, "%s", ahead->error.message);
}

struct samples_distance samples_distance(const struct samples *samples) {
    long double squares = 0, expected_squares = 0;
    double most = 0, expected_most = 0;
    for (size_t i = 0; i < samples->count * samples->lengths.out.words; i++) {
        if (!isfinite(samples->out[i]))
            return (struct samples_distance){NAN, NAN};
        const struct wide expected = samples->expected[i];
        const double gap = fabs(samples->out[i] - expected.high - expected.low);
        squares += (long double)gap * gap;
        expected_squares += (long double)expected.high * expected.high;
        most = fmax(most, gap);
        expected_most = fmax(expected_most, fabs(expected.high));
    }
    if (expected_most == 0)
        return (struct samples_distance){(double)sqrtl(squares), most};
    return (struct samples_distance){(double)sqrtl(squares / expected_squares),
                                     most / expected_most};
}

double samples_typical(const struct samples *samples) {
    const size_t words = samples->count * samples->lengths.out.words;
    long double squares = 0;
    for (size_t i = 0; i < words; i++)
        squares += (long double)samples->expected[i].high * samples->expected[i].high;
    return (double)sqrtl(squares / words);
}

/* The N that an error grows with: the size, or the terms in each sum if a filter makes those more. */
static double error_length(const struct comparison *comparison) {
    const struct problem_lengths lengths = problem_lengths(&comparison->problem, comparison->shape);
    const size_t terms = comparison->problem.kind == PROBLEM_MATMUL
                             ? lengths.in.shape.cols
                             : MIN(lengths.in.values, lengths.filter.values);
    return (double)MAX(shape_points(comparison->shape), terms);
}

static double stages(const struct comparison *comparison) {
    return 1 + log2(error_length(comparison));
}

static bool are_congruent(const struct samples *samples, uint64_t modulus) {
    for (size_t i = 0; i < samples->count * samples->lengths.out.words; i++) {
        uint64_t found = 0, due = 0;
        /* Whether an output is an integer at all is judged elsewhere. */
        if (modular_of_double(&found, samples->out[i], modulus) !=
                modular_of_double(&due, samples->expected[i].high, modulus) ||
            found != due)
            return false;
    }
    return true;
}

double samples_error(const struct samples *samples, const struct comparison *comparison) {
    if (comparison->problem.modulus)
        return are_congruent(samples, comparison->problem.modulus) ? 0 : 1;
    const double relative = samples_distance(samples).l2;
    if (!comparison->bits || isnan(relative))
        return relative;
    const size_t words = samples->count * samples->lengths.out.words;
    double squares = 0, most = 0;
    for (size_t i = 0; i < words; i++) {
        const double gap = fabs(samples->out[i] - samples->expected[i].high);
        squares += gap * gap;
        most = fmax(most, gap);
    }
    /* One wrong output would be lost in the mean; a right one gathers a bit or so at each stage. */
    const double gap = fmax(sqrt(squares / (double)words), most / stages(comparison));
    return gap /
           (comparison->typical_output > 0 ? comparison->typical_output : samples_typical(samples));
}

double comparison_error_unit(const struct comparison *comparison) {
    /* The last bit of an output at full scale, which is sqrt(3 N) times the typical one. */
    const double last_bit = ldexp(sqrt(3 * error_length(comparison)), -(int)comparison->bits);
    return fmax(comparison->epsilon * stages(comparison), comparison->bits ? last_bit : 0);
}

double comparison_tolerance(const struct comparison *comparison) {
    const double units =
        comparison->settings.tolerance > 0 ? comparison->settings.tolerance : DEFAULT_TOLERANCE;
    return fmin(units * comparison_error_unit(comparison), LARGEST_TOLERANCE);
}

double comparison_wrong_above(const struct comparison *comparison) {
    /* Fixed-point code may give up four bits for headroom. */
    const double fixed = comparison->seems_fixed ? LARGEST_TOLERANCE
                         : comparison->bits
                             ? 16 * DEFAULT_TOLERANCE * comparison_error_unit(comparison)
                             : 0;
    return fmax(fmax(SLIGHT_ERROR, comparison_tolerance(comparison)),
                fmin(fixed, LARGEST_TOLERANCE));
}
