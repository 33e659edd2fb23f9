/* The table `history_place`: where on the glass each defect of a counted unit lies. A good unit,
 * and a defect that was given no place, have no row. */
#ifndef DB_HISTORY_PLACES_H
#define DB_HISTORY_PLACES_H

#include "db/history/query.h"

/* Adds a counted unit's rows. `key` is its lot's. */
bool history_places_write(struct db *db, int64_t key, const struct unit *unit, struct error *err);

struct past_place {
    struct past_defect defect;
    const char *spec; /* the digest of its lot's */
    decimal x, y;
    bool by_camera;
};
LIST_OF(past_place_list, struct past_place);
/* By date received; those of one unit follow each other. */
bool history_places(struct selection *selection, struct past_place_list *places, struct error *err);

#endif
