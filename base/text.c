#include "base/text.h"

#include "base/message.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

void builder_bytes(struct builder *builder, const void *bytes, size_t length)
{
    if (!builder->text || builder->length + length >= builder->capacity) {
        builder->capacity = 2 * builder->length + length + 64;
        char *larger = arena_alloc(builder->arena, builder->capacity, 1);
        if (builder->text)
            memcpy(larger, builder->text, builder->length);
        builder->text = larger;
    }
    if (length)
        memcpy(builder->text + builder->length, bytes, length);
    builder->length += length;
    builder->text[builder->length] = 0;
}

void builder_add(struct builder *builder, const char *format, ...)
{
    struct arena *scratch = arena_new();
    va_list values;
    va_start(values, format);
    const char *piece = arena_vformat(scratch, format, values);
    va_end(values);
    builder_bytes(builder, piece, strlen(piece));
    arena_free(scratch);
}

const char *builder_text(const struct builder *builder)
{
    return builder->text ? builder->text : "";
}

bool text_equal(const char *a, const char *b)
{
    return a && b ? strcmp(a, b) == 0 : a == b;
}

bool text_empty(const char *text)
{
    return !text || !*text;
}

const char *text_or(const char *text, const char *otherwise)
{
    return text_empty(text) ? otherwise : text;
}

bool text_starts(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool text_ends(const char *text, const char *suffix)
{
    size_t length = strlen(text), tail = strlen(suffix);
    return length >= tail && strcasecmp(text + length - tail, suffix) == 0;
}

const char *text_number(struct arena *arena, int64_t number)
{
    return arena_format(arena, "%" PRId64, number);
}

/* Reads one character and steps over it; -1 for an invalid byte. */
static int32_t next_character(const char **at)
{
    int32_t character;
    utf8proc_ssize_t length = utf8proc_iterate((const uint8_t *)*at, -1, &character);
    *at += length > 0 ? length : 1;
    return length > 0 ? character : -1;
}

static bool is_space(int32_t c)
{
    if (c < 0x80)
        return c == ' ' || (c >= '\t' && c <= '\r');
    return c == 0xFEFF || c == 0x200B || utf8proc_category(c) == UTF8PROC_CATEGORY_ZS;
}

static bool is_control(int32_t c)
{
    return c < ' ' || (c >= 0x7F && c < 0xA0);
}

bool text_valid(const char *text)
{
    while (*text)
        if (next_character(&text) < 0)
            return false;
    return true;
}

char *text_trim(struct arena *arena, const char *text)
{
    size_t length = strlen(text);
    if (length && text[0] > ' ' && text[0] <= '~' && text[length - 1] > ' ' &&
        text[length - 1] <= '~')
        return arena_slice(arena, text, length);
    const char *first = NULL, *end = text;
    for (const char *at = text; *at;) {
        const char *start = at;
        if (!is_space(next_character(&at))) {
            first = first ? first : start;
            end = at;
        }
    }
    return arena_slice(arena, first, first ? (size_t)(end - first) : 0);
}

/* Whether more marks stand on one letter than any language puts there (Unicode's UAX #15 says 30).
 * Sorting them would take time that grows with the square of their number. */
static bool heaps_marks(const char *text)
{
    enum { MARKS_MAX = 30 };
    int marks = 0;
    while (*text && marks <= MARKS_MAX) {
        const utf8proc_property_t *c = utf8proc_get_property(next_character(&text));
        bool mark = c->combining_class || c->boundclass == UTF8PROC_BOUNDCLASS_EXTEND;
        marks = mark ? marks + 1 : c->ignorable ? marks : 0;
    }
    return marks > MARKS_MAX;
}

static bool is_plain_ascii(const char *text)
{
    while (*text >= ' ' && *text <= '~')
        text++;
    return !*text;
}

/* Invalid or absurd text comes back unchanged. */
static char *compose(struct arena *arena, const char *text, int options)
{
    if (is_plain_ascii(text)) {
        char *copy = arena_text(arena, text);
        for (char *at = copy; *at && options & UTF8PROC_CASEFOLD; at++)
            *at = *at >= 'A' && *at <= 'Z' ? (char)(*at - 'A' + 'a') : *at;
        return copy;
    }
    uint8_t *mapped = NULL;
    options |= UTF8PROC_NULLTERM | UTF8PROC_STABLE | UTF8PROC_COMPOSE;
    if (heaps_marks(text) || utf8proc_map((const uint8_t *)text, 0, &mapped, options) < 0)
        return arena_text(arena, text);
    arena_defer(arena, free, mapped);
    return (char *)mapped;
}

static char *squeeze(char *text)
{
    char *out = text;
    for (const char *at = text; *at; at++)
        if (!is_space((unsigned char)*at & 0x80 ? 'x' : *at))
            *out++ = *at;
        else if (out > text && out[-1] != ' ')
            *out++ = ' ';
    out -= out > text && out[-1] == ' ';
    *out = 0;
    return text;
}

char *text_normal(struct arena *arena, const char *text)
{
    return squeeze(compose(arena, text, UTF8PROC_COMPAT | UTF8PROC_IGNORE));
}

char *text_fold(struct arena *arena, const char *text)
{
    return squeeze(compose(arena, text, UTF8PROC_COMPAT | UTF8PROC_IGNORE | UTF8PROC_CASEFOLD));
}

char *text_unaccented(struct arena *arena, const char *text)
{
    char *plain = compose(arena, text_fold(arena, text), UTF8PROC_STRIPMARK), *out = plain;
    /* To Unicode, the stroke of this letter is no accent. */
    for (const char *at = plain; *at;) {
        bool has_stroke = text_starts(at, "đ");
        *out++ = (char)(has_stroke ? 'd' : *at);
        at += has_stroke ? strlen("đ") : 1;
    }
    *out = 0;
    return plain;
}

bool text_alike(struct arena *arena, const char *a, const char *b)
{
    return a && b && text_equal(text_fold(arena, a), text_fold(arena, b));
}

char *text_upper(struct arena *arena, const char *text)
{
    char *upper = text_normal(arena, text);
    for (char *at = upper; *at; at++)
        *at = (char)toupper((unsigned char)*at);
    return upper;
}

char *text_printable(struct arena *arena, const char *text)
{
    char *clean = arena_alloc(arena, strlen(text) + 1, 3), *out = clean;
    while (*text) {
        int32_t c = next_character(&text);
        if (is_control(c))
            c = is_space(c) ? ' ' : 0xFFFD;
        out += utf8proc_encode_char(c, (uint8_t *)out);
    }
    return clean;
}

const char *text_shorten(struct arena *arena, const char *text, size_t bytes)
{
    if (strnlen(text, bytes + 1) <= bytes)
        return text;
    while (bytes && ((unsigned char)text[bytes] & 0xC0) == 0x80)
        bytes--;
    return arena_format(arena, "%.*s...", (int)bytes, text);
}

size_t text_width(const char *text)
{
    size_t width = 0;
    while (*text) {
        int32_t c = next_character(&text);
        width += c < 0 ? 1 : (size_t)utf8proc_charwidth(c);
    }
    return width;
}

static bool field_fits(struct arena *arena, const char *what, const char *text, size_t most,
                       struct error *err)
{
    if (!*text)
        return error_say(err, ERROR_INPUT, MESSAGE(arena, "{@what} is empty", "@what", what));
    for (size_t count = 1; *text; count++) {
        int32_t c = next_character(&text);
        bool break_in_note = most >= TEXT_NOTE_MAX && is_space(c);
        if (c < 0)
            return error_set(err, ERROR_INPUT, "{@%s} is not valid UTF-8 text", what);
        if (is_control(c) && !break_in_note)
            return error_set(err, ERROR_INPUT, "{@%s} holds a control character", what);
        if (count > most)
            return error_set(err, ERROR_INPUT, "{@%s} is longer than %zu characters", what, most);
    }
    return true;
}

const char *text_field(struct arena *arena, const char *what, const char *text, size_t most,
                       struct error *err)
{
    const char *trimmed = text_trim(arena, text ? text : "");
    return field_fits(arena, what, trimmed, most, err) ? compose(arena, trimmed, 0) : NULL;
}

struct text_list text_split(struct arena *arena, const char *text, const char *separators)
{
    struct text_list parts = {0};
    while (*text) {
        size_t length = strcspn(text, separators);
        const char *part = text_trim(arena, arena_slice(arena, text, length));
        if (*part)
            text_list_add(arena, &parts, part);
        text += length + (text[length] != 0);
    }
    return parts;
}

const char *text_join(struct arena *arena, const struct text_list *list, const char *separator)
{
    struct builder joined = {.arena = arena};
    for (size_t i = 0; i < list->count; i++)
        builder_add(&joined, "%s%s", i ? separator : "", list->items[i]);
    return builder_text(&joined);
}

void text_list_add(struct arena *arena, struct text_list *list, const char *text)
{
    *LIST_PUSH(arena, list) = text;
}

void text_list_add_once(struct arena *arena, struct text_list *list, const char *text)
{
    if (text_list_find(list, text) < 0)
        text_list_add(arena, list, text);
}

int text_list_find(const struct text_list *list, const char *text)
{
    for (size_t i = 0; i < list->count; i++)
        if (text_equal(list->items[i], text))
            return (int)i;
    return -1;
}

enum { HINT_WORD_MAX = 64, HINT_LIST_MAX = 16 };

static size_t edit_distance(const char *a, const char *b)
{
    size_t row[HINT_WORD_MAX + 1], length = strnlen(b, HINT_WORD_MAX);
    for (size_t j = 0; j <= length; j++)
        row[j] = j;
    for (size_t i = 0; a[i] && i < HINT_WORD_MAX; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            size_t best = diagonal + (strncasecmp(a + i, b + j - 1, 1) != 0);
            diagonal = row[j];
            size_t gap = (row[j] < row[j - 1] ? row[j] : row[j - 1]) + 1;
            row[j] = gap < best ? gap : best;
        }
    }
    return row[length];
}

const char *text_hint_part(struct arena *arena, const char *word, const struct text_list *known)
{
    const char *nearest = NULL;
    size_t length = strnlen(word, HINT_WORD_MAX), least = length < 4 ? 2 : 3 + length / 6;
    LIST_EACH (candidate, known) {
        bool begins = length >= 3 && strncasecmp(*candidate, word, length) == 0;
        size_t distance = begins ? 1 : edit_distance(word, *candidate);
        if (distance < least) {
            least = distance;
            nearest = *candidate;
        }
    }
    if (nearest)
        return error_part(arena, " {+%s}", error_part(arena, "(did you mean \"%s\"?)", nearest));
    if (!known->count)
        return "";
    struct text_list few = *known;
    few.count = few.count > HINT_LIST_MAX ? HINT_LIST_MAX : few.count;
    return error_part(arena, " {+%s}",
                      error_part(arena, "(known: %s%s)", text_join(arena, &few, ", "),
                                 few.count < known->count ? ", ..." : ""));
}

const char *text_hint(struct arena *arena, const char *word, const struct text_list *known)
{
    struct message *hint = message_plain(arena, "{+hint}");
    message_add(arena, hint, "+hint", text_hint_part(arena, word, known));
    return message_text(arena, hint);
}

int text_choice(const char *what, const char *word, const char *choices, struct error *err)
{
    struct arena *arena = arena_new();
    struct text_list known = text_split(arena, choices, " ");
    const char *typed = text_normal(arena, word);
    int found = -1;
    for (size_t i = 0; i < known.count && found < 0; i++)
        if (strcasecmp(known.items[i], typed) == 0)
            found = (int)i;
    if (found < 0)
        error_set(err, ERROR_INPUT, "unknown {@%s} \"%s\"{+%s}", what,
                  text_shorten(arena, word, 80), text_hint_part(arena, typed, &known));
    arena_free(arena);
    return found;
}
