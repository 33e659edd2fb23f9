#include "db/db.h"

#include "db/engine/engine.h"
#include "db/schema.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

/* *format is 0 for a database that is not ours or not made yet. */
static bool format_of(struct db *db, int64_t *format, struct error *err)
{
    int64_t ours = 0;
    *format = 0;
    if (!db->engine->count_tables(db, "lcmqc", &ours, err))
        return false;
    return !ours || sql_number(db, "SELECT format FROM lcmqc", NULL, format, err);
}

/* The same, but 0 for a server. */
static bool format_of_file(struct db *db, int64_t *format, struct error *err)
{
    *format = 0;
    return sql_is_postgres(db) || format_of(db, format, err);
}

static bool may_write(const struct db *db)
{
    return access(db->name, W_OK) == 0;
}

/* A file that stations work in is in WAL mode. */
static bool is_backup(struct db *db, bool *backup, struct error *err)
{
    const char *mode = NULL;
    bool ok = sql_text(db->arena, db, "PRAGMA journal_mode", NULL, &mode, err);
    *backup = !text_equal(mode, "wal") || !may_write(db);
    return ok;
}

static bool move_to_original(struct db *db, struct error *err)
{
    if (!may_write(db))
        return error_set(err, ERROR_STATION,
                         "you may not write to the database %s, or to its folder", db->name);
    if (!schema_prepare(db->original, &schema_formats, err))
        return false;
    db_close(db->original);
    db->original = NULL;
    db->before_writing = NULL;
    db->engine->close(db);
    return db->engine->open(db, db->name, err) && schema_prepare(db, &schema_formats, err);
}

/* No step makes a derived table afresh, so what was tampered with stays so for `db verify`. */
static bool migrate_copy(struct db *copy, int64_t format, struct error *err)
{
    if (!db_begin(copy, err))
        return false;
    bool ok = true;
    for (; ok && format < schema_formats.count; format++)
        ok = schema_formats.steps[format](copy, err);
    ok = ok && sql_run(copy, "UPDATE lcmqc SET format = ?1", SQL_VALUES(SQL_INT(format)), err);
    return db_end(copy, ok, err) && schema_prepare(copy, &schema_formats, err) &&
           sql_run(copy, "PRAGMA query_only = ON", NULL, err);
}

/* The copy's file loses its name at once, and so is gone however the program ends afterwards. */
static struct db *migrated_copy(struct db *db, struct error *err)
{
    struct arena *arena = arena_new();
    const char *folder = text_or(getenv("TMPDIR"), "/tmp");
    struct draft *draft = draft_begin(arena, arena_format(arena, "%s/lcmqc-read", folder), err);
    if (draft)
        chmod(draft->path, S_IRUSR | S_IWUSR);
    bool copied = draft && sql_run(db, "VACUUM INTO ?1", SQL_VALUES(SQL_TEXT(draft->path)), err);
    struct db *copy = copied ? db_connect(draft->path, db->station, err) : NULL;
    int64_t format;
    bool ok = copy && format_of_file(copy, &format, err) && migrate_copy(copy, format, err);
    arena_free(arena);
    if (ok)
        return copy;
    db_close(copy);
    error_prefix(err, "%s has an older format, and is read through a copy in %s", db->name, folder);
    return NULL;
}

/* Takes over `db`. */
static struct db *stand_in_for(struct db *db, struct error *err)
{
    struct db *copy = migrated_copy(db, err);
    if (!copy) {
        db_close(db);
        return NULL;
    }
    copy->name = arena_text(copy->arena, db->name);
    copy->original = db;
    copy->before_writing = move_to_original;
    return copy;
}

static struct db *open_db(const char *target, const char *station, bool spare_any_file,
                          struct error *err)
{
    struct db *db = db_connect(target, station, err);
    int64_t format = 0;
    bool ok = db && format_of_file(db, &format, err);
    bool older = format > 0 && format < schema_formats.count, spared = spare_any_file;
    if (ok && older && !spared)
        ok = is_backup(db, &spared, err);
    if (ok && older && spared)
        return stand_in_for(db, err);
    if (ok && schema_prepare(db, &schema_formats, err))
        return db;
    db_close(db);
    return NULL;
}

struct db *db_open(const char *target, const char *station, struct error *err)
{
    return open_db(target, station, false, err);
}

struct db *db_open_to_read(const char *target, const char *station, struct error *err)
{
    return open_db(target, station, true, err);
}

bool db_open_if_current(const char *target, const char *station, struct db **db, struct error *err)
{
    int64_t format = 0;
    *db = db_connect(target, station, err);
    bool ok = *db && format_of(*db, &format, err);
    bool is_older = ok && format < schema_formats.count;
    if (ok && !is_older && schema_prepare(*db, &schema_formats, err))
        return true;
    db_close(*db);
    *db = NULL;
    return is_older;
}

bool db_begin_trial(struct db *db, struct error *err)
{
    if (!db->original)
        return db_begin(db, err);
    db->before_writing = NULL;
    /* SQLite makes no journal file for a database that has lost its name. */
    bool ok = sql_run(db, "PRAGMA query_only = OFF", NULL, err) &&
              sql_run(db, "PRAGMA journal_mode = MEMORY", NULL, err) && db_begin(db, err);
    db->before_writing = move_to_original;
    return ok;
}

bool db_migrate_now(struct db *db, struct error *err)
{
    return !db->original || !may_write(db) || move_to_original(db, err);
}
