/* The headers, units and words that lists are read by: those of languages/lists/words.yaml, which
 * is built in, and before them a plant's own. All texts are folded, as by text_fold(). */
#ifndef BASE_TABLES_WORDS_H
#define BASE_TABLES_WORDS_H

#include "base/text.h"

struct table_words;

/* `own_file` is the path of the plant's additions, or NULL. Returns NULL and fills err, with the
 * line, when that file is wrong. The result lives in the arena. */
const struct table_words *table_words_load(struct arena *arena, const char *own_file,
                                           struct error *err);
/* The headers of a field in a section such as "receiving", best first. */
struct text_list table_words_headers(struct arena *arena, const struct table_words *words,
                                     const char *section, const char *field);
/* Whether a folded text is one of a list under `words:`; and whether it contains one. */
bool table_words_has(const struct table_words *words, const char *list, const char *text);
bool table_words_within(const struct table_words *words, const char *list, const char *text);

enum { UNIT_UNKNOWN = -1, UNIT_PACK = 0 };
/* The pieces in a folded unit such as "kpcs" or "box of 100", or one of those two. */
int64_t table_words_unit(const struct table_words *words, const char *unit);

#endif
