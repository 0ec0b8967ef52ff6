#include "harness/measure/kinds/engine/engines.h"

#include "harness/measure/kinds/engine/modular_runner.h"
#include "harness/measure/program/program.h"
#include "harness/measure/subject/counts.h"
#include "impl/api/matrix_program.h"
#include "impl/arith/backend/meter.h"

struct engine_runner {
    struct runner runner;
    const struct engine *engine;
    struct plan *plan;
};

static void runner_set_filter(struct runner *runner, const double *filter) {
    const struct engine_runner *self = (struct engine_runner *)runner;
    self->engine->set_filter(self->plan, (const union word *)filter);
}

static void runner_execute(struct runner *runner, const double *in, double *out) {
    const struct engine_runner *self = (struct engine_runner *)runner;
    self->engine->execute(self->plan, (const union word *)in, (union word *)out);
}

static void runner_close(struct runner *runner) {
    struct engine_runner *self = (struct engine_runner *)runner;
    self->engine->destroy(self->plan);
    g_free(self);
}

struct runner *engines_open(const struct subject *subject, struct shape shape, size_t threads,
                            struct error *error) {
    if (subject->problem.modulus)
        return modular_runner_open(subject, shape, error);
    struct request request;
    if (!subject_request(subject, shape, &request, error))
        return NULL;
    request.threads = threads;
    const struct engine *engine =
        floating_engine(&request, ((const struct engine_subject *)subject)->simd);
    const struct engine_runner self = {{runner_set_filter, runner_execute, .close = runner_close},
                                       engine,
                                       engine->plan(&request, error)};
    return self.plan ? g_memdup2(&self, sizeof self) : NULL;
}

static void put_tally(struct counts *counts, const char *name, struct tally tally) {
    g_autofree char *add = g_strconcat(name, "_add", NULL), *mul = g_strconcat(name, "_mul", NULL);
    counts_put(counts, add, tally.add);
    counts_put(counts, mul, tally.mul);
}

static void put_steps(struct counts *counts, const char *prefix, struct vector_steps steps) {
    g_autofree char *poly = g_strconcat(prefix, "_poly", NULL);
    put_tally(counts, prefix, (struct tally){steps.add, steps.mul});
    counts_put(counts, poly, steps.poly);
}

bool engines_count(const struct subject *subject, struct shape shape, struct counts *counts,
                   struct error *error) {
    struct request request;
    if (!subject_request(subject, shape, &request, error))
        return false;
    struct plan *plan = count_engine.plan(&request, error);
    if (!plan)
        return false;
    const struct problem_lengths lengths = problem_lengths(&subject->problem, shape);
    const struct plan_memory memory = count_engine.memory(plan);
    g_autofree union word *in = g_new0(union word, MAX(lengths.in.words, lengths.filter.words));
    g_autofree union word *out = g_new0(union word, lengths.out.words);
    if (lengths.filter.words) {
        meter_reset(request.convention.unit);
        count_engine.set_filter(plan, in);
        put_tally(counts, "filter", meter.total);
        counts_put(counts, "filter_words", memory.filter);
    }
    meter_reset(request.convention.unit);
    count_engine.execute(plan, in, out);
    count_engine.destroy(plan);
    counts->add = meter.total.add;
    counts->mul = meter.total.mul;
    if (lengths.filter.words)
        counts_put(counts, "products", meter.products);
    for (size_t i = 0; i < meter.phase_count; i++)
        put_tally(counts, meter.phases[i].name, meter.phases[i].tally);
    if (meter.counts_steps) {
        put_steps(counts, "vector", meter.steps);
        put_steps(counts, "path", meter.path);
    }
    counts_put(counts, "work_words", memory.work);
    return true;
}

static void add_part(GArray *parts, const char *name, struct tally tally) {
    struct count_part part = {.add = tally.add, .mul = tally.mul};
    g_strlcpy(part.function, name, sizeof part.function);
    g_array_append_val(parts, part);
}

static bool has_parts(const struct subject *subject, struct error *error) {
    return subject->dead != DEAD_FREE ||
           fail(error, "its parts are counted as they run, so they need dead=count");
}

bool engines_count_parts(const struct subject *subject, struct shape shape, struct counts *counts,
                         GArray *parts, struct error *error) {
    if (!has_parts(subject, error) || !engines_count(subject, shape, counts, error))
        return false;
    struct tally rest = meter.total;
    for (const struct phase *phase = meter.phases; phase < meter.phases + meter.phase_count;
         phase++) {
        g_assert(phase->tally.add <= rest.add && phase->tally.mul <= rest.mul);
        add_part(parts, phase->name, phase->tally);
        rest = (struct tally){rest.add - phase->tally.add, rest.mul - phase->tally.mul};
    }
    if (meter.phase_count == 0 || rest.add + rest.mul > 0)
        add_part(parts, meter.phase_count ? "(the rest)" : "(all)", rest);
    g_strlcpy(counts->note,
              "It has no source lines to show, so its parts are the phases that it names, if any.",
              sizeof counts->note);
    return true;
}

bool engines_count_lines(const struct subject *subject, struct shape shape, const char *path,
                         struct counts *counts, GArray *parts, struct error *error) {
    struct request request;
    if (!has_parts(subject, error) || !subject_request(subject, shape, &request, error))
        return false;
    uint32_t last = 0;
    for (size_t k = 0; k < request.matrix->step_count; k++)
        last = MAX(last, request.matrix->steps[k].line);
    g_autofree struct tally *lines = meter.lines = g_new0(struct tally, (size_t)last + 1);
    const bool counted = subject->kind->count(subject, shape, counts, error);
    meter.lines = NULL;
    for (uint32_t line = 0; counted && line <= last; line++) {
        struct count_part part = {
            .function = "(all)", .line = line, .add = lines[line].add, .mul = lines[line].mul};
        g_strlcpy(part.file, path, sizeof part.file);
        if (part.add + part.mul > 0)
            g_array_append_val(parts, part);
    }
    return counted;
}

bool engines_record(const struct subject *subject, struct shape shape, struct program *program,
                    struct error *error) {
    struct request request;
    return subject_request(subject, shape, &request, error) &&
           program_of_request(program, &request, &subject->problem, error);
}
