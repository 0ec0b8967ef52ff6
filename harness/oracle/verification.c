#include "harness/oracle/verification.h"

#include <glib.h>

const char *evidence_name(enum evidence evidence) {
    return (const char *[]){"sampled", "random-exact", "all-inputs"}[evidence];
}

const char *cause_name(enum cause cause) {
    return (const char *[CAUSES]){"sign",      "scale", "permutation", "nan",
                                  "precision", "crash", "timeout",     "other"}[cause];
}

void verification_fail(struct verification *verification, enum cause cause, const char *format,
                       ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *sentence = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (verification->diagnosis[0] != '\0')
        g_strlcat(verification->diagnosis, " ", sizeof verification->diagnosis);
    g_strlcat(verification->diagnosis, sentence, sizeof verification->diagnosis);
    verification->causes[cause] = true;
    verification->ok = false;
}
