/* Parses filters, and describes them in words. */
#include "base/values/date.h"
#include "specs/parts/part.h"
#include "station/workflow/history/behind.h"
#include "station/workflow/history/period.h"

#include <string.h>

/* The first are in the order of enum filter_key. */
#define OPTION_NAMES                                                                               \
    "model supplier from to lot code date-code revision source serial operator station fixture "   \
    "class "                                                                                       \
    "clause kind verdict measurement period resubmitted by limit subject month row table offset "  \
    "search"
enum {
    KEY_PERIOD = FILTER_COUNT,
    KEY_RESUBMITTED,
    KEY_BY,
    KEY_LIMIT,
    KEY_SUBJECT,
    KEY_MONTH,
    KEY_ROW,
    KEY_TABLE,
    KEY_OFFSET,
    KEY_SEARCH,
    KEY_COUNT
};

static const char *option_name(struct arena *arena, int key)
{
    return text_split(arena, OPTION_NAMES, " ").items[key];
}

const char *filter_name(struct arena *arena, enum filter_key key)
{
    return option_name(arena, (int)key);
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
    /* A vendor's mark is dropped, unless a model has it in its id. */
    if (*model && part_without_mark(inquiry->arena, *model)) {
        const struct spec *named = station_spec_if_any(inquiry->station, *model);
        *model = named ? named->id : *model;
        return true;
    }
    if (!*model || !(text_ends(*model, ".yaml") || text_ends(*model, ".yml")))
        return true;
    const struct spec *spec = station_spec(inquiry->station, *model, err);
    if (spec)
        *model = spec->id;
    return spec != NULL;
}

static bool read_count(const char *what, const char *text, int64_t least, int64_t *count,
                       struct error *err)
{
    return !text || count_parse(what, text, least, INT32_MAX, count, err);
}

static bool read_window(struct arena *arena, const char *const *given, struct window *window,
                        struct error *err)
{
    window->counts |= given[KEY_OFFSET] != NULL;
    if (given[KEY_SEARCH])
        window->words = text_split(arena, text_fold(arena, given[KEY_SEARCH]), " ");
    return read_count(ERROR_WORDS("--limit"), given[KEY_LIMIT], 0, &window->limit, err) &&
           read_count("offset", given[KEY_OFFSET], 0, &window->offset, err) &&
           read_count("table", given[KEY_TABLE], 1, &window->table, err);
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
        const char *what = inquiry->window.on_screen
                               ? TERM("a filter")
                               : arena_format(arena, "--%s", option_name(arena, key));
        given[key] = text_field(arena, what, option->value, TEXT_NAME_MAX, err);
        if (!given[key])
            return false;
    }
    if (!read_choice(arena, given, FILTER_VERDICT, LOT_VERDICTS " " UNIT_VERDICTS, err) ||
        !read_choice(arena, given, FILTER_SOURCE, "inspected imported", err) ||
        !read_choice(arena, given, KEY_RESUBMITTED, "yes no", err))
        return false;
    if (!read_model(inquiry, &given[FILTER_MODEL], err))
        return false;
    if (!read_window(arena, given, &inquiry->window, err))
        return false;
    struct history_filter *filter = &inquiry->selection.filter;
    memcpy(filter->text, given, sizeof filter->text);
    /* A lot that is named is included even if it was resubmitted. */
    filter->resubmitted = text_equal(given[KEY_RESUBMITTED], "yes") || given[FILTER_LOT];
    inquiry->by = given[KEY_BY];
    inquiry->subject = given[KEY_SUBJECT];
    inquiry->month = given[KEY_MONTH];
    inquiry->first_submissions = text_equal(given[KEY_RESUBMITTED], "no");
    if (given[KEY_ROW]) {
        inquiry->behind = ARENA_NEW(arena, struct behind);
        inquiry->behind->token = given[KEY_ROW];
    }
    return read_days(filter, given[KEY_PERIOD], err) && inquiry_read_revision(inquiry, err);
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

const struct message *filter_value_said(struct arena *arena, enum filter_key key, const char *value)
{
    switch (key) {
    case FILTER_SOURCE:
    case FILTER_VERDICT:
        return say_state(arena, value);
    case FILTER_CLASS:
        return say_term(arena, value);
    case FILTER_KIND:
        return say_kind(arena, value);
    case FILTER_FIXTURE:
        return say_fixture(arena, value);
    case FILTER_MEASUREMENT:
        return say_check(arena, value);
    default:
        return message_verbatim(arena, value);
    }
}

const struct message *filter_part_said(struct arena *arena, const struct history_filter *filter,
                                       enum filter_key key)
{
    static const char *const labels[FILTER_COUNT] = {[FILTER_MODEL] = TERM("Model"),
                                                     [FILTER_SUPPLIER] = TERM("Supplier"),
                                                     [FILTER_LOT] = TERM("Lot"),
                                                     [FILTER_CODE] = TERM("Lot code"),
                                                     [FILTER_DATE_CODE] = TERM("Date code"),
                                                     [FILTER_REVISION] = TERM("Spec revision"),
                                                     [FILTER_SOURCE] = TERM("Source"),
                                                     [FILTER_SERIAL] = TERM("Serial"),
                                                     [FILTER_OPERATOR] = TERM("Operator"),
                                                     [FILTER_STATION] = TERM("Station"),
                                                     [FILTER_FIXTURE] = TERM("Fixture"),
                                                     [FILTER_CLASS] = TERM("Class"),
                                                     [FILTER_CLAUSE] = TERM("Clause"),
                                                     [FILTER_KIND] = TERM("Kind of defect"),
                                                     [FILTER_VERDICT] = TERM("Verdict"),
                                                     [FILTER_MEASUREMENT] = TERM("Measurement")};
    if (labels[key])
        return say_within(arena, MESSAGE(arena, "{@filter}: {+value}", "@filter", labels[key]),
                          "+value", filter_value_said(arena, key, filter->text[key]));
    return MESSAGE(arena,
                   !filter->text[FILTER_TO]     ? "received {from} or later"
                   : !filter->text[FILTER_FROM] ? "received {to} or earlier"
                                                : "received {from} to {to}",
                   "from", day_text(arena, filter->from), "to", day_text(arena, filter->to));
}

const struct message *filter_said(struct arena *arena, const struct history_filter *filter)
{
    struct message_list parts = {0};
    for (int key = 0; key < FILTER_COUNT; key++)
        if (filter->text[key] && !(key == FILTER_TO && filter->text[FILTER_FROM]))
            *LIST_PUSH(arena, &parts) = filter_part_said(arena, filter, key);
    return parts.count ? say_each(arena, &parts) : MESSAGE(arena, "all lots");
}
