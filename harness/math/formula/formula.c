#include "harness/math/formula/formula.h"

#include <string.h>

struct formula *formula_new(enum formula_kind kind, const char *name) {
    struct formula *formula = g_new(struct formula, 1);
    *formula = (struct formula){.kind = kind, .name = g_strdup(name), .depth = 1, .nodes = 1};
    mpq_init(formula->number);
    return formula;
}

struct formula *formula_append(struct formula *parent, struct formula *child) {
    parent->args = g_renew(struct formula *, parent->args, parent->count + 1);
    parent->args[parent->count++] = child;
    parent->depth = MAX(parent->depth, child->depth + 1);
    parent->nodes += child->nodes;
    return parent;
}

struct formula *formula_unary(enum formula_kind kind, struct formula *operand) {
    return formula_append(formula_new(kind, NULL), operand);
}

struct formula *formula_binary(enum formula_kind kind, struct formula *left,
                               struct formula *right) {
    return formula_append(formula_unary(kind, left), right);
}

static struct formula *magnitude(const mpz_t integer) {
    struct formula *formula = formula_new(FORMULA_NUMBER, NULL);
    mpz_abs(mpq_numref(formula->number), integer);
    return formula;
}

struct formula *formula_rational(const mpq_t value) {
    struct formula *formula = magnitude(mpq_numref(value));
    if (mpz_cmp_ui(mpq_denref(value), 1) != 0)
        formula = formula_binary(FORMULA_DIVIDE, formula, magnitude(mpq_denref(value)));
    return mpq_sgn(value) < 0 ? formula_unary(FORMULA_NEGATE, formula) : formula;
}

struct formula *formula_integer(long value) {
    struct formula *formula = formula_new(FORMULA_NUMBER, NULL);
    mpq_set_si(formula->number, value, 1);
    mpq_abs(formula->number, formula->number);
    return value < 0 ? formula_unary(FORMULA_NEGATE, formula) : formula;
}

void formula_free(struct formula *formula) {
    if (!formula)
        return;
    for (size_t i = 0; i < formula->count; i++)
        formula_free(formula->args[i]);
    mpq_clear(formula->number);
    g_free(formula->args);
    g_free(formula->name);
    g_free(formula);
}

void formula_note(GPtrArray *notes, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *note = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (notes && !g_ptr_array_find_with_equal_func(notes, note, g_str_equal, NULL))
        g_ptr_array_add(notes, g_steal_pointer(&note));
}

char *formula_notes_text(const GPtrArray *notes) {
    const guint most_shown = 4;
    if (notes->len == 0)
        return NULL;
    GString *text = g_string_new(notes->pdata[0]);
    for (guint i = 1; i < MIN(notes->len, most_shown); i++)
        g_string_append_printf(text, " %s", (const char *)notes->pdata[i]);
    if (notes->len > most_shown)
        g_string_append_printf(text, " And %u more such.", notes->len - most_shown);
    return g_string_free(text, FALSE);
}

struct formula *formula_built_in(const char *name) {
    struct formula *call = formula_new(FORMULA_CALL, name);
    call->built_in = true;
    return call;
}

struct formula *formula_copy_node(const struct formula *formula) {
    struct formula *copy = formula_new(formula->kind, formula->name);
    mpq_set(copy->number, formula->number);
    copy->decimals = formula->decimals;
    copy->infix = formula->infix;
    copy->joined = formula->joined;
    copy->built_in = formula->built_in;
    return copy;
}

struct formula *formula_copy(const struct formula *formula) {
    struct formula *copy = formula_copy_node(formula);
    for (size_t i = 0; i < formula->count; i++)
        formula_append(copy, formula_copy(formula->args[i]));
    return copy;
}

bool formula_same(const struct formula *a, const struct formula *b) {
    if (a->kind != b->kind || a->count != b->count || g_strcmp0(a->name, b->name) != 0 ||
        a->joined != b->joined || !mpq_equal(a->number, b->number))
        return false;
    for (size_t i = 0; i < a->count; i++)
        if (!formula_same(a->args[i], b->args[i]))
            return false;
    return true;
}

bool formula_is_comparison(const struct formula *formula) {
    return formula->kind >= FORMULA_EQUAL && formula->kind <= FORMULA_AT_LEAST;
}

bool formula_is_indexed(const struct formula *formula) {
    return formula->kind >= FORMULA_SUM && formula->kind <= FORMULA_COLLECT;
}

bool formula_is_call(const struct formula *formula, const char *name) {
    return formula->kind == FORMULA_CALL && strcmp(formula->name, name) == 0;
}

bool formula_is_integer(const struct formula *formula, long integer) {
    return formula->kind == FORMULA_NUMBER && mpq_cmp_si(formula->number, integer, 1) == 0;
}

bool formula_mentions(const struct formula *formula, const char *name) {
    if (g_strcmp0(formula->name, name) == 0)
        return !formula_is_indexed(formula) || formula_mentions(formula->args[0], name);
    for (size_t i = 0; i < formula->count; i++)
        if (formula_mentions(formula->args[i], name))
            return true;
    return false;
}
