#include "harness/judge/claims/beyond.h"

#include "harness/base/cleanup.h"
#include "harness/judge/claims/all_sizes.h"
#include "harness/judge/claims/kind.h"
#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/landmarks.h"

#include <math.h>

enum {
    NEAR_DRAWS = 128,
    NEAR_REACH = 32, /* past the end of a range, by the last of those draws */
    FAR_DRAWS = 16,  /* each reaches twice as far as the last */
    MOST_LANDMARK_CASES = 600,
    MOST_FACTORS = 5,
    /* Each case gets these, and then so many times more while the budget of its kind lasts. */
    BRIEF_STEPS = 2000,
    MORE_STEPS = 6,
    BUDGET = 700000
};

struct further_case {
    struct value *values[MAX_VARIABLES]; /* NULL for a word */
    const char *words[MAX_VARIABLES];
    double weight; /* the lightest come first, so that the failure that is named is a small one */
    bool is_at_landmark;
};

struct case_draw {
    const struct claim_attempt *attempt;
    GRand *random;
    guint leaving; /* the variable that must leave its range */
    long reach;    /* how far past its end a variable may go */
    bool is_at_landmark;
    long landmark; /* the value of the one that leaves */
};

static void case_clear(struct further_case *further) {
    for (size_t i = 0; i < MAX_VARIABLES; i++)
        value_unref(further->values[i]);
}

static long between(GRand *random, long first, long last) {
    const double span = (double)last - (double)first + 1;
    return MIN(first + (long)(g_rand_double(random) * MIN(span, 0x1p60)), last);
}

static struct value *draw_factors(const struct case_draw *draw) {
    struct value *list = value_list();
    for (long left = between(draw->random, 1, MIN(2 + draw->reach / 4, MOST_FACTORS)); left > 0;
         left--)
        value_append(list, value_integer(between(draw->random, 2, 4 + draw->reach / 4)));
    return list;
}

/* One of its ends as often as any other value. */
static long draw_within(GRand *random, long first, long last) {
    const long choice = between(random, 0, 3);
    return choice == 0 ? first : choice == 1 ? last : between(random, first, last);
}

/* NULL if there is none. */
static struct value *draw_value(const struct case_draw *draw, guint index,
                                const struct scope *scope) {
    const struct claim_variable *variable = VARIABLE(draw->attempt->body, index);
    const struct formula *values =
        variable->formulas->pdata[between(draw->random, 0, (long)variable->formulas->len - 1)];
    struct error ignored;
    long first = 0, last = 0;
    if (variable->kind == VARIABLE_FACTORS_OF)
        return draw_factors(draw);
    if (values->kind != FORMULA_RANGE) {
        g_autoptr(value_t) value = formula_evaluate(values, scope, &ignored);
        if (!value || value->kind != VALUE_LIST || variable->kind == VARIABLE_LISTS)
            return g_steal_pointer(&value);
        last = (long)value->items->len - 1;
        return last < 0 ? NULL
                        : value_ref(value_item(value, (size_t)between(draw->random, 0, last)));
    }
    if (!formula_evaluate_long(&first, values->args[0], scope, &ignored) ||
        !formula_evaluate_long(&last, values->args[1], scope, &ignored) || first > G_MAXLONG / 2 ||
        last > G_MAXLONG / 2)
        return NULL;
    if (index == draw->leaving && draw->is_at_landmark && open_range(draw->attempt, values))
        return draw->landmark > MAX(last, first - 1) ? value_integer(draw->landmark) : NULL;
    if (open_range(draw->attempt, values)) {
        const long end = MAX(last, first - 1);
        first = index == draw->leaving ? end + 1 : first;
        last = end + (index == draw->leaving ? draw->reach : MIN(draw->reach, NEAR_REACH) / 2 + 1);
    }
    return first <= last ? value_integer(draw_within(draw->random, first, last)) : NULL;
}

static double weight_of(const struct value *value) {
    double weight = value->kind == VALUE_LIST ? 1 : fabs(value_to_double(value));
    for (guint i = 0; value->kind == VALUE_LIST && i < value->items->len; i++)
        weight *= weight_of(value_item(value, i));
    return isnan(weight) ? 0 : weight;
}

static void draw_case(GArray *cases, const struct case_draw *draw) {
    const struct claim_body *body = draw->attempt->body;
    struct further_case further = {.is_at_landmark = draw->is_at_landmark};
    g_autoptr(scope_t) scope = scope_new(draw->attempt->scope);
    scope_limit_steps(scope, BRIEF_STEPS);
    for (guint i = 0; i < body->variables->len; i++) {
        const GPtrArray *words = VARIABLE(body, i)->words;
        if (words->len > 0) {
            further.words[i] = words->pdata[between(draw->random, 0, (long)words->len - 1)];
            continue;
        }
        further.values[i] = draw_value(draw, i, scope);
        if (!further.values[i]) {
            case_clear(&further);
            return;
        }
        scope_set(scope, VARIABLE(body, i)->name, value_ref(further.values[i]));
        further.weight += weight_of(further.values[i]);
    }
    g_array_append_val(cases, further);
}

/* A size may meet a number as it is, doubled, squared or as an exponent. */
static void draw_at_landmark(GArray *cases, struct case_draw draw, long landmark) {
    const double size = MAX((double)landmark, 1);
    const long places[] = {landmark, landmark / 2, (long)sqrt(size), (long)log2(size)};
    draw.is_at_landmark = true;
    draw.reach = 1;
    for (size_t k = 0; k < 3 * G_N_ELEMENTS(places); k++) {
        draw.landmark = places[k / 3] + (long)(k % 3) - 1;
        draw_case(cases, &draw);
    }
}

static GArray *landmarks_in_claim(const struct claim_attempt *attempt) {
    const struct claim_body *body = attempt->body;
    GArray *landmarks = g_array_new(FALSE, FALSE, sizeof(long));
    if (body->formula.formula)
        landmarks_add(landmarks, body->formula.formula, attempt->scope);
    for (guint i = 0; !body->formula.formula && i < ROW(body, 0)->relations->len; i++)
        landmarks_add(landmarks, PHRASE(ROW(body, 0)->relations, i)->formula, attempt->scope);
    for (guint i = 0; i < body->conditions->len; i++)
        landmarks_add(landmarks, PHRASE(body->conditions, i)->formula, attempt->scope);
    return landmarks;
}

static gint by_weight(gconstpointer a, gconstpointer b) {
    const double left = ((const struct further_case *)a)->weight,
                 right = ((const struct further_case *)b)->weight;
    return (left > right) - (left < right);
}

static GArray *draw_cases(const struct claim_attempt *attempt) {
    GArray *cases = g_array_new(FALSE, FALSE, sizeof(struct further_case));
    g_array_set_clear_func(cases, (GDestroyNotify)case_clear);
    g_autoptr(GArray) landmarks = landmarks_in_claim(attempt);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    guint open[MAX_VARIABLES] = {0}, count = 0;
    for (guint i = 0; i < attempt->body->variables->len; i++)
        if (open_variable(attempt, VARIABLE(attempt->body, i)))
            open[count++] = i;
    struct case_draw draw = {.attempt = attempt, .random = random};
    for (long k = 0; count > 0 && k < NEAR_DRAWS + FAR_DRAWS; k++) {
        draw.leaving = open[k % count];
        draw.reach = k < NEAR_DRAWS ? 1 + NEAR_REACH * k * k / NEAR_DRAWS / NEAR_DRAWS
                                    : (long)NEAR_REACH << (k - NEAR_DRAWS + 1);
        draw_case(cases, &draw);
    }
    for (guint k = 0; k < landmarks->len * count && cases->len < MOST_LANDMARK_CASES; k++) {
        draw.leaving = open[k % count];
        if (VARIABLE(attempt->body, draw.leaving)->kind == VARIABLE_NUMBERS)
            draw_at_landmark(cases, draw, g_array_index(landmarks, long, k / count));
    }
    g_array_sort(cases, by_weight);
    return cases;
}

struct further_trials {
    const struct claim_attempt *attempt;
    case_visitor *test;
    bool heeds_conditions;
    GHashTable *tried; /* the cases, as text */
    char *failure;
};

static char *failure_text(const char *at, const struct finding *finding) {
    const struct counterexample *found = finding->counterexample;
    if (found->detail &&
        (finding->claim->kind->detail_says_all || g_str_equal(found->measured, "false")))
        return g_strdup_printf("it is false at %s (%.200s)", at, found->detail);
    return g_strdup_printf("it is false at %s (found %.100s against %.100s claimed)", at,
                           found->measured, found->claimed);
}

/* False if that would take more steps. */
static bool try_case(struct further_trials *trials, const struct further_case *further,
                     uint64_t steps) {
    const struct claim_attempt *attempt = trials->attempt;
    g_autoptr(finding_t) found = finding_new(attempt->finding->file, attempt->finding->claim);
    CLEANUP(attempt_clear) struct claim_attempt trial;
    struct error error;
    attempt_init(&trial, found, NULL, NULL, &error);
    scope_limit_steps(trial.scope, steps);
    struct claim_case each = {.attempt = &trial, .scope = trial.scope};
    for (guint i = 0; i < attempt->body->variables->len; i++) {
        each.words[i] = further->words[i];
        if (further->values[i])
            scope_set(each.scope, VARIABLE(attempt->body, i)->name, value_ref(further->values[i]));
    }
    g_autofree char *at = case_text(&each);
    if (steps == BRIEF_STEPS && !g_hash_table_add(trials->tried, g_strdup(at)))
        return true;
    if (trials->heeds_conditions ? case_visit_if_met(&each, trials->test) : trials->test(&each)) {
        trials->failure = found->counterexample ? failure_text(at, found) : NULL;
        return true;
    }
    if (formula_is_past_limit(&error))
        return false;
    const char *cause = strstr(error.message, at);
    trials->failure = g_strdup_printf("it has no value at %s", cause ? cause : at);
    return true;
}

char *beyond_ranges(const struct claim_attempt *attempt, case_visitor *test,
                    bool heeds_conditions) {
    g_autoptr(GArray) cases = draw_cases(attempt);
    g_autoptr(GHashTable) tried = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    struct further_trials trials = {attempt, test, heeds_conditions, tried, NULL};
    uint64_t budgets[2] = {BUDGET, BUDGET};
    for (guint i = 0; i < cases->len && !trials.failure; i++) {
        const struct further_case *further = &g_array_index(cases, struct further_case, i);
        uint64_t *budget = &budgets[further->is_at_landmark];
        for (uint64_t steps = BRIEF_STEPS;
             !try_case(&trials, further, steps) && *budget >= MORE_STEPS * steps;)
            *budget -= steps *= MORE_STEPS;
    }
    return trials.failure;
}
