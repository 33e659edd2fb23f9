/* The records about saved units. */
#include "domain/judging/finding_json.h"
#include "domain/lot/entry_words.h"
#include "domain/lot/in_hand.h"
#include "domain/lot/lot_record.h"
#include "domain/lot/outline.h"
#include "domain/lot/ranking.h"
#include "domain/lot/sighting_words.h"
#include "domain/spec/family.h"

#include <inttypes.h>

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

struct violation_list violations_from_stored(struct arena *arena, const json_t *body)
{
    struct violation_list violations = {0};
    JSON_EACH (json, body, "violations")
        *LIST_PUSH(arena, &violations) = violation_from_stored(arena, json);
    return violations;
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

static const char *unseen_name(struct arena *arena, const struct unit *unit, const char *pattern)
{
    bool by_hand = unit_run(unit)->fixture.kind == FIXTURE_NONE;
    if (by_hand && text_equal(pattern, PATTERN_POWER_ON))
        return TERM("look with power on");
    return arena_format(arena, "pattern %s", pattern);
}

static void read_judgment(struct lot *lot, struct unit *unit, const json_t *body)
{
    unit->judgment = (struct judgment){0};
    unit->judgment.violations = violations_from_stored(lot->arena, body);
    lot_rank_violations(lot, &unit->judgment.violations);
    JSON_EACH (json, body, "observations")
        *LIST_PUSH(lot->arena, &unit->judgment.observations) = message_from_json(lot->arena, json);
    struct text_list *not_tested = &unit->judgment.not_tested;
    test_run_not_tested(lot->arena, unit_run(unit), not_tested);
    LIST_EACH (pattern, &unit->unseen)
        text_list_add(lot->arena, not_tested, unseen_name(lot->arena, unit, *pattern));
    unit_left_by_camera(lot->arena, unit, not_tested);
    JSON_EACH (json, body, "not_tested")
        text_list_add_once(lot->arena, not_tested, text_or(json_string_value(json), "?"));
}

json_t *unit_recorded_body(const struct lot *lot, const struct unit *draft, const char *hold)
{
    json_t *body = json_object(), *earlier = json_array();
    int64_t next = lot_units_saved(lot) + 1, number = draft->number ? draft->number : next;
    if (number != next)
        json_put_int(body, "number", number);
    if (draft->place != number)
        json_put_int(body, "place", draft->place);
    if (draft->draw && draft->draw != number)
        json_put_int(body, "draw", draft->draw);
    json_put_text(body, "serial", draft->serial);
    json_put_text(body, "token", draft->token);
    for (size_t i = 0; i + 1 < draft->attempts.count; i++)
        json_array_append_new(earlier, attempt_stored(lot, &draft->attempts.items[i]));
    json_object_set_new(body, "earlier", earlier);
    const struct attempt *last = &draft->attempts.items[draft->attempts.count - 1];
    /* It has a station when it was stored before, perhaps by somebody else. */
    if (last->by.station)
        json_object_update_new(body, attempt_stored(lot, last));
    else
        attempt_put(body, lot, last);
    findings_put_stored(body, &draft->findings);
    json_object_set_new(body, "photos", json_texts(&draft->photos));
    json_object_set_new(body, "unseen", json_texts(&draft->unseen));
    sighting_put(body, &draft->camera);
    json_put_text(body, "hold", hold);
    judgment_put(body, &draft->judgment);
    return body;
}

json_t *unit_corrected_body(int64_t number, const char *serial, const struct finding_list *findings,
                            const struct judgment *judgment)
{
    json_t *body = json_pack("{sI}", "number", (json_int_t)number);
    judgment_put(body, judgment);
    json_put_text(body, "serial", serial);
    findings_put_stored(body, findings);
    return json_prune(body);
}

/* The unit's own history does not repeat its number. */
static void add_change_as(struct lot *lot, struct unit *unit, const struct record *record,
                          const char *what, const struct message *said)
{
    struct arena *arena = lot->arena;
    struct message *numbered =
        MESSAGE(arena, "unit {number} {+what}", "number", text_number(arena, unit->number));
    message_add_message(arena, numbered, "+what", said);
    struct change change = lot_add_change_as(
        lot, record, arena_format(arena, "unit %" PRId64 " %s", unit->number, what), numbered);
    change.what = what;
    change.said = said;
    *LIST_PUSH(arena, &unit->changes) = change;
}

static void add_change(struct lot *lot, struct unit *unit, const struct record *record,
                       const char *term)
{
    add_change_as(lot, unit, record, term, message_plain(lot->arena, term));
}

static void insert_unit(struct lot *lot, const struct unit *unit)
{
    struct unit *at = LIST_PUSH(lot->arena, &lot->units);
    for (; at > lot->units.items && at[-1].number > unit->number; at--)
        *at = at[-1];
    *at = *unit;
    lot->last_saved = unit->number;
}

static int64_t int_or(const json_t *body, const char *key, int64_t otherwise)
{
    return json_object_get(body, key) ? json_get_int(body, key) : otherwise;
}

static bool apply_recorded(struct lot *lot, const struct record *record)
{
    const json_t *body = record->body;
    int64_t number = int_or(body, "number", lot_units_saved(lot) + 1);
    const char *hold = json_get_text(body, "hold");
    struct unit unit = {.number = number,
                        .draw = int_or(body, "draw", number),
                        .place = int_or(body, "place", number),
                        .serial = json_get_text(body, "serial"),
                        .token = json_get_text(body, "token"),
                        .by = record->by,
                        .findings = findings_from_stored(lot->arena, body),
                        .photos = json_get_texts(lot->arena, body, "photos"),
                        .unseen = json_get_texts(lot->arena, body, "unseen"),
                        .camera = sighting_from_stored(lot->arena, body),
                        .held = hold != NULL};
    if (number < 1 || unit.place < 1 || lot_unit(lot, number))
        return false;
    JSON_EACH (json, body, "earlier")
        if (!attempt_add_stored(lot, &unit.attempts, json, record->by))
            return false;
    if (!attempt_add_stored(lot, &unit.attempts, body, record->by))
        return false;
    read_judgment(lot, &unit, body);
    const struct unit_in_hand *in_hand = lot_in_hand_by_place(lot, unit.place);
    unit.ever_doubted = in_hand && in_hand->ever_doubted;
    /* Whoever only saves another's hold, as at a change of shift, can give the second opinion. */
    bool held_before = in_hand && in_hand->held_by && text_equal(hold, in_hand->hold);
    const char *holder = held_before ? in_hand->held_by : record->by.name;
    lot_end_in_hand(lot, unit.place);
    if (hold) {
        text_list_add(lot->arena, &unit.held_by, holder);
        struct record holding = *record;
        holding.kind = "unit.held";
        holding.body = json_keep(lot->arena, json_pack("{ss}", "reason", hold));
        add_change(lot, &unit, &holding, TERM("held for a second opinion"));
    }
    insert_unit(lot, &unit);
    return true;
}

static const struct message *outcome_message(struct arena *arena, const struct unit *unit)
{
    const char *class = judgment_class(&unit->judgment);
    return class ? MESSAGE(arena, "fail ({@class})", "@class", class) : MESSAGE(arena, "pass");
}

/* `key` names {+before} and {+after}. */
static const struct message *outcomes_message(struct arena *arena, const char *key,
                                              const struct unit *before, const struct unit *after)
{
    return before_and_after(arena, MESSAGE(arena, key), outcome_message(arena, before),
                            outcome_message(arena, after));
}

static const struct message *serial_message(struct arena *arena, const struct unit *unit)
{
    return unit->serial ? message_verbatim(arena, unit->serial) : MESSAGE(arena, "none");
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
    struct message_list parts = {0};
    builder_add(&what, "corrected:");
    if (!text_equal(before.serial, unit->serial)) {
        const struct message *serials =
            before_and_after(arena, MESSAGE(arena, "serial was {+before}, is {+after}"),
                             serial_message(arena, &before), serial_message(arena, unit));
        *LIST_PUSH(arena, &parts) = serials;
        builder_add(&what, " %s;", message_text(arena, serials));
    }
    const char *old = findings_text(arena, &before.findings),
               *new = findings_text(arena, &unit->findings);
    if (!text_equal(old, new)) {
        builder_add(&what, " findings were [%s], are [%s];", old, new);
        *LIST_PUSH(arena, &parts) = before_and_after(
            arena, MESSAGE(arena, "findings were [{+before}], are [{+after}]"),
            findings_message(arena, &before.findings), findings_message(arena, &unit->findings));
    }
    const struct message *outcomes =
        outcomes_message(arena, TERM("was {+before}, is {+after}"), &before, unit);
    *LIST_PUSH(arena, &parts) = outcomes;
    builder_add(&what, " %s", message_text(arena, outcomes));
    add_change_as(
        lot, unit, record, builder_text(&what),
        MESSAGE(arena, "corrected: {+parts}", "+parts", message_list_value(arena, &parts)));
}

/* In a retest, the camera's findings are stored as they are seen and as they are settled. */
static void apply_sighted(struct lot *lot, struct unit *unit, const struct record *record)
{
    struct finding_list findings = findings_from_stored(lot->arena, record->body);
    unit->camera = sighting_from_stored(lot->arena, record->body);
    if (text_equal(findings_line(lot->arena, &findings),
                   findings_line(lot->arena, &unit->findings)))
        return;
    apply_corrected(lot, unit, record);
}

static bool apply_retested(struct lot *lot, struct unit *unit, const struct record *record)
{
    const struct unit before = *unit;
    if (!attempt_add_stored(lot, &unit->attempts, record->body, record->by))
        return false;
    unit->attempts.items[unit->attempts.count - 1].unviewed =
        json_get_flag(record->body, "unviewed");
    unit->unseen = json_get_texts(lot->arena, record->body, "unseen");
    if (unit_awaits_retest(unit))
        unit->held = false;
    unit->golden = GOLDEN_NOT_ASKED;
    read_judgment(lot, unit, record->body);
    const struct message *said =
        outcomes_message(lot->arena, TERM("retested: was {+before}, is {+after}"), &before, unit);
    add_change_as(lot, unit, record, message_text(lot->arena, said), said);
    return true;
}

/* A closed lot keeps its counts until an engineer reopens it. */
static bool apply_crosschecked(struct lot *lot, struct unit *unit, const struct record *record)
{
    static const char *const terms[] = {
        [GOLDEN_PASSED] = TERM("failed on a fixture that then passed its golden unit"),
        [GOLDEN_FAILED] = TERM("needs a retest, as its fixture then failed a check"),
        [GOLDEN_NOT_AT_HAND] = TERM("failed like another, and the golden unit was not at hand"),
        [GOLDEN_INCONCLUSIVE] =
            TERM("failed like another, on a check that was not made on the golden unit"),
        [GOLDEN_AWAITED] = TERM("failed like another, so the golden unit was asked for")};
    unit->golden = golden_answer_in(record->body);
    if (unit->golden == GOLDEN_NOT_ASKED)
        return false;
    if (unit->golden == GOLDEN_FAILED) {
        unit->attempts_discounted = unit->attempts.count;
        unit->held |= !lot->closed;
        unit->held_on_reopening = lot->closed;
    }
    add_change(lot, unit, record, terms[unit->golden]);
    return true;
}

bool unit_apply(struct lot *lot, const struct record *record)
{
    const char *kind = record->kind;
    if (text_equal(kind, "unit.recorded"))
        return apply_recorded(lot, record);
    struct unit *unit = lot_unit(lot, json_get_int(record->body, "number"));
    if (!unit)
        return false;
    if (text_equal(kind, "unit.retested"))
        return apply_retested(lot, unit, record);
    if (text_equal(kind, "unit.crosschecked"))
        return apply_crosschecked(lot, unit, record);
    if (text_equal(kind, "unit.corrected")) {
        apply_corrected(lot, unit, record);
        unit->blamed_for_dirt = false;
    } else if (text_equal(kind, "unit.dirt-blamed")) {
        unit->blamed_for_dirt = true;
        add_change(lot, unit, record, TERM("has a finding that may be dirt on the camera's lens"));
    } else if (text_equal(kind, "unit.sighted")) {
        apply_sighted(lot, unit, record);
    } else if (text_equal(kind, "unit.photographed")) {
        JSON_EACH (id, record->body, "photos")
            text_list_add_once(lot->arena, &unit->photos, text_or(json_string_value(id), ""));
        add_change(lot, unit, record, TERM("photographed"));
    } else if (text_equal(kind, "unit.voided")) {
        unit->voided = true;
        unit->held = false;
        add_change(lot, unit, record, TERM("voided"));
    } else if (text_equal(kind, "unit.excused")) {
        unit->written_off = true;
        unit->place = int_or(record->body, "place", unit->place);
        lot_end_in_hand(lot, unit->place);
        add_change(lot, unit, record, TERM("written off with no replacement"));
    } else if (text_equal(kind, "unit.held") || text_equal(kind, "unit.released")) {
        unit->held = text_equal(kind, "unit.held");
        unit->held_by = (struct text_list){0};
        if (unit->held)
            text_list_add(lot->arena, &unit->held_by, record->by.name);
        add_change(lot, unit, record,
                   unit->held ? TERM("held for a second opinion") : TERM("released from hold"));
    } else {
        return false;
    }
    return true;
}
