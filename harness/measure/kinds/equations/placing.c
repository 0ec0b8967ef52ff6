#include "harness/measure/kinds/equations/placing.h"

enum {
    MAX_PLACED_VALUES = 1 << 20
};

static const char *const array_words[EQUATIONS_ARRAYS] = {"input", "filter", "output"};

static struct array_element *element_at(const GArray *elements, size_t index) {
    return &g_array_index(elements, struct array_element, index);
}

static struct problem_array array_of(const struct problem_lengths *lengths,
                                     enum equations_array array) {
    return array == ARRAY_INPUT    ? lengths->in
           : array == ARRAY_FILTER ? lengths->filter
                                   : lengths->out;
}

/* How the indices of one array are read. */
struct index_reading {
    struct shape shape;
    bool by_digits; /* A12 is row 1 and column 2 */
    size_t first;   /* index: 0 or 1 */
};

struct grid_index {
    bool has_row;
    size_t row, col;
};

static struct grid_index index_of(const struct array_element *element, bool by_digits) {
    if (element->rank == 2)
        return (struct grid_index){true, element->index[0], element->index[1]};
    return by_digits ? (struct grid_index){true, element->index[0] / 10, element->index[0] % 10}
                     : (struct grid_index){false, 0, element->index[0]};
}

/* Indices start at 1 if none is 0 and, unless the outputs start at 1, some would else be too large. */
static struct index_reading reading_of(const GArray *elements, struct shape shape,
                                       bool outputs_from_one) {
    struct index_reading reading = {shape, shape.rows > 1, 0};
    for (size_t k = 0; k < elements->len; k++)
        reading.by_digits &= element_at(elements, k)->two_digits;
    bool has_zero = false, passes_end = false;
    for (size_t k = 0; k < elements->len; k++) {
        const struct grid_index at = index_of(element_at(elements, k), reading.by_digits);
        has_zero |= !element_at(elements, k)->stem || at.col == 0 || (at.has_row && at.row == 0);
        passes_end |= at.col == (at.has_row ? shape.cols : shape_points(shape));
    }
    reading.first = !has_zero && (passes_end || outputs_from_one);
    return reading;
}

/* SIZE_MAX if it lies outside. */
static size_t place_of(const struct array_element *element, const struct index_reading *reading) {
    const struct grid_index at = index_of(element, reading->by_digits);
    const size_t row = at.has_row ? at.row - reading->first : 0, col = at.col - reading->first;
    const size_t cols = at.has_row ? reading->shape.cols : shape_points(reading->shape);
    return row < reading->shape.rows && col < cols ? row * cols + col : SIZE_MAX;
}

static bool report_missing(const struct wiring *wiring, const struct index_reading *reading,
                           size_t place, struct error *error) {
    const struct array_element *model = element_at(wiring->arrays[ARRAY_OUTPUT], 0);
    GHashTable *listed = wiring->equations->naming[ARRAY_OUTPUT].listed;
    const size_t row = place / reading->shape.cols + reading->first,
                 col = place % reading->shape.cols + reading->first;
    g_autofree char *name = listed ? g_strdup_printf("number %zu", place + 1)
                            : index_of(model, reading->by_digits).has_row
                                ? g_strdup_printf("%s(%zu, %zu)", model->stem, row, col)
                                : g_strdup_printf("%s%zu", model->stem, place + reading->first);
    error_set(error, "the problem has %zu outputs, and no equation defines output %s",
              shape_points(reading->shape), name);
    return equations_blame(wiring->equations, model->line, error);
}

static bool place_array(const struct wiring *wiring, enum equations_array array,
                        const struct index_reading *reading, struct error *error) {
    const GArray *elements = wiring->arrays[array];
    const size_t count = shape_points(reading->shape);
    GHashTable *listed = wiring->equations->naming[array].listed;
    if (listed && g_hash_table_size(listed) != count)
        return fail(error, "%s lists %u names for the %s, and the problem has %zu",
                    wiring->equations->path, g_hash_table_size(listed), array_words[array], count);
    g_autofree const char **names = g_new0(const char *, count);
    for (size_t k = 0; k < elements->len; k++) {
        struct array_element *element = element_at(elements, k);
        const size_t place = element->place = place_of(element, reading);
        if (place == SIZE_MAX)
            error_set(error, "%s %s, and the %s has only %zu values", element->name,
                      array == ARRAY_OUTPUT ? "is one too many" : "is not defined",
                      array_words[array], count);
        else if (names[place])
            error_set(error, "%s and %s would both be value %zu of the %s", names[place],
                      element->name, place, array_words[array]);
        if (place == SIZE_MAX || names[place])
            return equations_blame(wiring->equations, element->line, error);
        names[place] = element->name;
        if (array == ARRAY_OUTPUT)
            g_array_index(wiring->circuit->outputs, uint32_t, place) = element->step;
        else
            circuit_at(wiring->circuit, element->step)->a = (uint32_t)place;
    }
    for (size_t place = 0; array == ARRAY_OUTPUT && place < count; place++)
        if (!names[place])
            return report_missing(wiring, reading, place, error);
    return true;
}

bool placing_apply(const struct wiring *wiring, const struct problem_lengths *lengths,
                   struct error *error) {
    if (MAX(MAX(lengths->in.values, lengths->filter.values), lengths->out.values) >
        MAX_PLACED_VALUES)
        return fail(error, "equations may have at most 2^20 inputs and outputs");
    const bool from_one = reading_of(wiring->arrays[ARRAY_OUTPUT], lengths->out.shape, false).first;
    g_array_set_size(wiring->circuit->outputs, (guint)lengths->out.values);
    for (enum equations_array array = 0; array < EQUATIONS_ARRAYS; array++) {
        const struct index_reading reading =
            reading_of(wiring->arrays[array], array_of(lengths, array).shape, from_one);
        if (!place_array(wiring, array, &reading, error))
            return false;
    }
    return true;
}

static size_t count_of(const struct wiring *wiring, enum equations_array array) {
    GHashTable *listed = wiring->equations->naming[array].listed;
    const GArray *elements = wiring->arrays[array];
    size_t count = listed ? g_hash_table_size(listed) : elements->len;
    /* Outputs that are numbered from 0 may have a gap. */
    for (size_t k = 0; array == ARRAY_OUTPUT && k < elements->len; k++)
        if (element_at(elements, k)->rank == 1 &&
            element_at(elements, k)->index[0] == elements->len &&
            reading_of(elements, shape_1d(elements->len), false).first == 0)
            count = MAX(count, (size_t)elements->len + 1);
    return count;
}

/* A slip seldom changes the number of outputs, so that weighs most. */
static unsigned likeness(const struct wiring *wiring, const size_t counts[EQUATIONS_ARRAYS],
                         const struct problem *problem, struct shape size) {
    const struct problem_lengths lengths = problem_lengths(problem, size);
    unsigned score = 0;
    for (enum equations_array array = 0; array < EQUATIONS_ARRAYS; array++)
        if (counts[array] > 0 && counts[array] == array_of(&lengths, array).values)
            score += array == ARRAY_OUTPUT ? 3 : 2;
    if (score == 0 || !problem_is_defined(problem, size, &(struct error){{0}}))
        return 0;
    return score + 8 * placing_apply(wiring, &lengths, &(struct error){{0}});
}

struct likely_size {
    struct shape size;
    unsigned likeness;
};

static struct likely_size find_size(const struct wiring *wiring, const struct problem *problem) {
    size_t counts[EQUATIONS_ARRAYS];
    for (enum equations_array array = 0; array < EQUATIONS_ARRAYS; array++)
        counts[array] = count_of(wiring, array);
    const size_t most = MAX(counts[ARRAY_INPUT], counts[ARRAY_OUTPUT]) + 1;
    if (problem->map)
        return (struct likely_size){.size = shape_1d(counts[ARRAY_INPUT])};
    const bool flat = !problem_is_two_dimensional(problem);
    const size_t most_rows = flat && !problem_traits(problem->kind)->any_rank ? 1 : most;
    struct likely_size best = {0};
    unsigned best_score = 0;
    for (size_t rows = 1; rows <= most_rows; rows++)
        for (size_t cols = 1; rows * cols <= most; cols++) {
            const unsigned usual = flat && rows == 1 ? 2 : rows == cols;
            const unsigned alike = likeness(wiring, counts, problem, (struct shape){rows, cols});
            if (alike && 4 * alike + usual > best_score) {
                best = (struct likely_size){{rows, cols}, alike};
                best_score = 4 * alike + usual;
            }
        }
    return best;
}

struct shape placing_likely_size(const struct wiring *wiring, const struct problem *problem) {
    return find_size(wiring, problem).size;
}

size_t placing_likely_inner(const struct wiring *wiring, const struct problem *problem) {
    const size_t inputs = count_of(wiring, ARRAY_INPUT), taps = count_of(wiring, ARRAY_FILTER);
    struct problem tried = *problem;
    unsigned best = find_size(wiring, problem).likeness;
    size_t inner = 0;
    for (tried.inner = 1; tried.inner <= MAX(inputs, taps); tried.inner++) {
        const unsigned alike = inputs % tried.inner == 0 || taps % tried.inner == 0
                                   ? find_size(wiring, &tried).likeness
                                   : 0;
        inner = alike > best ? tried.inner : inner;
        best = MAX(best, alike);
    }
    return inner;
}
