#include "harness/measure/problem/modular.h"

#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/rational.h"
#include "harness/math/number/modular.h"
#include "harness/measure/problem/type.h"

#include <inttypes.h>

const struct option_spec modulus_spec = {"modulus", OPTION_TEXT, NULL,
                                         "works on the integers modulo this"};
static const struct option_spec root_spec = {"root", OPTION_TEXT, NULL, "the W of W^(nk)"};
static const struct option_spec twist_spec = {"twist", OPTION_TEXT, NULL,
                                              "x[n] is first multiplied by its nth power"};

static const struct option_spec residue_scale_spec = {"scale", OPTION_TEXT, NULL,
                                                      "a factor on every output"};

static struct formula *parse(const char *text, struct error *error) {
    static const char *const variables[] = {"Q", NULL};
    return formula_parse(text, &(struct formula_syntax){.variables = variables}, error);
}

static bool read_modulus(uint64_t *modulus, const char *text, struct error *error) {
    g_autoptr(formula_t) formula = parse(text, error);
    RATIONAL(number);
    if (!formula || !formula_evaluate_rational(number, formula, NULL, error)) {
        error_prefix(error, "modulus=%s: ", text);
        return false;
    }
    const bool fits =
        mpz_cmp_ui(mpq_denref(number), 1) == 0 && mpz_fits_ulong_p(mpq_numref(number));
    *modulus = fits ? mpz_get_ui(mpq_numref(number)) : 0;
    return *modulus >= 2 ||
           fail(error, "modulus must be an integer from 2 to 2^64 - 1, not '%s'", text);
}

/* A power is taken modulo Q, so that 7^((Q - 1)/N) stays small. */
static bool evaluate_residue(uint64_t *residue, const struct formula *formula,
                             const struct scope *scope, uint64_t modulus, struct error *error) {
    RATIONAL(number);
    if (formula->kind != FORMULA_POWER)
        return formula_evaluate_rational(number, formula, scope, error) &&
               (modular_of_rational(residue, number, modulus) ||
                fail(error, "it has no residue modulo %" PRIu64, modulus));
    if (!evaluate_residue(residue, formula->args[0], scope, modulus, error) ||
        !formula_evaluate_rational(number, formula->args[1], scope, error))
        return false;
    if (mpz_cmp_ui(mpq_denref(number), 1) != 0 || mpz_sizeinbase(mpq_numref(number), 2) > 64)
        return fail(error, "its exponent is no integer below 2^64");
    if (mpq_sgn(number) < 0 && !(*residue = modular_inverse(*residue, modulus)))
        return fail(error, "it has no residue modulo %" PRIu64, modulus);
    *residue = modular_power(*residue, mpz_get_ui(mpq_numref(number)), modulus);
    return true;
}

static bool residue_at(uint64_t *residue, const struct option_spec *spec, const char *text,
                       uint64_t modulus, size_t points, struct error *error) {
    g_autoptr(formula_t) formula = parse(text, error);
    g_autoptr(scope_t) scope = scope_new(NULL);
    scope_set(scope, "Q", value_count(modulus));
    scope_set(scope, "N", value_count(points));
    if (formula && evaluate_residue(residue, formula, scope, modulus, error))
        return true;
    error_prefix(error, "%s=%s: ", spec->key, text);
    return false;
}

bool modular_roots_at(struct ntt_roots *roots, const struct problem *problem, struct shape size,
                      struct error *error) {
    return residue_at(&roots->root, &root_spec, problem->root, problem->modulus, size.cols,
                      error) &&
           residue_at(&roots->twist, &twist_spec, problem->twist, problem->modulus, size.cols,
                      error);
}

bool modular_scale_at(uint64_t *residue, const struct problem *problem, struct shape size,
                      struct error *error) {
    return residue_at(residue, &residue_scale_spec, problem->scale_formula, problem->modulus,
                      shape_points(size), error) &&
           (*residue != 0 ||
            fail(error, "scale=%s is 0 modulo %" PRIu64, problem->scale_formula, problem->modulus));
}

static bool ntt_is_defined(const struct problem *problem, struct shape size, struct error *error) {
    return modular_roots_at(&(struct ntt_roots){0}, problem, size, error);
}

/* modular_map.c computes it. */
const struct problem_type problem_type_ntt = {.shapes = problem_square_shapes,
                                              .options = {&modulus_spec, &root_spec, &twist_spec},
                                              .is_defined = ntt_is_defined};

/* One that is the same at every size is kept as its residue, so that its spelling does not matter. */
static bool read_root(const char **kept, const struct option_spec *spec, const char *text,
                      uint64_t modulus, struct error *error) {
    g_autoptr(formula_t) formula = parse(text, error);
    if (formula && formula_mentions(formula, "N")) {
        *kept = g_intern_string(text);
        return formula_check_names(formula, NULL, (const char *const[]){"N", "Q", NULL}, error);
    }
    uint64_t residue = 0;
    if (!residue_at(&residue, spec, text, modulus, 1, error))
        return false;
    g_autofree char *decimal = g_strdup_printf("%" PRIu64, residue);
    *kept = g_intern_string(decimal);
    return true;
}

bool modular_options_read(struct problem *problem, const struct options *options,
                          struct error *error) {
    const char *modulus = option_text(options, modulus_spec.key),
               *root = option_text(options, root_spec.key),
               *twist = option_text(options, twist_spec.key);
    if (problem->kind == PROBLEM_NTT && (!modulus || !root))
        return fail(error, "it needs a modulus and a root, as in ntt:modulus=3329:root=17");
    if (!modulus)
        return true;
    if (problem->scale == SCALE_INVERSE_ROOT_N || problem->scale == SCALE_ROOT_N)
        return fail(error, "with a modulus, scale must be rational, or `each`");
    /* Residues are not complex. */
    if (problem->kind == PROBLEM_MATRIX)
        problem->kind = PROBLEM_REAL_MATRIX;
    return read_modulus(&problem->modulus, modulus, error) &&
           (!problem->scale_formula ||
            read_root(&(const char *){NULL}, &residue_scale_spec, problem->scale_formula,
                      problem->modulus, error)) &&
           (!root || (read_root(&problem->root, &root_spec, root, problem->modulus, error) &&
                      read_root(&problem->twist, &twist_spec, twist ? twist : "1", problem->modulus,
                                error)));
}

void modular_options_append(GString *text, const struct problem *problem) {
    if (problem->modulus)
        g_string_append_printf(text, ":modulus=%" PRIu64, problem->modulus);
    if (problem->kind == PROBLEM_NTT)
        g_string_append_printf(text, ":root=%s", problem->root);
    if (problem->kind == PROBLEM_NTT && !g_str_equal(problem->twist, "1"))
        g_string_append_printf(text, ":twist=%s", problem->twist);
}

bool modular_fits_doubles(const struct problem *problem, struct error *error) {
    return problem->modulus <= MODULAR_DOUBLE_LIMIT ||
           fail(error,
                "its numbers are passed as doubles, which cannot carry every residue modulo "
                "%" PRIu64 "; the limit is 2^53",
                problem->modulus);
}

bool modular_forbid(const struct problem *problem, const char *what, struct error *error) {
    return !problem->modulus ||
           fail(error, "%s does not work modulo %" PRIu64, what, problem->modulus);
}
