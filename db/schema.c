#include "db/schema.h"

#include "db/backup_file.h"
#include "db/engine/engine.h"
#include "db/engine/transaction.h"
#include "db/erp/feed.h"
#include "db/erp/webhooks.h"
#include "db/history/schema.h"
#include "db/lot_papers.h"
#include "db/lot_places.h"
#include "db/lot_specs.h"
#include "db/lot_standards.h"
#include "db/lots.h"

#include <inttypes.h>

static const char format_1[] =
    "CREATE TABLE lcmqc(format BIGINT NOT NULL, id TEXT NOT NULL) STRICT;"
    "CREATE TABLE chain(code TEXT PRIMARY KEY, home TEXT NOT NULL, station TEXT NOT NULL,"
    " length BIGINT NOT NULL, head BLOB NOT NULL, UNIQUE (home, station)) STRICT;"
    "CREATE TABLE counter(series TEXT PRIMARY KEY, last BIGINT NOT NULL) STRICT, WITHOUT ROWID;"
    "CREATE TABLE record(seq BIGSERIAL PRIMARY KEY, chain TEXT NOT NULL, number BIGINT NOT NULL,"
    " subject TEXT NOT NULL, step BIGINT NOT NULL, kind TEXT NOT NULL, at BIGINT NOT NULL,"
    " actor TEXT NOT NULL, body TEXT NOT NULL, hash BLOB NOT NULL) STRICT;"
    "CREATE UNIQUE INDEX record_by_chain ON record(chain, number);"
    "CREATE UNIQUE INDEX record_by_subject ON record(subject, step, chain);"
    "CREATE TABLE lot(key BIGINT PRIMARY KEY, id TEXT NOT NULL UNIQUE, model TEXT, supplier TEXT,"
    " supplier_key TEXT, code TEXT, line TEXT, day BIGINT, size BIGINT, units_needed BIGINT,"
    " units_done BIGINT, units_held BIGINT, closed BIGINT, cancelled BIGINT, waiting BIGINT,"
    " resubmitted BIGINT, simulated BIGINT, imported BIGINT, verdict TEXT, standing TEXT,"
    " verdict_text TEXT, not_tested TEXT) STRICT;"
    "CREATE INDEX lot_by_day ON lot(day);"
    "CREATE INDEX lot_by_model ON lot(model, day);"
    "CREATE INDEX lot_by_supplier ON lot(supplier_key, day);"
    "CREATE INDEX lot_by_line ON lot(line) WHERE line IS NOT NULL;"
    "CREATE INDEX lot_waiting ON lot(key) WHERE waiting = 1;";

static bool make_format_1(struct db *db, struct error *err)
{
    const char *id = db_new_id(db->arena);
    return sql_script(db, format_1, err) && sql_script(db, history_schema(db), err) &&
           sql_run(db, "INSERT INTO lcmqc(format, id) VALUES (0, ?1)", SQL_VALUES(SQL_TEXT(id)),
                   err);
}

/* Its lots also have kinds of record that the programs of format 1 must not work on. */
static const char format_2[] =
    "ALTER TABLE lot ADD COLUMN waits_for TEXT;"
    "ALTER TABLE lot ADD COLUMN needs_decision BIGINT;"
    "ALTER TABLE lot ADD COLUMN usable BIGINT;"
    "CREATE TABLE lot_checkpoint(lot BIGINT PRIMARY KEY, body TEXT NOT NULL) STRICT;"
    "CREATE INDEX history_unit_small_serial ON history_unit (upper(serial))"
    " WHERE serial <> upper(serial);";

static bool make_format_2(struct db *db, struct error *err)
{
    return sql_script(db, format_2, err) && db_lots_fill_format_2(db, err);
}

/* It has kinds of record, and members of plans and specs, that the programs of format 2 would
 * overlook. */
static bool make_format_3(struct db *db, struct error *err)
{
    return db_lot_specs_start(db, err) && db_lot_papers_start(db, err) &&
           db_webhooks_start(db, err) && db_feed_start(db, err) && db_lot_places_start(db, err) &&
           db_lot_standards_start(db, err) && sql_script(db, history_schema_strict_limits(db), err);
}

static bool (*const steps[])(struct db *, struct error *) = {make_format_1, make_format_2,
                                                             make_format_3};
const struct formats schema_formats = {steps, COUNT_OF(steps)};

static bool read_format(struct db *db, int64_t newest, int64_t *format, struct error *err)
{
    int64_t any, ours;
    *format = 0;
    /* Another station may be making the tables now. Counting ours last means that its new tables
     * are never mistaken for another program's. */
    if (!db->engine->count_tables(db, NULL, &any, err) ||
        !db->engine->count_tables(db, "lcmqc", &ours, err))
        return false;
    if (!ours)
        return !any ||
               error_set(err, ERROR_INPUT, "%s is another program's database, and is left as it is",
                         db->name);
    struct rows *rows = sql_query(db, "SELECT format, id FROM lcmqc", NULL);
    if (rows_next(rows)) {
        *format = rows_int(rows, 0);
        db->id = arena_text(db->arena, rows_text(rows, 1));
    }
    if (!rows_end(rows, err))
        return false;
    if (*format < 1)
        return error_set(err, ERROR_STATION, "%s is damaged: it does not say its format", db->name);
    return *format <= newest ||
           error_set(err, ERROR_REFUSED,
                     "%s has format %" PRId64
                     ", from a newer release of lcmqc; this one reads up to format %" PRId64,
                     db->name, *format, newest);
}

static bool migrate(struct db *db, const struct formats *formats, struct error *err)
{
    int64_t format;
    if (!db_lock(db, "schema/", err) || !read_format(db, formats->count, &format, err))
        return false;
    for (; format < formats->count; format++)
        if (!formats->steps[format](db, err))
            return false;
    return sql_run(db, "UPDATE lcmqc SET format = ?1", SQL_VALUES(SQL_INT(format)), err) &&
           read_format(db, formats->count, &format, err);
}

/* On PostgreSQL the backup is a copy of the journal's two tables, from which the rest can be
 * rebuilt. */
static bool back_up(struct db *db, int64_t format, struct error *err)
{
    const char *stamp =
        arena_format(db->arena, "format_%" PRId64 "_%.8s", format, db_new_id(db->arena));
    if (!sql_is_postgres(db))
        return backup_file_write(db, arena_format(db->arena, "%s.%s.backup", db->name, stamp),
                                 backup_file_from_sqlite, err);
    return db_begin(db, err) &&
           db_end(db,
                  sql_script(db,
                             arena_format(db->arena,
                                          "CREATE TABLE %s_record AS TABLE record;"
                                          "CREATE TABLE %s_chain AS TABLE chain",
                                          stamp, stamp),
                             err),
                  err);
}

bool schema_prepare(struct db *db, const struct formats *formats, struct error *err)
{
    int64_t format;
    if (!read_format(db, formats->count, &format, err) || !db->engine->adopt(db, err))
        return false;
    if (format == formats->count)
        return true;
    return (!format || back_up(db, format, err)) && db_begin(db, err) &&
           db_end(db, migrate(db, formats, err), err);
}
