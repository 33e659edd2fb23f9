/* A lot as its supplier may read it. */
#include "reports/lot/documents.h"

#include "domain/lot/sighting_words.h"

/* What the camera saw and was taken back is no complaint. */
static struct sighted_list standing_sightings(struct arena *arena, const struct unit *unit)
{
    struct sighted_list items = {0};
    LIST_EACH (item, &unit->camera.items) {
        if (!sighted_counts(item) || sighted_is_taken_back(unit, item))
            continue;
        struct sighted *copy = LIST_PUSH(arena, &items);
        *copy = *item;
        copy->by.name = item->by.name ? "the inspector" : NULL;
        copy->reason = NULL;
    }
    return items;
}

static struct unit plain_unit(struct arena *arena, const struct unit *unit)
{
    struct unit copy = *unit;
    copy.by = (struct signature){0};
    copy.changes = (struct change_list){0};
    copy.camera.items = standing_sightings(arena, unit);
    copy.attempts = (struct attempt_list){0};
    LIST_EACH (attempt, &unit->attempts)
        *LIST_PUSH(arena, &copy.attempts) =
            (struct attempt){attempt->run, .unviewed = attempt->unviewed};
    return copy;
}

static struct disposition *plain_disposition(struct arena *arena, const struct disposition *own)
{
    struct disposition *copy = ARENA_NEW(arena, struct disposition);
    *copy = *own;
    copy->reason = "";
    copy->sorted_by = (struct signature){0};
    return copy;
}

static struct nonconformance *plain_report(struct arena *arena, const struct nonconformance *own)
{
    struct nonconformance *copy = ARENA_NEW(arena, struct nonconformance);
    *copy = *own;
    copy->closure = own->closure ? "" : NULL;
    copy->replies = (struct supplier_reply_list){0};
    LIST_EACH (reply, &own->replies)
        LIST_PUSH(arena, &copy->replies)->text = reply->text;
    return copy;
}

const struct lot *lot_for_supplier(struct arena *arena, const struct lot *lot)
{
    struct lot *copy = ARENA_NEW(arena, struct lot);
    *copy = *lot;
    copy->opened_by = (struct signature){0};
    copy->spec_revisions = (struct revision_mark_list){0};
    copy->changes = (struct change_list){0};
    copy->disposition = lot->disposition ? plain_disposition(arena, lot->disposition) : NULL;
    copy->nonconformance = lot->nonconformance ? plain_report(arena, lot->nonconformance) : NULL;
    copy->plans = (struct class_plan_list){0};
    LIST_EACH (class, &lot->plans) {
        struct class_plan *plan = LIST_PUSH(arena, &copy->plans);
        *plan = *class;
        plan->why = plan->next = NULL;
    }
    copy->units = (struct unit_list){0};
    LIST_EACH (unit, &lot->units)
        *LIST_PUSH(arena, &copy->units) = plain_unit(arena, unit);
    copy->findings = (struct lot_finding_list){0};
    LIST_EACH (finding, &lot->findings)
        if (!finding->withdrawn)
            *LIST_PUSH(arena, &copy->findings) =
                (struct lot_finding){finding->violation, finding->note};
    return copy;
}
