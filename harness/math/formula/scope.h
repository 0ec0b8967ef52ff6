/* The names that a formula may use. An inner scope hides its parent's names and the built-in
 * functions, and must not outlive its parent. Binding a name again replaces it. */
#ifndef HARNESS_MATH_FORMULA_SCOPE_H
#define HARNESS_MATH_FORMULA_SCOPE_H

#include "harness/math/formula/formula.h"
#include "harness/math/formula/value.h"

struct algebra;
struct scope;

/* Returns a new reference, or NULL on failure. A name used without brackets is called with no
 * arguments. `scope` is that of the use, in which N can be looked up. */
typedef struct value *scope_callback(const struct value *const *arguments, size_t count,
                                     const struct scope *scope, gpointer context,
                                     struct error *error);

/* One of value, body and callback is set. */
struct binding {
    char *name;
    struct value *value;
    struct formula *body;
    char **parameters; /* of the body; NULL-ended */
    scope_callback *callback;
    gpointer context;
};

/* `parent` may be NULL. */
struct scope *scope_new(const struct scope *parent);
void scope_free(struct scope *scope);

/* Takes over the value. */
void scope_set(struct scope *scope, const char *name, struct value *value);
void scope_set_integer(struct scope *scope, const char *name, long integer);

/* Copies the body. It is evaluated in the scope of each use, so with `s = log3 N` and
 * `Mu(N) = 2 s N`, Mu(9) is 36 whatever N is outside. `parameters` is NULL-ended, or NULL. */
void scope_define(struct scope *scope, const char *name, const char *const *parameters,
                  const struct formula *body);

/* The same from a head such as `L` or `Mu(n, p)`. */
bool scope_define_head(struct scope *scope, const struct formula *head, const struct formula *body,
                       struct error *error);

void scope_set_callback(struct scope *scope, const char *name, scope_callback *callback,
                        gpointer context);

/* NULL if the name is not bound. */
const struct binding *scope_find(const struct scope *scope, const char *name);

/* What a name or a call stands for; NULL for a built-in function. */
const struct binding *scope_meaning(const struct scope *scope, const struct formula *formula);

/* Adds every bound name to the array, which borrows them. */
void scope_names(const struct scope *scope, GPtrArray *names);

enum {
    SCOPE_DEFAULT_STEPS = 50000000
};

/* How much work one evaluation may do. Scopes made from this one later inherit it. */
void scope_limit_steps(struct scope *scope, uint64_t steps);
uint64_t scope_step_limit(const struct scope *scope);

/* What settles the comparisons that intervals cannot; NULL by default. Scopes made from this one
 * later inherit it. */
void scope_set_algebra(struct scope *scope, const struct algebra *algebra);
const struct algebra *scope_algebra(const struct scope *scope);

/* From now on, evaluation in this scope and in later ones made from it adds to the set each
 * conclusion whose premise held, and each body of an indexed form that had a value to run over. */
void scope_watch(struct scope *scope, GHashTable *entered);
void scope_note_entered(const struct scope *scope, const struct formula *formula);

typedef struct scope scope_t;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(scope_t, scope_free)

#endif
