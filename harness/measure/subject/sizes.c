#include "harness/measure/subject/sizes.h"

#include "harness/base/memory.h"

#include <string.h>

enum {
    MAX_SIZES = 100000,
    BYTES_PER_POINT = 128 /* input, output, scratch space and twiddles */
};

static bool two_dimensional(const struct subject *subject) {
    return problem_is_two_dimensional(&subject->problem);
}

struct size_text size_text(const struct subject *subject, struct shape shape) {
    struct size_text size;
    if (two_dimensional(subject) || shape.rows > 1)
        g_snprintf(size.text, sizeof size.text, "%zux%zu", shape.rows, shape.cols);
    else
        g_snprintf(size.text, sizeof size.text, "%zu", shape.cols);
    return size;
}

/* Reads 64 or 2^6; 0 if there is no number. What is too large stays just above MAX_POINTS. */
static size_t read_length(const char **text) {
    char *end = NULL;
    if (!g_ascii_isdigit(**text))
        return 0;
    const size_t base = g_ascii_strtoull(*text, &end, 10);
    size_t exponent = 1, length = 1;
    if (end[0] == '^' && g_ascii_isdigit(end[1]))
        exponent = g_ascii_strtoull(end + 1, &end, 10);
    for (size_t i = 0; i < MIN(exponent, 64); i++)
        length = MIN(length * MIN(base, MAX_POINTS + 1), MAX_POINTS + 1);
    *text = end;
    return length;
}

struct size {
    struct shape shape;
    bool has_rows; /* it was written RxC */
};

static bool read_size(struct size *size, const struct subject *subject, const char **text) {
    const size_t first = read_length(text);
    const size_t cross = g_ascii_tolower(**text) == 'x' ? 1
                         : g_str_has_prefix(*text, "×") ? strlen("×")
                                                        : 0;
    *text += cross;
    *size = (struct size){
        {cross || two_dimensional(subject) ? first : 1, cross ? read_length(text) : first},
        cross != 0};
    return shape_points(size->shape) != 0;
}

struct size_list {
    const struct subject *subject;
    GArray *shapes;
    GHashTable *seen;
};

static bool add_shape(struct size_list *list, struct shape shape, struct error *error) {
    if (g_hash_table_add(list->seen, GSIZE_TO_POINTER(shape.rows << 32 | shape.cols)))
        g_array_append_val(list->shapes, shape);
    return list->shapes->len <= MAX_SIZES || fail(error, "that is more than %d sizes", MAX_SIZES);
}

/* Between two sizes written RxC, every rectangle; otherwise every length, or every square. */
static bool add_range(struct size_list *list, struct size first, struct size last,
                      struct error *error) {
    const bool squares = two_dimensional(list->subject) && !first.has_rows && !last.has_rows;
    if (first.shape.rows > last.shape.rows || first.shape.cols > last.shape.cols)
        return fail(error, "a range runs from the smaller size to the larger");
    for (size_t rows = first.shape.rows; rows <= last.shape.rows; rows++)
        for (size_t cols = squares ? rows : first.shape.cols;
             cols <= (squares ? rows : last.shape.cols); cols++) {
            const struct shape shape = {rows, cols};
            const enum matrix_fit fit = subject_fit(list->subject, shape, error);
            /* It stays, to be reported as given up. The larger ones would each take as long. */
            if (fit == MATRIX_TOO_LARGE)
                return add_shape(list, shape, error);
            if (fit == MATRIX_FITS && list->subject->kind->supports(list->subject, shape) &&
                !add_shape(list, shape, error))
                return false;
        }
    return true;
}

static bool add_item(struct size_list *list, const char *text, struct error *error) {
    const struct subject *subject = list->subject;
    struct size first = {0};
    bool read = read_size(&first, subject, &text);
    struct size last = first;
    const bool range = read && g_str_has_prefix(text, "..");
    if (range) {
        text += 2;
        read = read_size(&last, subject, &text);
    }
    if (!read || *text != '\0')
        return fail(error,
                    "a size is written 64, 2^6, 16x9, 8..1024 or 2,4,...,64, and is at least 1");
    if (last.shape.rows > 1 && !two_dimensional(subject) && !subject->any_rank &&
        !problem_traits(subject->problem.kind)->any_rank)
        return fail(error, "%s is 1-D; it supports %s", subject->name, subject->sizes);
    if (shape_points(last.shape) > MAX_POINTS)
        return fail(error, "it cannot fit in memory: the limit is 2^30 points");
    const struct problem_lengths lengths = problem_lengths(&subject->problem, last.shape);
    const size_t longest = MAX(MAX(lengths.in.values, lengths.filter.values), lengths.out.values);
    if (!memory_require((double)longest * BYTES_PER_POINT, error))
        return false;
    if (range)
        return add_range(list, first, last, error);
    if (subject_fit(subject, first.shape, error) == MATRIX_DOES_NOT_FIT)
        return false;
    if (!subject->kind->supports(subject, first.shape))
        return fail(error, "%s does not support it; it supports %s", subject->name, subject->sizes);
    return add_shape(list, first.shape, error);
}

static bool is_ellipsis(const char *text) {
    return g_str_equal(text, "...") || g_str_equal(text, "…");
}

/* The size after a and b, by their ratio or by their difference; no columns if there is none. */
static struct shape next_size(struct shape a, struct shape b, bool by_ratio) {
    if (b.rows < a.rows || b.cols < a.cols || shape_equal(a, b) ||
        (by_ratio && (b.rows % a.rows || b.cols % a.cols)))
        return (struct shape){0, 0};
    return by_ratio ? (struct shape){b.rows / a.rows * b.rows, b.cols / a.cols * b.cols}
                    : (struct shape){2 * b.rows - a.rows, 2 * b.cols - a.cols};
}

/* Appends the sizes after the last two, as far as `last`. False if they pass it by. */
static bool continue_to(GArray *shapes, struct shape last, bool by_ratio) {
    for (guint n = shapes->len; n <= MAX_SIZES + 2; n++) {
        const struct shape *all = &g_array_index(shapes, struct shape, 0);
        const struct shape next = next_size(all[n - 2], all[n - 1], by_ratio);
        if (next.cols == 0 || next.rows > last.rows || next.cols > last.cols)
            return false;
        if (shape_equal(next, last))
            return true;
        g_array_append_val(shapes, next);
    }
    return false;
}

static bool read_alone(struct shape *shape, const struct subject *subject, const char *text) {
    struct size size = {0};
    const bool read = text && read_size(&size, subject, &text) && *text == '\0';
    *shape = size.shape;
    return read && shape_points(*shape) <= MAX_POINTS;
}

/* Fills in the dots at items[at]. A ratio is tried first, unless a third size fits a difference. */
static bool add_progression(struct size_list *list, char **items, size_t at, struct error *error) {
    struct shape third, seeds[2], last;
    if (at < 2 || !read_alone(&seeds[0], list->subject, items[at - 2]) ||
        !read_alone(&seeds[1], list->subject, items[at - 1]) ||
        !read_alone(&last, list->subject, items[at + 1]))
        return fail(error, "the dots need two sizes before them and one after, as in 2,4,...,1024");
    const bool even_steps = at > 2 && read_alone(&third, list->subject, items[at - 3]) &&
                            shape_equal(next_size(third, seeds[0], false), seeds[1]);
    g_autoptr(GArray) shapes = g_array_new(FALSE, FALSE, sizeof(struct shape));
    const bool even_ratios = at > 2 && read_alone(&third, list->subject, items[at - 3]) &&
                             shape_equal(next_size(third, seeds[0], true), seeds[1]);
    if ((even_steps || !continue_to(g_array_append_vals(shapes, seeds, 2), last, true)) &&
        (even_ratios ||
         !continue_to(g_array_append_vals(g_array_set_size(shapes, 0), seeds, 2), last, false)))
        return fail(error, "neither the ratio nor the difference of the sizes before leads to %s",
                    items[at + 1]);
    for (guint i = 2; i < shapes->len; i++) {
        const struct size_text size =
            size_text(list->subject, g_array_index(shapes, struct shape, i));
        if (!add_item(list, size.text, error)) {
            error_prefix(error, "%s: ", size.text);
            return false;
        }
    }
    return true;
}

GArray *sizes_expand(const struct subject *subject, const char *text, struct error *error) {
    g_autoptr(GArray) shapes = g_array_new(FALSE, FALSE, sizeof(struct shape));
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    struct size_list list = {subject, shapes, seen};
    if (g_str_equal(text, SIZES_OWN) && subject->own_size.cols == 0) {
        error_set(error,
                  "--size is needed, such as --size 64 or --size 8..1024; in a claim, `sizes`");
        return NULL;
    }
    const struct size_text own = size_text(subject, subject->own_size);
    g_auto(GStrv) items = g_strsplit(g_str_equal(text, SIZES_OWN) ? own.text
                                     : *text                      ? text
                                                                  : " ",
                                     ",", 0);
    for (char **item = items; *item; item++)
        g_strstrip(*item);
    for (size_t i = 0; items[i]; i++)
        if (!(is_ellipsis(items[i]) ? add_progression(&list, items, i, error)
                                    : add_item(&list, items[i], error))) {
            error_prefix(error, "size '%.60s': ", items[i]);
            return NULL;
        }
    return g_steal_pointer(&shapes);
}
