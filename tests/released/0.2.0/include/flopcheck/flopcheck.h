/* libflopcheck: the reference algorithms, as they are counted and verified.
 *
 *     char message[FLOPCHECK_MESSAGE_SIZE];
 *     flopcheck_plan *plan = flopcheck_plan_new("split-radix", 1, 64, message);
 *     if (!plan)
 *         return puts(message);
 *     flopcheck_execute(plan, in, out);
 *     flopcheck_plan_free(plan);
 *
 * Build with `pkg-config --cflags --libs flopcheck`. Arrays are row-major, and a complex number is
 * re, im. DFTs are unscaled, with exp(-2 pi i/N) unless the subject has :sign=+1; those of real
 * input give the whole spectrum. */
#ifndef FLOPCHECK_FLOPCHECK_H
#define FLOPCHECK_FLOPCHECK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
    FLOPCHECK_MESSAGE_SIZE = 512
};

/* It owns its scratch space, so one thread uses it at a time. */
typedef struct flopcheck_plan flopcheck_plan;

/* The names of `flopcheck list`, from 0; NULL past the last. */
const char *flopcheck_algorithm(size_t index);

/* `subject` is a name with any options, such as "chess:sigma=4:cmul=3m3a". `rows` is 1 in 1-D.
 * NULL on failure, with the cause in `message` unless that is NULL. */
flopcheck_plan *flopcheck_plan_new(const char *subject, size_t rows, size_t cols,
                                   char message[FLOPCHECK_MESSAGE_SIZE]);
void flopcheck_plan_free(flopcheck_plan *plan);

/* How many doubles go in, and come out. */
size_t flopcheck_input_length(const flopcheck_plan *plan);
size_t flopcheck_output_length(const flopcheck_plan *plan);

/* A convolution's filter, shaped like the input; it is 0 until set. False for other problems. */
bool flopcheck_set_filter(flopcheck_plan *plan, const double *filter);

/* The arrays must not overlap. */
void flopcheck_execute(flopcheck_plan *plan, const double *in, double *out);

/* The operations of one execution, as `flopcheck count` gives them. False if memory runs out. */
bool flopcheck_count(const flopcheck_plan *plan, uint64_t *add, uint64_t *mul);

#ifdef __cplusplus
}
#endif

#endif
