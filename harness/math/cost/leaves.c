/* What a matrix costs that is applied entry by entry: one of constant size, or a diagonal. */
#include "harness/math/cost/tally.h"

enum {
    MOST_ENTRIES = 1 << 12,
    SPECIAL_ORDER =
        24, /* every root of unity with a price of its own has an order that divides it */
    MOST_TURNS = 64
};

struct leaf_sum {
    const struct cost_pricing *pricing;
    bool scales;
    const struct poly *add, *mul;
    const struct poly *entries, *ones;
};

static void charge(struct leaf_sum *sum, struct price price, const struct poly *times) {
    sum->add = poly_add(sum->add, poly_times(times, price.add));
    sum->mul = poly_add(sum->mul, poly_times(times, price.mul));
}

static enum entry_role add_entries(struct leaf_sum *sum, struct paths number,
                                   const struct poly *times) {
    const struct entry_price entry = price_of_number(sum->pricing, number);
    if (entry.role == ENTRY_IS_ZERO)
        return entry.role;
    if (sum->scales || entry.role == ENTRY_IS_OTHER)
        charge(sum, entry.price, times);
    sum->entries = poly_add(sum->entries, times);
    if (entry.role == ENTRY_IS_ONE)
        sum->ones = poly_add(sum->ones, times);
    return entry.role;
}

static void list_entries_of(struct paths *table, int64_t cols, struct path path) {
    struct symbols *symbols = path.row->symbols;
    struct paths simple = {0};
    paths_add_simplified(&simple, path);
    for (struct path *p = simple.at; p < simple.at + simple.count; p++) {
        int64_t radix, row, col;
        const struct atom *digit = p->digits.count ? poly_to_atom(p->digits.at[0]) : NULL;
        if (digit && poly_to_integer(&radix, digit->radix) && radix <= MOST_ENTRIES) {
            for (int64_t value = 0; value < radix; value++)
                list_entries_of(table, cols, path_in_case(*p, digit, poly_integer(symbols, value)));
        } else if (path_is_plain(p) && poly_to_integer(&row, p->row) &&
                   poly_to_integer(&col, p->col)) {
            paths_add(&table[row * cols + col], *p);
        } else {
            symbols_stop(symbols, "an entry of a small matrix is not a known number");
        }
    }
}

static struct leaf_cost small_cost(struct leaf_sum sum, struct matrix_operator *leaf, int64_t rows,
                                   int64_t cols) {
    struct symbols *symbols = sum.pricing->symbols;
    struct paths *table = SYMBOLS_NEW(symbols, struct paths, (size_t)(rows * cols));
    bool *is_copied = SYMBOLS_NEW(symbols, bool, (size_t)cols);
    for (size_t k = 0; k < leaf->paths.count; k++)
        list_entries_of(table, cols, leaf->paths.at[k]);
    struct leaf_cost cost = {0};
    int64_t filled = 0, copies = 0;
    for (int64_t row = 0; row < rows; row++) {
        int64_t terms = 0, one = -1;
        for (int64_t col = 0; col < cols; col++) {
            const struct paths number = paths_merged(table[row * cols + col]);
            const enum entry_role role =
                number.count ? add_entries(&sum, number, poly_integer(symbols, 1)) : ENTRY_IS_ZERO;
            terms += role != ENTRY_IS_ZERO;
            one = role == ENTRY_IS_ONE ? col : one;
        }
        filled += terms > 0;
        charge(&sum, price_of_sum(sum.pricing->model), poly_integer(symbols, MAX(terms - 1, 0)));
        if (terms == 1 && one >= 0) {
            cost.tangles |= is_copied[one];
            is_copied[one] = true;
            copies++;
        }
    }
    if (filled > 0 && filled < rows)
        symbols_stop(symbols, "a factor has an empty row");
    cost.add = sum.add;
    cost.mul = sum.mul;
    cost.is_empty = filled == 0;
    cost.has_copies = copies > 0;
    cost.only_copies = copies == rows && sum.add->count + sum.mul->count == 0;
    cost.tangles |= copies >= cols && !cost.only_copies;
    return cost;
}

/* Whether slope k + rest is the turn, for some k below the radix. */
static bool is_reached(const struct poly *turn, const struct poly *slope, const struct poly *rest,
                       const struct poly *radix) {
    const struct poly *k = poly_over(poly_sub(turn, rest), slope), *bottom = poly_denominator(k),
                      *top = poly_mul(k, bottom);
    return decide_nonnegative(k) && decide_nonnegative(poly_sub(poly_plus(radix, -1), k)) &&
           decide_divides(bottom, poly_is_nonnegative(top) ? top : poly_times(top, -1));
}

/* The phase is linear in the digit, so it passes each special root a bounded number of times. */
static void add_roots(struct leaf_sum *sum, const struct path *path, const struct atom *digit,
                      const struct poly *times) {
    struct symbols *symbols = sum->pricing->symbols;
    const struct poly *slope, *rest, *left = poly_mul(digit->radix, times);
    int64_t turns = 1;
    while (turns <= MOST_TURNS && !poly_is_within(path->phase, poly_integer(symbols, turns)))
        turns *= 2;
    if (turns > MOST_TURNS || !poly_is_linear(&slope, &rest, path->phase, digit) ||
        poly_has_index(slope) || poly_has_index(rest) ||
        !(poly_is(path->weight, 1) || poly_is(path->weight, -1)) || !poly_is(path->radicand, 1))
        symbols_stop(symbols, "the entries of a diagonal are not roots of unity in a steady turn");
    const struct convention convention = sum->pricing->model.convention;
    const int64_t order = convention.special == SPECIAL_PARTS ? SPECIAL_ORDER : SPECIAL_ORDER / 3;
    for (int64_t k = -turns * order; k <= turns * order; k++) {
        struct path root = path_number(path->weight);
        root.phase = poly_fraction(symbols, k, order);
        if (is_reached(root.phase, slope, rest, digit->radix)) {
            add_entries(sum, paths_of(root), times);
            left = poly_sub(left, times);
        }
    }
    charge(sum, price_of_general_root(sum->pricing), left);
    sum->entries = poly_add(sum->entries, left);
}

static void add_diagonal_path(struct leaf_sum *sum, struct path path) {
    struct symbols *symbols = sum->pricing->symbols;
    const struct poly *times = poly_integer(symbols, 1);
    const struct atom *turning = NULL;
    if (path.conditions.count + path.unknown_count > 0 || poly_has_index(path.weight))
        symbols_stop(symbols, "the entries of a diagonal have no simple form");
    for (size_t k = 0; k < path.digits.count; k++) {
        const struct atom *digit = poly_to_atom(path.digits.at[k]);
        int64_t radix;
        if (!poly_mentions(path.phase, digit)) {
            times = poly_mul(times, digit->radix);
        } else if (poly_to_integer(&radix, digit->radix) && radix <= MOST_LISTED) {
            for (int64_t value = 0; value < radix; value++)
                add_diagonal_path(sum, path_in_case(path, digit, poly_integer(symbols, value)));
            return;
        } else {
            turning = digit;
        }
    }
    path.digits = (struct polys){0};
    if (turning)
        add_roots(sum, &path, turning, times);
    else
        add_entries(sum, paths_of(path), times);
}

static struct leaf_cost diagonal_cost(struct leaf_sum sum, struct matrix_operator *leaf) {
    /* Then each entry is one path at one value of its digits. */
    struct paths places = {0};
    for (const struct path *path = leaf->paths.at; path < leaf->paths.at + leaf->paths.count;
         path++) {
        struct path place = path_number(poly_integer(sum.pricing->symbols, 1));
        place.row = place.col = path->row;
        place.digits = path->digits;
        paths_add(&places, place);
    }
    if (!operator_equal(operator_of(OPERATOR_ENTRIES, leaf->rows, leaf->cols, places),
                        operator_identity(leaf->rows)))
        symbols_stop(sum.pricing->symbols, "an entry of a diagonal is a sum that varies");
    for (size_t k = 0; k < leaf->paths.count; k++)
        add_diagonal_path(&sum, leaf->paths.at[k]);
    if (!poly_equal(sum.entries, leaf->rows))
        symbols_stop(sum.pricing->symbols, "a factor has an empty row");
    return (struct leaf_cost){.add = sum.add,
                              .mul = sum.mul,
                              .has_copies = sum.ones->count > 0,
                              .tangles = sum.add->count + sum.mul->count > 0 &&
                                         !poly_is_positive(poly_sub(leaf->rows, sum.ones))};
}

struct leaf_cost leaf_cost_of(const struct cost_pricing *pricing, struct matrix_operator *leaf) {
    const struct poly *zero = poly_integer(pricing->symbols, 0);
    const struct leaf_sum sum = {pricing, leaf->scales, zero, zero, zero, zero};
    int64_t rows, cols;
    if (leaf->hides_factors)
        symbols_stop(pricing->symbols, "a matrix has a symbolic number of blocks");
    if (leaf->kind == OPERATOR_PERMUTATION)
        return (struct leaf_cost){zero, zero, .only_copies = true, .has_copies = true};
    if (leaf->paths.count == 0)
        return (struct leaf_cost){zero, zero, .is_empty = true};
    if (poly_to_integer(&rows, leaf->rows) && poly_to_integer(&cols, leaf->cols) &&
        rows <= MOST_ENTRIES / cols)
        return small_cost(sum, leaf, rows, cols);
    bool is_diagonal = poly_equal(leaf->rows, leaf->cols);
    for (size_t k = 0; k < leaf->paths.count; k++)
        is_diagonal &= poly_equal(leaf->paths.at[k].row, leaf->paths.at[k].col);
    if (!is_diagonal)
        symbols_stop(pricing->symbols, "a factor that grows with the size is neither a diagonal "
                                       "nor a permutation");
    return diagonal_cost(sum, leaf);
}
