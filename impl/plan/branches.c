#include "impl/plan/branches.h"

#include "impl/arith/real.h"

static void run_on_threads(const struct branches *branches) {
#pragma omp parallel for schedule(static, 1) num_threads((int)branches->threads)
    for (size_t branch = 0; branch < branches->count; branch++)
        branches->run(branches, branch);
}

void run_branches(const struct branches *branches) {
    if (THREAD_SAFE && branches->threads > 1) {
        run_on_threads(branches);
        return;
    }
    for (size_t branch = 0; branch < branches->count; branch++)
        branches->run(branches, branch);
}
