#include "db/backup_file.h"

#include "db/engine/engine.h"

#include <sys/stat.h>

bool backup_file_from_sqlite(struct db *db, const char *path, struct error *err)
{
    struct arena *arena = arena_new();
    /* SQLite would take a name that starts with "file:" for a URI. */
    const char *plain = *path == '/' ? path : arena_format(arena, "./%s", path);
    bool copied = sql_run(db, "VACUUM INTO ?1", SQL_VALUES(SQL_TEXT(plain)), err);
    struct db *backup = copied ? db_connect(path, db->station, err) : NULL;
    bool ok = backup && sql_run(backup, "UPDATE lcmqc SET id = ?1",
                                SQL_VALUES(SQL_TEXT(db_new_id(arena))), err);
    db_close(backup);
    arena_free(arena);
    return ok;
}

bool backup_file_write(struct db *db, const char *path, backup_filler *fill, struct error *err)
{
    if (db_is_server(path))
        return error_set(err, ERROR_INPUT, "a backup is a file; db copy takes a server");
    if (file_exists(path))
        return error_set(err, ERROR_REFUSED,
                         "%s exists, and a backup never replaces a file; give a new name", path);
    struct arena *arena = arena_new();
    struct draft *draft = draft_begin(arena, path, err);
    /* It holds the accounts too. A file system without permissions may refuse this. */
    if (draft)
        chmod(draft->path, S_IRUSR | S_IWUSR);
    bool ok = draft &&
              (fill(db, draft->path, err) || error_prefix(err, "cannot back up to %s", path)) &&
              draft_commit(draft, err);
    arena_free(arena);
    return ok;
}
