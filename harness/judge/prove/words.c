#include "harness/judge/prove/words.h"

#include "harness/base/cleanup.h"
#include "harness/judge/prove/permutes.h"
#include "harness/judge/prove/word_logic.h"
#include "harness/judge/prove/word_machine.h"
#include "harness/judge/prove/word_solver.h"

#include <string.h>

struct word_attempt {
    const struct invocation *invocation;
    double effort;
    struct word_proof *proof;
    struct word_machine machine;
    struct word_contract contract;
    GPtrArray *arguments;
    GArray *clauses;
    word_term allowed, required; /* the precondition may hold; it does */
    GHashTable *model;
};

void word_proof_clear(struct word_proof *proof) {
    g_clear_pointer(&proof->obstacle, g_free);
    g_clear_pointer(&proof->goals, g_array_unref);
    g_clear_pointer(&proof->inlined, g_ptr_array_unref);
}

static const struct acsl_clause *clause_at(const struct word_attempt *attempt, guint index) {
    return &g_array_index(attempt->clauses, struct acsl_clause, index);
}

/* The machine writes only to its own variables, which meets `assigns \nothing`. */
static char *unsupported_clause(const struct word_attempt *attempt) {
    const struct item *function = attempt->contract.function;
    if (span_mentions(function->contract, "check"))
        return g_strdup_printf("the `check` clause of %s", function->name);
    for (guint i = 0; i < attempt->clauses->len; i++) {
        const struct acsl_clause *clause = clause_at(attempt, i);
        const bool plain = clause->text.count == 1;
        if (!g_str_equal(clause->keyword, "requires") && !g_str_equal(clause->keyword, "ensures") &&
            !(g_str_equal(clause->keyword, "assigns") && plain &&
              span_is(clause->text, 0, "\\nothing")) &&
            !(g_str_equal(clause->keyword, "terminates") && plain))
            return g_strdup_printf("the `%s` clause of %s", clause->keyword, function->name);
    }
    return NULL;
}

static void read_precondition(struct word_attempt *attempt) {
    struct word_pool *pool = attempt->contract.pool;
    attempt->allowed = attempt->required = word_number(pool, 1);
    for (guint i = 0; i < attempt->clauses->len; i++) {
        if (!g_str_equal(clause_at(attempt, i)->keyword, "requires"))
            continue;
        const struct word_truth truth =
            word_clause(&attempt->contract, clause_at(attempt, i)->text, WORD_GIVEN);
        attempt->allowed = word_both(pool, attempt->allowed, word_not(pool, truth.fails));
        attempt->required = word_both(pool, attempt->required, truth.holds);
    }
}

static enum word_answer can_happen(struct word_attempt *attempt, word_term given, word_term event) {
    struct word_pool *pool = attempt->contract.pool;
    return word_solve(attempt->invocation, pool, word_both(pool, given, event), attempt->effort,
                      attempt->model);
}

static void run_machine(struct word_attempt *attempt, unsigned rounds, bool wraps) {
    struct word_contract *contract = &attempt->contract;
    word_machine_clear(&attempt->machine);
    word_pool_clear(contract->pool);
    *contract->pool = word_pool_new();
    g_ptr_array_set_size(attempt->arguments, 0);
    attempt->machine = (struct word_machine){
        .outline = contract->outline, .pool = contract->pool, .rounds = rounds, .wraps = wraps};
    contract->result = word_machine_run(&attempt->machine, contract->function, attempt->arguments);
    if (attempt->machine.has_bits && !wraps)
        run_machine(attempt, rounds, true);
}

/* Unrolls until no input goes further. Returns the obstacle, if any. */
static char *unroll(struct word_attempt *attempt) {
    static const unsigned rounds[] = {8, 16, 32, 64, 256};
    const struct word_machine *machine = &attempt->machine;
    const char *name = attempt->contract.function->name;
    for (size_t i = 0; i < G_N_ELEMENTS(rounds); i++) {
        run_machine(attempt, rounds[i], machine->wraps);
        if (machine->obstacle)
            return g_strdup(machine->obstacle);
        read_precondition(attempt);
        const enum word_answer goes_on = can_happen(attempt, attempt->allowed, machine->cut_off);
        if (goes_on == WORD_NEVER)
            return NULL;
        if (goes_on == WORD_UNKNOWN)
            break;
    }
    return g_strdup_printf("a loop or recursion in %s that is not seen to end within %u rounds",
                           name, rounds[G_N_ELEMENTS(rounds) - 1]);
}

static void add_goal(const struct word_attempt *attempt, const char *function, const char *title,
                     bool proved) {
    const struct goal goal = {g_strdup(function), g_strdup(title),
                              proved ? GOAL_PROVED : GOAL_UNPROVED};
    g_array_append_val(attempt->proof->goals, goal);
    attempt->proof->proved &= proved;
}

static gint64 value_in_model(const struct word_attempt *attempt, word_term term) {
    struct word_pool *pool = attempt->contract.pool;
    const word_term value = word_evaluate(pool, term, attempt->model);
    return mpz_get_si(word_narrow(pool, WORD_WRAP, value, (struct word_type){64, true})->least);
}

/* After a model of the failure was found. `clause` is NULL for a fault. */
static void note_suspect(struct word_attempt *attempt, word_term failure,
                         const struct acsl_clause *clause) {
    struct word_pool *pool = attempt->contract.pool;
    struct word_proof *proof = attempt->proof;
    const word_term sure = word_both(pool, attempt->required, failure);
    if (proof->has_suspect || attempt->arguments->len > MAX_SEARCH_PARAMETERS ||
        (!word_is_true(word_evaluate(pool, sure, attempt->model)) &&
         can_happen(attempt, attempt->required, failure) != WORD_SOMETIMES))
        return;
    proof->has_suspect = true;
    for (guint i = 0; i < attempt->arguments->len; i++)
        proof->suspect.arguments.values[i] = value_in_model(attempt, attempt->arguments->pdata[i]);
    if (clause)
        proof->suspect.clause = *clause;
    if (attempt->contract.result)
        proof->suspect.result = value_in_model(attempt, attempt->contract.result);
}

/* Returns when any of them happens, of those that may. */
static word_term rule_out_faults(struct word_attempt *attempt) {
    struct word_pool *pool = attempt->contract.pool;
    const GArray *faults = attempt->machine.faults;
    word_term any = word_number(pool, 0), open = any;
    for (guint i = 0; i < faults->len; i++)
        any = word_either(pool, any, g_array_index(faults, struct word_fault, i).happens);
    /* One question is enough on bit vectors; on the integers each product is best taken alone. */
    const bool none =
        attempt->machine.wraps && can_happen(attempt, attempt->allowed, any) == WORD_NEVER;
    for (guint i = 0; i < faults->len; i++) {
        const struct word_fault *fault = &g_array_index(faults, struct word_fault, i);
        const enum word_answer answer =
            none ? WORD_NEVER : can_happen(attempt, attempt->allowed, fault->happens);
        add_goal(attempt, fault->function, fault->title, answer == WORD_NEVER);
        attempt->proof->escapes_wp |=
            answer == WORD_SOMETIMES &&
            (strstr(fault->title, "initialization") || strstr(fault->title, "library"));
        if (answer == WORD_SOMETIMES)
            note_suspect(attempt, fault->happens, NULL);
        if (answer != WORD_NEVER)
            open = word_either(pool, open, fault->happens);
    }
    return open;
}

static bool is_digit_permutation(struct word_attempt *attempt, struct span clause) {
    const struct word_contract *contract = &attempt->contract;
    if (!span_is(clause, 0, "\\forall"))
        return false;
    g_autoptr(GArray) parameters = outline_parameters(contract->function);
    g_autoptr(GPtrArray) sizes = g_ptr_array_new();
    for (guint i = 0; i < parameters->len; i++) {
        const struct span parameter = g_array_index(parameters, struct span, i);
        const word_term negative =
            word_apply(contract->pool, WORD_LESS, attempt->arguments->pdata[i],
                       word_number(contract->pool, 0));
        if (can_happen(attempt, attempt->allowed, negative) == WORD_NEVER)
            g_ptr_array_add(sizes, (gpointer)span_text(parameter, parameter.count - 1));
    }
    return permutes_by_digits(contract->outline, contract->function, sizes, clause);
}

static void prove_postcondition(struct word_attempt *attempt, const struct acsl_clause *clause,
                                unsigned number, word_term faulty) {
    const struct word_contract *contract = &attempt->contract;
    struct word_pool *pool = contract->pool;
    const word_term sound = word_not(pool, faulty);
    const struct word_truth truth = word_clause(contract, clause->text, WORD_TO_SHOW);
    const bool by_digits = is_digit_permutation(attempt, clause->text);
    const enum word_answer answer =
        by_digits ? WORD_NEVER
                  : can_happen(attempt, word_both(pool, attempt->allowed, sound),
                               word_not(pool, truth.holds));
    attempt->proof->rests_on_digits |= by_digits;
    g_autofree char *title = *clause->name ? g_strdup_printf("Post-condition '%s'", clause->name)
                                           : g_strdup_printf("Post-condition (number %u)", number);
    add_goal(attempt, contract->function->name, title, answer == WORD_NEVER);
    if (answer == WORD_SOMETIMES)
        note_suspect(attempt, word_both(pool, sound, truth.fails), clause);
}

static void prove_goals(struct word_attempt *attempt) {
    struct word_proof *proof = attempt->proof;
    const char *name = attempt->contract.function->name;
    proof->proved = true;
    proof->has_loop = attempt->machine.has_loop;
    proof->wraps = attempt->machine.wraps;
    g_ptr_array_extend(proof->inlined, attempt->machine.called, NULL, NULL);
    if (can_happen(attempt, attempt->allowed, attempt->allowed) == WORD_NEVER) {
        const struct goal vacuous = {g_strdup(name), g_strdup("Pre-condition"), GOAL_VACUOUS};
        g_array_append_val(proof->goals, vacuous);
        proof->proved = false;
    }
    proof->has_example = attempt->arguments->len <= MAX_SEARCH_PARAMETERS;
    for (guint i = 0; proof->has_example && i < attempt->arguments->len; i++)
        proof->example.values[i] = value_in_model(attempt, attempt->arguments->pdata[i]);
    add_goal(attempt, name, "Termination-condition", true);
    const word_term faulty = rule_out_faults(attempt);
    for (guint i = 0, number = 0; i < attempt->clauses->len; i++)
        if (g_str_equal(clause_at(attempt, i)->keyword, "ensures"))
            prove_postcondition(attempt, clause_at(attempt, i), ++number, faulty);
}

struct word_proof words_prove(const struct invocation *invocation, const struct outline *outline,
                              const struct item *function, double effort) {
    struct word_proof proof = {.goals = goals_new(), .inlined = g_ptr_array_new()};
    CLEANUP(word_pool_clear) struct word_pool pool = {0};
    g_autoptr(GPtrArray) arguments = g_ptr_array_new();
    g_autoptr(GArray) clauses = outline_clauses(function->contract);
    g_autoptr(GHashTable) model = g_hash_table_new(NULL, NULL);
    struct word_attempt attempt = {.invocation = invocation,
                                   .effort = effort,
                                   .proof = &proof,
                                   .contract = {outline, &pool, function, arguments, NULL},
                                   .arguments = arguments,
                                   .clauses = clauses,
                                   .model = model};
    proof.obstacle = unsupported_clause(&attempt);
    if (!proof.obstacle)
        proof.obstacle = unroll(&attempt);
    if (!proof.obstacle)
        prove_goals(&attempt);
    word_machine_clear(&attempt.machine);
    return proof;
}
