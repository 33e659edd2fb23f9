#include "db/history/index.h"

#include "db/engine/sql.h"
#include "db/history/bounds.h"
#include "db/history/packing.h"
#include "db/history/places.h"
#include "db/history/schema.h"
#include "domain/history/old_log.h"
#include "domain/lot/outline.h"

enum { TOTALS_COLUMNS = 10, TOTALS_AT_ONCE = 4 };

struct totals {
    const char *class, *operator_name, *station, *fixture;
    int64_t inspected, defective, tested, first_pass, retests, recovered;
};
LIST_OF(totals_list, struct totals);
LIST_OF(sheet_list, const struct unit *);

/* After a statement fails, the rest are skipped and `ok` stays false. */
struct writer {
    struct arena *arena;
    struct db *db;
    int64_t key;
    const struct lot *lot;
    struct totals_list totals;
    struct sheet_list sheets;
    struct error *err;
    bool ok;
};

/* ?1 is the lot's key. */
#define WRITE(w, sql, ...)                                                                         \
    ((w)->ok =                                                                                     \
         (w)->ok && sql_run((w)->db, (sql), SQL_VALUES(SQL_INT((w)->key), __VA_ARGS__), (w)->err))

static bool unit_counts(const struct unit *unit)
{
    return !unit->voided && !unit->held;
}

const char *history_unit_verdict(const struct unit *unit)
{
    if (!unit_counts(unit))
        return unit->voided ? "voided" : "held";
    return unit->judgment.violations.count ? "fail" : "pass";
}

static bool same_sheet(const struct unit *one, const struct unit *other)
{
    return runs_read_alike(unit_run(one), unit_run(other));
}

static int64_t sheet_of(struct writer *w, const struct unit *unit)
{
    LIST_EACH (first, &w->sheets)
        if (same_sheet(*first, unit))
            return (*first)->number;
    *LIST_PUSH(w->arena, &w->sheets) = unit;
    return unit->number;
}

static void write_series(struct writer *w, int64_t sheet, size_t slot, const char *id,
                         const struct limit *limit, const struct decimal_list *values,
                         size_t passed)
{
    struct bytes packed = series_pack(w->arena, values);
    const struct stored_bounds bounds = bounds_to_store(limit);
    WRITE(w, "INSERT INTO history_series VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11)",
          SQL_INT(sheet), SQL_INT(slot), SQL_TEXT(id), SQL_TEXT(dimension_unit(limit->dimension)),
          SQL_INT(bounds.has_low), SQL_INT(bounds.low), SQL_INT(bounds.has_high),
          SQL_INT(bounds.high), SQL_INT(passed), SQL_BLOB(packed.data, packed.size));
}

/* Adds the readings of a sheet's units that have this verdict, to a list for each slot. */
static void collect_values(struct writer *w, const struct unit *first, const char *verdict,
                           struct decimal_list *values)
{
    const struct check *check;
    LIST_EACH (unit, &w->lot->units) {
        if (!text_equal(history_unit_verdict(unit), verdict) || !same_sheet(first, unit))
            continue;
        for (size_t at = 0, slot = 0; (check = run_next_reading(unit_run(unit), &at)); slot++)
            *LIST_PUSH(w->arena, &values[slot]) = check->value;
    }
}

/* Values are packed only once the lot is closed, so that saving a unit never rewrites them. */
static void write_sheet(struct writer *w, const struct unit *first)
{
    const struct test_run *run = unit_run(first);
    struct decimal_list *values = arena_alloc(w->arena, run->checks.count + 1, sizeof *values);
    size_t passed = 0;
    if (w->lot->closed) {
        collect_values(w, first, "pass", values);
        passed = values[0].count;
        collect_values(w, first, "fail", values);
    }
    const struct check *check;
    for (size_t at = 0, slot = 0; (check = run_next_reading(run, &at)); slot++)
        write_series(w, first->number, slot, check->id, &check->limit, &values[slot], passed);
}

static void write_typed(struct writer *w)
{
    for (size_t slot = 0; slot < w->lot->measurements.count; slot++) {
        const struct measurement *typed = &w->lot->measurements.items[slot];
        if (typed->values.count > 0)
            write_series(w, 0, slot, typed->id, &typed->limit, &typed->values, 0);
        for (size_t i = 0; i < typed->values.count; i++)
            WRITE(w, "INSERT INTO history_typed VALUES (?1, ?2, ?3, ?4)", SQL_INT(slot),
                  SQL_INT(i + 1), SQL_INT(typed->values.items[i]));
    }
}

static void write_defect(struct writer *w, int64_t number, const struct violation *violation,
                         int64_t units, bool in_sample)
{
    WRITE(
        w,
        "INSERT INTO history_defect VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8) ON CONFLICT DO NOTHING",
        SQL_INT(number), SQL_TEXT(text_or(violation->clause, "")),
        SQL_TEXT(text_or(violation->kind, "")), SQL_TEXT(text_or(violation->class, "")),
        SQL_TEXT(text_or(violation->title, "")), SQL_INT(units), SQL_INT(in_sample));
}

static void write_pins(struct writer *w, const struct unit *unit)
{
    struct text_list pins = {0};
    LIST_EACH (attempt, &unit->attempts)
        LIST_EACH (pin, &attempt->run->suspects)
            text_list_add_once(w->arena, &pins, *pin);
    LIST_EACH (pin, &pins)
        WRITE(w, "INSERT INTO history_pin VALUES (?1, ?2, ?3, ?4)", SQL_INT(unit->number),
              SQL_TEXT(*pin), SQL_INT(text_list_find(&unit_run(unit)->suspects, *pin) < 0));
}

/* The first attempt's, since that is the socket which a false failure points at. */
static const char *fixture_of(const struct unit *unit)
{
    const struct fixture_stamp *stamp = &unit->attempts.items[0].run->fixture;
    return text_or(stamp->name, stamp->kind == FIXTURE_NONE ? "none" : "");
}

static struct totals *totals_of(struct writer *w, const struct unit *unit, const char *class)
{
    struct totals key = {class, text_or(unit->by.name, ""), text_or(unit->by.station, ""),
                         fixture_of(unit)};
    LIST_EACH (totals, &w->totals)
        if (text_equal(totals->class, class) &&
            text_equal(totals->operator_name, key.operator_name) &&
            text_equal(totals->station, key.station) && text_equal(totals->fixture, key.fixture))
            return totals;
    struct totals *totals = LIST_PUSH(w->arena, &w->totals);
    *totals = key;
    return totals;
}

static void count_unit(struct writer *w, const struct unit *unit)
{
    const struct test_run *first = unit->attempts.items[0].run;
    struct totals *all = totals_of(w, unit, "");
    all->inspected++;
    all->defective += unit->judgment.violations.count > 0;
    if (first->fixture.kind != FIXTURE_NONE && !test_run_showed_nothing(first)) {
        all->tested++;
        all->first_pass += !test_run_failed(first);
        all->retests += (int64_t)unit->attempts.count - 1;
        all->recovered += test_run_failed(first) && !test_run_failed(unit_run(unit));
    }
    struct text_list classes = lot_classes_at(w->arena, w->lot, unit->place);
    LIST_EACH (class, &classes) {
        struct totals *totals = totals_of(w, unit, *class);
        totals->inspected++;
        totals->defective += text_equal(unit->counted_class, *class);
    }
    LIST_EACH (violation, &unit->judgment.violations)
        write_defect(w, unit->number, violation, 1,
                     text_list_find(&classes, violation->class) >= 0);
    write_pins(w, unit);
    w->ok = w->ok && history_places_write(w->db, w->key, unit, w->err);
}

/* A unit adds to a row for each class, and a server takes these faster in one statement. */
static void write_some_totals(struct writer *w, const struct totals *totals, size_t count)
{
    struct sql_value values[1 + TOTALS_AT_ONCE * TOTALS_COLUMNS + 1] = {SQL_INT(w->key)};
    struct builder sql = {.arena = w->arena};
    int place = 1;
    for (const struct totals *t = totals; t < totals + count; t++) {
        const struct sql_value row[TOTALS_COLUMNS] = {
            SQL_TEXT(t->class),   SQL_TEXT(t->operator_name), SQL_TEXT(t->station),
            SQL_TEXT(t->fixture), SQL_INT(t->inspected),      SQL_INT(t->defective),
            SQL_INT(t->tested),   SQL_INT(t->first_pass),     SQL_INT(t->retests),
            SQL_INT(t->recovered)};
        builder_add(&sql, "%s (?1", t == totals ? "INSERT INTO history_tally AS t VALUES" : "),");
        for (size_t i = 0; i < TOTALS_COLUMNS; i++) {
            values[place++] = row[i];
            builder_add(&sql, ", ?%d", place);
        }
    }
    builder_add(&sql, ") ON CONFLICT (lot, class, operator, station, fixture) DO UPDATE SET"
                      " inspected = t.inspected + excluded.inspected,"
                      " defective = t.defective + excluded.defective,"
                      " tested = t.tested + excluded.tested,"
                      " first_pass = t.first_pass + excluded.first_pass,"
                      " retests = t.retests + excluded.retests,"
                      " recovered = t.recovered + excluded.recovered");
    w->ok = w->ok && sql_run(w->db, builder_text(&sql), values, w->err);
}

static void write_totals(struct writer *w)
{
    for (size_t done = 0; done < w->totals.count; done += TOTALS_AT_ONCE) {
        size_t left = w->totals.count - done;
        write_some_totals(w, w->totals.items + done, left < TOTALS_AT_ONCE ? left : TOTALS_AT_ONCE);
    }
}

static void write_unit(struct writer *w, const struct unit *unit, int64_t sheet)
{
    const struct judgment *judgment = &unit->judgment;
    const char *left_out =
        judgment->not_tested.count ? text_join(w->arena, &judgment->not_tested, ", ") : NULL;
    WRITE(w,
          "INSERT INTO history_unit"
          " VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14)",
          SQL_INT(unit->number), SQL_TEXT(history_unit_verdict(unit)),
          SQL_TEXT(text_or(unit->by.name, "")), SQL_TEXT(text_or(unit->by.station, "")),
          SQL_TEXT(fixture_of(unit)), SQL_TEXT(unit->serial), SQL_INT(unit->by.at),
          SQL_TEXT(judgment_class(judgment)), SQL_INT(unit->attempts.count),
          SQL_INT(unit->changes.count), SQL_TEXT(left_out), SQL_INT(sheet),
          SQL_TEXT(readings_pack(w->arena, unit_run(unit))));
    if (sheet == unit->number)
        write_sheet(w, unit);
    if (unit_counts(unit))
        count_unit(w, unit);
}

static void write_delivery(struct writer *w, const struct delivery *delivery,
                           const struct disposition *disposition)
{
    struct text_list actions = {0};
    for (int action = 0; disposition && action < ACTION_COUNT; action++)
        if (disposition->quantities[action] > 0)
            text_list_add(w->arena, &actions, action_name(action));
    WRITE(w, "INSERT INTO history_delivery VALUES (?1, ?2, ?3, ?4, ?5)",
          SQL_TEXT(delivery->receipt), SQL_TEXT(delivery->po), SQL_TEXT(delivery->our_part),
          SQL_TEXT(actions.count ? text_join(w->arena, &actions, ", ") : NULL));
    LIST_EACH (code, &delivery->date_codes)
        WRITE(w, "INSERT INTO history_date_code VALUES (?1, ?2) ON CONFLICT DO NOTHING",
              SQL_TEXT(*code));
}

static void write_plan(struct writer *w, const struct class_plan *entry)
{
    const struct plan *plan = &entry->plan;
    WRITE(w, "INSERT INTO history_plan VALUES (?1, ?2, ?3, ?4, ?5)", SQL_TEXT(entry->class),
          SQL_TEXT(plan->aql), SQL_TEXT(severity_name(plan->severity)),
          SQL_TEXT(plan_has_standard(plan) ? standard_id(plan->standard) : NULL));
}

static void remove_rows(struct writer *w)
{
    for (const char *const *table = history_tables; *table && w->ok; table++)
        w->ok = sql_run(w->db, arena_format(w->arena, "DELETE FROM %s WHERE lot = ?1", *table),
                        SQL_VALUES(SQL_INT(w->key)), w->err);
}

static void write_afresh(struct writer *w)
{
    const struct lot *lot = w->lot;
    write_delivery(w, &lot->delivery, lot->disposition);
    /* Before the first unit the plans are provisional, and so are not in the journal's keeping. */
    if (lot->units.count > 0)
        LIST_EACH (entry, &lot->plans)
            write_plan(w, entry);
    LIST_EACH (finding, &lot->findings)
        if (!finding->withdrawn)
            write_defect(w, 0, &finding->violation, 0, false);
    write_typed(w);
    LIST_EACH (unit, &lot->units)
        write_unit(w, unit, sheet_of(w, unit));
}

/* The first unit fixes the plans, and one that is saved out of turn may become the first of a sheet
 * that others share. Any other new unit leaves the rows of the rest as they are. */
bool history_only_adds(const struct lot *lot, const struct unit *added)
{
    if (lot->units.count == 1 || lot->closed)
        return false;
    const struct unit *first = lot->units.items;
    while (!same_sheet(first, added))
        first++;
    return first != added || added == &lot->units.items[lot->units.count - 1];
}

bool history_index_lot(struct db *db, int64_t key, const struct lot *lot, const struct unit *added,
                       struct error *err)
{
    struct writer w = {arena_new(), db, key, lot, .err = err, .ok = true};
    if (added && history_only_adds(lot, added)) {
        const struct unit *first = lot->units.items;
        while (!same_sheet(first, added))
            first++;
        write_unit(&w, added, first->number);
    } else {
        remove_rows(&w);
        write_afresh(&w);
    }
    write_totals(&w);
    arena_free(w.arena);
    return w.ok;
}

bool history_index_new_lot(struct db *db, int64_t key, const struct lot *lot, struct error *err)
{
    struct writer w = {arena_new(), db, key, lot, .err = err, .ok = true};
    write_afresh(&w);
    arena_free(w.arena);
    return w.ok;
}

static void write_old_lot(struct writer *w, const struct old_lot *old)
{
    enum standing standing =
        old->verdict == VERDICT_ACCEPTED ? STANDING_RELEASED : STANDING_REJECTED;
    WRITE(
        w,
        "INSERT INTO lot (key, id, model, supplier, supplier_key, code, day, size, units_needed,"
        " units_done, units_held, closed, cancelled, waiting, resubmitted, simulated, imported,"
        " verdict, standing, verdict_text, not_tested)"
        " VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?9, 0, 1, 0, 0, 0, 0, 1, ?10, ?11, ?10, '')",
        SQL_TEXT(old->id), SQL_TEXT(old->model), SQL_TEXT(old->supplier),
        SQL_TEXT(text_fold(w->arena, old->supplier)), SQL_TEXT(text_or(old->code, "")),
        SQL_INT(old->day), SQL_INT(old->size), SQL_INT(old->inspected),
        SQL_TEXT(verdict_name(old->verdict)), SQL_TEXT(standing_name(standing)));
    struct delivery delivery = {.receipt = old->receipt, .po = old->po};
    if (old->date_code)
        text_list_add(w->arena, &delivery.date_codes, old->date_code);
    write_delivery(w, &delivery, NULL);

    struct totals totals = {
        "", text_or(old->inspector, ""), "", "", old->inspected, old->defective};
    struct violation defect = {.clause = text_or(old->defect, "(not recorded)")};
    int64_t unclassed = old->defective;
    *LIST_PUSH(w->arena, &w->totals) = totals;
    LIST_EACH (entry, &old->classes) {
        totals.class = defect.class = entry->class;
        totals.defective = entry->defective;
        unclassed -= entry->defective;
        *LIST_PUSH(w->arena, &w->totals) = totals;
        if (entry->defective > 0)
            write_defect(w, 0, &defect, entry->defective, true);
    }
    defect.class = NULL;
    if (unclassed > 0)
        write_defect(w, 0, &defect, unclassed, true);
    write_totals(w);
}

bool history_index_import(struct db *db, int64_t key, const struct record *record,
                          struct error *err)
{
    struct writer w = {arena_new(), db, key, .err = err, .ok = true};
    struct old_lot old = old_lot_from_record(w.arena, record);
    if (text_equal(record->kind, HISTORY_IMPORTED))
        write_old_lot(&w, &old);
    else if (text_equal(record->kind, HISTORY_WITHDRAWN))
        w.ok =
            sql_run(db, "UPDATE lot SET cancelled = 1, standing = ?2 WHERE id = ?1",
                    SQL_VALUES(SQL_TEXT(old.id), SQL_TEXT(standing_name(STANDING_CANCELLED))), err);
    arena_free(w.arena);
    return w.ok;
}

bool history_find_serial(struct arena *arena, struct db *db, const char *serial,
                         struct sighting_list *sightings, struct error *err)
{
    struct rows *rows =
        sql_query(db,
                  "SELECT l.id, u.number, u.verdict, l.cancelled FROM history_unit u"
                  " JOIN lot l ON l.key = u.lot WHERE u.serial = ?1"
                  " ORDER BY u.lot, u.number",
                  SQL_VALUES(SQL_TEXT(serial)));
    while (rows_next(rows))
        *LIST_PUSH(arena, sightings) =
            (struct sighting){arena_text(arena, rows_text(rows, 0)), rows_int(rows, 1),
                              text_equal(rows_text(rows, 2), "voided"), rows_int(rows, 3) != 0};
    return rows_end(rows, err);
}

/* Few serials have small letters, so their index costs little. "+ 0" keeps the planner from walking
 * the lot's units instead. */
bool history_lot_has_serial(struct db *db, const char *lot, const char *serial, bool *has,
                            struct error *err)
{
    int64_t found = 0;
    bool ok =
        sql_number(db,
                   "SELECT 1 FROM (SELECT lot FROM history_unit WHERE serial = upper(?2) UNION ALL"
                   " SELECT lot FROM history_unit WHERE serial <> upper(serial)"
                   " AND upper(serial) = upper(?2)) u"
                   " WHERE u.lot + 0 = (SELECT key FROM lot WHERE id = ?1)",
                   SQL_VALUES(SQL_TEXT(lot), SQL_TEXT(serial)), &found, err);
    *has = found != 0;
    return ok;
}
