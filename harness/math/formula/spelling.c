#include "harness/math/formula/spelling.h"

#include "harness/base/suggest.h"

#include <string.h>

#define WORD(word) MARK_BREAK word MARK_BREAK
/* The names i and j may stand for something else. */
#define IMAGINARY_UNIT MARK_BREAK "{sqrt(-1)}"

static const struct {
    const char *characters, *plain;
} symbols[] = {
    {"−–—‐‑‒﹣", "-"},
    {"×∗✕", "*"},
    {"·⋅∙•", MARK_RAISED},
    {"ıȷⅈⅉ", IMAGINARY_UNIT},
    {"÷∕⁄", "/"},
    {"≤⩽≦", "<="},
    {"≥⩾≧", ">="},
    {"≠", "!="},
    {"⊗", WORD("otimes")},
    {"⊕", " xor "},
    {"′’ᵀ", "'"},
    {"∈", WORD("in")},
    {"∧", WORD("and")},
    {"∨", WORD("or")},
    {"¬", WORD("not")},
    {"⇒⟹→", "=>"},

    {"∑Σ", MARK_BREAK "sum"},
    {"∏Π", MARK_BREAK "prod"},
    {"⌊", MARK_FLOOR},
    {"⌋", MARK_FLOOR_END},
    {"⌈", MARK_CEILING},
    {"⌉", MARK_CEILING_END},
    {"…", ".."},
    {"∣", "|"},
    {"$\u200b\u2060\ufeff\u2061", ""},
    {"\u2062", " "},
    {"\n", MARK_LINE},
    {"\t\u2003", "  "},
};

/* Each row names commands between spaces. */
static const struct {
    const char *commands, *plain;
} commands[] = {
    {" cdot times ast ", "*"},
    {" div ", "/"},
    {" imath jmath ", IMAGINARY_UNIT},
    {" ell ", MARK_BREAK "l"},
    {" le leq leqslant ", "<="},
    {" ge geq geqslant ", ">="},
    {" ne neq ", "!="},
    {" lt ", "<"},
    {" gt ", ">"},
    {" land wedge ", WORD("and")},
    {" lor vee ", WORD("or")},
    {" lnot neg ", WORD("not")},
    {" Rightarrow implies ", "=>"},
    {" bmod mod ", " mod "},
    {" oplus ", " xor "},
    {" bigotimes ", MARK_BREAK "kron"},
    {" top intercal ", WORD("T")},
    {" ldots dots ", ".."},
    {" lvert rvert vert ", "|"},
    {" lfloor ", MARK_FLOOR},
    {" rfloor ", MARK_FLOOR_END},
    {" lceil ", MARK_CEILING},
    {" rceil ", MARK_CEILING_END},
    {" frac dfrac tfrac ", MARK_FRACTION},
    {" over ", MARK_OVER},
    {" , ; : enspace thinspace ", " "},
    {" quad qquad hfill eqno ", "  "},
    {" newline ", MARK_LINE},
    {" { ", "["},
    {" } ", "]"},
    {" _ ", "_"},
    {" displaystyle textstyle limits nolimits nonumber notag allowbreak hline ! ( ) [ ] ", ""},
};
static const char named_commands[] =
    " log lg ln exp sqrt cos sin tan cot sec csc Re Im gcd min max sum prod in otimes binom ";
static const char font_commands[] =
    " mathrm mathit mathbf mathsf text textrm textit mbox operatorname ";
/* These and their argument print no mathematics. */
static const char layout_commands[] =
    " label tag cite citep hspace vspace phantom hphantom vphantom ";
static const char display_environments[] = " equation displaymath math align aligned flalign "
                                           "eqnarray gather gathered multline split subequations ";
static const char matrix_environments[] =
    " matrix pmatrix bmatrix Bmatrix smallmatrix psmallmatrix bsmallmatrix array ";
static const char cases_environments[] = " cases dcases ";
static const char size_commands[] =
    " left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr ";

static const struct {
    const char *name;
    gunichar letter;
} greek[] = {
    {"alpha", 0x3b1}, {"beta", 0x3b2},  {"gamma", 0x3b3}, {"delta", 0x3b4},   {"epsilon", 0x3b5},
    {"zeta", 0x3b6},  {"eta", 0x3b7},   {"theta", 0x3b8}, {"kappa", 0x3ba},   {"lambda", 0x3bb},
    {"mu", 0x3bc},    {"nu", 0x3bd},    {"xi", 0x3be},    {"pi", 0x3c0},      {"rho", 0x3c1},
    {"sigma", 0x3c3}, {"tau", 0x3c4},   {"phi", 0x3c6},   {"chi", 0x3c7},     {"psi", 0x3c8},
    {"omega", 0x3c9}, {"Gamma", 0x393}, {"Delta", 0x394}, {"Lambda", 0x39b},  {"Phi", 0x3a6},
    {"Psi", 0x3a8},   {"Omega", 0x3a9}, {"iota", 0x3b9},  {"upsilon", 0x3c5}, {"Theta", 0x398},
    {"Xi", 0x39e},
};

gunichar spelling_greek_letter(const char *name) {
    for (size_t i = 0; i < G_N_ELEMENTS(greek); i++)
        if (strcmp(greek[i].name, name) == 0)
            return greek[i].letter;
    return 0;
}

int spelling_depth_change(const char *at) {
    if (*at == '\\')
        return g_str_has_prefix(at, "\\begin{") - g_str_has_prefix(at, "\\end{");
    return (*at == '(' || *at == '[' || *at == '{') - (*at == ')' || *at == ']' || *at == '}');
}

struct spelling_reader {
    size_t grids;      /* the matrices and cases that are open */
    bool braces_array; /* \left\{ stands before the array that opens next, as for cases */
    const char *at;
    unsigned column, start; /* of `at`, and of what is being rewritten */
    struct spelling *out;
};

static gunichar next(struct spelling_reader *reader) {
    const gunichar c = g_utf8_get_char(reader->at);
    reader->at = g_utf8_next_char(reader->at);
    reader->column++;
    return c;
}

static void emit_character(struct spelling_reader *reader, char c) {
    g_string_append_c(reader->out->text, c);
    g_array_append_val(reader->out->columns, reader->start);
}

static void emit(struct spelling_reader *reader, const char *plain) {
    for (; *plain; plain++)
        emit_character(reader, *plain);
}

/* A subscript or a digit may still join the word. */
static void emit_word(struct spelling_reader *reader, const char *word) {
    emit(reader, MARK_BREAK);
    emit(reader, word);
    if (g_ascii_isalpha(*reader->at))
        emit(reader, MARK_BREAK);
}

static void skip_spaces(struct spelling_reader *reader) {
    while (g_ascii_isspace(*reader->at))
        next(reader);
}

static bool lists(const char *list, const char *word) {
    g_autofree char *padded = g_strconcat(" ", word, " ", NULL);
    return strstr(list, padded) != NULL;
}

/* \frac12 and \frac N2. */
static void read_bare_arguments(struct spelling_reader *reader) {
    for (int i = 0; i < 2; i++) {
        skip_spaces(reader);
        if (!g_ascii_isalnum(*reader->at))
            return;
        emit(reader, "{");
        emit_character(reader, (char)next(reader));
        emit(reader, "}");
    }
}

/* A root sign takes the number after it. But text from a PDF has lost the bar that told how far it
 * reaches, so √1/2, √2N and √2/N are left to be refused. */
static void read_root(struct spelling_reader *reader) {
    emit(reader, WORD("sqrt"));
    const char *digits = reader->at + strspn(reader->at, " ");
    const char *end = digits + strspn(digits, G_CSET_DIGITS);
    if (end > digits && *end == '.' && g_ascii_isdigit(end[1]))
        end += 1 + strspn(end + 1, G_CSET_DIGITS);
    const char *after = end + (*end == '/');
    const bool runs_on = (*end == 'e' && (g_ascii_isdigit(end[1]) || end[1] == '-')) ||
                         (g_str_has_prefix(end, "·") && g_ascii_isdigit(end[strlen("·")]));
    if (end == digits || runs_on || g_ascii_toupper(*after) == 'N' ||
        (end == digits + 1 && *digits == '1'))
        return;
    skip_spaces(reader);
    emit(reader, "{");
    while (reader->at < end)
        emit_character(reader, (char)next(reader));
    emit(reader, "}");
}

/* \mathrm{add} is the word alone. Anything else keeps its braces, as a group. */
static void read_font_argument(struct spelling_reader *reader) {
    skip_spaces(reader);
    if (*reader->at != '{')
        return;
    const char *end = reader->at + 1;
    while (g_ascii_isalnum(*end) || *end == ' ' || *end == '_' || g_str_has_prefix(end, "\\_"))
        end++;
    if (*end != '}')
        return;
    const GString *text = reader->out->text;
    if (text->len > 0 && g_ascii_isalnum(text->str[text->len - 1]))
        emit(reader, MARK_BREAK);
    for (next(reader); reader->at < end; next(reader))
        if (*reader->at != '\\')
            emit_character(reader, *reader->at);
    next(reader);
    if (g_ascii_isalnum(*reader->at))
        emit(reader, MARK_BREAK);
}

/* Brackets that are sized only group, whatever their shape. */
static void read_sized_bracket(struct spelling_reader *reader) {
    skip_spaces(reader);
    reader->braces_array =
        g_str_has_prefix(reader->at, "\\{") &&
        g_str_has_prefix(reader->at + 2 + strspn(reader->at + 2, " \t\n"), "\\begin{array}");
    if (reader->braces_array)
        next(reader);
    if (reader->braces_array || *reader->at == '.') {
        next(reader);
        return;
    }
    if (g_str_has_prefix(reader->at, "\\{") || g_str_has_prefix(reader->at, "\\}"))
        next(reader);
    if (!*reader->at || !strchr("[]{}", *reader->at))
        return;
    const gunichar bracket = next(reader);
    emit(reader, bracket == '[' ? MARK_SQUARE : bracket == '{' ? "(" : ")");
}

/* The braced argument of a command, which may be starred; NULL if there is none. */
static char *skip_argument(struct spelling_reader *reader) {
    if (*reader->at == '*')
        next(reader);
    skip_spaces(reader);
    const char *open = reader->at;
    for (int depth = 0; *open == '{' && *reader->at;) {
        const gunichar c = next(reader);
        depth += (c == '{') - (c == '}');
        if (depth == 0)
            return g_strndup(open + 1, (size_t)(reader->at - open) - 2);
    }
    return NULL;
}

static void read_grid_edge(struct spelling_reader *reader, bool opens, const char *environment) {
    if (!opens) {
        reader->grids -= reader->grids > 0;
        emit(reader, "}");
        return;
    }
    reader->grids++;
    const bool chooses = reader->braces_array || lists(cases_environments, environment);
    reader->braces_array = false;
    emit(reader, chooses ? MARK_CASES "{" : MARK_MATRIX "{");
    if (g_str_equal(environment, "array"))
        g_free(skip_argument(reader));
}

static bool skip_layout(struct spelling_reader *reader, const char *name, struct error *error) {
    g_autofree char *argument = skip_argument(reader);
    if (!argument)
        return fail(error, "column %u: \\%s needs an argument in braces", reader->start, name);
    argument[strcspn(argument, "*")] = '\0';
    emit(reader, " ");
    if (lists(layout_commands, name) || lists(display_environments, argument))
        return true;
    if (!lists(matrix_environments, argument) && !lists(cases_environments, argument))
        return fail(error, "column %u: the LaTeX environment %.40s is not understood",
                    reader->start, argument);
    read_grid_edge(reader, g_str_equal(name, "begin"), argument);
    return true;
}

/* \\, perhaps with a height such as [2pt]. */
static void read_line_break(struct spelling_reader *reader) {
    if (g_regex_match_simple("^\\[ *-?[0-9.]+ *(pt|em|ex|mm|cm) *\\]", reader->at, 0, 0))
        while (next(reader) != ']')
            continue;
    emit(reader, reader->grids ? MARK_ROW : MARK_LINE);
}

static bool fail_command(const struct spelling_reader *reader, const char *name,
                         struct error *error) {
    if (lists(" approx sim simeq cong ", name))
        return fail(error,
                    "column %u: \\%s does not say how close: claim a `leading` term, a bound, or "
                    "an equation with `rounded: true`",
                    reader->start, name);
    if (lists(" equiv pmod ", name))
        return fail(error, "column %u: write a congruence as mod(a, n) = mod(b, n)", reader->start);
    g_autoptr(GString) all = g_string_new(named_commands);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        g_string_append(all, commands[i].commands + 1);
    g_auto(GStrv) known = g_strsplit(g_strstrip(all->str), " ", -1);
    const char *nearest =
        strlen(name) > 2 ? suggest_nearest(name, (const char *const *)known) : NULL;
    return fail(error, "column %u: the LaTeX command \\%.40s is not understood%s%s%s",
                reader->start, name, nearest ? "; did you mean \\" : "", nearest ? nearest : "",
                nearest ? "?" : "");
}

/* Only after these is \cdot likelier a decimal point than a product. */
static bool ends_in_zero_or_one(const GString *text) {
    return text->len > 0 && strchr("01", text->str[text->len - 1]) &&
           (text->len == 1 || !g_ascii_isalnum(text->str[text->len - 2]));
}

static bool read_command(struct spelling_reader *reader, struct error *error) {
    const char *begin = reader->at;
    while (g_ascii_isalpha(*reader->at))
        next(reader);
    if (reader->at == begin && g_ascii_isgraph(*begin))
        next(reader);
    g_autofree char *name = g_strndup(begin, (size_t)(reader->at - begin));
    if (!*name && *begin == ' ')
        return true;
    if (g_str_equal(name, "cdot") && ends_in_zero_or_one(reader->out->text)) {
        emit(reader, MARK_RAISED);
        return true;
    }
    if (lists(layout_commands, name) || lists(" begin end ", name))
        return skip_layout(reader, name, error);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        if (lists(commands[i].commands, name)) {
            emit(reader, commands[i].plain);
            if (*commands[i].plain == *MARK_FRACTION)
                read_bare_arguments(reader);
            return true;
        }
    const char *word =
        g_str_has_prefix(name, "var") && spelling_greek_letter(name + 3) ? name + 3 : name;
    if (g_str_equal(name, "sqrt")) {
        read_root(reader);
    } else if (lists(named_commands, name) || spelling_greek_letter(word)) {
        emit_word(reader, word);
        if (g_ascii_isdigit(*reader->at))
            emit(reader, MARK_BREAK); /* \log2N is the logarithm of 2N */
    } else if (lists(font_commands, name)) {
        read_font_argument(reader);
    } else if (lists(size_commands, name)) {
        read_sized_bracket(reader);
    } else if (lists(" \\ cr ", name)) {
        read_line_break(reader);
    } else {
        return fail_command(reader, name, error);
    }
    return true;
}

/* The ASCII that a character is a variant of, such as 2 for ², or 0. */
static char plain_variant(gunichar c) {
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    if (g_unichar_fully_decompose(c, TRUE, parts, G_N_ELEMENTS(parts)) != 1)
        return 0;
    if (parts[0] == 0x2212)
        return '-';
    return (char)(parts[0] >= ' ' && parts[0] < 0x7f ? parts[0] : 0);
}

static bool is_among(const char *characters, gunichar c) {
    return c != 0 && g_utf8_strchr(characters, -1, c) != NULL;
}

static bool read_script(struct spelling_reader *reader, gunichar c, const char *script,
                        const char *open) {
    if (!is_among(script, c))
        return false;
    emit(reader, open);
    emit_character(reader, plain_variant(c));
    while (is_among(script, g_utf8_get_char(reader->at)))
        emit_character(reader, plain_variant(next(reader)));
    emit(reader, "}");
    return true;
}

static bool read_vulgar_fraction(struct spelling_reader *reader, gunichar c) {
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    if (g_unichar_fully_decompose(c, TRUE, parts, G_N_ELEMENTS(parts)) != 3 || parts[1] != 0x2044)
        return false;
    g_autofree char *plain =
        g_strdup_printf(MARK_FRACTION "{%c}{%c}", (char)parts[0], (char)parts[2]);
    emit(reader, plain);
    return true;
}

/* A mathematical letter, such as an italic one, or a second form of a Greek one, is the letter. */
static gunichar usual_letter(gunichar c) {
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    const bool is_form = (c >= 0x1d400 && c <= 0x1d7ff) || is_among("ϑϕϵϱϰµℎℓ\u2126", c);
    return is_form && g_unichar_fully_decompose(c, TRUE, parts, G_N_ELEMENTS(parts)) == 1 ? parts[0]
                                                                                          : c;
}

static bool read_character(struct spelling_reader *reader, struct error *error) {
    const gunichar c = usual_letter(next(reader));
    if (c == '&' && reader->grids) {
        emit(reader, MARK_CELL);
        return true;
    }
    if (c == 0x221a) {
        read_root(reader);
        return true;
    }
    if (c == '\\')
        return read_command(reader, error);
    if (c >= ' ' && c <= '~' && c != '$') {
        emit_character(reader, (char)c);
        return true;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(symbols); i++)
        if (is_among(symbols[i].characters, c)) {
            emit(reader, symbols[i].plain);
            return true;
        }
    for (size_t i = 0; i < G_N_ELEMENTS(greek); i++)
        if (greek[i].letter == c) {
            emit_word(reader, greek[i].name);
            return true;
        }
    if (read_script(reader, c, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈʰⁱʲᵏˡᵐⁿᵖʳˢᵗᵘᵛˣᴸᴹᴺ", "^{") ||
        read_script(reader, c, "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₚᵣₛₜᵤᵥₓ", "_{") ||
        read_vulgar_fraction(reader, c))
        return true;
    /* Of the other variants, only the full-width ones mean what they resemble. */
    char plain = (char)(c < 0x80 || c >= 0xff00 ? plain_variant(c) : 0);
    if (g_unichar_isspace(c))
        plain = ' ';
    if (plain) {
        emit_character(reader, plain);
        return true;
    }
    char shown[8] = "?";
    if (g_unichar_isgraph(c))
        g_unichar_to_utf8(c, shown);
    return fail(error, "column %u: the character '%s' (U+%04X) has no meaning in a formula",
                reader->start, shown, c);
}

bool spelling_read(struct spelling *spelling, const char *input, struct error *error) {
    *spelling = (struct spelling){g_string_new(NULL), g_array_new(FALSE, FALSE, sizeof(unsigned))};
    if (!g_utf8_validate(input, -1, NULL))
        return fail(error, "the formula is not valid UTF-8");
    struct spelling_reader reader = {.at = input, .column = 1, .out = spelling};
    while (*reader.at) {
        reader.start = reader.column;
        if (!read_character(&reader, error))
            return false;
    }
    g_array_append_val(spelling->columns, reader.column);
    return true;
}

void spelling_clear(struct spelling *spelling) {
    g_string_free(spelling->text, TRUE);
    g_array_unref(spelling->columns);
}
