#include "station/workflow/erp/feed.h"

#include "db/erp/feed.h"

json_t *feed_page(struct arena *arena, struct station *station, const char *after, int64_t limit,
                  struct error *err)
{
    struct db *db = station_db(station, err);
    struct feed_change_list changes;
    int64_t place;
    if (!db || !db_feed_place(db, text_trim(arena, text_or(after, FEED_START)), &place, err) ||
        !db_feed_read(arena, db, place, limit + 1, &changes, err))
        return NULL;
    bool more = (int64_t)changes.count > limit;
    changes.count -= more;
    const char *cursor = changes.count ? changes.items[changes.count - 1].cursor
                                       : db_feed_cursor(arena, db, place, err);
    if (!cursor)
        return NULL;
    json_t *page = json_keep(arena, json_object()), *list = json_put_list(page, "changes");
    LIST_EACH (change, &changes)
        json_array_append(list, change->json);
    json_put_text(page, "cursor", cursor);
    json_put_flag(page, "more", more);
    return page;
}

const char *feed_before_last(struct arena *arena, struct station *station, int64_t count,
                             struct error *err)
{
    int64_t end;
    if (!station_db(station, err) || !db_feed_end(station->db, &end, err))
        return NULL;
    return db_feed_cursor(arena, station->db, end > count ? end - count : 0, err);
}
