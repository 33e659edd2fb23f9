#include "domain/spec/diff.h"

struct differ {
    struct arena *arena;
    struct spec_change_list changes;
};

static const char *value_text(struct arena *arena, json_t *value, bool nested)
{
    if (!value || json_is_string(value))
        return json_string_value(value);
    struct text_list parts = {0};
    const char *key;
    size_t index;
    json_t *item;
    json_object_foreach (value, key, item)
        text_list_add(arena, &parts,
                      arena_format(arena, "%s: %s", key, value_text(arena, item, true)));
    json_array_foreach (value, index, item)
        text_list_add(arena, &parts, value_text(arena, item, true));
    return arena_format(arena, nested ? "(%s)" : "%s", text_join(arena, &parts, ", "));
}

const char *spec_value_text(struct arena *arena, json_t *value)
{
    return value_text(arena, value, false);
}

static void add_change(struct differ *differ, const char *place, json_t *before, json_t *after)
{
    *LIST_PUSH(differ->arena, &differ->changes) = (struct spec_change){
        place, value_text(differ->arena, before, false), value_text(differ->arena, after, false)};
}

static bool list_has(const json_t *list, const json_t *wanted)
{
    for (size_t i = 0; i < json_array_size(list); i++)
        if (json_equal(json_array_get(list, i), wanted))
            return true;
    return false;
}

/* The items that the other list has too, in their order. */
static json_t *shared_items(struct arena *arena, json_t *list, const json_t *other)
{
    json_t *shared = json_keep(arena, json_array()), *item;
    size_t index;
    json_array_foreach (list, index, item)
        if (list_has(other, item))
            json_array_append(shared, item);
    return shared;
}

static void compare(struct differ *differ, const char *place, json_t *before, json_t *after);

static const char *place_in(struct arena *arena, const char *place, const char *key)
{
    return *place ? arena_format(arena, "%s / %s", place, key) : key;
}

static void compare_lists(struct differ *differ, const char *place, json_t *before, json_t *after)
{
    size_t index;
    json_t *item;
    if (json_array_size(before) == json_array_size(after)) {
        json_array_foreach (before, index, item)
            compare(differ,
                    place_in(differ->arena, place, text_number(differ->arena, (int64_t)index + 1)),
                    item, json_array_get(after, index));
        return;
    }
    /* An item that has moved, or is repeated, would hide behind one that was added. */
    if (!json_equal(shared_items(differ->arena, before, after),
                    shared_items(differ->arena, after, before))) {
        add_change(differ, place, before, after);
        return;
    }
    json_array_foreach (before, index, item)
        if (!list_has(after, item))
            add_change(differ, place, item, NULL);
    json_array_foreach (after, index, item)
        if (!list_has(before, item))
            add_change(differ, place, NULL, item);
}

static const char *shared_keys(struct arena *arena, json_t *map, const json_t *other)
{
    struct text_list keys = {0};
    const char *key;
    json_t *value;
    json_object_foreach (map, key, value)
        if (json_object_get(other, key))
            text_list_add(arena, &keys, key);
    return text_join(arena, &keys, ", ");
}

/* It ranks the classes, and is that in which patterns are shown and a form's lines are asked. */
static bool has_order(const char *place)
{
    return text_equal(place, "classes") || text_equal(place, "patterns") ||
           (text_starts(place, "form / ") && text_ends(place, " / lines"));
}

static void compare_maps(struct differ *differ, const char *place, json_t *before, json_t *after)
{
    struct arena *arena = differ->arena;
    const char *key;
    json_t *value;
    json_object_foreach (before, key, value)
        compare(differ, place_in(arena, place, key), value, json_object_get(after, key));
    json_object_foreach (after, key, value)
        if (!json_object_get(before, key))
            add_change(differ, place_in(arena, place, key), NULL, value);
    if (!has_order(place))
        return;
    struct spec_change order = {place_in(arena, place, "order"), shared_keys(arena, before, after),
                                shared_keys(arena, after, before)};
    if (!text_equal(order.before, order.after))
        *LIST_PUSH(arena, &differ->changes) = order;
}

static void compare(struct differ *differ, const char *place, json_t *before, json_t *after)
{
    if (json_is_object(before) && json_is_object(after))
        compare_maps(differ, place, before, after);
    else if (json_is_array(before) && json_is_array(after))
        compare_lists(differ, place, before, after);
    else if (!json_equal(before, after))
        add_change(differ, place, before, after);
}

void spec_diff_values(struct arena *arena, struct spec_change_list *changes, const char *place,
                      json_t *before, json_t *after)
{
    struct differ differ = {arena, *changes};
    compare(&differ, place, before, after);
    *changes = differ.changes;
}

/* The terms name limits and require nothing, so a release that adds one changes no spec. */
static json_t *requirements(struct arena *arena, const struct spec *spec)
{
    json_t *tree = json_keep(arena, json_loads(spec->bundle, 0, NULL));
    json_object_del(tree, "terms");
    return tree;
}

struct spec_change_list spec_diff(struct arena *arena, const struct spec *before,
                                  const struct spec *after)
{
    struct spec_change_list changes = {0};
    spec_diff_values(arena, &changes, "", requirements(arena, before), requirements(arena, after));
    return changes;
}
