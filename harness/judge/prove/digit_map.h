/* The prover of digit maps. It reads an index map as digits times weights, with sizes as symbols, and
 * tells by its form that it is a permutation. A certificate spells out the same argument for WP. */
#ifndef HARNESS_JUDGE_PROVE_DIGIT_MAP_H
#define HARNESS_JUDGE_PROVE_DIGIT_MAP_H

#include <glib.h>
#include <stdbool.h>

enum {
    MAX_MAP_SIZES = 16,
    MAX_MAP_TERMS = 9,
    MAX_MAP_PAIRS = 64
};

/* A positive number times powers of the sizes. With the number 0 it stands for a failure. */
struct size_product {
    guint64 number;
    guint8 powers[MAX_MAP_SIZES];
};

#define SIZE_ONE ((struct size_product){.number = 1})

struct size_product size_times(struct size_product a, struct size_product b);
/* A failure unless b divides a as a polynomial. */
struct size_product size_over(struct size_product a, struct size_product b);
bool size_equal(struct size_product a, struct size_product b);

/* Its number unless that is 1, then each size as often as its power. Of struct size_product. */
GArray *size_factors(struct size_product product);

/* weight (index / low % radix), or else the weight alone. */
struct digit_term {
    struct size_product weight, low, radix;
    bool has_digit;
    size_t index;
};

/* With no terms, it stands for what is not of this form. */
struct digit_sum {
    size_t count;
    struct digit_term terms[MAX_MAP_TERMS];
    struct size_product modulus; /* a failure if there is none */
};

struct digit_map {
    size_t size_count, index_count, pair_count;
    const char *sizes[MAX_MAP_SIZES]; /* none is negative */
    const char *indices[MAX_MAP_TERMS];
    struct size_product ranges[MAX_MAP_TERMS]; /* each index runs from 0 to below its range */
    struct size_product coprime[MAX_MAP_PAIRS][2];
    struct digit_sum value;
};

struct digit_sum digit_number(guint64 number);
/* The name is interned, and becomes one of the map's sizes. */
struct digit_sum digit_size(struct digit_map *map, const char *name);
struct digit_sum digit_new_index(struct digit_map *map, const char *name, struct digit_sum range);
void digit_assume_coprime(struct digit_map *map, struct digit_sum a, struct digit_sum b);

/* `sign` is one of + * / %, as in C. A quotient of sizes alone is exact, and is taken to exist. */
struct digit_sum digit_apply(char sign, struct digit_sum a, struct digit_sum b);

/* A failure unless the sum is a product of sizes. */
struct size_product digit_sum_size(const struct digit_sum *sum);
struct size_product digit_map_length(const struct digit_map *map);
bool digit_map_coprime(const struct digit_map *map, struct size_product a, struct size_product b);

/* Terms of the map's value, by their places there. */
struct digit_list {
    size_t count, terms[MAX_MAP_TERMS];
};

struct digit_argument {
    /* By index: its digits, the lowest first; or its residues modulo coprime numbers. */
    struct digit_list digits[MAX_MAP_TERMS];
    bool by_residues[MAX_MAP_TERMS];
    /* All the digits. With no modulus, they are those of the value, the lowest first. */
    struct digit_list places;
};

/* NULL if the map is seen to be a permutation of 0 to its length - 1. Else the step that failed. */
const char *digit_map_permutes(const struct digit_map *map, struct digit_argument *argument);

#endif
