#include "domain/lot/tally.h"

#include "domain/lot/in_hand.h"
#include "domain/lot/outline.h"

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
    tally->inspected = spans_count(&lot->outline.repeat_places, tally->needed);
    tally->count = 0;
    NOTABLE_EACH (unit, lot) {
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

/* Zero defects hold for every unit that is seen, such as those of another class's second sample. */
static void count_beyond_sample(struct lot *lot, const char *class, struct tally *tally)
{
    NOTABLE_EACH (unit, lot) {
        bool counts = unit->place > tally->needed && !unit->voided && !unit->held;
        if (!counts || unit->counted_class || !violates(unit, class))
            continue;
        unit->counted_class = class;
        tally->count++;
    }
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
        if (plan_demands_zero(plan))
            count_beyond_sample(lot, class->class, &tally);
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
        if (limit_binds(&measurement->limit) && measurement->count > measurement->accept) {
            measurement->verdict = VERDICT_REJECTED;
            reject_class(lot, measurement->class);
        }
        if (!measurement->verdict)
            text_list_add_once(lot->arena, &lot->not_tested, measurement->id);
    }
}

static void count_units(struct lot *lot)
{
    const char *least_serious =
        lot->plans.count ? lot->plans.items[lot->plans.count - 1].class : NULL;
    NOTABLE_EACH (unit, lot) {
        if (unit->written_off)
            text_list_add_once(lot->arena, &lot->not_tested,
                               TERM("a unit that could not be replaced"));
        if (unit->voided)
            continue;
        lot->units_done++;
        lot->units_held += unit->held;
        lot->units_to_retest += unit_awaits_retest(unit);
        /* What a unit's own failure cut short takes nothing from the lot's verdict. */
        if (!test_run_was_cut_short(unit_run(unit)))
            LIST_EACH (name, &unit->judgment.not_tested)
                text_list_add_once(lot->arena, &lot->not_tested, *name);
        if (unit_pulled(unit)) {
            lot->units_pulled++;
            lot->needs_disposition |= !text_equal(judgment_class(&unit->judgment), least_serious);
        }
    }
}

void lot_tally(struct lot *lot)
{
    lot->verdict = VERDICT_OPEN;
    lot->units_needed = lot->units_held = lot->units_to_retest = lot->units_pulled = 0;
    lot->units_done = spans_count(&lot->outline.repeat_places, INT64_MAX);
    lot->needs_disposition = false;
    lot->not_tested.count = 0;
    NOTABLE_EACH (unit, lot)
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
    count_measurements(lot);
    bool unsettled = lot->units_held || lot_unfinished_unit(lot) || lot_open_measurement(lot);
    if (!lot->verdict && all_accepted && !unsettled)
        lot->verdict = VERDICT_ACCEPTED;
    if (lot->cancelled)
        lot->verdict = VERDICT_OPEN;
}
