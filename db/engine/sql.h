/* The one statement interface over SQLite and PostgreSQL, for db/ alone.
 *
 * SQL must mean the same on both. Parameters are ?1, ?2. Prepared statements are cached by their
 * text. Schema text uses BIGINT, TEXT, DOUBLE PRECISION and BLOB, and ends a table with STRICT or
 * STRICT, WITHOUT ROWID; each engine rewrites what it must. */
#ifndef DB_ENGINE_SQL_H
#define DB_ENGINE_SQL_H

#include "base/values/digest.h"
#include "db/engine/connection.h"

enum sql_type { SQL_TYPE_END, SQL_TYPE_INT, SQL_TYPE_TEXT, SQL_TYPE_BLOB };

struct sql_value {
    enum sql_type type;
    int64_t number;   /* or a blob's size */
    const void *data; /* a NULL text is SQL's NULL */
};
#define SQL_INT(value) ((struct sql_value){SQL_TYPE_INT, .number = (int64_t)(value)})
#define SQL_TEXT(value) ((struct sql_value){SQL_TYPE_TEXT, .data = (value)})
#define SQL_BLOB(bytes, size) ((struct sql_value){SQL_TYPE_BLOB, (int64_t)(size), .data = (bytes)})
#define SQL_VALUES(...) ((const struct sql_value[]){__VA_ARGS__, {SQL_TYPE_END}})

struct rows;

/* `values` ends with SQL_TYPE_END, or is NULL; what they point to must live until rows_end().
 *     struct rows *rows = sql_query(db, "...", SQL_VALUES(SQL_TEXT(id)));
 *     while (rows_next(rows))
 *         ...
 *     return rows_end(rows, err);
 * A failure shows in rows_end(). Other statements may run while rows are open. */
struct rows *sql_query(struct db *db, const char *sql, const struct sql_value *values);
bool rows_next(struct rows *rows);
bool rows_end(struct rows *rows, struct error *err);
/* Sets `texts` to the first column of every row, in the arena, and ends the rows. */
bool rows_to_texts(struct arena *arena, struct rows *rows, struct text_list *texts,
                   struct error *err);

/* Columns count from 0. Texts and blobs live until the next row; SQL's NULL is NULL or 0. */
int64_t rows_int(struct rows *rows, int column);
const char *rows_text(struct rows *rows, int column);
/* Any other column gives its text. */
struct bytes rows_blob(struct rows *rows, int column);
int rows_columns(struct rows *rows);
/* Zeros when the column is not a digest. */
struct digest rows_digest(struct rows *rows, int column);

/* A statement with no result. On PostgreSQL, inside a transaction, it may be sent without waiting
 * for the answer; its failure then shows in a later call. */
bool sql_run(struct db *db, const char *sql, const struct sql_value *values, struct error *err);
/* The first column of the first row, or 0. */
bool sql_number(struct db *db, const char *sql, const struct sql_value *values, int64_t *number,
                struct error *err);
/* The same as a text, or NULL. */
bool sql_text(struct arena *arena, struct db *db, const char *sql, const struct sql_value *values,
              const char **text, struct error *err);
/* Several statements of schema text. */
bool sql_script(struct db *db, const char *sql, struct error *err);
bool sql_is_postgres(const struct db *db);
/* Replaces each whole word `from` in schema text. */
const char *sql_rewrite(struct arena *arena, const char *sql, const char *from, const char *to);

#endif
