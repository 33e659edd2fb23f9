/* TME's two codes. The QR code is "QTY:5 PN:SYMBOL PO:123/1 CPO:OURS MFR:MAKER MPN:PART RoHS URL",
 * and the DataMatrix "PSYMBOL 1PMPNPART Q5 K123/1". The symbol and the numbered order are TME's
 * own, so they are not our part and our order. */
#include "station/workflow/receiving/labels/formats.h"

#include <string.h>

#define DIGITS "0123456789"

static const struct meaning qr_meanings[] = {
    {LABEL_PART, "MPN"}, {LABEL_PART, "PN"}, {LABEL_QUANTITY, "QTY"}, {LABEL_ORDER, "CPO"}, {0}};
static const struct meaning matrix_meanings[] = {
    {LABEL_PART, "1P"}, {LABEL_PART, "P"}, {LABEL_QUANTITY, "Q"}, {0}};

/* The order's number and its line. */
static bool is_tme_order(const char *text)
{
    size_t digits = text ? strspn(text, DIGITS) : 0;
    return digits >= 6 && text[digits] == '/' && text[digits + 1] &&
           !text[digits + 1 + strspn(text + digits + 1, DIGITS)];
}

static bool split_qr(struct arena *arena, const struct text_list *words,
                     struct label_field_list *fields)
{
    bool has_address = false, foreign_key = false;
    LIST_EACH (word, words) {
        const char *colon = strchr(*word, ':');
        struct label_field *last = fields->count ? &fields->items[fields->count - 1] : NULL;
        if (text_starts(*word, "http") || text_equal(*word, "RoHS")) {
            has_address |= strstr(*word, "tme.eu/") != NULL;
            label_field_add(arena, fields, "", *word);
        } else if (colon) {
            const char *key = arena_slice(arena, *word, (size_t)(colon - *word));
            foreign_key |= !label_word_among(key, "QTY PN PO CPO MFR MPN CoO");
            label_field_add(arena, fields, key, colon + 1);
        } else if (last) {
            last->value = text_trim(arena, arena_format(arena, "%s %s", last->value, *word));
        } else {
            return false;
        }
    }
    /* Other suppliers write PN: and QTY: too, and may mean other things by them. */
    bool is_tme = has_address || (!foreign_key && is_tme_order(label_field_find(fields, "PO"))) ||
                  (!foreign_key && label_field_find(fields, "MPN"));
    return is_tme && label_field_find(fields, "QTY") && label_field_find(fields, "PN");
}

static bool split_matrix(struct arena *arena, const struct text_list *words,
                         struct label_field_list *fields)
{
    LIST_EACH (word, words) {
        size_t length = data_identifier_length(*word);
        const char *identifier = arena_slice(arena, *word, length);
        if (!length || text_equal(identifier, "1T"))
            return false;
        label_field_add(arena, fields, identifier,
                        *word + (text_starts(*word, "1PMPN") ? strlen("1PMPN") : length));
    }
    return label_field_find(fields, "P") && label_field_find(fields, "Q") &&
           is_tme_order(label_field_find(fields, "K"));
}

bool tme_read(struct arena *arena, const struct scan *scan, struct label_list *labels,
              struct error *err)
{
    struct text_list words = text_split(arena, scan->text, " \r\n");
    struct label_field_list qr = {0}, matrix = {0};
    bool is_qr = split_qr(arena, &words, &qr);
    if (!is_qr && !split_matrix(arena, &words, &matrix))
        return true;
    struct label *label = LIST_PUSH(arena, labels);
    label->format = "TME";
    label->part_may_be_ours = true; /* a symbol is mapped as our numbers are */
    return meaning_apply(arena, is_qr ? qr_meanings : matrix_meanings, is_qr ? &qr : &matrix, label,
                         err);
}
