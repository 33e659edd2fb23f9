/* The records of what is done after the verdict: dispositions, sorting and nonconformances. */
#include "base/values/date.h"
#include "domain/lot/claim.h"
#include "domain/lot/lot_record.h"

#include <inttypes.h>
#include <string.h>

const struct message *disposition_message(struct arena *arena,
                                          const struct disposition *disposition)
{
    static const char *const keys[ACTION_COUNT] = {TERM("return {count}"), TERM("sort {count}"),
                                                   TERM("rework {count}"), TERM("scrap {count}"),
                                                   TERM("use {count} as is")};
    struct message_list parts = {0};
    for (enum action action = 0; action < ACTION_COUNT; action++)
        if (disposition->quantities[action])
            *LIST_PUSH(arena, &parts) = MESSAGE(
                arena, keys[action], "count", text_number(arena, disposition->quantities[action]));
    return message_new(arena, "{+1}", "+1", message_list_value(arena, &parts), (const char *)NULL);
}

int64_t disposition_releases(const struct disposition *disposition)
{
    return disposition->quantities[ACTION_USE_AS_IS] + disposition->good;
}

const struct disposition *lot_lapsed_disposition(const struct lot *lot)
{
    if (!lot->verdict || lot->disposition || lot->cancelled)
        return NULL;
    const struct disposition *last = NULL;
    LIST_EACH (earlier, &lot->superseded)
        if (lot->verdict == VERDICT_REJECTED || disposition_releases(earlier) < lot->delivery.size)
            last = earlier;
    return last;
}

bool sorting_answers(const struct disposition *disposition, int64_t to_sort)
{
    return disposition && disposition->sorted && disposition->quantities[ACTION_SORT] == to_sort;
}

void lot_supersede_disposition(struct lot *lot)
{
    if (lot->disposition)
        *LIST_PUSH(lot->arena, &lot->superseded) = *lot->disposition;
    lot->disposition = NULL;
}

static void note_disposition(struct lot *lot, const struct record *record,
                             const struct disposition *earlier)
{
    struct arena *arena = lot->arena;
    const struct disposition *disposition = lot->disposition;
    struct text_list parts = {0};
    for (enum action action = 0; action < ACTION_COUNT; action++)
        if (disposition->quantities[action])
            text_list_add(arena, &parts,
                          arena_format(arena, "%s %" PRId64, action_name(action),
                                       disposition->quantities[action]));
    const char *key = TERM("disposition: {+parts}");
    if (disposition->sorted)
        key = TERM("disposition: {+parts}; the sorting still holds");
    else if (earlier && earlier->sorted)
        key = TERM("disposition: {+parts}; the earlier sorting no longer counts");
    struct message *said = MESSAGE(arena, key);
    message_add_message(arena, said, "+parts", disposition_message(arena, disposition));
    lot_add_change_as(lot, record,
                      arena_format(arena, "disposition: %s", text_join(arena, &parts, ", ")), said);
}

/* The record says whether the sorting is kept and the unfit modules are left out, as earlier
 * releases did neither. */
bool review_apply_disposed(struct lot *lot, const struct record *record)
{
    const struct disposition *earlier = lot->disposition;
    struct disposition *disposition = ARENA_NEW(lot->arena, struct disposition);
    *disposition =
        (struct disposition){.reason = text_or(json_get_text(record->body, "reason"), ""),
                             .by = record->by,
                             .without_unfit = json_get_flag(record->body, "without_unfit")};
    for (enum action action = 0; action < ACTION_COUNT; action++)
        disposition->quantities[action] = json_get_int(record->body, action_name(action));
    if (json_get_flag(record->body, "keeps_sorting") &&
        sorting_answers(earlier, disposition->quantities[ACTION_SORT])) {
        disposition->sorted = true;
        disposition->good = earlier->good;
        disposition->bad = earlier->bad;
        disposition->sorted_by = earlier->sorted_by;
    }
    lot_supersede_disposition(lot);
    lot->disposition = disposition;
    LIST_EACH (entry, &lot->late)
        entry->disposed = true;
    note_disposition(lot, record, earlier);
    return true;
}

bool review_apply_sorted(struct lot *lot, const struct record *record)
{
    struct arena *arena = lot->arena;
    struct disposition *disposition = lot->disposition;
    if (!disposition)
        return false;
    disposition->sorted = true;
    disposition->good = json_get_int(record->body, "good");
    disposition->bad = json_get_int(record->body, "bad");
    disposition->sorted_by = record->by;
    lot_add_change(lot, record,
                   MESSAGE(arena, "sorted: {good} good, {bad} bad", "good",
                           text_number(arena, disposition->good), "bad",
                           text_number(arena, disposition->bad)));
    return true;
}

/* A new due date asks for another reply; a new owner alone does not. */
static void assign(struct nonconformance *report, const struct record *record)
{
    int due = json_get_day(record->body, "due");
    if (!report->number)
        report->opened = record->by;
    report->awaits_reply |= !report->number || report->closure || due != report->due;
    report->closure = NULL;
    report->closed = (struct signature){0};
    report->number = text_or(json_get_text(record->body, "number"), "");
    report->owner = text_or(json_get_text(record->body, "owner"), "");
    report->due = due;
}

bool nonconformance_apply(struct arena *arena, struct nonconformance *report,
                          const struct record *record)
{
    if (text_equal(record->kind, "nonconformance.opened")) {
        assign(report, record);
    } else if (text_equal(record->kind, "nonconformance.answered")) {
        report->reply = text_or(json_get_text(record->body, "reply"), "");
        report->replied = record->by;
        report->awaits_reply = false;
        *LIST_PUSH(arena, &report->replies) = (struct supplier_reply){report->reply, record->by};
    } else {
        report->closure = text_or(json_get_text(record->body, "closure"), "");
        report->closed = record->by;
    }
    return report->number != NULL;
}

static const struct message *nonconformance_message(struct arena *arena,
                                                    const struct nonconformance *report,
                                                    const char *verb, bool is_new)
{
    if (text_equal(verb, "answered"))
        return MESSAGE(arena, "nonconformance {name} answered", "name", report->number);
    if (text_equal(verb, "closed"))
        return MESSAGE(arena, "nonconformance {name} closed", "name", report->number);
    const char *key = is_new ? TERM("nonconformance {name} opened for {owner}, reply due {date}")
                             : TERM("nonconformance {name} is now for {owner}, reply due {date}");
    return MESSAGE(arena, key, "name", report->number, "owner", report->owner, "date",
                   day_text(arena, report->due));
}

bool review_apply_nonconformance(struct lot *lot, const struct record *record)
{
    struct arena *arena = lot->arena;
    bool is_new = !lot->nonconformance;
    struct nonconformance *report =
        is_new ? ARENA_NEW(arena, struct nonconformance) : lot->nonconformance;
    if (!nonconformance_apply(arena, report, record))
        return false;
    lot->nonconformance = report;
    const char *verb = strchr(record->kind, '.') + 1;
    bool is_early = lot_awaits_verdict(lot) || json_get_flag(record->body, "early");
    lot->claim_answered |= !text_equal(verb, "opened") && !is_early;
    lot_add_change_as(lot, record,
                      arena_format(arena, "nonconformance %s %s", report->number, verb),
                      nonconformance_message(arena, report, verb, is_new));
    return true;
}
