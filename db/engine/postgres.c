/* PostgreSQL through libpq's pipeline: statements without a result are queued, and go to the server
 * with the next one that has a result, so a transaction costs few round trips. */
#include "base/json.h"
#include "db/engine/engine.h"
#include "db/engine/postgres_connect.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { QUEUED_MAX = 200, PREPARED_MAX = 300 };
enum { OID_BYTEA = 17, OID_INT8 = 20, OID_TEXT = 25 };

LIST_OF(result_list, PGresult *);

struct postgres_rows {
    struct rows rows;
    struct db *db;
    struct arena *arena, *row_arena;
    PGresult *row;
    struct result_list waiting; /* rows read ahead, to free the connection for another statement */
    size_t taken;
    struct error failure;
};

struct connection {
    const char *target;
    PGconn *handle;
    bool pooled;      /* see postgres_connect() */
    json_t *prepared; /* SQL and parameter types, to the statement's number */
    int64_t statements;
    int queued;                      /* commands sent whose results are unread */
    struct postgres_rows *streaming; /* whose rows are arriving */
    struct error failure;            /* the first since the caller was last told */
};

static void note_failure(struct db *db, const PGresult *result)
{
    struct connection *connection = db->connection;
    if (!connection->failure.kind)
        postgres_failure(db->name, connection->handle, result, &connection->failure);
    /* Statements queued behind the failure were never prepared. */
    json_object_clear(connection->prepared);
}

static bool take_failure(struct connection *connection, struct error *err)
{
    bool ok = !connection->failure.kind;
    if (!ok)
        *err = connection->failure;
    connection->failure.kind = ERROR_NONE;
    return ok;
}

/* The next row of the command whose results are arriving; NULL at its end. */
static PGresult *read_row(struct db *db)
{
    struct connection *connection = db->connection;
    for (PGresult *result; (result = PQgetResult(connection->handle)); PQclear(result)) {
        if (PQresultStatus(result) == PGRES_SINGLE_TUPLE)
            return result;
        if (PQresultStatus(result) == PGRES_FATAL_ERROR)
            note_failure(db, result);
        if (PQstatus(connection->handle) != CONNECTION_OK) {
            PQclear(result);
            break;
        }
    }
    return NULL;
}

static void read_sync(struct db *db)
{
    struct connection *connection = db->connection;
    PGresult *result = PQgetResult(connection->handle);
    if (PQresultStatus(result) != PGRES_PIPELINE_SYNC) {
        note_failure(db, result);
        /* Its answers can no longer be matched to our commands. */
        PQfinish(connection->handle);
        connection->handle = NULL;
    }
    PQclear(result);
}

/* Sends what is queued, and reads the answers to all but the last `keep` commands. */
static void exchange(struct db *db, int keep)
{
    struct connection *connection = db->connection;
    if (!PQpipelineSync(connection->handle))
        note_failure(db, NULL);
    for (; connection->queued > keep; connection->queued--)
        read_row(db);
    connection->queued = 0;
    if (!keep)
        read_sync(db);
}

static PGresult *stream_row(struct postgres_rows *rows)
{
    struct connection *connection = rows->db->connection;
    PGresult *row = read_row(rows->db);
    if (!row) {
        read_sync(rows->db);
        connection->streaming = NULL;
        take_failure(connection, &rows->failure);
    }
    return row;
}

/* Frees the connection for a new command. A lost one is made again between transactions only. */
static bool get_ready(struct db *db)
{
    struct connection *connection = db->connection;
    struct postgres_rows *rows = connection->streaming;
    for (PGresult *row; rows && (row = stream_row(rows));)
        *LIST_PUSH(rows->arena, &rows->waiting) = row;
    if (db->depth || connection->queued || postgres_alive(connection->handle))
        return !connection->failure.kind;
    PQfinish(connection->handle);
    json_object_clear(connection->prepared);
    connection->handle =
        postgres_connect(connection->target, db->name, &connection->pooled, &connection->failure);
    return connection->handle != NULL;
}

static void count_sent(struct db *db, int sent)
{
    if (sent)
        ((struct connection *)db->connection)->queued++;
    else
        note_failure(db, NULL);
}

struct parameters {
    int count;
    Oid *types;
    const char **values;
    int *lengths, *binary;
    char *signature;
};

static struct parameters parameters_from(struct arena *arena, const struct sql_value *values)
{
    static const Oid oids[] = {
        [SQL_TYPE_INT] = OID_INT8, [SQL_TYPE_TEXT] = OID_TEXT, [SQL_TYPE_BLOB] = OID_BYTEA};
    size_t count = 0;
    while (values && values[count].type)
        count++;
    struct parameters p = {(int)count,
                           arena_alloc(arena, count, sizeof(Oid)),
                           arena_alloc(arena, count, sizeof(char *)),
                           arena_alloc(arena, count, sizeof(int)),
                           arena_alloc(arena, count, sizeof(int)),
                           arena_alloc(arena, count + 1, 1)};
    for (size_t i = 0; i < count; i++) {
        p.types[i] = oids[values[i].type];
        p.signature[i] = (char)('0' + values[i].type);
        p.binary[i] = values[i].type == SQL_TYPE_BLOB;
        p.lengths[i] = p.binary[i] ? (int)values[i].number : 0;
        p.values[i] = values[i].data;
        if (values[i].type == SQL_TYPE_INT)
            p.values[i] = text_number(arena, values[i].number);
        else if (!p.binary[i] && p.values[i] && !text_valid(p.values[i]))
            p.values[i] = text_printable(arena, p.values[i]);
    }
    return p;
}

/* Text parameters get the columns' collation, or lower() would treat the two sides differently on a
 * server with a locale. */
static const char *server_text(struct arena *arena, const char *sql, const struct parameters *p)
{
    struct builder text = {.arena = arena};
    for (const char *mark; (mark = strchr(sql, '?'));) {
        char *end = (char *)mark + 1;
        long place = isdigit((unsigned char)*end) ? strtol(end, &end, 10) : 0;
        builder_bytes(&text, sql, (size_t)(mark - sql));
        if (place < 1 || place > p->count)
            builder_bytes(&text, mark, (size_t)(end - mark));
        else
            builder_add(&text, p->types[place - 1] == OID_TEXT ? "($%ld COLLATE \"C\")" : "$%ld",
                        place);
        sql = end;
    }
    builder_bytes(&text, sql, strlen(sql));
    return builder_text(&text);
}

static void queue_prepared(struct arena *arena, struct db *db, const char *sql,
                           const struct parameters *p)
{
    struct connection *connection = db->connection;
    const char *key = arena_format(arena, "%s %s", p->signature, sql);
    int64_t number = json_get_int(connection->prepared, key);
    bool known = number != 0;
    if (!known && !connection->pooled && json_object_size(connection->prepared) < PREPARED_MAX)
        json_put_int(connection->prepared, key, number = ++connection->statements);
    /* The statement without a name lasts until the next one. */
    const char *name = number ? arena_format(arena, "s%" PRId64, number) : "";
    if (!known)
        count_sent(db, PQsendPrepare(connection->handle, name, server_text(arena, sql, p), p->count,
                                     p->types));
    count_sent(db, PQsendQueryPrepared(connection->handle, name, p->count, p->values, p->lengths,
                                       p->binary, 0));
}

static void queue(struct db *db, const char *sql, const struct sql_value *values)
{
    struct arena *arena = arena_new();
    struct parameters p = parameters_from(arena, values);
    queue_prepared(arena, db, sql, &p);
    arena_free(arena);
}

/* Outside a transaction, all that is sent together makes one, so the settings reach the statement.
 */
static void queue_with_settings(struct db *db, const char *sql, const struct sql_value *values)
{
    const struct connection *connection = db->connection;
    if (connection->pooled && !db->depth)
        queue(db, postgres_transaction_settings, NULL);
    queue(db, sql, values);
}

static bool run_now_or_later(struct db *db, const char *sql, const struct sql_value *values,
                             bool later, struct error *err)
{
    struct connection *connection = db->connection;
    if (get_ready(db)) {
        queue_with_settings(db, sql, values);
        if (!later || connection->queued > QUEUED_MAX)
            exchange(db, 0);
    }
    return take_failure(connection, err);
}

static bool postgres_run(struct db *db, const char *sql, const struct sql_value *values,
                         struct error *err)
{
    return run_now_or_later(db, sql, values, db->depth > 0, err);
}

static struct rows *postgres_query(struct db *db, const char *sql, const struct sql_value *values)
{
    struct connection *connection = db->connection;
    struct arena *arena = arena_new();
    struct postgres_rows *rows = ARENA_NEW(arena, struct postgres_rows);
    *rows = (struct postgres_rows){.rows = {&postgres_engine}, .db = db, .arena = arena};
    if (get_ready(db)) {
        queue_with_settings(db, sql, values);
        exchange(db, 1);
        PQsetSingleRowMode(connection->handle);
        connection->streaming = rows;
    } else {
        take_failure(connection, &rows->failure);
    }
    return &rows->rows;
}

static bool postgres_next(struct rows *any)
{
    struct postgres_rows *rows = (struct postgres_rows *)any;
    const struct connection *connection = rows->db->connection;
    PQclear(rows->row);
    arena_free(rows->row_arena);
    rows->row_arena = NULL;
    if (connection->streaming == rows)
        rows->row = stream_row(rows);
    else
        rows->row = rows->taken < rows->waiting.count ? rows->waiting.items[rows->taken++] : NULL;
    return rows->row != NULL;
}

static bool postgres_end(struct rows *any, struct error *err)
{
    struct postgres_rows *rows = (struct postgres_rows *)any;
    while (postgres_next(any))
        continue;
    bool ok = !rows->failure.kind;
    if (!ok)
        *err = rows->failure;
    arena_free(rows->arena);
    return ok;
}

static const char *postgres_text(struct rows *any, int column)
{
    const PGresult *row = ((struct postgres_rows *)any)->row;
    return PQgetisnull(row, 0, column) ? NULL : PQgetvalue(row, 0, column);
}

static int64_t postgres_integer(struct rows *rows, int column)
{
    const char *text = text_or(postgres_text(rows, column), "0");
    return text_equal(text, "t") ? 1 : strtoll(text, NULL, 10);
}

static struct bytes postgres_blob(struct rows *any, int column)
{
    struct postgres_rows *rows = (struct postgres_rows *)any;
    const char *text = postgres_text(any, column);
    struct bytes bytes = {text, text ? strlen(text) : 0};
    if (text && PQftype(rows->row, column) == OID_BYTEA) {
        rows->row_arena = rows->row_arena ? rows->row_arena : arena_new();
        unsigned char *data = PQunescapeBytea((const unsigned char *)text, &bytes.size);
        arena_defer(rows->row_arena, PQfreemem, data);
        bytes.data = (const char *)data;
    }
    return bytes;
}

static int postgres_columns(struct rows *any)
{
    return PQnfields(((struct postgres_rows *)any)->row);
}

static bool postgres_begin(struct db *db, bool writing, struct error *err)
{
    struct connection *connection = db->connection;
    if (!get_ready(db))
        return take_failure(connection, err);
    queue(db,
          writing ? "BEGIN ISOLATION LEVEL READ COMMITTED"
                  : "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY",
          NULL);
    /* The server's timeout would also cut off a reader that only pauses, such as an export into a
     * pager. Readers hold up no station, so they need none. */
    if (connection->pooled)
        queue(db, postgres_transaction_settings, NULL);
    else if (!writing)
        queue(db, "SET LOCAL tcp_user_timeout = 0", NULL);
    return take_failure(connection, err);
}

static bool postgres_commit(struct db *db, struct error *err)
{
    const struct connection *connection = db->connection;
    /* After an error that a caller ignored, COMMIT would roll back and report success. */
    if (PQtransactionStatus(connection->handle) == PQTRANS_INERROR)
        return error_set(err, ERROR_STATION,
                         "the database %s refused a statement; nothing was stored", db->name);
    return run_now_or_later(db, "COMMIT", NULL, false, err);
}

static void postgres_rollback(struct db *db)
{
    struct connection *connection = db->connection;
    struct error ignored;
    if (connection->queued)
        exchange(db, 0);
    take_failure(connection, &ignored);
    /* Nothing can be prepared in a failed transaction, so this goes as plain text. */
    count_sent(db, PQsendQueryParams(connection->handle, "ROLLBACK", 0, NULL, NULL, NULL, NULL, 0));
    exchange(db, 0);
    take_failure(connection, &ignored);
}

static bool postgres_lock(struct db *db, const char *name, struct error *err)
{
    return sql_run(db, "SELECT pg_advisory_xact_lock(hashtextextended(?1, 0))",
                   SQL_VALUES(SQL_TEXT(name)), err);
}

static bool postgres_try_lock(struct db *db, const char *name, bool *taken, struct error *err)
{
    int64_t count = 0;
    bool ok =
        sql_number(db, "SELECT CAST(pg_try_advisory_xact_lock(hashtextextended(?1, 0)) AS INTEGER)",
                   SQL_VALUES(SQL_TEXT(name)), &count, err);
    *taken = count > 0;
    return ok;
}

/* Texts sort by their bytes, as in SQLite. A pipeline takes one statement at a time. */
static bool postgres_script(struct db *db, const char *sql, struct error *err)
{
    struct arena *arena = arena_new();
    sql = sql_rewrite(arena, sql, "STRICT, WITHOUT ROWID", "");
    sql = sql_rewrite(arena, sql, "STRICT", "");
    sql = sql_rewrite(arena, sql, "BLOB", "BYTEA");
    sql = sql_rewrite(arena, sql, "AS TEXT", "AS text");
    sql = sql_rewrite(arena, sql, "TEXT", "TEXT COLLATE \"C\"");
    bool ok = true, quoted = false;
    for (const char *start = sql, *at = sql; ok && *start; at++) {
        quoted ^= *at == '\'';
        if (*at && (*at != ';' || quoted))
            continue;
        const char *statement = text_trim(arena, arena_slice(arena, start, (size_t)(at - start)));
        ok = !*statement || postgres_run(db, statement, NULL, err);
        start = at + (*at != 0);
    }
    arena_free(arena);
    return ok;
}

static bool postgres_count_tables(struct db *db, const char *name, int64_t *count,
                                  struct error *err)
{
    return sql_number(db,
                      "SELECT count(*) FROM pg_tables WHERE schemaname = current_schema()"
                      " AND (?1 IS NULL OR tablename = ?1)",
                      SQL_VALUES(SQL_TEXT(name)), count, err);
}

static bool postgres_adopt(struct db *db, struct error *err)
{
    (void)db, (void)err;
    return true;
}

static bool postgres_open(struct db *db, const char *target, struct error *err)
{
    struct connection *connection = db->connection = ARENA_NEW(db->arena, struct connection);
    connection->target = arena_text(db->arena, target);
    connection->prepared = json_keep(db->arena, json_object());
    db->name = postgres_name(db->arena, target, err);
    return db->name && (get_ready(db) || take_failure(connection, err));
}

static void postgres_close(struct db *db)
{
    PQfinish(((struct connection *)db->connection)->handle);
}

const struct engine postgres_engine = {
    .is_postgres = true,
    .open = postgres_open,
    .close = postgres_close,
    .count_tables = postgres_count_tables,
    .adopt = postgres_adopt,
    .begin = postgres_begin,
    .commit = postgres_commit,
    .rollback = postgres_rollback,
    .lock = postgres_lock,
    .try_lock = postgres_try_lock,
    .script = postgres_script,
    .run = postgres_run,
    .query = postgres_query,
    .next = postgres_next,
    .end = postgres_end,
    .integer = postgres_integer,
    .text = postgres_text,
    .blob = postgres_blob,
    .columns = postgres_columns,
};
