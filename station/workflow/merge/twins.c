/* One delivery that got a lot in each database, as when both took in the same receiving list. */
#include "station/workflow/receiving/twins.h"
#include "base/values/date.h"
#include "db/journal/aside.h"
#include "db/maintenance/lots_alike.h"
#include "domain/lot/lot_record.h"
#include "station/workflow/lot/lot.h"
#include "station/workflow/merge/rules.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* One of two lots that may be twins. */
struct side {
    const char *subject;
    struct lot *lot;
    struct record_list records;
    bool in_source, is_new, changed_here; /* the last two in the target */
};
LIST_OF(side_list, struct side);

static bool read_side(struct arena *arena, struct merge *merge, const char *id, struct side *side)
{
    const struct copied *copied = &merge->merged->copied;
    const char *subject = arena_format(merge->arena, LOT_SUBJECT "%s", id);
    *side = (struct side){subject, db_lot_load(arena, merge->db, id, merge->err),
                          .is_new = json_get_flag(copied->subjects, subject)};
    return side->lot && journal_read(arena, merge->db, subject, 0, &side->records, merge->err) &&
           journal_has(merge->source, subject, &side->in_source, merge->err) &&
           db_copy_target_has_more(merge->db, copied, subject, &side->changed_here, merge->err);
}

/* A lot that is opened by hand has its receipt, but not the number of the receipt's line. */
static bool is_typed_from(struct arena *arena, const struct lot *typed, const struct lot *listed)
{
    const struct delivery *row = &listed->delivery;
    return row->receipt && typed->delivery.size == row->size &&
           text_equal(typed->delivery.line,
                      delivery_line(arena, row->receipt, listed->model, row->code));
}

static bool share_receipt_line(struct arena *arena, const struct lot *a, const struct lot *b)
{
    if (!a->delivery.line || !b->delivery.line)
        return false;
    return text_equal(a->delivery.line, b->delivery.line) || is_typed_from(arena, a, b) ||
           is_typed_from(arena, b, a);
}

/* Lots of one code may still be two deliveries, and are taken to be when one station opened both.
 */
static bool may_be_related(struct arena *arena, const struct lot *a, const struct lot *b)
{
    const struct delivery *one = &a->delivery, *other = &b->delivery;
    bool one_chain = strncmp(a->id, b->id, strcspn(a->id, "-") + 1) == 0;
    bool one_receipt = one->receipt && text_alike(arena, one->receipt, other->receipt);
    return !one_chain && text_equal(text_or(one->resubmits, ""), text_or(other->resubmits, "")) &&
           (one_receipt || !twin_suppliers_differ(arena, one->supplier, other->supplier));
}

/* Their days may differ, as a lot opened by hand has the day of doing so. */
static bool look_alike(struct arena *arena, const struct lot *a, const struct lot *b)
{
    const struct delivery *one = &a->delivery, *other = &b->delivery;
    return may_be_related(arena, a, b) && !(one->receipt && other->receipt) &&
           one->size == other->size && abs(one->day - other->day) <= ALIKE_DAYS;
}

static bool was_warned_of(struct arena *arena, const struct lot *lot, const struct lot *rejected)
{
    const struct twin twin = {TWIN_REJECTED, rejected->id, .code = rejected->delivery.code,
                              .day = rejected->delivery.day};
    const char *wanted = message_text(arena, twin_warning(arena, &twin));
    LIST_EACH (warning, &lot->warnings)
        if (text_equal(message_text(arena, *warning), wanted))
            return true;
    return false;
}

/* As at `lot open`, rejected goods may come again in another quantity or under a new receipt. */
static bool may_be_rejected_goods(struct arena *arena, const struct lot *lot,
                                  const struct lot *rejected)
{
    const struct delivery *ours = &lot->delivery, *its = &rejected->delivery;
    if (look_alike(arena, lot, rejected))
        return true;
    bool other_receipt =
        ours->receipt && its->receipt && !text_alike(arena, ours->receipt, its->receipt);
    bool came_before = other_receipt && ours->day < its->day;
    return may_be_related(arena, lot, rejected) && !ours->resubmits && !came_before;
}

static bool give_way(struct merge *merge, struct side *idle, const struct side *other)
{
    const char *what = arena_format(merge->arena, "lot %s is the same delivery", other->lot->id);
    return merge_append(merge, idle->lot, "lot.cancelled",
                        json_pack("{ss ss}", "reason", what, "twin", other->lot->id)) &&
           merge_conflict(merge, idle->subject, what,
                          "this one had no work on it, and is cancelled");
}

/* An engineer is asked once about a twin, and once more if that is rejected afterwards. */
static bool was_held_for(const struct side *side, const struct lot *other)
{
    bool rejected = other->verdict == VERDICT_REJECTED;
    LIST_EACH (record, &side->records)
        if (text_equal(json_get_text(record->body, "twin"), other->id) &&
            (!rejected || json_get_flag(record->body, "twin_rejected")))
            return true;
    return false;
}

static bool hold_for(struct merge *merge, struct side *side, const struct lot *other,
                     const char *likeness)
{
    if (was_held_for(side, other))
        return true;
    const char *what = arena_format(merge->arena, "lot %s %s, and is %s", other->id, likeness,
                                    merge_lot_text(merge->arena, other));
    return merge_hold(merge, side->lot, what,
                      json_pack("{ss sb}", "twin", other->id, "twin_rejected",
                                other->verdict == VERDICT_REJECTED));
}

/* A line may have come in parts, or have been corrected; only a person can tell which. */
static bool lines_disagree(const struct lot *a, const struct lot *b)
{
    const struct delivery *one = &a->delivery, *other = &b->delivery;
    return one->size != other->size ||
           (one->day != other->day && text_equal(one->line, other->line));
}

static bool hold_for_line(struct merge *merge, struct side *side, const struct lot *other)
{
    struct arena *arena = merge->arena;
    const struct delivery *ours = &side->lot->delivery, *its = &other->delivery;
    if (!lines_disagree(side->lot, other))
        return hold_for(merge, side, other, "is the same delivery");
    return hold_for(merge, side, other,
                    arena_format(arena,
                                 "has the same receipt line with %" PRId64
                                 " units on %s, where this has %" PRId64 " on %s",
                                 its->size, day_text(arena, its->day), ours->size,
                                 day_text(arena, ours->day)));
}

static bool settle_same(struct merge *merge, struct side *a, struct side *b)
{
    bool a_worked = merge_has_work(&a->records), b_worked = merge_has_work(&b->records);
    if ((a_worked && b_worked) || lines_disagree(a->lot, b->lot))
        return hold_for_line(merge, a, b->lot) && hold_for_line(merge, b, a->lot);
    /* Chosen by id, so that two copies which cross do not cancel one each. */
    bool a_is_first = strcmp(a->lot->id, b->lot->id) < 0;
    /* A second database must not be a second draw. */
    if (a->lot->skipped != b->lot->skipped)
        a_is_first = b->lot->skipped;
    bool a_stays = a_worked || (!b_worked && a_is_first);
    return a_stays ? give_way(merge, b, a) : give_way(merge, a, b);
}

static bool settle_rejection(struct arena *arena, struct merge *merge, struct side *side,
                             const struct lot *rejected)
{
    if (share_receipt_line(arena, side->lot, rejected))
        return hold_for_line(merge, side, rejected);
    /* Whoever opened it knew of the rejection, so the copy brings no news. */
    if (was_warned_of(arena, side->lot, rejected) ||
        !may_be_rejected_goods(arena, side->lot, rejected))
        return true;
    return hold_for(merge, side, rejected, "may be the same delivery");
}

/* Only a person can tell one delivery from two, and until then its goods may be booked only once.
 * The lot that is still open is held rather than one whose goods may be on the line. */
static bool settle_look_alikes(struct merge *merge, struct side *a, struct side *b)
{
    if (a->lot->verdict == VERDICT_REJECTED)
        return merge_conflict(
            merge, a->subject,
            arena_format(merge->arena, "lot %s may be the same delivery", b->lot->id),
            "both stay; cancel one if it is");
    bool a_waits =
        a->lot->closed == b->lot->closed ? strcmp(a->lot->id, b->lot->id) > 0 : b->lot->closed;
    if (a->lot->skipped != b->lot->skipped)
        a_waits = a->lot->skipped;
    return hold_for(merge, a_waits ? a : b, (a_waits ? b : a)->lot, "may be the same delivery");
}

static bool settle_pair(struct arena *arena, struct merge *merge, struct side *a, struct side *b)
{
    bool as_in_source = !a->changed_here && !b->changed_here;
    bool only_here = !a->in_source && !b->in_source;
    bool a_rejected = a->lot->verdict == VERDICT_REJECTED,
         b_rejected = b->lot->verdict == VERDICT_REJECTED;
    if (only_here)
        return true;
    if (share_receipt_line(arena, a->lot, b->lot) && !as_in_source)
        return settle_same(merge, a, b);
    if (a_rejected != b_rejected)
        return a_rejected ? settle_rejection(arena, merge, b, a->lot)
                          : settle_rejection(arena, merge, a, b->lot);
    bool first_meeting = a->is_new && !b->in_source;
    return !first_meeting || !look_alike(arena, a->lot, b->lot) || settle_look_alikes(merge, a, b);
}

/* Whether the target cancelled `other`, and one of the two databases counted on the lot that the
 * other has cancelled. */
static bool cancelled_crosswise(struct arena *arena, struct merge *merge,
                                const struct side *brought, const struct side *other,
                                bool *crosswise)
{
    *crosswise = !brought->is_new && !other->in_source;
    if (!other->in_source)
        return true;
    const struct lot *in_source = db_lot_load(arena, merge->source, other->lot->id, merge->err);
    *crosswise = in_source && !in_source->cancelled;
    return in_source != NULL;
}

static bool check_a_lot_is_left(struct arena *arena, struct merge *merge, struct side *brought,
                                const struct side_list *others)
{
    struct side *last = NULL;
    LIST_EACH (other, others) {
        bool crosswise;
        if (!share_receipt_line(arena, brought->lot, other->lot) &&
            !look_alike(arena, brought->lot, other->lot))
            continue;
        if (!other->lot->cancelled)
            return true;
        if (!cancelled_crosswise(arena, merge, brought, other, &crosswise))
            return false;
        last = crosswise ? other : last;
    }
    if (!last)
        return true;
    bool is_first = strcmp(brought->lot->id, last->lot->id) < 0;
    struct lot *held = is_first ? brought->lot : last->lot,
               *other = is_first ? last->lot : brought->lot;
    return merge_hold(
        merge, held,
        arena_format(
            merge->arena,
            "its twin %s is cancelled too, so the delivery has no lot until it is opened again",
            other->id),
        json_object());
}

bool merge_twins(struct arena *arena, struct merge *merge, const char *id)
{
    struct text_list ids;
    struct side side;
    struct side_list others = {0};
    if (!db_lots_alike(arena, merge->db, id, TWIN_REJECTED_DAYS, &ids, merge->err))
        return false;
    if (!ids.count)
        return true;
    if (!read_side(arena, merge, id, &side))
        return false;
    LIST_EACH (other, &ids)
        if (!strstr(*other, ASIDE_INFIX) &&
            !read_side(arena, merge, *other, LIST_PUSH(arena, &others)))
            return false;
    if (side.lot->cancelled)
        return !merge_brought(merge, id, "lot.cancelled") ||
               check_a_lot_is_left(arena, merge, &side, &others);
    LIST_EACH (other, &others)
        if (!side.lot->cancelled && !other->lot->cancelled &&
            !settle_pair(arena, merge, &side, other))
            return false;
    return true;
}
