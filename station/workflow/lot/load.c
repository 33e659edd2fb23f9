#include "station/workflow/lot/load.h"

#include "db/lots.h"
#include "station/workflow/lot/refresh.h"
#include "station/workflow/lot/spool.h"

static struct lot *make_ready(struct station *station, struct lot *lot, struct error *err)
{
    if (!lot || !spool_store(station, lot, err) || !lot_preview_plans(station, lot, err))
        return NULL;
    /* What keeps another lot's units waiting is no reason to refuse this one. */
    spool_store_all(station, &(struct error){0});
    return lot;
}

struct lot *lot_load(struct arena *arena, struct station *station, const char *id,
                     struct error *err)
{
    struct db *db = station_db(station, err);
    return db ? make_ready(station, db_lot_load(arena, db, id, err), err) : NULL;
}

struct lot *lot_load_abridged(struct arena *arena, struct station *station, const char *id,
                              struct error *err)
{
    struct db *db = station_db(station, err);
    return db ? make_ready(station, db_lot_load_abridged(arena, db, id, err), err) : NULL;
}
