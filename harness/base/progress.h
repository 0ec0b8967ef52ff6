/* A progress bar on standard error, drawn only if that is a terminal. */
#ifndef HARNESS_BASE_PROGRESS_H
#define HARNESS_BASE_PROGRESS_H

#include <stddef.h>

void progress_show(const char *label, size_t done, size_t total);
void progress_erase(void);

#endif
