#include "harness/judge/claims/beyond.h"

#include "harness/base/cleanup.h"
#include "harness/judge/claims/point.h"
#include "harness/judge/claims/relation.h"
#include "harness/math/formula/landmarks.h"
#include "harness/math/matrix/source.h"
#include "harness/measure/subject/sizes.h"

#include <math.h>

enum {
    NEXT_SIZES = 2,
    MOST_SIZES = 10,
    MOST_POINTS = 1 << 14,
    /* Of a size that is only further on, and of the next one or one beside a landmark. */
    CHEAP_OPERATIONS = 30000,
    MOST_OPERATIONS = 600000,
    ENTRY_OPERATIONS = 16
};

struct size_walk {
    const struct claim_case *each;
    const struct progression *over;
    bool is_square;
    size_t last;     /* the side that was run last */
    double work;     /* its operations */
    double exponent; /* of the side, by which the work grew to there */
};

static struct shape shape_at(const struct size_walk *walk, size_t side) {
    return (struct shape){walk->is_square ? side : 1, side};
}

static size_t after(const struct progression *over, size_t side) {
    return over->geometric ? side * (size_t)over->step : side + (size_t)over->step;
}

/* Whether the side is the last before a landmark, is one, or is the first after one. A rule may
 * also compare the half of its size. */
static bool is_beside(const GArray *landmarks, size_t before, size_t next) {
    for (guint i = 0; i < 2 * landmarks->len; i++) {
        const long landmark = g_array_index(landmarks, long, i / 2) * (1 + i % 2);
        if (landmark >= (long)before && landmark <= (long)next)
            return true;
    }
    return false;
}

static GArray *landmarks_in_case(const struct claim_case *each) {
    const struct scope *definitions = NULL;
    const struct formula *rule = matrix_source_expression(each->subject->matrix, &definitions);
    GArray *landmarks = landmarks_of(rule, definitions);
    const GArray *relations = ROW(each->attempt->body, 0)->relations;
    for (guint i = 0; i < relations->len; i++)
        landmarks_add(landmarks, PHRASE(relations, i)->formula, each->scope);
    return landmarks;
}

static char *test_relations(const struct claim_case *each, struct shape shape) {
    const struct claim_attempt *attempt = each->attempt;
    g_autoptr(finding_t) found = finding_new(attempt->finding->file, attempt->finding->claim);
    CLEANUP(attempt_clear) struct claim_attempt trial;
    attempt_init(&trial, found, attempt->store, attempt->settings, &(struct error){{0}});
    g_autoptr(scope_t) scope = scope_new(each->scope);
    scope_watch(scope, NULL);
    struct claim_case same = *each;
    same.attempt = &trial;
    same.scope = scope;
    CLEANUP(point_clear) struct claim_point point;
    point_init(&point, &same, shape);
    bool applies = false;
    if (!point_applies(&point, &applies, &(size_t){0}))
        return NULL;
    const GArray *relations = ROW(attempt->body, 0)->relations;
    for (guint i = 0; applies && i < relations->len; i++) {
        CLEANUP(relation_result_clear) struct relation_result result = {0};
        if (relation_test(&result, attempt->body, PHRASE(relations, i)->formula, point.scope,
                          trial.error) &&
            result.applies && result.truth == TRUTH_FALSE)
            return g_strdup_printf("it fails at N = %zu (measured %s against %s claimed)",
                                   shape.cols, result.measured, result.claimed);
    }
    return NULL;
}

/* NULL if it is too large for the limits. */
static const struct measurement *run_at(struct size_walk *walk, size_t side) {
    const struct measurement *run = attempt_measure(walk->each->attempt, walk->each->subject,
                                                    shape_at(walk, side), PURPOSE_COUNT);
    if (!run || run->end != MEASURE_DONE)
        return NULL;
    /* A problem that is given as a matrix is multiplied out in exact arithmetic. */
    const double points = (double)shape_points(run->shape),
                 work =
                     MAX((double)(run->counts.add + run->counts.mul),
                         run->subject->problem.map ? ENTRY_OPERATIONS * points * points : points);
    if (walk->last > 0)
        walk->exponent = MAX(log(work / walk->work) / log((double)side / (double)walk->last), 1);
    walk->last = side;
    walk->work = work;
    return run;
}

char *beyond_sizes(const struct claim_case *each, const struct progression *over, GArray *shapes) {
    struct size_walk walk = {.each = each, .over = over, .exponent = 2};
    size_t largest = 0;
    for (guint i = 0; i < shapes->len; i++) {
        largest = MAX(largest, g_array_index(shapes, struct shape, i).cols);
        walk.is_square |= g_array_index(shapes, struct shape, i).rows > 1;
    }
    if (shape_points(shape_at(&walk, largest)) >= MOST_POINTS || !run_at(&walk, largest))
        return NULL;
    g_autoptr(GArray) landmarks = landmarks_in_case(each);
    size_t tried = 0;
    for (size_t before = largest, side = after(over, largest);
         tried < MOST_SIZES && side <= MOST_POINTS &&
         shape_points(shape_at(&walk, side)) <= MOST_POINTS;
         before = side, side = after(over, side)) {
        const struct shape shape = shape_at(&walk, side);
        const double work = walk.work * pow((double)side / (double)walk.last, walk.exponent);
        const bool is_telling = tried == 0 || is_beside(landmarks, before, after(over, side));
        const bool is_further = tried < NEXT_SIZES || 2 * side >= 3 * walk.last;
        if (work > MOST_OPERATIONS)
            break;
        if (!is_telling && (!is_further || work > CHEAP_OPERATIONS))
            continue;
        tried++;
        if (!each->subject->kind->supports(each->subject, shape))
            return g_strdup_printf("the subject has no matrix of the right shape at N = %zu", side);
        const struct measurement *run = run_at(&walk, side);
        if (!run)
            break;
        if (!run->verification.ok && !run->verification.inaccurate)
            return g_strdup_printf(
                "the subject computes a wrong result at N = %zu, and is known to "
                "be right only up to %zu",
                side, largest);
        char *failure = test_relations(each, shape);
        if (failure)
            return failure;
        g_array_append_val(shapes, shape);
        largest = before == largest ? side : largest;
    }
    return NULL;
}
