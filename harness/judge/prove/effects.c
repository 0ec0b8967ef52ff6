#include "harness/judge/prove/effects.h"

static struct place_access *access_at(const GArray *accesses, guint index) {
    return &g_array_index(accesses, struct place_access, index);
}

static bool may_overlap(const struct place_access *a, const struct place_access *b) {
    return a->place == b->place ||
           (a->shared && b->shared && (a->place == ANY_MEMORY || b->place == ANY_MEMORY));
}

const char *effects_clash(const GArray *accesses, struct access_range a, struct access_range b) {
    for (guint i = a.from; i < a.to; i++)
        for (guint k = b.from; k < b.to; k++) {
            const struct place_access *one = access_at(accesses, i),
                                      *other = access_at(accesses, k);
            if ((one->kind != ACCESS_READ || other->kind != ACCESS_READ) && may_overlap(one, other))
                return one->place == ANY_MEMORY ? other->place : one->place;
        }
    return NULL;
}

bool effects_changed_by(const GArray *accesses, guint from, struct place_access store) {
    for (guint i = from; i < accesses->len; i++) {
        const struct place_access *access = access_at(accesses, i);
        if (may_overlap(access, &store) &&
            (!access->kinds || !store.kinds || (access->kinds & store.kinds)))
            return true;
    }
    return false;
}

bool effects_pending(const GArray *accesses, guint from, struct place_access store) {
    for (guint i = from; i < accesses->len; i++)
        if (access_at(accesses, i)->kind == ACCESS_PENDING &&
            may_overlap(access_at(accesses, i), &store))
            return true;
    return false;
}

void effects_complete(GArray *accesses, guint from) {
    for (guint i = from; i < accesses->len; i++)
        if (access_at(accesses, i)->kind == ACCESS_PENDING)
            access_at(accesses, i)->kind = ACCESS_WRITE;
}
