#include "impl/api/options.h"

#include "impl/api/problem.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static size_t find(const struct options *options, const char *key) {
    size_t i = 0;
    while (i < options->count && strcmp(options->settings[i].key, key) != 0)
        i++;
    return i;
}

const char *option_text(const struct options *options, const char *key) {
    const size_t i = find(options, key);
    return i < options->count ? options->settings[i].value : NULL;
}

int choice_index(const char *values, const char *value) {
    for (int index = 0;; index++) {
        const size_t length = strcspn(values, "|");
        if (strlen(value) == length && memcmp(values, value, length) == 0)
            return index;
        if (values[length] == '\0')
            return -1;
        values += length + 1;
    }
}

int option_choice(const struct options *options, const struct option_spec *spec) {
    const char *text = option_text(options, spec->key);
    return text ? choice_index(spec->values, text) : 0;
}

const char *option_algorithm(const struct options *options, const struct option_spec *spec) {
    const char *text = option_text(options, spec->key);
    return text ? text : spec->values;
}

size_t option_number(const struct options *options, const struct option_spec *spec) {
    return strtoul(option_algorithm(options, spec), NULL, 10);
}

bool option_factors(const struct options *options, const struct option_spec *spec,
                    struct factor_list *factors) {
    const char *text = option_text(options, spec->key);
    size_t product = 1;
    factors->count = 0;
    while (text && isdigit((unsigned char)*text)) {
        char *end = NULL;
        const size_t factor = strtoul(text, &end, 10);
        if (factor < 2 || factor > MAX_POINTS / product)
            return false;
        product *= factor;
        factors->n[factors->count++] = factor;
        if (*end != 'x')
            return *end == '\0';
        text = end + 1;
    }
    return false;
}

bool options_set(struct options *options, const char *key, const char *value) {
    const size_t i = find(options, key);
    if (i == MAX_OPTIONS || strlen(key) >= OPTION_TEXT_CAPACITY ||
        strlen(value) >= OPTION_TEXT_CAPACITY)
        return false;
    memcpy(options->settings[i].key, key, strlen(key) + 1);
    memcpy(options->settings[i].value, value, strlen(value) + 1);
    if (i == options->count)
        options->count++;
    return true;
}
