#include "station/workflow/papers/package.h"

#include "base/files/archive.h"
#include "base/files/portable_name.h"
#include "db/journal/attachment.h"

#include <inttypes.h>

struct package {
    struct arena *arena;
    struct station *station;
    const struct lot *lot;
    struct archive *archive;
    struct text_list *names;
    struct error *err;
};

/* `folder` is "" or ends with a slash. */
static bool add(const struct package *package, const char *folder, const char *name,
                struct bytes bytes)
{
    struct arena *arena = package->arena;
    const char *path = arena_format(arena, "%s/%s%s", file_portable_name(arena, package->lot->id),
                                    folder, file_portable_name(arena, name));
    text_list_add(arena, package->names, path);
    return archive_add(package->archive, path, bytes, package->err);
}

static bool add_documents(const struct package *package, const struct document_options *options)
{
    struct arena *scratch = arena_new();
    const struct lot *lot = package->lot;
    struct bytes bytes;
    bool ok = documents_lot(scratch, package->station, lot, DOCUMENT_NONCONFORMANCE, options,
                            &bytes, package->err) &&
              add(package, "", arena_format(scratch, "%s-nonconformance.pdf", lot->id), bytes) &&
              documents_lot_workbook(scratch, package->station, lot, WORKBOOK_FOR_SUPPLIER, &bytes,
                                     package->err) &&
              add(package, "", arena_format(scratch, "%s-readings.xlsx", lot->id), bytes);
    arena_free(scratch);
    return ok;
}

static bool add_photo(const struct package *package, const char *name, const char *file)
{
    struct arena *scratch = arena_new();
    struct bytes bytes;
    bool ok = attachment_get(scratch, package->station->db, file, &bytes, package->err) &&
              add(package, "photos/", name, bytes);
    arena_free(scratch);
    return ok;
}

/* `source` is "" or ends with a hyphen. */
static const char *unit_photo_name(struct arena *arena, const struct unit *unit, const char *source,
                                   size_t index)
{
    return arena_format(arena, "unit-%03" PRId64 "-%s%zu%s%s.jpg", unit->number, source, index + 1,
                        unit->serial ? "-" : "", text_or(unit->serial, ""));
}

/* One may still wait on a station that was cut off, which the report then says. */
static bool add_camera_photos(const struct package *package, const struct unit *unit)
{
    struct text_list files = {0};
    LIST_EACH (item, &unit->camera.items)
        if (sighted_counts(item) && item->photo)
            text_list_add_once(package->arena, &files, item->photo);
    for (size_t i = 0; i < files.count; i++)
        if (!add_photo(package, unit_photo_name(package->arena, unit, "camera-", i),
                       files.items[i]) &&
            package->err->kind != ERROR_NOT_FOUND)
            return false;
    return true;
}

static bool add_unit_photos(const struct package *package, const struct unit *unit)
{
    for (size_t i = 0; i < unit->photos.count; i++)
        if (!add_photo(package, unit_photo_name(package->arena, unit, "", i),
                       unit->photos.items[i]))
            return false;
    return add_camera_photos(package, unit);
}

/* The numbers come first, so that no two names are alike however they are cut or folded. */
static bool add_photos(const struct package *package)
{
    struct arena *arena = package->arena;
    LIST_EACH (unit, &package->lot->units)
        if (unit_is_defective(unit) && !add_unit_photos(package, unit))
            return false;
    LIST_EACH (photo, &package->lot->attachments) {
        if (photo->kind != ATTACHED_PHOTO || photo->withdrawn_by.name)
            continue;
        const char *name =
            arena_format(arena, "delivery-%" PRId64 "-%s", photo->number, photo->name);
        if (!add_photo(package, name, photo->file))
            return false;
    }
    return true;
}

bool package_write(struct arena *arena, struct station *station, const struct lot *lot,
                   const struct document_options *options, const char *path,
                   struct text_list *names, struct error *err)
{
    struct arena *drafts = arena_new();
    const struct package package = {
        arena, station, lot_for_supplier(arena, lot), archive_begin(drafts, path, err), names, err};
    bool ok = package.archive && add_documents(&package, options) && add_photos(&package) &&
              archive_finish(package.archive, err);
    arena_free(drafts);
    return ok;
}
