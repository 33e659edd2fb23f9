/* Keeping messages, and lists of them. */
#include "base/message.h"

struct message *message_copy(struct arena *arena, const struct message *message)
{
    if (!message)
        return NULL;
    struct message *copy = message_plain(arena, message->key);
    LIST_EACH (value, &message->values)
        message_add(arena, copy, value->name, value->text);
    return copy;
}

static bool say_the_same(const struct message *a, const struct message *b)
{
    bool same = text_equal(a->key, b->key) && a->values.count == b->values.count;
    for (size_t i = 0; same && i < a->values.count; i++)
        same = text_equal(a->values.items[i].text, b->values.items[i].text);
    return same;
}

void message_list_add_once(struct arena *arena, struct message_list *list,
                           const struct message *message)
{
    LIST_EACH (earlier, list)
        if (say_the_same(*earlier, message))
            return;
    *LIST_PUSH(arena, list) = message_copy(arena, message);
}

const char *message_value(struct arena *arena, const struct message *message)
{
    return message_list_value(arena, &(struct message_list){&message, 1});
}

json_t *message_text_json(struct arena *arena, const struct message *message,
                          const json_t *catalogue)
{
    return message ? json_text(message_translate(arena, message, catalogue)) : json_null();
}

json_t *message_texts_json(const struct message_list *messages, const json_t *catalogue)
{
    struct arena *arena = arena_new();
    json_t *texts = json_array();
    LIST_EACH (message, messages)
        json_array_append_new(texts, json_text(message_translate(arena, *message, catalogue)));
    arena_free(arena);
    return texts;
}
