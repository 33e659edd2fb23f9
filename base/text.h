/* UTF-8 text as people type it. Results live in the arena. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include "base/error.h"

#include <stdint.h>

LIST_OF(text_list, const char *);

/* Builds a text piece by piece: `struct builder b = {.arena = arena};` */
struct builder {
    struct arena *arena;
    char *text;
    size_t length, capacity;
};
void builder_bytes(struct builder *builder, const void *bytes, size_t length);
void builder_add(struct builder *builder, const char *format, ...) PRINTF_LIKE(2, 3);
NEVER_NULL const char *builder_text(const struct builder *builder);

/* These three take NULL. */
bool text_equal(const char *a, const char *b);
bool text_empty(const char *text);
const char *text_or(const char *text, const char *otherwise);

bool text_starts(const char *text, const char *prefix);
/* Ignores ASCII letter case, as file name endings do. */
bool text_ends(const char *text, const char *suffix);
bool text_valid(const char *text);
NEVER_NULL const char *text_number(struct arena *arena, int64_t number);

/* Without white space at the ends, no-break and ideographic spaces included. */
NEVER_NULL char *text_trim(struct arena *arena, const char *text);
/* Trimmed, with full-width forms made ordinary (NFKC) and each run of spaces made one. */
NEVER_NULL char *text_normal(struct arena *arena, const char *text);
/* text_normal() without letter case: equal for `Winstar` and `WINSTAR `. */
NEVER_NULL char *text_fold(struct arena *arena, const char *text);
/* text_fold() without accents, as on a keyboard that has none: `dien tu` for `Điện Tử`. */
NEVER_NULL char *text_unaccented(struct arena *arena, const char *text);
/* Whether both fold to the same text; false when either is NULL. */
bool text_alike(struct arena *arena, const char *a, const char *b);
/* text_normal() with ASCII letters in capitals, as ids are stored. */
NEVER_NULL char *text_upper(struct arena *arena, const char *text);
/* Control characters and invalid bytes become U+FFFD; line ends become spaces. */
NEVER_NULL char *text_printable(struct arena *arena, const char *text);
/* At most `bytes` bytes, cut between characters, and then "...". */
NEVER_NULL const char *text_shorten(struct arena *arena, const char *text, size_t bytes);
/* The columns that text fills on a terminal. */
size_t text_width(const char *text);

enum { TEXT_NAME_MAX = 200, TEXT_NOTE_MAX = 4000 };
/* Checks a text that will be stored: not empty, valid, no control characters, at most `most`
 * characters. Line breaks are allowed in notes only. Returns it trimmed and composed (NFC), or NULL
 * with an error that names `what`. */
const char *text_field(struct arena *arena, const char *what, const char *text, size_t most,
                       struct error *err);

/* Splits at any of the separators, trims the parts and drops empty ones. */
struct text_list text_split(struct arena *arena, const char *text, const char *separators);
NEVER_NULL const char *text_join(struct arena *arena, const struct text_list *list,
                                 const char *separator);
void text_list_add(struct arena *arena, struct text_list *list, const char *text);
void text_list_add_once(struct arena *arena, struct text_list *list, const char *text);
/* The position of text in the list, or -1. */
int text_list_find(const struct text_list *list, const char *text);

/* What to say after an unknown word: ` (did you mean "x"?)` for a near known word, else
 * ` (known: a, b)`. */
NEVER_NULL const char *text_hint(struct arena *arena, const char *word,
                                 const struct text_list *known);
/* The same for an error's {+%s}, so that it is translated. */
NEVER_NULL const char *text_hint_part(struct arena *arena, const char *word,
                                      const struct text_list *known);
/* The position of word among space-separated choices, in any letter case; or -1 with an error. */
int text_choice(const char *what, const char *word, const char *choices, struct error *err);

#endif
