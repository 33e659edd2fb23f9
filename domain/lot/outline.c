#include "domain/lot/outline.h"

#include "domain/lot/in_hand.h"

#include <ctype.h>

bool record_is_routine(const char *kind)
{
    static const char *const kinds[] = {"unit.recorded", "unit.begun", "unit.entered",
                                        "unit.attempted", "unit.returned"};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (text_equal(kinds[i], kind))
            return true;
    return false;
}

int64_t lot_units_saved(const struct lot *lot)
{
    return (int64_t)lot->units.count + lot->outline.left_out;
}

struct unit *lot_notable(const struct lot *lot, size_t at)
{
    const struct number_list *notable = &lot->outline.notable;
    return at < notable->count ? lot_unit(lot, notable->items[at]) : NULL;
}

const struct check *run_next_reading(const struct test_run *run, size_t *at)
{
    while (*at < run->checks.count)
        if (run->checks.items[(*at)++].has_value)
            return &run->checks.items[*at - 1];
    return NULL;
}

bool runs_read_alike(const struct test_run *one, const struct test_run *other)
{
    for (size_t i = 0, k = 0;;) {
        const struct check *a = run_next_reading(one, &i), *b = run_next_reading(other, &k);
        if (!a || !b)
            return a == b;
        if (!text_equal(a->id, b->id) || !limits_judge_alike(&a->limit, &b->limit))
            return false;
    }
}

static bool is_plainly_good(const struct lot *lot, const struct unit *unit)
{
    const struct test_run *run = unit_run(unit);
    bool passed_at_once = unit->attempts.count == 1 && !test_run_failed(run);
    bool nothing_found = !unit->findings.count && !unit->judgment.violations.count &&
                         !run->suspects.count && !unit->camera.items.count;
    bool untouched = !unit->changes.count && !unit->held && !unit->voided && !unit->ever_doubted;
    bool own_pick = unit->draw == unit->number && unit->number <= lot->delivery.size;
    return passed_at_once && nothing_found && untouched && own_pick &&
           !spans_have(&lot->outline.eventful, unit->number) &&
           !spans_have(&lot->outline.repeat_places, unit->place);
}

static bool tested_alike(const struct unit *one, const struct unit *other)
{
    const struct text_list *a = &one->judgment.not_tested, *b = &other->judgment.not_tested;
    if (a->count != b->count)
        return false;
    for (size_t i = 0; i < a->count; i++)
        if (!text_equal(a->items[i], b->items[i]))
            return false;
    return runs_read_alike(unit_run(one), unit_run(other));
}

static bool repeats_another(const struct lot *lot, const struct unit *unit)
{
    LIST_EACH (number, &lot->outline.exemplars)
        if (*number < unit->number && tested_alike(lot_unit(lot, *number), unit))
            return true;
    return false;
}

static void insert_number(struct arena *arena, struct number_list *numbers, int64_t number)
{
    int64_t *at = LIST_PUSH(arena, numbers);
    for (; at > numbers->items && at[-1] > number; at--)
        *at = at[-1];
    *at = number;
}

/* Returns whether the unit has become one that others may repeat. */
static bool sort_unit(struct lot *lot, struct unit *unit)
{
    struct outline *outline = &lot->outline;
    bool good = is_plainly_good(lot, unit);
    unit->is_repeat = good && repeats_another(lot, unit);
    spans_add(lot->arena, &outline->numbers, unit->number, unit->number);
    if (!unit->voided || unit->written_off)
        spans_add(lot->arena, &outline->filled, unit->place, unit->place);
    if (unit->is_repeat) {
        spans_add(lot->arena, &outline->repeat_places, unit->place, unit->place);
        return false;
    }
    insert_number(lot->arena, &outline->notable, unit->number);
    if (good)
        insert_number(lot->arena, &outline->exemplars, unit->number);
    return good;
}

void outline_update(struct lot *lot)
{
    struct outline *outline = &lot->outline;
    if (outline->is_sorted)
        return;
    outline->notable.count = outline->exemplars.count = 0;
    outline->repeat_places.count = outline->filled.count = 0;
    LIST_EACH (span, &outline->left_out_places) {
        spans_add(lot->arena, &outline->repeat_places, span->first, span->last);
        spans_add(lot->arena, &outline->filled, span->first, span->last);
    }
    LIST_EACH (unit, &lot->units)
        sort_unit(lot, unit);
    outline->is_sorted = true;
}

/* Equal for two texts exactly when strcasecmp() finds them so. */
static const char *capitals(struct arena *arena, const char *text)
{
    char *copy = arena_text(arena, text);
    for (char *at = copy; *at; at++)
        *at = (char)toupper((unsigned char)*at);
    return copy;
}

bool lot_has_seen_serial(const struct lot *lot, const char *serial)
{
    struct arena *arena = arena_new();
    bool seen = json_object_get(lot->outline.serials, capitals(arena, serial));
    arena_free(arena);
    return seen;
}

static void note_serial(struct lot *lot, const char *serial)
{
    if (!serial)
        return;
    if (!lot->outline.serials)
        lot->outline.serials = json_keep(lot->arena, json_object());
    json_object_set_new_nocheck(lot->outline.serials, capitals(lot->arena, serial), json_true());
}

static const struct unit_in_hand *in_hand_of(const struct lot *lot, const struct record *record)
{
    return lot->in_hand.count ? lot_in_hand_by_place(lot, json_get_int(record->body, "place"))
                              : NULL;
}

struct outline_look outline_look(const struct lot *lot, const struct record *record)
{
    const struct unit_in_hand *unit = in_hand_of(lot, record);
    return (struct outline_look){unit ? unit->number : 0, lot->units.count, lot->changes.count,
                                 lot->sheets.count, lot->ever_doubted};
}

/* Whether a unit that was just saved has been in doubt for more than the defects that it has. */
static bool has_a_past(const struct unit *unit)
{
    bool plainly_defective = unit->judgment.violations.count && unit->attempts.count == 1;
    return unit->ever_doubted && !plainly_defective;
}

/* Gives the number of the unit that a routine record is about. */
static int64_t note_routine(struct lot *lot, const struct record *record,
                            const struct outline_look *before)
{
    struct outline *outline = &lot->outline;
    bool added = lot->units.count > before->units;
    const struct unit_in_hand *in_hand = added ? NULL : in_hand_of(lot, record);
    int64_t number = added ? lot->last_saved : in_hand ? in_hand->number : before->in_hand;
    bool left_a_trace = lot->changes.count > before->changes ||
                        lot->sheets.count > before->sheets ||
                        lot->ever_doubted != before->lot_doubted;
    if (left_a_trace || (added && has_a_past(lot_unit(lot, number))))
        spans_add(lot->arena, &outline->eventful, number, number);
    /* An exemplar that is saved out of turn may make a repeat of a later one. */
    if (added && outline->is_sorted && sort_unit(lot, lot_unit(lot, number)))
        outline->is_sorted = false;
    return number;
}

void outline_note(struct lot *lot, const struct record *record, const struct outline_look *before)
{
    struct outline *outline = &lot->outline;
    struct trail_entry entry = {record->step, (int64_t)before->units + outline->left_out};
    if (record_is_routine(record->kind))
        entry.number = note_routine(lot, record, before);
    else
        outline->is_sorted = false;
    *LIST_PUSH(lot->arena, &outline->trail) = entry;
    if (!text_equal(record->kind, "unit.entered"))
        note_serial(lot, json_get_text(record->body, "serial"));
}
