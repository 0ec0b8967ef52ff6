/* The provers on random claims, true and false. Each is checked twice: on so few cases that a false
 * one reaches the prover, and on enough for exact evaluation to tell. */
#include "tests/support/cli.h"
#include "tests/support/symbolic_values.h"

TestSuite(slow_all_sizes_random);

/* As a list, which no prover takes for an open range. */
#define TO_SIX "[1, 2, 3, 4, 5, 6]"

struct trial_batch {
    GRand *random;
    GString *narrow, *wide;
    size_t count;
};

static struct trial_batch batch_new(guint32 seed) {
    const char *offset = g_getenv("FLOPCHECK_TEST_SEED");
    return (struct trial_batch){
        g_rand_new_with_seed(seed + (offset ? (guint32)g_ascii_strtoull(offset, NULL, 10) : 0)),
        g_string_new("claims:\n"), g_string_new("claims:\n"), 0};
}

static int pick(const struct trial_batch *batch, size_t count) {
    return g_rand_int_range(batch->random, 0, (gint32)count);
}

#define PICK(batch, ...)                                                                           \
    ((const char *const[]){__VA_ARGS__})[pick(batch, sizeof((const char *const[]){__VA_ARGS__}) /  \
                                                         sizeof(const char *))]

/* Fills each «right|slip|slip» of a pattern: about one of them with a slip. */
static GString *filled(const struct trial_batch *batch, const char *pattern) {
    g_auto(GStrv) parts = g_regex_split_simple("«|»", pattern, 0, 0);
    GString *text = g_string_new(NULL);
    for (guint k = 0; parts[k]; k++) {
        g_auto(GStrv) choices = g_strsplit(parts[k], "|", 0);
        const bool slips = k % 2 && pick(batch, g_strv_length(parts) / 2 + 1) == 0;
        g_string_append(text, k % 2 == 0 ? parts[k]
                              : slips    ? choices[1 + pick(batch, g_strv_length(choices) - 1)]
                                         : choices[0]);
    }
    return text;
}

static void batch_add(struct trial_batch *batch, const char *narrow, const char *wide,
                      const char *keys) {
    g_string_append_printf(batch->narrow, "- {id: c%zu, %s, %s}\n", batch->count, narrow, keys);
    g_string_append_printf(batch->wide, "- {id: c%zu, %s, %s}\n", batch->count++, wide, keys);
}

static json_t *rows_of(const GString *file) {
    const struct process_result *run =
        FLOPCHECK("check", scratch_file("c.yaml", file->str), "--format", "json");
    json_t *rows = json_loads(run->out, 0, NULL);
    cr_assert(json_is_array(rows), "%s", run->err);
    return rows;
}

static bool has_verdict(const json_t *rows, size_t row, const char *verdict) {
    return g_str_equal(row_text(rows, row, "verdict"), verdict);
}

/* At least that percentage of the true claims must be proved. */
static void batch_check(struct trial_batch *batch, size_t percentage) {
    json_t *narrow = rows_of(batch->narrow), *wide = rows_of(batch->wide);
    size_t holding = 0, proved = 0, hidden = 0;
    for (size_t k = 0; k < batch->count; k++) {
        const bool holds = json_is_true(row_field(wide, k, "ok"));
        cr_expect(holds || !has_verdict(narrow, k, "proved"), "%s: %s",
                  row_text(narrow, k, "claim"), row_text(narrow, k, "evidence"));
        cr_expect(!holds || json_is_true(row_field(narrow, k, "ok")), "%s: %s",
                  row_text(narrow, k, "id"), row_text(narrow, k, "evidence"));
        cr_expect(!strstr(row_text(narrow, k, "evidence"), "withdrawn"), "%s: %s",
                  row_text(narrow, k, "claim"), row_text(narrow, k, "evidence"));
        holding += holds;
        proved += has_verdict(narrow, k, "proved");
        hidden += !holds && has_verdict(narrow, k, "confirmed");
    }
    cr_log_info("%zu claims: %zu true, %zu proved, %zu false ones reached the prover", batch->count,
                holding, proved, hidden);
    cr_expect(100 * proved >= percentage * holding, "%zu of %zu are proved", proved, holding);
    cr_expect(hidden >= batch->count / 20, "only %zu false claims reach the prover", hidden);
    const struct value_tally values = expect_symbolic_values(batch->narrow->str);
    cr_log_info("%zu symbolic values are compared, and %zu passed over", values.compared,
                values.passed_over);
    cr_expect(values.compared >= 2 * values.passed_over);
    json_decref(narrow);
    json_decref(wide);
    g_rand_free(batch->random);
    g_string_free(batch->narrow, TRUE);
    g_string_free(batch->wide, TRUE);
}

Test(slow_all_sizes_random, identities_in_two_sizes) {
    static const char *const patterns[] = {
        "F(m n) = (F(m) ⊗ I(n)) «T(m n, n)|T(m n, m)|I(m n)|conj(T(m n, n))» (I(m) ⊗ "
        "«F(n)|conj(F(n))|I(n)») "
        "«L(m n, m)|L(m n, n)|I(m n)»",
        "F(m n) = «L(m n, n)|L(m n, m)» (I(m) ⊗ F(n)) «T(m n, n)|T(m n, m)|T(m n, n)^2» «(F(m) ⊗ "
        "I(n))|(I(n) ⊗ F(m))»",
        "«L(m n, n)|L(m n, m)» (A ⊗ B) = (B ⊗ «A|A'») «L(m n, n)|L(m n, n)'»",
        "(A ⊗ B)' = «A'|A» ⊗ «B'|B|I(n)»",
        "(A C) ⊗ B = («A|C» ⊗ I(n)) («C|A|C'» ⊗ B)",
        "L(m n, n) T(m n, «n|m») = T(m n, m) «L(m n, n)|L(m n, m)»",
        "F(m n) «conj(F(m n))|F(m n)» = «m n|m^2 n|m» I(m n)",
        "F(m)^2 = m gather(list(k = 0..m - 1, «mod(-k, m)|k|m - 1 - k»))",
        "F(m) circulant(v) = diag(«F(m)|conj(F(m))» v) «F(m)|I(m)»",
        "vec(A X «B|B'») = («B'|B» ⊗ «A|A'») vec(X)",
        "L(2 m n, n) = («L(2 n, n)|L(2 n, 2)» ⊗ I(m)) (I(2) ⊗ «L(m n, n)|L(m n, m)»)",
        "F(2 m) = [[F(m), D F(m)], [F(m), «-D|D|-D^2» «F(m)|conj(F(m))»]] «L(2 m, 2)|L(2 m, m)»",
        "forall(k = 0..m - 1, sum(j = 0..m - 1, w(«m|2 m»)^(j k)) = if(k = 0, «m|1», «0|1»))",
        "forall(k = 0..m n - 1, entry(T(m n, n), k, k) = w(m n)^(«-|+»mod(k, «n|m») floor(k / "
        "«n|m»)))",
    };
    struct trial_batch batch = batch_new(1);
    while (batch.count < 900) {
        g_autoptr(GString) text = filled(&batch, patterns[pick(&batch, G_N_ELEMENTS(patterns))]);
        g_autofree char *keys = g_strdup_printf(
            "let: {m: %s, n: %s, A: 'generic(1, m)', B: 'generic(2, n)', C: 'generic(3, m)', "
            "X: 'generic(4, m, n)', v: 'generic(5, m, 1)', D: 'diag(list(k = 0..m - 1, w(2 "
            "m)^-k))'}, "
            "identity: \"%s\"",
            PICK(&batch, "a", "a", "2 a", "a b", "2", "2^(a - 1)"),
            PICK(&batch, "b", "b", "a", "3", "2 b"), text->str);
        batch_add(&batch, "for: {a: 1..1, b: 1..1}", "for: {a: [1, 2, 3], b: [1, 2, 3]}", keys);
    }
    batch_check(&batch, 90);
}

Test(slow_all_sizes_random, products_over_lists_of_factors) {
    static const char *const patterns[] = {
        "K = prod(v = 1..s, «I(D(v)) ⊗ A(v) ⊗ I(M(v))|I(M(v)) ⊗ A(v) ⊗ I(D(v))|I(D(v)) ⊗ "
        "generic(1, n[v]) ⊗ I(M(v))»)",
        "«K|kron(v = 1..s, A(s + 1 - v))» = prod(v = 1..s, (A(v) ⊗ I(N / n[v])) L(N, «n[v]|N / "
        "n[v]|1»))",
        "F(N) = prod(v = 1..s, I(D(v)) ⊗ ((F(n[v]) ⊗ I(M(v))) T(M(v - 1), «M(v)|n[v]|1»))) "
        "«R'|R|I(N)»",
        "F(N) = «R|R'» prod(u = 1..s, «S(s + 1 - u)|S(u)»)",
        "F(N) = prod(v = 1..s, (F(n[v]) ⊗ I(N / n[v])) «(T(M(v - 1), M(v)) ⊗ I(D(v)))|(I(D(v)) ⊗ "
        "T(M(v - 1), M(v)))» "
        "(L(M(v - 1), «n[v]|M(v)») ⊗ I(D(v))))",
        "«R|R'» = gather(list(k = 0..N - 1, sum(v = 1..s, «mod(floor(k / D(v)), n[v]) "
        "M(v)|mod(floor(k / M(v)), n[v]) D(v)»)))",
        "R «R'|R» = I(N)",
        "«K'|K» = kron(v = 1..s, «A(v)'|generic(1, n[v])'»)",
    };
    struct trial_batch batch = batch_new(2);
    while (batch.count < 240) {
        g_autoptr(GString) text = filled(&batch, patterns[pick(&batch, G_N_ELEMENTS(patterns))]);
        const bool are_equal = pick(&batch, 3) == 0;
        g_autofree char *keys = g_strdup_printf(
            "let: {%s N: M(0), D(v): 'prod(k = 1..v - 1, n[k])', M(v): 'prod(k = v + 1..s, n[k])', "
            "A(v): 'generic(v, n[v])', K: 'kron(v = 1..s, A(v))', "
            "S(v): 'I(D(v)) ⊗ (T(M(v - 1), M(v)) (F(n[v]) ⊗ I(M(v))))', "
            "R: 'prod(v = 1..s, I(D(v)) ⊗ L(M(v - 1), M(v)))'}, identity: \"%s\"",
            are_equal ? "n: 'list(v = 1..s, p)'," : "s: len(n),", text->str);
        batch_add(&batch, are_equal ? "for: {p: 2..2, s: 1..1}" : "for: {n: factors of 2..3}",
                  are_equal ? "for: {p: [2, 3], s: [1, 2, 3]}" : "for: {n: factors of 2..12}",
                  keys);
    }
    batch_check(&batch, 70);
}

Test(slow_all_sizes_random, permutations) {
    static const char *const patterns[] = {
        "list(u = 0..a - 1, v = 0..b - 1, u + «a|b|1» v)",
        "list(u = 0..a - 1, v = 0..b - 1, mod(«b|a|1» u + «a|b|2 a» v, a b))",
        "list(k = 0..a b - 1, mod(k, a) «b|a» + «mod(k, b)|floor(k / a)|floor(k / b)»)",
        "list(k = 0..a b - 1, mod(k, «b|a») a + floor(k / «b|a»))",
        "list(k = 0..a - 1, mod(«b|b^2|2 b|b + 1» k + «1|b|k», a))",
        "list(u = 0..a - 1, v = 0..b - 1, t = 0..c - 1, «t a b|t a c» + «v a|v b|v c» + «u|c - u»)",
        "list(u = 0..a - 1, v = 0..b - 1, t = 0..c - 1, mod(u b c + «c|b|1» a v + t a b, a b c))",
        "list(u = 0..a - 1, v = 0..b - 1, mod(u b «invmod(b, a)|b|a» + «1|c» a v, a b))",
        "list(k = 0..2^a - 1, bitrev(«k|2^a - 1 - k|floor(k / c)», a))",
        "list(u = 0..a - 1, v = 0..a - 1, a mod(u + «v|c v|u», a) + «v|mod(u - v, a)»)",
    };
    struct trial_batch batch = batch_new(3);
    while (batch.count < 600) {
        g_autoptr(GString) text = filled(&batch, patterns[pick(&batch, G_N_ELEMENTS(patterns))]);
        g_autofree char *keys = g_strdup_printf(
            "if: '%s', permutation: '%s'",
            strstr(text->str, "invmod")
                ? "coprime(a, b)"
                : PICK(&batch, "a > 0", "coprime(a, b)", "coprime(a, b, c)", "coprime(a, b c)",
                       "gcd(a, b) = 1 and odd(a)", "divides(a, b)", "a = b"),
            text->str);
        batch_add(&batch, "for: {a: 1..1, b: 1..1, c: 1..1}",
                  "for: {a: " TO_SIX ", b: " TO_SIX ", c: [1, 2, 3, 4, 5]}", keys);
    }
    batch_check(&batch, 90);
}

/* Nested rules, lists, premises, hidden names, and shapes that are not square. */
Test(slow_all_sizes_random, the_whole_language) {
    static const char *const patterns[] = {
        "[X, «Y|X»] = I(2 m) [[X], [«Y|X»]]",
        "[[X, «Y|X»]] = [[1, 0]] ⊗ X + [[0, «1|m»]] ⊗ Y",
        ("[list(k = 1..n, k), list(k = 1..n, «m|k»)] = [[1], [0]] list(k = 1..n, k)' + "
         "[[0], [1]] list(k = 1..n, «m|k|n»)'"),
        "[2 [1, «n|n m»], 2 [3, 4]] = [2, 2 n, 6, 8]",
        "concat([«2 [1, n]|[2, 2 n m]»], [[3, 4]]) = [[2, 2 n], [3, «4|4 m»]]",
        "Halves(2^a, v) = «H(2^a)|F(2^a)» v",
        "Wht(2^a) = «H(2^a)|F(2^a)|Fast(2^a)»",
        "Fast(2^a) «Wht(2^a)|Fast(2^a)» = F(2^a) «H(2^a)|F(2^a)»",
        "Nested(2^a) = «H(4^a)|H(2^a) ⊗ F(2^a)»",
        "Wide(a) ⊗ [[1, 1]] = [[1, 1]] ⊗ Wide(a)",
        "kron(k = 1..a, [[1, «1|k»]]) ⊗ [[1, 1]] = [[1, 1]] ⊗ kron(k = 1..a, [[1, «1|k»]])",
        "prod(k = 2..a, I(2^(k - 2)) ⊗ «I(2)|F(2)» ⊗ I(2^(a - k))) = I(2^(a - 1))",
        "sum(k = 1..m, X) + Y = «m|1|n» X + Y",
        ("«(coprime(m, n) implies Unitary(G))|Unitary(G)» and «(gcd(n, m) = 1 implies "
         "Unitary(G))|Unitary(G)»"),
        "divides(m, n) implies L(n, m) L(n, «n/m|m») = I(n)",
        "Both(G) or «m >= 1|m = 1»",
        "Hide(n) = «n + n|m + n» and sum(m = 1..b, Twice) = «b (b + 1)|2 m b»",
        "forall(m = 1..n, Twice = «2 m|2 n»)",
        "mod(«2^a|2^(1 - a)», 3) = mod(2^a, 3) or a = 1",
        "mod(3^(-1), 7) m = «5|5 m» m",
        ("len(set(list(j = 0..m - 1, k = 0..n - 1, «n j + k|[2 (n j + k), 2 (n j + k) + 1]|j»))) = "
         "m n"),
        "take(X, 0..m - 1, [«0|n - 1»]) = list(k = 0..m - 1, entry(X, k, 0))",
        "reshape(X, n, m)' = «reshape(L(m n, n) vec(X), m, n)|X|reshape(L(m n, m) vec(X), m, n)»",
    };
    struct trial_batch batch = batch_new(7);
    while (batch.count < 300) {
        g_autoptr(GString) text = filled(&batch, patterns[pick(&batch, G_N_ELEMENTS(patterns))]);
        g_autofree char *sizes = g_strdup_printf("m: %s, n: %s", PICK(&batch, "a", "a", "a b"),
                                                 PICK(&batch, "b", "b", "2 b"));
        g_autofree char *keys = g_strdup_printf(
            "let: {%s, X: 'generic(1, m, n)', Y: 'generic(2, m, n)', v: 'generic(3, 2^a, 1)', "
            "G: 'powers(n, w(n)^m) powers(n, w(n)^(-m))', Unitary(A): 'A = n I(n)', "
            "Both(A): '(coprime(m, n) implies Unitary(A)) and Unitary(A)', Twice: 2 m, Hide(m): "
            "Twice, "
            "Wht(m): 'if(m = 1, 1, [[Wht(m/2), Wht(m/2)], [Wht(m/2), -Wht(m/2)]])', "
            "Fast(n): 'if(n = 1, I(1), (F(2) ⊗ I(n/2)) T(n, n/2) (I(2) ⊗ Fast(n/2)) L(n, 2))', "
            "Nested(n): 'if(n = 1, I(1), Wht(4) ⊗ Nested(n/2))', "
            "Wide(k): 'if(k = 0, I(1), [[1, 1]] ⊗ Wide(k - 1))', "
            "'Halves(n, v)': 'if(n = 1, v, [[Halves(n/2, Part(n, v, 1))], [Halves(n/2, Part(n, v, "
            "-1))]] I(1))', "
            "'Part(n, v, s)': '([[1, s]] ⊗ I(n/2)) v'}, identity: \"%s\"",
            sizes, text->str);
        batch_add(&batch, "for: {a: 1..1, b: 1..1}", "for: {a: [1, 2, 3], b: [1, 2, 3]}", keys);
    }
    batch_check(&batch, 50);
}

/* With no matrix in it, a list stays a list. */
Test(slow_all_sizes_random, statements_on_lists) {
    static const char *const patterns[] = {
        "«2 [1, a]|[2, 2 a b]» + [b, 0] = [2 + b, 2 a]",
        "[2 [1, a], «2 [3, 4]|[6, 8 b]»] = [[2, 2 a], [6, 8]]",
        "b list(k = 1..a, k) = list(k = 1..a, «b k|k|a b»)",
        "list(j = 1..a, k = 1..b, j) = list(j = 1..a, list(k = 1..b, «j|k»))",
        "reverse(list(k = 1..a, k)) = list(k = 1..a, «a + 1 - k|k»)",
        "len(concat(1..a, 1..b)) = «a + b|2 a»",
        "sort(list(k = 0..a - 1, «a - 1 - k|mod(b k, a)»)) = 0..a - 1",
        "distinct(list(j = 0..a - 1, k = 0..b - 1, «j b + k|j + k»))",
        "list(k = 1..a + 1, k b)[«a|a b - b + 1 - (a - 1) (b - 1)|1»] = a b",
    };
    struct trial_batch batch = batch_new(8);
    while (batch.count < 60) {
        g_autoptr(GString) text = filled(&batch, patterns[pick(&batch, G_N_ELEMENTS(patterns))]);
        g_autofree char *keys = g_strdup_printf("statement: '%s'", text->str);
        batch_add(&batch, "for: {a: 1..1, b: 1..1}", "for: {a: [1, 2, 3, 4], b: [1, 2, 3, 4]}",
                  keys);
    }
    batch_check(&batch, 70);
}

static void append_integer(GString *text, const struct trial_batch *batch, int depth) {
    if (depth == 0) {
        g_string_append(text, PICK(batch, "a", "b", "k", "k", "j", "1", "2", "a b"));
        return;
    }
    const int form = pick(batch, 7);
    g_string_append(
        text, ((const char *const[]){"mod(", "floor(", "(", "(", "(", "min(", "ceil("}[form]));
    append_integer(text, batch, depth - 1);
    g_string_append(text,
                    ((const char *const[]){", ", " / ", " + ", " - ", " * ", ", ", " / "}[form]));
    if (form < 2 || form == 6)
        g_string_append(text, PICK(batch, "a", "b", "(a b)", "2", "(2 a)", "(a + 1)"));
    else
        append_integer(text, batch, pick(batch, (size_t)depth));
    g_string_append(text, ")");
}

Test(slow_all_sizes_random, statements_on_integers) {
    struct trial_batch batch = batch_new(4);
    while (batch.count < 1500) {
        g_autoptr(GString) keys = g_string_new("statement: '");
        append_integer(keys, &batch, 1 + pick(&batch, 3));
        g_string_append(keys, PICK(&batch, " = ", " <= ", " < ", " >= ", " != "));
        append_integer(keys, &batch, pick(&batch, 3));
        g_string_append(keys, "'");
        batch_add(&batch, "for: {a: 1..1, b: 1..1, k: 0..a b - 1, j: 0..a - 1}",
                  "for: {a: " TO_SIX ", b: " TO_SIX ", k: 0..a b - 1, j: 0..a - 1}", keys->str);
    }
    batch_check(&batch, 40);
}

Test(slow_all_sizes_random, rules_that_slip_at_a_later_size) {
    static const char *const patterns[] = {
        "(F(r) ⊗ I(n/r)) «T(n, n/r)|if(n < z, T(n, n/r), I(n))|if(n = z, conj(T(n, n/r)), T(n, "
        "n/r))» (I(r) ⊗ R(n/r)) "
        "«L(n, r)|if(n = z, L(n, n/r), L(n, r))»",
        "«L(n, n/r)|L(n, r)» (I(r) ⊗ R(n/r)) «T(n, n/r)|T(n, r)» (F(r) ⊗ I(n/r))",
        "(R(n/r) ⊗ I(r)) «T(n, r)|T(n, n/r)» (I(n/r) ⊗ F(r)) «L(n, n/r)|L(n, r)»",
        "(F(r) ⊗ I(n/r)) diag(list(j = 0..r - 1, diag(list(k = 0..n/r - 1, w(n)^(-j «k|mod(k, "
        "z/r^2)|k^2»))) "
        "«R(n/r)|R(n/r)'|if(n < z, R(n/r), -R(n/r))»)) L(n, r)",
    };
    struct trial_batch batch = batch_new(5);
    while (batch.count < 120) {
        g_autoptr(GString) text = filled(&batch, patterns[pick(&batch, G_N_ELEMENTS(patterns))]);
        const int radix = 2 + pick(&batch, 3), late = radix * radix * radix * (radix == 2 ? 4 : 1);
        g_autofree char *keys = g_strdup_printf("computes: dft, subject: \"matrix:r = %d; z = %d; "
                                                "R(n) = if(n = %s, F(n), %s); R(N)\"",
                                                radix, late, PICK(&batch, "1", "r"), text->str),
                        *narrow = g_strdup_printf("sizes: [%d, %d]", radix, radix * radix),
                        *wide = g_strdup_printf("sizes: %d..%d", radix, late);
        batch_add(&batch, narrow, wide, keys);
    }
    batch_check(&batch, 80);
}

/* A matrix of order n, or of order n/2 if `half`, in which named parts come again and again. */
static void append_matrix(GString *text, const struct trial_batch *batch, bool half, int depth) {
    if (depth == 0) {
        g_string_append(
            text, half ? PICK(batch, "R(n/2)", "R(n/2)", "R(n/2)'", "D(n/2, 1)", "D(n/2, 3)",
                              "I(n/2)", "J(n/2)", "(c I(n/2))", "conj(D(n/2, 2))", "(-R(n/2))")
                       : PICK(batch, "T(n, n/2)", "T(n, 2)", "L(n, 2)", "D(n, 1)", "J(n)",
                              "(B ⊗ I(n/2))", "(I(n/2) ⊗ B)", "(R(n/2) ⊗ B)", "(I(2) ⊗ R(n/2))"));
        return;
    }
    const char *form = half ? PICK(batch, "(h h)", "(h h)", "(h + h)", "(h - h)", "h", "h")
                            : PICK(batch, "(n n)", "(n n)", "(n + n)", "diag(h, h)", "diag(h, h)",
                                   "[[h, h], [h, h]]", "[[h, z], [h, h]]", "([[h], [h]] [[h, h]])",
                                   "(n)'", "(B ⊗ h)");
    for (const char *at = form; *at; at++)
        if (*at == 'h' || *at == 'n')
            append_matrix(text, batch, *at == 'h', depth - 1);
        else if (*at == 'z')
            g_string_append(text, "zeros(n/2, n/2)");
        else
            g_string_append_c(text, *at);
}

/* No claim of a count is needed: the prover compares its recurrence with each size that is run. */
Test(slow_all_sizes_random, derived_counts_are_the_measured_ones) {
    struct trial_batch batch = batch_new(6);
    for (; batch.count < 300; batch.count++) {
        g_autoptr(GString) rule = g_string_new(NULL);
        g_string_printf(rule,
                        "c = %s; B = %s; D(n, s) = diag(list(k = 0..n - 1, w(%s n)^(s k))); "
                        "J(n) = gather(list(k = 0..n - 1, n - 1 - k)); R(n) = if(n = 1, %s, ",
                        PICK(&batch, "2", "1/3", "i", "(1 + i)", "w(8)", "sqrt(2)", "(1 + 3 i)",
                             "-1", "(2 + 2 i)"),
                        PICK(&batch, "F(2)", "[[1, c], [0, 1]]", "[[c, 1], [1, -c]]", "diag(1, c)"),
                        PICK(&batch, "1", "2", "3", "4", "8"),
                        PICK(&batch, "I(1)", "diag(1)", "[[c]]"));
        append_matrix(rule, &batch, false, 1 + pick(&batch, 2));
        g_string_append_printf(batch.wide,
                               "- {id: c%zu, sizes: 1..32, count: add >= 0, cmul: %s, special: %s, "
                               "free: %s, unit: %s, "
                               "subject: \"matrix:%s); R(N)\", problem: \"matrix:%s); R(N)\"}\n",
                               batch.count, PICK(&batch, "4m2a", "3m3a"),
                               PICK(&batch, "all", "axes", "none", "parts"),
                               PICK(&batch, "units", "pow2", "none"),
                               PICK(&batch, "real", "real", "complex"), rule->str, rule->str);
    }
    json_t *rows = rows_of(batch.wide);
    size_t proved = 0;
    for (size_t k = 0; k < batch.count; k++) {
        proved += has_verdict(rows, k, "proved");
        cr_expect(!strstr(row_text(rows, k, "evidence"), "does not give the measured"), "%s: %s",
                  row_text(row_field(rows, k, "subjects"), 0, "subject"),
                  row_text(rows, k, "evidence"));
    }
    cr_log_info("%zu rules: the counts of %zu are derived", batch.count, proved);
    cr_expect(proved >= batch.count / 6, "only %zu are derived", proved);
    json_decref(rows);
    g_rand_free(batch.random);
    g_string_free(batch.narrow, TRUE);
    g_string_free(batch.wide, TRUE);
}
