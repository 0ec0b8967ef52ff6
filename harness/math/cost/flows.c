/* Follows the data through a tree of factors. A subject computes a matrix once if it meets the same
 * values twice, wherever copies have moved them (kinds/matrix/sharing.c). Here a use is shared if it
 * plainly has the same input, and the argument stops unless every other pair of uses is seen to have
 * different values: from apart columns of a block matrix, or one after the other. */
#include "harness/math/cost/tally.h"

/* The uses, by number, that a vector has come through. */
struct flow_history {
    size_t number;
    const struct flow_history *earlier;
};

struct flow_vector {
    size_t vector; /* it is this one, from `offset` on */
    const struct poly *offset;
    /* Inside a sum or a block matrix: the columns of the outermost one that it comes from. */
    const struct poly *from, *to;
    size_t fork;
    const struct flow_history *history;
    bool is_empty;
    bool is_fresh;   /* it has no copy of an earlier value */
    bool is_tangled; /* it may have a value twice, or all that some earlier use took */
};

struct flow_use {
    const struct matrix_operator *matrix;
    struct flow_vector in, out;
    size_t number;
    bool works; /* it makes new values itself */
    const struct flow_use *earlier;
};

/* A Kronecker product shares nothing with its factors, so each of those has its own. */
struct flow_region {
    const struct cost_pricing *pricing;
    struct cost_tally tally;
    const struct flow_use *uses;
    size_t numbers;
};

struct cost_tally tally_zero(struct symbols *symbols) {
    struct cost_tally tally = {0};
    for (size_t k = 0; k < COST_FIGURES; k++)
        tally.figures[k] = poly_integer(symbols, 0);
    return tally;
}

void tally_add(struct cost_tally *tally, struct cost_tally part, const struct poly *times) {
    for (size_t k = 0; k < COST_FIGURES; k++)
        tally->figures[k] = poly_add(tally->figures[k], poly_mul(part.figures[k], times));
    for (const struct cost_call *call = part.calls; call; call = call->next) {
        struct cost_call *more = SYMBOLS_NEW(times->symbols, struct cost_call, 1);
        *more = *call;
        more->times = poly_mul(call->times, times);
        more->next = tally->calls;
        tally->calls = more;
    }
}

static bool has_come_through(const struct flow_vector *flow, size_t number) {
    for (const struct flow_history *part = flow->history; part; part = part->earlier)
        if (part->number == number)
            return true;
    return false;
}

static bool may_meet(const struct flow_use *use, const struct flow_vector *in) {
    if (in->is_tangled || use->in.is_tangled)
        return true;
    return in->from && use->in.from && in->fork == use->in.fork &&
           !has_come_through(in, use->number) &&
           !poly_is_nonnegative(poly_sub(in->from, use->in.to)) &&
           !poly_is_nonnegative(poly_sub(use->in.from, in->to));
}

static bool hides_uses(const struct matrix_operator *a) {
    return a->kind == OPERATOR_CALL || a->kind == OPERATOR_STAGES;
}

static void require_unshared(const struct flow_region *region, const struct matrix_operator *a,
                             const struct flow_vector *in) {
    for (const struct flow_use *use = region->uses; region->pricing->shares && use;
         use = use->earlier)
        if (use->works && (use->matrix == a || hides_uses(a) || hides_uses(use->matrix)) &&
            may_meet(use, in))
            symbols_stop(region->pricing->symbols,
                         "two uses of a matrix may be on the same data, and so be computed once");
}

static struct flow_vector with_history(struct symbols *symbols, struct flow_vector flow,
                                       size_t number) {
    if (has_come_through(&flow, number))
        return flow;
    struct flow_history *history = SYMBOLS_NEW(symbols, struct flow_history, 1);
    *history = (struct flow_history){number, flow.history};
    flow.history = history;
    return flow;
}

static struct flow_vector apply(struct flow_region *region, struct matrix_operator *a,
                                struct flow_vector in);

/* Sets what it finds of the result in the use. */
static void apply_blocks(struct flow_region *region, struct flow_use *use) {
    const struct matrix_operator *a = use->matrix;
    struct symbols *symbols = region->pricing->symbols;
    const bool adds = poly_equal(a->parts[0].matrix->rows, a->rows),
               forks = poly_equal(a->parts[0].matrix->cols, a->cols);
    struct flow_vector *results = SYMBOLS_NEW(symbols, struct flow_vector, a->count), in = use->in;
    if (forks && !in.from)
        in.fork = region->numbers++;
    size_t filled = 0;
    bool all_fresh = true, tangled = false;
    for (size_t k = 0; k < a->count; k++) {
        struct flow_vector part = in;
        const struct poly *width = a->parts[k].matrix->cols;
        part.offset = poly_add(in.offset, a->parts[k].col);
        /* The columns of a fork are known only until something has moved them. */
        if (in.from ? !in.history : forks) {
            part.from = part.offset;
            part.to = poly_add(part.offset, width);
            part.history = NULL;
        }
        const struct flow_vector out = apply(region, a->parts[k].matrix, part);
        for (size_t j = 0; j < filled; j++)
            tangled |= results[j].vector == out.vector && forks;
        if (!out.is_empty)
            results[filled++] = out;
        all_fresh &= out.is_fresh || out.is_empty;
        tangled |= out.is_tangled;
        for (const struct flow_history *h = out.history; h && h != in.history; h = h->earlier)
            use->out = with_history(symbols, use->out, h->number);
    }
    if (!adds && filled > 0 && filled < a->count)
        symbols_stop(symbols, "a factor has an empty row");
    use->works = adds && filled > 1;
    use->out.is_empty = filled == 0;
    use->out.is_fresh = use->works || all_fresh;
    use->out.is_tangled = !use->works && (tangled || (forks && !all_fresh));
    if (!use->works)
        return;
    struct flow_vector below = use->in;
    below.history = use->out.history;
    require_unshared(region, a, &below);
    region->tally.figures[COST_ADD] = poly_add(
        region->tally.figures[COST_ADD],
        poly_times(a->rows, price_of_sum(region->pricing->model).add * (int64_t)(filled - 1)));
}

static void apply_leaf(struct flow_region *region, struct flow_use *use,
                       struct matrix_operator *leaf) {
    const struct leaf_cost cost = leaf_cost_of(region->pricing, leaf);
    use->works = !cost.only_copies && !cost.is_empty;
    use->out.is_empty = cost.is_empty;
    use->out.is_fresh = !cost.has_copies;
    use->out.is_tangled = cost.has_copies && (cost.tangles || use->in.is_tangled);
    region->tally.figures[COST_ADD] = poly_add(region->tally.figures[COST_ADD], cost.add);
    region->tally.figures[COST_MUL] = poly_add(region->tally.figures[COST_MUL], cost.mul);
}

static void apply_whole(struct flow_region *region, struct flow_use *use) {
    const struct cost_pricing *pricing = region->pricing;
    const struct matrix_operator *a = use->matrix;
    const struct poly *one = poly_integer(pricing->symbols, 1);
    use->works = true;
    use->out.is_fresh = !hides_uses(a);
    use->out.is_tangled = hides_uses(a) && use->in.is_tangled;
    if (hides_uses(a) && use->in.is_tangled && pricing->shares)
        symbols_stop(pricing->symbols, "a rule may be given one value twice");
    if (a->kind == OPERATOR_CALL) {
        struct cost_tally call = tally_zero(pricing->symbols);
        call.calls = &(struct cost_call){a->rule, a->is_turned, a->exponent, one, NULL};
        tally_add(&region->tally, call, one);
    } else if (a->kind == OPERATOR_STAGES) {
        tally_add(&region->tally, tally_of_stages(pricing, a), one);
    } else if (a->kind == OPERATOR_KRON_POWER) {
        tally_add(&region->tally, tally_of_matrix(pricing, a->parts[0].matrix, TALLY_ALONE),
                  poly_mul(a->exponent, poly_over(a->rows, a->parts[0].matrix->rows)));
    } else {
        struct matrix_operator *left = a->parts[0].matrix, *right = a->parts[1].matrix;
        tally_add(&region->tally, tally_of_matrix(pricing, right, TALLY_ALONE), left->cols);
        tally_add(&region->tally, tally_of_matrix(pricing, left, TALLY_ALONE), right->rows);
    }
}

static struct flow_vector apply(struct flow_region *region, struct matrix_operator *a,
                                struct flow_vector in) {
    struct symbols *symbols = region->pricing->symbols;
    if (in.is_empty)
        symbols_stop(symbols, "a factor has an empty row");
    if (a->kind == OPERATOR_IDENTITY) {
        in.is_fresh = false;
        return in;
    }
    if (a->kind == OPERATOR_PRODUCT) {
        const struct flow_vector between = apply(region, a->parts[1].matrix, in);
        return a->parts[0].matrix->kind == OPERATOR_IDENTITY
                   ? between
                   : apply(region, a->parts[0].matrix, between);
    }
    if (a->kind == OPERATOR_BLOCKS && a->count == 1)
        return apply(region, a->parts[0].matrix, in);
    for (const struct flow_use *use = region->uses; region->pricing->shares && use;
         use = use->earlier)
        if (use->matrix == a && use->in.vector == in.vector &&
            poly_equal(use->in.offset, in.offset)) {
            /* The first use may have passed these values on, inside another vector. */
            struct flow_vector copy = use->out;
            copy.is_fresh = false;
            return copy;
        }
    struct flow_use *use = SYMBOLS_NEW(symbols, struct flow_use, 1);
    *use = (struct flow_use){.matrix = a, .in = in, .out = in};
    use->out.offset = poly_integer(symbols, 0);
    if (a->kind == OPERATOR_BLOCKS)
        apply_blocks(region, use);
    else if (a->kind == OPERATOR_ENTRIES || a->kind == OPERATOR_PERMUTATION)
        apply_leaf(region, use, a);
    else
        apply_whole(region, use);
    if (use->works && a->kind != OPERATOR_BLOCKS)
        require_unshared(region, a, &in);
    use->number = use->out.vector = region->numbers++;
    use->out = with_history(symbols, use->out, use->number);
    use->earlier = region->uses;
    region->uses = use;
    return use->out;
}

struct cost_tally tally_of_matrix(const struct cost_pricing *pricing, struct matrix_operator *a,
                                  enum tally_use use) {
    struct flow_region region = {pricing, tally_zero(pricing->symbols), NULL, 1};
    const struct flow_vector out =
        apply(&region, a, (struct flow_vector){.offset = poly_integer(pricing->symbols, 0)});
    if (out.is_empty)
        symbols_stop(pricing->symbols, "a factor has an empty row");
    if (use == TALLY_AS_PART && out.is_tangled && pricing->shares)
        symbols_stop(pricing->symbols,
                     "a rule passes on a value that it has worked on, or one twice");
    return region.tally;
}
