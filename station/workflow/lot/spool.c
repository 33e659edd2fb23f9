#include "station/workflow/lot/spool.h"

#include "base/values/random.h"
#include "db/lots.h"
#include "domain/judging/finding_json.h"
#include "station/workflow/camera/photo.h"
#include "station/workflow/lot/late.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { SPOOL_FILE_MAX = 4 << 20 };

const char *spool_new_token(struct arena *arena)
{
    return arena_format(arena, "%012" PRIx64, random_seed() >> 16);
}

static const char *spool_folder(struct arena *arena, const struct station *station)
{
    return arena_format(arena, "%s/waiting", text_or(station->config.data_folder, "."));
}

static json_t *entry_to_json(const struct station *station, const struct unit_entry *entry)
{
    json_t *attempts = json_array();
    LIST_EACH (attempt, &entry->attempts)
        json_array_append_new(attempts,
                              json_pack("{so ss? ss? sI}", "run", test_run_to_json(attempt->run),
                                        "reason", attempt->reason, "by", attempt->by.name, "at",
                                        (json_int_t)attempt->by.at));
    json_t *json =
        json_pack("{ss ss ss? ss? so so so}", "operator", station->actor, "token", entry->token,
                  "serial", entry->serial, "hold", entry->hold, "attempts", attempts, "photos",
                  json_texts(&entry->photos), "unseen", json_texts(&entry->unseen));
    json_put_int(json, "number", entry->number);
    json_put_int(json, "revision", entry->revision);
    findings_put_stored(json, &entry->findings);
    sighting_put(json, &entry->camera);
    return json;
}

static struct unit_entry entry_from_json(struct arena *arena, const json_t *json)
{
    struct unit_entry entry = {.serial = json_get_text(json, "serial"),
                               .token = json_get_text(json, "token"),
                               .findings = findings_from_stored(arena, json),
                               .photos = json_get_texts(arena, json, "photos"),
                               .unseen = json_get_texts(arena, json, "unseen"),
                               .camera = sighting_from_stored(arena, json),
                               .hold = json_get_text(json, "hold"),
                               .number = json_get_int(json, "number"),
                               .revision = json_get_int(json, "revision")};
    JSON_EACH (attempt, json, "attempts")
        *LIST_PUSH(arena, &entry.attempts) =
            (struct attempt){test_run_from_json(arena, json_object_get(attempt, "run")),
                             json_get_text(attempt, "reason"),
                             {json_get_text(attempt, "by"), NULL, json_get_int(attempt, "at")}};
    return entry;
}

/* Each state of a unit has a file of its own, so that a program that has just stored one state
 * cannot remove a newer. */
static bool write_entry(struct station *station, const struct lot *lot,
                        const struct unit_entry *entry, bool finished, struct error *err)
{
    struct arena *arena = arena_new();
    struct error failure;
    struct digest name = digest_of(entry->token, strlen(entry->token));
    const char *folder = spool_folder(arena, station);
    const char *state = finished ? ""
                                 : arena_format(arena, "-%06" PRId64 "-%zu", entry->revision,
                                                entry->attempts.count);
    const char *path = arena_format(arena, "%s/%s_%s%s.json", folder, lot->id,
                                    digest_text(arena, &name, 16), state);
    json_t *json = json_keep(arena, entry_to_json(station, entry));
    json_put_flag(json, "unfinished", !finished);
    const char *text = json_compact(arena, json);
    bool ok = file_make_folders(folder, &failure) && file_write(path, text, strlen(text), &failure);
    if (!ok)
        error_set(err, ERROR_STATION, "{+%s}, and the unit could not be kept on the station: {+%s}",
                  error_as_part(arena, err), error_as_part(arena, &failure));
    arena_free(arena);
    return ok;
}

bool spool_keep_entries(struct station *station, const struct lot *lot,
                        const struct unit_entry *entry, struct error *err)
{
    return write_entry(station, lot, entry, false, err);
}

void spool_keep(struct station *station, const struct lot *lot, const struct unit_entry *entry,
                struct error *err)
{
    if (!write_entry(station, lot, entry, true, err))
        return;
    struct arena *arena = arena_new();
    error_say(err, ERROR_OFFLINE,
              MESSAGE(arena,
                      "the database server is away. This unit is kept on the station and will "
                      "be stored when the server is back; do not test it again"));
    arena_free(arena);
}

struct text_list spool_waiting(struct arena *arena, const struct station *station)
{
    return file_list(arena, spool_folder(arena, station), ".json");
}

/* Whether the database now has all of the entry that matters. */
static bool store_entry(struct station *station, struct lot *lot, const struct unit_entry *entry,
                        bool finished, struct error *err)
{
    /* It may be stored already, which only its token can tell. */
    if (!db_lot_make_whole(station->db, lot, err))
        return false;
    if (finished ? unit_store(station, lot, entry, err) != NULL
                 : unit_store_entries(station, lot, entry, err))
        return true;
    if (err->kind != ERROR_REFUSED)
        return false;
    if (lot_late_entry(lot, entry->token))
        return true;
    return !finished && !entry_has_remarks(entry);
}

static bool store_file(struct arena *arena, struct station *station, struct lot *lot,
                       const char *path, struct error *err)
{
    struct bytes bytes;
    /* Another program of this station may just have stored it. */
    if (!file_read(arena, path, SPOOL_FILE_MAX, &bytes, err))
        return err->kind == ERROR_NOT_FOUND;
    const json_t *json = json_keep(arena, json_loads(bytes.data, 0, NULL));
    struct unit_entry entry = entry_from_json(arena, json);
    const char *actor = station->actor;
    station->actor = text_or(json_get_text(json, "operator"), actor);
    bool stored = store_entry(station, lot, &entry, !json_get_flag(json, "unfinished"), err);
    station->actor = actor;
    if (stored) {
        remove(path);
        return true;
    }
    bool may_work_later = err->kind >= ERROR_STATION;
    if (may_work_later)
        return false;
    const char *aside = arena_format(lot->arena, "%s.refused", path);
    *LIST_PUSH(lot->arena, &lot->warnings) = MESSAGE(
        lot->arena,
        "a unit kept on the station was not stored, because {cause}; its results are in {file}",
        "cause", err->text, "file", aside);
    return rename(path, aside) == 0;
}

bool spool_store(struct station *station, struct lot *lot, struct error *err)
{
    if (!db_is_server(station->config.db))
        return true;
    struct arena *arena = arena_new();
    const char *prefix = arena_format(arena, "%s/%s_", spool_folder(arena, station), lot->id);
    struct text_list paths = spool_waiting(arena, station);
    bool ok = photos_store_waiting(station, err);
    LIST_EACH (path, &paths)
        if (ok && text_starts(*path, prefix))
            ok = store_file(arena, station, lot, *path, err);
    arena_free(arena);
    return ok;
}

bool spool_store_all(struct station *station, struct error *err)
{
    if (!db_is_server(station->config.db))
        return true;
    struct arena *arena = arena_new();
    struct text_list paths = spool_waiting(arena, station), ids = {0};
    LIST_EACH (path, &paths) {
        const char *name = strrchr(*path, '/') + 1;
        text_list_add_once(arena, &ids, arena_slice(arena, name, strcspn(name, "_")));
    }
    bool ok = !ids.count || station_db(station, err);
    for (size_t i = 0; ok && i < ids.count; i++) {
        /* The folder may also hold units of another database's lots. */
        struct lot *lot = db_lot_load(arena, station->db, ids.items[i], err);
        ok = lot ? spool_store(station, lot, err) : err->kind == ERROR_NOT_FOUND;
    }
    arena_free(arena);
    return ok;
}
