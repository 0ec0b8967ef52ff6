/* The values of a polynomial y at W^(pu + e), for u < L: Jiang and Fu's (6), and their (9) with the
 * exponents corrected.
 *
 *   y(W^(pu + e)) = sum_(m<L) [W^(me) sum_(j<p-1) W_p^(je) y[m + jL]] W_L^(um) */
#include "impl/dft2/cut.h"
#include "impl/index/kronecker.h"
#include "impl/index/modular.h"
#include "impl/index/rotation.h"

/* The brackets, for `width` polynomials of which only `blocks` runs of L can be nonzero. */
static void twiddle(const struct cut *cut, cpx *const *y, size_t width, size_t blocks, size_t e,
                    cpx *strip) {
    const size_t L = cut->ring.L;
    for (size_t m = 0; m < L; m++) {
        const factor *f = &cut->twiddles[m * e];
        meter_begin_vector();
        for (size_t i = 0; i < width; i++) {
            cpx sum = y[i][m];
            for (size_t j = 1, je = 0; j < blocks; j++) {
                je = rotation_index(je, e, cut->ring.p);
                const factor *root = &cut->roots[je * L];
                sum = cpx_add(sum, cpx_product(y[i][m + j * L], root, root->product));
            }
            strip[m * width + i] =
                cut->settings.stops_at_twiddles ? sum : cpx_product(sum, f, f->product);
        }
        meter_end_vector(width);
    }
}

/* Returns the strip that holds the result. */
static const cpx *transform_strip(const struct cut_worker *worker, size_t width) {
    for (size_t i = 0; i < worker->pass_count; i++) {
        meter_begin_vector();
        worker->passes[i].run(&worker->passes[i], worker->strips[i % 2], worker->strips[1 - i % 2]);
        meter_end_vector(width);
    }
    return worker->strips[worker->pass_count % 2];
}

/* Eqs. (5) and (8), for k from `first` on. */
static void store(const struct cut *cut, const cpx *strip, size_t first, size_t width, size_t e,
                  size_t l, struct spectrum_view out) {
    const size_t p = cut->ring.p, n = cut->n;
    for (size_t u = 0; u < cut->ring.L; u++) {
        cpx *column = out.first + (p * u + l) * out.column_step;
        const size_t step = kronecker_inner(kronecker_index(u, e, p), n);
        for (size_t i = 0, row = multiply_mod(first, step, n); i < width;
             i++, row = rotation_index(row, step, n))
            column[row * out.row_step] = strip[u * width + i];
    }
}

/* Where bracket m of polynomial k waits for its twiddle. */
static size_t bracket_place(const struct cut *cut, size_t k, size_t m, size_t l,
                            struct spectrum_view out) {
    return k * out.row_step + (cut->ring.p * m + l) * out.column_step;
}

static void store_brackets(const struct cut *cut, const cpx *strip, size_t first, size_t l,
                           struct spectrum_view out) {
    for (size_t m = 0; m < cut->ring.L; m++)
        for (size_t i = 0; i < cut->width; i++)
            out.first[bracket_place(cut, first + i, m, l, out)] = strip[m * cut->width + i];
}

void finish_evaluation(const struct cut *cut, const cpx *products, size_t l,
                       struct spectrum_view out) {
    const size_t width = cut->width;
    for (size_t first = 0; first < cut->n; first += width) {
        for (size_t m = 0; m < cut->ring.L; m++)
            for (size_t i = 0; i < width; i++)
                cut->workers->strips[0][m * width + i] =
                    products[bracket_place(cut, first + i, m, l, out)];
        store(cut, transform_strip(cut->workers, width), first, width, l == 0 ? 1 : l, l, out);
    }
}

void evaluate(const struct cut *cut, const struct cut_worker *worker,
              const struct polynomials *transformed, size_t l, struct spectrum_view out) {
    const struct fpt_settings *settings = &cut->settings;
    /* Y_0 has degree below L, but a vector processor cannot treat it apart. */
    const bool skips_zeros = settings->variant != FPT_SHARED &&
                             settings->storage == STORAGE_REDUCED &&
                             settings->parallel == PARALLEL_NONE;
    const size_t e = l == 0 ? 1 : l;
    const size_t width = cut->width;
    for (size_t first = 0; first < cut->n; first += width) {
        const bool is_short = skips_zeros && first == 0;
        twiddle(cut, transformed->slots + first, width, is_short ? 1 : cut->ring.p - 1, e,
                worker->strips[0]);
        if (settings->stops_at_twiddles)
            store_brackets(cut, worker->strips[0], first, l, out);
        else
            store(cut, transform_strip(worker, width), first, width, e, l, out);
    }
}
