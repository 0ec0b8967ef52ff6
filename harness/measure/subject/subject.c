#include "harness/measure/subject/subject.h"

#include "harness/base/cleanup.h"
#include "harness/math/formula/formula.h"
#include "harness/measure/problem/linear_map.h"
#include "harness/measure/program/program.h"

bool subject_settings_problem(struct problem *problem, const struct subject_settings *settings,
                              struct error *error) {
    return problem_parse_in(problem, settings->problem ? settings->problem : "dft",
                            settings->directory, error);
}

enum matrix_fit subject_fit(const struct subject *subject, struct shape shape,
                            struct error *error) {
    const struct linear_map *map = subject->problem.map;
    const struct shape columns = {ANY_ROWS, shape_points(shape)};
    const enum matrix_fit fit =
        map ? matrix_source_fit(linear_map_source(map), shape, columns, error) : MATRIX_FITS;
    if (fit == MATRIX_DOES_NOT_FIT)
        error_prefix(error, "the problem's matrix: ");
    if (fit != MATRIX_FITS)
        return fit;
    if (!problem_is_defined(&subject->problem, shape, error))
        return MATRIX_DOES_NOT_FIT;
    return subject->kind->fit ? subject->kind->fit(subject, shape, error) : MATRIX_FITS;
}

bool subject_fits(const struct subject *subject, struct shape shape) {
    return subject_fit(subject, shape, &(struct error){{0}}) != MATRIX_DOES_NOT_FIT;
}

bool subject_problem_is_rounded(const struct subject *subject) {
    return subject->problem.map &&
           matrix_source_is_rounded(linear_map_source(subject->problem.map));
}

char *subject_reading_note(const struct subject *subject) {
    g_autoptr(GPtrArray) notes = g_ptr_array_new();
    const struct linear_map *map = subject->problem.map;
    if (subject->readings)
        g_ptr_array_extend(notes, (GPtrArray *)subject->readings, NULL, NULL);
    if (map)
        g_ptr_array_extend(notes, (GPtrArray *)matrix_source_notes(linear_map_source(map)), NULL,
                           NULL);
    return formula_notes_text(notes);
}

bool runner_is_sound(const struct runner *runner, struct error *error) {
    return !runner->failure || runner->failure->fault == RUNNER_SOUND ||
           fail(error, "%s", runner->failure->text);
}

static bool record_all(const struct subject *subject, struct shape shape, struct program *program,
                       struct error *error) {
    return subject->kind->record ? subject->kind->record(subject, shape, program, error)
                                 : fail(error, "its operations cannot be counted or recorded");
}

static bool count_program(const struct subject *subject, struct shape shape, struct counts *counts,
                          struct error *error) {
    CLEANUP(program_clear) struct program program = {0};
    if (!record_all(subject, shape, &program, error))
        return false;
    const struct program_cost cost = program_cost(&program);
    counts->add = cost.execution.add;
    counts->mul = cost.execution.mul;
    if (program.lengths.filter.words) {
        counts_put(counts, "products", cost.products);
        counts_put(counts, "filter_add", cost.filter.add);
        counts_put(counts, "filter_mul", cost.filter.mul);
    }
    return true;
}

static bool count_dead(const struct subject *subject, struct shape shape, struct counts *counts,
                       struct error *error) {
    CLEANUP(program_clear) struct program program = {0};
    if (!record_all(subject, shape, &program, error))
        return false;
    const struct program_cost all = program_cost(&program);
    program_drop_dead(&program);
    const struct program_cost live = program_cost(&program);
    const struct tally dead = {all.execution.add - live.execution.add,
                               all.execution.mul - live.execution.mul};
    if (subject->convention.unit != UNIT_REAL && dead.add + dead.mul > 0)
        return fail(error, "some operations reach no output, and those are only found in real "
                           "ones: `dead` needs unit=real");
    counts_put(counts, "dead_add", dead.add);
    counts_put(counts, "dead_mul", dead.mul);
    if (subject->dead != DEAD_FREE || subject->convention.unit != UNIT_REAL)
        return true;
    counts->add -= dead.add;
    counts->mul -= dead.mul;
    if (program.lengths.filter.words) {
        counts_put(counts, "products", live.products);
        counts_put(counts, "filter_add", live.filter.add);
        counts_put(counts, "filter_mul", live.filter.mul);
    }
    return true;
}

bool subject_count(const struct subject *subject, struct shape shape, struct counts *counts,
                   struct error *error) {
    if (!(subject->kind->count ? subject->kind->count : count_program)(subject, shape, counts,
                                                                       error))
        return false;
    if (counts_get(counts, "dead_add", &(uint64_t){0}))
        return true;
    if (subject->dead != DEAD_UNSTATED)
        return count_dead(subject, shape, counts, error);
    if (subject->shows_dead)
        count_dead(subject, shape, counts, &(struct error){{0}});
    return true;
}

bool subject_record(const struct subject *subject, struct shape shape, struct program *program,
                    struct error *error) {
    if (!record_all(subject, shape, program, error))
        return false;
    if (subject->dead == DEAD_FREE)
        program_drop_dead(program);
    return true;
}

bool subject_request(const struct subject *subject, struct shape shape, struct request *request,
                     struct error *error) {
    if (!subject->kind->request)
        return fail(error, "%s is not run by the engines", subject->name);
    return subject->kind->request(subject, shape, request, error);
}

const struct algorithm_info *subject_algorithm(const struct subject *subject,
                                               struct options *options) {
    return subject->kind->algorithm ? subject->kind->algorithm(subject, options) : NULL;
}

void subject_free(struct subject *subject) {
    if (!subject)
        return;
    g_free(subject->name);
    subject->kind->free(subject);
}

static void free_element(gpointer subject) {
    subject_free(subject);
}

GPtrArray *subjects_new(void) {
    return g_ptr_array_new_with_free_func(free_element);
}
