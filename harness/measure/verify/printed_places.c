/* Near its printed constants, a subject's outputs are linear in them. So one run for each gives a
 * problem of least squares with bounds: which shifts, in units of the last place, mend the error? */
#include "harness/measure/verify/printed_places.h"

#include "harness/base/cleanup.h"
#include "harness/math/formula/formula.h"
#include "harness/math/formula/printed.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum {
    MOST_UNKNOWNS = 256,
    MOST_POINTS = 256,
    SWEEPS = 500
};

/* Small, to be linear; large, to stand above rounding in double; and short as a fraction. */
#define STEP 0x1p-24
/* Of the least that one unit does, how much error may be left. */
#define SHARE_LEFT 0.05

struct unknown_constant {
    struct printed_number printed;
    double unit;    /* of its last place */
    double *effect; /* of one unit, on the outputs */
    double weight;  /* the square of that */
    double mending; /* in units */
};

struct places_study {
    struct comparison comparison;
    struct printed_numbers numbers;
    GArray *unknowns; /* of struct unknown_constant */
    bool merged;      /* numbers that are printed alike are one unknown */
    unsigned places;  /* the fewest of any rounded number */
    struct samples samples;
    size_t words;
    double *error, *left; /* of the outputs as printed, and once they are mended */
    double noise;         /* what rounding in double, and products of shifts, may leave */
};

static void unknown_clear(struct unknown_constant *unknown) {
    g_free(unknown->effect);
}

static void study_clear(struct places_study *study) {
    g_array_unref(study->numbers.all);
    g_array_unref(study->unknowns);
    samples_clear(&study->samples);
    g_free(study->error);
    g_free(study->left);
}

static struct unknown_constant *unknown_at(const struct places_study *study, size_t index) {
    return &g_array_index(study->unknowns, struct unknown_constant, index);
}

static struct printed_number *number_at(const struct places_study *study, size_t index) {
    return &g_array_index(study->numbers.all, struct printed_number, index);
}

static double dot(const double *a, const double *b, size_t count) {
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += a[i] * b[i];
    return sum;
}

static struct subject *read_again(struct places_study *study) {
    const struct subject *subject = study->comparison.subject;
    study->numbers.next = 0;
    return subject->kind->reread(subject, &study->numbers, &(struct error){{0}});
}

/* The errors of the outputs, with the shifts that the numbers now have. NULL on failure. */
static double *run_shifted(struct places_study *study) {
    g_autoptr(subject_t) subject = read_again(study);
    struct comparison shifted = study->comparison;
    shifted.runner =
        subject ? subject->kind->open(subject, shifted.shape, 1, &(struct error){{0}}) : NULL;
    if (!shifted.runner)
        return NULL;
    samples_run(&study->samples, &shifted);
    shifted.runner->close(shifted.runner);
    double *errors = g_new(double, study->words);
    for (size_t i = 0; i < study->words; i++)
        errors[i] = study->samples.out[i] - study->samples.expected[i].high;
    return errors;
}

static bool is_listed(const struct places_study *study, double value) {
    for (guint k = 0; k < study->unknowns->len; k++)
        if (unknown_at(study, k)->printed.value == value)
            return true;
    return false;
}

/* Beside 0.383, a number such as 0.49 may only have lost a closing zero. */
static bool list_unknowns(struct places_study *study) {
    const GArray *all = study->numbers.all;
    study->merged = all->len > MOST_UNKNOWNS;
    study->places = DBL_DIG;
    for (guint k = 0; k < all->len; k++)
        if (number_at(study, k)->decimals >= FEWEST_ROUNDED_DECIMALS)
            study->places = MIN(study->places, number_at(study, k)->decimals);
    for (guint k = 0; k < all->len && study->unknowns->len <= MOST_UNKNOWNS; k++) {
        const struct printed_number number = *number_at(study, k);
        const struct unknown_constant unknown = {
            number, .unit = pow(10, -(double)MAX(number.decimals, study->places))};
        if (!study->merged || !is_listed(study, number.value))
            g_array_append_val(study->unknowns, unknown);
    }
    return study->unknowns->len > 0 && study->unknowns->len <= MOST_UNKNOWNS;
}

static bool measure_effect(struct places_study *study, size_t index) {
    struct unknown_constant *unknown = unknown_at(study, index);
    for (guint k = 0; k < study->numbers.all->len; k++) {
        struct printed_number *number = number_at(study, k);
        number->shift =
            (study->merged ? number->value == unknown->printed.value : k == index) * STEP;
    }
    unknown->effect = run_shifted(study);
    for (size_t i = 0; unknown->effect && i < study->words; i++)
        unknown->effect[i] = (unknown->effect[i] - study->error[i]) / STEP * unknown->unit;
    unknown->weight = unknown->effect ? dot(unknown->effect, unknown->effect, study->words) : 0;
    return unknown->effect != NULL;
}

static bool measure(struct places_study *study) {
    const struct comparison *comparison = &study->comparison;
    const struct problem_lengths lengths = problem_lengths(&comparison->problem, comparison->shape);
    /* Enough inputs to span all, and far more equations than unknowns. */
    const size_t count = lengths.in.words + 4 * (study->unknowns->len / lengths.out.words + 2);
    samples_init(&study->samples, comparison, count);
    samples_draw(&study->samples, comparison);
    study->words = count * lengths.out.words;
    for (size_t i = 0; i < count * lengths.in.words; i++)
        if (problem_input_is_zero(&comparison->problem, comparison->shape, i % lengths.in.words))
            study->samples.in[i] = 0;
    if (!samples_expect(&study->samples, comparison, &(struct error){{0}}) ||
        !(study->error = run_shifted(study)))
        return false;
    study->left = g_new(double, study->words);
    const double size = samples_typical(&study->samples) * sqrt((double)study->words);
    double reach = 0;
    for (guint k = 0; k < study->unknowns->len; k++) {
        if (!measure_effect(study, k))
            return false;
        reach += unknown_at(study, k)->weight;
    }
    study->noise = 4 * reach / size + size * comparison_tolerance(comparison);
    return isfinite(study->noise);
}

/* By descent along one unknown at a time. Each stays within `bound` units, but for `unbound`, which
 * may be NULL. Returns the size of the error that is left. */
static double mend(struct places_study *study, double bound,
                   const struct unknown_constant *unbound) {
    memcpy(study->left, study->error, study->words * sizeof *study->left);
    for (guint k = 0; k < study->unknowns->len; k++)
        unknown_at(study, k)->mending = 0;
    double moved = 1;
    for (int sweep = 0; sweep < SWEEPS && moved > 1e-4; sweep++) {
        moved = 0;
        for (guint k = 0; k < study->unknowns->len; k++) {
            struct unknown_constant *unknown = unknown_at(study, k);
            if (unknown->weight == 0)
                continue;
            const double best = unknown->mending -
                                dot(unknown->effect, study->left, study->words) / unknown->weight;
            const double step =
                (unknown == unbound ? best : CLAMP(best, -bound, bound)) - unknown->mending;
            for (size_t i = 0; i < study->words; i++)
                study->left[i] += step * unknown->effect[i];
            unknown->mending += step;
            moved = fmax(moved, fabs(step));
        }
    }
    return sqrt(dot(study->left, study->left, study->words));
}

static double error_allowed(const struct places_study *study) {
    double least = INFINITY;
    for (guint k = 0; k < study->unknowns->len; k++)
        if (unknown_at(study, k)->weight > 0)
            least = fmin(least, sqrt(unknown_at(study, k)->weight));
    return study->noise + (isfinite(least) ? SHARE_LEFT * least : 0);
}

/* Along what is left, the error is more than all shifts of one unit could take away. That holds
 * however far the descent has come. */
static bool is_beyond_reach(const struct places_study *study, double left) {
    double reach = 2 * left * study->noise;
    for (guint k = 0; k < study->unknowns->len; k++)
        reach += fabs(dot(unknown_at(study, k)->effect, study->left, study->words));
    return dot(study->error, study->left, study->words) > reach;
}

/* The constant that mends it once it may take any value; NULL if there is none. */
static const struct unknown_constant *find_slip(struct places_study *study, double left) {
    const struct unknown_constant *suspect = NULL;
    double most = 0;
    for (guint k = 0; k < study->unknowns->len; k++) {
        const struct unknown_constant *unknown = unknown_at(study, k);
        const double gain =
            pow(dot(unknown->effect, study->left, study->words), 2) / unknown->weight;
        if (gain > most) {
            most = gain;
            suspect = unknown;
        }
    }
    return suspect && mend(study, 0.5, suspect) <= error_allowed(study) + SLIGHT_ERROR * left
               ? suspect
               : NULL;
}

static void forget_failure(struct verification *verification) {
    verification->ok = true;
    verification->inaccurate = false;
    *verification->diagnosis = *verification->note = '\0';
    memset(verification->causes, 0, sizeof verification->causes);
}

static void refute(struct verification *verification, struct places_study *study, double left) {
    forget_failure(verification);
    verification_fail(verification, CAUSE_OTHER,
                      "The relative error, %.1e, is more than rounding to the printed places "
                      "explains.",
                      verification->error);
    const struct unknown_constant *slip = find_slip(study, left);
    if (!slip)
        return;
    const struct printed_number *printed = &slip->printed;
    verification_explain(verification, "%.*f on line %u should be %.*f.", (int)printed->decimals,
                         printed->value, printed->line, (int)MAX(printed->decimals, study->places),
                         printed->value + slip->mending * slip->unit);
    verification->names_fault = true;
}

void printed_places_judge(struct verification *verification, const struct comparison *comparison) {
    const struct subject *subject = comparison->subject;
    if (!subject->kind->reread || subject_problem_is_rounded(subject) ||
        comparison->problem.scale == SCALE_EACH || shape_points(comparison->shape) > MOST_POINTS ||
        !(verification->error <= LARGEST_TOLERANCE))
        return;
    CLEANUP(study_clear)
    struct places_study study = {*comparison,
                                 {.all = g_array_new(FALSE, FALSE, sizeof(struct printed_number))},
                                 .unknowns =
                                     g_array_new(FALSE, FALSE, sizeof(struct unknown_constant))};
    g_array_set_clear_func(study.unknowns, (GDestroyNotify)unknown_clear);
    g_autoptr(subject_t) as_printed = read_again(&study);
    if (!as_printed || !list_unknowns(&study) || !measure(&study))
        return;
    if (mend(&study, 0.5, NULL) <= error_allowed(&study)) {
        forget_failure(verification);
        verification->tolerance = fmax(verification->error, pow(10, -(double)study.places));
        verification_note(verification,
                          "It is not exactly right, but is so to the %u places that its constants "
                          "are printed to.",
                          study.places);
        return;
    }
    /* Numbers that are printed alike may stand for different ones. */
    const double left = mend(&study, 1, NULL);
    if (verification->inaccurate && !study.merged && is_beyond_reach(&study, left))
        refute(verification, &study, left);
}
