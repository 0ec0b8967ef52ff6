/* Our provers read the text that Frama-C prints, which does not always mean what Frama-C read. It
 * leaves out where an integer becomes a real number, and two things may have one name in it. */
#ifndef HARNESS_JUDGE_PROVE_MISPRINTS_H
#define HARNESS_JUDGE_PROVE_MISPRINTS_H

#include "harness/judge/prove/outline.h"

/* Sets `misprinted` on each token of the outline's annotations that may mislead. `converted` is the
 * same program, printed with its conversions. */
void misprints_mark(struct outline *outline, const struct outline *converted);

#endif
