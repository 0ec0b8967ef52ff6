/* Shows that a sum of paths is zero. The row, the column and the places of unknown entries become
 * free digits. That leaves a number, which must vanish in each case of those digits. */
#include "harness/math/paths/path.h"

enum {
    MOST_DEPTH = 200
};

static const char differ[] = "the entries of the two sides are not seen to agree";

/* It is to be shown that the paths add up to zero wherever the premises are zero. */
struct vanishing {
    struct symbols *symbols;
    struct paths paths;
    struct polys premises;
    size_t depth;
};

static void require_vanishing(struct vanishing v);

static bool is_among(struct polys a, struct polys b) {
    for (size_t k = 0; k < a.count; k++)
        if (!polys_have(b, a.at[k]) && !polys_have(b, poly_times(a.at[k], -1)))
            return false;
    return true;
}

static bool same_conditions(const struct path *a, const struct path *b) {
    return is_among(a->conditions, b->conditions) && is_among(b->conditions, a->conditions);
}

static size_t times_in(const struct path *path, const struct unknown_entry *sign) {
    size_t count = 0;
    for (const struct unknown_entry *e = path->unknowns; e < path->unknowns + path->unknown_count;
         e++)
        count += (poly_equal(e->row, sign->row) && poly_equal(e->col, sign->col)) ||
                 (poly_equal(e->row, sign->col) && poly_equal(e->col, sign->row));
    return count;
}

/* The only unknown entries that are left are those of H, which are 1 or -1. */
static bool same_signs(const struct path *a, const struct path *b) {
    for (size_t k = 0; k < a->unknown_count + b->unknown_count; k++) {
        const struct unknown_entry *sign =
            k < a->unknown_count ? &a->unknowns[k] : &b->unknowns[k - a->unknown_count];
        if ((times_in(a, sign) + times_in(b, sign)) % 2 != 0)
            return false;
    }
    return true;
}

/* The constant by which the phase of `b` is ahead, if the two are otherwise alike; or NULL. */
static const struct poly *turn_between(const struct path *a, const struct path *b) {
    if (!poly_equal(a->radicand, b->radicand) || !same_conditions(a, b) || !same_signs(a, b))
        return NULL;
    const struct poly *gap = poly_sub(b->phase, a->phase);
    const struct fraction constant = poly_constant_term(gap);
    const struct poly *turn = poly_fraction(gap->symbols, constant.top, constant.bottom);
    return poly_is_integer(poly_sub(gap, turn)) ? turn
           : poly_is_integer(gap)               ? poly_integer(gap->symbols, 0)
                                                : NULL;
}

/* Their phases are constants. Each monomial of the weights must cancel on its own. */
static bool weights_cancel(struct paths alike) {
    for (size_t first = 0; first < alike.count; first++)
        while (alike.at[first].weight->count > 0) {
            struct symbols *symbols = alike.at[first].weight->symbols;
            struct poly_term monomial = alike.at[first].weight->terms[0];
            struct paths constants = {0};
            for (struct path *path = alike.at + first; path < alike.at + alike.count; path++)
                for (size_t k = 0; k < path->weight->count; k++) {
                    monomial.coefficient = path->weight->terms[k].coefficient;
                    const struct poly *term = poly_of_term(symbols, &monomial);
                    if (!poly_equal(term, poly_of_term(symbols, &path->weight->terms[k])))
                        continue;
                    struct path constant = path_number(poly_fraction(
                        symbols, monomial.coefficient.top, monomial.coefficient.bottom));
                    constant.phase = path->phase;
                    paths_add(&constants, constant);
                    path->weight = poly_sub(path->weight, term);
                    break;
                }
            if (!paths_constant_is_zero(constants))
                return false;
        }
    return true;
}

static struct paths uncancelled(struct paths paths) {
    struct paths left = {0};
    while (paths.count > 0) {
        struct paths alike = {0}, turned = {0}, others = {0};
        for (size_t k = 0; k < paths.count; k++) {
            struct path path = paths.at[k];
            const struct poly *turn = turn_between(&paths.at[0], &path);
            paths_add(turn ? &alike : &others, path);
            path.phase = turn;
            if (turn)
                paths_add(&turned, path);
        }
        if (!weights_cancel(turned))
            left = paths_sum(left, alike);
        paths = others;
    }
    return left;
}

/* A digit that counts in a phase only modulo a number is split there, and small ones are listed. */
G_NORETURN static void ask_finer(struct symbols *symbols, struct paths paths) {
    struct polys digits = {0};
    for (const struct path *path = paths.at; path < paths.at + paths.count; path++) {
        digits = path_all_digits(digits, path);
        for (const struct poly_term *term = path->phase->terms;
             term < path->phase->terms + path->phase->count; term++) {
            const struct poly *denominator = poly_denominator(poly_of_term(symbols, term));
            for (size_t k = 0; poly_is_constant(denominator) && k < term->count; k++)
                if (term->powers[k].atom->kind == ATOM_DIGIT)
                    ask_split(term->powers[k].atom, denominator);
        }
    }
    for (int64_t radix = 2; radix <= MOST_LISTED; radix++)
        for (size_t k = 0; k < digits.count; k++)
            if (poly_is(poly_to_atom(digits.at[k])->radix, radix))
                ask_values(poly_to_atom(digits.at[k]));
    symbols_stop(symbols, differ);
}

static void add_summed(struct paths *paths, struct path path) {
    struct paths simple = {0};
    paths_add_simplified(&simple, path);
    for (const struct path *p = simple.at; p < simple.at + simple.count; p++) {
        if (p->digits.count == 0) {
            paths_add(paths, *p);
            continue;
        }
        size_t k = 0;
        int64_t radix = 0;
        while (k < p->digits.count &&
               !(poly_to_integer(&radix, poly_to_atom(p->digits.at[k])->radix) &&
                 radix <= MOST_LISTED))
            k++;
        /* With one digit of its own, the cases can only be those of a free one. */
        for (size_t j = 0; k == 1 && p->digits.count == 1 && j < p->conditions.count; j++)
            ask_range_ends(p->conditions.at[j], p->digits);
        if (k == p->digits.count)
            symbols_stop(path.row->symbols, "a sum over a symbolic range has no closed form");
        for (int64_t value = 0; value < radix; value++)
            add_summed(paths, path_in_case(*p, poly_to_atom(p->digits.at[k]),
                                           poly_integer(path.row->symbols, value)));
    }
}

static struct vanishing in_case(struct vanishing v, const struct atom *digit,
                                const struct poly *value) {
    struct substitution substitution = substitution_of(digit, value);
    struct paths paths = {0};
    for (size_t k = 0; k < v.paths.count; k++)
        paths_add(&paths, path_substitute(v.paths.at[k], &substitution));
    return (struct vanishing){v.symbols, paths, polys_substitute(v.premises, &substitution),
                              v.depth};
}

/* False if they are never met. */
static bool use_premises(struct vanishing *v) {
    for (size_t k = 0, steps = 0; k < v->premises.count; steps++) {
        const struct poly *premise = v->premises.at[k];
        const struct solving step =
            solve_step(premise, poly_atoms((struct polys){0}, premise, ATOM_DIGIT));
        if (step.kind == SOLVING_NEVER)
            return false;
        if (step.kind == SOLVING_STUCK || steps > MOST_DEPTH) {
            k++;
            continue;
        }
        v->premises = polys_without(v->premises, k);
        for (size_t j = 0; step.kind == SOLVING_PARTS && j < step.parts.count; j++)
            v->premises = polys_with(v->premises, step.parts.at[j]);
        if (step.kind == SOLVING_DIGIT)
            *v = in_case(*v, step.digit, step.value);
        k = 0;
    }
    for (size_t k = 0; k < v->premises.count; k++)
        ask_range_ends(v->premises.at[k],
                       poly_atoms((struct polys){0}, v->premises.at[k], ATOM_DIGIT));
    if (v->premises.count > 0)
        symbols_stop(v->symbols, "an equation between indices cannot be solved");
    return true;
}

/* Leaves in `v` the paths that do not cancel, of which each has conditions. */
static void cancel(gpointer context) {
    struct vanishing *v = context;
    struct paths summed = {0};
    const bool met = use_premises(v);
    for (size_t k = 0; met && k < v->paths.count; k++)
        add_summed(&summed, v->paths.at[k]);
    v->paths = uncancelled(summed);
    for (size_t k = 0; k < v->paths.count; k++)
        if (v->paths.at[k].conditions.count == 0)
            ask_finer(v->symbols, v->paths);
}

static void require_vanishing(struct vanishing v) {
    if (++v.depth > MOST_DEPTH)
        symbols_stop(v.symbols, differ);
    if (!symbols_try(v.symbols, cancel, &v)) {
        const struct stop stop = v.symbols->stop;
        if (!stop.atom || stop.atom->kind != ATOM_DIGIT)
            symbols_leave(v.symbols, stop);
        const struct symbols_mark mark = symbols_mark(v.symbols);
        for (size_t k = 0; k < stop.values.count; k++) {
            require_vanishing(in_case(v, stop.atom, stop.values.at[k]));
            symbols_release(v.symbols, mark);
        }
        return;
    }
    const struct symbols_mark mark = symbols_mark(v.symbols);
    /* Where none of their conditions is met, the sum is empty. */
    for (size_t k = 0; k < v.paths.count; k++) {
        size_t first = 0;
        while (!same_conditions(&v.paths.at[first], &v.paths.at[k]))
            first++;
        v.premises = v.paths.at[k].conditions;
        if (first == k)
            require_vanishing(v);
        symbols_release(v.symbols, mark);
    }
}

static bool same_name(const struct unknown_entry *a, const struct unknown_entry *b) {
    return a->kind == b->kind && poly_equal(a->label, b->label) && poly_equal(a->rows, b->rows) &&
           poly_equal(a->cols, b->cols);
}

/* Adds its coefficient at the places of `model`, once for each way to pair their unknown entries from
 * `next` on, since entries commute. Those of the path that are not yet paired are still in it. */
static void add_coefficients(struct paths *sum, struct path path, const struct path *model,
                             size_t next) {
    bool is_paired = true;
    for (size_t k = 0; k < path.unknown_count; k++) {
        const struct unknown_entry *e = &path.unknowns[k];
        is_paired &= e->kind == UNKNOWN_HADAMARD;
        if (next == model->unknown_count || !same_name(e, &model->unknowns[next]))
            continue;
        struct path rest = path_without_unknown(path, k);
        rest.conditions = polys_with(rest.conditions, poly_sub(e->row, model->unknowns[next].row));
        rest.conditions = polys_with(rest.conditions, poly_sub(e->col, model->unknowns[next].col));
        add_coefficients(sum, rest, model, next + 1);
    }
    if (!is_paired || next < model->unknown_count)
        return;
    path.conditions = polys_with(polys_with(path.conditions, poly_sub(path.row, model->row)),
                                 poly_sub(path.col, model->col));
    path.row = path.col = poly_integer(path.row->symbols, 0);
    paths_add(sum, path);
}

void paths_require_zero(struct paths paths, const struct poly *rows, const struct poly *cols) {
    while (paths.count > 0) {
        const struct poly *row = poly_digit(rows);
        struct path model = path_at(row, poly_digit(cols));
        for (size_t k = 0; k < paths.at[0].unknown_count; k++) {
            struct unknown_entry entry = paths.at[0].unknowns[k];
            if (entry.kind == UNKNOWN_HADAMARD)
                continue;
            entry.row = poly_digit(entry.rows);
            entry.col = poly_digit(entry.cols);
            model = path_with_unknown(model, entry);
        }
        struct paths alike = {0}, others = {0};
        for (size_t k = 0; k < paths.count; k++) {
            const size_t before = alike.count;
            add_coefficients(&alike, paths.at[k], &model, 0);
            if (alike.count == before)
                paths_add(&others, paths.at[k]);
        }
        const struct symbols_mark mark = symbols_mark(rows->symbols);
        require_vanishing((struct vanishing){.symbols = rows->symbols, .paths = alike});
        symbols_release(rows->symbols, mark);
        paths = others;
    }
}
