/* Verifies a user's code. A traced run shows whether it is linear and which types its data passes
 * through; the library without hooks is then compared with the reference. */
#include "harness/code/code_subject.h"

#include "harness/base/cleanup.h"
#include "harness/oracle/probes.h"

#include <float.h>

/* Unless all inputs are asked for, the basis is run only within both of these. */
enum {
    BASIS_WORDS = 1 << 18,     /* executions times points */
    BASIS_OPERATIONS = 1 << 29 /* in all the executions */
};

static bool basis_is_affordable(const struct trial *trial, const struct tracing *tracing) {
    if (trial->settings.depth != VERIFY_STANDARD)
        return trial->settings.depth == VERIFY_ALL_INPUTS;
    const struct site_counts total = tracing_total(tracing);
    const struct trace *trace = tracing->trace;
    const double operations = (double)(total.add + total.mul + trace->precomputed_add +
                                       trace->precomputed_mul + trace->precomputed_calls);
    return basis_size(trial) * (double)shape_points(trial->shape) <= BASIS_WORDS &&
           basis_size(trial) * operations <= BASIS_OPERATIONS;
}

/* Why the basis would not settle every input; NULL if it would. */
static char *doubt_of_linearity(const struct tracing *tracing) {
    if (tracing->trace->obstacle.seen)
        return tracing_event(tracing, &tracing->trace->obstacle);
    if (tracing->trace->nonlinear.seen)
        return tracing_event(tracing, &tracing->trace->nonlinear);
    if (!tracing->finished)
        return g_strdup("the run that looks for branches on data did not finish");
    if (!tracing->output_is_of_data)
        return g_strdup("no output was seen to depend on the input");
    return NULL;
}

static bool compare(struct verification *verification, const struct trial *trial,
                    const struct tracing *tracing, struct error *error) {
    g_autofree char *doubt = doubt_of_linearity(tracing);
    const bool basis = basis_is_affordable(trial, tracing);
    if (!diagnose(verification, trial, error) ||
        (verification->ok && doubt && !probe_extremes(verification, trial, error)) ||
        (verification->ok && basis && !probe_basis(verification, trial, error)))
        return false;
    if (verification->ok && basis && !doubt)
        verification->evidence = EVIDENCE_ALL_INPUTS;
    g_autoptr(GString) note = g_string_new(NULL);
    if (tracing->trace->single_precision)
        g_string_append(note, "Data passes through float, which sets the tolerance. ");
    if (doubt)
        g_string_append_printf(note, "Sampled, since %s.", doubt);
    else if (verification->ok && !basis)
        g_string_append(note,
                        "Sampled: the code is linear with no branch on data, but at this size "
                        "only --all-inputs runs every basis vector.");
    g_strlcpy(verification->note, g_strchomp(note->str), sizeof verification->note);
    return true;
}

bool code_verify(const struct subject *subject, struct shape shape,
                 const struct verify_settings *settings, struct verification *verification,
                 struct error *error) {
    const struct code_subject *code = (const struct code_subject *)subject;
    const struct trace_request request = {code->directory, subject->problem.kind, shape,
                                          .free = FREE_NONE};
    CLEANUP(tracing_clear) struct tracing tracing;
    if (!tracing_run(&tracing, &request, error))
        return false;
    const struct trial trial = {subject,
                                subject->kind->open(subject, shape, 1, error),
                                subject->problem,
                                shape,
                                tracing.trace->single_precision ? FLT_EPSILON : DBL_EPSILON,
                                *settings};
    if (!trial.runner)
        return false;
    verification->seed = settings->seed;
    const bool compared = compare(verification, &trial, &tracing, error);
    trial.runner->close(trial.runner);
    if (verification->causes[CAUSE_OTHER] && tracing.trace->overflow.seen) {
        g_autofree char *place = tracing_place(&tracing, tracing.trace->overflow.site);
        verification_fail(verification, CAUSE_OTHER,
                          "An index product at %s overflows a 32-bit int at this size.", place);
    }
    return compared;
}
