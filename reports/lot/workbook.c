/* A lot's results as a workbook, so that nobody retypes the report. */
#include "reports/lot/camera_sheet.h"
#include "reports/lot/documents.h"
#include "reports/lot/figures.h"
#include "reports/lot/wording.h"
#include "reports/sheets/sheet.h"

#include <stdlib.h>
#include <string.h>

static struct sheet_cell moment_cell(const struct signature *by)
{
    return by->name ? CELL_MOMENT(by->at) : CELL_EMPTY;
}

static void write_item(struct sheet *sheet, const char *name, struct sheet_cell value)
{
    SHEET_ROW(sheet, CELL_TEXT(name), value);
}

static void write_delivery(struct arena *arena, struct sheet *sheet,
                           const struct delivery *delivery)
{
    write_item(sheet, "Supplier", CELL_TEXT(delivery->supplier));
    write_item(sheet, "Supplier's lot", CELL_TEXT(delivery->code));
    write_item(sheet, "Quantity", CELL_NUMBER(delivery->size));
    write_item(sheet, "Received", CELL_DAY(delivery->day));
    DELIVERY_EACH (field)
        if (delivery_is_reference(field))
            write_item(sheet, field->title, CELL_TEXT(delivery_text(arena, delivery, field)));
}

static void write_lot(struct arena *arena, struct sheet *sheet, const struct lot *lot,
                      const struct spec *spec)
{
    const struct nonconformance *report = lot->nonconformance;
    SHEET_TABLE(sheet, "Lot", {"Item", 18}, {"Value", 70});
    write_item(sheet, "Lot", CELL_TEXT(lot->id));
    write_item(sheet, "Simulated",
               CELL_TEXT(lot->simulated ? "yes: no real module was tested" : "no"));
    write_item(sheet, "Verdict", CELL_TEXT(lot_verdict_text(arena, lot)));
    write_item(sheet, "Standing", CELL_TEXT(message_text(arena, wording_standing(arena, lot))));
    write_item(sheet, "Model", CELL_TEXT(lot->model));
    write_delivery(arena, sheet, &lot->delivery);
    write_item(sheet, "Inspected by", CELL_TEXT(wording_inspectors(arena, lot)));
    write_item(sheet, "Opened by", CELL_TEXT(lot->opened_by.name));
    write_item(sheet, "Opened", moment_cell(&lot->opened_by));
    write_item(sheet, "Closed by", CELL_TEXT(lot->closed_by.name));
    write_item(sheet, "Closed", moment_cell(&lot->closed_by));
    write_item(sheet, "Nonconformance", CELL_TEXT(report ? report->number : NULL));
    write_item(sheet, "Revision", CELL_NUMBER(lot->revision));
    write_item(sheet, "Digest", CELL_TEXT(digest_text(arena, &lot->digest, LOT_DIGEST_DIGITS)));
    write_item(sheet, "Spec version", CELL_TEXT(spec->version));
    write_item(sheet, "Spec digest", CELL_TEXT(spec->digest));
    struct message_list approvals = revision_marks_said(arena, &lot->spec_revisions, spec->id);
    LIST_EACH (approval, &approvals)
        write_item(sheet, "Spec approval", CELL_TEXT(message_text(arena, *approval)));
}

static void write_plans(struct arena *arena, struct sheet *sheet, const struct lot *lot)
{
    SHEET_TABLE(sheet, "Plans", {"Class"}, {"AQL"}, {"Level"}, {"Letter"}, {"Severity"}, {"Sample"},
                {"Ac"}, {"Re"}, {"Second sample"}, {"Second Ac"}, {"Second Re"}, {"Inspected"},
                {"Defective"}, {"Result"}, {"Why this severity", 70}, {"Standard", 26});
    for (size_t i = 0; i < lot->plans.count; i++) {
        const struct class_plan *class = &lot->plans.items[i];
        const struct plan *plan = &class->plan;
        const struct stage *first = &plan->stages[0], *second = &plan->stages[1];
        bool two = plan->stage_count > 1;
        SHEET_ROW(sheet, CELL_TEXT(class->class),
                  plan->aql ? CELL_NUMBER(strtod(plan->aql, NULL)) : CELL_EMPTY,
                  CELL_TEXT(plan->level), CELL_TEXT(plan->letter),
                  CELL_TEXT(severity_name(plan->severity)), CELL_NUMBER(first->sample_size),
                  CELL_NUMBER(first->accept), CELL_NUMBER(first->reject),
                  two ? CELL_NUMBER(second->sample_size) : CELL_EMPTY,
                  two ? CELL_NUMBER(second->accept) : CELL_EMPTY,
                  two ? CELL_NUMBER(second->reject) : CELL_EMPTY,
                  CELL_NUMBER(lot->tallies[i].inspected), CELL_NUMBER(lot->tallies[i].count),
                  CELL_TEXT(wording_verdict_term(lot, lot->tallies[i].verdict)),
                  CELL_TEXT(message_text(arena, class->why)), CELL_TEXT(plan_standard_title(plan)));
    }
}

enum { WHO_FIRST = 3, WHO_COUNT = 3 }; /* the columns of operator, station and time */

/* Takes those out of a row of `count` items, and gives how many are left. */
static size_t leave_out_who(enum workbook_reader reader, void *row, size_t count, size_t size)
{
    char *who = (char *)row + WHO_FIRST * size;
    if (reader == WORKBOOK_FOR_US)
        return count;
    memmove(who, who + WHO_COUNT * size, (count - WHO_FIRST - WHO_COUNT) * size);
    return count - WHO_COUNT;
}

static void write_units(struct arena *arena, struct sheet *sheet, const struct lot *lot,
                        enum workbook_reader reader, const struct check_total_list *checks)
{
    static const struct sheet_column fixed[] = {
        {"Unit"},           {"Place"},        {"Serial", 18}, {"Operator", 16}, {"Station"},
        {"Time", 17},       {"Fixture"},      {"Tests"},      {"Result"},       {"Counted as"},
        {"Not tested", 24}, {"Findings", 30}, {"Notes", 50}};
    struct sheet_column *columns =
        arena_alloc(arena, COUNT_OF(fixed) + checks->count, sizeof *columns);
    struct sheet_cell *cells = arena_alloc(arena, COUNT_OF(fixed) + checks->count, sizeof *cells);
    size_t count = COUNT_OF(fixed);
    memcpy(columns, fixed, sizeof fixed);
    LIST_EACH (check, checks)
        columns[count++].title = check->values.count
                                     ? arena_format(arena, "%s, %s", check->title,
                                                    dimension_unit(check->limit.dimension))
                                     : check->title;
    sheet_table(sheet, "Units", columns, leave_out_who(reader, columns, count, sizeof *columns));
    LIST_EACH (unit, &lot->units) {
        struct text_list notes = wording_unit_notes(arena, unit);
        const struct sheet_cell own[COUNT_OF(fixed)] = {
            CELL_NUMBER(unit->number),
            CELL_NUMBER(unit->place),
            CELL_TEXT(unit->serial),
            CELL_TEXT(unit->by.name),
            CELL_TEXT(unit->by.station),
            moment_cell(&unit->by),
            CELL_TEXT(unit_run(unit)->fixture.name),
            CELL_NUMBER(unit->attempts.count),
            CELL_TEXT(wording_unit_result(arena, unit)),
            CELL_TEXT(unit->counted_class),
            CELL_TEXT(text_join(arena, &unit->judgment.not_tested, ", ")),
            CELL_TEXT(findings_line(arena, &unit->findings)),
            CELL_TEXT(text_join(arena, &notes, "; "))};
        memcpy(cells, own, sizeof own);
        for (size_t i = 0; i < checks->count; i++) {
            const struct check *check = test_run_check(unit_run(unit), checks->items[i].id);
            cells[COUNT_OF(fixed) + i] =
                check && check->has_value
                    ? CELL_DECIMAL(check->value)
                    : CELL_TEXT(result_name(check ? check->result : RESULT_NOT_TESTED));
        }
        sheet_row(sheet, cells, leave_out_who(reader, cells, count, sizeof *cells));
    }
}

static void write_defects(struct arena *arena, struct sheet *sheet, const struct lot *lot)
{
    SHEET_TABLE(sheet, "Defects", {"Clause"}, {"Defect", 36}, {"Class"}, {"Units"},
                {"Unit numbers", 30});
    struct clause_total_list totals = figures_by_clause(arena, lot);
    LIST_EACH (total, &totals)
        SHEET_ROW(sheet, CELL_TEXT(total->violation->clause), CELL_TEXT(total->violation->title),
                  CELL_TEXT(total->violation->class), CELL_NUMBER(total->units.count),
                  CELL_TEXT(text_join(arena, &total->units, ", ")));
    sheet_chart(sheet, &(struct sheet_chart){SHEET_CHART_COLUMNS, "Units by defect", 1, {3}, 1});
    LIST_EACH (finding, &lot->findings)
        if (!finding->withdrawn)
            SHEET_ROW(sheet, CELL_TEXT(finding->violation.clause),
                      CELL_TEXT(finding->violation.title), CELL_TEXT(finding->violation.class),
                      CELL_EMPTY, CELL_TEXT("the whole lot"));
}

/* The sheet's own figure. The column "Limit" says whether it is strict, or only for reference. */
static struct sheet_cell bound_cell(bool has, decimal bound)
{
    return has ? CELL_DECIMAL(bound) : CELL_EMPTY;
}

static void write_readings(struct arena *arena, struct sheet *sheet,
                           const struct check_total_list *checks)
{
    SHEET_TABLE(sheet, "Readings", {"Reading", 30}, {"Measured in"}, {"Min"}, {"Max"}, {"Units"},
                {"Least"}, {"Mean"}, {"Most"}, {"Outside"}, {"Limit", 44});
    LIST_EACH (check, checks) {
        const struct limit *limit = check->spec_limit ? check->spec_limit : &check->limit;
        if (!check->values.count)
            continue;
        struct value_summary spread = figures_summary(&check->values, limit);
        struct sheet_cell unjudged = check->any_unjudged ? CELL_TEXT("not judged") : CELL_EMPTY;
        SHEET_ROW(sheet, CELL_TEXT(check->title), CELL_TEXT(dimension_unit(limit->dimension)),
                  bound_cell(limit->has_min, limit->min), bound_cell(limit->has_max, limit->max),
                  CELL_NUMBER(check->values.count), CELL_DECIMAL(spread.least),
                  CELL_DECIMAL(spread.mean), CELL_DECIMAL(spread.most),
                  limit_has_bounds(&check->limit) ? CELL_NUMBER(spread.outside) : unjudged,
                  CELL_TEXT(limit_text(arena, limit)));
    }
}

static void write_measurements(struct arena *arena, struct sheet *sheet, const struct lot *lot)
{
    SHEET_TABLE(sheet, "Measurements", {"Measurement", 30}, {"Measured in"}, {"Min"}, {"Max"},
                {"Value"}, {"Result"}, {"Limit", 44});
    LIST_EACH (measurement, &lot->measurements) {
        const struct limit *limit = &measurement->limit;
        LIST_EACH (value, &measurement->values)
            SHEET_ROW(sheet, CELL_TEXT(measurement->title),
                      CELL_TEXT(dimension_unit(limit->dimension)),
                      bound_cell(limit->has_min, limit->min),
                      bound_cell(limit->has_max, limit->max), CELL_DECIMAL(*value),
                      CELL_TEXT(limit_outcome(limit, *value)), CELL_TEXT(limit_text(arena, limit)));
    }
}

static void write_changes(struct sheet *sheet, const struct lot *lot)
{
    SHEET_TABLE(sheet, "History", {"Time", 17}, {"Name", 16}, {"Station"}, {"Change", 50},
                {"Reason", 50});
    LIST_EACH (change, &lot->changes)
        SHEET_ROW(sheet, moment_cell(&change->by), CELL_TEXT(change->by.name),
                  CELL_TEXT(change->by.station), CELL_TEXT(text_or(change->what, change->kind)),
                  CELL_TEXT(change->reason));
}

bool lot_workbook_write(struct arena *arena, const struct lot *lot, const struct spec *spec,
                        enum workbook_reader reader, const char *path, struct error *err)
{
    struct sheet *sheet = sheet_open(arena, path, SHEET_XLSX, err);
    if (!sheet)
        return false;
    struct check_total_list checks = figures_by_check(arena, lot, spec);
    write_lot(arena, sheet, lot, spec);
    write_plans(arena, sheet, lot);
    write_units(arena, sheet, lot, reader, &checks);
    write_defects(arena, sheet, lot);
    write_readings(arena, sheet, &checks);
    write_measurements(arena, sheet, lot);
    camera_sheets_write(arena, sheet, lot);
    if (reader == WORKBOOK_FOR_US)
        write_changes(sheet, lot);
    return sheet_finish(sheet, err);
}
