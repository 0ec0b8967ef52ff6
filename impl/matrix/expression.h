/* A matrix expression, applied factor by factor from the right. */
#ifndef IMPL_MATRIX_EXPRESSION_H
#define IMPL_MATRIX_EXPRESSION_H

#include "impl/plan/algorithm.h"

/* Of the request's matrix. The plan keeps nothing of it. */
const struct transform *plan_expression(struct planner *planner);

#endif
