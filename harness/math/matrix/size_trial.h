/* Whether a matrix has a size is known only by building it, which may take any time and memory. So
 * what is not done at once is done in a child process, under the limit of time. */
#ifndef HARNESS_MATH_MATRIX_SIZE_TRIAL_H
#define HARNESS_MATH_MATRIX_SIZE_TRIAL_H

#include "harness/math/matrix/source.h"

/* It crosses from the child as bytes. */
struct size_trial {
    enum matrix_fit fit;
    size_t rows;  /* 0 unless it fits */
    bool ran_out; /* of time or memory */
};

/* Builds within the workspace's steps. */
typedef struct size_trial size_builder(struct cyclo_work *work, gconstpointer context,
                                       struct error *error);

struct size_trial size_trial_run(size_builder *build, gconstpointer context, struct error *error);

/* For the whole process. Until it is set, as in the library, there is no limit and no child. */
void size_trial_limit_seconds(double seconds);

#endif
