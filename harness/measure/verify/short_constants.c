#include "harness/measure/verify/short_constants.h"

#include "harness/base/cleanup.h"
#include "harness/measure/verify/constants.h"

#include <float.h>
#include <math.h>

enum {
    /* Up to here twiddles from a recurrence or from float angles are still near their values. */
    FEW_POINTS = 16,
    /* Six digits are within 4 eps of any value near 1, and five are seldom within 8. */
    MOST_EPSILONS = 8
};

/* A constant with this share of the squared error is its cause. */
#define MAIN_SHARE 0.8
/* In a wrong algorithm one may have a large share by chance. */
#define SOLE_SHARE 0.995

static bool is_short_at_few_points(const struct comparison *comparison) {
    struct comparison small = *comparison;
    for (size_t points = FEW_POINTS; points >= FEW_POINTS / 2; points--) {
        small.shape = (struct shape){comparison->shape.rows > 1 ? points : 1, points};
        if (!small.subject->kind->supports(small.subject, small.shape))
            continue;
        CLEANUP(program_clear) struct program program = {0};
        struct subject_inspection seen = {.program = &program};
        return small.subject->kind->inspect(small.subject, small.shape, &seen,
                                            &(struct error){{0}}) &&
               program.outputs &&
               constants_measure(&program, &small).matrix_error > comparison_error_unit(&small);
    }
    return false;
}

static bool has_few_digits(double constant) {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    const double typed = g_ascii_strtod(g_ascii_formatd(text, sizeof text, "%.5g", constant), NULL);
    return (float)typed == (float)constant;
}

/* The `tolerance` that its constants need; 0 if rounding in float explains them. */
static double tolerance_needed(const struct constants_finding *found,
                               const struct comparison *comparison, const struct program *program) {
    const double units = found->matrix_error / comparison_error_unit(comparison);
    const double off = found->share > MAIN_SHARE
                           ? fabs(found->change) / fmax(found->worst, 1) / comparison->epsilon
                           : 0;
    /* The definition's angles are seldom reduced, and lose digits even at small sizes. */
    const struct problem_lengths lengths = program->lengths;
    const size_t terms = (lengths.out.shape.cols - 1) * lengths.out.parts * lengths.in.words;
    const bool dense = 4 * program_cost(program).execution.mul >= 3 * terms;
    if (off > MOST_EPSILONS && (!dense || has_few_digits(found->worst)))
        return DEFAULT_TOLERANCE * fmax(off / MOST_EPSILONS, units);
    return units > 1 && !dense &&
                   (comparison->shape.cols <= FEW_POINTS || is_short_at_few_points(comparison))
               ? DEFAULT_TOLERANCE * units
               : 0;
}

static char *describe(const struct constants_finding *found, const struct comparison *comparison) {
    const int digits = comparison->epsilon > DBL_EPSILON ? FLT_DIG + 1 : DBL_DIG;
    /* The change is a first-order one, and the other constants blur it. */
    const double blur = fabs(found->change) * fmax(sqrt(1 - found->share), fabs(found->change));
    const int known = (int)fmin(digits, fmax(3, -log10(blur / found->worst)));
    GString *text = g_string_new(NULL);
    g_string_printf(text,
                    "With no rounding in the run, its matrix is still %.1e from the problem's",
                    found->matrix_error);
    if (found->worst > 0 && found->worst < SLIGHT_ERROR && -found->change > found->worst / 2)
        g_string_append_printf(text, "; the worst constant is %.*g, which stands for 0", digits,
                               found->worst);
    else if (found->share > MAIN_SHARE)
        g_string_append_printf(text, ": the constant %.*g should be about %.*g", digits,
                               found->worst, known, found->worst + found->change);
    else if (found->worst > 0)
        g_string_append_printf(text, "; the worst constant is %.*g, which is off by about %.0e",
                               digits, found->worst, fabs(found->change));
    return g_string_free(text, FALSE);
}

void short_constants_judge(struct verification *verification, const struct comparison *comparison,
                           const struct subject_inspection *seen) {
    if (!seen->program->outputs || comparison->problem.scale == SCALE_EACH ||
        !isfinite(verification->error) || verification->causes[CAUSE_STATE] ||
        verification->causes[CAUSE_MEMORY])
        return;
    const struct constants_finding found = constants_measure(seen->program, comparison);
    /* Further off than the code itself, the program is not the code's. */
    if (!found.measured || found.matrix_error > 4 * verification->error + DBL_EPSILON)
        return;
    verification->constants = found;
    g_autofree char *words = describe(&found, comparison);
    if (!verification->ok) {
        const bool explains = verification->causes[CAUSE_PRECISION]
                                  ? 2 * found.matrix_error > verification->error
                                  : verification->causes[CAUSE_OTHER] && found.share > SOLE_SHARE &&
                                        found.matrix_error > verification->tolerance;
        if (explains)
            verification_explain(verification, "%s.", words);
        return;
    }
    const double needed =
        comparison->epsilon > DBL_EPSILON ? tolerance_needed(&found, comparison, seen->program) : 0;
    if (needed <= comparison->settings.tolerance)
        return;
    verification_fail(verification, CAUSE_PRECISION,
                      "%s. Constants in float can be nearer, so one was written with too few "
                      "digits, such as pi or a root. If that will do, set `tolerance` to %.2g.",
                      words, ceil(1.5 * needed));
    verification->inaccurate = true;
}
