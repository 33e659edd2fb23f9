/* Finding the filter that left an answer with no rows. */
#include "station/workflow/history/inquiry.h"

static const char *const fact_names[] = {[FACT_LOT] = "lots",
                                         [FACT_INSPECTED] = "inspected units",
                                         [FACT_TESTED] = "units tested on a fixture",
                                         [FACT_UNIT] = "units",
                                         [FACT_DEFECT] = "defects",
                                         [FACT_PIN] = "failing pins",
                                         [FACT_READING] = "readings"};

/* A hint, when the value is one that the history has never seen. */
static bool add_hint(struct inquiry *inquiry, enum filter_key key, struct builder *text,
                     struct error *err)
{
    const char *given = inquiry->selection.filter.text[key];
    struct text_list known = {0};
    if (!history_known_values(inquiry->arena, inquiry->selection.db, key, &known, err))
        return false;
    LIST_EACH (value, &known)
        if (text_alike(inquiry->arena, *value, given))
            return true;
    if (known.count)
        builder_add(text, "%s", text_hint(inquiry->arena, given, &known));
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
    struct builder text = {.arena = arena};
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
    if (culprit == FILTER_COUNT) {
        builder_add(&text, "No %s have been recorded", fact_names[fact]);
    } else {
        builder_add(&text, "No %s match %s", fact_names[fact],
                    filter_option_text(arena, &inquiry->selection.filter, culprit));
        if (!add_hint(inquiry, culprit, &text, err))
            return false;
        if (passed.count)
            builder_add(&text, " among those that match %s", text_join(arena, &passed, " "));
    }
    if (any_resubmitted && !inquiry->selection.filter.resubmitted)
        builder_add(&text, ", but for resubmitted lots (--resubmitted counts those too)");
    builder_add(&text, ".");
    inquiry->answer->empty = text.text;
    inquiry->answer->notes.count = 0;
    return true;
}
