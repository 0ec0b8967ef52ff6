#include "harness/measure/kinds/registry.h"

#include "harness/measure/kinds/builtin/builtin.h"
#include "harness/measure/kinds/code/code.h"
#include "harness/measure/kinds/equations/subject.h"
#include "harness/measure/kinds/matrix/subject.h"
#include "harness/measure/kinds/peer/peer.h"
#include "harness/measure/kinds/script/script.h"

struct subject *subject_open(const char *text, const struct subject_settings *settings,
                             struct error *error) {
    if (code_is_named(text))
        return code_open(text, settings, error);
    if (script_is_named(text))
        return script_open(text, settings, error);
    if (peer_is_named(text))
        return peer_open(text, settings, error);
    if (equations_subject_is_named(text))
        return equations_subject_open(text, settings, error);
    if (matrix_subject_is_named(text))
        return matrix_subject_open(text, settings, error);
    return builtin_open(text, settings, error);
}
