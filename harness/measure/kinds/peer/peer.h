/* Other libraries as subjects: the adapters in share/peers, built and loaded at run time. */
#ifndef HARNESS_MEASURE_KINDS_PEER_PEER_H
#define HARNESS_MEASURE_KINDS_PEER_PEER_H

#include "harness/measure/subject/subject.h"

/* Appends the names of the peers that join when none is named. MKL is one only where it is found. */
void peer_add_defaults(GPtrArray *names);

/* Whether the text names a peer, with or without options. */
bool peer_is_named(const char *text);

enum peer_absence {
    PEER_FAILED,        /* bad input, or a broken build */
    PEER_NOT_INSTALLED, /* the error names the package */
    PEER_LACKS_PROBLEM
};

/* NULL on failure, with the reason in *absence. */
struct subject *peer_open_for(const char *text, const struct problem *problem,
                              enum peer_absence *absence, struct error *error);

/* For the problem of the settings. */
struct subject *peer_open(const char *text, const struct subject_settings *settings,
                          struct error *error);

#endif
