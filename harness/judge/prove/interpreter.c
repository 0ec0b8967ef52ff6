/* Evaluates ACSL terms in three-valued logic. */
#include "harness/judge/prove/interpreter.h"

#include <string.h>

enum {
    MAX_STEPS = 200000, /* for one term */
    MAX_DEPTH = 200,    /* of calls */
    WINDOW = 64,        /* how many values an unbounded quantifier tries */
    MAX_SPAN = 4096     /* and a bounded one */
};

struct interpreter_definition {
    size_t count;
    const char *parameters[MAX_OPERANDS];
    const struct acsl_term *body;
};

struct interpreter {
    GPtrArray *pool;
    GHashTable *definitions; /* by name; NULL for a name that is overloaded */
    GHashTable *constants;   /* by name: struct acsl_term */
    GHashTable *results;     /* of the calls within one term, by their text */
    size_t steps, depth;
};

static const struct logic_value unknown;

static struct logic_value evaluate(struct interpreter *self, const struct acsl_term *term,
                                   const struct acsl_binding *names);

const struct acsl_term *interpreter_read(struct interpreter *interpreter, struct span text) {
    return acsl_term_read(text, interpreter->pool);
}

static void define(struct interpreter *self, const struct item *item) {
    g_autoptr(GArray) parameters = outline_parameters(item);
    struct interpreter_definition *definition = NULL;
    if (parameters->len <= MAX_OPERANDS && !g_hash_table_contains(self->definitions, item->name)) {
        definition = g_new0(struct interpreter_definition, 1);
        definition->body = interpreter_read(self, item->body);
        for (; definition->count < parameters->len; definition->count++) {
            const struct span parameter = g_array_index(parameters, struct span, definition->count);
            definition->parameters[definition->count] = span_text(parameter, parameter.count - 1);
        }
    }
    g_hash_table_insert(self->definitions, (gpointer)item->name, definition);
}

static void define_constants(struct interpreter *self, struct span enumeration) {
    for (size_t at = 0; at < enumeration.count; at++)
        if (span_is(enumeration, at + 1, "=") && span_is_any(enumeration, at + 3, ", }"))
            g_hash_table_insert(
                self->constants, (gpointer)span_text(enumeration, at),
                (gpointer)interpreter_read(self, span_slice(enumeration, at + 2, at + 3)));
}

struct interpreter *interpreter_new(const struct outline *outline) {
    struct interpreter *self = g_new0(struct interpreter, 1);
    self->pool = g_ptr_array_new_with_free_func(g_free);
    self->definitions = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    self->constants = g_hash_table_new(g_str_hash, g_str_equal);
    self->results = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    for (size_t i = 0; i < outline_count(outline); i++) {
        const struct item *item = outline_item(outline, i);
        if (item->kind == ITEM_LOGIC)
            define(self, item);
        if (item->kind == ITEM_TYPE && span_is(item->head, 0, "enum"))
            define_constants(self, item->head);
    }
    return self;
}

void interpreter_free(struct interpreter *interpreter) {
    g_ptr_array_unref(interpreter->pool);
    g_hash_table_unref(interpreter->definitions);
    g_hash_table_unref(interpreter->constants);
    g_hash_table_unref(interpreter->results);
    g_free(interpreter);
}

size_t interpreter_steps(const struct interpreter *interpreter) {
    return interpreter->steps;
}

static const struct acsl_binding *find_binding(const struct acsl_binding *names, const char *name) {
    while (names && !g_str_equal(names->name, name))
        names = names->next;
    return names;
}

static void append_value(GString *key, struct logic_value value) {
    g_string_append_printf(key, " %d %" G_GINT64_FORMAT " %p", value.known, value.number,
                           (const void *)value.fields);
}

static struct logic_value call_built_in(const struct acsl_term *call,
                                        const struct acsl_binding *arguments) {
    const struct logic_value a = arguments[0].value, b = arguments[call->count - 1].value;
    if (g_str_equal(call->text, "\\old"))
        return a;
    if (!a.known || !b.known || a.number == G_MININT64)
        return unknown;
    if (g_str_equal(call->text, "\\abs"))
        return known_number(ABS(a.number));
    return (a.number < b.number) == g_str_equal(call->text, "\\min") ? a : b;
}

static struct logic_value call(struct interpreter *self, const struct acsl_term *term,
                               const struct acsl_binding *names) {
    const struct interpreter_definition *definition =
        g_hash_table_lookup(self->definitions, term->text);
    const bool built_in = *term->text == '\\' && term->count > 0;
    if (!built_in && (!definition || definition->count != term->count || self->depth == MAX_DEPTH))
        return unknown;
    struct acsl_binding arguments[MAX_OPERANDS];
    const struct acsl_binding *last = NULL;
    for (size_t i = 0; i < term->count; i++) {
        arguments[i] = (struct acsl_binding){built_in ? "" : definition->parameters[i],
                                             evaluate(self, term->operands[i], names), last};
        last = &arguments[i];
    }
    if (built_in)
        return call_built_in(term, arguments);
    g_autoptr(GString) key = g_string_new(term->text);
    for (size_t i = 0; i < term->count; i++)
        append_value(key, arguments[i].value);
    const struct logic_value *earlier = g_hash_table_lookup(self->results, key->str);
    if (earlier)
        return *earlier;
    self->depth++;
    const struct logic_value result = evaluate(self, definition->body, last);
    self->depth--;
    g_hash_table_insert(self->results, g_strdup(key->str), g_memdup2(&result, sizeof result));
    return result;
}

static struct logic_value name_value(struct interpreter *self, const struct acsl_term *term,
                                     const struct acsl_binding *names) {
    const struct acsl_binding *binding = find_binding(names, term->text);
    const struct acsl_term *constant = g_hash_table_lookup(self->constants, term->text);
    if (binding)
        return binding->value;
    if (g_str_equal(term->text, "\\true") || g_str_equal(term->text, "\\false"))
        return known_number(term->text[1] == 't');
    return constant ? evaluate(self, constant, NULL) : call(self, term, names);
}

static struct logic_value shift(char direction, gint64 a, gint64 b) {
    if (a < 0 || b < 0 || b > 62 || (direction == '<' && a > G_MAXINT64 >> b))
        return unknown;
    return known_number(direction == '<' ? a << b : a >> b);
}

static struct logic_value calculate(const char *sign, gint64 a, gint64 b) {
    gint64 result = 0;
    switch (*sign) {
    case '+':
        return __builtin_add_overflow(a, b, &result) ? unknown : known_number(result);
    case '-':
        return __builtin_sub_overflow(a, b, &result) ? unknown : known_number(result);
    case '*':
        return __builtin_mul_overflow(a, b, &result) ? unknown : known_number(result);
    case '/':
    case '%':
        return b == 0 || a == G_MININT64 ? unknown : known_number(*sign == '/' ? a / b : a % b);
    case '&':
        return known_number(a & b);
    case '|':
        return known_number(a | b);
    case '^':
        return known_number(a ^ b);
    case '=':
    case '!':
        return known_number((a == b) == (*sign == '='));
    default:
        if (g_str_equal(sign, "<==>"))
            return known_number(!a == !b);
        if (sign[1] == sign[0])
            return shift(*sign, a, b);
        return known_number(a == b ? sign[1] == '=' : (a < b) == (*sign == '<'));
    }
}

static struct logic_value binary(struct interpreter *self, const struct acsl_term *term,
                                 const struct acsl_binding *names) {
    struct logic_value a = evaluate(self, term->operands[0], names);
    const bool implies = g_str_equal(term->text, "==>"), both = g_str_equal(term->text, "&&");
    if (!implies && !both && !g_str_equal(term->text, "||")) {
        const struct logic_value b = evaluate(self, term->operands[1], names);
        return a.known && b.known ? calculate(term->text, a.number, b.number) : unknown;
    }
    if (implies)
        a.number = !a.number;
    bool (*const decides)(struct logic_value) = both ? is_false : is_true;
    if (decides(a))
        return known_number(!both);
    const struct logic_value b = evaluate(self, term->operands[1], names);
    if (decides(b))
        return known_number(!both);
    return a.known && b.known ? known_number(both) : unknown;
}

struct bounds {
    struct logic_value least, most;
};

/* Finds the bounds that a conjunction puts on the innermost name, whose value is unknown. They may
 * be loose. */
static void narrow(struct interpreter *self, const struct acsl_term *guard,
                   const struct acsl_binding *names, struct bounds *bounds) {
    if (acsl_term_is(guard, TERM_BINARY, "&&")) {
        narrow(self, guard->operands[0], names, bounds);
        narrow(self, guard->operands[1], names, bounds);
    }
    const bool less =
        acsl_term_is(guard, TERM_BINARY, "<") || acsl_term_is(guard, TERM_BINARY, "<=");
    if (!less && !acsl_term_is(guard, TERM_BINARY, ">") && !acsl_term_is(guard, TERM_BINARY, ">="))
        return;
    for (size_t side = 0; side < 2; side++) {
        struct logic_value *bound = less == (side == 0) ? &bounds->most : &bounds->least;
        if (!bound->known && acsl_term_is(guard->operands[side], TERM_NAME, names->name))
            *bound = evaluate(self, guard->operands[1 - side], names);
    }
}

static struct bounds quantifier_bounds(struct interpreter *self, const struct acsl_term *term,
                                       const struct acsl_binding *names) {
    struct bounds bounds = {0};
    const struct acsl_term *body = term->operands[0];
    /* An inner variable that hides another name would make its bound mean something else. */
    for (; body->kind == term->kind; body = body->operands[0])
        if (find_binding(names, body->text))
            return bounds;
    if (term->kind == TERM_EXISTS)
        narrow(self, body, names, &bounds);
    else if (acsl_term_is(body, TERM_BINARY, "==>"))
        narrow(self, body->operands[0], names, &bounds);
    return bounds;
}

static struct logic_value quantify(struct interpreter *self, const struct acsl_term *term,
                                   const struct acsl_binding *names) {
    struct acsl_binding variable = {term->text, unknown, names};
    const struct bounds bounds = quantifier_bounds(self, term, &variable);
    const gint64 least = bounds.least.known ? bounds.least.number : -1;
    if (least < G_MININT32 || least > G_MAXINT32)
        return unknown;
    bool complete =
        bounds.least.known && bounds.most.known && bounds.most.number < least + MAX_SPAN;
    const gint64 most = complete ? bounds.most.number : least + WINDOW;
    const bool all = term->kind == TERM_FORALL;
    for (gint64 number = least; number <= most && self->steps < MAX_STEPS; number++) {
        variable.value = known_number(number);
        const struct logic_value value = evaluate(self, term->operands[0], &variable);
        if (all ? is_false(value) : is_true(value))
            return known_number(!all);
        complete &= value.known;
    }
    return complete && self->steps < MAX_STEPS ? known_number(all) : unknown;
}

static bool holds_31_bits(const char *type) {
    const char *space = strrchr(type, ' ');
    return g_strv_contains((const char *[]){"integer", "int", "long", "size_t", "int32_t",
                                            "uint32_t", "int64_t", "uint64_t", NULL},
                           space ? space + 1 : type);
}

/* A term that first needs the value of its first operand. */
static struct logic_value continue_with(struct interpreter *self, const struct acsl_term *term,
                                        struct logic_value first,
                                        const struct acsl_binding *names) {
    if (term->kind == TERM_LET)
        return evaluate(self, term->operands[1], &(struct acsl_binding){term->text, first, names});
    if (term->kind == TERM_FIELD) {
        const struct acsl_binding *field = find_binding(first.fields, term->text);
        return field ? field->value : unknown;
    }
    if (!first.known)
        return unknown;
    if (term->kind == TERM_CHOICE)
        return evaluate(self, term->operands[first.number ? 1 : 2], names);
    if (term->kind == TERM_CAST)
        return holds_31_bits(term->text) && 0 <= first.number && first.number <= G_MAXINT32
                   ? first
                   : unknown;
    if (*term->text == '!' || *term->text == '~')
        return known_number(*term->text == '!' ? !first.number : ~first.number);
    return *term->text == '-' ? calculate("-", 0, first.number) : unknown;
}

static struct logic_value evaluate(struct interpreter *self, const struct acsl_term *term,
                                   const struct acsl_binding *names) {
    if (++self->steps >= MAX_STEPS)
        return unknown;
    switch (term->kind) {
    case TERM_OPAQUE:
    case TERM_LARGE_NUMBER:
        return unknown;
    case TERM_NUMBER:
        return known_number(term->number);
    case TERM_NAME:
        return name_value(self, term, names);
    case TERM_CALL:
        return call(self, term, names);
    case TERM_BINARY:
        return binary(self, term, names);
    case TERM_FORALL:
    case TERM_EXISTS:
        return quantify(self, term, names);
    default:
        return continue_with(self, term, evaluate(self, term->operands[0], names), names);
    }
}

struct logic_value interpret(struct interpreter *interpreter, const struct acsl_term *term,
                             const struct acsl_binding *names) {
    interpreter->steps = 0;
    g_hash_table_remove_all(interpreter->results);
    return evaluate(interpreter, term, names);
}
