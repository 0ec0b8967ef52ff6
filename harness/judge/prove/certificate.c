#include "harness/judge/prove/certificate.h"

#include "harness/base/files.h"

#include <string.h>

#define MOST "1 << 30"

/* The proof that a map is one-to-one speaks of two indices. */
static const char *const copies[] = {"", "other_"};

struct writer {
    const char *name;
    const struct digit_map *map;
    struct digit_argument argument;
    struct size_product length;
    GString *out;
    GPtrArray *texts;
    GHashTable *asserted; /* in the present function */
    GPtrArray *coprime;   /* the preconditions that the proof has used */
};

/* It lives as long as the writer. */
G_GNUC_PRINTF(2, 3) static const char *text(const struct writer *writer, const char *format, ...) {
    va_list values;
    va_start(values, format);
    char *made = g_strdup_vprintf(format, values);
    va_end(values);
    g_ptr_array_add(writer->texts, made);
    return made;
}

static const char *joined(const struct writer *writer, const char *list, const char *between,
                          const char *item) {
    return *list ? text(writer, "%s%s%s", list, between, item) : item;
}

static void state(const struct writer *writer, const char *fact) {
    if (g_hash_table_add(writer->asserted, (gpointer)fact))
        g_string_append_printf(writer->out, "    //@ assert %s;\n", fact);
}

#define STATE(writer, ...) state(writer, text(writer, __VA_ARGS__))
#define FACTOR(factors, i) g_array_index(factors, struct size_product, i)

static const char *bare(const struct writer *writer, struct size_product size) {
    const char *all = size.number == 1 ? "" : text(writer, "%" G_GUINT64_FORMAT, size.number);
    for (size_t i = 0; i < writer->map->size_count; i++)
        for (size_t k = 0; k < size.powers[i]; k++)
            all = joined(writer, all, " * ", writer->map->sizes[i]);
    return *all ? all : "1";
}

static bool is_compound(struct size_product size) {
    g_autoptr(GArray) factors = size_factors(size);
    return factors->len > 1;
}

static const char *operand(const struct writer *writer, struct size_product size) {
    return is_compound(size) ? text(writer, "(%s)", bare(writer, size)) : bare(writer, size);
}

static const char *times(const struct writer *writer, const char *left, struct size_product size) {
    return size_equal(size, SIZE_ONE) ? left : text(writer, "%s * %s", left, operand(writer, size));
}

static const struct digit_term *term_at(const struct writer *writer, const struct digit_list *order,
                                        size_t i) {
    return &writer->map->value.terms[order->terms[i]];
}

/* An index without its lowest `count` digits. */
static const char *high_digits(const struct writer *writer, const char *copy, size_t index,
                               size_t count) {
    const char *rest = text(writer, "%s%s", copy, writer->map->indices[index]);
    for (size_t i = 0; i < count && !writer->argument.by_residues[index]; i++)
        rest = text(writer, "%s / %s", rest,
                    operand(writer, term_at(writer, &writer->argument.digits[index], i)->radix));
    return rest;
}

static const char *digit(const struct writer *writer, const char *copy,
                         const struct digit_term *term) {
    const struct digit_list *digits = &writer->argument.digits[term->index];
    size_t place = 0;
    while (term_at(writer, digits, place) != term)
        place++;
    const char *rest = high_digits(writer, copy, term->index, place);
    return place + 1 == digits->count && !writer->argument.by_residues[term->index]
               ? rest
               : text(writer, "%s %% %s", rest, operand(writer, term->radix));
}

static const char *digit_difference(const struct writer *writer, const struct digit_term *term) {
    return text(writer, "(%s - %s)", digit(writer, copies[0], term),
                digit(writer, copies[1], term));
}

/* The part of a weight that keeps the term below the length. Only a modulus allows more. */
static struct size_product core(const struct writer *writer, const struct digit_term *term) {
    return !term->has_digit                    ? SIZE_ONE
           : writer->map->value.modulus.number ? size_over(writer->length, term->radix)
                                               : term->weight;
}

static struct size_product multiplier(const struct writer *writer, const struct digit_term *term) {
    return size_over(term->weight, core(writer, term));
}

static const char *sum(const struct writer *writer, const char *copy) {
    const char *all = "";
    for (size_t i = 0; i < writer->map->value.count; i++) {
        const struct digit_term *term = &writer->map->value.terms[i];
        all =
            joined(writer, all, " + ",
                   term->has_digit
                       ? times(writer, times(writer, digit(writer, copy, term), core(writer, term)),
                               multiplier(writer, term))
                       : bare(writer, term->weight));
    }
    return all;
}

static const char *value(const struct writer *writer, const char *copy) {
    return writer->map->value.modulus.number
               ? text(writer, "(%s) %% %s", sum(writer, copy), operand(writer, writer->length))
               : sum(writer, copy);
}

/* The number that the value's digits make from this place upwards. */
static const char *high_places(const struct writer *writer, const char *copy, size_t place) {
    const struct digit_list *places = &writer->argument.places;
    const struct digit_term *term = term_at(writer, places, place);
    return place + 1 == places->count
               ? digit(writer, copy, term)
               : text(writer, "(%s) * %s + %s", high_places(writer, copy, place + 1),
                      operand(writer, term->radix), digit(writer, copy, term));
}

/* Of a divisor of the length, and of each product on the way to it. */
static void bound_size(const struct writer *writer, struct size_product size) {
    g_autoptr(GArray) factors = size_factors(size);
    struct size_product part = SIZE_ONE;
    for (guint i = 0; i < factors->len; i++) {
        part = size_times(part, FACTOR(factors, i));
        if (!size_equal(part, writer->length))
            STATE(writer, "Factor(%s, %s, %s)", bare(writer, part),
                  bare(writer, size_over(writer->length, part)), bare(writer, writer->length));
    }
}

static void bound_digits(const struct writer *writer, const char *copy, size_t index) {
    const struct digit_list *digits = &writer->argument.digits[index];
    struct size_product left = writer->map->ranges[index];
    for (size_t i = 0; i < digits->count; i++) {
        const struct size_product radix = term_at(writer, digits, i)->radix;
        const char *rest = high_digits(writer, copy, index, i);
        left = size_over(left, radix);
        if (writer->argument.by_residues[index] || i + 1 < digits->count)
            STATE(writer, "Divide(%s, %s)", rest, bare(writer, radix));
        if (!writer->argument.by_residues[index] && i + 1 < digits->count)
            STATE(writer, "Split(%s, %s, %s)", rest, bare(writer, left), bare(writer, radix));
        const char *own = digit(writer, copy, term_at(writer, digits, i));
        STATE(writer, "0 <= %s < %s", own, bare(writer, radix));
    }
}

static void bound_term(const struct writer *writer, const struct digit_term *term) {
    const char *own = digit(writer, "", term), *weight = bare(writer, core(writer, term));
    bound_size(writer, core(writer, term));
    bound_size(writer, size_times(term->radix, core(writer, term)));
    bound_size(writer, term->radix);
    if (!size_equal(core(writer, term), SIZE_ONE))
        STATE(writer, "Bounded(%s, %s, %s, %s)", own, bare(writer, term->radix), weight, weight);
    const char *product = times(writer, own, core(writer, term));
    STATE(writer, "0 <= %s <= %s", product, MOST);
    if (!size_equal(multiplier(writer, term), SIZE_ONE))
        STATE(writer, "Bounded(%s, " MOST ", %s, " MOST ")", product,
              bare(writer, multiplier(writer, term)));
}

static void bound_value(const struct writer *writer) {
    const struct digit_list *places = &writer->argument.places;
    bound_size(writer, writer->length);
    for (size_t index = 0; index < writer->map->index_count; index++)
        bound_digits(writer, "", index);
    for (size_t i = 0; i < places->count; i++)
        bound_term(writer, term_at(writer, places, i));
    if (writer->map->value.modulus.number) {
        STATE(writer, "Divide(%s, %s)", sum(writer, ""), bare(writer, writer->length));
        return;
    }
    for (size_t i = places->count - 1; i-- > 0;)
        STATE(writer, "Join(%s, %s, %s, %s)", high_places(writer, "", i + 1),
              digit(writer, "", term_at(writer, places, i)),
              bare(writer, size_over(writer->length, term_at(writer, places, i + 1)->weight)),
              bare(writer, term_at(writer, places, i)->radix));
}

static void derive_coprime_factors(const struct writer *writer, struct size_product a,
                                   struct size_product b) {
    const char *left = bare(writer, a), *right = bare(writer, b);
    const char *pair = text(writer, "Coprime(%s, %s)", left, right);
    if (a.number > 1 && b.number > 1) {
        guint64 u = 1;
        while (u * a.number % b.number != 1)
            u++;
        STATE(writer, "Bezout(%s, %s, %" G_GUINT64_FORMAT ", -%" G_GUINT64_FORMAT ")", left, right,
              u, u * a.number / b.number);
    } else if (g_strcmp0(left, right) > 0) {
        derive_coprime_factors(writer, b, a);
        STATE(writer, "Swap(%s, %s)", right, left);
    } else if (!g_ptr_array_find_with_equal_func(writer->coprime, pair, g_str_equal, NULL)) {
        g_ptr_array_add(writer->coprime, (gpointer)pair);
    }
}

static void derive_coprime(const struct writer *writer, struct size_product a,
                           struct size_product b) {
    const char *left = bare(writer, a), *right = bare(writer, b);
    if (size_equal(a, SIZE_ONE) || size_equal(b, SIZE_ONE)) {
        STATE(writer, "Bezout(%s, %s, %s)", left, right, size_equal(a, SIZE_ONE) ? "1, 0" : "0, 1");
    } else if (is_compound(b)) {
        g_autoptr(GArray) factors = size_factors(b);
        const struct size_product first = FACTOR(factors, 0), rest = size_over(b, first);
        derive_coprime(writer, a, first);
        derive_coprime(writer, a, rest);
        STATE(writer, "Both(%s, %s, %s)", left, bare(writer, first), bare(writer, rest));
    } else if (is_compound(a)) {
        derive_coprime(writer, b, a);
        STATE(writer, "Swap(%s, %s)", right, left);
    } else {
        derive_coprime_factors(writer, a, b);
    }
}

static void equate_places(const struct writer *writer) {
    const struct digit_list *places = &writer->argument.places;
    STATE(writer, "%s == %s", high_places(writer, copies[0], 0), high_places(writer, copies[1], 0));
    for (size_t i = 0; i + 1 < places->count; i++)
        STATE(writer, "Small(%s, %s, (%s) - (%s))",
              digit_difference(writer, term_at(writer, places, i)),
              bare(writer, term_at(writer, places, i)->radix),
              high_places(writer, copies[1], i + 1), high_places(writer, copies[0], i + 1));
}

static void equate_modular_digits(const struct writer *writer) {
    const struct digit_list *places = &writer->argument.places;
    const char *length = operand(writer, writer->length);
    const char *one = sum(writer, copies[0]), *other = sum(writer, copies[1]);
    const char *turns = text(writer, "((%s) / %s - (%s) / %s)", one, length, other, length);
    for (size_t i = 0; i < 2 * places->count; i++) {
        const struct digit_term *term = term_at(writer, places, i / 2);
        const char *own = digit(writer, copies[i % 2], term), *weight = bare(writer, term->weight);
        STATE(writer, "Bounded(%s, %s, %s, %s)", own, bare(writer, term->radix), weight, weight);
        STATE(writer, "0 <= %s", times(writer, own, term->weight));
    }
    STATE(writer, "0 < %s", length);
    STATE(writer, "Divide(%s, %s)", one, length);
    STATE(writer, "Divide(%s, %s)", other, length);
    STATE(writer, "(%s) - (%s) == %s * %s", one, other, turns, length);
    for (size_t i = 0; i < places->count; i++) {
        const struct digit_term *term = term_at(writer, places, i);
        const char *quotient = times(writer, turns, core(writer, term));
        for (size_t k = 0; k < places->count; k++)
            if (k != i)
                quotient =
                    joined(writer, quotient, " - ",
                           times(writer, digit_difference(writer, term_at(writer, places, k)),
                                 size_over(term_at(writer, places, k)->weight, term->radix)));
        derive_coprime(writer, term->radix, term->weight);
        STATE(writer, "Cancels(%s, %s, %s, %s)", digit_difference(writer, term),
              bare(writer, term->weight), bare(writer, term->radix), quotient);
    }
}

static void equate_by_residues(const struct writer *writer, size_t index) {
    const struct digit_list *digits = &writer->argument.digits[index];
    const char *one = high_digits(writer, copies[0], index, 0);
    const char *other = high_digits(writer, copies[1], index, 0);
    struct size_product reached = SIZE_ONE;
    for (size_t i = 0; i < digits->count; i++) {
        const struct size_product radix = term_at(writer, digits, i)->radix;
        const char *modulus = operand(writer, radix);
        STATE(writer, "Multiple(%s - %s, %s, %s / %s - %s / %s)", one, other, modulus, one, modulus,
              other, modulus);
        if (i > 0) {
            derive_coprime(writer, reached, radix);
            STATE(writer, "Common(%s - %s, %s, %s)", one, other, bare(writer, reached), modulus);
        }
        reached = size_times(reached, radix);
    }
    STATE(writer, "Near(%s - %s, %s)", one, other, bare(writer, reached));
}

static void equate_indices(const struct writer *writer) {
    for (size_t i = 0; i < 2 * writer->map->index_count; i++)
        bound_digits(writer, copies[i % 2], i / 2);
    if (writer->map->value.modulus.number)
        equate_modular_digits(writer);
    else
        equate_places(writer);
    for (size_t i = 0; i < writer->argument.places.count; i++)
        STATE(writer, "%s == 0",
              digit_difference(writer, term_at(writer, &writer->argument.places, i)));
    for (size_t index = 0; index < writer->map->index_count; index++) {
        if (writer->argument.by_residues[index])
            equate_by_residues(writer, index);
        for (size_t i = writer->argument.digits[index].count - 1;
             !writer->argument.by_residues[index] && i-- > 1;)
            STATE(writer, "%s == %s", high_digits(writer, copies[0], index, i),
                  high_digits(writer, copies[1], index, i));
    }
}

/* Of the copies from `first` to before `end`, and then the sizes, each after `type`. */
static const char *parameters(const struct writer *writer, const char *type, size_t first,
                              size_t end) {
    const struct digit_map *map = writer->map;
    const char *all = "";
    for (size_t i = first * map->index_count; i < end * map->index_count; i++)
        all = joined(writer, all, ", ",
                     text(writer, "%s%s%s", type, copies[i / map->index_count],
                          map->indices[i % map->index_count]));
    for (size_t i = 0; i < map->size_count; i++)
        all = joined(writer, all, ", ", text(writer, "%s%s", type, map->sizes[i]));
    return all;
}

static const char *domain(const struct writer *writer, size_t copy_count) {
    const struct digit_map *map = writer->map;
    const char *sizes = "", *indices = "";
    for (size_t i = 0; i < map->size_count; i++)
        sizes = joined(
            writer, sizes, " && ",
            text(writer, writer->length.powers[i] ? "0 < %s" : "%s <= " MOST, map->sizes[i]));
    for (size_t i = 0; i < copy_count * map->index_count; i++)
        indices = joined(writer, indices, " && ",
                         text(writer, "%s%s < %s", copies[i / map->index_count],
                              map->indices[i % map->index_count],
                              bare(writer, map->ranges[i % map->index_count])));
    return text(
        writer, "requires sizes: %s;\n    requires indices: %s;",
        joined(writer, sizes, " && ", text(writer, "%s <= " MOST, bare(writer, writer->length))),
        indices);
}

/* A variable for each step spares the provers nested conversions to size_t. */
static const char *variable(const struct writer *writer, const char *name, const char *code,
                            const char *meaning) {
    if (!strchr(code, ' '))
        return code;
    g_string_append_printf(writer->out, "    const size_t %s = %s;\n", name, code);
    STATE(writer, "%s == %s", name, meaning);
    return name;
}

static const char *write_term(const struct writer *writer, size_t i) {
    const struct digit_term *term = &writer->map->value.terms[i];
    if (!term->has_digit)
        return bare(writer, term->weight);
    const char *meaning = digit(writer, "", term), *weight = bare(writer, core(writer, term));
    const char *code = variable(writer, text(writer, "digit%zu", i), meaning, meaning);
    if (!size_equal(core(writer, term), SIZE_ONE)) {
        weight = variable(writer, text(writer, "weight%zu", i), weight, weight);
        meaning = times(writer, meaning, core(writer, term));
        code = variable(writer, text(writer, "term%zu", i), joined(writer, code, " * ", weight),
                        meaning);
    }
    return variable(writer, text(writer, "multiple%zu", i),
                    times(writer, code, multiplier(writer, term)),
                    times(writer, meaning, multiplier(writer, term)));
}

static void write_function(const struct writer *writer) {
    g_string_append_printf(writer->out,
                           "/*@ logic integer Image(%s) =\n      %s; */\n\n"
                           "/*@ %s\n    assigns \\nothing;\n"
                           "    ensures value: \\result == Image(%s);\n"
                           "    ensures range: \\result < %s; */\nsize_t %s(%s) {\n",
                           parameters(writer, "integer ", 0, 1), value(writer, ""),
                           domain(writer, 1), parameters(writer, "", 0, 1),
                           bare(writer, writer->length), writer->name,
                           parameters(writer, "size_t ", 0, 1));
    bound_value(writer);
    const char *code = "", *length = bare(writer, writer->length);
    for (size_t i = 0; i < writer->map->value.count; i++)
        code = joined(writer, code, " + ", write_term(writer, i));
    code = variable(writer, "sum", code, sum(writer, ""));
    if (writer->map->value.modulus.number)
        code = joined(writer, code, " % ", variable(writer, "length", length, length));
    g_string_append_printf(writer->out, "    return %s;\n}\n\n", code);
}

/* The body comes first, since it finds which sizes must be coprime. */
static void write_theorem(const struct writer *writer) {
    const gsize start = writer->out->len;
    g_hash_table_remove_all(writer->asserted);
    equate_indices(writer);
    const char *coprime = "", *same = "";
    for (guint i = 0; i < writer->coprime->len; i++)
        coprime = joined(writer, coprime, " && ", writer->coprime->pdata[i]);
    for (size_t i = 0; i < writer->map->index_count; i++)
        same = joined(
            writer, same, " && ",
            text(writer, "%s == other_%s", writer->map->indices[i], writer->map->indices[i]));
    const char *head = text(writer,
                            "/*@ %s\n%s    requires same_image: Image(%s) == Image(%s);\n"
                            "    assigns \\nothing;\n    ensures one_to_one: %s; */\n"
                            "void %s_is_one_to_one(%s) {\n",
                            domain(writer, 2),
                            *coprime ? text(writer, "    requires coprime: %s;\n", coprime) : "",
                            parameters(writer, "", 0, 1), parameters(writer, "", 1, 2), same,
                            writer->name, parameters(writer, "size_t ", 0, 2));
    g_string_append(g_string_insert(writer->out, (gssize)start, head), "}\n");
}

static bool append_part(GString *out, const char *name, struct error *error) {
    g_autofree char *relative = g_strdup_printf("share/prove/%s.c.in", name);
    g_autofree char *path = files_data_path(relative);
    g_autofree char *part = NULL;
    if (!g_file_get_contents(path, &part, NULL, NULL))
        return fail(error, "%s: cannot read", path);
    g_string_append_printf(out, "\n%s", part);
    return true;
}

static GString *opening(const char *name, const char *remarks, struct error *error) {
    g_autoptr(GString) out = g_string_new(NULL);
    g_string_printf(
        out,
        "/* %s is a permutation, at every length up to 2^30: its results are in range, and\n"
        " * %s_is_one_to_one shows that no two are the same.\n *\n%s *\n"
        " * Written by flopcheck. To check it, after `why3 config detect`:\n *\n"
        " *   frama-c %s.c -warn-unsigned-overflow -wp -wp-rte -wp-definitions-terminate \\\n"
        " *     -wp-prover cvc4,z3 -wp-timeout 60\n */\n#include <stddef.h>\n",
        name, name, remarks, name);
    return append_part(out, "certificate_lemmas", error) ? g_steal_pointer(&out) : NULL;
}

char *certificate_of_map(const char *name, const struct digit_map *map, const char *remarks,
                         struct error *error) {
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) asserted = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) coprime = g_ptr_array_new();
    struct writer writer = {.name = name,
                            .map = map,
                            .length = digit_map_length(map),
                            .texts = texts,
                            .asserted = asserted,
                            .coprime = coprime};
    const char *stop = digit_map_permutes(map, &writer.argument);
    for (size_t i = 0; !stop && i < map->value.count; i++) {
        if (is_compound(multiplier(&writer, &map->value.terms[i])))
            stop = "a unit or an offset is a product, which could overflow";
    }
    if (stop) {
        error_set(error, "no certificate can be written: %s", stop);
        return NULL;
    }
    g_autoptr(GString) body = g_string_new(NULL);
    writer.out = body;
    write_function(&writer);
    write_theorem(&writer);
    const bool products = strstr(body->str, "assert Both(") != NULL;
    const bool residues = strstr(body->str, "assert Near(") != NULL;
    g_autoptr(GString) out = opening(name, remarks, error);
    if (!out ||
        ((residues || map->value.modulus.number) &&
         !append_part(out, "certificate_coprime", error)) ||
        (products && !append_part(out, "certificate_products", error)) ||
        (residues && !append_part(out, "certificate_residues", error)))
        return NULL;
    return g_strconcat(out->str, "\n", body->str, NULL);
}

char *certificate_of_digit_reversal(struct error *error) {
    g_autoptr(GString) out =
        opening("digit_reversal", " * It reverses any number of digits, in any radices.\n", error);
    return out && append_part(out, "digit_reversal", error) ? g_strdup(out->str) : NULL;
}
