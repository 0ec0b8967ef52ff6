/* Lists of indices as matrices of ones. That the indices differ is the equation S S' = I. */
#include "harness/math/abstract/abstract.h"

struct matrix_operator *prover_reversal(struct prover *prover, const struct poly *base,
                                        const struct poly *order) {
    if (poly_is_positive(base)) {
        prover->steps |= STEP_REVERSAL;
        return operator_reversal(base, order, prover->reversal_form);
    }
    struct matrix_operator *forward =
        operator_unknown(UNKNOWN_REVERSAL, poly_integer(prover->symbols, 0), order, order);
    return base->count == 0 ? forward : operator_transpose(forward);
}

/* Each reversed index in the column becomes a digit, which a permutation ties to that index. */
static struct paths with_reversals(struct prover *prover, struct path path) {
    const struct polys reversals = poly_atoms((struct polys){0}, path.col, ATOM_REVERSAL);
    if (reversals.count == 0)
        return paths_of(path);
    const struct atom *atom = poly_to_atom(reversals.at[0]);
    const struct poly *digit = poly_digit(atom->radix);
    struct substitution substitution = substitution_of(atom, digit);
    path = path_substitute(path, &substitution);
    path.digits = polys_with(path.digits, digit);
    const struct paths rest = with_reversals(prover, path),
                       tie = operator_paths(prover_reversal(prover, atom->by, atom->radix));
    struct paths paths = {0};
    for (size_t j = 0; j < tie.count; j++)
        for (size_t k = 0; k < rest.count; k++) {
            const struct path link = path_renamed(tie.at[j]);
            struct path both = path_product(rest.at[k], &link);
            both.conditions = polys_with(polys_with(both.conditions, poly_sub(link.row, atom->of)),
                                         poly_sub(link.col, digit));
            paths_add_simplified(&paths, both);
        }
    return paths;
}

/* A sum of indices, each times an entry in one row or column of a permutation, is one of them.
 * Gives that index, and leaves in the path what picks it. */
static const struct poly *picked_index(struct path *path, const struct abstract *item) {
    const struct path *sum =
        item->kind == ABSTRACT_SUM && item->sum.count == 1 ? item->sum.at : NULL;
    if (!sum || sum->unknown_count != 1 || sum->unknowns->kind <= UNKNOWN_HADAMARD ||
        sum->digits.count != 1 || sum->conditions.count > 0 || sum->phase->count > 0 ||
        !poly_is(sum->radicand, 1) || !poly_is_whole(sum->weight))
        return abstract_to_integer(path->row->symbols, item);
    struct path tie = path_renamed(*sum);
    const struct atom *digit = poly_to_atom(tie.digits.at[0]);
    const struct unknown_entry *entry = tie.unknowns;
    const bool along_row = poly_equal(entry->col, digit->poly);
    if (!poly_equal(along_row ? entry->col : entry->row, digit->poly) ||
        poly_mentions(along_row ? entry->row : entry->col, digit) ||
        !poly_equal(digit->radix, entry->rows))
        return abstract_to_integer(path->row->symbols, item);
    const struct poly *index = tie.weight;
    tie.weight = path->weight;
    *path = path_product(*path, &tie);
    return index;
}

struct bounded_item {
    const struct poly *end;
};

static void require_item_below(struct polys values, gpointer context) {
    require_below(values.at[0], ((const struct bounded_item *)context)->end);
}

struct matrix_operator *list_selection(struct prover *prover, const struct abstract *list,
                                       const struct poly *end) {
    struct symbols *symbols = prover->symbols;
    struct paths plain = {0}, paths = {0};
    for (const struct list_piece *piece = list->pieces; piece < list->pieces + list->count;
         piece++) {
        struct path path = path_at(piece->index, piece->index);
        const struct poly *index = picked_index(&path, piece->item);
        path.col = index;
        const size_t first = symbols->atoms;
        path = path_renamed(path);
        for_all_cases(symbols, polys_with((struct polys){0}, path.col), first, require_item_below,
                      &(struct bounded_item){end});
        paths_add(&plain, path);
        paths = paths_sum(paths, with_reversals(prover, path));
    }
    struct matrix_operator *a = operator_of(OPERATOR_ENTRIES, list->poly, end, plain);
    if (!operator_equal(operator_product(a, operator_transpose(a)), operator_identity(list->poly)))
        symbols_stop(symbols, "the items of a list of indices are not seen to differ");
    return operator_of(OPERATOR_PERMUTATION, list->poly, end, paths);
}
