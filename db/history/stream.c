/* Units and readings are too many to hold, and so are read a few lots at a time. */
#include "db/history/bounds.h"
#include "db/history/packing.h"
#include "db/history/statement.h"

#include <inttypes.h>
#include <string.h>

enum { BATCH_UNITS = 4000, BATCH_LOTS = 200 };

struct stored_series {
    struct past_series series;
    int64_t sheet, slot;
};
LIST_OF(stored_series_list, struct stored_series);

struct batch {
    struct arena *arena;
    struct selection *selection;
    struct builder keys; /* of its lots, as "3,4,9" */
    int64_t least_key, greatest_key;
    struct stored_series_list series; /* by lot, sheet and slot */
    struct decimal_list values;       /* room for one row's */
};

static void batch_add(struct batch *batch, const struct past_lot *lot)
{
    bool first = batch->keys.length == 0;
    if (first || lot->key < batch->least_key)
        batch->least_key = lot->key;
    if (first || lot->key > batch->greatest_key)
        batch->greatest_key = lot->key;
    builder_add(&batch->keys, "%s%" PRId64, first ? "" : ",", lot->key);
}

/* The next lots, from the oldest or from the newest. `*done` counts those taken so far. */
static struct batch batch_next(struct selection *selection, bool backwards, size_t *done)
{
    const struct past_lot_list *lots = &selection->lots;
    struct arena *arena = arena_new();
    struct batch batch = {arena, selection, {.arena = arena}};
    for (int64_t units = 0, count = 0;
         *done < lots->count && units < BATCH_UNITS && count < BATCH_LOTS; count++, ++*done) {
        const struct past_lot *lot = &lots->items[backwards ? lots->count - 1 - *done : *done];
        units += lot->imported ? 0 : lot->units;
        batch_add(&batch, lot);
    }
    return batch;
}

/* The range adds nothing to the meaning. PostgreSQL takes any range for narrow, while without a
 * table's statistics, as after a large copy, it would read the whole table for each batch. */
static void name_lots_on_postgres(struct statement *statement, const struct batch *batch,
                                  const char *alias)
{
    const char *keys = arena_format(batch->arena, "{%s}", builder_text(&batch->keys));
    statement_bind(statement, " AND l.key = ANY (CAST(? AS BIGINT[]))", SQL_TEXT(keys));
    builder_add(&statement->sql, " AND %s.lot", alias);
    statement_bind(statement, " BETWEEN ?", SQL_INT(batch->least_key));
    statement_bind(statement, " AND ?", SQL_INT(batch->greatest_key));
}

/* The lots are named by their keys, so only the filter's conditions on units remain to be added. */
static struct statement *batch_statement(struct batch *batch, const char *columns,
                                         const char *table)
{
    static const struct history_filter any_lot = {.resubmitted = true};
    struct statement *statement = statement_new(batch->arena, &any_lot, columns, table);
    statement->filter = &batch->selection->filter;
    const char *keys = builder_text(&batch->keys);
    if (sql_is_postgres(batch->selection->db))
        name_lots_on_postgres(statement, batch, strchr(table, ' ') + 1);
    else
        statement_bind(statement, " AND l.key IN (SELECT value FROM json_each(?))",
                       SQL_TEXT(arena_format(batch->arena, "[%s]", keys)));
    return statement;
}

#define SERIES_COLUMNS                                                                             \
    "s.lot, s.sheet, s.slot, s.measurement, s.unit, s.has_low, s.low, s.has_high, s.high"

static struct stored_series read_series(struct selection *selection, struct rows *rows)
{
    const struct stored_bounds bounds = {rows_int(rows, 5), rows_int(rows, 6), rows_int(rows, 7),
                                         rows_int(rows, 8)};
    struct stored_series stored = {
        {selection_lot(selection, rows_int(rows, 0)), selection_text(selection, rows_text(rows, 3)),
         .limit = bounds_from_store(&bounds), .typed = rows_int(rows, 1) == 0},
        rows_int(rows, 1),
        rows_int(rows, 2)};
    dimension_find(rows_text(rows, 4), &stored.series.limit.dimension);
    return stored;
}

/* The batch's series for one lot and sheet, found by binary search. */
static struct stored_series_list series_of(const struct batch *batch, int64_t key, int64_t sheet)
{
    struct stored_series *all = batch->series.items;
    size_t low = 0, count = 0;
    for (size_t high = batch->series.count; low < high;) {
        size_t middle = (low + high) / 2;
        int64_t other = all[middle].series.lot->key;
        if (other < key || (other == key && all[middle].sheet < sheet))
            low = middle + 1;
        else
            high = middle;
    }
    while (low + count < batch->series.count && all[low + count].series.lot->key == key &&
           all[low + count].sheet == sheet)
        count++;
    return (struct stored_series_list){count ? all + low : NULL, count};
}

static bool gather_readings(struct batch *batch, struct error *err)
{
    struct statement *statement =
        batch_statement(batch, "u.lot, u.sheet, u.readings", "history_unit u");
    statement_narrow_units(statement);
    statement_add(statement, " AND u.verdict IN ('pass', 'fail')");
    struct rows *rows = statement_run(batch->selection->db, statement);
    struct stored_series_list series = {0};
    while (rows_next(rows)) {
        int64_t key = rows_int(rows, 0), sheet = rows_int(rows, 1);
        if (!series.count || series.items->series.lot->key != key || series.items->sheet != sheet)
            series = series_of(batch, key, sheet);
        batch->values.count = 0;
        readings_unpack(batch->arena, series.count ? rows_text(rows, 2) : NULL, &batch->values);
        LIST_EACH (stored, &series)
            if ((size_t)stored->slot < batch->values.count)
                *LIST_PUSH(batch->arena, &stored->series.values) =
                    batch->values.items[stored->slot];
    }
    return rows_end(rows, err);
}

/* A series of which the filter takes only some units waits in the batch. This fills those from
 * the units' own readings, and passes them to `take`. */
static bool finish_waiting(struct batch *batch, series_taker *take, void *taker, struct error *err)
{
    if (batch->series.count == 0)
        return true;
    batch->keys.length = 0;
    LIST_EACH (stored, &batch->series)
        if (stored == batch->series.items || stored->series.lot != stored[-1].series.lot)
            batch_add(batch, stored->series.lot);
    bool ok = gather_readings(batch, err);
    LIST_EACH (stored, &batch->series)
        if (stored->series.values.count > 0)
            take(taker, &stored->series);
    batch->series.count = 0;
    return ok;
}

static bool batch_each_series(struct batch *batch, const bool *whole, series_taker *take,
                              void *taker, struct error *err)
{
    struct selection *selection = batch->selection;
    struct statement *statement =
        batch_statement(batch, SERIES_COLUMNS ", s.packed, s.passed", "history_series s");
    statement_narrow_series(statement);
    /* Typed values belong to no unit. */
    if (filter_splits_lots(&selection->filter))
        statement_add(statement, " AND s.sheet > 0");
    statement_add(statement, " ORDER BY l.key, s.sheet, s.slot");
    struct rows *rows = statement_run(selection->db, statement);
    bool ok = true, good_only = text_equal(selection->filter.text[FILTER_VERDICT], "pass");
    while (ok && rows_next(rows)) {
        struct stored_series stored = read_series(selection, rows);
        if (!whole[stored.series.lot - selection->lots.items]) {
            if (stored.sheet == 0)
                series_unpack(batch->arena, rows_blob(rows, 9), &stored.series.values);
            *LIST_PUSH(batch->arena, &batch->series) = stored;
            continue;
        }
        ok = finish_waiting(batch, take, taker, err);
        batch->values.count = 0;
        series_unpack(batch->arena, rows_blob(rows, 9), &batch->values);
        if (good_only && (size_t)rows_int(rows, 10) < batch->values.count)
            batch->values.count = (size_t)rows_int(rows, 10);
        stored.series.values = batch->values;
        if (batch->values.count > 0)
            take(taker, &stored.series);
    }
    ok = rows_end(rows, ok ? err : &(struct error){0}) && ok;
    return ok && finish_waiting(batch, take, taker, err);
}

/* For each selected lot, whether the filter takes all its units, so that its packed values serve.
 */
static bool *find_whole_lots(struct selection *selection, struct error *err)
{
    const struct past_lot_list *lots = &selection->lots;
    struct past_tally_list tallies = {0};
    /* Passed units' values are packed first, so a filter on them needs no unit's row. */
    bool simple = filter_splits_simply(&selection->filter),
         split = !simple || filter_names_people(&selection->filter);
    if (split && simple && !history_tallies(selection, "", &tallies, err))
        return NULL;
    int64_t *taken = arena_alloc(selection->arena, lots->count, sizeof *taken);
    LIST_EACH (tally, &tallies)
        taken[tally->lot - lots->items] += tally->inspected;
    bool *whole = arena_alloc(selection->arena, lots->count, sizeof *whole);
    for (size_t i = 0; i < lots->count; i++)
        whole[i] = lots->items[i].closed && (!split || taken[i] == lots->items[i].units);
    return whole;
}

bool history_each_series(struct selection *selection, series_taker *take, void *taker,
                         struct error *err)
{
    const bool *whole = find_whole_lots(selection, err);
    bool ok = whole != NULL;
    for (size_t done = 0; ok && done < selection->lots.count;) {
        struct batch batch = batch_next(selection, false, &done);
        ok = batch_each_series(&batch, whole, take, taker, err);
        arena_free(batch.arena);
    }
    return ok;
}

static bool load_series(struct batch *batch, struct error *err)
{
    struct statement *statement = batch_statement(batch, SERIES_COLUMNS, "history_series s");
    statement_add(statement, " AND s.sheet > 0 ORDER BY l.key, s.sheet, s.slot");
    struct rows *rows = statement_run(batch->selection->db, statement);
    while (rows_next(rows))
        *LIST_PUSH(batch->arena, &batch->series) = read_series(batch->selection, rows);
    return rows_end(rows, err);
}

static void add_readings(struct batch *batch, struct rows *rows, struct past_unit *unit)
{
    struct stored_series_list series = series_of(batch, unit->lot->key, rows_int(rows, 12));
    batch->values.count = 0;
    readings_unpack(batch->arena, rows_text(rows, 13), &batch->values);
    LIST_EACH (stored, &series)
        if ((size_t)stored->slot < batch->values.count)
            *LIST_PUSH(batch->arena, &unit->readings) =
                (struct past_reading){stored->series.measurement, stored->series.limit.dimension,
                                      batch->values.items[stored->slot], &stored->series.limit};
}

static bool batch_each_unit(struct batch *batch, bool newest_first, unit_taker *take, void *taker,
                            bool *wanted, struct error *err)
{
    struct db *db = batch->selection->db;
    const char *columns = arena_format(
        batch->arena,
        "u.lot, u.number, u.moment, u.attempts, u.changes, u.serial, u.verdict, u.class,"
        " u.not_tested, u.operator, u.station, u.fixture, u.sheet, u.readings,"
        " CASE WHEN u.verdict = 'fail' THEN (SELECT %s(c.clause, ', ') FROM (SELECT DISTINCT clause"
        " FROM history_defect WHERE lot = u.lot AND number = u.number ORDER BY 1) c) END",
        sql_is_postgres(db) ? "string_agg" : "group_concat");
    struct statement *statement = batch_statement(batch, columns, "history_unit u");
    statement_narrow_units(statement);
    statement_add(statement, newest_first ? " ORDER BY l.key DESC, u.number DESC"
                                          : " ORDER BY l.key, u.number");
    if (!load_series(batch, err))
        return false;
    struct past_reading_list readings = {0};
    struct rows *rows = statement_run(db, statement);
    while (*wanted && rows_next(rows)) {
        struct past_unit unit = {.lot = selection_lot(batch->selection, rows_int(rows, 0)),
                                 .number = rows_int(rows, 1),
                                 .moment = rows_int(rows, 2),
                                 .attempts = rows_int(rows, 3),
                                 .changes = rows_int(rows, 4),
                                 .serial = rows_text(rows, 5),
                                 .verdict = rows_text(rows, 6),
                                 .class = rows_text(rows, 7),
                                 .not_tested = rows_text(rows, 8),
                                 .operator_name = rows_text(rows, 9),
                                 .station = rows_text(rows, 10),
                                 .fixture = rows_text(rows, 11),
                                 .clauses = rows_text(rows, 14),
                                 .readings = {readings.items, 0, readings.capacity}};
        add_readings(batch, rows, &unit);
        readings = unit.readings;
        *wanted = take(taker, &unit);
    }
    return rows_end(rows, err);
}

bool history_each_unit(struct selection *selection, bool newest_first, unit_taker *take,
                       void *taker, struct error *err)
{
    bool ok = true, wanted = true;
    for (size_t done = 0; ok && wanted && done < selection->lots.count;) {
        struct batch batch = batch_next(selection, newest_first, &done);
        /* The taker may pause for long, which a server allows within a reading transaction only. */
        ok = db_begin_reading(selection->db, err) &&
             db_end(selection->db, batch_each_unit(&batch, newest_first, take, taker, &wanted, err),
                    err);
        arena_free(batch.arena);
    }
    return ok;
}

bool history_measurements(struct selection *selection, struct past_reading_list *measurements,
                          struct error *err)
{
    struct statement *statement = statement_new(
        selection->arena, &selection->filter, "DISTINCT s.measurement, s.unit", "history_series s");
    statement_add(statement, " AND s.sheet > 0 ORDER BY 1, 2");
    struct rows *rows = statement_run(selection->db, statement);
    while (rows_next(rows)) {
        struct past_reading *reading = LIST_PUSH(selection->arena, measurements);
        reading->measurement = selection_text(selection, rows_text(rows, 0));
        dimension_find(rows_text(rows, 1), &reading->dimension);
    }
    return rows_end(rows, err);
}
