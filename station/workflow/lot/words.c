/* What an operator is told about a lot. */
#include "domain/lot/in_hand.h"
#include "domain/lot/outline.h"
#include "station/workflow/lot/step.h"
#include "station/workflow/papers/attachments.h"

enum { SAME_PIN_ALERT = 3 };

struct message_list lot_plan_words(struct arena *arena, const struct lot *lot)
{
    struct message_list words = {0};
    LIST_EACH (class, &lot->plans) {
        const struct stage *first = &class->plan.stages[0], *second = first + 1;
        const char *key = TERM("{@class}: inspect {n} units; accept with {ac} or fewer defective, "
                               "reject with {re} or more");
        if (class->plan.stage_count == 2)
            key = TERM("{@class}: inspect {n} units; accept with {ac} or fewer defective, reject "
                       "with {re} or more; "
                       "between those, inspect {n2} more and reject with {re2} or more in all");
        else if (first->reject > first->accept + 1)
            key = TERM("{@class}: inspect {n} {n|unit|units}; reject with {re} or more defective, "
                       "else accept; more than {ac} ends reduced inspection");
        else if (first->sample_size >= lot->delivery.size)
            key = TERM("{@class}: inspect {n|the|all} {n} {n|unit|units}; accept with {ac} or "
                       "fewer defective, reject with {re} or more");
        struct message *message = MESSAGE(
            arena, key, "@class", class->class, "n", text_number(arena, first->sample_size), "ac",
            text_number(arena, first->accept), "re", text_number(arena, first->reject));
        message_add(arena, message, "n2", text_number(arena, second->sample_size));
        message_add(arena, message, "re2", text_number(arena, second->reject));
        *LIST_PUSH(arena, &words) = message;
    }
    return words;
}

/* Failures that a reseat cured count too: they are the best sign of a worn contact. Those before
 * `first` were on a fixture that has been found faulty since. */
static void count_suspects(struct arena *arena, const struct attempt_list *attempts, size_t first,
                           json_t *counts)
{
    struct text_list pins = {0};
    for (size_t i = first; i < attempts->count; i++)
        LIST_EACH (pin, test_run_suspect_names(attempts->items[i].run))
            text_list_add_once(arena, &pins, *pin);
    LIST_EACH (pin, &pins)
        json_put_int(counts, *pin, json_get_int(counts, *pin) + 1);
}

static void alert_same_pin(struct arena *arena, const struct lot *lot, struct message_list *alerts)
{
    json_t *counts = json_keep(arena, json_object()), *count;
    NOTABLE_EACH (unit, lot)
        count_suspects(arena, &unit->attempts, unit->attempts_discounted, counts);
    LIST_EACH (unit, &lot->in_hand)
        count_suspects(arena, &unit->attempts, 0, counts);
    struct text_list pins = {0};
    int64_t most = 0;
    const char *pin;
    json_object_foreach (counts, pin, count) {
        if (json_integer_value(count) > most) {
            most = json_integer_value(count);
            pins.count = 0;
        }
        if (json_integer_value(count) == most)
            text_list_add(arena, &pins, pin);
    }
    if (most >= SAME_PIN_ALERT)
        *LIST_PUSH(arena, alerts) = MESSAGE(
            arena,
            "{count} units have failed on {pin}: check the fixture's contact before going on",
            "count", text_number(arena, most), "pin", text_join(arena, &pins, ", "));
}

/* `key` names {numbers}, and {count} for its plural. */
static void alert_golden_answer(struct arena *arena, const struct lot *lot,
                                enum golden_answer answer, const char *key,
                                struct message_list *alerts)
{
    struct text_list numbers = {0};
    NOTABLE_EACH (unit, lot)
        if (unit->golden == answer && !unit->voided)
            text_list_add(arena, &numbers, text_number(arena, unit->number));
    if (numbers.count)
        *LIST_PUSH(arena, alerts) = MESSAGE(arena, key, "numbers", text_join(arena, &numbers, ", "),
                                            "count", text_number(arena, (int64_t)numbers.count));
}

static void alert_golden(struct arena *arena, const struct lot *lot, struct message_list *alerts)
{
    alert_golden_answer(arena, lot, GOLDEN_FAILED,
                        lot->closed
                            ? TERM("the fixture failed a check after it failed {count|unit|units} "
                                   "{numbers}: an engineer should reopen the lot for a retest")
                            : TERM("the fixture failed a check after it failed {count|unit|units} "
                                   "{numbers}: retest on a sound fixture"),
                        alerts);
    alert_golden_answer(
        arena, lot, GOLDEN_AWAITED,
        TERM("the golden unit has not been tested, so the fixture may be at fault for "
             "{count|unit|units} {numbers}"),
        alerts);
    alert_golden_answer(arena, lot, GOLDEN_NOT_AT_HAND,
                        TERM("the golden unit was not at hand, so the fixture may be at fault for "
                             "{count|unit|units} {numbers}"),
                        alerts);
    alert_golden_answer(arena, lot, GOLDEN_INCONCLUSIVE,
                        TERM("the golden unit was not fully tested, so the fixture may be at fault "
                             "for {count|unit|units} {numbers}"),
                        alerts);
}

static void alert_dirt(struct arena *arena, const struct lot *lot, struct message_list *alerts)
{
    struct text_list numbers = {0};
    NOTABLE_EACH (unit, lot)
        if (unit->blamed_for_dirt && !unit->voided)
            text_list_add(arena, &numbers, text_number(arena, unit->number));
    if (numbers.count)
        *LIST_PUSH(arena, alerts) =
            MESSAGE(arena,
                    "dirt on the camera's lens was taken for a mark on {count|unit|units} "
                    "{numbers}: look again and correct, after reopening a closed lot",
                    "numbers", text_join(arena, &numbers, ", "), "count",
                    text_number(arena, (int64_t)numbers.count));
}

struct change_list lot_doubts(struct arena *arena, const struct lot *lot)
{
    struct change_list doubts = {0};
    for (size_t i = 0; lot->rests_on_corrections && i < lot->easings.count; i++)
        *LIST_PUSH(arena, &doubts) = lot->easings.items[i].change;
    LIST_EACH (entry, &lot->late)
        if (entry->holds && !entry->countersigned && !entry->disposed)
            *LIST_PUSH(arena, &doubts) = entry->change;
    return doubts;
}

static void alert_release(struct arena *arena, const struct lot *lot, struct message_list *alerts)
{
    const struct late_entry *late = lot_open_late_entry(lot);
    if (late && late->from_merge)
        *LIST_PUSH(arena, alerts) =
            MESSAGE(arena, "these goods were also worked on in another database, so they are on "
                           "hold until an engineer countersigns");
    else if (late)
        *LIST_PUSH(arena, alerts) =
            MESSAGE(arena, "a defect turned up too late to be counted, so the goods are on hold "
                           "until an engineer deals with it");
    if (lot->referred)
        *LIST_PUSH(arena, alerts) =
            MESSAGE(arena, "on what was first recorded this lot would not be accepted, so it is on "
                           "hold until an engineer countersigns");
    else if (lot->rests_on_corrections && !lot->closed)
        *LIST_PUSH(arena, alerts) =
            MESSAGE(arena, "on what was first recorded this lot would not be accepted, so an "
                           "engineer may have to countersign it");
}

static void alert_lapse(struct arena *arena, const struct lot *lot, struct message_list *alerts)
{
    const struct disposition *lapsed = lot_lapsed_disposition(lot);
    if (!lapsed)
        return;
    struct message *alert = MESSAGE(arena, "before it was reopened, its disposition was: {+parts}. "
                                           "Check that the goods are still here");
    message_add_message(arena, alert, "+parts", disposition_message(arena, lapsed));
    *LIST_PUSH(arena, alerts) = alert;
}

struct message_list lot_alerts(struct arena *arena, const struct lot *lot)
{
    struct message_list alerts = {0};
    LIST_EACH (notice, &lot->notices)
        *LIST_PUSH(arena, &alerts) = *notice;
    alert_release(arena, lot, &alerts);
    if (lot->cancelled)
        return alerts;
    if (lot->skipped || (!lot->closed && !lot->units_done && lot->draw.outcome > SKIP_SKIPPED))
        *LIST_PUSH(arena, &alerts) = skip_draw_message(arena, &lot->draw);
    if (!lot->skipped && lot->draw.outcome == SKIP_SKIPPED && !standing_is_released(lot->standing))
        *LIST_PUSH(arena, &alerts) = MESSAGE(
            arena, "it was skipped at first: fetch back any of its goods that have gone to stock");
    lot_papers_alert(arena, lot, &alerts);
    alert_lapse(arena, lot, &alerts);
    if (lot->came_back && !lot->disposition)
        *LIST_PUSH(arena, &alerts) = MESSAGE(
            arena, "{count} of its units came back as another lot, so the rest need a disposition",
            "count", text_number(arena, lot->came_back));
    alert_golden(arena, lot, &alerts);
    alert_dirt(arena, lot, &alerts);
    alert_same_pin(arena, lot, &alerts);
    if (lot->verdict == VERDICT_REJECTED && lot->next_place && !lot->closed)
        *LIST_PUSH(arena, &alerts) =
            MESSAGE(arena, "the lot is rejected; you may close it now or finish the sample");
    if (lot->next_place && !lot->closed && lot_all_drawn(lot))
        *LIST_PUSH(arena, &alerts) =
            MESSAGE(arena, "every unit of the lot has been drawn: if a voided one cannot be "
                           "inspected again, an engineer must write it off");
    int64_t opinions = lot->units_held - lot->units_to_retest;
    if (opinions && !lot->closed)
        *LIST_PUSH(arena, &alerts) = MESSAGE(arena, "units held for a second opinion: {count}",
                                             "count", text_number(arena, opinions));
    if (lot->needs_disposition && !lot->disposition && lot->verdict != VERDICT_REJECTED)
        *LIST_PUSH(arena, &alerts) =
            MESSAGE(arena, "a serious defect was found outside its class's sample, so the lot is "
                           "not released until an engineer gives a disposition");
    for (size_t i = 0; i < lot->plans.count; i++)
        if (lot->tallies[i].stage && !lot->tallies[i].verdict)
            *LIST_PUSH(arena, &alerts) =
                MESSAGE(arena, "{@class}: the first sample did not decide, so a second is needed",
                        "@class", lot->plans.items[i].class);
    return alerts;
}
