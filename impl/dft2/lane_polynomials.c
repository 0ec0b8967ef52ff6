#include "impl/dft2/lane_polynomials.h"

#include "impl/dft/nest.h"
#include "impl/index/modular.h"
#include "impl/index/rotation.h"

void lane_butterfly(const struct lane_rows *rows, word **slots, size_t part, size_t t) {
    const struct lane_polynomials *space = rows->space;
    word **spares = space->slots + space->n;
    const struct ternary_operands operands = {slots[0],  slots[part], slots[2 * part], spares[0],
                                              spares[1], spares[2],   space->L,        space->high};
    meter_begin_phase(POLYNOMIAL_PHASE);
    if (rows->are_short && t == 0)
        short_ternary_runs(&operands);
    else
        ternary_butterfly(&operands, t);
    meter_end_phase();
    for (size_t j = 0; j < 3; j++) {
        word *spent = slots[j * part];
        slots[j * part] = spares[j];
        spares[j] = spent;
    }
}

/* The polynomial transform of the `count` rows r, r + n/count, ..., but for its last butterflies. */
static void transform_thirds(const struct lane_rows *rows, size_t r, word **slots, size_t count) {
    const struct lane_polynomials *space = rows->space;
    const size_t part = count / 3;
    for (size_t j = 0; j < 3; j++) {
        const size_t first = r + j * (space->n / count);
        if (part == 3) {
            rows->start(rows, first, slots + j * part);
            continue;
        }
        transform_thirds(rows, first, slots + j * part, part);
        for (size_t k = 0; k < part / 3; k++)
            lane_butterfly(rows, slots + j * part + k, part / 3, k * (3 * space->L / part));
    }
}

/* LANES words of each polynomial, so that block[i] holds word i of them all. */
ALWAYS_INLINE void gather_block(real *block, word *const *y, size_t offset) {
    UNROLLED for (size_t i = 0; i < LANES; i++) block[i] = lanes_load(y[i] + offset, LANES);
    lanes_transpose(block);
}

__attribute__((noinline)) static void special_product(cpx *x, const factor *f) {
    *x = cpx_times(*x, f);
}

ALWAYS_INLINE cpx times(cpx x, const factor *f) {
    if (__builtin_expect(f->product == PRODUCT_4M2A, true))
        return cpx_product(x, f, PRODUCT_4M2A);
    cpx copy = x;
    special_product(&copy, f);
    return copy;
}

/* The brackets of eq. (9) for `count` exponents from e on, with a polynomial in each lane. A real
 * holds half as many coefficients as lanes, but one needs two. */
ALWAYS_INLINE void twiddle(const struct lane_polynomials *space, word *const *y, size_t e,
                           size_t count) {
    enum {
        REALS = LANES == 1 ? 2 : 1,
        PLACES = REALS * LANES / 2
    };
    const size_t L = space->L, high_offset = space->high;
    const factor *twiddles = space->twiddles;
    cpx *const brackets[] = {space->brackets[0], space->brackets[1]};
    for (size_t first = 0; first < L; first += PLACES) {
        real low[REALS * LANES], high[REALS * LANES];
        UNROLLED for (size_t i = 0; i < REALS; i++) {
            gather_block(low + i, y, 2 * first + i);
            gather_block(high + i, y, high_offset + 2 * first + i);
        }
        UNROLLED for (size_t i = 0; i < PLACES; i++) {
            const cpx a = {low[2 * i], low[2 * i + 1]}, b = {high[2 * i], high[2 * i + 1]};
            UNROLLED for (size_t c = 0; c < count; c++) if (first + i < L) brackets[c][first + i] =
                times(cpx_add(a, times(b, &twiddles[(e + c) * L])),
                      &twiddles[(e + c) * (first + i)]);
        }
    }
}

/* Eq. (8), for `width` values of k from `first` on. */
ALWAYS_INLINE void store(const struct lane_polynomials *space, size_t first, size_t width, size_t e,
                         struct word_view out) {
    const size_t n = space->n, L = space->L, end = n * out.row_step;
    const size_t start_step = multiply_mod(first, 3, n) * out.row_step,
                 step_step = multiply_mod(1, 3, n) * out.row_step;
    const cpx *values = space->values;
    size_t start = multiply_mod(first, e, n) * out.row_step, step = e * out.row_step;
    word *column = out.first;
    for (size_t u = 0; u < L; u++, column += out.column_step) {
        word words[2 * LANES];
        lanes_store_complex(words, values[u], LANES);
        size_t row = start;
        UNROLLED for (size_t i = 0; i < LANES; i++) if (i < width) {
            complex_copy(column + row, words + 2 * complex_lane(i));
            row = rotation_index(row, step, end);
        }
        start = rotation_index(start, start_step, end);
        step = rotation_index(step, step_step, end);
    }
}

static void evaluate(const struct lane_polynomials *space, size_t first, size_t width,
                     const struct lane_outputs *outputs) {
    word *y[LANES];
    for (size_t i = 0; i < LANES; i++)
        y[i] = space->slots[first + (i < width ? i : 0)];
    const bool both = outputs->both;
    const size_t e = outputs->e;
    if (both)
        twiddle(space, y, 1, 2);
    else
        twiddle(space, y, e, 1);
    for (size_t c = 0; c <= both; c++) {
        transform_complex(space->fft, space->brackets[c], space->values);
        if (width == LANES)
            store(space, first, LANES, e + c, outputs->views[c]);
        else
            store(space, first, width, e + c, outputs->views[c]);
    }
}

void transform_and_evaluate(const struct lane_rows *rows, const struct lane_outputs *outputs) {
    const struct lane_polynomials *space = rows->space;
    const size_t part = space->n / 3, e = 3 * space->L / space->n;
    if (part == 1)
        rows->start(rows, 0, space->slots);
    else
        transform_thirds(rows, 0, space->slots, space->n);
    for (size_t first = 0; first < part; first += LANES) {
        const size_t width = lanes_in_use(first, part);
        for (size_t k = first; part > 1 && k < first + width; k++)
            lane_butterfly(rows, space->slots + k, part, k * e);
        for (size_t j = 0; j < 3; j++)
            evaluate(space, first + j * part, width, outputs);
    }
}

static size_t padded_half(size_t L) {
    return lane_groups(L + LANES - 1) * LANES;
}

word *plan_lane_room(struct planner *planner, size_t n, size_t L) {
    return as_writable_words(plan_words(planner, (n + 3) * 4 * padded_half(L)));
}

struct lane_polynomials plan_lane_polynomials(struct planner *planner, size_t n, size_t L,
                                              word *room, const struct fpt_settings *settings) {
    struct options plain = *settings->options;
    options_set(&plain, "schedule", "plain");
    const struct lane_polynomials space = {
        .n = n,
        .L = L,
        .high = 2 * padded_half(L),
        .slots = PLAN_NEW(planner, word *, n + 3),
        .twiddles = plan_fpt_twiddles(planner, 3 * L, settings, unscaled()),
        .fft = plan_algorithm(planner, "stockham", shape_1d(L), &plain),
        .brackets = {plan_complexes(planner, L), plan_complexes(planner, L)},
        .values = plan_complexes(planner, L)};
    for (size_t j = 0; j < n + 3; j++)
        space.slots[j] = room + j * 2 * space.high;
    return space;
}
