/* Everything that is known about one serial or one lot, read from the journal itself. */
#include "base/values/date.h"
#include "db/history/index.h"
#include "db/lots.h"
#include "domain/history/old_log.h"
#include "station/workflow/history/inquiry.h"

#include <inttypes.h>

enum { TRACED_LOTS_MAX = 50 };

struct trace {
    struct arena *arena;
    struct db *db;
    struct answer *answer;
    struct answer_table *events, *lots, *plans, *units, *checks;
};

static void add_tables(struct trace *trace)
{
    struct answer *answer = trace->answer;
    trace->events = ANSWER_TABLE(
        answer, "events", "What happened", {"time", "When", COLUMN_MOMENT}, {"operator", "Who"},
        {"station", "Station"}, {"lot", "Lot"}, {"number", "Unit", COLUMN_COUNT},
        {"kind", "Record", COLUMN_TEXT, true}, {"what", "What"}, {"reason", "Reason"});
    trace->lots = ANSWER_TABLE(
        answer, "lots", "Lot", {"lot", "Lot"}, {"date", "Received", COLUMN_DAY}, {"model", "Model"},
        {"supplier", "Supplier"}, {"code", "Lot code"}, {"size", "Size", COLUMN_COUNT},
        {"result", "Result"}, {"standing", "Standing"}, {"receipt", "Receipt"}, {"po", "Order"},
        {"date_codes", "Date codes"}, {"resubmits", "Resubmits"}, {"spec", "Spec digest"});
    trace->lots->summary = true;
    trace->plans =
        ANSWER_TABLE(answer, "plans", "Sampling", {"lot", "Lot"}, {"class", "Class"},
                     {"aql", "AQL"}, {"severity", "Severity"},
                     {"sample_size", "Sample", COLUMN_COUNT}, {"accept", "Ac", COLUMN_COUNT},
                     {"reject", "Re", COLUMN_COUNT}, {"inspected", "Inspected", COLUMN_COUNT},
                     {"count", "Defective", COLUMN_COUNT}, {"verdict", "Verdict"});
    trace->units = ANSWER_TABLE(
        answer, "units", "Units", {"lot", "Lot"}, {"number", "Unit", COLUMN_COUNT},
        {"serial", "Serial"}, {"time", "Recorded", COLUMN_MOMENT}, {"operator", "Operator"},
        {"verdict", "Verdict"}, {"class", "Class"}, {"reasons", "Why"}, {"findings", "Findings"},
        {"not_tested", "Not tested"}, {"fixture", "Fixture"}, {"calibration", "Calibration"},
        {"photos", "Photos", COLUMN_TEXT, true});
    trace->units->summary = true;
    trace->checks =
        ANSWER_TABLE(answer, "checks", "Checks and readings", {"lot", "Lot"},
                     {"number", "Unit", COLUMN_COUNT}, {"attempt", "Attempt", COLUMN_COUNT},
                     {"check", "Check"}, {"result", "Result"}, {"value", "Value", COLUMN_NUMBER},
                     {"unit", "In"}, {"limit", "Limit"}, {"detail", "Detail"});
}

/* A number of 0 is the lot's own event. */
static void add_event(struct trace *trace, const char *lot, int64_t number,
                      const struct change *change)
{
    ANSWER_ROW(trace->events, VALUE_OF(change->by.at), VALUE_TEXT(change->by.name),
               VALUE_TEXT(change->by.station), VALUE_TEXT(lot),
               VALUE_OF(number ? (double)number : NAN), VALUE_TEXT(change->kind),
               VALUE_TEXT(change->what), VALUE_TEXT(change->reason));
}

static const char *joined(struct arena *arena, const struct text_list *list, const char *separator)
{
    return list->count ? text_join(arena, list, separator) : NULL;
}

static const char *calibration_text(struct arena *arena, const struct fixture_stamp *stamp)
{
    struct text_list parts = {0};
    LIST_EACH (entry, &stamp->calibrations)
        if (entry->day || entry->due)
            text_list_add(arena, &parts,
                          arena_format(arena, "%s calibrated %s, due %s", entry->meter,
                                       entry->day ? day_text(arena, entry->day) : "?",
                                       entry->due ? day_text(arena, entry->due) : "?"));
    return joined(arena, &parts, "; ");
}

static void add_unit(struct trace *trace, const struct lot *lot, const struct unit *unit)
{
    struct arena *arena = trace->arena;
    const struct fixture_stamp *stamp = &unit_run(unit)->fixture;
    struct text_list reasons = {0};
    LIST_EACH (violation, &unit->judgment.violations)
        text_list_add(arena, &reasons,
                      violation->reason ? message_text(arena, violation->reason)
                                        : violation->clause);
    ANSWER_ROW(
        trace->units, VALUE_TEXT(lot->id), VALUE_OF(unit->number), VALUE_TEXT(unit->serial),
        VALUE_OF(unit->by.at), VALUE_TEXT(unit->by.name), VALUE_TEXT(history_unit_verdict(unit)),
        VALUE_TEXT(judgment_class(&unit->judgment)), VALUE_TEXT(joined(arena, &reasons, "; ")),
        VALUE_TEXT(text_or(findings_line(arena, &unit->findings), NULL)),
        VALUE_TEXT(joined(arena, &unit->judgment.not_tested, ", ")), VALUE_TEXT(stamp->name),
        VALUE_TEXT(calibration_text(arena, stamp)), VALUE_TEXT(joined(arena, &unit->photos, " ")));
}

static void add_checks(struct trace *trace, const struct lot *lot, const struct unit *unit,
                       size_t attempt)
{
    LIST_EACH (check, &unit->attempts.items[attempt].run->checks)
        ANSWER_ROW(
            trace->checks, VALUE_TEXT(lot->id), VALUE_OF(unit->number), VALUE_OF(attempt + 1),
            VALUE_TEXT(check->id), VALUE_TEXT(result_name(check->result)),
            VALUE_OF(check->has_value ? decimal_to_double(check->value) : NAN),
            VALUE_TEXT(check->has_value ? dimension_unit(check->limit.dimension) : NULL),
            VALUE_TEXT(limit_binds(&check->limit) ? limit_text(trace->arena, &check->limit) : NULL),
            VALUE_TEXT(check->detail ? message_text(trace->arena, check->detail) : NULL));
}

static void add_attempt(struct trace *trace, const struct lot *lot, const struct unit *unit,
                        size_t index)
{
    const struct attempt *attempt = &unit->attempts.items[index];
    const struct test_run *run = attempt->run;
    const char *what = "inspected with no electrical test";
    if (run->fixture.kind != FIXTURE_NONE)
        what = arena_format(trace->arena, "test %zu on %s %s%s%s", index + 1,
                            text_or(run->fixture.name, "a fixture"),
                            test_run_failed(run) ? "failed" : "passed", run->diagnosis ? ": " : "",
                            message_text(trace->arena, run->diagnosis));
    add_event(trace, lot->id, unit->number,
              &(struct change){"unit.tested", what, attempt->reason, attempt->by});
}

/* Each retest of a stored unit is a change too, so attempts and changes are merged by those. */
static void add_unit_story(struct trace *trace, const struct lot *lot, const struct unit *unit)
{
    size_t later = 0, told = 0;
    LIST_EACH (change, &unit->changes)
        later += text_equal(change->kind, "unit.retested");
    while (told + later < unit->attempts.count)
        add_attempt(trace, lot, unit, told++);
    LIST_EACH (change, &unit->changes) {
        if (text_equal(change->kind, "unit.retested") && told < unit->attempts.count)
            add_attempt(trace, lot, unit, told++);
        add_event(trace, lot->id, unit->number, change);
    }
    for (size_t i = 0; i < unit->attempts.count; i++)
        add_checks(trace, lot, unit, i);
}

static void add_lot(struct trace *trace, const struct lot *lot)
{
    const struct delivery *delivery = &lot->delivery;
    ANSWER_ROW(
        trace->lots, VALUE_TEXT(lot->id), VALUE_OF(delivery->day), VALUE_TEXT(lot->model),
        VALUE_TEXT(delivery->supplier), VALUE_TEXT(delivery->code), VALUE_OF(delivery->size),
        VALUE_TEXT(lot_verdict_text(trace->arena, lot)), VALUE_TEXT(standing_name(lot->standing)),
        VALUE_TEXT(delivery->receipt), VALUE_TEXT(delivery->po),
        VALUE_TEXT(joined(trace->arena, &delivery->date_codes, ", ")),
        VALUE_TEXT(delivery->resubmits),
        VALUE_TEXT(arena_format(trace->arena, "%.*s", LOT_DIGEST_DIGITS, text_or(lot->spec, ""))));
    for (size_t i = 0; i < lot->plans.count; i++) {
        const struct class_plan *class = &lot->plans.items[i];
        const struct tally *tally = &lot->tallies[i];
        const struct stage *stage = &class->plan.stages[tally->stage];
        ANSWER_ROW(trace->plans, VALUE_TEXT(lot->id), VALUE_TEXT(class->class),
                   VALUE_TEXT(class->plan.aql), VALUE_TEXT(severity_name(class->plan.severity)),
                   VALUE_OF(tally->needed), VALUE_OF(stage->accept), VALUE_OF(stage->reject),
                   VALUE_OF(tally->inspected), VALUE_OF(tally->count),
                   VALUE_TEXT(verdict_name(tally->verdict)));
    }
}

static void add_typed_values(struct trace *trace, const struct lot *lot)
{
    LIST_EACH (typed, &lot->measurements)
        LIST_EACH (value, &typed->values)
            ANSWER_ROW(trace->checks, VALUE_TEXT(lot->id), VALUE_OF(NAN), VALUE_OF(NAN),
                       VALUE_TEXT(typed->id),
                       VALUE_TEXT(limit_holds(&typed->limit, *value) ? "pass" : "fail"),
                       VALUE_OF(decimal_to_double(*value)),
                       VALUE_TEXT(dimension_unit(typed->limit.dimension)),
                       VALUE_TEXT(limit_text(trace->arena, &typed->limit)), VALUE_TEXT("typed"));
}

/* With a unit's number, the lot's other units are left out. */
static bool trace_lot(struct trace *trace, const char *id, int64_t number, struct error *err)
{
    const struct lot *lot = db_lot_load(trace->arena, trace->db, id, err);
    if (!lot)
        return false;
    const struct unit *unit = number ? lot_unit(lot, number) : NULL;
    bool told = !unit;
    add_lot(trace, lot);
    LIST_EACH (change, &lot->changes) {
        bool opening =
            text_equal(change->kind, "lot.opened") || text_equal(change->kind, "lot.planned");
        if (!told && !opening && change->by.at >= unit->by.at) {
            add_unit_story(trace, lot, unit);
            told = true;
        }
        if (!unit || !text_starts(change->kind, "unit."))
            add_event(trace, lot->id, 0, change);
    }
    if (!told)
        add_unit_story(trace, lot, unit);
    LIST_EACH (each, &lot->units)
        if (!unit || each == unit)
            add_unit(trace, lot, each);
    if (!unit) {
        add_typed_values(trace, lot);
        answer_note(trace->answer,
                    "For every unit's readings: lcmqc history units --lot %s -o units.xlsx",
                    lot->id);
    }
    return true;
}

static void trace_old_lot(struct trace *trace, const struct record_list *records)
{
    struct old_lot old = old_lot_from_record(trace->arena, &records->items[0]);
    const char *what = arena_format(
        trace->arena,
        "imported from %s row %" PRId64 ": %" PRId64 " defective of %" PRId64 "%s%s%s%s",
        text_or(old.file, "?"), old.row, old.defective, old.inspected, old.defect ? ", " : "",
        text_or(old.defect, ""), old.inspector ? ", inspected by " : "",
        text_or(old.inspector, ""));
    add_event(trace, old.id, 0,
              &(struct change){HISTORY_IMPORTED, what, old.remark, records->items[0].by});
    for (const struct record *record = records->items + 1; record < records->items + records->count;
         record++)
        add_event(trace, old.id, 0,
                  &(struct change){record->kind, "withdrawn", json_get_text(record->body, "reason"),
                                   record->by});
    ANSWER_ROW(trace->lots, VALUE_TEXT(old.id), VALUE_OF(old.day), VALUE_TEXT(old.model),
               VALUE_TEXT(old.supplier), VALUE_TEXT(old.code), VALUE_OF(old.size),
               VALUE_TEXT(arena_format(trace->arena, "%s (logged as \"%s\")",
                                       verdict_name(old.verdict), text_or(old.result, ""))),
               VALUE_TEXT(records->count > 1 ? "withdrawn" : "imported"), VALUE_TEXT(old.receipt),
               VALUE_TEXT(old.po), VALUE_TEXT(old.date_code));
}

/* Adds nothing when no lot has this id. */
static bool trace_id(struct trace *trace, const char *id, struct error *err)
{
    struct record_list records = {0};
    const char *subject =
        arena_format(trace->arena, HISTORY_SUBJECT "%s", text_upper(trace->arena, id));
    if (!journal_read(trace->arena, trace->db, subject, 0, &records, err))
        return false;
    if (records.count > 0)
        trace_old_lot(trace, &records);
    return records.count > 0 || trace_lot(trace, id, 0, err) || err->kind == ERROR_NOT_FOUND;
}

static bool trace_serial(struct trace *trace, const char *serial, struct error *err)
{
    struct sighting_list sightings = {0};
    if (!history_find_serial(trace->arena, trace->db, serial, &sightings, err) ||
        (sightings.count == 0 &&
         !history_find_serial(trace->arena, trace->db, text_upper(trace->arena, serial), &sightings,
                              err)))
        return false;
    LIST_EACH (sighting, &sightings)
        if (!trace_lot(trace, sighting->lot, sighting->number, err))
            return false;
    if (sightings.count > 0)
        trace->answer->scope = arena_format(trace->arena, "serial %s", serial);
    return true;
}

static bool trace_code(struct trace *trace, const char *code, struct error *err)
{
    struct selection selection = {
        trace->arena, trace->db, {.text[FILTER_CODE] = code, .resubmitted = true}};
    if (!history_select(&selection, err))
        return false;
    size_t count = selection.lots.count,
           first = count > TRACED_LOTS_MAX ? count - TRACED_LOTS_MAX : 0;
    for (size_t i = first; i < count; i++)
        if (!trace_id(trace, selection.lots.items[i].id, err))
            return false;
    if (first > 0)
        answer_note(trace->answer, "Only the last %d of the %zu lots with this code are shown.",
                    TRACED_LOTS_MAX, count);
    trace->answer->scope = arena_format(trace->arena, "lot code %s", code);
    return true;
}

bool ask_trace(struct inquiry *inquiry, struct error *err)
{
    struct trace trace = {inquiry->arena, inquiry->selection.db, inquiry->answer};
    const char *const *text = inquiry->selection.filter.text, *any = inquiry->subject;
    const char *serial = any ? any : text[FILTER_SERIAL], *id = any ? any : text[FILTER_LOT];
    const char *code = any ? any : text[FILTER_CODE], *named = text_or(serial, text_or(id, code));
    if (!named)
        return error_set(err, ERROR_INPUT, "name the serial, the lot or the lot code to trace");
    add_tables(&trace);
    trace.answer->scope = arena_format(trace.arena, "lot %s", text_upper(trace.arena, named));
    /* One text can be both a lot's id and a serial, and then both are shown. */
    if (id && !trace_id(&trace, id, err))
        return false;
    if (serial && !trace_serial(&trace, serial, err))
        return false;
    if (code && trace.lots->rows.count == 0 && !trace_code(&trace, code, err))
        return false;
    if (trace.lots->rows.count == 0) {
        trace.answer->scope = named;
        trace.answer->empty = arena_format(trace.arena, "No serial, lot or lot code is %s.", named);
    }
    inquiry_trim(inquiry, trace.units, false);
    struct answer_table_list *tables = &trace.answer->tables;
    size_t kept = 1;
    for (size_t i = 1; i < tables->count; i++)
        if (tables->items[i]->rows.count > 0)
            tables->items[kept++] = tables->items[i];
    tables->count = kept;
    return true;
}
