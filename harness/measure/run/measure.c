#include "harness/measure/run/measure.h"

#include "harness/math/number/cyclo.h"
#include "harness/measure/subject/sizes.h"
#include "harness/measure/verify/driver.h"

#include <math.h>
#include <string.h>

struct measure_batch {
    GPtrArray *measurements; /* in the order of starting */
    const struct verify_settings *settings;
};

static void measure_one(size_t index, gconstpointer context, GByteArray *bytes) {
    const struct measure_batch *batch = context;
    struct measurement *m = batch->measurements->pdata[index];

    const bool *causes = m->verification.causes;
    m->end = MEASURE_DONE;
    if (m->subject->missing)
        error_set(&m->error, "%s", m->subject->missing);
    if (m->subject->missing ||
        (m->want_verification &&
         !verify_subject(&m->verification, m->subject, m->shape, batch->settings, &m->error)))
        m->end = MEASURE_REFUSED;
    if (causes[CAUSE_CRASH] && !causes[CAUSE_STATE] && !m->verification.stops) {
        m->end = MEASURE_CRASHED;
        error_set(&m->error, "%s", m->verification.diagnosis);
    }
    /* Code that misuses memory might crash in the count, and take its diagnosis with it. */
    if (m->end == MEASURE_DONE && m->want_counts && !causes[CAUSE_MEMORY] &&
        !m->verification.stops && !subject_count(m->subject, m->shape, &m->counts, &m->error))
        m->end = MEASURE_REFUSED;
    g_autofree char *reading = subject_reading_note(m->subject);
    if (reading)
        verification_note(&m->verification, "%s", reading);

    /* A count is only as good as the check behind it. */
    if (m->want_counts && *m->verification.note)
        counts_note(&m->counts, "%s", m->verification.note);
    g_byte_array_append(bytes, (const guint8 *)m, sizeof *m);
    if (m->factors && m->verification.ok)
        g_byte_array_append(bytes, (const guint8 *)m->factors->data,
                            m->factors->len * (guint)sizeof(struct output_factor));
}

static void receive(struct measurement *m, const struct job_result *result) {
    if (result->end == JOB_DONE && result->bytes->len >= sizeof *m) {
        memcpy(m, result->bytes->data, sizeof *m);
        if (m->factors)
            g_array_append_vals(
                m->factors, result->bytes->data + sizeof *m,
                (guint)((result->bytes->len - sizeof *m) / sizeof(struct output_factor)));
    } else if (result->out_of_memory) {
        m->end = MEASURE_REFUSED;
        error_set(&m->error, "it %s", result->cause);
    } else {
        const bool late = result->end == JOB_TIMED_OUT;
        m->end = late ? MEASURE_TIMED_OUT : MEASURE_CRASHED;
        error_set(&m->error, "it %s", result->cause);
        verification_fail(&m->verification, late ? CAUSE_TIMEOUT : CAUSE_CRASH, "It %s.",
                          result->cause);
    }
    if (m->end == MEASURE_REFUSED && cyclo_is_past_limit(&m->error)) {
        m->end = MEASURE_TIMED_OUT;
        verification_fail(&m->verification, CAUSE_TIMEOUT, "It gave up: %s.", m->error.message);
    }
    if (m->end == MEASURE_DONE)
        return;
    if (m->verification.diagnosis[0] == '\0')
        g_strlcpy(m->verification.diagnosis, m->error.message, sizeof m->verification.diagnosis);
    m->verification.ok = false;
    m->verification.inaccurate = false;
    error_prefix(&m->error, "%s at %s: ", m->subject->name, size_text(m->subject, m->shape).text);
}

gint measure_largest_first(gconstpointer a, gconstpointer b) {
    const size_t first = shape_points((*(const struct measurement *const *)a)->shape);
    const size_t second = shape_points((*(const struct measurement *const *)b)->shape);
    return (first < second) - (first > second);
}

bool measure_all(struct measurement *measurements, size_t count,
                 const struct measure_settings *settings, struct error *error) {
    g_autoptr(GPtrArray) order = g_ptr_array_new();
    for (size_t i = 0; i < count; i++) {
        measurements[i].counts = (struct counts){0};
        measurements[i].verification = (struct verification){.ok = true,
                                                             .error = NAN,
                                                             .max_error = NAN,
                                                             .tolerance = NAN,
                                                             .factors = measurements[i].factors};
        g_ptr_array_add(order, &measurements[i]);
        if (measurements[i].want_verification && measurements[i].subject->kind->prepare)
            measurements[i].subject->kind->prepare();
    }
    /* So that no core waits at the end for one long job. */
    g_ptr_array_sort(order, measure_largest_first);
    const struct measure_batch batch = {order, &settings->verify};
    g_autoptr(GArray) results = jobs_run(
        &(struct jobs){count, measure_one, &batch, settings->limits, .label = settings->label},
        error);
    for (size_t i = 0; results && i < count; i++)
        receive(order->pdata[i], &g_array_index(results, struct job_result, i));
    return results != NULL;
}
