/* Reads the status of each property out of what Frama-C printed. Its CSV report would be easier to
 * read, but leaves out lemmas and variants. */
#include "harness/judge/prove/goals.h"

#include <string.h>

static void goal_clear(gpointer data) {
    struct goal *goal = data;
    g_free(goal->function);
    g_free(goal->title);
}

/* The first group of the last match, or NULL. */
static char *captured(const char *pattern, const char *text) {
    g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    char *group = NULL;
    for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_free(group);
        group = g_match_info_fetch(match, 1);
    }
    return group;
}

/* Summaries of other properties, and what is assumed on entry. */
static bool is_no_goal(const char *title) {
    static const char *const starts[] = {"Default behavior", "Behavior '", "Pre-condition",
                                         "Assumption",       "Axiom",      "Unreachable"};
    for (size_t i = 0; i < G_N_ELEMENTS(starts); i++)
        if (g_str_has_prefix(title, starts[i]))
            return true;
    return false;
}

/* `entry` is the text after the status; its further lines say who set that. */
static void add_goal(GArray *goals, const char *function, const char *status, const char *entry) {
    g_autofree char *title =
        captured("^(?s)(.*?)(?:\\s+(?:[bB]y|tried with|Unverifiable) |$)", entry);
    if (!title || is_no_goal(title))
        return;
    struct goal goal = {.status = strstr(entry, "tried with") ? GOAL_UNPROVED : GOAL_UNTRIED};
    if (g_str_equal(status, "Valid") || g_str_equal(status, "Partial"))
        goal.status = GOAL_PROVED;
    else if (g_str_equal(status, "Extern"))
        goal.status = GOAL_ASSUMED;
    if (g_str_has_prefix(title, "Wp_smoke")) {
        if (goal.status == GOAL_PROVED || g_str_equal(status, "-"))
            return;
        goal.status = GOAL_VACUOUS;
    }
    goal.function = g_strdup(function);
    goal.title = g_strdup(title);
    g_array_append_val(goals, goal);
}

GArray *goals_new(void) {
    GArray *goals = g_array_new(FALSE, FALSE, sizeof(struct goal));
    g_array_set_clear_func(goals, goal_clear);
    return goals;
}

GArray *goals_read(const char *output) {
    GArray *goals = goals_new();
    const char *report = strstr(output, "[report] Computing properties status");
    g_auto(GStrv) lines = g_strsplit(report ? report : "", "\n", -1);
    g_autofree char *function = g_strdup("");
    for (size_t i = 0; lines[i]; i++) {
        if (g_str_has_prefix(lines[i], "--- Properties of Function")) {
            g_free(function);
            function = captured("'(.*)'", lines[i]);
        }
        const char *close = strchr(lines[i], ']');
        if (lines[i][0] != '[' || !close || i == 0)
            continue;
        g_autofree char *status =
            g_strstrip(g_strndup(lines[i] + 1, (gsize)(close - lines[i] - 1)));
        g_autoptr(GString) entry = g_string_new(close + 1);
        while (lines[i + 1] && lines[i + 1][0] != '[' && lines[i + 1][0] != '-')
            g_string_append_printf(entry, " %s", g_strstrip(lines[++i]));
        add_goal(goals, function, status, g_strstrip(entry->str));
    }
    return goals;
}

bool goal_is_named(const struct goal *goal, const char *name) {
    g_autofree char *quoted = g_strdup_printf("'%s'", name);
    return strstr(goal->title, quoted) != NULL;
}

static const struct property *named_clause(const struct survey *survey, const char *function,
                                           const char *name) {
    g_autofree char *label = g_strconcat(name, ":", NULL);
    for (size_t i = 0; i < survey->properties->len; i++) {
        const struct property *property = &g_array_index(survey->properties, struct property, i);
        if (g_str_equal(property->function, function) && g_str_has_prefix(property->text, label) &&
            g_str_equal(property->kind, "postcondition"))
            return property;
    }
    return NULL;
}

/* The word prover knows no lines. It numbers the postconditions, and a fault is placed if all of its
 * kind in the function are on one line. */
static const struct property *word_goal_property(const struct goal *goal,
                                                 const struct survey *survey) {
    g_autofree char *fault = captured("^Assertion 'rte,(.*)'", goal->title);
    g_autofree char *number = captured("\\(number (\\d+)\\)", goal->title);
    guint64 left = number ? g_ascii_strtoull(number, NULL, 10) : 0;
    const struct property *found = NULL;
    for (size_t i = 0; (fault || left > 0) && i < survey->properties->len; i++) {
        const struct property *property = &g_array_index(survey->properties, struct property, i);
        if (!g_str_equal(property->function, goal->function) ||
            !g_str_equal(property->kind, fault ? fault : "postcondition"))
            continue;
        if (fault && found && found->line != property->line)
            return NULL;
        found = property;
        left -= !fault;
    }
    return found;
}

/* Frama-C gives no line for a named clause of a contract, or for a lemma. */
static char *goal_place(const struct goal *goal, const struct survey *survey) {
    g_autofree char *file = captured("\\(file (.*?), line \\d+\\)", goal->title);
    if (file) {
        g_autofree char *line = captured(", line (\\d+)\\)", goal->title);
        g_autofree char *name = survey_input_name(file);
        return survey_input_place(name, (unsigned)g_ascii_strtoull(line, NULL, 10));
    }
    g_autofree char *name = captured("'([^']*)'", goal->title);
    if (!*goal->function)
        return survey_locate(survey, "lemma", name ? name : "");
    const struct property *clause = name ? named_clause(survey, goal->function, name) : NULL;
    clause = clause ? clause : word_goal_property(goal, survey);
    clause = clause ? clause : survey_contract(survey, goal->function);
    return clause ? survey_input_place(clause->file, clause->line)
                  : survey_locate(survey, NULL, goal->function);
}

static char *goal_words(const struct goal *goal) {
    static const char *const rewrites[][2] = {
        {" ?\\((file .*?, line \\d+|number \\d+|generated)\\)| at loop", ""},
        {"^Assertion 'rte,mem_access'", "the absence of an invalid memory access"},
        {"^Assertion 'rte,index_bound'", "the absence of an index out of bounds"},
        {"^Assertion 'rte,(un)?signed_(overflow|downcast)'", "the absence of \\1signed \\2"},
        {"^Assertion 'rte,division_by_zero'", "the absence of division by zero"},
        {"^Assertion 'rte,initialization'", "the absence of a read of what was never set"},
        {"^Assertion 'rte,shift'", "the absence of an undefined shift"},
        {"^Assertion 'rte,(.*)'", "the run-time check '\\1'"},
        {"^Instance of 'Pre-condition(.*)' at (call|initialization of) ",
         "precondition\\1 at the \\2 "},
        {"^Post-condition", "postcondition"},
        {"^Termination-condition", "termination"},
        {"^Invariant", "loop invariant"},
        {"^Assigns( nothing)?", "the assigns clause"},
        {"^([A-Z])", "\\l\\1"},
    };
    char *words = g_strdup(goal->title);
    for (size_t i = 0; i < G_N_ELEMENTS(rewrites); i++) {
        g_autoptr(GRegex) regex = g_regex_new(rewrites[i][0], 0, 0, NULL);
        g_autofree char *before = words;
        words = g_regex_replace(regex, before, -1, 0, rewrites[i][1], 0, NULL);
    }
    return words;
}

char *goal_describe(const struct goal *goal, const struct survey *survey) {
    g_autofree char *place = goal_place(goal, survey);
    if (goal->status == GOAL_VACUOUS)
        return g_strdup_printf(
            "%s: no input satisfies the %s of %s, so its contract says nothing", place,
            strstr(goal->title, "assumes") ? "assumes clause" : "precondition", goal->function);
    g_autofree char *words = goal_words(goal);
    return g_strdup_printf("%s: unproved: %s%s%s%s", place, words, *goal->function ? " in " : "",
                           goal->function,
                           goal->status == GOAL_UNTRIED ? ", which WP does not attempt" : "");
}

char **goals_model_warnings(const char *output) {
    g_autoptr(GStrvBuilder) warnings = g_strv_builder_new();
    g_autoptr(GRegex) warning = g_regex_new(
        "^\\[wp(?::(?!pedantic-assigns)[\\w:-]+)?\\] (?::0: )?(.*)Warning: *(.*(?:\n  .*)*)",
        G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GRegex) space = g_regex_new("\\s+", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(warning, output, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *raw = g_match_info_expand_references(match, "\\1WP warns: \\2", NULL);
        g_autofree char *text = g_regex_replace_literal(space, raw, -1, 0, " ", 0, NULL);
        /* What these tell of shows in the goals. */
        if (!g_regex_match_simple("Missing terminates|Failed smoke|No goal generated|[Cc]ache",
                                  text, 0, 0))
            g_strv_builder_add(warnings, text);
    }
    return g_strv_builder_end(warnings);
}
