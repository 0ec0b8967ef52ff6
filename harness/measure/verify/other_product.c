/* Code that combines its input and its filter in another way than the problem does. */
#include "harness/measure/verify/likeness.h"

#include "harness/base/cleanup.h"
#include "harness/measure/problem/form.h"

/* x[-n], or with `shift` 1, x[N - 1 - n]. In a skew convolution, what wraps round is negated. */
static void reverse(double *to, const double *from, struct shape shape,
                    const struct likeness_test *test, size_t shift) {
    const size_t rows = shape.rows, cols = shape.cols;
    const size_t points = rows * cols;
    const bool negates = test->comparison->problem.kind == PROBLEM_SKEW && shift == 0;
    for (size_t i = 0; i < test->samples->count * points; i++) {
        const size_t place = i % points, row = (rows - shift - place / cols) % rows;
        const double value = from[i - place + row * cols + (cols - shift - place % cols) % cols];
        to[i] = negates && place > 0 ? -value : value;
    }
}

static bool try_correlations(const struct likeness_test *test) {
    static const struct reversal {
        bool of_filter;
        size_t shift;
        const char *sentence;
    } reversals[] = {
        {true, 0,
         "It computes a correlation, the sum of h[j] x[k + j]; a convolution has x[k - j]."},
        {false, 0,
         "It computes a correlation, the sum of x[j] h[k + j]; a convolution has h[k - j]."},
        {true, 1, "It reads the filter backwards, which makes a shifted correlation."}};
    const struct samples *samples = test->samples;
    for (const struct reversal *r = reversals; r < reversals + G_N_ELEMENTS(reversals); r++) {
        CLEANUP(samples_clear) struct samples reversed;
        samples_copy(&reversed, samples, test->comparison);
        reverse(r->of_filter ? reversed.filter : reversed.in,
                r->of_filter ? samples->filter : samples->in,
                (r->of_filter ? samples->lengths.filter : samples->lengths.in).shape, test,
                r->shift);
        g_autofree double *prediction = likeness_predict(&reversed, test->comparison);
        if (likeness_report(test, prediction, CAUSE_CORRELATION, r->sentence))
            return true;
    }
    return false;
}

/* The index, in samples of the shape `wide`, of what has index i in those of `shape`. */
static size_t widened(size_t i, struct shape shape, struct shape wide) {
    const size_t points = shape_points(shape), place = i % points;
    return i / points * shape_points(wide) + place / shape.cols * wide.cols + place % shape.cols;
}

static bool try_linear_convolution(const struct likeness_test *test) {
    const struct samples *samples = test->samples;
    const struct shape shape = test->comparison->shape;
    const size_t words = samples->count * samples->lengths.in.words;
    struct comparison padded = *test->comparison;
    padded.shape = (struct shape){shape.rows > 1 ? 2 * shape.rows : 1, 2 * shape.cols};
    problem_set_scale(&padded.problem, "1");
    CLEANUP(samples_clear) struct samples wide;
    samples_init(&wide, &padded, samples->count);
    /* Only a product that wraps round is as short as its operands. */
    if (wide.lengths.out.values != wide.lengths.in.values ||
        wide.lengths.filter.values != wide.lengths.in.values)
        return false;
    for (size_t i = 0; i < words; i++) {
        wide.in[widened(i, shape, padded.shape)] = samples->in[i];
        wide.filter[widened(i, shape, padded.shape)] = samples->filter[i];
    }
    g_autofree double *full = likeness_predict(&wide, &padded), *prediction = g_new(double, words);
    const struct problem_form form = form_of(&test->comparison->problem, shape);
    const double scale = (double)form_rounded_factor(&form, 0);
    /* The first values, or the middle ones as NumPy and as Octave choose them. */
    const size_t starts[] = {0, (shape.rows - 1) / 2 * padded.shape.cols + (shape.cols - 1) / 2,
                             shape.rows / 2 * padded.shape.cols + shape.cols / 2};
    for (size_t s = 0; full && s < G_N_ELEMENTS(starts); s++) {
        for (size_t i = 0; i < words; i++)
            prediction[i] = scale * full[widened(i, shape, padded.shape) + starts[s]];
        g_autofree char *sentence = g_strdup_printf(
            "It computes a linear convolution, cut short to its %s values: the truncated terms "
            "should wrap round.",
            s ? "middle" : "first");
        if (likeness_report(test, prediction, CAUSE_OTHER, sentence))
            return true;
    }
    return false;
}

static bool try_convolution_for_filter(const struct likeness_test *test) {
    CLEANUP(samples_clear) struct samples reversed;
    samples_copy(&reversed, test->samples, test->comparison);
    reverse(reversed.filter, test->samples->filter, reversed.lengths.filter.shape, test, 1);
    g_autofree double *prediction = likeness_predict(&reversed, test->comparison);
    return likeness_report(test, prediction, CAUSE_CORRELATION,
                           "It reads the filter backwards, which makes a convolution; fir is the "
                           "sum of h[j] x[k + j].");
}

/* Of each matrix of that shape, as if it were stored by columns. */
static void transpose(double *to, const double *from, struct shape shape, size_t count) {
    const size_t points = shape_points(shape);
    for (size_t i = 0; i < count * points; i++)
        to[i] = from[i - i % points + i % shape.cols * shape.rows + i % points / shape.cols];
}

static bool try_matrix_layouts(const struct likeness_test *test) {
    const struct samples *samples = test->samples;
    const struct problem_lengths *lengths = &samples->lengths;
    for (int layout = 0; layout < 3; layout++) {
        const bool of_input = layout != 0, of_filter = layout != 1;
        CLEANUP(samples_clear) struct samples misread;
        samples_copy(&misread, samples, test->comparison);
        if (of_input)
            transpose(misread.in, samples->in, lengths->in.shape, samples->count);
        if (of_filter)
            transpose(misread.filter, samples->filter, lengths->filter.shape, samples->count);
        g_autofree double *prediction = likeness_predict(&misread, test->comparison);
        if (prediction && of_input && of_filter) {
            g_autofree double *by_rows =
                g_memdup2(prediction, samples->count * lengths->out.words * sizeof *prediction);
            transpose(prediction, by_rows,
                      (struct shape){lengths->out.shape.cols, lengths->out.shape.rows},
                      samples->count);
        }
        if (likeness_report(test, prediction, CAUSE_PERMUTATION,
                            !of_input ? "It reads h by columns, which makes it the transpose; all "
                                        "three matrices are row-major."
                            : !of_filter
                                ? "It reads x by columns, which makes it the transpose; all three "
                                  "matrices are row-major."
                                : "It takes all three matrices by columns, which for square ones "
                                  "makes h x; they are row-major, and y = x h."))
            return true;
    }
    return false;
}

bool likeness_to_other_product(const struct likeness_test *test) {
    const enum problem_kind kind = test->comparison->problem.kind;
    if (!test->samples->filter)
        return false;
    if (kind == PROBLEM_FIR || kind == PROBLEM_MATMUL)
        return (kind == PROBLEM_FIR ? try_convolution_for_filter : try_matrix_layouts)(test);
    return try_correlations(test) || try_linear_convolution(test);
}
