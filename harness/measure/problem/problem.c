#include "harness/measure/problem/problem.h"

#include "harness/base/suggest.h"
#include "harness/math/formula/rational.h"
#include "harness/math/matrix/source.h"
#include "harness/measure/problem/linear_map.h"
#include "harness/measure/problem/modular.h"
#include "harness/measure/problem/scale.h"
#include "harness/measure/problem/settings.h"
#include "harness/measure/problem/type.h"
#include "impl/api/numbers.h"

#include <glib.h>
#include <string.h>

static const char *const scale_names[] = {
    [SCALE_ONE] = "1",          [SCALE_INVERSE_N] = "1/N", [SCALE_INVERSE_ROOT_N] = "1/sqrt(N)",
    [SCALE_HALF] = "1/2",       [SCALE_TWO] = "2",         [SCALE_N] = "N",
    [SCALE_ROOT_N] = "sqrt(N)", [SCALE_EACH] = "each"};

static const struct option_spec scale_spec = {"scale", OPTION_TEXT, NULL,
                                              "a factor on every output"};
static const struct option_spec norm_spec = {"norm", OPTION_CHOICE, "none|ortho",
                                             "the orthonormal form"};
static const struct option_spec order_spec = {"order", OPTION_CHOICE, "natural|bit-reversed",
                                              "of the outputs"};
const struct option_spec output_spec = {"output", OPTION_CHOICE, "whole|half",
                                        "how much of the spectrum"};

const struct option_spec taps_spec = {"taps", OPTION_LENGTH, NULL, "the length of the filter"};
const struct option_spec plane_taps_spec = {"taps", OPTION_SHAPE, NULL, "the shape of the filter"};
const struct option_spec inner_spec = {"inner", OPTION_LENGTH, NULL, "the columns of x"};

#define TYPE(constant, type, ...) [PROBLEM_##constant] = &problem_type_##type,

const struct problem_type *problem_type(const struct problem *problem) {
    static const struct problem_type *const types[PROBLEM_KINDS] = {EACH_PROBLEM(TYPE)};
    g_assert(problem->kind < PROBLEM_KINDS);
    return types[problem->kind];
}

static struct problem_array array_of(struct shape shape, bool is_complex) {
    const size_t values = shape_points(shape), parts = is_complex ? 2 : 1;
    return (struct problem_array){shape, values, parts, values * parts};
}

struct problem_lengths problem_lengths(const struct problem *problem, struct shape size) {
    const struct problem_traits *traits = problem_traits(problem->kind);
    const struct problem_shapes shapes = problem_type(problem)->shapes(problem, size);
    g_assert(traits->filtered == (shapes.filter.cols > 0));
    return (struct problem_lengths){array_of(shapes.in, traits->complex_input),
                                    array_of(shapes.filter, false),
                                    array_of(shapes.out, traits->complex_output)};
}

bool problem_is_two_dimensional(const struct problem *problem) {
    return problem_traits(problem->kind)->two_dimensional || problem->taps.rows > 0;
}

struct shape problem_matrix_shape(const struct problem *problem, struct shape size) {
    const struct problem_lengths lengths = problem_lengths(problem, size);
    return (struct shape){lengths.out.values, lengths.in.values};
}

struct problem_shapes problem_square_shapes(const struct problem *problem, struct shape size) {
    return (struct problem_shapes){
        size, problem_traits(problem->kind)->filtered ? size : (struct shape){0}, size};
}

struct normalisation problem_uniform_normalisation(G_GNUC_UNUSED enum problem_kind kind,
                                                   size_t length) {
    return (struct normalisation){.divisor = length};
}

bool problem_is_defined(const struct problem *problem, struct shape size, struct error *error) {
    const struct problem_type *type = problem_type(problem);
    if (type->is_defined && !type->is_defined(problem, size, error))
        return false;
    RATIONAL(scale);
    if (problem->scale_formula &&
        !(problem->modulus ? modular_scale_at(&(uint64_t){0}, problem, size, error)
                           : scale_value(scale, problem->scale_formula, shape_points(size), error)))
        return false;
    if (!problem->bit_reversed)
        return true;
    const size_t outputs = problem_lengths(problem, size).out.values;
    return is_power_of(outputs, 2) ||
           fail(error, "order=bit-reversed needs a power of 2 of outputs, and there are %zu",
                outputs);
}

bool problem_input_is_zero(const struct problem *problem, struct shape size, size_t word) {
    return problem->kind == PROBLEM_IRDFT &&
           (word == 1 || (size.cols % 2 == 0 && word == size.cols + 1));
}

bool problem_is_whole_spectrum(const struct problem *problem) {
    return problem_traits(problem->kind)->fourier && !problem->half_spectrum &&
           !problem->bit_reversed;
}

struct problem problem_of_kind(enum problem_kind kind) {
    return (struct problem){.kind = kind, .positive_sign = kind == PROBLEM_IRDFT};
}

void problem_set_scale(struct problem *problem, const char *text) {
    problem->scale = SCALE_FORMULA;
    for (enum problem_scale scale = SCALE_ONE; scale <= SCALE_EACH; scale++)
        if (g_strcmp0(text, scale_names[scale]) == 0)
            problem->scale = scale;
    problem->scale_formula = problem->scale == SCALE_FORMULA ? g_intern_string(text) : NULL;
}

static bool read_kind(enum problem_kind *kind, const char *name, struct error *error) {
    const char *names[PROBLEM_KINDS + 1] = {NULL};
    for (*kind = 0; *kind < PROBLEM_KINDS; ++*kind) {
        if (*kind == PROBLEM_MATRIX_OF_REALS)
            continue;
        names[*kind] = problem_traits(*kind)->name;
        if (strcmp(names[*kind], name) == 0)
            return true;
    }
    return fail_unknown(error, "problem", name, names);
}

/* `text` is the matrix, and then any options. */
static bool read_map(struct problem *problem, const char *text, const char *directory,
                     struct error *error) {
    g_autofree char *matrix = g_strndup(text, matrix_text_length(text));
    if (!*matrix)
        return fail(error, "an expression or a file must follow a colon");
    problem->map = linear_map_open(matrix, directory, error);
    return problem->map != NULL;
}

static bool apply_options(struct problem *problem, const struct options *options,
                          struct error *error) {
    const char *taps = option_text(options, taps_spec.key),
               *inner = option_text(options, inner_spec.key);
    problem->positive_sign = option_text(options, sign_spec.key)
                                 ? option_choice(options, &sign_spec) == 1
                                 : problem_of_kind(problem->kind).positive_sign;
    if (taps)
        settings_read_shape(&problem->taps, taps);
    problem->inner = inner ? g_ascii_strtoull(inner, NULL, 10) : 0;
    const char *scale = option_text(options, scale_spec.key);
    problem_set_scale(problem, scale ? scale : "1");
    if (problem->scale_formula && !option_text(options, modulus_spec.key) &&
        !scale_is_readable(problem->scale_formula, error))
        return false;
    problem->half_spectrum = option_choice(options, &output_spec) == 1;
    problem->orthonormal = option_choice(options, &norm_spec) == 1;
    problem->bit_reversed = option_choice(options, &order_spec) == 1;
    if (problem->half_spectrum && problem->bit_reversed)
        return fail(error, "a half spectrum has no bit-reversed order");
    return !problem->orthonormal || problem_type(problem)->normalisation ||
           fail(error, "it has no orthonormal form; norm=ortho is for the DFTs, DCTs and DSTs, wht "
                       "and w1 to w3");
}

bool problem_parse_in(struct problem *problem, const char *text, const char *directory,
                      struct error *error) {
    g_autofree char *name = g_strndup(text, strcspn(text, ":"));
    *problem = (struct problem){.kind = PROBLEM_MATRIX};
    g_autofree char *file = g_strndup(text, matrix_text_length(text));
    if (!matrix_source_is_file(file) || read_kind(&(enum problem_kind){0}, name, error)) {
        if (!read_kind(&problem->kind, name, error))
            return false;
        if (problem_type(problem)->takes_matrix)
            text += strlen(name) + (text[strlen(name)] == ':');
    }
    const struct problem_type *type = problem_type(problem);
    const struct option_spec *specs[MOST_PROBLEM_OPTIONS + 4] = {&scale_spec, &norm_spec,
                                                                 &order_spec};
    memcpy(specs + 3, type->options, sizeof type->options);
    struct options options = {0};
    if ((problem_type(problem)->takes_matrix && !read_map(problem, text, directory, error)) ||
        !settings_read(&options, text + (problem->map ? matrix_text_length(text) : 0), specs,
                       error) ||
        !apply_options(problem, &options, error) ||
        !modular_options_read(problem, &options, error)) {
        error_prefix(error, "problem %s: ", problem_traits(problem->kind)->name);
        return false;
    }
    if (problem->kind == PROBLEM_REAL_MATRIX && !problem->modulus &&
        matrix_source_looks_complex(linear_map_source(problem->map)))
        problem->kind = PROBLEM_MATRIX_OF_REALS;
    return true;
}

bool problem_parse(struct problem *problem, const char *text, struct error *error) {
    return problem_parse_in(problem, text, NULL, error);
}

char *problem_text(const struct problem *problem) {

    GString *text = g_string_new(problem_traits(problem->kind)->name);
    if (problem->map)
        g_string_append_printf(text, ":%s", linear_map_text(problem->map));
    if (problem->positive_sign != problem_of_kind(problem->kind).positive_sign)
        g_string_append(text, problem->positive_sign ? ":sign=+1" : ":sign=-1");
    if (problem->half_spectrum)
        g_string_append(text, ":output=half");
    if (problem->taps.rows)
        g_string_append_printf(text, ":taps=%zux%zu", problem->taps.rows, problem->taps.cols);
    else if (problem->taps.cols)
        g_string_append_printf(text, ":taps=%zu", problem->taps.cols);
    if (problem->inner)
        g_string_append_printf(text, ":inner=%zu", problem->inner);
    modular_options_append(text, problem);
    if (problem->orthonormal)
        g_string_append(text, ":norm=ortho");
    if (problem->bit_reversed)
        g_string_append(text, ":order=bit-reversed");
    if (problem->scale != SCALE_ONE)
        g_string_append_printf(text, ":scale=%s",
                               problem->scale_formula ? problem->scale_formula
                                                      : scale_names[problem->scale]);
    return g_string_free(text, FALSE);
}

bool problem_alike(const struct problem *a, const struct problem *b) {
    return a->kind == b->kind && a->positive_sign == b->positive_sign && a->scale == b->scale &&
           a->scale_formula == b->scale_formula && shape_equal(a->taps, b->taps) &&
           a->inner == b->inner && a->half_spectrum == b->half_spectrum &&
           a->orthonormal == b->orthonormal && a->bit_reversed == b->bit_reversed &&
           a->modulus == b->modulus && a->root == b->root && a->twist == b->twist;
}

bool problem_equal(const struct problem *a, const struct problem *b) {
    return problem_alike(a, b) && a->map == b->map;
}
