/* The scorecard: how each supplier's lots and units have fared. */
#include "domain/history/direction.h"
#include "domain/sampling/risk.h"
#include "station/workflow/history/behind.h"
#include "station/workflow/supplier/supplier.h"

#include <stdlib.h>
#include <string.h>

enum { TOP_DEFECTS = 3 };

LIST_OF(lot_pointer_list, struct past_lot *);

struct class_total {
    int64_t inspected, defective;
};

struct score {
    const char *supplier, *model; /* no model when they are taken together */
    struct lot_pointer_list lots; /* by date */
    struct text_list models;      /* that were inspected here, and so have a severity */
    int64_t verdicts[VERDICT_REJECTED + 1], skipped, inspected, defective;
    struct class_total *classes;
    struct causes causes;
};
LIST_OF(score_list, struct score);

/* An acceptance that an engineer has still to sign must not flatter the supplier. */
static enum verdict scored_verdict(const struct past_lot *lot)
{
    return lot->unsigned_doubt && lot->verdict == VERDICT_ACCEPTED ? VERDICT_OPEN : lot->verdict;
}

/* Gives each lot's place among the scores, by the lot's order. */
static size_t *group_lots(struct inquiry *inquiry, struct score_list *scores)
{
    struct arena *arena = inquiry->arena;
    struct grouping grouping = {0};
    bool by_model = text_equal(inquiry->by, "model");
    size_t *places = arena_alloc(arena, inquiry->selection.lots.count, sizeof *places);
    for (size_t i = 0; i < inquiry->selection.lots.count; i++) {
        struct past_lot *lot = inquiry->dated[i];
        places[i] = GROUP_OF(arena, &grouping, lot->supplier, by_model ? lot->model : "");
        if (places[i] == scores->count)
            *LIST_PUSH(arena, scores) = (struct score){lot->supplier, by_model ? lot->model : NULL};
        struct score *score = &scores->items[places[i]];
        *LIST_PUSH(arena, &score->lots) = lot;
        if (lot->closed && !lot->verdict)
            score->skipped++;
        else
            score->verdicts[scored_verdict(lot)]++;
        score->inspected += lot->inspected;
        score->defective += lot->defective;
        if (!lot->imported)
            text_list_add_once(arena, &score->models, lot->model);
    }
    return places;
}

/* Adds a column of ppm for each class, unless the filter has already picked the defects. */
static void count_classes(struct inquiry *inquiry, struct answer_table *table,
                          const struct counts *counts, struct score_list *scores,
                          const size_t *places)
{
    struct arena *arena = inquiry->arena;
    const char *const *text = inquiry->selection.filter.text;
    struct text_list classes = {0};
    LIST_EACH (tally, &counts->tallies)
        if (*tally->class && !text[FILTER_CLASS] && !text[FILTER_CLAUSE] && !text[FILTER_KIND])
            text_list_add_once(arena, &classes, tally->class);
    LIST_EACH (class, &classes)
        *LIST_PUSH(arena, &table->columns) = (struct answer_column){
            arena_format(arena, "%s_ppm", *class), arena_format(arena, "ppm %s", *class),
            COLUMN_COUNT, true, .said = MESSAGE(arena, "ppm {@class}", "@class", *class)};
    LIST_EACH (score, scores)
        score->classes = arena_alloc(arena, classes.count, sizeof *score->classes);
    LIST_EACH (tally, &counts->tallies) {
        int class = text_list_find(&classes, tally->class);
        if (class < 0)
            continue;
        struct class_total *total = &scores->items[places[tally->lot->order]].classes[class];
        total->inspected += tally->inspected;
        total->defective += tally->defective;
    }
}

/* The strictest among the supplier's models; NULL when all its lots were imported. */
static bool present_severity(struct inquiry *inquiry, const struct score *score,
                             const char **severity, struct error *err)
{
    static const char order[] = "reduced normal tightened discontinued";
    *severity = NULL;
    LIST_EACH (model, &score->models) {
        struct supplier_status status;
        if (!supplier_status_load(inquiry->arena, inquiry->station, *model, score->supplier,
                                  &status, err))
            return false;
        const char *name = supplier_severity_name(&status);
        if (!*severity || strstr(order, name) > strstr(order, *severity))
            *severity = name;
    }
    return true;
}

static const char *token_of(struct inquiry *inquiry, const struct score *score)
{
    struct arena *arena = inquiry->arena;
    const char *token = ROW_TOKEN(arena, "suppliers", score->supplier, text_or(score->model, ""));
    struct behind *behind = behind_begin(inquiry, token);
    if (!behind)
        return token;
    behind->name = message_verbatim(
        arena, score->model ? arena_format(arena, "%s, %s", score->supplier, score->model)
                            : score->supplier);
    LIST_EACH (lot, &score->lots)
        behind_add(behind, *lot, 0);
    return token;
}

static struct answer_value trend_cell(struct arena *arena, const struct score *score)
{
    const char *name = direction_name(direction_of(score->lots.items, score->lots.count));
    return VALUE_SAID(name, message_plain(arena, text_or(name, TERM("too few lots to tell"))));
}

static bool add_row(struct inquiry *inquiry, struct answer_table *table, struct score *score,
                    struct error *err)
{
    const char *severity;
    if (!present_severity(inquiry, score, &severity, err))
        return false;
    int64_t accepted = score->verdicts[VERDICT_ACCEPTED],
            rejected = score->verdicts[VERDICT_REJECTED];
    struct interval interval = {NAN, NAN};
    if (score->inspected > 0)
        interval = risk_interval(score->defective, score->inspected, CONFIDENCE);
    causes_rank(&score->causes);
    const struct answer_value fixed[] = {
        VALUE_TEXT(score->supplier),
        VALUE_TEXT(score->model),
        VALUE_COUNTED(score->lots.count, token_of(inquiry, score)),
        VALUE_OF(accepted),
        VALUE_OF(rejected),
        VALUE_OF(score->verdicts[VERDICT_OPEN]),
        VALUE_OF(percent_of(accepted, accepted + rejected)),
        VALUE_OF(score->inspected),
        VALUE_OF(score->defective),
        VALUE_OF(percent_of(score->defective, score->inspected) * 1e4),
        VALUE_OF(interval.low * 1e6),
        VALUE_OF(interval.high * 1e6),
        VALUE_TEXT(severity),
        trend_cell(inquiry->arena, score),
        causes_cell(inquiry->arena, &score->causes, TOP_DEFECTS),
        VALUE_OF(score->skipped)};
    struct answer_value *row = answer_add_row(table, fixed, COUNT_OF(fixed));
    for (size_t i = COUNT_OF(fixed); i < table->columns.count; i++) {
        const struct class_total *total = &score->classes[i - COUNT_OF(fixed)];
        row[i].number = percent_of(total->defective, total->inspected) * 1e4;
    }
    return true;
}

static int worst_first(const void *one, const void *other)
{
    const struct score *a = one, *b = other;
    double x = fmax(percent_of(a->defective, a->inspected), -1),
           y = fmax(percent_of(b->defective, b->inspected), -1);
    int order = x != y ? (x < y) - (x > y) : strcmp(a->supplier, b->supplier);
    return order ? order : strcmp(text_or(a->model, ""), text_or(b->model, ""));
}

/* Without their column, the skipped lots would read as those that were not rejected. */
static void note_skipped(struct inquiry *inquiry, struct answer_table *table,
                         const struct score_list *scores)
{
    int64_t skipped = 0;
    LIST_EACH (score, scores)
        skipped += score->skipped;
    LIST_EACH (column, &table->columns)
        if (text_equal(column->key, "not_inspected"))
            column->extra = !skipped;
    if (skipped)
        answer_note(inquiry->answer,
                    MESSAGE(inquiry->arena,
                            "Lots that were skipped, and count in no rate: {count}.", "count",
                            text_number(inquiry->arena, skipped)));
}

bool ask_suppliers(struct inquiry *inquiry, struct error *err)
{
    struct answer_table *table = ANSWER_TABLE(
        inquiry->answer, "suppliers", "Suppliers", {"supplier", "Supplier"}, {"model", "Model"},
        {"lots", "Lots", COLUMN_COUNT}, {"accepted", "Accepted", COLUMN_COUNT, true},
        {"rejected", "Rejected", COLUMN_COUNT}, {"open", "Open", COLUMN_COUNT, true},
        {"acceptance_percent", "Acceptance", COLUMN_PERCENT},
        {"inspected", "Inspected", COLUMN_COUNT}, {"defective", "Defective", COLUMN_COUNT},
        {"ppm", "ppm", COLUMN_COUNT}, {"ppm_low", TERM("ppm low"), COLUMN_COUNT},
        {"ppm_high", TERM("ppm high"), COLUMN_COUNT}, {"severity", "Severity", .say = say_term},
        {"trend", "Trend"}, {"top_defects", "Top defects"},
        {"not_inspected", TERM("Not inspected"), COLUMN_COUNT, true});
    bool by_model = text_equal(inquiry->by, "model");
    table->plot = (struct answer_plot){PLOT_BARS, "supplier", "ppm", "ppm"};
    struct counts counts = {0};
    struct score_list scores = {0};
    if (!inquiry_select(inquiry, err) || !inquiry_count(inquiry, true, &counts, err))
        return false;
    size_t *places = group_lots(inquiry, &scores);
    if (scores.count == 0)
        return inquiry_explain_empty(inquiry, FACT_LOT, err);
    table->plot.label =
        by_model && inquiry->selection.filter.text[FILTER_SUPPLIER] ? "model" : "supplier";
    count_classes(inquiry, table, &counts, &scores, places);
    LIST_EACH (defect, &counts.defects)
        causes_add(inquiry->arena, &scores.items[places[defect->lot->order]].causes, defect->clause,
                   defect);
    qsort(scores.items, scores.count, sizeof *scores.items, worst_first);
    LIST_EACH (score, &scores)
        if (!add_row(inquiry, table, score, err))
            return false;
    inquiry_note_counts(inquiry, &counts);
    note_skipped(inquiry, table, &scores);
    answer_note(inquiry->answer,
                MESSAGE(inquiry->arena,
                        "Acceptance is of the decided lots. Low and high bound the ppm with "
                        "{percent} % confidence. "
                        "Severity is today's.",
                        "percent", text_number(inquiry->arena, llround(CONFIDENCE * 100))));
    answer_note(
        inquiry->answer,
        MESSAGE(inquiry->arena,
                "Trend tests whether the share of defective units rises or falls from lot to lot. "
                "Erratic lots differ by more than chance, in no one direction. Steady takes at "
                "least 8 lots and 200 units."));
    return true;
}
