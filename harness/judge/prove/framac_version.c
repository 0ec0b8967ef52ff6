#include "harness/judge/prove/framac_version.h"

enum {
    /* WP's goals for termination are "experimental" in 24, and absent before. */
    OLDEST = 25,
    /* Plug-ins are named otherwise from here on. */
    BUILT_WITH_DUNE = 26,
    /* -c11 is deprecated, and C11 is the default. */
    READS_C11 = 27,
    /* The -wp-...-terminate flags are gone, and the kernel writes `terminates \true` itself. */
    GENERATES_TERMINATION = 28,
    NEWEST = 33
};

bool framac_version_is_safe(unsigned major, struct error *error) {
    if (major < OLDEST)
        return fail(error,
                    "Frama-C %u is too old: it may pass a function that never ends. Install a "
                    "version from %d to %d",
                    major, OLDEST, NEWEST);
    return major <= NEWEST ||
           fail(error,
                "Frama-C %u is too new: the guards against false proofs read its messages, and are "
                "not known to hold with it. Install a version from %d to %d",
                major, OLDEST, NEWEST);
}

void framac_version_add_reading(GStrvBuilder *argv, unsigned major) {
    if (major < READS_C11)
        g_strv_builder_add(argv, "-c11");
    /* Each plug-in that is loaded slows every collection of OCaml's garbage. */
    if (major < BUILT_WITH_DUNE)
        g_strv_builder_add_many(argv, "-no-autoload-plugins", "-load-module",
                                "wp,rtegen,report,variadic", NULL);
}

void framac_version_add_termination(GStrvBuilder *argv, unsigned major) {
    if (major < GENERATES_TERMINATION)
        g_strv_builder_add_many(argv, "-wp-definitions-terminate", "-wp-declarations-terminate",
                                NULL);
    else
        g_strv_builder_add(argv, "-generated-spec-mode=frama-c");
}
