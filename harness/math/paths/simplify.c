/* Rewrites one path. Each rule keeps its sum. */
#include "harness/math/paths/path.h"

enum {
    MOST_STEPS = 400
};

struct simplification {
    struct path path;
    bool vanishes;
};

static struct path without_digit(struct path path, const struct poly *digit) {
    path.digits = polys_without(path.digits, polys_find(path.digits, digit));
    return path;
}

static bool solve_a_condition(struct simplification *s) {
    struct path path = s->path;
    for (size_t k = 0; k < path.conditions.count; k++) {
        const struct solving step = solve_step(path.conditions.at[k], path.digits);
        if (step.kind == SOLVING_STUCK)
            continue;
        s->vanishes = step.kind == SOLVING_NEVER;
        path.conditions = polys_without(path.conditions, k);
        for (size_t j = 0; step.kind == SOLVING_PARTS && j < step.parts.count; j++)
            path.conditions = polys_with(path.conditions, step.parts.at[j]);
        if (step.kind == SOLVING_DIGIT) {
            struct substitution substitution = substitution_of(step.digit, step.value);
            path = path_substitute(without_digit(path, step.digit->poly), &substitution);
        }
        s->path = path;
        return true;
    }
    return false;
}

/* The sum of exp(2 pi i k x/m) over k < m is m if m divides x, and else 0. */
static bool sum_a_digit(struct path *path) {
    for (size_t k = 0; k < path->digits.count; k++) {
        const struct atom *digit = poly_to_atom(path->digits.at[k]);
        const struct poly *slope;
        struct path rest = without_digit(*path, digit->poly);
        if (poly_mentions(path->row, digit) || poly_mentions(path->col, digit) ||
            !poly_is_linear(&slope, &rest.phase, path->phase, digit) || path_mentions(&rest, digit))
            continue;
        const struct poly *x = poly_mul(slope, digit->radix);
        if (!poly_is_whole(x) || (x->count > 0 && !poly_is_positive(digit->radix)))
            continue;
        rest.weight = poly_mul(rest.weight, digit->radix);
        if (x->count > 0)
            rest.conditions = polys_with(rest.conditions, poly_divide(x, digit->radix).remainder);
        *path = rest;
        return true;
    }
    return false;
}

static struct unknown_entry transposed(struct unknown_entry entry) {
    return (struct unknown_entry){entry.kind, entry.label, entry.rows,
                                  entry.cols, entry.col,   entry.row};
}

/* A sum along the rows of two entries of one permutation, or of H, tells if their columns agree. */
static bool contract(struct path *path, size_t first, size_t second, struct unknown_entry a,
                     struct unknown_entry b) {
    const struct atom *digit = poly_to_atom(a.row);
    if (!digit || !poly_equal(a.row, b.row) || !polys_have(path->digits, a.row))
        return false;
    const bool signs = a.kind == UNKNOWN_HADAMARD;
    if (signs ? !poly_is_power_of(2, digit->radix) || !poly_is_below(a.col, digit->radix) ||
                    !poly_is_below(b.col, digit->radix)
              : !poly_equal(digit->radix, a.rows))
        return false;
    struct path rest =
        path_without_unknown(path_without_unknown(without_digit(*path, a.row), second), first);
    if (path_mentions(&rest, digit) || poly_mentions(a.col, digit) || poly_mentions(b.col, digit))
        return false;
    rest.conditions = polys_with(rest.conditions, poly_sub(a.col, b.col));
    if (signs)
        rest.weight = poly_mul(rest.weight, digit->radix);
    *path = rest;
    return true;
}

static bool contract_a_pair(struct path *path) {
    for (size_t j = 0; j < path->unknown_count; j++)
        for (size_t i = 0; i < j; i++) {
            const struct unknown_entry a = path->unknowns[i], b = path->unknowns[j];
            if (a.kind < UNKNOWN_HADAMARD || a.kind != b.kind || !poly_equal(a.label, b.label) ||
                !poly_equal(a.rows, b.rows))
                continue;
            const bool symmetric = a.kind == UNKNOWN_HADAMARD || a.kind == UNKNOWN_EVEN_REVERSAL;
            if (contract(path, i, j, a, b) || contract(path, i, j, transposed(a), transposed(b)) ||
                (symmetric && (contract(path, i, j, a, transposed(b)) ||
                               contract(path, i, j, transposed(a), b))))
                return true;
        }
    return false;
}

static bool is_exact(struct division d) {
    return poly_atoms((struct polys){0}, d.quotient, ATOM_QUOTIENT).count == 0;
}

/* The bits above and below a power of two are shared separately. */
static bool split_signs_at(struct path *path, size_t index, const struct poly *scale) {
    struct unknown_entry high = path->unknowns[index], low = high;
    if (poly_is(scale, 1) || !poly_is_power_of(2, scale))
        return false;
    const struct division row = poly_divide_by_cases(high.row, scale),
                          col = poly_divide_by_cases(high.col, scale);
    if (!is_exact(row) || !is_exact(col) || (row.quotient->count == 0 && col.quotient->count == 0))
        return false;
    high.row = row.quotient;
    high.col = col.quotient;
    low.row = row.remainder;
    low.col = col.remainder;
    *path = path_with_unknown(path_with_unknown(path_without_unknown(*path, index), high), low);
    return true;
}

static bool split_signs(struct path *path) {
    for (size_t k = 0; k < path->unknown_count; k++) {
        const struct unknown_entry entry = path->unknowns[k];
        if (entry.kind != UNKNOWN_HADAMARD)
            continue;
        struct symbols *symbols = entry.row->symbols;
        const struct poly *two = poly_integer(symbols, 2);
        if (entry.row->count == 0 || entry.col->count == 0 ||
            (poly_is_below(entry.row, two) && poly_is_below(entry.col, two))) {
            *path = path_without_unknown(*path, k);
            path->phase = poly_add(path->phase, poly_over(poly_mul(entry.row, entry.col), two));
            return true;
        }
        const struct poly *const places[] = {entry.row, entry.col};
        for (size_t side = 0; side < 2; side++) {
            for (size_t j = 0; j < places[side]->count; j++) {
                struct poly_term term = places[side]->terms[j];
                const int64_t size = ABS(term.coefficient.top);
                term.coefficient.top = size & -size;
                const struct poly *part = poly_of_term(symbols, &term);
                if (split_signs_at(path, k, poly_common_factor(part, part)))
                    return true;
            }
            const struct poly *least = poly_least(poly_times(places[side], -1));
            if (least && poly_is_constant(least) && split_signs_at(path, k, two))
                return true;
        }
    }
    return false;
}

static const struct poly *without_whole_terms(const struct poly *phase) {
    return poly_is_whole(phase)
               ? poly_integer(phase->symbols, 0)
               : poly_take_multiples(phase, poly_integer(phase->symbols, 1)).remainder;
}

static void simplify(gpointer context) {
    struct simplification *s = context;
    for (size_t steps = 0; !s->vanishes; steps++) {
        if (steps == MOST_STEPS)
            symbols_stop(s->path.row->symbols, "an equation between indices does not settle");
        if (solve_a_condition(s))
            continue;
        s->path.phase = without_whole_terms(s->path.phase);
        if (!sum_a_digit(&s->path) && !contract_a_pair(&s->path) && !split_signs(&s->path))
            return;
    }
}

void paths_add_simplified(struct paths *paths, struct path path) {
    struct symbols *symbols = path.row->symbols;
    struct simplification s = {path, false};
    if (symbols_try(symbols, simplify, &s)) {
        if (!s.vanishes)
            paths_add(paths, s.path);
        return;
    }
    const struct stop stop = symbols->stop;
    if (!stop.atom || !polys_have(s.path.digits, stop.atom->poly))
        symbols_leave(symbols, stop);
    for (size_t k = 0; k < stop.values.count; k++)
        paths_add_simplified(paths, path_in_case(s.path, stop.atom, stop.values.at[k]));
}

struct paths paths_merged(struct paths paths) {
    struct paths merged = {0}, nonzero = {0};
    for (const struct path *path = paths.at; path < paths.at + paths.count; path++) {
        size_t k = path_is_plain(path) ? 0 : merged.count;
        while (k < merged.count &&
               !(path_is_plain(&merged.at[k]) && poly_equal(merged.at[k].row, path->row) &&
                 poly_equal(merged.at[k].col, path->col) &&
                 poly_equal(merged.at[k].phase, path->phase) &&
                 poly_equal(merged.at[k].radicand, path->radicand)))
            k++;
        if (k < merged.count)
            merged.at[k].weight = poly_add(merged.at[k].weight, path->weight);
        else
            paths_add(&merged, *path);
    }
    for (size_t k = 0; k < merged.count; k++)
        paths_add(&nonzero, merged.at[k]);
    return nonzero;
}
