#include "harness/measure/verify/diagnose.h"

#include "harness/base/cleanup.h"
#include "harness/measure/verify/likeness.h"
#include "harness/measure/verify/neighbours.h"
#include "harness/measure/verify/precision.h"
#include "harness/measure/verify/quote.h"

#include <math.h>

enum {
    /* An explanation costs up to a score of references, each of some tenths of a second here. */
    MOST_POINTS_EXPLAINED = 1 << 16
};

static void report_not_finite(struct verification *verification, const struct samples *samples,
                              bool unwritten) {
    const struct shape shape = samples->lengths.out.shape;
    const size_t points = samples->lengths.out.values, width = samples->lengths.out.parts;
    size_t count = 0, first = 0;
    for (size_t place = 0; place < points; place++) {
        bool found = false;
        for (size_t i = 0; i < samples->count * width; i++) {
            const double value =
                samples->out[i / width * samples->lengths.out.words + place * width + i % width];
            found |= !isfinite(value) && samples_is_unwritten(value) == unwritten;
        }
        if (found && count++ == 0)
            first = place;
    }
    const char *fault =
        unwritten ? "never written, or read before being written" : "NaN or infinite";
    if (count == 1)
        verification_fail(verification, CAUSE_NAN, "Output %s is %s.",
                          quote_place(shape, first).text, fault);
    else if (count > 1)
        verification_fail(verification, CAUSE_NAN, "%zu of %zu outputs are %s; the first is %s.",
                          count, points, fault, quote_place(shape, first).text);
}

/* At one size 2/N may be 1/sqrt(N) too, or a constant, so another size chooses. NULL if the scale
 * has no name. */
static const char *scale_name(const struct error_pattern *pattern,
                              const struct comparison *comparison) {
    struct neighbour other;
    if (pattern->scale == 1 || !neighbours_find_explained(&other, comparison))
        return pattern->scale_name;
    struct named_scale here;
    for (size_t i = 0;
         (here = pattern_named_scale(i, pattern->scale, shape_points(comparison->shape))).name;
         i++) {
        const struct named_scale there =
            pattern_named_scale(i, other.scale, shape_points(other.shape));
        if (fabs(pattern->scale / here.value - 1) < SLIGHT_ERROR &&
            g_strcmp0(here.name, there.name) == 0 &&
            fabs(other.scale / there.value - 1) < COARSEST_ROUNDING)
            return here.is_plain_number ? NULL : here.name;
    }
    return NULL;
}

static void report_named_faults(struct verification *verification,
                                const struct error_pattern *pattern,
                                const struct comparison *comparison) {
    const struct shape shape = comparison->shape,
                       out = problem_lengths(&comparison->problem, shape).out.shape;
    const bool positive = comparison->problem.positive_sign;
    if (pattern->turn == TURN_OPPOSITE_SIGN)
        verification_fail(verification, CAUSE_SIGN,
                          "The exponent has the opposite sign: this is the transform with "
                          "sign=%s.",
                          positive ? "-1" : "+1");
    if (pattern->turn == TURN_CONJUGATE)
        verification_fail(verification, CAUSE_SIGN,
                          "The output is conjugated: its imaginary parts have the wrong sign.");
    const char *name = scale_name(pattern, comparison);
    if (name)
        verification_fail(verification, CAUSE_SCALE,
                          "The output is scaled by %s, which is %.6g at this size.", name,
                          pattern->scale);
    else if (pattern->scale != 1)
        verification_fail(verification, CAUSE_SCALE, "The output is scaled by %.6g.",
                          pattern->scale);
    if (pattern->reading == READING_SWAPPED)
        verification_fail(verification, CAUSE_PERMUTATION,
                          "Rows and columns are swapped: the %zux%zu input is read as %zux%zu.",
                          shape.rows, shape.cols, shape.cols, shape.rows);
    if (pattern->reading == READING_BIT_REVERSED)
        verification_fail(verification, CAUSE_PERMUTATION,
                          "The input is read in bit-reversed order.");
    if (pattern->order != ORDER_NATURAL)
        verification_fail(verification, CAUSE_PERMUTATION, "The output is %s.",
                          order_words(pattern->order));
    if (pattern->shuffled)
        verification_fail(verification, CAUSE_PERMUTATION,
                          "The output is permuted: %zu values are right but out of place, and "
                          "output %s holds the one for %s.",
                          pattern->wrong, quote_place(out, pattern->first_wrong).text,
                          quote_place(out, pattern->first_source).text);
}

static void report_wrong(struct verification *verification, const struct error_pattern *pattern,
                         const struct samples *samples, const struct comparison *comparison) {
    const struct problem_array *out = &samples->lengths.out;
    verification_fail(verification, CAUSE_OTHER,
                      "%s%zu of %zu outputs are wrong; on a random input the first, %s, %s.",
                      pattern_is_plain(pattern) ? "" : "Even allowing for that, ", pattern->wrong,
                      out->values, quote_place(out->shape, pattern->first_wrong).text,
                      quote_values(pattern->found, pattern->wanted, out->parts).text);
    g_autoptr(GArray) neighbours = neighbours_measure(comparison, false);
    neighbours_report_right(verification, neighbours, comparison->shape);
}

static bool report_pattern(struct verification *verification, const struct samples *samples,
                           const struct comparison *comparison, const struct likeness_test *test,
                           bool *slight, struct error *error) {
    struct error_pattern pattern;
    if (!pattern_find(&pattern, samples, comparison, error))
        return false;
    const bool finite = !isnan(samples_distance(samples).l2);
    const bool unplaced = pattern.wrong && !pattern.shuffled;
    const bool imprecise = pattern.residual > verification->tolerance;
    if ((!finite || unplaced || imprecise) && test &&
        (likeness_to_packing(test) || likeness_to_weights(test) ||
         likeness_to_other_product(test) || likeness_to_problem(test)))
        return true;
    report_not_finite(verification, samples, false);
    report_not_finite(verification, samples, true);
    report_named_faults(verification, &pattern, comparison);
    if (unplaced)
        report_wrong(verification, &pattern, samples, comparison);
    const bool otherwise_right = finite && !pattern.wrong && pattern_is_plain(&pattern);
    /* Beside wrong outputs, a large error in the others says nothing new. */
    if (imprecise && !(unplaced && pattern.residual > SLIGHT_ERROR)) {
        *slight = precision_report(verification, &pattern, samples, comparison) && otherwise_right;
    } else if (otherwise_right) {
        const double found = samples_error(samples, comparison);
        *slight = found <= comparison_wrong_above(comparison);
        verification_fail(verification, *slight ? CAUSE_PRECISION : CAUSE_OTHER,
                          "The error is %.2e, where %.2e is allowed: on a random input, %s.", found,
                          verification->tolerance, quote_worst(samples).text);
    }
    return true;
}

/* Patterns are named after a whole spectrum in its natural order. */
static bool patterns_mislead(const struct problem *asked, const struct problem *found) {
    return asked->bit_reversed ||
           (asked->positive_sign != found->positive_sign && !problem_is_whole_spectrum(asked));
}

bool diagnose_output(struct verification *verification, const struct samples *samples,
                     const struct comparison *comparison, bool *slight, struct error *error) {
    const struct samples_distance distance = samples_distance(samples);
    /* A wrong weight on one input of N moves the outputs by about 1/sqrt(N), which at those
     * sizes is well above a tenth of a slight error. */
    if (shape_points(comparison->shape) > MOST_POINTS_EXPLAINED ||
        distance.max < SLIGHT_ERROR / 10 || comparison->factors)
        return report_pattern(verification, samples, comparison, NULL, slight, error);
    CLEANUP(samples_clear) struct samples two = {0};
    if (samples->count < 2) {
        samples_init(&two, comparison, 2);
        samples_draw(&two, comparison);
        samples_run(&two, comparison);
        if (!samples_expect(&two, comparison, error))
            return false;
    }
    /* Faulty code may be imprecise too, but an explanation must remove nearly all of the error: all
     * but a thousandth, or where the tolerance is wider, all but a tenth. */
    const double limit = fmax(verification->tolerance, fmin(SLIGHT_ERROR / 10, distance.l2 / 1000));
    const struct likeness_test test = {verification, comparison, two.count ? &two : samples,
                                       fmin(limit, distance.l2 / 10)};
    const struct problem *asked = &comparison->problem;
    struct problem found;
    const bool named = likeness_find_options(&found, &test);
    if (!named || !patterns_mislead(asked, &found)) {
        if (!report_pattern(verification, samples, comparison, &test, slight, error))
            return false;
    } else if (found.scale != asked->scale || found.scale_formula != asked->scale_formula ||
               found.orthonormal != asked->orthonormal) {
        verification->causes[CAUSE_SCALE] = true;
    }
    if (named && !*slight)
        likeness_report_problem(verification, asked, &found);
    return true;
}

bool diagnose_earlier_calls(struct verification *verification, const struct samples *samples,
                            const struct comparison *comparison, const char *input) {
    if (!comparison->fresh)
        return false;
    struct comparison alone = *comparison;
    alone.runner = comparison->fresh;
    CLEANUP(samples_clear) struct samples again;
    samples_copy(&again, samples, &alone);
    memcpy(again.expected, samples->expected,
           samples->count * samples->lengths.out.words * sizeof *again.expected);
    samples_run(&again, &alone);
    const double fresh = samples_error(&again, comparison);
    /* By a wide margin, so that an error near the tolerance is not taken for this. */
    if (!(fresh <= comparison_tolerance(comparison)) ||
        samples_error(samples, comparison) < 10 * fresh)
        return false;
    verification_fail(verification, CAUSE_STATE,
                      "It is right on %s in a first call, but after other calls %s.", input,
                      quote_worst(samples).text);
    return true;
}
