#include "harness/measure/run/bench.h"

#include "harness/measure/kinds/peer/peer.h"
#include "harness/measure/kinds/script/script.h"
#include "harness/measure/run/threads.h"

#include <string.h>

#define DEFAULT_SECONDS 0.3

enum {
    /* A group plans and runs several subjects, so it gets this many times the limit of one. */
    GROUP_LIMITS = 5
};

/* The rows of one problem at one size. */
struct bench_group {
    size_t first, count;
};

static bool same_group(const struct measurement *a, const struct measurement *b) {
    return problem_equal(&a->subject->problem, &b->subject->problem) &&
           shape_equal(a->shape, b->shape);
}

static struct bench_row *row_at(const struct bench *bench, size_t index) {
    return &g_array_index(bench->rows, struct bench_row, index);
}

/* Takes the note. */
static void add_note(struct bench *bench, char *note) {
    if (g_ptr_array_find_with_equal_func(bench->notes, note, g_str_equal, NULL))
        g_free(note);
    else
        g_ptr_array_add(bench->notes, note);
}

static void add_rows(struct bench *bench, const struct subject *subject, struct shape shape,
                     const size_t *threads) {
    struct bench_row row = {subject, {.subject = subject, .shape = shape}, .threads = 1};
    if (subject->kind->tuned) {
        struct subject *tuned = subject->kind->tuned(subject, shape);
        g_ptr_array_add(bench->subjects, tuned);
        row.measurement.subject = tuned;
    }
    const bool threaded = threads && subject->threading != THREADING_NONE;
    if (!threaded && threads && (threads[0] > 1 || threads[1] != 0))
        add_note(bench, g_strconcat("--threads does not apply to ", subject->name, ".", NULL));
    do {
        row.threads = threaded ? *threads++ : 1;
        g_array_append_val(bench->rows, row);
    } while (threaded && *threads != 0);
}

/* Leaves *peer NULL, with a note, if it cannot take part. */
static bool find_peer(const struct subject **peer, struct bench *bench, const char *name,
                      const struct problem *problem, struct error *error) {
    for (size_t i = 0; i < bench->subjects->len; i++) {
        *peer = bench->subjects->pdata[i];
        if (strcmp((*peer)->name, name) == 0 && problem_equal(&(*peer)->problem, problem) &&
            (*peer)->kind->tuned)
            return true;
    }
    enum peer_absence absence = PEER_FAILED;
    struct subject *opened = peer_open_for(name, problem, &absence, error);
    *peer = opened;
    if (opened) {
        g_ptr_array_add(bench->subjects, opened);
        return true;
    }
    add_note(bench, g_strconcat("Skipped ", error->message, NULL));
    return absence != PEER_FAILED;
}

static bool add_group(struct bench *bench, const GArray *wanted, const struct measurement *leader,
                      const struct bench_settings *settings, struct error *error) {
    for (size_t i = 0; i < wanted->len; i++) {
        const struct measurement *m = &g_array_index(wanted, struct measurement, i);
        if (same_group(m, leader))
            add_rows(bench, m->subject, m->shape, settings->threads);
    }
    for (const char *const *name = settings->peers; name && *name; name++) {
        const struct subject *peer = NULL;
        if (!find_peer(&peer, bench, *name, &leader->subject->problem, error))
            return false;
        if (peer && peer->kind->supports(peer, leader->shape))
            add_rows(bench, peer, leader->shape, settings->threads);
    }
    return true;
}

static bool add_groups(struct bench *bench, GArray *groups, const GArray *wanted,
                       const struct bench_settings *settings, struct error *error) {
    const struct measurement *all = &g_array_index(wanted, struct measurement, 0);
    for (const struct measurement *m = all; m < all + wanted->len; m++) {
        if (m->subject->problem.modulus && m->subject->kind->request)
            return fail(error, "%s has no code modulo Q to time; only C code has",
                        m->subject->name);
        const struct measurement *leader = all;
        while (!same_group(leader, m))
            leader++;
        if (leader != m)
            continue;
        struct bench_group group = {.first = bench->rows->len};
        if (!add_group(bench, wanted, leader, settings, error))
            return false;
        group.count = bench->rows->len - group.first;
        g_array_append_val(groups, group);
    }
    return true;
}

/* Counts come from jobs of their own, so that code which cannot be counted is still timed. */
static bool verify_and_count(struct bench *bench, struct measure_settings settings,
                             struct error *error) {
    g_autoptr(GArray) jobs = g_array_new(FALSE, FALSE, sizeof(struct measurement));
    g_autofree size_t *job_of = g_new0(size_t, bench->rows->len);
    for (size_t i = 0; i < bench->rows->len; i++) {
        const struct bench_row *row = row_at(bench, i);
        const bool repeated = i > 0 && row[-1].subject == row->subject &&
                              same_group(&row[-1].measurement, &row->measurement);
        job_of[i] = repeated ? job_of[i - 1] : jobs->len;
        struct measurement pair[] = {row->measurement, row->measurement};
        pair[0].want_verification = true;
        pair[1].want_counts = !row->subject->slow_to_count;
        g_array_append_vals(jobs, pair, repeated ? 0 : 2);
    }
    settings.label = settings.label ? "verifying" : NULL;
    struct measurement *done = &g_array_index(jobs, struct measurement, 0);
    if (!measure_all(done, jobs->len, &settings, error))
        return false;
    for (size_t i = 0; i < bench->rows->len; i++) {
        struct bench_row *row = row_at(bench, i);
        const struct measurement *pair = &done[job_of[i]];
        if (pair[0].end == MEASURE_REFUSED)
            return fail(error, "%s", pair[0].error.message);
        row->measurement = pair[0];
        row->measurement.counts = pair[1].counts;
        row->counted = pair[1].want_counts && pair[1].end == MEASURE_DONE;
    }
    return true;
}

struct bench_job {
    const struct bench *bench;
    const GArray *groups;
    double seconds;
};

/* Sends the timings of the verified rows, or else an error message. */
static void run_group(size_t index, gconstpointer context, GByteArray *bytes) {
    const struct bench_job *job = context;
    const struct bench_group group = g_array_index(job->groups, struct bench_group, index);
    const struct bench_row *rows = row_at(job->bench, group.first);
    g_autofree struct timing_subject *candidates = g_new(struct timing_subject, group.count);
    g_autofree struct timing *timings = g_new0(struct timing, group.count);
    size_t count = 0;
    for (size_t i = 0; i < group.count; i++)
        if (rows[i].measurement.verification.ok)
            candidates[count++] =
                (struct timing_subject){rows[i].measurement.subject, rows[i].threads,
                                        rows[i].measurement.verification.keeps_input == ANSWER_NO};
    struct error error = {{0}};
    if (count > 0 &&
        timing_run(timings, candidates, count, rows->measurement.shape, job->seconds, &error))
        error.message[0] = '\0';
    g_byte_array_append(bytes, (const guint8 *)&error, sizeof error);
    g_byte_array_append(bytes, (const guint8 *)timings, (guint)(count * sizeof *timings));
}

static void receive_group(struct bench_row *rows, size_t count, const struct job_result *result) {
    const char *message =
        result->end == JOB_DONE ? (const char *)result->bytes->data : result->cause;
    size_t offset = sizeof(struct error);
    for (struct bench_row *row = rows; row < rows + count; row++) {
        struct verification *verification = &row->measurement.verification;
        if (!verification->ok)
            continue;
        if (*message != '\0') {
            verification_fail(verification,
                              result->end == JOB_TIMED_OUT ? CAUSE_TIMEOUT : CAUSE_CRASH,
                              "The process that timed this size failed: %s.", message);
            continue;
        }
        memcpy(&row->timing, result->bytes->data + offset, sizeof row->timing);
        offset += sizeof row->timing;

        row->timed = row->timing.deviation <=
                     (row->subject->threading == THREADING_SAME_BITS ? 0 : verification->tolerance);
        if (!row->timed)
            verification_fail(verification, CAUSE_OTHER,
                              "Its output on %zu threads differs from that on one.", row->threads);
    }
}

static void choose_baseline(struct bench_row *rows, size_t count, const char *name) {
    const struct bench_row *baseline = name ? NULL : rows;
    for (size_t i = count; i-- > 0;)
        if (strcmp(rows[i].subject->name, name ? name : "fftw") == 0)
            baseline = &rows[i];
    for (struct bench_row *row = rows; baseline && row < rows + count; row++) {
        /* Another subject is compared on as many threads, where the baseline ran on those. */
        const struct bench_row *match = baseline;
        for (const struct bench_row *other = rows; other < rows + count; other++)
            if (other->subject == baseline->subject && row->subject != baseline->subject &&
                other->threads == row->threads)
                match = other;
        row->baseline = match->timed ? match : NULL;
    }
}

/* Negative if it is not known. AVX ranks under AVX2, which comes with fused multiplications. */
static int vector_rank(const struct bench_row *row) {
    static const char *const order[] = {"scalar", "sse2", "avx", "avx2", "avx512"};
    int rank = G_N_ELEMENTS(order) - 1;
    while (rank >= 0 && g_strcmp0(order[rank], row->measurement.subject->vectors) != 0)
        rank--;
    return row->timed ? rank : -1;
}

static void note_narrower_peers(struct bench *bench, struct bench_row *rows, size_t count) {
    const struct bench_row *widest = NULL;
    for (const struct bench_row *row = rows; row < rows + count; row++)
        if (!peer_is_named(row->subject->name) &&
            (!widest || vector_rank(row) > vector_rank(widest)))
            widest = row;
    g_autoptr(GString) list = g_string_new(NULL);
    for (struct bench_row *row = rows; widest && row < rows + count; row++) {
        row->narrower = peer_is_named(row->subject->name) && vector_rank(row) >= 0 &&
                        vector_rank(row) < vector_rank(widest);
        if (row->narrower && (row == rows || row[-1].subject != row->subject))
            g_string_append_printf(list, "%s%s (%s)", list->len ? ", " : "", row->subject->name,
                                   row->subject->vectors);
    }
    if (widest && list->len > 0)
        add_note(bench, g_strdup_printf("%s ran on %s, and these peers on narrower code: %s. A "
                                        "lead may come from that alone.",
                                        widest->subject->name, widest->measurement.subject->vectors,
                                        list->str));
}

/* What is in a time besides one transform on one thread. */
static void note_own_ways(struct bench *bench, struct bench_row *row, double seconds_allowed) {
    const struct subject *subject = row->subject;
    if (row->timed && script_is_named(subject->name) &&
        problem_traits(subject->problem.kind)->filtered)
        add_note(bench,
                 g_strconcat("The time of ", subject->name,
                             " includes its work on the filter, such as the filter's transform. "
                             "Code and peers do that in their planning.",
                             NULL));
    if (!row->timed || !subject->build.compiler)
        return;
    row->threads = threads_used(subject, row->measurement.shape, seconds_allowed);
    if (row->threads > 1)
        add_note(bench,
                 g_strconcat(subject->name,
                             " starts threads of its own, and `threads` is how many ran.", NULL));
}

bool bench_run(struct bench *bench, const GArray *wanted, const struct bench_settings *settings,
               struct error *error) {
    *bench = (struct bench){g_array_new(FALSE, FALSE, sizeof(struct bench_row)),
                            g_ptr_array_new_with_free_func(g_free), subjects_new()};
    g_autoptr(GArray) groups = g_array_new(FALSE, FALSE, sizeof(struct bench_group));
    if (!add_groups(bench, groups, wanted, settings, error) ||
        !verify_and_count(bench, settings->measure, error))
        return false;
    const struct bench_job job = {bench, groups,
                                  settings->seconds > 0 ? settings->seconds : DEFAULT_SECONDS};
    const struct job_limits alone = {.workers = 1,
                                     .seconds = settings->measure.limits.seconds * GROUP_LIMITS};
    g_autoptr(GArray) results =
        jobs_run(&(struct jobs){groups->len, run_group, &job, alone,
                                .label = settings->measure.label ? "timing" : NULL},
                 error);
    for (size_t i = 0; results && i < groups->len; i++) {
        const struct bench_group group = g_array_index(groups, struct bench_group, i);
        receive_group(row_at(bench, group.first), group.count,
                      &g_array_index(results, struct job_result, i));
        for (size_t k = 0; k < group.count; k++)
            note_own_ways(bench, row_at(bench, group.first + k), settings->measure.limits.seconds);
        choose_baseline(row_at(bench, group.first), group.count, settings->baseline);
        note_narrower_peers(bench, row_at(bench, group.first), group.count);
    }
    return results != NULL;
}

void bench_clear(struct bench *bench) {
    g_clear_pointer(&bench->rows, g_array_unref);
    g_clear_pointer(&bench->notes, g_ptr_array_unref);
    g_clear_pointer(&bench->subjects, g_ptr_array_unref);
}
