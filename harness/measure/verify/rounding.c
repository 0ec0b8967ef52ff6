#include "harness/measure/verify/rounding.h"

#include "harness/base/cleanup.h"
#include "harness/measure/verify/chosen_inputs.h"
#include "harness/measure/verify/diagnose.h"
#include "harness/measure/verify/fitted_factors.h"
#include "harness/measure/verify/overflow.h"
#include "harness/measure/verify/quote.h"

#include <float.h>
#include <math.h>

static void record_type(struct verification *verification, const struct comparison *comparison) {
    if (comparison->bits)
        g_snprintf(verification->type, sizeof verification->type, "Q%u", comparison->bits);
    else
        g_strlcpy(verification->type, comparison->epsilon > DBL_EPSILON ? "float" : "double",
                  sizeof verification->type);
    verification->tolerance = comparison_tolerance(comparison);
}

static void record_figures(struct verification *verification, const struct samples *samples,
                           const struct comparison *comparison) {
    const struct samples_distance distance = samples_distance(samples);
    record_type(verification, comparison);
    verification->error = distance.l2;
    verification->max_error = distance.max;
}

static void run_again(struct verification *verification, struct samples *samples,
                      const struct comparison *comparison) {
    samples_run(samples, comparison);
    /* By a margin of two, since threads and dither round differently from call to call. */
    if (samples_error(samples, comparison) <= 2 * verification->tolerance)
        return;
    verification->error = samples_distance(samples).l2;
    verification->max_error = samples_distance(samples).max;
    verification_fail(verification, CAUSE_STATE,
                      "An input that came out right comes out wrong on a later call: %s.",
                      quote_worst(samples).text);
}

static bool is_first_right(const struct samples *samples, const struct comparison *comparison) {
    struct samples first = *samples;
    first.count = 1;
    return samples_error(&first, comparison) <= comparison_tolerance(comparison);
}

/* Fixed point without `bits` shows itself by taking tiny inputs for zero. */
static bool loses_tiny_inputs(const struct comparison *comparison) {
    CLEANUP(samples_clear) struct samples samples;
    samples_init(&samples, comparison, 2);
    samples_draw(&samples, comparison);
    for (size_t i = 0; i < samples.lengths.in.words; i++) {
        /* Below the last bit of a 64-bit word, and well within the range of a float. */
        samples.in[i] = fabs(samples.in[i]) * 0x1p-70;
        samples.in[samples.lengths.in.words + i] = 0;
    }
    for (size_t i = 0; i < samples.lengths.filter.words; i++)
        samples.filter[samples.lengths.filter.words + i] = samples.filter[i];
    samples_run(&samples, comparison);
    for (size_t i = 0; i < samples.lengths.out.words; i++)
        if (samples.out[i] != samples.out[samples.lengths.out.words + i])
            return false;
    return true;
}

/* Sets *slight if the only fault is an error that rounding could explain. */
static bool judge_random(struct verification *verification, struct samples *samples,
                         struct comparison *comparison, bool *slight, struct error *error) {
    const double found = samples_error(samples, comparison);
    if (samples->overran)
        verification_fail(verification, CAUSE_MEMORY, "It writes outside its output array.");
    /* Under a wide `tolerance` too, since its chosen inputs differ and need `bits`. */
    const bool coarse = found > fmin(verification->tolerance,
                                     DEFAULT_TOLERANCE * comparison_error_unit(comparison));
    /* An error of 1 is that of an output of zeros, which loses tiny inputs too. */
    comparison->seems_fixed =
        !comparison->bits && coarse && found < 1 && loses_tiny_inputs(comparison);
    if (found <= verification->tolerance && comparison->seems_fixed) {
        *slight = true;
        verification_fail(verification, CAUSE_PRECISION, "The relative error is %.2e.", found);
        return true;
    }
    if (found <= verification->tolerance) {
        run_again(verification, samples, comparison);
        return true;
    }
    if (is_first_right(samples, comparison) &&
        diagnose_earlier_calls(verification, samples, comparison, "a random input"))
        return true;
    if (comparison->bits && found <= DEFAULT_TOLERANCE * comparison_error_unit(comparison) &&
        found < 1) {
        *slight = true;
        verification_fail(verification, CAUSE_PRECISION,
                          "The relative error is %.2e, where %.2e is allowed.", found,
                          verification->tolerance);
        return true;
    }
    struct verification overflowing = *verification;
    verification_fail(&overflowing, CAUSE_OVERFLOW, "On a random input, %s.",
                      quote_worst(samples).text);
    if (overflow_report(&overflowing, samples, comparison)) {
        *verification = overflowing;
        return true;
    }
    if (!diagnose_output(verification, samples, comparison, slight, error))
        return false;
    if (comparison->seems_fixed && !*slight)
        verification_note(verification, "It takes tiny inputs for zero, as code in fixed point "
                                        "does, which needs `bits`.");
    return true;
}

static bool run_chosen_inputs(struct chosen_run *run, struct chosen_inputs choice, bool slight,
                              struct error *error) {
    const struct comparison *comparison = run->comparison;
    if (comparison->bits)
        return chosen_inputs_full_scale(run, error);
    if (comparison->seems_fixed)
        return true;
    const bool basis = choice.basis || (slight && choice.basis_if_inaccurate);
    return (!choice.extremes || chosen_inputs_extremes(run, error)) &&
           (!basis || run->found_wrong || chosen_inputs_basis(run, error));
}

static void advise(struct verification *verification, const struct comparison *comparison,
                   double worst) {
    /* With room for another seed, whose error differs by less than a half. */
    const double needed = 1.5 * worst;
    if (comparison->seems_fixed)
        verification_fail(verification, CAUSE_PRECISION,
                          "It takes tiny inputs for zero, as code in fixed point does: give its "
                          "fraction bits as `bits`, rather than a `tolerance`.");
    else if (needed > LARGEST_TOLERANCE)
        verification_fail(verification, CAUSE_PRECISION,
                          "Rounding may explain that, but it hides so much of the signal that no "
                          "`tolerance` allows it; try a smaller size.");
    else
        verification_fail(verification, CAUSE_PRECISION,
                          "That is far below the error of a wrong algorithm; if it will do, set "
                          "`tolerance` to %.2g.",
                          ceil(needed / comparison_error_unit(comparison)));
    verification->inaccurate = true;
    for (enum cause cause = 0; cause < CAUSES; cause++)
        verification->inaccurate &= verification->causes[cause] == (cause == CAUSE_PRECISION);
}

static bool compare(struct verification *verification, struct comparison comparison,
                    struct chosen_inputs choice, struct error *error) {
    CLEANUP(samples_clear) struct samples samples;
    if (!samples_begin(&samples, &comparison, error))
        return false;
    comparison.typical_output = samples_typical(&samples);
    record_figures(verification, &samples, &comparison);
    const bool sound_so_far = verification->ok && !samples.overran;
    const double on_random = samples_error(&samples, &comparison);
    bool slight = false;
    if (!judge_random(verification, &samples, &comparison, &slight, error))
        return false;
    if (!sound_so_far || !(verification->ok || slight))
        return true;
    /* Rounding differs from input to input, but not tenfold. */
    struct chosen_run run = {verification, &comparison,
                             .wrong_above =
                                 fmax(comparison_wrong_above(&comparison), 10 * on_random)};
    if (!run_chosen_inputs(&run, choice, slight, error))
        return false;
    if (run.found_wrong || (!slight && run.worst <= verification->tolerance))
        return true;
    if (!slight) {
        verification->error = run.worst;
        verification_fail(verification, CAUSE_PRECISION,
                          "It is right on random inputs, but on %s the error is %.2e, where %.2e "
                          "is allowed.",
                          run.worst_input, run.worst, verification->tolerance);
    }
    advise(verification, &comparison, fmax(on_random, run.worst));
    return true;
}

static bool compare_up_to_factors(struct verification *verification, struct comparison comparison,
                                  struct chosen_inputs choice, struct error *error) {
    struct factor_fit fit;
    struct comparison fitted = comparison;
    /* Its noise must not pass for a fault before the comparison has named it. */
    fitted.seems_fixed = !comparison.bits && loses_tiny_inputs(&comparison);
    if (!fitted_factors_find(&fit, verification, &fitted, error))
        return false;
    if (fit.wrong > 0) {
        record_type(verification, &comparison);
        return true;
    }
    if (!compare(verification, comparison, choice, error))
        return false;
    if (verification->causes[CAUSE_OTHER] && !verification->exact)
        verification_note(verification, "Values are quoted after division by the fitted factors.");
    /* An output that is small in the problem is lost among the others there. One of many outputs,
     * judged by a few values, may be a hundred times as far off as all of them together. */
    if (!verification->ok || fit.worst <= 100 * verification->tolerance)
        return true;
    const struct shape out = problem_lengths(&comparison.problem, comparison.shape).out.shape;
    verification_fail(verification, CAUSE_PRECISION,
                      "Beside its own size, output %s has an error of %.2e.",
                      quote_place(out, fit.worst_place).text, fit.worst);
    advise(verification, &comparison, fit.worst / 100);
    return true;
}

bool verify_to_rounding(struct verification *verification, const struct comparison *comparison,
                        const struct chosen_inputs *choice, struct error *error) {
    struct comparison opened = *comparison;
    if (!comparison->runner)
        opened.runner =
            comparison->subject->kind->open(comparison->subject, comparison->shape, 1, error);
    const bool tried = opened.runner && (opened.factors ? compare_up_to_factors : compare)(
                                            verification, opened, *choice, error);
    if (opened.runner != comparison->runner)
        opened.runner->close(opened.runner);
    return tried;
}
