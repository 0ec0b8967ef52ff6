/* Evaluates the formula language with symbols for sizes. A value is right for every value of the
 * symbols, and what is not seen to be defined for all of them stops the argument. */
#ifndef HARNESS_MATH_ABSTRACT_ABSTRACT_H
#define HARNESS_MATH_ABSTRACT_ABSTRACT_H

#include "harness/math/formula/scope.h"
#include "harness/math/paths/operator.h"

enum abstract_kind {
    ABSTRACT_POLY,
    ABSTRACT_SUM, /* any other number */
    ABSTRACT_MATRIX,
    ABSTRACT_LIST,
    ABSTRACT_FACTORS, /* the list of factors that the scope describes */
    ABSTRACT_TRUTH
};

/* What a matrix depends on, in a subject that works on x and h. Each is a set. */
enum data_role {
    ROLE_CONSTANT,
    ROLE_INPUT,
    ROLE_FILTER,
    ROLE_BOTH
};

/* The items at `index`, from 0, for all values of the digits in that index. */
struct list_piece {
    const struct poly *index;
    const struct abstract *item;
};

struct abstract {
    enum abstract_kind kind;
    const struct poly *poly; /* also the length of a list */
    struct paths sum;
    struct matrix_operator *matrix;
    enum data_role role;
    size_t count;
    const struct list_piece *pieces;
    bool is_listed; /* each piece is one item, and they are in order */
    bool is_joined; /* as in struct formula */
    /* Of a column of data in a count that is zero outside these rows; NULL if it is not so. */
    const struct poly *filled_from, *filled_to;
    /* Data that this is too, unless that is a list: 1 v is v itself only if v is none. May be NULL. */
    const struct abstract *origin;
    bool is_shapeless; /* a column that stands for any matrix with those entries */
    /* Where the exact evaluator may have another kind of value than this matrix. A use that could
     * tell the two apart stops. */
    bool may_be_list;   /* a list that is this matrix when it is laid out */
    bool may_be_number; /* c, where this is c I: an empty product is the number 1 */
    bool is_of_lists;  /* a sum or multiple of lists, which is a list where the algebra is closed */
    bool may_be_plain; /* it may be a number at some size, or be made of such a one and lists */
    struct assumptions facts; /* under which a list was laid out as `matrix` */
    bool truth;
};

/* The ways of reasoning that a proof took, as bits. */
enum proof_step {
    STEP_FACTORS = 1, /* induction on the factors of a product */
    STEP_RULES = 2,
    STEP_REVERSAL = 4,
    STEP_PREMISE = 8,
    STEP_PASSED_PREMISE = 16 /* one was not followed into cases */
};

/* Any one place of a range: how many stand before it and after it. If the places are those of the
 * list of factors, also their products before it and after it, and its own. */
struct range_place {
    const struct poly *before, *after;
    const struct poly *product_before, *product_after, *factor;
};

struct abstract_scope;

/* Is shown each value that the evaluator finds. The tests compare those with the exact ones. */
struct abstract_observer {
    void (*see)(struct abstract_observer *observer, const struct abstract_scope *scope,
                const struct formula *formula, const struct abstract *value);
};

struct prover {
    struct symbols *symbols;
    struct abstract_observer *observer; /* may be NULL */
    bool has_no_algebra; /* as the exact evaluator has none for this claim: a list stays a list */
    const struct scope *definitions;
    enum reversal_form reversal_form;
    bool splits_on_conditions; /* it follows a premise such as n > 2 into cases */
    bool counts;               /* a rule stands for its cost, and not for its value */
    unsigned steps;            /* of enum proof_step */
    struct range_place place;  /* the same for all outermost products, so that they compare */
    struct kron_family *families;
    struct rule *rules;
    struct definition_inputs *inputs;
    const struct data_operation *operations; /* those that a count has met, the latest first */
};

/* What is known of the list of factors: the product of its first places[k] items is products[k]. */
struct factor_cuts {
    struct polys places, products;
    bool are_coprime;
};

struct memo_entry {
    const struct binding *definition;
    const struct abstract *const *inputs; /* by definition_inputs; NULL where there is none */
    const struct abstract *value;
    struct assumptions facts;
    const struct memo_entry *next;
};

/* Immutable, but for the memo. */
struct abstract_scope {
    struct prover *prover;
    const struct abstract_scope *outer;
    const char *name; /* may be NULL */
    const struct abstract *value;
    struct substitution *substitution; /* for all that is further out; may be NULL */

    /* Passed on to inner scopes. */
    const struct memo_entry **memo;
    struct factor_cuts cuts;
    bool is_in_product;           /* at one place of a product over a symbolic range */
    const struct poly *rule_size; /* a rule may be assumed only below this; NULL at any size */
    bool unfolds;                 /* rules are followed to their end */
    size_t depth;
};

#define SYMBOLS(scope) ((scope)->prover->symbols)
#define STOP(scope, reason) symbols_stop(SYMBOLS(scope), reason)
#define CONSTANT(scope, integer) poly_integer(SYMBOLS(scope), integer)

/* scope.c */

struct definition_inputs {
    const struct binding *definition;
    size_t count;
    const char **names; /* all that its value may depend on, with its parameters */
    bool is_recursive;
    struct definition_inputs *next;
};

/* It is kept in the workspace. */
const struct abstract_scope *prover_open(struct symbols *symbols, const struct scope *definitions);
/* For other definitions, whose values will be compared with those that the prover has found. */
const struct abstract_scope *prover_beside(const struct prover *prover,
                                           const struct scope *definitions);
/* An inner scope, for the caller to fill in. */
struct abstract_scope *abstract_scope_in(const struct abstract_scope *outer);
/* The same with an empty memo, for wherever a definition may come to have another value. */
struct abstract_scope *abstract_scope_anew(const struct abstract_scope *outer);
const struct abstract_scope *abstract_bind(const struct abstract_scope *outer, const char *name,
                                           const struct abstract *value);
/* It also assumes each fact as it reads after the substitution, so the caller must be in a
 * symbols_try that ends with its use of the scope. */
struct abstract_scope *abstract_scope_with(const struct abstract_scope *outer,
                                           struct substitution substitution);
/* NULL unless it is a variable of this scope. */
const struct abstract *abstract_find(const struct abstract_scope *scope, const char *name);
/* Whether the formula calls the function of the language that has this name. */
bool abstract_is_builtin(const struct abstract_scope *scope, const struct formula *formula,
                         const char *name);
/* NULL unless the formula uses a definition. */
const struct binding *abstract_definition(const struct abstract_scope *scope,
                                          const struct formula *formula);
const struct abstract_scope *abstract_enter(const struct abstract_scope *scope,
                                            const struct binding *definition,
                                            const struct formula *call);
const struct abstract *abstract_expand(const struct abstract_scope *entered,
                                       const struct binding *definition);
const struct definition_inputs *definition_inputs(struct prover *prover,
                                                  const struct binding *definition);
const struct abstract *const *abstract_inputs(const struct abstract_scope *scope,
                                              const struct definition_inputs *inputs);
bool abstract_same(const struct abstract *a, const struct abstract *b);

/* values.c */

struct abstract *abstract_new(struct symbols *symbols, struct abstract fields);
const struct abstract *abstract_of_poly(const struct poly *a);
const struct abstract *abstract_of_sum(struct symbols *symbols, struct paths sum);
const struct abstract *abstract_of_matrix(struct matrix_operator *matrix);
const struct abstract *abstract_of_truth(struct symbols *symbols, bool truth);
/* For a use in which c and c I come to the same: a product, or a side of an equation. */
const struct abstract *abstract_as_factor(const struct abstract *a);
/* Whether the exact evaluator may have a list for it. */
static inline bool abstract_may_be_list(const struct abstract *a) {
    return a->kind == ABSTRACT_LIST || a->may_be_list;
}
/* Two data with different origins are different values to the exact evaluator too. */
static inline const struct abstract *abstract_origin(const struct abstract *a) {
    return a && a->origin ? a->origin : a;
}
/* The same matrix, of which that is no longer ruled out. */
const struct abstract *abstract_maybe_list(const struct abstract *a);
const struct abstract *abstract_maybe_plain(const struct abstract *a);
const struct abstract *abstract_of_value(struct symbols *symbols, const struct value *value);
const struct abstract *abstract_substitute(struct symbols *symbols, const struct abstract *a,
                                           struct substitution *substitution);
static inline bool abstract_is_number(const struct abstract *a) {
    return a->kind <= ABSTRACT_SUM;
}
const struct poly *abstract_to_poly(struct symbols *symbols, const struct abstract *a);
const struct poly *abstract_to_integer(struct symbols *symbols, const struct abstract *a);
/* A positive integer with no index in it. */
const struct poly *abstract_to_size(struct symbols *symbols, const struct abstract *a);
struct paths abstract_to_sum(struct symbols *symbols, const struct abstract *a);
/* The caller frees it. NULL unless it is a rational constant. */
struct value *abstract_to_value(const struct abstract *a);
/* Stops unless 0 <= index < end. */
void require_below(const struct poly *index, const struct poly *end);

/* evaluate.c */

const struct abstract *abstract_evaluate(const struct abstract_scope *scope,
                                         const struct formula *formula);
const struct poly *abstract_integer(const struct abstract_scope *scope,
                                    const struct formula *formula);

/* Of a formula of the prover's own, in N, a and b, of which the last two may be NULL. No name of
 * the user's is seen. */
const struct abstract *abstract_evaluate_text(const struct abstract_scope *scope, const char *text,
                                              const struct poly *side, const struct abstract *a,
                                              const struct abstract *b);

#define LINEAR_CONVOLUTION                                                                         \
    "list(k = 0..2 N - 2, sum(j = 0..N - 1, l = 0..N - 1, if(k = j + l, 1, 0) entry(a, j) "        \
    "entry(b, l)))"

/* arithmetic.c */

const struct abstract *abstract_combine(struct prover *prover, enum formula_kind operation,
                                        const struct abstract *a, const struct abstract *b);
const struct abstract *abstract_negate(struct prover *prover, const struct abstract *a);

/* numbers.c and matrices.c: the functions of the language. */

enum {
    MOST_ARGUMENTS = 4
};

struct abstract_call {
    struct prover *prover;
    struct symbols *symbols;
    const struct abstract_scope *scope;
    const struct abstract *list;                 /* of all the arguments */
    const struct abstract *args[MOST_ARGUMENTS]; /* the first of them; NULL past the last */
};

struct abstract_function {
    const char *name;
    size_t least, most;
    const struct abstract *(*apply)(const struct abstract_call *call);
};

/* Each ends with an entry that has no name. */
extern const struct abstract_function number_functions[], matrix_functions[], list_functions[];

const struct abstract *abstract_exponential(struct symbols *symbols, const struct abstract *x);
const struct poly *abstract_floor(const struct poly *a);
/* Of a positive divisor. */
struct division abstract_divide(const struct poly *a, const struct poly *by);

/* lists.c */

struct list_builder {
    struct abstract list;
    size_t room;
};
void list_builder_add(struct list_builder *builder, const struct poly *index,
                      const struct abstract *item);
const struct abstract *list_of(struct symbols *symbols, const struct abstract *const *items,
                               size_t count);
/* Sums and multiples of lists, item by item. */
const struct abstract *list_combine(struct prover *prover, enum formula_kind operation,
                                    const struct abstract *a, const struct abstract *b);
/* With the rows of a list of several variables in one list. Stops on what is no list. */
const struct abstract *list_flat(struct symbols *symbols, const struct abstract *list);
/* The value of the formula, with the rows of a table in one list too. */
const struct abstract *list_entries(const struct abstract_scope *scope,
                                    const struct formula *formula);
const struct abstract *list_item(const struct abstract_scope *scope, const struct abstract *list,
                                 const struct poly *place);
struct matrix_operator *abstract_to_matrix(struct symbols *symbols, const struct abstract *a);
/* The items of a list, as blocks along the diagonal. */
struct matrix_operator *list_diagonal(struct symbols *symbols, const struct abstract *list);

/* selections.c */

/* Row k picks the item k of the list, which must be below `end` and differ from the others. */
struct matrix_operator *list_selection(struct prover *prover, const struct abstract *list,
                                       const struct poly *end);
struct matrix_operator *prover_reversal(struct prover *prover, const struct poly *base,
                                        const struct poly *order);

/* ranges.c */

struct abstract_range {
    const struct poly *first, *count; /* the count may be negative, or have an index in it */
};
struct abstract_range range_of(const struct abstract_scope *scope, const struct formula *range);

typedef void range_visitor(const struct abstract_scope *scope, const struct poly *index,
                           const struct abstract *item, gpointer context);

/* Visits a range or a list in pieces, as in struct list_piece. Returns its length. */
const struct poly *range_visit(const struct abstract_scope *scope, const struct formula *domain,
                               range_visitor *visit, gpointer context);
/* Whether range_visit takes its items one by one. */
bool range_is_listed(const struct abstract_scope *scope, const struct formula *domain);
/* A range as a list, or a sum, product, count or list over one. */
const struct abstract *range_evaluate(const struct abstract_scope *scope,
                                      const struct formula *formula);

/* positions.c */

/* In its scope, the size that gave the count of the places is written with those of the place. */
struct range_position {
    struct abstract_scope *scope;
    struct range_place place; /* with no factor and no products, unless it is of the list */
};

struct range_place place_new(struct symbols *symbols);
/* The same, with nothing before it, or nothing after it. */
struct range_place place_first(struct range_place place);
struct range_place place_last(struct range_place place);

struct range_position position_among(const struct abstract_scope *scope, const struct poly *count,
                                     struct range_place place);
bool position_is_of_factors(const struct abstract_scope *scope, const struct poly *count);
/* Of the items after place `from`, up to place `to`. */
const struct poly *factors_between(const struct abstract_scope *scope, const struct poly *from,
                                   const struct poly *to);
const struct poly *factors_count(const struct abstract_scope *scope);

/* products.c: those over a symbolic range. */

/* The factor that has `offset` others on its left. */
typedef struct matrix_operator *product_stage(const struct abstract_scope *scope,
                                              const struct poly *offset, gconstpointer context);

struct matrix_operator *product_by_induction(const struct abstract_scope *scope,
                                             const struct poly *count, product_stage *stage,
                                             gconstpointer context);
/* Of a `prod` or a `kron`. */
const struct abstract *product_closed_form(const struct abstract_scope *scope,
                                           const struct formula *formula);

/* loops.c */

/* NULL unless the definition applies one step to a matrix for each value of a falling counter. */
const struct abstract *loop_closed_form(const struct abstract_scope *entered,
                                        const struct binding *definition);

/* digit_sums.c */

/* A sum that puts the digits of an index in another order. */
const struct abstract *digit_sum_closed_form(const struct abstract_scope *scope,
                                             const struct formula *formula);

/* statements.c */

/* These ask for cases until they can tell, or else stop. */
bool statement_decide(const struct abstract_scope *scope, const struct formula *statement);
bool statement_is_function(const struct abstract_scope *scope, const struct formula *formula);
/* The number that is 1 where it holds, and else 0. */
struct paths statement_indicator(const struct abstract_scope *scope,
                                 const struct formula *statement);
/* Whether it says that args[0] divides args[1], or that they are coprime; it then sets them. */
bool statement_is_divisibility(const struct abstract_scope *scope, const struct formula *statement,
                               const struct poly **args);
bool statement_is_coprimality(const struct abstract_scope *scope, const struct formula *statement,
                              struct polys *args);

/* Stops unless `a = b mod m` says the same as a congruence and of the remainder. */
void statement_require_one_reading(const struct abstract_scope *scope,
                                   const struct formula *comparison, const struct poly *left);

/* Where there is an algebra, pi is an indeterminate in it. This stops unless those two sides still compare. */
void statement_require_comparable(const struct abstract_scope *scope, enum formula_kind relation,
                                  const struct poly *left, const struct poly *right);

/* defined.c */

/* Stops unless it is true or false; or, if it is not denied, true for only some generic entries. */
void statement_require_value(const struct abstract_scope *scope, const struct formula *statement,
                             bool is_denied);

/* proving.c */

/* Stops unless it holds. */
void statement_prove(const struct abstract_scope *scope, const struct formula *statement);

/* quantifiers.c */

struct continuation {
    void (*run)(const struct abstract_scope *scope, gpointer context);
    gpointer context;
};

/* Goes on for every value of the variable in a range or a list. */
void for_each_value(const struct abstract_scope *scope, const char *name,
                    const struct formula *domain, struct continuation next);
/* The same for every integer from `first`, and for every list of integers above 1. */
void for_each_from(const struct abstract_scope *scope, const char *name, const struct poly *first,
                   struct continuation next);
void for_each_factor_list(const struct abstract_scope *scope, const char *name,
                          struct continuation next);
/* Goes on at least wherever the premise holds. */
void suppose(const struct abstract_scope *scope, const struct formula *premise,
             struct continuation next);

#endif
