#include "harness/measure/kinds/code/language.h"

#include <glib.h>

static bool matches(const char *pattern, const char *text) {
    return g_regex_match_simple(pattern, text, G_REGEX_DOLLAR_ENDONLY, 0);
}

enum language language_of(const char *path) {
    if (matches("\\.(cpp|cc|cxx|c\\+\\+|C)$", path))
        return LANGUAGE_CPP;
    return matches("(?i)\\.(f|for|f90|f95|f03|f08)$", path) ? LANGUAGE_FORTRAN : LANGUAGE_C;
}

bool language_is_known(const char *path) {
    return language_of(path) != LANGUAGE_C || g_str_has_suffix(path, ".c");
}

bool language_is_used(const char *const *paths, enum language language) {
    for (; *paths; paths++)
        if (language_of(*paths) == language)
            return true;
    return false;
}

bool language_takes_flag(enum language language, const char *flag) {
    if (matches("^-(std=(legacy|gnu$|f\\d)|cpp$|f(fixed-(form|line)|free-|default-|allow-|real-|"
                "implicit-none|no-automatic|no-range-check|no-underscoring|recursive|dec))",
                flag))
        return language == LANGUAGE_FORTRAN;
    if (g_str_has_prefix(flag, "-std="))
        return language == (strstr(flag, "++") ? LANGUAGE_CPP : LANGUAGE_C);
    return true;
}
