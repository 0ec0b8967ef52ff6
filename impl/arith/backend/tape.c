#include "impl/arith/backend/tape.h"

#include <stdlib.h>

static struct tape *current;

void tape_begin(struct tape *tape, size_t node_limit) {
    *tape = (struct tape){.limit = node_limit};
    current = tape;
    tape_record(TAPE_UNWRITTEN, 0, 0);
}

void tape_clear(struct tape *tape) {
    free(tape->nodes);
    *tape = (struct tape){0};
    if (current == tape)
        current = NULL;
}

static bool grow(struct tape *tape) {
    const size_t capacity = tape->capacity ? 2 * tape->capacity : 1024;
    struct tape_node *nodes = realloc(tape->nodes, capacity * sizeof *nodes);
    if (!nodes)
        return false;
    tape->nodes = nodes;
    tape->capacity = capacity;
    return true;
}

int64_t tape_record(enum tape_op op, int64_t a, int64_t b) {
    struct tape *tape = current;
    if (tape->overflowed || tape->count == tape->limit ||
        (tape->count == tape->capacity && !grow(tape))) {
        tape->overflowed = true;
        if (tape->escape)
            longjmp(*tape->escape, 1);
        return 0;
    }
    tape->nodes[tape->count] = (struct tape_node){op, a, b};
    return (int64_t)tape->count++;
}
