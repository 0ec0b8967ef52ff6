#include "harness/math/abstract/argument.h"

struct argument_run {
    const struct abstract_scope *scope;
    struct continuation goal;
};

static void run_goal(gpointer context) {
    const struct argument_run *run = context;
    run->goal.run(run->scope, run->goal.context);
}

struct size_argument argument_make(const struct scope *definitions, struct continuation goal) {
    static const char *const names[] = {
        "the digit prover",
        "the digit prover, with induction on the factors",
        "the digit prover, with induction on the rule",
        "the digit prover, with induction on the factors and on the rule",
    };
    struct size_argument argument = {0};
    unsigned steps = 0;
    for (unsigned tactic = 0; tactic < 2 * REVERSAL_FORMS; tactic++) {
        const enum reversal_form form = tactic % REVERSAL_FORMS;
        const bool splits = tactic >= REVERSAL_FORMS;
        if ((form != REVERSAL_WHOLE && !(steps & STEP_REVERSAL)) ||
            (splits && !(steps & STEP_PASSED_PREMISE)))
            continue;
        g_autoptr(symbols_t) symbols = symbols_new();
        struct argument_run run = {prover_open(symbols, definitions), goal};
        struct prover *prover = run.scope->prover;
        prover->reversal_form = form;
        prover->splits_on_conditions = splits;
        if (symbols_try(symbols, run_goal, &run))
            return (struct size_argument){.holds = true,
                                          .uses_premises = prover->steps & STEP_PREMISE,
                                          .provers =
                                              names[prover->steps & (STEP_FACTORS | STEP_RULES)]};
        if (tactic == 0)
            g_strlcpy(argument.reason, symbols->stop.reason, sizeof argument.reason);
        steps = symbols_are_spent(symbols) ? 0 : steps | prover->steps;
    }
    return argument;
}

void permutation_prove(const struct abstract_scope *scope, const struct formula *list) {
    const struct abstract *items = list_entries(scope, list);
    list_selection(scope->prover, items, items->poly);
}
