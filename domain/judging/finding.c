/* A finding's text: the one place that reads it, and the one that writes it. */
#include "domain/judging/finding.h"

#include "base/message.h"

#include <string.h>

#define NOTE_MARK " note="
enum { QUOTED_FINDING_MAX = 80 };

bool finding_refused(struct arena *arena, const char *text, struct error *err)
{
    return error_prefix_english(
        err, arena_format(arena, "finding \"%s\"", text_shorten(arena, text, QUOTED_FINDING_MAX)));
}

bool finding_length_parse(struct arena *arena, const char *text, decimal least, decimal *length,
                          struct error *err)
{
    if (!quantity_parse(text, DIMENSION_LENGTH, length, err))
        return false;
    if (*length >= least && *length <= LENGTH_MAX)
        return true;
    const char *lowest = least > 0    ? TERM("above 0")
                         : least == 0 ? TERM("0 or more")
                                      : TERM("at least -1000 mm");
    return error_say(err, ERROR_INPUT,
                     MESSAGE(arena, "\"{text}\" must be {@lowest} and at most 1000 mm", "text",
                             text, "@lowest", lowest));
}

const char *finding_value(const struct finding *finding, const char *key)
{
    LIST_EACH (value, &finding->values)
        if (text_equal(value->key, key))
            return value->text;
    return NULL;
}

/* Where the word before the next `=` starts, or the end. So a value may hold spaces, as in
 * `d=200 um`, and so may `d = 0.2`. */
static const char *next_key(const char *from)
{
    const char *at = strchrnul(from, '=');
    if (!*at)
        return at;
    at -= at > from && at[-1] == ' ';
    while (at > from && at[-1] != ' ')
        at--;
    return at;
}

static const char *piece(struct arena *arena, const char *from, const char *to)
{
    char *text = text_trim(arena, arena_slice(arena, from, (size_t)(to - from)));
    size_t length = strlen(text);
    /* As in `x=0.2, y=0.3`. */
    if (length && *to && *to != '=' && strchr(",;", text[length - 1]))
        text[length - 1] = 0;
    return text;
}

static bool read_position(struct arena *arena, struct finding_value value,
                          struct finding_position *position, struct error *err)
{
    struct finding_position read = {.given = true, .rough = text_equal(value.key, "near")};
    struct text_list parts = text_split(arena, value.text, ":");
    if (parts.count != 2)
        return error_set(err, ERROR_INPUT, "write a position as at=X:Y, in mm");
    if (position->given && position->rough != read.rough)
        return error_set(err, ERROR_INPUT, "give at= or near=, not both");
    if (!finding_length_parse(arena, parts.items[0], -LENGTH_MAX, &read.x, err) ||
        !finding_length_parse(arena, parts.items[1], -LENGTH_MAX, &read.y, err))
        return false;
    if (position->given && (position->x != read.x || position->y != read.y))
        return error_set(err, ERROR_INPUT, "%s is given as both %s:%s and %s", value.key,
                         decimal_text(arena, position->x), decimal_text(arena, position->y),
                         value.text);
    *position = read;
    return true;
}

static bool read_values(struct arena *arena, const char *at, struct finding *finding,
                        struct error *err)
{
    while (*at) {
        const char *equals = strchr(at, '='), *end = next_key(equals + 1);
        struct finding_value value = {text_fold(arena, piece(arena, at, equals)),
                                      piece(arena, equals + 1, end)};
        bool is_position = text_equal(value.key, "at") || text_equal(value.key, "near");
        if (!is_position)
            *LIST_PUSH(arena, &finding->values) = value;
        else if (!read_position(arena, value, &finding->position, err))
            return false;
        at = end;
    }
    return true;
}

static bool read_heading(struct arena *arena, const char *heading, struct finding *finding,
                         struct error *err)
{
    struct text_list words = text_split(arena, text_fold(arena, heading), " ");
    finding->kind = words.count ? words.items[0] : "";
    if (!words.count)
        return error_set(err, ERROR_INPUT, "a finding starts with its kind");
    if (text_equal(finding->kind, "clause")) {
        if (words.count != 2)
            return error_set(err, ERROR_INPUT, "write the word clause and one clause's number");
        finding->clause = words.items[1];
    } else if (words.count > 1) {
        return error_set(err, ERROR_INPUT, "expected key=value, such as d=0.2, not \"%s\"",
                         words.items[1]);
    }
    return true;
}

/* Where the note's mark starts, or the end. */
static const char *note_start(const char *text)
{
    const char *note = strcasestr(text, NOTE_MARK);
    return note ? note : text + strlen(text);
}

bool finding_parse(struct arena *arena, const char *text, struct finding *finding,
                   struct error *err)
{
    *finding = (struct finding){.text = arena_text(arena, text), .malformed = true};
    if (strlen(text) > FINDING_LENGTH_MAX || !text_valid(text))
        return error_set(err, ERROR_INPUT, "a finding is UTF-8 text of at most %d bytes",
                         FINDING_LENGTH_MAX);
    /* The note is the operator's own text, and stays as it was typed. */
    const char *note = note_start(text);
    if (*note) {
        finding->note =
            text_field(arena, TERM("the note"), note + strlen(NOTE_MARK), TEXT_NOTE_MAX, err);
        if (!finding->note)
            return false;
        text = arena_slice(arena, text, (size_t)(note - text));
    }
    text = text_normal(arena, text);
    const char *values = next_key(text);
    if (!read_heading(arena, piece(arena, text, values), finding, err) ||
        !read_values(arena, values, finding, err))
        return false;
    finding->malformed = false;
    return true;
}

struct finding finding_from_text(struct arena *arena, const char *text)
{
    struct finding finding;
    finding_parse(arena, text, &finding, &(struct error){0});
    return finding;
}

struct finding_list findings_from_texts(struct arena *arena, const struct text_list *texts)
{
    struct finding_list findings = {0};
    LIST_EACH (text, texts)
        *LIST_PUSH(arena, &findings) = finding_from_text(arena, *text);
    return findings;
}

static const char *value_write(struct arena *arena, const struct finding_value *value)
{
    return arena_format(arena, "%s=%s", value->key, value->text);
}

const char *finding_values_write(struct arena *arena, const struct finding_value_list *values)
{
    struct text_list pairs = {0};
    LIST_EACH (value, values)
        text_list_add(arena, &pairs, value_write(arena, value));
    return text_join(arena, &pairs, " ");
}

/* To a tenth of a mm at least. */
static const char *coordinate_write(struct arena *arena, decimal coordinate)
{
    return arena_format(arena, "%s%s", decimal_text(arena, coordinate),
                        coordinate % DECIMAL_ONE ? "" : ".0");
}

const char *finding_write(struct arena *arena, const struct finding *parts)
{
    const struct finding_position *position = &parts->position;
    struct builder text = {.arena = arena};
    builder_add(&text, "%s", parts->kind);
    if (parts->clause)
        builder_add(&text, " %s", parts->clause);
    if (parts->values.count)
        builder_add(&text, " %s", finding_values_write(arena, &parts->values));
    if (position->given)
        builder_add(&text, " %s=%s:%s", position->rough ? "near" : "at",
                    coordinate_write(arena, position->x), coordinate_write(arena, position->y));
    if (parts->note)
        builder_add(&text, NOTE_MARK "%s", parts->note);
    return builder_text(&text);
}

const char *findings_line(struct arena *arena, const struct finding_list *findings)
{
    struct text_list texts = {0};
    LIST_EACH (finding, findings)
        text_list_add(arena, &texts, finding->text);
    return text_join(arena, &texts, "; ");
}

/* Reading the text back makes sure that what is judged now is what a stored record will give. */
struct finding finding_from_parts(struct arena *arena, const struct finding *parts)
{
    struct finding finding = finding_from_text(arena, finding_write(arena, parts));
    finding.source = parts->source;
    return finding;
}

struct finding finding_copy(struct arena *arena, const struct finding *finding)
{
    struct finding copy = finding_from_text(arena, finding->text);
    copy.source = finding->source;
    return copy;
}

struct finding finding_with_value(struct arena *arena, const struct finding *finding,
                                  const char *key, const char *text)
{
    const char *note = note_start(finding->text);
    struct finding longer = *finding;
    longer.text = arena_format(arena, "%.*s %s%s", (int)(note - finding->text), finding->text,
                               value_write(arena, &(struct finding_value){key, text}), note);
    return finding_copy(arena, &longer);
}
