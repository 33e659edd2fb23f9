/* Goods of one lot that each database used, scrapped or resubmitted, so that there are too many. */
#include "db/resubmissions.h"

#include "domain/lot/lot_record.h"
#include "station/workflow/lot/lot.h"
#include "station/workflow/lot/resubmission.h"
#include "station/workflow/merge/rules.h"

#include <inttypes.h>

struct excess {
    const char *id; /* of the first lot */
    int64_t claimed;
    const char *doubt;
};

/* An engineer is asked again only when still more is claimed. */
static bool hold_once(struct arena *arena, struct merge *merge, const char *id,
                      const struct excess *excess)
{
    struct record_list records = {0};
    if (!journal_read(arena, merge->db, arena_format(arena, LOT_SUBJECT "%s", id), 0, &records,
                      merge->err))
        return false;
    LIST_EACH (record, &records)
        if (text_equal(json_get_text(record->body, "excess_of"), excess->id) &&
            json_get_int(record->body, "claimed") >= excess->claimed)
            return true;
    struct lot *lot = db_lot_load(arena, merge->db, id, merge->err);
    return lot && merge_hold(merge, lot, excess->doubt,
                             json_pack("{ss sI}", "excess_of", excess->id, "claimed",
                                       (json_int_t)excess->claimed));
}

static bool check_sum(struct arena *arena, struct merge *merge, const struct lot *first)
{
    int64_t kept = lot_units_kept(first), returned;
    if (!lot_units_returned(arena, merge->db, first, &returned, merge->err))
        return false;
    if (kept + returned <= first->delivery.size)
        return true;
    struct resubmission_list all;
    struct text_list held = {0};
    if (!db_resubmissions(arena, merge->db, first, &all, merge->err))
        return false;
    resubmissions_add_later(arena, &all, first->id, &held);
    const struct excess excess = {first->id, kept + returned,
                                  arena_format(merge->arena,
                                               "lot %s had %" PRId64 " units, but %" PRId64
                                               " are used, scrapped or being sorted and %" PRId64
                                               " came back as %s",
                                               first->id, first->delivery.size, kept, returned,
                                               text_join(arena, &held, " and "))};
    int64_t scrapped = first->disposition ? first->disposition->quantities[ACTION_SCRAP] : 0;
    if (kept > scrapped)
        text_list_add(arena, &held, first->id);
    LIST_EACH (id, &held)
        if (!hold_once(arena, merge, *id, &excess))
            return false;
    return true;
}

bool merge_resubmissions(struct arena *arena, struct merge *merge, const char *id)
{
    const struct lot *lot = db_lot_load(arena, merge->db, id, merge->err);
    if (!lot)
        return false;
    bool may_have_come_back =
        lot->disposition || lot_was_reopened(lot) || lot->late.count || lot->countersignature.kind;
    if (may_have_come_back && !check_sum(arena, merge, lot))
        return false;
    while (lot->delivery.resubmits) {
        lot = db_lot_load(arena, merge->db, lot->delivery.resubmits, merge->err);
        if (!lot || !check_sum(arena, merge, lot))
            return false;
    }
    return true;
}
