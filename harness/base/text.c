#include "harness/base/text.h"

#include <errno.h>
#include <glib.h>
#include <stdio.h>
#include <string.h>

static bool is_standard_input(const char *path) {
    return !path || strcmp(path, "-") == 0;
}

const char *text_name(const char *path) {
    return is_standard_input(path) ? "standard input" : path;
}

/* From the byte-order mark, or else from where an ASCII first character has its zeros. NULL for
 * UTF-8. */
static const char *wide_encoding(const char *bytes, size_t length) {
    if (length >= 4 && bytes[0] && !bytes[2] && !bytes[3] &&
        (!bytes[1] || memcmp(bytes, "\xff\xfe", 2) == 0))
        return "UTF-32LE";
    if (length >= 4 && !bytes[0] && !bytes[1] && bytes[3])
        return "UTF-32BE";
    if (length >= 2 && (memcmp(bytes, "\xff\xfe", 2) == 0 || (bytes[0] && !bytes[1])))
        return "UTF-16LE";
    if (length >= 2 && (memcmp(bytes, "\xfe\xff", 2) == 0 || (!bytes[0] && bytes[1])))
        return "UTF-16BE";
    return NULL;
}

size_t text_line_at(const char *text, const char *place) {
    size_t line = 1;
    for (; text < place; text++)
        line += *text == '\n' || (*text == '\r' && text[1] != '\n');
    return line;
}

static char *with_plain_line_ends(const char *text, size_t length) {
    char *plain = g_malloc(length + 2), *out = plain;
    for (size_t i = 0; i < length; i++) {
        /* Files that were joined have a mark at the start of each part. */
        if ((out == plain || out[-1] == '\n') && length - i >= 3 &&
            memcmp(text + i, "\xef\xbb\xbf", 3) == 0)
            i += 2;
        else if (text[i] != '\r')
            *out++ = text[i];
        else if (i + 1 == length || text[i + 1] != '\n')
            *out++ = '\n';
    }
    if (out > plain && out[-1] != '\n')
        *out++ = '\n';
    *out = '\0';
    return plain;
}

char *text_decode(const char *bytes, size_t length, const char *name, struct error *error) {
    if (length >= strlen("%PDF-1.") && memcmp(bytes, "%PDF-", strlen("%PDF-")) == 0) {
        error_set(error,
                  "%s: a PDF is not read; copy its formulas into a claims file, which `flopcheck "
                  "init` starts and the tutorial (docs/tutorial.md) explains",
                  name);
        return NULL;
    }
    const char *encoding = wide_encoding(bytes, length), *end;
    g_autofree char *converted = NULL;
    if (encoding) {
        converted = g_convert(bytes, (gssize)length, "UTF-8", encoding, NULL, &length, NULL);
        if (!converted) {
            error_set(error, "%s: it starts as %s text, but is damaged or is not text", name,
                      encoding);
            return NULL;
        }
        bytes = converted;
    }
    if (length == 0 || g_utf8_validate_len(bytes, length, &end))
        return with_plain_line_ends(bytes, length);
    if (*end)
        error_set(error, "%s:%zu: the byte 0x%02X is not UTF-8; save the file as UTF-8", name,
                  text_line_at(bytes, end), (unsigned char)*end);
    else
        error_set(error, "%s:%zu: a zero byte; this is not a text file", name,
                  text_line_at(bytes, end));
    return NULL;
}

static bool read_all(GString *bytes, FILE *file, size_t limit, const char *name,
                     struct error *error) {
    char block[65536];
    for (size_t count; (count = fread(block, 1, sizeof block, file)) > 0;) {
        if (count > limit - bytes->len)
            return fail(error, "%s: the file is larger than the limit of %zu bytes", name, limit);
        g_string_append_len(bytes, block, (gssize)count);
    }
    return !ferror(file) || fail(error, "%s: %s", name, g_strerror(errno));
}

GString *text_read_bytes(const char *path, size_t limit, struct error *error) {
    FILE *file = is_standard_input(path) ? stdin : fopen(path, "rbe");
    if (!file) {
        error_set(error, "%s: %s", path, g_strerror(errno));
        return NULL;
    }
    g_autoptr(GString) bytes = g_string_new(NULL);
    const bool read = read_all(bytes, file, limit, text_name(path), error);
    if (file != stdin)
        fclose(file);
    return read ? g_steal_pointer(&bytes) : NULL;
}

char *text_read(const char *path, size_t limit, struct error *error) {
    g_autoptr(GString) bytes = text_read_bytes(path, limit, error);
    return bytes ? text_decode(bytes->str, bytes->len, text_name(path), error) : NULL;
}
