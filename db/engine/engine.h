/* What an engine provides, and what an open database holds. */
#ifndef DB_ENGINE_ENGINE_H
#define DB_ENGINE_ENGINE_H

#include "base/json.h"
#include "db/engine/sql.h"

/* Each engine's own rows begin with this. */
struct rows {
    const struct engine *engine;
};

struct engine {
    bool is_postgres;
    bool (*open)(struct db *db, const char *target, struct error *err);
    void (*close)(struct db *db);
    /* How many tables have this name; with NULL, how many stand in the way of making ours. */
    bool (*count_tables)(struct db *db, const char *name, int64_t *count, struct error *err);
    /* Called once the database is known to be ours, or empty. */
    bool (*adopt)(struct db *db, struct error *err);
    bool (*begin)(struct db *db, bool writing, struct error *err);
    bool (*commit)(struct db *db, struct error *err);
    void (*rollback)(struct db *db);
    bool (*lock)(struct db *db, const char *name, struct error *err);
    /* Takes a lock if it is free, without waiting. NULL where one writer has all the locks. */
    bool (*try_lock)(struct db *db, const char *name, bool *taken, struct error *err);
    bool (*script)(struct db *db, const char *sql, struct error *err);
    bool (*run)(struct db *db, const char *sql, const struct sql_value *values, struct error *err);
    struct rows *(*query)(struct db *db, const char *sql, const struct sql_value *values);
    bool (*next)(struct rows *rows);
    bool (*end)(struct rows *rows, struct error *err);
    int64_t (*integer)(struct rows *rows, int column);
    const char *(*text)(struct rows *rows, int column);
    struct bytes (*blob)(struct rows *rows, int column);
    int (*columns)(struct rows *rows);
};

extern const struct engine sqlite_engine, postgres_engine;

enum { CHAIN_CODE_LENGTH = 5 };

/* This station's chain of records, as the open transaction has it. */
struct chain {
    char code[CHAIN_CODE_LENGTH + 1];
    int64_t length;
    struct digest head;
    bool loaded;
};

enum db_kind { DB_KIND_UNKNOWN, DB_KIND_REAL, DB_KIND_SIMULATED };

struct db {
    struct arena *arena;
    const struct engine *engine;
    void *connection;
    const char *name; /* for messages: never holds a password */
    const char *id, *station;
    const char *place;     /* once place_of() has worked it out */
    int depth;             /* of nested transactions */
    bool writing;          /* whether the outermost transaction writes */
    bool inner_failed;     /* so the outermost transaction must roll back */
    bool gives_way;        /* see db_give_way() */
    const char *contested; /* the lock over which it last did so */
    /* The open transaction's last write, or NULL. */
    bool (*before_commit)(struct db *db, struct error *err);
    /* What the open transaction has noted for the feed of changes, or NULL; and what writes that
     * after all else. */
    json_t *noted;
    bool (*write_noted)(struct db *db, struct error *err);
    const struct commit_observer *observer; /* or NULL */
    struct chain chain;
    const char *meaning; /* of the signature under the next writing transaction */
    enum db_kind kind;   /* remembered once a record has said it */
    db_watcher *watcher;
    /* While the connection is to a temporary copy: the file that it stands in for, and what moves
     * the connection there before a transaction that writes. */
    struct db *original;
    bool (*before_writing)(struct db *db, struct error *err);
    struct recent_times *recent_times; /* kept by db_recent_times() */
};

#endif
