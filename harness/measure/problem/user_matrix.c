/* A linear map that the user gives, applied from its exact entries. */
#include "harness/measure/problem/type.h"

#include "harness/base/cleanup.h"
#include "harness/base/memory.h"
#include "harness/math/matrix/source.h"
#include "harness/math/number/image.h"
#include "harness/measure/problem/linear_map.h"
#include "harness/measure/problem/modular.h"
#include "impl/arith/backend/meter.h"
#include "impl/arith/backend/prime_field.h"

/* At a size where there is no matrix, all that needs it fails, and says why. */
static struct problem_shapes shapes(const struct problem *problem, struct shape size) {
    const size_t rows = matrix_source_rows(linear_map_source(problem->map), size);
    return (struct problem_shapes){.in = size, .out = rows ? shape_1d(rows) : size};
}

static pooled matrix_entry(const struct definition *d, size_t out, size_t in,
                           G_GNUC_UNUSED size_t tap) {
    const struct problem_traits *traits = problem_traits(d->problem.kind);
    const size_t out_parts = traits->complex_output ? 2 : 1,
                 in_parts = traits->complex_input ? 2 : 1;
    const struct cyclo *x = sparse_at(d->matrix, out / out_parts, in / in_parts);
    const bool imaginary_out = out % out_parts, imaginary_in = in % in_parts,
               crossed = imaginary_out != imaginary_in;
    const pooled part =
        pool_add(d->pool, (crossed ? cyclo_imaginary_part : cyclo_real_part)(d->work, x));
    return definition_negate_if(d, crossed && imaginary_in, part);
}

static const struct map_factor *factor_at(const struct factored_map *map, size_t index) {
    return &g_array_index(map->factors, struct map_factor, index);
}

static bool note_roots(const struct problem *problem, struct shape size, struct error *error) {
    CLEANUP(factored_map_clear) struct factored_map map = {0};
    if (!factored_map_init(&map, problem, size, error))
        return false;
    for (size_t f = 0; f < map.factors->len; f++) {
        const struct sparse *a = factor_at(&map, f)->entries;
        for (size_t k = 0; k < a->count; k++)
            meter_note_root(a->entries[k].value->order);
    }
    return true;
}

/* Vectors on the way are complex. This is the place in one of a word of the input or output. */
static size_t place_of(struct problem_array array, size_t word) {
    return array.parts == 2 ? word : 2 * word;
}

static void add_residue_products(struct cyclo_work *work, const struct map_factor *factor,
                                 const uint64_t *x, uint64_t *y) {
    for (size_t k = 0; k < factor->entries->count; k++) {
        const struct sparse_entry entry = factor->entries->entries[k];
        g_autoptr(cyclo_t) real_part = cyclo_real_part(work, entry.value);
        g_autoptr(cyclo_t) imaginary_part = cyclo_imaginary_part(work, entry.value);
        const uint64_t re = field_image(work, real_part), im = field_image(work, imaginary_part);
        for (size_t copy = 0; copy < factor->blocks * factor->lanes; copy++) {
            const struct entry_link link = map_factor_link(factor, entry, copy);
            const uint64_t *a = x + 2 * link.from;
            uint64_t *b = y + 2 * link.to;
            b[0] = residue_add(b[0], residue_sub(residue_mul(re, a[0]), residue_mul(im, a[1])));
            b[1] = residue_add(b[1], residue_add(residue_mul(re, a[1]), residue_mul(im, a[0])));
        }
    }
}

static bool map_agrees(const struct factored_map *map, const struct field_probe *p) {
    const struct problem_lengths lengths = problem_lengths(p->problem, p->shape);
    g_autofree uint64_t *x = g_new0(uint64_t, 2 * map->longest);
    for (size_t k = 0; k < lengths.in.words; k++)
        x[place_of(lengths.in, k)] = p->in[k].residue;
    for (size_t f = 0; f < map->factors->len; f++) {
        g_autofree uint64_t *before = x;
        x = g_new0(uint64_t, 2 * map->longest);
        add_residue_products(map->work, factor_at(map, f), before, x);
    }
    for (size_t k = 0; k < lengths.out.words; k++)
        if (p->out[k].residue != x[place_of(lengths.out, k)])
            return false;
    return true;
}

static bool probe(struct field_probe *p) {
    CLEANUP(factored_map_clear) struct factored_map map = {0};
    if (!factored_map_init(&map, p->problem, p->shape, &p->refusal))
        return false;
    const bool agrees = map_agrees(&map, p);
    return cyclo_work_check(map.work, &p->refusal) && agrees;
}

/* A map with its entries worked out, which takes far longer than applying it. */
struct precise_map {
    const struct linear_map *source;
    struct shape size;
    mpfr_prec_t precision;
    struct factored_map factored;
    GHashTable
        *entries; /* from a struct cyclo to a struct precise; a named matrix shares its few */
};

static void precise_map_clear(struct precise_map *map) {
    g_clear_pointer(&map->entries, g_hash_table_unref);
    factored_map_clear(&map->factored);
    map->source = NULL;
}

static void approximate_entries(struct precise_map *map, const struct sparse *a) {
    for (size_t k = 0; k < a->count; k++) {
        if (g_hash_table_contains(map->entries, a->entries[k].value))
            continue;
        struct precise *c = precise_new(1, map->precision);
        cyclo_approximate(map->factored.work, c->re, c->im, a->entries[k].value);
        g_hash_table_insert(map->entries, a->entries[k].value, c);
    }
}

/* The last one is kept, since a verification applies one map to many inputs. NULL on failure. */
static const struct precise_map *precise_map_for(const struct reference_task *task,
                                                 struct error *error) {
    static _Thread_local struct precise_map last;
    const mpfr_prec_t precision = mpfr_get_prec(task->x->re);
    if (last.source == task->problem->map && shape_equal(last.size, task->size) &&
        last.precision == precision &&
        last.factored.is_complex == problem_traits(task->problem->kind)->complex_output)
        return &last;
    precise_map_clear(&last);
    last = (struct precise_map){.size = task->size,
                                .precision = precision,
                                .entries = g_hash_table_new_full(NULL, NULL, NULL, g_free)};
    if (!factored_map_init(&last.factored, task->problem, task->size, error) ||
        !memory_require(2.0 * (double)last.factored.longest * (double)precise_bytes(precision),
                        error))
        return NULL;
    for (size_t f = 0; f < last.factored.factors->len; f++)
        approximate_entries(&last, factor_at(&last.factored, f)->entries);
    if (!cyclo_work_check(last.factored.work, error))
        return NULL;
    last.source = task->problem->map;
    return &last;
}

static void add_precise_products(const struct precise_map *map, const struct map_factor *factor,
                                 const struct precise *x, struct precise *y) {
    g_autofree struct precise *product = precise_new(1, map->precision);
    for (size_t k = 0; k < factor->entries->count; k++) {
        const struct sparse_entry entry = factor->entries->entries[k];
        for (size_t copy = 0; copy < factor->blocks * factor->lanes; copy++) {
            const struct entry_link link = map_factor_link(factor, entry, copy);
            if (mpfr_zero_p(x[link.from].re) && mpfr_zero_p(x[link.from].im))
                continue;
            precise_mul(product, g_hash_table_lookup(map->entries, entry.value), &x[link.from]);
            mpfr_add(y[link.to].re, y[link.to].re, product->re, MPFR_RNDN);
            mpfr_add(y[link.to].im, y[link.to].im, product->im, MPFR_RNDN);
        }
    }
}

static void copy_precise(struct precise *to, const struct precise *from, size_t count) {
    for (size_t k = 0; k < count; k++)
        precise_set(&to[k], &from[k]);
}

static bool reference(const struct reference_task *task, struct error *error) {
    const struct precise_map *map = precise_map_for(task, error);
    if (!map)
        return false;
    g_autofree struct precise *y = precise_new(map->factored.longest, map->precision);
    copy_precise(y, task->x, task->lengths.in.values);
    for (size_t f = 0; f < map->factored.factors->len; f++) {
        g_autofree struct precise *before = y;
        y = precise_new(map->factored.longest, map->precision);
        add_precise_products(map, factor_at(&map->factored, f), before, y);
    }
    copy_precise(task->x, y, task->lengths.out.values);
    return true;
}

const struct problem_type problem_type_matrix = {.shapes = shapes,
                                                 .entry = matrix_entry,
                                                 .options = {&modulus_spec},
                                                 .takes_matrix = true,
                                                 .probe = probe,
                                                 .note_roots = note_roots,
                                                 .reference = reference};
