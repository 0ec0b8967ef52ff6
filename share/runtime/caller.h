/* What flopcheck and the caller, a program that calls an adapter on its behalf, say to each other.
 *
 * The caller sends a reply once it has loaded the adapter, and another for each request. */
#ifndef SHARE_RUNTIME_CALLER_H
#define SHARE_RUNTIME_CALLER_H

#include <stdbool.h>
#include <stddef.h>

enum {
    CALLER_SOCKET = 3,
    CALLER_PLANS = 2 /* alive at once */
};

enum caller_verb {
    CALLER_PLAN,
    CALLER_SET_FILTER, /* the filter follows */
    CALLER_EXECUTE, /* the input and the unwritten output follow, and come back before the reply */
    /* As CALLER_EXECUTE, again and again, while a second thread repeats the other plan's last call.
     * The output that comes back is the one that is furthest from the first. */
    CALLER_CONTEST,
    CALLER_DESTROY
};

struct caller_request {
    enum caller_verb verb;
    size_t plan; /* below CALLER_PLANS */
    size_t rows, cols, in_words, filter_words, out_words;
    bool in_place;
    bool well_aligned; /* to a cache line; otherwise no better than malloc promises */
};

enum caller_reply {
    CALLER_DONE,
    CALLER_NO_PLAN,
    CALLER_UNCONTESTED, /* the two threads never ran at once */
    CALLER_SAME_PLAN    /* flop_plan returned the plan that is alive already */
};

#endif
