#include "harness/oracle/verification.h"

#include <glib.h>
#include <string.h>

const char *evidence_name(enum evidence evidence) {
    static const char *const names[] = {"sampled", "random-exact", "all-inputs"};
    return names[evidence];
}

const char *cause_name(enum cause cause) {
    static const char *const names[CAUSES] = {"sign",      "scale", "permutation", "nan",
                                              "precision", "crash", "timeout",     "other"};
    return names[cause];
}

void verification_fail(struct verification *verification, enum cause cause, const char *format,
                       ...) {
    verification->ok = false;
    verification->causes[cause] = true;
    char *text = verification->diagnosis;
    if (*text)
        g_strlcat(text, " ", sizeof verification->diagnosis);
    const size_t used = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    g_vsnprintf(text + used, sizeof verification->diagnosis - used, format, arguments);
    va_end(arguments);
}
