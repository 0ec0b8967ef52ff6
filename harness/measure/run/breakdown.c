#include "harness/measure/run/breakdown.h"

#include "harness/measure/subject/sizes.h"

struct breakdown_job {
    const struct measurement *count;
    enum breakdown by;
};

static int by_place(gconstpointer left, gconstpointer right) {
    const struct count_part *a = left, *b = right;
    const int files = strcmp(a->file, b->file);
    return files ? files : (a->line > b->line) - (a->line < b->line);
}

static GArray *join_parts(GArray *sites, enum breakdown by) {
    g_array_sort(sites, by_place);
    GArray *parts = g_array_new(FALSE, FALSE, sizeof(struct count_part));
    for (size_t i = 0; i < sites->len; i++) {
        struct count_part site = g_array_index(sites, struct count_part, i);
        if (by == BREAKDOWN_BY_FUNCTION)
            site.line = 0;
        struct count_part *last =
            parts->len ? &g_array_index(parts, struct count_part, parts->len - 1) : NULL;
        if (last && by_place(last, &site) == 0 && strcmp(last->function, site.function) == 0) {
            last->add += site.add;
            last->mul += site.mul;
            last->fma += site.fma;
        } else {
            g_array_append_val(parts, site);
        }
    }
    return parts;
}

/* Sends the measurement, and then the parts. */
static void answer(G_GNUC_UNUSED size_t index, gconstpointer context, GByteArray *bytes) {
    const struct breakdown_job *job = context;
    struct measurement count = *job->count;
    g_autoptr(GArray) sites = g_array_new(FALSE, FALSE, sizeof(struct count_part));
    if (count.subject->kind->count_parts(count.subject, count.shape, &count.counts, sites,
                                         &count.error))
        count.end = MEASURE_DONE;
    g_autoptr(GArray) parts = join_parts(sites, job->by);
    g_byte_array_append(bytes, (const guint8 *)&count, sizeof count);
    g_byte_array_append(bytes, (const guint8 *)parts->data,
                        parts->len * (guint)sizeof(struct count_part));
}

static GArray *receive(struct measurement *count, const struct job_result *result) {
    if (result->end == JOB_DONE) {
        g_assert(result->bytes->len >= sizeof *count);
        memcpy(count, result->bytes->data, sizeof *count);
    } else {
        count->end = result->end == JOB_TIMED_OUT ? MEASURE_TIMED_OUT : MEASURE_CRASHED;
        error_set(&count->error, "it %s", result->cause);
    }
    if (count->end != MEASURE_DONE)
        return NULL;
    return g_array_append_vals(
        g_array_new(FALSE, FALSE, sizeof(struct count_part)), result->bytes->data + sizeof *count,
        (guint)((result->bytes->len - sizeof *count) / sizeof(struct count_part)));
}

GArray *breakdown_count(struct measurement *count, enum breakdown by,
                        const struct job_limits *limits) {
    const struct subject *subject = count->subject;
    count->end = MEASURE_REFUSED;
    if (!subject->kind->count_parts) {
        error_set(&count->error, "%s: its count cannot be broken down", subject->name);
        return NULL;
    }
    const struct jobs jobs = {1, answer, &(struct breakdown_job){count, by}, .limits = *limits};
    g_autoptr(GArray) results = jobs_run(&jobs, &count->error);
    GArray *parts = results ? receive(count, &g_array_index(results, struct job_result, 0)) : NULL;
    if (!parts)
        error_prefix(&count->error, "%s at %s: ", subject->name,
                     size_text(subject, count->shape).text);
    return parts;
}
