#include "tests/support/symbolic_values.h"

#include "harness/base/cleanup.h"
#include "harness/judge/claims/all_sizes.h"
#include "harness/judge/claims/kind.h"
#include "harness/math/abstract/families.h"
#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/normal.h"
#include "harness/math/formula/print.h"
#include "harness/math/matrix/identity.h"
#include "harness/math/matrix/values.h"
#include "tests/support/samples.h"

#include <criterion/criterion.h>

enum {
    MOST_NAMES = 64,
    MOST_DRAWS = 4,
    MOST_VISITS = 3, /* of one part of a formula, which each guess evaluates again */
    STEPS = 400000
};

struct value_watch {
    struct abstract_observer observer;
    GRand *random;
    GHashTable *visits;
    struct value_tally tally;
    /* The first difference; and the first in an induction, which only counts if that succeeds. */
    char *wrong, *wrong_if_proved;
};

/* A goal has no context of its own. */
static struct value_watch watch;

struct sighting {
    const struct abstract_scope *scope;
    const struct formula *formula;
    const struct abstract *value;
    size_t count;
    const char *names[MOST_NAMES];
    const struct abstract *values[MOST_NAMES];
};

static void find_paths(const struct abstract *value) {
    if (value->kind == ABSTRACT_MATRIX)
        operator_paths(value->matrix);
    for (size_t k = 0; value->kind == ABSTRACT_LIST && k < value->count; k++)
        find_paths(value->pieces[k].item);
}

/* All that can stop the prover is done here. */
static void gather(gpointer context) {
    struct sighting *seen = context;
    g_assert(seen->scope);
    for (const struct abstract_scope *outer = seen->scope; outer; outer = outer->outer) {
        if (!outer->name ||
            !formula_reaches(seen->formula, outer->name, seen->scope->prover->definitions))
            continue;
        if (seen->count == MOST_NAMES)
            STOP(outer, "too many names");
        seen->names[seen->count] = outer->name;
        seen->values[seen->count] = abstract_find(seen->scope, outer->name);
        find_paths(seen->values[seen->count++]);
    }
    find_paths(seen->value);
    for (const struct kron_family *family = seen->scope->prover->families; family;
         family = family->next)
        operator_paths(family->leaf);
}

static struct value *value_of_text(struct evaluator *evaluator, const char *text) {
    const struct formula_syntax syntax = {.variables = matrix_constants};
    g_autoptr(formula_t) formula = formula_parse(text, &syntax, evaluator->error);
    return formula ? evaluator_value(evaluator, formula, NULL) : NULL;
}

static bool are_equal(struct evaluator *evaluator, const struct value *exact,
                      const struct value *written, const struct abstract *model) {
    if (exact->kind == VALUE_TRUTH || written->kind == VALUE_TRUTH)
        return exact->kind == written->kind && exact->truth == written->truth;
    if (written->kind == VALUE_LIST) {
        exact = exact->rows ? exact->rows : exact;
        bool equal = exact->kind == VALUE_LIST && exact->items->len == written->items->len;
        for (guint k = 0; equal && k < written->items->len; k++)
            equal = are_equal(evaluator, value_item(exact, k), value_item(written, k), NULL);
        return equal;
    }
    if (model && exact->kind == VALUE_LIST && !model->may_be_list)
        return false;
    if (model && written->kind == VALUE_MATRIX && algebra_is_number(exact) &&
        !model->may_be_number && written->matrix->rows * written->matrix->cols > 1)
        return false;
    enum truth truth = TRUTH_FALSE;
    return exact->kind == VALUE_INTERVAL ||
           (matrix_algebra.equal(evaluator, &truth, exact, written) && truth == TRUTH_TRUE);
}

static bool has_joined(const struct abstract *value) {
    for (size_t k = 0; value->kind == ABSTRACT_LIST && k < value->count; k++)
        if (has_joined(value->pieces[k].item))
            return true;
    return value->is_joined;
}

/* False if this sample tells nothing. */
static bool compare_at_sample(const struct sighting *seen) {
    const struct prover *prover = seen->scope->prover;
    struct symbol_sample sample;
    sample_begin(&sample, seen->scope, watch.random);
    struct error error = {{0}};
    g_autoptr(cyclo_work_t) work = cyclo_work_new(STEPS);
    struct evaluator evaluator = algebra_open(work, STEPS, &error);
    g_autoptr(scope_t) scope = scope_new(prover->definitions);
    g_autoptr(GString) where = g_string_new(NULL), text = g_string_new(NULL);
    for (size_t k = 0; k < seen->count; k++) {
        sample_write(g_string_truncate(text, 0), &sample, seen->values[k]);
        /* No formula without a range gives a list of several variables. */
        struct value *value = sample.failed || has_joined(seen->values[k])
                                  ? NULL
                                  : value_of_text(&evaluator, text->str);
        if (!value)
            return false;
        scope_set(scope, seen->names[k], value);
        g_string_append_printf(where, ", %s = %.60s", seen->names[k], text->str);
    }
    sample_write(g_string_truncate(text, 0), &sample, seen->value);
    if (!sample_meets_facts(&sample))
        return false;
    struct evaluator plain = {.limit = STEPS, .error = &error};
    g_autoptr(value_t) written = value_of_text(&evaluator, text->str),
                       exact = written
                                   ? evaluator_value(prover->has_no_algebra ? &plain : &evaluator,
                                                     seen->formula, scope)
                                   : NULL;
    if (exact && are_equal(&evaluator, exact, written, seen->value))
        return true;
    if (formula_is_past_limit(&error) || !cyclo_work_check(work, &error) ||
        text->len > FORMULA_MAX_LENGTH)
        return false;
    char **wrong =
        seen->scope->rule_size && !seen->scope->unfolds ? &watch.wrong_if_proved : &watch.wrong;
    g_autofree char *formula = formula_text(seen->formula),
                    *found = exact ? algebra_text(&evaluator, exact) : g_strdup(error.message);
    if (!*wrong)
        *wrong = g_strdup_printf("%s%s: the prover has %.300s, and the evaluator %s", formula,
                                 where->str, text->str, found);
    return true;
}

static void see(G_GNUC_UNUSED struct abstract_observer *observer,
                const struct abstract_scope *scope, const struct formula *formula,
                const struct abstract *value) {
    const size_t visits = GPOINTER_TO_SIZE(g_hash_table_lookup(watch.visits, formula));
    if (formula->kind == FORMULA_NUMBER || visits == MOST_VISITS ||
        (formula->kind == FORMULA_NAME && !abstract_definition(scope, formula)))
        return;
    g_hash_table_insert(watch.visits, (gpointer)formula, GSIZE_TO_POINTER(visits + 1));
    struct symbols *symbols = SYMBOLS(scope);
    const struct stop stop = symbols->stop;
    struct sighting seen = {.scope = scope, .formula = formula, .value = value};
    size_t draws = symbols_try(symbols, gather, &seen) ? 0 : MOST_DRAWS;
    symbols->stop = stop;
    while (draws < MOST_DRAWS && !compare_at_sample(&seen))
        draws++;
    *(draws < MOST_DRAWS ? &watch.tally.compared : &watch.tally.passed_over) += 1;
}

static void watch_statement(const struct abstract_scope *scope, const struct formula *formula) {
    scope->prover->observer = &watch.observer;
    statement_prove(scope, formula);
}

static void watch_permutation(const struct abstract_scope *scope, const struct formula *formula) {
    scope->prover->observer = &watch.observer;
    permutation_prove(scope, formula);
}

static bool pass_over(G_GNUC_UNUSED struct claim_case *each) {
    return true;
}

static void expect_in_claim(const struct claims_file *file, const struct claim *claim) {
    g_autoptr(finding_t) finding = finding_new(file, claim);
    CLEANUP(attempt_clear) struct claim_attempt attempt;
    attempt_init(&attempt, finding, NULL, NULL, &(struct error){{0}});
    finding->verdict = VERDICT_CONFIRMED;
    g_hash_table_remove_all(watch.visits);
    open_ranges_prove(&attempt,
                      (struct open_goal){pass_over,
                                         claim->kind == &claim_kind_permutation ? watch_permutation
                                                                                : watch_statement,
                                         .has_algebra = claim->kind == &claim_kind_identity});
    cr_expect(!watch.wrong, "%s: %s", claim->id, watch.wrong);
    cr_expect(!watch.wrong_if_proved || finding->verdict != VERDICT_PROVED, "%s: %s", claim->id,
              watch.wrong_if_proved);
    g_clear_pointer(&watch.wrong, g_free);
    g_clear_pointer(&watch.wrong_if_proved, g_free);
}

struct value_tally expect_symbolic_values(const char *claims) {
    struct error error;
    g_autoptr(claims_file_t) file = claims_parse("claims", claims, strlen(claims), &error);
    cr_assert(file, "%s", error.message);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GHashTable) visits = g_hash_table_new(NULL, NULL);
    watch = (struct value_watch){.observer = {see}, .random = random, .visits = visits};
    for (guint i = 0; i < file->claims->len; i++) {
        const struct claim *claim = file->claims->pdata[i];
        if (!body_measures(claim->body) && claim->kind->sizes == CLAIM_SIZES_NEVER)
            expect_in_claim(file, claim);
    }
    return watch.tally;
}
