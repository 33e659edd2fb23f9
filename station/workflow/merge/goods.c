/* The check after every copy: whatever records arrived, no goods may be usable twice, beside a
 * rejection, or on corrections that no engineer has seen. */
#include "db/journal/aside.h"
#include "domain/lot/lot_record.h"
#include "station/workflow/lot/lot.h"
#include "station/workflow/merge/rules.h"

#include <string.h>

bool merge_brought(const struct merge *merge, const char *id, const char *kind)
{
    LIST_EACH (decision, &merge->merged->copied.decisions)
        if (text_equal(decision->subject + strlen(LOT_SUBJECT), id) &&
            text_equal(decision->kind, kind))
            return true;
    return false;
}

bool merge_append(struct merge *merge, struct lot *lot, const char *kind, json_t *body)
{
    json_keep(merge->arena, body);
    return db_lot_lock(merge->db, lot, merge->err) &&
           db_lot_append(merge->db, lot, kind, merge->station->actor, json_incref(body),
                         merge->err);
}

bool merge_hold(struct merge *merge, struct lot *lot, const char *doubt, json_t *cause)
{
    json_put_text(cause, "doubt", doubt);
    return merge_append(merge, lot, "lot.merged", cause) &&
           merge_conflict(merge, arena_format(merge->arena, LOT_SUBJECT "%s", lot->id), doubt,
                          "this one waits for an engineer's countersignature");
}

static bool run_check(struct merge *merge, goods_check *check, const char *id)
{
    struct arena *arena = arena_new();
    bool ok = check(arena, merge, id);
    arena_free(arena);
    return ok;
}

bool merge_check_goods(struct merge *merge)
{
    static goods_check *const checks[] = {merge_corrections, merge_resubmissions, merge_twins};
    const struct copied *copied = &merge->merged->copied;
    const char *subject;
    json_t *unused;
    json_object_foreach (copied->subjects, subject, unused) {
        if (!text_starts(subject, LOT_SUBJECT) || aside_is_subject(subject))
            continue;
        for (size_t i = 0; i < COUNT_OF(checks); i++)
            if (!run_check(merge, checks[i], subject + strlen(LOT_SUBJECT)))
                return false;
    }
    /* Else the outcome would depend on which way the first copy goes. */
    struct text_list rejected;
    if (!db_copy_own_rejections(merge->arena, merge->db, copied, &rejected, merge->err))
        return false;
    LIST_EACH (id, &rejected)
        if (!run_check(merge, merge_twins, *id))
            return false;
    return true;
}
