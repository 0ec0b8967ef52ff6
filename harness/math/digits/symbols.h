/* The workspace of one argument about symbolic sizes. It owns all that is made in it. What cannot be
 * shown does not return: it leaves by symbols_stop, for the nearest symbols_try. */
#ifndef HARNESS_MATH_DIGITS_SYMBOLS_H
#define HARNESS_MATH_DIGITS_SYMBOLS_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

struct atom;
struct poly;

/* Immutable. */
struct polys {
    size_t count;
    const struct poly *const *at;
};

/* Why an argument was left: for a reason, or to be made again for each of the values of an atom. */
struct stop {
    const char *reason;
    const struct atom *atom; /* NULL unless cases are asked for */
    struct polys values;     /* between them, they take each of its values once */
};

enum {
    SYMBOLS_SMALL = 4 /* the integers up to this size are made once */
};

/* What is assumed. A fact holds until the symbols_try in which it was added returns, so whatever is
 * kept for later must also keep the facts under which it was found. */
struct assumptions {
    struct polys coprime; /* in pairs */
    struct polys primes;
};

/* Where the next thing is made. */
struct symbols_mark {
    size_t block, used;
    const struct atom *shared;
};

struct symbols {
    struct stop stop;          /* the latest */
    size_t atoms;              /* how many have been made */
    const struct atom *shared; /* the list of atoms that are known by their operands */
    struct assumptions facts;
    const struct poly *small[2 * SYMBOLS_SMALL + 1];

    /* Private. */
    struct symbols_guard *guard;
    GPtrArray *blocks;
    GArray *kept;
    size_t block, used, spent;
};

struct symbols *symbols_new(void);
void symbols_free(struct symbols *symbols);

/* Zeroed. Memory is the budget of an argument: past it, this stops. */
gpointer symbols_allocate(struct symbols *symbols, size_t bytes);
#define SYMBOLS_NEW(symbols, type, count)                                                          \
    ((type *)symbols_allocate(symbols, sizeof(type) * (count)))
bool symbols_are_spent(const struct symbols *symbols);

/* Takes back the memory of all that was made since the mark, to which nothing may point. */
struct symbols_mark symbols_mark(const struct symbols *symbols);
void symbols_release(struct symbols *symbols, struct symbols_mark mark);

/* Returns the object, which is released with the workspace. */
gpointer symbols_keep(struct symbols *symbols, gpointer object, GDestroyNotify release);

const char *symbols_text(struct symbols *symbols, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The reason is kept, not copied. */
G_NORETURN void symbols_stop(struct symbols *symbols, const char *reason);
G_NORETURN void symbols_leave(struct symbols *symbols, struct stop stop);

/* Whether each of these is assumed now. */
bool symbols_assume(const struct symbols *symbols, struct assumptions facts);

typedef void symbols_task(gpointer context);

/* False if the task stopped, with the cause in symbols->stop. What it assumed is forgotten. */
bool symbols_try(struct symbols *symbols, symbols_task *task, gpointer context);

/* The same, but it passes on a spent budget, and a request for cases of an older atom. */
bool symbols_succeeds(struct symbols *symbols, symbols_task *task, gpointer context);

/* For a guess: it passes on only a spent budget. */
bool symbols_guess(struct symbols *symbols, symbols_task *task, gpointer context);

typedef struct symbols symbols_t;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(symbols_t, symbols_free)

#endif
