/* Products over a symbolic range, by induction. The stages of a stretch of the factors are guessed to
 * make a family's matrix, in a frame of the other factors. If one more stage keeps that form, it
 * holds for the whole list, since on no factors each family in each frame is the identity. */
#include "harness/math/abstract/families.h"

#include "harness/math/abstract/data.h"

/* For Z of order n, beside d other points. */
enum product_frame {
    FRAME_BLOCKS,   /* I(d) ⊗ Z */
    FRAME_LANES,    /* Z ⊗ I(d) */
    FRAME_TO_LANES, /* L(d n, n) (I(d) ⊗ Z) */
    FRAME_TO_BLOCKS,
    FRAMES
};

/* The Kronecker products come last, so that one with a name is always known by it. */
static const struct family families[] = {
    {.core = CORE_IDENTITY},
    {.core = CORE_HADAMARD},
    {CORE_FOURIER, {ORDER_CHINESE, true}, {ORDER_RURITANIAN, false}},
    {CORE_IDENTITY, .left = {ORDER_REVERSAL, false}},
    {CORE_IDENTITY, .left = {ORDER_REVERSAL, true}},
    {CORE_IDENTITY, .left = {ORDER_CHINESE, false}},
    {CORE_IDENTITY, .left = {ORDER_CHINESE, true}},
    {CORE_IDENTITY, .left = {ORDER_RURITANIAN, false}},
    {CORE_IDENTITY, .left = {ORDER_RURITANIAN, true}},
    {.core = CORE_FOURIER},
    {CORE_FOURIER, .right = {ORDER_REVERSAL, false}},
    {CORE_FOURIER, .right = {ORDER_REVERSAL, true}},
    {CORE_FOURIER, .left = {ORDER_REVERSAL, false}},
    {CORE_FOURIER, .left = {ORDER_REVERSAL, true}},
    {.core = CORE_INVERSE_FOURIER},
    {CORE_INVERSE_FOURIER, .right = {ORDER_REVERSAL, false}},
    {CORE_INVERSE_FOURIER, .right = {ORDER_REVERSAL, true}},
    {CORE_INVERSE_FOURIER, .left = {ORDER_REVERSAL, false}},
    {CORE_INVERSE_FOURIER, .left = {ORDER_REVERSAL, true}},
    {.core = CORE_KRON},
    {.core = CORE_REVERSED_KRON},
};

struct induction {
    const struct abstract_scope *scope;
    product_stage *make_stage;
    gconstpointer context;
    bool is_kron;

    /* A reading of the range. It may leave out an end of the list, whose stage would be I. */
    const struct poly *count; /* with those ends */
    bool lacks_left, lacks_right;
    bool is_mirrored; /* the leftmost stage is that of the last factor */

    struct range_place place;
    struct matrix_operator *stage, *leaf;
    struct stretch head, tail, whole;
    const struct poly *factor;

    /* The guess. */
    struct family_use use;
    enum product_frame frame;
    bool on_tail;

    struct matrix_operator *result;
};

static struct matrix_operator *stage_at(const struct induction *in, struct range_place place) {
    const struct range_position at = position_among(in->scope, in->count, place);
    at.scope->is_in_product = true;
    return in->make_stage(at.scope,
                          poly_plus(in->is_mirrored ? place.after : place.before, -in->lacks_left),
                          in->context);
}

/* A stage at a special place. The facts as they read there hold nowhere else. */
struct special_stage {
    const struct induction *in;
    struct range_place place;
    bool is_identity;
    struct matrix_operator *matrix;
};

static void make_special_stage(gpointer context) {
    struct special_stage *stage = context;
    stage->matrix = stage_at(stage->in, stage->place);
    if (stage->is_identity)
        operator_require_equal(stage->matrix, operator_identity(stage->matrix->rows));
}

static struct matrix_operator *special_stage_of(struct special_stage stage) {
    struct symbols *symbols = SYMBOLS(stage.in->scope);
    if (!symbols_try(symbols, make_special_stage, &stage))
        symbols_leave(symbols, symbols->stop);
    return stage.matrix;
}

/* It only suggests the family, which the step then checks. */
static struct matrix_operator *leaf_at(const struct induction *in, struct range_place place) {
    return in->is_kron ? in->stage
                       : special_stage_of((struct special_stage){.in = in, .place = place});
}

static void require_trivial_end(const struct induction *in, bool on_left) {
    special_stage_of((struct special_stage){
        .in = in,
        .place = (on_left != in->is_mirrored ? place_first : place_last)(in->place),
        .is_identity = true});
}

static void take_listed_factors(struct induction *in) {
    struct range_place alone = in->place;
    const struct factor_cuts cuts = in->scope->cuts;
    if (cuts.places.count != 2)
        STOP(in->scope, "a product over the factors stands inside another");
    in->factor = alone.factor;
    in->head = (struct stretch){alone.before, alone.product_before, NULL};
    in->tail = (struct stretch){alone.after, alone.product_after, NULL};
    in->whole = (struct stretch){in->count, cuts.products.at[1], NULL};
    alone.product_before = alone.product_after = CONSTANT(in->scope, 1);
    in->leaf = leaf_at(in, alone);
}

static void take_equal_factors(struct induction *in) {
    in->leaf = leaf_at(in, place_first(place_last(in->place)));
    const struct poly *base = in->factor = in->leaf->rows;
    if (poly_mentions(base, poly_to_atom(in->place.before)) ||
        poly_mentions(base, poly_to_atom(in->place.after)))
        STOP(in->scope, "the factors of a Kronecker product differ in size");
    in->head = (struct stretch){in->place.before, poly_power(base, in->place.before), base};
    in->tail = (struct stretch){in->place.after, poly_power(base, in->place.after), base};
    in->whole = (struct stretch){in->count, poly_power(base, in->count), base};
}

static struct matrix_operator *framed(enum product_frame frame, struct matrix_operator *z,
                                      const struct poly *others) {
    if (frame == FRAME_LANES)
        return operator_kron(z, operator_identity(others));
    struct matrix_operator *blocks = operator_kron(operator_identity(others), z);
    return frame == FRAME_BLOCKS     ? blocks
           : frame == FRAME_TO_LANES ? operator_product(operator_stride(others, z->rows), blocks)
                                     : operator_product(blocks, operator_stride(z->rows, others));
}

static void require_leaf(gpointer context) {
    struct induction *in = context;
    if (in->use.family.core >= CORE_KRON)
        in->use.kron = kron_family_of(in->scope->prover, in->leaf);
    operator_require_equal(in->leaf, family_on_factor(in->use, in->factor));
}

static void require_step(gpointer context) {
    const struct induction *in = context;
    const struct stretch done = in->on_tail ? in->tail : in->head;
    const struct poly *others = (in->on_tail ? in->head : in->tail).product;
    struct matrix_operator *shorter = family_on(in->use, done),
                           *longer = family_on_longer(in->use, done, in->factor, in->on_tail);
    if (!in->is_kron) {
        shorter = framed(in->frame, shorter, poly_mul(others, in->factor));
        longer = framed(in->frame, longer, others);
    }
    const bool stage_is_left = in->on_tail != in->is_mirrored;
    operator_require_equal(
        longer, (in->is_kron ? operator_kron : operator_product)(
                    stage_is_left ? in->stage : shorter, stage_is_left ? shorter : in->stage));
}

static bool find_form(struct induction *in) {
    struct symbols *symbols = SYMBOLS(in->scope);
    for (size_t k = 0; k < G_N_ELEMENTS(families); k++) {
        in->use.family = families[k];
        if (!symbols_guess(symbols, require_leaf, in))
            continue;
        for (unsigned guess = 0; guess < (in->is_kron ? 1 : 2 * FRAMES); guess++) {
            in->frame = guess / 2;
            in->on_tail = guess % 2 == 0;
            if (symbols_guess(symbols, require_step, in))
                return true;
        }
    }
    return false;
}

static void induce(gpointer context) {
    struct induction *in = context;
    if (in->lacks_left || in->lacks_right)
        require_trivial_end(in, in->lacks_left);
    in->stage = stage_at(in, in->place);
    if (position_is_of_factors(in->scope, in->count))
        take_listed_factors(in);
    else
        take_equal_factors(in);
    /* Every family is of square matrices, whose order is the product of the factors. */
    operator_require_size(in->leaf->rows, in->factor);
    operator_require_size(in->leaf->cols, in->factor);
    if (!find_form(in))
        STOP(in->scope, "the induction on a product finds no form that its stages keep");
    in->result = family_on(in->use, in->whole);
}

/* It may be a number if it is one of no stages, and yet has an order above 1. */
static const struct abstract *closed_form(struct induction in) {
    struct prover *prover = in.scope->prover;
    const struct poly *count = in.count;
    if (poly_has_index(count) || !decide_nonnegative(count))
        STOP(in.scope, "the length of a product varies with an index, or is negative");
    in.place = in.scope->is_in_product ? place_new(prover->symbols) : prover->place;
    const bool of_factors = position_is_of_factors(in.scope, count);
    const bool is_short = of_factors && poly_equal(poly_plus(count, 1), factors_count(in.scope));
    const char *reason = NULL;
    for (unsigned reading = 0; reading < (in.is_kron ? 2 : 6); reading++) {
        in.is_mirrored = reading % 2;
        in.lacks_right = reading / 2 == 1;
        in.lacks_left = reading / 2 == 2;
        in.count = poly_plus(count, reading >= 2);
        if (of_factors ? is_short != (reading >= 2) : in.is_mirrored)
            continue;
        if (symbols_guess(prover->symbols, induce, &in)) {
            prover->steps |= STEP_FACTORS;
            return abstract_new(
                prover->symbols,
                (struct abstract){.kind = ABSTRACT_MATRIX,
                                  .matrix = in.result,
                                  .may_be_number = reading >= 2 && !poly_is_positive(count)});
        }
        reason = reason ? reason : prover->symbols->stop.reason;
    }
    STOP(in.scope, reason);
}

struct matrix_operator *product_by_induction(const struct abstract_scope *scope,
                                             const struct poly *count, product_stage *stage,
                                             gconstpointer context) {
    return closed_form((struct induction){
                           .scope = scope, .make_stage = stage, .context = context, .count = count})
        ->matrix;
}

static struct matrix_operator *written_stage(const struct abstract_scope *scope,
                                             const struct poly *offset, gconstpointer context) {
    const struct formula *formula = context;
    const struct poly *index = poly_add(range_of(scope, formula->args[0]).first, offset);
    const struct abstract *stage = abstract_evaluate(
        abstract_bind(scope, formula->name, abstract_of_poly(index)), formula->args[1]);
    if (abstract_is_number(stage) || data_role_of(stage) != ROLE_CONSTANT)
        STOP(scope, "the factors of a product of numbers differ");
    return abstract_to_matrix(SYMBOLS(scope), stage);
}

const struct abstract *product_closed_form(const struct abstract_scope *scope,
                                           const struct formula *formula) {
    const struct poly *count = range_of(scope, formula->args[0]).count;
    if (scope->prover->has_no_algebra)
        STOP(scope, "the factors of a product of numbers differ");
    const struct abstract *product =
        scope->prover->counts
            ? abstract_of_matrix(product_to_count(scope, formula, count, written_stage))
            : closed_form((struct induction){.scope = scope,
                                             .make_stage = written_stage,
                                             .context = formula,
                                             .is_kron = formula->kind == FORMULA_KRON_OVER,
                                             .count = count});
    /* The product of one factor is that factor as it was written. */
    return poly_is_positive(poly_plus(count, -1)) ? product : abstract_maybe_list(product);
}
