/* The values of a polynomial y at W^(pu + e), for u < L: Jiang and Fu's (6), and their (9) with the
 * exponents corrected.
 *
 *   y(W^(pu + e)) = sum_(m<L) [W^(me) sum_(j<p-1) W_p^(je) y[m + jL]] W_L^(um) */
#include "impl/dft2/cut.h"
#include "impl/index/kronecker.h"
#include "impl/index/rotation.h"

/* The brackets, for `width` polynomials of which only `blocks` runs of L can be nonzero. */
static void twiddle(const struct cut *cut, cpx *const *y, size_t width, size_t blocks, size_t e,
                    cpx *strip) {
    const size_t L = cut->ring.L;
    for (size_t m = 0; m < L; m++) {
        meter_begin_vector();
        for (size_t i = 0; i < width; i++) {
            cpx sum = y[i][m];
            for (size_t j = 1, je = 0; j < blocks; j++) {
                je = rotation_index(je, e, cut->ring.p);
                sum = cpx_add(sum, cpx_times(y[i][m + j * L], &cut->roots[je * L]));
            }
            strip[m * width + i] = cpx_times(sum, &cut->twiddles[m * e]);
        }
        meter_end_vector(width);
    }
}

/* F_L (x) I_width, in Stockham's form. Returns the strip that holds the result. */
static const cpx *transform_strip(const struct cut_worker *worker, size_t width) {
    cpx *a = worker->strips[0], *b = worker->strips[1];
    for (size_t v = worker->fft->factors.count; v-- > 0;) {
        const struct stage *stage = &worker->fft->stage[v];
        for (size_t j = 0; j < stage->Nv; j++)
            for (size_t d = 0; d < stage->D; d++) {
                const cpx *from = a + kronecker_index(j, d, stage->n * stage->D) * width;
                cpx *to = b + kronecker_index(j, d, stage->D) * width;
                meter_begin_vector();
                for (size_t i = 0; i < width; i++)
                    stage_butterfly(stage, j, from + i, stage->D * width, to + i, stage->H * width);
                meter_end_vector(width);
            }
        cpx *spent = a;
        a = b;
        b = spent;
    }
    return a;
}

/* Eqs. (5) and (8), for k from `first` on. */
static void store(const struct cut *cut, const cpx *strip, size_t first, size_t width, size_t e,
                  size_t l, struct spectrum_view out) {
    const size_t p = cut->ring.p, n = cut->n;
    for (size_t u = 0; u < cut->ring.L; u++) {
        cpx *column = out.first + (p * u + l) * out.column_step;
        const size_t step = (p * u + e) % n;
        for (size_t i = 0, row = first * step % n; i < width;
             i++, row = rotation_index(row, step, n))
            column[row * out.row_step] = strip[u * width + i];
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
    for (size_t first = 0, width = 0; first < cut->n; first += width) {
        const bool is_short = skips_zeros && first == 0;
        width = is_short ? 1 : strip_width(cut, first);
        twiddle(cut, transformed->slots + first, width, is_short ? 1 : cut->ring.p - 1, e,
                worker->strips[0]);
        store(cut, transform_strip(worker, width), first, width, e, l, out);
    }
}
