#include "impl/rdft2/digit_order.h"

#include "impl/index/residues.h"
#include "impl/rdft2/butterflies.h"

ALWAYS_INLINE void gather_quad(const real *x, size_t row, size_t column, size_t n, real *quad) {
    quad_of_samples(x[neighbour_place(row, column, 0, n)], x[neighbour_place(row, column, 1, n)],
                    x[neighbour_place(row, column, 2, n)], x[neighbour_place(row, column, 3, n)],
                    quad);
}

void gather_quads(const struct digit_order *order, size_t n, const real *x, real *quads) {
    const size_t count = n * n / QUAD;
    /*@ loop invariant k <= count;
        loop invariant cost: ADDS == 8 * k;
        loop assigns k, quads[0 .. n * n - 1], adds;
        loop variant count - k; */
    for (size_t k = 0; k < count; k++) {
        const struct foursome *f = &order->samples[k];
        gather_quad(x, f->row, f->column, n, quads + f->first);
    }
}

/* Writes X(m) and X(-m) for `count` neighbours m of (row, column). */
ALWAYS_INLINE void unfold_slots(const real *slots, size_t count, size_t row, size_t column,
                                size_t n, real *X) {
    const size_t opposite_row = negated_index(row, n), opposite_column = negated_index(column, n);
    /*@ loop invariant k <= count;
        loop assigns k, X[0 .. 2 * (n * n) - 1];
        loop variant count - k; */
    UNROLLED for (size_t k = 0; k < count; k++) {
        const cpx value = load_slot(slots, k);
        store_slot(X, neighbour_place(row, column, k, n), value);
        store_slot(X, neighbour_place(opposite_row, opposite_column, k, n), cpx_conj(value));
    }
}

void unfold_spectrum(const struct digit_order *order, size_t n, const real *words, real *X) {
    const size_t slots = n * n / 2;
    /*@ loop invariant k <= QUAD;
        loop assigns k, X[0 .. 2 * (n * n) - 1];
        loop variant QUAD - k; */
    for (size_t k = 0; k < QUAD; k++)
        store_slot(X, neighbour_place(0, 0, k, n), (cpx){words[k], real_zero()});
    /*@ loop invariant slot <= FIRST_FOURSOME;
        loop assigns slot, X[0 .. 2 * (n * n) - 1];
        loop variant FIRST_FOURSOME - slot; */
    for (size_t slot = FIRST_SLOT; slot < FIRST_FOURSOME && slot < slots; slot++) {
        const struct foursome *f = &order->singles[slot];
        unfold_slots(words + 2 * slot, 1, f->row, f->column, n, X);
    }
    const size_t count = slots > FIRST_FOURSOME ? (slots - FIRST_FOURSOME) / QUAD : 0;
    /*@ loop invariant k <= count;
        loop assigns k, X[0 .. 2 * (n * n) - 1];
        loop variant count - k; */
    for (size_t k = 0; k < count; k++) {
        const struct foursome *f = &order->slots[k];
        unfold_slots(words + 2 * (size_t)f->first, QUAD, f->row, f->column, n, X);
    }
}
