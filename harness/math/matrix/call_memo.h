/* Private to harness/math: the values that definitions have had. A rule is then evaluated once
 * for each size, and a name stands for one matrix wherever it is used. */
#ifndef HARNESS_MATH_MATRIX_CALL_MEMO_H
#define HARNESS_MATH_MATRIX_CALL_MEMO_H

#include "harness/math/matrix/values.h"

/* For one evaluation, in which `definitions` has every name that has a body. */
struct call_memo *call_memo_new(const struct scope *definitions);
void call_memo_free(struct call_memo *memo);

/* The names that its value may depend on, which the array borrows. Its parameters come last. */
GPtrArray *call_memo_inputs(const struct scope *definitions, const struct binding *definition);

/* Stands for the definition with all that its body reads from `scope`. The caller frees it. */
char *call_memo_key(struct call_memo *memo, const struct binding *definition,
                    const struct scope *scope);

/* NULL if there is none. */
const struct value *call_memo_find(const struct call_memo *memo, const char *key);
void call_memo_add(struct call_memo *memo, const char *key, const struct value *value);

typedef struct call_memo call_memo_t;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(call_memo_t, call_memo_free)

#endif
