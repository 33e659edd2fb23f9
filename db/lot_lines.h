/* Lots by the lines of receiving lists that they were opened for. */
#ifndef DB_LOT_LINES_H
#define DB_LOT_LINES_H

#include "db/engine/connection.h"

struct line_lot {
    const char *id, *supplier;
    const char *line; /* as in struct delivery */
    int64_t size;
    int day;
};
LIST_OF(line_lot_list, struct line_lot);

/* Whether any lot has a line. */
bool db_has_lines(struct db *db, bool *has, struct error *err);
/* Adds the lots whose line begins with `start`, which ends in an ASCII character, oldest first.
 * Cancelled ones are left out. */
bool db_lots_of_lines(struct arena *arena, struct db *db, const char *start,
                      struct line_lot_list *lots, struct error *err);

#endif
