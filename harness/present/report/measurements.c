#include "harness/present/report/measurements.h"

#include "harness/measure/run/compare.h"
#include "harness/measure/subject/convention.h"
#include "harness/measure/subject/sizes.h"

#include <inttypes.h>
#include <math.h>

json_t *sheet_row(struct sheet *sheet, const struct subject *subject, struct shape shape) {
    json_t *row = json_object();
    json_array_append_new(sheet->rows, row);
    sheet_put(sheet, row, "subject", json_text(subject->name));
    sheet_put(sheet, row, "size", json_text(size_text(subject, shape).text));
    return row;
}

static const char *const operation_fields[OPERATION_KINDS] = {"add", "mul", "total"};

static void put_counts(struct sheet *sheet, json_t *row, const struct measurement *m) {
    const struct counts *counts = &m->counts;
    for (enum operations kind = 0; kind < OPERATION_KINDS; kind++)
        sheet_put(sheet, row, operation_fields[kind],
                  m->end == MEASURE_DONE
                      ? json_integer((json_int_t)compare_operations(counts, kind))
                      : json_null());
    if (m->end != MEASURE_DONE)
        return;
    json_object_set_new(row, "fma", json_integer((json_int_t)counts->fma));
    if (counts->fma != 0)
        sheet_column(sheet, "fma");
    for (const struct figure *figure = counts->figures;
         figure < counts->figures + counts->figure_count; figure++) {
        json_object_set_new(row, figure->name, json_integer((json_int_t)figure->value));
        if (figure->value != 0 || m->subject->dead != DEAD_UNSTATED ||
            !g_str_has_prefix(figure->name, "dead_"))
            sheet_column(sheet, figure->name);
    }
}

/* A note on how a subject was read has its column last, so that the others keep their places. */
static void put_note(struct sheet *sheet, json_t *row, const struct subject *subject,
                     const char *note, enum format format) {
    g_autofree char *reading = subject_reading_note(subject);
    sheet_put_aside(sheet, row, "note", note, g_strcmp0(note, reading) == 0 ? FORMAT_JSON : format);
    sheet_note(sheet, "%s: %s", subject->name, note);
}

static void put_late_notes(struct sheet *sheet, enum format format) {
    for (size_t i = 0; format == FORMAT_CSV && i < json_array_size(sheet->rows); i++)
        if (json_object_get(json_array_get(sheet->rows, i), "note"))
            sheet_column(sheet, "note");
}

static void put_ratios(struct sheet *sheet, json_t *row, const struct measurement *m,
                       const struct measurement *baseline) {
    for (enum operations kind = 0; kind < OPERATION_KINDS; kind++) {
        g_autofree char *field = g_strconcat(operation_fields[kind], "_ratio", NULL);
        sheet_put(
            sheet, row, field,
            json_finite((double)compare_cost(m, kind) / (double)compare_cost(baseline, kind)));
    }
}

/* NULL if they have no size in common. */
static json_t *crossovers(struct sheet *sheet, const GArray *measurements,
                          const struct subject *first, const struct subject *second) {
    static const char *const words[] = {"additions", "multiplications", "operations in all"};
    g_autoptr(json_t) winners = json_object();
    for (enum operations kind = 0; kind < OPERATION_KINDS; kind++) {
        const struct crossover crossover =
            compare_find_crossover(measurements, first, second, kind);
        if (!crossover.compared)
            return NULL;
        if (!compare_is_fair(first, second)) {
            g_autofree char *one = problem_text(&first->problem),
                            *other = problem_text(&second->problem);
            sheet_note(sheet,
                       "Ratios are to %s. It computes %s and %s computes %s, so neither wins.",
                       first->name, one, second->name, other);
            json_object_set_new(winners, operation_fields[kind], json_null());
            continue;
        }
        sheet_note(sheet, "Ratios are to %s%s. Of the sizes that both ran:", first->name,
                   compare_takes_filter(first) ? ", and take in filter_add and filter_mul" : "");
        if (!crossover.from) {
            sheet_note(sheet, "%s and %s take as many %s at the largest.", second->name,
                       first->name, words[kind]);
            json_object_set_new(winners, operation_fields[kind], json_null());
            continue;
        }
        const struct subject *winner = crossover.from->subject;
        const struct size_text from = size_text(winner, crossover.from->shape);
        sheet_note(sheet, "%s takes fewer %s than %s from %s on.", winner->name, words[kind],
                   (winner == first ? second : first)->name, from.text);
        json_object_set_new(
            winners, operation_fields[kind],
            json_pack("{soss}", "subject", json_text(winner->name), "from", from.text));
    }
    return g_steal_pointer(&winners);
}

void tabulate_counts(struct sheet *sheet, const GArray *measurements, enum format format) {
    const struct measurement *all = &g_array_index(measurements, struct measurement, 0);
    for (const struct measurement *m = all; m < all + measurements->len; m++) {
        json_t *row = sheet_row(sheet, m->subject, m->shape);
        g_autofree char *convention = subject_convention_text(m->subject);
        put_counts(sheet, row, m);
        sheet_put_aside(sheet, row, "convention", convention, format);
        sheet_note(sheet, "%s: %s", m->subject->name, convention);
        if (m->end != MEASURE_DONE) {
            sheet_put_aside(sheet, row, "failure", m->error.message, format);
            sheet_note(sheet, "%s", m->error.message);
        } else if (m->counts.note[0] != '\0') {
            put_note(sheet, row, m->subject, m->counts.note, format);
        }
    }
    g_autoptr(json_t) winners = NULL;
    for (size_t i = 1; i < measurements->len; i++) {
        const struct measurement *baseline =
            compare_measurement_at(measurements, all->subject, all[i].shape);
        if (all[i].subject != all[i - 1].subject) {
            json_decref(winners);
            winners = crossovers(sheet, measurements, all->subject, all[i].subject);
        }
        if (!winners || !baseline || all[i].end != MEASURE_DONE)
            continue;
        put_ratios(sheet, json_array_get(sheet->rows, i), &all[i], baseline);
        json_object_set(json_array_get(sheet->rows, i), "wins", winners);
    }
    put_late_notes(sheet, format);
}

void sheet_put_failure(struct sheet *sheet, json_t *row, const struct measurement *m,
                       enum format format) {
    json_t *causes = json_array();
    for (enum cause cause = 0; cause < CAUSES; cause++)
        if (m->verification.causes[cause])
            json_array_append_new(causes, json_string(cause_name(cause)));
    sheet_put(sheet, row, "causes", causes);
    json_object_set_new(row, "inaccurate", json_boolean(m->verification.inaccurate));
    sheet_put_aside(sheet, row, "diagnosis", m->verification.diagnosis, format);
    sheet_note(sheet, "%s at %s: %s", m->subject->name, size_text(m->subject, m->shape).text,
               m->verification.diagnosis);
}

static void put_strength(struct sheet *sheet, json_t *row, const struct verification *v) {
    sheet_put(sheet, row, "strength", json_string(verification_strength(v)));
    sheet_put(sheet, row, "type", v->type[0] ? json_string(v->type) : json_null());
    if (v->ok && !v->exact && v->evidence == EVIDENCE_ALL_INPUTS)
        sheet_note(sheet, "all-inputs, to-rounding: the code is linear, and each basis vector "
                          "agrees within the tolerance. That is no exact proof.");
}

static void put_answer(struct sheet *sheet, json_t *row, const char *field, enum answer answer) {
    if (answer != ANSWER_UNKNOWN)
        sheet_put(sheet, row, field, json_boolean(answer == ANSWER_YES));
}

static void append_factor(GString *text, const struct output_factor *factor) {
    /* A part below the digits that are shown is rounding. */
    const double least = 1e-7 * hypot(factor->re, factor->im);
    const double re = fabs(factor->re) < least ? 0 : factor->re;
    g_autofree char *value = fabs(factor->im) < least
                                 ? g_strdup_printf("%.6g", re)
                                 : g_strdup_printf("%.6g%+.6gi", re, factor->im);
    if (*factor->exact && !g_str_equal(factor->exact, value))
        g_string_append_printf(text, "%s = ", factor->exact);
    g_string_append(text, value);
}

static void put_factors(struct sheet *sheet, json_t *row, const struct measurement *m,
                        enum format format) {
    enum {
        MOST_SHOWN = 64
    };
    json_t *list = json_array();
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < m->factors->len; i++) {
        const struct output_factor *factor = &g_array_index(m->factors, struct output_factor, i);
        json_t *item =
            json_pack("{soso}", "re", json_finite(factor->re), "im", json_finite(factor->im));
        json_put_text(item, "exact", *factor->exact ? factor->exact : NULL);
        json_array_append_new(list, item);
        if (i < MOST_SHOWN)
            append_factor(g_string_append(text, i ? ", " : ""), factor);
    }
    if (problem_lengths(&m->subject->problem, m->shape).out.values > MOST_SHOWN)
        g_string_append(text, ", ...");
    sheet_put_aside(sheet, row, "factors", text->str, format);
    if (format == FORMAT_JSON)
        json_object_set(row, "factors", list);
    json_decref(list);
    sheet_note(sheet, "%s at %s: the factors on the outputs are %s", m->subject->name,
               size_text(m->subject, m->shape).text, text->str);
}

/* A failure names its worst constant in its diagnosis. */
static void put_constants(struct sheet *sheet, json_t *row, const struct measurement *m,
                          bool is_last_size) {
    const struct constants_finding *found = &m->verification.constants;
    json_object_set_new(row, "matrix_error", json_finite(found->matrix_error));
    if (found->worst == 0)
        return;
    json_object_set_new(row, "worst_constant", json_finite(found->worst));
    json_object_set_new(row, "worst_constant_error", json_finite(-found->change));
    if (is_last_size && m->verification.ok)
        sheet_note(sheet, "%s at %s: the worst constant, %.8g, is off by about %.0e.",
                   m->subject->name, size_text(m->subject, m->shape).text, found->worst,
                   fabs(found->change));
}

void tabulate_verifications(struct sheet *sheet, const GArray *measurements, enum format format) {
    const struct verification *weakest = NULL;
    for (size_t i = 0; i < measurements->len; i++) {
        const struct measurement *m = &g_array_index(measurements, struct measurement, i);
        const struct verification *v = &m->verification;
        json_t *row = sheet_row(sheet, m->subject, m->shape);
        sheet_put(sheet, row, "ok", json_boolean(v->ok));
        sheet_put(sheet, row, "evidence", json_string(evidence_name(v->evidence)));
        put_strength(sheet, row, v);
        sheet_put(sheet, row, "error", json_finite(v->error));
        sheet_put(sheet, row, "max_error", json_finite(v->max_error));
        sheet_put(sheet, row, "tolerance", json_finite(v->tolerance));
        if (v->constants.measured)
            put_constants(sheet, row, m, i + 1 == measurements->len || m[1].subject != m->subject);
        put_answer(sheet, row, "keeps_input", v->keeps_input);
        put_answer(sheet, row, "in_place", v->in_place);
        if (v->thread_safe != ANSWER_UNKNOWN)
            json_object_set_new(row, "thread_safe", json_boolean(v->thread_safe == ANSWER_YES));
        json_object_set_new(row, "seed", json_integer((json_int_t)v->seed));
        if (v->prime != 0) {
            /* As text, since JSON readers round integers above 2^53. */
            json_object_set_new(row, "prime", json_sprintf("%" PRIu64, v->prime));
        }
        if (v->prime != 0 || v->evidence == EVIDENCE_RANDOM_EXACT)
            json_object_set_new(row, "false_pass", json_finite(v->false_pass));
        if (v->ok && v->prime != 0 && (!weakest || v->false_pass > weakest->false_pass))
            weakest = v;
        if (m->factors && m->factors->len > 0)
            put_factors(sheet, row, m, format);
        if (!v->ok)
            sheet_put_failure(sheet, row, m, format);
        if (v->note[0] != '\0')
            put_note(sheet, row, m->subject, v->note, format);
    }
    /* Last, so that the other columns keep their places. */
    sheet_column(sheet, "matrix_error");
    sheet_column(sheet, "thread_safe");
    put_late_notes(sheet, format);
    if (weakest)
        sheet_note(sheet,
                   "random-exact: primes drawn from seed %" PRIu64
                   "; the chance of a false pass is below %.1e at each size.",
                   weakest->seed, weakest->false_pass * 1.1);
}
