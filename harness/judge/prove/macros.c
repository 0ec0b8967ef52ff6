#include "harness/judge/prove/macros.h"

#include "harness/judge/prove/compiled.h"
#include "harness/judge/prove/rules.h"

#include <string.h>

#define CONDITIONALS "if ifdef ifndef elif elifdef elifndef"
#define SAME_CODE "the code that is proved must be the code that is compiled"

/* Reserved names that mean the same to every C compiler. */
#define KEYWORDS                                                                                   \
    "^(__(attribute|inline|restrict|const|volatile|signed|typeof|extension|asm|int128)(__)?|"      \
    "__(u?int128_t|VA_ARGS__|VA_OPT__|LINE__|cplusplus|builtin_expect)|"                           \
    "__(unused|always_inline|noinline|pure|nonnull)__)$"

/* The library's macros whose value x86-64 fixes. */
#define FIXED_VALUES                                                                               \
    "^((U?(CHAR|SHRT|INT|LONG|LLONG|INT(8|16|32|64|MAX|PTR))|SCHAR|SIZE|PTRDIFF)_(MIN|MAX|C)|"     \
    "CHAR_BIT|NULL|bool|true|false|assert|static_assert|offsetof|EXIT_(SUCCESS|FAILURE)|M_\\w+)$"

struct macro_check {
    json_t *problems, *undefined;
    const struct unit *unit;
    GHashTable *supplied; /* the macros of the compiler and its library */
    GHashTable *own;      /* those that the unit's files define */
    GPtrArray *valued;    /* names that gcc gives a value of its own, in the text or in an #if */
    const struct input *input;
    struct span tokens; /* of that input */
};

static bool matches(const char *pattern, const char *text) {
    return g_regex_match_simple(pattern, text, G_REGEX_RAW, 0);
}

static void refuse_at(const struct macro_check *check, size_t at, const char *what,
                      const char *why) {
    g_autofree char *place = survey_input_place(check->input->name, check->tokens.first[at].line);
    rules_add_problem(check->problems, place, "%s is not allowed: %s", what, why);
}

/* Sorts the #define lines of `gcc -E -dD` by the line markers before them. */
static void read_definitions(const struct macro_check *check, const char *output) {
    g_auto(GStrv) lines = g_strsplit(output, "\n", -1);
    bool supplied = true;
    for (char **line = lines; *line; line++) {
        if (g_str_has_prefix(*line, "# ") && strchr(*line, '"'))
            supplied = strstr(*line, "\"<built-in>\"") || strstr(strrchr(*line, '"'), " 3");
        if (!g_str_has_prefix(*line, "#define "))
            continue;
        const char *name = *line + strlen("#define ");
        g_hash_table_add(supplied ? check->supplied : check->own,
                         g_strndup(name, strcspn(name, " (")));
        if (supplied && strlen(name) > strcspn(name, " (") + 1)
            g_ptr_array_add(check->valued, g_strndup(name, strcspn(name, " (")));
    }
}

static void add_matches(GPtrArray *names, const char *pattern, const char *text) {
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL))
        g_ptr_array_add(names, g_match_info_fetch(match, 1));
}

static bool ask_compiler(const struct macro_check *check, struct error *error) {
    static const char *const command[] = {"gcc",           "-E", "-dD", "-Wtrigraphs", "-O2",
                                          "-D_GNU_SOURCE", NULL};
    CLEANUP(process_result_clear) struct process_result result = {0};
    if (!compiled_process(check->unit, command, &result, error))
        return false;
    read_definitions(check, result.out);
    add_matches(check->valued, "\\b(__builtin_\\w+)", result.out);
    /* These change where a directive, a comment or a quotation lies. */
    if (matches("trigraph \\?\\?[=/'] converted", result.err))
        rules_add_problem(check->problems, check->unit->file,
                          "a trigraph for #, \\ or ^ is not allowed: write the character");
    const char *cause = strstr(result.err, "error: ");
    while (cause && cause > result.err && cause[-1] != '\n')
        cause--;
    cause = cause ? cause : result.err;
    if (result.status != 0)
        rules_add_problem(check->problems, check->unit->file, "gcc cannot preprocess it: %.*s",
                          (int)strcspn(cause, "\n"), cause);
    return true;
}

/* By -D or -U, with which the user says how it is compiled. */
static bool is_settled(const struct unit *unit, const char *name) {
    for (char **flag = unit->flags; *flag; flag++) {
        if (!g_str_has_prefix(*flag, "-D") && !g_str_has_prefix(*flag, "-U"))
            continue;
        const char *given = (*flag)[2] || !flag[1] ? *flag + 2 : flag[1];
        if (strcspn(given, "=(") == strlen(name) && g_str_has_prefix(given, name))
            return true;
    }
    return false;
}

/* Whether the file is `#ifndef NAME_H`, `#define NAME_H` ... `#endif`, with no #else to it. */
static bool has_guard(struct span tokens) {
    if (!span_is(tokens, 1, "ifndef") || !span_is(tokens, 4, "define") ||
        !span_is(tokens, 5, span_text(tokens, 2)) ||
        !matches("(?i)_(h|hpp|inc|included)_*$", span_text(tokens, 2)))
        return false;
    for (size_t at = 0, depth = 0; at < tokens.count; at++) {
        if (!span_is(tokens, at, "#"))
            continue;
        depth += span_is_any(tokens, at + 1, "if ifdef ifndef");
        if (depth == 1 && g_str_has_prefix(span_text(tokens, at + 1), "el"))
            return false;
        if (span_is(tokens, at + 1, "endif") && --depth == 0)
            return at + 2 == tokens.count;
    }
    return false;
}

static bool is_reserved(const char *name) {
    return *name == '_' && matches("^(__|_[A-Z][A-Z0-9_]+$)", name) && !matches(KEYWORDS, name);
}

static bool may_vary(const struct macro_check *check, const char *name) {
    return is_reserved(name) || g_str_equal(name, "NDEBUG") || g_str_has_prefix(name, "FP_FAST_") ||
           (g_hash_table_contains(check->supplied, name) && !matches(FIXED_VALUES, name) &&
            !matches(KEYWORDS, name));
}

static bool is_listed(const json_t *names, const char *name) {
    for (size_t i = 0; i < json_array_size(names); i++)
        if (g_str_equal(json_string_value(json_array_get(names, i)), name))
            return true;
    return false;
}

static void check_name(const struct macro_check *check, size_t at, bool in_conditional) {
    const struct span tokens = check->tokens;
    const char *name = span_text(tokens, at);
    /* The two libraries' headers include each other differently. */
    const bool asks_if_defined =
        span_is_any(tokens, at - 1, "ifdef ifndef elifdef elifndef defined") ||
        span_is(tokens, at - 2, "defined");
    if (matches("^(__FRAMAC__|__FC_.*|(__)?fc_stdlib|FC_BUILTIN)$", name)) {
        refuse_at(check, at, name, SAME_CODE);
    } else if (is_settled(check->unit, name) || g_str_equal(name, "__cplusplus")) {
        return;
    } else if (may_vary(check, name) || (in_conditional && *name == '_') ||
               (in_conditional &&
                (asks_if_defined || !g_hash_table_contains(check->supplied, name)) &&
                !g_hash_table_contains(check->own, name) && matches(FIXED_VALUES, name) &&
                !g_str_has_prefix(name, "M_"))) {
        g_autofree char *why = g_strdup_printf(
            "a compiler, its flags or its library may define it otherwise than Frama-C%s",
            in_conditional ? "; prove each branch, with -D or -U in --cflags" : "");
        refuse_at(check, at, name, why);
    } else if (matches("^u?int_fast\\d+_t$", name)) {
        refuse_at(check, at, name, "its width is another in Frama-C's library");
    } else if (in_conditional && !g_str_equal(name, "defined") &&
               !g_hash_table_contains(check->own, name) &&
               !g_hash_table_contains(check->supplied, name) &&
               !is_listed(check->undefined, name)) {
        json_array_append_new(check->undefined, json_string(name));
    }
}

static bool holds_any(struct span tokens, size_t open, const char *words) {
    const size_t close = span_find_outer(tokens, open + 1, ")");
    for (size_t at = open; at < close; at++)
        if (span_is_any(tokens, at, words))
            return true;
    return false;
}

/* What the compiler heeds and Frama-C passes over. */
static void check_construct(const struct macro_check *check, size_t at) {
    const struct span tokens = check->tokens;
    const bool harmless_pragma = span_is_any(tokens, at + 1, "once unroll") ||
                                 span_is_any(tokens, at + 2, "diagnostic visibility unroll");
    if (tokens.first[at].in_directive && span_is_any(tokens, at, "/*@ //@")) {
        g_autofree char *place = survey_input_place(check->input->name, tokens.first[at].line);
        rules_add_problem(check->problems, place,
                          "an annotation in a macro is dropped by the preprocessor");
    } else if (tokens.first[at].in_annotation) {
        return;
    } else if (span_is(tokens, at, "_Pragma") ||
               (span_is(tokens, at, "pragma") && span_is(tokens, at - 1, "#") &&
                !harmless_pragma)) {
        refuse_at(check, at, "this pragma", SAME_CODE);
    } else if (span_is(tokens, at, "%") && span_is(tokens, at + 1, ":")) {
        refuse_at(check, at, "%:", "write #");
    } else if (span_is_any(tokens, at, "__attribute__ __attribute") &&
               holds_any(tokens, at + 1,
                         "cleanup vector_size ext_vector_type alias ifunc weak weakref constructor "
                         "scalar_storage_order")) {
        refuse_at(check, at, "this attribute", SAME_CODE);
    } else if (span_is(tokens, at, "assert") && span_is(tokens, at + 1, "(") &&
               holds_any(tokens, at + 1, "= ++ -- += -= *= /= %= <<= >>= &= |= ^=")) {
        refuse_at(check, at, "an assignment inside assert", "NDEBUG would take it out");
    }
}

static void check_input(const struct macro_check *check) {
    const struct span tokens = check->tokens;
    const size_t guard_length = 6;
    bool in_conditional = false, in_include = false;
    for (size_t at = has_guard(tokens) ? guard_length : 0; at < tokens.count; at++) {
        if (span_is(tokens, at, "#") || !tokens.first[at].in_directive) {
            in_conditional = span_is(tokens, at, "#") && span_is_any(tokens, at + 1, CONDITIONALS);
            in_include = span_is(tokens, at, "#") && span_is(tokens, at + 1, "include");
        }
        check_construct(check, at);
        /* Each engine is compiled with macros of its own. */
        if (in_conditional && check->unit->built_in)
            refuse_at(check, at, "a conditional", SAME_CODE);
        else if (acsl_is_identifier(span_text(tokens, at)) && !in_include &&
                 !(in_conditional && span_is(tokens, at - 1, "#")))
            check_name(check, at, in_conditional);
    }
}

/* Whether the name is two or more of the words in a row. */
static bool can_be_pasted(GHashTable *words, const char *name) {
    const size_t length = strlen(name);
    g_autofree bool *reached = g_new0(bool, length + 1);
    reached[0] = true;
    for (size_t from = 0; from < length; from++)
        for (size_t to = from + 1; reached[from] && to <= length - (from == 0); to++) {
            g_autofree char *word = g_strndup(name + from, to - from);
            reached[to] |= g_hash_table_contains(words, word);
        }
    return reached[length];
}

/* ## makes names that stand nowhere in the text. */
static bool check_pasted_names(const struct macro_check *check, const struct survey *survey,
                               struct error *error) {
    g_autoptr(GHashTable) words = g_hash_table_new(g_str_hash, g_str_equal);
    bool pastes = false;
    for (guint i = 0; i < survey->inputs->len; i++) {
        const struct span tokens = span_of(g_array_index(survey->inputs, struct input, i).tokens);
        for (size_t at = 0; at < tokens.count; at++) {
            g_hash_table_add(words, (gpointer)span_text(tokens, at));
            pastes |= span_is(tokens, at, "#") && span_is(tokens, at + 1, "#");
        }
    }
    if (!pastes)
        return true;
    CLEANUP(process_result_clear) struct process_result result = {0};
    if (!compiled_process(check->unit, (const char *[]){"gcc", "-E", "-Wundef", NULL}, &result,
                          error))
        return false;
    add_matches(check->valued, "(\\w+)\\W+ is not defined", result.err);
    for (guint i = 0; i < check->valued->len; i++) {
        const char *name = check->valued->pdata[i];
        if (can_be_pasted(words, name) && may_vary(check, name) && !is_settled(check->unit, name))
            rules_add_problem(check->problems, check->unit->file,
                              "## may make %s, which is not allowed: " SAME_CODE, name);
    }
    return true;
}

bool macros_check(json_t *problems, json_t *undefined, const struct survey *survey,
                  const struct unit *unit, struct error *error) {
    g_autoptr(GHashTable) supplied = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) own = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) valued = g_ptr_array_new_with_free_func(g_free);
    struct macro_check check = {.problems = problems,
                                .undefined = undefined,
                                .unit = unit,
                                .supplied = supplied,
                                .own = own,
                                .valued = valued};
    if (!ask_compiler(&check, error))
        return false;
    for (guint i = 0; i < survey->inputs->len; i++) {
        check.input = &g_array_index(survey->inputs, struct input, i);
        check.tokens = span_of(check.input->tokens);
        check_input(&check);
    }
    return unit->built_in || check_pasted_names(&check, survey, error);
}
