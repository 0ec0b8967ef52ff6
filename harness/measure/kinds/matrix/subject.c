#include "harness/measure/kinds/matrix/subject.h"

#include "harness/base/memory.h"
#include "harness/math/matrix/source.h"
#include "harness/measure/kinds/engine/engines.h"
#include "harness/measure/kinds/matrix/compile.h"
#include "harness/measure/problem/settings.h"
#include "harness/measure/subject/convention.h"

#include <string.h>

#define PREFIX "matrix:"

static const struct option_spec form_spec = {"form", OPTION_CHOICE,
                                             "commuting|vector|parallel|blocked",
                                             "how a Kronecker product is applied"};

struct matrix_subject {
    struct engine_subject engine;
    struct matrix_source *source;
    enum kronecker_form form;
    struct compiled_matrix *latest; /* at the size that was last requested */
    struct shape *fitted;           /* the last at which its data fitted */
};

static bool wire(const struct matrix_subject *self, struct cyclo_work *work, struct shape shape,
                 struct circuit *circuit, struct error *error) {
    const struct problem_lengths lengths = problem_lengths(&self->engine.subject.problem, shape);
    return matrix_source_wire(
        self->source, work, shape,
        (struct data_lengths){lengths.in.values, lengths.filter.values, lengths.out.values},
        circuit, error);
}

static enum matrix_fit fit(const struct subject *subject, struct shape shape, struct error *error) {
    const struct matrix_subject *self = (const struct matrix_subject *)subject;
    if (!matrix_source_has_data(self->source))
        return matrix_source_fit(self->source, shape,
                                 problem_matrix_shape(&subject->problem, shape), error);
    g_autoptr(cyclo_work_t) work = cyclo_work_new(MATRIX_SOURCE_STEPS);
    g_autoptr(circuit_t) circuit = circuit_new();
    if (shape_equal(*self->fitted, shape) || wire(self, work, shape, circuit, error)) {
        *self->fitted = shape;
        return MATRIX_FITS;
    }
    /* A size with a fault stays in a range, so that running it tells the line. */
    return circuit->fault || !cyclo_work_check(work, &(struct error){{0}}) ? MATRIX_TOO_LARGE
                                                                           : MATRIX_DOES_NOT_FIT;
}

static bool compile_at(const struct matrix_subject *self, struct shape shape, struct error *error) {
    const struct problem *problem = &self->engine.subject.problem;
    struct compiled_matrix *latest = self->latest;
    if (shape_equal(latest->shape, shape))
        return true;
    compiled_matrix_clear(latest);
    g_autoptr(cyclo_work_t) work = cyclo_work_new(MATRIX_SOURCE_STEPS);
    if (matrix_source_has_data(self->source)) {
        g_autoptr(circuit_t) circuit = circuit_new();
        if (!wire(self, work, shape, circuit, error) ||
            !circuit_compile(latest, circuit, matrix_source_path(self->source), problem->kind,
                             error))
            return false;
    } else {
        g_autoptr(matrix_t) matrix = matrix_source_at(self->source, work, shape,
                                                      problem_matrix_shape(problem, shape), error);
        if (!matrix || !matrix_compile(latest, work, matrix, problem->kind, error))
            return false;
    }
    latest->program.form = self->form;
    latest->shape = shape;
    return true;
}

static bool count_parts(const struct subject *subject, struct shape shape, struct counts *counts,
                        GArray *parts, struct error *error) {
    return matrix_source_has_data(subject->matrix) && matrix_source_path(subject->matrix)
               ? engines_count_lines(subject, shape, matrix_source_path(subject->matrix), counts,
                                     parts, error)
               : engines_count_parts(subject, shape, counts, parts, error);
}

static bool make_request(const struct subject *subject, struct shape shape, struct request *request,
                         struct error *error) {
    const struct matrix_subject *self = (const struct matrix_subject *)subject;
    *request = (struct request){.matrix = &self->latest->program,
                                .shape = shape,
                                .convention = subject->convention,
                                .memory_limit = memory_limit()};
    return compile_at(self, shape, error);
}

static bool inspect(const struct subject *subject, G_GNUC_UNUSED struct shape shape,
                    struct subject_inspection *inspection, G_GNUC_UNUSED struct error *error) {
    inspection->exact = inspection->only_steps = true;
    inspection->rounded =
        matrix_source_is_rounded(subject->matrix) || subject_problem_is_rounded(subject);
    return true;
}

static void free_subject(struct subject *subject) {
    struct matrix_subject *self = (struct matrix_subject *)subject;
    compiled_matrix_clear(self->latest);
    g_free(self->latest);
    g_free(self->fitted);
    matrix_source_free(self->source);
    g_free(self);
}

static const struct subject_kind matrix_kind = {.supports = subject_fits,
                                                .open = engines_open,
                                                .count = engines_count,
                                                .inspect = inspect,
                                                .record = engines_record,
                                                .count_parts = count_parts,
                                                .fit = fit,
                                                .request = make_request,
                                                .free = free_subject};

static bool read_options(struct matrix_subject *self, const char *text, struct error *error) {
    const struct option_spec *specs[CONVENTION_KEYS + 2] = {&form_spec};
    for (enum convention_key key = 0; key < CONVENTION_KEYS; key++)
        specs[key + 1] = &convention_specs[key];
    struct options options = {0};
    if (!settings_read(&options, text, specs, error))
        return false;
    self->form = (enum kronecker_form)option_choice(&options, &form_spec);
    return convention_apply_options(&self->engine.subject, &options, error);
}

bool matrix_subject_is_named(const char *text) {
    g_autofree char *name = g_strndup(text, matrix_text_length(text));
    return strcmp(text, "matrix") == 0 || g_str_has_prefix(text, PREFIX) ||
           matrix_source_is_file(name);
}

struct subject *matrix_subject_open(const char *text, const struct subject_settings *settings,
                                    struct error *error) {
    const char *rest = g_str_has_prefix(text, PREFIX) ? text + strlen(PREFIX) : text;
    g_autofree char *matrix = g_strndup(rest, matrix_text_length(rest));
    struct matrix_subject self = {
        .engine.subject = {.kind = &matrix_kind,
                           .settings_used = SETTINGS_OF_CONVENTION | SETTING_PROBLEM,
                           .sizes = "the sizes at which it has the rows and columns of its "
                                    "problem; name one size to see why it has not"}};
    const struct problem *problem = &self.engine.subject.problem;
    if (strcmp(text, "matrix") == 0) {
        error_set(error, "write matrix:EXPRESSION or matrix:FILE, as in \"matrix:F(2) ⊗ H(N/2)\"");
        return NULL;
    }
    if (!subject_settings_problem(&self.engine.subject.problem, settings, error) ||
        !convention_apply(&self.engine.subject, settings, error) ||
        !read_options(&self, rest + strlen(matrix), error))
        return NULL;
    g_autoptr(matrix_source_t) source = matrix_source_open(matrix, settings->directory, error);
    if (!source)
        return NULL;
    if (problem_traits(problem->kind)->filtered && !matrix_source_has_data(source)) {
        error_set(error,
                  "a matrix has no filter, so it cannot compute %s; apply matrices to the "
                  "columns x and h, as in C times(B h, A x)",
                  problem_traits(problem->kind)->name);
        return NULL;
    }
    self.source = g_steal_pointer(&source);
    self.engine.subject.name = g_strdup(text);
    self.engine.subject.matrix = self.source;
    self.engine.subject.readings = matrix_source_notes(self.source);
    self.latest = g_new0(struct compiled_matrix, 1);
    self.fitted = g_new0(struct shape, 1);
    return g_memdup2(&self, sizeof self);
}
