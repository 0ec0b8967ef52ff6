#include "harness/math/matrix/source.h"

#include "harness/base/arrays/array_file.h"
#include "harness/base/files.h"
#include "harness/base/text.h"
#include "harness/math/formula/evaluate.h"
#include "harness/math/formula/normal.h"
#include "harness/math/formula/pasted.h"
#include "harness/math/formula/spelling.h"
#include "harness/math/matrix/call_memo.h"
#include "harness/math/matrix/identity.h"
#include "harness/math/matrix/signal.h"
#include "harness/math/matrix/size_trial.h"
#include "harness/math/matrix/table_file.h"

#include <string.h>

enum {
    MAX_FILE_BYTES = 64 << 20,
    MAX_DEFINITIONS = 1000
};

struct matrix_source {
    struct matrix *table; /* NULL for an expression */
    struct scope *definitions;
    struct formula *expression;
    char *path;
    GHashTable *lines; /* of each definition, by name */
    uint32_t line;     /* of the expression */
    bool has_data;
    unsigned decimals;
    GPtrArray *notes;
    GHashTable *trials; /* a struct size_trial for each shape that fits or is too large */
    char *text;
    struct printed_numbers *printed; /* optional, while it is read */
};

/* A definition, or the expression that ends the text. */
struct clause {
    char *text;
    size_t line;
};

static void clause_clear(struct clause *clause) {
    g_free(clause->text);
}

static void end_clause(GArray *clauses, GString *text, size_t line) {
    const struct clause clause = {g_strstrip(g_strdup(text->str)), line};
    if (*clause.text)
        g_array_append_val(clauses, clause);
    else
        g_free(clause.text);
    g_string_truncate(text, 0);
}

/* In N % 2 and N // 2 these are operators of other languages, and are left to be refused. */
static bool starts_comment(const char *text, const char *at) {
    if (*at != '%' && !g_str_has_prefix(at, "//"))
        return *at == '#';
    const char *before = at;
    while (before > text && (before[-1] == ' ' || before[-1] == '\t'))
        before--;
    g_autofree char *rest = g_strndup(at, strcspn(at, "\n"));
    return before == text || !(g_ascii_isalnum(before[-1]) || before[-1] == ')') ||
           !g_regex_match_simple("^(%|//) *([0-9]+|[A-Za-z])( *($|[])+*^,;#])| [-/] )", rest, 0, 0);
}

/* A clause ends at a semicolon, or at a line that is not indented, unless a bracket is open. */
static GArray *split_clauses(const char *text) {
    GArray *clauses = g_array_new(FALSE, FALSE, sizeof(struct clause));
    g_array_set_clear_func(clauses, (GDestroyNotify)clause_clear);
    g_autoptr(GString) clause = g_string_new(NULL);
    size_t line = 1, first_line = 1;
    long depth = 0;
    for (const char *at = text; *at; at++) {
        if (starts_comment(text, at)) {
            at += strcspn(at, "\n") - 1;
            continue;
        }
        if (*at == '$')
            continue;
        depth += spelling_depth_change(at);
        if (clause->len == 0)
            first_line = line;
        line += *at == '\n';
        if (depth <= 0 && (*at == ';' || (*at == '\n' && !g_ascii_isspace(at[1]) &&
                                          !starts_comment(text, at + 1))))
            end_clause(clauses, clause, first_line);
        else if (clause->len > 0 || !g_ascii_isspace(*at))
            g_string_append_c(clause, *at == '\n' ? ' ' : *at);
    }
    end_clause(clauses, clause, first_line);
    return clauses;
}

static unsigned most_decimals(const struct formula *formula) {
    unsigned most = formula->decimals;
    for (size_t k = 0; k < formula->count; k++) {
        const unsigned decimals = most_decimals(formula->args[k]);
        most = MAX(most, decimals);
    }
    return most;
}

/* The variables are those so far, and the parameters of the head if there is one. */
static struct formula *parse_with(const struct matrix_source *source, GPtrArray *variables,
                                  const struct formula *head, const char *text,
                                  struct error *error) {
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    g_ptr_array_extend(names, variables, NULL, NULL);
    for (size_t k = 0; head && k < head->count; k++)
        g_ptr_array_add(names, head->args[k]->name);
    g_ptr_array_add(names, NULL);
    const struct formula_syntax syntax = {.variables = (const char *const *)names->pdata,
                                          .notes = source->notes,
                                          .fills_file = true,
                                          .printed = source->printed};
    return formula_parse(text, &syntax, error);
}

static bool define(struct matrix_source *source, GPtrArray *variables, const char *text,
                   struct error *error) {
    const char *equals = strchr(text, '=');
    if (!equals)
        return fail(error, "only the last part is the matrix; the others are NAME = EXPRESSION");
    g_autofree char *left = g_strndup(text, (size_t)(equals - text));
    g_autoptr(formula_t) head = formula_parse(left, NULL, error);
    g_autoptr(formula_t) placeholder = formula_integer(0);
    if (!head || !scope_define_head(source->definitions, head, placeholder, error))
        return false;
    g_autoptr(formula_t) body = parse_with(source, variables, head, equals + 1, error);
    if (!body)
        return false;
    g_hash_table_insert(source->lines, g_strdup(head->name), GUINT_TO_POINTER(source->line));
    if (head->count == 0)
        g_ptr_array_add(variables, g_strdup(head->name));
    const unsigned decimals = most_decimals(body);
    source->decimals = MAX(source->decimals, decimals);
    return scope_define_head(source->definitions, head, body, error);
}

static struct scope *scope_at(const struct matrix_source *source, struct shape shape) {
    struct scope *scope = scope_new(source->definitions);
    if (shape.rows == 1 || shape.rows == shape.cols)
        scope_set_integer(scope, "N", (long)shape.cols);
    scope_set_integer(scope, "rows", (long)shape.rows);
    scope_set_integer(scope, "cols", (long)shape.cols);
    return scope;
}

static bool set_expression(struct matrix_source *source, GPtrArray *variables, const char *text,
                           struct error *error) {
    source->expression = parse_with(source, variables, NULL, text, error);
    if (!source->expression)
        return false;
    if (formula_is_comparison(source->expression))
        return fail(error, "the last part must be the matrix itself, with no '='");
    const unsigned decimals = most_decimals(source->expression);
    source->decimals = MAX(source->decimals, decimals);
    g_autoptr(scope_t) scope = scope_at(source, shape_1d(1));
    if (formula_check_names(source->expression, scope, matrix_names(), error))
        return true;
    source->has_data = true;
    for (const char *const *name = (const char *const[]){"x", "h", NULL}; *name; name++)
        if (!scope_find(scope, *name))
            scope_set_integer(scope, *name, 0);
    return formula_check_names(source->expression, scope, matrix_names(), error);
}

/* `path` is NULL for text from the command line. */
static bool read_expression(struct matrix_source *source, const char *text, const char *path,
                            struct error *error) {
    g_autofree char *page = g_strdup(text);
    pasted_set_off_numbering(page);
    g_autoptr(GArray) clauses = split_clauses(page);
    if (clauses->len == 0 || clauses->len > MAX_DEFINITIONS)
        return fail(error, "%s%sa matrix is one expression, after at most %d definitions",
                    path ? path : "", path ? ": " : "", MAX_DEFINITIONS);
    g_autoptr(GPtrArray) variables = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(variables, g_strdup("rows"));
    g_ptr_array_add(variables, g_strdup("cols"));
    for (const char *const *name = matrix_constants; *name; name++)
        g_ptr_array_add(variables, g_strdup(*name));
    source->definitions = scope_new(NULL);
    scope_set_algebra(source->definitions, &matrix_algebra);
    for (guint k = 0; k < clauses->len; k++) {
        const struct clause *clause = &g_array_index(clauses, struct clause, k);
        source->line = (uint32_t)clause->line;
        if (source->printed)
            source->printed->line = source->line;
        if ((k + 1 < clauses->len ? define : set_expression)(source, variables, clause->text,
                                                             error))
            continue;
        if (path)
            error_prefix(error, "%s:%zu: ", path, clause->line);
        return false;
    }
    return true;
}

static bool ends_with(const char *text, const char *suffix) {
    const size_t length = strlen(text), tail = strlen(suffix);
    return length > tail && g_ascii_strcasecmp(text + length - tail, suffix) == 0;
}

bool matrix_source_is_file(const char *text) {
    return ends_with(text, ".matrix") || ends_with(text, ".csv") || ends_with(text, ".tsv") ||
           ends_with(text, ".txt") || ends_with(text, ".dat") || ends_with(text, ".npy") ||
           ends_with(text, ".npz") || ends_with(text, ".mat");
}

size_t matrix_text_length(const char *text) {
    for (size_t end = strlen(text); end > 0; end--) {
        g_autofree char *start = !text[end] || text[end] == ':' ? g_strndup(text, end) : NULL;
        if (start && matrix_source_is_file(start))
            return end;
    }
    return strcspn(text, ":");
}

/* Takes over the text. `path` is NULL for text from the command line. */
static struct matrix_source *read_source(char *text, const char *path,
                                         struct printed_numbers *printed, struct error *error) {
    g_autoptr(matrix_source_t) source = g_new(struct matrix_source, 1);
    *source = (struct matrix_source){
        .path = g_strdup(path),
        .lines = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .notes = g_ptr_array_new_with_free_func(g_free),
        .trials = g_hash_table_new_full(NULL, NULL, NULL, g_free),
        .printed = printed};
    source->text = text;
    if (!path || ends_with(path, ".matrix"))
        return read_expression(source, text, path, error) ? g_steal_pointer(&source) : NULL;
    source->table = table_file_parse(&source->decimals, text, path, printed, error);
    return source->table ? g_steal_pointer(&source) : NULL;
}

struct matrix_source *matrix_source_open(const char *text, const char *directory,
                                         struct error *error) {
    if (!matrix_source_is_file(text))
        return read_source(g_strdup(text), NULL, NULL, error);
    g_autofree char *path = files_path_from(directory, text);
    char *content = ends_with(path, ".matrix")
                        ? text_read(path, MAX_FILE_BYTES, error)
                        : array_file_read(path, MAX_FILE_BYTES, &(enum array_origin){0}, error);
    return content ? read_source(content, path, NULL, error) : NULL;
}

struct matrix_source *matrix_source_reread(const struct matrix_source *source,
                                           struct printed_numbers *printed, struct error *error) {
    return read_source(g_strdup(source->text), source->path, printed, error);
}

void matrix_source_free(struct matrix_source *source) {
    if (!source)
        return;
    matrix_unref(source->table);
    g_hash_table_unref(source->trials);
    g_free(source->text);
    g_hash_table_unref(source->lines);
    g_ptr_array_unref(source->notes);
    g_free(source->path);
    g_clear_pointer(&source->definitions, scope_free);
    g_clear_pointer(&source->expression, formula_free);
    g_free(source);
}

static struct matrix *evaluate_at(const struct matrix_source *source, struct cyclo_work *work,
                                  struct shape shape, struct error *error) {
    g_autoptr(call_memo_t) memo = call_memo_new(source->definitions);
    struct evaluator evaluator = algebra_open(work, MATRIX_SOURCE_STEPS, error);
    evaluator.memo = memo;
    g_autoptr(scope_t) scope = scope_at(source, shape);
    g_autoptr(value_t) value = evaluator_value(&evaluator, source->expression, scope);
    g_autoptr(matrix_t) matrix = value ? algebra_to_matrix(&evaluator, value) : NULL;
    return cyclo_work_check(work, error) ? g_steal_pointer(&matrix) : NULL;
}

static gpointer shape_key(struct shape shape) {
    return GSIZE_TO_POINTER(shape.rows << 32 | shape.cols);
}

struct matrix *matrix_source_at(const struct matrix_source *source, struct cyclo_work *work,
                                struct shape shape, struct shape order, struct error *error) {
    /* Its rows are then unknown, and nothing has room for them. */
    const struct size_trial *tried = g_hash_table_lookup(source->trials, shape_key(shape));
    if (tried && tried->ran_out && order.rows == ANY_ROWS) {
        cyclo_work_refuse(work, "building it ran out of time or memory");
        cyclo_work_check(work, error);
        return NULL;
    }
    if (MAX(order.rows, order.cols) > MAX_MATRIX_ORDER) {
        cyclo_work_refuse(work, "a matrix may have at most 2^20 rows");
        cyclo_work_check(work, error);
        return NULL;
    }
    if (source->has_data) {
        error_set(error, "it uses x or h, which only a subject has, so it is no matrix");
        return NULL;
    }
    g_autoptr(matrix_t) matrix =
        source->table ? matrix_ref(source->table) : evaluate_at(source, work, shape, error);

    if (matrix && order.rows == ANY_ROWS && matrix->cols != order.cols) {
        error_set(error,
                  "the matrix is %zux%zu, so its size is %zu, the number of its columns, not %zu",
                  matrix->rows, matrix->cols, matrix->cols, order.cols);
        return NULL;
    }
    if (matrix && order.rows != ANY_ROWS &&
        (matrix->rows != order.rows || matrix->cols != order.cols)) {
        error_set(error, "the matrix is %zux%zu, not %zux%zu", matrix->rows, matrix->cols,
                  order.rows, order.cols);
        return NULL;
    }
    return g_steal_pointer(&matrix);
}

struct size_question {
    const struct matrix_source *source;
    struct shape shape, order;
    struct data_lengths lengths;
};

static struct size_trial build_matrix(struct cyclo_work *work, gconstpointer context,
                                      struct error *error) {
    const struct size_question *question = context;
    g_autoptr(matrix_t) matrix =
        matrix_source_at(question->source, work, question->shape, question->order, error);
    if (matrix)
        return (struct size_trial){MATRIX_FITS, .rows = matrix->rows};
    return (struct size_trial){.fit = cyclo_work_check(work, error) ? MATRIX_DOES_NOT_FIT
                                                                    : MATRIX_TOO_LARGE};
}

static struct size_trial build_circuit(struct cyclo_work *work, gconstpointer context,
                                       struct error *error) {
    const struct size_question *question = context;
    g_autoptr(circuit_t) circuit = circuit_new();
    if (matrix_source_wire(question->source, work, question->shape, question->lengths, circuit,
                           error))
        return (struct size_trial){.fit = MATRIX_FITS};
    const bool gave_up = circuit->fault || !cyclo_work_check(work, &(struct error){{0}});
    return (struct size_trial){.fit = gave_up ? MATRIX_TOO_LARGE : MATRIX_DOES_NOT_FIT};
}

static struct size_trial try_size(size_builder *build, const struct size_question *question,
                                  struct error *error) {
    GHashTable *trials = question->source->trials;
    const struct size_trial *known = g_hash_table_lookup(trials, shape_key(question->shape));
    const struct size_trial trial = known ? *known : size_trial_run(build, question, error);
    if (!known && trial.fit != MATRIX_DOES_NOT_FIT)
        g_hash_table_insert(trials, shape_key(question->shape), g_memdup2(&trial, sizeof trial));
    return trial;
}

static struct size_trial try_matrix(const struct matrix_source *source, struct shape shape,
                                    struct shape order, struct error *error) {
    if (MAX(order.rows, order.cols) > MAX_MATRIX_ORDER)
        return (struct size_trial){.fit = MATRIX_TOO_LARGE};
    return try_size(build_matrix, &(struct size_question){source, shape, .order = order}, error);
}

enum matrix_fit matrix_source_fit(const struct matrix_source *source, struct shape shape,
                                  struct shape order, struct error *error) {
    return try_matrix(source, shape, order, error).fit;
}

enum matrix_fit matrix_source_fit_data(const struct matrix_source *source, struct shape shape,
                                       struct data_lengths lengths, struct error *error) {
    return try_size(build_circuit, &(struct size_question){source, shape, .lengths = lengths},
                    error)
        .fit;
}

size_t matrix_source_rows(const struct matrix_source *source, struct shape shape) {
    return try_matrix(source, shape, (struct shape){ANY_ROWS, shape_points(shape)},
                      &(struct error){{0}})
        .rows;
}

static bool has_complex_entry(struct cyclo_work *work, const struct matrix *matrix) {
    if (matrix->left)
        return cyclo_work_spend(work, 1) &&
               (has_complex_entry(work, matrix->left) || has_complex_entry(work, matrix->right));
    const struct sparse *a = matrix->kind == MATRIX_ENTRIES ? matrix_entries(work, matrix) : NULL;
    for (size_t k = 0; a && k < a->count; k++) {
        g_autoptr(cyclo_t) conjugate = cyclo_conjugate(work, a->entries[k].value);
        if (!cyclo_equal(work, conjugate, a->entries[k].value))
            return cyclo_work_check(work, &(struct error){{0}});
    }
    return false;
}

bool matrix_source_looks_complex(const struct matrix_source *source) {
    static const size_t sizes[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 15, 16, 25, 27, 32, 64, 256};
    g_autoptr(cyclo_work_t) work = cyclo_work_new(MATRIX_SOURCE_STEPS / 100);
    if (source->table || source->has_data)
        return source->table && has_complex_entry(work, source->table);
    const bool varies = formula_reaches(source->expression, "N", source->definitions) ||
                        formula_reaches(source->expression, "cols", source->definitions);
    for (size_t k = 0; k < (varies ? G_N_ELEMENTS(sizes) : 1); k++) {
        g_autoptr(matrix_t) matrix =
            evaluate_at(source, work, shape_1d(sizes[k]), &(struct error){{0}});
        if (matrix && has_complex_entry(work, matrix))
            return true;
    }
    return false;
}

bool matrix_source_has_data(const struct matrix_source *source) {
    return source->has_data;
}

const struct formula *matrix_source_expression(const struct matrix_source *source,
                                               const struct scope **definitions) {
    *definitions = source->definitions;
    return source->expression;
}

const char *matrix_source_path(const struct matrix_source *source) {
    return source->path;
}

static void bind_column(struct scope *scope, const char *name, enum circuit_op op, size_t length,
                        struct circuit *circuit) {
    if (length == 0 || scope_find(scope, name))
        return;
    struct value *column = signal_new(length, 1);
    for (uint32_t k = 0; k < length; k++)
        column->signal->steps[k] = circuit_append(circuit, op, k, 0);
    scope_set(scope, name, column);
}

bool matrix_source_wire(const struct matrix_source *source, struct cyclo_work *work,
                        struct shape shape, struct data_lengths lengths, struct circuit *circuit,
                        struct error *error) {
    if (MAX(MAX(lengths.in, lengths.filter), lengths.out) > MAX_MATRIX_ORDER)
        cyclo_work_refuse(work, "data has over 2^20 values");
    if (!cyclo_work_check(work, error))
        return false;
    g_autoptr(call_memo_t) memo = call_memo_new(source->definitions);
    struct evaluator evaluator = algebra_open(work, MATRIX_SOURCE_STEPS, error);
    evaluator.memo = memo;
    evaluator.circuit = circuit;
    evaluator.lines = source->lines;
    circuit->line = source->line;
    g_autoptr(scope_t) scope = scope_at(source, shape);
    bind_column(scope, "x", CIRCUIT_INPUT, lengths.in, circuit);
    bind_column(scope, "h", CIRCUIT_FILTER, lengths.filter, circuit);
    g_autoptr(value_t) value = evaluator_value(&evaluator, source->expression, scope);
    g_autoptr(value_t) result = value ? signal_of(&evaluator, value) : NULL;
    if (!cyclo_work_check(work, error))
        return false;
    const size_t count = result ? result->signal->rows * result->signal->cols : 0;
    if (result && count == lengths.out) {
        g_array_append_vals(circuit->outputs, result->signal->steps, (guint)count);
        return true;
    }
    if (result)
        error_set(error, "it gives %zu values, and the problem has %zu outputs", count,
                  lengths.out);
    if (source->path)
        error_prefix(error, "%s:%u: ", source->path, circuit->line);
    return false;
}

const GPtrArray *matrix_source_notes(const struct matrix_source *source) {
    return source->notes;
}

bool matrix_source_is_rounded(const struct matrix_source *source) {
    return source->decimals >= FEWEST_ROUNDED_DECIMALS;
}
