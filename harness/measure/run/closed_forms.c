#include "harness/measure/run/closed_forms.h"

#include "harness/math/formula/recurrence.h"
#include "harness/measure/subject/sizes.h"

enum {
    MAX_LENGTH = 1 << 17,
    MAX_SIDE = 1024,
    MOST_TRAPPED_POINTS = 4096,
    MAX_BASE = 16,
    LEAST_POWERS = 3,
    LAST_SMALL_SIZE = 64,
    MUCH_WORK = 30000000 /* operations at one size */
};

static struct shape shape_of(bool squares, size_t n) {
    return (struct shape){squares ? n : 1, n};
}

/* Base 1 stands for every small size. */
static GArray *powers_of_rank(const struct subject *subject, size_t base, bool squares) {
    const size_t last = base == 1 ? LAST_SMALL_SIZE : squares ? MAX_SIDE : MAX_LENGTH;
    GArray *measurements = g_array_new(FALSE, TRUE, sizeof(struct measurement));
    for (size_t n = MAX(base, 2); n <= last; n = base == 1 ? n + 1 : n * base) {
        const struct measurement measurement = {
            .subject = subject, .shape = shape_of(squares, n), .want_counts = true};
        if (subject->slow_to_count && shape_points(measurement.shape) > MOST_TRAPPED_POINTS)
            break;
        if (subject->kind->supports(subject, measurement.shape))
            g_array_append_val(measurements, measurement);
    }
    return measurements;
}

/* Of a problem that may be 1-D or 2-D: lengths, unless the subject takes none. */
static GArray *supported_powers(const struct subject *subject, size_t base) {
    g_autoptr(GArray) powers =
        powers_of_rank(subject, base, problem_is_two_dimensional(&subject->problem));
    return powers->len == 0 && problem_traits(subject->problem.kind)->any_rank
               ? powers_of_rank(subject, base, true)
               : g_steal_pointer(&powers);
}

static size_t own_base(const struct subject *subject) {
    size_t best = 1, most = LEAST_POWERS - 1;
    for (size_t base = 2; base <= MAX_BASE; base++) {
        g_autoptr(GArray) powers = supported_powers(subject, base);
        if (powers->len > most) {
            best = base;
            most = powers->len;
        }
    }
    return best;
}

GArray *closed_forms_count_powers(const struct subject *subject, size_t base,
                                  const struct measure_settings *settings, struct error *error) {
    g_autoptr(GArray) measurements = supported_powers(subject, base ? base : own_base(subject));
    if (measurements->len == 0) {
        error_set(error,
                  "%s supports none of the sizes that were tried; choose some with --size: it "
                  "supports %s",
                  subject->name, subject->sizes);
        return NULL;
    }
    for (guint i = 0; i < measurements->len; i++) {
        struct measurement *next = &g_array_index(measurements, struct measurement, i);
        if (!measure_all(next, 1, settings, error))
            return NULL;
        if (next->end == MEASURE_REFUSED) {
            *error = next->error;
            return NULL;
        }
        if (next->end != MEASURE_DONE || next->counts.add + next->counts.mul > MUCH_WORK)
            g_array_set_size(measurements, i + 1);
    }
    return g_steal_pointer(&measurements);
}

static bool find_recurrence(struct closed_form *form, const struct formula *shape,
                            const struct fit_point *points, size_t count, struct error *error) {
    if (!fit_recurrence(&form->fit, &form->bases, shape, points, count, NULL, error))
        return false;
    if (!form->fit.formula)
        return true;
    struct error ignored;
    g_autoptr(recurrence_t) recurrence =
        recurrence_open(form->fit.formula, form->bases, NULL, &ignored);
    struct recurrence_solution solution = {0};
    if (recurrence && recurrence_solve(&solution, recurrence, NULL, &ignored))
        form->leading_term = g_steal_pointer(&solution.leading_term);
    recurrence_solution_clear(&solution);
    return true;
}

bool closed_forms_find(struct closed_form forms[FITTED_QUANTITIES], const struct subject *subject,
                       const GArray *measurements, const struct formula *shape,
                       struct error *error) {
    static const struct {
        const char *name;
        uint64_t add, mul;
    } quantities[FITTED_QUANTITIES] = {{"add", 1, 0}, {"mul", 0, 1}, {"add + mul", 1, 1}};
    g_autoptr(GArray) room = g_array_new(FALSE, FALSE, sizeof(struct fit_point));
    struct fit_point *points =
        &g_array_index(g_array_set_size(room, measurements->len + 1), struct fit_point, 0);
    bool squares = problem_is_two_dimensional(&subject->problem);
    for (size_t i = 0; i < measurements->len; i++) {
        const struct measurement *m = &g_array_index(measurements, struct measurement, i);
        squares |= m->subject == subject && m->shape.rows > 1;
    }
    for (size_t q = 0; q < FITTED_QUANTITIES; q++) {
        size_t count = 0;
        forms[q] = (struct closed_form){.subject = subject, .quantity = quantities[q].name};
        for (size_t i = 0; i < measurements->len; i++) {
            const struct measurement *m = &g_array_index(measurements, struct measurement, i);
            if (m->subject != subject || m->end != MEASURE_DONE)
                continue;
            if (m->shape.rows != shape_of(squares, m->shape.cols).rows)
                return fail(error,
                            "size %s: a formula in N needs a length, or the side of a square",
                            size_text(subject, m->shape).text);
            points[count++] =
                (struct fit_point){m->shape.cols, quantities[q].add * m->counts.add +
                                                      quantities[q].mul * m->counts.mul};
        }
        if (!shape)
            fit_counts(&forms[q].fit, points, count);
        else if (!find_recurrence(&forms[q], shape, points, count, error))
            return false;
    }
    return true;
}

void closed_form_clear(struct closed_form *form) {
    fit_clear(&form->fit);
    g_clear_pointer(&form->bases, formula_free);
    g_clear_pointer(&form->leading_term, formula_free);
}
