/* ISO/IEC 15434. A message is "[)>" RS, its envelopes, and EOT. An envelope is its format's number,
 * GS, its fields and RS. A message is one carton's, and its envelopes may be several lots'. */
#include "station/workflow/receiving/labels/formats.h"

#include <ctype.h>
#include <string.h>

static bool is_known_format(const char *at)
{
    return text_starts(at, "05") || text_starts(at, "06");
}

/* From the number of the first envelope of a known format, or NULL. Scanners may drop the RS before
 * it, or be set to send marks of the user's choice, which the header then shows. */
static char *envelopes_of(char *message)
{
    char *first = message + (ispunct((unsigned char)*message) != 0);
    while (first && !is_known_format(first)) {
        first = strchr(first, *SCAN_RS);
        first = first ? first + 1 : NULL;
    }
    if (!first)
        return NULL;
    const char *own_rs = first > message ? first - 1 : SCAN_RS;
    char own_gs = first[2];
    for (char *mark = first + 2; *mark; mark++)
        if (*mark == own_gs && strchr("|~^*@$!;\t", own_gs))
            *mark = *SCAN_GS;
        else if (*mark == *own_rs)
            *mark = *SCAN_RS;
    first[strcspn(first, SCAN_EOT "\r\n")] = 0;
    return first;
}

static bool differ(const char *one, const char *other)
{
    return one && other && !text_equal(one, other);
}

static bool is_other_goods(const struct label *one, const struct label *other)
{
    return (one->quantity && other->quantity) || differ(one->part, other->part) ||
           differ(one->our_part, other->our_part) || differ(one->lot, other->lot);
}

static void complete(struct label *label, const struct label *from)
{
    if (!label->part && !differ(label->our_part, from->our_part))
        label->part = from->part;
    if (!label->our_part && !differ(label->part, from->part))
        label->our_part = from->our_part;
    label->order = text_or(label->order, from->order);
}

static void merge(struct arena *arena, struct label *label, const struct label *rest)
{
    complete(label, rest);
    label->lot = text_or(label->lot, rest->lot);
    label->date_code = text_or(label->date_code, rest->date_code);
    /* A master's id with no quantity only heads the cartons that follow it. */
    if (!label->package || (label->is_master && !label->quantity && rest->package)) {
        label->package = rest->package;
        label->is_master = rest->is_master;
    }
    label->master = text_or(label->master, rest->master);
    label->quantity = label->quantity ? label->quantity : rest->quantity;
    LIST_EACH (alias, &rest->aliases)
        text_list_add_once(arena, &label->aliases, *alias);
}

/* One envelope may carry on from another, as a part's fields follow the shipment's. */
static void add_envelope(struct arena *arena, struct label_list *labels, struct label envelope)
{
    struct label *last = labels->count ? &labels->items[labels->count - 1] : NULL;
    if (last && !is_other_goods(last, &envelope)) {
        merge(arena, last, &envelope);
        LIST_EACH (field, &envelope.others)
            *LIST_PUSH(arena, &last->others) = *field;
        return;
    }
    if (last) {
        if (!envelope.aliases.count)
            complete(&envelope, last);
        envelope.package = text_or(envelope.package, last->package);
        envelope.shares_carton = !differ(envelope.package, last->package);
    }
    *LIST_PUSH(arena, labels) = envelope;
}

/* A label for two kinds of customer says the same in both formats. */
static void add_gs1_envelope(struct arena *arena, struct label_list *labels, struct label envelope)
{
    LIST_EACH (label, labels) {
        bool same_count =
            !label->quantity || !envelope.quantity || label->quantity == envelope.quantity;
        if (same_count && !differ(label->lot, envelope.lot)) {
            if (envelope.part)
                text_list_add_once(arena, &envelope.aliases, envelope.part);
            merge(arena, label, &envelope);
            return;
        }
    }
    envelope.shares_carton = true;
    *LIST_PUSH(arena, labels) = envelope;
}

static bool read_format(struct arena *arena, const struct text_list *envelopes, const char *number,
                        struct label_list *labels, struct error *err)
{
    bool gs1 = text_equal(number, "05"), second_format = labels->count;
    LIST_EACH (text, envelopes) {
        struct label envelope;
        bool is_trailer = text > envelopes->items && text_equal(*text, number);
        if (!text_starts(*text, number) || is_trailer)
            continue;
        if ((*text)[2] != *SCAN_GS)
            return error_say(err, ERROR_INPUT,
                             MESSAGE(arena, "the label's separators are missing, so its fields are "
                                            "ambiguous; set the scanner to send GS and RS"));
        bool read = gs1 ? gs1_elements_read(arena, *text + 3, &envelope, err)
                        : data_identifiers_read(arena, *text + 3, &envelope, err);
        /* A label that format 06 has described can do without a faulty 05. */
        if (!read && second_format)
            continue;
        if (!read)
            return false;
        if (gs1)
            envelope.format = "ISO/IEC 15434 format 05";
        (second_format ? add_gs1_envelope : add_envelope)(arena, labels, envelope);
    }
    return true;
}

/* text_split() would trim the GS of an envelope that has nothing else. */
static struct text_list split_at(struct arena *arena, const char *text, const char *mark)
{
    struct text_list pieces = {0};
    for (const char *end; (end = strstr(text, mark)); text = end + strlen(mark))
        text_list_add(arena, &pieces, arena_slice(arena, text, (size_t)(end - text)));
    text_list_add(arena, &pieces, text);
    return pieces;
}

static bool read_message(struct arena *arena, const char *text, struct label_list *labels,
                         struct error *err)
{
    struct text_list envelopes = split_at(arena, text, SCAN_RS);
    struct label_list own = {0};
    if (!read_format(arena, &envelopes, "06", &own, err) ||
        !read_format(arena, &envelopes, "05", &own, err))
        return false;
    LIST_EACH (label, &own) {
        if (!label_names_goods(label))
            return error_say(
                err, ERROR_INPUT,
                MESSAGE(arena, "the label has no part, lot or quantity; is Caps Lock on?"));
        *LIST_PUSH(arena, labels) = *label;
    }
    return labels->count <= LABEL_ENVELOPES_MAX ||
           error_set(err, ERROR_INPUT, "the scan has more than the limit of %d envelopes",
                     LABEL_ENVELOPES_MAX);
}

bool envelope_read(struct arena *arena, const struct scan *scan, struct label_list *labels,
                   struct error *err)
{
    const char *start = strstr(scan->text, ENVELOPE_HEADER);
    if (!start)
        return true;
    struct text_list messages = split_at(arena, start + strlen(ENVELOPE_HEADER), ENVELOPE_HEADER);
    struct text_list seen = {0};
    LIST_EACH (message, &messages) {
        const char *envelopes = envelopes_of(arena_text(arena, *message));
        if (!envelopes)
            continue;
        /* A trigger that is held sends the same message again. */
        if (text_list_find(&seen, envelopes) >= 0 && labels->count) {
            labels->items[labels->count - 1].read_twice = true;
            continue;
        }
        text_list_add(arena, &seen, envelopes);
        if (!read_message(arena, envelopes, labels, err))
            return false;
    }
    return seen.count ||
           error_say(err, ERROR_INPUT,
                     MESSAGE(arena, "this is not a carton label of format 05 or 06, the formats of "
                                    "ISO/IEC 15434 that can be read"));
}
