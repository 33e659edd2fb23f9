/* Parses filters, and describes them in words. */
#include "base/values/date.h"
#include "station/workflow/history/inquiry.h"
#include "station/workflow/history/period.h"

#include <string.h>

/* The first are in the order of enum filter_key. */
#define OPTION_NAMES                                                                               \
    "model supplier from to lot code date-code source serial operator station fixture class "      \
    "clause kind verdict measurement period resubmitted by limit subject month"
enum {
    KEY_PERIOD = FILTER_COUNT,
    KEY_RESUBMITTED,
    KEY_BY,
    KEY_LIMIT,
    KEY_SUBJECT,
    KEY_MONTH,
    KEY_COUNT
};

static const char *option_name(struct arena *arena, int key)
{
    return text_split(arena, OPTION_NAMES, " ").items[key];
}

/* Replaces the text with the choice's own spelling. */
static bool read_choice(struct arena *arena, const char **given, int key, const char *choices,
                        struct error *err)
{
    if (!given[key])
        return true;
    int choice = text_choice(option_name(arena, key), given[key], choices, err);
    if (choice >= 0)
        given[key] = text_split(arena, choices, " ").items[choice];
    return choice >= 0;
}

static bool read_days(struct history_filter *filter, const char *period, struct error *err)
{
    const char **text = filter->text;
    struct period from = {0}, to = {0};
    int today = moment_day(moment_now());
    if (period && (text[FILTER_FROM] || text[FILTER_TO]))
        return error_set(err, ERROR_INPUT, "give either --period, or --from and --to");
    if (period)
        text[FILTER_FROM] = text[FILTER_TO] = period;
    if ((text[FILTER_FROM] && !period_parse(text[FILTER_FROM], today, &from, err)) ||
        (text[FILTER_TO] && !period_parse(text[FILTER_TO], today, &to, err)))
        return false;
    filter->from = from.first;
    /* `--to 30d` ends where `--from 30d` starts. */
    filter->to = to.recent && !period ? to.first - 1 : to.last;
    if (text[FILTER_FROM] && text[FILTER_TO] && filter->from > filter->to)
        return error_set(err, ERROR_INPUT, "--from %s is later than --to %s", text[FILTER_FROM],
                         text[FILTER_TO]);
    return true;
}

static bool read_model(struct inquiry *inquiry, const char **model, struct error *err)
{
    if (!*model || !(text_ends(*model, ".yaml") || text_ends(*model, ".yml")))
        return true;
    const struct spec *spec = station_spec(inquiry->station, *model, err);
    if (spec)
        *model = spec->id;
    return spec != NULL;
}

bool inquiry_read_options(struct inquiry *inquiry, const struct history_option_list *options,
                          struct error *err)
{
    struct arena *arena = inquiry->arena;
    const char *given[KEY_COUNT] = {0};
    LIST_EACH (option, options) {
        int key = text_choice("filter", option->name, OPTION_NAMES, err);
        if (key < 0)
            return false;
        if (text_empty(option->value))
            continue;
        given[key] = text_field(arena, arena_format(arena, "--%s", option_name(arena, key)),
                                option->value, TEXT_NAME_MAX, err);
        if (!given[key])
            return false;
    }
    if (!read_choice(arena, given, FILTER_VERDICT, LOT_VERDICTS " " UNIT_VERDICTS, err) ||
        !read_choice(arena, given, FILTER_SOURCE, "inspected imported", err) ||
        !read_choice(arena, given, KEY_RESUBMITTED, "yes no", err))
        return false;
    if (!read_model(inquiry, &given[FILTER_MODEL], err))
        return false;
    if (given[KEY_LIMIT] &&
        !count_parse("--limit", given[KEY_LIMIT], 0, INT32_MAX, &inquiry->limit, err))
        return false;
    struct history_filter *filter = &inquiry->selection.filter;
    memcpy(filter->text, given, sizeof filter->text);
    /* A lot that is named is included even if it was resubmitted. */
    filter->resubmitted = text_equal(given[KEY_RESUBMITTED], "yes") || given[FILTER_LOT];
    inquiry->by = given[KEY_BY];
    inquiry->subject = given[KEY_SUBJECT];
    inquiry->month = given[KEY_MONTH];
    return read_days(filter, given[KEY_PERIOD], err);
}

const char *filter_option_text(struct arena *arena, const struct history_filter *filter,
                               enum filter_key key)
{
    bool period = (key == FILTER_FROM || key == FILTER_TO) &&
                  filter->text[FILTER_FROM] == filter->text[FILTER_TO];
    const char *text = filter->text[key], *quote = strchr(text, ' ') ? "\"" : "";
    return arena_format(arena, "--%s %s%s%s", option_name(arena, period ? KEY_PERIOD : (int)key),
                        quote, text, quote);
}

const char *filter_text(struct arena *arena, const struct history_filter *filter)
{
    struct text_list parts = {0};
    const char *const *text = filter->text;
    for (int key = 0; key < FILTER_COUNT; key++) {
        const char *part = NULL;
        if (key == FILTER_FROM && text[key])
            part = arena_format(arena, "received %s %s %s", day_text(arena, filter->from),
                                text[FILTER_TO] ? "to" : "or",
                                text[FILTER_TO] ? day_text(arena, filter->to) : "later");
        else if (key == FILTER_TO && text[key] && !text[FILTER_FROM])
            part = arena_format(arena, "received %s or earlier", day_text(arena, filter->to));
        else if (key != FILTER_TO && text[key])
            part = arena_format(arena, "%s %s", option_name(arena, key), text[key]);
        if (part)
            text_list_add(arena, &parts, part);
    }
    return parts.count ? text_join(arena, &parts, ", ") : "all lots";
}
