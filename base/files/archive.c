#include "base/files/archive.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <zip.h>

struct member {
    const char *name;
    size_t start, size;
};
LIST_OF(member_list, struct member);

struct archive {
    struct arena *arena;
    struct draft *result;
    struct draft *spool; /* all the members' bytes in a row; it is never committed */
    size_t spooled;
    struct member_list members;
};

struct archive *archive_begin(struct arena *arena, const char *path, struct error *err)
{
    struct archive *archive = ARENA_NEW(arena, struct archive);
    *archive = (struct archive){arena, draft_begin(arena, path, err)};
    if (archive->result)
        archive->spool = draft_begin(arena, arena_format(arena, "%s.parts", path), err);
    return archive->spool ? archive : NULL;
}

static bool cannot_write(const struct archive *archive, const char *cause, struct error *err)
{
    return error_set(err, ERROR_STATION, "cannot write %s: %s", archive->result->target, cause);
}

bool archive_add(struct archive *archive, const char *name, struct bytes bytes, struct error *err)
{
    FILE *spool = fopen(archive->spool->path, "abe");
    if (!spool)
        return cannot_write(archive, strerror(errno), err);
    bool written = fwrite(bytes.data, 1, bytes.size, spool) == bytes.size;
    if (fclose(spool) != 0 || !written)
        return cannot_write(archive, strerror(errno), err);
    *LIST_PUSH(archive->arena, &archive->members) =
        (struct member){arena_text(archive->arena, name), archive->spooled, bytes.size};
    archive->spooled += bytes.size;
    return true;
}

static bool add_member(const struct archive *archive, zip_t *zip, const struct member *member)
{
    /* To libzip, a length of 0 means the rest of the file. */
    zip_source_t *source = member->size ? zip_source_file(zip, archive->spool->path, member->start,
                                                          (zip_int64_t)member->size)
                                        : zip_source_buffer(zip, NULL, 0, 0);
    zip_int64_t added = source ? zip_file_add(zip, member->name, source, ZIP_FL_ENC_UTF_8) : -1;
    if (added < 0) {
        zip_source_free(source);
        return false;
    }
    const zip_uint32_t plain_file = (zip_uint32_t)(S_IFREG | 0644) << 16;
    zip_uint64_t index = (zip_uint64_t)added;
    return zip_set_file_compression(zip, index, ZIP_CM_STORE, 0) == 0 &&
           zip_file_set_external_attributes(zip, index, 0, ZIP_OPSYS_UNIX, plain_file) == 0;
}

bool archive_finish(struct archive *archive, struct error *err)
{
    zip_t *zip = zip_open(archive->result->path, ZIP_CREATE | ZIP_TRUNCATE, NULL);
    if (!zip)
        return cannot_write(archive, strerror(errno), err);
    bool ok = true;
    LIST_EACH (member, &archive->members)
        ok = ok && add_member(archive, zip, member);
    if (ok && zip_close(zip) == 0)
        return draft_commit(archive->result, err);
    cannot_write(archive, zip_strerror(zip), err);
    zip_discard(zip);
    return false;
}
