/* C's integer types and operators, on x86-64. */
#include "harness/judge/prove/word_machine.h"

#include <string.h>

#define RTE(name) "Assertion 'rte," name "'"

static const struct word_type int_type = {32, true};

static bool read_named_type(const struct outline *outline, const char *name,
                            struct word_type *type) {
    static const struct {
        const char *name;
        struct word_type type;
    } names[] = {{"_Bool", {1, false}},     {"uint8_t", {8, false}},   {"int8_t", {8, true}},
                 {"uint16_t", {16, false}}, {"int16_t", {16, true}},   {"uint32_t", {32, false}},
                 {"int32_t", {32, true}},   {"uint64_t", {64, false}}, {"int64_t", {64, true}},
                 {"size_t", {64, false}},   {"ssize_t", {64, true}},   {"ptrdiff_t", {64, true}},
                 {"uintptr_t", {64, false}}};
    const struct item *own = outline_find(outline, ITEM_TYPE, name);
    if (own) {
        const struct span meaning = span_slice(own->whole, 1, own->whole.count - 1);
        return span_is(own->whole, 0, "typedef") && !span_mentions(meaning, name) &&
               word_type_read(outline, meaning, type) == meaning.count;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        if (g_str_equal(name, names[i].name)) {
            *type = names[i].type;
            return true;
        }
    return false;
}

size_t word_type_read(const struct outline *outline, struct span text, struct word_type *type) {
    *type = int_type;
    bool seen = false;
    for (size_t at = 0;; at++) {
        if (span_is_any(text, at, "const register"))
            continue;
        if (span_is(text, at, "unsigned"))
            type->is_signed = false;
        else if (span_is_any(text, at, "char short long"))
            type->bits = span_is(text, at, "char") ? 8 : span_is(text, at, "short") ? 16 : 64;
        else if (!span_is_any(text, at, "signed int") &&
                 (seen || !read_named_type(outline, span_text(text, at), type)))
            return seen ? at : 0;
        seen = true;
    }
}

struct word_value word_literal(struct word_pool *pool, const char *text) {
    const size_t length = strcspn(text, "uUlL");
    const char *suffix = text + length;
    g_autofree char *digits = g_strndup(text, length);
    struct word_value value = {0};
    mpz_t number;
    mpz_init(number);
    if (g_ascii_isdigit(*text) && !suffix[strspn(suffix, "uUlL")] &&
        mpz_set_str(number, digits, 0) == 0) {
        const size_t needed = mpz_sizeinbase(number, 2);
        const bool is_unsigned = strpbrk(suffix, "uU") != NULL;
        /* Only a decimal literal passes over unsigned int. */
        const size_t int_bits = is_unsigned || *text == '0' ? 32 : 31;
        const unsigned bits = strpbrk(suffix, "lL") || needed > int_bits ? 64 : 32;
        value =
            (struct word_value){word_constant(pool, number), {bits, !is_unsigned && needed < bits}};
    }
    mpz_clear(number);
    return value;
}

word_term word_enumerator(const struct outline *outline, struct word_pool *pool, const char *name) {
    for (size_t i = 0; i < outline_count(outline); i++) {
        const struct span head = outline_item(outline, i)->head;
        const size_t at = span_find(head, 0, name);
        if (!span_is(head, 0, "enum") || !span_is_any(head, at - 1, "{ ,") ||
            !span_is(head, at + 1, "=") || !span_is_any(head, at + 3, ", }"))
            continue;
        const word_term value = word_literal(pool, span_text(head, at + 2)).term;
        return value && word_is_true(word_is_in(pool, value, int_type)) ? value : NULL;
    }
    return NULL;
}

static struct word_value nothing(struct word_machine *machine) {
    word_give_up(machine);
    return (struct word_value){word_number(machine->pool, 0), int_type};
}

static word_term fit(struct word_machine *machine, word_term term, struct word_type type,
                     const char *title) {
    word_require(machine, title, word_is_in(machine->pool, term, type));
    return word_narrow(machine->pool, WORD_FIT, term, type);
}

word_term word_convert(struct word_machine *machine, struct word_value value,
                       struct word_type type) {
    if (type.bits == 1)
        return word_not(machine->pool, word_not(machine->pool, value.term));
    if (machine->wraps)
        return word_narrow(machine->pool, WORD_WRAP, value.term, type);
    return fit(machine, value.term, type,
               type.is_signed ? RTE("signed_downcast") : RTE("unsigned_downcast"));
}

/* The result of an operation in this type, from its exact value. */
static struct word_value result_of(struct word_machine *machine, word_term exact,
                                   struct word_type type) {
    if (machine->wraps && !type.is_signed)
        return (struct word_value){word_narrow(machine->pool, WORD_WRAP, exact, type), type};
    const char *title = type.is_signed ? RTE("signed_overflow") : RTE("unsigned_overflow");
    return (struct word_value){fit(machine, exact, type, title), type};
}

static struct word_type promoted(struct word_type type) {
    return type.bits < int_type.bits ? int_type : type;
}

static struct word_value shift(struct word_machine *machine, const char *sign, struct word_value a,
                               struct word_value b) {
    struct word_pool *pool = machine->pool;
    const struct word_type type = promoted(a.type);
    word_require(machine, RTE("shift"), word_between(pool, 0, b.term, type.bits - 1));
    if (*sign == '<')
        word_require(machine, RTE("shift"),
                     word_apply_sign(pool, ">=", a.term, word_number(pool, 0)));
    const struct word_type places = {type.bits == 32 ? 5 : 6, false};
    return result_of(
        machine, word_apply_sign(pool, sign, a.term, word_narrow(pool, WORD_FIT, b.term, places)),
        type);
}

struct word_value word_operate(struct word_machine *machine, const char *sign, struct word_value a,
                               struct word_value b) {
    struct word_pool *pool = machine->pool;
    const bool shifts = g_str_equal(sign, "<<") || g_str_equal(sign, ">>");
    machine->has_bits |= shifts || strchr("&|^", *sign);
    if (shifts)
        return shift(machine, sign, a, b);
    const struct word_type left = promoted(a.type), right = promoted(b.type);
    const struct word_type type =
        left.bits != right.bits ? (left.bits > right.bits ? left : right)
                                : (struct word_type){left.bits, left.is_signed && right.is_signed};
    const word_term x = word_convert(machine, a, type), y = word_convert(machine, b, type);
    const word_term exact = word_apply_sign(pool, sign, x, y);
    if (!exact)
        return nothing(machine);
    if (*sign == '/' || *sign == '%')
        word_require(machine, RTE("division_by_zero"), y);
    /* INT_MIN % -1 is undefined too. */
    if (*sign == '%')
        result_of(machine, word_apply(pool, WORD_DIVIDE, x, y), type);
    return result_of(machine, exact, strchr("<>=!", *sign) ? int_type : type);
}

bool word_read_place(struct word_machine *machine, struct word_place *place) {
    struct word_frame *frame = machine->frame;
    /* A pointer is a parameter that stands for its caller's variable, under the name *p. */
    const bool pointed = span_is(frame->text, frame->at, "*");
    g_autofree char *name =
        g_strconcat(pointed ? "*" : "", span_text(frame->text, frame->at + pointed), NULL);
    if (!word_find_variable(machine, name, &place->variable))
        return false;
    frame->at += 1 + (size_t)pointed;
    place->index = word_number(machine->pool, 0);
    if (place->variable.length == 0)
        return true;
    word_expect(machine, "[");
    place->index = word_read_expression(machine).term;
    word_expect(machine, "]");
    word_require(machine, RTE("index_bound"),
                 word_between(machine->pool, 0, place->index, place->variable.length - 1));
    return true;
}

static word_term is_element(struct word_machine *machine, struct word_place place, guint i) {
    return word_apply(machine->pool, WORD_EQUAL, place.index, word_number(machine->pool, i));
}

/* NULL after a jump past the declaration. */
static gpointer *elements_of(struct word_machine *machine, struct word_variable variable) {
    const GPtrArray *slots = machine->state.slots;
    return variable.slot < slots->len && slots->pdata[variable.slot] ? slots->pdata + variable.slot
                                                                     : NULL;
}

struct word_value word_load(struct word_machine *machine, struct word_place place) {
    gpointer *elements = elements_of(machine, place.variable);
    if (!elements)
        return nothing(machine);
    const guint count = MAX(place.variable.length, 1);
    word_term term = elements[0], is_set = elements[count];
    for (guint i = 1; i < count; i++) {
        const word_term chosen = is_element(machine, place, i);
        term = word_choice(machine->pool, chosen, elements[i], term);
        is_set = word_choice(machine->pool, chosen, elements[count + i], is_set);
    }
    word_require(machine, RTE("initialization"), is_set);
    return (struct word_value){term, place.variable.type};
}

void word_store(struct word_machine *machine, struct word_place place, struct word_value value) {
    gpointer *elements = elements_of(machine, place.variable);
    const word_term term = word_convert(machine, value, place.variable.type);
    if (!elements)
        word_give_up(machine);
    const guint count = MAX(place.variable.length, 1);
    for (guint i = 0; elements && i < count; i++) {
        const word_term chosen = is_element(machine, place, i);
        elements[i] = (gpointer)word_choice(machine->pool, chosen, term, elements[i]);
        elements[count + i] = (gpointer)word_choice(
            machine->pool, chosen, word_number(machine->pool, 1), elements[count + i]);
    }
}

/* Of "(type)". */
static bool read_bracketed_type(struct word_machine *machine, struct word_type *type) {
    struct word_frame *frame = machine->frame;
    const struct span rest = span_slice(frame->text, frame->at + 1, frame->text.count);
    const size_t length = word_type_read(machine->outline, rest, type);
    const bool there = span_is(frame->text, frame->at, "(") && length && span_is(rest, length, ")");
    frame->at += there ? length + 2 : 0;
    return there;
}

static struct word_value read_atom(struct word_machine *machine) {
    struct word_frame *frame = machine->frame;
    if (word_accept(machine, "(")) {
        const struct word_value inner = word_read_expression(machine);
        word_expect(machine, ")");
        return inner;
    }
    struct word_place place;
    if (word_read_place(machine, &place))
        return word_load(machine, place);
    const char *word = span_text(frame->text, frame->at);
    if (acsl_is_identifier(word) && span_is(frame->text, frame->at + 1, "("))
        return word_read_call(machine);
    struct word_value value = word_literal(machine->pool, word);
    if (!value.term)
        value =
            (struct word_value){word_enumerator(machine->outline, machine->pool, word), int_type};
    if (!value.term || !mpz_fits_ulong_p(value.term->least))
        return nothing(machine);
    frame->at++;
    return value;
}

static struct word_value read_unary(struct word_machine *machine) {
    struct word_pool *pool = machine->pool;
    struct word_type type;
    if (read_bracketed_type(machine, &type))
        return (struct word_value){word_convert(machine, read_unary(machine), type), type};
    if (word_accept(machine, "sizeof"))
        return read_bracketed_type(machine, &type)
                   ? (struct word_value){word_number(pool, (type.bits + 7) / 8), {64, false}}
                   : nothing(machine);
    if (word_accept(machine, "!"))
        return (struct word_value){word_not(pool, read_unary(machine).term), int_type};
    const bool complements = word_accept(machine, "~");
    if (!complements && !word_accept(machine, "-"))
        return read_atom(machine);
    machine->has_bits |= complements;
    const struct word_value a = read_unary(machine);
    return result_of(machine,
                     word_apply(pool, WORD_SUBTRACT, word_number(pool, -complements), a.term),
                     promoted(a.type));
}

/* Frama-C has turned &&, || and ?: into statements. */
static struct word_value read_level(struct word_machine *machine, size_t level) {
    static const char *const levels[] = {
        "|", "^", "&", "== !=", "< <= > >=", "<< >>", "+ -", "* / %"};
    if (level == G_N_ELEMENTS(levels))
        return read_unary(machine);
    struct word_frame *frame = machine->frame;
    struct word_value left = read_level(machine, level + 1);
    while (!machine->obstacle && span_is_any(frame->text, frame->at, levels[level])) {
        const char *sign = span_text(frame->text, frame->at++);
        left = word_operate(machine, sign, left, read_level(machine, level + 1));
    }
    return left;
}

struct word_value word_read_expression(struct word_machine *machine) {
    return machine->obstacle ? nothing(machine) : read_level(machine, 0);
}
