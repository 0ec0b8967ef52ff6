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

#endif
