/* Runs C on machine words, as Frama-C prints it, for all inputs at once. Loops are unrolled and calls
 * are inlined. word_expression.c has the types and operators, and word_machine.c the statements. */
#ifndef HARNESS_JUDGE_PROVE_WORD_MACHINE_H
#define HARNESS_JUDGE_PROVE_WORD_MACHINE_H

#include "harness/judge/prove/outline.h"
#include "harness/judge/prove/word_term.h"

struct word_value {
    word_term term;
    struct word_type type;
};

/* Something that must never happen. */
struct word_fault {
    const char *function;
    const char *title; /* interned, and as Frama-C would name the goal */
    const struct acsl_token *site;
    word_term happens;
};

struct word_variable {
    const char *name;
    struct word_type type;
    /* Its places in a state: one for the value of each element, then one for whether each is set. */
    guint slot, length;
    size_t declared_at; /* in its function's body */
};

struct word_state {
    word_term reached;
    GPtrArray *slots; /* of word_term; NULL where nothing is declared */
};

struct word_machine {
    const struct outline *outline;
    struct word_pool *pool;
    unsigned rounds; /* how often a loop may go on where the input decides */
    bool wraps;      /* unsigned arithmetic and conversions wrap; else that is a fault */

    GArray *faults;    /* of struct word_fault */
    word_term cut_off; /* a loop or a recursion went on beyond `rounds` */
    GPtrArray *called; /* of struct item * */
    bool has_bits, has_loop;
    char *obstacle; /* what it does not model; then nothing else here has a meaning */

    struct word_frame *frame;
    struct word_state state;
    GHashTable *slots; /* by declaration */
    guint slot_count;
    size_t steps;
};

/* One call, and the place that it has got to. */
struct word_frame {
    const struct item *function;
    unsigned depth;
    struct span text;
    size_t at;
    GArray *scope; /* of struct word_variable */
    GArray *jumps; /* of struct word_jump */
    struct word_state returned;
    struct word_state *broken, *continued; /* of the innermost loop or switch */
    struct word_type result_type;
    word_term result;
};

/* Fill the first four fields before. The parameters get variables, which are added to `arguments`
 * as word_term. Returns the result, or NULL if there is none. */
word_term word_machine_run(struct word_machine *machine, const struct item *function,
                           GPtrArray *arguments);
void word_machine_clear(struct word_machine *machine);

/* The length of the integer type that the text starts with, or 0. */
size_t word_type_read(const struct outline *outline, struct span text, struct word_type *type);

/* NULL if it is not a constant of an enumeration. */
word_term word_enumerator(const struct outline *outline, struct word_pool *pool, const char *name);

/* NULL if it is not an integer literal. */
struct word_value word_literal(struct word_pool *pool, const char *text);

/* The rest is for the machine's two files. Each reads from the frame's place, and moves it on. */

struct word_place {
    struct word_variable variable;
    word_term index;
};

struct word_value word_read_expression(struct word_machine *machine);
struct word_value word_read_call(struct word_machine *machine);
bool word_read_place(struct word_machine *machine, struct word_place *place);
struct word_value word_load(struct word_machine *machine, struct word_place place);
void word_store(struct word_machine *machine, struct word_place place, struct word_value value);
word_term word_convert(struct word_machine *machine, struct word_value value,
                       struct word_type type);
struct word_value word_operate(struct word_machine *machine, const char *sign, struct word_value a,
                               struct word_value b);

/* A constant of the file is declared when it is first used. */
bool word_find_variable(struct word_machine *machine, const char *name,
                        struct word_variable *variable);
void word_require(struct word_machine *machine, const char *title, word_term condition);
bool word_accept(struct word_machine *machine, const char *text);
void word_expect(struct word_machine *machine, const char *text);

/* Makes the next token the obstacle, unless there is one. */
void word_give_up(struct word_machine *machine);

#endif
