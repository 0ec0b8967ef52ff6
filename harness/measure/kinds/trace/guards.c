#include "harness/measure/kinds/trace/guards.h"

/* In Python, Octave, C or Fortran. Plain arithmetic and calls of transforms have none of it. */
#define CONDITION                                                                                  \
    "[=!~]=|[<>?]|&&|\\|\\||[!~]\\s*[\\w(]|\\b(if|elif|elseif|while|until|switch|case|match|not|"  \
    "and|or|"                                                                                      \
    "xor|in\\s*[(\\[{]|any|all|nnz|find|where|\\w*nonzero\\w*|\\w*equal|bool_?|logical\\w*|"       \
    "trim_zeros|unique|sign|ismember|isin|isreal\\w*|iscomplex|eq|ne|select|merge)\\b"

/* A line that cannot be read may have anything in it. */
static bool has_condition(const struct trace_site *site) {
    g_autofree char *text = NULL;
    if (!g_file_get_contents(site->file, &text, NULL, NULL))
        return true;
    g_auto(GStrv) lines = g_regex_split_simple("\r\n?|\n", text, G_REGEX_RAW, 0);
    if (site->line > g_strv_length(lines))
        return true;
    g_autoptr(GRegex) harmless =
        g_regex_new(g_str_has_suffix(site->file, ".m") ? "[%#][^'\"]*$" : "#[^'\"]*$|->|<<|>>",
                    G_REGEX_RAW, 0, NULL);
    g_autofree char *code =
        g_regex_replace_literal(harmless, lines[site->line - 1], -1, 0, "", 0, NULL);
    return g_regex_match_simple(CONDITION, code, G_REGEX_RAW | G_REGEX_CASELESS, 0);
}

char *guards_doubt(const struct tracing *tracing) {
    for (uint32_t site = 1; tracing->trapped && site < tracing->site_count; site++) {
        if (!trace_places(tracing->trace)[site].guards || !tracing->sites[site].line ||
            !has_condition(&tracing->sites[site]))
            continue;
        g_autofree char *place = tracing_place(tracing, site);
        return g_strconcat(place, " tests data for zero or for its size, so it may branch on data",
                           NULL);
    }
    return NULL;
}
