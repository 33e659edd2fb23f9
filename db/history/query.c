#include "db/history/statement.h"

#include <stdlib.h>

struct past_lot *selection_lot(const struct selection *selection, int64_t key)
{
    struct past_lot *lots = selection->lots.items;
    for (size_t low = 0, high = selection->lots.count; low < high;) {
        size_t middle = (low + high) / 2;
        if (lots[middle].key == key)
            return &lots[middle];
        if (lots[middle].key < key)
            low = middle + 1;
        else
            high = middle;
    }
    return NULL;
}

const char *selection_text(struct selection *selection, const char *text)
{
    if (text_empty(text))
        return text ? "" : NULL;
    if (!selection->texts)
        selection->texts = json_keep(selection->arena, json_object());
    json_t *kept = json_object_get(selection->texts, text);
    if (!kept)
        json_object_set_new_nocheck(selection->texts, text, kept = json_text(text));
    return json_string_value(kept);
}

static bool waits_for_signature(const char *wait)
{
    return text_equal(wait, lot_wait_name(WAITS_FOR_COUNTERSIGNATURE)) ||
           text_equal(wait, lot_wait_name(WAITS_FOR_LATE_DEFECT)) ||
           text_equal(wait, lot_wait_name(WAITS_FOR_COMPARISON));
}

static int by_key(const void *one, const void *other)
{
    const struct past_lot *a = one, *b = other;
    return (a->key > b->key) - (a->key < b->key);
}

static enum verdict verdict_of(const char *name)
{
    if (!name)
        return VERDICT_OPEN;
    return text_equal(name, "accepted") ? VERDICT_ACCEPTED : VERDICT_REJECTED;
}

/* Two databases may each have begun a supplier in another letter case. `names` has the spelling
 * that stands for each one met so far, and for its folded form. */
static const char *one_spelling(struct arena *arena, json_t *names, const char *supplier)
{
    json_t *name = json_object_get(names, supplier);
    if (name)
        return json_string_value(name);
    const char *key = text_fold(arena, supplier);
    if (!json_object_get(names, key))
        json_object_set_new_nocheck(names, key, json_text(supplier));
    name = json_object_get(names, key);
    json_object_set_nocheck(names, supplier, name);
    return json_string_value(name);
}

bool history_select(struct selection *selection, struct error *err)
{
    struct arena *arena = selection->arena;
    struct rows *rows = statement_run(
        selection->db,
        statement_new(arena, &selection->filter,
                      "l.key, l.id, l.model, l.supplier, l.code, l.verdict_text, l.standing,"
                      " x.receipt, x.po, x.disposition, l.day, l.size, l.units_done, l.verdict,"
                      " l.closed, l.imported, l.resubmitted, l.waits_for",
                      "history_delivery x"));
    json_t *names = json_keep(arena, json_object());
    while (rows_next(rows))
        *LIST_PUSH(arena, &selection->lots) = (struct past_lot){
            .key = rows_int(rows, 0),
            .id = arena_text(arena, rows_text(rows, 1)),
            .model = selection_text(selection, rows_text(rows, 2)),
            .supplier = one_spelling(arena, names, text_or(rows_text(rows, 3), "")),
            .code = arena_text(arena, rows_text(rows, 4)),
            .verdict_text = selection_text(selection, rows_text(rows, 5)),
            .standing = selection_text(selection, rows_text(rows, 6)),
            .receipt = arena_text(arena, rows_text(rows, 7)),
            .po = arena_text(arena, rows_text(rows, 8)),
            .disposition = selection_text(selection, rows_text(rows, 9)),
            .day = (int)rows_int(rows, 10),
            .size = rows_int(rows, 11),
            .units = rows_int(rows, 12),
            .verdict = verdict_of(rows_text(rows, 13)),
            .closed = rows_int(rows, 14) != 0,
            .imported = rows_int(rows, 15) != 0,
            .resubmitted = rows_int(rows, 16) != 0,
            .unsigned_doubt = waits_for_signature(rows_text(rows, 17))};
    if (selection->lots.count)
        qsort(selection->lots.items, selection->lots.count, sizeof(struct past_lot), by_key);
    return rows_end(rows, err);
}

bool history_tallies(struct selection *selection, const char *class,
                     struct past_tally_list *tallies, struct error *err)
{
    struct statement *statement =
        statement_new(selection->arena, &selection->filter,
                      "t.lot, t.class, t.operator, t.station, t.fixture, t.inspected, t.defective,"
                      " t.tested, t.first_pass, t.retests, t.recovered",
                      "history_tally t");
    statement_narrow_tallies(statement);
    if (class)
        statement_bind(statement, *class ? " AND lower(t.class) = lower(?)" : " AND t.class = ?",
                       SQL_TEXT(class));
    struct rows *rows = statement_run(selection->db, statement);
    while (rows_next(rows)) {
        struct past_lot *lot = selection_lot(selection, rows_int(rows, 0));
        if (lot)
            *LIST_PUSH(selection->arena, tallies) =
                (struct past_tally){.lot = lot,
                                    .class = selection_text(selection, rows_text(rows, 1)),
                                    .operator_name = selection_text(selection, rows_text(rows, 2)),
                                    .station = selection_text(selection, rows_text(rows, 3)),
                                    .fixture = selection_text(selection, rows_text(rows, 4)),
                                    .inspected = rows_int(rows, 5),
                                    .defective = rows_int(rows, 6),
                                    .tested = rows_int(rows, 7),
                                    .first_pass = rows_int(rows, 8),
                                    .retests = rows_int(rows, 9),
                                    .recovered = rows_int(rows, 10)};
    }
    return rows_end(rows, err);
}

bool history_defects(struct selection *selection, struct past_defect_list *defects,
                     struct error *err)
{
    struct statement *statement =
        statement_new(selection->arena, &selection->filter,
                      "d.lot, d.number, d.units, d.clause, d.kind, d.class, d.title, d.in_sample",
                      "history_defect d");
    statement_narrow_defects(statement);
    statement_add(statement, " ORDER BY l.day, l.key, d.number");
    struct rows *rows = statement_run(selection->db, statement);
    while (rows_next(rows)) {
        struct past_lot *lot = selection_lot(selection, rows_int(rows, 0));
        if (lot)
            *LIST_PUSH(selection->arena, defects) =
                (struct past_defect){.lot = lot,
                                     .number = rows_int(rows, 1),
                                     .units = rows_int(rows, 2),
                                     .clause = selection_text(selection, rows_text(rows, 3)),
                                     .kind = selection_text(selection, rows_text(rows, 4)),
                                     .class = selection_text(selection, rows_text(rows, 5)),
                                     .title = selection_text(selection, rows_text(rows, 6)),
                                     .in_sample = rows_int(rows, 7) != 0};
    }
    return rows_end(rows, err);
}

static struct statement *select_pins(struct arena *arena, const struct history_filter *filter,
                                     const char *columns)
{
    struct statement *statement =
        statement_new(arena, filter, columns, "history_pin p CROSS JOIN history_unit u");
    statement_add(statement, " AND u.lot = p.lot AND u.number = p.number");
    statement_narrow_units(statement);
    return statement;
}

bool history_pins(struct selection *selection, struct past_pin_list *pins, struct error *err)
{
    struct statement *statement =
        select_pins(selection->arena, &selection->filter,
                    "p.lot, p.pin, u.operator, u.station, u.fixture, p.cleared, p.number");
    statement_add(statement, " ORDER BY l.day, l.key, p.number");
    struct rows *rows = statement_run(selection->db, statement);
    while (rows_next(rows)) {
        struct past_lot *lot = selection_lot(selection, rows_int(rows, 0));
        if (lot)
            *LIST_PUSH(selection->arena, pins) =
                (struct past_pin){.lot = lot,
                                  .number = rows_int(rows, 6),
                                  .pin = selection_text(selection, rows_text(rows, 1)),
                                  .operator_name = selection_text(selection, rows_text(rows, 2)),
                                  .station = selection_text(selection, rows_text(rows, 3)),
                                  .fixture = selection_text(selection, rows_text(rows, 4)),
                                  .cleared = rows_int(rows, 5) != 0};
    }
    return rows_end(rows, err);
}

/* The tallies have all but the held and voided units, which spares reading a million rows. */
bool history_count_units(struct selection *selection, int64_t *count, struct error *err)
{
    const struct history_filter *filter = &selection->filter;
    bool tallied = filter_splits_simply(filter);
    bool good_only = text_equal(filter->text[FILTER_VERDICT], "pass");
    struct past_tally_list tallies = {0};
    if (tallied && !history_tallies(selection, "", &tallies, err))
        return false;
    *count = 0;
    LIST_EACH (tally, &tallies)
        if (!tally->lot->imported)
            *count += tally->inspected - (good_only ? tally->defective : 0);
    if (good_only && tallied)
        return true;
    struct statement *statement =
        statement_new(selection->arena, filter, "count(*)", "history_unit u");
    statement_narrow_units(statement);
    if (tallied)
        statement_add(statement, " AND (u.lot, u.number) IN (SELECT lot, number FROM history_unit"
                                 " WHERE verdict <> 'pass' AND verdict IN ('held', 'voided'))");
    struct rows *rows = statement_run(selection->db, statement);
    if (rows_next(rows))
        *count += rows_int(rows, 0);
    return rows_end(rows, err);
}

static struct statement *select_fact(struct arena *arena, const struct history_filter *filter,
                                     enum fact fact)
{
    static const char *const tables[] = {
        [FACT_INSPECTED] = "history_tally t", [FACT_TESTED] = "history_tally t",
        [FACT_UNIT] = "history_unit u",       [FACT_DEFECT] = "history_defect d",
        [FACT_READING] = "history_series s",  [FACT_PLACE] = "history_place d"};
    struct statement *statement = fact == FACT_PIN
                                      ? select_pins(arena, filter, "1")
                                      : statement_new(arena, filter, "1", tables[fact]);
    if (fact == FACT_INSPECTED || fact == FACT_TESTED)
        statement_narrow_tallies(statement);
    if (fact == FACT_INSPECTED)
        statement_bind(statement,
                       " AND t.inspected > 0 AND lower(t.class) = lower(CAST(? AS TEXT))",
                       SQL_TEXT(text_or(filter->text[FILTER_CLASS], "")));
    if (fact == FACT_TESTED)
        statement_add(statement, " AND t.tested > 0");
    if (fact == FACT_UNIT)
        statement_narrow_units(statement);
    if (fact == FACT_DEFECT || fact == FACT_PLACE)
        statement_narrow_defects(statement);
    if (fact == FACT_PIN)
        statement_add(statement, " AND p.cleared = 0");
    if (fact == FACT_READING) {
        statement_narrow_series(statement);
        statement_add(statement, filter_splits_lots(filter) ? " AND (" : " AND (s.sheet = 0 OR ");
        statement_add(statement, "EXISTS (SELECT 1 FROM history_unit u WHERE u.lot = l.key"
                                 " AND u.sheet = s.sheet AND u.verdict IN ('pass', 'fail')");
        statement_narrow_units(statement);
        statement_add(statement, "))");
    }
    return statement;
}

bool history_any(struct db *db, const struct history_filter *filter, enum fact fact, bool *any,
                 struct error *err)
{
    struct arena *arena = arena_new();
    struct statement *statement = select_fact(arena, filter, fact);
    statement_add(statement, " LIMIT 1");
    struct rows *rows = statement_run(db, statement);
    *any = rows_next(rows);
    bool ok = rows_end(rows, err);
    arena_free(arena);
    return ok;
}

bool history_known_values(struct arena *arena, struct db *db, enum filter_key key,
                          struct text_list *values, struct error *err)
{
    static const char *const places[FILTER_COUNT][2] = {
        [FILTER_MODEL] = {"model", "lot"},
        [FILTER_SUPPLIER] = {"supplier", "lot"},
        [FILTER_REVISION] = {"revision", "lot"},
        [FILTER_OPERATOR] = {"operator", "history_tally"},
        [FILTER_STATION] = {"station", "history_tally"},
        [FILTER_FIXTURE] = {"fixture", "history_tally"},
        [FILTER_CLASS] = {"class", "history_tally"},
        [FILTER_CLAUSE] = {"clause", "history_defect"},
        [FILTER_KIND] = {"kind", "history_defect"},
        [FILTER_MEASUREMENT] = {"measurement", "history_series"}};
    const char *column = places[key][0];
    if (!column)
        return true;
    struct rows *rows = sql_query(
        db,
        arena_format(arena, "SELECT DISTINCT %s FROM %s WHERE %s <> '' ORDER BY 1 LIMIT 500",
                     column, places[key][1], column),
        NULL);
    while (rows_next(rows))
        text_list_add(arena, values, arena_text(arena, rows_text(rows, 0)));
    return rows_end(rows, err);
}
