/* Integer terms for the word prover. Each is exact, and knows an interval that holds its value, so
 * that a bit vector of the right width loses nothing. Truth is any value but 0. */
#ifndef HARNESS_JUDGE_PROVE_WORD_TERM_H
#define HARNESS_JUDGE_PROVE_WORD_TERM_H

#include <glib.h>
#include <gmp.h>
#include <stdbool.h>

/* An operation outside its domain has some value; whoever builds it must rule that case out. */
enum word_operation {
    WORD_CONSTANT,
    WORD_VARIABLE,
    WORD_ADD,
    WORD_SUBTRACT,
    WORD_MULTIPLY,
    WORD_DIVIDE, /* towards 0 */
    WORD_REMAINDER,
    WORD_AND,
    WORD_OR,
    WORD_XOR,
    WORD_SHIFT_LEFT, /* by 0 to WORD_LONGEST_SHIFT places */
    WORD_SHIFT_RIGHT,
    WORD_LESS,
    WORD_EQUAL,
    WORD_CHOICE,
    WORD_WRAP, /* into the term's interval, whose length is a power of two */
    WORD_FIT   /* the operand, whose domain is the term's interval */
};

enum {
    WORD_LONGEST_SHIFT = 128
};

typedef const struct word_term {
    enum word_operation operation;
    guint index; /* in its pool, and above those of its operands */
    const struct word_term *operands[3];
    mpz_t least, most;
} * word_term;

/* _Bool has one bit. */
struct word_type {
    unsigned bits;
    bool is_signed;
};

/* Owns terms. Those built alike are the same term. */
struct word_pool {
    GPtrArray *terms;
    GHashTable *by_shape;
    bool exhausted; /* the terms grew too many or too wide, and now mean nothing */
};

struct word_pool word_pool_new(void);
void word_pool_clear(struct word_pool *pool);

word_term word_number(struct word_pool *pool, long number);
word_term word_constant(struct word_pool *pool, const mpz_t number);
word_term word_variable(struct word_pool *pool, const mpz_t least, const mpz_t most);
word_term word_variable_of(struct word_pool *pool, struct word_type type);

/* From WORD_ADD to WORD_EQUAL. */
word_term word_apply(struct word_pool *pool, enum word_operation operation, word_term a,
                     word_term b);
word_term word_choice(struct word_pool *pool, word_term condition, word_term a, word_term b);

/* For a sign of C from `+` to `>>`, or a comparison. NULL for any other. */
word_term word_apply_sign(struct word_pool *pool, const char *sign, word_term a, word_term b);

/* These give 0 or 1. */
word_term word_not(struct word_pool *pool, word_term a);
word_term word_both(struct word_pool *pool, word_term a, word_term b);
word_term word_either(struct word_pool *pool, word_term a, word_term b);
word_term word_between(struct word_pool *pool, long least, word_term a, long most);
word_term word_is_in(struct word_pool *pool, word_term a, struct word_type type);

/* `operation` is WORD_WRAP or WORD_FIT. */
word_term word_narrow(struct word_pool *pool, enum word_operation operation, word_term a,
                      struct word_type type);

bool word_is_false(word_term term);
bool word_is_true(word_term term);

/* In two's complement. */
unsigned word_width(word_term term);

/* The terms that it is made of, operands first. */
GPtrArray *word_parts(const struct word_pool *pool, word_term term);

/* Its value, a constant, when each variable has the constant that `values` maps it to, or else its
 * least value. */
word_term word_evaluate(struct word_pool *pool, word_term term, GHashTable *values);

#endif
