#include "harness/measure/problem/modular_map.h"

#include "harness/math/number/modular.h"
#include "harness/measure/problem/convolution.h"
#include "harness/measure/problem/form.h"

#include <inttypes.h>

enum {
    /* With no more terms to an output, summing them beats a product of long integers. */
    FEW_TERMS = 32
};

static size_t count_nonzero(const uint64_t *x, size_t count) {
    size_t nonzero = 0;
    for (size_t n = 0; n < count; n++)
        nonzero += x[n] != 0;
    return nonzero;
}

static void add_product(uint64_t *sum, uint64_t a, uint64_t b, uint64_t modulus) {
    *sum = modular_add(*sum, modular_mul(a, b, modulus), modulus);
}

static void ntt_by_sums(const struct modular_map *map, uint64_t *y, const uint64_t *x) {
    const uint64_t q = map->problem.modulus;
    const size_t length = map->size.cols;
    for (size_t n = 0; n < length; n++) {
        if (x[n] == 0)
            continue;
        const uint64_t step = modular_power(map->roots.root, n, q);
        uint64_t term = modular_mul(x[n], modular_power(map->roots.twist, n, q), q);
        for (size_t k = 0; k < length; k++, term = modular_mul(term, step, q))
            y[k] = modular_add(y[k], term, q);
    }
}

/* base^(n (n - 1)/2), for n below count. */
static uint64_t *chirp(uint64_t base, size_t count, uint64_t modulus) {
    uint64_t *values = g_new(uint64_t, count), value = 1, step = 1;
    for (size_t n = 0; n < count; n++) {
        values[n] = value;
        value = modular_mul(value, step, modulus);
        step = modular_mul(step, base, modulus);
    }
    return values;
}

/* With C(n) = n (n - 1)/2, nk is C(n + k) - C(n) - C(k), whatever the order of the root. */
static void ntt_by_chirp(const struct modular_map *map, uint64_t *y, const uint64_t *x,
                         uint64_t inverse_root) {
    const uint64_t q = map->problem.modulus;
    const size_t length = map->size.cols;
    const struct problem fir = {.kind = PROBLEM_FIR, .modulus = q};
    g_autofree uint64_t *up = chirp(map->roots.root, 2 * length - 1, q);
    g_autofree uint64_t *down = chirp(inverse_root, length, q);
    g_autofree uint64_t *taps = g_new(uint64_t, length);
    uint64_t twist = 1;
    for (size_t n = 0; n < length; n++, twist = modular_mul(twist, map->roots.twist, q))
        taps[n] = modular_mul(modular_mul(x[n], twist, q), down[n], q);
    convolution_of_residues(y, &fir, map->size, up, taps);
    for (size_t k = 0; k < length; k++)
        y[k] = modular_mul(y[k], down[k], q);
}

static void apply_ntt(const struct modular_map *map, uint64_t *y, const uint64_t *x) {
    const uint64_t inverse_root = modular_inverse(map->roots.root, map->problem.modulus);
    if (inverse_root && count_nonzero(x, map->size.cols) > FEW_TERMS)
        ntt_by_chirp(map, y, x, inverse_root);
    else
        ntt_by_sums(map, y, x);
}

/* Adds the product of input `in` and tap `tap` to the output that holds it, if one does. */
static void add_convolution_term(const struct modular_map *map, uint64_t *y, size_t in, size_t tap,
                                 uint64_t product) {
    const struct shape out = map->lengths.out.shape;
    const size_t in_cols = map->lengths.in.shape.cols, tap_cols = map->lengths.filter.shape.cols;
    g_assert(out.cols > 0);
    const bool slides = map->problem.kind == PROBLEM_FIR;
    /* A negative difference wraps round to beyond the output. */
    const size_t row = slides ? in / in_cols - tap / tap_cols : in / in_cols + tap / tap_cols;
    const size_t col = slides ? in % in_cols - tap % tap_cols : in % in_cols + tap % tap_cols;
    if (slides && (row >= out.rows || col >= out.cols))
        return;
    const bool negated = map->problem.kind == PROBLEM_SKEW && col >= out.cols;
    uint64_t *sum = y + row % out.rows * out.cols + col % out.cols;
    *sum = (negated ? modular_sub : modular_add)(*sum, product, map->problem.modulus);
}

static void apply_convolution(const struct modular_map *map, uint64_t *y, const uint64_t *x,
                              const uint64_t *h) {
    const size_t inputs = map->lengths.in.values, taps = map->lengths.filter.values;
    if (taps > FEW_TERMS && count_nonzero(x, inputs) > FEW_TERMS) {
        convolution_of_residues(y, &map->problem, map->size, x, h);
        return;
    }
    for (size_t in = 0; in < inputs; in++)
        for (size_t tap = 0; x[in] != 0 && tap < taps; tap++)
            if (h[tap] != 0)
                add_convolution_term(map, y, in, tap,
                                     modular_mul(x[in], h[tap], map->problem.modulus));
}

static void apply_matmul(const struct modular_map *map, uint64_t *y, const uint64_t *x,
                         const uint64_t *h) {
    const size_t inner = map->lengths.in.shape.cols, cols = map->size.cols;
    for (size_t in = 0; in < map->lengths.in.values; in++)
        for (size_t col = 0; x[in] != 0 && col < cols; col++)
            add_product(y + in / inner * cols + col, x[in], h[in % inner * cols + col],
                        map->problem.modulus);
}

static const struct map_factor *factor_at(const struct modular_map *map, size_t index) {
    return &g_array_index(map->factored.factors, struct map_factor, index);
}

static void apply_matrix(const struct modular_map *map, uint64_t *y, const uint64_t *in) {
    g_autofree uint64_t *x = g_memdup2(in, map->lengths.in.values * sizeof *in);
    for (size_t f = 0; f < map->entries->len; f++) {
        const struct map_factor *factor = factor_at(map, f);
        const uint64_t *residues = map->entries->pdata[f];
        g_autofree uint64_t *before = x;
        x = g_new0(uint64_t, map->factored.longest);
        for (size_t copy = 0; copy < factor->blocks * factor->lanes; copy++)
            for (size_t k = 0; k < factor->entries->count; k++) {
                const struct entry_link link =
                    map_factor_link(factor, factor->entries->entries[k], copy);
                if (before[link.from] != 0)
                    add_product(x + link.to, before[link.from], residues[k], map->problem.modulus);
            }
    }
    memcpy(y, x, map->lengths.out.values * sizeof *y);
}

void modular_map_apply(const struct modular_map *map, uint64_t *out, const uint64_t *in,
                       const uint64_t *filter) {
    g_autofree uint64_t *y = g_new0(uint64_t, map->lengths.out.values);
    if (map->problem.map)
        apply_matrix(map, y, in);
    else if (map->problem.kind == PROBLEM_NTT)
        apply_ntt(map, y, in);
    else if (map->problem.kind == PROBLEM_MATMUL)
        apply_matmul(map, y, in, filter);
    else
        apply_convolution(map, y, in, filter);
    for (size_t k = 0; k < map->lengths.out.values; k++) {
        const uint64_t value = y[map->sources[k]];
        out[k] = value ? modular_mul(value, map->factors ? map->factors[k] : map->scale,
                                     map->problem.modulus)
                       : 0;
    }
}

static bool reduce_entries(struct modular_map *map, struct error *error) {
    for (size_t f = 0; f < map->factored.factors->len; f++) {
        const struct sparse *a = factor_at(map, f)->entries;
        uint64_t *residues = g_new(uint64_t, a->count);
        g_ptr_array_add(map->entries, residues);
        for (size_t k = 0; k < a->count; k++)
            if (!modular_of_cyclo(&residues[k], map->factored.work, a->entries[k].value,
                                  map->problem.modulus, error)) {
                error_prefix(error, "the problem's matrix: ");
                return false;
            }
    }
    return true;
}

static bool reduce_scale(struct modular_map *map, struct error *error) {
    if (map->problem.scale_formula)
        return modular_scale_at(&map->scale, &map->problem, map->size, error);
    const enum problem_scale scale = map->problem.scale;
    const uint64_t q = map->problem.modulus;
    const uint64_t number = scale == SCALE_ONE || scale == SCALE_EACH   ? 1
                            : scale == SCALE_HALF || scale == SCALE_TWO ? 2
                                                                        : shape_points(map->size);
    const bool divides = scale == SCALE_HALF || scale == SCALE_INVERSE_N;
    map->scale = divides ? modular_inverse(number % q, q) : number % q;
    return !divides || map->scale != 0 ||
           fail(error, "the scale 1/%" PRIu64 " has no residue modulo %" PRIu64, number, q);
}

bool modular_map_init(struct modular_map *map, const struct problem *problem, struct shape size,
                      struct error *error) {
    g_assert(problem->modulus >= 2);
    *map = (struct modular_map){*problem, size, problem_lengths(problem, size),
                                .entries = g_ptr_array_new_with_free_func(g_free)};
    if (!problem_is_defined(problem, size, error) || !reduce_scale(map, error) ||
        (problem->kind == PROBLEM_NTT && !modular_roots_at(&map->roots, problem, size, error)))
        return false;
    const struct problem_form form = form_of(problem, size);
    map->sources = g_new(size_t, map->lengths.out.values);
    for (size_t k = 0; k < map->lengths.out.values; k++)
        map->sources[k] = form_source(&form, k);
    if (problem->scale == SCALE_EACH)
        map->factors = g_new(uint64_t, map->lengths.out.values);
    for (size_t k = 0; map->factors && k < map->lengths.out.values; k++)
        map->factors[k] = 1;
    return !problem->map ||
           (factored_map_init(&map->factored, problem, size, error) && reduce_entries(map, error));
}

void modular_map_clear(struct modular_map *map) {
    g_clear_pointer(&map->factors, g_free);
    g_clear_pointer(&map->sources, g_free);
    g_clear_pointer(&map->entries, g_ptr_array_unref);
    factored_map_clear(&map->factored);
}
