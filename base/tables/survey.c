#include "base/tables/survey.h"

#include "base/tables/cursor.h"
#include "base/tables/written_date.h"
#include "base/tables/written_number.h"

#include <string.h>

enum { DATES_KEPT = 4096, DATE_TEXT_KEPT = 40, NON_UNITS_ENOUGH = 50 };

static unsigned mark_bit(char mark)
{
    return mark == '.' ? MARK_POINT : mark == ',' ? MARK_COMMA : 0;
}

static void survey_column(struct survey *survey, const struct layout *layout, const struct row *row,
                          size_t column, json_t *dates)
{
    struct cell cell = layout_cell(layout, row, column);
    enum column_content holds = layout->columns[column].holds;
    if (cell.text && holds == HOLDS_DATE && !json_object_get(dates, cell.text)) {
        if (json_object_size(dates) < DATES_KEPT && strlen(cell.text) <= DATE_TEXT_KEPT)
            json_put_flag(dates, cell.text, true);
        struct written_date date =
            written_date_read(row->arena, cell.text, layout->sheet->serial_of_1970);
        survey->orders &= date.orders ? date.orders : ORDERS_ALL;
        survey->continental |= date.dotted;
    }
    if (!cell.text || cell.kind != CELL_TEXT || (holds != HOLDS_COUNT && holds != HOLDS_QUANTITY))
        return;
    struct written_number number = written_number_read(row->arena, cell);
    decimal value;
    bool is_quantity = holds == HOLDS_QUANTITY || layout->quantity < 0;
    if (is_quantity && number.doubtful == ',' && !number.unit && !text_ends(number.digits, "000"))
        survey->has_whole_quantity = true;
    if (!number.digits || number.doubtful ||
        !written_number_value(&number, number.decimal_mark, &value))
        return;
    survey->count_marks |= mark_bit(number.decimal_mark);
    survey->has_whole_quantity |= is_quantity && !number.decimal_mark;
}

/* A price has two decimals, or both marks. Under another header, 11,12 may be two cartons. */
static void survey_price(struct survey *survey, const struct layout *layout, const struct row *row,
                         size_t place)
{
    struct cell cell = row->items[place];
    const char *mark = cell.kind == CELL_TEXT ? strpbrk(cell.text, ".,") : NULL;
    if (!mark || !table_words_within(layout->words, "price", layout_stem_at(layout, (int)place)))
        return;
    struct written_number number = written_number_read(row->arena, cell);
    decimal value;
    bool is_price = strlen(mark + 1) == 2 || (strchr(mark, '.') && strchr(mark, ','));
    if (is_price && number.digits && !number.unit &&
        written_number_value(&number, number.decimal_mark, &value))
        survey->other_marks |= mark_bit(number.decimal_mark);
}

static void survey_cell(struct survey *survey, const struct layout *layout, const struct row *row,
                        size_t place)
{
    if (layout_leaves_out(layout, place))
        survey_price(survey, layout, row, place);
    if (survey->unit_lead[place] <= -NON_UNITS_ENOUGH)
        return;
    const char *text = text_fold(row->arena, row->items[place].text);
    survey->unit_lead[place] += table_words_unit(layout->words, text) == UNIT_UNKNOWN ? -1 : 1;
}

/* A total, and how much of it the rows so far have not made up. */
struct tally {
    enum companion column;
    decimal total, owed;
    bool broken;
};

static void tally_row(struct tally *tally, const struct layout *layout, const struct row *row)
{
    int place = layout_companion(layout, tally->column);
    if (place == NO_PLACE || tally->broken)
        return;
    decimal total = written_number_guess(row->arena, row_cell(row, place));
    if (!tally->owed)
        tally->owed = tally->total = total;
    if (tally->total)
        tally->owed -=
            written_number_guess(row->arena, layout_cell(layout, row, (size_t)layout->quantity));
    tally->broken = tally->owed < 0 || (total && total != tally->total);
}

/* Adds the row's units to `seen`, by column. Returns false when one differs from an earlier row's.
 */
static bool survey_units(struct survey *survey, const struct layout *layout, const struct row *row,
                         json_t *seen)
{
    static const enum companion columns[] = {UNIT, STOCK_UNIT, ENTRY_UNIT};
    bool same = true;
    for (size_t i = 0; i < COUNT_OF(columns); i++) {
        const char *text = row_cell(row, layout_companion(layout, columns[i])).text;
        if (!text)
            continue;
        const char *unit = text_fold(row->arena, text), *key = text_number(row->arena, columns[i]);
        int64_t size = table_words_unit(layout->words, unit);
        survey->has_larger_unit |= size != 1 && size != UNIT_UNKNOWN;
        same &= text_equal(text_or(json_get_text(seen, key), unit), unit);
        json_put_text(seen, key, unit);
    }
    return same;
}

const struct survey *survey_take(struct arena *arena, const struct layout *layout)
{
    struct survey *survey = ARENA_NEW(arena, struct survey);
    survey->orders = ORDERS_ALL;
    survey->continental = layout->sheet->separator == ';';
    struct arena *reading = arena_new();
    struct error ignored;
    struct cursor *cursor = cursor_open(reading, layout, &ignored);
    json_t *units = json_keep(reading, json_object());
    json_t *dates = json_keep(reading, json_object()); /* those that have been looked at */
    bool one_unit = true;
    struct tally tallies[] = {{PIECES}, {TOTAL}};
    for (bool found; cursor && cursor_next(cursor, &found, &ignored) && found;) {
        const struct row *row = &cursor->row;
        one_unit &= survey_units(survey, layout, row, units);
        for (size_t column = 0; column < layout->count; column++)
            survey_column(survey, layout, row, column, dates);
        for (size_t place = 0;
             cursor->role == ROW_OF_DATA && cursor->filled > 1 && place < row->count; place++)
            if (row->items[place].text)
                survey_cell(survey, layout, row, place);
        for (size_t i = 0; cursor->role != ROW_OF_TOTALS && i < COUNT_OF(tallies); i++)
            tally_row(&tallies[i], layout, row);
    }
    for (size_t i = 0; i < COUNT_OF(tallies); i++)
        survey->adds_up[tallies[i].column] = !tallies[i].broken && !tallies[i].owed;
    survey->has_whole_quantity &= one_unit;
    arena_free(reading);
    return survey;
}
