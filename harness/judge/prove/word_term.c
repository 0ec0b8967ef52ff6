#include "harness/judge/prove/word_term.h"

#include <string.h>

enum {
    MAX_TERMS = 400000,
    MAX_WIDTH = 1024
};

static void term_free(gpointer data) {
    struct word_term *term = data;
    mpz_clears(term->least, term->most, NULL);
    g_free(term);
}

struct word_pool word_pool_new(void) {
    return (struct word_pool){g_ptr_array_new_with_free_func(term_free),
                              g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL), false};
}

void word_pool_clear(struct word_pool *pool) {
    g_clear_pointer(&pool->terms, g_ptr_array_unref);
    g_clear_pointer(&pool->by_shape, g_hash_table_unref);
}

static unsigned width_of(const mpz_t number) {
    mpz_t magnitude;
    mpz_init_set(magnitude, number);
    if (mpz_sgn(number) < 0)
        mpz_com(magnitude, number);
    const size_t bits = mpz_sgn(magnitude) ? mpz_sizeinbase(magnitude, 2) : 0;
    mpz_clear(magnitude);
    return (unsigned)bits + 1;
}

unsigned word_width(word_term term) {
    return MAX(width_of(term->least), width_of(term->most));
}

bool word_is_false(word_term term) {
    return mpz_sgn(term->least) == 0 && mpz_sgn(term->most) == 0;
}

bool word_is_true(word_term term) {
    return mpz_sgn(term->least) > 0 || mpz_sgn(term->most) < 0;
}

static struct word_term *draft(enum word_operation operation, word_term a, word_term b,
                               word_term c) {
    struct word_term *term = g_new(struct word_term, 1);
    *term = (struct word_term){.operation = operation, .operands = {a, b, c}};
    mpz_inits(term->least, term->most, NULL);
    return term;
}

static char *shape_of(const struct word_term *term) {
    g_autofree char *least = g_malloc(mpz_sizeinbase(term->least, 32) + 2);
    g_autofree char *most = g_malloc(mpz_sizeinbase(term->most, 32) + 2);
    GString *shape = g_string_new(NULL);
    g_string_printf(shape, "%d %s %s", term->operation, mpz_get_str(least, 32, term->least),
                    mpz_get_str(most, 32, term->most));
    for (size_t i = 0; i < 3 && term->operands[i]; i++)
        g_string_append_printf(shape, " %u", term->operands[i]->index);
    if (term->operation == WORD_VARIABLE)
        g_string_append_printf(shape, " %u", term->index);
    return g_string_free(shape, FALSE);
}

/* Takes a draft whose interval is set. */
static word_term keep(struct word_pool *pool, struct word_term *term) {
    pool->exhausted |= pool->terms->len > MAX_TERMS || word_width(term) > MAX_WIDTH;
    if (pool->exhausted) {
        mpz_set_ui(term->least, 0);
        mpz_set_ui(term->most, 0);
    }
    if (mpz_cmp(term->least, term->most) == 0) {
        term->operation = WORD_CONSTANT;
        memset(term->operands, 0, sizeof term->operands);
    }
    term->index = pool->terms->len;
    g_autofree char *shape = shape_of(term);
    const word_term earlier = g_hash_table_lookup(pool->by_shape, shape);
    if (earlier) {
        term_free(term);
        return earlier;
    }
    g_ptr_array_add(pool->terms, term);
    g_hash_table_insert(pool->by_shape, g_steal_pointer(&shape), term);
    return term;
}

static void set_interval(struct word_term *term, const mpz_t least, const mpz_t most) {
    mpz_set(term->least, least);
    mpz_set(term->most, most);
}

static void set_to_type(struct word_term *term, struct word_type type) {
    mpz_ui_pow_ui(term->most, 2, type.bits - type.is_signed);
    mpz_mul_si(term->least, term->most, type.is_signed ? -1 : 0);
    mpz_sub_ui(term->most, term->most, 1);
}

static void widen_to(struct word_term *term, const mpz_t value) {
    if (mpz_cmp(value, term->least) < 0)
        mpz_set(term->least, value);
    if (mpz_cmp(value, term->most) > 0)
        mpz_set(term->most, value);
}

word_term word_variable(struct word_pool *pool, const mpz_t least, const mpz_t most) {
    struct word_term *term = draft(WORD_VARIABLE, NULL, NULL, NULL);
    set_interval(term, least, most);
    return keep(pool, term);
}

word_term word_variable_of(struct word_pool *pool, struct word_type type) {
    struct word_term *term = draft(WORD_VARIABLE, NULL, NULL, NULL);
    set_to_type(term, type);
    return keep(pool, term);
}

word_term word_constant(struct word_pool *pool, const mpz_t number) {
    return word_variable(pool, number, number);
}

word_term word_number(struct word_pool *pool, long number) {
    struct word_term *term = draft(WORD_CONSTANT, NULL, NULL, NULL);
    mpz_set_si(term->least, number);
    mpz_set_si(term->most, number);
    return keep(pool, term);
}

static void calculate(mpz_t result, enum word_operation operation, const mpz_t a, const mpz_t b) {
    static void (*const functions[])(mpz_ptr, mpz_srcptr, mpz_srcptr) = {
        [WORD_ADD] = mpz_add,       [WORD_SUBTRACT] = mpz_sub,     [WORD_MULTIPLY] = mpz_mul,
        [WORD_DIVIDE] = mpz_tdiv_q, [WORD_REMAINDER] = mpz_tdiv_r, [WORD_AND] = mpz_and,
        [WORD_OR] = mpz_ior,        [WORD_XOR] = mpz_xor};
    if (operation == WORD_LESS || operation == WORD_EQUAL)
        mpz_set_ui(result, operation == WORD_LESS ? mpz_cmp(a, b) < 0 : mpz_cmp(a, b) == 0);
    else if (operation == WORD_SHIFT_LEFT)
        mpz_mul_2exp(result, a, mpz_get_ui(b));
    else if (operation == WORD_SHIFT_RIGHT)
        mpz_fdiv_q_2exp(result, a, mpz_get_ui(b));
    else if ((operation == WORD_DIVIDE || operation == WORD_REMAINDER) && mpz_sgn(b) == 0)
        mpz_set_ui(result, 0);
    else
        functions[operation](result, a, b);
}

/* For constants, or an operation that is monotone in each operand while the other is fixed. */
static void bound_by_corners(struct word_term *term, word_term a, word_term b) {
    mpz_t corner;
    mpz_init(corner);
    for (unsigned i = 0; i < 4; i++) {
        calculate(corner, term->operation, i % 2 ? a->most : a->least, i / 2 ? b->most : b->least);
        if (i == 0)
            set_interval(term, corner, corner);
        widen_to(term, corner);
    }
    mpz_clear(corner);
}

static void lower_most(struct word_term *term, const mpz_t most) {
    if (mpz_cmp(most, term->most) < 0)
        mpz_set(term->most, most);
}

static void bound_division(struct word_term *term, word_term a, word_term b) {
    const bool remainder = term->operation == WORD_REMAINDER;
    if (!remainder && mpz_sgn(b->least) > 0) {
        bound_by_corners(term, a, b);
        return;
    }
    widen_to(term, a->least);
    widen_to(term, a->most);
    mpz_t other;
    mpz_init(other);
    if (!remainder && mpz_sgn(b->least) < 0) {
        mpz_neg(other, a->least);
        widen_to(term, other);
        mpz_neg(other, a->most);
        widen_to(term, other);
    } else if (remainder && mpz_sgn(b->least) >= 0 && mpz_sgn(b->most) > 0) {
        mpz_sub_ui(other, b->most, 1);
        lower_most(term, other);
    }
    mpz_clear(other);
}

static void bound_bits(struct word_term *term, word_term a, word_term b) {
    const bool a_natural = mpz_sgn(a->least) >= 0, b_natural = mpz_sgn(b->least) >= 0;
    const bool masks = term->operation == WORD_AND;
    const bool natural = masks ? a_natural || b_natural : a_natural && b_natural;
    set_to_type(term, (struct word_type){MAX(word_width(a), word_width(b)) - natural, !natural});
    if (masks && a_natural)
        lower_most(term, a->most);
    if (masks && b_natural)
        lower_most(term, b->most);
}

static void bound(struct word_term *term, word_term a, word_term b) {
    const bool constants = a->operation == WORD_CONSTANT && b->operation == WORD_CONSTANT;
    switch (constants ? WORD_CONSTANT : term->operation) {
    case WORD_DIVIDE:
    case WORD_REMAINDER:
        bound_division(term, a, b);
        break;
    case WORD_AND:
    case WORD_OR:
    case WORD_XOR:
        bound_bits(term, a, b);
        break;
    case WORD_EQUAL:
        mpz_set_ui(term->least, a == b);
        mpz_set_ui(term->most, mpz_cmp(a->least, b->most) <= 0 && mpz_cmp(b->least, a->most) <= 0);
        break;
    default:
        bound_by_corners(term, a, b);
    }
}

static bool is_within(word_term a, word_term range) {
    return mpz_cmp(range->least, a->least) <= 0 && mpz_cmp(a->most, range->most) <= 0;
}

/* Takes a draft of WORD_WRAP or WORD_FIT, with the interval that it narrows to. */
static word_term narrow(struct word_pool *pool, struct word_term *term) {
    const word_term a = term->operands[0];
    if (is_within(a, term)) {
        term_free(term);
        return a;
    }
    if (term->operation == WORD_FIT) {
        if (mpz_cmp(a->least, term->least) > 0)
            mpz_set(term->least, mpz_cmp(a->least, term->most) < 0 ? a->least : term->most);
        lower_most(term, mpz_cmp(a->most, term->least) > 0 ? a->most : term->least);
    } else if (a->operation == WORD_CONSTANT) {
        mpz_t offset;
        mpz_init(offset);
        mpz_sub(term->most, term->most, term->least);
        mpz_sub(offset, a->least, term->least);
        mpz_and(offset, offset, term->most);
        mpz_add(offset, offset, term->least);
        set_interval(term, offset, offset);
        mpz_clear(offset);
    }
    return keep(pool, term);
}

word_term word_narrow(struct word_pool *pool, enum word_operation operation, word_term a,
                      struct word_type type) {
    struct word_term *term = draft(operation, a, NULL, NULL);
    set_to_type(term, type);
    return narrow(pool, term);
}

word_term word_apply(struct word_pool *pool, enum word_operation operation, word_term a,
                     word_term b) {
    if (operation == WORD_SHIFT_LEFT || operation == WORD_SHIFT_RIGHT) {
        struct word_term *places = draft(WORD_FIT, b, NULL, NULL);
        mpz_set_ui(places->most, WORD_LONGEST_SHIFT);
        b = narrow(pool, places);
    }
    struct word_term *term = draft(operation, a, b, NULL);
    bound(term, a, b);
    return keep(pool, term);
}

word_term word_choice(struct word_pool *pool, word_term condition, word_term a, word_term b) {
    if (word_is_true(condition) || a == b)
        return a;
    if (word_is_false(condition))
        return b;
    struct word_term *term = draft(WORD_CHOICE, condition, a, b);
    set_interval(term, a->least, a->most);
    widen_to(term, b->least);
    widen_to(term, b->most);
    return keep(pool, term);
}

word_term word_not(struct word_pool *pool, word_term a) {
    return word_choice(pool, a, word_number(pool, 0), word_number(pool, 1));
}

static word_term truth_of(struct word_pool *pool, word_term a) {
    return mpz_sgn(a->least) >= 0 && mpz_cmp_ui(a->most, 1) <= 0
               ? a
               : word_choice(pool, a, word_number(pool, 1), word_number(pool, 0));
}

word_term word_both(struct word_pool *pool, word_term a, word_term b) {
    return word_choice(pool, a, truth_of(pool, b), word_number(pool, 0));
}

word_term word_either(struct word_pool *pool, word_term a, word_term b) {
    return word_choice(pool, a, word_number(pool, 1), truth_of(pool, b));
}

static word_term lies_in(struct word_pool *pool, word_term least, word_term a, word_term most) {
    return word_not(pool, word_either(pool, word_apply(pool, WORD_LESS, a, least),
                                      word_apply(pool, WORD_LESS, most, a)));
}

word_term word_between(struct word_pool *pool, long least, word_term a, long most) {
    return lies_in(pool, word_number(pool, least), a, word_number(pool, most));
}

word_term word_is_in(struct word_pool *pool, word_term a, struct word_type type) {
    struct word_term *range = draft(WORD_VARIABLE, NULL, NULL, NULL);
    set_to_type(range, type);
    const word_term inside =
        lies_in(pool, word_constant(pool, range->least), a, word_constant(pool, range->most));
    term_free(range);
    return inside;
}

word_term word_apply_sign(struct word_pool *pool, const char *sign, word_term a, word_term b) {
    static const struct {
        const char *sign;
        enum word_operation operation;
        bool swapped, negated;
    } signs[] = {{"+", WORD_ADD, false, false},         {"-", WORD_SUBTRACT, false, false},
                 {"*", WORD_MULTIPLY, false, false},    {"/", WORD_DIVIDE, false, false},
                 {"%", WORD_REMAINDER, false, false},   {"&", WORD_AND, false, false},
                 {"|", WORD_OR, false, false},          {"^", WORD_XOR, false, false},
                 {"<<", WORD_SHIFT_LEFT, false, false}, {">>", WORD_SHIFT_RIGHT, false, false},
                 {"<", WORD_LESS, false, false},        {">", WORD_LESS, true, false},
                 {">=", WORD_LESS, false, true},        {"<=", WORD_LESS, true, true},
                 {"==", WORD_EQUAL, false, false},      {"!=", WORD_EQUAL, false, true}};
    for (size_t i = 0; i < G_N_ELEMENTS(signs); i++) {
        if (!g_str_equal(sign, signs[i].sign))
            continue;
        const word_term term = word_apply(pool, signs[i].operation, signs[i].swapped ? b : a,
                                          signs[i].swapped ? a : b);
        return signs[i].negated ? word_not(pool, term) : term;
    }
    return NULL;
}

GPtrArray *word_parts(const struct word_pool *pool, word_term term) {
    g_autofree bool *used = g_new0(bool, term->index + 1);
    used[term->index] = true;
    for (guint i = term->index + 1; i-- > 0;) {
        const word_term part = pool->terms->pdata[i];
        for (size_t k = 0; used[i] && k < 3 && part->operands[k]; k++)
            used[part->operands[k]->index] = true;
    }
    GPtrArray *parts = g_ptr_array_new();
    for (guint i = 0; i <= term->index; i++)
        if (used[i])
            g_ptr_array_add(parts, pool->terms->pdata[i]);
    return parts;
}

static word_term rebuild(struct word_pool *pool, word_term term, const word_term *operands) {
    if (term->operation == WORD_CHOICE)
        return word_choice(pool, operands[0], operands[1], operands[2]);
    if (operands[1])
        return word_apply(pool, term->operation, operands[0], operands[1]);
    struct word_term *narrowed = draft(term->operation, operands[0], NULL, NULL);
    set_interval(narrowed, term->least, term->most);
    return narrow(pool, narrowed);
}

word_term word_evaluate(struct word_pool *pool, word_term term, GHashTable *values) {
    g_autoptr(GPtrArray) parts = word_parts(pool, term);
    g_autofree word_term *known = g_new0(word_term, term->index + 1);
    for (guint i = 0; i < parts->len; i++) {
        const word_term part = parts->pdata[i], given = g_hash_table_lookup(values, part);
        word_term operands[3] = {0};
        for (size_t k = 0; k < 3 && part->operands[k]; k++)
            operands[k] = known[part->operands[k]->index];
        known[part->index] = operands[0] ? rebuild(pool, part, operands)
                             : given     ? given
                                         : word_constant(pool, part->least);
    }
    return known[term->index];
}
