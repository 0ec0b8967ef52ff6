/* Runs one step of a build, and words its failure. */
#ifndef HARNESS_MEASURE_KINDS_CODE_TOOL_H
#define HARNESS_MEASURE_KINDS_CODE_TOOL_H

#include "harness/measure/kinds/code/build.h"

#include <glib.h>

#define ADD(builder, ...) g_strv_builder_add_many(builder, __VA_ARGS__, NULL)

/* The tool's standard output; NULL on failure. `step` is "compile" or "link". */
char *tool_output(GStrvBuilder *command, const struct build_recipe *recipe, const char *step,
                  struct error *error);
bool tool_run(GStrvBuilder *command, const struct build_recipe *recipe, const char *step,
              struct error *error);

/* Returns a text; NULL on failure. */
typedef char *tool_step(size_t index, gconstpointer context, struct error *error);

/* The texts of `count` steps, joined in their order, or the first failure. `workers` of them run at
 * once, or for 0 one to a processor. */
char *tool_run_steps(tool_step *step, gconstpointer context, size_t count, size_t workers,
                     struct error *error);

#endif
