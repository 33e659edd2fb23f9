#include "station/workflow/lot/load.h"

#include "db/lots.h"
#include "station/workflow/lot/refresh.h"
#include "station/workflow/lot/spool.h"

struct lot *lot_load(struct arena *arena, struct station *station, const char *id,
                     struct error *err)
{
    struct db *db = station_db(station, err);
    if (!db)
        return NULL;
    struct lot *lot = db_lot_load(arena, db, id, err);
    if (!lot || !spool_store(station, lot, err) || !lot_preview_plans(station, lot, err))
        return NULL;
    /* What keeps another lot's units waiting is no reason to refuse this one. */
    spool_store_all(station, &(struct error){0});
    return lot;
}
