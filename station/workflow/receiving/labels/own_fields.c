#include "station/workflow/receiving/labels/own_fields.h"

#include "station/workflow/receiving/labels/formats.h"

#include <ctype.h>
#include <string.h>

enum { KEY_MAX = 40, DEPTH_MAX = 8 };

/* As numbers, the lot codes 2611.10 and 007 would lose digits. */
static const char *with_numbers_quoted(struct arena *arena, const char *at)
{
    struct builder quoted = {arena};
    for (bool in_text = false; *at;) {
        bool number = !in_text && (isdigit((unsigned char)*at) || *at == '-');
        size_t length = number ? strspn(at, "0123456789+-.eE") : 1;
        length += in_text && *at == '\\' && at[1];
        in_text ^= *at == '"';
        builder_add(&quoted, number ? "\"%.*s\"" : "%.*s", (int)length, at);
        at += length;
    }
    return builder_text(&quoted);
}

static const char *path_of(struct arena *arena, const char *parent, const char *key)
{
    key = text_printable(arena, text_shorten(arena, key, TEXT_NAME_MAX));
    return parent ? arena_format(arena, "%s.%s", parent, key) : key;
}

// NOLINTNEXTLINE(misc-no-recursion): no deeper than DEPTH_MAX
static bool flatten(struct arena *arena, const char *path, json_t *json, int depth,
                    struct label_field_list *fields)
{
    const char *key;
    size_t index;
    json_t *member;
    bool ok = depth <= DEPTH_MAX;
    if (!json_is_object(json) && !json_is_array(json))
        label_field_add(arena, fields, path,
                        json_is_true(json) ? "true" : text_or(json_string_value(json), ""));
    json_object_foreach (json, key, member) {
        ok = ok && flatten(arena, path_of(arena, path, key), member, depth + 1, fields);
    }
    json_array_foreach (json, index, member) {
        key = text_number(arena, (int64_t)index + 1);
        ok = ok && flatten(arena, path_of(arena, path, key), member, depth + 1, fields);
    }
    return ok;
}

bool own_fields_from_json(struct arena *arena, const char *text, struct label_field_list *fields)
{
    if (*text != '{' && *text != '[')
        return false;
    json_t *json = json_keep(
        arena, json_loads(with_numbers_quoted(arena, text), JSON_REJECT_DUPLICATES, NULL));
    *fields = (struct label_field_list){0};
    return json && flatten(arena, NULL, json, 0, fields);
}

static size_t occurrences(const char *text, const char *mark)
{
    size_t count = 0;
    for (; (text = strstr(text, mark)); text += strlen(mark))
        count++;
    return count;
}

/* Whether each # ends a value, as it does on a part number, and so parts no two of them. */
static bool hashes_end_values(const char *text)
{
    for (const char *at = text; (at = strchr(at, '#')); at++)
        if (at[1] && !strchr(" ,;/", at[1]))
            return false;
    return true;
}

/* The commonest of the first group that the text has any of. Later groups also occur in values. */
static const char *likeliest_separator(const char *text)
{
    static const char *const groups[][11] = {{SCAN_GS, "\n", "\t", "|"},
                                             {";", "；", "^", "~", "@", "$", "&", "*", "#", "%"},
                                             {",", "，"},
                                             {" "},
                                             {"/", "\\", "+", "_", ":"}};
    const char *best = NULL;
    for (size_t group = 0; group < COUNT_OF(groups) && !best; group++)
        for (const char *const *mark = groups[group]; *mark; mark++)
            if (occurrences(text, *mark) > (best ? occurrences(text, best) : 0) &&
                (**mark != '#' || !hashes_end_values(text)))
                best = *mark;
    /* One # or * is likelier a value's than all those commas are. */
    bool commas_win = best && !strchr(SCAN_GS "\n\t|;", *best) && occurrences(text, best) == 1 &&
                      occurrences(text, ",") > 1;
    return commas_win ? "," : best;
}

/* The length of a key, and in *value where its value begins. */
typedef size_t key_finder(const char *piece, const char **value);

static size_t named_key(const char *piece, const char **value)
{
    size_t length = strcspn(piece, ":=");
    const char *wide = strstr(piece, "：");
    if (wide && wide < piece + length)
        length = (size_t)(wide - piece);
    if (!piece[length] || length > KEY_MAX)
        return 0;
    *value = piece + length + (piece + length == wide ? strlen("：") : 1);
    return length;
}

static size_t identifier_key(const char *piece, const char **value)
{
    *value = piece + data_identifier_length(piece);
    return data_identifier_length(piece);
}

/* Gives false unless each field that is not empty has a key of its own. */
static bool take_keys(struct arena *arena, const struct label_field_list *numbered,
                      key_finder *find, struct label_field_list *keyed)
{
    *keyed = (struct label_field_list){0};
    LIST_EACH (piece, numbered) {
        const char *value;
        if (!*piece->value)
            continue;
        size_t length = find(piece->value, &value);
        const char *key =
            text_printable(arena, text_trim(arena, arena_slice(arena, piece->value, length)));
        if (!*key || label_field_find(keyed, key))
            return false;
        label_field_add(arena, keyed, key, value);
    }
    return true;
}

static bool split_delimited(struct arena *arena, const char *at, struct own_fields *split)
{
    struct label_field_list *fields = &split->fields, keyed;
    for (const char *end = at; end && fields->count <= LABEL_FIELDS_MAX;) {
        end = strstr(at, split->separator);
        label_field_add(arena, fields, text_number(arena, (int64_t)fields->count + 1),
                        end ? arena_slice(arena, at, (size_t)(end - at)) : at);
        at = end ? end + strlen(split->separator) : at;
    }
    if (fields->count > LABEL_FIELDS_MAX)
        return false;
    /* Nearly any field begins like a data identifier, so the telling ones must be there. */
    split->keyed =
        take_keys(arena, fields, named_key, &keyed) ||
        (take_keys(arena, fields, identifier_key, &keyed) && label_field_find(&keyed, "Q") &&
         (label_field_find(&keyed, "1P") || label_field_find(&keyed, "1T")));
    if (split->keyed)
        *fields = keyed;
    return true;
}

bool own_fields_split(struct arena *arena, const char *text, const char *separator,
                      struct own_fields *split)
{
    struct label_field_list members;
    bool ok;
    if (own_fields_from_json(arena, text, &members)) {
        /* A list's members have only their places. */
        *split = (struct own_fields){OWN_JSON, *text == '{', members};
        ok = !separator || text_equal(separator, OWN_JSON);
    } else {
        *split = (struct own_fields){text_or(separator, likeliest_separator(text))};
        ok = split->separator && !text_equal(separator, OWN_JSON) &&
             split_delimited(arena, text, split);
    }
    return ok && split->fields.count >= 2 && split->fields.count <= LABEL_FIELDS_MAX;
}
