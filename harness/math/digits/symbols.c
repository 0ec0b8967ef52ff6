#include "harness/math/digits/symbols.h"

#include "harness/math/digits/poly.h"

#include <setjmp.h>
#include <string.h>

enum {
    BLOCK_BYTES = 1 << 20,
    MOST_BLOCKS = 160,   /* at one time */
    MOST_BYTES = 1 << 30 /* in all */
};

struct symbols_guard {
    jmp_buf jump;
};

struct kept_object {
    gpointer object;
    GDestroyNotify release;
};

static void release_kept(struct kept_object *kept) {
    kept->release(kept->object);
}

gpointer symbols_keep(struct symbols *symbols, gpointer object, GDestroyNotify release) {
    g_array_append_vals(symbols->kept, &(struct kept_object){object, release}, 1);
    return object;
}

struct symbols *symbols_new(void) {
    struct symbols *symbols = g_new0(struct symbols, 1);
    symbols->blocks = g_ptr_array_new_with_free_func(g_free);
    symbols->kept = g_array_new(FALSE, FALSE, sizeof(struct kept_object));
    g_array_set_clear_func(symbols->kept, (GDestroyNotify)release_kept);
    g_ptr_array_add(symbols->blocks, g_malloc(BLOCK_BYTES));
    for (int64_t k = -SYMBOLS_SMALL; k <= SYMBOLS_SMALL; k++)
        symbols->small[k + SYMBOLS_SMALL] = poly_fraction(symbols, k, 1);
    return symbols;
}

void symbols_free(struct symbols *symbols) {
    if (!symbols)
        return;
    g_array_unref(symbols->kept);
    g_ptr_array_unref(symbols->blocks);
    g_free(symbols);
}

bool symbols_are_spent(const struct symbols *symbols) {
    return symbols->spent > MOST_BYTES;
}

gpointer symbols_allocate(struct symbols *symbols, size_t bytes) {
    bytes = (bytes + 7) & ~(size_t)7;
    const bool overflows = symbols->used + bytes > BLOCK_BYTES;
    symbols->spent +=
        overflows && (bytes > BLOCK_BYTES || symbols->block == MOST_BLOCKS) ? MOST_BYTES : bytes;
    if (symbols_are_spent(symbols))
        symbols_stop(symbols, "the argument grows too long");
    if (overflows) {
        symbols->used = 0;
        if (++symbols->block == symbols->blocks->len)
            g_ptr_array_add(symbols->blocks, g_malloc(BLOCK_BYTES));
    }
    char *start = (char *)symbols->blocks->pdata[symbols->block] + symbols->used;
    symbols->used += bytes;
    return memset(start, 0, bytes);
}

struct symbols_mark symbols_mark(const struct symbols *symbols) {
    return (struct symbols_mark){symbols->block, symbols->used, symbols->shared};
}

void symbols_release(struct symbols *symbols, struct symbols_mark mark) {
    symbols->block = mark.block;
    symbols->used = mark.used;
    symbols->shared = mark.shared;
}

const char *symbols_text(struct symbols *symbols, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return symbols_keep(symbols, text, g_free);
}

void symbols_leave(struct symbols *symbols, struct stop stop) {
    symbols->stop = stop;
    longjmp(symbols->guard->jump, 1);
}

void symbols_stop(struct symbols *symbols, const char *reason) {
    symbols_leave(symbols, (struct stop){.reason = reason});
}

static bool starts_with(struct polys all, struct polys start) {
    for (size_t k = 0; k < start.count; k++)
        if (k == all.count || all.at[k] != start.at[k])
            return false;
    return true;
}

bool symbols_assume(const struct symbols *symbols, struct assumptions facts) {
    return starts_with(symbols->facts.coprime, facts.coprime) &&
           starts_with(symbols->facts.primes, facts.primes);
}

static bool run(struct symbols_guard *guard, symbols_task *task, gpointer context) {
    if (setjmp(guard->jump) != 0)
        return false;
    task(context);
    return true;
}

bool symbols_try(struct symbols *symbols, symbols_task *task, gpointer context) {
    struct symbols_guard guard, *outer = symbols->guard;
    const struct assumptions facts = symbols->facts;
    symbols->guard = &guard;
    const bool done = run(&guard, task, context);
    symbols->guard = outer;
    symbols->facts = facts;
    return done;
}

bool symbols_succeeds(struct symbols *symbols, symbols_task *task, gpointer context) {
    const size_t first = symbols->atoms;
    if (symbols_guess(symbols, task, context))
        return true;
    if (symbols->stop.atom && symbols->stop.atom->id < first)
        symbols_leave(symbols, symbols->stop);
    return false;
}

bool symbols_guess(struct symbols *symbols, symbols_task *task, gpointer context) {
    if (symbols_try(symbols, task, context))
        return true;
    if (symbols_are_spent(symbols))
        symbols_leave(symbols, symbols->stop);
    return false;
}
