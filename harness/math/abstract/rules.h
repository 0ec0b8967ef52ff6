/* Recursive definitions, by induction on a size. A rule is a definition on a domain of that size.
 * What it gives is guessed from small sizes. Its body is then evaluated at any size of the domain,
 * with the guess put for each call at a smaller one. */
#ifndef HARNESS_MATH_ABSTRACT_RULES_H
#define HARNESS_MATH_ABSTRACT_RULES_H

#include "harness/math/abstract/abstract.h"

/* How a length varies with the size n of a rule. */
struct rule_extent {
    enum {
        EXTENT_LINEAR,     /* scale n + offset */
        EXTENT_SQUARE,     /* n^2 */
        EXTENT_EXPONENTIAL /* scale offset^n */
    } kind;
    const struct poly *scale, *offset;
};

struct rule_shape {
    struct rule_extent rows, cols;
    enum data_role role;
    bool may_be_list; /* as in struct abstract */
};

enum rule_input_kind {
    INPUT_FIXED,
    INPUT_SIZE,
    INPUT_COUNTER,  /* any integer from the least of `value`, which is a size */
    INPUT_MULTIPLE, /* the size times any `value`, which is a size too */
    INPUT_MATRIX    /* any of that shape */
};

struct rule_input {
    enum rule_input_kind kind;
    const struct abstract *value;
    struct rule_shape shape;
};

struct rule {
    const struct abstract_scope *scope;
    const struct definition_inputs *names;
    struct rule_input *inputs;
    /* The sizes are first ratio^step; with no ratio, the steps themselves. They start at `least`. */
    const struct poly *first, *ratio;
    int64_t least;
    struct rule_shape shape;
    const struct rule_form *form; /* NULL in a count */
    struct rule *next;            /* a later one */
};

/* rules.c */

/* The value of a use of a recursive definition; NULL if its body is to be evaluated. In a count, the
 * rules stay in prover->rules, for the caller to go through. */
const struct abstract *rule_use(const struct abstract_scope *entered,
                                const struct definition_inputs *names,
                                const struct abstract *const *inputs);

const struct poly *rule_size_at(const struct rule *rule, const struct poly *step);
const struct poly *extent_at(struct rule_extent extent, const struct poly *size);

/* A new scope for its body at that step, with new symbols for the matrices that it takes. */
struct abstract_scope *rule_enter(const struct rule *rule, const struct poly *step);
/* The value of the body there, which must have the rule's shape. */
const struct abstract *rule_body(const struct rule *rule, const struct abstract_scope *entered);
/* Runs the task on cases of the step, values.at[0], which cover its domain. */
void rule_for_all_steps(const struct rule *rule, case_task *task, gpointer context);

/* rule_forms.c */

/* Sets its shape and its form, or stops. */
void rule_guess(struct rule *rule);
/* In a scope that has the rule's inputs. */
const struct abstract *rule_form_at(const struct rule *rule, const struct abstract_scope *scope,
                                    const struct poly *size);

#endif
