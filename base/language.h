/* Translations. A language is one file, languages/CODE.yaml, that maps English keys (see
 * base/message.h) to their translations. */
#ifndef BASE_LANGUAGE_H
#define BASE_LANGUAGE_H

#include "base/json.h"

/* The key whose translation is the language's own name. */
#define LANGUAGE_NAME "English"
#define LANGUAGE_FORMER_KEYS "languages/history/former-keys.yaml"

/* "en", and then the code of each file. */
struct text_list language_codes(struct arena *arena);
/* The catalogue that message_translate() takes, owned by the arena. The code may be in any letter
 * case; NULL is English, whose catalogue is empty. A line serves both the former and the present
 * wording of its key. */
json_t *language_load(struct arena *arena, const char *code, struct error *err);
/* The lines of one language's file and no more, owned by the arena. The code is exact. */
json_t *language_read(struct arena *arena, const char *code, struct error *err);
/* Each former key with the present key that took its place, or with "" when none did; owned by the
 * arena. */
json_t *language_former_keys(struct arena *arena, struct error *err);
/* Gives each wording of a key that has no line the line of another: a plant's file may have only a
 * former wording, and old records need every former one. */
void language_join_wordings(json_t *catalogue, json_t *former_keys);

#endif
