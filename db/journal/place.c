#include "db/journal/place.h"

#include "db/engine/engine.h"

#include <fcntl.h>
#include <glob.h>
#include <linux/magic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/vfs.h>

enum { PLACE_DIGITS = 16, MARK_MAX = 128 };

/* The first line of a file; empty when it cannot be read. Files in /sys do not know their size. */
static const char *first_line(struct arena *arena, const char *path)
{
    char line[MARK_MAX] = "";
    FILE *file = fopen(path, "re");
    if (!file)
        return "";
    bool read = fgets(line, sizeof line, file) != NULL;
    fclose(file);
    return read ? arena_slice(arena, line, strcspn(line, "\n")) : "";
}

static struct text_list paths_like(struct arena *arena, const char *pattern)
{
    const char *sys = text_or(getenv("LCMQC_SYSFS"), "/sys");
    struct text_list paths = {0};
    glob_t found = {0};
    if (glob(arena_format(arena, "%s/%s", sys, pattern), 0, NULL, &found) == 0)
        for (size_t i = 0; i < found.gl_pathc; i++)
            text_list_add(arena, &paths, arena_text(arena, found.gl_pathv[i]));
    globfree(&found);
    return paths;
}

/* Only root may read a PC's UUID, so its network adapters tell it apart as well. Bridges, tunnels
 * and made-up addresses are left out, as they change from one start to the next. */
static void add_adapters(struct arena *arena, struct text_list *marks)
{
    struct text_list adapters = paths_like(arena, "class/net/*");
    LIST_EACH (adapter, &adapters) {
        bool physical = file_exists(arena_format(arena, "%s/device", *adapter));
        const char *origin =
            first_line(arena, arena_format(arena, "%s/addr_assign_type", *adapter));
        if (physical && text_equal(origin, "0"))
            text_list_add(arena, marks,
                          first_line(arena, arena_format(arena, "%s/address", *adapter)));
    }
}

static int by_text(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static const char *hardware_marks(struct arena *arena)
{
    static const char *const patterns[] = {"firmware/devicetree/base/serial-number",
                                           "block/mmcblk*/device/cid", "class/dmi/id/product_uuid"};
    struct text_list marks = {0};
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        struct text_list paths = paths_like(arena, patterns[i]);
        LIST_EACH (path, &paths)
            text_list_add(arena, &marks, first_line(arena, *path));
    }
    add_adapters(arena, &marks);
    /* Devices may be numbered in another order at the next start. */
    if (marks.count)
        qsort(marks.items, marks.count, sizeof *marks.items, by_text);
    return text_join(arena, &marks, "\n");
}

/* These file systems number their files afresh at each mount. */
static bool keeps_inodes(const char *path)
{
    struct statfs system;
    if (statfs(path, &system) != 0)
        return false;
    return system.f_type != MSDOS_SUPER_MAGIC && system.f_type != EXFAT_SUPER_MAGIC &&
           system.f_type != FUSE_SUPER_MAGIC;
}

/* A file that replaces a deleted one may get its path and its inode, but not its time of birth. The
 * file is never opened here: closing it would drop SQLite's locks. */
static const char *file_marks(struct arena *arena, const char *path)
{
    char *real = realpath(path, NULL);
    const char *name = arena_text(arena, real ? real : path);
    free(real);
    struct statx file = {0};
    if (statx(AT_FDCWD, path, 0, STATX_INO | STATX_BTIME, &file) != 0)
        return name;
    if (!(file.stx_mask & STATX_BTIME))
        file.stx_btime = (struct statx_timestamp){0};
    return arena_format(arena, "%s\n%llu\n%lld.%u", name, keeps_inodes(path) ? file.stx_ino : 0,
                        file.stx_btime.tv_sec, file.stx_btime.tv_nsec);
}

const char *place_of(struct db *db)
{
    if (sql_is_postgres(db))
        return "";
    if (db->place)
        return db->place;
    struct arena *arena = arena_new();
    const char *marks =
        arena_format(arena, "%s\n%s", hardware_marks(arena), file_marks(arena, db->name));
    struct digest digest = digest_of(marks, strlen(marks));
    db->place = arena_format(db->arena, "@%s", digest_text(arena, &digest, PLACE_DIGITS));
    arena_free(arena);
    return db->place;
}

bool place_is_same(const struct db *a, const struct db *b)
{
    if (sql_is_postgres(a) != sql_is_postgres(b))
        return false;
    if (sql_is_postgres(a))
        return text_equal(a->id, b->id);
    struct stat first, second;
    return stat(a->name, &first) == 0 && stat(b->name, &second) == 0 &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}
