#include "db/history/statement.h"

#include <assert.h>
#include <string.h>

void statement_add(struct statement *statement, const char *sql)
{
    builder_bytes(&statement->sql, sql, strlen(sql));
}

void statement_bind(struct statement *statement, const char *sql, struct sql_value value)
{
    assert(statement->count < STATEMENT_VALUES_MAX);
    statement->values[statement->count++] = value;
    for (const char *mark; (mark = strchr(sql, '?')); sql = mark + 1)
        builder_add(&statement->sql, "%.*s?%d", (int)(mark - sql), sql, statement->count);
    statement_add(statement, sql);
}

struct rows *statement_run(struct db *db, const struct statement *statement)
{
    return sql_query(db, builder_text(&statement->sql), statement->values);
}

/* The column equals the filter's text, if it has one, in any letter case. */
static void match(struct statement *statement, const char *alias, const char *column,
                  enum filter_key key)
{
    const char *text = statement->filter->text[key];
    if (!text)
        return;
    builder_add(&statement->sql, " AND lower(%s.%s)", alias, column);
    statement_bind(statement, " = lower(CAST(? AS TEXT))", SQL_TEXT(text));
}

bool filter_names_people(const struct history_filter *filter)
{
    return filter->text[FILTER_OPERATOR] || filter->text[FILTER_STATION] ||
           filter->text[FILTER_FIXTURE];
}

static bool names_defect(const struct history_filter *filter)
{
    return filter->text[FILTER_CLASS] || filter->text[FILTER_CLAUSE] || filter->text[FILTER_KIND];
}

static const char *unit_verdict(const struct history_filter *filter)
{
    const char *verdict = filter->text[FILTER_VERDICT];
    return verdict && strstr(UNIT_VERDICTS, verdict) ? verdict : NULL;
}

bool filter_splits_simply(const struct history_filter *filter)
{
    return !names_defect(filter) && !filter->text[FILTER_SERIAL] &&
           text_equal(text_or(unit_verdict(filter), "pass"), "pass");
}

bool filter_splits_lots(const struct history_filter *filter)
{
    return filter_names_people(filter) || names_defect(filter) || unit_verdict(filter) ||
           filter->text[FILTER_SERIAL];
}

static void match_people(struct statement *statement, const char *alias)
{
    match(statement, alias, "operator", FILTER_OPERATOR);
    match(statement, alias, "station", FILTER_STATION);
    match(statement, alias, "fixture", FILTER_FIXTURE);
}

/* A serial is looked up by its index, so only two spellings are tried. */
static void match_serial(struct statement *statement)
{
    const char *serial = statement->filter->text[FILTER_SERIAL];
    if (serial)
        statement_bind(statement, " AND u.serial IN (CAST(? AS TEXT), upper(CAST(? AS TEXT)))",
                       SQL_TEXT(serial));
}

/* The second condition repeats that of the partial index on units that did not pass, so that the
 * database uses it. */
static void match_unit_verdict(struct statement *statement)
{
    const char *verdict = unit_verdict(statement->filter);
    if (verdict)
        statement_bind(statement, " AND u.verdict = ?", SQL_TEXT(verdict));
    if (verdict && !text_equal(verdict, "pass"))
        statement_add(statement, " AND u.verdict <> 'pass'");
}

static void match_unit(struct statement *statement)
{
    match_serial(statement);
    match_unit_verdict(statement);
    match_people(statement, "u");
}

static void match_defect(struct statement *statement)
{
    match(statement, "d", "class", FILTER_CLASS);
    match(statement, "d", "clause", FILTER_CLAUSE);
    match(statement, "d", "kind", FILTER_KIND);
}

void statement_narrow_units(struct statement *statement)
{
    match_unit(statement);
    if (names_defect(statement->filter)) {
        statement_add(statement, " AND u.number IN (SELECT d.number FROM history_defect d"
                                 " WHERE d.lot = l.key");
        match_defect(statement);
        statement_add(statement, ")");
    }
}

void statement_narrow_tallies(struct statement *statement)
{
    match_people(statement, "t");
}

void statement_narrow_defects(struct statement *statement)
{
    match_defect(statement);
    const struct history_filter *filter = statement->filter;
    if (!filter_names_people(filter) && !unit_verdict(filter) && !filter->text[FILTER_SERIAL])
        return;
    /* An imported lot has no units, and one inspector, whom the lot's own condition has matched. */
    statement_add(statement, " AND (l.imported = 1 OR EXISTS (SELECT 1 FROM history_unit u"
                             " WHERE u.lot = d.lot AND u.number = d.number");
    match_unit(statement);
    statement_add(statement, "))");
}

void statement_narrow_series(struct statement *statement)
{
    match(statement, "s", "measurement", FILTER_MEASUREMENT);
}

/* A lot keeps the label that its revision had, which a copy may since have lengthened to "3-5f2a".
 */
static void match_revision(struct statement *statement)
{
    const struct history_filter *filter = statement->filter;
    if (!filter->text[FILTER_REVISION])
        return;
    statement_bind(statement,
                   " AND (lower(CAST(? AS TEXT)) IN (l.revision, l.revision_key,"
                   " l.revision || '-' || substr(l.revision_key, 1, 4),"
                   " CASE WHEN l.revision IS NULL AND l.imported = 0 THEN 'file' END)"
                   " OR l.revision LIKE CAST(? AS TEXT) || '-____'",
                   SQL_TEXT(filter->text[FILTER_REVISION]));
    if (filter->specs)
        statement_bind(statement, " OR CAST(? AS TEXT) LIKE '%' || l.spec || '%'",
                       SQL_TEXT(filter->specs));
    statement_add(statement, ")");
}

static void narrow_by_delivery(struct statement *statement)
{
    const struct history_filter *filter = statement->filter;
    const char *const *text = filter->text;
    if (!filter->resubmitted)
        statement_add(statement, " AND l.resubmitted = 0");
    match(statement, "l", "model", FILTER_MODEL);
    match(statement, "l", "id", FILTER_LOT);
    match(statement, "l", "code", FILTER_CODE);
    match_revision(statement);
    if (text[FILTER_SUPPLIER])
        statement_bind(statement, " AND l.supplier_key = ?",
                       SQL_TEXT(text_fold(statement->sql.arena, text[FILTER_SUPPLIER])));
    if (text[FILTER_FROM])
        statement_bind(statement, " AND l.day >= ?", SQL_INT(filter->from));
    if (text[FILTER_TO])
        statement_bind(statement, " AND l.day <= ?", SQL_INT(filter->to));
    if (text[FILTER_SOURCE])
        statement_bind(statement, " AND l.imported = ?",
                       SQL_INT(text_equal(text[FILTER_SOURCE], "imported")));
    if (text[FILTER_DATE_CODE]) {
        statement_add(statement,
                      " AND EXISTS (SELECT 1 FROM history_date_code c WHERE c.lot = l.key");
        match(statement, "c", "code", FILTER_DATE_CODE);
        statement_add(statement, ")");
    }
    if (text[FILTER_VERDICT] && !unit_verdict(filter))
        statement_bind(statement,
                       " AND coalesce(l.verdict, CASE l.closed WHEN 0 THEN 'open' END) = ?",
                       SQL_TEXT(text[FILTER_VERDICT]));
}

/* A filter on units takes the lots that hold such a unit. */
static void narrow_by_contents(struct statement *statement)
{
    const struct history_filter *filter = statement->filter;
    if (filter->text[FILTER_SERIAL]) {
        statement_add(statement, " AND l.key IN (SELECT u.lot FROM history_unit u WHERE 1 = 1");
        match_serial(statement);
        statement_add(statement, ")");
    }
    if (unit_verdict(filter)) {
        bool usual = text_equal(unit_verdict(filter), "pass");
        statement_add(statement,
                      usual ? " AND EXISTS (SELECT 1 FROM history_unit u WHERE u.lot = l.key"
                            : " AND l.key IN (SELECT u.lot FROM history_unit u WHERE 1 = 1");
        match_unit_verdict(statement);
        statement_add(statement, ")");
    }
    if (filter_names_people(filter)) {
        /* No tally has a voided or held unit. */
        statement_add(statement, " AND (EXISTS (SELECT 1 FROM history_tally t"
                                 " WHERE t.lot = l.key AND t.class = ''");
        match_people(statement, "t");
        statement_add(statement, ") OR l.key IN (SELECT u.lot FROM history_unit u"
                                 " WHERE u.verdict <> 'pass' AND u.verdict IN ('held', 'voided')");
        match_people(statement, "u");
        statement_add(statement, "))");
    }
    if (filter->by_defect && names_defect(filter)) {
        statement_add(statement, " AND EXISTS (SELECT 1 FROM history_defect d WHERE d.lot = l.key");
        statement_narrow_defects(statement);
        statement_add(statement, ")");
    }
}

struct statement *statement_new(struct arena *arena, const struct history_filter *filter,
                                const char *columns, const char *table)
{
    struct statement *statement = ARENA_NEW(arena, struct statement);
    statement->sql.arena = arena;
    statement->filter = filter;
    builder_add(&statement->sql, "SELECT %s FROM lot l", columns);
    /* CROSS JOIN makes SQLite pick the lots first, whatever it guesses of the tables' sizes. */
    if (table)
        builder_add(&statement->sql, " CROSS JOIN %s", table);
    statement_add(statement, " WHERE l.cancelled = 0");
    if (table)
        builder_add(&statement->sql, " AND %c.lot = l.key", strchr(table, ' ')[1]);
    narrow_by_delivery(statement);
    narrow_by_contents(statement);
    return statement;
}
