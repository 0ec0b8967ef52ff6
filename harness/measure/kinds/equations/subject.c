#include "harness/measure/kinds/equations/subject.h"

#include "harness/base/files.h"

#include "harness/base/memory.h"
#include "harness/measure/kinds/engine/engines.h"
#include "harness/measure/kinds/equations/placing.h"
#include "harness/measure/kinds/equations/repair.h"
#include "harness/measure/kinds/matrix/compile.h"
#include "harness/measure/kinds/matrix/products.h"
#include "harness/measure/problem/settings.h"
#include "harness/measure/subject/convention.h"

#include <string.h>

#define SUFFIX ".eq"

enum {
    /* Of a proof for all inputs, which runs every step on every basis vector: about a second. */
    ALL_INPUTS_STEPS = 1 << 24
};

struct equations_subject {
    struct engine_subject engine;
    struct equations *equations;
    struct wiring *wiring;
    struct compiled_matrix *compiled; /* at the size that was last requested */
};

static const struct equations_subject *as_equations(const struct subject *subject) {
    return (const struct equations_subject *)subject;
}

static enum matrix_fit fit(const struct subject *subject, struct shape shape, struct error *error) {
    const struct problem *problem = &subject->problem;
    const struct problem_lengths lengths = problem_lengths(problem, shape);
    const struct wiring *wiring = as_equations(subject)->wiring;
    if (placing_apply(wiring, &lengths, error))
        return MATRIX_FITS;
    const guint inputs = wiring->arrays[ARRAY_INPUT]->len, taps = wiring->arrays[ARRAY_FILTER]->len;
    g_autofree char *cause = g_strdup(error->message);
    if (taps != lengths.filter.values &&
        (problem->kind == PROBLEM_FIR || problem->kind == PROBLEM_LINEAR_CONV))
        error_set(error, "%s; it uses %u values of the filter, so check the problem's `taps`",
                  cause, taps);
    if (problem->kind == PROBLEM_RDFT && !problem->half_spectrum &&
        wiring->arrays[ARRAY_OUTPUT]->len == inputs / 2 + 1)
        error_set(error, "%s; half of a spectrum is the problem rdft:output=half", cause);
    return MATRIX_DOES_NOT_FIT;
}

static bool make_request(const struct subject *subject, struct shape shape, struct request *request,
                         struct error *error) {
    const struct equations_subject *self = as_equations(subject);
    *request = (struct request){.matrix = &self->compiled->program,
                                .shape = shape,
                                .convention = subject->convention,
                                .memory_limit = memory_limit()};
    if (shape_equal(self->compiled->shape, shape))
        return true;
    compiled_matrix_clear(self->compiled);
    if (fit(subject, shape, error) != MATRIX_FITS ||
        !circuit_compile(self->compiled, self->wiring->circuit, self->equations->path,
                         subject->problem.kind, error))
        return false;
    self->compiled->shape = shape;
    return true;
}

static bool is_rounded(const struct wiring *wiring) {
    return wiring->inexact || wiring->equations->decimals >= FEWEST_ROUNDED_DECIMALS;
}

static bool inspect(const struct subject *subject, struct shape shape,
                    struct subject_inspection *inspection, G_GNUC_UNUSED struct error *error) {
    const struct wiring *wiring = as_equations(subject)->wiring;
    const struct problem_lengths lengths = problem_lengths(&subject->problem, shape);
    const double runs = (double)lengths.in.words * (double)(lengths.filter.words + 1);
    /* What is exactly right with a constant that was rounded here may not be so as it is written. */
    inspection->exact = !wiring->inexact;
    inspection->only_steps = true;
    inspection->rounded = is_rounded(wiring) || subject_problem_is_rounded(subject);
    if (wiring->inexact)
        g_strlcpy(inspection->type_note,
                  "A constant is no sum of roots of unity, so it was held to the tolerance.",
                  sizeof inspection->type_note);
    if (runs * wiring->circuit->steps->len <= ALL_INPUTS_STEPS)
        inspection->all_inputs_points = shape_points(shape);
    return true;
}

static void explain(struct verification *verification, const struct subject *subject,
                    struct shape shape) {
    repair_suggest(verification, as_equations(subject)->equations, &subject->problem, shape);
}

/* The first line with a step that no output reads, and how many there are. */
static unsigned find_unused_lines(const struct circuit *circuit, size_t *count) {
    g_autofree bool *used = g_new0(bool, circuit->steps->len);
    for (size_t k = 0; k < circuit->outputs->len; k++)
        used[g_array_index(circuit->outputs, uint32_t, k)] = true;
    unsigned first = 0;
    for (size_t k = circuit->steps->len; k-- > 1;) {
        const struct circuit_step *step = circuit_at(circuit, k);
        for (int operand = 0; used[k] && operand < circuit_operand_count(step->op); operand++)
            used[operand ? step->b : step->a] = true;
        if (!used[k] && step->op >= CIRCUIT_SCALE && step->line != first) {
            first = step->line;
            ++*count;
        }
    }
    return first;
}

static bool count(const struct subject *subject, struct shape shape, struct counts *counts,
                  struct error *error) {
    if (!engines_count(subject, shape, counts, error))
        return false;
    const struct wiring *wiring = as_equations(subject)->wiring;
    complex_products_count(counts, subject,
                           complex_products_find(wiring->circuit, is_rounded(wiring)));
    size_t unused = 0;
    const unsigned first = find_unused_lines(wiring->circuit, &unused);
    if (subject->dead == DEAD_FREE)
        return true;
    if (unused == 1)
        counts_note(counts, "Line %u is counted, though no output uses it.", first);
    else if (unused)
        counts_note(counts,
                    "%zu lines are counted, though no output uses them; the first is line %u.",
                    unused, first);
    return true;
}

static bool count_parts(const struct subject *subject, struct shape shape, struct counts *counts,
                        GArray *parts, struct error *error) {
    return engines_count_lines(subject, shape, as_equations(subject)->equations->path, counts,
                               parts, error);
}

static struct equations *read_file(const char *path, struct printed_numbers *printed,
                                   struct error *error) {
    const char *keys[CONVENTION_KEYS + 2] = {"problem"};
    for (enum convention_key key = 0; key < CONVENTION_KEYS; key++)
        keys[key + 1] = convention_specs[key].key;
    return equations_read(path, keys, printed, error);
}

/* Takes over the equations. NULL on failure. */
static struct equations_subject *with_equations(struct equations_subject self, const char *name,
                                                struct equations *equations, struct error *error) {
    struct subject *subject = &self.engine.subject;
    self.wiring =
        wiring_new(equations,
                   (struct wiring_request){problem_traits(subject->problem.kind)->filtered,
                                           .modulus = subject->problem.modulus},
                   error);
    if (!self.wiring) {
        equations_free(equations);
        return NULL;
    }
    subject->name = g_strdup(name);
    subject->readings = equations->notes;
    self.equations = equations;
    self.compiled = g_new0(struct compiled_matrix, 1);
    return g_memdup2(&self, sizeof self);
}

static struct subject *reread(const struct subject *subject, struct printed_numbers *printed,
                              struct error *error) {
    const struct equations_subject *self = as_equations(subject);
    struct equations *equations = read_file(self->equations->path, printed, error);
    return equations ? (struct subject *)with_equations(*self, subject->name, equations, error)
                     : NULL;
}

static void free_subject(struct subject *subject) {
    struct equations_subject *self = (struct equations_subject *)subject;
    compiled_matrix_clear(self->compiled);
    g_free(self->compiled);
    wiring_free(self->wiring);
    equations_free(self->equations);
    g_free(self);
}

static const struct subject_kind equations_kind = {.supports = subject_fits,
                                                   .fit = fit,
                                                   .open = engines_open,
                                                   .count = count,
                                                   .inspect = inspect,
                                                   .record = engines_record,
                                                   .explain = explain,
                                                   .reread = reread,
                                                   .count_parts = count_parts,
                                                   .request = make_request,
                                                   .free = free_subject};

bool equations_subject_is_named(const char *text) {
    return settings_file_length(text, SUFFIX) > 0;
}

/* The file's own lines come first, then flags or keys, then the subject's options. */
static bool read_convention(struct subject *subject, const struct equations *equations,
                            const struct subject_settings *settings, const char *text,
                            struct error *error) {
    const struct option_spec *specs[CONVENTION_KEYS + 1] = {NULL};
    for (enum convention_key key = 0; key < CONVENTION_KEYS; key++) {
        specs[key] = &convention_specs[key];
        const struct equations_setting *own =
            g_hash_table_lookup(equations->settings, specs[key]->key);
        if (own && !convention_set(subject, key, own->text, error))
            return equations_blame(equations, own->line, error);
    }
    struct options options = {0};
    return convention_apply(subject, settings, error) &&
           settings_read(&options, text, specs, error) &&
           convention_apply_options(subject, &options, error);
}

static bool read_problem(struct problem *problem, const struct equations *equations,
                         const struct subject_settings *settings, struct error *error) {
    const struct equations_setting *own = g_hash_table_lookup(equations->settings, "problem");
    if (!own || settings->problem)
        return subject_settings_problem(problem, settings, error);
    g_autofree char *directory = g_path_get_dirname(equations->path);
    return problem_parse_in(problem, own->text, directory, error) ||
           equations_blame(equations, own->line, error);
}

static void choose_own_size(struct equations_subject *self) {
    struct subject *subject = &self->engine.subject;
    struct problem *problem = &subject->problem;
    if (problem->kind == PROBLEM_MATMUL && !problem->inner &&
        (problem->inner = placing_likely_inner(self->wiring, problem)))
        formula_note(self->equations->notes, "Its names fit matmul with inner=%zu.",
                     problem->inner);
    subject->own_size = placing_likely_size(self->wiring, problem);
    if (subject->own_size.cols == 0)
        subject->own_size = shape_1d(self->wiring->arrays[ARRAY_OUTPUT]->len);
}

struct subject *equations_subject_open(const char *text, const struct subject_settings *settings,
                                       struct error *error) {
    g_autofree char *name = g_strndup(text, settings_file_length(text, SUFFIX));
    g_autofree char *path = files_path_from(settings->directory, name);
    struct equations_subject self = {
        .engine.subject = {.kind = &equations_kind,
                           .settings_used = SETTINGS_OF_CONVENTION | SETTING_PROBLEM,
                           .shows_dead = true,
                           .sizes = "the size that its equations are written for"}};
    struct subject *subject = &self.engine.subject;
    g_autoptr(equations_t) equations = read_file(path, NULL, error);
    if (!equations || !read_problem(&subject->problem, equations, settings, error) ||
        !read_convention(subject, equations, settings, text + strlen(name), error))
        return NULL;
    struct equations_subject *opened =
        with_equations(self, text, g_steal_pointer(&equations), error);
    if (opened)
        choose_own_size(opened);
    return (struct subject *)opened;
}
