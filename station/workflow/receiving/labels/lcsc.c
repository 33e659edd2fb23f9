/* LCSC's QR code: {pbn:PICK...,on:...,pc:C123,pm:PART,qty:40,mc:,...}. It looks like JSON, but has
 * no quotes. `on` is LCSC's own number for the order, and `mc` what the customer called the part.
 */
#include "station/workflow/receiving/labels/formats.h"
#include "station/workflow/receiving/labels/own_fields.h"

#include <string.h>

static const struct meaning meanings[] = {
    {LABEL_PART, "pm"}, {LABEL_OUR_PART, "mc"}, {LABEL_ALIAS, "pc"}, {LABEL_QUANTITY, "qty"}, {0}};

static size_t key_length(const char *at)
{
    at += strspn(at, " ");
    size_t letters = strspn(at, "abcdefghijklmnopqrstuvwxyz");
    return at[letters] == ':' ? letters : 0;
}

static const char *unquoted(struct arena *arena, const char *value, size_t length)
{
    bool quoted = length >= 2 && value[0] == '"' && value[length - 1] == '"';
    return quoted ? arena_slice(arena, value + 1, length - 2) : arena_slice(arena, value, length);
}

static struct label_field_list fields_of(struct arena *arena, const char *at)
{
    struct label_field_list fields = {0};
    while (key_length(at)) {
        const char *key = arena_slice(arena, at + strspn(at, " "), key_length(at));
        const char *value = strchr(at, ':') + 1, *end = value;
        /* Some part numbers have a comma in them. */
        while (*end && !(*end == ',' && key_length(end + 1)))
            end++;
        label_field_add(arena, &fields, key, unquoted(arena, value, (size_t)(end - value)));
        at = *end ? end + 1 : end;
    }
    return fields;
}

bool lcsc_read(struct arena *arena, const struct scan *scan, struct label_list *labels,
               struct error *err)
{
    const char *text = scan->text;
    struct label_field_list fields = {0};
    if (*text != '{')
        return true;
    size_t length = strcspn(text, "}");
    bool is_json = own_fields_from_json(arena, text, &fields);
    if (!is_json)
        fields = fields_of(arena, arena_slice(arena, text + 1, length - 1));
    const char *code = label_field_find(&fields, "pc");
    if (!code || *code != 'C' || !label_field_find(&fields, "pm"))
        return true;
    if (!is_json && !text_equal(text + length, "}"))
        return error_say(err, ERROR_INPUT,
                         MESSAGE(arena, "the scan is cut short, or runs on into another label; "
                                        "scan it again"));
    LIST_EACH (field, &fields)
        field->value = text_equal(field->value, "null") ? "" : field->value;
    struct label *label = LIST_PUSH(arena, labels);
    label->format = "LCSC";
    return meaning_apply(arena, meanings, &fields, label, err);
}
