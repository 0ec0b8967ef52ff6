/* Reads ACSL terms by precedence climbing. */
#include "harness/judge/prove/term.h"

#include <string.h>

struct term_reader {
    struct span text;
    size_t at;
    GPtrArray *pool;
    bool failed;
};

#define COMPARISONS "== != < <= > >="

/* Loosest first. */
static const char *const levels[] = {"<==>", "==>",       "||",    "&&",  "|",    "^",
                                     "&",    COMPARISONS, "<< >>", "+ -", "* / %"};

static const struct acsl_term opaque = {.kind = TERM_OPAQUE, .text = ""};

static const struct acsl_term *read_whole(struct term_reader *reader);

bool acsl_term_is(const struct acsl_term *term, enum acsl_term_kind kind, const char *text) {
    return term->kind == kind && g_str_equal(term->text, text);
}

static const struct acsl_term *keep(struct term_reader *reader, struct acsl_term term) {
    struct acsl_term *copy = g_memdup2(&term, sizeof term);
    g_ptr_array_add(reader->pool, copy);
    return copy;
}

static const struct acsl_term *binary(struct term_reader *reader, const char *sign,
                                      const struct acsl_term *left, const struct acsl_term *right) {
    return keep(reader, (struct acsl_term){TERM_BINARY, sign, 0, 2, {left, right}});
}

static bool sees(const struct term_reader *reader, const char *words) {
    return span_is_any(reader->text, reader->at, words);
}

static bool accept_token(struct term_reader *reader, const char *word) {
    const bool there = span_is(reader->text, reader->at, word);
    reader->at += there;
    return there;
}

static void expect(struct term_reader *reader, const char *word) {
    reader->failed |= !accept_token(reader, word);
}

static const char *take(struct term_reader *reader) {
    return span_text(reader->text, reader->at++);
}

static void skip_to(struct term_reader *reader, const char *close) {
    reader->at = span_find_outer(reader->text, reader->at, close) + 1;
}

/* After the opening bracket. */
static const struct acsl_term *read_call(struct term_reader *reader, const char *name) {
    if (*name == '\\' && !strstr("\\old \\abs \\min \\max", name)) {
        skip_to(reader, ")");
        return &opaque;
    }
    struct acsl_term call = {.kind = TERM_CALL, .text = name};
    do
        call.operands[call.count++] = read_whole(reader);
    while (call.count < MAX_OPERANDS && accept_token(reader, ","));
    expect(reader, ")");
    return keep(reader, call);
}

static const struct acsl_term *read_binders(struct term_reader *reader, enum acsl_term_kind kind) {
    const bool integer = accept_token(reader, "integer");
    const char *name = take(reader);
    if (!integer) {
        skip_to(reader, ";");
        read_whole(reader);
        return &opaque;
    }
    const bool more = accept_token(reader, ",");
    if (!more)
        expect(reader, ";");
    const struct acsl_term *body = more ? read_binders(reader, kind) : read_whole(reader);
    return keep(reader, (struct acsl_term){kind, name, 0, 1, {body}});
}

static const struct acsl_term *read_let(struct term_reader *reader) {
    const char *name = take(reader);
    expect(reader, "=");
    const struct acsl_term *value = read_whole(reader);
    expect(reader, ";");
    return keep(reader, (struct acsl_term){TERM_LET, name, 0, 2, {value, read_whole(reader)}});
}

static const struct acsl_term *read_number(struct term_reader *reader, const char *word) {
    char *suffix = NULL;
    const guint64 number = g_ascii_strtoull(word, &suffix, 0);
    if (suffix[strspn(suffix, "uUlL")])
        return &opaque;
    if (number > G_MAXINT64)
        return keep(reader, (struct acsl_term){.kind = TERM_LARGE_NUMBER, .text = word});
    return keep(reader,
                (struct acsl_term){.kind = TERM_NUMBER, .text = word, .number = (gint64)number});
}

static const struct acsl_term *read_atom(struct term_reader *reader) {
    if (accept_token(reader, "(")) {
        const struct acsl_term *inner = read_whole(reader);
        expect(reader, ")");
        return inner;
    }
    if (sees(reader, "\\forall \\exists"))
        return read_binders(reader, take(reader)[1] == 'f' ? TERM_FORALL : TERM_EXISTS);
    if (accept_token(reader, "\\let"))
        return read_let(reader);
    const char *word = take(reader);
    if (g_ascii_isdigit(*word))
        return read_number(reader, word);
    reader->failed |= !acsl_is_identifier(word) && *word != '\\';
    if (accept_token(reader, "{"))
        skip_to(reader, "}");
    if (accept_token(reader, "("))
        return read_call(reader, word);
    return keep(reader, (struct acsl_term){.kind = TERM_NAME, .text = word});
}

/* The length of the cast that starts here, or 0. Frama-C puts no lone name in brackets. */
static size_t cast_length(const struct term_reader *reader) {
    size_t length = 1;
    while (acsl_is_identifier(span_text(reader->text, reader->at + length)))
        length++;
    return sees(reader, "(") && length > 1 && span_is(reader->text, reader->at + length, ")")
               ? length + 1
               : 0;
}

static const struct acsl_term *read_unary(struct term_reader *reader) {
    const size_t cast = cast_length(reader);
    if (cast) {
        g_autofree char *type =
            span_join(span_slice(reader->text, reader->at + 1, reader->at + cast - 1));
        reader->at += cast;
        return keep(reader, (struct acsl_term){
                                TERM_CAST, g_intern_string(type), 0, 1, {read_unary(reader)}});
    }
    if (sees(reader, "- ! * & ~")) {
        const char *sign = take(reader);
        return keep(reader, (struct acsl_term){TERM_UNARY, sign, 0, 1, {read_unary(reader)}});
    }
    const struct acsl_term *term = read_atom(reader);
    while (sees(reader, ". -> [")) {
        const char sign = *take(reader);
        if (sign == '[')
            skip_to(reader, "]");
        const char *field = sign == '[' ? "" : take(reader);
        term = sign == '.' ? keep(reader, (struct acsl_term){TERM_FIELD, field, 0, 1, {term}})
                           : &opaque;
    }
    return term;
}

static const struct acsl_term *read_level(struct term_reader *reader, size_t level) {
    if (level == G_N_ELEMENTS(levels))
        return read_unary(reader);
    const struct acsl_term *left = read_level(reader, level + 1), *compared = NULL;
    while (!reader->failed && sees(reader, levels[level])) {
        const bool comparison = sees(reader, COMPARISONS), to_the_right = sees(reader, "==>");
        const char *sign = take(reader);
        const struct acsl_term *right = read_level(reader, to_the_right ? level : level + 1);
        left = compared ? binary(reader, "&&", left, binary(reader, sign, compared, right))
                        : binary(reader, sign, left, right);
        compared = comparison ? right : NULL;
    }
    return left;
}

static const struct acsl_term *read_whole(struct term_reader *reader) {
    const struct acsl_term *condition = reader->failed ? &opaque : read_level(reader, 0);
    if (!accept_token(reader, "?"))
        return condition;
    const struct acsl_term *first = read_whole(reader);
    expect(reader, ":");
    return keep(reader,
                (struct acsl_term){TERM_CHOICE, "", 0, 3, {condition, first, read_whole(reader)}});
}

const struct acsl_term *acsl_term_read(struct span text, GPtrArray *pool) {
    struct term_reader reader = {.text = text, .pool = pool};
    for (size_t at = 0; at < text.count; at++)
        reader.failed |= text.first[at].misprinted;
    const struct acsl_term *term = read_whole(&reader);
    return reader.failed || reader.at != text.count ? &opaque : term;
}
