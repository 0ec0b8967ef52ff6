#include "harness/math/formula/functions.h"

#include "harness/math/formula/arithmetic.h"
#include "harness/math/formula/rational.h"

#include <string.h>

#define UNLIMITED SIZE_MAX

enum {
    MAX_FACTORIAL = 5000,
    MAX_DIGITS = 1024, /* to reverse, or to shift by */
    MAX_FACTORED = 1 << 30
};

static struct value *boolean(bool holds) {
    return value_truth(holds ? TRUTH_TRUE : TRUTH_FALSE);
}

static struct value *from_integer(const mpz_t integer) {
    RATIONAL(number);
    mpq_set_z(number, integer);
    return value_rational(number);
}

static mpz_srcptr integer_at(const struct call *call, size_t index) {
    return mpq_numref(call->args[index]->number);
}

static bool bounded(const struct call *call, size_t index, long least, long most, long *integer) {
    if (value_to_long(call->args[index], integer) && *integer >= least && *integer <= most)
        return true;
    g_autofree char *what = g_strdup_printf("an integer from %ld to %ld", least, most);
    value_expected(call->error, what, call->args[index]);
    return false;
}

static struct value *apply_true(const struct call *call G_GNUC_UNUSED) {
    return boolean(true);
}

static struct value *apply_false(const struct call *call G_GNUC_UNUSED) {
    return boolean(false);
}

static struct value *apply_pi(const struct call *call G_GNUC_UNUSED) {
    return value_pi();
}

/* What ends a choice of cases that has no `otherwise`. */
static struct value *apply_no_case(const struct call *call) {
    return value_fail(call->error, "none of the cases applies");
}

static struct value *apply_log(const struct call *call) {
    return value_log(call->count > 1 ? call->args[0] : NULL, call->args[call->count - 1],
                     call->error);
}

static struct value *apply_exp(const struct call *call) {
    return value_exp(call->args[0], call->error);
}

static struct value *with_half(enum formula_kind operation, const struct call *call) {
    RATIONAL(number);
    mpq_set_ui(number, 1, 2);
    g_autoptr(value_t) half = value_rational(number);
    return value_combine(operation, call->args[0], half, call->error);
}

static struct value *apply_sqrt(const struct call *call) {
    return with_half(FORMULA_POWER, call);
}

static struct value *apply_abs(const struct call *call) {
    g_autoptr(value_t) negated = value_negate(call->args[0], call->error);
    return negated ? value_extreme(call->args[0], negated, 1) : NULL;
}

static struct value *apply_floor(const struct call *call) {
    return value_floor(call->args[0]);
}

static struct value *apply_ceil(const struct call *call) {
    g_autoptr(value_t) negated = value_negate(call->args[0], call->error);
    g_autoptr(value_t) floored = negated ? value_floor(negated) : NULL;
    return floored ? value_negate(floored, call->error) : NULL;
}

static struct value *apply_round(const struct call *call) {
    g_autoptr(value_t) raised = with_half(FORMULA_ADD, call);
    return raised ? value_floor(raised) : NULL;
}

static struct value *modulo(const struct value *a, const struct value *b, struct error *error) {
    if (a->is_long && b->is_long && b->integer > 0) {
        const long rest = a->integer % b->integer;
        return value_integer(rest < 0 ? rest + b->integer : rest);
    }
    if (!value_is_number(b))
        return value_expected(error, "a number as the modulus", b);
    if (a->kind == VALUE_LIST) {
        g_autoptr(value_t) list = value_list();
        list->is_table = a->is_table;
        for (size_t i = 0; i < a->items->len; i++) {
            struct value *item = modulo(value_item(a, i), b, error);
            if (!item)
                return NULL;
            value_append(list, item);
        }
        return g_steal_pointer(&list);
    }
    g_autoptr(value_t) quotient = value_combine(FORMULA_DIVIDE, a, b, error);
    g_autoptr(value_t) times = quotient ? value_floor(quotient) : NULL;
    g_autoptr(value_t) whole = times ? value_combine(FORMULA_MULTIPLY, times, b, error) : NULL;
    return whole ? value_combine(FORMULA_SUBTRACT, a, whole, error) : NULL;
}

static struct value *apply_mod(const struct call *call) {
    return modulo(call->args[0], call->args[1], call->error);
}

static struct value *extreme(const struct call *call, int sign) {
    struct value *best = value_ref(call->args[0]);
    for (size_t i = 1; i < call->count; i++) {
        g_autoptr(value_t) before = best;
        best = value_extreme(before, call->args[i], sign);
    }
    return best;
}

static struct value *apply_min(const struct call *call) {
    return extreme(call, -1);
}

static struct value *apply_max(const struct call *call) {
    return extreme(call, 1);
}

static struct value *fold(const struct call *call, enum formula_kind operation, long empty) {
    const struct value *list = call->args[0];
    struct value *all = list->items->len ? value_ref(value_item(list, 0)) : value_integer(empty);
    for (size_t i = 1; all && i < list->items->len; i++) {
        g_autoptr(value_t) before = all;
        all = value_combine(operation, before, value_item(list, i), call->error);
    }
    return all;
}

static struct value *apply_sum(const struct call *call) {
    return fold(call, FORMULA_ADD, 0);
}

static struct value *apply_prod(const struct call *call) {
    return fold(call, FORMULA_MULTIPLY, 1);
}

static struct value *apply_gcd(const struct call *call) {
    INTEGER(common);
    for (size_t i = 0; i < call->count; i++)
        mpz_gcd(common, common, integer_at(call, i));
    return from_integer(common);
}

static bool common_multiple(mpz_t multiple, bool *coprime, const struct call *call) {
    INTEGER(common);
    mpz_set_ui(multiple, 1);
    *coprime = true;
    for (size_t i = 0; i < call->count; i++) {
        mpz_gcd(common, multiple, integer_at(call, i));
        *coprime &= mpz_cmp_ui(common, 1) == 0;
        mpz_lcm(multiple, multiple, integer_at(call, i));
        if (mpz_sizeinbase(multiple, 2) > RATIONAL_MAX_BITS)
            return fail(call->error, "a number would have more than %d bits", RATIONAL_MAX_BITS);
    }
    return true;
}

static struct value *apply_lcm(const struct call *call) {
    INTEGER(multiple);
    bool coprime;
    return common_multiple(multiple, &coprime, call) ? from_integer(multiple) : NULL;
}

static struct value *apply_coprime(const struct call *call) {
    INTEGER(multiple);
    bool coprime;
    return common_multiple(multiple, &coprime, call) ? boolean(coprime) : NULL;
}

static struct value *apply_divides(const struct call *call) {
    return boolean(mpz_divisible_p(integer_at(call, 1), integer_at(call, 0)));
}

static struct value *apply_even(const struct call *call) {
    return boolean(mpz_even_p(integer_at(call, 0)));
}

static struct value *apply_odd(const struct call *call) {
    return boolean(mpz_odd_p(integer_at(call, 0)));
}

/* GMP's test has no exceptions below 2^64. */
static struct value *apply_prime(const struct call *call) {
    long n;
    return bounded(call, 0, 0, G_MAXLONG, &n) ? boolean(mpz_probab_prime_p(integer_at(call, 0), 24))
                                              : NULL;
}

static struct value *apply_totient(const struct call *call) {
    long n;
    if (!bounded(call, 0, 1, MAX_FACTORED, &n))
        return NULL;
    long totient = n;
    for (long p = 2; p * p <= n; p++) {
        if (n % p == 0)
            totient -= totient / p;
        while (n % p == 0)
            n /= p;
    }
    return value_integer(n > 1 ? totient - totient / n : totient);
}

static struct value *apply_valuation(const struct call *call) {
    long p;
    INTEGER(rest);
    if (!bounded(call, 0, 2, G_MAXLONG, &p))
        return NULL;
    if (mpz_sgn(integer_at(call, 1)) == 0)
        return value_fail(call->error, "the valuation of 0 is infinite");
    return value_count(mpz_remove(rest, integer_at(call, 1), integer_at(call, 0)));
}

static struct value *apply_invmod(const struct call *call) {
    INTEGER(inverse);
    if (mpz_sgn(integer_at(call, 1)) <= 0 ||
        !mpz_invert(inverse, integer_at(call, 0), integer_at(call, 1)))
        return value_expected(call->error, "a positive modulus coprime to the number",
                              call->args[1]);
    return from_integer(inverse);
}

static struct value *apply_powmod(const struct call *call) {
    INTEGER(power);
    if (mpz_sgn(integer_at(call, 2)) <= 0 ||
        (mpz_sgn(integer_at(call, 1)) < 0 &&
         !mpz_invert(power, integer_at(call, 0), integer_at(call, 2))))
        return value_expected(
            call->error, "a positive modulus, which for a negative power is coprime to the base",
            call->args[2]);
    mpz_powm(power, integer_at(call, 0), integer_at(call, 1), integer_at(call, 2));
    return from_integer(power);
}

/* Of the number in base b, with that many digits. */
static struct value *reversed_digits(const struct call *call, long base, size_t count_at) {
    long count;
    INTEGER(rest);
    INTEGER(reversed);
    if (!bounded(call, count_at, 0, MAX_DIGITS, &count))
        return NULL;
    mpz_set(rest, integer_at(call, 0));
    for (long i = 0; i < count; i++) {
        mpz_mul_si(reversed, reversed, base);
        mpz_add_ui(reversed, reversed, mpz_fdiv_q_ui(rest, rest, (unsigned long)base));
    }
    if (mpz_sgn(rest) == 0)
        return from_integer(reversed);
    g_autofree char *what =
        g_strdup_printf("an integer from 0 with at most %ld digits in base %ld", count, base);
    return value_expected(call->error, what, call->args[0]);
}

static struct value *apply_bitrev(const struct call *call) {
    return reversed_digits(call, 2, 1);
}

static struct value *apply_digitrev(const struct call *call) {
    long base;
    return bounded(call, 1, 2, G_MAXINT, &base) ? reversed_digits(call, base, 2) : NULL;
}

static struct value *shifted(const struct call *call,
                             void (*shift)(mpz_ptr, mpz_srcptr, mp_bitcnt_t)) {
    long places;
    INTEGER(result);
    if (!bounded(call, 1, 0, MAX_DIGITS, &places))
        return NULL;
    shift(result, integer_at(call, 0), (mp_bitcnt_t)places);
    return from_integer(result);
}

static struct value *apply_shl(const struct call *call) {
    return shifted(call, mpz_mul_2exp);
}

static struct value *apply_shr(const struct call *call) {
    return shifted(call, mpz_fdiv_q_2exp);
}

/* A negative number is in two's complement. */
static struct value *bitwise(const struct call *call,
                             void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr)) {
    INTEGER(result);
    mpz_set(result, integer_at(call, 0));
    for (size_t i = 1; i < call->count; i++)
        operation(result, result, integer_at(call, i));
    return from_integer(result);
}

static struct value *apply_bitand(const struct call *call) {
    return bitwise(call, mpz_and);
}

static struct value *apply_bitor(const struct call *call) {
    return bitwise(call, mpz_ior);
}

static struct value *apply_xor(const struct call *call) {
    return bitwise(call, mpz_xor);
}

static struct value *apply_popcount(const struct call *call) {
    return mpz_sgn(integer_at(call, 0)) < 0
               ? value_expected(call->error, "an integer from 0", call->args[0])
               : value_count(mpz_popcount(integer_at(call, 0)));
}

static struct value *apply_factorial(const struct call *call) {
    long n;
    INTEGER(result);
    if (!bounded(call, 0, 0, MAX_FACTORIAL, &n))
        return NULL;
    mpz_fac_ui(result, (unsigned long)n);
    return from_integer(result);
}

static struct value *apply_binomial(const struct call *call) {
    long n, k;
    INTEGER(result);
    if (!bounded(call, 0, 0, G_MAXINT, &n) || !bounded(call, 1, 0, MAX_FACTORIAL, &k))
        return NULL;
    mpz_bin_uiui(result, (unsigned long)n, (unsigned long)k);
    return from_integer(result);
}

static struct value *apply_len(const struct call *call) {
    return value_count(call->args[0]->items->len);
}

static struct value *apply_reverse(const struct call *call) {
    struct value *list = value_list();
    for (size_t i = call->args[0]->items->len; i-- > 0;)
        value_append(list, value_ref(value_item(call->args[0], i)));
    return list;
}

static struct value *apply_concat(const struct call *call) {
    struct value *list = value_list();
    for (size_t i = 0; i < call->count; i++)
        for (size_t j = 0; j < call->args[i]->items->len; j++)
            value_append(list, value_ref(value_item(call->args[i], j)));
    return list;
}

static bool is_exact(const struct value *value) {
    for (size_t i = 0; value->kind == VALUE_LIST && i < value->items->len; i++)
        if (!is_exact(value_item(value, i)))
            return false;
    return value->kind == VALUE_LIST || value->kind == VALUE_RATIONAL;
}

/* Numbers, then lists in dictionary order. */
static int order(const struct value *a, const struct value *b) {
    if (a->kind != b->kind)
        return a->kind == VALUE_LIST ? 1 : -1;
    if (a->kind == VALUE_RATIONAL)
        return mpq_cmp(a->number, b->number);
    for (size_t i = 0; i < MIN(a->items->len, b->items->len); i++) {
        const int first = order(value_item(a, i), value_item(b, i));
        if (first != 0)
            return first;
    }
    return (a->items->len > b->items->len) - (a->items->len < b->items->len);
}

static int order_slots(gconstpointer a, gconstpointer b) {
    return order(*(const struct value *const *)a, *(const struct value *const *)b);
}

static struct value *append_entries(struct value *entries, const struct value *list) {
    for (size_t i = 0; i < list->items->len; i++)
        if (list->is_table)
            append_entries(entries, value_item(list, i));
        else
            value_append(entries, value_ref(value_item(list, i)));
    return entries;
}

static struct value *apply_sort(const struct call *call) {
    if (!is_exact(call->args[0]))
        return value_expected(call->error, "a list of exact numbers", call->args[0]);
    struct value *list = append_entries(value_list(), call->args[0]);
    g_ptr_array_sort(list->items, order_slots);
    return list;
}

static struct value *apply_set(const struct call *call) {
    g_autoptr(value_t) sorted = apply_sort(call);
    struct value *set = sorted ? value_list() : NULL;
    for (size_t i = 0; sorted && i < sorted->items->len; i++)
        if (i == 0 || order(value_item(sorted, i - 1), value_item(sorted, i)) != 0)
            value_append(set, value_ref(value_item(sorted, i)));
    return set;
}

static bool has_repeat(GPtrArray *sorted) {
    for (guint i = 1; i < sorted->len; i++)
        if (order(sorted->pdata[i - 1], sorted->pdata[i]) == 0)
            return true;
    return false;
}

static struct value *apply_distinct(const struct call *call) {
    g_autoptr(value_t) entries = apply_sort(call);
    if (!entries || !has_repeat(entries->items))
        return entries ? boolean(true) : NULL;
    g_autoptr(value_t) rows = apply_reverse(call);
    g_ptr_array_sort(rows->items, order_slots);
    return has_repeat(rows->items) ? boolean(false)
                                   : value_fail(call->error, "%s", function_rows_or_entries);
}

const char function_rows_or_entries[] =
    "a list of lists is ambiguous here, as its rows and its entries give different answers: write "
    "list(u = ..., v = ..., f) for the entries, or list(u = ..., concat(list(v = ..., f))) for "
    "the rows";

bool function_takes_entries(const struct function *function) {
    return function->apply == apply_sort || function->apply == apply_set;
}

/* The most used come first. */
static const struct function functions[] = {
    {"mod", 2, 2, TAKES_ANYTHING, 0, apply_mod},
    {"if", 3, 3, TAKES_ANYTHING, 0, NULL},
    {"floor", 1, 1, TAKES_NUMBERS, 4, apply_floor},
    {"ceil", 1, 1, TAKES_NUMBERS, 4, apply_ceil},
    {"round", 1, 1, TAKES_NUMBERS, 8, apply_round},
    {"log", 2, 2, TAKES_NUMBERS, 20, apply_log},
    {"ln", 1, 1, TAKES_NUMBERS, 20, apply_log},
    {"exp", 1, 1, TAKES_NUMBERS, 20, apply_exp},
    {"sqrt", 1, 1, TAKES_NUMBERS, 20, apply_sqrt},
    {"abs", 1, 1, TAKES_NUMBERS, 0, apply_abs},
    {"min", 1, UNLIMITED, TAKES_NUMBERS, 0, apply_min},
    {"max", 1, UNLIMITED, TAKES_NUMBERS, 0, apply_max},
    {"gcd", 1, UNLIMITED, TAKES_INTEGERS, 4, apply_gcd},
    {"lcm", 1, UNLIMITED, TAKES_INTEGERS, 4, apply_lcm},
    {"coprime", 1, UNLIMITED, TAKES_INTEGERS, 4, apply_coprime},
    {"divides", 2, 2, TAKES_INTEGERS, 0, apply_divides},
    {"even", 1, 1, TAKES_INTEGERS, 0, apply_even},
    {"odd", 1, 1, TAKES_INTEGERS, 0, apply_odd},
    {"prime", 1, 1, TAKES_INTEGERS, 50, apply_prime},
    {"totient", 1, 1, TAKES_INTEGERS, 2000, apply_totient},
    {"valuation", 2, 2, TAKES_INTEGERS, 4, apply_valuation},
    {"invmod", 2, 2, TAKES_INTEGERS, 8, apply_invmod},
    {"powmod", 3, 3, TAKES_INTEGERS, 20, apply_powmod},
    {"bitrev", 2, 2, TAKES_INTEGERS, 20, apply_bitrev},
    {"digitrev", 3, 3, TAKES_INTEGERS, 20, apply_digitrev},
    {"shl", 2, 2, TAKES_INTEGERS, 4, apply_shl},
    {"shr", 2, 2, TAKES_INTEGERS, 4, apply_shr},
    {"bitand", 1, UNLIMITED, TAKES_INTEGERS, 4, apply_bitand},
    {"bitor", 1, UNLIMITED, TAKES_INTEGERS, 4, apply_bitor},
    {"bitxor", 1, UNLIMITED, TAKES_INTEGERS, 4, apply_xor},
    {"xor", 1, UNLIMITED, TAKES_INTEGERS, 4, apply_xor},
    {"popcount", 1, 1, TAKES_INTEGERS, 4, apply_popcount},
    {"factorial", 1, 1, TAKES_INTEGERS, 8, apply_factorial},
    {"binomial", 2, 2, TAKES_INTEGERS, 8, apply_binomial},
    {"len", 1, 1, TAKES_LISTS, 0, apply_len},
    {"sum", 1, 1, TAKES_LISTS, 0, apply_sum},
    {"prod", 1, 1, TAKES_LISTS, 0, apply_prod},
    {"reverse", 1, 1, TAKES_LISTS, 0, apply_reverse},
    {"concat", 1, UNLIMITED, TAKES_LISTS, 0, apply_concat},
    {"sort", 1, 1, TAKES_LISTS, 0, apply_sort},
    {"set", 1, 1, TAKES_LISTS, 0, apply_set},
    {"distinct", 1, 1, TAKES_LISTS, 0, apply_distinct},
    {"pi", 0, 0, TAKES_ANYTHING, 0, apply_pi},
    {"no_case", 0, 0, TAKES_ANYTHING, 0, apply_no_case},
    {"true", 0, 0, TAKES_ANYTHING, 0, apply_true},
    {"false", 0, 0, TAKES_ANYTHING, 0, apply_false},
};

const struct function *function_find(const char *name) {
    for (size_t i = 0; i < G_N_ELEMENTS(functions); i++)
        if (functions[i].name[0] == name[0] && strcmp(functions[i].name, name) == 0)
            return &functions[i];
    return NULL;
}

void function_names(GPtrArray *names) {
    for (size_t i = 0; i < G_N_ELEMENTS(functions); i++)
        g_ptr_array_add(names, (gpointer)functions[i].name);
}

struct value *function_apply(const struct function *function, struct call call) {
    static const char *const kinds[] = {"", "a number", "an integer", "a list"};
    if (function->most == UNLIMITED && call.count == 1 && call.args[0]->kind == VALUE_LIST) {
        const GPtrArray *items = call.args[0]->items;
        call.args = (const struct value *const *)items->pdata;
        call.count = items->len;
    }
    if (call.count < function->least || call.count > function->most || !function->apply)
        return value_fail(call.error, "%s takes %s%zu argument%s, not %zu", function->name,
                          function->most == UNLIMITED ? "at least " : "", function->least,
                          function->least == 1 ? "" : "s", call.count);
    for (size_t i = 0; i < call.count; i++) {
        const struct value *a = call.args[i];
        const bool fits[] = {true, value_is_number(a),
                             a->kind == VALUE_RATIONAL && rational_is_integer(a->number),
                             a->kind == VALUE_LIST};
        if (!fits[function->takes]) {
            value_expected(call.error, kinds[function->takes], a);
            error_prefix(call.error, "%s: ", function->name);
            return NULL;
        }
    }
    return function->apply(&call);
}
