#include "db/history/places.h"

#include "db/history/statement.h"

static bool breaks(const struct finding *finding, const struct violation *violation)
{
    if (finding->clause)
        return text_equal(finding->clause, violation->clause);
    return text_equal(finding->kind, violation->kind);
}

/* The most serious that it has a part in; NULL for a mark that is allowed. */
static const struct violation *violation_of(const struct unit *unit, const struct finding *finding)
{
    LIST_EACH (violation, &unit->judgment.violations)
        if (breaks(finding, violation))
            return violation;
    /* Marks that are too many or too close fail together. */
    LIST_EACH (violation, &unit->judgment.violations)
        if (text_equal(violation->kind, "total") || text_equal(violation->kind, "spacing"))
            return violation;
    return NULL;
}

bool history_places_write(struct db *db, int64_t key, const struct unit *unit, struct error *err)
{
    for (size_t i = 0; i < unit->findings.count; i++) {
        const struct finding *finding = &unit->findings.items[i];
        const struct violation *broken =
            finding->position.given ? violation_of(unit, finding) : NULL;
        if (broken &&
            !sql_run(db,
                     "INSERT INTO history_place VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10)",
                     SQL_VALUES(
                         SQL_INT(key), SQL_INT(unit->number), SQL_INT(i),
                         SQL_TEXT(text_or(broken->clause, "")), SQL_TEXT(text_or(broken->kind, "")),
                         SQL_TEXT(text_or(broken->class, "")), SQL_TEXT(text_or(broken->title, "")),
                         SQL_INT(finding->position.x), SQL_INT(finding->position.y),
                         SQL_INT(finding->source == FINDING_BY_CAMERA)),
                     err))
            return false;
    }
    return true;
}

bool history_places(struct selection *selection, struct past_place_list *places, struct error *err)
{
    struct statement *statement = statement_new(
        selection->arena, &selection->filter,
        "d.lot, d.number, d.clause, d.kind, d.class, d.title, l.spec, d.x, d.y, d.by_camera",
        "history_place d");
    statement_narrow_defects(statement);
    statement_add(statement, " ORDER BY l.day, l.key, d.number");
    struct rows *rows = statement_run(selection->db, statement);
    while (rows_next(rows)) {
        struct past_lot *lot = selection_lot(selection, rows_int(rows, 0));
        if (lot)
            *LIST_PUSH(selection->arena, places) = (struct past_place){
                {lot, rows_int(rows, 1), 1, selection_text(selection, rows_text(rows, 2)),
                 selection_text(selection, rows_text(rows, 3)),
                 selection_text(selection, rows_text(rows, 4)),
                 selection_text(selection, rows_text(rows, 5))},
                selection_text(selection, rows_text(rows, 6)),
                rows_int(rows, 7),
                rows_int(rows, 8),
                rows_int(rows, 9) != 0};
    }
    return rows_end(rows, err);
}
