#include "harness/judge/claims/certified.h"

#include "harness/base/files.h"
#include "harness/judge/claims/body.h"
#include "harness/judge/claims/kind.h"
#include "harness/judge/prove/certificate.h"

struct map_reader {
    struct digit_map map;
    const char *index_names[MAX_MAP_TERMS]; /* as the claim has them */
    struct digit_sum indices[MAX_MAP_TERMS];
    GHashTable *identifiers; /* interned, by the claim's name */
    GString *remarks;
    size_t inverses;
};

/* A letter with a number stays. Any other name could be a word of C or ACSL. */
static const char *identifier(const struct map_reader *reader, const char *name) {
    if (g_regex_match_simple("^[A-Za-z](_?[0-9]+)?$", name, G_REGEX_RAW, 0))
        return name;
    if (!g_hash_table_contains(reader->identifiers, name)) {
        g_autofree char *plain = g_strcanon(g_strdup(name), G_CSET_a_2_z G_CSET_A_2_Z, 'x');
        g_autofree char *made =
            g_strdup_printf("%s_v%u", plain, g_hash_table_size(reader->identifiers) + 1);
        g_hash_table_insert(reader->identifiers, (gpointer)name, (gpointer)g_intern_string(made));
    }
    return g_hash_table_lookup(reader->identifiers, name);
}

static struct digit_sum read_sum(struct map_reader *reader, const struct formula *formula);

static struct digit_sum read_operation(struct map_reader *reader, char sign,
                                       const struct formula *formula) {
    const struct digit_sum left = read_sum(reader, formula->args[0]);
    return digit_apply(sign, left, read_sum(reader, formula->args[1]));
}

/* The proof needs only that it is a unit, so it becomes a parameter. */
static struct digit_sum read_inverse(struct map_reader *reader, const struct formula *call) {
    const struct digit_sum number = read_sum(reader, call->args[0]);
    const struct digit_sum modulus = read_sum(reader, call->args[1]);
    if (!digit_map_coprime(&reader->map, digit_sum_size(&number), digit_sum_size(&modulus)))
        return digit_number(0);
    g_autofree char *name = g_strdup_printf("inverse%zu", ++reader->inverses);
    g_string_append_printf(reader->remarks,
                           " * %s is the claim's invmod number %zu. Any other unit does as well.\n",
                           name, reader->inverses);
    const struct digit_sum inverse = digit_size(&reader->map, name);
    digit_assume_coprime(&reader->map, inverse, modulus);
    return inverse;
}

static struct digit_sum read_power(struct map_reader *reader, const struct formula *power) {
    const struct digit_sum base = read_sum(reader, power->args[0]);
    struct digit_sum product = base;
    for (long exponent = 1; exponent < MAX_MAP_TERMS; exponent++) {
        if (formula_is_integer(power->args[1], exponent))
            return product;
        product = digit_apply('*', product, base);
    }
    return digit_number(0);
}

static struct digit_sum read_sum(struct map_reader *reader, const struct formula *formula) {
    if (formula->kind == FORMULA_NUMBER && mpz_cmp_ui(mpq_denref(formula->number), 1) == 0 &&
        mpz_fits_ulong_p(mpq_numref(formula->number)))
        return digit_number(mpz_get_ui(mpq_numref(formula->number)));
    if (formula->kind == FORMULA_NAME) {
        for (size_t i = 0; i < reader->map.index_count; i++)
            if (g_str_equal(reader->index_names[i], formula->name))
                return reader->indices[i];
        return digit_size(&reader->map, identifier(reader, formula->name));
    }
    if (formula->kind == FORMULA_ADD || formula->kind == FORMULA_MULTIPLY)
        return read_operation(reader, formula->kind == FORMULA_ADD ? '+' : '*', formula);
    if (formula->kind == FORMULA_POWER)
        return read_power(reader, formula);
    if (formula->kind == FORMULA_DIVIDE) {
        const struct digit_sum quotient = read_operation(reader, '/', formula);
        return digit_sum_size(&quotient).number ? quotient : digit_number(0);
    }
    if (formula_is_call(formula, "floor") && formula->count == 1 &&
        formula->args[0]->kind == FORMULA_DIVIDE)
        return read_operation(reader, '/', formula->args[0]);
    if (formula_is_call(formula, "mod") && formula->count == 2)
        return read_operation(reader, '%', formula);
    return formula_is_call(formula, "invmod") && formula->count == 2 ? read_inverse(reader, formula)
                                                                     : digit_number(0);
}

/* Any other condition is left out, which only widens the theorem. */
static void assume(struct map_reader *reader, const struct formula *condition) {
    if (condition->kind == FORMULA_AND) {
        assume(reader, condition->args[0]);
        assume(reader, condition->args[1]);
        return;
    }
    const struct formula *call = condition;
    if (condition->kind == FORMULA_EQUAL && formula_is_integer(condition->args[1], 1) &&
        formula_is_call(condition->args[0], "gcd") && condition->args[0]->count == 2)
        call = condition->args[0];
    else if (!formula_is_call(condition, "coprime"))
        return;
    for (size_t i = 0; i < call->count; i++)
        for (size_t k = 0; k < i; k++) {
            const struct digit_sum first = read_sum(reader, call->args[k]);
            digit_assume_coprime(&reader->map, first, read_sum(reader, call->args[i]));
        }
}

/* Of 0..n - 1, or of 0..7. */
static struct digit_sum read_length(struct map_reader *reader, const struct formula *range) {
    if (range->kind != FORMULA_RANGE || !formula_is_integer(range->args[0], 0))
        return digit_number(0);
    const struct formula *last = range->args[1];
    if (last->kind == FORMULA_SUBTRACT && formula_is_integer(last->args[1], 1))
        return read_sum(reader, last->args[0]);
    const struct digit_sum most = read_sum(reader, last);
    return digit_number(last->kind == FORMULA_NUMBER && most.count ? most.terms->weight.number + 1
                                                                   : 0);
}

static bool read_list(struct map_reader *reader, const struct formula *list) {
    for (; list->kind == FORMULA_COLLECT; list = list->args[1]) {
        const struct formula *range = list->args[0];
        const size_t count = reader->map.index_count;
        const char *name = identifier(reader, list->name);
        for (size_t i = 0; i < reader->map.size_count + count; i++)
            if (g_str_equal(name,
                            i < count ? reader->map.indices[i] : reader->map.sizes[i - count]))
                return false;
        const struct digit_sum index =
            digit_new_index(&reader->map, name, read_length(reader, range));
        if (!index.count)
            return false;
        reader->index_names[count] = list->name;
        reader->indices[count] = index;
    }
    reader->map.value = read_sum(reader, list);
    return reader->map.index_count > 0;
}

static char *certificate_of_claim(const struct claim_body *body, const char *name,
                                  struct error *error) {
    g_autoptr(GHashTable) identifiers = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) formulas = g_ptr_array_new_with_free_func((GDestroyNotify)formula_free);
    g_autoptr(GString) remarks = g_string_new(" * Image is the claim's map, multiplied out.\n");
    struct map_reader reader = {.identifiers = identifiers, .remarks = remarks};
    for (guint i = 0; i <= body->conditions->len; i++) {
        const bool is_list = i == body->conditions->len;
        const struct claim_phrase *phrase = is_list ? &body->formula : PHRASE(body->conditions, i);
        struct formula *formula = body_expand(body, phrase->formula, NULL, error);
        if (!formula)
            return NULL;
        g_ptr_array_add(formulas, formula);
        if (!is_list) {
            assume(&reader, formula);
        } else if (!read_list(&reader, formula)) {
            error_set(error, "no certificate can be written: it needs a list(k = 0..n - 1, ...) in "
                             "which each index has its own name, and each n is a product of sizes");
            return NULL;
        }
    }
    return certificate_of_map(name, &reader.map, remarks->str, error);
}

static char *function_name(const char *id) {
    g_autofree char *plain = g_strcanon(g_ascii_strdown(id, -1), G_CSET_a_2_z G_CSET_DIGITS, '_');
    return g_strconcat(g_ascii_isalpha(*plain) ? "" : "claim_", plain, "_map", NULL);
}

bool certify_claims(GHashTable *certificates, const struct claims_file *file, struct error *error) {
    const guint before = g_hash_table_size(certificates);
    for (guint i = 0; i < file->claims->len; i++) {
        const struct claim *claim = file->claims->pdata[i];
        if (claim->kind != &claim_kind_permutation)
            continue;
        g_autofree char *name = function_name(claim->id);
        char *text = NULL;
        if (g_hash_table_contains(certificates, name))
            error_set(error, "another claim's certificate is named %s.c too", name);
        else
            text = certificate_of_claim(claim->body, name, error);
        if (!text) {
            claim_locate(file, claim, claim->body->formula.line, error);
            return false;
        }
        g_hash_table_insert(certificates, g_steal_pointer(&name), text);
    }
    return g_hash_table_size(certificates) > before ||
           fail(error, "%s has no `permutation` claim", file->path);
}

bool certify_standard_maps(GHashTable *certificates, struct error *error) {
    g_autofree char *path = files_data_path("share/prove/maps.yaml");
    g_autoptr(claims_file_t) file = claims_read(path, error);
    char *reversal = file && certify_claims(certificates, file, error)
                         ? certificate_of_digit_reversal(error)
                         : NULL;
    if (reversal)
        g_hash_table_insert(certificates, g_strdup("digit_reversal"), reversal);
    return reversal != NULL;
}
