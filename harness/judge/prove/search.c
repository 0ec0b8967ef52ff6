#include "harness/judge/prove/search.h"

#include "harness/base/json.h"

#include "harness/judge/prove/interpreter.h"
#include "harness/judge/prove/word_machine.h"

#include <string.h>

enum {
    MAX_PARAMETERS = MAX_SEARCH_PARAMETERS,
    MAX_CANDIDATES = 300000,
    UNDECIDED_COST = 300, /* in candidates: a precondition that stays unknown was long searched */
    MAX_INPUTS = 5000,
    LARGEST_VALUE = 1100,
    TRIAL_INPUTS = 2000,
    TRIAL_CANDIDATES = 40000,
    TRIAL_STEPS = 4000000 /* of the interpreter, for the preconditions and for each compiler */
};

struct promise {
    const struct acsl_clause *clause;
    const struct acsl_term *term;
};

struct search {
    const struct item *function;
    struct interpreter *interpreter;
    size_t count;
    const char *names[MAX_PARAMETERS];
    struct word_type types[MAX_PARAMETERS];
    bool returns, returns_signed;
    GArray *clauses;         /* of struct acsl_clause */
    GPtrArray *requirements; /* of struct acsl_term * */
    GArray *promises;        /* of struct promise */
    GArray *rows;            /* of struct argument_row: those that meet the requirements */
    const char *compiler;
    size_t steps_left; /* of the interpreter; after them every term is unknown */
};

static bool read_prototype(struct search *search, const struct outline *outline) {
    const struct item *function = search->function;
    const struct span result = outline_result_type(function);
    g_autoptr(GArray) parameters = outline_parameters(function);
    struct word_type type;
    search->returns = result.count != 1 || !span_is(result, 0, "void");
    if (function->ghost || parameters->len > MAX_PARAMETERS ||
        (search->returns && word_type_read(outline, result, &type) != result.count))
        return false;
    search->returns_signed = search->returns && type.is_signed;
    for (; search->count < parameters->len; search->count++) {
        const struct span parameter = g_array_index(parameters, struct span, search->count);
        if (word_type_read(outline, parameter, &search->types[search->count]) + 1 !=
            parameter.count)
            return false;
        search->names[search->count] = span_text(parameter, parameter.count - 1);
    }
    return true;
}

/* The promises of behaviors are left out. One with a requirement of its own ends the search. */
static bool read_contract(struct search *search, const GArray *clauses) {
    bool in_behavior = false;
    for (size_t i = 0; i < clauses->len; i++) {
        const struct acsl_clause *clause = &g_array_index(clauses, struct acsl_clause, i);
        const struct promise read = {clause, interpreter_read(search->interpreter, clause->text)};
        in_behavior |= g_str_equal(clause->keyword, "behavior");
        if (g_str_equal(clause->keyword, "requires") && in_behavior)
            return false;
        if (g_str_equal(clause->keyword, "requires"))
            g_ptr_array_add(search->requirements, (gpointer)read.term);
        if (g_str_equal(clause->keyword, "ensures") && !in_behavior)
            g_array_append_val(search->promises, read);
    }
    return true;
}

/* An unsigned number above the interpreter's range is unknown. */
static struct logic_value logic_value_of(gint64 number, bool is_signed) {
    return (struct logic_value){is_signed || number >= 0, number, NULL};
}

static struct logic_value value_at(struct search *search, const struct acsl_term *term,
                                   const struct argument_row *row, struct logic_value result) {
    struct acsl_binding names[MAX_PARAMETERS + 1] = {{"\\result", result, NULL}};
    if (search->steps_left == 0)
        return (struct logic_value){0};
    for (size_t i = 0; i < search->count; i++)
        names[i + 1] = (struct acsl_binding){
            search->names[i], logic_value_of(row->values[i], search->types[i].is_signed),
            &names[i]};
    const struct logic_value value = interpret(search->interpreter, term, &names[search->count]);
    search->steps_left -= MIN(search->steps_left, interpreter_steps(search->interpreter));
    return value;
}

/* Keeps the row if it meets the requirements. Returns how many candidates it counts for. */
static size_t offer_row(struct search *search, const struct argument_row *row) {
    for (size_t i = 0; i < search->requirements->len; i++) {
        const struct logic_value met =
            value_at(search, search->requirements->pdata[i], row, (struct logic_value){0});
        if (!is_true(met))
            return met.known ? 1 : UNDECIDED_COST;
    }
    g_array_append_vals(search->rows, row, 1);
    return 1;
}

/* A signed parameter takes 0, 1, -1, 2, -2... */
static size_t offer(struct search *search, const gint64 *ranks) {
    struct argument_row row = {0};
    for (size_t i = 0; i < search->count; i++)
        row.values[i] = !search->types[i].is_signed ? ranks[i]
                        : ranks[i] % 2              ? (ranks[i] + 1) / 2
                                                    : -ranks[i] / 2;
    for (size_t i = 0; i < search->count; i++)
        if (ABS(row.values[i]) >> MIN(search->types[i].bits - search->types[i].is_signed, 32))
            return 1;
    return offer_row(search, &row);
}

/* Every row whose largest rank is `top`, for `first` the first place that has it. */
static size_t offer_face(struct search *search, gint64 top, size_t first) {
    gint64 ranks[MAX_PARAMETERS] = {0};
    ranks[first] = top;
    for (size_t offered = 0;;) {
        offered += offer(search, ranks);
        size_t i = 0;
        for (; i < search->count && (i == first || ranks[i] == top - (i < first)); i++)
            ranks[i] = i == first ? top : 0;
        if (i == search->count || search->rows->len >= MAX_INPUTS || offered >= MAX_CANDIDATES)
            return offered;
        ranks[i]++;
    }
}

static void choose_rows(struct search *search) {
    size_t offered = offer_face(search, 0, 0);
    for (gint64 top = 1; top <= LARGEST_VALUE; top++)
        for (size_t first = 0; first < search->count; first++)
            if (offered < MAX_CANDIDATES && search->rows->len < MAX_INPUTS)
                offered += offer_face(search, top, first);
}

/* As C converts it. */
static gint64 within(struct word_type type, guint64 bits) {
    const guint64 sign = (guint64)type.is_signed << (type.bits - 1);
    return (gint64)(((bits & (G_MAXUINT64 >> (64 - type.bits))) ^ sign) - sign);
}

/* At or beside a power of two, a number of the program, or an argument; or of a random length. */
static guint64 draw_value(GRand *random, const GArray *numbers, gint64 argument) {
    const guint64 word = (guint64)g_rand_int(random) << 32 | g_rand_int(random);
    const int places = g_rand_int_range(random, 0, 64);
    const guint64 near = (guint64)g_rand_int_range(random, -1, 2);
    const guint64 number = g_array_index(numbers, guint64, word % numbers->len);
    const guint64 choices[] = {near,
                               ((guint64)1 << places) + near,
                               number + near,
                               -number + near,
                               (guint64)argument + near,
                               word >> places,
                               word % MAX(number, 1),
                               word};
    return choices[g_rand_int_range(random, 0, G_N_ELEMENTS(choices))];
}

/* A narrow precondition is seldom met by chance, so most rows differ little from one that met it. */
static void choose_trial_rows(struct search *search, const struct outline *outline,
                              const struct argument_row *example) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(guint64));
    const struct span all = span_of(outline->tokens);
    g_array_append_vals(numbers, &(guint64){2}, 1);
    for (size_t at = 0; at < all.count; at++)
        if (g_ascii_isdigit(*span_text(all, at)))
            g_array_append_vals(numbers, &(guint64){g_ascii_strtoull(span_text(all, at), NULL, 0)},
                                1);
    if (example)
        offer_row(search, example);
    const guint wanted = search->count ? TRIAL_INPUTS : 1;
    g_autoptr(GHashTable) seen =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    for (size_t tried = 0; tried < TRIAL_CANDIDATES && search->rows->len < wanted; tried++) {
        const bool fresh = search->rows->len == 0 || tried % 4 == 0;
        struct argument_row row = {0};
        if (!fresh)
            row = g_array_index(search->rows, struct argument_row,
                                g_rand_int(random) % search->rows->len);
        for (size_t i = 0; i < search->count; i++) {
            const struct word_type type = search->types[i];
            const guint64 limit = (guint64)type.is_signed << (type.bits - 1);
            if (fresh || g_rand_int(random) % search->count == 0)
                row.values[i] =
                    within(type, g_rand_int(random) % 8 == 0
                                     ? limit - g_rand_int(random) % 2
                                     : draw_value(random, numbers,
                                                  row.values[g_rand_int(random) % search->count]));
        }
        if (!(example && memcmp(&row, example, sizeof row) == 0) &&
            g_hash_table_add(seen, g_bytes_new(&row, sizeof row)))
            offer_row(search, &row);
    }
}

static GArray *run_rows(const struct search *search, const struct invocation *invocation,
                        int *status) {
    const struct compiled_call call = {search->function->name, search->count, search->returns};
    return compiled_run(invocation, search->compiler, call, search->rows, status);
}

static char *number_text(gint64 number, bool is_signed) {
    return is_signed ? g_strdup_printf("%" G_GINT64_FORMAT, number)
                     : g_strdup_printf("%" G_GUINT64_FORMAT, (guint64)number);
}

static json_t *found(const struct search *search, size_t index, const char *what) {
    const struct argument_row *row = &g_array_index(search->rows, struct argument_row, index);
    json_t *arguments = json_object();
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "counterexample: %s(", search->function->name);
    for (size_t i = 0; i < search->count; i++) {
        const bool is_signed = search->types[i].is_signed;
        g_autofree char *value = number_text(row->values[i], is_signed);
        /* Jansson's integers have 63 bits. */
        json_object_set_new(arguments, search->names[i],
                            is_signed || row->values[i] >= 0 ? json_integer(row->values[i])
                                                             : json_string(value));
        g_string_append_printf(text, "%s%s = %s", i ? ", " : "", search->names[i], value);
    }
    g_string_append_printf(text, ") %s", what);
    return json_pack("{ss sI so so}", "function", search->function->name, "tried",
                     (json_int_t)index + 1, "text", json_text(text->str), "arguments", arguments);
}

/* Without the \old that Frama-C puts around each parameter. */
static char *clause_as_written(const struct acsl_clause *clause) {
    g_autofree char *printed = span_join(clause->text);
    g_autoptr(GRegex) old = g_regex_new("\\\\old \\( (\\w+) \\)", 0, 0, NULL);
    return g_regex_replace(old, printed, -1, 0, "\\1", 0, NULL);
}

static char *describe_breach(const struct search *search, const struct acsl_clause *clause,
                             gint64 result) {
    g_autofree char *number = number_text(result, search->returns_signed);
    g_autofree char *returned = g_strdup_printf("returns %s and ", number);
    g_autofree char *text = *clause->name ? g_strdup(clause->name) : clause_as_written(clause);
    return g_strdup_printf("%sbreaks the postcondition '%s'", search->returns ? returned : "",
                           text);
}

#define UNDEFINED                                                                                  \
    "has undefined behaviour, such as a division by zero, a long shift or a signed overflow"

/* Replaces the rows. */
static json_t *run_suspect(const struct search *search, const struct invocation *invocation,
                           const struct suspect *suspect) {
    g_array_set_size(search->rows, 0);
    g_array_append_vals(search->rows, &suspect->arguments, 1);
    int status = 0;
    g_autoptr(GArray) results = run_rows(search, invocation, &status);
    if (results && results->len == 0 && compiled_trapped(status))
        return found(search, 0, UNDEFINED);
    if (!results || results->len == 0 || !suspect->clause.keyword ||
        g_array_index(results, gint64, 0) != suspect->result)
        return NULL;
    g_autofree char *what = describe_breach(search, &suspect->clause, suspect->result);
    return found(search, 0, what);
}

static json_t *judge(struct search *search, const GArray *results, int status) {
    size_t undecided = 0;
    for (size_t r = 0; r < MIN(results->len, search->rows->len); r++) {
        const gint64 result = g_array_index(results, gint64, r);
        const struct logic_value value = logic_value_of(result, search->returns_signed);
        bool decided = true;
        for (size_t p = 0; p < search->promises->len; p++) {
            const struct promise *promise = &g_array_index(search->promises, struct promise, p);
            const struct logic_value kept = value_at(
                search, promise->term, &g_array_index(search->rows, struct argument_row, r), value);
            decided &= kept.known;
            if (!is_false(kept))
                continue;
            g_autofree char *what = describe_breach(search, promise->clause, result);
            return found(search, r, what);
        }
        undecided += !decided;
    }
    if (results->len < search->rows->len && compiled_trapped(status))
        return found(search, results->len, UNDEFINED);
    if (results->len == undecided)
        return NULL;
    g_autofree char *text = g_strdup_printf(
        "%s meets its postconditions on %zu small inputs%s", search->function->name,
        results->len - undecided,
        results->len < search->rows->len ? ", and did not return from the next" : "");
    return json_pack("{ss sI so}", "function", search->function->name, "tried",
                     (json_int_t)results->len, "text", json_text(text));
}

static void search_clear(struct search *search) {
    interpreter_free(search->interpreter);
    g_array_unref(search->clauses);
    g_ptr_array_unref(search->requirements);
    g_array_unref(search->promises);
    g_array_unref(search->rows);
}

/* False unless the function can be run on integers. Clear the search either way. */
static bool search_begin(struct search *search, const struct outline *outline,
                         const struct item *function) {
    *search = (struct search){.function = function,
                              .interpreter = interpreter_new(outline),
                              .clauses = outline_clauses(function->contract),
                              .requirements = g_ptr_array_new(),
                              .promises = g_array_new(FALSE, FALSE, sizeof(struct promise)),
                              .rows = g_array_new(FALSE, FALSE, sizeof(struct argument_row)),
                              .compiler = "gcc",
                              .steps_left = G_MAXSIZE};
    return read_prototype(search, outline) && read_contract(search, search->clauses);
}

/* A counterexample, or else NULL and some more words. */
static json_t *try_compiler(struct search *search, const struct invocation *invocation,
                            GString *words) {
    g_autofree char *program = g_find_program_in_path(search->compiler);
    int status = 0;
    g_autoptr(GArray) results = program ? run_rows(search, invocation, &status) : NULL;
    search->steps_left = TRIAL_STEPS;
    g_autoptr(json_t) finding = results ? judge(search, results, status) : NULL;
    if (json_object_get(finding, "arguments")) {
        g_autofree char *text = g_strdup_printf("%s, as %s compiles it, so its proof is withdrawn",
                                                json_text_at(finding, "text"), search->compiler);
        json_object_set_new(finding, "text", json_text(text));
        return g_steal_pointer(&finding);
    }
    g_string_append(words, words->len ? ", and " : "");
    if (results)
        g_string_append_printf(words, "run on %u inputs with %s", results->len, search->compiler);
    else
        g_string_append_printf(words, "not run with %s, which %s", search->compiler,
                               program ? "cannot build it" : "is not installed");
    return NULL;
}

json_t *search_after_proof(const struct invocation *invocation, const struct survey *survey,
                           const struct item *function, const struct argument_row *example) {
    CLEANUP(search_clear) struct search search;
    if (!search_begin(&search, survey->outline, function))
        return json_pack("{ss}", "text",
                         "not run, since it is no compiled function of up to 16 integers");
    search.steps_left = TRIAL_STEPS;
    choose_trial_rows(&search, survey->outline, example);
    if (search.rows->len == 0)
        return json_pack("{ss}", "text",
                         "not run, since no input was seen to meet its precondition");
    g_autoptr(GString) words = g_string_new(NULL);
    json_t *failure = try_compiler(&search, invocation, words);
    search.compiler = "clang";
    failure = failure ? failure : try_compiler(&search, invocation, words);
    return failure ? failure : json_pack("{ss}", "text", words->str);
}

json_t *search_counterexample(const struct invocation *invocation, const struct survey *survey,
                              const struct item *function, const struct suspect *suspect) {
    CLEANUP(search_clear) struct search search;
    if (!search_begin(&search, survey->outline, function))
        return NULL;
    choose_rows(&search);
    int status = 0;
    g_autoptr(GArray) results =
        search.rows->len > 0 ? run_rows(&search, invocation, &status) : NULL;
    g_autoptr(json_t) small = results ? judge(&search, results, status) : NULL;
    json_t *large = suspect && !json_object_get(small, "arguments")
                        ? run_suspect(&search, invocation, suspect)
                        : NULL;
    return large ? large : g_steal_pointer(&small);
}
