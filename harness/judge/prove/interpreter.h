/* Evaluates ACSL on given integers. What it cannot be sure of is unknown, never guessed. */
#ifndef HARNESS_JUDGE_PROVE_INTERPRETER_H
#define HARNESS_JUDGE_PROVE_INTERPRETER_H

#include "harness/judge/prove/outline.h"
#include "harness/judge/prove/term.h"

struct acsl_binding;

/* Truth is 1 and falsehood 0. */
struct logic_value {
    bool known;
    gint64 number;
    const struct acsl_binding *fields; /* of a struct, which is not `known` */
};

/* Names with their values, the innermost first. */
struct acsl_binding {
    const char *name;
    struct logic_value value;
    const struct acsl_binding *next;
};

static inline struct logic_value known_number(gint64 number) {
    return (struct logic_value){.known = true, .number = number};
}

static inline bool is_true(struct logic_value value) {
    return value.known && value.number != 0;
}

static inline bool is_false(struct logic_value value) {
    return value.known && value.number == 0;
}

/* It knows the outline's logic definitions and enumerations. The outline must outlive it. */
struct interpreter *interpreter_new(const struct outline *outline);
void interpreter_free(struct interpreter *interpreter);

/* The interpreter owns the term. */
const struct acsl_term *interpreter_read(struct interpreter *interpreter, struct span text);

struct logic_value interpret(struct interpreter *interpreter, const struct acsl_term *term,
                             const struct acsl_binding *names);

/* The steps that the last term took. */
size_t interpreter_steps(const struct interpreter *interpreter);

typedef struct interpreter interpreter_t;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(interpreter_t, interpreter_free)

#endif
