#include "harness/judge/claims/point.h"

#include "harness/base/null_ended.h"
#include "harness/base/suggest.h"
#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/symbolic.h"
#include "harness/measure/subject/sizes.h"

#include <inttypes.h>

/* A name whose value is measured. */
struct measured_name {
    struct claim_point *point;
    const char *name;
    const struct claim_definition *definition; /* NULL for a count of the claim's own subject */
};

static bool is_plane(const struct subject *subject) {
    return problem_is_two_dimensional(&subject->problem);
}

size_t shape_side(const struct subject *subject, struct shape shape) {
    const bool line = shape.rows == 1 && !is_plane(subject);
    return line || shape.rows == shape.cols ? shape.cols : 0;
}

struct shape shape_of_side(const struct subject *subject, size_t side) {
    return (struct shape){is_plane(subject) ? side : 1, side};
}

void point_define_shape_by_side(struct scope *scope, bool squares) {
    g_autoptr(formula_t) side = formula_new(FORMULA_NAME, "N");
    scope_define_along(scope, "cols", "N", side);
    if (squares)
        scope_define_along(scope, "rows", "N", side);
    else
        scope_set_integer(scope, "rows", 1);
}

static struct value *refuse_side(G_GNUC_UNUSED const struct value *const *arguments,
                                 G_GNUC_UNUSED size_t count,
                                 G_GNUC_UNUSED const struct scope *scope,
                                 G_GNUC_UNUSED gpointer context, struct error *error) {
    error_set(error, "N is the side of a square; here use rows and cols");
    return NULL;
}

void point_bind_shape(struct scope *scope, const struct subject *subject, struct shape shape) {
    const size_t side = shape_side(subject, shape);
    if (side > 0)
        scope_set(scope, "N", value_count(side));
    else
        scope_set_callback(scope, "N", refuse_side, NULL);
    scope_set(scope, "rows", value_count(shape.rows));
    scope_set(scope, "cols", value_count(shape.cols));
}

/* A count is evidence only where the subject has been verified. */
static const struct counts *verified_counts(struct claim_point *point,
                                            const struct subject *subject, struct shape shape,
                                            const char *role, struct error *error) {
    struct claim_attempt *attempt = point->each->attempt;
    const struct measurement *found = attempt_measure(attempt, subject, shape, PURPOSE_COUNT);
    if (!found) {
        *error = *attempt->error;
    } else if (found->end != MEASURE_DONE) {
        point->failure =
            found->end == MEASURE_REFUSED && !subject->missing ? COUNT_REFUSED : COUNT_UNFINISHED;
        *error = found->error;
    } else if (!found->verification.ok && !found->verification.inaccurate) {
        point->failure = COUNT_OF_WRONG_RESULT;
        error_set(error, "%s computes a wrong result at %s, so its counts are no evidence: %s",
                  subject->name, size_text(subject, shape).text, found->verification.diagnosis);
    } else {
        point->work = MAX(point->work, found->counts.add + found->counts.mul);
        attempt_note_subject(attempt, subject, role, found->counts.note);
        attempt_note_verification(attempt, found);
        return &found->counts;
    }
    return NULL;
}

static void bind_counts(struct scope *scope, const struct counts *counts) {
    scope_set(scope, "add", value_count(counts->add));
    scope_set(scope, "mul", value_count(counts->mul));
    scope_set(scope, "fma", value_count(counts->fma));
    if (!scope_find(scope, "total"))
        scope_set(scope, "total", value_count(counts->add + counts->mul));
    for (size_t i = 0; i < counts->figure_count; i++)
        if (!scope_find(scope, counts->figures[i].name))
            scope_set(scope, counts->figures[i].name, value_count(counts->figures[i].value));
}

static struct value *planned_count(const struct claim_point *point, const struct subject *subject,
                                   struct shape shape) {
    measure_store_ask(point->each->attempt->store, subject, shape, PURPOSE_COUNT);
    return value_integer(1);
}

/* The built-in algorithms follow their papers in this; the reader of any other must be told. */
static void note_filter_work(const struct claim_point *point, const char *name,
                             const struct counts *counts) {
    const struct claim_attempt *attempt = point->each->attempt;
    const struct subject *subject = point->each->subject;
    static const char *const kinds[][3] = {{"add", "filter_add", "addition"},
                                           {"mul", "filter_mul", "multiplication"}};
    for (size_t k = 0; k < G_N_ELEMENTS(kinds) && !subject->kind->algorithm; k++) {
        uint64_t left_out = 0;
        if ((!g_str_equal(name, kinds[k][0]) && !g_str_equal(name, "total")) ||
            !counts_get(counts, kinds[k][1], &left_out) || left_out == 0 ||
            g_strv_contains(strings_of(attempt->body->measured), kinds[k][1]))
            continue;
        g_autofree char *start = g_strdup_printf("`%s` leaves out `%s`", name, kinds[k][1]);
        for (guint i = attempt->notes->len; i-- > 0;)
            if (g_str_has_prefix(attempt->notes->pdata[i], start))
                g_ptr_array_remove_index(attempt->notes, i);
        formula_note(attempt->notes,
                     "%s, the work on the second operand alone: %" PRIu64 " %s%s at %s.", start,
                     left_out, kinds[k][2], left_out == 1 ? "" : "s",
                     size_text(subject, point->shape).text);
    }
}

static struct value *own_count(const struct measured_name *probe, struct error *error) {
    struct claim_point *point = probe->point;
    if (point->planning)
        return planned_count(point, point->each->subject, point->shape);
    const struct counts *counts =
        verified_counts(point, point->each->subject, point->shape, NULL, error);
    uint64_t value = 0;
    if (!counts)
        return NULL;
    note_filter_work(point, probe->name, counts);
    if (counts_get(counts, probe->name, &value))
        return value_count(value);
    g_autoptr(scope_t) known = scope_new(point->each->scope);
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    point_bind_shape(known, point->each->subject, point->shape);
    bind_counts(known, counts);
    scope_names(known, names);
    error_unknown(error, "name", probe->name, strings_of(names));
    return NULL;
}

static const struct shape *shape_asked(const struct claim_point *point,
                                       const struct subject *subject,
                                       const struct value *const *arguments, size_t count,
                                       struct error *error) {
    g_autoptr(GString) text = g_string_new(NULL);
    if (count == 0 && is_plane(subject) != is_plane(point->each->subject)) {
        error_set(error, "%s has another number of dimensions, so give the size as a parameter",
                  subject->name);
        return NULL;
    }
    if (count == 0)
        g_string_append(text, size_text(point->each->subject, point->shape).text);
    for (size_t i = 0; i < count; i++) {
        long n = 0;
        if (!value_to_long(arguments[i], &n) || n < 1) {
            g_autofree char *given = value_text(arguments[i]);
            error_set(error, "%s is not a size", given);
            return NULL;
        }
        g_string_append_printf(text, "%s%ld", i ? "x" : "", n);
    }
    const GArray *shapes =
        measure_store_sizes(point->each->attempt->store, subject, text->str, error);
    return shapes ? &g_array_index(shapes, struct shape, 0) : NULL;
}

static struct value *borrowed_count(const struct measured_name *probe,
                                    const struct value *const *arguments, size_t count,
                                    struct error *error) {
    struct claim_point *point = probe->point;
    const struct claim_definition *definition = probe->definition;
    const struct subject *subject = case_subject(point->each, definition->measured_on, error);
    const struct shape *shape =
        subject ? shape_asked(point, subject, arguments, count, error) : NULL;
    if (shape && point->planning)
        return planned_count(point, subject, *shape);
    const struct counts *counts =
        shape ? verified_counts(point, subject, *shape, probe->name, error) : NULL;
    if (!counts) {
        if (point->failure == COUNT_AVAILABLE)
            error_prefix(error, "in %s: ", probe->name);
        return NULL;
    }
    g_autoptr(scope_t) scope = scope_new(point->each->scope);
    point_bind_shape(scope, subject, *shape);
    bind_counts(scope, counts);
    for (size_t i = 0; i < count; i++)
        scope_set(scope, definition->parameters[i], value_ref(arguments[i]));
    return formula_evaluate(definition->body.formula, scope, error);
}

static struct value *read_measured_name(const struct value *const *arguments, size_t count,
                                        G_GNUC_UNUSED const struct scope *scope, gpointer context,
                                        struct error *error) {
    const struct measured_name *probe = context;
    const size_t arity = probe->definition ? probe->definition->arity : 0;
    if (count != arity) {
        error_set(error, "%s takes %zu argument%s", probe->name, arity, arity == 1 ? "" : "s");
        return NULL;
    }
    return probe->definition ? borrowed_count(probe, arguments, count, error)
                             : own_count(probe, error);
}

void point_init(struct claim_point *point, const struct claim_case *each, struct shape shape) {
    const struct claim_body *body = each->attempt->body;
    *point = (struct claim_point){.each = each,
                                  .shape = shape,
                                  .scope = scope_new(each->scope),
                                  .names = g_new(struct measured_name, body->measured->len)};
    if (shape_points(shape) > 0)
        point_bind_shape(point->scope, each->subject, shape);
    for (guint i = 0; i < body->measured->len; i++) {
        const char *name = body->measured->pdata[i];
        struct measured_name *probe = &point->names[i];
        *probe = (struct measured_name){point, name, body_definition(body, name)};
        if (!probe->definition || probe->definition->measured_on)
            scope_set_callback(point->scope, name, read_measured_name, probe);
    }
}

void point_clear(struct claim_point *point) {
    g_clear_pointer(&point->scope, scope_free);
    g_clear_pointer(&point->names, g_free);
}

static bool measure_counts_in(struct claim_point *point, const struct formula *formula) {
    struct claim_attempt *attempt = point->each->attempt;
    if (!formula_mentions_any(formula, attempt->body->measured))
        return true;
    if (formula_is_indexed(formula) ||
        (formula->name && g_ptr_array_find_with_equal_func(attempt->body->measured, formula->name,
                                                           g_str_equal, NULL))) {
        g_autoptr(value_t) value = formula_evaluate(formula, point->scope, attempt->error);
        return value != NULL;
    }
    for (size_t i = 0; i < formula->count; i++)
        if (!measure_counts_in(point, formula->args[i]))
            return false;
    return true;
}

bool point_measure_counts(struct claim_point *point, const struct formula *formula) {
    const struct claim_body *body = point->each->attempt->body;
    struct error too_long;
    g_autoptr(formula_t) expanded = body_expand(body, formula, body->measured, &too_long);
    return measure_counts_in(point, expanded ? expanded : formula);
}

bool point_applies(struct claim_point *point, bool *applies, size_t *line) {
    struct claim_attempt *attempt = point->each->attempt;
    enum truth met = TRUTH_TRUE;
    for (guint i = 0; i < attempt->body->conditions->len && met == TRUTH_TRUE; i++) {
        const struct claim_phrase *condition = PHRASE(attempt->body->conditions, i);
        *line = condition->line;
        if (case_condition_is_late(attempt->body, condition) &&
            !formula_test(&met, condition->formula, point->scope, attempt->error))
            return false;
    }
    if (met == TRUTH_UNKNOWN)
        attempt_leave_undecided(attempt, "the sides of `if` are too close to tell apart");
    *applies = met == TRUTH_TRUE;
    return true;
}

bool point_record_failure(struct claim_point *point, size_t line) {
    struct claim_attempt *attempt = point->each->attempt;
    const enum count_failure failure = point->failure;
    point->failure = COUNT_AVAILABLE;
    switch (failure) {
    case COUNT_REFUSED:
        if (!attempt->refusal)
            attempt->refusal = g_strdup(attempt->error->message);
        attempt_leave_undecided(attempt, "%s", attempt->error->message);
        return true;
    case COUNT_UNFINISHED:
        attempt_leave_undecided(attempt, "%s", attempt->error->message);
        return true;
    case COUNT_OF_WRONG_RESULT:
        if (!attempt->wrong)
            attempt->wrong = g_strdup(attempt->error->message);
        return true;
    default:
        if (shape_points(point->shape) > 0)
            error_prefix(attempt->error,
                         "at %s: ", size_text(point->each->subject, point->shape).text);
        return case_blame(point->each, line);
    }
}
