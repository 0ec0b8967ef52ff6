/* flopcheck bench: times subjects beside other libraries. */
#include "harness/base/suggest.h"
#include "harness/cli/common.h"
#include "harness/code/peers.h"
#include "harness/report/timings.h"

#include <stdio.h>

enum {
    MOST_THREADS = 256,
    MOST_THREAD_COUNTS = 16
};

static const struct flag bench_flags[] = {
    {"threads", "T", "OpenMP threads for the built-in algorithms; a comma list times each", 0},
    {"baseline", "SUBJECT", "what the ratios are to (default fftw, else the first subject)", 0},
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
static bool split_operands(GPtrArray *subjects, GPtrArray *peers, const struct arguments *arguments,
                           struct error *error) {
    const struct subject_settings settings = read_subject_settings(arguments);
    for (const char *const *text = operands(arguments); *text; text++) {
        struct subject *subject = is_peer(*text) ? NULL : subject_open(*text, &settings, error);
        if (!subject && !is_peer(*text))
            return false;
        g_ptr_array_add(subject ? subjects : peers, subject ? (gpointer)subject : (gpointer)*text);
    }
    if (subjects->len == 0) {
        GPtrArray *only_peers = read_subjects(arguments, error);
        if (only_peers)
            g_ptr_array_extend_and_steal(subjects, only_peers);
        g_ptr_array_set_size(peers, 0);
        return only_peers != NULL;
    }
    const bool every_peer = peers->len == 0 && !argument(arguments, "no-peers");
    for (const char *const *name = peer_names; every_peer && *name; name++)
        g_ptr_array_add(peers, (gpointer)*name);
    return true;
}

static bool check_baseline(const struct bench_settings *settings, const struct arguments *arguments,
                           struct error *error) {
    return !settings->baseline || g_strv_contains(operands(arguments), settings->baseline) ||
           g_strv_contains(settings->peers, settings->baseline) ||
           fail_unknown(error, "baseline", settings->baseline, operands(arguments));
}

static enum exit_status run(const struct arguments *arguments, struct error *error) {
    enum format format = FORMAT_TABLE;
    size_t threads[MOST_THREAD_COUNTS + 1] = {0};
    struct bench_settings settings = {.threads = threads,
                                      .baseline = argument(arguments, "baseline")};
    g_autoptr(GPtrArray) subjects = subjects_new();
    g_autoptr(GPtrArray) peers = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    if (!read_format(arguments, &format, error) ||
        !read_measure_settings(arguments, &settings.measure, error) ||
        !read_threads(threads, argument(arguments, "threads"), error) ||
        !argument_positive(arguments, "seconds", &settings.seconds, error) ||
        !split_operands(subjects, peers, arguments, error))
        return EXIT_BAD_INPUT;
    settings.peers = (const char *const *)peers->pdata;
    settings.measure.label = "bench";
    g_autoptr(GArray) wanted = read_measurements(arguments, subjects, error);
    CLEANUP(bench_clear) struct bench bench = {0};
    if (!wanted || !check_baseline(&settings, arguments, error) ||
        !bench_run(&bench, wanted, &settings, error))
        return EXIT_BAD_INPUT;

    CLEANUP(sheet_clear) struct sheet sheet = sheet_new();
    tabulate_timings(&sheet, &bench, format);
    print_table(sheet_table(&sheet), format);
    /* These two formats have no place for notes. */
    for (size_t i = 0; (format == FORMAT_CSV || format == FORMAT_JSON) && i < bench.notes->len; i++)
        fprintf(stderr, "%s\n", (const char *)bench.notes->pdata[i]);
    for (size_t i = 0; i < bench.rows->len; i++)
        if (!g_array_index(bench.rows, struct bench_row, i).timed)
            return EXIT_DOES_NOT_HOLD;
    return EXIT_HOLDS;
}

const struct command bench_command = {
    .name = "bench",
    .usage = "SUBJECT... --size S [--threads T]",
    .summary = "time subjects beside FFTW, KISS FFT and GSL",
    .description =
        "Verifies each subject, then times them in turns on the same arrays, and reports the "
        "median with its spread. Planning is timed apart; any change of layout is inside the "
        "time.\n\n"
        "The peers fftw, fftw:simd=off, kissfft and gsl join on the same problem, where they are "
        "installed. Name some of them to get only those. A built-in algorithm is timed in its "
        "fastest form, on the widest vectors; `timed` names that form, and the counts are its own.",
    .examples = "flopcheck bench split-radix stockham --size 1024\n"
                "flopcheck bench row-column fftw --size 81x81 --threads 1,2",
    .flags = (const struct flag *const[]){size_flags, bench_flags, verify_flags, convention_flags,
                                          code_flags, job_flags, format_flags, NULL},
    .run = run,
};
