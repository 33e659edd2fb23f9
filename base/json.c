#include "base/json.h"

#include <stdlib.h>
#include <string.h>

static void release(void *value)
{
    json_decref(value);
}

json_t *json_keep(struct arena *arena, json_t *value)
{
    arena_defer(arena, release, value);
    return value;
}

json_t *json_text(const char *text)
{
    json_t *value = text ? json_string(text) : json_null();
    if (!value) {
        struct arena *arena = arena_new();
        value = json_string(text_printable(arena, text));
        arena_free(arena);
    }
    return value;
}

json_t *json_texts(const struct text_list *list)
{
    json_t *array = json_array();
    LIST_EACH (text, list)
        json_array_append_new(array, json_text(*text));
    return array;
}

void json_put_text(json_t *object, const char *key, const char *text)
{
    json_object_set_new(object, key, json_text(text));
}

void json_put_int(json_t *object, const char *key, int64_t number)
{
    json_object_set_new(object, key, json_integer(number));
}

void json_put_flag(json_t *object, const char *key, bool flag)
{
    json_object_set_new(object, key, json_boolean(flag));
}

json_t *json_put_list(json_t *object, const char *key)
{
    json_t *list = json_array();
    json_object_set_new(object, key, list);
    return list;
}

json_t *json_prune(json_t *object)
{
    for (void *member = json_object_iter(object), *next; member; member = next) {
        const json_t *value = json_object_iter_value(member);
        next = json_object_iter_next(object, member);
        if (json_is_null(value) || json_is_false(value) ||
            (json_is_array(value) && !json_array_size(value)))
            json_object_del(object, json_object_iter_key(member));
    }
    return object;
}

const char *json_get_text(const json_t *object, const char *key)
{
    return json_string_value(json_object_get(object, key));
}

int64_t json_get_int(const json_t *object, const char *key)
{
    return json_integer_value(json_object_get(object, key));
}

bool json_get_flag(const json_t *object, const char *key)
{
    const json_t *value = json_object_get(object, key);
    return json_is_true(value);
}

struct text_list json_get_texts(struct arena *arena, const json_t *object, const char *key)
{
    struct text_list list = {0};
    const json_t *array = json_object_get(object, key);
    for (size_t i = 0; i < json_array_size(array); i++) {
        const char *text = json_string_value(json_array_get(array, i));
        if (text)
            text_list_add(arena, &list, text);
    }
    return list;
}

int json_get_choice(const json_t *object, const char *key, const char *const *names, size_t count)
{
    const char *text = json_get_text(object, key);
    for (size_t i = 0; i < count; i++)
        if (text_equal(names[i], text))
            return (int)i;
    return 0;
}

const char *json_compact(struct arena *arena, const json_t *value)
{
    char *text = json_dumps(value, JSON_COMPACT | JSON_ENCODE_ANY | JSON_REAL_PRECISION(15));
    arena_defer(arena, free, text);
    return text ? text : "null";
}

const char *json_quoted(struct arena *arena, const char *text)
{
    if (!text)
        return "null";
    size_t length = 0;
    while (text[length] >= ' ' && text[length] <= '~' && text[length] != '"' &&
           text[length] != '\\')
        length++;
    if (text[length])
        return json_compact(arena, json_keep(arena, json_text(text)));
    char *quoted = arena_alloc(arena, length + 3, 1);
    quoted[0] = quoted[length + 1] = '"';
    memcpy(quoted + 1, text, length);
    return quoted;
}
