#include "harness/math/matrix/table_file.h"

#include "harness/base/arrays/array_file.h"
#include "harness/math/matrix/identity.h"
#include "harness/math/matrix/source.h"
#include "harness/math/matrix/values.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_EXPONENT = 9999,
    MAX_CELL_BYTES = 4096
};

struct table_file_reader {
    struct evaluator evaluator;
    struct sparse *matrix; /* with the rows so far */
    char separator;        /* a space stands for any white space */
    bool has_point, has_comma, has_header;
    unsigned decimals;
    struct printed_numbers *printed;
};

static int bracket_step(char c) {
    return (c == '(') - (c == ')');
}

static bool has_outer(const char *line, char separator) {
    int depth = 0;
    bool quoted = false;
    for (; *line && (*line != separator || depth > 0 || quoted); line++) {
        depth += bracket_step(*line);
        quoted ^= *line == '"';
    }
    return *line;
}

static char separator_of(const char *line) {
    for (const char *separator = ";\t,"; *separator; separator++)
        if (has_outer(line, *separator))
            return *separator;
    return ' ';
}

/* Drops a comment, and the white space, brackets and separators that some programs put around a
 * row. Unicode's minus signs and spaces become plain. */
static char *clean_line(const char *line) {
    GString *text = g_string_new_len(line, (gssize)strcspn(line, "#%\n"));
    g_string_replace(text, "\u2212", "-", 0);
    g_string_replace(text, "\u2013", "-", 0);
    g_string_replace(text, "\u00a0", " ", 0);
    while (text->len > 0 && strchr(" \t,;]", text->str[text->len - 1]))
        g_string_truncate(text, text->len - 1);
    g_string_erase(text, 0, (gssize)strspn(text->str, " \t["));
    return g_string_free(text, FALSE);
}

/* Whether the white space at `at` is inside a number such as MATLAB's 1.0 - 2.0i. */
static bool beside_operator(const char *line, const char *at) {
    const char *next = at + strspn(at, " \t"), *previous = at;
    while (previous > line && g_ascii_isspace(*previous))
        previous--;
    return strchr("+-", *previous) || ((*next == '+' || *next == '-') && g_ascii_isspace(next[1]));
}

static GPtrArray *split_cells(const char *line, char separator) {
    GPtrArray *cells = g_ptr_array_new_with_free_func(g_free);
    int depth = 0;
    bool quoted = false;
    for (const char *start = line, *at = line;; at++) {
        depth += bracket_step(*at);
        quoted ^= *at == '"';
        const bool between = separator == ' ' ? g_ascii_isspace(*at) && !beside_operator(line, at)
                                              : *at == separator;
        if (*at && (!between || depth > 0 || quoted)) {
            at += g_ascii_isspace(*at) ? strspn(at + 1, " ") : 0;
            continue;
        }
        char *cell = g_strndup(start, (size_t)(at - start));
        g_ptr_array_add(cells, g_strstrip(g_strdelimit(cell, "\"", ' ')));
        if (!*at)
            return cells;
        at += separator == ' ' ? strspn(at + 1, " \t") : 0;
        start = at + 1;
    }
}

/* Reads digits with a point or comma and an exponent, and moves *at past them. */
static bool scan_decimal(struct table_file_reader *reader, mpq_t number, const char **at) {
    const char *text = *at;
    const size_t whole = strspn(text, "0123456789");
    const bool marked = text[whole] == '.' || text[whole] == ',';
    const size_t places = marked ? strspn(text + whole + 1, "0123456789") : 0;
    if (whole + places == 0)
        return false;
    reader->has_point |= text[whole] == '.';
    reader->has_comma |= text[whole] == ',';
    g_autofree char *digits =
        g_strdup_printf("%.*s%.*s", (int)whole, text, (int)places, text + whole + marked);
    text += whole + marked + places;
    long exponent = 0;
    if (g_ascii_tolower(*text) == 'e' &&
        g_ascii_isdigit(text[1 + (text[1] == '+' || text[1] == '-')])) {
        char *end;
        exponent = strtol(text + 1, &end, 10);
        text = end;
        if (exponent < -MAX_EXPONENT || exponent > MAX_EXPONENT)
            return false;
    }
    exponent -= (long)places;
    mpz_set_str(mpq_numref(number), digits, 10);
    mpz_ui_pow_ui(mpq_denref(number), 10, (unsigned long)labs(exponent));
    if (exponent > 0) {
        mpz_mul(mpq_numref(number), mpq_numref(number), mpq_denref(number));
        mpz_set_ui(mpq_denref(number), 1);
    }
    mpq_canonicalize(number);
    const unsigned needed = (unsigned)mpz_scan1(mpq_denref(number), 0);
    const unsigned digit_count = (unsigned)mpz_sizeinbase(mpq_denref(number), 10) - 1;
    reader->decimals = MAX(reader->decimals, MAX(needed, digit_count));
    printed_numbers_meet(reader->printed, number, (unsigned)MAX(-exponent, 0));
    *at = text;
    return true;
}

/* Adds a signed decimal, which may end in i or j, and moves *at past it. */
static bool scan_part(struct table_file_reader *reader, struct cyclo **sum, const char **at) {
    struct cyclo_work *work = reader->evaluator.work;
    int64_t quarters = **at == '-' ? 2 : 0;
    *at += **at == '-' || **at == '+';
    *at += strspn(*at, " ");
    mpq_t number;
    mpq_init(number);
    const bool scanned = scan_decimal(reader, number, at);
    g_autoptr(cyclo_t) size = cyclo_rational(work, number);
    mpq_clear(number);
    if (**at == 'i' || **at == 'j') {
        quarters++;
        ++*at;
    }
    *at += strspn(*at, " ");
    g_autoptr(cyclo_t) direction = cyclo_root(work, quarters, 4);
    g_autoptr(cyclo_t) part = cyclo_mul(work, size, direction);
    cyclo_assign(sum, cyclo_add(work, *sum, part));
    return scanned;
}

/* A number as programs print it: 0.5, -1e-3, 1 - 2i, (1-2j). NULL if it is anything else. */
static struct value *plain_number(struct table_file_reader *reader, const char *cell) {
    const bool bracketed = *cell == '(';
    const char *at = cell + bracketed;
    g_autoptr(cyclo_t) sum = NULL;
    if (!scan_part(reader, &sum, &at) ||
        ((*at == '+' || *at == '-') && !scan_part(reader, &sum, &at)))
        return NULL;
    return strcmp(at, bracketed ? ")" : "") == 0
               ? algebra_number(&reader->evaluator, g_steal_pointer(&sum))
               : NULL;
}

/* "1 2" could be two entries, or 1 000 a thousand: it is never a product. */
static bool has_spaced_digits(const char *cell) {
    for (const char *at = cell; *at; at++)
        if (g_ascii_isdigit(*at) && at[1] == ' ' && g_ascii_isdigit(at[1 + strspn(at + 1, " ")]))
            return true;
    return false;
}

static bool may_be_thousands(const struct table_file_reader *reader, const char *cell) {
    cell += *cell == '-' || *cell == '+';
    const size_t whole = strspn(cell, "0123456789");
    return reader->separator != ';' && *cell != '0' && whole >= 1 && whole <= 3 &&
           cell[whole] == ',' && strspn(cell + whole + 1, "0123456789") == 3;
}

static bool may_be_debit(const char *cell) {
    return *cell == '(' && strcmp(cell + 1 + strspn(cell + 1, "0123456789.,"), ")") == 0;
}

static struct value *read_cell(struct table_file_reader *reader, const char *cell) {
    struct evaluator *evaluator = &reader->evaluator;
    if (!*cell || strlen(cell) > MAX_CELL_BYTES)
        return algebra_refuse(evaluator, "it is empty, or has over %d characters", MAX_CELL_BYTES);
    if (may_be_thousands(reader, cell))
        return algebra_refuse(evaluator,
                              "its comma may mark decimals or thousands; use a point, or none");
    if (may_be_debit(cell))
        return algebra_refuse(evaluator,
                              "its brackets may mean a negative number; use a minus sign, or none");
    if (has_spaced_digits(cell))
        return algebra_refuse(evaluator,
                              "it has a space between digits; separate all entries alike, and "
                              "use semicolons if numbers have decimal commas");
    g_autoptr(value_t) value = plain_number(reader, cell);
    if (reader->has_point && reader->has_comma)
        return algebra_refuse(evaluator, "the file has both decimal points and decimal commas");
    if (value)
        return g_steal_pointer(&value);
    const struct formula_syntax syntax = {.variables = matrix_constants,
                                          .printed = reader->printed};
    g_autoptr(formula_t) formula = formula_parse(cell, &syntax, evaluator->error);
    g_autoptr(scope_t) scope = scope_new(NULL);
    evaluator->placed = true;
    value = formula ? evaluator_value(evaluator, formula, scope) : NULL;
    if (value && (!algebra_is_number(value) || !cyclo_is_constant(value->cyclo)))
        return algebra_refuse(evaluator, "it is not a number made of fractions and roots of unity");
    return g_steal_pointer(&value);
}

/* Before the first row, a line with no number in it is a title or a header. */
static bool is_header(struct table_file_reader *reader, const GPtrArray *cells) {
    for (guint k = 0; k < cells->len; k++) {
        g_autoptr(value_t) value = read_cell(reader, cells->pdata[k]);
        if (value)
            return false;
    }
    reader->has_point = reader->has_comma = false;
    return true;
}

static bool read_row(struct table_file_reader *reader, const char *line) {
    struct sparse *a = reader->matrix;
    struct error *error = reader->evaluator.error;
    if (a->rows == 0)
        reader->separator = separator_of(line);
    g_autoptr(GPtrArray) cells = split_cells(line, reader->separator);
    if (a->rows == 0 && g_unichar_isalpha(g_utf8_get_char(cells->pdata[0])) &&
        is_header(reader, cells)) {
        reader->has_header = true;
        return true;
    }
    if (a->rows > 0 && cells->len != a->cols)
        return fail(error, "this row has %u entries, and the first has %zu", cells->len, a->cols);
    a->cols = cells->len;
    for (guint col = 0; col < cells->len; col++) {
        g_autoptr(value_t) value = read_cell(reader, cells->pdata[col]);
        if (!value) {
            g_autofree char *shown =
                g_utf8_make_valid(cells->pdata[col], (gssize)strnlen(cells->pdata[col], 40));
            error_prefix(error, "entry %u, '%s': ", col + 1, shown);
            return false;
        }
        sparse_put(reader->evaluator.work, a, a->rows, col,
                   algebra_to_number(&reader->evaluator, value));
    }
    a->rows++;
    return cyclo_work_check(reader->evaluator.work, error);
}

struct matrix *table_file_parse(unsigned *decimals, const char *text, const char *name,
                                struct printed_numbers *printed, struct error *error) {
    g_autoptr(cyclo_work_t) work = cyclo_work_new(MATRIX_SOURCE_STEPS);
    g_autoptr(sparse_t) a = sparse_new(0, 0);
    struct table_file_reader reader = {.evaluator = algebra_open(work, MATRIX_SOURCE_STEPS, error),
                                       .matrix = a,
                                       .printed = printed};
    g_autofree char *rows = array_rows(text, name, error);
    if (!rows)
        return NULL;
    text = rows;
    for (size_t number = 1; *text; number++) {
        g_autofree char *line = clean_line(text);
        if (printed)
            printed->line = (unsigned)number;
        if (*line && !g_str_has_prefix(line, "```") && !read_row(&reader, line)) {
            error_prefix(error, "%s:%zu: ", name, number);
            return NULL;
        }
        text += strcspn(text, "\n");
        text += *text == '\n';
    }
    if (a->rows == 0) {
        error_set(error, "%s: there is no row of entries%s", name,
                  reader.has_header ? " under its header" : "");
        return NULL;
    }
    *decimals = reader.decimals;
    return matrix_of(g_steal_pointer(&a));
}
