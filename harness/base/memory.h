/* How much memory there is, so that what cannot fit is refused before it is tried. */
#ifndef HARNESS_BASE_MEMORY_H
#define HARNESS_BASE_MEMORY_H

#include "impl/api/error.h"

#include <stddef.h>

/* In bytes: the least of the machine's, the control group's and the process's limits. */
size_t memory_limit(void);

/* False, with both figures in the message, if `bytes` is above the limit. */
bool memory_require(double bytes, struct error *error);

/* From now on, an allocation that fails does not abort the process: it ends with status 2 and a
 * message on standard error. */
void memory_watch(void);

/* Where that message goes, and what it is. It is not copied. */
void memory_report_shortage(int descriptor, const char *message);

#endif
