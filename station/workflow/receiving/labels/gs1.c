/* GS1's element strings, as in GS1-128, GS1 DataMatrix and format 05, and as printed under a
 * barcode. Each is an application identifier (AI) and a value. Unless the AI fixes the value's
 * length, GS ends it. */
#include "station/workflow/receiving/labels/formats.h"

#include <string.h>

#define DIGITS "0123456789"

static const struct meaning meanings[] = {{LABEL_PART, "240"},    {LABEL_OUR_PART, "241"},
                                          {LABEL_ALIAS, "01 02"}, {LABEL_QUANTITY, "30 37"},
                                          {LABEL_LOT, "10"},      {LABEL_DATE_CODE, "11"},
                                          {LABEL_ORDER, "400"},   {LABEL_PACKAGE, "00"},
                                          {LABEL_PACKAGE, "21"},  {0}};

/* An AI's first two digits give its own length, and say whether its value's is fixed. */
static const struct family {
    int first, last;
    size_t digits, fixed, longest;
} families[] = {{0, 0, 2, 18},      {1, 3, 2, 14},      {10, 10, 2, 0, 20}, {11, 13, 2, 6},
                {15, 17, 2, 6},     {20, 20, 2, 2},     {21, 22, 2, 0, 20}, {23, 25, 3, 0, 30},
                {30, 30, 2, 0, 8},  {31, 36, 4, 6},     {37, 37, 2, 0, 8},  {39, 39, 4, 0, 18},
                {40, 40, 3, 0, 30}, {41, 41, 3, 13},    {42, 42, 3, 0, 20}, {43, 43, 4, 0, 70},
                {70, 70, 4, 0, 30}, {71, 71, 3, 0, 20}, {72, 72, 4, 0, 90}, {80, 82, 4, 0, 90},
                {90, 99, 2, 0, 90}};

/* NULL unless the text begins with an AI. */
static const struct family *family_of(const char *text)
{
    size_t digits = strspn(text, DIGITS);
    int number = digits >= 2 ? (text[0] - '0') * 10 + text[1] - '0' : -1;
    for (const struct family *family = families; family < families + COUNT_OF(families); family++)
        if (number >= family->first && number <= family->last && digits >= family->digits)
            return family;
    return NULL;
}

static bool all_digits(const char *text)
{
    return !text[strspn(text, DIGITS)];
}

static bool check_digit_holds(const char *number)
{
    int sum = 0;
    for (size_t i = 0, length = strlen(number); i < length; i++)
        sum += (number[i] - '0') * ((length - i) % 2 ? 1 : 3);
    return sum % 10 == 0;
}

static bool refuse_element(struct arena *arena, const char *element, struct error *err)
{
    return error_say(err, ERROR_INPUT,
                     MESSAGE(arena, "the GS1 label cannot be read at \"{text}\"; scan it again",
                             "text", text_printable(arena, text_shorten(arena, element, 40))));
}

static bool refuse_run_together(struct arena *arena, const char *ai, const char *value,
                                struct error *err)
{
    return error_say(err, ERROR_INPUT,
                     MESSAGE(arena,
                             "the GS1 field ({field}) {text} may be several fields with their "
                             "separators missing; set the scanner to send FNC1 as GS",
                             "field", ai, "text",
                             text_printable(arena, text_shorten(arena, value, 40))));
}

static bool add_element(struct arena *arena, struct label_field_list *fields, const char *ai,
                        const char *value, struct error *err)
{
    const struct family *family = family_of(ai);
    bool misfit = !family || strlen(ai) != family->digits ||
                  (family->fixed && (strlen(value) != family->fixed || !all_digits(value)));
    if (misfit || strpbrk(value, "\r\n"))
        return refuse_element(arena, arena_format(arena, "(%s)%s", ai, value), err);
    if (label_word_among(ai, "00 01 02") && !check_digit_holds(value))
        return error_say(err, ERROR_INPUT,
                         MESSAGE(arena, "the GS1 field ({field}) {text} has a wrong check digit",
                                 "field", ai, "text", value));
    label_field_add(arena, fields, ai, value);
    return true;
}

static bool is_date(const char *text)
{
    if (strspn(text, DIGITS) < 6)
        return false;
    int month = (text[2] - '0') * 10 + text[3] - '0', day = (text[4] - '0') * 10 + text[5] - '0';
    return month >= 1 && month <= 12 && day <= 31;
}

/* Whether the text could be the rest of a carton's label. Short values are not taken for such,
 * or few lot codes would ever pass. */
static bool looks_like_elements(const char *text)
{
    const struct family *family = family_of(text);
    if (!family)
        return false;
    const char *value = text + family->digits;
    if (text_starts(text, "37") || text_starts(text, "30")) {
        size_t digits = strspn(value, DIGITS);
        for (size_t taken = 1; taken <= digits && taken <= family->longest; taken++)
            if (value[taken] ? looks_like_elements(value + taken) : *value != '0' && taken >= 2)
                return true;
        return false;
    }
    if (family->fixed == 6 && family->digits == 2)
        return is_date(value) && (!value[6] || looks_like_elements(value + 6));
    bool names = text_starts(text, "10") || text_starts(text, "21") || text_starts(text, "240") ||
                 text_starts(text, "241") || text_starts(text, "400");
    return names && strlen(value) >= 4;
}

/* A scanner that drops GS makes one value of all that follows the first of no fixed length. */
static bool may_hide_elements(const char *ai, const char *value)
{
    /* In a field that is not used, they are only lost, and are then asked for. */
    if (!label_word_among(ai, "10 21 30 37 240 241 400"))
        return false;
    bool count = label_word_among(ai, "30 37");
    if (count && !all_digits(value))
        return true;
    for (size_t kept = count ? 1 : 3; kept < strlen(value); kept++)
        if (looks_like_elements(value + kept))
            return true;
    return false;
}

static bool split_elements(struct arena *arena, const char *text, bool separated,
                           struct label_field_list *fields, struct error *err)
{
    for (const char *at = text; *(at += strspn(at, SCAN_GS));) {
        const struct family *family = family_of(at);
        if (!family)
            return refuse_element(arena, at, err);
        const char *ai = arena_slice(arena, at, family->digits);
        at += family->digits;
        size_t length = strcspn(at, SCAN_GS);
        length = family->fixed && length > family->fixed ? family->fixed : length;
        const char *value = arena_slice(arena, at, length);
        at += length;
        if (!family->fixed &&
            (length > family->longest || (!separated && may_hide_elements(ai, value))))
            return refuse_run_together(arena, ai, value, err);
        if (!add_element(arena, fields, ai, value, err))
            return false;
    }
    return true;
}

/* The length of an AI with its brackets, or 0. */
static size_t bracket_length(const char *at)
{
    size_t digits = *at == '(' ? strspn(at + 1, DIGITS) : 0;
    return digits >= 2 && digits <= 4 && at[digits + 1] == ')' ? digits + 2 : 0;
}

static bool split_brackets(struct arena *arena, const char *at, struct label_field_list *fields,
                           struct error *err)
{
    while (*at) {
        const char *ai = arena_slice(arena, at + 1, bracket_length(at) - 2);
        struct builder value = {arena};
        const struct family *family = family_of(ai);
        /* Long numbers are printed in groups. */
        const char *dropped = family && family->fixed ? SCAN_GS " " : SCAN_GS;
        for (at += bracket_length(at); *at && !bracket_length(at); at++)
            if (!strchr(dropped, *at))
                builder_bytes(&value, at, 1);
        if (!add_element(arena, fields, ai, builder_text(&value), err))
            return false;
    }
    return true;
}

static bool fill(struct arena *arena, const struct label_field_list *fields, struct label *label,
                 struct error *err)
{
    /* 240 is whatever number the maker adds, which is often the customer's. */
    *label = (struct label){.format = "GS1", .part_may_be_ours = true};
    return meaning_apply(arena, meanings, fields, label, err);
}

bool gs1_elements_read(struct arena *arena, const char *text, struct label *label,
                       struct error *err)
{
    struct label_field_list fields = {0};
    return split_elements(arena, text, true, &fields, err) && fill(arena, &fields, label, err);
}

/* With no prefix or leading FNC1, only a whole key at the start tells GS1 from any other digits. */
static bool begins_with_key(struct arena *arena, const char *text)
{
    const struct family *family = family_of(text);
    if (strpbrk(text, "|\t^~@#$"))
        return false;
    if (!family || family->last > 3)
        return strstr(text, SCAN_GS) && (text_starts(text, "240") || text_starts(text, "241"));
    size_t length = family->digits + family->fixed;
    if (strspn(text, DIGITS) < length || (text[length] && !strchr(DIGITS SCAN_GS, text[length])))
        return false;
    return strstr(text, SCAN_GS) ||
           check_digit_holds(arena_slice(arena, text + family->digits, family->fixed));
}

bool gs1_read(struct arena *arena, const struct scan *scan, struct label_list *labels,
              struct error *err)
{
    const char *text = scan->text + strspn(scan->text, SCAN_GS);
    bool bracketed = bracket_length(text), led_by_fnc1 = text > scan->text && family_of(text);
    if (!bracketed && !led_by_fnc1 && !scan->says_gs1 && !begins_with_key(arena, text))
        return true;
    struct label_field_list fields = {0};
    struct label label;
    bool split = bracketed ? split_brackets(arena, text, &fields, err)
                           : split_elements(arena, text, strstr(text, SCAN_GS), &fields, err);
    if (!split || !fill(arena, &fields, &label, err))
        return false;
    if (!label_names_goods(&label))
        return error_say(err, ERROR_INPUT,
                         MESSAGE(arena, "this GS1 barcode has no part, lot or quantity; scan the "
                                        "label's other barcode"));
    *LIST_PUSH(arena, labels) = label;
    return true;
}
