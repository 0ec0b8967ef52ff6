#include "harness/oracle/random_exact.h"

#include "harness/oracle/field_probe.h"
#include "impl/api/numbers.h"
#include "impl/arith/backend/meter.h"
#include "impl/arith/backend/prime_field.h"

#include <gmp.h>
#include <inttypes.h>

#define LEAST_PRIME ((uint64_t)1 << 62)
/* So that there are still a few hundred primes to draw from. */
#define LARGEST_ORDER ((uint64_t)1 << 50)

static bool is_large_prime(uint64_t n) {
    mpz_t number;
    /* Below 2^64 this test is known to make no mistake. */
    return mpz_probab_prime_p(mpz_roinit_n(number, &(mp_limb_t){n}, 1), 25) != 0;
}

static bool has_order(uint64_t root, uint64_t order) {
    for (uint64_t rest = order; rest > 1; rest /= smallest_prime_factor(rest))
        if (residue_power(root, order / smallest_prime_factor(rest)) == 1)
            return false;
    return root != 0;
}

static void draw_field(GRand *random, uint64_t order) {
    uint64_t prime = 0, root = 0;
    do
        prime =
            (LEAST_PRIME / order + 1 + random_below(random, LEAST_PRIME / order - 1)) * order + 1;
    while (!is_large_prime(prime));
    prime_field.prime = prime;
    do
        root = residue_power(random_below(random, prime), (prime - 1) / order);
    while (!has_order(root, order));
    prime_field_begin(prime, root, order);
}

static union word *random_words(GRand *random, size_t count) {
    union word *words = g_new(union word, count);
    for (size_t i = 0; i < count; i++)
        words[i].residue = random_below(random, prime_field.prime);
    return words;
}

/* The counting engine notes each root of unity that planning asks for. */
static bool find_order(uint64_t *order, const struct request *request,
                       const struct problem *problem, struct error *error) {
    meter_reset(UNIT_REAL);
    struct plan *plan = count_engine.plan(request, error);
    count_engine.destroy(plan);
    meter_note_root(4);
    meter_note_root(probe_root_order(problem, request->shape));
    *order = meter.root_order;
    return plan != NULL;
}

static bool run_and_probe(struct verification *verification, const struct request *request,
                          const struct problem *problem, GRand *random, struct error *error) {
    struct plan *plan = field_engine.plan(request, error);
    if (!plan)
        return false;
    const size_t words = input_words(problem->kind, request->shape);
    const bool filtered = problem_traits(problem->kind)->filtered;
    g_autofree union word *in = random_words(random, words);
    g_autofree union word *filter = filtered ? random_words(random, words) : NULL;
    /* Random too, so that an unwritten output fails. */
    g_autofree union word *out = random_words(random, output_words(problem->kind, request->shape));
    if (filtered)
        field_engine.set_filter(plan, filter);
    field_engine.execute(plan, in, out);
    field_engine.destroy(plan);
    if (prime_field.undefined)
        verification_fail(verification, CAUSE_OTHER, "Its plan divides by zero.");
    else if (!probe_agrees(&(struct field_probe){problem, request->shape, in, filter, out, random}))
        verification_fail(verification, CAUSE_OTHER,
                          "In exact arithmetic modulo %" PRIu64
                          ", a random input gives a wrong result.",
                          prime_field.prime);
    return true;
}

bool verify_random_exact(struct verification *verification, const struct request *request,
                         const struct problem *problem, uint64_t seed, struct error *error) {
    uint64_t order = 0;
    if (!find_order(&order, request, problem, error))
        return false;
    if (order == 0 || order > LARGEST_ORDER || !probe_covers(problem)) {
        g_strlcpy(verification->note, "No prime field of one word has the constants that it needs.",
                  sizeof verification->note);
        return true;
    }
    const guint32 key[] = {(guint32)seed, (guint32)(seed >> 32), (guint32)request->shape.rows,
                           (guint32)request->shape.cols};
    g_autoptr(GRand) random = g_rand_new_with_seed_array(key, G_N_ELEMENTS(key));
    draw_field(random, order);
    verification->evidence = EVIDENCE_RANDOM_EXACT;
    verification->prime = prime_field.prime;
    /* Schwartz and Zippel: the degree of the error in the input and the probe, over the prime. */
    verification->false_pass =
        (double)(request->shape.rows + request->shape.cols + 1) / (double)prime_field.prime;
    return run_and_probe(verification, request, problem, random, error);
}
