#include "harness/present/report/columns.h"

#include "harness/base/wrap.h"

enum {
    GAP = 2,
    NARROWEST_TEXT = 20
};

struct column_place {
    const struct column *column;
    size_t width, least;
    bool names_row; /* it stands in every block */
};

static const char *cell_at(const struct column_place *place, size_t line) {
    return place->column->cells->pdata[line];
}

static struct column_place *place_at(const GArray *places, size_t index) {
    return &g_array_index(places, struct column_place, index);
}

static struct column_place measure(const struct column *column, bool first, size_t room) {
    static const char *const keys[] = {"size", "threads", "quantity", "function", "line", NULL};
    struct column_place place = {
        column, .names_row = first || g_strv_contains(keys, column->cells->pdata[0])};
    size_t longest_word = 0;
    for (guint line = 0; line < column->cells->len; line++) {
        place.width = MAX(place.width, wrap_width(cell_at(&place, line)));
        g_auto(GStrv) words = room ? g_strsplit(cell_at(&place, line), " ", -1) : NULL;
        for (char **word = words; word && *word; word++)
            longest_word = MAX(longest_word, wrap_width(*word));
    }
    place.least = MIN(place.width, MAX(NARROWEST_TEXT, MIN(longest_word, room / 3)));
    return place;
}

static size_t least_width(const GArray *places) {
    size_t width = 0;
    for (guint i = 0; i < places->len; i++)
        width += place_at(places, i)->least + (i ? GAP : 0);
    return width;
}

/* The narrowest column that is short of room gets the next cell. */
static void share_out(const GArray *places, size_t room) {
    for (size_t used = least_width(places); used < room; used++) {
        struct column_place *neediest = NULL;
        for (struct column_place *p = place_at(places, 0); p < place_at(places, places->len); p++)
            if (p->least < p->width && (!neediest || p->least < neediest->least))
                neediest = p;
        if (!neediest)
            break;
        neediest->least++;
    }
    for (guint i = 0; i < places->len; i++)
        place_at(places, i)->width = place_at(places, i)->least;
}

static const char *colour_of(const char *cell, size_t line) {
    if (line == 0)
        return "1";
    if (g_strv_contains((const char *[]){"yes", "proved", "confirmed", NULL}, cell))
        return "32";
    if (g_strv_contains((const char *[]){"no", "refuted", "not-reproduced", NULL}, cell))
        return "31";
    return g_str_equal(cell, "undecided") ? "33" : NULL;
}

static void put_cell(GString *out, const struct column_place *place, const char *text,
                     const char *code) {
    const int gap = (int)place->width - (int)wrap_width(text);
    g_string_append_printf(out, "%*s", place->column->numeric ? gap : 0, "");
    if (code && *text)
        g_string_append_printf(out, "\033[%sm%s\033[0m", code, text);
    else
        g_string_append(out, text);
    g_string_append_printf(out, "%*s", (place->column->numeric ? 0 : gap) + GAP, "");
}

static void put_row(GString *out, const GArray *places, size_t line, bool colour) {
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    guint height = 1;
    for (guint i = 0; i < places->len; i++) {
        g_ptr_array_add(cells,
                        wrap_line(cell_at(place_at(places, i), line), place_at(places, i)->width));
        height = MAX(height, g_strv_length(cells->pdata[i]));
    }
    for (guint part = 0; part < height; part++) {
        for (guint i = 0; i < places->len; i++) {
            char **parts = cells->pdata[i];
            put_cell(out, place_at(places, i), part < g_strv_length(parts) ? parts[part] : "",
                     colour ? colour_of(cell_at(place_at(places, i), line), line) : NULL);
        }
        while (out->len > 0 && out->str[out->len - 1] == ' ')
            g_string_truncate(out, out->len - 1);
        g_string_append_c(out, '\n');
    }
}

static void put_block(GString *out, const GArray *places, struct terminal terminal) {
    if (terminal.width)
        share_out(places, terminal.width);
    const size_t lines = places->len ? place_at(places, 0)->column->cells->len : 1;
    for (size_t line = 0; line < lines; line++)
        put_row(out, places, line, terminal.colour);
}

static bool is_shared_by_all(const struct column_place *place) {
    const guint lines = place->column->cells->len;
    for (guint line = 2; line < lines; line++)
        if (!g_str_equal(cell_at(place, line), cell_at(place, 1)))
            return false;
    return lines > 1 && !g_strv_contains((const char *[]){"size", "ok", NULL}, cell_at(place, 0));
}

/* Takes them from the right, where the least important stand. */
static void take_shared(GString *shared, GArray *places, size_t room) {
    for (guint i = places->len; i-- > 1 && least_width(places) > room;) {
        const struct column_place *place = place_at(places, i);
        if (!is_shared_by_all(place))
            continue;
        g_autofree char *fact = g_strdup_printf("%s: %s%s", cell_at(place, 0), cell_at(place, 1),
                                                shared->len ? "; " : "");
        g_string_prepend(shared, *cell_at(place, 1) ? fact : "");
        g_array_remove_index(places, i);
    }
}

/* Moves as many columns as fit, and at least one, out of `places`. */
static GArray *next_block(GArray *places, size_t room) {
    GArray *block = g_array_new(FALSE, FALSE, sizeof(struct column_place));
    size_t width = 0;
    for (guint i = 0; i < places->len; i++)
        width += place_at(places, i)->names_row ? place_at(places, i)->least + GAP : 0;
    bool full = false, empty = true;
    for (guint i = 0; i < places->len;) {
        const struct column_place place = *place_at(places, i);
        full |= !place.names_row && !empty && room && width + place.least > room;
        if (place.names_row || !full)
            g_array_append_val(block, place);
        if (place.names_row || full) {
            i++;
            continue;
        }
        width += place.least + GAP;
        empty = false;
        g_array_remove_index(places, i);
    }
    if (!full)
        g_array_set_size(places, 0);
    return block;
}

void columns_show(GString *out, const GArray *columns, struct terminal terminal) {
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(struct column_place));
    for (guint i = 0; i < columns->len; i++) {
        const struct column_place place =
            measure(&g_array_index(columns, struct column, i), i == 0, terminal.width);
        g_array_append_val(places, place);
    }
    g_autoptr(GString) shared = g_string_new(NULL);
    if (terminal.width)
        take_shared(shared, places, terminal.width);
    do {
        g_autoptr(GArray) block = next_block(places, terminal.width);
        put_block(out, block, terminal);
        g_string_append(out, places->len || shared->len ? "\n" : "");
    } while (places->len > 0);
    if (shared->len)
        wrap_hanging(out, shared->str, 0, terminal.width);
}
