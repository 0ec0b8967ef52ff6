#include "harness/judge/claims/cases.h"

#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/normal.h"
#include "harness/measure/subject/unused.h"

enum {
    /* Only claims that measure nothing run under the time limit. */
    MOST_MEASURED_CASES = 100000,
    MOST_CASES = 100000000,
    LARGEST_FACTORED = 4096
};

struct cases_walk {
    struct claim_case each;
    case_visitor *visit;
};

static void append_value(GString *out, const struct value *value) {
    if (value->kind != VALUE_LIST) {
        g_autofree char *text = value_text(value);
        g_string_append(out, text);
        return;
    }
    for (guint i = 0; i < value->items->len; i++)
        append_value(g_string_append(out, i ? "x" : ""), value_item(value, i));
}

char *case_text(const struct claim_case *each) {
    const struct claim_body *body = each->attempt->body;
    GString *out = g_string_new(NULL);
    for (guint i = 0; i < body->variables->len; i++) {
        const char *name = VARIABLE(body, i)->name;
        const struct binding *binding = scope_find(each->scope, name);
        g_autofree char *value = binding ? value_text(binding->value) : g_strdup(each->words[i]);
        if (value)
            g_string_append_printf(out, "%s%s = %s", out->len ? ", " : "", name, value);
    }
    return g_string_free(out, FALSE);
}

void case_locate(const struct claim_case *each, size_t line) {
    g_autofree char *text = case_text(each);
    if (*text)
        error_prefix(each->attempt->error, "with %s: ", text);
    attempt_locate(each->attempt, line);
}

static const char *word_of(const struct claim_case *each, const struct formula *formula) {
    const struct claim_body *body = each->attempt->body;
    for (guint i = 0; formula->kind == FORMULA_NAME && i < body->variables->len; i++)
        if (g_str_equal(VARIABLE(body, i)->name, formula->name))
            return each->words[i];
    return NULL;
}

char *case_fill(const struct claim_case *each, const struct claim_pattern *pattern,
                struct error *error) {
    g_autoptr(GString) out = g_string_new(NULL);
    for (guint i = 0; i < pattern->pieces->len; i++) {
        const struct claim_pattern_piece *piece =
            &g_array_index(pattern->pieces, struct claim_pattern_piece, i);
        g_string_append(out, piece->text);
        if (!piece->formula)
            continue;
        const char *word = word_of(each, piece->formula);
        g_autoptr(value_t) value =
            word ? NULL : formula_evaluate(piece->formula, each->scope, error);
        if (word)
            g_string_append(out, word);
        else if (value)
            append_value(out, value);
        else
            return NULL;
    }
    return g_strdup(out->str);
}

const struct subject *case_subject(const struct claim_case *each,
                                   const struct subject_source *source, struct error *error) {
    g_autofree char *name = case_fill(each, &source->name, error);
    g_autofree char *problem =
        name && source->problem.pieces ? case_fill(each, &source->problem, error) : NULL;
    struct subject_settings settings = source->settings;
    settings.problem = problem ? problem : settings.problem;
    return name && (problem || !source->problem.pieces)
               ? measure_store_subject(each->attempt->store, name, &settings, error)
               : NULL;
}

/* A key from further out may be meant for other subjects, and `for` may mix their kinds. So only a
 * wrong problem of its own is refused, since the verdict would be on another transform. */
static const struct subject *open_subject(const struct claim_case *each,
                                          const struct subject_source *source) {
    struct claim_attempt *attempt = each->attempt;
    const struct subject *subject = case_subject(each, source, attempt->error);
    g_autofree char *problem = subject && source->problem.pieces
                                   ? case_fill(each, &source->problem, attempt->error)
                                   : NULL;
    struct subject_settings given = source->own, all = source->settings;
    given.problem = problem && given.problem ? problem : given.problem;
    all.problem = problem ? problem : all.problem;
    const unsigned own = subject ? unused_settings(subject, &given) : 0;
    if (!subject || !unused_settings_allow(subject, own & SETTING_PROBLEM, attempt->error) ||
        !unused_bits_allow(subject, source->own.bits, attempt->error)) {
        case_locate(each, source->name.line);
        return NULL;
    }
    const unsigned inherited = unused_settings(subject, &all) & ~(unsigned)SETTINGS_OF_BUILD;
    g_autofree char *note = unused_settings_note(subject, own | inherited);
    if (note)
        formula_note(attempt->notes, "%s", note);
    return subject;
}

const GArray *case_sizes(const struct claim_case *each, const struct claim_row *row) {
    struct claim_attempt *attempt = each->attempt;
    g_autofree char *text = case_fill(each, &row->sizes, attempt->error);
    const GArray *shapes =
        text ? measure_store_sizes(attempt->store, each->subject, text, attempt->error) : NULL;
    if (!shapes)
        case_locate(each, row->sizes.line);
    return shapes;
}

bool case_condition_is_late(const struct claim_body *body, const struct claim_phrase *condition) {
    return formula_mentions_any(condition->formula, body->sized) ||
           formula_mentions_any(condition->formula, body->measured);
}

static bool open_subjects(struct claim_case *each) {
    struct claim_attempt *attempt = each->attempt;
    const struct claim_body *body = attempt->body;
    if (body->subject) {
        each->subject = open_subject(each, body->subject);
        if (!each->subject)
            return false;
        if (body->rows->len > 0 && ROW(body, 0)->sizes.pieces)
            attempt_note_subject(attempt, each->subject, NULL, NULL);
    }
    for (guint i = 0; i < body->definitions->len; i++) {
        const struct claim_definition *definition = body->definitions->pdata[i];
        if (definition->measured_on && !open_subject(each, definition->measured_on))
            return false;
    }
    return true;
}

bool case_visit_if_met(struct claim_case *each, case_visitor *visit) {
    struct claim_attempt *attempt = each->attempt;
    for (guint i = 0; i < attempt->body->conditions->len; i++) {
        const struct claim_phrase *condition = PHRASE(attempt->body->conditions, i);
        enum truth met = TRUTH_TRUE;
        if (!case_condition_is_late(attempt->body, condition) &&
            !formula_test(&met, condition->formula, each->scope, attempt->error))
            return case_blame(each, condition->line);
        if (met == TRUTH_UNKNOWN)
            attempt_leave_undecided(attempt, "the sides of `if` are too close to tell apart");
        if (met != TRUTH_TRUE)
            return true;
    }
    attempt->cases++;
    return open_subjects(each) && visit(each);
}

/* Adds each list that is `start` and then factors of n. */
static void add_factor_lists(GPtrArray *lists, GArray *start, long n) {
    if (n == 1 && start->len > 0) {
        struct value *list = value_list();
        for (guint i = 0; i < start->len; i++)
            value_append(list, value_integer(g_array_index(start, long, i)));
        g_ptr_array_add(lists, list);
    }
    for (long factor = 2; factor <= n; factor++)
        if (n % factor == 0) {
            g_array_append_val(start, factor);
            add_factor_lists(lists, start, n / factor);
            g_array_set_size(start, start->len - 1);
        }
}

static bool add_value(GPtrArray *values, const struct claim_variable *variable,
                      const struct value *value, struct error *error) {
    long n = 0;
    if (variable->kind != VARIABLE_FACTORS_OF) {
        g_ptr_array_add(values, value_ref(value));
        return true;
    }
    if (!value_to_long(value, &n) || n < 1 || n > LARGEST_FACTORED)
        return fail(error, "`factors of` takes integers from 1 to %d", LARGEST_FACTORED);
    g_autoptr(GArray) start = g_array_new(FALSE, FALSE, sizeof(long));
    add_factor_lists(values, start, n);
    return values->len <= MOST_MEASURED_CASES ||
           fail(error, "more than %d factor lists", MOST_MEASURED_CASES);
}

static bool add_values(GPtrArray *values, const struct claim_variable *variable,
                       const struct formula *formula, const struct scope *scope,
                       struct error *error) {
    g_autoptr(value_t) value = formula_evaluate(formula, scope, error);
    if (!value)
        return false;
    if (value->kind != VALUE_LIST || variable->kind == VARIABLE_LISTS)
        return add_value(values, variable, value, error);
    for (guint i = 0; i < value->items->len; i++)
        if (!add_value(values, variable, value_item(value, i), error))
            return false;
    return true;
}

static bool walk_from(struct cases_walk *walk, guint depth);

/* Each variable has a scope of its own, so that no bound sees a later variable's stale value. */
static bool walk_values(struct cases_walk *walk, guint depth, const GPtrArray *values) {
    struct claim_case *each = &walk->each;
    const struct claim_variable *variable = VARIABLE(each->attempt->body, depth);
    struct scope *outer = each->scope;
    g_autoptr(scope_t) scope = scope_new(outer);
    each->scope = scope;
    bool ok = true;
    for (guint i = 0; i < values->len && ok && !each->last; i++) {
        if (variable->kind == VARIABLE_WORDS)
            each->words[depth] = values->pdata[i];
        else
            scope_set(scope, variable->name, value_ref(values->pdata[i]));
        ok = walk_from(walk, depth + 1);
    }
    each->scope = outer;
    each->words[depth] = NULL;
    return ok;
}

static bool walk_from(struct cases_walk *walk, guint depth) {
    struct claim_case *each = &walk->each;
    if (depth == each->attempt->body->variables->len)
        return case_visit_if_met(each, walk->visit);
    const struct claim_variable *variable = VARIABLE(each->attempt->body, depth);
    if (variable->kind == VARIABLE_WORDS)
        return walk_values(walk, depth, variable->words);
    for (guint i = 0; i < variable->formulas->len && !each->last; i++) {
        g_autoptr(GPtrArray) values = g_ptr_array_new_with_free_func((GDestroyNotify)value_unref);
        if (!add_values(values, variable, variable->formulas->pdata[i], each->scope,
                        each->attempt->error))
            return case_blame(each, variable->line);
        if (!walk_values(walk, depth, values))
            return false;
    }
    return true;
}

static bool is_used_later(const struct claim_body *body, guint depth, const struct scope *scope) {
    for (guint i = depth + 1; i < body->variables->len; i++)
        for (guint j = 0; j < VARIABLE(body, i)->formulas->len; j++)
            if (formula_reaches(VARIABLE(body, i)->formulas->pdata[j], VARIABLE(body, depth)->name,
                                scope))
                return true;
    return false;
}

/* How many values the variables from this one on run through; it may stop once past `most`. What
 * cannot be evaluated is left for the walk to report. */
static double count_values(const struct claim_body *body, guint depth, const struct scope *outer,
                           double most) {
    if (depth == body->variables->len)
        return 0;
    const struct claim_variable *variable = VARIABLE(body, depth);
    const bool varies = variable->kind != VARIABLE_WORDS && is_used_later(body, depth, outer);
    const double each = varies ? 0 : count_values(body, depth + 1, outer, most);
    double total = variable->words->len * (1 + each);
    g_autoptr(scope_t) scope = scope_new(outer);
    struct error ignored;
    for (guint i = 0; i < variable->formulas->len && total <= most; i++) {
        const struct formula *formula = variable->formulas->pdata[i];
        long first = 0, last = 0;
        if (!varies && variable->kind == VARIABLE_NUMBERS && formula->kind == FORMULA_RANGE &&
            formula_evaluate_long(&first, formula->args[0], outer, &ignored) &&
            formula_evaluate_long(&last, formula->args[1], outer, &ignored)) {
            total += MAX((double)last - (double)first + 1, 0) * (1 + each);
            continue;
        }
        g_autoptr(GPtrArray) values = g_ptr_array_new_with_free_func((GDestroyNotify)value_unref);
        add_values(values, variable, formula, outer, &ignored);
        total += values->len * (1 + each);
        for (guint j = 0; varies && j < values->len && total <= most; j++) {
            scope_set(scope, variable->name, value_ref(values->pdata[j]));
            total += count_values(body, depth + 1, scope, most - total);
        }
    }
    return total;
}

bool case_visit_all(struct claim_attempt *attempt, case_visitor *visit) {
    const struct claim_body *body = attempt->body;
    const int most = body_measures(body) ? MOST_MEASURED_CASES : MOST_CASES;
    if (count_values(body, 0, attempt->scope, most) > most) {
        error_set(attempt->error, "`for` has too many cases: the limit is %d", most);
        return attempt_blame(attempt, VARIABLE(body, 0)->line);
    }
    struct cases_walk walk = {{.attempt = attempt, .scope = attempt->scope}, visit};
    attempt->cases = 0;
    return walk_from(&walk, 0);
}
