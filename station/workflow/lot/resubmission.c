#include "station/workflow/lot/resubmission.h"

#include "db/resubmissions.h"

#include <inttypes.h>

bool lot_units_returned(struct arena *arena, struct db *db, const struct lot *lot, int64_t *units,
                        struct error *err)
{
    struct returned returned;
    bool ok = db_lot_returned(arena, db, lot, &returned, err);
    *units = returned.units;
    return ok;
}

static int64_t kept_by(const struct disposition *disposition)
{
    const int64_t *quantities = disposition->quantities;
    int64_t from_sorting = disposition->sorted ? disposition->good : quantities[ACTION_SORT];
    return quantities[ACTION_USE_AS_IS] + quantities[ACTION_SCRAP] + from_sorting;
}

/* A certificate may come at any moment, and must not find the goods gone into another lot. */
static bool is_kept_whole(const struct lot *lot)
{
    return standing_is_released(lot->standing) || lot->waits_for == WAITS_FOR_CERTIFICATE;
}

int64_t lot_units_kept(const struct lot *lot)
{
    if (lot->disposition)
        return kept_by(lot->disposition);
    return is_kept_whole(lot) ? lot->delivery.size : 0;
}

/* Reopening ends a disposition, but brings back nothing that was used or scrapped by it. */
static int64_t units_gone(const struct lot *lot)
{
    const struct disposition_list *earlier = &lot->superseded;
    if (lot->disposition || is_kept_whole(lot) || !earlier->count)
        return lot_units_kept(lot);
    return kept_by(&earlier->items[earlier->count - 1]);
}

static bool may_come_back(const struct lot *lot)
{
    bool all_released = is_kept_whole(lot) && !lot->disposition;
    return lot->closed && !all_released;
}

bool resubmissions_put_json(struct arena *arena, struct db *db, const struct lot *lot, json_t *json,
                            struct error *err)
{
    struct returned returned = {0};
    if (lot_was_ever_closed(lot) && !db_lot_returned(arena, db, lot, &returned, err))
        return false;
    int64_t left = lot->delivery.size - units_gone(lot) - returned.units;
    json_object_set_new(json, "resubmitted_as", json_texts(&returned.lots));
    json_put_int(json, "units_to_resubmit", may_come_back(lot) && left > 0 ? left : 0);
    return true;
}

/* "A and B". */
static const char *lots_part(struct arena *arena, const struct text_list *lots)
{
    const char *part = error_part(arena, "%s", lots->count ? lots->items[0] : "");
    for (size_t i = 1; i < lots->count; i++)
        part = error_part(arena, "{+%s} and %s", part, lots->items[i]);
    return part;
}

static bool refuse_excess(struct arena *arena, const struct lot *first,
                          const struct returned *returned, int64_t size, struct error *err)
{
    int64_t kept = units_gone(first), left = first->delivery.size - kept - returned->units;
    const char *used =
        kept ? error_part(arena, ", %" PRId64 " are used, scrapped or being sorted", kept) : "";
    const char *back = returned->units
                           ? error_part(arena, ", %" PRId64 " came back as {+%s}", returned->units,
                                        lots_part(arena, &returned->lots))
                           : "";
    return error_set(err, ERROR_REFUSED,
                     "at most %" PRId64 " more units of lot %s can be resubmitted, not %" PRId64
                     ": it had %" PRId64 "{+%s}{+%s}; new goods need a lot of their own",
                     left > 0 ? left : 0, first->id, size, first->delivery.size, used, back);
}

bool resubmission_admit(struct arena *arena, struct db *db, struct lot *draft, struct error *err)
{
    struct delivery *delivery = &draft->delivery;
    if (!delivery->resubmits)
        return true;
    struct lot *first = db_lot_load(arena, db, delivery->resubmits, err);
    if (!first || !db_lot_lock(db, first, err))
        return false;
    if (first->waits_for == WAITS_FOR_CERTIFICATE && !first->disposition)
        return error_say(err, ERROR_REFUSED,
                         MESSAGE(arena,
                                 "lot {lot} waits only for its certificate; if its goods went "
                                 "back, a disposition must say so first",
                                 "lot", first->id));
    if (!may_come_back(first))
        return error_set(
            err, ERROR_REFUSED,
            "lot %s is {@%s}; only a lot that was closed and not released can be resubmitted",
            first->id,
            first->closed || first->cancelled ? standing_name(first->standing)
                                              : ERROR_WORDS("still open"));
    if (!text_equal(first->model, draft->model) ||
        !text_alike(arena, first->delivery.supplier, delivery->supplier))
        return error_set(err, ERROR_REFUSED,
                         "lot %s is %s from %s; a resubmission has the same model and supplier",
                         first->id, first->model, first->delivery.supplier);
    delivery->resubmits = first->id;
    struct returned returned;
    if (!db_lot_returned(arena, db, first, &returned, err))
        return false;
    return units_gone(first) + returned.units + delivery->size <= first->delivery.size ||
           refuse_excess(arena, first, &returned, delivery->size, err);
}

bool resubmissions_still_fit(struct arena *arena, struct db *db, const struct lot *lot,
                             struct error *err)
{
    int64_t kept = lot_units_kept(lot);
    struct returned returned;
    if (!db_lot_returned(arena, db, lot, &returned, err))
        return false;
    if (kept + returned.units <= lot->delivery.size)
        return true;
    return error_set(err, ERROR_REFUSED,
                     "that would release, use, sort or scrap %" PRId64 " of the %" PRId64
                     " units of lot %s, but %" PRId64
                     " came back as {+%s}; give those as returned, or cancel the resubmission",
                     kept, lot->delivery.size, lot->id, returned.units,
                     lots_part(arena, &returned.lots));
}

bool resubmissions_note(struct arena *arena, struct db *db, const struct lot *lot, json_t *body,
                        struct error *err)
{
    int64_t units = 0;
    if (lot_was_ever_closed(lot) && lot->verdict == VERDICT_ACCEPTED &&
        !lot_units_returned(arena, db, lot, &units, err))
        return false;
    if (units)
        json_put_int(body, "came_back", units);
    return true;
}

bool resubmissions_allow_cancel(struct arena *arena, struct db *db, const struct lot *lot,
                                struct error *err)
{
    struct returned returned = {0};
    if (lot_was_reopened(lot) && !lot->delivery.resubmits &&
        !db_lot_returned(arena, db, lot, &returned, err))
        return false;
    return !returned.units ||
           error_set(err, ERROR_REFUSED,
                     "lot %s came back as {+%s}, and a resubmission counts in no supplier's rates; "
                     "cancel that first, or close this lot again",
                     lot->id, lots_part(arena, &returned.lots));
}

void resubmissions_add_later(struct arena *arena, const struct resubmission_list *all,
                             const char *id, struct text_list *ids)
{
    LIST_EACH (later, all) {
        if (!text_equal(later->resubmits, id))
            continue;
        if (!later->cancelled)
            text_list_add(arena, ids, later->id);
        resubmissions_add_later(arena, all, later->id, ids);
    }
}

/* `changed` is `first` or one of its later lots. */
static bool usable_fits(struct arena *arena, struct db *db, const struct lot *first,
                        const struct lot *changed, struct error *err)
{
    struct resubmission_list all;
    struct text_list later = {0};
    if (!db_resubmissions(arena, db, first, &all, err))
        return false;
    resubmissions_add_later(arena, &all, first->id, &later);
    int64_t usable = first->usable;
    LIST_EACH (id, &later) {
        const struct lot *lot =
            text_equal(*id, changed->id) ? changed : db_lot_load(arena, db, *id, err);
        if (!lot)
            return false;
        usable += lot->usable;
    }
    return usable <= first->delivery.size ||
           error_set(err, ERROR_REFUSED,
                     "that would make %" PRId64 " units usable of the %" PRId64
                     " that lot %s had, with those that came back as {+%s}; change a disposition, "
                     "or reopen and cancel a resubmission",
                     usable, first->delivery.size, first->id, lots_part(arena, &later));
}

bool resubmissions_usable_once(struct arena *arena, struct db *db, const struct lot *lot,
                               struct error *err)
{
    if (!usable_fits(arena, db, lot, lot, err))
        return false;
    for (const char *id = lot->delivery.resubmits; id;) {
        struct lot *first = db_lot_load(arena, db, id, err);
        if (!first || !db_lot_lock(db, first, err) || !usable_fits(arena, db, first, lot, err))
            return false;
        id = first->delivery.resubmits;
    }
    return true;
}
