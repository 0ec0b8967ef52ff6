#include "harness/judge/prove/sequencing.h"

#include "harness/judge/prove/effects.h"
#include "harness/judge/prove/rules.h"
#include "harness/judge/prove/word_machine.h"

#include <string.h>

#define TYPE_WORDS                                                                                 \
    "void char short int long float double signed unsigned _Bool _Complex struct union enum "      \
    "const volatile restrict static extern register auto typedef typeof __typeof__ _Alignas "      \
    "__attribute__ __const __signed__ __int128 _Static_assert"
#define ASSIGNMENTS "= += -= *= /= %= <<= >>= &= |= ^="

/* What a call does beyond its own variables. Each is a bit of a set. */
enum call_reach {
    CALL_READS = 1,
    CALL_WRITES = 2,
    CALL_USES_GLOBALS = 4,
    CALL_DOES_ALL = 7
};

/* What the declarations and uses of a name in one function show. Each is a bit of a set. */
enum name_mark {
    NAME_LOCAL = 1,
    NAME_NO_ARRAY = 2, /* of one dimension, in some declaration */
    NAME_SHARED = 4,   /* a pointer may reach it */
    NAME_STATIC = 8,
    NAME_WRITABLE = 16,
    NAME_NO_POINTER = 32, /* nor an array, in some declaration */
    NAME_KINDS = 64       /* times a set of enum scalar_kind */
};

struct sequencing {
    json_t *problems;
    const struct written_code *code;
    const struct outline *outline;
    GHashTable *reaches;  /* by function, so far: a set of enum call_reach */
    GPtrArray *functions; /* of interned names: those met so far */
    bool changed, reports;
};

struct effect_reader {
    struct sequencing *check;
    struct span text;
    size_t at;
    GHashTable *names; /* to a set of enum name_mark */
    GArray *accesses;  /* of struct place_access */
    unsigned reach;
    const struct acsl_token *last_risk; /* of the value of a statement expression */
    size_t effects;                     /* how many stores and calls were read */
};

struct c_operand {
    guint from;         /* its first access */
    const char *place;  /* if it is an lvalue that has not been read yet */
    const char *array;  /* if it is just the name of a local array */
    const char *target; /* if it is just &variable */
    const struct acsl_token
        *risk;       /* an operation that may be undefined, and feeds only its value */
    unsigned kinds;  /* of an lvalue, as in struct place_access */
    bool is_pointer; /* it is just the name of a pointer or an array */
    bool is_assignment;
    bool moves;   /* an lvalue that a store to it may turn into another, as a[a[0]] */
    bool misread; /* the value of such a store, which Frama-C takes from the lvalue again */
};

static struct c_operand read_expression(struct effect_reader *reader);
static struct c_operand read_assignment(struct effect_reader *reader);
static struct c_operand read_unary(struct effect_reader *reader);
static void read_statement(struct effect_reader *reader);

static bool sees(const struct effect_reader *reader, size_t ahead, const char *words) {
    return span_is_any(reader->text, reader->at + ahead, words);
}

static bool takes(struct effect_reader *reader, const char *words) {
    const bool there = sees(reader, 0, words);
    reader->at += there;
    return there;
}

static bool has_more(const struct effect_reader *reader) {
    return reader->at < reader->text.count;
}

static const struct acsl_token *here(const struct effect_reader *reader) {
    return reader->text.first + MIN(reader->at, reader->text.count - 1);
}

static void skip_past(struct effect_reader *reader, const char *close) {
    reader->at = span_find_outer(reader->text, reader->at, close) + 1;
}

static void report(const struct effect_reader *reader, const struct acsl_token *token,
                   const char *word, const char *words) {
    if (!reader->check->reports)
        return;
    g_autofree char *place = written_place(reader->check->code, token);
    const char *quote = word == ANY_MEMORY ? "" : "`";
    rules_add_problem(reader->check->problems, place, "%s%s%s %s", quote, word, quote, words);
}

static void expect(struct effect_reader *reader, const char *word) {
    if (takes(reader, word) || !has_more(reader))
        return;
    report(reader, here(reader), here(reader)->text,
           "is not understood here, so the order of evaluation is not known");
    reader->at = reader->text.count;
}

static void report_clash(const struct effect_reader *reader, const char *place) {
    if (place)
        report(reader, here(reader), place,
               "is changed and used in one expression, in an order that C leaves open; split the "
               "statement");
}

static unsigned marks_of(const struct effect_reader *reader, const char *name) {
    return GPOINTER_TO_UINT(g_hash_table_lookup(reader->names, name));
}

static void mark(struct effect_reader *reader, const char *name, unsigned marks) {
    reader->check->changed |= (marks & ~marks_of(reader, name)) != 0;
    g_hash_table_insert(reader->names, (gpointer)name,
                        GUINT_TO_POINTER(marks | marks_of(reader, name)));
}

static bool is_constant(const struct item *global) {
    const struct span type = span_slice(global->head, 0, span_find(global->head, 0, "="));
    return span_mentions(type, "const") && !span_mentions(type, "*");
}

/* Whether the name may stand for something writable that outlives the call. */
static bool is_lasting(const struct effect_reader *reader, const char *name) {
    const struct item *global = outline_find(reader->check->outline, ITEM_VARIABLE, name);
    const unsigned marks = marks_of(reader, name);
    return (global && !is_constant(global)) || ((marks & NAME_STATIC) && (marks & NAME_WRITABLE));
}

static struct place_access access_to(const struct effect_reader *reader, const char *place,
                                     enum access_kind kind) {
    return (struct place_access){place, kind,
                                 place == ANY_MEMORY || is_lasting(reader, place) ||
                                     (marks_of(reader, place) & NAME_SHARED),
                                 0};
}

static void touch(struct effect_reader *reader, const char *place, enum access_kind kind,
                  unsigned kinds) {
    struct place_access access = access_to(reader, place, kind);
    access.kinds = kinds;
    const bool lasting = is_lasting(reader, place);
    if (kind == ACCESS_READ && place != ANY_MEMORY && !lasting &&
        !(marks_of(reader, place) & NAME_WRITABLE))
        return;
    g_array_append_val(reader->accesses, access);
    if (place == ANY_MEMORY || lasting)
        reader->reach |=
            (kind == ACCESS_READ ? CALL_READS : CALL_WRITES) | (lasting ? CALL_USES_GLOBALS : 0);
}

/* Its value. An array that is used so becomes a pointer. */
static struct c_operand value_of(struct effect_reader *reader, struct c_operand operand) {
    if (operand.misread)
        report(reader, here(reader), "++, -- or op=",
               "may change its own index here, and Frama-C would read the value back from another "
               "place; split the statement");
    if (operand.array)
        mark(reader, operand.array, NAME_SHARED);
    else if (operand.place)
        touch(reader, operand.place, ACCESS_READ, operand.kinds);
    if (operand.array && is_lasting(reader, operand.array))
        reader->reach |= CALL_USES_GLOBALS;
    operand.place = operand.array = NULL;
    return operand;
}

/* The accesses from `first` to `second`, and those from there on, may come in any order. */
static void require_any_order(const struct effect_reader *reader, guint first, guint second) {
    report_clash(reader, effects_clash(reader->accesses, (struct access_range){first, second},
                                       (struct access_range){second, reader->accesses->len}));
}

static void discard(struct effect_reader *reader, struct c_operand operand) {
    if (operand.risk)
        report(reader, operand.risk, operand.risk->text,
               "gives a value that is not used, and Frama-C drops it with any undefined behaviour; "
               "assign it to a variable");
    operand.misread = false;
    value_of(reader, operand);
    effects_complete(reader->accesses, operand.from);
}

static void read_full_expression(struct effect_reader *reader) {
    effects_complete(reader->accesses, value_of(reader, read_expression(reader)).from);
}

static bool starts_type(const struct effect_reader *reader, size_t ahead) {
    const char *word = span_text(reader->text, reader->at + ahead);
    const struct item *type = outline_find(reader->check->outline, ITEM_TYPE, word);
    const bool is_variable = (marks_of(reader, word) & NAME_LOCAL) ||
                             outline_find(reader->check->outline, ITEM_VARIABLE, word);
    if (sees(reader, ahead, TYPE_WORDS))
        return true;
    /* Of two names in a row the first is a type, though Frama-C printed none of that name. */
    return acsl_is_identifier(word) && !sees(reader, ahead, "sizeof __extension__") &&
           (acsl_is_identifier(span_text(reader->text, reader->at + ahead + 1)) ||
            (!is_variable && ((type && span_is(type->head, 0, "typedef")) ||
                              (g_str_has_suffix(word, "_t") && !sees(reader, ahead + 1, "(")))));
}

/* A list in braces has no order either. */
static struct c_operand read_initializer(struct effect_reader *reader) {
    if (!takes(reader, "{"))
        return value_of(reader, read_assignment(reader));
    struct c_operand list = {.from = reader->accesses->len};
    while (has_more(reader) && !takes(reader, "}")) {
        if (sees(reader, 0, "[") ||
            (sees(reader, 0, ".") && acsl_is_identifier(span_text(reader->text, reader->at + 1))))
            skip_past(reader, "=");
        const struct c_operand element = read_initializer(reader);
        require_any_order(reader, list.from, element.from);
        list.risk = list.risk ? list.risk : element.risk;
        if (!sees(reader, 0, "}"))
            expect(reader, ",");
    }
    return list;
}

static bool assigns_no_memory(const struct outline *outline, const struct item *function) {
    g_autoptr(GArray) clauses = outline_clauses(function->contract);
    bool stated = false;
    for (guint i = 0; i < clauses->len; i++) {
        const struct acsl_clause *clause = &g_array_index(clauses, struct acsl_clause, i);
        if (g_str_equal(clause->keyword, "behavior"))
            break;
        if (!g_str_equal(clause->keyword, "assigns"))
            continue;
        stated = true;
        for (size_t at = 0; at < span_find(clause->text, 0, "\\from"); at++) {
            const struct item *counter =
                outline_find(outline, ITEM_VARIABLE, span_text(clause->text, at));
            if (!span_is_any(clause->text, at, "\\nothing \\result ,") &&
                !(counter && counter->ghost))
                return false;
        }
    }
    return stated;
}

static unsigned reach_of(struct sequencing *check, const char *name) {
    const struct item *callee = outline_find(check->outline, ITEM_FUNCTION, name);
    if (!callee)
        return g_str_equal(name, "__builtin_expect") || g_str_has_suffix(name, "abs")
                   ? 0
                   : CALL_DOES_ALL;
    if (callee->body.count && !g_ptr_array_find(check->functions, callee->name, NULL))
        g_ptr_array_add(check->functions, (gpointer)callee->name);
    const unsigned reach = callee->body.count
                               ? GPOINTER_TO_UINT(g_hash_table_lookup(check->reaches, callee->name))
                               : CALL_DOES_ALL;
    return assigns_no_memory(check->outline, callee) ? reach & ~(unsigned)CALL_WRITES : reach;
}

/* Whether that argument leads the callee to nothing, or to one variable alone. */
static bool is_plain_argument(const struct outline *outline, const char *name, guint index,
                              struct c_operand argument) {
    const struct item *callee = outline_find(outline, ITEM_FUNCTION, name);
    g_autoptr(GArray) parameters = callee ? outline_parameters(callee) : NULL;
    if (!callee || index >= parameters->len)
        return false;
    const struct span parameter = g_array_index(parameters, struct span, index);
    const size_t type = word_type_read(outline, parameter, &(struct word_type){0});
    return type > 0 && type + 1 + (argument.target != NULL) == parameter.count;
}

/* After the opening bracket. `name` is NULL for a call through a pointer. */
static struct c_operand read_call(struct effect_reader *reader, struct c_operand callee,
                                  const char *name) {
    const unsigned reach = name ? reach_of(reader->check, name) : CALL_DOES_ALL;
    g_autoptr(GPtrArray) places = g_ptr_array_new();
    bool plain = !(reach & CALL_USES_GLOBALS);
    /* Frama-C puts the first argument in the place of this call. */
    const bool vanishes = g_strcmp0(name, "__builtin_expect") == 0;
    const struct acsl_token *risk = NULL;
    for (guint i = 0; has_more(reader) && !takes(reader, ")"); i++) {
        const struct c_operand argument = value_of(reader, read_assignment(reader));
        require_any_order(reader, callee.from, argument.from);
        if (vanishes && i > 0)
            discard(reader, argument);
        else if (vanishes)
            risk = argument.risk;
        plain = plain && is_plain_argument(reader->check->outline, name, i, argument);
        if (argument.target)
            g_ptr_array_add(places, (gpointer)argument.target);
        if (!sees(reader, 0, ")"))
            expect(reader, ",");
    }
    effects_complete(reader->accesses, callee.from);
    if (!plain)
        g_ptr_array_add(places, (gpointer)ANY_MEMORY);
    for (guint i = 0; (reach & (CALL_READS | CALL_WRITES)) && i < places->len; i++)
        touch(reader, places->pdata[i], reach & CALL_WRITES ? ACCESS_WRITE : ACCESS_READ, 0);
    reader->reach |= reach & CALL_USES_GLOBALS;
    reader->effects++;
    return (struct c_operand){.from = callee.from, .risk = risk};
}

static struct c_operand store(struct effect_reader *reader, struct c_operand target) {
    const char *place = target.place ? target.place : ANY_MEMORY;
    touch(reader, place, ACCESS_PENDING, 0);
    reader->effects++;
    return (struct c_operand){.from = target.from};
}

static struct c_operand step(struct effect_reader *reader, struct c_operand target) {
    if (target.place && effects_pending(reader->accesses, target.from,
                                        access_to(reader, target.place, ACCESS_PENDING)))
        report_clash(reader, target.place);
    return store(reader, target);
}

/* Of the type with which a declaration starts. */
static enum scalar_kind declared_kind(const struct effect_reader *reader, struct span text) {
    while (span_is_any(text, 0, "static extern const"))
        text = span_slice(text, 1, text.count);
    struct word_type type = {0};
    const bool floats = span_is_any(text, 0, "float double");
    size_t end = floats ? 1 : word_type_read(reader->check->outline, text, &type);
    end += span_is(text, end, "const");
    const bool is_whole =
        span_is(text, end, "*") ||
        (acsl_is_identifier(span_text(text, end)) && span_is_any(text, end + 1, "[ = , ;")) ||
        end + 1 == text.count;
    /* A typedef inside the function hides the file's. */
    if (!is_whole || marks_of(reader, span_text(text, 0)))
        return SCALAR_ANY;
    return floats            ? SCALAR_FLOATING
           : end == 0        ? SCALAR_ANY
           : type.bits == 16 ? SCALAR_16_BITS
           : type.bits == 32 ? SCALAR_32_BITS
           : type.bits == 64 ? SCALAR_64_BITS
                             : SCALAR_ANY;
}

static unsigned kind_marks(const struct effect_reader *reader) {
    return NAME_KINDS *
           declared_kind(reader, span_slice(reader->text, reader->at, reader->text.count));
}

static struct c_operand read_primary(struct effect_reader *reader) {
    struct c_operand operand = {.from = reader->accesses->len};
    if (takes(reader, "(")) {
        if (sees(reader, 0, "{")) {
            read_statement(reader);
            operand.risk = g_steal_pointer(&reader->last_risk);
        } else {
            operand = read_expression(reader);
        }
        expect(reader, ")");
        return operand;
    }
    reader->at += sees(reader, 0, ".");
    const char *word = span_text(reader->text, reader->at);
    if (!g_ascii_isalnum(*word) && !strchr("_'\"", *word))
        expect(reader, "");
    do
        reader->at++;
    while (*span_text(reader->text, reader->at) == '"' ||
           *span_text(reader->text, reader->at) == '\'');
    if (g_ascii_isdigit(*word) && takes(reader, "."))
        reader->at += g_ascii_isalnum(*span_text(reader->text, reader->at));
    if (!acsl_is_identifier(word) || !has_more(reader))
        return operand;
    const unsigned marks = marks_of(reader, word);
    const struct item *global = outline_find(reader->check->outline, ITEM_VARIABLE, word);
    if (!(marks & NAME_LOCAL) && !global && takes(reader, "("))
        return read_call(reader, operand, word);
    const bool is_table =
        global && !marks && span_is(global->head, span_find(global->head, 0, word) + 1, "[");
    operand.place = word;
    operand.kinds = marks / NAME_KINDS | (global ? declared_kind(reader, global->head) : 0);
    operand.is_pointer = global
                             ? span_is(global->head, span_find(global->head, 0, word) + 1, "[") &&
                                   !(marks & NAME_NO_POINTER)
                             : !(marks & NAME_NO_POINTER);
    operand.array =
        is_table || (!global && (marks & NAME_LOCAL) && !(marks & NAME_NO_ARRAY)) ? word : NULL;
    return operand;
}

/* What `base` leads to, once it and any index from `index_from` on have been read. A base that is an
 * lvalue itself holds no integer, and so does not count. */
static struct c_operand element_of(struct effect_reader *reader, struct c_operand base,
                                   guint index_from, const char *place,
                                   const struct acsl_token *sign) {
    struct place_access written = access_to(reader, place, ACCESS_WRITE);
    written.kinds = base.is_pointer ? base.kinds : 0;
    const bool moves =
        effects_changed_by(reader->accesses, base.place ? index_from : base.from, written);
    return (struct c_operand){.from = base.from,
                              place,
                              .risk = sign,
                              .kinds = written.kinds,
                              .moves = moves || base.moves};
}

static struct c_operand pointed_to(struct effect_reader *reader, struct c_operand pointer,
                                   const struct acsl_token *sign) {
    value_of(reader, pointer);
    return element_of(reader, pointer, reader->accesses->len, ANY_MEMORY, sign);
}

static struct c_operand read_postfix(struct effect_reader *reader, struct c_operand operand) {
    for (const struct acsl_token *sign = here(reader); takes(reader, "[ ( . -> ++ --");
         sign = here(reader)) {
        if (*sign->text == '[') {
            if (!operand.array)
                value_of(reader, operand);
            const guint index = value_of(reader, read_expression(reader)).from;
            require_any_order(reader, operand.from, index);
            expect(reader, "]");
            operand = element_of(reader, operand, index, operand.array ? operand.array : ANY_MEMORY,
                                 sign);
        } else if (*sign->text == '(') {
            operand = read_call(reader, value_of(reader, operand), NULL);
        } else if (*sign->text == '.') {
            /* A member may be an array, which gives a pointer with no &. */
            if (operand.place && operand.place != ANY_MEMORY)
                mark(reader, operand.place, NAME_SHARED);
            reader->at++;
        } else if (sign->text[1] == '>') {
            operand = pointed_to(reader, operand, sign);
            reader->at++;
        } else {
            operand = step(reader, operand);
        }
    }
    return operand;
}

static struct c_operand address_of(struct effect_reader *reader, struct c_operand operand) {
    const char *variable = operand.place == ANY_MEMORY ? NULL : operand.place;
    if (variable)
        mark(reader, variable, NAME_SHARED);
    if (variable && is_lasting(reader, variable))
        reader->reach |= CALL_USES_GLOBALS;
    return (struct c_operand){.from = operand.from, .target = variable, .risk = operand.risk};
}

static struct c_operand read_cast(struct effect_reader *reader) {
    const bool to_void = sees(reader, 0, "void") && sees(reader, 1, ")");
    skip_past(reader, ")");
    if (sees(reader, 0, "{"))
        return read_postfix(reader, read_initializer(reader));
    const struct c_operand operand = value_of(reader, read_unary(reader));
    if (to_void)
        discard(reader, operand);
    return (struct c_operand){.from = operand.from, .risk = to_void ? NULL : operand.risk};
}

static struct c_operand read_unary(struct effect_reader *reader) {
    takes(reader, "__extension__");
    const struct acsl_token *sign = here(reader);
    const guint from = reader->accesses->len;
    if (takes(reader, "sizeof _Alignof __alignof__ __builtin_offsetof")) {
        if (takes(reader, "("))
            skip_past(reader, ")");
        else
            read_unary(reader);
        g_array_set_size(reader->accesses, from);
        return (struct c_operand){.from = from};
    }
    if (sees(reader, 0, "(") && starts_type(reader, 1) && takes(reader, "("))
        return read_cast(reader);
    if (takes(reader, "++ --")) {
        const struct c_operand target = read_unary(reader);
        return (struct c_operand){.from = step(reader, target).from, .misread = target.moves};
    }
    if (takes(reader, "*"))
        return pointed_to(reader, read_unary(reader), sign);
    if (takes(reader, "&"))
        return address_of(reader, read_unary(reader));
    if (!takes(reader, "- + ! ~"))
        return read_postfix(reader, read_primary(reader));
    const struct c_operand operand = value_of(reader, read_unary(reader));
    const bool risky = *sign->text == '-' && !g_ascii_isdigit(*sign[1].text);
    return (struct c_operand){.from = from, .risk = risky ? sign : operand.risk};
}

static struct c_operand read_level(struct effect_reader *reader, size_t level) {
    enum {
        ORDERED_LEVELS = 2,
        FIRST_RISKY_LEVEL = 3
    };
    /* Operators that differ only in precedence share a level. */
    static const char *const levels[] = {"||", "&&", "| ^ & == != < <= > >=", "<< >> + - * / %"};
    if (level == G_N_ELEMENTS(levels))
        return read_unary(reader);
    struct c_operand left = read_level(reader, level + 1);
    for (const struct acsl_token *sign = here(reader); takes(reader, levels[level]);
         sign = here(reader)) {
        left = value_of(reader, left);
        if (level < ORDERED_LEVELS)
            effects_complete(reader->accesses, left.from);
        const size_t effects = reader->effects;
        const struct c_operand right = value_of(reader, read_level(reader, level + 1));
        if (level >= ORDERED_LEVELS)
            require_any_order(reader, left.from, right.from);
        /* A condition is kept if an effect depends on it. */
        const bool kept = level < ORDERED_LEVELS && reader->effects > effects;
        left = (struct c_operand){.from = left.from,
                                  .risk = level >= FIRST_RISKY_LEVEL ? sign
                                          : left.risk && !kept       ? left.risk
                                                                     : right.risk};
    }
    return left;
}

static struct c_operand read_choice(struct effect_reader *reader, struct c_operand test) {
    effects_complete(reader->accesses, value_of(reader, test).from);
    const size_t effects = reader->effects;
    const struct c_operand first =
        sees(reader, 0, ":") ? test : value_of(reader, read_expression(reader));
    expect(reader, ":");
    const struct c_operand second = value_of(reader, read_assignment(reader));
    return (struct c_operand){.from = test.from,
                              .risk = test.risk && reader->effects == effects ? test.risk
                                      : first.risk                            ? first.risk
                                                                              : second.risk};
}

static struct c_operand read_assignment(struct effect_reader *reader) {
    const struct c_operand left = read_level(reader, 0);
    if (takes(reader, "?"))
        return read_choice(reader, left);
    const bool plain = sees(reader, 0, "=");
    if (!takes(reader, ASSIGNMENTS))
        return left;
    const char *place = left.place ? left.place : ANY_MEMORY;
    if (!plain)
        touch(reader, place, ACCESS_READ, 0);
    const struct c_operand right = value_of(reader, read_assignment(reader));
    require_any_order(reader, left.from, right.from);
    /* a[i] = a[j] = 0 stores one value, wherever the two lie. */
    if (plain && right.is_assignment && left.risk)
        g_array_index(reader->accesses, struct place_access, reader->accesses->len - 1).kind =
            ACCESS_WRITE;
    if (effects_pending(reader->accesses, left.from, access_to(reader, place, ACCESS_PENDING)))
        report_clash(reader, place);
    struct c_operand result = store(reader, left);
    result.is_assignment = plain;
    result.misread = !plain && left.moves;
    return result;
}

static struct c_operand read_expression(struct effect_reader *reader) {
    struct c_operand operand = read_assignment(reader);
    while (takes(reader, ",")) {
        const guint from = operand.from;
        discard(reader, operand);
        struct c_operand last = read_assignment(reader);
        operand = (struct c_operand){.from = from, .risk = last.risk, .misread = last.misread};
        last.misread = false;
        value_of(reader, last);
    }
    return operand;
}

/* Up to its initializer, or to what ends it. Its name is the last that stands outside brackets. */
static void read_declarator(struct effect_reader *reader, unsigned marks) {
    const char *name = NULL;
    size_t dimensions = 0;
    bool starred = false;
    for (int depth = 0; has_more(reader) && (depth > 0 || !sees(reader, 0, "= , ;"));) {
        const char *word = span_text(reader->text, reader->at);
        if (takes(reader, "[")) {
            dimensions++;
            if (!sees(reader, 0, "] " TYPE_WORDS))
                read_full_expression(reader);
            skip_past(reader, "]");
        } else if (takes(reader, "{")) {
            skip_past(reader, "}");
        } else {
            if (acsl_is_identifier(word) && !sees(reader, 0, TYPE_WORDS) &&
                (depth == 0 || span_is(reader->text, reader->at - 1, "*")))
                name = word;
            marks |= *word == '*'   ? NAME_WRITABLE
                     : *word == '(' ? NAME_NO_ARRAY | NAME_KINDS * SCALAR_ANY
                                    : 0;
            starred |= *word == '*';
            depth += sees(reader, 0, "(") - sees(reader, 0, ")");
            reader->at++;
        }
    }
    /* The rows of an array give a pointer with no &. */
    if (name)
        mark(reader, name,
             marks | NAME_LOCAL | (dimensions == 1 ? 0 : NAME_NO_ARRAY) |
                 (dimensions > 1 ? NAME_SHARED : 0) |
                 (starred || dimensions ? 0 : NAME_NO_POINTER));
}

/* Whether the type that starts here is a name for anything but an integer. */
static bool may_be_array_type(const struct effect_reader *reader) {
    for (size_t at = reader->at; acsl_is_identifier(span_text(reader->text, at)); at++) {
        const struct item *type =
            outline_find(reader->check->outline, ITEM_TYPE, span_text(reader->text, at));
        if (type && span_is(type->head, 0, "typedef") &&
            !word_type_read(reader->check->outline, span_slice(reader->text, at, at + 1),
                            &(struct word_type){0}))
            return true;
    }
    return false;
}

static void read_declaration(struct effect_reader *reader) {
    unsigned marks =
        NAME_WRITABLE | kind_marks(reader) | (may_be_array_type(reader) ? NAME_SHARED : 0);
    for (size_t ahead = 0; acsl_is_identifier(span_text(reader->text, reader->at + ahead));
         ahead++) {
        marks |= sees(reader, ahead, "static extern") ? NAME_STATIC : 0;
        marks &= sees(reader, ahead, "const") ? ~(unsigned)NAME_WRITABLE : ~0U;
    }
    do {
        read_declarator(reader, marks);
        if (takes(reader, "="))
            effects_complete(reader->accesses, read_initializer(reader).from);
    } while (takes(reader, ","));
}

static void read_simple(struct effect_reader *reader, const char *end) {
    takes(reader, "__extension__");
    const size_t after = span_find_outer(reader->text, reader->at, ";") + 1;
    const bool gives_value = *end == ';' && span_is(reader->text, after, "}") &&
                             span_is(reader->text, after + 1, ")") &&
                             span_is_any(reader->text, reader->at - 1, "{ } ;");
    if (starts_type(reader, 0))
        read_declaration(reader);
    else if (gives_value && !sees(reader, 0, end))
        reader->last_risk = value_of(reader, read_expression(reader)).risk;
    else if (!sees(reader, 0, end))
        discard(reader, read_expression(reader));
    expect(reader, end);
}

/* A keyword that leads another statement counts as one of its own. */
static void read_statement(struct effect_reader *reader) {
    if (takes(reader, "{")) {
        while (has_more(reader) && !takes(reader, "}"))
            read_statement(reader);
    } else if (takes(reader, "if while switch")) {
        expect(reader, "(");
        read_full_expression(reader);
        expect(reader, ")");
    } else if (takes(reader, "for")) {
        expect(reader, "(");
        read_simple(reader, ";");
        if (!sees(reader, 0, ";"))
            read_full_expression(reader);
        expect(reader, ";");
        read_simple(reader, ")");
    } else if (takes(reader, "return")) {
        if (!sees(reader, 0, ";"))
            read_full_expression(reader);
    } else if (takes(reader, "goto break continue")) {
        skip_past(reader, ";");
    } else if (takes(reader, "else do")) {
        return;
    } else if (sees(reader, 0, "case") || sees(reader, 1, ":")) {
        skip_past(reader, ":");
    } else {
        read_simple(reader, ";");
    }
}

static void read_function(struct sequencing *check, const char *name, GHashTable *names) {
    const struct written_function function = written_function(check->code, name);
    if (!function.body.count) {
        if (check->reports)
            rules_add_problem(check->problems, "",
                              "the definition of %s is not found in what gcc reads", name);
        return;
    }
    g_autoptr(GArray) accesses = g_array_new(FALSE, FALSE, sizeof(struct place_access));
    struct effect_reader reader = {check, function.parameters, .names = names,
                                   .accesses = accesses};
    for (; has_more(&reader); reader.at++)
        read_declarator(&reader, NAME_WRITABLE | NAME_NO_ARRAY | kind_marks(&reader));
    reader.text = function.body;
    reader.at = 0;
    read_statement(&reader);
    const unsigned before = GPOINTER_TO_UINT(g_hash_table_lookup(check->reaches, name));
    check->changed |= (reader.reach & ~before) != 0;
    g_hash_table_insert(check->reaches, (gpointer)name, GUINT_TO_POINTER(reader.reach | before));
}

void sequencing_check(json_t *problems, const struct written_code *code,
                      const struct outline *outline, const GPtrArray *functions) {
    g_autoptr(GHashTable) reaches = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) met = g_ptr_array_new();
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func((GDestroyNotify)g_hash_table_unref);
    struct sequencing check = {problems, code, outline, reaches, met, .changed = true};
    for (guint i = 0; i < functions->len; i++) {
        const struct item *function = functions->pdata[i];
        if (!function->ghost)
            g_ptr_array_add(met, (gpointer)function->name);
    }
    /* Marks and reaches only grow. The round after they have settled reports. */
    while (!check.reports) {
        check.reports = !check.changed;
        check.changed = false;
        for (guint i = 0; i < met->len; i++) {
            if (i == names->len)
                g_ptr_array_add(names, g_hash_table_new(g_str_hash, g_str_equal));
            read_function(&check, met->pdata[i], names->pdata[i]);
        }
    }
}
