#include "harness/math/formula/fit.h"

#include "harness/math/formula/arithmetic.h"
#include "harness/math/formula/equation.h"
#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/fit_search.h"
#include "harness/math/formula/linear.h"
#include "harness/math/formula/print.h"
#include "harness/math/formula/rational.h"

#include <inttypes.h>

enum {
    LEAST_SIZES = FIT_LEAST_CHECKED + 1,
    MAX_DEGREE = 4,
    MAX_BASE = 64,
    MOST_CALLS = 1024 /* of itself, in a recursion whose exponent is looked for */
};

/* (-1)^log N if it alternates, times N^power log^degree N. */
static const struct {
    bool alternates;
    unsigned power, degree;
} terms_in_powers[] = {{false, 4, 0}, {false, 3, 1}, {false, 3, 0}, {false, 2, 2}, {false, 2, 1},
                       {false, 2, 0}, {false, 1, 2}, {false, 1, 1}, {false, 1, 0}, {false, 0, 2},
                       {false, 0, 1}, {false, 0, 0}, {true, 2, 0},  {true, 1, 1},  {true, 1, 0},
                       {true, 0, 1},  {true, 0, 0}};

/* Values at rising sizes. */
struct fit_series {
    GArray *sizes;  /* of long */
    GArray *values; /* of rationals */
};

static struct fit_series series_new(void) {
    return (struct fit_series){g_array_new(FALSE, FALSE, sizeof(long)), rationals_new(0)};
}

static void series_clear(struct fit_series *series) {
    g_array_unref(series->sizes);
    g_array_unref(series->values);
}

static long size_at(const struct fit_series *series, size_t index) {
    return g_array_index(series->sizes, long, index);
}

static mpq_ptr series_add(struct fit_series *series, long size) {
    g_array_append_val(series->sizes, size);
    return rationals_grow(series->values);
}

static int by_size(gconstpointer left, gconstpointer right) {
    const struct fit_point *a = left, *b = right;
    return (a->size > b->size) - (a->size < b->size);
}

/* False if one size has two counts. */
static bool read_points(struct fit_series *series, struct fit *fit, const struct fit_point *points,
                        size_t count) {
    g_autoptr(GArray) sorted = g_array_new(FALSE, FALSE, sizeof *points);
    g_array_append_vals(sorted, points, (guint)count);
    g_array_sort(sorted, by_size);
    for (size_t i = 0; i < count; i++) {
        const struct fit_point *point = &g_array_index(sorted, struct fit_point, i);
        const bool repeated = i > 0 && point[-1].size == point->size;
        if (repeated && point[-1].count != point->count) {
            g_snprintf(fit->reason, sizeof fit->reason, "N = %" PRIu64 " has two counts",
                       point->size);
            return false;
        }
        if (!repeated && point->size >= 1 && point->size <= G_MAXLONG)
            mpq_set_ui(series_add(series, (long)point->size), point->count, 1);
    }
    return true;
}

/* The greatest base of which every size is the first times a power; 0 if there is none. */
static long base_of(const struct fit_series *series) {
    long base = 1;
    for (size_t i = 1; i < series->sizes->len && base > 0; i++)
        base = size_at(series, i) % size_at(series, 0)
                   ? 0
                   : rational_common_base(base, size_at(series, i) / size_at(series, 0));
    return base;
}

static struct form *pool_for(const struct progression *origin, size_t period) {
    struct form *pool = form_zero();
    RATIONAL(one);
    RATIONAL(ratio);
    mpq_set_ui(one, 1, 1);
    for (unsigned degree = 0; !origin->geometric && degree <= MAX_DEGREE; degree++)
        form_put(pool, one, one, degree);
    for (size_t i = 0; origin->geometric && i < G_N_ELEMENTS(terms_in_powers); i++) {
        mpz_ui_pow_ui(mpq_numref(ratio), (unsigned long)origin->step, terms_in_powers[i].power);
        if (terms_in_powers[i].alternates)
            mpq_neg(ratio, ratio);
        if (period == 1 || !terms_in_powers[i].alternates)
            form_put(pool, one, ratio, terms_in_powers[i].degree);
    }
    return pool;
}

/* The terms that every class has. */
static struct form *common_terms(const struct periodic_form *form) {
    struct form *common = form_zero();
    for (size_t i = 0; i < form->classes[0]->count; i++) {
        const struct form_term *term = &form->classes[0]->terms[i];
        size_t having = 0;
        for (size_t r = 0; r < form->period; r++)
            for (size_t j = 0; j < form->classes[r]->count; j++) {
                const struct form_term *other = &form->classes[r]->terms[j];
                having += form_compare_growth(term, other) == 0 &&
                          mpq_equal(term->ratio, other->ratio) &&
                          mpq_equal(term->coefficient, other->coefficient);
            }
        if (having == form->period)
            form_put(common, term->coefficient, term->ratio, term->degree);
    }
    return common;
}

/* As in N log2 N + if(mod(log2 N, 3) = 0, N, if(mod(log2 N, 3) = 1, 2 N, 0)). */
static struct formula *periodic_formula(const struct periodic_form *form,
                                        const struct progression *origin) {
    if (form->period == 1)
        return form_formula(form->classes[0], origin, SIZE_MAX);
    RATIONAL(one);
    mpq_set_ui(one, 1, 1);
    g_autoptr(form_t) common = common_terms(form), step = form_zero();
    form_put(step, one, one, 1);
    struct formula *choice = NULL;
    for (size_t r = form->period; r-- > 0;) {
        g_autoptr(form_t) own = form_sum(form->classes[r], -1, common);
        struct formula *branch = form_formula(own, origin, SIZE_MAX);
        if (choice) {
            struct formula *mod = formula_built_in("mod"), *call = formula_built_in("if");
            formula_append(mod, form_formula(step, origin, SIZE_MAX));
            formula_append(mod, formula_integer((long)form->period));
            formula_append(call, formula_binary(FORMULA_EQUAL, mod, formula_integer((long)r)));
            branch = formula_append(formula_append(call, branch), choice);
        }
        choice = branch;
    }
    return common->count
               ? formula_binary(FORMULA_ADD, form_formula(common, origin, SIZE_MAX), choice)
               : choice;
}

/* A form must give most of the sizes: a few neighbours lie on a line by chance, and so do those
 * within one period of a count that repeats. The terms in (-1)^log N see to period 2. */
static bool search_periods(struct periodic_form *form, const struct progression *origin,
                           const struct fit_samples *samples) {
    for (size_t period = 1; period <= (origin->geometric ? FIT_MAX_PERIOD : 1); period++) {
        g_autoptr(form_t) pool = pool_for(origin, period);
        if (period != 2 && fit_search(form, pool, period, samples) &&
            2 * form->covered > samples->steps->len)
            return true;
        periodic_form_clear(form);
    }
    return false;
}

/* A rule that calls itself r times costs r^L, and its own work whole powers of N. */
static bool search_exponents(struct periodic_form *form, const struct progression *origin,
                             const struct fit_samples *samples) {
    const unsigned long base = (unsigned long)origin->step;
    RATIONAL(one);
    RATIONAL(ratio);
    mpq_set_ui(one, 1, 1);
    for (unsigned long calls = 2; base <= MAX_BASE && calls < MIN(base * base * base, MOST_CALLS);
         calls++) {
        if (calls == base || calls == base * base)
            continue;
        g_autoptr(form_t) pool = form_zero();
        const unsigned long ratios[] = {calls, base * base, base, 1};
        for (size_t i = 0; i < G_N_ELEMENTS(ratios); i++) {
            mpq_set_ui(ratio, ratios[i], 1);
            form_put(pool, one, ratio, 0);
        }
        if (fit_search(form, pool, 1, samples) && 2 * form->covered > samples->steps->len)
            return true;
        periodic_form_clear(form);
    }
    return false;
}

/* A polynomial in N if `base` is 0. */
static bool fit_series(struct fit *fit, const struct fit_series *series, long base) {
    const size_t count = series->sizes->len;
    struct progression origin = {"N", base > 0, base ? size_at(series, 0) : 0, base ? base : 1};
    while (base && origin.first % base == 0)
        origin.first /= base;
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(unsigned long));
    for (size_t i = 0; i < count; i++) {
        unsigned long step = base ? 0 : (unsigned long)size_at(series, i);
        for (long size = size_at(series, i); base && size > origin.first; size /= base)
            step++;
        g_array_append_val(steps, step);
    }
    CLEANUP(periodic_form_clear) struct periodic_form form = {0};
    const struct fit_samples samples = {steps, series->values};
    if (!search_periods(&form, &origin, &samples) &&
        !(base && search_exponents(&form, &origin, &samples)))
        return false;
    const size_t covered = form.covered;
    const long first = size_at(series, count - covered);
    INTEGER(spacing);
    for (size_t i = count - covered; i < count; i++)
        mpz_gcd_ui(spacing, spacing, (unsigned long)(size_at(series, i) - first));
    *fit = (struct fit){.formula = periodic_formula(&form, &origin),
                        .over = {"N", base > 0, first, base ? base : mpz_get_si(spacing)},
                        .last = (uint64_t)size_at(series, count - 1),
                        .fitted = form.fitted,
                        .checked = covered - form.fitted};
    return true;
}

static void keep_powers(struct fit_series *powers, const struct fit_series *series, long base) {
    for (size_t i = 0; i < series->sizes->len; i++)
        if (rational_common_base(base, size_at(series, i)) == base)
            mpq_set(series_add(powers, size_at(series, i)), rationals_at(series->values, i));
}

static bool fit_longest_run(struct fit *fit, const struct fit_series *series) {
    CLEANUP(series_clear) struct fit_series longest = series_new();
    for (long base = 2; base <= MAX_BASE; base++) {
        CLEANUP(series_clear) struct fit_series powers = series_new();
        keep_powers(&powers, series, base);
        if (powers.sizes->len > longest.sizes->len) {
            const struct fit_series shorter = longest;
            longest = powers;
            powers = shorter;
        }
    }
    return longest.sizes->len >= LEAST_SIZES && fit_series(fit, &longest, base_of(&longest));
}

static void find_form(struct fit *fit, const struct fit_series *series, bool polynomials) {
    const unsigned count = series->sizes->len;
    const long base = base_of(series);
    if (count < LEAST_SIZES)
        g_snprintf(fit->reason, sizeof fit->reason,
                   "a fit needs at least %d sizes, and there %s %u", LEAST_SIZES,
                   count == 1 ? "is" : "are", count);
    else if (base && !fit_series(fit, series, base))
        g_snprintf(fit->reason, sizeof fit->reason,
                   "no sum of terms in N and log%ld N, with a period of up to %d, fits most of "
                   "these %u sizes and predicts %d of them; more sizes may show one",
                   base, FIT_MAX_PERIOD, count, FIT_LEAST_CHECKED);
    else if (!base && !(polynomials && fit_series(fit, series, 0)) && !fit_longest_run(fit, series))
        g_snprintf(
            fit->reason, sizeof fit->reason,
            "no polynomial fits these %u sizes, and no form in log N fits the powers among them",
            count);
}

void fit_counts(struct fit *fit, const struct fit_point *points, size_t count) {
    *fit = (struct fit){0};
    CLEANUP(series_clear) struct fit_series series = series_new();
    if (read_points(&series, fit, points, count))
        find_form(fit, &series, true);
}

/* NULL if that size was not measured. */
static mpq_srcptr value_for(const struct fit_series *series, long size) {
    for (size_t i = 0; i < series->sizes->len; i++)
        if (size_at(series, i) == size)
            return rationals_at(series->values, i);
    return NULL;
}

static bool subtract_earlier(mpq_t rest, const struct equation *equation,
                             const struct fit_series *counts, long size) {
    RATIONAL(term);
    for (size_t i = 0; i < equation->distances->len; i++) {
        const long divisor = g_array_index(equation->distances, long, i);
        mpq_srcptr earlier = size % divisor ? NULL : value_for(counts, size / divisor);
        if (!earlier)
            return false;
        mpq_mul(term, earlier, rationals_at(equation->weights, i));
        mpq_sub(rest, rest, term);
    }
    return true;
}

/* Takes over both, and keeps the sum flat. */
static struct formula *append_sum(struct formula *sum, struct formula *more) {
    if (more->kind == FORMULA_ADD || more->kind == FORMULA_SUBTRACT) {
        g_autoptr(formula_t) whole = more;
        return formula_binary(whole->kind, append_sum(sum, formula_copy(whole->args[0])),
                              formula_copy(whole->args[1]));
    }
    if (more->kind != FORMULA_NEGATE)
        return formula_binary(FORMULA_ADD, sum, more);
    g_autoptr(formula_t) negated = more;
    return formula_binary(FORMULA_SUBTRACT, sum, formula_copy(negated->args[0]));
}

static struct formula *values_before(const struct progression *over, const char *name,
                                     const struct fit_series *counts) {
    struct formula *bases = NULL;
    for (long size = over->first; size % over->step == 0 && value_for(counts, size / over->step);) {
        size /= over->step;
        struct formula *head =
            formula_append(formula_new(FORMULA_CALL, name), formula_integer(size));
        struct formula *base =
            formula_binary(FORMULA_EQUAL, head, formula_rational(value_for(counts, size)));
        bases = bases ? formula_binary(FORMULA_AND, base, bases) : base;
    }
    return bases;
}

bool fit_recurrence(struct fit *fit, struct formula **bases, const struct formula *shape,
                    const struct fit_point *points, size_t count, const struct scope *scope,
                    struct error *error) {
    *fit = (struct fit){0};
    *bases = NULL;
    CLEANUP(equation_clear) struct equation equation = {0};
    if (!equation_read(&equation, shape, scope, error))
        return false;
    if (!equation.geometric || !g_str_equal(equation.variable, "N"))
        return fail(error,
                    "to be fitted to counts, a recurrence must divide N, as in M(N) = 2 M(N/2)");
    CLEANUP(series_clear) struct fit_series counts = series_new(), rests = series_new();
    if (!read_points(&counts, fit, points, count))
        return true;
    g_autoptr(scope_t) inner = equation_without_calls(&equation, scope);
    RATIONAL(rest);
    RATIONAL(given);
    for (size_t i = 0; i < counts.sizes->len; i++) {
        mpq_set(rest, rationals_at(counts.values, i));
        scope_set_integer(inner, "N", size_at(&counts, i));
        if (!subtract_earlier(rest, &equation, &counts, size_at(&counts, i)))
            continue;
        if (!formula_evaluate_rational(given, shape->args[1], inner, error))
            return false;
        mpq_sub(series_add(&rests, size_at(&counts, i)), rest, given);
    }
    find_form(fit, &rests, false);
    *bases = fit->formula ? values_before(&fit->over, equation.name, &counts) : NULL;
    if (fit->formula && !*bases) {
        fit_clear(fit);
        g_strlcpy(fit->reason, "the measured sizes have gaps, so they give no base cases",
                  sizeof fit->reason);
    }
    if (!fit->formula)
        return true;
    g_autoptr(formula_t) added = g_steal_pointer(&fit->formula);
    struct formula *right = formula_copy(shape->args[1]);
    fit->formula = formula_binary(FORMULA_EQUAL, formula_copy(shape->args[0]),
                                  fit->fitted ? append_sum(right, g_steal_pointer(&added)) : right);
    return true;
}

char *fit_text(const struct fit *fit) {
    if (!fit->formula)
        return g_strdup_printf("no closed form: %s", fit->reason);
    g_autofree char *formula = formula_text(fit->formula), *sizes = progression_text(&fit->over);
    RATIONAL(last);
    progression_at(last, &fit->over, fit->fitted + fit->checked - 1);
    if (rational_equals(last, (long)fit->last))
        return g_strdup_printf("%s for %s", formula, sizes);
    return g_strdup_printf("%s at the %zu sizes used, from N = %ld to %" PRIu64, formula,
                           fit->fitted + fit->checked, fit->over.first, fit->last);
}

void fit_clear(struct fit *fit) {
    formula_free(fit->formula);
    *fit = (struct fit){0};
}
