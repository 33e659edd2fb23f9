/* Reads a finding as the operator types it: `KIND key=value ...`. */
#include "domain/judging/rules.h"

#include <string.h>

/* How well a gloved finger places a mark on a drawing of the glass. */
#define NEAR_SLACK (2 * DECIMAL_ONE)

struct finding_reader {
    struct arena *arena;
    const struct spec *spec;
    struct finding *finding;
    struct error *err;
};

const struct finding_value *finding_value(const struct finding *finding, const char *key)
{
    LIST_EACH (value, &finding->values)
        if (text_equal(value->key, key))
            return value;
    return NULL;
}

bool finding_lacks(struct arena *arena, const char *key, const char *title, struct error *err)
{
    return error_say(err, ERROR_INPUT,
                     MESSAGE(arena, "the {@size} is needed: add {key}= with its value", "@size",
                             title, "key", key));
}

static bool read_length(struct arena *arena, const char *text, decimal least, decimal *length,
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

/* `0.10..0.20`, `..0.10` or `0.25..` */
static bool read_range(struct finding_reader *reading, const char *text, const char *dots,
                       struct size *size)
{
    struct arena *arena = reading->arena;
    const char *low = text_trim(arena, arena_slice(arena, text, (size_t)(dots - text)));
    const char *high = text_trim(arena, dots + 2);
    *size = (struct size){0, SIZE_UNBOUNDED};
    if ((*low && !read_length(arena, low, 0, &size->low, reading->err)) ||
        (*high && !read_length(arena, high, 1, &size->high, reading->err)))
        return false;
    return (size->low < size->high && (*low || *high)) ||
           error_set(reading->err, ERROR_INPUT, "\"%s\" is not a band such as 0.10..0.20", text);
}

static bool read_size(struct finding_reader *reading, struct finding_value *value)
{
    bool glass = criteria_glass(reading->spec->criteria, value->key);
    bool banded = !glass && reading->finding->kind->shape != SHAPE_RULED;
    const char *dots = strstr(value->text, "..");
    if (dots && banded)
        return read_range(reading, value->text, dots, &value->size);
    bool ok =
        read_length(reading->arena, value->text, glass || banded, &value->size.low, reading->err);
    value->size.high = value->size.low;
    return ok;
}

static bool read_flag(struct finding_reader *reading, struct finding_value *value)
{
    int choice = text_choice(value->key, value->text, "no yes false true n y", reading->err);
    value->size.low = value->size.high = choice % 2;
    return choice >= 0;
}

static bool read_position(struct finding_reader *reading, struct finding_value *value)
{
    struct finding *finding = reading->finding;
    struct text_list parts = text_split(reading->arena, value->text, ":");
    if (parts.count != 2)
        return error_set(reading->err, ERROR_INPUT, "write a position as at=X:Y, in mm");
    if (finding->placed && !finding_value(finding, value->key))
        return error_set(reading->err, ERROR_INPUT, "give at= or near=, not both");
    finding->slack = text_equal(value->key, "near") ? NEAR_SLACK : 0;
    finding->placed =
        read_length(reading->arena, parts.items[0], -LENGTH_MAX, &finding->x, reading->err) &&
        read_length(reading->arena, parts.items[1], -LENGTH_MAX, &finding->y, reading->err);
    value->size = (struct size){finding->x, finding->y};
    return finding->placed;
}

static bool read_choice(struct finding_reader *reading, struct finding_value *value,
                        const char *choices)
{
    value->size.low = text_choice(value->key, value->text, choices, reading->err);
    return value->size.low >= 0;
}

static bool read_zone(struct finding_reader *reading, struct finding_value *value)
{
    const struct criteria *criteria = reading->spec->criteria;
    struct arena *arena = reading->arena;
    bool ok =
        read_choice(reading, value,
                    arena_format(arena, "%s %s", text_join(arena, &criteria->counted_zones, " "),
                                 text_join(arena, &criteria->ignored_zones, " ")));
    reading->finding->ignored = value->size.low >= (decimal)criteria->counted_zones.count;
    return ok;
}

static bool read_class(struct finding_reader *reading, struct finding_value *value)
{
    struct text_list names = scheme_class_names(reading->arena, &reading->spec->scheme);
    if (!read_choice(reading, value, text_join(reading->arena, &names, " ")))
        return false;
    reading->finding->class = names.items[value->size.low];
    return true;
}

static struct text_list known_keys(const struct finding_reader *reading)
{
    static const char *const own[] = {[FINDING_MARK] = "at near",
                                      [FINDING_CLAUSE] = "at near",
                                      [FINDING_SPACING] = "close",
                                      [FINDING_OTHER] = "class at near"};
    const struct criteria *criteria = reading->spec->criteria;
    const struct kind *kind = reading->finding->kind;
    struct arena *arena = reading->arena;
    struct text_list keys = text_split(arena, own[reading->finding->sort], " ");
    text_list_add(arena, &keys, "note");
    if (!kind)
        return keys;
    if (kind->shape == SHAPE_ROUND)
        text_list_add(arena, &keys, "d");
    LIST_EACH (field, &kind->fields)
        text_list_add(arena, &keys, field->key);
    if (kind->shape != SHAPE_RULED && criteria->ignored_zones.count)
        text_list_add(arena, &keys, "zone");
    LIST_EACH (dimension, &criteria->glass)
        text_list_add(arena, &keys, dimension->key);
    return keys;
}

static bool read_meaning(struct finding_reader *reading, struct finding_value *value)
{
    const struct kind *kind = reading->finding->kind;
    if (text_equal(value->key, "at") || text_equal(value->key, "near"))
        return read_position(reading, value);
    if (!kind)
        return text_equal(value->key, "class") ? read_class(reading, value)
                                               : read_flag(reading, value);
    if (text_equal(value->key, "zone"))
        return read_zone(reading, value);
    LIST_EACH (field, &kind->fields)
        if (field->yes_no && text_equal(field->key, value->key))
            return read_flag(reading, value);
    return read_size(reading, value);
}

static bool read_value(struct finding_reader *reading, const char *key, const char *text)
{
    struct finding_value value = {text_fold(reading->arena, key), text};
    struct text_list known = known_keys(reading);
    if (text_list_find(&known, value.key) < 0)
        return error_set(reading->err, ERROR_INPUT, "unknown key \"%s\"%s", key,
                         text_hint(reading->arena, value.key, &known));
    if (text_equal(value.key, "note"))
        return error_set(reading->err, ERROR_INPUT, "write a note last, as note=TEXT");
    if (!read_meaning(reading, &value))
        return false;
    const struct finding_value *earlier = finding_value(reading->finding, value.key);
    if (earlier && (earlier->size.low != value.size.low || earlier->size.high != value.size.high))
        return error_set(reading->err, ERROR_INPUT, "%s is given as both %s and %s", value.key,
                         earlier->text, text);
    *LIST_PUSH(reading->arena, &reading->finding->values) = value;
    return true;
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

static bool read_values(struct finding_reader *reading, const char *at)
{
    while (*at) {
        const char *equals = strchr(at, '='), *end = next_key(equals + 1);
        if (!read_value(reading, piece(reading->arena, at, equals),
                        piece(reading->arena, equals + 1, end)))
            return false;
        at = end;
    }
    return true;
}

static bool read_clause(struct finding_reader *reading, const char *id)
{
    const struct criteria *criteria = reading->spec->criteria;
    reading->finding->sort = FINDING_CLAUSE;
    reading->finding->clause = criteria_clause(criteria, id);
    if (reading->finding->clause)
        return true;
    return error_set(reading->err, ERROR_INPUT,
                     "%s has no clause \"%s\"; lcmqc spec show lists its clauses",
                     reading->spec->id, id);
}

static bool read_heading(struct finding_reader *reading, const char *heading)
{
    struct arena *arena = reading->arena;
    const struct criteria *criteria = reading->spec->criteria;
    struct finding *finding = reading->finding;
    struct text_list words = text_split(arena, text_fold(arena, heading), " ");
    const char *name = words.count ? words.items[0] : "";
    if (text_equal(name, "clause"))
        return words.count == 2 ? read_clause(reading, words.items[1])
                                : error_set(reading->err, ERROR_INPUT,
                                            "write the word clause and one clause's number");
    if (text_equal(name, "spacing") && criteria->spacing.clause) {
        finding->sort = FINDING_SPACING;
    } else if (text_equal(name, "other")) {
        finding->sort = FINDING_OTHER;
    } else if (!(finding->kind = criteria_kind(criteria, name))) {
        struct text_list known = {0};
        LIST_EACH (kind, &criteria->kinds)
            text_list_add(arena, &known, kind->name);
        text_list_add(arena, &known, "clause");
        text_list_add(arena, &known, "other");
        return error_set(reading->err, ERROR_INPUT, "unknown kind \"%s\"%s", name,
                         text_hint(arena, name, &known));
    }
    return words.count == 1 ||
           error_set(reading->err, ERROR_INPUT, "expected key=value, such as d=0.2, not \"%s\"",
                     words.items[1]);
}

static bool check_complete(struct finding_reader *reading)
{
    struct finding *finding = reading->finding;
    const struct finding_value *close = finding_value(finding, "close");
    finding->close = close && close->size.low;
    if (finding->sort == FINDING_SPACING && !close)
        return error_set(reading->err, ERROR_INPUT, "add close=yes or close=no");
    if (finding->sort == FINDING_OTHER && (!finding->class || !finding->note))
        return error_set(reading->err, ERROR_INPUT, "write it as other class=%s note=what is wrong",
                         reading->spec->scheme.classes.items[0].name);
    if (!finding->kind)
        return true;
    if (finding->kind->shape != SHAPE_RULED)
        return mark_classify(reading->arena, finding, reading->err);
    LIST_EACH (field, &finding->kind->fields)
        if (!field->yes_no && !finding_value(finding, field->key) &&
            kind_uses(finding->kind, field->key))
            return finding_lacks(reading->arena, field->key, field->title, reading->err);
    return true;
}

bool finding_parse(struct arena *arena, const struct spec *spec, const char *text,
                   struct finding *finding, struct error *err)
{
    struct finding_reader reading = {arena, spec, finding, err};
    *finding = (struct finding){.text = text};
    if (strlen(text) > FINDING_LENGTH_MAX || !text_valid(text))
        return error_set(err, ERROR_INPUT, "a finding is UTF-8 text of at most %d bytes",
                         FINDING_LENGTH_MAX);
    /* The note is the operator's own text, and stays as it was typed. */
    const char *note = strcasestr(text, " note=");
    if (note) {
        finding->note =
            text_field(arena, TERM("the note"), note + strlen(" note="), TEXT_NOTE_MAX, err);
        if (!finding->note)
            return false;
        text = arena_slice(arena, text, (size_t)(note - text));
    }
    text = text_normal(arena, text);
    const char *values = next_key(text);
    return read_heading(&reading, piece(arena, text, values)) && read_values(&reading, values) &&
           check_complete(&reading);
}
