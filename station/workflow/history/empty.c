/* Finding the filter that left an answer with no rows. */
#include "station/workflow/history/inquiry.h"

#include <string.h>

static const char *const fact_names[] = {[FACT_LOT] = "lots",
                                         [FACT_INSPECTED] = "inspected units",
                                         [FACT_TESTED] = "units tested on a fixture",
                                         [FACT_UNIT] = "units",
                                         [FACT_DEFECT] = "defects",
                                         [FACT_PIN] = "failing pins",
                                         [FACT_READING] = "readings",
                                         [FACT_PLACE] = "defects with a place on the glass"};

static const char *const nothing_found[] = {
    [FACT_LOT] = TERM("There are no lots."),
    [FACT_INSPECTED] = TERM("There are no inspected units."),
    [FACT_TESTED] = TERM("There are no units that were tested on a fixture."),
    [FACT_UNIT] = TERM("There are no units."),
    [FACT_DEFECT] = TERM("There are no defects."),
    [FACT_PIN] = TERM("There are no failing pins."),
    [FACT_READING] = TERM("There are no readings."),
    [FACT_PLACE] = TERM("There are no defects with a place on the glass.")};

/* The explanation, as the terminal and the page give it. */
struct reasons {
    struct builder text;
    struct message_list said;
};

/* A hint, when the value is one that the history has never seen. */
static bool add_hint(struct inquiry *inquiry, enum filter_key key, struct reasons *reasons,
                     struct error *err)
{
    struct arena *arena = inquiry->arena;
    const char *given = inquiry->selection.filter.text[key];
    struct text_list known = {0};
    if (!history_known_values(arena, inquiry->selection.db, key, &known, err))
        return false;
    LIST_EACH (value, &known)
        if (text_alike(arena, *value, given))
            return true;
    const char *hint = text_hint(arena, given, &known);
    builder_add(&reasons->text, "%s", hint);
    LIST_EACH (value, &known)
        if (strstr(hint, arena_format(arena, "mean \"%s\"?", *value)))
            *LIST_PUSH(arena, &reasons->said) =
                say_within(arena, MESSAGE(arena, "Did you mean “{+value}”?"), "+value",
                           filter_value_said(arena, key, *value));
    return true;
}

/* Applies the filters one after another; *culprit is the first that leaves nothing, or FILTER_COUNT
 * when there is nothing to begin with. `passed` gets those before it. */
static bool find_culprit(struct inquiry *inquiry, enum fact fact, int *culprit,
                         struct text_list *passed, struct error *err)
{
    const struct history_filter *whole = &inquiry->selection.filter;
    struct history_filter trial = {.from = whole->from,
                                   .to = whole->to,
                                   .specs = whole->specs,
                                   .resubmitted = whole->resubmitted,
                                   .by_defect = whole->by_defect};
    bool any = false;
    *culprit = FILTER_COUNT;
    if (!history_any(inquiry->selection.db, &trial, fact, &any, err))
        return false;
    for (int key = 0; any && key < FILTER_COUNT; key++) {
        if (!whole->text[key])
            continue;
        trial.text[key] = whole->text[key];
        if (!history_any(inquiry->selection.db, &trial, fact, &any, err))
            return false;
        const char *option = filter_option_text(inquiry->arena, whole, key);
        if (any)
            text_list_add_once(inquiry->arena, passed, option);
        else if (passed->count && text_equal(passed->items[passed->count - 1], option))
            passed->count--;
        *culprit = any ? FILTER_COUNT : key;
    }
    return true;
}

bool inquiry_explain_empty(struct inquiry *inquiry, enum fact fact, struct error *err)
{
    struct arena *arena = inquiry->arena;
    struct db *db = inquiry->selection.db;
    struct history_filter wider = inquiry->selection.filter;
    struct reasons reasons = {{.arena = arena}};
    struct text_list passed = {0};
    int culprit;
    bool any_lot = false, any_resubmitted = false;
    wider.resubmitted = true;
    if (!history_any(db, &inquiry->selection.filter, FACT_LOT, &any_lot, err) ||
        !history_any(db, &wider, fact, &any_resubmitted, err))
        return false;
    /* A filter that leaves no lot is a better reason than that the lots have no such fact. */
    fact = any_lot ? fact : FACT_LOT;
    if (!find_culprit(inquiry, fact, &culprit, &passed, err))
        return false;
    struct builder *text = &reasons.text;
    if (culprit == FILTER_COUNT) {
        builder_add(text, "No %s have been recorded", fact_names[fact]);
    } else {
        const struct history_filter *filter = &inquiry->selection.filter;
        builder_add(text, "No %s match %s", fact_names[fact],
                    filter_option_text(arena, filter, culprit));
        *LIST_PUSH(arena, &reasons.said) = say_within(
            arena,
            MESSAGE(arena, passed.count ? "With the other filters, “{+filter}” leaves none."
                                        : "The filter “{+filter}” leaves none."),
            "+filter", filter_part_said(arena, filter, culprit));
        if (!add_hint(inquiry, culprit, &reasons, err))
            return false;
        if (passed.count)
            builder_add(text, " among those that match %s", text_join(arena, &passed, " "));
    }
    if (any_resubmitted && !inquiry->selection.filter.resubmitted) {
        builder_add(text, ", but for resubmitted lots (--resubmitted counts those too)");
        *LIST_PUSH(arena, &reasons.said) =
            MESSAGE(arena, "There are some in resubmitted lots, which are left out.");
    }
    builder_add(text, ".");
    struct answer *answer = inquiry->answer;
    answer->empty = text->text;
    answer->notes.count = 0;
    answer->said.empty = message_plain(arena, nothing_found[fact]);
    answer->said.notes = reasons.said;
    return true;
}
