/* Counts a lot's units against its plans. docs/sampling.md gives the rules. */
#include "domain/lot/lot.h"

static bool violates(const struct unit *unit, const char *class)
{
    LIST_EACH (violation, &unit->judgment.violations)
        if (text_equal(violation->class, class))
            return true;
    return false;
}

/* A held unit is neither good nor bad yet, so it leaves its place unsettled. */
static bool count_places(struct lot *lot, const char *class, struct tally *tally)
{
    int64_t written_off = 0;
    tally->inspected = tally->count = 0;
    LIST_EACH (unit, &lot->units) {
        if (unit->place > tally->needed)
            continue;
        written_off += unit->written_off;
        if (unit->voided || unit->held)
            continue;
        tally->inspected++;
        if (!unit->counted_class && violates(unit, class))
            unit->counted_class = class;
        tally->count += unit->counted_class == class;
    }
    return tally->inspected > 0 && tally->inspected + written_off >= tally->needed;
}

static struct tally count_class(struct lot *lot, const struct class_plan *class)
{
    const struct plan *plan = &class->plan;
    struct tally tally = {0};
    for (int i = 0; i < plan->stage_count; i++) {
        const struct stage *stage = &plan->stages[i];
        tally.stage = i;
        tally.needed += stage->sample_size;
        if (tally.needed > lot->delivery.size)
            tally.needed = lot->delivery.size;
        bool complete = count_places(lot, class->class, &tally);
        if (tally.count >= stage->reject) {
            tally.verdict = VERDICT_REJECTED;
        } else if (complete && (tally.count <= stage->accept || i == plan->stage_count - 1)) {
            tally.verdict = VERDICT_ACCEPTED;
            tally.marginal = tally.count > stage->accept;
        }
        if (tally.verdict || !complete)
            break;
    }
    return tally;
}

static void reject_class(struct lot *lot, const char *class)
{
    for (size_t i = 0; i < lot->plans.count; i++)
        if (text_equal(lot->plans.items[i].class, class)) {
            lot->tallies[i].verdict = VERDICT_REJECTED;
            lot->tallies[i].marginal = false;
        }
    lot->verdict = VERDICT_REJECTED;
}

static void count_measurements(struct lot *lot)
{
    LIST_EACH (measurement, &lot->measurements) {
        measurement->count = 0;
        LIST_EACH (value, &measurement->values)
            measurement->count += !limit_holds(&measurement->limit, *value);
        bool complete = (int64_t)measurement->values.count >= measurement->sample_size;
        measurement->verdict = complete ? VERDICT_ACCEPTED : VERDICT_OPEN;
        if (measurement->count > measurement->accept) {
            measurement->verdict = VERDICT_REJECTED;
            reject_class(lot, measurement->class);
        }
        if (!measurement->verdict)
            text_list_add_once(lot->arena, &lot->not_tested, measurement->id);
    }
}

static int64_t first_unfilled(const struct lot *lot, const bool *filled)
{
    int64_t place = 1;
    while (filled[place])
        place++;
    return place > lot->units_needed ? 0 : place;
}

static void find_places(struct lot *lot)
{
    struct arena *scratch = arena_new();
    /* Places are given out lowest first, so none is above the number of units drawn. */
    bool *filled = arena_alloc(scratch, lot->units.count + lot->waiting.count + 2, sizeof *filled);
    LIST_EACH (unit, &lot->units)
        filled[unit->place] |= !unit->voided || unit->written_off;
    lot->next_place = first_unfilled(lot, filled);
    LIST_EACH (waiting, &lot->waiting)
        filled[waiting->place] = true;
    lot->free_place = first_unfilled(lot, filled);
    arena_free(scratch);
}

static void count_units(struct lot *lot)
{
    const char *least_serious =
        lot->plans.count ? lot->plans.items[lot->plans.count - 1].class : NULL;
    LIST_EACH (unit, &lot->units) {
        if (unit->written_off)
            text_list_add_once(lot->arena, &lot->not_tested,
                               TERM("a unit that could not be replaced"));
        if (unit->voided)
            continue;
        lot->units_done++;
        lot->units_held += unit->held;
        /* What a unit's own failure cut short takes nothing from the lot's verdict. */
        if (!test_run_failed(unit_run(unit)))
            LIST_EACH (name, &unit->judgment.not_tested)
                text_list_add_once(lot->arena, &lot->not_tested, *name);
        if (unit_pulled(unit)) {
            lot->units_pulled++;
            lot->needs_disposition |= !text_equal(judgment_class(&unit->judgment), least_serious);
        }
    }
}

static enum lot_wait wait_before_closing(const struct lot *lot)
{
    if (lot->waiting.count)
        return WAITS_FOR_FAILED_UNIT;
    if (lot->verdict)
        return WAITS_FOR_CLOSING;
    if (lot->next_place)
        return WAITS_FOR_UNITS;
    if (lot->units_held)
        return WAITS_FOR_SECOND_OPINION;
    return lot_open_measurement(lot) ? WAITS_FOR_MEASUREMENT : WAITS_FOR_UNITS;
}

static enum lot_wait wait_of(const struct lot *lot)
{
    const struct disposition *disposition = lot->disposition;
    if (lot->cancelled)
        return WAITS_FOR_NOTHING;
    if (!lot->closed)
        return wait_before_closing(lot);
    if (!disposition)
        return lot_needs_review(lot) ? WAITS_FOR_DISPOSITION : WAITS_FOR_NOTHING;
    bool unsorted = disposition->quantities[ACTION_SORT] && !disposition->sorted;
    return unsorted ? WAITS_FOR_SORTING : WAITS_FOR_NOTHING;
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
    return lot->waits_for || none_is_kept(lot) ? STANDING_HOLD : STANDING_RELEASED;
}

void lot_count(struct lot *lot)
{
    lot->verdict = VERDICT_OPEN;
    lot->units_needed = lot->units_done = lot->units_held = lot->units_pulled = 0;
    lot->needs_disposition = false;
    lot->not_tested.count = 0;
    LIST_EACH (unit, &lot->units)
        unit->counted_class = NULL;
    if (!lot->tallies)
        lot->tallies = arena_alloc(lot->arena, lot->plans.count, sizeof *lot->tallies);

    bool all_accepted = lot->plans.count > 0;
    for (size_t i = 0; i < lot->plans.count; i++) {
        const struct tally tally = lot->tallies[i] = count_class(lot, &lot->plans.items[i]);
        all_accepted &= tally.verdict == VERDICT_ACCEPTED;
        if (tally.verdict == VERDICT_REJECTED)
            lot->verdict = VERDICT_REJECTED;
        if (tally.needed > lot->units_needed)
            lot->units_needed = tally.needed;
    }
    LIST_EACH (finding, &lot->findings)
        if (!finding->withdrawn)
            reject_class(lot, finding->violation.class);
    count_units(lot);
    find_places(lot);
    count_measurements(lot);
    bool unsettled = lot->units_held || lot->waiting.count || lot_open_measurement(lot);
    if (!lot->verdict && all_accepted && !unsettled)
        lot->verdict = VERDICT_ACCEPTED;
    if (lot->cancelled)
        lot->verdict = VERDICT_OPEN;
    lot->waits_for = wait_of(lot);
    lot->standing = standing_of(lot);
}
