/* Finding lots through the derived table. */
#include "db/engine/sql.h"
#include "db/lots.h"

#include <string.h>

enum { SEARCH_WORDS_MAX = 8 };

static struct lot_summary read_summary(struct arena *arena, struct rows *rows)
{
    struct lot_summary lot = {.id = arena_text(arena, rows_text(rows, 0)),
                              .model = arena_text(arena, rows_text(rows, 1)),
                              .supplier = arena_text(arena, rows_text(rows, 2)),
                              .code = arena_text(arena, rows_text(rows, 3)),
                              .size = rows_int(rows, 4),
                              .units_needed = rows_int(rows, 5),
                              .units_done = rows_int(rows, 6),
                              .units_held = rows_int(rows, 7),
                              .day = (int)rows_int(rows, 8),
                              .closed = rows_int(rows, 9),
                              .verdict_text = arena_text(arena, rows_text(rows, 10)),
                              .not_tested =
                                  text_split(arena, text_or(rows_text(rows, 11), ""), "\n")};
    for (enum verdict verdict = VERDICT_ACCEPTED; verdict <= VERDICT_REJECTED; verdict++)
        if (text_equal(rows_text(rows, 12), verdict_name(verdict)))
            lot.verdict = verdict;
    for (enum standing standing = 0; standing <= STANDING_CANCELLED; standing++)
        if (text_equal(rows_text(rows, 13), standing_name(standing)))
            lot.standing = standing;
    lot.needs_decision = rows_int(rows, 14);
    lot.waits_for = arena_text(arena, rows_text(rows, 15));
    lot.usable = rows_int(rows, 16);
    lot.imported = rows_int(rows, 17);
    lot.receipt = arena_text(arena, rows_text(rows, 18));
    lot.units_beyond = lot.units_done > lot.units_needed ? lot.units_done - lot.units_needed : 0;
    return lot;
}

LIST_OF(sql_value_list, struct sql_value);

/* A filter as "FROM ... WHERE ...", and the values of its parameters. */
struct selection {
    struct builder sql;
    struct sql_value_list values;
};

/* Gives the number of the new parameter. */
static size_t add_value(struct selection *selection, struct sql_value value)
{
    *LIST_PUSH(selection->sql.arena, &selection->values) = value;
    return selection->values.count;
}

static const char *pattern_holding(struct arena *arena, const char *word)
{
    struct builder pattern = {.arena = arena};
    for (const char *at = word; *at; at++)
        builder_add(&pattern, "%s%c", strchr("%_!", *at) ? "!" : "", *at);
    return arena_format(arena, "%%%s%%", builder_text(&pattern));
}

/* lower() knows only ASCII letters on SQLite, so a supplier is also compared as it is folded. */
static void select_words(struct selection *selection, const char *text)
{
    struct arena *arena = selection->sql.arena;
    struct text_list words = text_split(arena, text_normal(arena, text), " ");
    for (size_t i = 0; i < words.count && i < SEARCH_WORDS_MAX; i++) {
        size_t typed = add_value(selection, SQL_TEXT(pattern_holding(arena, words.items[i])));
        size_t folded = add_value(
            selection, SQL_TEXT(pattern_holding(arena, text_fold(arena, words.items[i]))));
        builder_add(&selection->sql,
                    " AND (lower(l.id || ' ' || l.model || ' ' || l.code || ' ' || "
                    "coalesce(d.receipt, '') || ' ' || coalesce(d.po, '') || ' ' || "
                    "coalesce(d.our_part, '')) LIKE lower(?%zu) ESCAPE '!'"
                    " OR l.supplier_key LIKE ?%zu ESCAPE '!')",
                    typed, folded);
    }
}

static struct selection select_lots(struct arena *arena, const struct lot_filter *filter)
{
    static const char *const stages[] = {
        [LOTS_AT_ANY_STAGE] = "",
        [LOTS_FOR_INSPECTION] =
            " AND waiting = 1 AND needs_decision = 0 AND waits_for <> 'closing'",
        [LOTS_FOR_CLOSING] = " AND waiting = 1 AND needs_decision = 0 AND waits_for = 'closing'",
        [LOTS_FOR_DECISION] = " AND waiting = 1 AND needs_decision = 1 AND waits_for <> 'sorting'",
        [LOTS_FOR_SORTING] = " AND waiting = 1 AND waits_for = 'sorting'",
        [LOTS_SETTLED] = " AND waiting = 0"};
    struct selection selection = {.sql = {.arena = arena}};
    struct builder *sql = &selection.sql;
    builder_add(sql, "FROM lot l%s WHERE imported %s%s",
                filter->words ? " LEFT JOIN history_delivery d ON d.lot = l.key" : "",
                filter->with_imported ? "IS NOT NULL" : "= 0", stages[filter->stage]);
    if (filter->id)
        builder_add(sql, " AND id = ?%zu", add_value(&selection, SQL_TEXT(filter->id)));
    if (filter->model)
        builder_add(sql, " AND lower(model) = lower(?%zu)",
                    add_value(&selection, SQL_TEXT(filter->model)));
    if (filter->supplier)
        builder_add(sql, " AND supplier_key = ?%zu",
                    add_value(&selection, SQL_TEXT(text_fold(arena, filter->supplier))));
    if (filter->receipt)
        builder_add(sql,
                    " AND l.key IN (SELECT lot FROM history_delivery"
                    " WHERE lower(receipt) = lower(?%zu))",
                    add_value(&selection, SQL_TEXT(text_trim(arena, filter->receipt))));
    if (filter->standing)
        builder_add(sql, " AND standing = ?%zu", add_value(&selection, SQL_TEXT(filter->standing)));
    if (filter->open_only || filter->waiting_only)
        builder_add(sql, " AND waiting = 1");
    if (filter->open_only)
        builder_add(sql, " AND closed = 0 AND cancelled = 0");
    if (!filter->with_cancelled && !filter->standing)
        builder_add(sql, " AND (cancelled = 0 OR waiting = 1)");
    if (filter->words)
        select_words(&selection, filter->words);
    return selection;
}

bool lot_filter_take_standing(struct lot_filter *filter, const char *word, struct error *err)
{
    if (!word)
        return true;
    struct arena *arena = arena_new();
    struct text_list names = {0};
    for (enum standing standing = 0; standing <= STANDING_CANCELLED; standing++)
        text_list_add(arena, &names, standing_name(standing));
    int chosen = text_choice("standing", word, text_join(arena, &names, " "), err);
    arena_free(arena);
    filter->standing = chosen < 0 ? NULL : standing_name((enum standing)chosen);
    return chosen >= 0;
}

bool db_lot_list(struct arena *arena, struct db *db, const struct lot_filter *filter,
                 struct lot_summary_list *lots, struct error *err)
{
    struct selection selection = select_lots(arena, filter);
    size_t limit = add_value(&selection, SQL_INT(filter->limit ? filter->limit : INT32_MAX));
    size_t offset = add_value(&selection, SQL_INT(filter->offset));
    add_value(&selection, (struct sql_value){SQL_TYPE_END});
    const char *sql = arena_format(
        arena,
        "SELECT id, model, supplier, code, size, units_needed, units_done, units_held, day, closed,"
        " verdict_text, not_tested, verdict, standing, needs_decision, waits_for, usable, imported,"
        " (SELECT receipt FROM history_delivery r WHERE r.lot = page.key)"
        " FROM (SELECT l.* %s ORDER BY l.key %s LIMIT ?%zu OFFSET ?%zu) AS page ORDER BY key %s",
        builder_text(&selection.sql), filter->order == LOTS_OLDEST_FIRST ? "ASC" : "DESC", limit,
        offset, filter->order == LOTS_NEWEST_FIRST ? "DESC" : "ASC");
    struct rows *rows = sql_query(db, sql, selection.values.items);
    *lots = (struct lot_summary_list){0};
    while (rows_next(rows))
        *LIST_PUSH(arena, lots) = read_summary(arena, rows);
    return rows_end(rows, err);
}

bool db_lot_total(struct arena *arena, struct db *db, const struct lot_filter *filter,
                  const struct lot_summary_list *listed, int64_t *total, struct error *err)
{
    int64_t count = (int64_t)listed->count;
    bool is_last_page = (!filter->limit || count < filter->limit) && (count || !filter->offset);
    *total = filter->offset + count;
    if (is_last_page)
        return true;
    struct selection selection = select_lots(arena, filter);
    add_value(&selection, (struct sql_value){SQL_TYPE_END});
    return sql_number(db, arena_format(arena, "SELECT count(*) %s", builder_text(&selection.sql)),
                      selection.values.items, total, err);
}

bool db_lot_of_line(struct arena *arena, struct db *db, const char *line, const char **id,
                    struct error *err)
{
    return sql_text(arena, db, "SELECT id FROM lot WHERE line = ?1 AND cancelled = 0",
                    SQL_VALUES(SQL_TEXT(line)), id, err);
}

const char *db_supplier_name(struct arena *arena, struct db *db, const char *supplier,
                             struct error *err)
{
    const char *stored;
    if (!sql_text(arena, db,
                  "SELECT supplier FROM lot WHERE supplier_key = ?1 ORDER BY day LIMIT 1",
                  SQL_VALUES(SQL_TEXT(text_fold(arena, supplier))), &stored, err))
        return NULL;
    return text_or(stored, supplier);
}

bool db_supplier_keys(struct arena *arena, struct db *db, struct text_list *keys, struct error *err)
{
    struct rows *rows = sql_query(db, "SELECT DISTINCT supplier_key FROM lot ORDER BY 1", NULL);
    return rows_to_texts(arena, rows, keys, err);
}
