#include "harness/measure/kinds/engine/modular_runner.h"

#include "harness/base/cleanup.h"
#include "harness/math/number/modular.h"
#include "harness/measure/problem/modular.h"
#include "harness/measure/program/modular_replay.h"

struct modular_runner {
    struct runner runner;
    struct modular_replay replay;
    struct problem_lengths lengths;
    uint64_t modulus, *filter;
};

static void reduce(uint64_t *residues, const double *values, size_t count, uint64_t modulus) {
    for (size_t i = 0; i < count; i++)
        if (!modular_of_double(&residues[i], values[i], modulus))
            g_assert_not_reached();
}

static void set_filter(struct runner *runner, const double *filter) {
    const struct modular_runner *self = (struct modular_runner *)runner;
    reduce(self->filter, filter, self->lengths.filter.words, self->modulus);
}

static void execute(struct runner *runner, const double *in, double *out) {
    struct modular_runner *self = (struct modular_runner *)runner;
    g_autofree uint64_t *x = g_new(uint64_t, self->lengths.in.words);
    g_autofree uint64_t *y = g_new(uint64_t, self->lengths.out.words);
    reduce(x, in, self->lengths.in.words, self->modulus);
    modular_replay_set_inputs(&self->replay, x, 1);
    modular_replay_run(&self->replay, y, self->filter);
    for (size_t k = 0; k < self->lengths.out.words; k++)
        out[k] = (double)y[k];
}

static void close_runner(struct runner *runner) {
    struct modular_runner *self = (struct modular_runner *)runner;
    modular_replay_clear(&self->replay);
    g_free(self->filter);
    g_free(self);
}

struct runner *modular_runner_open(const struct subject *subject, struct shape shape,
                                   struct error *error) {
    CLEANUP(program_clear) struct program program = {0};
    if (!modular_fits_doubles(&subject->problem, error) ||
        !subject_record(subject, shape, &program, error))
        return NULL;
    struct modular_runner *self = g_new(struct modular_runner, 1);
    *self = (struct modular_runner){{set_filter, execute, .close = close_runner},
                                    .lengths = program.lengths,
                                    .modulus = subject->problem.modulus,
                                    .filter = g_new0(uint64_t, program.lengths.filter.words)};
    if (modular_replay_init(&self->replay, &program, self->modulus, 1, error) &&
        (!*self->replay.exact.fault || fail(error, "%s", self->replay.exact.fault)))
        return &self->runner;
    close_runner(&self->runner);
    return NULL;
}
