/* The records about units that are not saved: reservations, entries, and entries that came late. */
#include "domain/judging/finding_json.h"
#include "domain/lot/claim.h"
#include "domain/lot/entry_words.h"
#include "domain/lot/in_hand.h"
#include "domain/lot/lot_record.h"

void lot_end_in_hand(struct lot *lot, int64_t place)
{
    size_t kept = 0;
    LIST_EACH (unit, &lot->in_hand)
        if (unit->place != place)
            lot->in_hand.items[kept++] = *unit;
    lot->in_hand.count = kept;
}

static const char *unit_name(struct arena *arena, int64_t number)
{
    return number ? arena_format(arena, "unit %s", text_number(arena, number)) : "a unit";
}

static const char *found_text(struct arena *arena, const struct finding_list *findings,
                              const struct violation_list *violations, const char *hold)
{
    struct text_list parts = {0};
    if (findings->count)
        text_list_add(arena, &parts, arena_format(arena, "[%s]", findings_line(arena, findings)));
    LIST_EACH (violation, violations)
        text_list_add(arena, &parts,
                      arena_format(arena, "%s, clause %s: %s", violation->class, violation->clause,
                                   message_text(arena, violation->reason)));
    if (hold)
        text_list_add(arena, &parts, arena_format(arena, "to be held: %s", hold));
    return text_or(text_join(arena, &parts, "; "), "nothing");
}

static const char *entries_text(struct arena *arena, const struct unit_in_hand *unit)
{
    return found_text(arena, &unit->findings, &(struct violation_list){0}, unit->hold);
}

static const struct message *entries_message(struct arena *arena, const struct unit_in_hand *unit)
{
    return found_message(arena, &unit->findings, &(struct violation_list){0}, unit->hold);
}

static void note_unfinished(struct lot *lot, const struct record *record,
                            const struct unit_in_hand *unit)
{
    struct arena *arena = lot->arena;
    struct message *said = MESSAGE(arena, "unit {number} was left unfinished, with {+found}",
                                   "number", text_number(arena, unit->number));
    message_add_message(arena, said, "+found",
                        found_message(arena, &unit->findings, &unit->violations, unit->hold));
    lot_add_change_as(
        lot, record,
        arena_format(arena, "%s was left unfinished, with %s", unit_name(arena, unit->number),
                     found_text(arena, &unit->findings, &unit->violations, unit->hold)),
        said);
}

/* A cancelled lot goes on showing its unfinished units. */
void lot_end_all_in_hand(struct lot *lot, const struct record *record)
{
    size_t kept = 0;
    LIST_EACH (unit, &lot->in_hand) {
        if (unit_is_idle(unit))
            continue;
        if (unit->number)
            note_unfinished(lot, record, unit);
        lot->in_hand.items[kept++] = *unit;
    }
    lot->in_hand.count = kept;
}

static struct unit_in_hand *place_of(struct lot *lot, const struct record *record, bool may_be_new)
{
    int64_t place = json_get_int(record->body, "place");
    struct unit_in_hand *unit = lot_in_hand_by_place(lot, place);
    if (unit || !may_be_new || place < 1)
        return unit;
    unit = LIST_PUSH(lot->arena, &lot->in_hand);
    *unit = (struct unit_in_hand){.place = place, .station = record->by.station};
    return unit;
}

bool in_hand_apply_begun(struct lot *lot, const struct record *record)
{
    const json_t *body = record->body;
    struct unit_in_hand *unit = place_of(lot, record, true);
    int64_t number = json_get_int(body, "number"), draw = json_get_int(body, "draw");
    if (!unit || number < 1)
        return false;
    const char *bench = text_or(json_get_text(body, "bench"), "");
    bool moved = unit->bench && (!text_equal(unit->station, record->by.station) ||
                                 !text_equal(unit->bench, bench));
    if (moved)
        lot_add_change(lot, record,
                       MESSAGE(lot->arena, "unit {number} taken over from {station}", "number",
                               text_number(lot->arena, number), "station", unit->station));
    unit->number = number;
    unit->draw = draw ? draw : number;
    unit->token = json_get_text(body, "token");
    unit->station = record->by.station;
    unit->bench = bench;
    unit->revision = 0;
    unit->found_by = NULL;
    return true;
}

static void take_violations(struct lot *lot, struct unit_in_hand *unit, const json_t *body)
{
    unit->violations = violations_from_stored(lot->arena, body);
    unit->ever_doubted |= unit->violations.count || unit->attempts.count || unit->hold;
    lot->ever_doubted |= unit->ever_doubted;
}

/* In format 1 nothing was reserved, and the first failed attempt took the place. */
bool in_hand_apply_attempted(struct lot *lot, const struct record *record)
{
    struct unit_in_hand *unit = place_of(lot, record, true);
    if (!unit || !attempt_add_stored(lot, &unit->attempts, record->body, record->by))
        return false;
    unit->bench = text_or(unit->bench, unit->attempts.items[0].run->fixture.name);
    take_violations(lot, unit, record->body);
    return true;
}

static void note_taken_back(struct lot *lot, const struct record *record,
                            const struct unit_in_hand *before, const struct unit_in_hand *unit)
{
    struct arena *arena = lot->arena;
    struct message *said =
        MESSAGE(arena, "unit {number}, before it was saved: had {+before}, has {+after}", "number",
                text_number(arena, unit->number));
    lot_add_change_as(lot, record,
                      arena_format(arena, "%s, before it was saved: had %s, has %s",
                                   unit_name(arena, unit->number), entries_text(arena, before),
                                   entries_text(arena, unit)),
                      before_and_after(arena, said, entries_message(arena, before),
                                       entries_message(arena, unit)));
}

bool in_hand_apply_entered(struct lot *lot, const struct record *record)
{
    const json_t *body = record->body;
    struct unit_in_hand *unit = place_of(lot, record, false);
    if (!unit)
        return false;
    const struct unit_in_hand before = *unit;
    unit->revision = json_get_int(body, "revision");
    unit->findings = findings_from_stored(lot->arena, body);
    unit->photos = json_get_texts(lot->arena, body, "photos");
    unit->camera = sighting_from_stored(lot->arena, body);
    unit->serial = json_get_text(body, "serial");
    unit->hold = json_get_text(body, "hold");
    if (!text_equal(unit->hold, before.hold))
        unit->held_by = unit->hold ? record->by.name : NULL;
    if (!before.findings.count)
        unit->found_by = record->by.name;
    else if (!text_equal(unit->found_by, record->by.name))
        unit->found_by = NULL;
    take_violations(lot, unit, body);
    if (unit->findings.count < before.findings.count || (before.hold && !unit->hold))
        note_taken_back(lot, record, &before, unit);
    return true;
}

bool in_hand_apply_returned(struct lot *lot, const struct record *record)
{
    const struct unit_in_hand *unit = place_of(lot, record, false);
    if (!unit || !unit_is_idle(unit))
        return false;
    lot_end_in_hand(lot, unit->place);
    return true;
}

/* It lacks the value {+found}. */
static struct message *late_message(struct arena *arena, int64_t number, const char *serial)
{
    const char *key = number ? TERM("unit {number}{serial} came too late to count, with {+found}")
                             : TERM("a unit{serial} came too late to count, with {+found}");
    return MESSAGE(arena, key, "number", text_number(arena, number), "serial",
                   serial ? arena_format(arena, " (%s)", serial) : "");
}

/* A later state of the same unit replaces the earlier, but cannot lift the hold. */
bool in_hand_apply_late(struct lot *lot, const struct record *record)
{
    struct arena *arena = lot->arena;
    const json_t *body = record->body;
    const char *token = json_get_text(body, "token"), *hold = json_get_text(body, "hold");
    const char *serial = json_get_text(body, "serial");
    struct finding_list findings = findings_from_stored(arena, body);
    struct violation_list violations = violations_from_stored(arena, body);
    const char *what = arena_format(arena, "%s%s came too late to count, with %s",
                                    unit_name(arena, json_get_int(body, "unit")),
                                    serial ? arena_format(arena, " (%s)", serial) : "",
                                    found_text(arena, &findings, &violations, hold));
    struct message *said = late_message(arena, json_get_int(body, "unit"), serial);
    message_add_message(arena, said, "+found", found_message(arena, &findings, &violations, hold));
    struct change change = lot_add_change_as(lot, record, what, said);
    bool holds = violations.count || hold;
    struct late_entry *entry = lot_late_entry(lot, token);
    if (!entry)
        entry = LIST_PUSH(arena, &lot->late);
    if (holds && !entry->holds && lot->closed)
        claim_revive(lot);
    if (holds || !entry->holds)
        *entry = (struct late_entry){token,
                                     .change = change,
                                     .holds = holds,
                                     .number = json_get_int(body, "unit"),
                                     .violations = violations,
                                     .lot_revision = lot->revision};
    entry->revision = json_get_int(body, "revision");
    lot->ever_doubted |= holds;
    return true;
}
