#include "harness/present/report/timings.h"

#include "harness/measure/run/machine.h"
#include "harness/measure/subject/convention.h"
#include "harness/present/report/measurements.h"

#include <math.h>

static void put_timing(struct sheet *sheet, json_t *row, const struct bench_row *r) {
    const struct timing *t = &r->timing;
    const struct problem_traits *traits = problem_traits(r->subject->problem.kind);
    const double points = (double)shape_points(r->measurement.shape);
    sheet_put(sheet, row, "spread",
              json_finite((t->upper_quartile - t->lower_quartile) / t->median));
    if (r->baseline) {
        sheet_put(sheet, row, "ratio", json_finite(t->median / r->baseline->timing.median));
        json_object_set_new(row, "baseline", json_text(r->baseline->subject->name));
        sheet_note(sheet, "ratio: time over that of %s.", r->baseline->subject->name);
    }
    sheet_put(sheet, row, "plan_seconds", json_finite(t->planning));
    if (traits->fourier) {
        const double operations = (traits->complex_input ? 5 : 2.5) * points * log2(points);
        sheet_put(sheet, row, "nominal_mflops", json_integer(lround(operations / t->median / 1e6)));
        sheet_note(sheet,
                   "nominal_mflops: 5 N log2 N, or half for real input, per microsecond. It is "
                   "no count: add and mul are.");
    }
    json_object_set_new(row, "fastest", json_finite(t->fastest));
    json_object_set_new(row, "rounds", json_integer((json_int_t)t->rounds));
}

static void put_row(struct sheet *sheet, json_t *row, const struct bench_row *r,
                    enum format format) {
    const struct measurement *m = &r->measurement;
    sheet_put(sheet, row, "threads", json_integer((json_int_t)r->threads));
    sheet_put(sheet, row, "seconds", r->timed ? json_finite(r->timing.median) : json_null());
    if (r->timed)
        put_timing(sheet, row, r);
    else
        sheet_put_failure(sheet, row, m, format);
    json_object_set_new(row, "ok", json_boolean(r->timed));
    json_object_set_new(row, "problem",
                        json_string(problem_traits(r->subject->problem.kind)->name));
    sheet_put(sheet, row, "error", json_finite(m->verification.error));
    if (m->verification.type[0] != '\0')
        json_object_set_new(row, "type", json_string(m->verification.type));
    const char *type = m->verification.type,
               *baseline = r->baseline ? r->baseline->measurement.verification.type : "";
    if (r->timed && *type && *baseline && !g_str_equal(type, baseline))
        sheet_note(sheet, "%s works in %s and %s in %s, so their ratio is not of like with like.",
                   r->subject->name, type, r->baseline->subject->name, baseline);
    else if (r->timed && *type && !g_str_equal(type, "double"))
        sheet_note(sheet, "%s works in %s.", r->subject->name, type);
    if (r->timed && m->verification.keeps_input == ANSWER_NO)
        sheet_note(sheet, "%s overwrites its input, so its time includes a copy of that.",
                   r->subject->name);
    if (r->counted) {
        g_autofree char *convention = subject_convention_text(m->subject);
        sheet_put(sheet, row, "add", json_integer((json_int_t)m->counts.add));
        sheet_put(sheet, row, "mul", json_integer((json_int_t)m->counts.mul));
        sheet_put_aside(sheet, row, "convention", convention, format);
        sheet_note(sheet, "%s is timed and counted as %s, with %s.", r->subject->name,
                   m->subject->name, convention);
    }
    sheet_put_aside(sheet, row, "timed", m->subject->name, format);
    if (m->subject->vectors)
        json_object_set_new(row, "vectors", json_string(m->subject->vectors));
    if (r->subject->version) {
        json_object_set_new(row, "narrower", json_boolean(r->narrower));
        sheet_put_aside(sheet, row, "version", r->subject->version, format);
        sheet_note(sheet, "%s: %s.", r->subject->name, r->subject->version);
    }
}

void tabulate_timings(struct sheet *sheet, const struct bench *bench, enum format format) {
    const struct machine machine = machine_describe();
    struct machine own = machine;
    bool has_built_in = false;
    sheet_note(sheet,
               "seconds: the median for one transform. spread: the interquartile range over it.");
    for (size_t i = 0; i < bench->rows->len; i++) {
        const struct bench_row *r = &g_array_index(bench->rows, struct bench_row, i);
        json_t *row = sheet_row(sheet, r->subject, r->measurement.shape);
        put_row(sheet, row, r, format);
        sheet_put_aside(sheet, row, "processor", machine.processor, format);
        if (i == 0 || r[-1].subject != r->subject)
            own = machine_describe_for(r->subject);
        sheet_put_aside(sheet, row, "compiler", own.compiler, format);
        sheet_put_aside(sheet, row, "flags", own.flags, format);
        if (r->subject->build.compiler)
            sheet_note(sheet, "%s is built by %s, with %s.", r->subject->name, own.compiler,
                       own.flags);
        has_built_in |= r->subject->kind->request != NULL;
    }
    for (size_t i = 0; i < bench->notes->len; i++)
        sheet_note(sheet, "%s", (const char *)bench->notes->pdata[i]);
    g_autofree char *built = g_strdup_printf("; %s, %s", machine.compiler, machine.flags);
    sheet_note(sheet, "%s, %u processors%s.", machine.processor, machine.processors,
               has_built_in ? built : "");
}
