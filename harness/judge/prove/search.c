#include "harness/judge/prove/search.h"

#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/process.h"
#include "harness/judge/prove/interpreter.h"
#include "harness/judge/prove/word_machine.h"

#include <signal.h>
#include <string.h>

enum {
    MAX_PARAMETERS = MAX_SEARCH_PARAMETERS,
    MAX_CANDIDATES = 300000,
    UNDECIDED_COST = 300, /* in candidates: a precondition that stays unknown was long searched */
    MAX_INPUTS = 5000,
    LARGEST_VALUE = 1100
};

struct row {
    gint64 values[MAX_PARAMETERS];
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
    GPtrArray *requirements; /* of struct acsl_term * */
    GArray *promises;        /* of struct promise */
    GArray *rows;            /* of struct row: those that meet the requirements */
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

static struct logic_value value_at(const struct search *search, const struct acsl_term *term,
                                   const struct row *row, struct logic_value result) {
    struct acsl_binding names[MAX_PARAMETERS + 1] = {{"\\result", result, NULL}};
    for (size_t i = 0; i < search->count; i++)
        names[i + 1] =
            (struct acsl_binding){search->names[i], known_number(row->values[i]), &names[i]};
    return interpret(search->interpreter, term, &names[search->count]);
}

/* A signed parameter takes 0, 1, -1, 2, -2... Returns how many candidates it counts for. */
static size_t offer(const struct search *search, const gint64 *ranks) {
    struct row row = {0};
    for (size_t i = 0; i < search->count; i++)
        row.values[i] = !search->types[i].is_signed ? ranks[i]
                        : ranks[i] % 2              ? (ranks[i] + 1) / 2
                                                    : -ranks[i] / 2;
    for (size_t i = 0; i < search->count; i++)
        if (ABS(row.values[i]) >> MIN(search->types[i].bits - search->types[i].is_signed, 32))
            return 1;
    for (size_t i = 0; i < search->requirements->len; i++) {
        const struct logic_value met =
            value_at(search, search->requirements->pdata[i], &row, (struct logic_value){0});
        if (!is_true(met))
            return met.known ? 1 : UNDECIDED_COST;
    }
    g_array_append_val(search->rows, row);
    return 1;
}

/* Every row whose largest rank is `top`, for `first` the first place that has it. */
static size_t offer_face(const struct search *search, gint64 top, size_t first) {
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

static void choose_rows(const struct search *search) {
    size_t offered = offer_face(search, 0, 0);
    for (gint64 top = 1; top <= LARGEST_VALUE; top++)
        for (size_t first = 0; first < search->count; first++)
            if (offered < MAX_CANDIDATES && search->rows->len < MAX_INPUTS)
                offered += offer_face(search, top, first);
}

static bool compile(const struct search *search, const struct invocation *invocation,
                    const char *program) {
    g_autoptr(GString) call =
        g_string_new("int64_t flopcheck_call(const int64_t *flopcheck_row) {");
    g_string_append_printf(call, " %s %s(", search->returns ? "return" : "",
                           search->function->name);
    for (size_t i = 0; i < search->count; i++)
        g_string_append_printf(call, "%sflopcheck_row[%zu]", i ? ", " : "", i);
    g_string_append(g_string_prepend(call, "#include <stdint.h>\n"), "); return 0; }\n");
    g_autofree char *source = invocation_output(invocation, "call.c");
    g_autofree char *object = invocation_output(invocation, "call.o");
    g_autofree char *driver = files_data_path("share/prove/search_driver.c");
    g_autofree char *root = files_data_path("");
    g_autofree char *headers = files_data_path("include");
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, "gcc", "-c", source, "-o", object, "-fgnu89-inline",
                            "-ffunction-sections", "-fdata-sections", "-fsanitize=undefined",
                            "-fsanitize-undefined-trap-on-error", "-Dmain=flopcheck_main", NULL);
    g_strv_builder_addv(builder, (const char **)invocation->unit->flags);
    g_strv_builder_add_many(builder, "-I", root, "-I", headers, "-include", invocation->unit->path,
                            NULL);
    g_auto(GStrv) first = g_strv_builder_end(builder);
    const char *const second[] = {"gcc", driver, object, "-Wl,--gc-sections", "-o", program, NULL};
    struct error ignored;
    CLEANUP(process_result_clear) struct process_result compiled = {0};
    CLEANUP(process_result_clear) struct process_result linked = {0};
    return files_write(source, call->str, call->len, &ignored) &&
           process_run(&(struct process){.argv = (const char *const *)first}, &compiled,
                       &ignored) &&
           compiled.status == 0 &&
           process_run(&(struct process){.argv = second}, &linked, &ignored) && linked.status == 0;
}

/* The results, of gint64, up to the row that ended the program with `*status`. NULL on failure. */
static GArray *run_rows(const struct search *search, const struct invocation *invocation,
                        int *status) {
    g_autofree char *program = invocation_output(invocation, "search");
    g_autofree char *inputs = invocation_output(invocation, "inputs");
    g_autofree char *outputs = invocation_output(invocation, "results");
    const struct process process = {.argv = (const char *[]){program, inputs, outputs, NULL}};
    CLEANUP(process_result_clear) struct process_result result = {0};
    struct error ignored;
    g_autofree char *bytes = NULL;
    gsize length = 0;
    if (!compile(search, invocation, program) ||
        !files_write(inputs, search->rows->data, search->rows->len * sizeof(struct row),
                     &ignored) ||
        !process_run(&process, &result, &ignored) ||
        !g_file_get_contents(outputs, &bytes, &length, NULL))
        return NULL;
    *status = result.status;
    return g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(gint64)), bytes,
                               (guint)(length / sizeof(gint64)));
}

static char *number_text(gint64 number, bool is_signed) {
    return is_signed ? g_strdup_printf("%" G_GINT64_FORMAT, number)
                     : g_strdup_printf("%" G_GUINT64_FORMAT, (guint64)number);
}

static json_t *found(const struct search *search, size_t index, const char *what) {
    const struct row *row = &g_array_index(search->rows, struct row, index);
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

static bool is_trap(int status) {
    return status == 128 + SIGILL || status == 128 + SIGTRAP || status == 128 + SIGFPE;
}

#define UNDEFINED                                                                                  \
    "has undefined behaviour, such as a division by zero, a long shift or a signed overflow"

/* Replaces the rows. */
static json_t *run_suspect(const struct search *search, const struct invocation *invocation,
                           const struct suspect *suspect) {
    g_array_set_size(search->rows, 0);
    g_array_append_vals(search->rows, suspect->arguments, 1);
    int status = 0;
    g_autoptr(GArray) results = run_rows(search, invocation, &status);
    if (results && results->len == 0 && is_trap(status))
        return found(search, 0, UNDEFINED);
    if (!results || results->len == 0 || !suspect->clause.keyword ||
        g_array_index(results, gint64, 0) != suspect->result)
        return NULL;
    g_autofree char *what = describe_breach(search, &suspect->clause, suspect->result);
    return found(search, 0, what);
}

static json_t *judge(const struct search *search, const GArray *results, int status) {
    size_t undecided = 0;
    for (size_t r = 0; r < MIN(results->len, search->rows->len); r++) {
        const gint64 result = g_array_index(results, gint64, r);
        /* An unsigned result above the interpreter's range is unknown. */
        const struct logic_value value = {search->returns_signed || result >= 0, result, NULL};
        bool decided = true;
        for (size_t p = 0; p < search->promises->len; p++) {
            const struct promise *promise = &g_array_index(search->promises, struct promise, p);
            const struct logic_value kept =
                value_at(search, promise->term, &g_array_index(search->rows, struct row, r), value);
            decided &= kept.known;
            if (!is_false(kept))
                continue;
            g_autofree char *what = describe_breach(search, promise->clause, result);
            return found(search, r, what);
        }
        undecided += !decided;
    }
    if (results->len < search->rows->len && is_trap(status))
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

json_t *search_counterexample(const struct invocation *invocation, const struct survey *survey,
                              const struct item *function, const struct suspect *suspect) {
    g_autoptr(interpreter_t) interpreter = interpreter_new(survey->outline);
    g_autoptr(GArray) clauses = outline_clauses(function->contract);
    g_autoptr(GPtrArray) requirements = g_ptr_array_new();
    g_autoptr(GArray) promises = g_array_new(FALSE, FALSE, sizeof(struct promise));
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(struct row));
    struct search search = {.function = function,
                            .interpreter = interpreter,
                            .requirements = requirements,
                            .promises = promises,
                            .rows = rows};
    if (!read_prototype(&search, survey->outline) || !read_contract(&search, clauses))
        return NULL;
    choose_rows(&search);
    int status = 0;
    g_autoptr(GArray) results = rows->len > 0 ? run_rows(&search, invocation, &status) : NULL;
    g_autoptr(json_t) small = results ? judge(&search, results, status) : NULL;
    json_t *large = suspect && !json_object_get(small, "arguments")
                        ? run_suspect(&search, invocation, suspect)
                        : NULL;
    return large ? large : g_steal_pointer(&small);
}
