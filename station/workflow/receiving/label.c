#include "station/workflow/receiving/label.h"

#include "station/workflow/receiving/keyboard.h"
#include "station/workflow/receiving/labels/formats.h"

#include <string.h>

bool label_read_standard(struct arena *arena, const char *scan, struct label_list *labels,
                         struct error *err)
{
    static label_reader *const readers[] = {envelope_read, gs1_read, lcsc_read, tme_read};
    if (strlen(scan) > LABEL_SIZE_MAX)
        return error_set(err, ERROR_INPUT, "the scan is longer than the limit of %d bytes",
                         LABEL_SIZE_MAX);
    struct scan text = scan_tidy(arena, scan);
    size_t before = labels->count;
    for (size_t i = 0; i < COUNT_OF(readers) && labels->count == before; i++)
        if (!readers[i](arena, &text, labels, err))
            return false;
    return true;
}

bool label_refuse_unknown(struct arena *arena, const char *scan, struct error *err)
{
    struct text_list readings = keyboard_readings(arena, scan);
    LIST_EACH (reading, &readings) {
        struct label_list labels = {0};
        struct error ignored;
        struct scan text = scan_tidy(arena, *reading);
        bool read = label_read_standard(arena, *reading, &labels, &ignored) &&
                    (labels.count || plain_json_read(arena, &text, &labels, &ignored));
        if (strstr(*reading, ENVELOPE_HEADER) && !strstr(scan, ENVELOPE_HEADER))
            return error_say(err, ERROR_INPUT, keyboard_advice(arena, scan, ENVELOPE_HEADER));
        if (read && labels.count)
            return error_say(err, ERROR_INPUT,
                             keyboard_advice(arena, scan, text_shorten(arena, text.text, 40)));
    }
    return error_say(err, ERROR_INPUT,
                     MESSAGE(arena, "this is not a carton label in a known format, nor a known "
                                    "part number; an engineer can teach a supplier's own label"));
}

bool label_refuse_several(struct arena *arena, const struct label_list *labels, struct error *err)
{
    struct text_list each = {0};
    LIST_EACH (label, labels)
        text_list_add(arena, &each,
                      arena_format(arena, "%s × %s %s",
                                   label->quantity ? text_number(arena, label->quantity) : "?",
                                   text_or(label->part, text_or(label->our_part, "?")),
                                   text_or(label->lot, "")));
    return error_say(err, ERROR_INPUT,
                     MESSAGE(arena,
                             "the scan holds {count} labels ({labels}); open each lot by itself, "
                             "giving its lot code or model with the scan",
                             "count", text_number(arena, (int64_t)labels->count), "labels",
                             text_shorten(arena, text_join(arena, &each, "; "), 400)));
}

bool label_read(struct arena *arena, const char *scan, struct label *label, struct error *err)
{
    struct label_list labels = {0};
    if (!label_read_standard(arena, scan, &labels, err))
        return false;
    if (!labels.count)
        return label_refuse_unknown(arena, scan, err);
    *label = labels.items[0];
    return labels.count == 1 || label_refuse_several(arena, &labels, err);
}

json_t *label_to_json(const struct label *label)
{
    json_t *others = json_array();
    LIST_EACH (field, &label->others)
        json_array_append_new(
            others, json_pack("{ss ss}", "identifier", field->identifier, "value", field->value));
    return json_pack(
        "{ss? ss? so ss? ss? ss? so}", "part", label->part, "our_part", label->our_part, "quantity",
        label->quantity ? json_integer(label->quantity) : json_null(), "lot", label->lot,
        "date_code", label->date_code, "order", label->order, "others", others);
}
