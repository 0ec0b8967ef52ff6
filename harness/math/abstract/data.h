/* What a count needs of the evaluator. Data is then a matrix of which only the shape is known, and
 * each operation on it is noted when harness/math/matrix/signal.c would put it in a circuit. Without
 * prover->counts, data is generic entries, and these functions only evaluate. */
#ifndef HARNESS_MATH_ABSTRACT_DATA_H
#define HARNESS_MATH_ABSTRACT_DATA_H

#include "harness/math/abstract/abstract.h"

enum data_operation_kind {
    DATA_ADD,
    DATA_PRODUCT, /* of the input with the filter */
    DATA_APPLY,   /* of a constant matrix to one column */
    DATA_CALL     /* of a rule that takes data */
};

struct data_operation {
    enum data_operation_kind kind;
    enum data_role role; /* of its result */
    const struct poly *times;
    struct matrix_operator *matrix;
    const struct abstract *const *arguments; /* of a call, by its rule's inputs */
    const struct data_operation *earlier;
};

const struct abstract *data_new(enum data_role role, const struct poly *rows,
                                const struct poly *cols);
/* Of a list, that of its items. */
enum data_role data_role_of(const struct abstract *a);
void data_note(struct prover *prover, struct data_operation operation);

const struct abstract *data_of_operation(struct prover *prover, enum formula_kind operation,
                                         const struct abstract *a, const struct abstract *b);
const struct abstract *data_of_call(const struct abstract_call *call,
                                    const struct abstract_function *function);

struct counted_stages {
    const struct abstract_scope *scope;
    const struct formula *formula;
    const struct poly *count;
    product_stage *stage;
};

/* The stage with that many before it and after it. */
struct matrix_operator *counted_stage(const struct counted_stages *stages,
                                      const struct poly *before, const struct poly *after);

/* A `prod` or a `kron` over a symbolic range. */
struct matrix_operator *product_to_count(const struct abstract_scope *scope,
                                         const struct formula *formula, const struct poly *count,
                                         product_stage *stage);

#endif
