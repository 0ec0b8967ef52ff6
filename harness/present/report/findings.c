#include "harness/present/report/findings.h"

#include "harness/base/wrap.h"
#include "harness/judge/claims/kind.h"
#include "harness/present/report/escape.h"
#include "harness/present/report/template.h"

static bool is_measured(const struct finding *finding) {
    return finding->verdict == VERDICT_NOT_REPRODUCED;
}

/* As in "at 8, with N = 8". */
static bool repeats_size(const struct counterexample *found) {
    g_autofree char *same = g_strconcat("N = ", found->size, NULL);
    return g_strcmp0(found->parameters, same) == 0;
}

/* "at 32, measured 23412 against 21492 claimed"; NULL if it has none. */
static char *counterexample_text(const struct finding *finding) {
    const struct counterexample *found = finding->counterexample;
    if (!found)
        return NULL;
    const struct claim_kind *kind = finding->claim->kind;
    GString *text = g_string_new(NULL);
    if (g_strcmp0(found->size, "infinity") == 0)
        g_string_append(text, "in the limit, ");
    else if (found->size && !repeats_size(found))
        g_string_append_printf(text, "at %s%s, ", kind->size_word ? kind->size_word : "",
                               found->size);
    if (found->parameters)
        g_string_append_printf(text, "with %s, ", found->parameters);
    if (found->detail && (kind->detail_says_all || g_str_equal(found->measured, "false"))) {
        /* A diagnosis is a sentence of its own. */
        if (text->len > 0 && g_ascii_isupper(*found->detail) &&
            g_str_has_suffix(found->detail, "."))
            text->str[text->len - 2] = ':';
        g_string_append(text, found->detail);
        return g_string_free(text, FALSE);
    }
    g_string_append_printf(text, "%s%s against %s claimed",
                           !is_measured(finding)                        ? "found "
                           : finding->strength == STRENGTH_EXTRAPOLATED ? "extrapolated "
                                                                        : "measured ",
                           found->measured, found->claimed);
    if (found->detail)
        g_string_append_printf(text, " (%s)", found->detail);
    return g_string_free(text, FALSE);
}

char *finding_failure_sentence(const struct finding *finding) {
    g_autofree char *text = counterexample_text(finding);
    if (!text)
        return NULL;
    if (g_regex_match_simple("^[a-z]{2,} ", text, 0, 0))
        *text = g_ascii_toupper(*text);
    return g_strconcat(text, g_str_has_suffix(text, ".") ? "" : ".", NULL);
}

/* An integer is a JSON number; a fraction or a formula stays text. */
static void set_value(json_t *object, const char *key, const char *text) {
    gint64 integer = 0;
    if (g_ascii_string_to_signed(text, 10, G_MININT64, G_MAXINT64, &integer, NULL))
        json_object_set_new(object, key, json_integer(integer));
    else
        json_put_text(object, key, text);
}

static const char *plain_line(const GArray *echoes, guint index) {
    return g_array_index(echoes, struct echo, index).plain;
}

/* NULL if there are none. */
static char *joined(const GArray *echoes) {
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < echoes->len; i++)
        g_string_append_printf(text, "%s%s", i ? "; " : "", plain_line(echoes, i));
    return g_string_free(text, text->len == 0);
}

static json_t *counterexample_json(const struct counterexample *found) {
    json_t *object = json_object();
    json_put_text(object, "size",
                  found->size         ? found->size
                  : found->parameters ? found->parameters
                                      : "");
    json_put_text(object, "parameters", found->parameters);
    set_value(object, "measured", found->measured);
    set_value(object, "claimed", found->claimed);
    json_put_text(object, "detail", found->detail);
    return object;
}

static json_t *subjects_json(const GArray *subjects) {
    json_t *list = json_array();
    for (guint i = 0; i < subjects->len; i++) {
        const struct finding_subject *subject = &g_array_index(subjects, struct finding_subject, i);
        json_t *object = json_object();
        json_put_text(object, "subject", subject->name);
        json_put_text(object, "convention", subject->convention);
        json_put_text(object, "role", subject->role);
        json_put_text(object, "note", subject->note);
        json_array_append_new(list, object);
    }
    return list;
}

static json_t *finding_json(const struct finding *finding) {
    const struct claim *claim = finding->claim;
    g_autofree char *statement = joined(finding->statement), *let = joined(finding->definitions),
                    *fitted = joined(finding->fitted), *command = finding_command(finding);
    json_t *object = json_object(), *sizes = json_array();
    json_put_text(object, "id", claim->id);
    json_put_text(object, "verdict", verdict_names[finding->verdict]);
    json_put_text(object, "strength", strength_names[finding->strength]);
    json_put_text(object, "domain", finding->domain);
    json_put_text(object, "checked_by",
                  finding->domain ? checker_names[finding->checked_by] : NULL);
    json_put_text(object, "expect", claim->has_expectation ? verdict_names[claim->expected] : NULL);
    json_object_set_new(object, "ok", json_boolean(finding_passes(finding)));
    json_put_text(object, "file", finding->file->path);
    json_object_set_new(object, "line", json_integer((json_int_t)claim->line));
    json_put_text(object, "paper", finding->file->paper);
    json_put_text(object, "where", claim->where);
    json_put_text(object, "says", claim->says);
    json_put_text(object, "note", claim->note);
    json_put_text(object, "corrects", claim->corrects);
    if (!verdict_holds(finding->verdict) && claim->fault != FAULT_UNCLASSIFIED)
        json_put_text(object, "finding", fault_class_names[claim->fault]);
    json_put_text(object, "impact", claim->impact);
    json_put_text(object, "repeats", claim->repeats);
    json_object_set_new(object, "main", json_boolean(claim->main));
    json_object_set_new(object, "ours", json_boolean(claim->ours));
    json_object_set_new(object, "bookkeeping", json_boolean(claim->bookkeeping));
    json_object_set_new(object, "maybe_scanning_error", json_boolean(claim->maybe_scanning_error));
    json_put_text(object, "kind", claim->kind->name);
    json_put_text(object, "claim", statement);
    json_put_text(object, "let", let);
    json_put_text(object, "range", finding->range);
    json_object_set_new(object, "subjects", subjects_json(finding->subjects));
    for (guint i = 0; i < finding->sizes->len; i++)
        json_array_append_new(sizes, json_text(finding->sizes->pdata[i]));
    json_object_set_new(object, "sizes", sizes);
    json_put_text(object, "evidence", finding->evidence);
    if (finding->counterexample)
        json_object_set_new(object, "counterexample", counterexample_json(finding->counterexample));
    json_put_text(object, "fitted", fitted);
    json_put_text(object, "fitted_note", finding->fitted_note);
    json_put_text(object, "command", command);
    return object;
}

/* The subjects from `*next` on that share a role and a convention, as one text. */
static char *subject_group(const GArray *subjects, guint *next) {
    const struct finding_subject *all = &g_array_index(subjects, struct finding_subject, 0);
    const struct finding_subject *first = &all[*next];
    GString *text = g_string_new(first->name);
    for (++*next; *next < subjects->len && g_strcmp0(all[*next].role, first->role) == 0 &&
                  g_str_equal(all[*next].convention, first->convention) &&
                  g_strcmp0(all[*next].note, first->note) == 0;
         ++*next)
        g_string_append_printf(text, ", %s", all[*next].name);
    if (first->role)
        g_string_append_printf(text, " for %s", first->role);
    g_string_append_printf(text, " (%s)", first->convention);
    if (first->note)
        g_string_append_printf(text, "; %s", first->note);
    return g_string_free(text, FALSE);
}

static char *fitted_text(const struct finding *finding) {
    g_autofree char *forms = joined(finding->fitted);
    return forms ? g_strdup_printf("%s (%s)", forms, finding->fitted_note)
                 : g_strdup(finding->fitted_note);
}

static json_t *typeset(const GArray *echoes) {
    json_t *lines = json_array();
    for (guint i = 0; i < echoes->len; i++) {
        const struct echo *echo = &g_array_index(echoes, struct echo, i);
        json_array_append_new(lines,
                              json_pack("{sososo}", "plain", json_text(echo->plain), "latex",
                                        json_text(echo->latex), "html", json_text(echo->html)));
    }
    return lines;
}

json_t *finding_typeset_json(const struct finding *finding) {
    json_t *claim = finding_json(finding);
    g_autofree char *fails = counterexample_text(finding);
    g_autofree char *witness = finding_failure_sentence(finding);
    json_put_text(claim, "fails", fails);
    json_put_text(claim, "witness", witness);
    for (guint next = 0; next < finding->subjects->len;) {
        g_autofree char *group = subject_group(finding->subjects, &next);
        json_push(claim, "conventions", json_text(group));
    }
    json_object_set_new(claim, "typeset_claim", typeset(finding->statement));
    json_object_set_new(claim, "typeset_let", typeset(finding->definitions));
    json_object_set_new(claim, "typeset_fitted", typeset(finding->fitted));
    return claim;
}

/* The same fields, each as one text. */
static json_t *flat_json(const struct finding *finding) {
    json_t *object = finding_json(finding);
    g_autofree char *counterexample = counterexample_text(finding), *fitted = fitted_text(finding);
    GString *subjects = g_string_new(NULL);
    for (guint next = 0; next < finding->subjects->len;) {
        g_autofree char *group = subject_group(finding->subjects, &next);
        g_string_append_printf(subjects, "%s%s", subjects->len ? "; " : "", group);
    }
    g_autofree char *subject = g_string_free(subjects, subjects->len == 0);
    json_put_text(object, "subject", subject);
    json_put_text(object, "counterexample", counterexample);
    json_put_text(object, "fitted", fitted);
    return object;
}

struct paragraphs {
    GString *text;
    struct terminal terminal;
};

static void put_field(const struct paragraphs *out, const char *label, const char *text) {
    enum {
        INDENT = 14
    };
    if (!text)
        return;
    g_string_append_printf(out->text, "    %-9s ", label);
    wrap_hanging(out->text, text, INDENT, out->terminal.width);
}

static void put_echoes(const struct paragraphs *out, const char *label, const GArray *echoes) {
    for (guint i = 0; i < echoes->len; i++)
        put_field(out, i ? "" : label, plain_line(echoes, i));
}

static void put_heading(GString *out, const struct finding *finding, bool colour) {
    const struct claim *claim = finding->claim;
    const char *tint = verdict_holds(finding->verdict)         ? "\033[1;32m"
                       : finding->verdict == VERDICT_UNDECIDED ? "\033[1;33m"
                                                               : "\033[1;31m";
    g_string_append(out, claim->id);
    if (claim->where)
        g_string_append_printf(out, ", %s", claim->where);
    g_string_append_printf(out, ": %s%s%s", colour ? tint : "", verdict_names[finding->verdict],
                           colour ? "\033[0m" : "");
    if (claim->has_expectation && finding_passes(finding))
        g_string_append(out, ", as expected");
    else if (claim->has_expectation)
        g_string_append_printf(out, ", but %s was expected", verdict_names[claim->expected]);
    g_string_append_printf(out, " (%s)\n", strength_names[finding->strength]);
}

static void put_finding(const struct paragraphs *out, const struct finding *finding) {
    const struct claim *claim = finding->claim;
    g_autofree char *counterexample = counterexample_text(finding), *fitted = fitted_text(finding);
    g_autoptr(GString) heading = g_string_new(NULL);
    put_heading(heading, finding, out->terminal.colour);
    wrap_paragraphs(out->text, heading->str, out->terminal.width);
    g_autofree char *domain = finding->domain
                                  ? g_strdup_printf("%s (checked by %s)", finding->domain,
                                                    checker_names[finding->checked_by])
                                  : NULL;
    put_field(out, "domain", domain);
    put_field(out, "says", claim->says);
    put_echoes(out, "claim", finding->statement);
    put_echoes(out, "let", finding->definitions);
    put_field(out, "range", finding->range);
    for (guint next = 0; next < finding->subjects->len;) {
        const char *label = next ? "" : "subject";
        g_autofree char *group = subject_group(finding->subjects, &next);
        put_field(out, label, group);
    }
    put_field(out, "evidence", finding->evidence);
    put_field(out, "fails", counterexample);
    const bool solved = claim->kind->solves && !is_measured(finding);
    put_field(out, solved ? "solution" : "fitted", fitted);
    if (!verdict_holds(finding->verdict)) {
        put_field(out, "finding",
                  claim->fault == FAULT_UNCLASSIFIED ? NULL : fault_class_names[claim->fault]);
        put_field(out, "impact", claim->impact);
        put_field(out, "repeats", claim->repeats);
    }
    put_field(out, "corrects", claim->corrects);
    put_field(out, "note", claim->note);
    if (claim->ours)
        put_field(out, "note", "The paper does not claim this.");
    if (claim->bookkeeping)
        put_field(out, "note", "This figure is a tally that no code executes.");
    if (claim->maybe_scanning_error && finding->counterexample)
        put_field(out, "note", "This may be an error of scanning in our copy of the paper.");
}

static char *summary_text(const GPtrArray *findings) {
    size_t tally[VERDICTS] = {0};
    g_autoptr(GString) failing = g_string_new(NULL);
    for (guint i = 0; i < findings->len; i++) {
        const struct finding *finding = findings->pdata[i];
        tally[finding->verdict]++;
        if (!finding_passes(finding))
            g_string_append_printf(failing, "%s%s", failing->len ? ", " : "", finding->claim->id);
    }
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%u claim%s", findings->len, findings->len == 1 ? "" : "s");
    const char *separator = ": ";
    for (enum verdict verdict = 0; verdict < VERDICTS; verdict++)
        if (tally[verdict] > 0) {
            g_string_append_printf(text, "%s%zu %s", separator, tally[verdict],
                                   verdict_names[verdict]);
            separator = ", ";
        }
    if (failing->len > 0)
        g_string_append_printf(text, ". Failing: %s", failing->str);
    else if (tally[VERDICT_PROVED] + tally[VERDICT_CONFIRMED] < findings->len)
        g_string_append(text, ". All are as expected");
    return g_string_free(g_string_append_c(text, '.'), FALSE);
}

/* A claim has too much to say for one line of a terminal, so each gets a paragraph. */
static void put_paragraphs(const struct paragraphs *out, const GPtrArray *findings) {
    const struct claims_file *file = NULL;
    for (guint i = 0; i < findings->len; i++) {
        const struct finding *finding = findings->pdata[i];
        if (finding->file != file && !finding->file->command) {
            file = finding->file;
            g_autofree char *title =
                g_strdup_printf("== %s%s%s\n\n", file->paper ? file->paper : "",
                                file->paper ? ": " : "", file->path);
            wrap_paragraphs(out->text, title, out->terminal.width);
        }
        put_finding(out, finding);
        g_string_append_c(out->text, '\n');
    }
}

static bool put_latex(GString *out, const GPtrArray *findings, const char *summary,
                      struct error *error) {
    g_autoptr(json_t) fields = json_pack("{so}", "summary", json_text(summary));
    for (guint i = 0; i < findings->len; i++)
        json_push(fields, "findings", finding_typeset_json(findings->pdata[i]));
    g_autofree char *latex = template_fill("findings.tex", fields, escape_latex, error);
    g_string_append(out, latex ? latex : "");
    return latex != NULL;
}

static void add_time(json_t *object, double seconds) {
    seconds += json_number_value(json_object_get(object, "seconds"));
    json_object_set_new(object, "seconds", json_real(seconds));
    json_object_set_new(object, "time", json_sprintf("%.3f", seconds));
}

static void tally_case(json_t *object, const char *outcome) {
    for (const char *const *key = (const char *[]){"tests", "failures", "errors", NULL}; *key;
         key++)
        json_object_set_new(
            object, *key,
            json_integer(json_integer_value(json_object_get(object, *key)) +
                         (g_str_equal(*key, "tests") || g_str_equal(*key, outcome))));
}

/* An undecided claim is an error, since CI passes over a test that was skipped. */
static void add_case(json_t *all, json_t *suite, const struct finding *finding) {
    const char *outcome = finding_passes(finding)                 ? "passes"
                          : finding->verdict == VERDICT_UNDECIDED ? "errors"
                                                                  : "failures";
    json_t *test = json_push(suite, "cases", finding_json(finding));
    g_autoptr(GString) text = g_string_new(NULL);
    g_autofree char *sentence = finding_failure_sentence(finding);
    put_finding(&(struct paragraphs){text, NO_TERMINAL}, finding);
    g_auto(GStrv) lines = g_strsplit(g_strchomp(text->str), "\n", -1);
    for (char **line = lines; *line; line++)
        json_push(test, "lines", json_text(*line));
    json_put_text(test, "message",
                  sentence && !finding->claim->has_expectation ? sentence
                  : finding->verdict == VERDICT_UNDECIDED      ? finding->evidence
                                                               : *lines);
    json_object_set(test, "suite", json_object_get(suite, "name"));
    json_object_set_new(test, outcome, json_true());
    tally_case(suite, outcome);
    tally_case(all, outcome);
    add_time(test, finding->seconds);
    add_time(suite, finding->seconds);
    add_time(all, finding->seconds);
}

static bool put_junit(GString *out, const GPtrArray *findings, struct error *error) {
    g_autoptr(json_t) all = json_pack("{sisisi}", "tests", 0, "failures", 0, "errors", 0);
    json_t *suite = NULL;
    for (guint i = 0; i < findings->len; i++) {
        const struct finding *finding = findings->pdata[i];
        const struct claims_file *file = finding->file;
        if (i == 0 || file != ((const struct finding *)findings->pdata[i - 1])->file)
            suite = json_push(
                all, "suites",
                json_pack("{so}", "name", json_text(file->paper ? file->paper : file->path)));
        add_case(all, suite, finding);
    }
    g_autofree char *xml = template_fill("junit.xml", all, escape_html, error);
    g_string_append(out, xml ? xml : "");
    return xml != NULL;
}

bool findings_render(GString *out, const GPtrArray *findings, enum format format,
                     struct terminal terminal, struct error *error) {
    static const char *const columns[] = {
        "file",   "id",       "where",  "verdict",    "expect",   "ok",
        "claim",  "let",      "range",  "subject",    "evidence", "counterexample",
        "fitted", "strength", "domain", "checked_by", NULL};
    g_autofree char *summary = summary_text(findings);
    if (format == FORMAT_TABLE) {
        put_paragraphs(&(struct paragraphs){out, terminal}, findings);
        wrap_hanging(out, summary, 0, terminal.width);
        return true;
    }
    if (format == FORMAT_JUNIT)
        return put_junit(out, findings, error);
    if (format == FORMAT_LATEX)
        return put_latex(out, findings, summary, error);
    g_autoptr(json_t) rows = json_array();
    for (guint i = 0; i < findings->len; i++)
        json_array_append_new(
            rows, (format == FORMAT_JSON ? finding_json : flat_json)(findings->pdata[i]));
    const struct table table = {
        .rows = rows, .columns = columns, .notes = (const char *[]){summary, NULL}};
    table_render(out, &table, format, terminal);
    return true;
}
