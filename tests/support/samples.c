#include "tests/support/samples.h"

#include "harness/math/abstract/families.h"
#include "harness/math/formula/rational.h"

enum {
    MOST_ENTRIES = 400,
    MOST_WORK = 20000,
    KRON_LABELS = 512 /* to each count of factors */
};

static long give_up(struct symbol_sample *sample) {
    sample->failed = true;
    return 1;
}

static long assign(struct symbol_sample *sample, const struct atom *atom, long value) {
    if (sample->count == SAMPLE_MOST_ATOMS)
        return give_up(sample);
    sample->atoms[sample->count++] = (struct sampled_atom){atom, value};
    return value;
}

/* Forgets the atom at that place, and keeps those that were met after it. */
static void unassign(struct symbol_sample *sample, size_t place) {
    if (place < sample->count)
        sample->atoms[place].atom = NULL;
    while (sample->count > 0 && !sample->atoms[sample->count - 1].atom)
        sample->count--;
}

static long integer_of(struct symbol_sample *sample, const struct poly *a);

static long reversed(long index, long base, long order) {
    long result = 0;
    for (; order > 1; order /= base, index /= base)
        result = result * base + index % base;
    return result;
}

static long reversed_by_factors(const struct symbol_sample *sample, long index, bool lowest_first) {
    long result = 0;
    for (size_t k = 0; k < sample->factor_count; k++) {
        const long factor = sample->factors[lowest_first ? k : sample->factor_count - 1 - k];
        result = result * factor + index % factor;
        index /= factor;
    }
    return result;
}

static long derived_value(struct symbol_sample *sample, const struct atom *atom) {
    const long of = integer_of(sample, atom->of), by = integer_of(sample, atom->by);
    long result = 1;
    if (atom->kind == ATOM_REVERSAL && by <= 0)
        return reversed_by_factors(sample, of, by == 0);
    if (by < 1 || sample->failed)
        return give_up(sample);
    const long rest = (of % by + by) % by;
    switch (atom->kind) {
    case ATOM_POWER:
        for (long k = poly_to_atom(atom->of)->least; k < of; k++)
            result = result > MOST_WORK ? give_up(sample) : result * by;
        return result;
    case ATOM_INVERSE:
        for (result = 0; result < by && result * rest % by != 1 % by;)
            result++;
        return result < by ? result : give_up(sample);
    case ATOM_REVERSAL:
        return by < 2 ? give_up(sample) : reversed(of, by, integer_of(sample, atom->radix));
    default:
        return atom->kind == ATOM_REMAINDER ? rest : (of - rest) / by;
    }
}

static long value_of_atom(struct symbol_sample *sample, const struct atom *atom) {
    for (size_t k = sample->count; k-- > 0;)
        if (sample->atoms[k].atom == atom)
            return sample->atoms[k].value;
    if (atom->kind == ATOM_PI)
        return give_up(sample);
    if (atom->kind == ATOM_DIGIT) {
        const long radix = integer_of(sample, atom->radix);
        return radix < 1 || radix > MOST_WORK
                   ? give_up(sample)
                   : assign(sample, atom, g_rand_int_range(sample->random, 0, (gint32)radix));
    }
    if (atom->kind != ATOM_SIZE)
        return derived_value(sample, atom);
    const long value = atom->least + g_rand_int_range(sample->random, 0, 3);
    for (long d = 2; d < 64; d++)
        sample->failed |= (atom->non_divisors >> d & 1) && value % d == 0;
    return assign(sample, atom, value);
}

static void rational_of(mpq_t sum, struct symbol_sample *sample, const struct poly *a) {
    RATIONAL(product);
    RATIONAL(factor);
    mpq_set_ui(sum, 0, 1);
    for (const struct poly_term *term = a->terms; term < a->terms + a->count; term++) {
        mpq_set_si(product, term->coefficient.top, (unsigned long)term->coefficient.bottom);
        for (size_t k = 0; k < term->count; k++) {
            const long value = value_of_atom(sample, term->powers[k].atom);
            mpq_set_si(factor, value == 0 && term->powers[k].exponent < 0 ? give_up(sample) : value,
                       1);
            rational_raise(factor, factor, term->powers[k].exponent);
            mpq_mul(product, product, factor);
        }
        mpq_add(sum, sum, product);
    }
}

static long integer_of(struct symbol_sample *sample, const struct poly *a) {
    RATIONAL(number);
    rational_of(number, sample, a);
    return rational_is_integer(number) && mpz_fits_sint_p(mpq_numref(number))
               ? mpz_get_si(mpq_numref(number))
               : give_up(sample);
}

static void write_poly(GString *out, struct symbol_sample *sample, const struct poly *a) {
    RATIONAL(number);
    rational_of(number, sample, a);
    g_autoptr(value_t) value = value_rational(number);
    g_autofree char *text = value_text(value);
    g_string_append_printf(out, "(%s)", text);
}

typedef void sample_visitor(struct symbol_sample *sample, gconstpointer item, GPtrArray *texts);

static void for_all_digits(struct symbol_sample *sample, struct polys digits, sample_visitor *visit,
                           gconstpointer item, GPtrArray *texts) {
    sample->failed |= ++sample->work > MOST_WORK;
    if (digits.count == 0) {
        visit(sample, item, texts);
        return;
    }
    const struct atom *digit = poly_to_atom(digits.at[0]);
    const long radix = integer_of(sample, digit->radix);
    for (long value = 0; value < radix && !sample->failed; value++) {
        const size_t place = sample->count;
        assign(sample, digit, value);
        for_all_digits(sample, (struct polys){digits.count - 1, digits.at + 1}, visit, item, texts);
        unassign(sample, place);
    }
}

static void write_matrix(GString *out, struct symbol_sample *sample,
                         const struct matrix_operator *a);

static long product_of(const long *factors, size_t from, size_t to) {
    return from == to ? 1 : factors[from] * product_of(factors, from + 1, to);
}

/* The one on the whole list is built from that on all but its first factor. */
static void write_permutation(GString *out, const long *factors, size_t count, const char *name) {
    for (size_t k = 0; k < count; k++)
        g_string_append_printf(out, "(I(%ld) ⊗ %s(%ld, %ld)) ", product_of(factors, 0, k), name,
                               product_of(factors, k, count), product_of(factors, k + 1, count));
    g_string_append_printf(out, "I(%ld)", product_of(factors, 0, count));
}

static void write_kron(GString *out, struct symbol_sample *sample, long label) {
    const struct range_place at = sample->scope->prover->place;
    const struct kron_family *family = sample->scope->prover->families;
    while (family->number != label % KRON_LABELS / 2)
        family = family->next;
    const size_t count = (size_t)(label / KRON_LABELS);
    sample->failed |= sample->scope->is_in_product || count > SAMPLE_MOST_FACTORS;
    g_string_append(out, "I(1)");
    for (size_t j = 0; j < count && !sample->failed; j++) {
        const size_t k = label % 2 ? count - 1 - j : j, first = sample->count;
        const bool is_listed = count == sample->factor_count;
        assign(sample, poly_to_atom(at.before), (long)k);
        assign(sample, poly_to_atom(at.after), (long)(count - 1 - k));
        assign(sample, poly_to_atom(at.factor), is_listed ? sample->factors[k] : 0);
        assign(sample, poly_to_atom(at.product_before),
               is_listed ? product_of(sample->factors, 0, k) : 0);
        assign(sample, poly_to_atom(at.product_after),
               is_listed ? product_of(sample->factors, k + 1, count) : 0);
        write_matrix(g_string_append(out, " ⊗ "), sample, family->leaf);
        for (size_t place = first + 5; place-- > first;)
            unassign(sample, place);
    }
}

static void write_unknown(GString *out, struct symbol_sample *sample,
                          const struct unknown_entry *entry) {
    const long label = integer_of(sample, entry->label), rows = integer_of(sample, entry->rows),
               row = integer_of(sample, entry->row), col = integer_of(sample, entry->col);
    if (entry->kind == UNKNOWN_HADAMARD || entry->kind == UNKNOWN_EVEN_REVERSAL) {
        g_string_append_printf(out, " * (%d)",
                               entry->kind == UNKNOWN_HADAMARD
                                   ? 1 - 2 * __builtin_parityl((unsigned long)(row & col))
                               : label < 2 ? (int)give_up(sample)
                                           : reversed(row, label, rows) == col);
        return;
    }
    g_string_append(out, " * entry(");
    if (entry->kind == UNKNOWN_GENERIC)
        g_string_append_printf(out, "generic(%ld, %ld, %ld)", label, rows,
                               integer_of(sample, entry->cols));
    else if (entry->kind == UNKNOWN_KRON)
        write_kron(out, sample, label);
    else if (rows != product_of(sample->factors, 0, sample->factor_count))
        give_up(sample);
    else
        write_permutation(out, sample->factors, sample->factor_count,
                          entry->kind == UNKNOWN_REVERSAL  ? "L"
                          : entry->kind == UNKNOWN_CHINESE ? "Q"
                                                           : "P");
    g_string_append_printf(out, ", %ld, %ld)", row, col);
}

static void free_text(gpointer text) {
    g_string_free(text, TRUE);
}

static GPtrArray *texts_new(long count, const char *start) {
    GPtrArray *texts = g_ptr_array_new_with_free_func(free_text);
    for (long k = 0; k < count; k++)
        g_ptr_array_add(texts, g_string_new(start));
    return texts;
}

struct placed_path {
    const struct path *path;
    long rows, cols;
};

static void add_term(struct symbol_sample *sample, gconstpointer item, GPtrArray *entries) {
    const struct placed_path *placed = item;
    const struct path *path = placed->path;
    for (size_t k = 0; k < path->conditions.count; k++)
        if (integer_of(sample, path->conditions.at[k]) != 0)
            return;
    const long row = integer_of(sample, path->row), col = integer_of(sample, path->col);
    if (sample->failed)
        return;
    /* An entry outside the matrix must show as a wrong value. */
    const bool fits = row >= 0 && row < placed->rows && col >= 0 && col < placed->cols;
    GString *out = g_string_append(entries->pdata[fits ? row * placed->cols + col : 0],
                                   fits ? " + " : " + 1/0 + ");
    write_poly(out, sample, path->weight);
    write_poly(g_string_append(out, " * sqrt"), sample, path->radicand);
    write_poly(g_string_append(out, " * exp(2 * pi * i * "), sample, path->phase);
    g_string_append_c(out, ')');
    for (size_t k = 0; k < path->unknown_count; k++)
        write_unknown(out, sample, &path->unknowns[k]);
}

static GPtrArray *entries_of(struct symbol_sample *sample, struct paths paths, long rows,
                             long cols) {
    sample->failed |= rows < 1 || cols < 1 || rows * cols > MOST_ENTRIES;
    GPtrArray *entries = texts_new(sample->failed ? 0 : rows * cols, "0");
    for (size_t k = 0; k < paths.count && !sample->failed; k++)
        for_all_digits(sample, paths.at[k].digits, add_term,
                       &(struct placed_path){&paths.at[k], rows, cols}, entries);
    return entries;
}

static void write_matrix(GString *out, struct symbol_sample *sample,
                         const struct matrix_operator *a) {
    const long cols = integer_of(sample, a->cols);
    g_autoptr(GPtrArray) entries = entries_of(sample, a->paths, integer_of(sample, a->rows), cols);
    for (guint k = 0; k < entries->len; k++)
        g_string_append_printf(out, "%s%s",
                               k == 0     ? "(0 + [["
                               : k % cols ? ", "
                                          : "], [",
                               ((const GString *)entries->pdata[k])->str);
    g_string_append(out, "]])");
}

static void add_item(struct symbol_sample *sample, gconstpointer item, GPtrArray *items) {
    const struct list_piece *piece = item;
    const long index = integer_of(sample, piece->index);
    if (index >= 0 && index < items->len && !sample->failed)
        sample_write(items->pdata[index], sample, piece->item);
}

/* An item that no piece gives, or that two do, leaves a text that does not parse or is wrong. */
static void write_list(GString *out, struct symbol_sample *sample, const struct abstract *list) {
    const long length = integer_of(sample, list->poly);
    sample->failed |= length > MOST_ENTRIES;
    g_autoptr(GPtrArray) items = texts_new(sample->failed ? 0 : length, "");
    for (const struct list_piece *piece = list->pieces; piece < list->pieces + list->count; piece++)
        for_all_digits(sample, poly_atoms((struct polys){0}, piece->index, ATOM_DIGIT), add_item,
                       piece, items);
    g_string_append(out, items->len == 0 ? "(1..0" : "([");
    for (guint k = 0; k < items->len; k++)
        g_string_append_printf(out, "%s%s", ((const GString *)items->pdata[k])->str,
                               k + 1 < items->len ? ", " : "]");
    g_string_append_c(out, ')');
}

void sample_write(GString *out, struct symbol_sample *sample, const struct abstract *value) {
    if (value->kind == ABSTRACT_POLY) {
        write_poly(out, sample, value->poly);
    } else if (value->kind == ABSTRACT_SUM) {
        g_autoptr(GPtrArray) entries = entries_of(sample, value->sum, 1, 1);
        g_string_append_printf(out, "(%s)",
                               entries->len ? ((const GString *)entries->pdata[0])->str : "");
    } else if (value->kind == ABSTRACT_MATRIX) {
        sample->failed |= value->is_shapeless;
        write_matrix(out, sample, value->matrix);
    } else if (value->kind == ABSTRACT_LIST) {
        write_list(out, sample, value);
    } else if (value->kind == ABSTRACT_TRUTH) {
        g_string_append(out, value->truth ? "true" : "false");
    } else {
        for (size_t k = 0; k < sample->factor_count; k++)
            g_string_append_printf(out, "%s%ld", k ? ", " : "[", sample->factors[k]);
        g_string_append_c(out, ']');
    }
}

void sample_begin(struct symbol_sample *sample, const struct abstract_scope *scope, GRand *random) {
    *sample = (struct symbol_sample){.scope = scope, .random = random};
    const struct factor_cuts cuts = scope->cuts;
    for (size_t k = 1; k < cuts.places.count && !sample->failed; k++) {
        const size_t from = sample->factor_count;
        const long to = integer_of(sample, cuts.places.at[k]);
        for (sample->failed |= to > SAMPLE_MOST_FACTORS;
             (long)sample->factor_count < to && !sample->failed;)
            sample->factors[sample->factor_count++] = g_rand_int_range(random, 2, 4);
        const struct poly *product = poly_over(cuts.products.at[k], cuts.products.at[k - 1]);
        const long wanted = product_of(sample->factors, from, sample->factor_count);
        if (poly_to_atom(product))
            assign(sample, poly_to_atom(product), wanted);
        sample->failed |= integer_of(sample, product) != wanted;
    }
}

bool sample_meets_facts(struct symbol_sample *sample) {
    const struct assumptions facts = SYMBOLS(sample->scope)->facts;
    INTEGER(number);
    bool meets = true;
    for (size_t k = 0; k < facts.coprime.count; k += 2) {
        mpz_set_si(number, integer_of(sample, facts.coprime.at[k]));
        mpz_gcd_ui(number, number,
                   (unsigned long)labs(integer_of(sample, facts.coprime.at[k + 1])));
        meets &= mpz_cmp_ui(number, 1) == 0;
    }
    for (size_t k = 0; k < facts.primes.count; k++) {
        mpz_set_si(number, integer_of(sample, facts.primes.at[k]));
        meets &= mpz_probab_prime_p(number, 1) != 0;
    }
    return meets && !sample->failed;
}
