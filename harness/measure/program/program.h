/* A subject at one size as a straight-line program. Every kind of subject that can record itself
 * gives this one form, and it is what is proved for all inputs, drawn and exported. */
#ifndef HARNESS_MEASURE_PROGRAM_PROGRAM_H
#define HARNESS_MEASURE_PROGRAM_PROGRAM_H

#include "harness/measure/problem/problem.h"
#include "impl/api/engine.h"
#include "impl/arith/backend/meter.h"
#include "impl/arith/backend/tape.h"

/* The filter's nodes come before the work on it, and that before the input's nodes. */
struct program {
    struct problem_lengths lengths;
    struct tape tape;
    union word *outputs; /* the node of each word */
    bool single;         /* its data passes through float, so its constants may be no better */
};

/* Makes its tape the one that tape_record writes to. */
void program_begin(struct program *program, struct problem_lengths lengths);
/* Nodes for each word of the input or the filter. The caller frees them. */
union word *program_record_words(enum tape_op op, size_t count);
/* Fails if the tape could not hold it. */
bool program_end(const struct program *program, struct error *error);
void program_clear(struct program *program);

/* Records one execution by the trace engine. Clear the program either way. */
bool program_of_request(struct program *program, const struct request *request,
                        const struct problem *problem, struct error *error);

int64_t program_record_double(double value);

struct program_cost {
    struct tally filter, execution;
    uint64_t products; /* of data with the filter; they are in execution.mul too */
};

/* In real operations, with those that reach no output. */
struct program_cost program_cost(const struct program *program);

/* Puts a zero in the place of each operation on data that reaches no output. */
void program_drop_dead(struct program *program);

/* The first node that is no part of the work on the filter. */
size_t program_first_input(const struct program *program);

/* The value of each node. With no `in` and `filter`, data is zero. The caller frees them. */
long double *program_evaluate(const struct program *program, const double *in,
                              const double *filter);

/* How many of a node's a and b are earlier nodes. */
int program_operand_count(enum tape_op op);

#endif
