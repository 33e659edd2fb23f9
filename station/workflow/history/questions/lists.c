/* The lots and the units themselves. Resubmitted ones are listed too, and marked. */
#include "station/workflow/history/inquiry.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static bool select_listed(struct inquiry *inquiry, struct error *err)
{
    inquiry->selection.filter.resubmitted = true;
    inquiry->selection.filter.by_defect = true;
    return inquiry_select(inquiry, err);
}

static const char *lot_remark(const struct past_lot *lot)
{
    if (lot->imported || lot->resubmitted)
        return lot->imported ? "imported" : "resubmitted";
    if (lot->unsigned_doubt)
        return "on hold for an engineer";
    return lot->closed || lot->verdict == VERDICT_OPEN ? NULL : "not closed";
}

bool ask_lots(struct inquiry *inquiry, struct error *err)
{
    struct answer_table *table = ANSWER_TABLE(
        inquiry->answer, "lots", "Lots", {"lot", "Lot"}, {"date", "Received", COLUMN_DAY},
        {"model", "Model"}, {"supplier", "Supplier"}, {"code", "Lot code"},
        {"size", "Size", COLUMN_COUNT}, {"inspected", "Inspected", COLUMN_COUNT},
        {"defective", "Defective", COLUMN_COUNT}, {"percent", "Defective %", COLUMN_PERCENT, true},
        {"verdict", "Verdict", COLUMN_TEXT, true}, {"result", "Result"},
        {"disposition", "Disposition"}, {"remark", "Remark"},
        {"standing", "Standing", COLUMN_TEXT, true}, {"receipt", "Receipt", COLUMN_TEXT, true},
        {"po", "Order", COLUMN_TEXT, true}, {"closed", "Closed", COLUMN_FLAG, true},
        {"resubmitted", "Resubmitted", COLUMN_FLAG, true},
        {"imported", "Imported", COLUMN_FLAG, true});
    table->plot = (struct answer_plot){PLOT_BARS, "lot", "defective"};
    struct counts counts = {0};
    if (!select_listed(inquiry, err) || !inquiry_count(inquiry, false, &counts, err))
        return false;
    for (size_t i = 0; i < inquiry->selection.lots.count; i++) {
        const struct past_lot *lot = inquiry->dated[i];
        ANSWER_ROW(table, VALUE_TEXT(lot->id), VALUE_OF(lot->day), VALUE_TEXT(lot->model),
                   VALUE_TEXT(lot->supplier), VALUE_TEXT(lot->code), VALUE_OF(lot->size),
                   VALUE_OF(lot->inspected), VALUE_OF(lot->defective),
                   VALUE_OF(percent_of(lot->defective, lot->inspected)),
                   VALUE_TEXT(verdict_name(lot->verdict)), VALUE_TEXT(lot->verdict_text),
                   VALUE_TEXT(lot->disposition), VALUE_TEXT(lot_remark(lot)),
                   VALUE_TEXT(lot->standing), VALUE_TEXT(lot->receipt), VALUE_TEXT(lot->po),
                   VALUE_OF(lot->closed), VALUE_OF(lot->resubmitted), VALUE_OF(lot->imported));
    }
    inquiry_note_counts(inquiry, &counts);
    inquiry_trim(inquiry, table, true);
    return table->rows.count > 0 || inquiry_explain_empty(inquiry, FACT_LOT, err);
}

struct unit_rows {
    struct inquiry *inquiry;
    struct answer_table *table;
    struct past_reading_list measurements; /* the table's last columns */
    struct answer_value *row;
    row_taker *take;
    void *taker;
    struct error *err;
    bool ok;
    struct past_unit_list newest; /* the newest first */
};

static void fill_row(struct unit_rows *rows, const struct past_unit *unit)
{
    const struct past_lot *lot = unit->lot;
    const struct answer_value fixed[] = {VALUE_TEXT(lot->id),
                                         VALUE_OF(unit->number),
                                         VALUE_OF(lot->day),
                                         VALUE_TEXT(lot->model),
                                         VALUE_TEXT(lot->supplier),
                                         VALUE_TEXT(lot->code),
                                         VALUE_TEXT(unit->serial),
                                         VALUE_OF(unit->moment),
                                         VALUE_TEXT(unit->verdict),
                                         VALUE_TEXT(unit->class),
                                         VALUE_TEXT(unit->clauses),
                                         VALUE_TEXT(unit->not_tested),
                                         VALUE_TEXT(unit->operator_name),
                                         VALUE_TEXT(unit->station),
                                         VALUE_TEXT(unit->fixture),
                                         VALUE_OF(unit->attempts),
                                         VALUE_OF(unit->changes),
                                         VALUE_OF(lot->resubmitted)};
    memcpy(rows->row, fixed, sizeof fixed);
    struct answer_value *value = rows->row + COUNT_OF(fixed);
    LIST_EACH (column, &rows->measurements) {
        *value = VALUE_TEXT(NULL);
        /* The selection keeps each text once, so equal names are the same pointer. */
        LIST_EACH (reading, &unit->readings)
            if (reading->measurement == column->measurement &&
                reading->dimension == column->dimension)
                value->number = decimal_to_double(reading->value);
        value++;
    }
}

static bool pass_on(void *taker, const struct past_unit *unit)
{
    struct unit_rows *rows = taker;
    fill_row(rows, unit);
    return rows->ok = rows->take(rows->taker, rows->row, rows->err);
}

static bool stream_units(void *source, row_taker *take, void *taker, struct error *err)
{
    struct unit_rows *rows = source;
    rows->take = take;
    rows->taker = taker;
    rows->err = err;
    rows->ok = true;
    return history_each_unit(&rows->inquiry->selection, false, pass_on, rows, err) && rows->ok;
}

static void add_measurement_columns(struct unit_rows *rows)
{
    struct answer_table *table = rows->table;
    struct arena *arena = table->arena;
    LIST_EACH (reading, &rows->measurements) {
        const char *unit = dimension_unit(reading->dimension), *id = reading->measurement;
        const char *title = *unit ? arena_format(arena, "%s (%s)", id, unit) : id;
        *LIST_PUSH(arena, &table->columns) = (struct answer_column){
            answer_column(table, id) < 0 ? id : arena_format(arena, "%s (%s)", id, unit), title,
            COLUMN_NUMBER, true};
    }
    rows->row = arena_alloc(arena, table->columns.count, sizeof *rows->row);
}

static void note_measurement(struct unit_rows *rows, const struct past_reading *reading)
{
    LIST_EACH (known, &rows->measurements)
        if (known->measurement == reading->measurement && known->dimension == reading->dimension)
            return;
    *LIST_PUSH(rows->table->arena, &rows->measurements) = *reading;
}

static bool keep(void *taker, const struct past_unit *unit)
{
    struct unit_rows *rows = taker;
    struct arena *arena = rows->table->arena;
    if (rows->newest.count == (size_t)rows->inquiry->limit) {
        answer_note(rows->inquiry->answer, "Only the newest %" PRId64 " units are shown (--limit).",
                    rows->inquiry->limit);
        return false;
    }
    struct past_unit *kept = LIST_PUSH(arena, &rows->newest);
    *kept = *unit;
    const char **texts[] = {&kept->serial,        &kept->verdict, &kept->class,   &kept->not_tested,
                            &kept->operator_name, &kept->station, &kept->fixture, &kept->clauses};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        *texts[i] = arena_text(arena, *texts[i]);
    kept->readings = (struct past_reading_list){0};
    LIST_EACH (reading, &unit->readings) {
        *LIST_PUSH(arena, &kept->readings) = *reading;
        note_measurement(rows, reading);
    }
    return true;
}

static int by_measurement(const void *one, const void *other)
{
    const struct past_reading *a = one, *b = other;
    int order = strcmp(a->measurement, b->measurement);
    return order ? order : strcmp(dimension_unit(a->dimension), dimension_unit(b->dimension));
}

/* A short list takes its columns from its own units, which spares a search of every lot. */
static bool list_newest(struct unit_rows *rows, struct error *err)
{
    if (!history_each_unit(&rows->inquiry->selection, true, keep, rows, err))
        return false;
    if (rows->measurements.count)
        qsort(rows->measurements.items, rows->measurements.count, sizeof(struct past_reading),
              by_measurement);
    add_measurement_columns(rows);
    for (size_t i = rows->newest.count; i-- > 0;) {
        fill_row(rows, &rows->newest.items[i]);
        answer_add_row(rows->table, rows->row, rows->table->columns.count);
    }
    return rows->newest.count > 0 || inquiry_explain_empty(rows->inquiry, FACT_UNIT, err);
}

bool ask_units(struct inquiry *inquiry, struct error *err)
{
    struct arena *arena = inquiry->arena;
    struct answer_table *table = ANSWER_TABLE(
        inquiry->answer, "units", "Units", {"lot", "Lot"}, {"number", "Unit", COLUMN_COUNT},
        {"date", "Received", COLUMN_DAY, true}, {"model", "Model"}, {"supplier", "Supplier"},
        {"code", "Lot code", COLUMN_TEXT, true}, {"serial", "Serial"},
        {"time", "Recorded", COLUMN_MOMENT}, {"verdict", "Verdict"}, {"class", "Class"},
        {"clauses", "Clauses"}, {"not_tested", "Not tested"}, {"operator", "Operator"},
        {"station", "Station", COLUMN_TEXT, true}, {"fixture", "Fixture", COLUMN_TEXT, true},
        {"attempts", "Attempts", COLUMN_COUNT, true}, {"changes", "Changes", COLUMN_COUNT, true},
        {"resubmitted", "Resubmitted", COLUMN_FLAG, true});
    struct unit_rows *rows = ARENA_NEW(arena, struct unit_rows);
    *rows = (struct unit_rows){inquiry, table};
    if (!select_listed(inquiry, err))
        return false;
    if (inquiry->limit > 0)
        return list_newest(rows, err);
    if (!history_measurements(&inquiry->selection, &rows->measurements, err))
        return false;
    add_measurement_columns(rows);
    bool any = false;
    table->stream = stream_units;
    table->source = rows;
    return history_any(inquiry->selection.db, &inquiry->selection.filter, FACT_UNIT, &any, err) &&
           (any || inquiry_explain_empty(inquiry, FACT_UNIT, err));
}
