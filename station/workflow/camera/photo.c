#include "station/workflow/camera/photo.h"

#include "db/journal/attachment.h"

#include <stdio.h>
#include <string.h>

static const char *folder_of(struct arena *arena, const struct config *config)
{
    return arena_format(arena, "%s/waiting", text_or(config->data_folder, "."));
}

static const char *path_of(struct arena *arena, const struct config *config, const char *id)
{
    return arena_format(arena, "%s/%s.jpg", folder_of(arena, config), id);
}

const char *photo_keep(struct arena *arena, struct station *station, struct bytes jpeg,
                       struct error *err)
{
    const char *id = attachment_id(arena, jpeg);
    struct arena *scratch = arena_new();
    bool kept = attachment_put(scratch, station->db, jpeg, station->actor, err);
    if (!kept && err->kind == ERROR_OFFLINE)
        kept = file_make_folders(folder_of(scratch, &station->config), err) &&
               file_write(path_of(scratch, &station->config, id), jpeg.data, jpeg.size, err);
    arena_free(scratch);
    return kept ? id : NULL;
}

static bool store_file(struct station *station, const char *path, struct error *err)
{
    struct arena *arena = arena_new();
    struct bytes jpeg;
    /* Another program of this station may just have stored it. */
    bool ok = !file_read(arena, path, ATTACHMENT_MAX, &jpeg, &(struct error){0});
    if (!ok && attachment_put(arena, station->db, jpeg, station->actor, err)) {
        remove(path);
        ok = true;
    }
    arena_free(arena);
    return ok;
}

bool photos_store_waiting(struct station *station, struct error *err)
{
    struct arena *arena = arena_new();
    struct text_list paths = file_list(arena, folder_of(arena, &station->config), ".jpg");
    bool ok = true;
    LIST_EACH (path, &paths)
        ok = ok && store_file(station, *path, err);
    arena_free(arena);
    return ok;
}

bool photo_read_waiting(struct arena *arena, const struct config *config, const char *id,
                        struct bytes *jpeg)
{
    bool is_an_id = *id && !id[strspn(id, "0123456789abcdef")];
    return is_an_id && db_is_server(config->db) &&
           file_read(arena, path_of(arena, config, id), ATTACHMENT_MAX, jpeg, &(struct error){0});
}
