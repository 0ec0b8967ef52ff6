/* Arguments by cases. Which cases are asked for is a guess, but they always cover every value. */
#include "harness/math/digits/integers.h"

enum {
    MOST_NESTED_CASES = 72
};

G_NORETURN static void ask(const struct atom *atom, struct polys values) {
    symbols_leave(
        atom->poly->symbols,
        (struct stop){"it depends on the size in a way that no cases settle", atom, values});
}

void ask_split(const struct atom *digit, const struct poly *low) {
    const struct poly *high = poly_exact_quotient(digit->radix, low);
    if (!high || poly_is(high, 1) || poly_is(low, 1) || poly_has_index(digit->radix) ||
        poly_has_index(low) || !poly_is_whole(low) || !poly_is_positive(low))
        return;
    const struct poly *upper = poly_mul(poly_digit(high), low);
    ask(digit, polys_with((struct polys){0}, poly_add(upper, poly_digit(low))));
}

void ask_values(const struct atom *digit) {
    int64_t radix;
    if (!poly_to_integer(&radix, digit->radix) || radix > MOST_LISTED)
        return;
    struct polys values = {0};
    for (int64_t value = 0; value < radix; value++)
        values = polys_with(values, poly_integer(digit->poly->symbols, value));
    ask(digit, values);
}

void ask_listed_digit(const struct poly *a) {
    const struct polys digits = poly_atoms((struct polys){0}, a, ATOM_DIGIT);
    for (size_t k = 0; k < digits.count; k++)
        ask_values(poly_to_atom(digits.at[k]));
}

/* The size of the step in `a` for each step of the digit; NULL if the steps differ. */
static const struct poly *stride_of(const struct poly *a, const struct atom *digit) {
    const struct poly *slope, *rest;
    if (!poly_is_linear(&slope, &rest, a, digit) || poly_has_index(slope))
        return NULL;
    return poly_is_nonnegative(slope) ? slope : poly_times(slope, -1);
}

static struct polys scales_of(const struct poly *a, struct polys digits) {
    struct polys scales = {0};
    for (size_t k = 0; k < a->count; k++) {
        const struct poly *term = poly_of_term(a->symbols, &a->terms[k]);
        scales = polys_with(scales, poly_common_factor(term, term));
    }
    for (size_t k = 0; k < digits.count; k++) {
        const struct atom *digit = poly_to_atom(digits.at[k]);
        const struct poly *stride = stride_of(a, digit);
        if (stride)
            scales = polys_with(polys_with(scales, stride), poly_mul(stride, digit->radix));
    }
    return scales;
}

/* First where a scale falls inside a digit, and then where it has only a factor in common. */
static void ask_splits(const struct poly *a, struct polys digits, struct polys scales,
                       bool exactly) {
    for (size_t i = scales.count; i-- > 0;)
        for (size_t k = 0; k < digits.count; k++) {
            const struct atom *digit = poly_to_atom(digits.at[k]);
            const struct poly *stride = stride_of(a, digit);
            const struct poly *low = stride ? poly_exact_quotient(scales.at[i], stride) : NULL;
            if (low)
                ask_split(digit, exactly ? low : poly_common_factor(low, digit->radix));
        }
}

void ask_alignment(const struct poly *a, const struct poly *scale) {
    const struct polys digits = poly_atoms((struct polys){0}, a, ATOM_DIGIT);
    const struct polys own = scales_of(a, digits), scales = scale ? polys_with(own, scale) : own;
    ask_splits(a, digits, scales, true);
    ask_splits(a, digits, scales, false);
    const struct atom *smallest = NULL;
    for (size_t k = 0; k < digits.count; k++) {
        const struct atom *digit = poly_to_atom(digits.at[k]);
        if (poly_is_constant(digit->radix) &&
            (!smallest || poly_is_positive(poly_sub(smallest->radix, digit->radix))))
            smallest = digit;
    }
    if (smallest)
        ask_values(smallest);
}

static bool may_be(const struct atom *size, int64_t value) {
    for (int64_t d = 2; d < 64; d++)
        if (size->non_divisors >> d & 1 && value % d == 0)
            return false;
    return true;
}

static void ask_least_of(const struct atom *size) {
    struct symbols *symbols = size->poly->symbols;
    struct atom larger = *size;
    larger.least++;
    const struct polys least = polys_with((struct polys){0}, poly_integer(symbols, size->least));
    ask(size, polys_with(may_be(size, size->least) ? least : (struct polys){0},
                         poly_atom(symbols, larger)));
}

void ask_least(const struct poly *a) {
    const struct polys sizes = poly_atoms((struct polys){0}, a, ATOM_SIZE);
    const struct atom *lowest = NULL;
    for (size_t k = 0; k < sizes.count; k++)
        if (!lowest || poly_to_atom(sizes.at[k])->least < lowest->least)
            lowest = poly_to_atom(sizes.at[k]);
    if (lowest)
        ask_least_of(lowest);
}

void ask_cut(const struct poly *a) {
    const struct polys digits = poly_atoms((struct polys){0}, a, ATOM_DIGIT);
    const struct atom *digit = digits.count == 1 ? poly_to_atom(digits.at[0]) : NULL;
    const struct poly *slope, *rest;
    if (!digit || !poly_is_linear(&slope, &rest, a, digit) || poly_has_index(rest) ||
        !poly_is_whole(rest) || !(poly_is(slope, 1) || poly_is(slope, -1)))
        return;
    const struct poly *root = poly_times(poly_mul(rest, slope), -1);
    for (int64_t k = 0; k < 2; k++) {
        const struct poly *low = poly_plus(root, poly_is(slope, 1) ? k : 1 - k),
                          *high = poly_sub(digit->radix, low);
        if (low->count == 0 || high->count == 0 || !poly_is_nonnegative(low) ||
            !poly_is_nonnegative(high))
            continue;
        const struct polys first = polys_with((struct polys){0}, poly_digit(low));
        ask(digit, polys_with(first, poly_add(low, poly_digit(high))));
    }
}

static void ask_residues(const struct atom *size, int64_t modulus) {
    struct symbols *symbols = size->poly->symbols;
    struct polys values = {0};
    for (int64_t k = 0; k < modulus; k++) {
        const struct poly *rest =
            poly_atom(symbols, (struct atom){.kind = ATOM_SIZE, .is_exponent = true});
        values = polys_with(values, poly_plus(poly_times(rest, modulus), size->least + k));
    }
    ask(size, values);
}

/* Of a size under a remainder or a quotient by a small number. */
static void ask_size_residues(const struct poly *a) {
    const struct polys divisions =
        poly_atoms(poly_atoms((struct polys){0}, a, ATOM_REMAINDER), a, ATOM_QUOTIENT);
    for (size_t k = 0; k < divisions.count; k++) {
        const struct atom *division = poly_to_atom(divisions.at[k]);
        const struct polys sizes = poly_atoms((struct polys){0}, division->of, ATOM_SIZE);
        int64_t modulus;
        if (sizes.count > 0 && poly_to_integer(&modulus, division->by) && modulus <= MOST_LISTED &&
            poly_atoms((struct polys){0}, division->of, ATOM_POWER).count == 0 &&
            poly_atoms((struct polys){0}, division->of, ATOM_DIGIT).count == 0)
            ask_residues(poly_to_atom(sizes.at[0]), modulus);
    }
}

G_NORETURN static void ask_any(const struct poly *a) {
    if (poly_has_index(a)) {
        ask_alignment(a, NULL);
        ask_cut(a);
        ask_size_residues(a);
    } else {
        ask_least(a);
    }
    symbols_stop(a->symbols, "a comparison goes both ways within a range");
}

bool decide_nonnegative(const struct poly *a) {
    if (poly_is_nonnegative(a))
        return true;
    if (!poly_is_positive(poly_times(a, -1)))
        ask_any(a);
    return false;
}

bool decide_zero(const struct poly *a) {
    if (a->count > 0 && !poly_is_positive(a) && !poly_is_positive(poly_times(a, -1)))
        ask_any(a);
    return a->count == 0;
}

static void ask_multiples(const struct atom *size, int64_t prime) {
    struct symbols *symbols = size->poly->symbols;
    struct atom part = *size, other = *size;
    part.least = (size->least + prime - 1) / prime;
    other.non_divisors |= (uint64_t)1 << prime;
    const struct poly *multiple = poly_times(poly_atom(symbols, part), prime);
    ask(size, polys_with(polys_with((struct polys){0}, multiple), poly_atom(symbols, other)));
}

/* Whether a prime of the denominator of a monomial is sure to stay there. */
static bool keeps_denominator(const struct poly *a) {
    struct symbols *symbols = a->symbols;
    const struct poly_term *term = a->terms;
    const int64_t p = least_prime_factor(symbols, term->coefficient.bottom);
    for (const struct atom_power *q = term->powers; q < term->powers + term->count; q++) {
        if (q->exponent < 0 || poly_are_coprime(q->atom->poly, poly_integer(symbols, p)))
            continue;
        if (q->atom->kind == ATOM_POWER && poly_is_constant(q->atom->by))
            ask_least(q->atom->of);
        if (q->atom->kind == ATOM_SIZE && p < 64 && !q->atom->is_exponent)
            ask_multiples(q->atom, p);
        return false;
    }
    return true;
}

bool decide_divides(const struct poly *divisor, const struct poly *a) {
    if (poly_exact_quotient(a, divisor))
        return true;
    if (poly_is_monomial(a) && poly_is_monomial(divisor)) {
        const struct poly *ratio = poly_over(a, divisor);
        if (ratio->terms[0].coefficient.bottom > 1 && keeps_denominator(ratio))
            return false;
    }
    return decide_zero(poly_divide_by_cases(a, divisor).remainder);
}

void ask_exponent_residues(const struct poly *a, const struct poly *modulus) {
    int64_t m;
    if (!poly_to_integer(&m, modulus) || m > MOST_LISTED)
        return;
    for (const struct poly_term *term = a->terms; term < a->terms + a->count; term++)
        if (term->count == 1 && term->powers[0].atom->is_exponent)
            ask_residues(term->powers[0].atom, m);
}

void require_whole(const struct poly *a, const char *reason) {
    for (const struct poly_term *term = a->terms; term < a->terms + a->count; term++)
        for (size_t k = 0; !poly_term_is_whole(term) && k < term->count; k++) {
            const struct atom *atom = term->powers[k].atom;
            if (atom->kind == ATOM_POWER && term->powers[k].exponent > 0 &&
                !poly_are_coprime(atom->by, poly_denominator(poly_of_term(a->symbols, term))))
                ask_least(atom->of);
        }
    if (!poly_is_whole(a)) {
        ask_exponent_residues(a, poly_denominator(a));
        symbols_stop(a->symbols, reason);
    }
}

struct case_run {
    struct polys values;
    size_t first;
    case_task *task;
    gpointer context;
};

static void run_case(gpointer context) {
    const struct case_run *run = context;
    run->task(run->values, run->context);
}

static void run_cases(struct symbols *symbols, struct case_run run, size_t depth) {
    if (symbols_try(symbols, run_case, &run))
        return;
    const struct stop stop = symbols->stop;
    bool is_ours = false;
    for (size_t k = 0; stop.atom && stop.atom->id >= run.first && k < run.values.count; k++)
        is_ours |= poly_mentions(run.values.at[k], stop.atom);
    if (!is_ours)
        symbols_leave(symbols, stop);
    if (depth == MOST_NESTED_CASES)
        symbols_stop(symbols, stop.reason);
    for (size_t k = 0; k < stop.values.count; k++) {
        struct substitution substitution = substitution_of(stop.atom, stop.values.at[k]);
        struct case_run inner = run;
        inner.values = polys_substitute(run.values, &substitution);
        run_cases(symbols, inner, depth + 1);
    }
}

void for_all_cases(struct symbols *symbols, struct polys values, size_t first, case_task *task,
                   gpointer context) {
    run_cases(symbols, (struct case_run){values, first, task, context}, 0);
}
