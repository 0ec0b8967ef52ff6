/* The templates see the document, with the links and selections that they cannot make themselves. */
#include "harness/present/audit/pages.h"

#include "harness/judge/claims/claims.h"
#include "harness/present/report/escape.h"
#include "harness/present/report/template.h"

#include <string.h>

enum {
    RESULTS_IN_SUMMARY = 3,
    FAULTS_IN_SUMMARY = 4,
    FEW_CLAIMS = 20,  /* that hold, and so are not folded away */
    NARROW_LINE = 30, /* characters of a formula that fit on a phone */
    WIDE_LINE = 72
};

#define EACH(item, list)                                                                           \
    for (size_t item##_at = 0; ((item) = json_array_get(list, item##_at)); item##_at++)

/* Different ids give different anchors. */
static void put_anchor(json_t *item, const json_t *paper, const char *kind) {
    g_autoptr(GString) anchor = g_string_new(json_text_at(paper, "name"));
    g_string_append_printf(anchor, ".%s.", kind);
    for (const char *p = json_text_at(item, "id"); *p; p++)
        if (g_ascii_isalnum(*p) || strchr(".-", *p))
            g_string_append_c(anchor, *p);
        else
            g_string_append_printf(anchor, "_%02x", (unsigned char)*p);
    json_put_text(item, "anchor", anchor->str);
}

static void prepare_figure(json_t *figure, const json_t *paper, const json_t *files) {
    const char *path = json_text_at(figure, "svg");
    const char *svg = path ? json_text_at(files, path) : NULL;
    g_autofree char *encoded = svg ? g_base64_encode((const guchar *)svg, strlen(svg)) : NULL;
    json_put_text(figure, "base64", encoded);
    put_anchor(figure, paper, "figure");
}

static const json_t *find_by(const json_t *list, const char *key, const char *text) {
    const json_t *item;
    EACH(item, list) {
        if (text && g_strcmp0(json_text_at(item, key), text) == 0)
            return item;
    }
    return NULL;
}

static bool holds(const json_t *claim) {
    const char *verdict = json_text_at(claim, "verdict");
    return g_str_equal(verdict, verdict_names[VERDICT_PROVED]) ||
           g_str_equal(verdict, verdict_names[VERDICT_CONFIRMED]);
}

static bool is_set(const json_t *object, const char *key) {
    return json_is_true(json_object_get(object, key));
}

static void put_count(json_t *object, const char *key, size_t count) {
    json_object_set_new(object, key, json_integer((json_int_t)count));
}

/* A copy of a few fields, since a claim that held another whole could come to hold itself. */
static json_t *mention(const json_t *item) {
    json_t *copy = json_object();
    for (const char *const *key = (const char *[]){"id", "anchor", "title", "says", "where",
                                                   "verdict", "typeset_claim", NULL};
         *key; key++)
        if (json_object_get(item, *key))
            json_object_set(copy, *key, json_object_get(item, *key));
    return copy;
}

/* MathML does not break across lines, so where it would not fit, the plain text stands for it. */
static void measure_formulas(json_t *lines) {
    json_t *line;
    EACH(line, lines) {
        const glong length = g_utf8_strlen(json_text_at(line, "plain"), -1);
        json_object_set_new(line, "long", json_boolean(length > WIDE_LINE));
        json_object_set_new(line, "wide", json_boolean(length > NARROW_LINE));
    }
}

static void link_claim(json_t *claim, json_t *paper) {
    const json_t *claims = json_object_get(paper, "claims"), *id;
    json_t *original = (json_t *)find_by(claims, "id", json_text_at(claim, "corrects"));
    json_t *first = (json_t *)find_by(claims, "id", json_text_at(claim, "repeats"));
    const bool fails = json_object_get(claim, "fails") != NULL;
    if (original)
        json_object_set_new(claim, "original", mention(original));
    if (original && holds(claim))
        json_push(original, "corrections", mention(claim));
    if (first && fails && json_object_get(first, "fails")) {
        json_object_set_new(claim, "first", mention(first));
        json_push(first, "again", mention(claim));
    }
    EACH(id, json_object_get(claim, "shown_in")) {
        json_push(claim, "figure_links",
                  mention(find_by(json_object_get(paper, "figures"), "id", json_string_value(id))));
    }
    json_object_set_new(claim, "holds", json_boolean(holds(claim)));
    json_object_set_new(claim, "scanned",
                        json_boolean(!holds(claim) && is_set(claim, "maybe_scanning_error")));
    json_object_set_new(claim, "is_recurrence",
                        json_boolean(g_str_equal(json_text_at(claim, "kind"), "recurrence") &&
                                     !json_object_get(claim, "conventions")));
    const bool remark = g_strcmp0(json_text_at(claim, "finding"), "remark") == 0;
    if (remark || (is_set(claim, "ours") && !original))
        json_push(paper, "remarks", json_incref(claim));
    else if (!fails)
        json_push(paper,
                  !holds(claim) ? "open"
                  : original    ? "corrected"
                                : "holding",
                  json_incref(claim));
}

/* It ends at a full stop before a capital or a bracket, unless that is of "eq." or the like. */
static char *first_sentence(const char *text) {
    g_auto(GStrv) sentences = g_regex_split_simple(
        "(?<!\\b[Ee]q\\.|\\bref\\.|\\b[Ff]ig\\.|\\bProp\\.)(?<=\\.)\\s+(?=[\\p{Lu}(])", text, 0, 0);
    return g_strdup(sentences[0] ? sentences[0] : "");
}

static void sort_faults(json_t *paper) {
    const json_t *fault;
    size_t misprints = 0, edge_cases = 0, grave = 0;
    EACH(fault, json_object_get(paper, "findings")) {
        json_t *claim =
            (json_t *)find_by(json_object_get(paper, "claims"), "id", json_text_at(fault, "id"));
        const char *kind = json_text_at(fault, "finding");
        const bool misprint = g_str_equal(kind, fault_class_names[FAULT_MISPRINT]),
                   edge_case = g_str_equal(kind, fault_class_names[FAULT_EDGE_CASE]);
        g_autofree char *gist = first_sentence(json_text_at(fault, "impact"));
        json_put_text(claim, "gist", gist);
        json_push(paper, misprint || edge_case ? "slips" : "faults", json_incref(claim));
        misprints += misprint;
        edge_cases += edge_case;
        if (!misprint && !edge_case && grave++ < FAULTS_IN_SUMMARY)
            json_push(paper, "first_faults", json_incref(claim));
    }
    put_count(paper, "more_faults", grave - MIN(grave, FAULTS_IN_SUMMARY));
    put_count(paper, "misprints", misprints);
    put_count(paper, "edge_cases", edge_cases);
}

/* A main result that fails stands once, as its fault. A file that names no main result opens with
 * its first claims that hold or are open. */
static void choose_results(json_t *paper) {
    json_t *claim;
    size_t chosen = 0;
    bool has_main = false;
    EACH(claim, json_object_get(paper, "claims")) {
        const json_t *first = json_object_get(claim, "first");
        has_main |= is_set(claim, "main");
        if (is_set(claim, "main") && !find_by(json_object_get(paper, "first_faults"), "id",
                                              json_text_at(first ? first : claim, "id")))
            json_push(paper, "results", json_incref(claim));
    }
    if (has_main)
        return;
    EACH(claim, json_object_get(paper, "claims")) {
        if (!json_object_get(claim, "fails") && !is_set(claim, "ours") &&
            chosen++ < RESULTS_IN_SUMMARY)
            json_push(paper, "results", json_incref(claim));
    }
}

static void prepare_paper(json_t *paper, const json_t *files) {
    json_t *item;
    EACH(item, json_object_get(paper, "figures")) {
        prepare_figure(item, paper, files);
    }
    EACH(item, json_object_get(paper, "claims")) {
        put_anchor(item, paper, "claim");
        measure_formulas(json_object_get(item, "typeset_claim"));
        measure_formulas(json_object_get(item, "typeset_let"));
        measure_formulas(json_object_get(item, "typeset_fitted"));
        if (json_object_get(item, "figure"))
            prepare_figure(json_object_get(item, "figure"), paper, files);
    }
    EACH(item, json_object_get(paper, "claims")) {
        link_claim(item, paper);
    }
    sort_faults(paper);
    choose_results(paper);
    json_object_set_new(
        paper, "few",
        json_boolean(json_array_size(json_object_get(paper, "holding")) <= FEW_CLAIMS));
    for (const char *const *list = (const char *[]){"holding", "corrected", "open", "slips",
                                                    "remarks", "not_audited", "claims", NULL};
         *list; list++) {
        g_autofree char *key = g_strconcat(*list, "_count", NULL);
        put_count(paper, key, json_array_size(json_object_get(paper, *list)));
    }
}

static bool add_page(const struct audit *audit, const char *name, const json_t *view,
                     escaper *escape, struct error *error) {
    g_autofree char *page = template_fill(name, view, escape, error);
    json_put_text(audit->files, name, page);
    return page != NULL;
}

bool pages_add(const struct audit *audit, struct error *error) {
    g_autoptr(json_t) view = json_deep_copy(audit->document);
    json_t *paper;
    EACH(paper, json_object_get(view, "papers")) {
        prepare_paper(paper, audit->files);
        json_put_text(view, "labels", json_text_at(paper, "labels"));
    }
    const char *path;
    json_t *text;
    json_object_foreach(audit->files, path, text) {
        json_push(audit->document, "files", json_string(path));
    }
    g_autoptr(GString) json = g_string_new(NULL);
    table_render(json, &(struct table){.rows = audit->document}, FORMAT_JSON, NO_TERMINAL);
    json_put_text(audit->files, "report.json", json->str);
    return add_page(audit, "report.html", view, escape_html, error) &&
           add_page(audit, "report.md", view, escape_markdown, error);
}

json_t *audit_tallies(const struct audit *audit) {
    json_t *rows = json_array(), *paper;
    EACH(paper, json_object_get(audit->document, "papers")) {
        json_t *row = json_pack("{sO}", "paper", json_object_get(paper, "paper"));
        json_object_update(row, json_object_get(paper, "tally"));
        json_object_set(row, "ok", json_object_get(paper, "ok"));
        json_array_append_new(rows, row);
    }
    return rows;
}
