#include "station/workflow/lot/refresh.h"

#include "db/lots.h"
#include "domain/lot/in_hand.h"
#include "domain/lot/ranking.h"
#include "domain/sampling/scheme.h"
#include "station/workflow/supplier/supplier.h"

const struct spec *lot_spec(struct station *station, const struct lot *lot, struct error *err)
{
    return station_stored_spec(station, lot->spec, err);
}

bool lot_plans_are_provisional(const struct lot *lot)
{
    return !lot->units.count && !lot_unfinished_unit(lot) && !lot->closed && !lot->cancelled &&
           !lot->revision;
}

static void warn_once(struct lot *lot, const struct error *err)
{
    struct arena *arena = arena_new();
    const char *text = message_text(arena, error_message(arena, err));
    bool known = false;
    LIST_EACH (warning, &lot->warnings)
        known = known || text_equal(message_text(arena, *warning), text);
    if (!known)
        *LIST_PUSH(lot->arena, &lot->warnings) = error_message(lot->arena, err);
    arena_free(arena);
}

/* The lot's next step stores this. */
static void preview_ranking(struct lot *lot)
{
    lot->previewed = true;
    lot_set_plans(lot, plans_ranked(lot->arena, &lot->plans));
    lot_count(lot);
}

bool lot_preview_plans(struct station *station, struct lot *lot, struct error *err)
{
    if (lot_is_misranked(lot))
        preview_ranking(lot);
    if (!lot_plans_are_provisional(lot))
        return true;
    const struct spec *spec = lot_spec(station, lot, err);
    struct class_plan_list plans = {0};
    if (!spec)
        return false;
    lot->previewed = true;
    if (!supplier_plans(lot->arena, station, spec, &lot->delivery, &plans, err)) {
        warn_once(lot, err);
        return err->kind == ERROR_REFUSED;
    }
    lot->plans = plans;
    lot->tallies = NULL;
    lot_count(lot);
    return true;
}

bool lot_refresh(struct station *station, struct lot *lot, struct error *err)
{
    struct db *db = station_db(station, err);
    return db && db_lot_refresh(db, lot, err) && lot_preview_plans(station, lot, err);
}
