/* A change to a term moves the outputs along one known direction, so most are ruled out without a
 * run. A change to a named constant may act in many places, and is wired and run afresh. */
#include "harness/measure/kinds/equations/repair.h"

#include "harness/base/cleanup.h"
#include "harness/base/null_ended.h"
#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/rational.h"
#include "harness/math/number/modular.h"
#include "harness/measure/kinds/equations/edits.h"
#include "harness/measure/kinds/equations/modular_trials.h"
#include "harness/measure/kinds/equations/placing.h"
#include "harness/measure/kinds/equations/trials.h"

#include <math.h>

enum {
    MOST_REPAIRS = 4,
    MOST_OUTPUTS_NAMED = 12,
    MOST_NAMES_TRIED = 64,
    LONGEST_QUOTE = 200,
    /* The search gets about two seconds, in units of one step run. */
    REPAIR_BUDGET = 1 << 26,
    COST_OF_A_FORMULA = 500
};

/* Relative to the largest output: far above rounding in double, far below any misprint. */
#define EXACT_ACCURACY 1e-9
/* Constants printed to d decimals leave an error of a few times 10^-d. */
#define ROUNDED_DIGITS_LOST 1.3

struct repair_search {
    const struct equations *equations;
    const struct wiring *wiring;
    struct problem_lengths lengths;
    /* One of these two is set. */
    const struct trials *trials;
    const struct modular_circuit *modular;
    GPtrArray *constant_names;
    GPtrArray *found; /* sentences */
    int64_t budget;
};

static bool goes_on(const struct repair_search *search) {
    return search->budget > 0 && search->found->len < MOST_REPAIRS;
}

/* Takes over the new right side. */
static void record(struct repair_search *search, size_t index, struct formula *changed,
                   bool exact) {
    const struct assignment *assignment = equations_at(search->equations, index);
    g_autoptr(formula_t) body = changed;
    g_autofree char *before = assignment_text(assignment, assignment->body),
                    *after = assignment_text(assignment, body);
    g_autofree char *sentence =
        g_strdup_printf("on line %u, write %s`%.*s` for `%.*s`", assignment->line,
                        exact ? "" : "about ", LONGEST_QUOTE, after, LONGEST_QUOTE, before);
    if (goes_on(search) &&
        !g_ptr_array_find_with_equal_func(search->found, sentence, g_str_equal, NULL))
        g_ptr_array_add(search->found, g_steal_pointer(&sentence));
}

static void record_at(struct repair_search *search, const struct wiring_site *site,
                      struct formula *replacement, bool exact) {
    record(search, site->assignment,
           edit_replace(equations_at(search->equations, site->assignment)->body, site->formula,
                        replacement),
           exact);
}

/* Modulo Q, the factor is 1 or -1. */
static bool passes(struct repair_search *search, struct trial_change change) {
    if (search->modular) {
        const uint64_t factor = creal(change.factor) > 0 ? 1 : search->modular->trials->modulus - 1;
        search->budget -= search->wiring->circuit->steps->len;
        return modular_circuit_passes(
            search->modular, (struct modular_change){change.step, change.source, factor}, NULL);
    }
    search->budget--;
    if (!trials_may_pass(search->trials, change))
        return false;
    search->budget -= (int64_t)TRIAL_RUNS * search->wiring->circuit->steps->len;
    return trials_pass(search->trials, change);
}

static struct trial_change times(const struct repair_search *search, const struct wiring_site *site,
                                 double complex factor) {
    return (struct trial_change){site->step, circuit_at(search->wiring->circuit, site->step)->a,
                                 factor};
}

/* Whether any value in its place could mend the first run. */
static bool is_suspect(const struct repair_search *search, const struct wiring_site *site) {
    if (search->modular)
        return true;
    const double complex best = trials_best_factor(search->trials, site->step);
    return search->trials->data->any_factors ||
           trials_may_pass(search->trials, times(search, site, best));
}

static void try_sign(struct repair_search *search, const struct wiring_site *site) {
    if ((site->kind == SITE_TERM || site->kind == SITE_NAME) &&
        passes(search, times(search, site, -1)))
        record_at(search, site, edit_negate(site->formula), true);
}

static void try_names(struct repair_search *search, const struct wiring_site *site) {
    const struct circuit *circuit = search->wiring->circuit;
    const GArray *names = search->wiring->names;
    for (guint k = 0; site->kind == SITE_NAME && k < names->len && goes_on(search); k++) {
        const struct wiring_name *name = &g_array_index(names, struct wiring_name, k);
        const bool alike = (circuit_at(circuit, name->step)->source == FROM_FILTER) ==
                           (circuit_at(circuit, site->step)->source == FROM_FILTER);
        if (alike && name->first <= site->assignment && site->assignment <= name->last &&
            passes(search, (struct trial_change){site->step, name->step, 1}))
            record_at(search, site, formula_new(FORMULA_NAME, name->name), true);
    }
}

static bool constant_value(struct repair_search *search, const struct formula *formula,
                           double complex *value) {
    double re = 0, im = 0;
    search->budget -= COST_OF_A_FORMULA;
    const bool known = wiring_constant(search->wiring, formula, &re, &im);
    *value = re + I * im;
    return known && *value != 0;
}

static void try_factor(struct repair_search *search, const struct wiring_site *site) {
    double complex printed = 0, meant = 0;
    if (site->kind < SITE_FACTOR || !constant_value(search, site->formula, &printed))
        return;
    g_autoptr(GPtrArray) variants = edit_variants(site->formula, search->constant_names);
    for (guint k = 0; k < variants->len && goes_on(search); k++)
        if (constant_value(search, variants->pdata[k], &meant) &&
            passes(search, times(search, site,
                                 site->kind == SITE_FACTOR ? meant / printed : printed / meant))) {
            record_at(search, site, formula_copy(variants->pdata[k]), true);
            return;
        }
}

/* A constant that is like none that is printed, or a factor that was left out. */
static void try_any_factor(struct repair_search *search, const struct wiring_site *site) {
    const double complex factor = trials_best_factor(search->trials, site->step);
    double complex printed = 1;
    const bool has_own = site->kind == SITE_FACTOR && !formula_mentions(site->formula, "i") &&
                         !formula_mentions(site->formula, "j");
    const bool is_product = site->formula->kind == FORMULA_MULTIPLY &&
                            site + 1 < &g_array_index(search->wiring->sites, struct wiring_site,
                                                      search->wiring->sites->len) &&
                            site[1].kind == SITE_FACTOR;
    if ((has_own ? !constant_value(search, site->formula, &printed)
                 : site->kind >= SITE_FACTOR || is_product) ||
        !passes(search, times(search, site, factor)))
        return;
    bool exact = true;
    struct formula *number = edit_number(creal(factor * printed), cimag(factor * printed), &exact);
    if (number)
        record_at(search, site,
                  has_own ? number
                          : formula_binary(FORMULA_MULTIPLY, number, formula_copy(site->formula)),
                  exact);
}

typedef void site_trial(struct repair_search *search, const struct wiring_site *site);

static void try_sites(struct repair_search *search, site_trial *trial) {
    const GArray *sites = search->wiring->sites;
    for (guint k = 0; k < sites->len && goes_on(search); k++)
        if (is_suspect(search, &g_array_index(sites, struct wiring_site, k)))
            trial(search, &g_array_index(sites, struct wiring_site, k));
}

/* The equations with another right side in one place; NULL if they then make no sense. */
static struct wiring *rewire(struct repair_search *search, size_t index, struct formula *body) {
    const struct problem_lengths *lengths = &search->lengths;
    struct assignment *assignment = equations_at(search->equations, index);
    struct formula *printed = assignment->body;
    struct error ignored;
    search->budget -= (int64_t)COST_OF_A_FORMULA * search->equations->assignments->len;
    assignment->body = body;
    g_autoptr(wiring_t) wiring = wiring_new(
        search->equations,
        (struct wiring_request){.has_filter = lengths->filter.values > 0,
                                .modulus = search->modular ? search->modular->trials->modulus : 0},
        &ignored);
    assignment->body = printed;
    return wiring && placing_apply(wiring, lengths, &ignored) ? g_steal_pointer(&wiring) : NULL;
}

static bool passes_with(struct repair_search *search, size_t index, struct formula *body) {
    g_autoptr(wiring_t) wiring = rewire(search, index, body);
    if (!wiring)
        return false;
    if (search->modular) {
        CLEANUP(modular_circuit_clear) struct modular_circuit runner;
        return modular_circuit_init(&runner, search->modular->trials, wiring->circuit) &&
               modular_circuit_passes(&runner, (struct modular_change){0}, NULL);
    }
    CLEANUP(trials_clear) struct trials trials;
    trials_init(&trials, search->trials->data, wiring->circuit);
    return trials_pass(&trials, (struct trial_change){0});
}

/* Modulo Q: a constant of a term with one thing changed, or else the residue that it should have. */
static void try_residue(struct repair_search *search, const struct wiring_site *site) {
    const uint64_t modulus = search->modular->trials->modulus;
    uint64_t factor = 0, printed = 0;
    search->budget -= 3 * (int64_t)search->wiring->circuit->steps->len;
    if (site->kind != SITE_FACTOR ||
        !modular_circuit_find_factor(search->modular, site->step, &factor))
        return;
    const struct formula *body = equations_at(search->equations, site->assignment)->body;
    g_autoptr(GPtrArray) variants = edit_variants(site->formula, search->constant_names);
    RATIONAL(number);
    if (formula_evaluate_rational(number, site->formula, search->wiring->scope,
                                  &(struct error){{0}}) &&
        modular_of_rational(&printed, number, modulus)) {
        mpq_set_ui(number, modular_mul(printed, factor, modulus), 1);
        g_ptr_array_add(variants, formula_rational(number));
    }
    for (guint k = 0; k < variants->len && goes_on(search); k++) {
        g_autoptr(formula_t) changed =
            edit_replace(body, site->formula, formula_copy(variants->pdata[k]));
        if (passes_with(search, site->assignment, changed)) {
            record(search, site->assignment, g_steal_pointer(&changed), true);
            return;
        }
    }
}

static void try_definition(struct repair_search *search, size_t index) {
    const struct formula *body = equations_at(search->equations, index)->body;
    g_autoptr(GPtrArray) variants = edit_variants(body, search->constant_names);
    g_ptr_array_insert(variants, 0, edit_negate(body));
    for (guint k = 0; k < variants->len && goes_on(search); k++)
        if (passes_with(search, index, variants->pdata[k])) {
            record(search, index, formula_copy(variants->pdata[k]), true);
            return;
        }
}

/* Where the outputs are linear in a constant, two values of it give the right one. */
static void try_any_value(struct repair_search *search, size_t index) {
    const struct assignment *assignment = equations_at(search->equations, index);
    const struct trials *first = search->trials;
    double complex printed = 0, along = 0;
    g_autoptr(formula_t) greater =
        formula_binary(FORMULA_ADD, formula_copy(assignment->body), formula_integer(1));
    g_autoptr(wiring_t) wiring =
        !assignment->head && constant_value(search, assignment->body, &printed)
            ? rewire(search, index, greater)
            : NULL;
    if (!wiring)
        return;
    CLEANUP(trials_clear) struct trials second;
    trials_init(&second, first->data, wiring->circuit);
    double length = 0;
    for (size_t k = 0; k < first->data->lengths.out.values; k++) {
        const double complex slope = trials_output(&second, 0, k) - trials_output(first, 0, k);
        along += conj(slope) * (first->data->due[0][k] - trials_output(first, 0, k));
        length += creal(conj(slope) * slope);
    }
    bool exact = true;
    g_autoptr(formula_t) number = length > 0 ? edit_number(creal(printed + along / length),
                                                           cimag(printed + along / length), &exact)
                                             : NULL;
    if (number && passes_with(search, index, number))
        record(search, index, g_steal_pointer(&number), exact);
}

static void try_constants(struct repair_search *search,
                          void (*trial)(struct repair_search *, size_t)) {
    const GArray *constants = search->wiring->constants;
    for (guint k = 0; k < constants->len && goes_on(search); k++)
        trial(search, g_array_index(constants, size_t, k));
}

/* The likelier misprints first. A constant out of the blue is only a last resort. */
static void find_repairs(struct repair_search *search) {
    const GArray *constants = search->wiring->constants;
    for (guint k = 0; k < MIN(constants->len, MOST_NAMES_TRIED); k++)
        g_ptr_array_add(search->constant_names,
                        equations_at(search->equations, g_array_index(constants, size_t, k))->name);
    try_sites(search, try_sign);
    try_sites(search, try_names);
    try_sites(search, search->modular ? try_residue : try_factor);
    if (search->found->len == 0 || search->equations->assignments->len < COST_OF_A_FORMULA)
        try_constants(search, try_definition);
    if (search->found->len == 0 && search->trials)
        try_constants(search, try_any_value);
    if (search->found->len == 0 && search->trials)
        try_sites(search, try_any_factor);
}

static char *name_wrong_outputs(const struct wiring *wiring, const bool *is_wrong) {
    const GArray *outputs = wiring->arrays[ARRAY_OUTPUT];
    g_autoptr(GString) names = g_string_new(NULL);
    size_t wrong = 0;
    for (size_t place = 0; place < outputs->len; place++) {
        if (!is_wrong[place] || wrong++ >= MOST_OUTPUTS_NAMED)
            continue;
        const struct array_element *element = &g_array_index(outputs, struct array_element, 0);
        while (element->place != place)
            element++;
        g_string_append_printf(names, "%s%s", wrong > 1 ? ", " : "", element->name);
    }
    if (wrong > MOST_OUTPUTS_NAMED)
        g_string_append_printf(names, " and %zu more", wrong - MOST_OUTPUTS_NAMED);
    g_string_replace(names, "Prime", "'", 0);
    return g_strdup_printf("Wrong: %s.", names->str);
}

static void search_and_report(struct verification *verification, struct repair_search search,
                              const bool *is_wrong) {
    g_autoptr(GPtrArray) names = search.constant_names = g_ptr_array_new();
    g_autoptr(GPtrArray) found = search.found = g_ptr_array_new_with_free_func(g_free);
    search.budget = REPAIR_BUDGET;
    find_repairs(&search);
    g_autofree char *wrong = name_wrong_outputs(search.wiring, is_wrong);
    g_autofree char *repairs = g_strjoinv("; or ", (char **)null_ended(found));
    const bool named_cause = verification_cause(verification) != CAUSE_OTHER;
    g_autofree char *earlier =
        found->len && !named_cause ? g_strdup("") : g_strconcat(" ", verification->diagnosis, NULL);
    /* This is what the reader wants first. */
    g_snprintf(verification->diagnosis, sizeof verification->diagnosis, "%s %s%s.%s", wrong,
               found->len ? "One change mends it: "
                          : "No change of one sign, index or constant was found that mends it",
               repairs, earlier);
}

static void repair_rounded(struct verification *verification, struct repair_search search,
                           const struct problem *problem, struct shape shape) {
    const unsigned decimals = search.equations->decimals;
    const double accuracy = decimals < FEWEST_ROUNDED_DECIMALS
                                ? EXACT_ACCURACY
                                : fmax(EXACT_ACCURACY, pow(10, ROUNDED_DIGITS_LOST - decimals));
    CLEANUP(trial_data_clear) struct trial_data data = {0};
    if (!trial_data_init(&data, problem, shape, accuracy, &(struct error){{0}}))
        return;
    CLEANUP(trials_clear) struct trials trials;
    trials_init(&trials, &data, search.wiring->circuit);
    if (trials_pass(&trials, (struct trial_change){0}))
        return;
    g_autofree bool *wrong = g_new0(bool, search.lengths.out.values);
    for (size_t output = 0; output < search.lengths.out.values; output++)
        wrong[output] = !trials_output_is_right(&trials, output);
    search.trials = &trials;
    search_and_report(verification, search, wrong);
}

static void repair_modular(struct verification *verification, struct repair_search search,
                           const struct problem *problem, struct shape shape) {
    CLEANUP(modular_trials_clear) struct modular_trials trials = {0};
    CLEANUP(modular_circuit_clear) struct modular_circuit runner = {0};
    g_autofree bool *wrong = g_new0(bool, search.lengths.out.values);
    search.modular = &runner;
    if (problem->scale != SCALE_EACH &&
        modular_trials_init(&trials, problem, shape, &(struct error){{0}}) &&
        modular_circuit_init(&runner, &trials, search.wiring->circuit) &&
        !modular_circuit_passes(&runner, (struct modular_change){0}, wrong))
        search_and_report(verification, search, wrong);
}

void repair_suggest(struct verification *verification, const struct equations *equations,
                    const struct problem *problem, struct shape shape) {
    struct error ignored;
    const struct wiring_request request = {problem_traits(problem->kind)->filtered, true,
                                           problem->modulus};
    g_autoptr(wiring_t) wiring = wiring_new(equations, request, &ignored);
    const struct repair_search search = {equations, wiring,
                                         .lengths = problem_lengths(problem, shape)};
    if (wiring && placing_apply(wiring, &search.lengths, &ignored))
        (problem->modulus ? repair_modular : repair_rounded)(verification, search, problem, shape);
}
