#include "harness/measure/verify/constants.h"

#include <math.h>

enum {
    /* Random weights on the outputs show roughly how much each constant matters. The most suspect
     * are then measured. */
    PROBES = 3,
    SUSPECTS = 8
};

static struct wide wide_sum(struct wide a, struct wide b) {
    const double sum = a.high + b.high, part = sum - a.high;
    const double rest = (a.high - (sum - part)) + (b.high - part) + a.low + b.low;
    return (struct wide){sum + rest, rest - ((sum + rest) - sum)};
}

static struct wide wide_product(struct wide a, struct wide b) {
    const double product = a.high * b.high;
    return wide_sum(
        (struct wide){product, 0},
        (struct wide){fma(a.high, b.high, -product) + a.high * b.low + a.low * b.high, 0});
}

static struct wide evaluate_node(struct tape_node node, const struct wide *values, const double *in,
                                 const double *filter) {
    double constant = 0;
    switch (node.op) {
    case TAPE_INPUT:
    case TAPE_FILTER:
        return (struct wide){(node.op == TAPE_INPUT ? in : filter)[node.a], 0};
    case TAPE_ZERO:
        return (struct wide){0, 0};
    case TAPE_ADD:
        return wide_sum(values[node.a], values[node.b]);
    case TAPE_NEG:
        return (struct wide){-values[node.a].high, -values[node.a].low};
    case TAPE_MUL:
    case TAPE_MUL_FREE:
    case TAPE_MUL_TAP:
        return wide_product(values[node.a], values[node.b]);
    case TAPE_INVERSE:
        constant = 1 / values[node.a].high;
        return (struct wide){constant, fma(-constant, values[node.a].high, 1) * constant};
    case TAPE_DOUBLE:
        memcpy(&constant, &node.a, sizeof constant);
        return (struct wide){constant, 0};
    default: /* code records no others */
        return (struct wide){NAN, NAN};
    }
}

/* All the uses of one magnitude. */
struct code_constant {
    double size;
    double slope, weight; /* of the squared error along it, halved; and how much it matters */
    double probed;
};

struct constant_study {
    const struct program *program;
    struct samples samples; /* `out` holds the error */
    struct wide *values;    /* of one sample */
    double *changes;        /* a derivative for each node */
    GArray *constants;      /* of struct code_constant */
    guint *constant_of;     /* for each product, its place among those */
};

static bool is_by_constant(struct tape_node node) {
    return node.op == TAPE_MUL || node.op == TAPE_MUL_FREE;
}

static struct code_constant *constant_at(const struct constant_study *study, size_t node) {
    return &g_array_index(study->constants, struct code_constant, study->constant_of[node]);
}

static void evaluate(struct constant_study *study, size_t sample) {
    const struct samples *samples = &study->samples;
    const struct tape *tape = &study->program->tape;
    const size_t words = samples->lengths.out.words;
    for (size_t i = 0; i < tape->count; i++)
        study->values[i] = evaluate_node(
            tape->nodes[i], study->values, samples->in + sample * samples->lengths.in.words,
            samples->filter ? samples->filter + sample * samples->lengths.filter.words
                            : samples->in);
    for (size_t word = 0; word < words; word++) {
        const struct wide due = samples->expected[sample * words + word];
        samples->out[sample * words + word] =
            wide_sum(study->values[study->program->outputs[word].node],
                     (struct wide){-due.high, -due.low})
                .high;
    }
}

static void gather_constants(struct constant_study *study) {
    const struct tape *tape = &study->program->tape;
    g_autoptr(GHashTable) places =
        g_hash_table_new_full(g_double_hash, g_double_equal, g_free, NULL);
    for (size_t i = 0; i < tape->count; i++) {
        if (!is_by_constant(tape->nodes[i]))
            continue;
        const struct code_constant fresh = {.size = fabs(study->values[tape->nodes[i].b].high)};
        guint next = GPOINTER_TO_UINT(g_hash_table_lookup(places, &fresh.size));
        if (next == 0) {
            next = g_array_append_val(study->constants, fresh)->len;
            g_hash_table_insert(places, g_memdup2(&fresh.size, sizeof fresh.size),
                                GUINT_TO_POINTER(next));
        }
        study->constant_of[i] = next - 1;
    }
}

/* Sets each `probed` to the derivative of the outputs' weighted sum by that constant. */
static void probe_backward(const struct constant_study *study, const double *weights) {
    const struct tape *tape = &study->program->tape;
    double *changes = memset(study->changes, 0, tape->count * sizeof *changes);
    for (guint i = 0; i < study->constants->len; i++)
        g_array_index(study->constants, struct code_constant, i).probed = 0;
    for (size_t word = 0; word < study->samples.lengths.out.words; word++)
        changes[study->program->outputs[word].node] += weights[word];
    for (size_t i = tape->count; i-- > 0;) {
        const struct tape_node node = tape->nodes[i];
        if (node.op == TAPE_ADD || node.op == TAPE_NEG)
            changes[node.a] += node.op == TAPE_NEG ? -changes[i] : changes[i];
        if (node.op == TAPE_ADD)
            changes[node.b] += changes[i];
        if (!is_by_constant(node) && node.op != TAPE_MUL_TAP)
            continue;
        const double a = study->values[node.a].high, b = study->values[node.b].high;
        changes[node.a] += changes[i] * b;
        if (node.op == TAPE_MUL_TAP)
            changes[node.b] += changes[i] * a;
        else
            constant_at(study, i)->probed += changes[i] * a * copysign(1, b);
    }
}

/* The squared length of the outputs' derivative by one constant. */
static double weigh_forward(const struct constant_study *study, double size) {
    const struct tape *tape = &study->program->tape;
    double *changes = study->changes, squares = 0;
    for (size_t i = 0; i < tape->count; i++) {
        const struct tape_node node = tape->nodes[i];
        changes[i] = node.op == TAPE_ADD   ? changes[node.a] + changes[node.b]
                     : node.op == TAPE_NEG ? -changes[node.a]
                                           : 0;
        if (!is_by_constant(node) && node.op != TAPE_MUL_TAP)
            continue;
        const double a = study->values[node.a].high, b = study->values[node.b].high;
        changes[i] = changes[node.a] * b + (node.op == TAPE_MUL_TAP ? changes[node.b] * a
                                            : fabs(b) == size       ? a * copysign(1, b)
                                                                    : 0);
    }
    for (size_t word = 0; word < study->samples.lengths.out.words; word++)
        squares += pow(changes[study->program->outputs[word].node], 2);
    return squares;
}

/* What the best change of this constant alone would take off the squared error. */
static double gain(const struct code_constant *constant) {
    const bool is_exact = constant->size == 0 || constant->size == 1;
    return is_exact || !(constant->weight > 0) ? 0 : pow(constant->slope, 2) / constant->weight;
}

static int by_falling_gain(gconstpointer a, gconstpointer b) {
    return (gain(a) < gain(b)) - (gain(a) > gain(b));
}

static void survey_sample(struct constant_study *study, size_t sample, GRand *random) {
    const size_t words = study->samples.lengths.out.words;
    struct code_constant *all = &g_array_index(study->constants, struct code_constant, 0);
    g_autofree double *signs = g_new(double, words);
    probe_backward(study, study->samples.out + sample * words);
    for (guint i = 0; i < study->constants->len; i++)
        all[i].slope += all[i].probed;
    for (size_t probe = 0; probe < PROBES; probe++) {
        for (size_t word = 0; word < words; word++)
            signs[word] = g_rand_boolean(random) ? 1 : -1;
        probe_backward(study, signs);
        for (guint i = 0; i < study->constants->len; i++)
            all[i].weight += pow(all[i].probed, 2) / PROBES;
    }
}

static struct code_constant find_worst(struct constant_study *study) {
    g_array_sort(study->constants, by_falling_gain);
    g_array_set_size(study->constants, MIN(study->constants->len, SUSPECTS));
    struct code_constant *suspects = &g_array_index(study->constants, struct code_constant, 0);
    for (size_t sample = 0; sample < study->samples.count; sample++) {
        evaluate(study, sample);
        for (guint i = 0; i < study->constants->len; i++)
            suspects[i].weight =
                (sample ? suspects[i].weight : 0) + weigh_forward(study, suspects[i].size);
    }
    g_array_sort(study->constants, by_falling_gain);
    return study->constants->len ? suspects[0] : (struct code_constant){0};
}

static struct constants_finding conclude(struct constant_study *study,
                                         const struct comparison *comparison) {
    const struct samples *samples = &study->samples;
    g_autoptr(GRand) random = samples_random(comparison);
    for (size_t sample = 0; sample < samples->count; sample++) {
        evaluate(study, sample);
        if (sample == 0)
            gather_constants(study);
        survey_sample(study, sample, random);
    }
    double squares = 0, due = 0;
    for (size_t i = 0; i < samples->count * samples->lengths.out.words; i++) {
        squares += pow(samples->out[i], 2);
        due += pow(samples->expected[i].high, 2);
    }
    struct constants_finding found = {isfinite(squares / due), .matrix_error = sqrt(squares / due)};
    const struct code_constant worst = find_worst(study);
    if (found.measured && gain(&worst) > 0) {
        found.worst = worst.size;
        found.change = -worst.slope / worst.weight;
        found.share = fmin(gain(&worst) / squares, 1);
    }
    return found;
}

struct constants_finding constants_measure(const struct program *program,
                                           const struct comparison *comparison) {
    const size_t nodes = program->tape.count;
    g_autofree struct wide *values = g_new(struct wide, nodes);
    g_autofree double *changes = g_new(double, nodes);
    g_autofree guint *constant_of = g_new0(guint, nodes);
    g_autoptr(GArray) constants = g_array_new(FALSE, FALSE, sizeof(struct code_constant));
    struct constant_study study = {program, {0}, values, changes, constants, constant_of};
    struct samples *samples = &study.samples;
    samples_init(samples, comparison, samples_wanted(comparison->shape));
    samples_draw(samples, comparison);
    for (size_t i = 0; i < samples->count * samples->lengths.in.words; i++)
        if (problem_input_is_zero(&comparison->problem, comparison->shape,
                                  i % samples->lengths.in.words))
            samples->in[i] = 0;
    const struct constants_finding found = samples_expect(samples, comparison, &(struct error){{0}})
                                               ? conclude(&study, comparison)
                                               : (struct constants_finding){0};
    samples_clear(samples);
    return found;
}
