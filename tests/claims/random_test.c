/* Random claims, each against a brute-force evaluation that shares no code with the checker. */
#include "tests/support/cli.h"

#include <gmp.h>

enum {
    CLAIMS = 200,
    SIDE = 4,  /* a and b run from 1 to this */
    STEPS = 90 /* of a recurrence */
};

struct batch {
    GRand *random;
    GString *file;
    GPtrArray *verdicts, *witnesses;
};

static struct batch batch_new(guint32 seed) {
    return (struct batch){g_rand_new_with_seed(seed), g_string_new("claims:\n"), g_ptr_array_new(),
                          g_ptr_array_new_with_free_func(g_free)};
}

static int pick(const struct batch *batch, int least, int most) {
    return g_rand_int_range(batch->random, least, most + 1);
}

/* Takes over `witness`, the `field` of the counterexample in batch_check; NULL if any will do. */
static void batch_add(struct batch *batch, const char *keys, const char *verdict, char *witness) {
    g_string_append_printf(batch->file, "- {id: c%u, %s}\n", batch->verdicts->len, keys);
    g_ptr_array_add(batch->verdicts, (gpointer)verdict);
    g_ptr_array_add(batch->witnesses, witness);
}

static void batch_check(struct batch *batch, const char *field) {
    const json_t *rows = FLOPCHECK_JSON(1, "check", scratch_file("c.yaml", batch->file->str));
    size_t holding = 0;
    for (guint i = 0; i < batch->verdicts->len; i++) {
        const char *claim = row_text(rows, i, "claim"), *witness = batch->witnesses->pdata[i];
        const char *verdict = row_text(rows, i, "verdict"), *due = batch->verdicts->pdata[i];
        /* What holds beyond the ranges is tested in all_sizes_random_test.c. */
        if (g_str_equal(due, "confirmed") && g_str_equal(verdict, "proved"))
            verdict = due;
        cr_expect_str_eq(verdict, due, "%s: %s, %s", claim, verdict, row_text(rows, i, "evidence"));
        holding += json_is_true(row_field(rows, i, "ok"));
        if (witness)
            cr_expect_str_eq(
                json_string_value(json_object_get(row_field(rows, i, "counterexample"), field)),
                witness, "%s", claim);
    }
    cr_expect(holding >= batch->verdicts->len / 10, "only %zu claims are true", holding);
    g_rand_free(batch->random);
    g_string_free(batch->file, TRUE);
    g_ptr_array_unref(batch->verdicts);
    g_ptr_array_unref(batch->witnesses);
}

/* A text with its value for each a, b and k, all from 1. */
struct expression {
    char text[2048];
    long at[SIDE][SIDE][SIDE];
};

static long remainder_of(long x, long m) {
    return (x % m + m) % m;
}

static long apply(int shape, long x, long y, long m) {
    const long results[] = {x + y,
                            x - y,
                            x * y,
                            -x * x,
                            remainder_of(x, m),
                            remainder_of(x + y, m),
                            (x - remainder_of(x, m)) / m,
                            (x + remainder_of(-x, m)) / m,
                            x < y ? x : y,
                            labs(x - y),
                            x % 2 == 0 ? y : m};
    return results[shape];
}

static void random_expression(const struct batch *batch, struct expression *e, int depth,
                              bool has_k) {
    static const char *const shapes[] = {"(X + Y)",      "(X - Y)",          "(X * Y)",
                                         "(-(X)^2)",     "mod(X, M)",        "((X + Y) mod M)",
                                         "floor(X / M)", "⌈\\frac{X}{M}⌉",   "min(X, Y)",
                                         "abs(X − Y)",   "if(even(X), Y, M)"};
    const int m = pick(batch, 2, 5), leaf = pick(batch, 0, 2 + has_k);
    const int shape = pick(batch, 0, G_N_ELEMENTS(shapes) - 1);
    const char digit[] = {(char)('0' + m), '\0'};
    struct expression x = {0}, y = {0};
    if (depth > 0) {
        random_expression(batch, &x, depth - 1, has_k);
        random_expression(batch, &y, pick(batch, 0, depth - 1), has_k);
    }
    g_autoptr(GString) text =
        g_string_new(depth > 0 ? shapes[shape] : (const char *[]){"a", "b", "M", "k"}[leaf]);
    g_string_replace(text, "M", digit, 0);
    g_string_replace(text, "X", x.text, 0);
    g_string_replace(text, "Y", y.text, 0);
    g_strlcpy(e->text, text->str, sizeof e->text);
    for (long a = 0; a < SIDE; a++)
        for (long b = 0; b < SIDE; b++)
            for (long k = 0; k < SIDE; k++)
                e->at[a][b][k] = depth > 0 ? apply(shape, x.at[a][b][k], y.at[a][b][k], m)
                                           : (long[]){a + 1, b + 1, m, k + 1}[leaf];
}

Test(random_claims, statements_agree_with_brute_force) {
    static const char *const relations[] = {"=", "!=", "<", "≤"};
    struct batch batch = batch_new(11);
    for (int i = 0; i < CLAIMS; i++) {
        struct expression left, right, premise;
        random_expression(&batch, &left, pick(&batch, 0, 3), true);
        random_expression(&batch, &right, pick(&batch, 0, 2), true);
        random_expression(&batch, &premise, 1, true);
        const int relation = pick(&batch, 0, 3), least = pick(&batch, -1, 4);
        bool tested = false;
        char *witness = NULL;
        for (int a = 0; a < SIDE && !witness; a++)
            for (int b = 0; b < SIDE && !witness; b++)
                for (int k = a; k <= b && !witness; k++) {
                    const long x = left.at[a][b][k], y = right.at[a][b][k];
                    if (premise.at[a][b][k] < least)
                        continue;
                    tested = true;
                    if (!(bool[]){x == y, x != y, x < y, x <= y}[relation])
                        witness = g_strdup_printf("a = %d, b = %d", a + 1, b + 1);
                }
        g_autofree char *keys = g_strdup_printf(
            "for: {a: 1..%d, b: 1..%d}, statement: 'forall(k = a..b, %s >= %d implies %s %s %s)'",
            SIDE, SIDE, premise.text, least, left.text, relations[relation], right.text);
        batch_add(&batch, keys, witness ? "refuted" : tested ? "confirmed" : "undecided", witness);
    }
    batch_check(&batch, "parameters");
}

Test(random_claims, index_maps_agree_with_brute_force) {
    static const char *const forms[] = {
        "distinct(list(U, V, F))",
        "set(list(U, list(V, F))) = 0..n - 1",
        "sort(list(U, V, F)) = 0..n - 1",
        "sort(list(U, list(V, F))) = 0..n - 1",
        "len(set(list(U, V, F))) = len(list(U, V, 0))",
        "forall(k = 0..n - 1, k in list(U, V, F))",
        "forall(k = 0..n - 1, count(U, V, F = k) = 1)",
        "distinct(list(U, V, [F, 0]))",
    };
    struct batch batch = batch_new(12);
    for (int i = 0; i < CLAIMS; i++) {
        const int a = pick(&batch, 1, 5), b = pick(&batch, 2, 5), n = a * b;
        const int p = pick(&batch, 0, 1) ? b : pick(&batch, -6, 6), q = pick(&batch, -6, 6);
        bool seen[25] = {false}, permutes = true;
        for (int u = 0; u < a; u++)
            for (int v = 0; v < b; v++) {
                const long image = remainder_of(p * u + q * v + i, n);
                permutes &= !seen[image];
                seen[image] = true;
            }
        g_autofree char *us = g_strdup_printf("u = 0..%d", a - 1),
                        *vs = g_strdup_printf("v = 0..%d", b - 1),
                        *map = g_strdup_printf("mod(%d u + %d v + %d, n)", p, q, i);
        g_autoptr(GString) keys = g_string_new(NULL);
        g_string_printf(keys, "let: {n: %d}, %s: '%s'", n, i % 3 ? "statement" : "identity",
                        forms[i % (i % 3 ? (int)G_N_ELEMENTS(forms) : 4)]);
        g_string_replace(keys, "U", us, 0);
        g_string_replace(keys, "V", vs, 0);
        g_string_replace(keys, "F", map, 0);
        batch_add(&batch, keys->str, permutes ? "confirmed" : "refuted", NULL);
    }
    batch_check(&batch, "size");
}

/* square N^2 + linear N lg N + constant, and `late` more from step `from` on. */
struct guess {
    int square, linear, constant, late, from;
};

static void guess_at(mpz_t value, const struct guess *guess, int step) {
    mpz_set_si(value, guess->square);
    mpz_mul_2exp(value, value, (mp_bitcnt_t)step);
    mpz_t more;
    mpz_init_set_si(more, (long)guess->linear * step);
    mpz_add(value, value, more);
    mpz_mul_2exp(value, value, (mp_bitcnt_t)step);
    mpz_set_si(more, guess->constant + (step >= guess->from ? guess->late : 0));
    mpz_add(value, value, more);
    mpz_clear(more);
}

/* The recurrence is made to have `truth` as its solution. Distinct guesses differ by more than a
 * constant or part for good by step `from`, so STEPS values settle each relation. */
Test(random_claims, recurrences_agree_with_brute_force) {
    static const char *const relations[] = {"=", "<=", ">"};
    struct batch batch = batch_new(13);
    mpz_t value, claimed, added, n;
    mpz_inits(value, claimed, added, n, NULL);
    for (int i = 0; i < CLAIMS / 2; i++) {
        const int weight = pick(&batch, 1, 5), relation = pick(&batch, 0, 2);
        const struct guess truth = {4 * pick(&batch, 0, 2), 2 * pick(&batch, -3, 3),
                                    pick(&batch, -9, 9), 0, 0};
        struct guess guess = truth;
        int *const parts[] = {&guess.square, &guess.linear, &guess.constant, &guess.late};
        guess.from = pick(&batch, 1, STEPS - 10);
        for (int slips = pick(&batch, 0, 2); slips > 0; slips--)
            *parts[pick(&batch, 0, 3)] += pick(&batch, -2, 2);
        const int square = truth.square - weight * truth.square / 4,
                  linear = truth.linear - weight * truth.linear / 2,
                  plain = weight * truth.linear / 2, constant = truth.constant * (1 - weight);
        char *witness = NULL;
        guess_at(value, &truth, 0);
        const long base = mpz_get_si(value);
        for (int step = 0; step < STEPS && !witness; step++) {
            mpz_ui_pow_ui(n, 2, (unsigned long)step);
            if (step > 0) {
                mpz_mul_si(value, value, weight);
                guess_at(added, &(struct guess){square, linear, constant, 0, 0}, step);
                mpz_add(value, value, added);
                mpz_mul_si(added, n, plain);
                mpz_add(value, value, added);
            }
            guess_at(claimed, &guess, step);
            const int order = mpz_cmp(value, claimed);
            if (!(bool[]){order == 0, order <= 0, order > 0}[relation])
                witness = mpz_get_str(g_malloc(STEPS), 10, n);
        }
        g_autofree char *keys = g_strdup_printf(
            "recurrence: M(N) = %d M(N/2) + %d N^2 + %d N lg N + %d N + %d, base: M(1) = %ld, "
            "solution: 'M(N) %s %d N^2 + %d N lg N + %d + if(N >= 2^%d, %d, 0)'",
            weight, square, linear, plain, constant, base, relations[relation], guess.square,
            guess.linear, guess.constant, guess.from, guess.late);
        batch_add(&batch, keys, witness ? "refuted" : "proved", witness);
    }
    mpz_clears(value, claimed, added, n, NULL);
    batch_check(&batch, "size");
}
