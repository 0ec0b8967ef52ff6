/* The syntax tree of the one language of counts, identities and statements (docs/formulas.md). */
#ifndef HARNESS_MATH_FORMULA_FORMULA_H
#define HARNESS_MATH_FORMULA_FORMULA_H

#include "impl/api/error.h"

#include <glib.h>
#include <gmp.h>

enum formula_kind {
    FORMULA_NUMBER, /* `number`, never negative */
    FORMULA_NAME,   /* `name` */
    /* `name`(args). Every logarithm but ln is log(base, x); `a mod b` is mod(a, b); |x| is abs(x);
     * `if` is a call too, of which only one branch is evaluated. */
    FORMULA_CALL,
    FORMULA_LIST,  /* [args]; a matrix is a list of rows */
    FORMULA_INDEX, /* args[0][args[1]], from 1 */
    FORMULA_RANGE, /* args[0]..args[1], a list with both ends */

    FORMULA_NEGATE,
    FORMULA_TRANSPOSE,
    FORMULA_NOT,

    FORMULA_ADD,
    FORMULA_SUBTRACT,
    FORMULA_MULTIPLY, /* written or by juxtaposition; the order is kept */
    FORMULA_DIVIDE,
    FORMULA_POWER,
    FORMULA_KRON, /* A ⊗ B; kron(A, B, C) is two of these */

    /* A chain a < b <= c is read as a < b and b <= c. */
    FORMULA_EQUAL,
    FORMULA_UNEQUAL,
    FORMULA_LESS,
    FORMULA_AT_MOST,
    FORMULA_GREATER,
    FORMULA_AT_LEAST,
    FORMULA_IN,
    FORMULA_AND,
    FORMULA_OR,
    FORMULA_IMPLIES, /* also `B for A` */

    /* sum(k = 1..n, body) or sum(k in list, body): `name` runs over the list args[0], and args[1]
     * is the body. Several variables nest. */
    FORMULA_SUM,
    FORMULA_PRODUCT,   /* prod; the first value gives the leftmost factor */
    FORMULA_KRON_OVER, /* kron */
    FORMULA_FORALL,
    FORMULA_EXISTS,
    FORMULA_COUNT,
    FORMULA_COLLECT /* list: the values of the body; with several variables, in one flat list */
};

struct formula {
    enum formula_kind kind;
    mpq_t number;
    unsigned decimals; /* how many digits the number had after its point */
    bool infix;        /* `a mod b`, `a xor b` or a shift, with no brackets around it */
    bool joined;       /* a list whose body only brings in the next of its variables */
    bool built_in;     /* a call that flopcheck wrote, which no definition of its name captures */
    char *name;
    size_t count;
    struct formula **args;
    size_t depth, nodes; /* of this tree */
};

enum {
    FORMULA_MAX_LENGTH = 65536, /* bytes */
    FORMULA_MAX_NESTING = 100,  /* brackets */
    FORMULA_MAX_DEPTH = 400,    /* of the tree, so also the terms of one sum */
    FORMULA_MAX_NODES = 100000,
    FORMULA_FILE_SCALE = 32,    /* times the length and the nodes, where a file holds the formula */
    FEWEST_ROUNDED_DECIMALS = 3 /* a number with fewer is taken to be meant exactly */
};

struct printed_numbers;

struct formula_syntax {
    /* What a bare `log` means: "2", "e", "p". NULL: it is refused, with its readings. */
    const char *log_base;
    /* The names that stand for values, besides N; NULL-ended, may be NULL. With m among them,
     * `m(m+1)` is a product and not a call, and `4Nm` is 4 N m. */
    const char *const *variables;
    /* If not NULL, it knows more of them than a list could hold. */
    bool (*is_variable)(const struct formula_syntax *syntax, const char *name);
    /* Those that are never lists, so that N[...] is a product; NULL-ended. NULL: N alone. */
    const char *const *scalars;
    /* Those that a claim ranges over, so that a closing `, N >= 2` is its condition; NULL-ended.
     * NULL: no comma may follow a statement. */
    const char *const *ranging;
    /* If not NULL, it gains a sentence, which it owns, for each reading that a user might not
     * expect. */
    GPtrArray *notes;
    /* The same for a reading that stands only if the claim holds by it: the message that refuses a
     * claim that does not. */
    GPtrArray *doubts;
    bool of_numbers; /* it is about counts or data, so that N [3, 4] is no product with a list */
    bool fills_file; /* it may be a table that was written out, and has the wider limits */
    struct printed_numbers *printed; /* optional */
};

/* Adds a sentence to the notes of a syntax, once. */
void formula_note(GPtrArray *notes, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The first few notes, and how many more there are; NULL if there is none. The caller frees it. */
char *formula_notes_text(const GPtrArray *notes);

/* Plain text, Unicode or LaTeX. `syntax` may be NULL. NULL on failure; the message gives the column,
 * and the caller adds the file and line. */
struct formula *formula_parse(const char *text, const struct formula_syntax *syntax,
                              struct error *error);

void formula_free(struct formula *formula);
struct formula *formula_copy(const struct formula *formula);
bool formula_same(const struct formula *a, const struct formula *b);

/* One of = != < <= > >=. */
bool formula_is_comparison(const struct formula *formula);
/* Whether it binds `name` over args[0]. */
bool formula_is_indexed(const struct formula *formula);
bool formula_is_call(const struct formula *formula, const char *name);
bool formula_is_integer(const struct formula *formula, long integer);
/* Whether it uses `name` as a free variable or as a function. Definitions are not followed. */
bool formula_mentions(const struct formula *formula, const char *name);

/* The node alone, without its arguments. */
struct formula *formula_copy_node(const struct formula *formula);

/* Builders. They take over the trees that they are given. */
struct formula *formula_new(enum formula_kind kind, const char *name);
struct formula *formula_built_in(const char *name);
struct formula *formula_append(struct formula *parent, struct formula *child);
struct formula *formula_unary(enum formula_kind kind, struct formula *operand);
struct formula *formula_binary(enum formula_kind kind, struct formula *left, struct formula *right);
struct formula *formula_integer(long value);
struct formula *formula_rational(const mpq_t value);

typedef struct formula formula_t;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(formula_t, formula_free)

#endif
