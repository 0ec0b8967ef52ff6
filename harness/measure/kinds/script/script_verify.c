#include "harness/measure/kinds/script/script_verify.h"

#include "harness/base/cleanup.h"
#include "harness/measure/kinds/script/worker.h"
#include "harness/measure/verify/modular.h"
#include "harness/measure/verify/quote.h"
#include "harness/measure/verify/rounding.h"

#include <inttypes.h>
#include <math.h>

/* Clear the samples. */
static void run_first_sample(struct samples *samples, struct comparison comparison,
                             struct script_worker *worker, struct shape shape) {
    comparison.runner = &worker->runner;
    comparison.shape = worker->shape = shape;
    samples_init(samples, &comparison, 1);
    samples_draw(samples, &comparison);
    samples_run(samples, &comparison);
}

/* Twiddles that are kept from call to call are often kept for one size. */
static void check_after_other_size(struct verification *verification,
                                   const struct comparison *comparison, struct shape other,
                                   const struct samples *first) {
    struct comparison bare = *comparison;
    bare.factors = NULL;
    struct script_worker *worker = shape_points(other) > 1 && subject_fits(bare.subject, other)
                                       ? worker_open((const struct script_subject *)bare.subject,
                                                     other, NULL, &(struct error){{0}})
                                       : NULL;
    if (!worker)
        return;
    CLEANUP(samples_clear) struct samples before, later = {0};
    run_first_sample(&before, bare, worker, other);
    if (worker->failure.fault == RUNNER_SOUND) {
        run_first_sample(&later, bare, worker, bare.shape);
        for (size_t i = 0; i < later.lengths.out.words; i++)
            later.expected[i].high = first->out[i];
        const bool stops = worker->failure.fault == RUNNER_STOPS;
        if (worker->failure.fault != RUNNER_CANNOT_RUN &&
            !(samples_error(&later, &bare) <= 2 * comparison_tolerance(&bare)))
            verification_fail(verification, CAUSE_STATE, "After a call at size %s, %s%s.",
                              quote_shape(other).text,
                              stops ? "it stops: " : "it no longer gives what its first call gave",
                              stops ? worker->failure.text : "");
    }
    worker->runner.close(&worker->runner);
}

/* Users pass real arrays to a complex transform, and a script may treat those otherwise. */
static bool check_real_arrays(struct verification *verification,
                              const struct comparison *comparison, struct script_worker *worker,
                              struct error *error) {
    CLEANUP(samples_clear) struct samples samples;
    samples_init(&samples, comparison, samples_wanted(comparison->shape));
    samples_draw(&samples, comparison);
    for (size_t i = 1; i < samples.count * samples.lengths.in.words; i += 2)
        samples.in[i] = 0;
    worker->real_arrays = true;
    samples_run(&samples, comparison);
    if (!samples_expect(&samples, comparison, error))
        return false;
    const enum runner_fault fault = worker->failure.fault;
    if (fault == RUNNER_SOUND &&
        samples_error(&samples, comparison) <= comparison_wrong_above(comparison))
        return true;
    /* The first gives no wrong result, and the second has nowhere to put the right one. */
    if (fault == RUNNER_CANNOT_RUN)
        verification_note(verification, "It refuses an array of real numbers: %s.",
                          worker->failure.text);
    else if (verification->keeps_input == ANSWER_NO)
        verification_note(verification,
                          "It works in its input, so that must be an array of complex numbers.");
    else if (fault != RUNNER_SOUND)
        verification_fail(
            verification, CAUSE_OTHER,
            "It is right on arrays of complex numbers, but not on one of real numbers: %s.",
            worker->failure.text);
    else
        verification_fail(
            verification, CAUSE_OTHER,
            "It is right on arrays of complex numbers, but on a random one of real numbers %s.",
            quote_worst(&samples).text);
    if (!verification->ok) {
        verification->error = samples_distance(&samples).l2;
        verification->max_error = samples_distance(&samples).max;
    }
    return true;
}

static void note_residues(struct verification *verification, const struct script_worker *worker) {
    const uint64_t q = worker->script->traced.subject.problem.modulus;
    if (verification->ok && worker->unreduced)
        verification_note(verification, "Its outputs are not reduced to 0..%" PRIu64 ".", q - 1);
    if (!verification->ok && q > G_MAXINT32 && worker->script->interpreter == INTERPRETER_PYTHON)
        verification_explain(verification, "It is given arrays of int64, in which products of such "
                                           "residues may overflow; astype(object) avoids that.");
}

static bool judge_failure(struct verification *verification, const struct runner_failure *failure,
                          struct error *error) {
    if (failure->fault == RUNNER_CANNOT_RUN)
        return fail(error, "%s", failure->text);
    verification->stops = verification->exact = true;
    verification->error = verification->max_error = NAN;
    if (failure->fault == RUNNER_STOPS)
        verification_fail(verification, CAUSE_CRASH, "It stops at %s.", failure->text);
    else
        verification_fail(verification, CAUSE_OTHER, "%s.", failure->text);
    return true;
}

static bool compare(struct verification *verification, struct comparison comparison,
                    const struct chosen_inputs *choice, struct error *error) {
    const struct script_subject *script = (const struct script_subject *)comparison.subject;
    struct script_worker *worker = worker_open(script, comparison.shape, NULL, error);
    if (!worker)
        return false;
    const struct verification untried = *verification;
    struct comparison bare = comparison;
    bare.factors = NULL;
    CLEANUP(samples_clear) struct samples first;
    run_first_sample(&first, bare, worker, comparison.shape);
    comparison.runner = &worker->runner;
    bool tried =
        worker->failure.fault != RUNNER_SOUND ||
        (comparison.problem.modulus ? verify_modular_code(verification, &comparison, error)
                                    : verify_to_rounding(verification, &comparison, choice, error));
    if (worker->failure.fault != RUNNER_SOUND) {
        *verification = untried;
        tried = judge_failure(verification, &worker->failure, error);
    } else {
        verification->keeps_input = worker->keeps_input ? ANSWER_YES : ANSWER_NO;
        note_residues(verification, worker);
        if (tried && verification->ok && first.lengths.in.parts == 2)
            tried = check_real_arrays(verification, &comparison, worker, error);
    }
    worker->runner.close(&worker->runner);
    const struct shape own = comparison.shape;
    const struct shape others[] = {{(own.rows + 1) / 2, own.cols / 2}, {own.rows, 2 * own.cols}};
    for (size_t i = 0; tried && verification->ok && i < (shape_points(own) <= 64 ? 2U : 1U); i++)
        check_after_other_size(verification, &comparison, others[i], &first);
    return tried;
}

/* Much MATLAB is written for rows, and a column is then our mistake, not its author's. */
static bool is_right_on_rows(const struct comparison *comparison,
                             const struct chosen_inputs *choice, struct verification untried) {
    struct script_subject turned = *(const struct script_subject *)comparison->subject;
    if (turned.interpreter != INTERPRETER_OCTAVE || turned.takes_rows || comparison->shape.rows > 1)
        return false;
    turned.takes_rows = true;
    struct comparison on_rows = *comparison;
    on_rows.subject = &turned.traced.subject;
    untried.factors = NULL;
    return compare(&untried, on_rows, choice, &(struct error){{0}}) &&
           (untried.ok || untried.inaccurate);
}

bool script_compare(struct verification *verification, const struct comparison *comparison,
                    const struct chosen_inputs *choice, struct error *error) {
    const struct verification untried = *verification;
    const bool tried = compare(verification, *comparison, choice, error);
    if ((tried &&
         (verification->ok || verification->inaccurate || verification->causes[CAUSE_STATE])) ||
        !is_right_on_rows(comparison, choice, untried))
        return tried;
    return fail(error, "it works on a row, and was given a column; name it as %s:input=row",
                comparison->subject->name);
}
