#include "base/values/random.h"
#include "db/engine/engine.h"

#include <libgen.h>
#include <pthread.h>
#include <sqlite3.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { CACHED_MAX = 96, BUSY_TRIES = 60000 };

struct sqlite_rows {
    struct rows rows;
    struct db *db;
    sqlite3_stmt *statement;
    bool open, finished;
    struct error *failure;
};

struct connection {
    sqlite3 *handle;
    struct sqlite_rows cache[CACHED_MAX];
    size_t next_evicted;
    bool wants_wal;         /* from the first commit that stores something */
    int64_t changes_before; /* the open transaction */
};

static sqlite3 *handle_of(const struct db *db)
{
    return ((struct connection *)db->connection)->handle;
}

static bool failed(const struct db *db, struct error *err)
{
    sqlite3 *handle = handle_of(db);
    switch (sqlite3_errcode(handle) & 0xFF) {
    case SQLITE_NOTADB:
        return error_set(err, ERROR_INPUT, "%s is not a database", db->name);
    case SQLITE_FULL:
        return error_set(err, ERROR_STATION, "the disk that holds %s is full; nothing was stored",
                         db->name);
    case SQLITE_BUSY:
        return error_set(err, ERROR_STATION, "another program keeps %s locked; try again",
                         db->name);
    case SQLITE_READONLY:
        return error_set(err, ERROR_STATION,
                         "you may not write to the database %s, or to its folder", db->name);
    case SQLITE_CANTOPEN:
        return error_set(err, ERROR_STATION, "cannot open the database %s: %s", db->name,
                         strerror(sqlite3_system_errno(handle)));
    case SQLITE_IOERR:
        return error_set(err, ERROR_STATION, "the disk that holds %s failed or is full (%s)",
                         db->name, strerror(sqlite3_system_errno(handle)));
    default:
        return error_set(err, ERROR_STATION, "the database %s failed: %s", db->name,
                         sqlite3_errmsg(handle));
    }
}

/* SQLite's own handler backs off to 100 ms, which lets newcomers starve a station that waits. */
static int wait_for_writer(void *unused, int tries)
{
    (void)unused;
    usleep(200 + (unsigned)(random_seed() % 600));
    return tries < BUSY_TRIES;
}

static bool execute(struct db *db, const char *sql, struct error *err)
{
    return sqlite3_exec(handle_of(db), sql, NULL, NULL, NULL) == SQLITE_OK || failed(db, err);
}

/* Counting its memory makes SQLite take a global lock for each allocation. */
static void configure_library(void)
{
    sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);
}

static bool open_handle(struct db *db, const char *name, int flags, struct error *err)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    struct connection *connection = db->connection;
    pthread_once(&once, configure_library);
    if (sqlite3_open_v2(name, &connection->handle, flags | SQLITE_OPEN_NOMUTEX, NULL) != SQLITE_OK)
        return failed(db, err);
    sqlite3_busy_handler(connection->handle, wait_for_writer, NULL);
    return true;
}

/* SQLite reads a file in WAL mode through two more files beside it, which it cannot make on
 * read-only storage. Where there is no log, the file holds everything and can be read alone. */
static bool lacks_room_for_log(struct db *db)
{
    if (sqlite3_exec(handle_of(db), "PRAGMA schema_version", NULL, NULL, NULL) == SQLITE_OK)
        return false;
    int cause = sqlite3_errcode(handle_of(db)) & 0xFF;
    const char *whole = sqlite3_db_filename(handle_of(db), "main");
    char *folder = dirname(arena_text(db->arena, whole));
    return (cause == SQLITE_CANTOPEN || cause == SQLITE_READONLY) && access(folder, W_OK) != 0 &&
           !file_exists(sqlite3_filename_wal(whole));
}

static const char *immutable_uri(struct arena *arena, const char *path)
{
    struct builder uri = {.arena = arena};
    builder_add(&uri, "file:");
    for (const char *at = path; *at; at++)
        builder_add(&uri, "%%%02X", (unsigned char)*at);
    builder_add(&uri, "?immutable=1");
    return builder_text(&uri);
}

static bool sqlite_open(struct db *db, const char *target, struct error *err)
{
    db->connection = ARENA_NEW(db->arena, struct connection);
    db->name = arena_text(db->arena, target);
    /* Names such as ":memory:" and "file:x" would mean something else to SQLite. */
    const char *path = *target == '/' ? target : arena_format(db->arena, "./%s", target);
    if (!open_handle(db, path, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE, err))
        return false;
    if (!lacks_room_for_log(db))
        return true;
    sqlite3_close(handle_of(db));
    return open_handle(db, immutable_uri(db->arena, path), SQLITE_OPEN_READONLY | SQLITE_OPEN_URI,
                       err);
}

static void sqlite_close(struct db *db)
{
    struct connection *connection = db->connection;
    for (size_t i = 0; i < CACHED_MAX; i++)
        sqlite3_finalize(connection->cache[i].statement);
    sqlite3_close(connection->handle);
}

static bool sqlite_count_tables(struct db *db, const char *name, int64_t *count, struct error *err)
{
    return sql_number(db, "SELECT count(*) FROM sqlite_schema WHERE ?1 IS NULL OR name = ?1",
                      SQL_VALUES(SQL_TEXT(name)), count, err);
}

/* WAL lets a long query run beside a save. */
static bool change_to_wal(struct db *db, struct error *err)
{
    /* The change does not call the busy handler when two programs try at once. */
    for (int tries = 0; !execute(db, "PRAGMA journal_mode = WAL", err); tries++)
        if (sqlite3_errcode(handle_of(db)) != SQLITE_BUSY || !wait_for_writer(NULL, tries * 10))
            return false;
    return true;
}

/* The mode is stored in the file, and a backup is not in WAL mode. So that reading a backup leaves
 * it as it is, it is changed only once something has been stored in it. */
static bool sqlite_adopt(struct db *db, struct error *err)
{
    struct connection *connection = db->connection;
    int64_t tables;
    if (sqlite3_db_readonly(handle_of(db), "main"))
        return true;
    if (!sqlite_count_tables(db, NULL, &tables, err) || (!tables && !change_to_wal(db, err)))
        return false;
    connection->wants_wal = tables > 0;
    /* This makes a commit survive a power cut, in either mode. */
    return execute(db, "PRAGMA synchronous = EXTRA; PRAGMA journal_size_limit = 67108864", err);
}

static bool sqlite_begin(struct db *db, bool writing, struct error *err)
{
    struct connection *connection = db->connection;
    connection->changes_before = sqlite3_total_changes64(connection->handle);
    return sql_run(db, writing ? "BEGIN IMMEDIATE" : "BEGIN", NULL, err);
}

static bool sqlite_commit(struct db *db, struct error *err)
{
    struct connection *connection = db->connection;
    if (!sql_run(db, "COMMIT", NULL, err))
        return false;
    bool stored = sqlite3_total_changes64(connection->handle) != connection->changes_before;
    /* The commit stands whether or not this works, and the next one tries again. */
    if (stored && connection->wants_wal)
        connection->wants_wal = !change_to_wal(db, &(struct error){0});
    return true;
}

static void sqlite_rollback(struct db *db)
{
    sqlite3_exec(handle_of(db), "ROLLBACK", NULL, NULL, NULL);
}

/* Nothing to do: a writing transaction already locks the whole file. */
static bool sqlite_lock(struct db *db, const char *name, struct error *err)
{
    (void)db, (void)name, (void)err;
    return true;
}

static bool sqlite_script(struct db *db, const char *sql, struct error *err)
{
    struct arena *arena = arena_new();
    sql = sql_rewrite(arena, sql, "BIGINT", "INTEGER");
    sql = sql_rewrite(arena, sql, "BIGSERIAL", "INTEGER");
    bool ok = execute(db, sql_rewrite(arena, sql, "DOUBLE PRECISION", "REAL"), err);
    arena_free(arena);
    return ok;
}

static void note_failure(struct sqlite_rows *rows)
{
    rows->finished = true;
    if (!(rows->failure = malloc(sizeof *rows->failure)))
        abort();
    failed(rows->db, rows->failure);
}

static struct sqlite_rows *prepare(struct db *db, const char *sql)
{
    struct connection *connection = db->connection;
    for (struct sqlite_rows *rows = connection->cache; rows < connection->cache + CACHED_MAX;
         rows++)
        if (rows->statement && !rows->open && text_equal(sqlite3_sql(rows->statement), sql))
            return rows;
    /* Statements nest only a few deep, so the search for one that is not in use is short. */
    struct sqlite_rows *rows;
    do
        rows = &connection->cache[connection->next_evicted++ % CACHED_MAX];
    while (rows->open);
    sqlite3_finalize(rows->statement);
    *rows = (struct sqlite_rows){.rows = {&sqlite_engine}, .db = db};
    if (sqlite3_prepare_v3(connection->handle, sql, -1, SQLITE_PREPARE_PERSISTENT, &rows->statement,
                           NULL))
        note_failure(rows);
    return rows;
}

static int bind(sqlite3_stmt *statement, int place, const struct sql_value *value)
{
    switch (value->type) {
    case SQL_TYPE_INT:
        return sqlite3_bind_int64(statement, place, value->number);
    case SQL_TYPE_TEXT:
        return sqlite3_bind_text(statement, place, value->data, -1, SQLITE_STATIC);
    default:
        return sqlite3_bind_blob64(statement, place, value->data, (uint64_t)value->number,
                                   SQLITE_STATIC);
    }
}

static struct rows *sqlite_query(struct db *db, const char *sql, const struct sql_value *values)
{
    struct sqlite_rows *rows = prepare(db, sql);
    rows->open = true;
    int wanted = sqlite3_bind_parameter_count(rows->statement);
    for (int i = 0; values && values[i].type && i < wanted && !rows->finished; i++)
        if (bind(rows->statement, i + 1, &values[i]) != SQLITE_OK)
            note_failure(rows);
    return &rows->rows;
}

static bool sqlite_next(struct rows *any)
{
    struct sqlite_rows *rows = (struct sqlite_rows *)any;
    if (rows->finished)
        return false;
    int status = sqlite3_step(rows->statement);
    rows->finished = status != SQLITE_ROW;
    if (rows->finished && status != SQLITE_DONE)
        note_failure(rows);
    return !rows->finished;
}

static bool sqlite_end(struct rows *any, struct error *err)
{
    struct sqlite_rows *rows = (struct sqlite_rows *)any;
    bool ok = !rows->failure;
    if (!ok)
        *err = *rows->failure;
    free(rows->failure);
    rows->failure = NULL;
    rows->open = rows->finished = false;
    if (rows->statement) {
        sqlite3_reset(rows->statement);
        sqlite3_clear_bindings(rows->statement);
    }
    return ok;
}

static bool sqlite_run(struct db *db, const char *sql, const struct sql_value *values,
                       struct error *err)
{
    struct rows *rows = sqlite_query(db, sql, values);
    while (sqlite_next(rows))
        continue;
    return sqlite_end(rows, err);
}

static sqlite3_stmt *statement_of(struct rows *rows)
{
    return ((struct sqlite_rows *)rows)->statement;
}

static int64_t sqlite_integer(struct rows *rows, int column)
{
    return sqlite3_column_int64(statement_of(rows), column);
}

static const char *sqlite_text(struct rows *rows, int column)
{
    return (const char *)sqlite3_column_text(statement_of(rows), column);
}

static struct bytes sqlite_blob(struct rows *rows, int column)
{
    const char *data = sqlite3_column_blob(statement_of(rows), column);
    return (struct bytes){data, (size_t)sqlite3_column_bytes(statement_of(rows), column)};
}

static int sqlite_columns(struct rows *rows)
{
    return sqlite3_column_count(statement_of(rows));
}

const struct engine sqlite_engine = {
    .open = sqlite_open,
    .close = sqlite_close,
    .count_tables = sqlite_count_tables,
    .adopt = sqlite_adopt,
    .begin = sqlite_begin,
    .commit = sqlite_commit,
    .rollback = sqlite_rollback,
    .lock = sqlite_lock,
    .script = sqlite_script,
    .run = sqlite_run,
    .query = sqlite_query,
    .next = sqlite_next,
    .end = sqlite_end,
    .integer = sqlite_integer,
    .text = sqlite_text,
    .blob = sqlite_blob,
    .columns = sqlite_columns,
};
