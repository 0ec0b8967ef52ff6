/* A place in the output is one vector: its one or two words in every sample. Each named fault is
 * tried on a spread of places, and the one that explains most is then tried on all. */
#include "harness/measure/verify/pattern.h"

#include "harness/base/cleanup.h"

#include <math.h>
#include <stdlib.h>

enum {
    /* Enough for a steady median, and few enough to try each of some sixty patterns on. */
    MOST_PLACES_TRIED = 2048
};

/* A place further off than this, relative to a typical one, is wrong and not merely imprecise. */
static double reach_of(const struct comparison *comparison) {
    /* Fixed-point noise can come near a tenth, and its largest value is a few times its mean. */
    return fmax(
        0.1, 3 * (comparison->seems_fixed ? LARGEST_TOLERANCE : comparison_tolerance(comparison)));
}

struct pattern_search {
    const struct samples *samples;
    const struct wide *expected[READINGS];
    struct shape shape;   /* of the output */
    size_t n;             /* the size, which scales are named after */
    size_t points, width; /* places, and words to a place in one sample */
    double typical;       /* the root mean square of the expected places */
    double reach;
    GArray *tried; /* of size_t: finite places */
};

static size_t dimensions(const struct pattern_search *search) {
    return search->width * search->samples->count;
}

static size_t word_index(const struct pattern_search *search, size_t place, size_t dimension) {
    return dimension / search->width * search->samples->lengths.out.words + place * search->width +
           dimension % search->width;
}

static double got(const struct pattern_search *search, size_t place, size_t dimension) {
    return search->samples->out[word_index(search, place, dimension)];
}

static bool is_finite_place(const struct pattern_search *search, size_t place) {
    for (size_t d = 0; d < dimensions(search); d++)
        if (!isfinite(got(search, place, d)))
            return false;
    return true;
}

static struct shape shape_read(struct shape shape, enum reading reading) {
    return reading == READING_SWAPPED ? (struct shape){shape.cols, shape.rows} : shape;
}

static size_t source_of(const struct pattern_search *search, const struct error_pattern *pattern,
                        size_t place) {
    const struct shape shape = shape_read(search->shape, pattern->reading);
    const size_t index = order_source(pattern->order, shape, place);
    if (pattern->turn != TURN_OPPOSITE_SIGN)
        return index;
    return (shape.rows - index / shape.cols) % shape.rows * shape.cols +
           (shape.cols - index % shape.cols) % shape.cols;
}

static long double predicted(const struct pattern_search *search,
                             const struct error_pattern *pattern, size_t source, size_t dimension) {
    const struct wide wide =
        search->expected[pattern->reading][word_index(search, source, dimension)];
    const long double right = ((long double)wide.high + wide.low) * pattern->scale;
    return pattern->turn == TURN_CONJUGATE && dimension % 2 == 1 ? -right : right;
}

/* Inner products of what a place holds and what it should: of the scaled source. */
struct pattern_sums {
    long double cross, norm, gap;
};

static struct pattern_sums compare(const struct pattern_search *search,
                                   const struct error_pattern *pattern, size_t place,
                                   size_t source) {
    struct pattern_sums sums = {0};
    for (size_t d = 0; d < dimensions(search); d++) {
        const long double want = predicted(search, pattern, source, d),
                          have = got(search, place, d);
        sums.cross += have * want;
        sums.norm += want * want;
        sums.gap += (have - want) * (have - want);
    }
    return sums;
}

static double deviation(const struct pattern_search *search, const struct error_pattern *pattern,
                        struct pattern_sums agreement) {
    return (double)sqrtl(agreement.gap) / fabs(pattern->scale * search->typical);
}

static int by_value(const void *a, const void *b) {
    const double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

static double median(GArray *values) {
    g_array_sort(values, by_value);
    return values->len ? g_array_index(values, double, values->len / 2) : 0;
}

/* Sets the scale that most places agree on, and returns how many do. */
static size_t score(const struct pattern_search *search, struct error_pattern *pattern) {
    const size_t *places = (const size_t *)search->tried->data;
    g_autoptr(GArray) ratios = g_array_new(FALSE, FALSE, sizeof(double));
    pattern->scale = 1;
    for (size_t i = 0; i < search->tried->len; i++) {
        const struct pattern_sums sums =
            compare(search, pattern, places[i], source_of(search, pattern, places[i]));
        if (sums.norm > 0)
            g_array_append_vals(ratios, &(double){(double)(sums.cross / sums.norm)}, 1);
    }
    pattern->scale = median(ratios);
    size_t matches = 0;
    for (size_t i = 0; i < search->tried->len; i++) {
        const size_t source = source_of(search, pattern, places[i]);
        matches +=
            deviation(search, pattern, compare(search, pattern, places[i], source)) < search->reach;
    }
    return matches;
}

/* Tries the pattern on every place, and returns the scale that would fit those that match best. */
static double apply(const struct pattern_search *search, struct error_pattern *pattern) {
    g_autoptr(GArray) deviations = g_array_new(FALSE, FALSE, sizeof(double));
    struct pattern_sums total = {0};
    pattern->wrong = 0;
    for (size_t place = 0; place < search->points; place++) {
        if (!is_finite_place(search, place))
            continue;
        const struct pattern_sums sums =
            compare(search, pattern, place, source_of(search, pattern, place));
        const double off = deviation(search, pattern, sums);
        if (off < search->reach) {
            total = (struct pattern_sums){total.cross + sums.cross, total.norm + sums.norm,
                                          total.gap + sums.gap};
            g_array_append_val(deviations, off);
        } else if (pattern->wrong++ == 0) {
            pattern->first_wrong = place;
        }
    }
    if (total.norm == 0 || pattern->wrong >= deviations->len) {
        pattern->residual = 0;
        return pattern->scale;
    }
    /* Among wrong places some come near by chance, and would pass for imprecision. */
    pattern->residual = pattern->wrong ? median(deviations) : (double)sqrtl(total.gap / total.norm);
    return pattern->wrong ? pattern->scale : pattern->scale * (double)(total.cross / total.norm);
}

struct named_scale pattern_named_scale(size_t index, double scale, size_t points) {
    const double n = (double)points;
    const struct named_scale scales[] = {{1, "1", true},
                                         {1 / n, "1/N", false},
                                         {1 / sqrt(n), "1/sqrt(N)", false},
                                         {n, "N", false},
                                         {sqrt(n), "sqrt(N)", false},
                                         {2, "2", true},
                                         {0.5, "1/2", true},
                                         {sqrt(2 / n), "sqrt(2/N)", false},
                                         {-1, "-1", true},
                                         {1 / sqrt(2 * n), "1/sqrt(2N)", false},
                                         {2 / n, "2/N", false},
                                         {1 / (2 * n), "1/(2N)", false}};
    if (index < G_N_ELEMENTS(scales))
        return scales[index];
    const size_t over_n = index - G_N_ELEMENTS(scales);
    if (over_n > 1 || !isnormal(scale))
        return (struct named_scale){0};
    const int exponent = (int)lround(log2(fabs(scale) * (over_n ? n : 1)));
    g_autofree char *name =
        g_strdup_printf(exponent < 0 ? "2^(%d)%s" : "2^%d%s", exponent, over_n ? "/N" : "");
    return (struct named_scale){ldexp(over_n ? 1 / n : 1, exponent), g_intern_string(name),
                                !over_n && abs(exponent) < 5};
}

/* With no name if its number says as much. */
static struct named_scale nearest_scale(double scale, size_t points) {
    struct named_scale named;
    for (size_t i = 0; (named = pattern_named_scale(i, scale, points)).name; i++)
        /* As far as the coarsest constant can move a scale. */
        if (fabs(scale / named.value - 1) < COARSEST_ROUNDING)
            return (struct named_scale){.value = named.value,
                                        .name = named.is_plain_number ? NULL : named.name};
    return (struct named_scale){.value = scale};
}

/* A scale near a usual one is that one, with some imprecision, unless it fits far better as it is.
 * */
static void settle_scale(const struct pattern_search *search, struct error_pattern *pattern) {
    pattern->scale = apply(search, pattern);
    apply(search, pattern);
    /* A fitted scale is uncertain by about the residual; within twice that it says nothing. */
    const bool lost_in_noise = fabs(pattern->scale - 1) < 2 * pattern->residual;
    const struct named_scale named = nearest_scale(lost_in_noise ? 1 : pattern->scale, search->n);
    /* Twenty residuals away, imprecision cannot be why it differs from the usual one. */
    if (fabs(pattern->scale / named.value - 1) > fmax(SLIGHT_ERROR, 20 * pattern->residual))
        return;
    pattern->scale = named.value;
    pattern->scale_name = named.name;
    apply(search, pattern);
}

struct keyed_place {
    double key; /* first, so that by_value sorts these */
    size_t place;
    bool taken;
};

/* The untaken source that is nearest to the place and within `window`, or NULL. */
static struct keyed_place *find_source(const struct pattern_search *search,
                                       const struct error_pattern *pattern,
                                       struct keyed_place *sources, size_t place, double window) {
    const double key = got(search, place, 0) / pattern->scale, slack = window * search->typical;
    size_t low = 0, high = search->points;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (sources[middle].key < key - slack)
            low = middle + 1;
        else
            high = middle;
    }
    struct keyed_place *best = NULL;
    for (; low < search->points && sources[low].key <= key + slack; low++) {
        const double off =
            deviation(search, pattern, compare(search, pattern, place, sources[low].place));
        if (!sources[low].taken && off < window) {
            window = off;
            best = &sources[low];
        }
    }
    return best;
}

/* Whether the output is the right one in some order, given the pattern's scale. */
static bool match_shuffle(const struct pattern_search *search, struct error_pattern *pattern) {
    /* So narrow that a chance match is rare. */
    const double window = 0.01 * pow((double)search->points, -1 / (double)dimensions(search));
    g_autofree struct keyed_place *sources = g_new(struct keyed_place, search->points);
    for (size_t place = 0; place < search->points; place++)
        sources[place] = (struct keyed_place){
            search->expected[pattern->reading][word_index(search, place, 0)].high, place, false};
    qsort(sources, search->points, sizeof *sources, by_value);
    struct error_pattern found = *pattern;
    struct pattern_sums total = {0};
    found.wrong = 0;
    for (size_t place = 0; place < search->points; place++) {
        if (!is_finite_place(search, place))
            continue;
        struct keyed_place *source = find_source(search, pattern, sources, place, window);
        if (!source)
            return false;
        source->taken = true;
        const struct pattern_sums sums = compare(search, pattern, place, source->place);
        total.norm += sums.norm;
        total.gap += sums.gap;
        if (source->place != source_of(search, pattern, place) && found.wrong++ == 0) {
            found.first_wrong = place;
            found.first_source = source->place;
        }
    }
    found.shuffled = found.wrong > 0;
    found.residual = (double)sqrtl(total.gap / total.norm);
    *pattern = found;
    return true;
}

/* A scale that needs no knowledge of the order. */
static double scale_of_norms(const struct pattern_search *search) {
    long double squares = 0;
    size_t finite = 0;
    for (size_t place = 0; place < search->points; place++) {
        if (!is_finite_place(search, place))
            continue;
        finite++;
        for (size_t d = 0; d < dimensions(search); d++)
            squares += (long double)got(search, place, d) * got(search, place, d);
    }
    return (double)sqrtl(squares / finite) / search->typical;
}

static bool match_scaled_shuffle(const struct pattern_search *search,
                                 struct error_pattern *pattern) {
    const double n = (double)search->n, norms = scale_of_norms(search);
    const double scales[] = {1, 1 / n, 1 / sqrt(n), norms, -norms};
    for (size_t i = 0; norms > 0 && i < G_N_ELEMENTS(scales); i++) {
        const struct named_scale named = nearest_scale(scales[i], search->n);
        *pattern = (struct error_pattern){.scale = named.value, .scale_name = named.name};
        if (match_shuffle(search, pattern))
            return true;
    }
    return false;
}

static void search_init(struct pattern_search *search, const struct samples *samples,
                        struct shape size) {
    const size_t points = samples->lengths.out.values;
    *search = (struct pattern_search){.samples = samples,
                                      .expected = {samples->expected},
                                      .shape = samples->lengths.out.shape,
                                      .n = shape_points(size),
                                      .points = points,
                                      .width = samples->lengths.out.parts,
                                      .tried = g_array_new(FALSE, FALSE, sizeof(size_t))};
    long double squares = 0;
    for (size_t i = 0; i < samples->count * samples->lengths.out.words; i++)
        squares += (long double)samples->expected[i].high * samples->expected[i].high;
    search->typical = squares > 0 ? (double)sqrtl(squares / points) : 1;
    /* A prime step meets each place once, and in no order that a fault could share. */
    const uint64_t step = 2654435761U;
    for (size_t i = 0; i < points && search->tried->len < MOST_PLACES_TRIED; i++) {
        const size_t place = i * step % points;
        if (is_finite_place(search, place))
            g_array_append_val(search->tried, place);
    }
}

static void search_clear(struct pattern_search *search) {
    g_array_unref(search->tried);
    for (enum reading reading = READING_PLAIN + 1; reading < READINGS; reading++)
        g_free((gpointer)search->expected[reading]);
}

static bool has_arrays_of_size(const struct problem *problem, struct shape size) {
    const struct problem_lengths lengths = problem_lengths(problem, size);
    return shape_equal(lengths.in.shape, size) && shape_equal(lengths.out.shape, size) &&
           (lengths.filter.words == 0 || shape_equal(lengths.filter.shape, size));
}

static bool reading_applies(enum reading reading, const struct comparison *comparison) {
    const struct shape size = comparison->shape, swapped = {size.cols, size.rows};
    if (reading == READING_SWAPPED)
        return size.rows > 1 && size.rows != size.cols &&
               has_arrays_of_size(&comparison->problem, size) &&
               has_arrays_of_size(&comparison->problem, swapped);
    return reading == READING_PLAIN ||
           order_applies(ORDER_BIT_REVERSED,
                         problem_lengths(&comparison->problem, comparison->shape).in.shape);
}

static bool expect_reading(struct pattern_search *search, enum reading reading,
                           const struct comparison *comparison, struct error *error) {
    const struct samples *samples = search->samples;
    struct comparison misread = *comparison;
    misread.shape = shape_read(comparison->shape, reading);
    CLEANUP(samples_clear) struct samples other;
    samples_copy(&other, samples, &misread);
    const enum order order = reading == READING_BIT_REVERSED ? ORDER_BIT_REVERSED : ORDER_NATURAL;
    const size_t width = samples->lengths.in.parts;
    for (size_t i = 0; i < samples->count * samples->lengths.in.words; i++) {
        const size_t place = i % samples->lengths.in.words / width;
        other.in[i] = samples->in[i - place * width +
                                  order_source(order, samples->lengths.in.shape, place) * width];
    }
    if (!samples_expect(&other, &misread, error))
        return false;
    search->expected[reading] = g_steal_pointer(&other.expected);
    return true;
}

/* Of equally good patterns the first, and simplest, stays. */
static void try_reading(const struct pattern_search *search, enum reading reading, bool fourier,
                        struct error_pattern *best, size_t *best_matches) {
    for (enum order order = ORDER_NATURAL; order < ORDERS; order++)
        for (enum turn turn = TURN_NONE; turn < (fourier ? TURNS : TURN_NONE + 1); turn++) {
            if (!order_applies(order, shape_read(search->shape, reading)))
                continue;
            struct error_pattern pattern = {.reading = reading, .turn = turn, .order = order};
            const size_t matches = score(search, &pattern);
            if (matches > *best_matches) {
                *best = pattern;
                *best_matches = matches;
            }
        }
}

static void note_first_wrong(const struct pattern_search *search, struct error_pattern *pattern) {
    const size_t source = source_of(search, pattern, pattern->first_wrong);
    double most = -1;
    for (size_t start = 0; start < dimensions(search); start += search->width) {
        double found[2] = {0}, wanted[2] = {0};
        for (size_t part = 0; part < search->width; part++) {
            found[part] = got(search, pattern->first_wrong, start + part);
            wanted[part] = (double)predicted(search, pattern, source, start + part);
        }
        const double gap = hypot(found[0] - wanted[0], found[1] - wanted[1]);
        if (gap > most) {
            most = gap;
            memcpy(pattern->found, found, sizeof found);
            memcpy(pattern->wanted, wanted, sizeof wanted);
        }
    }
}

bool pattern_find(struct error_pattern *pattern, const struct samples *samples,
                  const struct comparison *comparison, struct error *error) {
    CLEANUP(search_clear) struct pattern_search search;
    search_init(&search, samples, comparison->shape);
    search.reach = reach_of(comparison);
    const size_t tried = search.tried->len;
    struct error_pattern best = {.scale = 1};
    size_t matches = 0;
    for (enum reading reading = READING_PLAIN; reading < READINGS && matches < tried; reading++) {
        if (!reading_applies(reading, comparison))
            continue;
        if (reading != READING_PLAIN && !expect_reading(&search, reading, comparison, error))
            return false;
        try_reading(&search, reading, problem_is_whole_spectrum(&comparison->problem), &best,
                    &matches);
    }

    const bool plain = !best.reading && !best.turn && !best.order;
    /* A scale alone needs a majority. An order needs every place, or three in four of at least
     * seven, since below that the fixed points of any order make such a share. */
    const bool convincing =
        plain ? 2 * matches > tried : matches == tried || (tried >= 7 && 4 * matches >= 3 * tried);
    if (convincing) {
        *pattern = best;
        settle_scale(&search, pattern);
        if (pattern->wrong)
            match_shuffle(&search, pattern);
    }
    /* What leaves more than rounding could is a near miss, and no cause. */
    const bool fits = convincing ? pattern->residual <=
                                       fmax(COARSEST_ROUNDING, comparison_wrong_above(comparison))
                                 : tried > 0 && match_scaled_shuffle(&search, pattern);
    if (!fits) {
        *pattern = (struct error_pattern){.scale = 1};
        apply(&search, pattern);
    }
    if (pattern->wrong)
        note_first_wrong(&search, pattern);
    return true;
}

bool pattern_is_plain(const struct error_pattern *pattern) {
    return pattern->scale == 1 && !pattern->reading && !pattern->turn && !pattern->order &&
           !pattern->shuffled;
}
