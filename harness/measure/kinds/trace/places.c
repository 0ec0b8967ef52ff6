#include "harness/measure/kinds/trace/places.h"

#include "harness/base/process.h"

#include <inttypes.h>

static const char *keep(struct tracing *tracing, char *text) {
    g_ptr_array_add(tracing->owned, text);
    return text;
}

/* As the user would write it: from the present directory if it lies below that. */
static char *short_path(const char *path) {
    g_autofree char *here = g_get_current_dir(), *start = g_strconcat(here, "/", NULL);
    if (g_str_has_prefix(path, start))
        path += strlen(start);
    while (g_str_has_prefix(path, "./"))
        path += 2;
    return g_strdup(path);
}

static struct trace_site site_of(struct tracing *tracing, const struct trace_place *place) {
    if (place->line)
        return (struct trace_site){place->function, keep(tracing, short_path(place->file)), "",
                                   .line = place->line};
    g_autofree char *library = g_path_get_basename(place->file);
    const char *function =
        keep(tracing, *place->function ? g_strdup_printf("%s in %s", place->function, library)
                                       : g_strdup(library));
    return (struct trace_site){function, "", .what = ""};
}

/* addr2line answers each address with a function, and then with "FILE:LINE". */
static void add_lines(struct tracing *tracing, struct trace_site *sites, const GArray *own) {
    const struct trace_place *places = trace_places(tracing->trace);
    g_autoptr(GString) addresses = g_string_new(NULL);
    for (guint i = 0; i < own->len; i++)
        g_string_append_printf(addresses, "%" PRIx64 "\n",
                               places[g_array_index(own, uint32_t, i)].offset);
    const char *const argv[] = {
        "addr2line", "-C", "-f", "-e", places[g_array_index(own, uint32_t, 0)].file, NULL};
    g_autoptr(GBytes) answer =
        process_filter(&(struct process){.argv = argv}, addresses->str, &(struct error){{0}});
    if (!answer || g_bytes_get_size(answer) == 0)
        return;
    g_autofree char *text = g_strndup(g_bytes_get_data(answer, NULL), g_bytes_get_size(answer));
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    const guint answered = g_strv_length(lines) / 2;
    for (size_t i = 0; i < MIN(own->len, answered); i++) {
        char *function = lines[2 * i], *file = lines[2 * i + 1], *colon = strrchr(file, ':');
        const guint64 line = colon ? g_ascii_strtoull(colon + 1, NULL, 10) : 0;
        if (line == 0)
            continue;
        *colon = '\0';
        const char *in_module = strstr(function, "_MOD_");
        sites[g_array_index(own, uint32_t, i)] = (struct trace_site){
            keep(tracing, g_strdup(in_module ? in_module + strlen("_MOD_") : function)),
            keep(tracing, short_path(file)), "", .line = (uint32_t)line};
    }
}

void places_to_sites(struct tracing *tracing, const char *own_library) {
    const uint32_t count = MIN(tracing->trace->place_count, MOST_PLACES);
    struct trace_site *sites = g_new(struct trace_site, count);
    g_autoptr(GArray) own = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    g_ptr_array_add(tracing->owned, sites);
    sites[0] = (struct trace_site){"the code", "", .what = ""};
    for (uint32_t i = 1; i < count; i++) {
        const struct trace_place *place = &trace_places(tracing->trace)[i];
        sites[i] = site_of(tracing, place);
        if (own_library && g_str_has_suffix(place->file, own_library))
            g_array_append_val(own, i);
    }
    if (own->len > 0)
        add_lines(tracing, sites, own);
    tracing->sites = sites;
    tracing->site_count = count;
}
