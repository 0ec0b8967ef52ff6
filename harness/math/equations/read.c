/* From the text of a .eq file to its assignments. */
#include "harness/base/suggest.h"
#include "harness/base/text.h"
#include "harness/math/equations/naming.h"
#include "harness/math/equations/page.h"
#include "harness/math/equations/split.h"
#include "harness/math/formula/functions.h"
#include "harness/math/formula/print.h"
#include "harness/math/formula/printed.h"
#include "harness/math/matrix/identity.h"

#include <string.h>

enum {
    MAX_EQUATIONS_BYTES = 64 << 20
};

static const char *const array_keys[EQUATIONS_ARRAYS + 1] = {"inputs", "filter", "outputs", NULL};

struct equations_reader {
    struct formula_syntax syntax; /* first, so that is_variable can find the rest */
    struct equations *equations;
    GHashTable *stems;     /* that are defined with an index in brackets, as in t(1) */
    GHashTable *functions; /* that the file defines */
    struct error *error;
};

bool equations_blame(const struct equations *equations, unsigned line, struct error *error) {
    error_prefix(error, "%s:%u: ", equations->path, line);
    return false;
}

static bool read_setting(struct equations *equations, const char *key,
                         struct equations_setting setting, const char *const *keys,
                         struct error *error) {
    if (!g_hash_table_insert(equations->settings, g_strdup(key),
                             g_memdup2(&setting, sizeof setting)))
        return fail(error, "%s is given twice", key);
    for (enum equations_array array = 0; array < EQUATIONS_ARRAYS; array++)
        if (g_str_equal(key, array_keys[array]))
            return naming_read(&equations->naming[array], setting.text, error);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_addv(builder, (const char **)keys);
    g_strv_builder_addv(builder, (const char **)array_keys);
    g_auto(GStrv) known = g_strv_builder_end(builder);
    return g_strv_contains(keys, key) ||
           fail_unknown(error, "key", key, (const char *const *)known);
}

/* Reads and blanks the lines `key: value` that open the text. */
static bool read_settings(struct equations *equations, char *text, const char *const *keys,
                          struct error *error) {
    for (unsigned line = 1; *text; line++) {
        char *start = text + strspn(text, " \t"), *end = start + strcspn(start, "\n");
        const size_t length = strspn(start, G_CSET_a_2_z G_CSET_A_2_Z);
        if (length > 0 && start[length] == ':' && start[length + 1] != '=') {
            g_autofree char *key = g_ascii_strdown(start, (gssize)length);
            const char *value = start + length + 1;
            const struct equations_setting setting = {
                g_strstrip(g_strndup(value, strcspn(value, "#\n"))), line};
            if (!read_setting(equations, key, setting, keys, error))
                return equations_blame(equations, line, error);
            memset(start, ' ', (size_t)(end - start));
        } else if (start < end && !strchr("#%/", *start)) {
            break;
        }
        text = end + (*end == '\n');
    }
    return true;
}

static bool is_part(const struct formula *call, const char *name) {
    return call->kind == FORMULA_CALL && call->count == 1 &&
           g_ascii_strcasecmp(call->name, name) == 0;
}

static bool read_left(struct equations_reader *reader, struct assignment *assignment,
                      const char *text) {
    g_autofree char *spelled = naming_spell_marks(text);
    g_autoptr(formula_t) left = formula_parse(spelled, NULL, reader->error);
    if (!left)
        return false;
    assignment->part = is_part(left, "re")   ? ASSIGNS_RE
                       : is_part(left, "im") ? ASSIGNS_IM
                                             : ASSIGNS_WHOLE;
    const struct formula *target = assignment->part == ASSIGNS_WHOLE ? left : left->args[0];
    assignment->name = naming_of(target);
    if (!assignment->name && left->kind == FORMULA_CALL && target == left) {
        assignment->name = naming_plain(left->name);
        assignment->head = g_steal_pointer(&left);
        g_free(assignment->head->name);
        assignment->head->name = g_strdup(assignment->name);
        g_hash_table_add(reader->functions, assignment->name);
        return true;
    }
    if (!assignment->name)
        return fail(reader->error, "a name must stand on the left of '=', and '%.60s' is none",
                    text);
    if (target->kind == FORMULA_CALL)
        g_hash_table_add(reader->stems, naming_plain(target->name));
    if (!g_hash_table_contains(reader->equations->defined, assignment->name))
        g_hash_table_insert(reader->equations->defined, assignment->name,
                            GUINT_TO_POINTER(assignment->line));
    return true;
}

static bool is_known(const struct equations *equations, const char *plain) {
    struct array_element element;
    return g_hash_table_contains(equations->defined, plain) ||
           naming_find(&equations->naming[ARRAY_INPUT], plain, &element) ||
           naming_find(&equations->naming[ARRAY_FILTER], plain, &element);
}

static bool is_stem(const struct equations_reader *reader, const char *plain) {
    for (enum equations_array array = 0; array < EQUATIONS_ARRAYS; array++)
        if (!reader->equations->naming[array].listed &&
            !g_hash_table_contains(reader->equations->defined, plain) &&
            g_strv_contains((const char *const *)reader->equations->naming[array].stems, plain))
            return true;
    return g_hash_table_contains(reader->stems, plain);
}

static bool is_variable(const struct formula_syntax *syntax, const char *name) {
    const struct equations_reader *reader = (const struct equations_reader *)syntax;
    g_autofree char *plain = naming_plain(name);
    return is_known(reader->equations, plain) && !is_stem(reader, plain) &&
           !g_hash_table_contains(reader->functions, plain);
}

static void rename_to(struct formula *formula, char *taken) {
    g_free(formula->name);
    formula->name = taken;
}

/* Gives each name its plain form. x[k], with no number for k, becomes the call x(k). */
static void make_plain(struct equations_reader *reader, struct formula **slot) {
    struct formula *formula = *slot;
    const bool calls = formula->kind == FORMULA_CALL && formula->count > 0;
    if (formula->name)
        rename_to(formula, naming_plain(formula->name));
    const bool is_function = calls && (g_hash_table_contains(reader->functions, formula->name) ||
                                       function_find(formula->name));
    g_autofree char *name = formula->count > 0 && !is_function ? naming_of(formula) : NULL;
    if (name && (!calls || is_known(reader->equations, name) ||
                 !g_strv_contains(matrix_names(), formula->name))) {
        *slot = formula_new(FORMULA_NAME, name);
        formula_free(formula);
        return;
    }
    if (is_part(formula, "re") || is_part(formula, "im"))
        rename_to(formula, g_ascii_strdown(formula->name, -1));
    if (formula->decimals && mpz_popcount(mpq_denref(formula->number)) > 1)
        reader->equations->decimals = MAX(reader->equations->decimals, formula->decimals);
    for (size_t k = 0; k < formula->count; k++)
        make_plain(reader, &formula->args[k]);
    if (formula->kind == FORMULA_INDEX && formula->args[0]->kind == FORMULA_NAME &&
        !g_hash_table_contains(reader->equations->defined, formula->args[0]->name)) {
        *slot = formula_append(formula_new(FORMULA_CALL, formula->args[0]->name),
                               formula_copy(formula->args[1]));
        formula_free(formula);
    }
}

static bool read_right(struct equations_reader *reader, struct assignment *assignment,
                       const char *text) {
    if (!assignment->head && g_hash_table_contains(reader->stems, assignment->name))
        return fail(reader->error,
                    "%s is a value here and an array elsewhere, so %s(1) is ambiguous",
                    assignment->name, assignment->name);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, "i", "j", "pi", NULL);
    for (size_t k = 0; assignment->head && k < assignment->head->count; k++) {
        struct formula *parameter = assignment->head->args[k];
        if (parameter->kind != FORMULA_NAME)
            return fail(reader->error, "an index on the left must be a number");
        rename_to(parameter, naming_plain(parameter->name));
        g_strv_builder_add(builder, parameter->name);
    }
    g_auto(GStrv) variables = g_strv_builder_end(builder);
    reader->syntax.variables = (const char *const *)variables;
    if (reader->syntax.printed)
        reader->syntax.printed->line = assignment->line;
    g_autofree char *spelled = naming_spell_marks(text);
    assignment->body = formula_parse(spelled, &reader->syntax, reader->error);
    if (assignment->body)
        make_plain(reader, &assignment->body);
    return assignment->body != NULL;
}

/* In a = b = c, b comes first. */
static void order_chains(struct equations *equations) {
    for (size_t k = 0; k < equations->assignments->len; k++) {
        size_t last = k;
        for (; !equations_at(equations, last)->body; last++)
            equations_at(equations, last)->body =
                formula_new(FORMULA_NAME, equations_at(equations, last + 1)->name);
        for (size_t low = k, high = last; low < high; low++, high--) {
            const struct assignment moved = *equations_at(equations, low);
            *equations_at(equations, low) = *equations_at(equations, high);
            *equations_at(equations, high) = moved;
        }
        k = last;
    }
}

static bool read_assignments(struct equations_reader *reader, const char *text) {
    struct equations *equations = reader->equations;
    unsigned line = 1;
    g_autoptr(GArray) pasted = equations_split(text, &line, reader->error);
    if (pasted && pasted->len == 0)
        error_set(reader->error, "there is no equation");
    if (!pasted || pasted->len == 0)
        return equations_blame(equations, line, reader->error);
    const struct pasted_equation *all = &g_array_index(pasted, struct pasted_equation, 0);
    g_array_set_size(equations->assignments, pasted->len);
    for (size_t k = 0; k < pasted->len; k++) {
        equations_at(equations, k)->line = all[k].line;
        if (!read_left(reader, equations_at(equations, k), all[k].left))
            return equations_blame(equations, all[k].line, reader->error);
    }
    for (size_t k = 0; k < pasted->len; k++) {
        const bool chained = !*all[k].right && k + 1 < pasted->len &&
                             all[k + 1].line == all[k].line && !equations_at(equations, k)->head &&
                             equations_at(equations, k + 1)->part == ASSIGNS_WHOLE;
        if (!chained && !read_right(reader, equations_at(equations, k), all[k].right))
            return equations_blame(equations, all[k].line, reader->error);
    }
    order_chains(equations);
    return true;
}

static void assignment_clear(struct assignment *assignment) {
    g_free(assignment->name);
    formula_free(assignment->head);
    formula_free(assignment->body);
}

static void setting_free(struct equations_setting *setting) {
    g_free(setting->text);
    g_free(setting);
}

struct equations *equations_read(const char *path, const char *const *keys,
                                 struct printed_numbers *printed, struct error *error) {
    static const char *const stems[EQUATIONS_ARRAYS] = {"x", "h g", "X y Y"};
    g_autofree char *text = text_read(path, MAX_EQUATIONS_BYTES, error);
    if (!text)
        return NULL;
    g_autoptr(equations_t) equations = g_new0(struct equations, 1);
    equations->path = g_strdup(path);
    equations->settings =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)setting_free);
    equations->defined = g_hash_table_new(g_str_hash, g_str_equal);
    equations->assignments = g_array_new(FALSE, TRUE, sizeof(struct assignment));
    g_array_set_clear_func(equations->assignments, (GDestroyNotify)assignment_clear);
    for (enum equations_array array = 0; array < EQUATIONS_ARRAYS; array++)
        equations->naming[array].stems = g_strsplit(stems[array], " ", 0);
    equations->notes = g_ptr_array_new_with_free_func(g_free);
    page_blank_headings(text, equations->notes);
    if (!read_settings(equations, text, keys, error))
        return NULL;
    page_blank_layout(text);
    g_autoptr(GHashTable) indexed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) functions = g_hash_table_new(g_str_hash, g_str_equal);
    struct equations_reader reader = {{.is_variable = is_variable,
                                       .notes = equations->notes,
                                       .of_numbers = true,
                                       .fills_file = true,
                                       .printed = printed},
                                      equations,
                                      indexed,
                                      functions,
                                      error};
    return read_assignments(&reader, text) ? g_steal_pointer(&equations) : NULL;
}

void equations_free(struct equations *equations) {
    if (!equations)
        return;
    for (enum equations_array array = 0; array < EQUATIONS_ARRAYS; array++) {
        g_strfreev(equations->naming[array].stems);
        g_clear_pointer(&equations->naming[array].listed, g_hash_table_unref);
    }
    g_hash_table_unref(equations->settings);
    g_hash_table_unref(equations->defined);
    g_ptr_array_unref(equations->notes);
    g_array_unref(equations->assignments);
    g_free(equations->path);
    g_free(equations);
}

char *assignment_text(const struct assignment *assignment, const struct formula *body) {
    static const char *const openings[] = {
        [ASSIGNS_WHOLE] = "", [ASSIGNS_RE] = "re(", [ASSIGNS_IM] = "im("};
    g_autofree char *left =
        assignment->head ? formula_text(assignment->head) : g_strdup(assignment->name);
    g_autofree char *right = formula_text(body);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%s%s%s = %s", openings[assignment->part], left,
                    assignment->part == ASSIGNS_WHOLE ? "" : ")", right);
    g_string_replace(text, "Prime", "'", 0);
    return g_string_free(text, FALSE);
}
