#include "harness/measure/problem/settings.h"

#include "harness/base/null_ended.h"
#include "harness/base/suggest.h"

#include <glib.h>
#include <string.h>

const struct option_spec sign_spec = {"sign", OPTION_CHOICE, "-1|+1", "the sign of the exponent"};

bool settings_read_choice(const struct option_spec *spec, const char *value, unsigned *choice,
                          struct error *error) {
    const int index = choice_index(spec->values, value);
    if (index < 0)
        return fail(error, "%s must be one of %s, not '%s'", spec->key, spec->values, value);
    *choice = (unsigned)index;
    return true;
}

bool settings_read_shape(struct shape *shape, const char *value) {
    g_auto(GStrv) sides = g_strsplit(value, "x", 2);
    const guint count = g_strv_length(sides);
    guint64 rows = 0, cols = 0;
    if (count == 0 ||
        (count == 2 && !g_ascii_string_to_unsigned(sides[0], 10, 1, MAX_POINTS, &rows, NULL)) ||
        !g_ascii_string_to_unsigned(sides[count - 1], 10, 1, MAX_POINTS, &cols, NULL))
        return false;
    *shape = (struct shape){rows, cols};
    return rows * cols <= MAX_POINTS;
}

char *settings_algorithms_for(const char *problem) {
    GString *names = g_string_new(NULL);
    const struct algorithm_info *info = NULL;
    for (size_t i = 0; (info = double_engine.algorithm(i)); i++)
        if (g_str_equal(problem_traits(info->problem)->name, problem))
            g_string_append_printf(names, "%s%s", names->len ? ", " : "", info->name);
    return g_string_free(names, FALSE);
}

/* `fft`, `rfft2` or `conv` names a problem, and no one way to solve it. */
static void explain_unknown(const char *name, const char *const *known, struct error *error) {
    g_autoptr(GString) problem = g_string_ascii_down(g_string_new(name));
    g_string_replace(problem, "ifft", "dft", 1);
    g_string_replace(problem, "fft", "dft", 1);
    g_string_replace(problem, "fwht", "wht", 1);
    g_autofree char *choices = settings_algorithms_for(problem->str);
    if (*choices)
        error_set(error, "unknown algorithm '%s'; those for the problem %s are %s", name,
                  problem->str, choices);
    else
        error_unknown(error, "algorithm", name, known);
}

const struct algorithm_info *settings_find_algorithm(const char *name, struct error *error) {
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    const struct algorithm_info *info = NULL;
    for (size_t i = 0; (info = double_engine.algorithm(i)); i++) {
        if (strcmp(info->name, name) == 0)
            return info;
        g_ptr_array_add(names, (gpointer)info->name);
    }
    explain_unknown(name, strings_of(names), error);
    return NULL;
}

static bool value_suits(const struct options *options, const struct option_spec *spec,
                        struct error *error) {
    const char *value = option_text(options, spec->key);
    if (spec->type == OPTION_CHOICE)
        return settings_read_choice(spec, value, &(unsigned){0}, error);
    if (spec->type == OPTION_LENGTH)
        return g_ascii_string_to_unsigned(value, 10, 1, MAX_POINTS, NULL, NULL) ||
               fail(error, "%s must be a number from 1 to 2^30, not '%s'", spec->key, value);
    if (spec->type == OPTION_SHAPE)
        return settings_read_shape(&(struct shape){0}, value) ||
               fail(error,
                    "%s must be a length such as 3 or a shape such as 3x5, up to 2^30 in "
                    "all, not '%s'",
                    spec->key, value);
    if (spec->type == OPTION_TEXT)
        return true;
    if (spec->type == OPTION_FACTORS)
        return option_factors(options, spec, &(struct factor_list){0}) ||
               fail(error, "%s must be factors above 1, such as 2x3x4, up to 2^30 in all, not '%s'",
                    spec->key, value);
    const struct algorithm_info *info = settings_find_algorithm(value, error);
    return info && (info->problem == PROBLEM_DFT ||
                    fail(error, "%s must be a 1-D complex DFT, which %s is not", spec->key, value));
}

static const struct option_spec *find_spec(const struct option_spec *const *specs, const char *key,
                                           struct error *error) {
    g_autoptr(GPtrArray) keys = g_ptr_array_new();
    for (; *specs; specs++) {
        if (strcmp((*specs)->key, key) == 0)
            return *specs;
        g_ptr_array_add(keys, (gpointer)(*specs)->key);
    }
    error_unknown(error, "option", key, strings_of(keys));
    return NULL;
}

bool settings_read(struct options *options, const char *text,
                   const struct option_spec *const *specs, struct error *error) {
    g_auto(GStrv) parts = g_strsplit(text, ":", 0);
    for (size_t i = 1; parts[0] && parts[i]; i++) {
        char *key = parts[i], *value = strchr(key, '=');
        if (!value)
            return fail(error, "an option is written key=value, not '%s'", key);
        *value++ = '\0';
        const struct option_spec *spec = find_spec(specs, key, error);
        if (!spec)
            return false;
        if (option_text(options, key))
            return fail(error, "the option %s is given twice", key);
        if (!options_set(options, key,
                         spec == &sign_spec && g_str_equal(value, "1") ? "+1" : value))
            return fail(error, "the value of %s is too long", key);
        if (!value_suits(options, spec, error))
            return false;
    }
    return true;
}

size_t settings_file_length(const char *text, const char *suffix) {
    const size_t length = strlen(suffix);
    for (size_t end = strlen(text); end > length; end--)
        if ((!text[end] || text[end] == ':') &&
            g_ascii_strncasecmp(text + end - length, suffix, length) == 0)
            return end;
    return 0;
}
