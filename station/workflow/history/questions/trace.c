/* Everything that is known about one serial or one lot, read from the journal itself. */
#include "base/values/date.h"
#include "base/values/limit_message.h"
#include "db/history/index.h"
#include "domain/history/old_log.h"
#include "domain/lot/entry_words.h"
#include "domain/lot/lot_record.h"
#include "station/workflow/history/inquiry.h"
#include "station/workflow/history/story.h"

enum { TRACED_LOTS_MAX = 50 };

struct trace {
    struct arena *arena;
    struct db *db;
    struct answer *answer;
    struct answer_table *events, *lots, *plans, *units, *checks;
    struct story_list stories;
};

static void add_tables(struct trace *trace)
{
    struct answer *answer = trace->answer;
    trace->events = ANSWER_TABLE(
        answer, "events", "What happened", {"time", "When", COLUMN_MOMENT}, {"operator", "Who"},
        {"station", "Station"}, {"lot", "Lot", .names_lot = true}, {"number", "Unit", COLUMN_COUNT},
        {"kind", "Record", COLUMN_TEXT, true}, {"what", "What"}, {"reason", "Reason"});
    trace->lots = ANSWER_TABLE(
        answer, "lots", "Lot", {"lot", "Lot", .names_lot = true}, {"date", "Received", COLUMN_DAY},
        {"model", "Model"}, {"supplier", "Supplier"}, {"code", "Lot code"},
        {"size", "Size", COLUMN_COUNT}, {"result", "Result", .say = say_result},
        {"standing", "Standing", .say = say_state}, {"receipt", "Receipt"}, {"po", "Order"},
        {"date_codes", "Date codes"}, {"resubmits", "Resubmits"},
        {"spec", "Spec digest", COLUMN_TEXT, true}, {"spec_revision", "Spec revision"});
    trace->lots->summary = true;
    trace->plans = ANSWER_TABLE(
        answer, "plans", "Sampling", {"lot", "Lot", .names_lot = true},
        {"class", "Class", .say = say_term}, {"aql", "AQL"},
        {"severity", "Severity", .say = say_term}, {"sample_size", "Sample", COLUMN_COUNT},
        {"accept", "Ac", COLUMN_COUNT}, {"reject", "Re", COLUMN_COUNT},
        {"inspected", "Inspected", COLUMN_COUNT}, {"count", "Defective", COLUMN_COUNT},
        {"verdict", "Verdict", .say = say_state}, {"standard", "Standard", .say = say_term});
    trace->units = ANSWER_TABLE(
        answer, "units", "Units", {"lot", "Lot", .names_lot = true},
        {"number", "Unit", COLUMN_COUNT}, {"serial", "Serial"}, {"time", "Recorded", COLUMN_MOMENT},
        {"operator", "Operator"}, {"verdict", "Verdict", .say = say_state},
        {"class", "Class", .say = say_term}, {"reasons", "Why"}, {"findings", "Findings"},
        {"not_tested", "Not tested", .say = say_checks}, {"fixture", "Fixture", .say = say_fixture},
        {"calibration", "Calibration"}, {"photos", "Photos", COLUMN_TEXT, true});
    trace->units->said = MESSAGE(trace->arena, "Inspected units");
    trace->units->summary = true;
    trace->checks =
        ANSWER_TABLE(answer, "checks", "Checks and readings", {"lot", "Lot", .names_lot = true},
                     {"number", "Unit", COLUMN_COUNT}, {"attempt", "Attempt", COLUMN_COUNT},
                     {"check", "Check", .say = say_check}, {"result", "Result", .say = say_state},
                     {"value", "Value", COLUMN_NUMBER}, {"unit", "In"}, {"limit", "Limit"},
                     {"detail", "Detail"});
}

static void add_events(struct trace *trace)
{
    struct story story = stories_merge(trace->arena, &trace->stories);
    LIST_EACH (event, &story) {
        const struct change *change = &event->change;
        ANSWER_ROW(trace->events, VALUE_OF(change->by.at), VALUE_TEXT(change->by.name),
                   VALUE_TEXT(change->by.station), VALUE_SAID(event->lot, event->lot_said),
                   VALUE_OF(event->number ? (double)event->number : NAN), VALUE_TEXT(change->kind),
                   VALUE_SAID(change->what, change_message(trace->arena, change)),
                   VALUE_TEXT(change->reason));
    }
}

/* Takes NULL. */
static struct answer_value said_cell(struct arena *arena, const struct message *said)
{
    return VALUE_SAID(said ? message_text(arena, said) : NULL, said);
}

static const char *joined(struct arena *arena, const struct text_list *list, const char *separator)
{
    return list->count ? text_join(arena, list, separator) : NULL;
}

static const struct message *calibration_said(struct arena *arena,
                                              const struct fixture_stamp *stamp)
{
    struct message_list parts = {0};
    LIST_EACH (entry, &stamp->calibrations)
        if (entry->day || entry->due)
            *LIST_PUSH(arena, &parts) =
                MESSAGE(arena, "{meter} calibrated {day}, due {due}", "meter", entry->meter, "day",
                        entry->day ? day_text(arena, entry->day) : "?", "due",
                        entry->due ? day_text(arena, entry->due) : "?");
    return say_each(arena, &parts);
}

static void add_unit(struct trace *trace, const struct lot *lot, const struct unit *unit)
{
    struct arena *arena = trace->arena;
    const struct fixture_stamp *stamp = &unit_run(unit)->fixture;
    struct message_list reasons = {0};
    LIST_EACH (violation, &unit->judgment.violations)
        *LIST_PUSH(arena, &reasons) =
            violation->reason ? violation->reason : message_verbatim(arena, violation->clause);
    ANSWER_ROW(trace->units, VALUE_TEXT(lot->id), VALUE_OF(unit->number), VALUE_TEXT(unit->serial),
               VALUE_OF(unit->by.at), VALUE_TEXT(unit->by.name),
               VALUE_TEXT(history_unit_verdict(unit)), VALUE_TEXT(judgment_class(&unit->judgment)),
               said_cell(arena, say_each(arena, &reasons)),
               VALUE_SAID(text_or(findings_line(arena, &unit->findings), NULL),
                          unit->findings.count ? findings_message(arena, &unit->findings) : NULL),
               VALUE_TEXT(joined(arena, &unit->judgment.not_tested, ", ")), VALUE_TEXT(stamp->name),
               said_cell(arena, calibration_said(arena, stamp)),
               VALUE_TEXT(joined(arena, &unit->photos, " ")));
}

static struct answer_value limit_cell(struct arena *arena, const struct limit *limit)
{
    if (!limit_has_bounds(limit))
        return VALUE_TEXT(NULL);
    if (limit->min_excluded || limit->max_excluded || limit->use != LIMIT_JUDGED)
        return VALUE_SAID(limit_text(arena, limit), limit_message(arena, limit));
    const char *min = quantity_text(arena, limit->min, limit->dimension);
    const char *max = quantity_text(arena, limit->max, limit->dimension);
    const char *signs =
        limit->has_min && limit->has_max
            ? arena_format(arena, "%s – %s", min, max)
            : arena_format(arena, limit->has_min ? "≥ %s" : "≤ %s", limit->has_min ? min : max);
    return VALUE_SAID(limit_text(arena, limit), message_verbatim(arena, signs));
}

static void add_checks(struct trace *trace, const struct lot *lot, const struct unit *unit,
                       size_t attempt)
{
    LIST_EACH (check, &unit->attempts.items[attempt].run->checks)
        ANSWER_ROW(trace->checks, VALUE_TEXT(lot->id), VALUE_OF(unit->number),
                   VALUE_OF(attempt + 1), VALUE_TEXT(check->id),
                   VALUE_TEXT(result_name(check->result)),
                   VALUE_OF(check->has_value ? decimal_to_double(check->value) : NAN),
                   VALUE_TEXT(check->has_value ? dimension_unit(check->limit.dimension) : NULL),
                   limit_cell(trace->arena, &check->limit), said_cell(trace->arena, check->detail));
}

static void add_lot(struct trace *trace, const struct lot *lot)
{
    const struct delivery *delivery = &lot->delivery;
    const struct revision_mark *revision = revision_mark_find(&lot->spec_revisions, lot->model);
    ANSWER_ROW(
        trace->lots, VALUE_TEXT(lot->id), VALUE_OF(delivery->day), VALUE_TEXT(lot->model),
        VALUE_TEXT(delivery->supplier), VALUE_TEXT(delivery->code), VALUE_OF(delivery->size),
        VALUE_TEXT(lot_verdict_text(trace->arena, lot)), VALUE_TEXT(standing_name(lot->standing)),
        VALUE_TEXT(delivery->receipt), VALUE_TEXT(delivery->po),
        VALUE_TEXT(joined(trace->arena, &delivery->date_codes, ", ")),
        VALUE_TEXT(delivery->resubmits),
        VALUE_TEXT(arena_format(trace->arena, "%.*s", LOT_DIGEST_DIGITS, text_or(lot->spec, ""))),
        VALUE_TEXT(revision ? revision->label : NULL));
    for (size_t i = 0; i < lot->plans.count; i++) {
        const struct class_plan *class = &lot->plans.items[i];
        const struct tally *tally = &lot->tallies[i];
        const struct stage *stage = &class->plan.stages[tally->stage];
        ANSWER_ROW(trace->plans, VALUE_TEXT(lot->id), VALUE_TEXT(class->class),
                   VALUE_TEXT(class->plan.aql), VALUE_TEXT(severity_name(class->plan.severity)),
                   VALUE_OF(tally->needed), VALUE_OF(stage->accept), VALUE_OF(stage->reject),
                   VALUE_OF(tally->inspected), VALUE_OF(tally->count),
                   VALUE_TEXT(verdict_name(tally->verdict)),
                   VALUE_TEXT(plan_standard_title(&class->plan)));
    }
}

static void add_typed_values(struct trace *trace, const struct lot *lot)
{
    LIST_EACH (typed, &lot->measurements)
        LIST_EACH (value, &typed->values)
            ANSWER_ROW(
                trace->checks, VALUE_TEXT(lot->id), VALUE_OF(NAN), VALUE_OF(NAN),
                VALUE_SAID(typed->id, say_term(trace->arena, text_or(typed->title, typed->id))),
                VALUE_TEXT(limit_outcome(&typed->limit, *value)),
                VALUE_OF(decimal_to_double(*value)),
                VALUE_TEXT(dimension_unit(typed->limit.dimension)),
                limit_cell(trace->arena, &typed->limit),
                said_cell(trace->arena, MESSAGE(trace->arena, "typed")));
}

/* With units' numbers, the lot's other units are left out. Adds nothing when there is no such lot.
 */
static bool trace_lot(struct trace *trace, const char *id, const struct number_list *numbers,
                      struct error *err)
{
    struct arena *arena = trace->arena;
    struct record_list records = {0};
    if (!journal_read(arena, trace->db, arena_format(arena, LOT_SUBJECT "%s", id), 0, &records,
                      err))
        return false;
    if (!records.count)
        return true;
    const struct lot *lot =
        story_of_lot(arena, id, &records, numbers, LIST_PUSH(arena, &trace->stories), err);
    if (!lot)
        return false;
    add_lot(trace, lot);
    text_list_add_once(arena, &trace->answer->said.models, lot->model);
    LIST_EACH (number, numbers) {
        const struct unit *unit = lot_unit(lot, *number);
        for (size_t i = 0; unit && i < unit->attempts.count; i++)
            add_checks(trace, lot, unit, i);
        if (unit)
            add_unit(trace, lot, unit);
    }
    if (numbers->count)
        return true;
    LIST_EACH (unit, &lot->units)
        add_unit(trace, lot, unit);
    add_typed_values(trace, lot);
    answer_note_apart(
        trace->answer, NULL,
        arena_format(arena, "For every unit's readings: lcmqc history units --lot %s -o units.xlsx",
                     id));
    return true;
}

static void trace_old_lot(struct trace *trace, const struct record_list *records)
{
    struct old_lot old = old_lot_from_record(trace->arena, &records->items[0]);
    *LIST_PUSH(trace->arena, &trace->stories) = story_of_old_lot(trace->arena, records);
    ANSWER_ROW(trace->lots, VALUE_SAID(old.id, say_old_lot(trace->arena, old.code, old.day)),
               VALUE_OF(old.day), VALUE_TEXT(old.model), VALUE_TEXT(old.supplier),
               VALUE_TEXT(old.code), VALUE_OF(old.size),
               said_cell(trace->arena,
                         MESSAGE(trace->arena, "{@verdict} (logged as \"{result}\")", "@verdict",
                                 verdict_name(old.verdict), "result", text_or(old.result, ""))),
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
    return records.count > 0 ||
           trace_lot(trace, text_upper(trace->arena, id), &(struct number_list){0}, err);
}

static void set_scope(struct trace *trace, const struct message *scope)
{
    trace->answer->said.scope = scope;
    trace->answer->scope = message_text(trace->arena, scope);
}

static bool trace_serial(struct trace *trace, const char *serial, struct error *err)
{
    struct sighting_list sightings = {0};
    if (!history_find_serial(trace->arena, trace->db, serial, &sightings, err) ||
        (sightings.count == 0 &&
         !history_find_serial(trace->arena, trace->db, text_upper(trace->arena, serial), &sightings,
                              err)))
        return false;
    /* A lot has a serial twice when the first unit was voided, and is still told once. */
    struct number_list numbers = {0};
    for (size_t i = 0; i < sightings.count; i++) {
        const char *lot = sightings.items[i].lot;
        *LIST_PUSH(trace->arena, &numbers) = sightings.items[i].number;
        if (i + 1 < sightings.count && text_equal(sightings.items[i + 1].lot, lot))
            continue;
        if (!trace_lot(trace, lot, &numbers, err))
            return false;
        numbers.count = 0;
    }
    if (sightings.count > 0)
        set_scope(trace, MESSAGE(trace->arena, "serial {serial}", "serial", serial));
    return true;
}

static bool trace_code(struct trace *trace, const char *code, bool whole, struct error *err)
{
    struct selection selection = {
        trace->arena, trace->db, {.text[FILTER_CODE] = code, .resubmitted = true}};
    if (!history_select(&selection, err))
        return false;
    size_t count = selection.lots.count,
           first = !whole && count > TRACED_LOTS_MAX ? count - TRACED_LOTS_MAX : 0;
    for (size_t i = first; i < count; i++)
        if (!trace_id(trace, selection.lots.items[i].id, err))
            return false;
    if (first > 0)
        answer_note(trace->answer, MESSAGE(trace->arena,
                                           "Only the last {shown} of the {total} lots with this "
                                           "code are shown. A spreadsheet has them all.",
                                           "shown", text_number(trace->arena, TRACED_LOTS_MAX),
                                           "total", text_number(trace->arena, (int64_t)count)));
    set_scope(trace, MESSAGE(trace->arena, "lot code {code}", "code", code));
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
    set_scope(&trace, MESSAGE(trace.arena, "lot {lot}", "lot", text_upper(trace.arena, named)));
    /* One text can be both a lot's id and a serial, and then both are shown. */
    if (id && !trace_id(&trace, id, err))
        return false;
    if (serial && !trace_serial(&trace, serial, err))
        return false;
    if (code && trace.lots->rows.count == 0 &&
        !trace_code(&trace, code, inquiry->window.limit == 0, err))
        return false;
    if (trace.lots->rows.count == 0) {
        set_scope(&trace, message_verbatim(trace.arena, named));
        trace.answer->said.empty =
            MESSAGE(trace.arena, "No serial, lot or lot code is {name}.", "name", named);
        trace.answer->empty = message_text(trace.arena, trace.answer->said.empty);
    }
    add_events(&trace);
    struct answer_table_list *tables = &trace.answer->tables;
    size_t kept = 1;
    for (size_t i = 1; i < tables->count; i++)
        if (tables->items[i]->rows.count > 0)
            tables->items[kept++] = tables->items[i];
    tables->count = kept;
    return true;
}
