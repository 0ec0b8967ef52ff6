#include "harness/present/report/catalogue.h"

#include "harness/measure/problem/settings.h"
#include "harness/measure/problem/type.h"

#include "impl/api/simd.h"

static const char *option_values(const struct option_spec *spec) {
    static const char *const forms[] = {[OPTION_FACTORS] = "AxB...", [OPTION_ALGORITHM] = "DFT"};
    return spec->type == OPTION_CHOICE ? spec->values : forms[spec->type];
}

void tabulate_algorithm(struct sheet *sheet, const struct algorithm_info *info) {
    json_t *row = json_object(), *options = json_array();
    for (const struct option_spec *spec = info->options; spec && spec->key; spec++)
        json_array_append_new(options, json_sprintf("%s=%s", spec->key, option_values(spec)));
    json_array_append_new(sheet->rows, row);
    sheet_put(sheet, row, "name", json_string(info->name));
    sheet_put(sheet, row, "problem", json_string(problem_traits(info->problem)->name));
    sheet_put(sheet, row, "summary", json_string(info->summary));
    sheet_put(sheet, row, "sizes", json_string(info->sizes));
    sheet_put(sheet, row, "options", options);
    sheet_put(sheet, row, "source", json_string(info->source));
}

void tabulate_problems(struct sheet *sheet) {
    for (enum problem_kind kind = 0; kind < PROBLEM_KINDS; kind++) {
        if (kind == PROBLEM_MATRIX_OF_REALS)
            continue;
        const struct problem_traits *traits = problem_traits(kind);
        const struct problem_type *type = problem_type(&(struct problem){.kind = kind});
        json_t *row = json_object(), *options = json_array();
        for (size_t k = 0; k < G_N_ELEMENTS(type->options) && type->options[k]; k++)
            json_array_append_new(options, json_string(type->options[k]->key));
        g_autofree char *algorithms = settings_algorithms_for(traits->name);
        json_array_append_new(sheet->rows, row);
        sheet_put(sheet, row, "name", json_string(traits->name));
        sheet_put(sheet, row, "input", json_string(traits->complex_input ? "complex" : "real"));
        sheet_put(sheet, row, "output", json_string(traits->complex_output ? "complex" : "real"));
        sheet_put(sheet, row, "filter", json_boolean(traits->filtered));
        sheet_put(sheet, row, "options", options);
        sheet_put(sheet, row, "algorithms", json_string(algorithms));
    }
    sheet_note(sheet, "Each also takes scale, norm and order, as in dct2:norm=ortho.");
}

void catalogue_describe(GString *out, const struct algorithm_info *info, bool explained) {
    g_string_append_printf(out, "%s (%s): %s\n    sizes    %s\n    source   %s", info->name,
                           problem_traits(info->problem)->name, info->summary, info->sizes,
                           info->source);
    for (const struct option_spec *spec = info->options; spec && spec->key; spec++) {
        g_string_append(out, spec == info->options ? "\n    options  "
                             : explained           ? "\n             "
                                                   : ", ");
        g_string_append(out, spec->key);
        if (explained)
            g_string_append_printf(out, "=%s: %s", option_values(spec), spec->help);
        if (explained && spec->type == OPTION_ALGORITHM)
            g_string_append_printf(out, " (default %s)", spec->values);
    }
    if (info->spans_lanes)
        g_string_append(out, "\n    vectors  simd=" SIMD_NAMES);
    g_string_append_c(out, '\n');
}
