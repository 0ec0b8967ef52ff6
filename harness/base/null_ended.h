/* A GPtrArray as a NULL-ended list. GLib keeps that NULL by itself only from 2.74 on. */
#ifndef HARNESS_BASE_NULL_ENDED_H
#define HARNESS_BASE_NULL_ENDED_H

#include <glib.h>

/* Its items, with a NULL after them, until the array is next changed. */
static inline gpointer *null_ended(const GPtrArray *array) {
    GPtrArray *same = (GPtrArray *)array;
    g_ptr_array_add(same, NULL);
    same->len--;
    return same->pdata;
}

static inline const char *const *strings_of(const GPtrArray *array) {
    return (const char *const *)null_ended(array);
}

#endif
