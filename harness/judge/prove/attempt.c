/* Proves one unit on its own. */
#include "harness/judge/prove/attempt.h"

#include "harness/base/cleanup.h"
#include "harness/base/json.h"
#include "harness/base/null_ended.h"
#include "harness/base/suggest.h"
#include "harness/judge/prove/constants.h"
#include "harness/judge/prove/domain.h"
#include "harness/judge/prove/goals.h"
#include "harness/judge/prove/macros.h"
#include "harness/judge/prove/rules.h"
#include "harness/judge/prove/sequencing.h"
#include "harness/judge/prove/unset.h"
#include "harness/judge/prove/warnings.h"
#include "harness/judge/prove/words.h"

/* The word prover's effort under --quick. */
#define QUICK_EFFORT 0.25

struct word_try {
    const struct item *function;
    struct word_proof proof;
    json_t *finding; /* of the search for a counterexample */
    bool final;      /* WP is not asked */
};

struct attempt {
    struct invocation invocation;
    struct survey survey;
    GPtrArray *functions; /* of struct item *: those to prove */
    GArray *word_tries;   /* of struct word_try */
    struct prover_pass passes[ALL_PASSES];
    size_t pass_count;
    json_t *outcome, *problems, *parts;
};

size_t outcome_number(const json_t *object, const char *key) {
    return (size_t)json_integer_value(json_object_get(object, key));
}

const char *outcome_text(const json_t *object, const char *key) {
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

static bool is_defined_function(const struct item *item) {
    return item && item->kind == ITEM_FUNCTION && item->body.count > 0;
}

static bool is_called(const struct attempt *attempt, const char *name) {
    for (size_t i = 0; i < attempt->functions->len; i++)
        if (span_mentions(((const struct item *)attempt->functions->pdata[i])->body, name))
            return true;
    return false;
}

static bool is_own_file(const struct unit *unit, const char *name) {
    g_autofree char *own = survey_input_name(unit->path);
    return g_str_equal(name, own) || g_strv_contains((const char *const *)unit->sources, name);
}

/* An inline function is proved once, by the unit that has its contract among its sources. */
static bool is_proved_elsewhere(const struct attempt *attempt, const struct item *function) {
    const struct unit *unit = attempt->invocation.unit;
    const struct property *clause = survey_contract(&attempt->survey, function->name);
    return unit->built_in && function->contract.count > 0 && clause &&
           g_str_has_prefix(clause->file, "spec/") && !is_own_file(unit, clause->file);
}

static bool choose_functions(struct attempt *attempt, struct error *error) {
    const struct outline *outline = attempt->survey.outline;
    const char *const *only = (const char *const *)attempt->invocation.unit->only;
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (size_t i = 0; i < outline_count(outline); i++)
        if (is_defined_function(outline_item(outline, i)))
            g_ptr_array_add(names, (gpointer)outline_item(outline, i)->name);
    for (const char *const *name = only; *name; name++)
        if (!is_defined_function(outline_find(outline, ITEM_FUNCTION, *name)))
            return fail_unknown(error, "function", *name, strings_of(names));
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t i = 0; i < names->len; i++) {
            const char *name = names->pdata[i];
            const struct item *function = outline_find(outline, ITEM_FUNCTION, name);
            if (g_ptr_array_find(attempt->functions, function, NULL) ||
                (*only && !g_strv_contains(only, name) && !is_called(attempt, name)) ||
                is_proved_elsewhere(attempt, function))
                continue;
            g_ptr_array_add(attempt->functions, (gpointer)function);
            grew = true;
        }
    }
    return true;
}

static void append_name(GString *list, const char *name) {
    g_string_append_printf(list, "%s%s", list->len ? "," : "", name);
}

static void increment(json_t *object, const char *key) {
    json_object_set_new(object, key, json_integer((json_int_t)outcome_number(object, key) + 1));
}

static void tally(struct attempt *attempt, json_t *part, const struct goal *goal) {
    if (goal->status != GOAL_VACUOUS) {
        increment(part, "goals");
        increment(attempt->outcome, "goals");
    }
    if (goal->status == GOAL_PROVED) {
        increment(part, "proved");
        increment(attempt->outcome, "proved");
        return;
    }
    g_autofree char *description = goal_describe(goal, &attempt->survey);
    rules_add_problem(attempt->problems, "", "%s", description);
}

static GArray *run_wp(struct attempt *attempt, const struct wp_request *request,
                      struct error *error) {
    g_autofree char *output = framac_prove(&attempt->invocation, request, error);
    if (!output)
        return NULL;
    g_auto(GStrv) warnings = goals_model_warnings(output);
    for (char **warning = warnings; *warning; warning++)
        rules_add_problem(attempt->problems, "", "%s", *warning);
    return goals_read(output);
}

static bool is_only_inlined(const struct attempt *attempt, const struct item *helper);

/* A contract without a body matters if it is used, or if this unit is the one to prove it. */
static void note_assumption(struct attempt *attempt, const char *name) {
    const struct unit *unit = attempt->invocation.unit;
    const struct item *item = outline_find(attempt->survey.outline, ITEM_FUNCTION, name);
    if (item && is_only_inlined(attempt, item))
        return;
    const struct property *clause = survey_contract(&attempt->survey, name);
    const bool stated = item && item->contract.count > 0 && clause;
    /* Frama-C makes C's assert a call whose precondition is a goal. */
    if ((stated && rules_trust(clause->file)) || g_str_equal(name, "__FC_assert"))
        return;
    if (!is_called(attempt, name) && !(stated && !*unit->only && is_own_file(unit, clause->file)))
        return;
    g_autofree char *place = stated ? survey_input_place(clause->file, clause->line)
                                    : survey_locate(&attempt->survey, NULL, name);
    if (!stated) {
        rules_add_problem(attempt->problems, place,
                          "%s is called, but has neither a body nor a contract "
                          "that can be proved",
                          name);
        return;
    }
    g_autofree char *fingerprint = outline_fingerprint(attempt->survey.outline, item);
    json_object_set_new(json_object_get(attempt->outcome, "assumes"), name,
                        json_pack("{ss so so}", "fingerprint", fingerprint, "file",
                                  json_text(clause->file), "place", json_text(place)));
}

static void word_try_clear(gpointer data) {
    struct word_try *each = data;
    word_proof_clear(&each->proof);
    json_decref(each->finding);
}

static struct word_try *word_try_of(const struct attempt *attempt, const char *name) {
    for (guint i = 0; i < attempt->word_tries->len; i++)
        if (g_str_equal(g_array_index(attempt->word_tries, struct word_try, i).function->name,
                        name))
            return &g_array_index(attempt->word_tries, struct word_try, i);
    return NULL;
}

static bool is_left_to_wp(const struct attempt *attempt, const char *name) {
    const struct word_try *tried = word_try_of(attempt, name);
    return !tried || !tried->final;
}

static void try_words(struct attempt *attempt, const struct item *function, double effort) {
    struct word_try each = {.function = function,
                            .proof = words_prove(&attempt->invocation, attempt->survey.outline,
                                                 function, effort == 0 ? QUICK_EFFORT : effort)};
    const struct word_proof *proof = &each.proof;
    if (!proof->obstacle && !proof->proved)
        each.finding = search_counterexample(&attempt->invocation, &attempt->survey, function,
                                             proof->has_suspect ? &proof->suspect : NULL);
    /* WP needs an invariant for each loop, and a contract for each call. */
    each.final = proof->proved || proof->has_loop || json_object_get(each.finding, "arguments") ||
                 proof->escapes_wp;
    for (guint i = 0; i < proof->inlined->len; i++)
        each.final |= ((const struct item *)proof->inlined->pdata[i])->contract.count == 0;
    g_array_append_val(attempt->word_tries, each);
}

/* A function with no contract is proved as part of its callers, if the word prover has them all. */
static bool is_only_inlined(const struct attempt *attempt, const struct item *helper) {
    bool inlined = false;
    for (guint i = 0; i < attempt->word_tries->len; i++) {
        const struct word_try *each = &g_array_index(attempt->word_tries, struct word_try, i);
        if (!each->final && span_mentions(each->function->body, helper->name))
            return false;
        inlined |= each->final && g_ptr_array_find(each->proof.inlined, helper, NULL);
    }
    return inlined && helper->contract.count == 0;
}

static void offer_to_word_prover(struct attempt *attempt, double effort) {
    GPtrArray *functions = attempt->functions;
    for (guint i = 0; i < functions->len; i++)
        if (((const struct item *)functions->pdata[i])->contract.count > 0)
            try_words(attempt, functions->pdata[i], effort);
    for (guint i = functions->len; i-- > 0;)
        if (is_only_inlined(attempt, functions->pdata[i]))
            g_ptr_array_remove_index(functions, i);
}

/* Where a function fails for want of annotations, this says why they are needed. */
static void note_obstacles(const struct attempt *attempt) {
    for (guint i = 0; i < attempt->word_tries->len; i++) {
        const struct word_try *each = &g_array_index(attempt->word_tries, struct word_try, i);
        const struct item *function = each->function;
        const json_t *part = json_object_get(attempt->parts, function->name);
        bool bare = span_mentions(function->body, "while") && part &&
                    outcome_number(part, "proved") < outcome_number(part, "goals");
        for (guint k = 0; k < attempt->functions->len; k++) {
            const struct item *callee = attempt->functions->pdata[k];
            bare |= callee->contract.count == 0 && span_mentions(function->body, callee->name);
        }
        if (each->proof.obstacle && bare && !span_mentions(function->body, "/*@"))
            rules_add_problem(attempt->problems, attempt->invocation.unit->file,
                              "%s needs loop invariants and contracts for WP, since " WORD_PROVER
                              " stops at %s",
                              function->name, each->proof.obstacle);
    }
}

static void note_prover(const struct attempt *attempt, const char *name) {
    const struct word_try *each = is_left_to_wp(attempt, name) ? NULL : word_try_of(attempt, name);
    g_autofree char *words =
        each ? g_strconcat(
                   WORD_PROVER, each->proof.rests_on_digits ? " and the prover of digit maps" : "",
                   each->proof.wraps ? ", with unsigned arithmetic wrapping around" : "", NULL)
             : g_strdup("WP");
    if (each)
        json_object_set_new(attempt->outcome, "by_words", json_true());
    json_object_set_new(json_object_get(attempt->outcome, "provers"), name, json_string(words));
}

static bool prove_functions(struct attempt *attempt, struct error *error) {
    g_autoptr(GString) names = g_string_new(NULL);
    for (size_t i = 0; i < attempt->functions->len; i++) {
        const struct item *function = attempt->functions->pdata[i];
        g_autofree char *fingerprint = outline_fingerprint(attempt->survey.outline, function);
        json_t *part = json_pack("{ss}", "fingerprint", fingerprint);
        json_object_set_new(attempt->parts, function->name, part);
        note_prover(attempt, function->name);
        if (is_left_to_wp(attempt, function->name)) {
            append_name(names, function->name);
            continue;
        }
        const GArray *goals = word_try_of(attempt, function->name)->proof.goals;
        for (guint k = 0; k < goals->len; k++)
            tally(attempt, part, &g_array_index(goals, struct goal, k));
    }
    if (names->len == 0)
        return true;
    const struct wp_request request = {names->str, NULL, attempt->passes, attempt->pass_count};
    g_autoptr(GArray) goals = run_wp(attempt, &request, error);
    for (size_t i = 0; goals && i < goals->len; i++) {
        const struct goal *goal = &g_array_index(goals, struct goal, i);
        json_t *part = json_object_get(attempt->parts, goal->function);
        if (part && is_left_to_wp(attempt, goal->function))
            tally(attempt, part, goal);
        else if (!part && *goal->function && is_called(attempt, goal->function))
            note_assumption(attempt, goal->function);
    }
    for (size_t i = 0; goals && i < attempt->functions->len; i++) {
        const char *name = ((const struct item *)attempt->functions->pdata[i])->name;
        if (outcome_number(json_object_get(attempt->parts, name), "goals") == 0)
            rules_add_problem(attempt->problems, attempt->invocation.unit->file,
                              "Frama-C reported no goal for %s", name);
    }
    return goals != NULL;
}

static bool is_lemma_proved(const GArray *goals, const char *name) {
    for (size_t i = 0; i < goals->len; i++) {
        const struct goal *goal = &g_array_index(goals, struct goal, i);
        if (!*goal->function && goal_is_named(goal, name))
            return goal->status == GOAL_PROVED;
    }
    return false;
}

/* WP assumes the lemmas while it proves functions, and would retry even the proved ones at each
 * pass. So they have runs of their own. */
static bool prove_lemmas(struct attempt *attempt, struct error *error) {
    const struct outline *outline = attempt->survey.outline;
    g_autoptr(GPtrArray) open = g_ptr_array_new();
    for (size_t i = 0; i < outline_count(outline); i++)
        if (outline_item(outline, i)->kind == ITEM_LEMMA)
            g_ptr_array_add(open, (gpointer)outline_item(outline, i)->name);
    for (size_t p = 0; p < attempt->pass_count && open->len > 0; p++) {
        g_autoptr(GString) names = g_string_new(NULL);
        for (size_t i = 0; i < open->len; i++)
            append_name(names, open->pdata[i]);
        struct prover_pass pass = attempt->passes[p];
        pass.smoke = false;
        g_autoptr(GArray) goals =
            run_wp(attempt, &(struct wp_request){NULL, names->str, &pass, 1}, error);
        if (!goals)
            return false;
        for (guint i = open->len; i-- > 0;) {
            const bool proved = is_lemma_proved(goals, open->pdata[i]);
            if (!proved && p + 1 < attempt->pass_count)
                continue;
            const char *name = g_ptr_array_remove_index(open, i);
            g_autofree char *title = g_strdup_printf("Lemma '%s'", name);
            if (!json_object_get(attempt->parts, name))
                json_object_set_new(attempt->parts, name, json_object());
            tally(attempt, json_object_get(attempt->parts, name),
                  &(struct goal){"", title, proved ? GOAL_PROVED : GOAL_UNPROVED});
        }
    }
    return true;
}

static void note_inputs(struct attempt *attempt) {
    json_t *inputs = json_object_get(attempt->outcome, "inputs");
    for (size_t i = 0; i < attempt->survey.inputs->len; i++) {
        const struct input *input = &g_array_index(attempt->survey.inputs, struct input, i);
        json_object_set_new(inputs, input->name, json_string(input->hash));
    }
    const struct unit *unit = attempt->invocation.unit;
    for (char **source = unit->sources; *source; source++)
        if (!json_object_get(inputs, *source))
            rules_add_problem(attempt->problems, unit->file, "it does not include its source %s",
                              *source);
}

/* NULL unless the compiled function breaks the contract that was proved. WP's proofs are tried only
 * for INT_MIN % -1, which it does not rule out. */
static json_t *try_proved(const struct attempt *attempt, const struct item *function) {
    const struct word_try *tried =
        is_left_to_wp(attempt, function->name) ? NULL : word_try_of(attempt, function->name);
    if (!tried && !span_mentions(function->body, "%") && !span_mentions(function->body, "%="))
        return NULL;
    g_autoptr(json_t) trial =
        search_after_proof(&attempt->invocation, &attempt->survey, function,
                           tried && tried->proof.has_example ? &tried->proof.example : NULL);
    if (json_object_get(trial, "arguments"))
        return g_steal_pointer(&trial);
    if (tried)
        json_object_set(json_object_get(attempt->outcome, "trials"), function->name,
                        json_object_get(trial, "text"));
    return NULL;
}

static void run_compiled(struct attempt *attempt) {
    json_t *counterexamples = json_array();
    json_object_set_new(attempt->outcome, "counterexamples", counterexamples);
    for (size_t i = 0; i < attempt->functions->len; i++) {
        const struct item *function = attempt->functions->pdata[i];
        const json_t *part = json_object_get(attempt->parts, function->name);
        const bool proved = outcome_number(part, "proved") == outcome_number(part, "goals");
        const struct word_try *tried = word_try_of(attempt, function->name);
        g_autoptr(json_t) finding =
            proved ? try_proved(attempt, function)
            : tried && !tried->proof.obstacle
                ? json_incref(tried->finding)
                : search_counterexample(&attempt->invocation, &attempt->survey, function, NULL);
        if (finding)
            rules_add_problem(attempt->problems, attempt->invocation.unit->file, "%s",
                              outcome_text(finding, "text"));
        if (json_object_get(finding, "arguments"))
            json_array_append(counterexamples, finding);
    }
}

/* What C leaves open, and Frama-C settles before any prover sees it. */
static bool check_as_written(const struct attempt *attempt, struct error *error) {
    const struct unit *unit = attempt->invocation.unit;
    CLEANUP(written_clear) struct written_code code = {0};
    if (!written_read(&code, unit, error))
        return false;
    sequencing_check(attempt->problems, &code, attempt->survey.outline, attempt->functions);
    constants_check(attempt->problems, &attempt->survey, &code);
    return warnings_check(attempt->problems, attempt->survey.outline, &attempt->invocation, error);
}

static bool run_attempt(struct attempt *attempt, double effort, struct error *error) {
    const struct invocation invocation = attempt->invocation;
    if (!survey_unit(&attempt->survey, &invocation, error) || !choose_functions(attempt, error))
        return false;
    note_inputs(attempt);
    json_object_set_new(attempt->outcome, "program", json_string(attempt->survey.printed));
    json_t *switches = json_array();
    json_object_set_new(attempt->outcome, "undefined_macros", switches);
    if (!macros_check(attempt->problems, switches, &attempt->survey, invocation.unit, error))
        return false;
    if (!invocation.unit->built_in) {
        if (!check_as_written(attempt, error))
            return false;
        json_object_set_new(attempt->outcome, "provers", json_object());
        json_object_set_new(attempt->outcome, "trials", json_object());
        offer_to_word_prover(attempt, effort);
    }
    rules_check(attempt->problems, &attempt->survey, attempt->invocation.unit, attempt->functions);
    /* Unless told otherwise, WP assumes that no pointer reaches a global. */
    g_autoptr(GString) variables = g_string_new(NULL);
    for (size_t i = 0; i < outline_count(attempt->survey.outline); i++) {
        const struct item *item = outline_item(attempt->survey.outline, i);
        if (item->kind == ITEM_VARIABLE && !item->ghost && !span_mentions(item->head, "const"))
            append_name(variables, item->name);
        if (item->kind == ITEM_FUNCTION && !g_ptr_array_find(attempt->functions, item, NULL))
            note_assumption(attempt, item->name);
    }
    if (json_array_size(attempt->problems) > 0)
        return true;
    g_autoptr(GString) unset = g_string_new(NULL);
    for (guint i = 0; !invocation.unit->built_in && i < attempt->functions->len; i++)
        if (unset_may_be_read(attempt->functions->pdata[i]))
            append_name(unset, ((const struct item *)attempt->functions->pdata[i])->name);
    g_autofree char *domain = domain_of_functions(attempt->functions);
    json_object_set_new(attempt->outcome, "domain", json_text(domain));
    attempt->invocation.unset = unset->str;
    attempt->invocation.variables = variables->str;
    attempt->pass_count = ALL_PASSES;
    for (size_t p = 0; p < ALL_PASSES; p++)
        attempt->passes[p] = framac_pass_at(p, p < QUICK_PASSES ? 1 : effort);
    if (effort == 0)
        attempt->pass_count = QUICK_PASSES;
    if (!prove_functions(attempt, error) || !prove_lemmas(attempt, error))
        return false;
    if (!attempt->invocation.unit->built_in)
        run_compiled(attempt);
    return true;
}

json_t *attempt_unit(const struct invocation *invocation, double effort) {
    g_autoptr(json_t) outcome = json_pack("{si si s[] s{} s{} s{}}", "goals", 0, "proved", 0,
                                          "problems", "parts", "assumes", "inputs");
    g_autoptr(GPtrArray) functions = g_ptr_array_new();
    g_autoptr(GArray) word_tries = g_array_new(FALSE, FALSE, sizeof(struct word_try));
    g_array_set_clear_func(word_tries, word_try_clear);
    struct attempt attempt = {.invocation = *invocation,
                              .word_tries = word_tries,
                              .functions = functions,
                              .outcome = outcome,
                              .problems = json_object_get(outcome, "problems"),
                              .parts = json_object_get(outcome, "parts")};
    struct error error;
    const bool ran = run_attempt(&attempt, effort, &error);
    note_obstacles(&attempt);
    survey_clear(&attempt.survey);
    return ran ? g_steal_pointer(&outcome) : json_pack("{so}", "error", json_text(error.message));
}
