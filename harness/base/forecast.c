#include "harness/base/forecast.h"

#include "harness/base/files.h"
#include "harness/base/progress.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>

enum {
    UNKNOWN_SECONDS = 10,
    /* The first steps say little of the pace, so this much is taken to have gone as usual. */
    PRIOR_SECONDS = 60
};

static struct forecast_state {
    char *durations;     /* the file's text; NULL before forecast_begin */
    GHashTable *pending; /* from a step to its seconds on the clock */
    double left, done;   /* in usual seconds */
    gint64 began, last;
    bool announced;
} forecast;

static double seconds_between(gint64 from, gint64 to) {
    return (double)(to - from) / G_USEC_PER_SEC;
}

void forecast_begin(void) {
    g_autofree char *path = files_data_path("share/durations.txt");
    if (!g_file_get_contents(path, &forecast.durations, NULL, NULL))
        return;
    forecast.pending = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    forecast.began = forecast.last = g_get_monotonic_time();
}

void forecast_expect(const char *step, size_t abreast) {
    if (!forecast.pending)
        return;
    g_autofree char *start = g_strdup_printf("\n%s: ", step);
    const char *line = strstr(forecast.durations, start);
    const double seconds =
        (line ? g_ascii_strtod(line + strlen(start), NULL) : UNKNOWN_SECONDS) / (double)abreast;
    g_hash_table_insert(forecast.pending, g_strdup(step), g_memdup2(&seconds, sizeof seconds));
    forecast.left += seconds;
}

struct forecast_text forecast_left(void) {
    struct forecast_text words = {""};
    if (!forecast.pending || g_hash_table_size(forecast.pending) == 0)
        return words;
    const double pace = (seconds_between(forecast.began, forecast.last) + PRIOR_SECONDS) /
                        (forecast.done + PRIOR_SECONDS);
    const double left =
        forecast.left * pace - seconds_between(forecast.last, g_get_monotonic_time());
    if (left > 90)
        g_snprintf(words.text, sizeof words.text, "about %.0f min left", left / 60);
    else
        g_snprintf(words.text, sizeof words.text, "about %.0f s left", 5 * fmax(1, ceil(left / 5)));
    return words;
}

void forecast_announce(void) {
    if (forecast.pending && !forecast.announced)
        fprintf(stderr, "      %s\n", forecast_left().text);
    forecast.announced = true;
}

void forecast_done(const char *step, gint64 started) {
    const double *usual = forecast.pending ? g_hash_table_lookup(forecast.pending, step) : NULL;
    if (!usual)
        return;
    forecast.left -= *usual;
    forecast.done += *usual;
    forecast.last = g_get_monotonic_time();
    g_hash_table_remove(forecast.pending, step);
    const double seconds = seconds_between(started, forecast.last);
    /* What was stored takes no time, and is not worth a line. */
    if (seconds < 0.5)
        return;
    const struct forecast_text left = forecast_left();
    progress_erase();
    fprintf(stderr, "      %s: %.0f s%s%s\n", step, seconds, *left.text ? "; " : "", left.text);
    forecast.announced = true;
}
