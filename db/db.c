#include "db/db.h"

#include "db/schema.h"

struct db *db_open(const char *target, const char *station, struct error *err)
{
    struct db *db = db_connect(target, station, err);
    if (db && schema_prepare(db, &schema_formats, err))
        return db;
    db_close(db);
    return NULL;
}
