#include "harness/exact/image.h"

#include "harness/exact/monomials.h"
#include "harness/exact/work.h"

#include <stdlib.h>

enum {
    MOST_TERMS_SHOWN = 12,
    LARGEST_SURD_SHOWN = 30,
    GUARD_BITS = 32
};

/* Appends " + 3/2 symbol", with no sign or 1 where none is needed. */
static void print_term(GString *out, const mpz_t numerator, const mpz_t denominator, bool negated,
                       const char *symbol) {
    mpq_t size;
    mpq_init(size);
    mpz_abs(mpq_numref(size), numerator);
    mpz_set(mpq_denref(size), denominator);
    mpq_canonicalize(size);
    const bool negative = (mpz_sgn(numerator) < 0) != negated;
    g_string_append(out, out->len ? (negative ? " - " : " + ") : (negative ? "-" : ""));
    if (!*symbol || mpq_cmp_ui(size, 1, 1) != 0) {
        g_autofree char *digits =
            g_malloc(mpz_sizeinbase(numerator, 10) + mpz_sizeinbase(denominator, 10) + 3);
        g_string_append_printf(out, "%s%s", mpq_get_str(digits, 10, size), *symbol ? " " : "");
    }
    g_string_append(out, symbol);
    mpq_clear(size);
}

/* Appends w(n)^k in lowest terms. Returns whether the term is its opposite: -w(6) is w(3)^2. */
static bool print_root(GString *symbol, uint64_t exponent, uint64_t order, bool negative) {
    if (exponent == 0)
        return false;
    if (4 * exponent == order) {
        g_string_append(symbol, "i");
        return false;
    }
    const mp_limb_t turn = negative ? exponent + order / 2 : exponent;
    const uint64_t common = mpn_gcd_1(&turn, 1, order);
    g_string_append_printf(symbol, "w(%" G_GUINT64_FORMAT ")", order / common);
    if (turn != common)
        g_string_append_printf(symbol, "^%" G_GUINT64_FORMAT, turn / common);
    return negative;
}

static int by_monomial(const void *left, const void *right) {
    const struct cyclo_term *a = left, *b = right;
    const uint64_t p = (uint64_t)a->monomial << 32 | a->exponent,
                   q = (uint64_t)b->monomial << 32 | b->exponent;
    return (p > q) - (p < q);
}

/* Sorted by indeterminate, so that two sums can be compared by eye. */
static void print_terms(GString *out, const struct cyclo_work *work, const struct cyclo *x) {
    g_autofree struct cyclo_term *terms = g_memdup2(x->terms, x->count * sizeof *terms);
    qsort(terms, x->count, sizeof *terms, by_monomial);
    for (size_t t = 0; t < MIN(x->count, MOST_TERMS_SHOWN); t++) {
        const struct cyclo_term *term = &terms[t];
        g_autoptr(GString) symbol = g_string_new(NULL);
        const bool negated =
            print_root(symbol, term->exponent, x->order, mpz_sgn(term->coefficient) < 0);
        if (term->monomial && symbol->len)
            g_string_append_c(symbol, ' ');
        monomial_print(symbol, work->monomials, term->monomial);
        print_term(out, term->coefficient, x->denominator, negated, symbol->str);
    }
    if (x->count > MOST_TERMS_SHOWN)
        g_string_append(out, " + ...");
}

/* Appends a real number, times `unit`, if it is a rational multiple of a small square root. */
static bool print_surd(GString *out, struct cyclo_work *work, const struct cyclo *x,
                       const char *unit) {
    mpq_t ratio;
    mpq_init(ratio);
    bool found = cyclo_is_zero(work, x);
    for (unsigned d = 1; d <= LARGEST_SURD_SHOWN && !found; d++) {
        mpq_set_ui(ratio, d, 1);
        g_autoptr(cyclo_t) surd = x->order % d == 0 ? cyclo_sqrt(work, ratio) : NULL;
        found = surd && cyclo_ratio(work, ratio, x, surd);
        if (found) {
            g_autofree char *symbol =
                d == 1 ? g_strdup(unit)
                       : g_strdup_printf("sqrt(%u)%s%s", d, *unit ? " " : "", unit);
            print_term(out, mpq_numref(ratio), mpq_denref(ratio), false, symbol);
        }
    }
    mpq_clear(ratio);
    return found;
}

static bool print_surds(GString *out, struct cyclo_work *work, const struct cyclo *x) {
    g_autoptr(cyclo_t) re = cyclo_real_part(work, x);
    g_autoptr(cyclo_t) im = cyclo_imaginary_part(work, x);
    if (print_surd(out, work, re, "") && print_surd(out, work, im, "i"))
        return true;
    g_string_truncate(out, 0);
    return false;
}

static void print_approximation(GString *out, struct cyclo_work *work, const struct cyclo *x) {
    mpfr_t re, im;
    mpfr_inits2(64, re, im, NULL);
    cyclo_approximate(work, re, im, x);
    g_string_append_printf(out, "about %.12g%+.12g i", mpfr_get_d(re, MPFR_RNDN),
                           mpfr_get_d(im, MPFR_RNDN));
    mpfr_clears(re, im, NULL);
}

char *cyclo_text(struct cyclo_work *work, const struct cyclo *x) {
    g_autoptr(cyclo_t) reduced = x && x->count == 1 ? cyclo_ref(x) : cyclo_reduce(work, x);
    if (!x || !reduced)
        return g_strdup("0");
    const struct cyclo *shortest = x->count < reduced->count ? x : reduced;
    GString *out = g_string_new(NULL);
    if (shortest->count > 1 && cyclo_is_constant(reduced) && print_surds(out, work, reduced))
        return g_string_free(out, FALSE);
    if (shortest->count > MOST_TERMS_SHOWN && cyclo_is_constant(reduced))
        print_approximation(out, work, reduced);
    else
        print_terms(out, work, shortest);
    return g_string_free(out, FALSE);
}

/* Sums at a precision, and returns the exponent of the largest coefficient. */
static mpfr_exp_t sum_terms(mpfr_t re, mpfr_t im, const struct cyclo *x, mpfr_prec_t precision) {
    mpfr_t turn, part;
    mpfr_inits2(precision, turn, part, NULL);
    mpfr_set_prec(re, precision);
    mpfr_set_prec(im, precision);
    mpfr_set_zero(re, 1);
    mpfr_set_zero(im, 1);
    size_t largest = 0;
    for (const struct cyclo_term *term = x->terms; term < x->terms + x->count; term++) {
        largest = MAX(largest, mpz_sizeinbase(term->coefficient, 2));
        mpfr_set_ui(turn, term->exponent, MPFR_RNDN);
        mpfr_cosu(part, turn, x->order, MPFR_RNDN);
        mpfr_mul_z(part, part, term->coefficient, MPFR_RNDN);
        mpfr_add(re, re, part, MPFR_RNDN);
        mpfr_sinu(part, turn, x->order, MPFR_RNDN);
        mpfr_mul_z(part, part, term->coefficient, MPFR_RNDN);
        mpfr_add(im, im, part, MPFR_RNDN);
    }
    mpfr_clears(turn, part, NULL);
    return (mpfr_exp_t)largest;
}

void cyclo_approximate(struct cyclo_work *work, mpfr_t re, mpfr_t im, const struct cyclo *x) {
    mpfr_set_zero(re, 1);
    mpfr_set_zero(im, 1);
    if (cyclo_is_zero(work, x))
        return;
    mpfr_t sum_re, sum_im;
    mpfr_inits2(MPFR_PREC_MIN, sum_re, sum_im, NULL);
    for (mpfr_prec_t spare = GUARD_BITS;; spare *= 2) {
        const mpfr_exp_t largest =
            sum_terms(sum_re, sum_im, x, mpfr_get_prec(re) + GUARD_BITS + spare);
        mpfr_srcptr larger = mpfr_cmpabs(sum_re, sum_im) > 0 ? sum_re : sum_im;
        if (!mpfr_zero_p(larger) && largest - mpfr_get_exp(larger) <= spare)
            break;
    }
    mpfr_div_z(re, sum_re, x->denominator, MPFR_RNDN);
    mpfr_div_z(im, sum_im, x->denominator, MPFR_RNDN);
    mpfr_clears(sum_re, sum_im, NULL);
}

static uint64_t times(uint64_t a, uint64_t b, uint64_t prime) {
    return (uint64_t)((unsigned __int128)a * b % prime);
}

static uint64_t power(uint64_t base, uint64_t exponent, uint64_t prime) {
    uint64_t result = 1;
    for (; exponent; exponent /= 2, base = times(base, base, prime))
        if (exponent % 2)
            result = times(result, base, prime);
    return result;
}

bool cyclo_residue(struct cyclo_work *work, uint64_t *residue, const struct cyclo *x,
                   struct residue_map map) {
    *residue = 0;
    const bool direct =
        x && map.order % x->order == 0 && !mpz_divisible_ui_p(x->denominator, map.prime);
    g_autoptr(cyclo_t) form = direct ? cyclo_ref(x) : cyclo_reduce(work, x);
    if (!form)
        return true;
    const uint64_t denominator = mpz_fdiv_ui(form->denominator, map.prime);
    if (map.order % form->order != 0 || denominator == 0 || !cyclo_is_constant(form))
        return false;
    for (const struct cyclo_term *term = form->terms; term < form->terms + form->count; term++) {
        const uint64_t root = power(map.root, map.order / form->order * term->exponent, map.prime);
        const uint64_t value = times(root, mpz_fdiv_ui(term->coefficient, map.prime), map.prime);
        *residue = (uint64_t)(((unsigned __int128)*residue + value) % map.prime);
    }
    if (denominator != 1)
        *residue = times(*residue, power(denominator, map.prime - 2, map.prime), map.prime);
    return true;
}
