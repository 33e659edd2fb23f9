#include "station/workflow/receiving/label.h"

#include "base/values/quantity.h"
#include "domain/sampling/plan.h"
#include "station/workflow/receiving/keyboard.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define HEADER "[)>"
#define GS "\x1D"
#define RS "\x1E"
#define EOT "\x04"

/* For GS, RS and EOT: function keys as macOS reports them, Unicode's pictures, the glyphs of DOS,
 * and what scanners' manuals, terminals and programs write. */
static const char *const stand_ins[][3] = {{"\uF70B", "\uF70C", NULL},
                                           {"␝", "␞", "␄"},
                                           {"↔", "▲", "♦"},
                                           {"<GS>", "<RS>", "<EOT>"},
                                           {"{GS}", "{RS}", "{EOT}"},
                                           {"[GS]", "[RS]", "[EOT]"},
                                           {"(GS)", "(RS)", "(EOT)"},
                                           {"^]", "^^", "^D"},
                                           {"\\x1D", "\\x1E", "\\x04"},
                                           {"\\u001D", "\\u001E", "\\u0004"},
                                           {"\\035", "\\036", "\\004"},
                                           {"<0x1D>", "<0x1E>", "<0x04>"},
                                           {"~029", "~030", "~004"},
                                           {"~d029", "~d030", "~d004"}};

static char take_character(const char **at)
{
    for (size_t i = 0; i < COUNT_OF(stand_ins); i++)
        for (int kind = 0; kind < 3; kind++) {
            const char *stand_in = stand_ins[i][kind];
            if (stand_in && strncasecmp(*at, stand_in, strlen(stand_in)) == 0) {
                *at += strlen(stand_in);
                return (GS RS EOT)[kind];
            }
        }
    return *(*at)++;
}

/* The text from the first separator after the header's "06", with true separators; NULL when it has
 * no such header. */
static char *message_of(struct arena *arena, const char *scan)
{
    const char *at = strstr(scan, HEADER);
    if (!at)
        return NULL;
    char *text = arena_alloc(arena, strlen(at), 1), *out = text;
    for (at += strlen(HEADER); *at;)
        *out++ = take_character(&at);
    bool first = text_starts(text + (ispunct((unsigned char)*text) != 0), "06");
    char *format = first ? text : strstr(text, RS "06");
    if (!format)
        return NULL;
    char *message = strstr(format, "06") + 2;
    /* A scanner may be set to send a mark of the user's choice, which the header then shows. */
    char own_rs = *format, own_gs = *message;
    for (char *mark = message; *mark; mark++)
        if (*mark == own_gs && strchr("|~^*@$!;\t", own_gs))
            *mark = *GS;
        else if (*mark == own_rs && ispunct((unsigned char)own_rs))
            *mark = *RS;
    message[strcspn(message, RS EOT "\r\n")] = 0;
    return message;
}

static bool refuse_scan(struct arena *arena, const char *scan, struct error *err)
{
    struct text_list readings = keyboard_readings(arena, scan);
    LIST_EACH (reading, &readings)
        if (message_of(arena, *reading))
            return error_say(err, ERROR_INPUT, keyboard_advice(arena, scan, HEADER));
    return error_say(err, ERROR_INPUT,
                     MESSAGE(arena, "this is not a carton label of ISO/IEC 15434, which begins "
                                    "with [)> and the format 06"));
}

static const char **slot_of(struct label *label, const char *identifier, const char **quantity)
{
    const struct {
        const char *identifier, **slot;
    } slots[] = {{"1P", &label->part},
                 {"P", &label->our_part},
                 {"1T", &label->lot},
                 {"9D", &label->date_code},
                 {"10D", &label->date_code},
                 {"K", &label->order},
                 {"Q", quantity}};
    for (size_t i = 0; i < COUNT_OF(slots); i++)
        if (text_equal(slots[i].identifier, identifier))
            return slots[i].slot;
    return NULL;
}

static bool take_field(struct arena *arena, const char *field, struct label *label,
                       const char **quantity, struct error *err)
{
    size_t digits = strspn(field, "0123456789");
    size_t length = digits <= 3 && isupper((unsigned char)field[digits]) ? digits + 1 : 0;
    const char *identifier = arena_slice(arena, field, length);
    const char *value = text_trim(arena, field + length);
    const char **slot = slot_of(label, identifier, quantity);
    if (!*value)
        return true;
    /* Labels that have both kinds of date code write the one week in two ways. */
    if (!slot || (*slot && slot == &label->date_code)) {
        struct label_field other = {identifier, text_printable(arena, value)};
        *LIST_PUSH(arena, &label->others) = other;
        return true;
    }
    if (*slot && !text_equal(*slot, value))
        return error_say(
            err, ERROR_INPUT,
            MESSAGE(arena, "the label has two different {field} fields", "field", identifier));
    const char *what = arena_format(arena, "the label's %s field", identifier);
    return (*slot = text_field(arena, what, value, TEXT_NAME_MAX, err));
}

bool label_read(struct arena *arena, const char *scan, struct label *label, struct error *err)
{
    *label = (struct label){0};
    if (strlen(scan) > LABEL_SIZE_MAX)
        return error_set(err, ERROR_INPUT, "the scan is longer than the limit of %d bytes",
                         LABEL_SIZE_MAX);
    const char *message = message_of(arena, scan), *quantity = NULL;
    if (!message)
        return refuse_scan(arena, scan, err);
    if (*message != *GS)
        return error_say(err, ERROR_INPUT,
                         MESSAGE(arena, "the label's separators are missing, so its fields are "
                                        "ambiguous; set the scanner to send GS and RS"));
    struct text_list fields = text_split(arena, message, GS);
    LIST_EACH (field, &fields)
        if (!take_field(arena, *field, label, &quantity, err))
            return false;
    if (!label->part && !label->our_part && !label->lot && !quantity)
        return error_say(
            err, ERROR_INPUT,
            MESSAGE(arena, "the label has no part, lot or quantity; is Caps Lock on?"));
    return !quantity || count_parse(TERM("the label's quantity"), quantity, 1, LOT_SIZE_MAX,
                                    &label->quantity, err);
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
