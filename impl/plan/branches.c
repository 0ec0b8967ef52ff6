#include "impl/plan/branches.h"

#include "impl/arith/real.h"

static void run_on_threads(const struct branches *branches) {
#pragma omp parallel for schedule(static, 1) num_threads((int)branches->threads)
    for (size_t first = 0; first < branches->threads; first++)
        for (size_t branch = first; branch < branches->count; branch += branches->threads)
            branches->run(branches, branch);
}

void run_branches(const struct branches *branches) {
    if (THREAD_SAFE && branches->threads > 1) {
        run_on_threads(branches);
        return;
    }
    struct meter_fork fork = meter_fork();
    for (size_t branch = 0; branch < branches->count; branch++) {
        branches->run(branches, branch);
        meter_end_branch(&fork);
    }
    meter_join(&fork);
}
