#include "harness/measure/verify/overflow.h"

#include "harness/base/cleanup.h"
#include "harness/measure/verify/quote.h"

#include <math.h>

enum {
    MOST_HALVINGS = 16,
    WORD_BITS = 64
};

/* How often the input must be halved for the output to be right; 0 if that does not help. */
static int halvings_needed(const struct samples *samples, const struct comparison *comparison) {
    const double tolerance = comparison_tolerance(comparison),
                 found = samples_error(samples, comparison);
    CLEANUP(samples_clear) struct samples small;
    samples_copy(&small, samples, comparison);
    /* Any other fault shrinks with the input, so it must stay well above the noise. */
    for (int halvings = 1; halvings <= MOST_HALVINGS && ldexp(found, -halvings) > 4 * tolerance;
         halvings++) {
        for (size_t i = 0; i < samples->count * samples->lengths.in.words; i++)
            small.in[i] = ldexp(samples->in[i], -halvings);
        for (size_t i = 0; i < samples->count * samples->lengths.out.words; i++)
            small.expected[i].high = ldexp(samples->expected[i].high, -halvings);
        samples_run(&small, comparison);
        /* An input that is rounded to 0 gives a small error too. */
        if (samples_error(&small, comparison) <= tolerance &&
            samples_distance(&small).l2 < fmin(found, 1) / 4)
            return halvings;
    }
    return 0;
}

/* The exponent of the largest power of two that divides every output, but at most `most`. */
static int last_place(const struct samples *samples, int most) {
    int place = most;
    for (size_t i = 0; i < samples->count * samples->lengths.out.words; i++)
        while (place > most - WORD_BITS && fmod(samples->out[i], ldexp(1, place)) != 0)
            place--;
    return place;
}

/* A word that wraps round is off by a power of two, until a twiddle spreads that. */
static void report_wrap(struct verification *verification, const struct samples *samples,
                        const struct comparison *comparison) {
    const struct problem_array out = samples->lengths.out;
    const double noise = comparison_tolerance(comparison) * comparison->typical_output;
    for (size_t at = 0; at < samples->count * out.words; at++) {
        const size_t i = at % samples->count * out.words + at / samples->count;
        const double gap = fabs(samples->out[i] - samples->expected[i].high);
        const int exponent = gap > 16 * noise ? (int)lround(log2(gap)) : 0;
        if (gap <= 16 * noise || fabs(gap - ldexp(1, exponent)) > noise)
            continue;
        const int bits = exponent - last_place(samples, exponent);
        g_autofree char *units = g_strdup_printf(", which is 2^%d units of its last place", bits);
        verification_explain(verification, "Output %s is off by %g%s.",
                             quote_place(out.shape, i % out.words / out.parts).text,
                             ldexp(1, exponent),
                             bits >= (int)comparison->bits && bits <= WORD_BITS / 2 ? units : "");
        return;
    }
}

bool overflow_report(struct verification *verification, const struct samples *samples,
                     const struct comparison *comparison) {
    const int halvings = comparison->bits ? halvings_needed(samples, comparison) : 0;
    if (halvings == 0)
        return false;
    verification_fail(verification, CAUSE_OVERFLOW,
                      "That is an overflow: it is right on the same input divided by %d.",
                      1 << halvings);
    report_wrap(verification, samples, comparison);
    return true;
}
