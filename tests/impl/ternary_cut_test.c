/* The proved form of fpt does the operations of the general one, which parallel=mimd still takes. */
#include "harness/measure/kinds/registry.h"
#include "harness/measure/subject/counts.h"
#include "tests/support/subjects.h"

static struct counts counts_of(const char *name, const struct subject_settings *settings,
                               size_t side) {
    struct error error;
    struct counts counts = {0};
    g_autoptr(subject_t) subject = subject_open(name, settings, &error);
    cr_assert(subject && subject->kind->count(subject, (struct shape){side, side}, &counts, &error),
              "%s", error.message);
    return counts;
}

static void compare(const char *name, const struct subject_settings *settings, size_t side) {
    g_autofree char *general = g_strconcat(name, ":parallel=mimd", NULL);
    const struct counts ours = counts_of(name, settings, side);
    const struct counts theirs = counts_of(general, settings, side);
    uint64_t our_phase = 0, their_phase = 1;
    cr_assert(counts_get(&ours, "poly_add", &our_phase) &&
              counts_get(&theirs, "poly_add", &their_phase));
    cr_assert(ours.add == theirs.add && ours.mul == theirs.mul && our_phase == their_phase,
              "%s at %zu", name, side);
}

/* In reduced storage the parallel form does not skip the zeros of Y_0, so it has other counts. */
Test(ternary_cut, counts_as_the_general_cut_under_every_convention) {
    static const char *const cmul[] = {"4m2a", "3m3a"}, *const style[] = {"short", "direct"};
    static const char *const special[] = {"all", "axes", "none", "parts"};
    static const char *const free_rule[] = {"units", "pow2", "none"};
    for (size_t c = 0; c < 48; c++) {
        const struct subject_settings settings = {
            .convention = {cmul[c % 2], special[c / 2 % 4],
                           free_rule[c / 8 % 3], [KEY_UNIT] = c < 24 ? "real" : "complex"}};
        for (size_t o = 0; o < 16; o++) {
            g_autofree char *name =
                g_strdup_printf("%s:storage=cyclic:split=%s:butterfly=%s:twiddles=%s",
                                o % 2 ? "fpt" : "fpt-recursive", style[o / 2 % 2], style[o / 4 % 2],
                                o / 8 ? "all" : "nontrivial");
            compare(name, &settings, 3);
            compare(name, &settings, 27);
        }
    }
}
