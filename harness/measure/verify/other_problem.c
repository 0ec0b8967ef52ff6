/* Code that is right for another problem than the one that it is said to solve. */
#include "harness/measure/verify/likeness.h"

#include "harness/base/cleanup.h"
#include "harness/measure/problem/type.h"
#include "harness/measure/verify/neighbours.h"
#include "harness/measure/verify/pattern.h"

#include <math.h>

enum {
    /* Above this, other kinds are tried only in their plain form, since each costs a reference. */
    MOST_POINTS_IN_EACH_FORM = 1 << 10
};

static bool same_array(struct problem_array a, struct problem_array b) {
    return shape_equal(a.shape, b.shape) && a.parts == b.parts;
}

static bool has_option(const struct problem *problem, const struct option_spec *spec) {
    for (size_t i = 0; i < MOST_PROBLEM_OPTIONS; i++)
        if (problem_type(problem)->options[i] == spec)
            return true;
    return false;
}

static bool fits_arrays(const struct problem *other, const struct comparison *comparison) {
    if (!problem_is_defined(other, comparison->shape, &(struct error){{0}}))
        return false;
    const struct problem_lengths a = problem_lengths(other, comparison->shape),
                                 b = problem_lengths(&comparison->problem, comparison->shape);
    return same_array(a.in, b.in) && same_array(a.filter, b.filter) && same_array(a.out, b.out);
}

/* The plainest first. */
static void add_forms(GArray *problems, struct problem plain, const struct comparison *comparison,
                      bool every_form) {
    for (unsigned form = 0; form < (every_form ? 8 : 1); form++) {
        struct problem other = plain;
        other.orthonormal = form & 1;
        other.positive_sign ^= (form & 2) != 0;
        other.bit_reversed = form & 4;
        if ((!other.orthonormal || problem_type(&other)->normalisation) &&
            (!(form & 2) || has_option(&other, &sign_spec)) &&
            !(other.bit_reversed && other.half_spectrum) && fits_arrays(&other, comparison))
            g_array_append_val(problems, other);
    }
}

GArray *likeness_alternatives(const struct comparison *comparison, bool other_kinds) {
    GArray *problems = g_array_new(FALSE, FALSE, sizeof(struct problem));
    const bool plane = comparison->shape.rows > 1;
    for (enum problem_kind kind = 0; other_kinds && kind < PROBLEM_KINDS; kind++) {
        const struct problem other = problem_of_kind(kind);
        const struct problem_traits *traits = problem_traits(kind);
        if (kind != comparison->problem.kind && !problem_type(&other)->takes_matrix &&
            !traits->modular && (traits->any_rank || traits->two_dimensional == plane))
            add_forms(problems, other, comparison,
                      shape_points(comparison->shape) <= MOST_POINTS_IN_EACH_FORM);
    }
    struct problem own = comparison->problem;
    problem_set_scale(&own, "1");
    if (!other_kinds)
        add_forms(problems, own, comparison, true);
    return problems;
}

void likeness_report_problem(struct verification *verification, const struct problem *asked,
                             const struct problem *found) {
    const bool same_kind = asked->kind == found->kind;
    const bool sign = same_kind && asked->positive_sign != found->positive_sign,
               order = same_kind && asked->bit_reversed != found->bit_reversed;
    g_autofree char *text = problem_text(found);
    const enum cause cause = sign        ? CAUSE_SIGN
                             : order     ? CAUSE_PERMUTATION
                             : same_kind ? verification_cause(verification)
                                         : CAUSE_OTHER;
    verification_fail(verification, cause, "It computes the problem %s.", text);
    verification->causes[CAUSE_PERMUTATION] |= order;
}

/* Whether a scale that fits at this size is not seen to be another at other sizes. */
static bool fits_other_sizes(const struct problem *problem, const struct likeness_test *test) {
    struct comparison scaled = *test->comparison;
    scaled.problem = *problem;
    struct neighbour other;
    return !neighbours_find_explained(&other, &scaled) || fabs(other.scale - 1) < COARSEST_ROUNDING;
}

/* Whether one of the usual scales, which it then sets, gives the problem that factor. */
static bool name_scale(struct problem *problem, double factor, const struct likeness_test *test) {
    struct named_scale named;
    for (size_t i = 0;
         (named = pattern_named_scale(i, factor, shape_points(test->comparison->shape))).name;
         i++) {
        struct problem scaled = *problem;
        problem_set_scale(&scaled, named.name);
        if (fabs(factor / named.value - 1) <= test->limit && fits_other_sizes(&scaled, test)) {
            *problem = scaled;
            return true;
        }
    }
    return false;
}

/* Sets *rest to the factor that the problem leaves: 1 if a scale names it, and 0 if none is like
 * the output. */
static struct problem find_alternative(double *rest, const struct likeness_test *test,
                                       bool other_kinds) {
    g_autoptr(GArray) problems = likeness_alternatives(test->comparison, other_kinds);
    struct problem best = {0};
    *rest = 0;
    for (guint i = 0; i < problems->len && (*rest != 1 || best.scale_formula); i++) {
        struct comparison other = *test->comparison;
        other.problem = g_array_index(problems, struct problem, i);
        CLEANUP(samples_clear) struct samples same;
        samples_copy(&same, test->samples, &other);
        g_autofree double *prediction = likeness_predict(&same, &other);
        double factor = 0;
        if (!prediction || !likeness_holds(test, test->samples, prediction, &factor) || factor == 0)
            continue;
        const bool named = name_scale(&other.problem, factor, test);
        /* A formula gives way only to a form that needs no scale at all. */
        if (*rest == 1 ? named && other.problem.scale == SCALE_ONE : named || *rest == 0) {
            best = other.problem;
            *rest = named ? 1 : factor;
        }
    }
    return best;
}

bool likeness_find_options(struct problem *found, const struct likeness_test *test) {
    double rest = 0;
    *found = find_alternative(&rest, test, false);
    return rest == 1 && !problem_alike(found, &test->comparison->problem);
}

bool likeness_to_problem(const struct likeness_test *test) {
    double rest = 0;
    const struct problem found = find_alternative(&rest, test, true);
    if (rest != 0)
        likeness_report_problem(test->verification, &test->comparison->problem, &found);
    if (rest != 0 && rest != 1)
        verification_fail(test->verification, CAUSE_SCALE, "It is also scaled by %.6g.", rest);
    return rest != 0;
}
