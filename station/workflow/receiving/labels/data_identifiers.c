/* Format 06: the data identifiers of ANSI MH10.8.2, as the electronics trade uses them. */
#include "station/workflow/receiving/labels/formats.h"

#include <ctype.h>
#include <string.h>

static const struct meaning meanings[] = {{LABEL_PART, "1P"},
                                          {LABEL_OUR_PART, "P"},
                                          {LABEL_QUANTITY, "Q"},
                                          {LABEL_UNIT, "3Q"},
                                          {LABEL_LOT, "1T"},
                                          {LABEL_DATE_CODE, "9D 10D"},
                                          {LABEL_DATE_CODE, "16D"},
                                          {LABEL_ORDER, "K"},
                                          {LABEL_PACKAGE, "3S"},
                                          {LABEL_PACKAGE, "1J"},
                                          {LABEL_PACKAGE, "4S"},
                                          {LABEL_PACKAGE, "5S"},
                                          {0}};

size_t data_identifier_length(const char *field)
{
    size_t digits = strspn(field, "0123456789");
    return digits <= 3 && isupper((unsigned char)field[digits]) ? digits + 1 : 0;
}

/* 4S and 5S are a master pack's ids, which the cartons in it may repeat. 13Q is "n of x". */
static void place_package(struct arena *arena, struct label *label)
{
    const struct label_field_list *others = &label->others;
    const char *master = text_or(label_field_find(others, "4S"), label_field_find(others, "5S"));
    const char *place = label_field_find(others, "13Q");
    if (!label->package)
        return;
    bool has_own_id = label_field_find(others, "3S") || label_field_find(others, "1J");
    bool one_of_several = place && !text_equal(place, "1/1");
    label->master = master;
    label->is_master = !has_own_id && !one_of_several;
    if (one_of_several)
        label->package = arena_format(arena, "%s (%s)", label->package, place);
}

bool data_identifiers_read(struct arena *arena, const char *text, struct label *label,
                           struct error *err)
{
    struct text_list pieces = text_split(arena, text, SCAN_GS);
    struct label_field_list fields = {0};
    LIST_EACH (piece, &pieces) {
        size_t length = data_identifier_length(*piece);
        label_field_add(arena, &fields, arena_slice(arena, *piece, length), *piece + length);
    }
    *label = (struct label){.format = "ISO/IEC 15434 format 06"};
    if (!meaning_apply(arena, meanings, &fields, label, err))
        return false;
    place_package(arena, label);
    return true;
}
