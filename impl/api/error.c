#include "impl/api/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Truncation must not leave half a UTF-8 character behind, which JSON could not carry. */
static void store(struct error *error, char text[static ERROR_CAPACITY + 1]) {
    size_t length = strlen(text);
    if (length == ERROR_CAPACITY) {
        do
            length--;
        while (length > 0 && ((unsigned char)text[length] & 0xC0U) == 0x80U);
        text[length] = '\0';
    }
    memcpy(error->message, text, length + 1);
}

void error_set(struct error *error, const char *format, ...) {
    char text[ERROR_CAPACITY + 1];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    store(error, text);
}

void error_prefix(struct error *error, const char *format, ...) {
    char place[ERROR_CAPACITY];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(place, sizeof place, format, arguments);
    va_end(arguments);
    error_set(error, "%s%s", place, error->message);
}
