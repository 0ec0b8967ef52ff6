/* Additions that are worked out during planning, as straight-line programs. */
#ifndef IMPL_DFT_SUMS_H
#define IMPL_DFT_SUMS_H

#include "impl/plan/planner.h"

/* The value of one step of a circuit, by its place. */
typedef size_t wire;

enum step_kind {
    STEP_INPUT,
    STEP_PRODUCT,
    STEP_ADD,
    STEP_SUBTRACT,
    STEP_NEGATE
};

struct step {
    enum step_kind kind;
    wire result, left, right;
};

struct sums {
    size_t input_count, output_count, step_count, wire_count;
    const wire *inputs, *outputs;
    const struct step *steps;
};

/* `wires` holds wire_count values. */
void run_sums(const struct sums *sums, const cpx *x, cpx *y, cpx *wires);

/* A flow graph under construction, in which each path from an input meets one product. */
struct circuit {
    struct planner *planner;
    size_t count, capacity;
    struct gate *gates;
};

/* The inputs come first, so that they are the wires 0, 1, ... */
wire circuit_input(struct circuit *circuit);
wire circuit_add(struct circuit *circuit, wire a, wire b);
wire circuit_subtract(struct circuit *circuit, wire a, wire b);
wire circuit_negate(struct circuit *circuit, wire a);
wire circuit_product(struct circuit *circuit, wire a, cscalar value);

struct one_layer;

/* Cuts the circuit at its products, and drops what no output needs. */
void circuit_finish(const struct circuit *circuit, const wire *outputs, size_t points,
                    struct one_layer *form);

#endif
