#include "harness/measure/verify/verification.h"

#include <glib.h>
#include <math.h>

enum {
    /* With fewer, rounding cannot be told from a wrong result; more do not fit a word. */
    FEWEST_BITS = 4,
    MOST_BITS = 63
};

bool tolerance_parse(double *tolerance, const char *text, struct error *error) {
    char *end = NULL;
    *tolerance = g_ascii_strtod(text, &end);
    return (*end == '\0' && isfinite(*tolerance) && *tolerance > 0) ||
           fail(error, "'%s' is not a positive number", text);
}

bool bits_parse(unsigned *bits, const char *text, struct error *error) {
    guint64 value = 0;
    if (!g_ascii_string_to_unsigned(text, 10, FEWEST_BITS, MOST_BITS, &value, NULL))
        return fail(error,
                    "'%s' is not a number of fraction bits from %d to %d, such as 15 for Q15", text,
                    FEWEST_BITS, MOST_BITS);
    *bits = (unsigned)value;
    return true;
}

const char *evidence_name(enum evidence evidence) {
    return (const char *[]){"sampled", "random-exact", "all-inputs"}[evidence];
}

const char *cause_name(enum cause cause) {
    return (const char *[CAUSES]){"sign",    "scale",       "permutation", "nan",    "precision",
                                  "crash",   "timeout",     "state",       "memory", "weight",
                                  "packing", "correlation", "overflow",    "other"}[cause];
}

static void append_sentence(char *text, size_t capacity, const char *format, va_list arguments) {
    g_autofree char *sentence = g_strdup_vprintf(format, arguments);
    if (text[0] != '\0')
        g_strlcat(text, " ", capacity);
    g_strlcat(text, sentence, capacity);
}

void verification_fail(struct verification *verification, enum cause cause, const char *format,
                       ...) {
    va_list arguments;
    va_start(arguments, format);
    append_sentence(verification->diagnosis, sizeof verification->diagnosis, format, arguments);
    va_end(arguments);
    verification->causes[cause] = true;
    verification->ok = false;
    verification->inaccurate = false;
}

void verification_explain(struct verification *verification, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    append_sentence(verification->diagnosis, sizeof verification->diagnosis, format, arguments);
    va_end(arguments);
}

enum cause verification_cause(const struct verification *verification) {
    enum cause cause = 0;
    while (cause < CAUSE_OTHER && !verification->causes[cause])
        cause++;
    return cause;
}

void verification_note(struct verification *verification, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    append_sentence(verification->note, sizeof verification->note, format, arguments);
    va_end(arguments);
}

const char *verification_strength(const struct verification *verification) {
    return verification->exact ? "exact" : "to-rounding";
}
