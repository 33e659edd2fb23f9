#include "reports/history/answer_files.h"

/* A chart of more rows than this is unreadable, and slow to open. */
enum { CHART_ROWS_MAX = 5000, TEXT_WIDTH_MIN = 12, TEXT_WIDTH_MAX = 60 };

struct writer {
    struct sheet *sheet;
    const struct answer_table *table;
    struct sheet_cell *cells;
    bool simulated; /* a last column says so, since rows get copied away from their notes */
};

static struct sheet_cell cell_of(enum column_kind kind, struct answer_value value)
{
    if (kind == COLUMN_TEXT || !isfinite(value.number))
        return value.text ? CELL_TEXT(value.text) : CELL_EMPTY;
    switch (kind) {
    case COLUMN_COUNT:
        return CELL_NUMBER(round(value.number));
    case COLUMN_PERCENT:
        return CELL_PERCENT(value.number / 100);
    case COLUMN_DAY:
        return CELL_DAY(value.number);
    case COLUMN_MOMENT:
        return CELL_MOMENT(value.number);
    case COLUMN_FLAG:
        return CELL_TEXT(value.number != 0 ? "yes" : "no");
    default:
        return CELL_NUMBER(value.number);
    }
}

static bool write_row(void *taker, const struct answer_value *row, struct error *err)
{
    (void)err;
    struct writer *writer = taker;
    size_t count = writer->table->columns.count;
    for (size_t i = 0; i < count; i++)
        writer->cells[i] = cell_of(writer->table->columns.items[i].kind, row[i]);
    writer->cells[count] = CELL_TEXT("yes");
    sheet_row(writer->sheet, writer->cells, count + writer->simulated);
    return true;
}

static int column_width(const struct answer_table *table, size_t column)
{
    enum column_kind kind = table->columns.items[column].kind;
    size_t width = text_width(table->columns.items[column].title);
    size_t least =
        kind == COLUMN_MOMENT || (kind == COLUMN_TEXT && table->stream) ? 17 : TEXT_WIDTH_MIN;
    width = width > least ? width : least;
    LIST_EACH (row, &table->rows) {
        size_t own = text_width(text_or((*row)[column].text, ""));
        width = own > width ? own : width;
    }
    return width < TEXT_WIDTH_MAX ? (int)width + 3 : TEXT_WIDTH_MAX;
}

static void add_chart(struct sheet *sheet, const struct answer_table *table)
{
    const struct answer_plot *plot = &table->plot;
    if (plot->kind == PLOT_NONE || plot->kind == PLOT_MAP || table->rows.count == 0 ||
        table->rows.count > CHART_ROWS_MAX)
        return;
    bool lines = plot->kind == PLOT_CONTROL;
    sheet_chart(sheet, &(struct sheet_chart){
                           lines ? SHEET_CHART_LINES : SHEET_CHART_COLUMNS,
                           table->title,
                           answer_column(table, plot->label),
                           {answer_column(table, plot->value), answer_column(table, plot->lower),
                            answer_column(table, plot->centre), answer_column(table, plot->upper)},
                           lines ? 4 : 1});
}

static bool write_table(struct arena *arena, struct writer *writer, struct error *err)
{
    const struct answer_table *table = writer->table;
    size_t count = table->columns.count;
    struct sheet_column *columns = arena_alloc(arena, count + 1, sizeof *columns);
    for (size_t i = 0; i < count; i++)
        columns[i] = (struct sheet_column){table->columns.items[i].title, column_width(table, i)};
    columns[count].title = "Simulated";
    writer->cells = arena_alloc(arena, count + 1, sizeof *writer->cells);
    sheet_table(writer->sheet, table->title, columns, count + writer->simulated);
    if (!answer_each_row(table, write_row, writer, err))
        return false;
    add_chart(writer->sheet, table);
    return true;
}

static void write_notes(struct sheet *sheet, const struct answer *answer)
{
    SHEET_TABLE(sheet, "Notes", {answer->title, 120});
    SHEET_ROW(sheet, CELL_TEXT(answer->scope));
    if (answer->simulated)
        SHEET_ROW(sheet, CELL_TEXT("These results are simulated."));
    if (answer->empty)
        SHEET_ROW(sheet, CELL_TEXT(answer->empty));
    LIST_EACH (note, &answer->notes)
        SHEET_ROW(sheet, CELL_TEXT(*note));
}

bool answer_write_sheet(const struct answer *answer, const char *path, enum sheet_format format,
                        struct error *err)
{
    struct arena *arena = arena_new();
    struct writer writer = {sheet_open(arena, path, format, err), .simulated = answer->simulated};
    bool ok = writer.sheet != NULL;
    for (size_t i = 0; ok && i < (format == SHEET_CSV ? 1 : answer->tables.count); i++) {
        writer.table = answer->tables.items[i];
        ok = write_table(arena, &writer, err);
    }
    if (ok && format == SHEET_XLSX)
        write_notes(writer.sheet, answer);
    ok = ok && sheet_finish(writer.sheet, err);
    arena_free(arena);
    return ok;
}
