/* A .eq file: an algorithm of one size, as equations in order (docs/equations.md). */
#ifndef HARNESS_MATH_EQUATIONS_EQUATIONS_H
#define HARNESS_MATH_EQUATIONS_EQUATIONS_H

#include "harness/math/formula/formula.h"

#include <stdint.h>

enum equations_array {
    ARRAY_INPUT,
    ARRAY_FILTER,
    ARRAY_OUTPUT,
    EQUATIONS_ARRAYS
};

/* What the values of one array are called. */
struct array_naming {
    char **stems;       /* which take an index; NULL-ended */
    GHashTable *listed; /* or, if not NULL, from each name to 1 + its place */
    bool given;         /* by the file, whose one stem may then stand without an index */
};

struct array_element {
    const char *name, *stem;
    size_t index[2];
    unsigned rank;
    bool two_digits; /* as in A12, which in 2-D is row 1 and column 2 */
    unsigned line;   /* of an input's first use, or an output's last definition */
    uint32_t step;
    size_t place; /* in its array, once a size is chosen */
};

enum assigned_part {
    ASSIGNS_WHOLE,
    ASSIGNS_RE,
    ASSIGNS_IM
};

struct assignment {
    char *name;
    enum assigned_part part;
    struct formula *head; /* NULL unless it defines a function */
    struct formula *body;
    unsigned line;
};

/* A first line such as `problem: dct2`. */
struct equations_setting {
    char *text;
    unsigned line;
};

struct equations {
    char *path;
    GHashTable *settings; /* from a key to its struct equations_setting */
    struct array_naming naming[EQUATIONS_ARRAYS];
    GArray *assignments; /* of struct assignment */
    GHashTable *defined; /* from a name to the first line that defines it */
    unsigned decimals;   /* the most of any number that may have been rounded */
    GPtrArray *notes;    /* of char *: readings that a user might not expect */
};

/* `keys` are the settings that it may have beside the names of its arrays; NULL-ended. `printed` may be NULL. NULL on failure. */
struct equations *equations_read(const char *path, const char *const *keys,
                                 struct printed_numbers *printed, struct error *error);
void equations_free(struct equations *equations);

/* Puts the file and the line before the message, and returns false. */
bool equations_blame(const struct equations *equations, unsigned line, struct error *error);

/* With that body, as a user would write it. The caller frees it. */
char *assignment_text(const struct assignment *assignment, const struct formula *body);

static inline struct assignment *equations_at(const struct equations *equations, size_t index) {
    return &g_array_index(equations->assignments, struct assignment, index);
}

typedef struct equations equations_t;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(equations_t, equations_free)

#endif
