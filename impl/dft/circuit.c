/* Builds the sums of a module during planning. */
#include "impl/dft/one_layer.h"

#include <string.h>

struct gate {
    struct step step;
    bool multiplied, needed;
    cscalar value; /* of a product */
};

static wire append(struct circuit *circuit, enum step_kind kind, wire left, wire right) {
    if (circuit->count == circuit->capacity) {
        circuit->capacity = 2 * circuit->capacity + 64;
        struct gate *gates = PLAN_NEW(circuit->planner, struct gate, circuit->capacity);
        if (circuit->gates)
            memcpy(gates, circuit->gates, circuit->count * sizeof *gates);
        circuit->gates = gates;
    }
    struct gate *gate = &circuit->gates[circuit->count];
    gate->step = (struct step){kind, circuit->count, left, right};
    gate->multiplied = kind == STEP_PRODUCT || circuit->gates[left].multiplied;
    return circuit->count++;
}

wire circuit_input(struct circuit *circuit) {
    return append(circuit, STEP_INPUT, circuit->count, circuit->count);
}

wire circuit_add(struct circuit *circuit, wire a, wire b) {
    return append(circuit, STEP_ADD, a, b);
}

wire circuit_subtract(struct circuit *circuit, wire a, wire b) {
    return append(circuit, STEP_SUBTRACT, a, b);
}

wire circuit_negate(struct circuit *circuit, wire a) {
    return append(circuit, STEP_NEGATE, a, a);
}

wire circuit_product(struct circuit *circuit, wire a, cscalar value) {
    const wire product = append(circuit, STEP_PRODUCT, a, a);
    circuit->gates[product].value = value;
    return product;
}

static void mark_needed(const struct circuit *circuit, const wire *outputs, size_t points) {
    struct gate *gates = circuit->gates;
    for (size_t k = 0; k < points; k++)
        gates[outputs[k]].needed = true;
    for (size_t w = circuit->count; w-- > 0;)
        if (gates[w].needed)
            gates[gates[w].step.left].needed = gates[gates[w].step.right].needed = true;
}

/* The steps before the products, or those after them. */
static struct sums side_of(const struct circuit *circuit, bool multiplied, size_t *additions) {
    struct step *steps = PLAN_NEW(circuit->planner, struct step, circuit->count);
    struct sums sums = {.wire_count = circuit->count, .steps = steps};
    for (const struct gate *gate = circuit->gates; gate < circuit->gates + circuit->count; gate++) {
        const enum step_kind kind = gate->step.kind;
        if (gate->needed && gate->multiplied == multiplied && kind >= STEP_ADD) {
            steps[sums.step_count++] = gate->step;
            *additions += kind != STEP_NEGATE;
        }
    }
    return sums;
}

void circuit_finish(const struct circuit *circuit, const wire *outputs, size_t points,
                    struct one_layer *form) {
    mark_needed(circuit, outputs, points);
    wire *inputs = PLAN_NEW(circuit->planner, wire, points + 2 * circuit->count);
    wire *operands = inputs + points, *products = operands + circuit->count;
    cscalar *constants = PLAN_NEW(circuit->planner, cscalar, circuit->count);
    *form = (struct one_layer){.points = points, .constants = constants};
    for (wire w = 0; w < circuit->count; w++) {
        const struct gate *gate = &circuit->gates[w];
        if (gate->step.kind == STEP_INPUT)
            inputs[w] = w;
        if (gate->step.kind == STEP_PRODUCT && gate->needed) {
            operands[form->products] = gate->step.left;
            products[form->products] = w;
            constants[form->products++] = gate->value;
        }
    }
    form->input = side_of(circuit, false, &form->additions);
    form->input.inputs = inputs;
    form->input.outputs = operands;
    form->output = side_of(circuit, true, &form->additions);
    form->output.inputs = products;
    form->output.outputs = outputs;
    form->input.input_count = form->output.output_count = points;
    form->input.output_count = form->output.input_count = form->products;
}
