/* Which defects, or which pins, account for most of the bad units. */
#include "station/workflow/history/inquiry.h"

/* The units that were searched for such a defect. An old log's defect may have no class. */
static int64_t searched_for(const struct past_tally_list *tallies, const char *class, bool pins)
{
    int64_t units = 0;
    LIST_EACH (tally, tallies)
        if (pins)
            units += tally->tested;
        else if (text_equal(tally->class, class) && (*class || tally->lot->imported))
            units += tally->inspected;
    return units;
}

static bool gather_pins(struct inquiry *inquiry, struct causes *causes, struct error *err)
{
    struct past_pin_list pins = {0};
    if (!history_pins(&inquiry->selection, &pins, err))
        return false;
    LIST_EACH (pin, &pins)
        if (!pin->cleared)
            causes_add(inquiry->arena, causes, pin->pin,
                       &(struct past_defect){pin->lot, .units = 1, .class = "", .title = "",
                                             .in_sample = true});
    answer_note(inquiry->answer,
                "A pin counts when a unit's last test suspected it; `history yield` "
                "shows those that a retest cleared.");
    return true;
}

static bool gather_defects(struct inquiry *inquiry, struct causes *causes, struct error *err)
{
    struct past_defect_list defects = {0};
    bool by_clause = text_equal(inquiry->by, "clause");
    if (!history_defects(&inquiry->selection, &defects, err))
        return false;
    LIST_EACH (defect, &defects) {
        const char *name = defect->clause;
        if (!by_clause && (*defect->kind || *defect->title)) {
            name = *defect->kind ? defect->kind : defect->title;
            defect->title = "";
        }
        /* One kind of mark can be of two classes, and is still one bar. */
        if (!by_clause)
            defect->class = "";
        causes_add(inquiry->arena, causes, name, defect);
    }
    return true;
}

static void add_rows(struct inquiry *inquiry, struct answer_table *table,
                     const struct causes *causes, const struct past_tally_list *tallies)
{
    bool pins = text_equal(inquiry->by, "pin"), rates = pins || text_equal(inquiry->by, "clause");
    int64_t total = 0, so_far = 0, searched = 0;
    const char *class = NULL;
    LIST_EACH (cause, &causes->list)
        total += cause->units;
    LIST_EACH (cause, &causes->list) {
        if (!text_equal(class, cause->class))
            searched = searched_for(tallies, class = cause->class, pins);
        so_far += cause->units;
        bool rated = rates && cause->units > 0;
        ANSWER_ROW(table, VALUE_TEXT(cause->name), VALUE_TEXT(*cause->title ? cause->title : NULL),
                   VALUE_TEXT(*cause->class ? cause->class : NULL), VALUE_OF(cause->units),
                   VALUE_OF(cause->lots), VALUE_OF(percent_of(cause->units, total)),
                   VALUE_OF(percent_of(so_far, total)), VALUE_OF(rated ? (double)searched : NAN),
                   VALUE_OF(rated ? percent_of(cause->in_sample, searched) * 1e4 : NAN));
        if (cause->units == 0)
            answer_note(inquiry->answer, "A finding about a whole lot adds a lot, and no units.");
        if (rated && cause->in_sample < cause->units)
            answer_note(inquiry->answer,
                        "Units beyond their class's sample are counted, but not in the ppm.");
    }
}

bool ask_pareto(struct inquiry *inquiry, struct error *err)
{
    inquiry->by = text_or(inquiry->by, "clause");
    bool pins = text_equal(inquiry->by, "pin");
    const char *title = pins ? TERM("Failing pins") : TERM("Defects");
    struct answer_table *table = ANSWER_TABLE(
        inquiry->answer, "pareto", title, {"defect", pins ? "Pin" : "Defect"}, {"title", "Name"},
        {"class", "Class"}, {"units", "Units", COLUMN_COUNT}, {"lots", "Lots", COLUMN_COUNT},
        {"percent", "Share", COLUMN_PERCENT}, {"cumulative_percent", "Cumulative", COLUMN_PERCENT},
        {"inspected", "Inspected", COLUMN_COUNT, true}, {"ppm", "ppm", COLUMN_COUNT});
    table->plot = (struct answer_plot){PLOT_PARETO, "defect", "units"};
    struct past_tally_list tallies = {0};
    struct causes causes = {0};
    if (!inquiry_select(inquiry, err) ||
        !history_tallies(&inquiry->selection, pins ? "" : NULL, &tallies, err) ||
        !(pins ? gather_pins : gather_defects)(inquiry, &causes, err))
        return false;
    causes_rank(&causes);
    answer_note(inquiry->answer, "A unit counts once in each row that it belongs to%s.",
                text_equal(inquiry->by, "clause") ? "; ppm is of the units sampled for that class"
                                                  : "");
    add_rows(inquiry, table, &causes, &tallies);
    inquiry_trim(inquiry, table, false);
    return table->rows.count > 0 ||
           inquiry_explain_empty(inquiry, pins ? FACT_PIN : FACT_DEFECT, err);
}
