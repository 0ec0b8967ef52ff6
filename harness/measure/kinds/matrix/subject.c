#include "harness/measure/kinds/matrix/subject.h"

#include "harness/base/memory.h"
#include "harness/math/matrix/source.h"
#include "harness/measure/kinds/engine/engines.h"
#include "harness/measure/kinds/matrix/compile.h"
#include "harness/measure/kinds/matrix/products.h"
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
    struct compiled_matrix *latest;    /* at the size that was last requested */
    struct complex_products *products; /* of that */
};

static struct data_lengths lengths_at(const struct problem *problem, struct shape shape) {
    const struct problem_lengths lengths = problem_lengths(problem, shape);
    return (struct data_lengths){lengths.in.values, lengths.filter.values, lengths.out.values};
}

static enum matrix_fit fit(const struct subject *subject, struct shape shape, struct error *error) {
    const struct problem *problem = &subject->problem;
    return matrix_source_has_data(subject->matrix)
               ? matrix_source_fit_data(subject->matrix, shape, lengths_at(problem, shape), error)
               : matrix_source_fit(subject->matrix, shape, problem_matrix_shape(problem, shape),
                                   error);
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
        if (!matrix_source_wire(self->source, work, shape, lengths_at(problem, shape), circuit,
                                error) ||
            !circuit_compile(latest, circuit, matrix_source_path(self->source), problem->kind,
                             error))
            return false;
        *self->products = complex_products_find(circuit, matrix_source_is_rounded(self->source));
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

static bool count(const struct subject *subject, struct shape shape, struct counts *counts,
                  struct error *error) {
    if (!engines_count(subject, shape, counts, error))
        return false;
    complex_products_count(counts, subject, *((const struct matrix_subject *)subject)->products);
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

/* Takes over the source. */
static struct subject *with_source(struct matrix_subject self, const char *name,
                                   struct matrix_source *source) {
    self.engine.subject.name = g_strdup(name);
    self.engine.subject.matrix = self.source = source;
    self.engine.subject.readings = matrix_source_notes(source);
    self.latest = g_new0(struct compiled_matrix, 1);
    self.products = g_new0(struct complex_products, 1);
    return g_memdup2(&self, sizeof self);
}

static struct subject *reread(const struct subject *subject, struct printed_numbers *printed,
                              struct error *error) {
    struct matrix_source *source = matrix_source_reread(subject->matrix, printed, error);
    return source ? with_source(*(const struct matrix_subject *)subject, subject->name, source)
                  : NULL;
}

static void free_subject(struct subject *subject) {
    struct matrix_subject *self = (struct matrix_subject *)subject;
    compiled_matrix_clear(self->latest);
    g_free(self->latest);
    g_free(self->products);
    matrix_source_free(self->source);
    g_free(self);
}

static const struct subject_kind matrix_kind = {.supports = subject_fits,
                                                .open = engines_open,
                                                .count = count,
                                                .reread = reread,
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
    return with_source(self, text, g_steal_pointer(&source));
}
