#include "domain/lot/release.h"

#include "domain/lot/in_hand.h"
#include "domain/lot/ranking.h"
#include "domain/lot/tally.h"

#define COPY_LIST(arena, list)                                                                     \
    ((list)->capacity = (list)->count,                                                             \
     (list)->items = (list)->count ? (void *)arena_slice((arena), (list)->items,                   \
                                                         (list)->count * sizeof *(list)->items)    \
                                   : NULL)

struct evidence release_look(struct arena *arena, const struct lot *lot,
                             const struct record *record)
{
    int64_t number = json_get_int(record->body, "number");
    const struct unit *unit = lot_unit(lot, number);
    struct evidence evidence = {
        .units = lot->units.count, .findings = lot->findings, .measurements = lot->measurements};
    if (unit)
        evidence.unit = *unit;
    const struct unit_in_hand *in_hand =
        lot_in_hand_by_token(lot, json_get_text(record->body, "token"));
    if (!in_hand)
        in_hand = lot_in_hand_by_place(lot, json_get_int(record->body, "place"));
    if (in_hand)
        evidence.in_hand = *in_hand;
    COPY_LIST(arena, &evidence.findings);
    COPY_LIST(arena, &evidence.measurements);
    return evidence;
}

/* What the lot's history says of the record is what the engineer is shown. */
static void ease(struct lot *lot, struct easing easing)
{
    easing.change = lot->changes.items[lot->changes.count - 1];
    *LIST_PUSH(lot->arena, &lot->easings) = easing;
}

static void drop_easings(struct lot *lot, enum easing_kind kind, int64_t number)
{
    size_t kept = 0;
    LIST_EACH (easing, &lot->easings)
        if (easing->kind != kind || easing->number != number)
            lot->easings.items[kept++] = *easing;
    lot->easings.count = kept;
}

static bool has_class(const struct violation_list *violations, const char *class)
{
    LIST_EACH (violation, violations)
        if (text_equal(violation->class, class))
            return true;
    return false;
}

/* A unit counts in one class only, so even a graver defect can lower another class's count. */
static bool counts_alike(const struct violation_list *before, const struct violation_list *after)
{
    LIST_EACH (violation, before)
        if (!has_class(after, violation->class))
            return false;
    return !before->count || text_equal(before->items[0].class, after->items[0].class);
}

static bool has_violation(const struct violation_list *violations, const struct violation *wanted)
{
    LIST_EACH (violation, violations)
        if (text_equal(violation->clause, wanted->clause) &&
            text_equal(violation->kind, wanted->kind))
            return true;
    return false;
}

/* While its test fails, a unit counts the same without that defect; but a retest may follow. */
static bool loses_defect_behind_failure(const struct violation_list *before,
                                        const struct unit *unit)
{
    LIST_EACH (violation, before)
        if (!has_violation(&unit->judgment.violations, violation))
            return test_run_failed(unit_run(unit));
    return false;
}

/* What a full retest has cleared is cleared from the unit's earlier states too. */
static void clear_by_retest(struct lot *lot, const struct unit *before, const struct unit *unit)
{
    struct violation_list failures = before->judgment.violations;
    drop_easings(lot, EASED_BY_UNSEEN_TEST, unit->number);
    LIST_EACH (easing, &lot->easings) {
        if (easing->kind != EASED_UNIT || easing->number != unit->number)
            continue;
        struct violation_list left = {0};
        LIST_EACH (violation, &easing->violations)
            if (!has_violation(&failures, violation) ||
                has_violation(&unit->judgment.violations, violation))
                *LIST_PUSH(lot->arena, &left) = *violation;
        easing->violations = left;
    }
}

static bool placed_hold(struct arena *arena, const struct unit *unit, const char *name)
{
    LIST_EACH (holder, &unit->held_by)
        if (text_alike(arena, *holder, name))
            return true;
    return false;
}

/* Another person's release of a later hold answers another doubt, and so makes up for nothing. */
static void compare_hold(struct lot *lot, const struct record *record, const struct unit *before,
                         const struct unit *unit)
{
    if (before->held && !unit->held && placed_hold(lot->arena, before, record->by.name))
        ease(lot, (struct easing){EASED_HOLD, unit->number});
}

static void compare_unit(struct lot *lot, const struct record *record, const struct unit *before,
                         const struct unit *unit)
{
    const struct violation_list *was = &before->judgment.violations;
    if (unit->voided) {
        bool is_signed = json_get_text(record->body, "meaning");
        if (!before->voided && before->ever_doubted && !is_signed)
            ease(lot, (struct easing){EASED_BY_VOIDING, unit->number});
        return;
    }
    compare_hold(lot, record, before, unit);
    bool retested = unit->attempts.count > before->attempts.count;
    bool is_hidden = !retested && loses_defect_behind_failure(was, unit);
    if (retested && !unit->unseen.count && !test_run_failed(unit_run(unit)))
        clear_by_retest(lot, before, unit);
    else if (is_hidden || !counts_alike(was, &unit->judgment.violations))
        ease(lot,
             (struct easing){retested ? EASED_BY_UNSEEN_TEST : EASED_UNIT, unit->number, *was});
}

/* A unit may be saved after a failed test and a retest, all at its bench. */
static void compare_new_unit(struct lot *lot, const struct record *record,
                             const struct evidence *before, const struct unit *unit)
{
    const struct test_run *run = unit_run(unit);
    struct attempt_list earlier = unit->attempts;
    earlier.count--;
    bool complete = !unit->unseen.count && !attempts_uncleared(&earlier, run, NULL);
    if (!earlier.count || test_run_failed(run) || complete)
        return;
    struct violation_list failures = before->in_hand.violations;
    if (!failures.count)
        *LIST_PUSH(lot->arena, &failures) = (struct violation){"", lot->plans.items[0].class};
    lot_add_change(lot, record,
                   MESSAGE(lot->arena,
                           "unit {number} failed, and passed a retest that was not complete",
                           "number", text_number(lot->arena, unit->number)));
    ease(lot, (struct easing){EASED_BY_UNSEEN_TEST, unit->number, failures});
}

/* The camera is a second witness, so unlike one's own key its finding is never simply undone. */
static void compare_sighting(struct lot *lot, const struct record *record,
                             const struct sightings *before, struct unit *unit)
{
    const struct sightings *now = &unit->camera;
    bool dismissed_more =
        sighting_count(now, SIGHTED_DISMISSED) > sighting_count(before, SIGHTED_DISMISSED);
    if (!dismissed_more)
        return;
    const struct message *said = sighting_dismissals(lot->arena, now, now->settled);
    struct change change = lot_add_change(lot, record,
                                          MESSAGE(lot->arena, "unit {number}: {+what}", "number",
                                                  text_number(lot->arena, unit->number), "+what",
                                                  message_value(lot->arena, said)));
    change.what = message_text(lot->arena, said);
    change.said = said;
    *LIST_PUSH(lot->arena, &unit->changes) = change;
    if (!now->excused.count)
        return;
    struct violation_list excused = now->excused;
    COPY_LIST(lot->arena, &excused);
    lot_rank_violations(lot, &excused);
    ease(lot, (struct easing){EASED_BY_DISMISSAL, unit->number, excused});
    unit->ever_doubted = true;
}

/* Undoing one's own key is part of entering. Taking back what somebody else entered, or what was
 * there before the bench restarted, is a correction. */
static void compare_in_hand(struct lot *lot, const struct unit_in_hand *before)
{
    const struct unit_in_hand *unit = lot_in_hand_by_place(lot, before->place);
    if (!unit || unit->found_by || unit->findings.count >= before->findings.count)
        return;
    struct violation_list lost = {0};
    LIST_EACH (violation, &before->violations)
        if (!has_violation(&unit->violations, violation))
            *LIST_PUSH(lot->arena, &lost) = *violation;
    if (lost.count)
        ease(lot, (struct easing){EASED_UNIT, unit->number, lost});
}

/* A late defect is dealt with once an engineer has reopened the lot and it is put on its unit. */
static void count_late_entries(struct lot *lot, const struct unit *unit)
{
    LIST_EACH (entry, &lot->late) {
        if (entry->number != unit->number || entry->lot_revision == lot->revision)
            continue;
        bool counted = entry->violations.count > 0;
        LIST_EACH (violation, &entry->violations)
            counted = counted && has_violation(&unit->judgment.violations, violation);
        entry->holds = entry->holds && !counted;
    }
}

static int64_t values_outside(const struct measurement *measurement,
                              const struct decimal_list *values)
{
    int64_t count = 0;
    LIST_EACH (value, values)
        count += limit_fails(&measurement->limit, *value);
    return count;
}

static void compare_whole_lot(struct lot *lot, const struct evidence *before)
{
    for (size_t i = 0; i < before->findings.count; i++)
        if (!before->findings.items[i].withdrawn && lot->findings.items[i].withdrawn)
            ease(lot, (struct easing){EASED_FINDING, .index = i});
    for (size_t i = 0; i < before->measurements.count; i++) {
        const struct measurement *now = &lot->measurements.items[i];
        const struct decimal_list *was = &before->measurements.items[i].values;
        int64_t outside = values_outside(now, &now->values);
        lot->ever_doubted |= outside > 0;
        if (outside < values_outside(now, was))
            ease(lot, (struct easing){EASED_MEASUREMENT, .index = i, .values = *was});
    }
    lot->ever_doubted |= lot->findings.count > 0;
}

void release_compare(struct lot *lot, const struct record *record, const struct evidence *before)
{
    bool added = lot->units.count > before->units;
    struct unit *unit = lot_unit(lot, added ? lot->last_saved : before->unit.number);
    if (unit && added)
        compare_new_unit(lot, record, before, unit);
    else if (unit)
        compare_unit(lot, record, &before->unit, unit);
    compare_in_hand(lot, &before->in_hand);
    if (unit) {
        compare_sighting(lot, record, added ? &(struct sightings){0} : &before->unit.camera, unit);
        count_late_entries(lot, unit);
        bool failed_once = test_run_failed(unit->attempts.items[0].run);
        unit->ever_doubted |= unit->held || unit->judgment.violations.count || failed_once;
        lot->ever_doubted |= unit->ever_doubted;
    }
    compare_whole_lot(lot, before);
}

/* How well a state of a unit's defects counts against one class. */
static int weight_for(const struct violation_list *violations, const char *class)
{
    if (!has_class(violations, class))
        return 0;
    return text_equal(violations->items[0].class, class) ? 2 : 1;
}

static void undo_easing(struct lot *lot, const struct easing *easing, const char *class)
{
    if (easing->kind == EASED_FINDING) {
        lot->findings.items[easing->index].withdrawn = false;
    } else if (easing->kind == EASED_MEASUREMENT) {
        struct measurement *measurement = &lot->measurements.items[easing->index];
        if (values_outside(measurement, &easing->values) >
            values_outside(measurement, &measurement->values))
            measurement->values = easing->values;
    } else if (lot_unit(lot, easing->number)) {
        struct violation_list *now = &lot_unit(lot, easing->number)->judgment.violations;
        if (weight_for(&easing->violations, class) > weight_for(now, class))
            *now = easing->violations;
    }
}

/* Counts a copy of the lot in which each unit has the recorded state that is worst for a class. */
static bool fares_worse_uncorrected(const struct lot *lot, const char *class)
{
    struct lot copy = *lot;
    copy.arena = arena_new();
    copy.tallies = NULL;
    copy.not_tested = (struct text_list){0};
    COPY_LIST(copy.arena, &copy.units);
    COPY_LIST(copy.arena, &copy.findings);
    COPY_LIST(copy.arena, &copy.measurements);
    LIST_EACH (easing, &lot->easings)
        undo_easing(&copy, easing, class);
    lot_tally(&copy);
    arena_free(copy.arena);
    return copy.verdict != VERDICT_ACCEPTED || (copy.needs_disposition && !lot->needs_disposition);
}

bool release_rests_on_corrections(const struct lot *lot)
{
    if (lot->verdict != VERDICT_ACCEPTED || !lot->easings.count)
        return false;
    LIST_EACH (easing, &lot->easings) {
        bool own_opinion = easing->kind == EASED_HOLD && !lot_unit(lot, easing->number)->voided;
        if (own_opinion || easing->kind == EASED_BY_VOIDING)
            return true;
    }
    LIST_EACH (plan, &lot->plans)
        if (fares_worse_uncorrected(lot, plan->class))
            return true;
    return false;
}

bool release_needs_countersignature(const struct lot *lot, bool accounts_exist)
{
    if (!lot->rests_on_corrections || accounts_exist)
        return lot->rests_on_corrections;
    struct arena *arena = arena_new();
    struct lot unseen_only = *lot;
    unseen_only.easings = (struct easing_list){0};
    LIST_EACH (easing, &lot->easings)
        if (easing->kind == EASED_BY_UNSEEN_TEST)
            *LIST_PUSH(arena, &unseen_only.easings) = *easing;
    bool needed = release_rests_on_corrections(&unseen_only);
    arena_free(arena);
    return needed;
}
