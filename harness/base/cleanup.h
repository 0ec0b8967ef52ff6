/* `CLEANUP(thing_clear) struct thing x = {0};` clears x when it goes out of scope. */
#ifndef HARNESS_BASE_CLEANUP_H
#define HARNESS_BASE_CLEANUP_H

#define CLEANUP(function) __attribute__((cleanup(function)))

#endif
