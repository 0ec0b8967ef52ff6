#include "harness/measure/subject/counts.h"

#include <glib.h>

static size_t find_figure(const struct counts *counts, const char *name) {
    size_t i = 0;
    while (i < counts->figure_count && !g_str_equal(counts->figures[i].name, name))
        i++;
    return i;
}

void counts_put(struct counts *counts, const char *name, uint64_t value) {
    const size_t i = find_figure(counts, name);
    g_assert(i < MAX_FIGURES);
    counts->figure_count = MAX(counts->figure_count, i + 1);
    g_strlcpy(counts->figures[i].name, name, FIGURE_NAME_CAPACITY);
    counts->figures[i].value = value;
}

void counts_note(struct counts *counts, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *sentence = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_strlcat(counts->note, *counts->note ? " " : "", sizeof counts->note);
    g_strlcat(counts->note, sentence, sizeof counts->note);
}

bool counts_get(const struct counts *counts, const char *name, uint64_t *value) {
    const size_t i = find_figure(counts, name);
    if (g_str_equal(name, "add"))
        *value = counts->add;
    else if (g_str_equal(name, "mul"))
        *value = counts->mul;
    else if (g_str_equal(name, "total"))
        *value = counts->add + counts->mul;
    else if (g_str_equal(name, "fma"))
        *value = counts->fma;
    else if (i < counts->figure_count)
        *value = counts->figures[i].value;
    else
        return false;
    return true;
}
