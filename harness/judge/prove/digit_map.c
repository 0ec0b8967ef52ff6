#include "harness/judge/prove/digit_map.h"

#include "impl/index/modular.h"

#include <string.h>

enum {
    MAX_NUMBER = 1 << 30,
    MAX_POWER = 30
};

static const struct size_product no_size;
static const struct digit_sum no_sum;

struct size_product size_times(struct size_product a, struct size_product b) {
    a.number *= b.number;
    for (size_t i = 0; i < MAX_MAP_SIZES; i++) {
        a.powers[i] += b.powers[i];
        if (a.powers[i] > MAX_POWER)
            return no_size;
    }
    return a.number <= MAX_NUMBER ? a : no_size;
}

struct size_product size_over(struct size_product a, struct size_product b) {
    if (b.number == 0 || a.number % b.number != 0)
        return no_size;
    a.number /= b.number;
    for (size_t i = 0; i < MAX_MAP_SIZES; i++) {
        if (a.powers[i] < b.powers[i])
            return no_size;
        a.powers[i] -= b.powers[i];
    }
    return a;
}

bool size_equal(struct size_product a, struct size_product b) {
    return a.number != 0 && a.number == b.number &&
           memcmp(a.powers, b.powers, sizeof a.powers) == 0;
}

GArray *size_factors(struct size_product product) {
    GArray *factors = g_array_new(FALSE, FALSE, sizeof(struct size_product));
    if (product.number != 1)
        g_array_append_vals(factors, &(struct size_product){.number = product.number}, 1);
    for (size_t i = 0; i < MAX_MAP_SIZES; i++) {
        struct size_product size = SIZE_ONE;
        size.powers[i] = 1;
        for (size_t k = 0; k < product.powers[i]; k++)
            g_array_append_val(factors, size);
    }
    return factors;
}

static struct digit_sum sum_of_size(struct size_product size) {
    return (struct digit_sum){.count = size.number != 0, .terms = {{.weight = size}}};
}

struct size_product digit_sum_size(const struct digit_sum *sum) {
    return sum->count == 1 && !sum->terms->has_digit && !sum->modulus.number ? sum->terms->weight
                                                                             : no_size;
}

struct digit_sum digit_number(guint64 number) {
    return number <= MAX_NUMBER ? sum_of_size((struct size_product){.number = number}) : no_sum;
}

struct digit_sum digit_size(struct digit_map *map, const char *name) {
    size_t i = 0;
    while (i < map->size_count && !g_str_equal(map->sizes[i], name))
        i++;
    if (i == MAX_MAP_SIZES)
        return no_sum;
    map->sizes[i] = g_intern_string(name);
    map->size_count = MAX(map->size_count, i + 1);
    struct size_product size = SIZE_ONE;
    size.powers[i] = 1;
    return sum_of_size(size);
}

struct digit_sum digit_new_index(struct digit_map *map, const char *name, struct digit_sum range) {
    const struct size_product size = digit_sum_size(&range);
    if (!size.number || map->index_count == MAX_MAP_TERMS)
        return no_sum;
    map->indices[map->index_count] = g_intern_string(name);
    map->ranges[map->index_count] = size;
    return (struct digit_sum){.count = 1,
                              .terms = {{SIZE_ONE, SIZE_ONE, size, true, map->index_count++}}};
}

void digit_assume_coprime(struct digit_map *map, struct digit_sum a, struct digit_sum b) {
    const struct size_product pair[2] = {digit_sum_size(&a), digit_sum_size(&b)};
    if (pair[0].number && pair[1].number && map->pair_count < MAX_MAP_PAIRS)
        memcpy(map->coprime[map->pair_count++], pair, sizeof pair);
}

static struct digit_sum scaled(struct digit_sum a, struct size_product by) {
    for (size_t i = 0; i < a.count; i++) {
        a.terms[i].weight = size_times(a.terms[i].weight, by);
        if (!a.terms[i].weight.number)
            return no_sum;
    }
    return a;
}

struct digit_sum digit_apply(char sign, struct digit_sum a, struct digit_sum b) {
    if (!a.count || !b.count || a.modulus.number || b.modulus.number)
        return no_sum;
    if (sign == '+' && a.count + b.count <= MAX_MAP_TERMS) {
        memcpy(a.terms + a.count, b.terms, b.count * sizeof *b.terms);
        a.count += b.count;
        return a;
    }
    const struct size_product left = digit_sum_size(&a), right = digit_sum_size(&b);
    if (sign == '*')
        return left.number ? scaled(b, left) : scaled(a, right);
    struct digit_term *first = a.terms;
    const bool splits = a.count == 1 && first->has_digit && size_equal(first->weight, SIZE_ONE) &&
                        size_over(first->radix, right).number;
    if (sign == '/' && splits) {
        first->low = size_times(first->low, right);
        first->radix = size_over(first->radix, right);
    } else if (sign == '/') {
        return sum_of_size(size_over(left, right));
    } else if (sign == '%' && splits) {
        first->radix = right;
    } else if (sign == '%' && right.number) {
        a.modulus = right;
    } else {
        return no_sum;
    }
    return a;
}

struct size_product digit_map_length(const struct digit_map *map) {
    struct size_product length = SIZE_ONE;
    for (size_t i = 0; i < map->index_count; i++)
        length = size_times(length, map->ranges[i]);
    return length;
}

/* Each is a number or one size. */
static bool factors_coprime(const struct digit_map *map, struct size_product a,
                            struct size_product b) {
    if (a.number > 1 && b.number > 1)
        return gcd(a.number, b.number) == 1;
    for (size_t i = 0; i < 2 * map->pair_count; i++)
        if (size_over(map->coprime[i / 2][i % 2], a).number &&
            size_over(map->coprime[i / 2][1 - i % 2], b).number)
            return true;
    return false;
}

bool digit_map_coprime(const struct digit_map *map, struct size_product a, struct size_product b) {
    g_autoptr(GArray) left = size_factors(a);
    g_autoptr(GArray) right = size_factors(b);
    bool coprime = a.number && b.number;
    for (guint i = 0; coprime && i < left->len * right->len; i++)
        coprime = factors_coprime(map, g_array_index(left, struct size_product, i / right->len),
                                  g_array_index(right, struct size_product, i % right->len));
    return coprime;
}

/* Sorts digits so that each one's weight, or its `low`, is the product of the radices before it. */
static bool form_a_number(const struct digit_map *map, struct digit_list *order, bool by_weight,
                          struct size_product range) {
    struct size_product reached = SIZE_ONE;
    for (size_t i = 0; i < order->count; i++) {
        size_t k = i;
        const struct digit_term *term;
        do {
            if (k == order->count)
                return false;
            term = &map->value.terms[order->terms[k++]];
        } while (!size_equal(by_weight ? term->weight : term->low, reached));
        order->terms[k - 1] = order->terms[i];
        order->terms[i] = (size_t)(term - map->value.terms);
        reached = size_times(reached, term->radix);
    }
    return size_equal(reached, range);
}

/* The Chinese remainder theorem. */
static bool are_residues(const struct digit_map *map, const struct digit_list *order,
                         struct size_product range) {
    struct size_product reached = SIZE_ONE;
    for (size_t i = 0; i < order->count; i++) {
        const struct digit_term *term = &map->value.terms[order->terms[i]];
        if (!size_equal(term->low, SIZE_ONE) || !digit_map_coprime(map, reached, term->radix))
            return false;
        reached = size_times(reached, term->radix);
    }
    return size_equal(reached, range);
}

/* Modulo one digit's radix the other digits vanish, and its own weight cancels. */
static const char *check_modular_weights(const struct digit_map *map,
                                         const struct digit_list *places) {
    const struct size_product length = digit_map_length(map);
    if (!size_equal(map->value.modulus, length))
        return "its modulus is not its length";
    for (size_t i = 0; i < places->count; i++) {
        const struct digit_term *term = &map->value.terms[places->terms[i]];
        if (!size_over(term->weight, size_over(length, term->radix)).number)
            return "a digit's weight is not a multiple of the other radices";
        if (!digit_map_coprime(map, term->radix, term->weight))
            return "a digit's weight is not known to be coprime to its radix";
    }
    return NULL;
}

const char *digit_map_permutes(const struct digit_map *map, struct digit_argument *argument) {
    const struct digit_sum *value = &map->value;
    *argument = (struct digit_argument){0};
    struct digit_list *places = &argument->places;
    for (size_t i = 0; i < value->count; i++) {
        if (!value->terms[i].has_digit)
            continue;
        struct digit_list *digits = &argument->digits[value->terms[i].index];
        digits->terms[digits->count++] = places->terms[places->count++] = i;
    }
    if (places->count == 0)
        return "it is not a sum of digits times products of sizes, with at most one modulus around "
               "it";
    for (size_t i = 0; i < map->index_count; i++) {
        argument->by_residues[i] = !form_a_number(map, &argument->digits[i], false, map->ranges[i]);
        if (argument->by_residues[i] && !are_residues(map, &argument->digits[i], map->ranges[i]))
            return "an index is not split into all its digits, or into coprime residues";
    }
    if (value->modulus.number)
        return check_modular_weights(map, places);
    return places->count == value->count && form_a_number(map, places, true, digit_map_length(map))
               ? NULL
               : "its weights are not those of a mixed-radix number";
}
