#include "domain/lot/in_hand.h"

struct unit_in_hand *lot_in_hand_by_token(const struct lot *lot, const char *token)
{
    LIST_EACH (unit, &lot->in_hand)
        if (token && text_equal(unit->token, token))
            return unit;
    return NULL;
}

struct unit_in_hand *lot_in_hand_by_place(const struct lot *lot, int64_t place)
{
    LIST_EACH (unit, &lot->in_hand)
        if (unit->place == place)
            return unit;
    return NULL;
}

struct unit_in_hand *lot_in_hand_at(const struct lot *lot, const char *station, const char *bench)
{
    LIST_EACH (unit, &lot->in_hand)
        if (text_equal(unit->station, station) && text_equal(unit->bench, bench))
            return unit;
    return NULL;
}

bool unit_is_idle(const struct unit_in_hand *unit)
{
    return !unit->attempts.count && !unit->findings.count && !unit->hold &&
           !unit->camera.items.count;
}

struct unit_in_hand *lot_idle_unit(const struct lot *lot)
{
    LIST_EACH (unit, &lot->in_hand)
        if (unit_is_idle(unit) && unit->place <= lot->units_needed)
            return unit;
    return NULL;
}

struct unit_in_hand *lot_unfinished_unit(const struct lot *lot)
{
    LIST_EACH (unit, &lot->in_hand)
        if (!unit_is_idle(unit))
            return unit;
    return NULL;
}

bool lot_all_drawn(const struct lot *lot)
{
    return spans_first_missing(&lot->outline.numbers, 1) > lot->delivery.size;
}

bool lot_drew_again(const struct lot *lot, const struct unit *voided)
{
    /* Only units numbered beyond the lot's size draw a module again, and those come last. */
    for (size_t i = lot->units.count; i && lot->units.items[i - 1].number > lot->delivery.size; i--)
        if (&lot->units.items[i - 1] > voided && lot->units.items[i - 1].draw == voided->draw)
            return true;
    return false;
}

static bool is_at_a_bench(const struct lot *lot, const struct unit *voided)
{
    LIST_EACH (unit, &lot->in_hand)
        if (unit->draw == voided->draw)
            return true;
    return false;
}

static bool may_be_drawn_again(const struct lot *lot, const struct unit *unit)
{
    return unit->voided && !unit->written_off && !lot_drew_again(lot, unit);
}

int64_t lot_draw_for(const struct lot *lot, int64_t number, int64_t place)
{
    if (number <= lot->delivery.size)
        return number;
    const struct unit *chosen = NULL;
    LIST_EACH (unit, &lot->units) {
        bool available = may_be_drawn_again(lot, unit) && !is_at_a_bench(lot, unit);
        if (available && (!chosen || unit->place == place))
            chosen = unit;
    }
    return chosen ? chosen->draw : number;
}

int64_t lot_gap_for(const struct lot *lot, const struct unit *unit)
{
    if (!may_be_drawn_again(lot, unit))
        return 0;
    LIST_EACH (drawn, &lot->in_hand)
        if (drawn->draw == unit->draw)
            return drawn->place;
    LIST_EACH (other, &lot->units)
        if (other->place == unit->place && (!other->voided || other->written_off))
            /* Its replacement was a module that a second sample now lacks. */
            return lot_all_drawn(lot) ? lot->free_place : 0;
    if (lot_in_hand_by_place(lot, unit->place) && lot_all_drawn(lot))
        return lot->free_place;
    return unit->place;
}

bool late_entry_is_open(const struct late_entry *entry)
{
    return entry->holds && !entry->countersigned && !entry->disposed;
}

const struct late_entry *lot_open_late_entry(const struct lot *lot)
{
    LIST_EACH (entry, &lot->late)
        if (late_entry_is_open(entry))
            return entry;
    return NULL;
}

struct late_entry *lot_late_entry(const struct lot *lot, const char *token)
{
    LIST_EACH (entry, &lot->late)
        if (token && text_equal(entry->token, token))
            return entry;
    return NULL;
}

bool late_entry_adds_defective(const struct lot *lot, const struct late_entry *entry)
{
    const struct unit *unit = lot_unit(lot, entry->number);
    if (!entry->holds || !entry->violations.count ||
        (unit && (unit->voided || unit->judgment.violations.count)))
        return false;
    for (const struct late_entry *earlier = lot->late.items; earlier < entry; earlier++)
        if (entry->number && earlier->number == entry->number && earlier->violations.count)
            return false;
    return true;
}
