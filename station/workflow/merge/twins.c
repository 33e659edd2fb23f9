/* One delivery that got a lot in each database, as when both took in the same receiving list. */
#include "db/maintenance/lots_alike.h"
#include "domain/lot/lot_record.h"
#include "station/workflow/lot/lot.h"
#include "station/workflow/merge/rules.h"

#include <string.h>

struct twin {
    const char *subject;
    struct lot *lot;
    struct record_list records;
    bool in_source, is_new, changed_here; /* the last two in the target */
};

static bool read_twin(struct arena *arena, struct merge *merge, const char *id, struct twin *twin)
{
    const struct copied *copied = &merge->merged->copied;
    const char *subject = arena_format(merge->arena, LOT_SUBJECT "%s", id);
    *twin = (struct twin){subject, db_lot_load(arena, merge->db, id, merge->err),
                          .is_new = json_get_flag(copied->subjects, subject)};
    return twin->lot && journal_read(arena, merge->db, subject, 0, &twin->records, merge->err) &&
           journal_has(merge->source, subject, &twin->in_source, merge->err) &&
           db_copy_target_has_more(merge->db, copied, subject, &twin->changed_here, merge->err);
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

/* With no receipt to go by, equal lots may still be two deliveries, and are taken to be when one
 * station opened both. Their days may differ, as a lot opened by hand has the day of doing so. */
static bool look_alike(const struct lot *a, const struct lot *b)
{
    bool told_apart =
        (a->delivery.receipt && b->delivery.receipt) ||
        !text_equal(text_or(a->delivery.resubmits, ""), text_or(b->delivery.resubmits, ""));
    bool one_chain = strncmp(a->id, b->id, strcspn(a->id, "-") + 1) == 0;
    return !told_apart && !one_chain;
}

static bool append(struct merge *merge, struct twin *twin, const char *kind, json_t *body)
{
    json_keep(merge->arena, body);
    return db_lot_lock(merge->db, twin->lot, merge->err) &&
           db_lot_append(merge->db, twin->lot, kind, merge->station->actor, json_incref(body),
                         merge->err);
}

static bool give_way(struct merge *merge, struct twin *idle, const struct twin *other)
{
    const char *what = arena_format(merge->arena, "lot %s is the same delivery", other->lot->id);
    return append(merge, idle, "lot.cancelled",
                  json_pack("{ss ss}", "reason", what, "twin", other->lot->id)) &&
           merge_conflict(merge, idle->subject, what,
                          "this one had no work on it, and is cancelled");
}

/* An engineer is asked once about a twin, and once more if that is rejected afterwards. */
static bool was_held_for(const struct twin *twin, const struct lot *other)
{
    bool rejected = other->verdict == VERDICT_REJECTED;
    LIST_EACH (record, &twin->records)
        if (text_equal(json_get_text(record->body, "twin"), other->id) &&
            (!rejected || json_get_flag(record->body, "twin_rejected")))
            return true;
    return false;
}

static bool hold_for(struct merge *merge, struct twin *twin, const struct lot *other,
                     const char *likeness)
{
    if (was_held_for(twin, other))
        return true;
    const char *what = arena_format(merge->arena, "lot %s %s the same delivery, and is %s",
                                    other->id, likeness, merge_lot_text(merge->arena, other));
    return append(merge, twin, "lot.merged",
                  json_pack("{ss ss sb}", "doubt", what, "twin", other->id, "twin_rejected",
                            other->verdict == VERDICT_REJECTED)) &&
           merge_conflict(merge, twin->subject, what,
                          "this one waits for an engineer's countersignature");
}

static bool settle_same(struct merge *merge, struct twin *a, struct twin *b)
{
    bool a_worked = merge_has_work(&a->records), b_worked = merge_has_work(&b->records);
    if (a_worked && b_worked)
        return hold_for(merge, a, b->lot, "is") && hold_for(merge, b, a->lot, "is");
    /* Chosen by id, so that two copies which cross do not cancel one each. */
    bool a_stays = a_worked || (!b_worked && strcmp(a->lot->id, b->lot->id) < 0);
    return a_stays ? give_way(merge, b, a) : give_way(merge, a, b);
}

static bool settle_alike(struct merge *merge, struct twin *copied, struct twin *other)
{
    bool copied_rejected = copied->lot->verdict == VERDICT_REJECTED;
    if (copied_rejected != (other->lot->verdict == VERDICT_REJECTED))
        return copied_rejected ? hold_for(merge, other, copied->lot, "may be")
                               : hold_for(merge, copied, other->lot, "may be");
    bool first_meeting = copied->is_new && !other->in_source;
    return !first_meeting ||
           merge_conflict(
               merge, copied->subject,
               arena_format(merge->arena, "lot %s may be the same delivery", other->lot->id),
               "both stay; cancel one if it is");
}

static bool settle_pair(struct arena *arena, struct merge *merge, const char *id,
                        const char *other_id)
{
    struct twin copied, other;
    if (!read_twin(arena, merge, id, &copied) || !read_twin(arena, merge, other_id, &other))
        return false;
    bool as_in_source = !copied.changed_here && !other.changed_here;
    if (as_in_source || copied.lot->cancelled || other.lot->cancelled)
        return true;
    if (share_receipt_line(arena, copied.lot, other.lot))
        return settle_same(merge, &copied, &other);
    return !look_alike(copied.lot, other.lot) || settle_alike(merge, &copied, &other);
}

bool merge_twins(struct merge *merge)
{
    const char *subject;
    json_t *unused;
    json_object_foreach (merge->merged->copied.subjects, subject, unused) {
        if (!text_starts(subject, LOT_SUBJECT))
            continue;
        struct arena *arena = arena_new();
        const char *id = subject + strlen(LOT_SUBJECT);
        struct text_list others = {0};
        bool ok = db_lots_alike(arena, merge->db, id, &others, merge->err);
        LIST_EACH (other, &others)
            ok = ok && settle_pair(arena, merge, id, *other);
        arena_free(arena);
        if (!ok)
            return false;
    }
    return true;
}
