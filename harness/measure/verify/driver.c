#include "harness/measure/verify/driver.h"

#include "harness/base/cleanup.h"
#include "harness/measure/verify/all_inputs.h"
#include "harness/measure/verify/chosen_inputs.h"
#include "harness/measure/verify/fitted_factors.h"
#include "harness/measure/verify/modular.h"
#include "harness/measure/verify/printed_places.h"
#include "harness/measure/verify/random_exact.h"
#include "harness/measure/verify/rounding.h"
#include "harness/measure/verify/short_constants.h"

#include <float.h>

/* Unless all inputs are asked for, these bound the work, which grows as N^2 or faster. */
enum {
    ALL_INPUTS_POINTS = 64,
    ALL_INPUTS_POINTS_2D = 256, /* short rows have their roots in a smaller field */
    ALL_INPUTS_RUNS = 1 << 16,  /* a long filter, or a long input, multiplies them */
    BASIS_WORDS = 1 << 18,      /* in floating point: executions times points */
    BASIS_OPERATIONS = 1 << 29, /* in all those executions */
    POINTS_WORTH_A_THREAD = 1 << 16
};

static bool verify_exactly(struct verification *verification, const struct comparison *comparison,
                           const struct subject_inspection *seen, struct error *error) {
    const struct subject *subject = comparison->subject;
    const struct shape shape = comparison->shape;
    const enum verify_depth depth = comparison->settings.depth;
    const size_t usual = shape.rows > 1 ? ALL_INPUTS_POINTS_2D : ALL_INPUTS_POINTS;
    const bool small =
        shape_points(shape) <= (seen->all_inputs_points ? seen->all_inputs_points : usual) &&
        chosen_inputs_basis_size(problem_lengths(&subject->problem, shape)) <= ALL_INPUTS_RUNS;
    if (depth == VERIFY_ALL_INPUTS || (depth == VERIFY_STANDARD && small) ||
        !subject->kind->request) {
        CLEANUP(program_clear) struct program program = {0};
        return subject_record(subject, shape, &program, error) &&
               verify_all_inputs(verification, &program, &subject->problem, shape, error);
    }
    struct request request;
    return subject_request(subject, shape, &request, error) &&
           verify_random_exact(verification, &request, &subject->problem, comparison->settings.seed,
                               error);
}

static struct chosen_inputs choose_inputs(const struct comparison *comparison,
                                          const struct subject_inspection *seen) {
    if (!seen->watched)
        return (struct chosen_inputs){0};
    const enum verify_depth depth = comparison->settings.depth;
    const struct problem_lengths lengths = problem_lengths(&comparison->problem, comparison->shape);
    const double runs = (double)chosen_inputs_basis_size(lengths);
    const bool affordable =
        runs * (double)MAX(shape_points(comparison->shape), lengths.filter.values) <= BASIS_WORDS &&
        runs * seen->operations <= BASIS_OPERATIONS &&
        (!seen->most_basis_runs || runs <= (double)seen->most_basis_runs);
    return (struct chosen_inputs){.extremes = *seen->doubt || seen->tests_zero,
                                  .basis = depth == VERIFY_ALL_INPUTS ||
                                           (depth == VERIFY_STANDARD && affordable),
                                  .basis_if_inaccurate = affordable};
}

static bool verify_rounded(struct verification *verification, struct comparison comparison,
                           const struct chosen_inputs *choice, struct error *error) {
    const struct subject_kind *kind = comparison.subject->kind;
    const struct problem_array out = problem_lengths(&comparison.problem, comparison.shape).out;
    if (comparison.problem.scale == SCALE_EACH &&
        !(comparison.factors = fitted_factors_new(out, error)))
        return false;
    const bool tried = (kind->compare ? kind->compare : verify_to_rounding)(
        verification, &comparison, choice, error);
    if (comparison.factors && verification->ok && verification->factors &&
        verification->factors->len == 0)
        fitted_factors_list(verification->factors, comparison.factors, out);
    fitted_factors_free(comparison.factors, out);
    if (comparison.problem.half_spectrum && verification->causes[CAUSE_MEMORY])
        verification_fail(verification, CAUSE_MEMORY,
                          "With output=half, the output has only %zu values.", out.values);
    return tried;
}

static void add_notes(struct verification *verification, const struct comparison *comparison,
                      const struct subject_inspection *seen) {
    if (seen->watched && comparison->settings.bits && !comparison->bits)
        verification_note(verification, "`bits` does not apply, since it works in floating point.");
    if (*seen->type_note && !comparison->bits)
        verification_note(verification, "%s", seen->type_note);
    if (comparison->bits)
        verification_note(verification, "Sampled, on random inputs and at full scale.");
    else if (*seen->doubt)
        verification_note(verification, "Sampled, since %s.", seen->doubt);
    else if (seen->watched && verification->ok && verification->evidence == EVIDENCE_SAMPLED &&
             comparison->settings.depth != VERIFY_FOR_COUNT)
        verification_note(verification,
                          "Sampled: the code is linear with no branch on data, but at this size "
                          "only --all-inputs runs every basis vector.");
}

/* What is exactly right stays right, however much it loses in double. Only a tolerance that was
 * asked for is held against it. */
static void excuse_rounding(struct verification *verification, const struct verification *exact,
                            bool has_tolerance) {
    const struct verification rounded = *verification;
    *verification = *exact;
    verification->error = rounded.error;
    verification->max_error = rounded.max_error;
    verification->tolerance = rounded.tolerance;
    g_strlcpy(verification->type, rounded.type, sizeof verification->type);
    g_autofree char *words = g_strdup_printf(
        "It is exactly right, but in double its error is %.2e, above the `tolerance` of %.2e.",
        rounded.error, rounded.tolerance);
    if (!has_tolerance) {
        verification_note(verification, "%s", words);
        return;
    }
    verification_fail(verification, CAUSE_PRECISION, "%s", words);
    verification->inaccurate = true;
}

static bool run_oracles(struct verification *verification, const struct subject *subject,
                        struct shape shape, const struct verify_settings *settings,
                        struct error *error) {
    g_assert(verification->ok);
    const bool for_count = settings->depth == VERIFY_FOR_COUNT;
    CLEANUP(program_clear) struct program recorded = {0};
    struct subject_inspection seen = {
        .epsilon = DBL_EPSILON, .error_growth = 1, .program = for_count ? NULL : &recorded};
    if ((!for_count && !reference_fits(&subject->problem, shape, settings->precision, error)) ||
        !subject->kind->inspect(subject, shape, &seen, error))
        return false;
    struct comparison comparison = {
        subject, .problem = subject->problem, .shape = shape, .epsilon = seen.epsilon,
        .settings = *settings,
        /* Code in fixed point must turn its data into integers, which a watched run shows. */
        .bits = seen.watched && *seen.doubt ? settings->bits : 0};
    verification->seed = settings->seed;
    if (subject->problem.modulus)
        return verify_modular(verification, &comparison, seen.exact, error);
    if (settings->tolerance == 0)
        comparison.settings.tolerance = DEFAULT_TOLERANCE * seen.error_growth;

    CLEANUP(samples_ahead_clear) struct samples_ahead ahead = {0};
    if (seen.exact && !for_count && !subject->problem.map && subject->problem.scale != SCALE_EACH &&
        shape_points(shape) >= POINTS_WORTH_A_THREAD) {
        samples_ahead_start(&ahead, &comparison);
        comparison.ahead = &ahead;
    }
    const struct verification untried = *verification;
    if (seen.exact && !verify_exactly(verification, &comparison, &seen, error))
        return false;
    /* Rounded constants are never exactly right, so they get the test that C code gets. */
    if (seen.rounded && !verification->ok) {
        *verification = untried;
        verification_note(
            verification,
            "It is not exactly right, but entries look rounded, so it was held to the tolerance.");
    }
    verification->exact = verification->evidence != EVIDENCE_SAMPLED;
    if (for_count && verification->exact)
        return true;

    const struct chosen_inputs choice = choose_inputs(&comparison, &seen);
    const struct verification before = *verification;
    if (!verify_rounded(verification, comparison, &choice, error))
        return false;
    if (seen.only_steps && before.ok && before.exact && !verification->ok)
        excuse_rounding(verification, &before, settings->tolerance != 0);
    /* A `tolerance` that was asked for stands, and a count needs no more than inaccuracy. */
    if (seen.rounded && !verification->ok && settings->tolerance == 0 &&
        !(for_count && verification->inaccurate))
        printed_places_judge(verification, &comparison);
    if (seen.program)
        short_constants_judge(verification, &comparison, &seen);
    if (verification->ok && choice.basis && !*seen.doubt)
        verification->evidence = EVIDENCE_ALL_INPUTS;
    if (verification->causes[CAUSE_OTHER] && *seen.suspicion)
        verification_fail(verification, CAUSE_OTHER, "%s", seen.suspicion);
    if (!verification->stops)
        add_notes(verification, &comparison, &seen);
    return true;
}

bool verify_subject(struct verification *verification, const struct subject *subject,
                    struct shape shape, const struct verify_settings *settings,
                    struct error *error) {
    if (!run_oracles(verification, subject, shape, settings, error))
        return false;
    if (subject->kind->explain && !verification->ok && !verification->inaccurate &&
        !verification->names_fault)
        subject->kind->explain(verification, subject, shape);
    return true;
}
