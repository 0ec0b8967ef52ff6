#include "harness/base/progress.h"

#include "harness/base/forecast.h"

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>
#include <unistd.h>

enum {
    BAR_WIDTH = 24,
    LABEL_WIDTH = 36
};

static bool on_terminal(void) {
    return isatty(STDERR_FILENO) && g_strcmp0(g_getenv("TERM"), "dumb") != 0;
}

void progress_show(const char *label, size_t done, size_t total) {
    forecast_announce();
    if (!on_terminal() || total == 0)
        return;
    g_autofree char *filled = g_strnfill(done * BAR_WIDTH / total, '#');
    fprintf(stderr, "\r%.*s [%-*s] %zu/%zu  %s\033[K", LABEL_WIDTH, label, BAR_WIDTH, filled, done,
            total, forecast_left().text);
}

void progress_erase(void) {
    if (on_terminal())
        fputs("\r\033[K", stderr);
}
