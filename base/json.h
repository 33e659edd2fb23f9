/* Small helpers over jansson. Setters take over the value's reference, as jansson's `_new` calls
 * do. */
#ifndef BASE_JSON_H
#define BASE_JSON_H

#include "base/text.h"

#include <jansson.h>

/* Hands the reference to the arena, and returns the value. Takes NULL. */
json_t *json_keep(struct arena *arena, json_t *value);
/* A string, or null for NULL. Invalid UTF-8 is replaced, where jansson would drop the member. */
json_t *json_text(const char *text);
json_t *json_texts(const struct text_list *list);

void json_put_text(json_t *object, const char *key, const char *text);
void json_put_int(json_t *object, const char *key, int64_t number);
void json_put_flag(json_t *object, const char *key, bool flag);
/* Adds an empty list, and gives it to be filled. */
json_t *json_put_list(json_t *object, const char *key);
/* Removes members that are null, false or an empty list: the getters read absence the same way. */
json_t *json_prune(json_t *object);

/* NULL, 0, false or an empty list when absent. Texts live as long as the object. */
const char *json_get_text(const json_t *object, const char *key);
int64_t json_get_int(const json_t *object, const char *key);
bool json_get_flag(const json_t *object, const char *key);
struct text_list json_get_texts(struct arena *arena, const json_t *object, const char *key);
/* The position of the member's text among names; 0 when it is none of them. */
int json_get_choice(const json_t *object, const char *key, const char *const *names, size_t count);

/* Each item of the list that is the object's member `key`. */
// NOLINTBEGIN(bugprone-macro-parentheses): `item` is a name being declared
#define JSON_EACH(item, object, key)                                                               \
    for (const json_t *item##_list = json_object_get((object), (key)), *item = item##_list; item;  \
         item = NULL)                                                                              \
        for (size_t item##_index = 0; (item = json_array_get(item##_list, item##_index));          \
             item##_index++)
// NOLINTEND(bugprone-macro-parentheses)

/* One line, with members in the order in which they were added. */
const char *json_compact(struct arena *arena, const json_t *value);
/* As json_compact() of json_text(), for a writer that knows its members and needs no tree. */
const char *json_quoted(struct arena *arena, const char *text);

#endif
