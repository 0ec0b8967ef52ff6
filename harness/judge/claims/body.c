/* Looks names up in a claim's definitions, and writes the definitions out. */
#include "harness/judge/claims/body.h"

#include "harness/base/document.h"
#include "harness/math/matrix/identity.h"

#include <string.h>

bool formula_mentions_any(const struct formula *formula, const GPtrArray *names) {
    for (guint i = 0; i < names->len; i++)
        if (formula_mentions(formula, names->pdata[i]))
            return true;
    return false;
}

const struct claim_definition *body_definition(const struct claim_body *body, const char *name) {
    for (guint i = 0; i < body->definitions->len; i++) {
        const struct claim_definition *definition = body->definitions->pdata[i];
        if (strcmp(definition->name, name) == 0)
            return definition;
    }
    return NULL;
}

struct scope *body_scope(const struct claim_body *body) {
    struct scope *scope = scope_new(NULL);
    scope_set_algebra(scope, &matrix_algebra);
    for (guint i = 0; i < body->definitions->len; i++) {
        const struct claim_definition *definition = body->definitions->pdata[i];
        if (!definition->measured_on)
            scope_define(scope, definition->name, definition->arity ? definition->parameters : NULL,
                         definition->body.formula);
    }
    return scope;
}

void claim_locate(const struct claims_file *file, const struct claim *claim, size_t line,
                  struct error *error) {
    if (!file->command)
        error_prefix(error, "claim '%s': ", claim->id);
    document_locate(error, file->path, line ? line : claim->line);
}

/* The arguments of the calls that are being written out, innermost first. */
struct frame {
    const struct claim_definition *definition;
    const struct formula *call;
    const struct frame *outer;
};

struct expansion {
    const struct claim_body *body;
    const GPtrArray *names;
    size_t nodes;
    struct error *error;
};

static const struct formula *argument_for(const struct frame *frame, const char *name) {
    for (; frame; frame = frame->outer)
        for (size_t i = 0; i < frame->definition->arity; i++)
            if (strcmp(frame->definition->parameters[i], name) == 0)
                return frame->call->args[i];
    return NULL;
}

static bool within_limits(struct expansion *expansion, size_t nodes, size_t depth) {
    expansion->nodes += nodes;
    if (expansion->nodes > FORMULA_MAX_NODES || depth > FORMULA_MAX_DEPTH)
        return fail(expansion->error, "the definitions are recursive, or too long to write out");
    return true;
}

static struct formula *expand(struct expansion *expansion, const struct formula *formula,
                              const struct frame *frame, size_t depth) {
    const struct formula *argument =
        formula->kind == FORMULA_NAME ? argument_for(frame, formula->name) : NULL;
    const struct formula *leaf = argument ? argument : formula;
    if (!within_limits(expansion, leaf->nodes, depth + leaf->depth))
        return NULL;
    if (argument || formula->kind == FORMULA_NUMBER)
        return formula_copy(leaf);
    /* Its variable could capture an argument's, or hide a definition. */
    if (formula_is_indexed(formula) && (frame || body_definition(expansion->body, formula->name))) {
        error_set(expansion->error, "a definition with a sum or product cannot be written out");
        return NULL;
    }
    g_autoptr(formula_t) copy = formula_copy_node(formula);
    for (size_t i = 0; i < formula->count; i++) {
        struct formula *child = expand(expansion, formula->args[i], frame, depth + 1);
        if (!child)
            return NULL;
        copy = formula_append(copy, child);
    }
    const bool named =
        (formula->kind == FORMULA_NAME || formula->kind == FORMULA_CALL) && !formula->built_in;
    const struct claim_definition *definition =
        named ? body_definition(expansion->body, formula->name) : NULL;
    if (!definition || definition->measured_on ||
        (!frame && expansion->names &&
         !g_ptr_array_find_with_equal_func((GPtrArray *)expansion->names, formula->name,
                                           g_str_equal, NULL)))
        return g_steal_pointer(&copy);
    if (definition->arity != copy->count) {
        error_set(expansion->error, "%s takes %zu arguments", definition->name, definition->arity);
        return NULL;
    }
    const struct frame inner = {definition, copy, frame};
    return expand(expansion, definition->body.formula, definition->arity ? &inner : frame,
                  depth + 1);
}

struct formula *body_expand(const struct claim_body *body, const struct formula *formula,
                            const GPtrArray *names, struct error *error) {
    struct expansion expansion = {body, names, 0, error};
    return expand(&expansion, formula, NULL, 0);
}
