#include "harness/present/audit/figures.h"

#include "harness/base/cleanup.h"
#include "harness/base/json.h"
#include "harness/judge/claims/kind.h"
#include "harness/judge/claims/summary.h"
#include "harness/measure/subject/convention.h"
#include "harness/present/figure/wording.h"
#include "harness/present/report/gnuplot.h"
#include "harness/present/report/graphviz.h"
#include "harness/present/report/lattices.h"
#include "impl/api/numbers.h"

#include <math.h>
#include <string.h>

enum {
    FEWEST_SIZES_DRAWN = 3,
    MOST_FIGURES_OF_CLAIMS = 40
};

static void append_flag(GString *command, const char *flag, const char *value) {
    if (value)
        finding_command_append(g_string_append(g_string_append(command, " --"), flag), value);
}

/* NULL unless it has subjects and all are built in, since a C file's paths start at the claims file. */
static char *figure_command(const struct drawing *drawing, const struct claims_figure *figure) {
    static const char *const names[] = {[FIGURE_COUNT] = "plot count",
                                        [FIGURE_ERROR] = "plot error",
                                        [FIGURE_GRAPH] = "graph",
                                        [FIGURE_LATTICES] = NULL};
    if (!names[figure->kind])
        return NULL;
    g_autoptr(GString) command = g_string_new("flopcheck ");
    g_string_append(command, names[figure->kind]);
    for (const char *const *name = figure->subjects; *name; name++) {
        if (measure_store_subject(drawing->store, *name, &figure->settings, &(struct error){{0}})
                ->settings_used &
            SETTING_PROBLEM)
            return NULL;
        finding_command_append(command, *name);
    }
    for (const char *const *label = figure->labels; label && *label; label++)
        append_flag(command, "label", figure->kind == FIGURE_GRAPH ? NULL : *label);
    append_flag(command, "size", figure->sizes);
    for (enum convention_key key = 0; key < CONVENTION_KEYS; key++)
        append_flag(command, convention_specs[key].key, figure->settings.convention[key]);
    append_flag(command, "quantity", figure->kind == FIGURE_COUNT ? figure->quantity : NULL);
    append_flag(command, "per", figure->per);
    append_flag(command, "baseline", figure->baseline);
    for (guint i = 0; i < figure->lines->len; i++) {
        const struct figure_line *line = &g_array_index(figure->lines, struct figure_line, i);
        g_autofree char *labelled = g_strconcat(line->label, "=", line->formula, NULL);
        append_flag(command, "formula", labelled);
    }
    return g_strdup_printf("%s -o %s.svg", command->str, figure->id);
}

static void put_file(const struct drawing *drawing, json_t *entry, const char *extension,
                     const char *text) {
    g_autofree char *path =
        g_strdup_printf("%s/figure-%s.%s", drawing->name, json_text_at(entry, "id"), extension);
    json_put_text(drawing->files, path, text);
    json_put_text(entry, extension, path);
}

static bool draw_chart(const struct drawing *drawing, const struct claims_figure *figure,
                       json_t *entry, struct error *error) {
    CLEANUP(chart_clear) struct chart chart = {0};
    if (!(figure->kind == FIGURE_COUNT ? chart_counts : chart_errors)(
            &chart, figure, drawing->store, drawing->settings, error))
        return false;
    for (guint i = 0; i < chart.problems->len; i++)
        json_push(entry, "problems", json_text(chart.problems->pdata[i]));
    if (chart.series->len == 0)
        return true;
    g_clear_pointer(&chart.title, g_free); /* the caption has it */
    g_autofree char *method = wording_of_caption(&chart);
    json_put_text(entry, "method", method);
    g_autofree char *script = gnuplot_script(&chart, PICTURE_SVG, error), *csv = chart_csv(&chart);
    g_autoptr(GBytes) picture = script ? gnuplot_run(script, error) : NULL;
    if (!picture)
        return false;
    g_autofree char *svg = g_strndup(g_bytes_get_data(picture, NULL), g_bytes_get_size(picture));
    put_file(drawing, entry, "svg", svg);
    put_file(drawing, entry, "gp", script);
    put_file(drawing, entry, "csv", csv);
    return true;
}

static char *graph_svg(const struct drawing *drawing, const struct claims_figure *figure,
                       struct error *error) {
    CLEANUP(flow_clear) struct flow flow = {0};
    const struct subject *subject =
        measure_store_subject(drawing->store, figure->subjects[0], &figure->settings, error);
    return subject && flow_trace(&flow, subject, figure->sizes, error) ? flow_svg(&flow, error)
                                                                       : NULL;
}

static json_t *draw_figure(const struct drawing *drawing, const struct claims_figure *figure,
                           struct error *error) {
    g_autoptr(json_t) entry = json_pack("{ss}", "id", figure->id);
    json_put_text(entry, "title", figure->title ? figure->title : figure->id);
    json_put_text(entry, "caption", figure->caption);
    if (figure->kind == FIGURE_GRAPH || figure->kind == FIGURE_LATTICES) {
        g_autofree char *svg =
            figure->kind == FIGURE_GRAPH ? graph_svg(drawing, figure, error) : lattices_svg(error);
        if (!svg)
            return NULL;
        put_file(drawing, entry, "svg", svg);
    } else if (!draw_chart(drawing, figure, entry, error)) {
        return NULL;
    }
    g_autofree char *command = figure_command(drawing, figure);
    json_put_text(entry, "command", command);
    return g_steal_pointer(&entry);
}

static bool shows(const struct claims_figure *figure, const struct finding *finding) {
    const struct claim_kind *kind = finding->claim->kind;
    if (!figure->subjects || !kind->takes_subject ||
        (figure->kind == FIGURE_COUNT) == (kind == &claim_kind_computes))
        return false;
    CLEANUP(simple_count_clear) struct simple_count count = {0};
    if (simple_count_of(&count, finding) && !g_str_equal(count.quantity, figure->quantity))
        return false;
    for (guint i = 0; i < finding->subjects->len; i++)
        if (g_strv_contains(figure->subjects,
                            g_array_index(finding->subjects, struct finding_subject, i).name))
            return true;
    return false;
}

static bool is_figure_id(const struct claims_file *file, const char *id) {
    for (guint i = 0; i < file->figures->len; i++)
        if (g_str_equal(((const struct claims_figure *)file->figures->pdata[i])->id, id))
            return true;
    return false;
}

/* What to divide by, so that a leading constant shows. A quantity in N has been divided already. */
static const char *usual_growth(const struct finding *finding, const struct simple_count *count) {
    static const char *const growths[2][2] = {{"N log2 N", "N log3 N"},
                                              {"N^2 log2 N", "N^2 log3 N"}};
    const char *largest = finding->sizes->pdata[finding->sizes->len - 1];
    const bool ternary = is_power_of(g_ascii_strtoull(largest, NULL, 10), 3);
    return strchr(count->quantity, 'N') ? NULL : growths[strchr(largest, 'x') != NULL][ternary];
}

/* The greatest relative gap between the counts and the formula, from the second size on. */
static double widest_gap(const struct drawing *drawing, const struct claims_figure *figure) {
    CLEANUP(chart_clear) struct chart chart = {0};
    if (!chart_counts(&chart, figure, drawing->store, drawing->settings, &(struct error){{0}}) ||
        chart.series->len < 2)
        return INFINITY;
    const GArray *counts = ((const struct chart_series *)chart.series->pdata[0])->points,
                 *claimed = ((const struct chart_series *)chart.series->pdata[1])->points;
    double gap = 0;
    for (guint i = 1; i < MIN(counts->len, claimed->len); i++)
        gap = fmax(gap, fabs(g_array_index(counts, struct chart_point, i).value /
                                 g_array_index(claimed, struct chart_point, i).value -
                             1));
    return gap;
}

/* NULL if the claim does not lend itself to one. Nobody asked for it, so that is no error. */
static json_t *own_figure(const struct drawing *drawing, const struct finding *finding,
                          guint number) {
    CLEANUP(simple_count_clear) struct simple_count count = {0};
    g_autofree char *id = g_strdup_printf("claim-%u", number);
    if (finding->sizes->len < FEWEST_SIZES_DRAWN || finding->verdict == VERDICT_UNDECIDED ||
        is_figure_id(drawing->file, id) || !simple_count_of(&count, finding))
        return NULL;
    g_autoptr(GString) sizes = g_string_new(NULL);
    for (guint i = 0; i < finding->sizes->len; i++)
        g_string_append_printf(sizes, "%s%s", i ? "," : "", (const char *)finding->sizes->pdata[i]);
    g_autoptr(GArray) lines = g_array_new(FALSE, FALSE, sizeof(struct figure_line));
    const char *where = finding->claim->where;
    g_autofree char *title =
        g_strconcat("Measured against ", where ? "the claim in " : "claimed", where, NULL);
    g_array_append_vals(lines, &(struct figure_line){"claimed", count.formula}, 1);
    const char *subject = g_array_index(finding->subjects, struct finding_subject, 0).name;
    struct claims_figure figure = {
        .id = id,
        .title = title,
        .subjects = (const char *[]){subject, NULL},
        .labels = strchr(subject, ':') ? (const char *[]){"measured", NULL} : NULL,
        .settings = *count.settings,
        .sizes = sizes->str,
        .quantity = count.quantity,
        .axis = count.name,
        .per = usual_growth(finding, &count),
        .lines = lines};
    /* A few percent show only in the ratio, and a miss at the first size alone shows nowhere. */
    const double gap = widest_gap(drawing, &figure);
    if (gap == 0 && !verdict_holds(finding->verdict))
        return NULL;
    if (gap > 0 && gap < 0.1)
        figure.per = count.formula;
    return draw_figure(drawing, &figure, &(struct error){{0}});
}

bool audit_draw_figures(const struct drawing *drawing, const GPtrArray *findings,
                        struct error *error) {
    const struct claims_file *file = drawing->file;
    const json_t *claims = json_object_get(drawing->paper, "claims");
    for (guint i = 0; i < file->figures->len; i++) {
        const struct claims_figure *figure = file->figures->pdata[i];
        json_t *entry = draw_figure(drawing, figure, error);
        if (!entry) {
            error_prefix(error, "%s:%zu: figure %s: ", file->path, figure->line, figure->id);
            return false;
        }
        if (json_object_get(json_push(drawing->paper, "figures", entry), "problems"))
            json_object_set_new(drawing->paper, "ok", json_false());
        for (guint j = 0; j < findings->len; j++)
            if (shows(figure, findings->pdata[j]))
                json_push(json_array_get(claims, j), "shown_in", json_string(figure->id));
    }
    for (guint i = 0, drawn = 0; i < findings->len && drawn < MOST_FIGURES_OF_CLAIMS; i++) {
        const struct finding *finding = findings->pdata[i];
        json_t *claim = json_array_get(claims, i);
        const bool weighs = finding->claim->fault < FAULT_MISPRINT && !finding->claim->repeats;
        const bool wanted = (finding->verdict == VERDICT_NOT_REPRODUCED && weighs) ||
                            (file->figures->len == 0 && verdict_holds(finding->verdict));
        json_t *entry = wanted ? own_figure(drawing, finding, i + 1) : NULL;
        if (entry)
            json_object_set_new(claim, "figure", entry);
        drawn += entry != NULL;
    }
    return true;
}
