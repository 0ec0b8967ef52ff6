#include "harness/measure/kinds/equations/trials.h"

#include "harness/math/matrix/circuit_values.h"
#include "harness/measure/problem/reference.h"

#include <float.h>
#include <math.h>

enum {
    TRIAL_SEED = 1,
    TRIAL_PRECISION = 80
};

static double *random_words(GRand *random, size_t count) {
    double *words = g_new0(double, count);
    for (size_t k = 0; k < count; k++)
        words[k] = g_rand_double_range(random, -1, 1);
    return words;
}

bool trial_data_init(struct trial_data *data, const struct problem *problem, struct shape shape,
                     double accuracy, struct error *error) {
    *data = (struct trial_data){.lengths = problem_lengths(problem, shape),
                                .any_factors = problem->scale == SCALE_EACH};
    const struct problem_array *out = &data->lengths.out;
    g_autoptr(GRand) random = g_rand_new_with_seed(TRIAL_SEED);
    g_autofree struct wide *words = g_new(struct wide, out->words);
    for (size_t run = 0; run < TRIAL_RUNS; run++) {
        data->in[run] = random_words(random, data->lengths.in.words);
        for (size_t word = 0; word < data->lengths.in.words; word++)
            if (problem_input_is_zero(problem, shape, word))
                data->in[run][word] = 0;
        data->filter[run] = random_words(random, data->lengths.filter.words);
        data->due[run] = g_new(double complex, out->values);
        if (!reference_transform(words, problem, shape, data->in[run], data->filter[run],
                                 TRIAL_PRECISION, error))
            return false;
        for (size_t k = 0; k < out->values; k++) {
            data->due[run][k] =
                words[k * out->parts].high + (out->parts == 2 ? I * words[2 * k + 1].high : 0);
            data->limit = fmax(data->limit, accuracy * cabs(data->due[run][k]));
        }
    }
    return true;
}

void trial_data_clear(struct trial_data *data) {
    for (size_t run = 0; run < TRIAL_RUNS; run++) {
        g_free(data->in[run]);
        g_free(data->filter[run]);
        g_free(data->due[run]);
    }
}

static double complex step_value(const struct trials *trials, size_t run,
                                 const struct circuit_step *step, const double complex *values) {
    const double *in = trials->data->in[run];
    if (step->op == CIRCUIT_INPUT)
        return trials->data->lengths.in.parts == 2
                   ? in[2 * (size_t)step->a] + I * in[2 * (size_t)step->a + 1]
                   : in[step->a];
    return step->op == CIRCUIT_FILTER ? trials->data->filter[run][step->a]
                                      : circuit_step_value(step, values, trials->constants);
}

static void run_steps(const struct trials *trials, size_t run, struct trial_change change,
                      double complex *values) {
    for (size_t k = 1; k < trials->circuit->steps->len; k++)
        values[k] = k == change.step
                        ? change.factor * trials->values[run][change.source]
                        : step_value(trials, run, circuit_at(trials->circuit, k), values);
}

static uint32_t output_step(const struct trials *trials, size_t output) {
    return g_array_index(trials->circuit->outputs, uint32_t, output);
}

double complex trials_output(const struct trials *trials, size_t run, size_t output) {
    return trials->values[run][output_step(trials, output)];
}

/* The sum moves by this when the step moves by `change`. */
static double moved(double complex slope, double complex change) {
    return creal(conj(slope) * change);
}

static void pass_slope_back(const struct trials *trials, const struct circuit_step *step,
                            double complex slope, double complex *slopes) {
    const double complex *values = trials->values[0];
    const enum circuit_op op = step->op;
    if (op == CIRCUIT_ADD || op == CIRCUIT_PRODUCT)
        slopes[step->b] += op == CIRCUIT_ADD ? slope : slope * conj(values[step->a]);
    if (circuit_operand_count(op) > 0)
        slopes[step->a] += op == CIRCUIT_NEG       ? -slope
                           : op == CIRCUIT_RE      ? creal(slope)
                           : op == CIRCUIT_IM      ? I * creal(slope)
                           : op == CIRCUIT_CONJ    ? conj(slope)
                           : op == CIRCUIT_AS_IM   ? -I * slope
                           : op == CIRCUIT_SCALE   ? slope * conj(trials->constants[step->b])
                           : op == CIRCUIT_PRODUCT ? slope * conj(values[step->b])
                                                   : slope;
}

static void draw_probe(struct trials *trials, size_t probe, GRand *random) {
    const size_t steps = trials->circuit->steps->len, outputs = trials->data->lengths.out.values;
    double complex *slopes = trials->slopes[probe] = g_new0(double complex, steps);
    g_autofree double *weights = random_words(random, 2 * outputs);
    for (size_t k = 0; k < outputs; k++) {
        const double complex weight = weights[2 * k] + I * weights[2 * k + 1];
        slopes[output_step(trials, k)] += weight;
        trials->errors[probe] +=
            moved(weight, trials->data->due[0][k] - trials_output(trials, 0, k));
    }
    for (size_t k = steps; k-- > 1;)
        pass_slope_back(trials, circuit_at(trials->circuit, k), slopes[k], slopes);
}

void trials_init(struct trials *trials, const struct trial_data *data,
                 const struct circuit *circuit) {
    *trials = (struct trials){data, circuit, .constants = circuit_constant_values(circuit)};
    for (size_t run = 0; run < TRIAL_RUNS; run++) {
        trials->values[run] = g_new0(double complex, circuit->steps->len);
        trials->changed[run] = g_new0(double complex, circuit->steps->len);
        run_steps(trials, run, (struct trial_change){0}, trials->values[run]);
    }
    g_autoptr(GRand) random = g_rand_new_with_seed(TRIAL_SEED + 1);
    for (size_t probe = 0; probe < TRIAL_PROBES; probe++)
        draw_probe(trials, probe, random);
}

void trials_clear(struct trials *trials) {
    g_free(trials->constants);
    for (size_t run = 0; run < TRIAL_RUNS; run++) {
        g_free(trials->values[run]);
        g_free(trials->changed[run]);
    }
    for (size_t probe = 0; probe < TRIAL_PROBES; probe++)
        g_free(trials->slopes[probe]);
}

bool trials_output_is_right(const struct trials *trials, size_t output) {
    const struct trial_data *data = trials->data;
    const uint32_t step = output_step(trials, output);
    double complex along = 0;
    double length = 0;
    for (size_t run = 0; run < TRIAL_RUNS; run++) {
        along += conj(trials->changed[run][step]) * data->due[run][output];
        length += moved(trials->changed[run][step], trials->changed[run][step]);
    }
    const double complex factor = data->any_factors && length > 0 ? along / length : 1;
    for (size_t run = 0; run < TRIAL_RUNS; run++)
        if (!(cabs(factor * trials->changed[run][step] - data->due[run][output]) <= data->limit))
            return false;
    return true;
}

bool trials_pass(const struct trials *trials, struct trial_change change) {
    for (size_t run = 0; run < TRIAL_RUNS; run++)
        run_steps(trials, run, change, trials->changed[run]);
    for (size_t output = 0; output < trials->data->lengths.out.values; output++)
        if (!trials_output_is_right(trials, output))
            return false;
    return true;
}

bool trials_may_pass(const struct trials *trials, struct trial_change change) {
    const double complex *values = trials->values[0];
    const double complex difference = change.factor * values[change.source] - values[change.step];
    const double limit = 2 * trials->data->limit * (double)trials->data->lengths.out.values;
    for (size_t probe = 0; !trials->data->any_factors && probe < TRIAL_PROBES; probe++)
        if (!(fabs(moved(trials->slopes[probe][change.step], difference) - trials->errors[probe]) <=
              limit))
            return false;
    return true;
}

double complex trials_best_factor(const struct trials *trials, uint32_t step) {
    /* Least squares, for the two parts of the factor less 1. */
    double rr = 0, ri = 0, ii = 0, re = 0, ie = 0;
    for (size_t probe = 0; probe < TRIAL_PROBES; probe++) {
        const double complex slope = trials->slopes[probe][step] * conj(trials->values[0][step]);
        rr += creal(slope) * creal(slope);
        ri += creal(slope) * cimag(slope);
        ii += cimag(slope) * cimag(slope);
        re += creal(slope) * trials->errors[probe];
        ie += cimag(slope) * trials->errors[probe];
    }
    const double determinant = rr * ii - ri * ri;
    if (determinant <= sqrt(DBL_EPSILON) * (rr + ii) * (rr + ii))
        return 1 + re / rr;
    return 1 + ((re * ii - ie * ri) + I * (ie * rr - re * ri)) / determinant;
}
