/* The records about units.
 *
 * Most test runs of a lot differ only in their readings. So a stored run is a "sheet" (fixture,
 * checks, results, limits) and its values; a sheet is written out once, and named by its number
 * after that. */
#include "domain/lot/lot_record.h"

#include "domain/judging/finding_json.h"

#include <inttypes.h>

static bool same_message(const struct message *a, const struct message *b)
{
    if (!a || !b || !text_equal(a->key, b->key) || a->values.count != b->values.count)
        return !a && !b;
    for (size_t i = 0; i < a->values.count; i++)
        if (!text_equal(a->values.items[i].text, b->values.items[i].text))
            return false;
    return true;
}

static bool same_bound(bool has_a, decimal a, bool has_b, decimal b)
{
    return has_a == has_b && (!has_a || a == b);
}

static bool same_check(const struct check *a, const struct check *b)
{
    const struct limit *x = &a->limit, *y = &b->limit;
    return text_equal(a->id, b->id) && a->result == b->result &&
           text_equal(a->failure, b->failure) && same_message(a->detail, b->detail) &&
           a->has_value == b->has_value && x->dimension == y->dimension &&
           same_bound(x->has_min, x->min, y->has_min, y->min) &&
           same_bound(x->has_typical, x->typical, y->has_typical, y->typical) &&
           same_bound(x->has_max, x->max, y->has_max, y->max);
}

static bool same_stamp(const struct fixture_stamp *a, const struct fixture_stamp *b)
{
    if (a->kind != b->kind || !text_equal(a->name, b->name) ||
        a->calibrations.count != b->calibrations.count)
        return false;
    for (size_t i = 0; i < a->calibrations.count; i++) {
        const struct calibration *x = &a->calibrations.items[i], *y = &b->calibrations.items[i];
        if (!text_equal(x->meter, y->meter) || x->day != y->day || x->due != y->due)
            return false;
    }
    return true;
}

static bool same_sheet(const struct test_run *a, const struct test_run *b)
{
    if (a->checks.count != b->checks.count || a->suspects.count != b->suspects.count ||
        a->no_contact != b->no_contact || !same_message(a->diagnosis, b->diagnosis) ||
        !same_stamp(&a->fixture, &b->fixture))
        return false;
    for (size_t i = 0; i < a->checks.count; i++)
        if (!same_check(&a->checks.items[i], &b->checks.items[i]))
            return false;
    for (size_t i = 0; i < a->suspects.count; i++)
        if (!text_equal(a->suspects.items[i], b->suspects.items[i]))
            return false;
    return true;
}

void attempt_put(json_t *body, const struct lot *lot, const struct attempt *attempt)
{
    const struct test_run *run = attempt->run;
    if (attempt->reason)
        json_put_text(body, "reason", attempt->reason);
    for (size_t i = 0; i < lot->sheets.count; i++) {
        if (!same_sheet(lot->sheets.items[i], run))
            continue;
        json_t *values = json_array();
        LIST_EACH (check, &run->checks)
            if (check->has_value)
                json_array_append_new(values, decimal_to_json(check->value));
        json_put_int(body, "sheet", (int64_t)i);
        json_object_set_new(body, "values", values);
        json_object_set_new(
            body, "bus",
            json_pack("[II]", (json_int_t)run->bus_cycles, (json_int_t)run->bus_time_us));
        return;
    }
    json_object_set_new(body, "run", test_run_to_json(run));
}

static const struct test_run *run_from_stored(struct lot *lot, const json_t *body)
{
    const json_t *whole = json_object_get(body, "run"), *bus = json_object_get(body, "bus");
    if (whole) {
        const struct test_run *run = test_run_from_json(lot->arena, whole);
        lot->simulated |= run->fixture.kind == FIXTURE_SIMULATED;
        return *LIST_PUSH(lot->arena, &lot->sheets) = run;
    }
    size_t sheet = (size_t)json_get_int(body, "sheet"), next = 0;
    if (sheet >= lot->sheets.count)
        return NULL;
    struct test_run *run = ARENA_NEW(lot->arena, struct test_run);
    *run = *lot->sheets.items[sheet];
    run->bus_cycles = json_integer_value(json_array_get(bus, 0));
    run->bus_time_us = json_integer_value(json_array_get(bus, 1));
    run->checks.capacity = run->checks.count;
    run->checks.items = (struct check *)arena_slice(lot->arena, run->checks.items,
                                                    run->checks.count * sizeof(struct check));
    const json_t *values = json_object_get(body, "values");
    LIST_EACH (check, &run->checks)
        if (check->has_value)
            check->value = decimal_from_double(json_number_value(json_array_get(values, next++)));
    return run;
}

static bool add_attempt(struct lot *lot, struct attempt_list *attempts, const json_t *json,
                        struct signature by)
{
    const struct test_run *run = run_from_stored(lot, json);
    if (json_get_text(json, "by"))
        by = (struct signature){json_get_text(json, "by"),
                                text_or(json_get_text(json, "station"), by.station),
                                json_get_int(json, "at")};
    if (run)
        *LIST_PUSH(lot->arena, attempts) = (struct attempt){run, json_get_text(json, "reason"), by};
    return run != NULL;
}

json_t *violation_stored(const struct violation *violation)
{
    return json_prune(json_pack("{ss ss ss? ss? so}", "clause", violation->clause, "class",
                                violation->class, "kind", violation->kind, "title",
                                violation->title, "why", message_to_json(violation->reason)));
}

struct violation violation_from_stored(struct arena *arena, const json_t *json)
{
    return (struct violation){text_or(json_get_text(json, "clause"), ""),
                              text_or(json_get_text(json, "class"), ""),
                              json_get_text(json, "kind"), json_get_text(json, "title"),
                              message_from_json(arena, json_object_get(json, "why"))};
}

void judgment_put(json_t *body, const struct judgment *judgment)
{
    json_t *violations = json_array(), *observations = json_array();
    LIST_EACH (violation, &judgment->violations)
        json_array_append_new(violations, violation_stored(violation));
    LIST_EACH (observation, &judgment->observations)
        json_array_append_new(observations, message_to_json(*observation));
    json_object_set_new(body, "violations", violations);
    json_object_set_new(body, "observations", observations);
    json_object_set_new(body, "not_tested", json_texts(&judgment->not_tested));
    json_prune(body);
}

static void read_judgment(struct lot *lot, struct unit *unit, const json_t *body)
{
    unit->judgment = (struct judgment){0};
    JSON_EACH (json, body, "violations")
        *LIST_PUSH(lot->arena, &unit->judgment.violations) =
            violation_from_stored(lot->arena, json);
    JSON_EACH (json, body, "observations")
        *LIST_PUSH(lot->arena, &unit->judgment.observations) = message_from_json(lot->arena, json);
    struct text_list *not_tested = &unit->judgment.not_tested;
    test_run_not_tested(lot->arena, unit_run(unit), not_tested);
    LIST_EACH (pattern, &unit->unseen)
        text_list_add(lot->arena, not_tested, arena_format(lot->arena, "pattern %s", *pattern));
    JSON_EACH (json, body, "not_tested")
        text_list_add_once(lot->arena, not_tested, text_or(json_string_value(json), "?"));
}

static json_t *signature_stored(const struct signature *by)
{
    return json_pack("{ss* ss* sI}", "by", by->name, "station", by->station, "at",
                     (json_int_t)by->at);
}

json_t *unit_recorded_body(const struct lot *lot, const struct unit *draft, const char *hold)
{
    json_t *body = json_object(), *earlier = json_array();
    if (draft->place != (int64_t)lot->units.count + 1)
        json_put_int(body, "place", draft->place);
    json_put_text(body, "serial", draft->serial);
    json_put_text(body, "token", draft->token);
    for (size_t i = 0; i + 1 < draft->attempts.count; i++) {
        const struct attempt *attempt = &draft->attempts.items[i];
        json_t *json = signature_stored(&attempt->by);
        attempt_put(json, lot, attempt);
        json_array_append_new(earlier, json);
    }
    json_object_set_new(body, "earlier", earlier);
    const struct attempt *last = &draft->attempts.items[draft->attempts.count - 1];
    attempt_put(body, lot, last);
    /* It has a station when it was stored before, perhaps by somebody else. */
    if (last->by.station)
        json_object_update_new(body, signature_stored(&last->by));
    findings_put_stored(body, &draft->findings);
    json_object_set_new(body, "photos", json_texts(&draft->photos));
    json_object_set_new(body, "unseen", json_texts(&draft->unseen));
    json_put_text(body, "hold", hold);
    judgment_put(body, &draft->judgment);
    return body;
}

static void add_change(struct lot *lot, struct unit *unit, const struct record *record,
                       const char *what)
{
    struct change change = lot_add_change(
        lot, record, arena_format(lot->arena, "unit %" PRId64 " %s", unit->number, what));
    change.what = what;
    *LIST_PUSH(lot->arena, &unit->changes) = change;
}

static bool is_given_out(const struct lot *lot, int64_t place)
{
    return place >= 1 && (size_t)place <= lot->units.count + lot->waiting.count;
}

static bool apply_attempted(struct lot *lot, const struct record *record)
{
    struct waiting_unit first = {record->by.station, .place = json_get_int(record->body, "place")};
    if (!add_attempt(lot, &first.attempts, record->body, record->by))
        return false;
    first.fixture = first.attempts.items[0].run->fixture.name;
    struct waiting_unit *waiting = lot_waiting_at(lot, first.station, first.fixture);
    if (waiting)
        *LIST_PUSH(lot->arena, &waiting->attempts) = first.attempts.items[0];
    else
        *LIST_PUSH(lot->arena, &lot->waiting) = first;
    return is_given_out(lot, first.place);
}

/* The unit's record repeats the failed attempts that waited in its place. */
static void end_waiting(struct lot *lot, int64_t place)
{
    size_t kept = 0;
    LIST_EACH (waiting, &lot->waiting)
        if (waiting->place != place)
            lot->waiting.items[kept++] = *waiting;
    lot->waiting.count = kept;
}

static bool apply_recorded(struct lot *lot, const struct record *record)
{
    const json_t *body = record->body;
    int64_t number = (int64_t)lot->units.count + 1, place = json_get_int(body, "place");
    const char *hold = json_get_text(body, "hold");
    struct unit unit = {.number = number,
                        .place = place ? place : number,
                        .serial = json_get_text(body, "serial"),
                        .token = json_get_text(body, "token"),
                        .by = record->by,
                        .findings = findings_from_stored(lot->arena, body),
                        .photos = json_get_texts(lot->arena, body, "photos"),
                        .unseen = json_get_texts(lot->arena, body, "unseen"),
                        .held = hold != NULL};
    JSON_EACH (json, body, "earlier")
        if (!add_attempt(lot, &unit.attempts, json, record->by))
            return false;
    if (!add_attempt(lot, &unit.attempts, body, record->by))
        return false;
    read_judgment(lot, &unit, body);
    end_waiting(lot, unit.place);
    if (hold) {
        struct record holding = *record;
        holding.kind = "unit.held";
        holding.body = json_keep(lot->arena, json_pack("{ss}", "reason", hold));
        add_change(lot, &unit, &holding, TERM("held for a second opinion"));
    }
    *LIST_PUSH(lot->arena, &lot->units) = unit;
    return is_given_out(lot, unit.place);
}

static const char *outcome_text(struct arena *arena, const struct unit *unit)
{
    const char *class = judgment_class(&unit->judgment);
    return class ? arena_format(arena, "fail (%s)", class) : "pass";
}

static const char *findings_text(struct arena *arena, const struct finding_list *findings)
{
    return text_or(findings_line(arena, findings), "none");
}

static void apply_corrected(struct lot *lot, struct unit *unit, const struct record *record)
{
    struct arena *arena = lot->arena;
    const struct unit before = *unit;
    unit->serial = json_get_text(record->body, "serial");
    unit->findings = findings_from_stored(arena, record->body);
    read_judgment(lot, unit, record->body);
    struct builder what = {.arena = arena};
    builder_add(&what, "corrected:");
    if (!text_equal(before.serial, unit->serial))
        builder_add(&what, " serial was %s, is %s;", text_or(before.serial, "none"),
                    text_or(unit->serial, "none"));
    const char *old = findings_text(arena, &before.findings),
               *new = findings_text(arena, &unit->findings);
    if (!text_equal(old, new))
        builder_add(&what, " findings were [%s], are [%s];", old, new);
    builder_add(&what, " was %s, is %s", outcome_text(arena, &before), outcome_text(arena, unit));
    add_change(lot, unit, record, builder_text(&what));
}

static bool apply_retested(struct lot *lot, struct unit *unit, const struct record *record)
{
    const char *before = outcome_text(lot->arena, unit);
    if (!add_attempt(lot, &unit->attempts, record->body, record->by))
        return false;
    unit->unseen = json_get_texts(lot->arena, record->body, "unseen");
    read_judgment(lot, unit, record->body);
    add_change(lot, unit, record,
               arena_format(lot->arena, "retested: was %s, is %s", before,
                            outcome_text(lot->arena, unit)));
    return true;
}

bool unit_apply(struct lot *lot, const struct record *record)
{
    const char *kind = record->kind;
    if (text_equal(kind, "unit.recorded"))
        return apply_recorded(lot, record);
    if (text_equal(kind, "unit.attempted"))
        return apply_attempted(lot, record);
    struct unit *unit = lot_unit(lot, json_get_int(record->body, "number"));
    if (!unit)
        return false;
    if (text_equal(kind, "unit.retested"))
        return apply_retested(lot, unit, record);
    if (text_equal(kind, "unit.corrected")) {
        apply_corrected(lot, unit, record);
    } else if (text_equal(kind, "unit.voided")) {
        unit->voided = true;
        unit->held = false;
        add_change(lot, unit, record, TERM("voided"));
    } else if (text_equal(kind, "unit.excused")) {
        unit->written_off = true;
        add_change(lot, unit, record, TERM("written off with no replacement"));
    } else if (text_equal(kind, "unit.held") || text_equal(kind, "unit.released")) {
        unit->held = text_equal(kind, "unit.held");
        add_change(lot, unit, record,
                   unit->held ? TERM("held for a second opinion") : TERM("released from hold"));
    } else {
        return false;
    }
    return true;
}
