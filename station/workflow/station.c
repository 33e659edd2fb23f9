#include "station/workflow/station.h"

struct station *station_new(const struct config *config, const char *actor)
{
    struct arena *arena = arena_new();
    struct station *station = ARENA_NEW(arena, struct station);
    *station =
        (struct station){.arena = arena, .config = *config, .actor = arena_text(arena, actor)};
    return station;
}

void station_free(struct station *station)
{
    if (station)
        arena_free(station->arena);
}

static void close_db(void *db)
{
    db_close(db);
}

struct db *station_db(struct station *station, struct error *err)
{
    const struct config *config = &station->config;
    if (station->db)
        return station->db;
    if (config->data_folder && text_starts(config->db, config->data_folder) &&
        !file_make_folders(config->data_folder, err))
        return NULL;
    station->db = db_open(config->db, config->station, err);
    if (station->db && station->of_bench)
        db_keep_small(station->db);
    arena_defer(station->arena, close_db, station->db);
    return station->db;
}

bool station_has_db(struct station *station)
{
    const char *target = station->config.db;
    if (station->db)
        return true;
    if (station->went_without_db || !target || !(db_is_server(target) || file_exists(target)))
        return false;
    if (!station->can_do_without_db)
        return true;
    struct error cause;
    if (!db_open_if_current(target, station->config.station, &station->db, &cause))
        station->db_failure = arena_text(station->arena, cause.text);
    arena_defer(station->arena, close_db, station->db);
    station->went_without_db = !station->db;
    return station->db != NULL;
}

bool station_require(struct station *station, enum role role, const char *meaning,
                     struct error *err)
{
    if (!station_db(station, err) ||
        (station->authorize && !station->authorize(station, role, meaning, err)))
        return false;
    db_sign(station->db, meaning);
    return true;
}
