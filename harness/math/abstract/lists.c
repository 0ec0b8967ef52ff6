/* Lists of symbolic length, and the matrices that lists stand for. */
#include "harness/math/abstract/abstract.h"

void list_builder_add(struct list_builder *builder, const struct poly *index,
                      const struct abstract *item) {
    struct abstract *list = &builder->list;
    struct list_piece *pieces = (struct list_piece *)list->pieces;
    if (list->count == builder->room) {
        builder->room = 2 * builder->room + 2;
        pieces = SYMBOLS_NEW(index->symbols, struct list_piece, builder->room);
        for (size_t k = 0; k < list->count; k++)
            pieces[k] = list->pieces[k];
    }
    list->is_listed = (list->count == 0 || list->is_listed) && poly_is(index, (int64_t)list->count);
    pieces[list->count++] = (struct list_piece){index, item};
    list->pieces = pieces;
}

static const struct abstract *finished(struct list_builder *builder, const struct poly *length) {
    builder->list.kind = ABSTRACT_LIST;
    builder->list.poly = length;
    builder->list.is_listed |= builder->list.count == 0;
    return abstract_new(length->symbols, builder->list);
}

const struct abstract *list_of(struct symbols *symbols, const struct abstract *const *items,
                               size_t count) {
    struct list_builder builder = {0};
    for (size_t k = 0; k < count; k++)
        list_builder_add(&builder, poly_integer(symbols, (int64_t)k), items[k]);
    return finished(&builder, poly_integer(symbols, (int64_t)count));
}

/* Where each piece starts, if its items take up extents[k] each; and last, where they all end. */
static struct polys starts_of(const struct abstract *list, struct polys extents) {
    struct polys starts = {0};
    const struct poly *end = poly_integer(list->poly->symbols, 0);
    for (size_t k = 0; k < list->count; k++) {
        if (!list->is_listed)
            operator_require_size(extents.at[k], extents.at[0]);
        starts = polys_with(starts,
                            list->is_listed ? end : poly_mul(list->pieces[k].index, extents.at[0]));
        end = list->is_listed ? poly_add(end, extents.at[k]) : poly_mul(list->poly, extents.at[0]);
    }
    return polys_with(starts, end);
}

static const struct abstract *concatenated(struct symbols *symbols, const struct abstract *lists) {
    const struct abstract **rows = SYMBOLS_NEW(symbols, const struct abstract *, lists->count);
    struct polys lengths = {0};
    for (size_t k = 0; k < lists->count; k++) {
        rows[k] = list_flat(symbols, lists->pieces[k].item);
        lengths = polys_with(lengths, rows[k]->poly);
    }
    const struct polys starts = starts_of(lists, lengths);
    struct list_builder builder = {0};
    for (size_t k = 0; k < lists->count; k++)
        for (size_t j = 0; j < rows[k]->count; j++)
            list_builder_add(&builder, poly_add(starts.at[k], rows[k]->pieces[j].index),
                             rows[k]->pieces[j].item);
    return finished(&builder, starts.at[lists->count]);
}

const struct abstract *list_flat(struct symbols *symbols, const struct abstract *list) {
    if (list->kind != ABSTRACT_LIST)
        symbols_stop(symbols, "a value is not seen to be a list with known items");
    return list->is_joined ? concatenated(symbols, list) : list;
}

const struct abstract *list_combine(struct prover *prover, enum formula_kind operation,
                                    const struct abstract *a, const struct abstract *b) {
    struct symbols *symbols = prover->symbols;
    const bool adds = operation == FORMULA_ADD;
    if (!adds && abstract_is_number(a))
        return list_combine(prover, operation, b, a);
    a = list_flat(symbols, a);
    b = adds ? list_flat(symbols, b) : b;
    if (adds ? !a->is_listed || !b->is_listed || a->count != b->count
             : operation != FORMULA_MULTIPLY || !abstract_is_number(b))
        symbols_stop(symbols, "two lists are not seen to combine item by item");
    struct list_builder builder = {0};
    for (size_t k = 0; k < a->count; k++)
        list_builder_add(
            &builder, a->pieces[k].index,
            abstract_combine(prover, operation, a->pieces[k].item, adds ? b->pieces[k].item : b));
    return finished(&builder, a->poly);
}

const struct abstract *list_entries(const struct abstract_scope *scope,
                                    const struct formula *formula) {
    const struct abstract *list = list_flat(SYMBOLS(scope), abstract_evaluate(scope, formula));
    for (; formula->kind == FORMULA_COLLECT && formula->args[1]->kind == FORMULA_COLLECT;
         formula = formula->args[1])
        if (!formula->joined)
            list = concatenated(SYMBOLS(scope), list);
    return list;
}

const struct abstract *list_item(const struct abstract_scope *scope, const struct abstract *list,
                                 const struct poly *place) {
    const struct poly *index = poly_plus(place, -1);
    if (list->kind == ABSTRACT_FACTORS)
        return abstract_of_poly(factors_between(scope, index, place));
    list = list_flat(SYMBOLS(scope), list);
    require_below(index, list->poly);
    int64_t k;
    if (list->is_listed && poly_to_integer(&k, index))
        return list->pieces[k].item;
    const struct atom *digit = list->count == 1 ? poly_to_atom(list->pieces[0].index) : NULL;
    if (digit) {
        struct substitution substitution = substitution_of(digit, index);
        return abstract_substitute(SYMBOLS(scope), list->pieces[0].item, &substitution);
    }
    ask_listed_digit(index);
    STOP(scope, "a list is read at a symbolic place");
}

enum direction {
    DOWN = 1,
    ACROSS = 2,
    DIAGONALLY = DOWN | ACROSS
};

/* The paths of a piece are summed over the digits of its index too. */
static struct matrix_operator *multiplied_out(struct matrix_operator *blocks,
                                              const struct abstract *list) {
    struct paths paths = {0};
    for (size_t k = 0; k < blocks->count; k++) {
        const struct operator_part part = blocks->parts[k];
        const struct paths block = operator_paths(part.matrix);
        for (size_t j = 0; j < block.count; j++) {
            struct path path = block.at[j];
            path.row = poly_add(path.row, part.row);
            path.col = poly_add(path.col, part.col);
            path.digits = poly_atoms(path.digits, list->pieces[k].index, ATOM_DIGIT);
            paths_add(&paths, path_renamed(path));
        }
    }
    return operator_of(OPERATOR_ENTRIES, blocks->rows, blocks->cols, paths);
}

static struct matrix_operator *laid_out(struct symbols *symbols, const struct abstract *list,
                                        enum direction direction) {
    if (list->count == 0 || !decide_nonnegative(poly_plus(list->poly, -1)))
        symbols_stop(symbols, "an empty list stands where a matrix is due");
    struct operator_part *parts = SYMBOLS_NEW(symbols, struct operator_part, list->count);
    struct polys heights = {0}, widths = {0};
    bool only_numbers = true;
    for (size_t k = 0; k < list->count; k++) {
        const struct abstract *item = list->pieces[k].item;
        if (direction == DOWN && item->may_be_list)
            symbols_stop(symbols, "an item of a list may be a row, or else a block");
        parts[k].matrix = direction == DOWN && item->kind == ABSTRACT_LIST
                              ? laid_out(symbols, list_flat(symbols, item), ACROSS)
                              : abstract_to_matrix(symbols, item);
        heights = polys_with(heights, parts[k].matrix->rows);
        widths = polys_with(widths, parts[k].matrix->cols);
        only_numbers &=
            abstract_is_number(item) ||
            (direction == DOWN && item->kind == ABSTRACT_LIST &&
             parts[k].matrix->kind == OPERATOR_ENTRIES && !parts[k].matrix->hides_factors);
        if (direction != DIAGONALLY)
            operator_require_size((direction == DOWN ? widths : heights).at[k],
                                  (direction == DOWN ? widths : heights).at[0]);
    }
    const struct polys none = {0}, rows = direction & DOWN ? starts_of(list, heights) : none,
                       cols = direction & ACROSS ? starts_of(list, widths) : none;
    for (size_t k = 0; k < list->count; k++) {
        parts[k].row = rows.count ? rows.at[k] : poly_integer(symbols, 0);
        parts[k].col = cols.count ? cols.at[k] : poly_integer(symbols, 0);
    }
    struct matrix_operator *blocks =
        operator_blocks(rows.count ? rows.at[list->count] : heights.at[0],
                        cols.count ? cols.at[list->count] : widths.at[0], parts, list->count);
    if (list->is_listed && !only_numbers)
        return blocks;
    struct matrix_operator *entries = multiplied_out(blocks, list);
    entries->hides_factors = !only_numbers;
    return entries;
}

struct matrix_operator *list_diagonal(struct symbols *symbols, const struct abstract *list) {
    return laid_out(symbols, list, DIAGONALLY);
}

struct matrix_operator *abstract_to_matrix(struct symbols *symbols, const struct abstract *a) {
    const struct poly *one = poly_integer(symbols, 1);
    if (abstract_is_number(a))
        return operator_of(OPERATOR_ENTRIES, one, one, abstract_to_sum(symbols, a));
    if (a->kind == ABSTRACT_LIST && !(a->matrix && symbols_assume(symbols, a->facts))) {
        /* As in the exact evaluator, a list is one matrix wherever it is used. */
        ((struct abstract *)a)->matrix = laid_out(symbols, a, DOWN);
        ((struct abstract *)a)->facts = symbols->facts;
    }
    if (a->may_be_number)
        symbols_stop(symbols, "a product may be empty, and is then a number and no matrix");
    if (a->filled_from)
        symbols_stop(symbols, "data with empty places is worked on");
    if (a->is_shapeless)
        symbols_stop(symbols, "a step of a loop depends on the shape that the last one left");
    if (!a->matrix)
        symbols_stop(symbols, "a value stands where a matrix is due");
    return a->matrix;
}

static const struct abstract *length_of(const struct abstract_call *call) {
    return abstract_of_poly(call->args[0]->kind == ABSTRACT_FACTORS
                                ? factors_count(call->scope)
                                : list_flat(call->symbols, call->args[0])->poly);
}

static const struct abstract *product_of(const struct abstract_call *call) {
    if (call->args[0]->kind == ABSTRACT_FACTORS)
        return abstract_of_poly(factors_between(call->scope, poly_integer(call->symbols, 0),
                                                factors_count(call->scope)));
    const struct abstract *list = list_flat(call->symbols, call->args[0]);
    const struct poly *product = poly_integer(call->symbols, 1);
    if (!list->is_listed)
        symbols_stop(call->symbols, "the product of a list of symbolic length is taken");
    for (size_t k = 0; k < list->count; k++)
        product = poly_mul(product, abstract_to_poly(call->symbols, list->pieces[k].item));
    return abstract_of_poly(product);
}

static const struct abstract *concatenation(const struct abstract_call *call) {
    if (!call->args[1])
        return concatenated(call->symbols, list_flat(call->symbols, call->args[0]));
    /* One list may be given twice, and pieces must not have digits in common. */
    for (size_t j = 0; j < call->list->count; j++)
        for (size_t k = 0; k < j; k++)
            if (call->list->pieces[j].item == call->list->pieces[k].item)
                symbols_stop(call->symbols, "a list is joined to itself");
    return concatenated(call->symbols, call->list);
}

static const struct abstract *reversed_list(const struct abstract_call *call) {
    const struct abstract *list = list_flat(call->symbols, call->args[0]);
    struct list_builder builder = {0};
    for (size_t k = list->count; k-- > 0;)
        list_builder_add(&builder, poly_sub(poly_plus(list->poly, -1), list->pieces[k].index),
                         list->pieces[k].item);
    return finished(&builder, list->poly);
}

const struct abstract_function list_functions[] = {
    {"concat", 1, SIZE_MAX, concatenation},
    {"len", 1, 1, length_of},
    {"prod", 1, 1, product_of},
    {"reverse", 1, 1, reversed_list},
    {0},
};
