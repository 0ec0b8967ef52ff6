/* Term i is written as t<i>, and whether it is true as p<i>. */
#include "harness/judge/prove/word_solver.h"

#include "harness/base/files.h"
#include "harness/base/process.h"

#include <string.h>

/* At effort 1. On the integers Z3 may stop counting its steps, so processor time ends it too. */
#define VECTOR_STEPS 40e6
#define INTEGER_STEPS 1e6
#define VECTOR_SECONDS 20
#define INTEGER_SECONDS 2

enum theory {
    VECTORS,
    INTEGERS
};

static void append_digits(GString *out, const mpz_t number) {
    g_autofree char *digits = g_malloc(mpz_sizeinbase(number, 10) + 2);
    g_string_append(out, mpz_get_str(digits, 10, number));
}

static void append_number(GString *out, enum theory theory, const mpz_t number, unsigned width) {
    mpz_t written;
    mpz_init(written);
    if (theory == VECTORS)
        mpz_fdiv_r_2exp(written, number, width);
    else
        mpz_abs(written, number);
    g_string_append(out, theory == VECTORS ? "(_ bv" : mpz_sgn(number) < 0 ? "(- " : "(+ ");
    append_digits(out, written);
    if (theory == VECTORS)
        g_string_append_printf(out, " %u", width);
    g_string_append_c(out, ')');
    mpz_clear(written);
}

static bool is_natural(word_term term) {
    return mpz_sgn(term->least) >= 0;
}

/* With a space before it. A natural number's sign bit is written as 0, for Z3 to see. */
static void append_operand(GString *out, enum theory theory, word_term term, unsigned width) {
    const unsigned own = word_width(term);
    if (theory == INTEGERS)
        g_string_append_printf(out, " t%u", term->index);
    else if (width < own)
        g_string_append_printf(out, " ((_ extract %u 0) t%u)", width - 1, term->index);
    else if (is_natural(term) && own > 1)
        g_string_append_printf(out, " ((_ zero_extend %u) ((_ extract %u 0) t%u))", width - own + 1,
                               own - 2, term->index);
    else
        g_string_append_printf(out, " ((_ sign_extend %u) t%u)", width - own, term->index);
}

static void append_call(GString *out, enum theory theory, const char *function, word_term term,
                        unsigned width) {
    g_string_append_printf(out, "(%s", function);
    append_operand(out, theory, term->operands[0], width);
    append_operand(out, theory, term->operands[1], width);
    g_string_append_c(out, ')');
}

static unsigned operand_width(word_term term) {
    return MAX(word_width(term->operands[0]), word_width(term->operands[1]));
}

static void append_vector(GString *out, word_term term) {
    static const char *const functions[] = {
        [WORD_ADD] = "bvadd",         [WORD_SUBTRACT] = "bvsub",   [WORD_MULTIPLY] = "bvmul",
        [WORD_DIVIDE] = "bvsdiv",     [WORD_REMAINDER] = "bvsrem", [WORD_AND] = "bvand",
        [WORD_OR] = "bvor",           [WORD_XOR] = "bvxor",        [WORD_SHIFT_LEFT] = "bvshl",
        [WORD_SHIFT_RIGHT] = "bvashr"};
    const unsigned width = word_width(term);
    const word_term a = term->operands[0], b = term->operands[1];
    const char *function = b ? functions[term->operation] : NULL;
    switch (term->operation) {
    case WORD_WRAP:
        g_string_append_printf(out, "((_ zero_extend %d)", is_natural(term));
        append_operand(out, VECTORS, a, width - is_natural(term));
        g_string_append_c(out, ')');
        return;
    case WORD_FIT:
        append_operand(out, VECTORS, a, width);
        return;
    case WORD_DIVIDE:
    case WORD_REMAINDER:
        if (is_natural(a) && is_natural(b))
            function = term->operation == WORD_DIVIDE ? "bvudiv" : "bvurem";
        G_GNUC_FALLTHROUGH;
    case WORD_SHIFT_LEFT:
    case WORD_SHIFT_RIGHT:
        g_string_append_printf(out, "((_ extract %u 0) ", width - 1);
        append_call(out, VECTORS, function, term, MAX(width, operand_width(term)));
        g_string_append_c(out, ')');
        return;
    default:
        /* The low bits of these results depend only on the operands' low bits. */
        append_call(out, VECTORS, function, term, width);
    }
}

/* SMT-LIB's remainder is never negative, and C's has the sign of the dividend. */
static void append_division(GString *out, word_term term) {
    const char *function = term->operation == WORD_DIVIDE ? "div" : "mod";
    const guint a = term->operands[0]->index, b = term->operands[1]->index;
    if (is_natural(term->operands[0]))
        append_call(out, INTEGERS, function, term, 0);
    else
        g_string_append_printf(out, "(ite (< t%u 0) (- (%s (- t%u) t%u)) (%s t%u t%u))", a,
                               function, a, b, function, a, b);
}

static void append_integer(GString *out, word_term term) {
    const guint a = term->operands[0]->index;
    mpz_t power;
    mpz_init(power);
    if (term->operation == WORD_FIT) {
        g_string_append_printf(out, "t%u", a);
    } else if (term->operation == WORD_WRAP) {
        mpz_setbit(power, word_width(term) - is_natural(term));
        g_string_append(out, "(let ((least ");
        append_number(out, INTEGERS, term->least, 0);
        g_string_append_printf(out, ")) (+ least (mod (- t%u least) ", a);
        append_digits(out, power);
        g_string_append(out, ")))");
    } else if (term->operation == WORD_SHIFT_LEFT || term->operation == WORD_SHIFT_RIGHT) {
        mpz_setbit(power, mpz_get_ui(term->operands[1]->least));
        g_string_append_printf(out, "(%s t%u ", term->operation == WORD_SHIFT_LEFT ? "*" : "div",
                               a);
        append_digits(out, power);
        g_string_append_c(out, ')');
    } else if (term->operation == WORD_DIVIDE || term->operation == WORD_REMAINDER) {
        append_division(out, term);
    } else {
        const char *sign = term->operation == WORD_ADD        ? "+"
                           : term->operation == WORD_SUBTRACT ? "-"
                                                              : "*";
        append_call(out, INTEGERS, sign, term, 0);
    }
    mpz_clear(power);
}

static void append_comparison(GString *out, enum theory theory, word_term term) {
    const char *less = theory == VECTORS ? "bvslt" : "<";
    append_call(out, theory, term->operation == WORD_LESS ? less : "=", term, operand_width(term));
}

static bool is_comparison(word_term term) {
    return term->operation == WORD_LESS || term->operation == WORD_EQUAL;
}

static void append_value(GString *out, enum theory theory, word_term term) {
    const unsigned width = word_width(term);
    if (term->operation == WORD_CONSTANT) {
        append_number(out, theory, term->least, width);
    } else if (term->operation == WORD_VARIABLE) {
        g_string_append_printf(out, "v%u", term->index);
    } else if (is_comparison(term)) {
        g_string_append(out, "(ite ");
        append_comparison(out, theory, term);
        g_string_append(out, theory == VECTORS ? " #b01 #b00)" : " 1 0)");
    } else if (term->operation == WORD_CHOICE) {
        g_string_append_printf(out, "(ite p%u", term->operands[0]->index);
        append_operand(out, theory, term->operands[1], width);
        append_operand(out, theory, term->operands[2], width);
        g_string_append_c(out, ')');
    } else if (theory == VECTORS) {
        append_vector(out, term);
    } else {
        append_integer(out, term);
    }
}

static void append_truth(GString *out, enum theory theory, word_term term) {
    if (is_comparison(term))
        append_comparison(out, theory, term);
    else if (term->operation == WORD_CHOICE)
        g_string_append_printf(out, "(ite p%u p%u p%u)", term->operands[0]->index,
                               term->operands[1]->index, term->operands[2]->index);
    else if (theory == VECTORS)
        g_string_append_printf(out, "(distinct t%u (_ bv0 %u))", term->index, word_width(term));
    else
        g_string_append_printf(out, "(distinct t%u 0)", term->index);
}

static void declare(GString *out, enum theory theory, word_term variable) {
    const unsigned width = word_width(variable);
    const char *at_most = theory == VECTORS ? "bvsle" : "<=";
    g_autofree char *vector = g_strdup_printf("(_ BitVec %u)", width);
    g_string_append_printf(out, "(declare-const v%u %s)\n(assert (and (%s ", variable->index,
                           theory == VECTORS ? vector : "Int", at_most);
    append_number(out, theory, variable->least, width);
    g_string_append_printf(out, " v%u) (%s v%u ", variable->index, at_most, variable->index);
    append_number(out, theory, variable->most, width);
    g_string_append(out, ")))\n");
}

/* Z3 is slow to bound a product of remainders. So u<i> is term i with each remainder raised to its
 * divisor, and g<i> is a condition under which 0 <= t<i> <= u<i>, whatever the variables are. */
static void append_ceiling(GString *out, word_term term) {
    const guint i = term->index;
    const guint a = term->operands[0] ? term->operands[0]->index : 0;
    const guint b = term->operands[1] ? term->operands[1]->index : 0;
    if (term->operation == WORD_MULTIPLY)
        g_string_append_printf(out, "(let ((u%u (* u%u u%u)) (g%u (and g%u g%u)))", i, a, b, i, a,
                               b);
    else if (term->operation == WORD_REMAINDER)
        g_string_append_printf(out, "(let ((u%u t%u) (g%u (and (<= 0 t%u) (< 0 t%u))))", i, b, i, a,
                               b);
    else if (term->operation == WORD_FIT)
        g_string_append_printf(out, "(let ((u%u u%u) (g%u g%u))", i, a, i, a);
    else
        g_string_append_printf(out, "(let ((u%u t%u) (g%u (<= 0 t%u)))", i, i, i, i);
}

static void append_ceiling_facts(GString *out, word_term term) {
    const guint i = term->index;
    if (term->operation == WORD_MULTIPLY)
        g_string_append_printf(out, " (=> g%u (<= 0 t%u u%u))", i, i, i);
    if (term->operation != WORD_DIVIDE)
        return;
    const guint a = term->operands[0]->index, b = term->operands[1]->index;
    g_string_append_printf(out, " (=> (and (<= 0 t%u) (< 0 t%u)) (<= 0 t%u (* t%u t%u) t%u))", a, b,
                           i, i, b, a);
}

static char *script_of(const GPtrArray *parts, enum theory theory, double steps) {
    GString *out = g_string_new(NULL);
    g_string_printf(out, "(set-option :rlimit %.0f)\n", CLAMP(steps, 1, G_MAXINT32));
    for (guint i = 0; i < parts->len; i++)
        if (((word_term)parts->pdata[i])->operation == WORD_VARIABLE)
            declare(out, theory, parts->pdata[i]);
    g_string_append(out, "(assert\n");
    for (guint i = 0; i < parts->len; i++) {
        const word_term part = parts->pdata[i];
        g_string_append_printf(out, "(let ((t%u ", part->index);
        append_value(out, theory, part);
        g_string_append_printf(out, ")) (let ((p%u ", part->index);
        append_truth(out, theory, part);
        g_string_append(out, "))\n");
        if (theory == INTEGERS)
            append_ceiling(out, part);
    }
    g_string_append_printf(out, "(and p%u", ((word_term)parts->pdata[parts->len - 1])->index);
    for (guint i = 0; theory == INTEGERS && i < parts->len; i++)
        append_ceiling_facts(out, parts->pdata[i]);
    g_string_append_c(out, ')');
    for (guint i = 0; i < parts->len; i++)
        g_string_append(out, theory == INTEGERS ? ")))" : "))");
    g_string_append_printf(out, ")\n%s\n(get-model)\n",
                           theory == VECTORS ? "(check-sat-using qfbv)" : "(check-sat-using smt)");
    return g_string_free(out, FALSE);
}

static void read_model(struct word_pool *pool, const char *text, GHashTable *values) {
    g_autoptr(GRegex) definition = g_regex_new(
        "define-fun v(\\d+) \\(\\) (?:Int|\\(.*?\\))\\s+(\\(- |#x|#b|)([0-9a-f]+)", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(definition, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_auto(GStrv) words = g_match_info_fetch_all(match);
        const guint64 index = g_ascii_strtoull(words[1], NULL, 10);
        if (index >= pool->terms->len)
            continue;
        const word_term variable = pool->terms->pdata[index];
        const bool vector = *words[2] == '#';
        mpz_t number;
        mpz_init_set_str(number, words[3], !vector ? 10 : words[2][1] == 'x' ? 16 : 2);
        if (*words[2] == '(')
            mpz_neg(number, number);
        word_term value = word_constant(pool, number);
        mpz_clear(number);
        if (vector)
            value =
                word_narrow(pool, WORD_WRAP, value, (struct word_type){word_width(variable), true});
        g_hash_table_insert(values, (gpointer)variable, (gpointer)value);
    }
}

static enum word_answer ask(const struct invocation *invocation, struct word_pool *pool,
                            const GPtrArray *parts, enum theory theory, double effort,
                            GHashTable *values) {
    g_autofree char *script =
        script_of(parts, theory, effort * (theory == VECTORS ? VECTOR_STEPS : INTEGER_STEPS));
    g_autofree char *path = invocation_output(invocation, "words.smt2");
    g_autofree char *seconds =
        g_strdup_printf("--cpu=%.0f", (theory == VECTORS ? VECTOR_SECONDS : INTEGER_SECONDS) *
                                          CLAMP(effort, 1, 1000));
    const struct process z3 = {
        .argv = (const char *[]){"prlimit", "--core=0", seconds, "z3", "-smt2", path, NULL}};
    CLEANUP(process_result_clear) struct process_result result = {0};
    struct error ignored;
    if (!files_write(path, script, strlen(script), &ignored) ||
        !process_run(&z3, &result, &ignored))
        return WORD_UNKNOWN;
    if (invocation->log)
        g_string_append_printf(invocation->log, "%s%s%s", script, result.out, result.err);
    /* An error in the script would be printed first. */
    if (g_str_has_prefix(result.out, "unsat\n"))
        return WORD_NEVER;
    if (!g_str_has_prefix(result.out, "sat\n"))
        return WORD_UNKNOWN;
    g_hash_table_remove_all(values);
    read_model(pool, result.out, values);
    const word_term value = word_evaluate(pool, parts->pdata[parts->len - 1], values);
    return word_is_true(value) && !pool->exhausted ? WORD_SOMETIMES : WORD_UNKNOWN;
}

static bool needs_vectors(word_term term) {
    const bool shift = term->operation == WORD_SHIFT_LEFT || term->operation == WORD_SHIFT_RIGHT;
    return term->operation == WORD_AND || term->operation == WORD_OR ||
           term->operation == WORD_XOR || (shift && term->operands[1]->operation != WORD_CONSTANT);
}

enum word_answer word_solve(const struct invocation *invocation, struct word_pool *pool,
                            word_term term, double effort, GHashTable *values) {
    g_hash_table_remove_all(values);
    if (pool->exhausted)
        return WORD_UNKNOWN;
    if (term->operation == WORD_CONSTANT)
        return word_is_false(term) ? WORD_NEVER : WORD_SOMETIMES;
    g_autoptr(GPtrArray) parts = word_parts(pool, term);
    bool has_bits = false;
    for (guint i = 0; i < parts->len; i++)
        has_bits |= needs_vectors(parts->pdata[i]);
    if (has_bits)
        return ask(invocation, pool, parts, VECTORS, effort, values);
    const enum word_answer answer = ask(invocation, pool, parts, INTEGERS, effort, values);
    /* Wide products of bit vectors seldom end, so this try is short. */
    return answer != WORD_UNKNOWN ? answer
                                  : ask(invocation, pool, parts, VECTORS, effort / 10, values);
}
