/* How long the audit has left: the usual times of its steps, from share/durations.txt, scaled by the
 * pace so far. It prints to standard error, and does nothing before forecast_begin. */
#ifndef HARNESS_BASE_FORECAST_H
#define HARNESS_BASE_FORECAST_H

#include <glib.h>

void forecast_begin(void);

/* A step that is to come, and how many like it run at once. */
void forecast_expect(const char *step, size_t abreast);

/* Says how long it took, and how long is left. `started` is from g_get_monotonic_time. */
void forecast_done(const char *step, gint64 started);

/* Says how long is left, unless that has been said. */
void forecast_announce(void);

struct forecast_text {
    char text[32]; /* "about 3 min left", or empty */
};

struct forecast_text forecast_left(void);

#endif
