#include "harness/present/figure/samples.h"

#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/print.h"
#include "harness/measure/subject/convention.h"
#include "harness/present/figure/wording.h"

#include <math.h>
#include <string.h>

struct formula *chart_formula(const char *what, const char *text, struct error *error) {
    const struct formula_syntax syntax = {
        .variables = (const char *[]){"add", "mul", "fma", "rows", "cols", NULL}};
    struct formula *formula = formula_parse(text, &syntax, error);
    if (!formula)
        error_prefix(error, "%s: ", what);
    return formula;
}

static struct size_text size_of(const struct measurement *m) {
    if (m->subject)
        return size_text(m->subject, m->shape);
    struct size_text size;
    if (m->shape.rows == 1)
        g_snprintf(size.text, sizeof size.text, "%zu", m->shape.cols);
    else
        g_snprintf(size.text, sizeof size.text, "%zux%zu", m->shape.rows, m->shape.cols);
    return size;
}

bool chart_formula_at(double *value, const struct formula *formula, const struct measurement *m,
                      struct error *error) {
    g_autoptr(scope_t) scope = scope_new(NULL);
    scope_set(scope, "rows", value_count(m->shape.rows));
    scope_set(scope, "cols", value_count(m->shape.cols));
    if (m->shape.rows == 1 || m->shape.rows == m->shape.cols)
        scope_set(scope, "N", value_count(m->shape.cols));
    if (m->want_counts) {
        scope_set(scope, "add", value_count(m->counts.add));
        scope_set(scope, "mul", value_count(m->counts.mul));
        scope_set(scope, "total", value_count(m->counts.add + m->counts.mul));
        scope_set(scope, "fma", value_count(m->counts.fma));
        for (size_t i = 0; i < m->counts.figure_count; i++)
            scope_set(scope, m->counts.figures[i].name, value_count(m->counts.figures[i].value));
    }
    g_autoptr(value_t) result = formula_evaluate(formula, scope, error);
    if (result && value_is_number(result)) {
        *value = value_to_double(result);
        return true;
    }
    if (result)
        error_set(error, "it is not a number");
    g_autofree char *text = formula_text(formula);
    error_prefix(error, "%s,%s%s at %s: ", text, m->subject ? " for " : "",
                 m->subject ? m->subject->name : "", size_of(m).text);
    return false;
}

static void series_free(gpointer pointer) {
    struct chart_series *series = pointer;
    g_free(series->name);
    g_free(series->label);
    g_free(series->convention);
    g_array_unref(series->points);
    g_free(series);
}

void chart_clear(struct chart *chart) {
    g_clear_pointer(&chart->title, g_free);
    g_clear_pointer(&chart->quantity, g_free);
    g_clear_pointer(&chart->series, g_ptr_array_unref);
    g_clear_pointer(&chart->notes, g_ptr_array_unref);
    g_clear_pointer(&chart->problems, g_ptr_array_unref);
}

static bool check_size_formula(const char *what, const char *text, struct error *error) {
    g_autoptr(formula_t) formula = chart_formula(what, text, error);
    if (!formula)
        return false;
    if (formula_check_names(formula, NULL, (const char *[]){"N", "rows", "cols", NULL}, error))
        return true;
    error_prefix(error, "%s: ", what);
    return false;
}

bool chart_begin(struct chart *chart, const struct claims_figure *figure, struct error *error) {
    *chart = (struct chart){.title = g_strdup(figure->title),
                            .relative = figure->baseline != NULL,
                            .normalised = figure->per || figure->baseline,
                            .series = g_ptr_array_new_with_free_func(series_free),
                            .notes = g_ptr_array_new_with_free_func(g_free),
                            .problems = g_ptr_array_new_with_free_func(g_free)};
    for (guint i = 0; i < figure->lines->len; i++)
        if (!check_size_formula("formula",
                                g_array_index(figure->lines, struct figure_line, i).formula, error))
            return false;
    return !figure->per || check_size_formula("per", figure->per, error);
}

struct chart_series *chart_series_for(struct chart *chart, const char *name,
                                      enum series_kind kind) {
    for (guint i = 0; i < chart->series->len; i++) {
        struct chart_series *series = chart->series->pdata[i];
        if (series->kind == kind && g_str_equal(series->name, name))
            return series;
    }
    const struct chart_series series = {.name = g_strdup(name),
                                        .kind = kind,
                                        .points =
                                            g_array_new(FALSE, FALSE, sizeof(struct chart_point))};
    g_ptr_array_add(chart->series, g_memdup2(&series, sizeof series));
    return chart->series->pdata[chart->series->len - 1];
}

static bool same_shape(struct shape a, struct shape b) {
    return a.rows == b.rows && a.cols == b.cols;
}

void chart_add_point(struct chart_series *series, const struct measurement *m, double value) {
    if (!isfinite(value))
        return;
    if (series->kind == SERIES_MEASURED && m->want_counts && !series->convention)
        series->convention = subject_convention_text(m->subject);
    for (guint i = 0; i < series->points->len; i++)
        if (same_shape(g_array_index(series->points, struct chart_point, i).shape, m->shape))
            return;
    const struct chart_point point = {m->shape, size_of(m), value, m->counts.add, m->counts.mul};
    g_array_append_val(series->points, point);
}

static bool find_divisor(double *divisor, const struct claims_figure *figure, const GArray *samples,
                         const struct measurement *m, struct error *error) {
    *divisor = figure->baseline ? NAN : 1;
    for (guint i = 0; figure->baseline && i < samples->len; i++) {
        const struct sample *other = &g_array_index(samples, struct sample, i);
        if (g_str_equal(other->label, figure->baseline) &&
            same_shape(other->measurement->shape, m->shape))
            *divisor = other->value;
    }
    g_autoptr(formula_t) per = figure->per ? chart_formula("per", figure->per, error) : NULL;
    return !per || chart_formula_at(divisor, per, m, error);
}

/* Adds the samples themselves, or with a line, its formula at their sizes. */
static bool add_points(struct chart *chart, const struct claims_figure *figure,
                       const GArray *samples, const struct figure_line *line, struct error *error) {
    g_autoptr(formula_t) formula = line ? chart_formula("formula", line->formula, error) : NULL;
    for (guint i = 0; i < samples->len; i++) {
        const struct sample *sample = &g_array_index(samples, struct sample, i);
        double value = sample->value, divisor = 1;
        if (sample->hidden)
            continue;
        if (!find_divisor(&divisor, figure, samples, sample->measurement, error) ||
            (line && !chart_formula_at(&value, formula, sample->measurement, error)))
            return false;
        /* A size at which the divisor is 0 or missing gets no point. */
        if (isfinite(value / divisor))
            chart_add_point(chart_series_for(chart, line ? line->label : sample->label,
                                             line ? SERIES_FORMULA : SERIES_MEASURED),
                            sample->measurement, value / divisor);
    }
    return true;
}

/* A convention is named only where it alone tells two subjects apart. */
static char *subject_label(const struct claims_figure *figure, const char *name) {
    g_autofree char *plain = wording_of_subject(name, false);
    bool shared = false, labelled = figure->labels != NULL;
    for (size_t i = 0; figure->subjects[i]; i++) {
        labelled = labelled && figure->labels[i];
        const bool same = g_str_equal(figure->subjects[i], name);
        if (labelled && same)
            return wording_of_formula(figure->labels[i]);
        g_autofree char *other = wording_of_subject(figure->subjects[i], false);
        shared |= !same && g_str_equal(other, plain);
    }
    return shared ? wording_of_subject(name, true) : g_steal_pointer(&plain);
}

/* "eq. (2): 3/5 N² log₂ N", or the label alone where the formula is too long for a legend. */
static char *line_label(const struct figure_line *line) {
    enum {
        LONGEST = 44
    };
    g_autoptr(formula_t) formula = chart_formula("formula", line->formula, &(struct error){{0}});
    g_autofree char *text = formula_text(formula), *set = wording_of_formula(text),
                    *label = wording_of_formula(line->label);
    g_autoptr(formula_t) named = chart_formula("formula", line->label, &(struct error){{0}});
    if (g_str_equal(line->label, line->formula) || (named && formula_same(named, formula)))
        return g_steal_pointer(&set);
    return g_utf8_strlen(label, -1) + g_utf8_strlen(set, -1) <= LONGEST
               ? g_strconcat(label, ": ", set, NULL)
               : g_steal_pointer(&label);
}

bool chart_pairs_lines(const struct claims_figure *figure) {
    return figure->lines->len > 1 && figure->lines->len == g_strv_length((char **)figure->subjects);
}

static const struct chart_series *measured_series(const struct chart *chart, const char *name) {
    for (guint i = 0; i < chart->series->len; i++) {
        const struct chart_series *series = chart->series->pdata[i];
        if (series->kind == SERIES_MEASURED && g_str_equal(series->name, name))
            return series;
    }
    return NULL;
}

static void put_labels(struct chart *chart, const struct claims_figure *figure) {
    for (guint i = 0; i < chart->series->len; i++) {
        struct chart_series *series = chart->series->pdata[i];
        for (guint j = 0; series->kind == SERIES_FORMULA && j < figure->lines->len; j++) {
            const struct figure_line *line = &g_array_index(figure->lines, struct figure_line, j);
            if (series->label || !g_str_equal(line->label, series->name))
                continue;
            series->label = line_label(line);
            if (chart_pairs_lines(figure))
                series->partner = measured_series(chart, figure->subjects[j]);
        }
        if (!series->label)
            series->label = subject_label(figure, series->name);
    }
}

static char *quotient_text(const char *quantity, const struct claims_figure *figure) {
    quantity = figure->axis ? figure->axis : quantity;
    if (figure->baseline) {
        g_autofree char *label = subject_label(figure, figure->baseline);
        return g_strdup_printf("%s, relative to %s", quantity, label);
    }
    const char *divisor = figure->per;
    if (figure->per && figure->lines->len == 1) {
        const struct figure_line *line = &g_array_index(figure->lines, struct figure_line, 0);
        if (g_str_equal(line->formula, figure->per) && !g_str_equal(line->label, figure->per))
            divisor = line->label;
    }
    if (!divisor)
        return g_strdup(quantity);
    const bool sum = strpbrk(quantity, "+-") != NULL, product = strpbrk(divisor, " +-*/") != NULL;
    return g_strdup_printf("%s%s%s / %s%s%s", sum ? "(" : "", quantity, sum ? ")" : "",
                           product ? "(" : "", divisor, product ? ")" : "");
}

bool chart_fill(struct chart *chart, const struct claims_figure *figure, const GArray *samples,
                const char *quantity, struct error *error) {
    chart->quantity = quotient_text(quantity, figure);
    if (figure->baseline) {
        g_autofree char *label = subject_label(figure, figure->baseline);
        g_ptr_array_add(chart->notes, g_strdup_printf("The baseline is %s.", label));
    }
    if (!add_points(chart, figure, samples, NULL, error))
        return false;
    for (guint i = 0; i < figure->lines->len; i++)
        if (!add_points(chart, figure, samples,
                        &g_array_index(figure->lines, struct figure_line, i), error))
            return false;
    put_labels(chart, figure);
    return chart->series->len > 0 || chart->problems->len > 0 ||
           fail(error, "there is nothing to draw: the divisor is 0 or missing at every size");
}
