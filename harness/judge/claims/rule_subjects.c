/* A matrix subject as the provers take it, and the definition of each problem in their language. */
#include "harness/judge/claims/all_sizes.h"

#include "harness/judge/claims/beyond.h"
#include "harness/judge/claims/domain.h"
#include "harness/math/formula/print.h"
#include "harness/math/formula/rational.h"
#include "harness/measure/problem/linear_map.h"
#include "impl/index/modular.h"

enum {
    MOST_CHAINS = 8,
    MOST_RATIO = 16
};

#define ENTRIES(entry) "list(k = 0..N - 1, list(j = 0..N - 1, " entry "))"
#define CAS(turns) ENTRIES("cos(2 pi " turns ") + sin(2 pi " turns ")")

/* As docs/algorithms.md has them. One with a filter is in the input a and the filter b. */
static const char *const definitions[PROBLEM_KINDS] = {
    [PROBLEM_DFT] = "F(N)",
    [PROBLEM_RDFT] = "F(N)",
    [PROBLEM_DFT2] = "F(N) ⊗ F(N)",
    [PROBLEM_RDFT2] = "F(N) ⊗ F(N)",
    [PROBLEM_WHT] = "H(N)",
    [PROBLEM_W1] = CAS("k j / N"),
    [PROBLEM_W2] = CAS("k (j + 1/2) / N"),
    [PROBLEM_W3] = CAS("(k + 1/2) j / N"),
    [PROBLEM_DCT2] = ENTRIES("2 cos(pi k (j + 1/2) / N)"),
    [PROBLEM_DCT4] = ENTRIES("2 cos(pi (k + 1/2) (j + 1/2) / N)"),
    [PROBLEM_DST2] = ENTRIES("2 sin(pi (k + 1) (j + 1/2) / N)"),
    [PROBLEM_DST4] = ENTRIES("2 sin(pi (k + 1/2) (j + 1/2) / N)"),
    [PROBLEM_CONV] = "circulant(a) b",
    [PROBLEM_LINEAR_CONV] = LINEAR_CONVOLUTION,
    [PROBLEM_MATMUL] = "vec(reshape(b, N, N) reshape(a, N, N))",
};

void rule_note_stop(struct claim_attempt *attempt, const char *reason) {
    formula_note(attempt->notes, "Not proved for all sizes: %s.", reason);
}

static long side_at(const GArray *shapes, guint index) {
    return (long)g_array_index(shapes, struct shape, index).cols;
}

/* The sparsest that starts at the least of them, and has them all: geometric if it can be. */
static bool find_progression(struct progression *over, const GArray *shapes) {
    long first = LONG_MAX, ratio = 1, difference = 0;
    for (guint i = 0; i < shapes->len; i++)
        first = MIN(first, side_at(shapes, i));
    for (guint i = 0; i < shapes->len; i++) {
        const long side = side_at(shapes, i);
        ratio = ratio && side % first == 0 ? rational_common_base(ratio, side / first) : 0;
        if (side > first)
            difference = (long)gcd((size_t)difference, (size_t)(side - first));
    }
    *over = (struct progression){"N", ratio > 1, first, ratio > 1 ? ratio : difference};
    return difference > 0;
}

static const struct shape *shape_with_side(const GArray *shapes, long side) {
    for (guint i = 0; i < shapes->len; i++)
        if (side_at(shapes, i) == side)
            return &g_array_index(shapes, struct shape, i);
    return NULL;
}

/* The chains of that ratio that run up to the end of the sizes. False unless each has two links. */
static bool add_chains(GPtrArray *groups, const GArray *shapes, long ratio) {
    long largest = 0;
    for (guint i = 0; i < shapes->len; i++)
        largest = MAX(largest, side_at(shapes, i));
    for (guint i = 0; i < shapes->len; i++) {
        long side = side_at(shapes, i);
        if (side * ratio <= largest)
            continue;
        GArray *chain = g_array_new(FALSE, FALSE, sizeof(struct shape));
        g_ptr_array_add(groups, chain);
        for (const struct shape *link; (link = shape_with_side(shapes, side));
             side = side % ratio ? 0 : side / ratio)
            g_array_prepend_vals(chain, link, 1);
        if (chain->len < 2 || groups->len > MOST_CHAINS)
            return false;
    }
    return true;
}

GPtrArray *rule_size_groups(const GArray *shapes) {
    GPtrArray *groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    struct progression over;
    bool is_sparse = false;
    if (find_progression(&over, shapes) && !over.geometric)
        for (guint i = 0; i < shapes->len; i++)
            is_sparse |= side_at(shapes, i) >= over.first + over.step * shapes->len;
    for (long ratio = 2; is_sparse && ratio <= MOST_RATIO; ratio++) {
        if (add_chains(groups, shapes, ratio))
            return groups;
        g_ptr_array_set_size(groups, 0);
    }
    g_ptr_array_add(groups, g_array_copy((GArray *)shapes));
    return groups;
}

/* Of an array that has those lengths at that side and at twice it; empty if it has no formula. */
static const char *length_text(struct problem_array low, struct problem_array high, size_t side) {
    return low.values == 0                                               ? NULL
           : low.values == side && high.values == 2 * side               ? "N"
           : low.values == side * side && high.values == 4 * side * side ? "N^2"
                                                                         : "";
}

bool rule_subject_of(struct abstract_subject *subject, const struct claim_case *each,
                     const GArray *shapes) {
    const struct matrix_source *source = each->subject->matrix;
    const struct problem *problem = &each->subject->problem;
    *subject = (struct abstract_subject){0};
    subject->expression = source ? matrix_source_expression(source, &subject->definitions) : NULL;
    if (!subject->expression || !find_progression(&subject->over, shapes))
        return false;
    const char *reason = NULL;
    for (guint i = 0; i < shapes->len; i++)
        subject->is_square |= g_array_index(shapes, struct shape, i).rows > 1;
    for (guint i = 0; i < shapes->len; i++)
        if (g_array_index(shapes, struct shape, i).rows !=
            (subject->is_square ? (size_t)side_at(shapes, i) : 1))
            reason = "the sizes are neither all lengths nor all squares";
    /* There N is the side of a square, so a domain in N would not be that of 1x2, 1x4, ... */
    if (!subject->is_square && problem_is_two_dimensional(problem))
        reason = "the problem has two dimensions, and the sizes are not squares";
    if (matrix_source_has_data(source)) {
        const size_t side = (size_t)subject->over.first * 2;
        const struct problem_lengths low = problem_lengths(
                                         problem,
                                         (struct shape){subject->is_square ? side : 1, side}),
                                     high = problem_lengths(
                                         problem, (struct shape){subject->is_square ? 2 * side : 1,
                                                                 2 * side});
        subject->input = length_text(low.in, high.in, side);
        subject->filter = length_text(low.filter, high.filter, side);
        if (!subject->input || !*subject->input || (subject->filter && !*subject->filter) ||
            problem->taps.cols || problem->inner)
            reason = "the lengths of the data are not those of the size";
    }
    if (problem->modulus)
        reason = "it has no prover for arithmetic modulo a number";
    if (open_ranges_exist(each->attempt))
        reason = "the subject is known only in the cases of `for` that were run";
    if (reason)
        rule_note_stop(each->attempt, reason);
    return !reason;
}

/* NULL if it has none. The caller frees it. */
static char *definition_of(const struct problem *problem, bool is_square) {
    static const char *const scales[] = {[SCALE_ONE] = "1",
                                         [SCALE_INVERSE_N] = "1/(N^%d)",
                                         [SCALE_INVERSE_ROOT_N] = "1/sqrt(N^%d)",
                                         [SCALE_HALF] = "1/2",
                                         [SCALE_TWO] = "2",
                                         [SCALE_N] = "N^%d",
                                         [SCALE_ROOT_N] = "sqrt(N^%d)",
                                         [SCALE_EACH] = NULL};
    const struct problem_traits *traits = problem_traits(problem->kind);
    const bool has_plain_norm = traits->fourier || problem->kind == PROBLEM_WHT;
    if (!definitions[problem->kind] || !scales[problem->scale] || problem->half_spectrum ||
        is_square != traits->two_dimensional || (problem->orthonormal && !has_plain_norm) ||
        (problem->bit_reversed && is_square))
        return NULL;
    GString *text = g_string_new(NULL);
    g_string_printf(text, "(%s) (%s) %s %s(%s)", scales[problem->scale],
                    scales[problem->orthonormal ? SCALE_INVERSE_ROOT_N : SCALE_ONE],
                    problem->bit_reversed ? "gather(list(k = 0..N - 1, bitrev(k, log2(N))))" : "",
                    problem->positive_sign ? "conj" : "", definitions[problem->kind]);
    g_string_replace(text, "%d", is_square ? "2" : "1", 0);
    return g_string_free(text, FALSE);
}

static struct size_argument prove_right(const struct abstract_subject *subject,
                                        const struct problem *problem) {
    struct abstract_subject map = {.over = subject->over, .is_square = subject->is_square};
    if (problem->map && problem->scale == SCALE_ONE && !problem->bit_reversed)
        map.expression =
            matrix_source_expression(linear_map_source(problem->map), &map.definitions);
    g_autofree char *text = definition_of(problem, subject->is_square);
    if (!text && !map.expression)
        return (struct size_argument){.reason = "it has no formula for this problem"};
    return subject_prove(subject, (struct abstract_target){text, map.expression ? &map : NULL});
}

bool rule_computes(const struct claim_case *each, const GArray *shapes) {
    struct abstract_subject subject;
    if (!rule_subject_of(&subject, each, shapes))
        return false;
    g_autoptr(GArray) run = g_array_copy((GArray *)shapes);
    g_autofree char *failure = beyond_sizes(each, &subject.over, run),
                    *range = progression_text(&subject.over);
    const struct size_argument argument = prove_right(&subject, &each->subject->problem);
    if (failure || !argument.holds) {
        rule_note_stop(each->attempt, failure ? failure : argument.reason);
        if (argument.holds)
            formula_note(each->attempt->notes, PROOF_WITHDRAWN);
        return false;
    }
    attempt_argue(each->attempt, "Proved for %s by %s", range, argument.provers);
    domain_add(each, NULL, range, CHECKER_FLOPCHECK);
    return true;
}

void rule_note_if_unproved(const struct claim_case *each, const GArray *shapes) {
    struct abstract_subject subject;
    if (!rule_subject_of(&subject, each, shapes) ||
        prove_right(&subject, &each->subject->problem).holds)
        return;
    long largest = 0;
    for (guint i = 0; i < shapes->len; i++)
        largest = MAX(largest, side_at(shapes, i));
    formula_note(each->attempt->notes,
                 "The subject is known to be right only up to N = %ld. Beyond that, these are the "
                 "counts of its rule, whatever that computes.",
                 largest);
}
