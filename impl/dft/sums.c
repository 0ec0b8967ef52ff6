#include "impl/dft/one_layer.h"

void run_sums(const struct sums *sums, const cpx *x, cpx *y, cpx *wires) {
    for (size_t i = 0; i < sums->input_count; i++)
        wires[sums->inputs[i]] = x[i];
    for (const struct step *step = sums->steps; step < sums->steps + sums->step_count; step++) {
        const cpx a = wires[step->left], b = wires[step->right];
        wires[step->result] = step->kind == STEP_ADD        ? cpx_add(a, b)
                              : step->kind == STEP_SUBTRACT ? cpx_sub(a, b)
                                                            : cpx_neg(a);
    }
    for (size_t i = 0; i < sums->output_count; i++)
        y[i] = wires[sums->outputs[i]];
}
