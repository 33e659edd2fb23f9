#include "db/history/schema.h"

#include "db/engine/sql.h"

const char *const history_tables[] = {"history_delivery",
                                      "history_date_code",
                                      "history_plan",
                                      "history_unit",
                                      "history_tally",
                                      "history_defect",
                                      "history_pin",
                                      "history_series",
                                      "history_typed",
                                      "history_place",
                                      NULL};

/* `lot` is always lot.key. A unit is "counted" when it is neither voided nor held.
 *
 * history_tally   totals of counted units. The class '' is all of them; any other holds only the
 *                 units in that class's sample.
 * history_defect  a row for each clause and kind on a counted unit. Number 0 is a finding about the
 *                 whole lot (no units), or an imported total.
 * history_pin     pins suspected on a counted unit; `cleared` when a retest no longer did.
 * history_series  what each position of history_unit.readings is. Units with the same measurements
 *                 and limits share a `sheet`, the number of the first of them; sheet 0 is typed
 *                 values. A closed lot's values are also in `packed`, which is quick to read;
 *                 the first `passed` of them are those of good units. */
#define TABLES                                                                                     \
    "CREATE TABLE history_delivery (lot BIGINT NOT NULL, receipt TEXT, po TEXT, our_part TEXT,"    \
    " disposition TEXT, PRIMARY KEY (lot)) STRICT, WITHOUT ROWID;"                                 \
    "CREATE TABLE history_date_code (lot BIGINT NOT NULL, code TEXT NOT NULL,"                     \
    " PRIMARY KEY (lot, code)) STRICT, WITHOUT ROWID;"                                             \
    "CREATE TABLE history_plan (lot BIGINT NOT NULL, class TEXT NOT NULL, aql TEXT,"               \
    " severity TEXT NOT NULL, PRIMARY KEY (lot, class)) STRICT, WITHOUT ROWID;"                    \
    "CREATE TABLE history_unit (lot BIGINT NOT NULL, number BIGINT NOT NULL,"                      \
    " verdict TEXT NOT NULL, operator TEXT NOT NULL, station TEXT NOT NULL,"                       \
    " fixture TEXT NOT NULL, serial TEXT, moment BIGINT NOT NULL, class TEXT,"                     \
    " attempts BIGINT NOT NULL, changes BIGINT NOT NULL, not_tested TEXT, sheet BIGINT NOT NULL,"  \
    " readings TEXT, PRIMARY KEY (lot, number)) STRICT, WITHOUT ROWID;"                            \
    "CREATE INDEX history_unit_serial ON history_unit (serial) WHERE serial IS NOT NULL;"          \
    "CREATE INDEX history_unit_unusual ON history_unit (verdict, lot) WHERE verdict <> 'pass';"    \
    "CREATE TABLE history_tally (lot BIGINT NOT NULL, class TEXT NOT NULL,"                        \
    " operator TEXT NOT NULL, station TEXT NOT NULL, fixture TEXT NOT NULL,"                       \
    " inspected BIGINT NOT NULL, defective BIGINT NOT NULL, tested BIGINT NOT NULL,"               \
    " first_pass BIGINT NOT NULL, retests BIGINT NOT NULL, recovered BIGINT NOT NULL,"             \
    " PRIMARY KEY (lot, class, operator, station, fixture)) STRICT, WITHOUT ROWID;"                \
    "CREATE TABLE history_defect (lot BIGINT NOT NULL, number BIGINT NOT NULL,"                    \
    " clause TEXT NOT NULL, kind TEXT NOT NULL, class TEXT NOT NULL, title TEXT NOT NULL,"         \
    " units BIGINT NOT NULL, in_sample BIGINT NOT NULL,"                                           \
    " PRIMARY KEY (lot, number, clause, kind, class)) STRICT, WITHOUT ROWID;"                      \
    "CREATE TABLE history_pin (lot BIGINT NOT NULL, number BIGINT NOT NULL, pin TEXT NOT NULL,"    \
    " cleared BIGINT NOT NULL, PRIMARY KEY (lot, number, pin)) STRICT, WITHOUT ROWID;"             \
    "CREATE TABLE history_series (lot BIGINT NOT NULL, sheet BIGINT NOT NULL,"                     \
    " slot BIGINT NOT NULL, measurement TEXT NOT NULL, unit TEXT NOT NULL,"                        \
    " has_low BIGINT NOT NULL, low BIGINT NOT NULL, has_high BIGINT NOT NULL,"                     \
    " high BIGINT NOT NULL, passed BIGINT NOT NULL, packed BLOB NOT NULL,"                         \
    " PRIMARY KEY (lot, sheet, slot)) STRICT, WITHOUT ROWID;"                                      \
    "CREATE TABLE history_typed (lot BIGINT NOT NULL, slot BIGINT NOT NULL,"                       \
    " piece BIGINT NOT NULL, value BIGINT NOT NULL,"                                               \
    " PRIMARY KEY (lot, slot, piece)) STRICT, WITHOUT ROWID;"

/* The views are a promise to other tools (docs/sql-views.md): add columns, never change one. */
#define LOT_COLUMNS(date)                                                                          \
    "SELECT l.id AS lot, " date " AS received, l.model, l.supplier, l.resubmitted, "
#define OF_LOT(table) " FROM lot l JOIN " table " x ON x.lot = l.key"
#define POSTGRES_DATE "DATE '1970-01-01' + CAST(l.day AS INTEGER)"
#define SQLITE_DATE "date(l.day * 86400, 'unixepoch')"
#define POSTGRES_READING                                                                           \
    "CAST(CAST(u.readings AS json) ->> CAST(x.slot AS INTEGER) AS DOUBLE PRECISION)"
#define SQLITE_READING "CAST(json_extract(u.readings, '$[' || x.slot || ']') AS REAL)"
#define NOT_CANCELLED " WHERE l.cancelled = 0"
#define LIMITS                                                                                     \
    " x.unit, CASE WHEN x.has_low = 1 THEN x.low / CAST(1000000 AS DOUBLE PRECISION) END"          \
    " AS lower_limit, CASE WHEN x.has_high = 1 THEN x.high / CAST(1000000 AS DOUBLE PRECISION)"    \
    " END AS upper_limit"
#define LOT_TOTAL(column)                                                                          \
    " (SELECT CAST(coalesce(sum(t." column "), 0) AS BIGINT) FROM history_tally t"                 \
    " WHERE t.lot = l.key AND t.class = '') AS " column

// clang-format off
#define LOT_CLASSES(date, more)                                                                    \
    "VIEW v_lot_classes AS " LOT_COLUMNS(date) "x.class, p.aql, p.severity,"                       \
    " CAST(sum(x.inspected) AS BIGINT) AS inspected, CAST(sum(x.defective) AS BIGINT) AS defective"\
    more OF_LOT("history_tally") " LEFT JOIN history_plan p ON p.lot = x.lot AND p.class = x.class"\
    NOT_CANCELLED " AND x.class <> ''"                                                             \
    " GROUP BY l.id, l.day, l.model, l.supplier, l.resubmitted, x.class, p.aql, p.severity" more ";"
#define READINGS(date, reading, limits)                                                            \
    "VIEW v_readings AS " LOT_COLUMNS(date) "u.number, x.measurement, " reading " AS value,"       \
    limits OF_LOT("history_series") " JOIN history_unit u ON u.lot = x.lot AND u.sheet = x.sheet"  \
    NOT_CANCELLED " AND x.sheet > 0 AND u.verdict IN ('pass', 'fail')"                             \
    " UNION ALL " LOT_COLUMNS(date) "NULL, x.measurement,"                                         \
    " y.value / CAST(1000000 AS DOUBLE PRECISION)," limits OF_LOT("history_series")                \
    " JOIN history_typed y ON y.lot = x.lot AND y.slot = x.slot" NOT_CANCELLED " AND x.sheet = 0;"
#define VIEWS(date, time, reading)                                                                 \
    "CREATE VIEW v_lots AS " LOT_COLUMNS(date) "l.code, l.size, x.receipt, x.po, x.our_part,"      \
    " l.verdict, l.standing, x.disposition, l.closed, l.imported, l.simulated,"                    \
    LOT_TOTAL("inspected") "," LOT_TOTAL("defective") OF_LOT("history_delivery") NOT_CANCELLED ";" \
    "CREATE " LOT_CLASSES(date, "")                                                                \
    "CREATE VIEW v_units AS " LOT_COLUMNS(date) "x.number, x.serial, " time " AS recorded_at,"     \
    " x.operator, x.station, x.fixture, x.verdict, x.class, x.attempts, x.not_tested"              \
    OF_LOT("history_unit") NOT_CANCELLED ";"                                                       \
    "CREATE VIEW v_defects AS " LOT_COLUMNS(date) "nullif(x.number, 0) AS number, x.clause,"       \
    " nullif(x.kind, '') AS kind, nullif(x.class, '') AS class, x.title, x.units, x.in_sample"     \
    OF_LOT("history_defect") NOT_CANCELLED ";"                                                     \
    "CREATE " READINGS(date, reading, LIMITS)
// clang-format on

const char *history_schema(const struct db *db)
{
    if (sql_is_postgres(db))
        return TABLES VIEWS(POSTGRES_DATE, "to_timestamp(x.moment)", POSTGRES_READING);
    return TABLES VIEWS(SQLITE_DATE, "strftime('%Y-%m-%dT%H:%M:%SZ', x.moment, 'unixepoch')",
                        SQLITE_READING);
}

#define ADD_STANDARD "ALTER TABLE history_plan ADD COLUMN standard TEXT;"

/* On a server, dropping the view would drop the rights that were granted on it. */
const char *history_schema_standards(const struct db *db)
{
    if (sql_is_postgres(db))
        return ADD_STANDARD "CREATE OR REPLACE " LOT_CLASSES(POSTGRES_DATE, ", p.standard");
    return ADD_STANDARD "DROP VIEW v_lot_classes; CREATE " LOT_CLASSES(SQLITE_DATE, ", p.standard");
}

/* The kinds 1 and 3 are those of bounds.h that are judged. */
#define LIMITS_WITH_STRICT                                                                         \
    " x.unit, CASE WHEN x.has_low IN (1, 3) THEN x.low / CAST(1000000 AS DOUBLE PRECISION) END"    \
    " AS lower_limit,"                                                                             \
    " CASE WHEN x.has_high IN (1, 3) THEN x.high / CAST(1000000 AS DOUBLE PRECISION) END"          \
    " AS upper_limit, CASE WHEN x.has_low = 3 THEN 1 ELSE 0 END AS lower_strict,"                  \
    " CASE WHEN x.has_high = 3 THEN 1 ELSE 0 END AS upper_strict"

const char *history_schema_strict_limits(const struct db *db)
{
    if (sql_is_postgres(db))
        return "CREATE OR REPLACE " READINGS(POSTGRES_DATE, POSTGRES_READING, LIMITS_WITH_STRICT);
    return "DROP VIEW v_readings; CREATE " READINGS(SQLITE_DATE, SQLITE_READING,
                                                    LIMITS_WITH_STRICT);
}
