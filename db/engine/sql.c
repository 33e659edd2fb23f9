#include "db/engine/engine.h"

#include <ctype.h>
#include <string.h>

struct rows *sql_query(struct db *db, const char *sql, const struct sql_value *values)
{
    return db->engine->query(db, sql, values);
}

bool rows_next(struct rows *rows)
{
    return rows->engine->next(rows);
}

bool rows_end(struct rows *rows, struct error *err)
{
    return rows->engine->end(rows, err);
}

int64_t rows_int(struct rows *rows, int column)
{
    return rows->engine->integer(rows, column);
}

const char *rows_text(struct rows *rows, int column)
{
    return rows->engine->text(rows, column);
}

struct bytes rows_blob(struct rows *rows, int column)
{
    return rows->engine->blob(rows, column);
}

int rows_columns(struct rows *rows)
{
    return rows->engine->columns(rows);
}

struct digest rows_digest(struct rows *rows, int column)
{
    struct digest digest = {0};
    struct bytes blob = rows_blob(rows, column);
    if (blob.size == DIGEST_SIZE)
        memcpy(digest.bytes, blob.data, DIGEST_SIZE);
    return digest;
}

bool sql_run(struct db *db, const char *sql, const struct sql_value *values, struct error *err)
{
    return db->engine->run(db, sql, values, err);
}

bool sql_number(struct db *db, const char *sql, const struct sql_value *values, int64_t *number,
                struct error *err)
{
    struct rows *rows = sql_query(db, sql, values);
    *number = rows_next(rows) ? rows_int(rows, 0) : 0;
    return rows_end(rows, err);
}

bool sql_text(struct arena *arena, struct db *db, const char *sql, const struct sql_value *values,
              const char **text, struct error *err)
{
    struct rows *rows = sql_query(db, sql, values);
    *text = rows_next(rows) ? arena_text(arena, rows_text(rows, 0)) : NULL;
    return rows_end(rows, err);
}

bool rows_to_texts(struct arena *arena, struct rows *rows, struct text_list *texts,
                   struct error *err)
{
    *texts = (struct text_list){0};
    while (rows_next(rows))
        text_list_add(arena, texts, arena_text(arena, rows_text(rows, 0)));
    return rows_end(rows, err);
}

bool sql_script(struct db *db, const char *sql, struct error *err)
{
    return db->engine->script(db, sql, err);
}

bool sql_is_postgres(const struct db *db)
{
    return db->engine->is_postgres;
}

static bool in_word(char c)
{
    return isalnum((unsigned char)c) || c == '_';
}

const char *sql_rewrite(struct arena *arena, const char *sql, const char *from, const char *to)
{
    struct builder out = {.arena = arena};
    size_t length = strlen(from);
    for (const char *at = sql; *at;)
        if (text_starts(at, from) && (at == sql || !in_word(at[-1])) && !in_word(at[length])) {
            builder_bytes(&out, to, strlen(to));
            at += length;
        } else {
            builder_bytes(&out, at++, 1);
        }
    return builder_text(&out);
}
