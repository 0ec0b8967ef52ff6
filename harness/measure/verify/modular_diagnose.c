#include "harness/measure/verify/modular_diagnose.h"

#include "harness/base/cleanup.h"
#include "harness/math/number/modular.h"
#include "harness/measure/problem/definition.h"
#include "harness/measure/verify/orders.h"
#include "harness/measure/verify/quote.h"

#include <inttypes.h>

enum {
    /* Of each output, over all the draws, so that no cause fits by chance. */
    BITS_OF_EVIDENCE = 64,
    MOST_LISTED_OUTPUTS = 8
};

/* Random operands and what the subject makes of them, one draw after the other. */
struct modular_draws {
    struct modular_check *check;
    size_t count;
    uint64_t *in, *filter, *out;
};

/* What the subject may compute instead. */
struct modular_guess {
    struct problem problem; /* in natural order */
    struct ntt_roots roots;
    enum order order;
    bool reversed_input;
};

static void draws_clear(struct modular_draws *draws) {
    g_free(draws->in);
    g_free(draws->filter);
    g_free(draws->out);
}

static bool draws_init(struct modular_draws *draws, struct modular_check *check) {
    const struct problem_lengths *lengths = &check->map.lengths;
    const size_t count =
        1 + BITS_OF_EVIDENCE / g_bit_storage(modular_least_prime(check->map.problem.modulus) / 2);
    *draws = (struct modular_draws){check, count, g_new(uint64_t, (count * lengths->in.words)),
                                    g_new(uint64_t, (count * lengths->filter.words + 1)),
                                    g_new(uint64_t, (count * lengths->out.words))};
    for (size_t s = 0; s < count; s++) {
        modular_check_draw(check);
        if (!check->run(check))
            return false;
        memcpy(draws->in + s * lengths->in.words, check->in, lengths->in.words * sizeof(uint64_t));
        for (size_t i = 0; i < lengths->filter.words; i++)
            draws->filter[s * lengths->filter.words + i] = check->filter[i];
        memcpy(draws->out + s * lengths->out.words, check->out,
               lengths->out.words * sizeof(uint64_t));
    }
    return true;
}

/* The outputs of a map on the draws. The caller frees them. */
static uint64_t *predict(const struct modular_draws *draws, const struct modular_map *map,
                         bool reversed_input) {
    const struct problem_lengths *lengths = &map->lengths;
    uint64_t *y = g_new(uint64_t, (draws->count * lengths->out.words));
    g_autofree uint64_t *x = g_new(uint64_t, lengths->in.words);
    const enum order order = reversed_input ? ORDER_BIT_REVERSED : ORDER_NATURAL;
    for (size_t s = 0; s < draws->count; s++) {
        for (size_t n = 0; n < lengths->in.words; n++)
            x[n] = draws->in[s * lengths->in.words + order_source(order, lengths->in.shape, n)];
        modular_map_apply(map, y + s * lengths->out.words, x,
                          draws->filter + s * lengths->filter.words);
    }
    return y;
}

/* The factor by which the prediction, put in that order, gives every output; 0 if none does. */
static uint64_t common_factor(const struct modular_draws *draws, const uint64_t *predicted,
                              enum order order) {
    const struct problem_array *out = &draws->check->map.lengths.out;
    const uint64_t q = draws->check->map.problem.modulus;
    const size_t words = draws->count * out->words;
    g_autofree uint64_t *due = g_new(uint64_t, words);
    uint64_t inverse = 0, factor = 1;
    for (size_t i = 0; i < words; i++) {
        due[i] = predicted[i - i % out->words + order_source(order, out->shape, i % out->words)];
        if (!inverse && (inverse = modular_inverse(due[i], q)))
            factor = modular_mul(draws->out[i], inverse, q);
    }
    for (size_t i = 0; i < words; i++)
        if (draws->out[i] != modular_mul(due[i], factor, q))
            return 0;
    return factor;
}

/* NULL if it has no name. A small modulus gives one residue many, so the plainest comes first. */
static char *factor_name(uint64_t factor, const struct modular_map *map) {
    const uint64_t q = map->problem.modulus, n = shape_points(map->size) % q;
    const uint64_t plain[] = {1, q - 1, n, modular_inverse(n, q)};
    static const char *const plain_names[] = {"1", "-1", "N", "1/N"};
    static const char *const before[] = {"", "-", "N ", ""}, *const after[] = {"", "", "", "/N"};
    static const int exponents[] = {16, -16, 32, -32, 64, -64};
    for (size_t i = 0; i < G_N_ELEMENTS(plain); i++)
        if (factor == plain[i])
            return g_strdup(plain_names[i]);
    for (size_t i = 0; q % 2 == 1 && i < G_N_ELEMENTS(plain); i++)
        for (size_t e = 0; e < G_N_ELEMENTS(exponents); e++) {
            const uint64_t base = exponents[e] > 0 ? 2 : modular_inverse(2, q);
            const uint64_t power = modular_power(base, (uint64_t)abs(exponents[e]), q);
            if (factor == modular_mul(plain[i], power, q))
                return g_strdup_printf("%s2^%d%s, as Montgomery's arithmetic leaves it", before[i],
                                       exponents[e], after[i]);
        }
    return NULL;
}

static void report_root(const struct modular_check *check, const struct ntt_roots *found) {
    const struct ntt_roots *due = &check->map.roots;
    const uint64_t q = check->map.problem.modulus;
    const bool inverse = modular_mul(found->root, due->root, q) == 1;
    const bool primitive = modular_has_order(found->root, check->map.size.cols, q);
    if (found->root != due->root)
        verification_fail(check->verification, inverse ? CAUSE_SIGN : CAUSE_OTHER,
                          "It uses the root %" PRIu64 "%s in place of %" PRIu64 ".", found->root,
                          inverse     ? ", the inverse,"
                          : primitive ? ", of order N,"
                                      : "",
                          due->root);
    if (found->twist == due->twist)
        return;
    const size_t n = check->map.size.cols;
    const bool cyclic_for_negacyclic =
        found->twist == 1 && modular_power(due->twist, n, q) == q - 1;
    const bool negacyclic_for_cyclic =
        due->twist == 1 && modular_power(found->twist, n, q) == q - 1;
    verification_fail(check->verification, CAUSE_OTHER,
                      "It has twist=%" PRIu64 " in place of %" PRIu64 "%s.", found->twist,
                      due->twist,
                      cyclic_for_negacyclic   ? ": it is cyclic, and should be negacyclic"
                      : negacyclic_for_cyclic ? ": it is negacyclic, and should be cyclic"
                                              : "");
}

static enum order own_order(const struct modular_map *map) {
    return !map->problem.bit_reversed        ? ORDER_NATURAL
           : map->lengths.out.shape.rows > 1 ? ORDER_AXES_BIT_REVERSED
                                             : ORDER_BIT_REVERSED;
}

static void report_guess(const struct modular_check *check, const struct modular_guess *guess,
                         uint64_t factor) {
    struct verification *verification = check->verification;
    const struct problem *due = &check->map.problem;
    if (guess->problem.kind != due->kind)
        verification_fail(verification, CAUSE_OTHER,
                          due->kind == PROBLEM_SKEW
                              ? "It is cyclic, and should be negacyclic: it computes `conv`."
                              : "It is negacyclic, and should be cyclic: it computes `skew`.");
    if (due->kind == PROBLEM_NTT)
        report_root(check, &guess->roots);
    if (guess->reversed_input)
        verification_fail(verification, CAUSE_PERMUTATION,
                          "It takes its input in bit-reversed order.");
    if (guess->order != own_order(&check->map))
        verification_fail(verification, CAUSE_PERMUTATION, "The output is %s.",
                          order_words(guess->order));
    g_autofree char *name = factor_name(factor, &check->map);
    if (factor != 1)
        verification_fail(verification, CAUSE_SCALE,
                          "Every output is multiplied by %" PRIu64 "%s%s.", factor,
                          name ? ", which is " : "", name ? name : "");
}

static bool try_guess(const struct modular_draws *draws, const struct modular_guess *guess) {
    CLEANUP(modular_map_clear) struct modular_map map;
    if (!modular_map_init(&map, &guess->problem, draws->check->map.size, &(struct error){{0}}))
        return false;
    map.roots = guess->roots;
    g_autofree uint64_t *predicted = predict(draws, &map, guess->reversed_input);
    const uint64_t factor = common_factor(draws, predicted, guess->order);
    if (factor)
        report_guess(draws->check, guess, factor);
    return factor != 0;
}

/* x[0] = 1 gives c in every output, and x[1] = 1 gives c P W^k in output k. */
static bool read_root(struct modular_check *check, struct modular_guess *guess) {
    const struct shape shape = check->map.size;
    const uint64_t q = guess->problem.modulus;
    if (shape.cols < 2)
        return false;
    modular_check_set_basis(check, 0, NO_WORD, 1);
    if (!check->run(check))
        return false;
    const uint64_t factor = check->out[0];
    modular_check_set_basis(check, guess->reversed_input ? shape.cols / 2 : 1, NO_WORD, 1);
    if (!check->run(check))
        return false;
    uint64_t y[2] = {0};
    for (size_t place = 0; place < shape.cols; place++)
        if (order_source(guess->order, shape, place) < 2)
            y[order_source(guess->order, shape, place)] = check->out[place];
    guess->roots.twist = modular_mul(y[0], modular_inverse(factor, q), q);
    guess->roots.root = modular_mul(y[1], modular_inverse(y[0], q), q);
    return guess->roots.root != 0;
}

static bool try_another_problem(const struct modular_draws *draws, struct modular_guess guess) {
    const enum problem_kind kind = guess.problem.kind;
    if (kind == PROBLEM_NTT)
        return read_root(draws->check, &guess) && try_guess(draws, &guess);
    guess.problem.kind = kind == PROBLEM_SKEW ? PROBLEM_CONV : PROBLEM_SKEW;
    return (kind == PROBLEM_SKEW || kind == PROBLEM_CONV) && try_guess(draws, &guess);
}

/* With the fewest changes first. */
static bool try_guesses(const struct modular_draws *draws) {
    const struct modular_map *map = &draws->check->map;
    const enum order orders[] = {own_order(map), ORDER_NATURAL, ORDER_BIT_REVERSED,
                                 ORDER_TRANSPOSED};
    struct modular_guess guess = {.problem = map->problem, .roots = map->roots};
    guess.problem.bit_reversed = false;
    for (unsigned changes = 0; changes < 4; changes++) {
        guess.reversed_input = changes & 1;
        if (guess.reversed_input && !order_applies(ORDER_BIT_REVERSED, map->lengths.in.shape))
            continue;
        for (size_t i = 0; i < G_N_ELEMENTS(orders); i++) {
            guess.order = orders[i];
            if ((i == 0 || guess.order != orders[0]) &&
                order_applies(guess.order, map->lengths.out.shape) &&
                (changes & 2 ? try_another_problem(draws, guess) : try_guess(draws, &guess)))
                return true;
        }
    }
    return false;
}

/* Whether its outputs for a draw and for another input, with one filter, sum to that for their sum. */
static bool adds_at(const struct modular_draws *draws, size_t s) {
    struct modular_check *check = draws->check;
    const struct problem_lengths *lengths = &check->map.lengths;
    const uint64_t q = check->map.problem.modulus;
    modular_check_draw(check);
    for (size_t i = 0; i < lengths->filter.words; i++)
        check->filter[i] = draws->filter[s * lengths->filter.words + i];
    if (!check->run(check))
        return false;
    g_autofree uint64_t *second = g_memdup2(check->out, lengths->out.words * sizeof *second);
    for (size_t n = 0; n < lengths->in.words; n++)
        check->in[n] = modular_add(check->in[n], draws->in[s * lengths->in.words + n], q);
    bool adds = check->run(check);
    for (size_t k = 0; k < lengths->out.words; k++)
        adds &= check->out[k] == modular_add(draws->out[s * lengths->out.words + k], second[k], q);
    return adds;
}

static bool is_additive(const struct modular_draws *draws) {
    size_t s = 0;
    while (s < draws->count && adds_at(draws, s))
        s++;
    return s == draws->count;
}

/* Returns how many outputs are wrong in some draw, and lists the first. */
static size_t list_wrong_outputs(GString *list, const struct modular_draws *draws) {
    const struct problem_array *out = &draws->check->map.lengths.out;
    g_autofree uint64_t *due = predict(draws, &draws->check->map, false);
    size_t count = 0;
    for (size_t k = 0; k < out->words; k++) {
        bool wrong = false;
        for (size_t s = 0; s < draws->count; s++)
            wrong |= draws->out[s * out->words + k] != due[s * out->words + k];
        if (wrong && ++count <= MOST_LISTED_OUTPUTS)
            g_string_append_printf(list, "%s%s", count > 1 ? ", " : "",
                                   quote_place(out->shape, k).text);
    }
    g_string_append(list, count > MOST_LISTED_OUTPUTS ? " and more" : "");
    return count;
}

void modular_diagnose(struct modular_check *check) {
    struct verification *verification = check->verification;
    CLEANUP(draws_clear) struct modular_draws draws;
    if (!draws_init(&draws, check))
        return;
    g_autoptr(GString) list = g_string_new(NULL);
    const size_t wrong = list_wrong_outputs(list, &draws);
    if (wrong == 0)
        verification_fail(verification, CAUSE_OTHER,
                          "It is right on other, random inputs, as when a sum or a product "
                          "overflows, or a reduction is seldom wrong.");
    else if (!is_additive(&draws))
        verification_fail(verification, CAUSE_OTHER,
                          "It is not linear in its input, as when a sum or a product overflows or "
                          "is rounded, or it has another modulus.");
    else if (check->map.factors || !try_guesses(&draws) || verification->ok)
        verification_fail(verification, CAUSE_OTHER, "%zu of its %zu outputs %s wrong: %s.", wrong,
                          check->map.lengths.out.words, wrong == 1 ? "is" : "are", list->str);
}
