/* Kleene's three-valued logic. A quotient by 0, a shift by too much, a deep recursion and all that
 * is not an integer are undefined. */
#include "harness/judge/prove/word_logic.h"

#include "harness/judge/prove/term.h"
#include "harness/judge/prove/word_machine.h"

#include <string.h>

enum {
    MAX_DEPTH = 70, /* of calls: a recursion on the bits of a word ends within it */
    MAX_CASES = 256,
    MAX_STEPS = 200000
};

struct partial {
    word_term value, defined;
};

struct word_name {
    const char *name;
    struct partial meaning;
    const struct word_name *next;
};

struct translation {
    const struct outline *outline;
    struct word_pool *pool;
    GPtrArray *read; /* owns the ACSL terms */
    size_t depth, steps;
};

static struct partial translate(struct translation *self, const struct acsl_term *term,
                                const struct word_name *names, enum word_purpose purpose);

static struct partial total(const struct translation *self, word_term value) {
    return (struct partial){value ? value : word_number(self->pool, 0),
                            word_number(self->pool, value != NULL)};
}

static enum word_purpose opposite(enum word_purpose purpose) {
    return (enum word_purpose)(-purpose);
}

static struct partial negation(const struct translation *self, struct partial a) {
    return (struct partial){word_not(self->pool, a.value), a.defined};
}

static word_term surely(const struct translation *self, struct partial a) {
    return word_both(self->pool, a.defined, a.value);
}

static struct partial conjunction(const struct translation *self, struct partial a,
                                  struct partial b) {
    struct word_pool *pool = self->pool;
    const word_term refuted =
        word_either(pool, surely(self, negation(self, a)), surely(self, negation(self, b)));
    return (struct partial){word_both(pool, a.value, b.value),
                            word_either(pool, word_both(pool, a.defined, b.defined), refuted)};
}

static struct partial connective(struct translation *self, const struct acsl_term *term,
                                 const struct word_name *names, enum word_purpose purpose) {
    const bool implies = g_str_equal(term->text, "==>"), both = g_str_equal(term->text, "&&");
    struct partial a =
        translate(self, term->operands[0], names, implies ? opposite(purpose) : purpose);
    a = both || implies ? a : negation(self, a);
    if (!word_is_true(a.defined) || !word_is_false(a.value)) {
        const struct partial b = translate(self, term->operands[1], names, purpose);
        a = conjunction(self, a, both ? b : negation(self, b));
    }
    return both ? a : negation(self, a);
}

static struct partial binary(struct translation *self, const struct acsl_term *term,
                             const struct word_name *names) {
    struct word_pool *pool = self->pool;
    const struct partial a = translate(self, term->operands[0], names, WORD_EITHER);
    const struct partial b = translate(self, term->operands[1], names, WORD_EITHER);
    const word_term value =
        g_str_equal(term->text, "<==>")
            ? word_apply(pool, WORD_EQUAL, word_not(pool, a.value), word_not(pool, b.value))
            : word_apply_sign(pool, term->text, a.value, b.value);
    word_term defined = word_both(pool, a.defined, b.defined);
    if (strchr("/%", *term->text))
        defined = word_both(pool, defined, b.value);
    if (g_str_equal(term->text, "<<") || g_str_equal(term->text, ">>"))
        defined = word_both(pool, defined, word_between(pool, 0, b.value, WORD_LONGEST_SHIFT));
    return value ? (struct partial){value, defined} : total(self, NULL);
}

static struct partial unary(struct translation *self, const struct acsl_term *term,
                            const struct word_name *names, enum word_purpose purpose) {
    if (*term->text == '!')
        return negation(self, translate(self, term->operands[0], names, opposite(purpose)));
    if (*term->text != '-' && *term->text != '~')
        return total(self, NULL);
    const struct partial a = translate(self, term->operands[0], names, WORD_EITHER);
    const word_term from = word_number(self->pool, *term->text == '~' ? -1 : 0);
    return (struct partial){word_apply(self->pool, WORD_SUBTRACT, from, a.value), a.defined};
}

static struct partial cast(struct translation *self, const struct acsl_term *term,
                           const struct word_name *names) {
    const struct partial a = translate(self, term->operands[0], names, WORD_EITHER);
    g_autoptr(GArray) tokens = acsl_tokenize(term->text);
    struct word_type type;
    if (g_str_equal(term->text, "integer"))
        return a;
    if (word_type_read(self->outline, span_of(tokens), &type) != tokens->len || type.bits == 1)
        return total(self, NULL);
    return (struct partial){word_narrow(self->pool, WORD_WRAP, a.value, type), a.defined};
}

static struct partial choice(struct translation *self, const struct acsl_term *term,
                             const struct word_name *names, enum word_purpose purpose) {
    struct word_pool *pool = self->pool;
    const struct partial test = translate(self, term->operands[0], names, WORD_EITHER);
    const struct partial a = word_is_false(test.value)
                                 ? total(self, NULL)
                                 : translate(self, term->operands[1], names, purpose);
    const struct partial b = word_is_true(test.value)
                                 ? total(self, NULL)
                                 : translate(self, term->operands[2], names, purpose);
    return (struct partial){
        word_choice(pool, test.value, a.value, b.value),
        word_both(pool, test.defined, word_choice(pool, test.value, a.defined, b.defined))};
}

static struct partial call_built_in(const struct translation *self, const char *name,
                                    struct partial a, struct partial b) {
    struct word_pool *pool = self->pool;
    if (g_str_equal(name, "\\old"))
        return a;
    if (g_str_equal(name, "\\abs"))
        b.value = word_apply(pool, WORD_SUBTRACT, word_number(pool, 0), a.value);
    else if (!g_str_equal(name, "\\min") && !g_str_equal(name, "\\max"))
        return total(self, NULL);
    const word_term first =
        word_apply_sign(pool, g_str_equal(name, "\\min") ? "<" : ">", a.value, b.value);
    return (struct partial){word_choice(pool, first, a.value, b.value),
                            word_both(pool, a.defined, b.defined)};
}

/* Frama-C does not print where an integer becomes a real number, after which / means another thing. */
static bool is_on_integers(const struct outline *outline, const struct item *definition) {
    struct word_type type;
    for (size_t at = 0; at < definition->head.count; at++) {
        const struct span word = span_slice(definition->head, at, at + 1);
        if (span_is_any(word, 0, "real float double") ||
            (outline_find(outline, ITEM_TYPE, span_text(word, 0)) &&
             !word_type_read(outline, word, &type)))
            return false;
    }
    return true;
}

const struct item *word_definition(const struct outline *outline, const char *name) {
    const struct item *first = outline_find(outline, ITEM_LOGIC, name);
    for (size_t i = 0; first && i < outline_count(outline); i++) {
        const struct item *item = outline_item(outline, i);
        if (item != first && item->kind == ITEM_LOGIC && g_str_equal(item->name, name))
            return NULL;
    }
    return first && is_on_integers(outline, first) ? first : NULL;
}

static struct partial call(struct translation *self, const struct acsl_term *term,
                           const struct word_name *names, enum word_purpose purpose) {
    struct word_name arguments[MAX_OPERANDS];
    for (size_t i = 0; i < term->count; i++)
        arguments[i].meaning = translate(self, term->operands[i], names, WORD_EITHER);
    if (*term->text == '\\' && (term->count == 1 || term->count == 2))
        return call_built_in(self, term->text, arguments[0].meaning,
                             arguments[term->count - 1].meaning);
    const struct item *definition = word_definition(self->outline, term->text);
    g_autoptr(GArray) parameters = definition ? outline_parameters(definition) : NULL;
    if (!definition || parameters->len != term->count || self->depth == MAX_DEPTH)
        return total(self, NULL);
    const struct word_name *last = NULL;
    for (size_t i = 0; i < term->count; last = &arguments[i++]) {
        const struct span parameter = g_array_index(parameters, struct span, i);
        arguments[i].name = span_text(parameter, parameter.count - 1);
        arguments[i].next = last;
    }
    self->depth++;
    const struct partial result =
        translate(self, acsl_term_read(definition->body, self->read), last, purpose);
    self->depth--;
    return result;
}

static struct partial name_meaning(struct translation *self, const struct acsl_term *term,
                                   const struct word_name *names, enum word_purpose purpose) {
    for (; names; names = names->next)
        if (g_str_equal(names->name, term->text))
            return names->meaning;
    if (g_str_equal(term->text, "\\true") || g_str_equal(term->text, "\\false"))
        return total(self, word_number(self->pool, term->text[1] == 't'));
    const word_term constant = word_enumerator(self->outline, self->pool, term->text);
    return constant ? total(self, constant) : call(self, term, NULL, purpose);
}

/* The comparisons that a quantifier's guard makes, with its variables undefined. */
struct guard {
    GPtrArray *comparisons;
    const struct word_name *names;
};

static void add_comparisons(GPtrArray *comparisons, const struct acsl_term *term) {
    if (acsl_term_is(term, TERM_BINARY, "&&")) {
        add_comparisons(comparisons, term->operands[0]);
        add_comparisons(comparisons, term->operands[1]);
    } else if (term->kind == TERM_BINARY && strchr("<>", *term->text) &&
               (!term->text[1] || g_str_equal(term->text + 1, "="))) {
        g_ptr_array_add(comparisons, (gpointer)term);
    }
}

/* A value that the variable cannot pass, perhaps through others as in i < j < n. */
static struct partial find_bound(struct translation *self, const struct guard *guard,
                                 const char *name, bool upper, unsigned links) {
    for (guint i = 0; links > 0 && i < guard->comparisons->len; i++) {
        const struct acsl_term *comparison = guard->comparisons->pdata[i];
        const size_t side = (*comparison->text == '<') == upper ? 0 : 1;
        const struct acsl_term *other = comparison->operands[1 - side];
        if (!acsl_term_is(comparison->operands[side], TERM_NAME, name))
            continue;
        struct partial bound = translate(self, other, guard->names, WORD_EITHER);
        if (word_is_false(bound.defined) && other->kind == TERM_NAME)
            bound = find_bound(self, guard, other->text, upper, links - 1);
        if (!word_is_false(bound.defined))
            return bound;
    }
    return total(self, NULL);
}

/* Outside the bounds the guard is false. */
static void find_bounds(struct translation *self, const struct acsl_term *term,
                        const struct word_name *names, struct partial bounds[2]) {
    g_autoptr(GPtrArray) comparisons = g_ptr_array_new();
    struct word_name hidden[MAX_OPERANDS];
    const struct acsl_term *body = term;
    for (size_t i = 0; i < MAX_OPERANDS && body->kind == term->kind; i++) {
        if (i > 0 && g_str_equal(body->text, term->text))
            break;
        hidden[i] = (struct word_name){body->text, total(self, NULL), names};
        names = &hidden[i];
        body = body->operands[0];
    }
    if (term->kind == TERM_EXISTS)
        add_comparisons(comparisons, body);
    for (; term->kind == TERM_FORALL && acsl_term_is(body, TERM_BINARY, "==>");
         body = body->operands[1])
        add_comparisons(comparisons, body->operands[0]);
    for (size_t upper = 0; upper < 2; upper++)
        bounds[upper] = find_bound(self, &(struct guard){comparisons, names}, term->text, upper, 3);
}

static struct partial quantify(struct translation *self, const struct acsl_term *term,
                               const struct word_name *names, enum word_purpose purpose) {
    struct word_pool *pool = self->pool;
    struct partial bounds[2];
    find_bounds(self, term, names, bounds);
    const word_term bounded = word_both(pool, bounds[0].defined, bounds[1].defined);
    const word_term least = word_constant(pool, bounds[0].value->least);
    const word_term most = word_constant(pool, bounds[1].value->most);
    const word_term span = word_apply(pool, WORD_SUBTRACT, most, least);
    const bool all = term->kind == TERM_FORALL;
    struct word_name variable = {term->text, total(self, NULL), names};
    struct partial result = total(self, NULL);
    if (word_is_false(bounded))
        return result;
    if (purpose == (all ? WORD_TO_SHOW : WORD_GIVEN) && mpz_sgn(span->least) >= 0) {
        variable.meaning = total(self, word_variable(pool, least->least, most->least));
        result = translate(self, term->operands[0], &variable, purpose);
    } else if (mpz_cmp_si(span->least, MAX_CASES) <= 0) {
        result = total(self, word_number(pool, 1));
        for (long k = 0; mpz_cmp_si(span->least, k) >= 0; k++) {
            variable.meaning = total(self, word_apply(pool, WORD_ADD, least, word_number(pool, k)));
            const struct partial each = translate(self, term->operands[0], &variable, purpose);
            result = conjunction(self, result, all ? each : negation(self, each));
        }
        result = all ? result : negation(self, result);
    }
    return (struct partial){result.value, word_both(pool, bounded, result.defined)};
}

static struct partial translate(struct translation *self, const struct acsl_term *term,
                                const struct word_name *names, enum word_purpose purpose) {
    switch (++self->steps > MAX_STEPS ? TERM_OPAQUE : term->kind) {
    case TERM_NUMBER:
    case TERM_LARGE_NUMBER:
        return total(self, word_literal(self->pool, term->text).term);
    case TERM_NAME:
        return name_meaning(self, term, names, purpose);
    case TERM_CALL:
        return call(self, term, names, purpose);
    case TERM_CAST:
        return cast(self, term, names);
    case TERM_UNARY:
        return unary(self, term, names, purpose);
    case TERM_BINARY:
        return g_strv_contains((const char *[]){"&&", "||", "==>", NULL}, term->text)
                   ? connective(self, term, names, purpose)
                   : binary(self, term, names);
    case TERM_CHOICE:
        return choice(self, term, names, purpose);
    case TERM_LET: {
        const struct word_name bound = {
            term->text, translate(self, term->operands[0], names, WORD_EITHER), names};
        return translate(self, term->operands[1], &bound, purpose);
    }
    case TERM_FORALL:
    case TERM_EXISTS:
        return quantify(self, term, names, purpose);
    default:
        return total(self, NULL);
    }
}

struct word_truth word_clause(const struct word_contract *contract, struct span text,
                              enum word_purpose purpose) {
    g_autoptr(GPtrArray) read = g_ptr_array_new_with_free_func(g_free);
    struct translation self = {contract->outline, contract->pool, read, 0, 0};
    g_autoptr(GArray) parameters = outline_parameters(contract->function);
    g_autofree struct word_name *names = g_new(struct word_name, parameters->len + 1);
    names[0] = (struct word_name){"\\result", total(&self, contract->result), NULL};
    for (guint i = 0; i < parameters->len; i++) {
        const struct span parameter = g_array_index(parameters, struct span, i);
        names[i + 1] = (struct word_name){span_text(parameter, parameter.count - 1),
                                          total(&self, contract->arguments->pdata[i]), &names[i]};
    }
    const struct partial truth =
        translate(&self, acsl_term_read(text, read), &names[parameters->len], purpose);
    return (struct word_truth){surely(&self, truth), surely(&self, negation(&self, truth))};
}
