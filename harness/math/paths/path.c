#include "harness/math/paths/path.h"

struct path path_number(const struct poly *weight) {
    const struct poly *zero = poly_integer(weight->symbols, 0);
    return (struct path){.row = zero,
                         .col = zero,
                         .weight = weight,
                         .radicand = poly_integer(weight->symbols, 1),
                         .phase = zero};
}

struct path path_at(const struct poly *row, const struct poly *col) {
    struct path path = path_number(poly_integer(row->symbols, 1));
    path.row = row;
    path.col = col;
    path.digits = poly_atoms(poly_atoms(path.digits, row, ATOM_DIGIT), col, ATOM_DIGIT);
    return path;
}

struct path path_with_unknown(struct path path, struct unknown_entry entry) {
    struct unknown_entry *all =
        SYMBOLS_NEW(path.row->symbols, struct unknown_entry, path.unknown_count + 1);
    for (size_t k = 0; k < path.unknown_count; k++)
        all[k] = path.unknowns[k];
    all[path.unknown_count++] = entry;
    path.unknowns = all;
    return path;
}

struct path path_without_unknown(struct path path, size_t index) {
    const struct path whole = path;
    path.unknown_count = 0;
    for (size_t k = 0; k < whole.unknown_count; k++)
        if (k != index)
            path = path_with_unknown(path, whole.unknowns[k]);
    return path;
}

/* Only digits are replaced, and the names and radicands of a path have none. */
struct path path_substitute(struct path path, struct substitution *substitution) {
    path.row = poly_substitute(path.row, substitution);
    path.col = poly_substitute(path.col, substitution);
    path.weight = poly_substitute(path.weight, substitution);
    path.phase = poly_substitute(path.phase, substitution);
    path.conditions = polys_substitute(path.conditions, substitution);
    if (path.unknown_count == 0)
        return path;
    struct unknown_entry *all =
        SYMBOLS_NEW(path.row->symbols, struct unknown_entry, path.unknown_count);
    for (size_t k = 0; k < path.unknown_count; k++) {
        all[k] = path.unknowns[k];
        all[k].row = poly_substitute(all[k].row, substitution);
        all[k].col = poly_substitute(all[k].col, substitution);
    }
    path.unknowns = all;
    return path;
}

struct path path_in_case(struct path path, const struct atom *digit, const struct poly *value) {
    struct substitution substitution = substitution_of(digit, value);
    path.digits = polys_without(path.digits, polys_find(path.digits, digit->poly));
    path.digits = poly_atoms(path.digits, value, ATOM_DIGIT);
    return path_substitute(path, &substitution);
}

bool path_mentions(const struct path *path, const struct atom *atom) {
    bool found = poly_mentions(path->row, atom) || poly_mentions(path->col, atom) ||
                 poly_mentions(path->weight, atom) || poly_mentions(path->phase, atom);
    for (size_t k = 0; k < path->conditions.count; k++)
        found = found || poly_mentions(path->conditions.at[k], atom);
    for (size_t k = 0; k < path->unknown_count; k++)
        found = found || poly_mentions(path->unknowns[k].row, atom) ||
                poly_mentions(path->unknowns[k].col, atom);
    return found;
}

struct polys path_all_digits(struct polys known, const struct path *path) {
    const struct poly *const parts[] = {path->row, path->col, path->weight, path->phase};
    for (size_t k = 0; k < G_N_ELEMENTS(parts); k++)
        known = poly_atoms(known, parts[k], ATOM_DIGIT);
    for (size_t k = 0; k < path->conditions.count; k++)
        known = poly_atoms(known, path->conditions.at[k], ATOM_DIGIT);
    for (size_t k = 0; k < path->unknown_count; k++)
        known = poly_atoms(poly_atoms(known, path->unknowns[k].row, ATOM_DIGIT),
                           path->unknowns[k].col, ATOM_DIGIT);
    return known;
}

struct path path_renamed(struct path path) {
    if (path.digits.count == 0)
        return path;
    struct polys fresh = {0};
    for (size_t k = 0; k < path.digits.count; k++)
        fresh = polys_with(fresh, poly_digit(poly_to_atom(path.digits.at[k])->radix));
    path = path_substitute(path, &(struct substitution){path.digits, fresh});
    path.digits = fresh;
    return path;
}

struct path path_product(struct path a, const struct path *b) {
    a.weight = poly_mul(a.weight, b->weight);
    a.phase = poly_add(a.phase, b->phase);
    if (!poly_is(b->radicand, 1)) {
        const struct poly *both = poly_common_factor(a.radicand, b->radicand);
        a.weight = poly_mul(a.weight, both);
        a.radicand = poly_over(poly_mul(a.radicand, b->radicand), poly_mul(both, both));
    }
    for (size_t k = 0; k < b->digits.count; k++)
        a.digits = polys_with(a.digits, b->digits.at[k]);
    for (size_t k = 0; k < b->conditions.count; k++)
        a.conditions = polys_with(a.conditions, b->conditions.at[k]);
    for (size_t k = 0; k < b->unknown_count; k++)
        a = path_with_unknown(a, b->unknowns[k]);
    return a;
}

void paths_add(struct paths *paths, struct path path) {
    if (path.weight->count == 0)
        return;
    if (paths->count == paths->room) {
        const size_t room = 2 * paths->room + 1;
        struct path *at = SYMBOLS_NEW(path.row->symbols, struct path, room);
        for (size_t k = 0; k < paths->count; k++)
            at[k] = paths->at[k];
        *paths = (struct paths){paths->count, room, at};
    }
    paths->at[paths->count++] = path;
}

struct paths paths_of(struct path path) {
    struct paths paths = {0};
    paths_add(&paths, path);
    return paths;
}

struct paths paths_sum(struct paths a, struct paths b) {
    struct paths sum = {0};
    for (size_t k = 0; k < a.count + b.count; k++)
        paths_add(&sum, k < a.count ? a.at[k] : b.at[k - a.count]);
    return sum;
}
