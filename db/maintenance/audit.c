#include "db/maintenance/audit.h"

#include "db/engine/sql.h"

#include <string.h>

/* Only members that are named here are ever shown, so a secret cannot slip out in a new kind of
 * record. */
static const char *const told[] = {
    "model",  "supplier",  "code",     "size",  "part",    "lot",    "sample", "file",
    "number", "serial",    "clause",   "item",  "piece",   "test",   "answer", "verdict",
    "passed", "approved",  "decision", "role",  "meaning", "return", "sort",   "rework",
    "scrap",  "use-as-is", "good",     "bad",   "owner",   "due",    "reason", "note",
    "remark", "summary",   "hold",     "reply", "closure", "doubt"};

static json_t *explanation(const char *body, int64_t unit_number)
{
    struct arena *arena = arena_new();
    const json_t *whole = json_keep(arena, json_loads(body, 0, NULL));
    json_t *kept = json_object();
    if (unit_number)
        json_put_int(kept, "number", unit_number);
    for (size_t i = 0; i < COUNT_OF(told); i++) {
        json_t *value = json_object_get(whole, told[i]);
        if (json_is_string(value) || json_is_integer(value) || json_is_boolean(value))
            json_object_set(kept, told[i], value);
    }
    struct text_list findings = json_get_texts(arena, whole, "findings"), clauses = {0};
    JSON_EACH (violation, whole, "violations")
        text_list_add_once(arena, &clauses, text_or(json_get_text(violation, "clause"), "?"));
    if (findings.count)
        json_put_text(kept, "findings", text_join(arena, &findings, ", "));
    if (clauses.count)
        json_put_text(kept, "failed", text_join(arena, &clauses, ", "));
    arena_free(arena);
    return kept;
}

bool db_audit(struct arena *arena, struct db *db, const struct audit_filter *filter,
              struct record_list *records, bool *more, struct error *err)
{
    /* A unit's number need not be in its record, and is then its place among the lot's. That cannot
     * be counted here once a merge may have set some aside. */
    const char *sql = arena_format(
        arena,
        "SELECT subject, step, kind, actor, station, at, body, CASE WHEN kind = 'unit.recorded'"
        " AND NOT EXISTS (SELECT 1 FROM record m WHERE m.subject = newest.subject"
        " AND m.kind = 'lot.merged')"
        " THEN (SELECT count(*) FROM record r WHERE r.subject = newest.subject"
        " AND r.step <= newest.step AND r.kind = newest.kind) ELSE 0 END"
        " FROM (SELECT seq, subject, step, kind, actor, chain, at,"
        " CASE WHEN length(body) < 65536 THEN body ELSE '{}' END AS body FROM record WHERE %s"
        " AND (?2 IS NULL OR lower(actor) = lower(?2)) AND at >= ?3 AND at < ?4"
        " ORDER BY seq DESC LIMIT ?5) AS newest"
        " LEFT JOIN chain ON chain.code = newest.chain ORDER BY seq",
        filter->subject ? "subject IN (?1, 'lot/' || upper(?1), 'sample/' || upper(?1),"
                          " 'history/' || upper(?1))"
                        : "?1 IS NULL");
    struct rows *rows = sql_query(
        db, sql,
        SQL_VALUES(SQL_TEXT(filter->subject), SQL_TEXT(filter->actor), SQL_INT(filter->from),
                   SQL_INT(filter->to ? filter->to : INT64_MAX), SQL_INT(filter->limit + 1)));
    *records = (struct record_list){0};
    while (rows_next(rows))
        *LIST_PUSH(arena, records) = (struct record){
            arena_text(arena, rows_text(rows, 0)),
            rows_int(rows, 1),
            arena_text(arena, rows_text(rows, 2)),
            {arena_text(arena, rows_text(rows, 3)),
             arena_text(arena, text_or(rows_text(rows, 4), "?")), rows_int(rows, 5)},
            json_keep(arena, explanation(rows_text(rows, 6), rows_int(rows, 7)))};
    *more = (int64_t)records->count > filter->limit;
    if (*more)
        memmove(records->items, records->items + 1, --records->count * sizeof *records->items);
    return rows_end(rows, err);
}
