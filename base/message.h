/* A sentence for the operator, as a key with values, so that it can be shown in any language.
 *
 * The key is the English sentence with {name} where each value goes. A value named with a leading @
 * is itself a term to translate, such as a defect's name, and one with a leading + is what
 * message_list_value() gives; other values stay as they are. {name|unit|units} is the plural form
 * that suits the value of that name. The test of the language files finds keys by searching the
 * sources for MESSAGE and TERM, so a key must be a string literal. Records store keys: see
 * docs/languages.md before rewording one. */
#ifndef BASE_MESSAGE_H
#define BASE_MESSAGE_H

#include "base/json.h"

struct message_value {
    const char *name, *text;
    const struct message_list *sentences; /* those in `text`, after message_unfolded() */
};
LIST_OF(message_value_list, struct message_value);

struct message {
    const char *key;
    struct message_value_list values;
};
LIST_OF(message_list, const struct message *);

/* MESSAGE(arena, "{count} of {@kind}", "count", "3", "@kind", "spot"). Every text is copied. */
#define MESSAGE(arena, ...) message_new((arena), __VA_ARGS__, (const char *)NULL)
/* Marks a literal that is translated later, as a key or as an @ value. */
#define TERM(literal) literal

NEVER_NULL struct message *message_new(struct arena *arena, const char *key, ...);
/* A message with no values whose key is not a literal, such as a sentence from a spec. */
NEVER_NULL struct message *message_plain(struct arena *arena, const char *key);
void message_add(struct arena *arena, struct message *message, const char *name, const char *text);
/* A text that is never translated, such as what somebody typed. */
NEVER_NULL struct message *message_verbatim(struct arena *arena, const char *text);

/* The key of a printf format: its conversions become {1}, {2} and so on. */
NEVER_NULL const char *message_format_key(struct arena *arena, const char *format);
/* A message with that key, whose values are the arguments as printf writes them. */
NEVER_NULL struct message *message_vformat(struct arena *arena, const char *format, va_list values)
    PRINTF_LIKE(2, 0);

/* The same from a format and its arguments. The language files translate it as they do an error's.
 */
NEVER_NULL struct message *message_format(struct arena *arena, const char *format, ...)
    PRINTF_LIKE(2, 3);
/* NULL for NULL. */
struct message *message_copy(struct arena *arena, const struct message *message);
/* Adds a copy, unless the list has a message that says the same. */
void message_list_add_once(struct arena *arena, struct message_list *list,
                           const struct message *message);

/* Adds a whole message as a value. The name starts with +. */
void message_add_message(struct arena *arena, struct message *message, const char *name,
                         const struct message *inner);
/* Whole messages as one value, to be said one after another with "; " between them. */
NEVER_NULL const char *message_list_value(struct arena *arena, const struct message_list *messages);

/* One message as such a value, or as the argument of a {+%s}. */
NEVER_NULL const char *message_value(struct arena *arena, const struct message *message);

/* The catalogue's line that says which plural form each number takes; see docs/languages.md. */
#define MESSAGE_PLURAL_RULE "Plural forms"

/* In English; "" for NULL. */
NEVER_NULL const char *message_text(struct arena *arena, const struct message *message);
/* The same message with its nested sentences read once, for one that is shown again and again. It
 * lives as long as both the arena and the original. */
const struct message *message_unfolded(struct arena *arena, const struct message *message);
/* `catalogue` is an object of English keys and their translations; what it lacks stays English. */
NEVER_NULL const char *message_translate(struct arena *arena, const struct message *message,
                                         const json_t *catalogue);

/* The same as a new JSON text, or null for NULL. */
json_t *message_text_json(struct arena *arena, const struct message *message,
                          const json_t *catalogue);
/* A new array of their texts, as message_translate() gives them. */
json_t *message_texts_json(const struct message_list *messages, const json_t *catalogue);
/* {"key": ..., "values": {...}}, or null for NULL; and back, where a bare text is a key. */
json_t *message_to_json(const struct message *message);
struct message *message_from_json(struct arena *arena, const json_t *json);

#endif
