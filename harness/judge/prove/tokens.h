/* Splits C with ACSL annotations into tokens. */
#ifndef HARNESS_JUDGE_PROVE_TOKENS_H
#define HARNESS_JUDGE_PROVE_TOKENS_H

#include <glib.h>
#include <stdbool.h>

/* An annotation's delimiters are tokens too. Ordinary comments are dropped. */
struct acsl_token {
    const char *text; /* interned */
    unsigned line;
    bool in_annotation, in_directive;
    bool misprinted; /* it may not mean what it seems to; see misprints.h */
};

/* Tokens that follow one another. */
struct span {
    const struct acsl_token *first;
    size_t count;
};

/* An array of struct acsl_token. */
GArray *acsl_tokenize(const char *text);

struct span span_of(const GArray *tokens);
struct span span_slice(struct span span, size_t from, size_t to);

/* "" past either end. */
const char *span_text(struct span span, size_t index);
bool span_is(struct span span, size_t index, const char *text);

/* Whether the token is one of a list of words with spaces between them. */
bool span_is_any(struct span span, size_t index, const char *words);

/* The first such token at or after `from`, or span.count. */
size_t span_find(struct span span, size_t from, const char *text);

/* The same, passing over what stands in brackets. */
size_t span_find_outer(struct span span, size_t from, const char *text);

bool span_mentions(struct span span, const char *text);

/* With a space between tokens. The caller frees it. */
char *span_join(struct span span);

bool acsl_is_identifier(const char *text);

#endif
