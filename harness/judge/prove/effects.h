/* What evaluating a piece of C reads and writes, and whether two pieces may run in either order. */
#ifndef HARNESS_JUDGE_PROVE_EFFECTS_H
#define HARNESS_JUDGE_PROVE_EFFECTS_H

#include <glib.h>
#include <stdbool.h>

/* A place is the interned name of a local variable, or this for all that a pointer may reach. */
#define ANY_MEMORY g_intern_static_string("what a pointer may reach")

/* No object is reached through two types that are built on different ones of these. */
enum scalar_kind {
    SCALAR_16_BITS = 1,
    SCALAR_32_BITS = 2,
    SCALAR_64_BITS = 4,
    SCALAR_FLOATING = 8,
    SCALAR_ANY = 15 /* characters, and all other types */
};

enum access_kind {
    ACCESS_READ,
    ACCESS_WRITE,  /* done before the expression has its value, as inside a call */
    ACCESS_PENDING /* a write that may be done later, as in i++ */
};

struct place_access {
    const char *place;
    enum access_kind kind;
    bool shared;    /* a pointer may reach the place */
    unsigned kinds; /* a set of enum scalar_kind: what its type is built on. Empty if not known */
};

/* The accesses of a function stand in one array, as they are written. So those of an expression
 * are a range of it. */
struct access_range {
    guint from, to;
};

/* A place that one range writes and the other touches, or NULL. */
const char *effects_clash(const GArray *accesses, struct access_range a, struct access_range b);

/* Whether the store may change what the accesses from that index on have touched. */
bool effects_changed_by(const GArray *accesses, guint from, struct place_access store);

/* Whether a write to the place of `store` may still be pending, from that index on. */
bool effects_pending(const GArray *accesses, guint from, struct place_access store);

/* At a sequence point, the writes from that index on are done. */
void effects_complete(GArray *accesses, guint from);

#endif
