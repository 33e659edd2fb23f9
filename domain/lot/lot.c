#include "domain/lot/lot.h"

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

const char *standing_name(enum standing standing)
{
    static const char *const names[] = {"hold", "released", "rejected", "cancelled"};
    return names[standing];
}

const char *lot_wait_name(enum lot_wait wait)
{
    static const char *const names[] = {
        NULL,          "failed-unit", "units",       "second-opinion",
        "measurement", "closing",     "disposition", "sorting"};
    return names[wait];
}

bool lot_takes_no_unit(const struct lot *lot)
{
    return lot->closed || lot->cancelled || !lot->next_place;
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
    return lot->verdict == VERDICT_REJECTED || lot->needs_disposition;
}

bool lot_needs_decision(bool waits, bool closed, int64_t units_held)
{
    return waits && (closed || units_held);
}

const struct test_run *unit_run(const struct unit *unit)
{
    return unit->attempts.items[unit->attempts.count - 1].run;
}

struct unit *lot_unit(const struct lot *lot, int64_t number)
{
    return number >= 1 && (size_t)number <= lot->units.count ? &lot->units.items[number - 1] : NULL;
}

struct waiting_unit *lot_waiting_at(const struct lot *lot, const char *station, const char *fixture)
{
    LIST_EACH (waiting, &lot->waiting)
        if (text_equal(waiting->station, station) && text_equal(waiting->fixture, fixture))
            return waiting;
    return NULL;
}

struct attempt_list lot_pending_at(struct arena *arena, const struct lot *lot, const char *station,
                                   const char *fixture)
{
    const struct waiting_unit *waiting = lot_waiting_at(lot, station, fixture);
    struct attempt_list here = {0};
    if (waiting)
        LIST_EACH (attempt, &waiting->attempts)
            *LIST_PUSH(arena, &here) = *attempt;
    return here;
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
    if (!lot->verdict)
        return "open";
    const char *left_out = not_tested_text(arena, &lot->not_tested);
    return arena_format(arena, "%s%s%s", verdict_name(lot->verdict), *left_out ? ", " : "",
                        left_out);
}

bool unit_pulled(const struct unit *unit)
{
    const char *worst = judgment_class(&unit->judgment);
    return !unit->voided && !unit->held && worst && !text_equal(worst, unit->counted_class);
}

struct change lot_add_change(struct lot *lot, const struct record *record, const char *what)
{
    struct change change = {record->kind, what, json_get_text(record->body, "reason"), record->by};
    *LIST_PUSH(lot->arena, &lot->changes) = change;
    return change;
}
