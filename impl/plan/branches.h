/* Independent parts of a transform, on threads where the arithmetic allows. */
#ifndef IMPL_PLAN_BRANCHES_H
#define IMPL_PLAN_BRANCHES_H

#include <stddef.h>

/* The caller puts this first in a struct that holds the arguments. */
struct branches {
    size_t count, threads;
    void (*run)(const struct branches *self, size_t branch);
};

/* Branches that are congruent modulo `threads` never run at once, so they may share scratch space.
 * The meter takes each branch to have a processor of its own. */
void run_branches(const struct branches *branches);

#endif
