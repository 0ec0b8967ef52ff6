#include "harness/measure/verify/neighbours.h"

#include "harness/base/cleanup.h"
#include "harness/base/jobs.h"
#include "harness/measure/verify/chosen_inputs.h"
#include "harness/measure/verify/pattern.h"
#include "harness/measure/verify/quote.h"
#include "impl/api/numbers.h"

enum {
    /* Enough to fit a slope to, and to list in a sentence. */
    MOST_BELOW = 4,
    MOST_POINTS_AT_EXTREMES = 256,
    /* So that all of them stay within the default --timeout. */
    SECONDS_EACH = 10
};

static size_t power_of_two_below(size_t n) {
    return n > 2 ? (size_t)1 << (g_bit_storage(n - 1) - 1) : 1;
}

/* A prime has no divisor to try, so it steps to a power of two. */
static size_t shrink(size_t n) {
    return n > 1 && !is_prime(n) ? n / smallest_prime_factor(n) : power_of_two_below(n);
}

static bool supported(const struct comparison *comparison, struct shape shape) {
    /* With one row, a peer would take it for another problem. */
    return shape.cols > 1 && (shape.rows > 1) == (comparison->shape.rows > 1) &&
           problem_is_defined(&comparison->problem, shape, &(struct error){{0}}) &&
           comparison->subject->kind->supports(comparison->subject, shape);
}

static int by_points(gconstpointer a, gconstpointer b) {
    const size_t x = shape_points(*(const struct shape *)a);
    const size_t y = shape_points(*(const struct shape *)b);
    return (x > y) - (x < y);
}

static GArray *choose_shapes(const struct comparison *comparison, bool above) {
    GArray *shapes = g_array_new(FALSE, FALSE, sizeof(struct shape));
    const struct shape own = comparison->shape;
    size_t last = shape_points(own);
    for (struct shape shape = own; shape.cols > 1 && shapes->len < MOST_BELOW;) {
        shape = (struct shape){shrink(shape.rows), shrink(shape.cols)};
        /* The nearest, and then a wide spread. */
        if ((shapes->len == 0 || shape_points(shape) * 4 <= last) && supported(comparison, shape)) {
            g_array_append_val(shapes, shape);
            last = shape_points(shape);
        }
    }
    const struct shape binary = {power_of_two_below(own.rows), power_of_two_below(own.cols)};
    if (!above && !order_applies(ORDER_BIT_REVERSED, own) && own.cols > 1 && !is_prime(own.cols) &&
        supported(comparison, binary))
        g_array_append_val(shapes, binary);
    const size_t p = smallest_prime_factor(MAX(own.cols, 2));
    for (struct shape shape = own; above;) {
        shape = own.rows > 1 ? (struct shape){shape.rows * p, shape.cols * p}
                             : shape_1d(shape.cols * p * p);
        if (shape_points(shape) > LARGEST_NEIGHBOUR_ABOVE)
            break;
        if (supported(comparison, shape))
            g_array_append_val(shapes, shape);
    }
    g_array_sort(shapes, by_points);
    return shapes;
}

struct neighbours_survey {
    const struct comparison *comparison;
    const GArray *shapes;
};

static bool is_right_at_extremes(struct comparison comparison, const struct samples *random) {
    struct verification apart = {.ok = true};
    comparison.typical_output = samples_typical(random);
    comparison.fresh = NULL;
    struct chosen_run run = {&apart, &comparison,
                             .wrong_above = comparison_wrong_above(&comparison)};
    if (shape_points(comparison.shape) <= MOST_POINTS_AT_EXTREMES && !comparison.seems_fixed)
        (comparison.bits ? chosen_inputs_full_scale : chosen_inputs_extremes)(&run,
                                                                              &(struct error){{0}});
    return !run.found_wrong;
}

static void measure(size_t index, gconstpointer context, GByteArray *bytes) {
    const struct neighbours_survey *survey = context;
    struct comparison comparison = *survey->comparison;
    struct error error;
    comparison.typical_output = 0;
    comparison.shape = g_array_index(survey->shapes, struct shape, index);
    comparison.runner =
        comparison.subject->kind->open(comparison.subject, comparison.shape, 1, &error);
    if (!comparison.runner)
        return;
    CLEANUP(samples_clear) struct samples samples;
    samples_init(&samples, &comparison, samples_wanted(comparison.shape));
    samples_draw(&samples, &comparison);
    samples_run(&samples, &comparison);

    struct error_pattern pattern;
    if (!samples_expect(&samples, &comparison, &error) ||
        !pattern_find(&pattern, &samples, &comparison, &error))
        return;
    const double found = samples_error(&samples, &comparison);
    const bool right = found <= comparison_tolerance(&comparison);
    const struct neighbour neighbour = {comparison.shape,
                                        right,
                                        pattern.wrong == 0 || pattern.shuffled,
                                        pattern.residual,
                                        found,
                                        pattern.scale,
                                        right && is_right_at_extremes(comparison, &samples)};
    g_byte_array_append(bytes, (const guint8 *)&neighbour, sizeof neighbour);
}

GArray *neighbours_measure(const struct comparison *comparison, bool above) {
    GArray *neighbours = g_array_new(FALSE, FALSE, sizeof(struct neighbour));
    /* Factors belong to one size. */
    if (comparison->problem.map || comparison->factors)
        return neighbours;
    g_autoptr(GArray) shapes = choose_shapes(comparison, above);
    const struct jobs jobs = {.count = shapes->len,
                              .run = measure,
                              .context = &(struct neighbours_survey){comparison, shapes},
                              .limits = {.workers = 1, .seconds = SECONDS_EACH}};
    struct error error;
    g_autoptr(GArray) results = jobs_run(&jobs, &error);
    for (size_t i = 0; results && i < results->len; i++) {
        const struct job_result *result = &g_array_index(results, struct job_result, i);
        if (result->end == JOB_DONE && result->bytes->len == sizeof(struct neighbour))
            g_array_append_vals(neighbours, result->bytes->data, 1);
    }
    return neighbours;
}

bool neighbours_find_explained(struct neighbour *found, const struct comparison *comparison) {
    for (int above = 0; above < 2; above++) {
        g_autoptr(GArray) neighbours = neighbours_measure(comparison, above);
        for (guint i = neighbours->len; i-- > 0;) {
            *found = g_array_index(neighbours, struct neighbour, i);
            if (found->explained)
                return true;
        }
    }
    return false;
}

void neighbours_report_right(struct verification *verification, const GArray *neighbours,
                             struct shape own) {
    g_autoptr(GString) sizes = g_string_new(NULL);
    for (size_t i = 0; i < neighbours->len; i++) {
        const struct neighbour *neighbour = &g_array_index(neighbours, struct neighbour, i);
        if (neighbour->right_at_extremes)
            g_string_append_printf(sizes, "%s%s", sizes->len ? ", " : "",
                                   quote_shape(neighbour->shape).text);
    }
    if (sizes->len)
        verification_fail(verification, CAUSE_OTHER, "It is right at %s%s.", sizes->str,
                          order_applies(ORDER_BIT_REVERSED, own)
                              ? ""
                              : "; it may not be meant for this size, which an adapter's plan "
                                "should then refuse");
}
