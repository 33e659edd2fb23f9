#include "domain/lot/lot.h"

#include "domain/lot/outline.h"

const char *verdict_name(enum verdict verdict)
{
    static const char *const names[] = {NULL, TERM("accepted"), TERM("rejected")};
    return names[verdict];
}

const char *action_name(enum action action)
{
    static const char *const names[] = {"return", "sort", "rework", "scrap", "use-as-is"};
    return names[action];
}

const char *nonconformance_state(const struct nonconformance *report)
{
    return report->closure ? "closed" : report->reply ? "answered" : "open";
}

bool nonconformance_is_overdue(const struct nonconformance *report, int today)
{
    return report->awaits_reply && !report->closure && report->due < today;
}

const char *standing_name(enum standing standing)
{
    static const char *const names[] = {ERROR_WORDS("hold"), ERROR_WORDS("released"),
                                        ERROR_WORDS("rejected"), ERROR_WORDS("not-inspected"),
                                        ERROR_WORDS("cancelled")};
    return names[standing];
}

bool standing_is_released(enum standing standing)
{
    return standing == STANDING_RELEASED || standing == STANDING_NOT_INSPECTED;
}

const char *lot_wait_name(enum lot_wait wait)
{
    static const char *const names[] = {[WAITS_FOR_UNIT_IN_HAND] = "unit-in-hand",
                                        [WAITS_FOR_UNITS] = "units",
                                        [WAITS_FOR_SECOND_OPINION] = "second-opinion",
                                        [WAITS_FOR_MEASUREMENT] = "measurement",
                                        [WAITS_FOR_CLOSING] = "closing",
                                        [WAITS_FOR_LATE_DEFECT] = "late-defect",
                                        [WAITS_FOR_COMPARISON] = "comparison",
                                        [WAITS_FOR_COUNTERSIGNATURE] = "countersignature",
                                        [WAITS_FOR_DISPOSITION] = "disposition",
                                        [WAITS_FOR_SORTING] = "sorting",
                                        [WAITS_FOR_CERTIFICATE] = "certificate"};
    return names[wait];
}

const struct measurement *lot_open_measurement(const struct lot *lot)
{
    LIST_EACH (measurement, &lot->measurements)
        if (!measurement->verdict && (measurement->required || measurement->values.count))
            return measurement;
    return NULL;
}

bool lot_needs_review(const struct lot *lot)
{
    LIST_EACH (entry, &lot->late)
        if (entry->holds && !entry->countersigned)
            return true;
    return lot->verdict == VERDICT_REJECTED || lot->needs_disposition || lot->goods_in_doubt ||
           lot->came_back;
}

bool lot_was_reopened(const struct lot *lot)
{
    return lot->revision || (lot->draw.outcome == SKIP_SKIPPED && !lot->skipped);
}

bool lot_was_ever_closed(const struct lot *lot)
{
    return lot->closed || lot_was_reopened(lot);
}

const struct test_run *unit_run(const struct unit *unit)
{
    return unit->attempts.items[unit->attempts.count - 1].run;
}

struct unit *lot_unit(const struct lot *lot, int64_t number)
{
    if (number < 1)
        return NULL;
    struct unit *units = lot->units.items;
    size_t low = 0, high = (size_t)number < lot->units.count ? (size_t)number : lot->units.count;
    /* With no gap below it, it is at the position that its number gives. */
    if (high && units[high - 1].number <= number)
        low = high - 1;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (units[middle].number == number)
            return &units[middle];
        if (units[middle].number < number)
            low = middle + 1;
        else
            high = middle;
    }
    return NULL;
}

struct text_list lot_classes_at(struct arena *arena, const struct lot *lot, int64_t place)
{
    struct text_list classes = {0};
    for (size_t i = 0; i < lot->plans.count; i++)
        if (place >= 1 && place <= lot->tallies[i].needed)
            text_list_add(arena, &classes, lot->plans.items[i].class);
    return classes;
}

const char *lot_verdict_text(struct arena *arena, const struct lot *lot)
{
    if (lot->cancelled)
        return "cancelled";
    if (lot->skipped)
        return TERM("not inspected");
    if (!lot->verdict)
        return "open";
    const char *left_out = not_tested_text(arena, &lot->not_tested);
    return arena_format(arena, "%s%s%s", verdict_name(lot->verdict), *left_out ? ", " : "",
                        left_out);
}

bool unit_is_defective(const struct unit *unit)
{
    return !unit->voided && unit->judgment.violations.count;
}

bool unit_awaits_retest(const struct unit *unit)
{
    return unit->held && unit->golden == GOLDEN_FAILED && !unit->held_by.count;
}

bool unit_pulled(const struct unit *unit)
{
    const char *worst = judgment_class(&unit->judgment);
    return !unit->voided && !unit->held && worst && !text_equal(worst, unit->counted_class);
}

int64_t lot_units_beyond(const struct lot *lot)
{
    const struct span_list *repeats = &lot->outline.repeat_places;
    int64_t count = spans_count(repeats, INT64_MAX) - spans_count(repeats, lot->units_needed);
    NOTABLE_EACH (unit, lot)
        count += !unit->voided && unit->place > lot->units_needed;
    return count;
}

const struct message *change_message(struct arena *arena, const struct change *change)
{
    return change->said ? change->said
                        : message_verbatim(arena, text_or(change->what, change->kind));
}

struct change lot_add_change_as(struct lot *lot, const struct record *record, const char *what,
                                const struct message *said)
{
    /* A bench's view says every change again at each press, but no bench has an abridged lot. */
    if (!lot->outline.is_abridged)
        said = message_unfolded(lot->arena, said);
    struct change change = {record->kind, what ? what : message_text(lot->arena, said),
                            json_get_text(record->body, "reason"), record->by, said};
    *LIST_PUSH(lot->arena, &lot->changes) = change;
    return change;
}

struct change lot_add_change(struct lot *lot, const struct record *record,
                             const struct message *said)
{
    return lot_add_change_as(lot, record, NULL, said);
}
