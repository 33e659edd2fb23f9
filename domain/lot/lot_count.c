/* Works out where a lot stands: its verdict, the unit to draw next, what it waits for, and how
 * many of its goods may be used. */
#include "domain/lot/in_hand.h"
#include "domain/lot/outline.h"
#include "domain/lot/release.h"
#include "domain/lot/tally.h"

static bool number_is_in_hand(const struct lot *lot, int64_t number)
{
    LIST_EACH (unit, &lot->in_hand)
        if (unit->number == number)
            return true;
    return false;
}

/* Places and numbers are given out lowest first, so a gap left by a bench is filled again. */
static void find_places(struct lot *lot)
{
    const struct outline *outline = &lot->outline;
    int64_t place = spans_first_missing(&outline->filled, 1);
    lot->next_place = place > lot->units_needed ? 0 : place;
    while (lot_in_hand_by_place(lot, place))
        place = spans_first_missing(&outline->filled, place + 1);
    lot->free_place = place > lot->units_needed ? 0 : place;

    lot->free_number = spans_first_missing(&outline->numbers, 1);
    while (number_is_in_hand(lot, lot->free_number))
        lot->free_number = spans_first_missing(&outline->numbers, lot->free_number + 1);
}

static enum lot_wait wait_before_closing(const struct lot *lot)
{
    if (lot_unfinished_unit(lot))
        return WAITS_FOR_UNIT_IN_HAND;
    if (lot->verdict)
        return WAITS_FOR_CLOSING;
    if (lot->next_place)
        return WAITS_FOR_UNITS;
    if (lot->units_held)
        return WAITS_FOR_SECOND_OPINION;
    return lot_open_measurement(lot) ? WAITS_FOR_MEASUREMENT : WAITS_FOR_UNITS;
}

static bool has_late_defect(const struct lot *lot)
{
    LIST_EACH (entry, &lot->late)
        if (late_entry_is_open(entry) && !entry->from_merge)
            return true;
    return false;
}

static enum lot_wait wait_of(const struct lot *lot)
{
    const struct disposition *disposition = lot->disposition;
    if (!lot->closed && !lot->cancelled)
        return wait_before_closing(lot);
    if (lot_open_late_entry(lot))
        return has_late_defect(lot) ? WAITS_FOR_LATE_DEFECT : WAITS_FOR_COMPARISON;
    if (lot->cancelled)
        return WAITS_FOR_NOTHING;
    if (lot->referred)
        return WAITS_FOR_COUNTERSIGNATURE;
    if (!disposition && lot_needs_review(lot))
        return WAITS_FOR_DISPOSITION;
    if (disposition && disposition->quantities[ACTION_SORT] && !disposition->sorted)
        return WAITS_FOR_SORTING;
    bool releases_goods = !disposition || disposition_releases(disposition) > 0;
    return releases_goods && lot_lacks_certificate(lot) ? WAITS_FOR_CERTIFICATE : WAITS_FOR_NOTHING;
}

static bool needs_decision(const struct lot *lot)
{
    if (lot->closed || lot->cancelled)
        return lot->waits_for != WAITS_FOR_NOTHING;
    return lot->units_held || lot_open_late_entry(lot);
}

static bool none_is_kept(const struct lot *lot)
{
    if (!lot->disposition)
        return false;
    const int64_t *quantities = lot->disposition->quantities;
    return quantities[ACTION_RETURN] + quantities[ACTION_SCRAP] == lot->delivery.size;
}

static enum standing standing_of(const struct lot *lot)
{
    if (lot->cancelled)
        return STANDING_CANCELLED;
    if (lot->verdict == VERDICT_REJECTED)
        return STANDING_REJECTED;
    if (lot->waits_for || none_is_kept(lot))
        return STANDING_HOLD;
    return lot->skipped ? STANDING_NOT_INSPECTED : STANDING_RELEASED;
}

/* The sample's defective and damaged modules, which must be taken out of an accepted lot. */
static int64_t unfit_modules(const struct lot *lot)
{
    int64_t count = 0;
    NOTABLE_EACH (unit, lot)
        if (unit->voided)
            count += !lot_drew_again(lot, unit);
        else
            count += unit->judgment.violations.count > 0;
    LIST_EACH (entry, &lot->late)
        count += late_entry_adds_defective(lot, entry);
    return count;
}

static int64_t usable_of(const struct lot *lot)
{
    const struct disposition *disposition = lot->disposition;
    bool decided = lot->waits_for == WAITS_FOR_NOTHING || lot->waits_for == WAITS_FOR_SORTING;
    if (lot->cancelled || !decided || lot_lacks_certificate(lot))
        return 0;
    int64_t left = lot->delivery.size - lot->units_unfit;
    if (disposition && (!disposition->without_unfit || disposition_releases(disposition) < left))
        return disposition_releases(disposition);
    return left > 0 ? left : 0;
}

void lot_count(struct lot *lot)
{
    outline_update(lot);
    lot_tally(lot);
    if (lot->skipped) {
        lot->units_needed = 0;
        lot->not_tested.count = 0;
    }
    find_places(lot);
    lot->rests_on_corrections = release_rests_on_corrections(lot);
    lot->waits_for = wait_of(lot);
    lot->needs_decision = needs_decision(lot);
    lot->standing = standing_of(lot);
    lot->units_unfit = unfit_modules(lot);
    lot->usable = usable_of(lot);
}
