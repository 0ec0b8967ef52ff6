#include "harness/cli/timing.h"

#include "harness/base/null_ended.h"
#include "harness/base/suggest.h"
#include "harness/cli/common.h"
#include "harness/measure/kinds/peer/peer.h"
#include "harness/measure/kinds/registry.h"

#include <stdio.h>

enum {
    MANY_SIZES = 100,
    MOST_THREADS = 256,
    MOST_THREAD_COUNTS = 16
};

const struct flag bench_flags[] = {
    {"threads", "T", "threads for the built-in algorithms, FFTW and MKL; a comma list times each",
     0},
    {"seconds", "S", "about how long to time each subject at each size (default 0.3)", 0},
    {"no-peers", NULL, "time only the subjects that are named", 0},
    {0},
};

static bool read_threads(size_t *threads, const char *text, struct error *error) {
    g_auto(GStrv) items = g_strsplit(text ? text : "1", ",", MOST_THREAD_COUNTS);
    for (size_t i = 0; i == 0 || items[i]; i++) {
        guint64 count = 0;
        if (!items[i] || !g_ascii_string_to_unsigned(items[i], 10, 1, MOST_THREADS, &count, NULL))
            return fail(error, "--threads takes numbers from 1 to %d, such as 2 or 1,2, not '%s'",
                        MOST_THREADS, text);
        threads[i] = count;
    }
    return true;
}

/* A peer that is named beside other subjects takes their problems and sizes. */
static bool split_operands(GPtrArray *subjects, GPtrArray *peers, const char *const *names,
                           const struct arguments *arguments, struct error *error) {
    const struct subject_settings settings = read_subject_settings(arguments);
    for (const char *const *text = names; *text; text++) {
        struct subject *subject =
            peer_is_named(*text) ? NULL : subject_open(*text, &settings, error);
        if (!subject && !peer_is_named(*text))
            return false;
        g_ptr_array_add(subject ? subjects : peers, subject ? (gpointer)subject : (gpointer)*text);
    }
    if (subjects->len == 0) {
        GPtrArray *only_peers = open_subjects(names, arguments, error);
        if (only_peers)
            g_ptr_array_extend_and_steal(subjects, only_peers);
        g_ptr_array_set_size(peers, 0);
        return only_peers != NULL;
    }
    if (peers->len == 0 && !argument(arguments, "no-peers"))
        peer_add_defaults(peers);
    return check_flags_apply(subjects, arguments, error);
}

static bool check_baseline(const struct bench_settings *settings, const char *const *names,
                           struct error *error) {
    return !settings->baseline || g_strv_contains(names, settings->baseline) ||
           g_strv_contains(settings->peers, settings->baseline) ||
           fail_unknown(error, "baseline", settings->baseline, names);
}

bool run_bench(struct bench *bench, const char *const *names, const struct arguments *arguments,
               struct error *error) {
    size_t threads[MOST_THREAD_COUNTS + 1] = {0};
    struct bench_settings settings = {.threads = threads,
                                      .baseline = argument(arguments, "baseline")};
    g_autoptr(GPtrArray) subjects = subjects_new();
    g_autoptr(GPtrArray) peers = g_ptr_array_new();
    if (!read_measure_settings(arguments, &settings.measure, error) ||
        !read_threads(threads, argument(arguments, "threads"), error) ||
        !argument_positive(arguments, "seconds", &settings.seconds, error) ||
        !split_operands(subjects, peers, names, arguments, error))
        return false;
    settings.peers = strings_of(peers);
    settings.measure.label = "bench";
    g_autoptr(GArray) wanted = read_measurements(arguments, subjects, error);
    if (!wanted || !check_baseline(&settings, names, error))
        return false;
    if (wanted->len > MANY_SIZES)
        fprintf(stderr, "Timing %u sizes, at some seconds each. List sizes to get fewer.\n",
                wanted->len);
    if (!bench_run(bench, wanted, &settings, error))
        return false;
    g_ptr_array_extend_and_steal(bench->subjects, g_steal_pointer(&subjects));
    return true;
}
