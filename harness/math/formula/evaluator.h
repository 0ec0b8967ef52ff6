/* The one evaluator of formulas. By itself it knows rationals, intervals, lists and truths. With an
 * algebra open, it also has exact irrational numbers and matrices. Each function that returns a
 * value returns a new reference, or NULL with the error set. */
#ifndef HARNESS_MATH_FORMULA_EVALUATOR_H
#define HARNESS_MATH_FORMULA_EVALUATOR_H

#include "harness/math/formula/scope.h"

struct call_memo;
struct circuit;
struct cyclo_work;

struct evaluator {
    uint64_t steps, limit;
    size_t depth;
    struct error *error;
    bool placed;                   /* the error already quotes the expression at fault */
    const struct algebra *algebra; /* NULL unless one is open */
    uint64_t tables_flattened;     /* by `sort` and `set` */
    bool keeps_rows;               /* for their other reading */

    /* The open algebra's own. */
    struct cyclo_work *work;
    size_t order; /* the most rows or columns so far */
    /* Set for a matrix that is to be run. A definition then has one value for the same arguments,
     * and blocks keep their factors. */
    struct call_memo *memo;
    struct circuit *circuit; /* set where there is data */
    GHashTable *lines;       /* with a circuit, may give the line of each definition, by name */
};

struct algebra {
    /* Where it fails, the built-in function of the same name is tried, as for exp(1). */
    bool (*has_function)(const char *name);
    struct value *(*call)(struct evaluator *evaluator, const char *name,
                          const struct value *arguments);
    /* FORMULA_ADD to FORMULA_KRON; or FORMULA_TRANSPOSE, with no b. */
    struct value *(*combine)(struct evaluator *evaluator, enum formula_kind operation,
                             const struct value *a, const struct value *b);
    bool (*equal)(struct evaluator *evaluator, enum truth *truth, const struct value *a,
                  const struct value *b);
    /* An interval that holds one of its numbers. */
    struct value *(*enclose)(struct evaluator *evaluator, const struct value *number);
    /* The body of a definition, whose parameters the scope has. */
    struct value *(*expand)(struct evaluator *evaluator, const struct binding *definition,
                            const struct scope *scope);
    /* The caller frees it. */
    char *(*text)(struct evaluator *evaluator, const struct value *value);
    /* Fails once its own limits are passed, after which no value can be trusted. */
    bool (*check)(struct evaluator *evaluator);
    /* Opens itself for one comparison that intervals could not settle. */
    enum truth (*settle)(const struct formula *comparison, const struct scope *scope);
};

struct value *evaluator_value(struct evaluator *evaluator, const struct formula *formula,
                              const struct scope *scope);
/* The list of the values of formula->args. */
struct value *evaluator_arguments(struct evaluator *evaluator, const struct formula *formula,
                                  const struct scope *scope);
bool evaluator_test(struct evaluator *evaluator, enum truth *truth, const struct formula *statement,
                    const struct scope *scope);
/* The same for a premise, or what is to be denied: it fails on TRUTH_NOT_ALWAYS. */
bool evaluator_condition(struct evaluator *evaluator, enum truth *truth,
                         const struct formula *statement, const struct scope *scope);

/* Takes over the list and the item, either of which may be NULL. Returns the list. */
struct value *evaluator_append(struct evaluator *evaluator, struct value *list, struct value *item);
struct value *evaluator_combine(struct evaluator *evaluator, enum formula_kind operation,
                                const struct value *a, const struct value *b);
/* The value, with an interval for an exact irrational number. */
struct value *evaluator_real(struct evaluator *evaluator, const struct value *value);

/* A new scope for the body of a definition, with the list's values for its parameters. */
struct scope *evaluator_bind(struct evaluator *evaluator, const struct binding *definition,
                             const struct value *arguments, const struct scope *scope);

/* The values that a variable runs over. A range is never written out. */
struct domain {
    struct value *list;
    long first;
    size_t count;
};

bool domain_open(struct domain *domain, struct evaluator *evaluator, const struct formula *formula,
                 const struct scope *scope);
struct value *domain_item(const struct domain *domain, size_t index);
void domain_clear(struct domain *domain);

/* evaluate.c has all of the above. statement.c: comparisons, connectives and quantifiers. */
struct value *evaluator_statement(struct evaluator *evaluator, const struct formula *statement,
                                  const struct scope *scope);

/* witness.c */

/* Appends why a statement that is not made of others is false. If it returns false, the usual words
 * are appended. */
typedef bool witness_teller(GString *out, struct evaluator *evaluator,
                            const struct formula *statement, const struct scope *scope);

/* As formula_witness. `tell` may be NULL. */
char *evaluator_witness(struct evaluator *evaluator, const struct formula *statement,
                        const struct scope *scope, witness_teller *tell);

#endif
