#include "harness/measure/run/store.h"

#include "harness/measure/kinds/registry.h"
#include "harness/measure/subject/convention.h"
#include "harness/measure/subject/sizes.h"

struct store_entry {
    struct measurement measurement;
    enum measure_purpose purpose;
    bool settled;
};

struct measure_store {
    GHashTable *spellings; /* a name and its settings, as written, to a subject */
    GHashTable *subjects;  /* the same with the convention resolved; owns the subjects */
    GHashTable *sizes, *entries;
    GHashTable *accuracies; /* a subject to its struct verify_settings, with no depth */
    GPtrArray *asked;       /* of struct store_entry: those not settled */
};

static GHashTable *table_new(GDestroyNotify free_value) {
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_value);
}

struct measure_store *measure_store_new(void) {
    const struct measure_store store = {table_new(NULL),
                                        table_new((GDestroyNotify)subject_free),
                                        table_new((GDestroyNotify)g_array_unref),
                                        table_new(g_free),
                                        g_hash_table_new_full(NULL, NULL, NULL, g_free),
                                        g_ptr_array_new()};
    return g_memdup2(&store, sizeof store);
}

void measure_store_free(struct measure_store *store) {
    g_hash_table_unref(store->spellings);
    g_hash_table_unref(store->subjects);
    g_hash_table_unref(store->sizes);
    g_hash_table_unref(store->entries);
    g_hash_table_unref(store->accuracies);
    g_ptr_array_unref(store->asked);
    g_free(store);
}

/* No text of a claim holds this control character, so different fields give different keys. */
static void add_field(GString *key, const char *text) {
    g_string_append_printf(key, "%s\x1f", text ? text : "");
}

static void add_code_fields(GString *key, const struct subject_settings *settings) {
    add_field(key, settings->cflags);
    add_field(key, settings->libs);
    add_field(key, settings->directory);
    for (const char *const *source = settings->sources; source && *source; source++)
        add_field(key, *source);
}

const struct subject *measure_store_subject(struct measure_store *store, const char *name,
                                            const struct subject_settings *settings,
                                            struct error *error) {
    g_autoptr(GString) spelling = g_string_new(NULL);
    add_field(spelling, name);
    add_field(spelling, settings->problem);
    g_string_append_printf(spelling, "%a %u", settings->tolerance, settings->bits);
    g_autoptr(GString) identity = g_string_new(spelling->str);
    for (enum convention_key key = 0; key < CONVENTION_KEYS; key++)
        add_field(spelling, settings->convention[key]);
    add_code_fields(spelling, settings);
    struct subject *known = g_hash_table_lookup(store->spellings, spelling->str);
    if (known)
        return known;

    g_autoptr(subject_t) opened = subject_open(name, settings, error);
    if (!opened)
        return NULL;
    g_autofree char *convention = subject_convention_text(opened);
    add_field(identity, convention);
    if (opened->settings_used & (SETTING_PROBLEM | SETTINGS_OF_BUILD))
        add_code_fields(identity, settings);
    known = g_hash_table_lookup(store->subjects, identity->str);
    if (!known) {
        known = g_steal_pointer(&opened);
        g_hash_table_insert(store->subjects, g_strdup(identity->str), known);
        const struct verify_settings accuracy = {.tolerance = settings->tolerance,
                                                 .bits = settings->bits};
        g_hash_table_insert(store->accuracies, known, g_memdup2(&accuracy, sizeof accuracy));
    }
    g_hash_table_insert(store->spellings, g_strdup(spelling->str), known);
    return known;
}

const GArray *measure_store_sizes(struct measure_store *store, const struct subject *subject,
                                  const char *text, struct error *error) {
    g_autofree char *key = g_strdup_printf("%p %s", (const void *)subject, text);
    GArray *shapes = g_hash_table_lookup(store->sizes, key);
    if (shapes)
        return shapes;
    shapes = sizes_expand(subject, text, error);
    if (shapes)
        g_hash_table_insert(store->sizes, g_steal_pointer(&key), shapes);
    return shapes;
}

static char *entry_key(const struct subject *subject, struct shape shape,
                       enum measure_purpose purpose) {
    return g_strdup_printf("%p %zu %zu %d", (const void *)subject, shape.rows, shape.cols, purpose);
}

const struct measurement *measure_store_find(const struct measure_store *store,
                                             const struct subject *subject, struct shape shape,
                                             enum measure_purpose purpose) {
    g_autofree char *key = entry_key(subject, shape, purpose);
    const struct store_entry *entry = g_hash_table_lookup(store->entries, key);
    return entry && entry->settled ? &entry->measurement : NULL;
}

const struct measurement *measure_store_ask(struct measure_store *store,
                                            const struct subject *subject, struct shape shape,
                                            enum measure_purpose purpose) {
    g_autofree char *key = entry_key(subject, shape, purpose);
    struct store_entry *entry = g_hash_table_lookup(store->entries, key);
    if (!entry) {
        entry = g_new0(struct store_entry, 1);
        entry->measurement =
            (struct measurement){.subject = subject,
                                 .shape = shape,
                                 .want_counts = purpose != PURPOSE_VERIFY,
                                 .want_verification = purpose != PURPOSE_BARE_COUNT};
        entry->purpose = purpose;
        g_hash_table_insert(store->entries, g_steal_pointer(&key), entry);
        g_ptr_array_add(store->asked, entry);
    }
    return entry->settled ? &entry->measurement : NULL;
}

static struct verify_settings verify_settings_of(const struct measure_store *store,
                                                 const struct store_entry *entry,
                                                 struct verify_settings settings) {
    const struct verify_settings *own =
        g_hash_table_lookup(store->accuracies, entry->measurement.subject);
    settings.depth = entry->purpose == PURPOSE_VERIFY ? VERIFY_STANDARD : VERIFY_FOR_COUNT;
    settings.tolerance = own && own->tolerance > 0 ? own->tolerance : settings.tolerance;
    settings.bits = own && own->bits ? own->bits : settings.bits;
    return settings;
}

/* Settles the first that was asked for, and all that are verified in the same way. */
static bool settle_batch(struct measure_store *store, const struct measure_settings *given,
                         struct error *error) {
    struct measure_settings settings = *given;
    settings.verify = verify_settings_of(store, store->asked->pdata[0], given->verify);
    g_autoptr(GPtrArray) asked = g_steal_pointer(&store->asked), entries = g_ptr_array_new();
    g_autofree struct measurement *batch = g_new(struct measurement, asked->len);
    store->asked = g_ptr_array_new();
    for (guint i = 0; i < asked->len; i++) {
        struct store_entry *entry = asked->pdata[i];
        const struct verify_settings own = verify_settings_of(store, entry, given->verify);
        const bool alike = own.depth == settings.verify.depth && own.bits == settings.verify.bits &&
                           own.tolerance == settings.verify.tolerance;
        if (alike)
            batch[entries->len] = entry->measurement;
        g_ptr_array_add(alike ? entries : store->asked, entry);
    }
    if (!measure_all(batch, entries->len, &settings, error))
        return false;
    for (guint i = 0; i < entries->len; i++) {
        struct store_entry *entry = entries->pdata[i];
        entry->measurement = batch[i];
        entry->settled = true;
    }
    return true;
}

bool measure_store_settle(struct measure_store *store, const struct measure_settings *settings,
                          struct error *error) {
    while (store->asked->len > 0)
        if (!settle_batch(store, settings, error))
            return false;
    return true;
}

const struct measurement *measure_store_get(struct measure_store *store,
                                            const struct subject *subject, struct shape shape,
                                            enum measure_purpose purpose,
                                            const struct measure_settings *settings,
                                            struct error *error) {
    const struct measurement *found = measure_store_ask(store, subject, shape, purpose);
    return found || !measure_store_settle(store, settings, error)
               ? found
               : measure_store_find(store, subject, shape, purpose);
}
