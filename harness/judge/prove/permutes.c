#include "harness/judge/prove/permutes.h"

#include "harness/judge/prove/digit_map.h"
#include "harness/judge/prove/term.h"
#include "harness/judge/prove/word_logic.h"

enum {
    MAX_DEPTH = 16, /* of calls */
    MAX_STEPS = 4096
};

/* As Frama-C prints them. Each name in capitals stands for one term throughout. */
#define PERMUTES                                                                                   \
    "\\forall integer I, integer J; 0 <= I < N && 0 <= J < N ==> "                                 \
    "0 <= MAP < N && (MAP == (\\let I = J; MAP) ==> I == J)"
#define COPRIME "0 < M && (\\forall integer D; 1 < D <= M ==> M % D != 0 || N % D != 0)"

struct digit_name {
    const char *name;
    struct digit_sum value;
    const struct digit_name *next;
};

struct digit_reader {
    const struct outline *outline;
    const GPtrArray *sizes;
    GPtrArray *pool;
    struct digit_map map;
    size_t depth, steps;
};

static bool binds(const struct acsl_term *term) {
    return term->kind == TERM_FORALL || term->kind == TERM_LET;
}

/* With `holes`, a is a pattern, and they gain what its names stand for. */
static bool matches(const struct acsl_term *a, const struct acsl_term *b, GHashTable *holes,
                    GPtrArray *pool) {
    if (holes && a->kind == TERM_NAME) {
        const struct acsl_term *earlier = g_hash_table_lookup(holes, a->text);
        if (!earlier)
            g_hash_table_insert(holes, (gpointer)a->text, (gpointer)b);
        return !earlier || matches(earlier, b, NULL, pool);
    }
    if (a->kind != b->kind || a->kind == TERM_OPAQUE || a->count != b->count)
        return false;
    bool same = g_strcmp0(a->text, b->text) == 0;
    if (holes && binds(a)) {
        struct acsl_term *variable = g_new(struct acsl_term, 1);
        *variable = (struct acsl_term){.kind = TERM_NAME, .text = b->text};
        g_ptr_array_add(pool, variable);
        same =
            matches(&(struct acsl_term){.kind = TERM_NAME, .text = a->text}, variable, holes, pool);
    }
    for (size_t i = 0; same && i < a->count; i++)
        same = matches(a->operands[i], b->operands[i], holes, pool);
    return same;
}

/* NULL if it does not match. */
static GHashTable *match_text(const char *pattern, struct span text, GPtrArray *pool) {
    g_autoptr(GArray) tokens = acsl_tokenize(pattern);
    g_autoptr(GHashTable) holes = g_hash_table_new(g_str_hash, g_str_equal);
    return matches(acsl_term_read(span_of(tokens), pool), acsl_term_read(text, pool), holes, pool)
               ? g_steal_pointer(&holes)
               : NULL;
}

static const char *parameter_name(const GArray *parameters, guint index) {
    const struct span parameter = g_array_index(parameters, struct span, index);
    return span_text(parameter, parameter.count - 1);
}

static struct digit_sum read_sum(struct digit_reader *reader, const struct acsl_term *term,
                                 const struct digit_name *names);

static struct digit_sum read_call(struct digit_reader *reader, const struct acsl_term *term,
                                  const struct digit_name *names) {
    const struct item *definition = word_definition(reader->outline, term->text);
    g_autoptr(GArray) parameters = definition ? outline_parameters(definition) : NULL;
    if (!definition || parameters->len != term->count || reader->depth == MAX_DEPTH)
        return digit_number(0);
    g_autofree struct digit_name *arguments = g_new(struct digit_name, term->count + 1);
    const struct digit_name *last = NULL;
    for (guint i = 0; i < term->count; last = &arguments[i++])
        arguments[i] = (struct digit_name){parameter_name(parameters, i),
                                           read_sum(reader, term->operands[i], names), last};
    reader->depth++;
    const struct digit_sum value =
        read_sum(reader, acsl_term_read(definition->body, reader->pool), last);
    reader->depth--;
    return value;
}

static struct digit_sum read_name(struct digit_reader *reader, const char *name,
                                  const struct digit_name *names) {
    for (; names; names = names->next)
        if (g_str_equal(names->name, name))
            return names->value;
    return reader->depth == 0 && g_ptr_array_find_with_equal_func((GPtrArray *)reader->sizes, name,
                                                                  g_str_equal, NULL)
               ? digit_size(&reader->map, name)
               : digit_number(0);
}

static struct digit_sum read_sum(struct digit_reader *reader, const struct acsl_term *term,
                                 const struct digit_name *names) {
    if (++reader->steps > MAX_STEPS)
        return digit_number(0);
    if (term->kind == TERM_NUMBER)
        return digit_number((guint64)term->number);
    if (term->kind == TERM_NAME)
        return read_name(reader, term->text, names);
    if (acsl_term_is(term, TERM_CALL, "\\old") && term->count == 1)
        return read_sum(reader, term->operands[0], names);
    if (term->kind == TERM_CALL)
        return read_call(reader, term, names);
    if (term->kind == TERM_LET) {
        const struct digit_name bound = {term->text, read_sum(reader, term->operands[0], names),
                                         names};
        return read_sum(reader, term->operands[1], &bound);
    }
    if (term->kind != TERM_BINARY || term->text[1])
        return digit_number(0);
    const struct digit_sum a = read_sum(reader, term->operands[0], names);
    /* Only a divisor of the length is known not to be 0. */
    if (*term->text == '/' && digit_sum_size(&a).number)
        return digit_number(0);
    return digit_apply(*term->text, a, read_sum(reader, term->operands[1], names));
}

/* By what it says, since a file may give the name another meaning. */
static bool means_coprime(const struct digit_reader *reader, const char *name) {
    const struct item *definition = word_definition(reader->outline, name);
    g_autoptr(GArray) parameters = definition ? outline_parameters(definition) : NULL;
    g_autoptr(GHashTable) holes = definition && parameters->len == 2
                                      ? match_text(COPRIME, definition->body, reader->pool)
                                      : NULL;
    for (guint i = 0; holes && i < 2; i++) {
        const char *parameter = parameter_name(parameters, i);
        if (!acsl_term_is(g_hash_table_lookup(holes, i ? "N" : "M"), TERM_NAME, parameter) ||
            acsl_term_is(g_hash_table_lookup(holes, "D"), TERM_NAME, parameter))
            return false;
    }
    return holes != NULL;
}

static void assume(struct digit_reader *reader, const struct acsl_term *term) {
    if (acsl_term_is(term, TERM_BINARY, "&&")) {
        assume(reader, term->operands[0]);
        assume(reader, term->operands[1]);
    } else if (term->kind == TERM_CALL && term->count == 2 && means_coprime(reader, term->text)) {
        const struct digit_sum a = read_sum(reader, term->operands[0], NULL);
        digit_assume_coprime(&reader->map, a, read_sum(reader, term->operands[1], NULL));
    }
}

bool permutes_by_digits(const struct outline *outline, const struct item *function,
                        const GPtrArray *sizes, struct span clause) {
    g_autoptr(GPtrArray) pool = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) holes = match_text(PERMUTES, clause, pool);
    if (!holes)
        return false;
    struct digit_reader reader = {.outline = outline, .sizes = sizes, .pool = pool};
    g_autoptr(GArray) clauses = outline_clauses(function->contract);
    for (guint i = 0; i < clauses->len; i++) {
        const struct acsl_clause *each = &g_array_index(clauses, struct acsl_clause, i);
        if (g_str_equal(each->keyword, "requires"))
            assume(&reader, acsl_term_read(each->text, pool));
    }
    /* The length may use neither variable, and the map only the first. */
    const struct acsl_term *first = g_hash_table_lookup(holes, "I");
    const struct acsl_term *second = g_hash_table_lookup(holes, "J");
    struct digit_name index = {.name = first->text};
    const struct digit_name names = {.name = second->text, .next = &index};
    index.value = digit_new_index(&reader.map, first->text,
                                  read_sum(&reader, g_hash_table_lookup(holes, "N"), &names));
    reader.map.value = read_sum(&reader, g_hash_table_lookup(holes, "MAP"), &names);
    struct digit_argument argument;
    return !digit_map_permutes(&reader.map, &argument);
}
