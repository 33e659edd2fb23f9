#include "reports/history/answer_files.h"
#include "reports/history/glass_map.h"
#include "reports/pdf/canvas.h"
#include "reports/pdf/chart.h"
#include "reports/pdf/table.h"

enum {
    CHART_HEIGHT = 170,
    BARS_MAX = 20,
    PORTRAIT_WIDTH = 510,
    COLUMN_WIDTH_MAX = 150,
    CELL_PADDING = 9
};
#define CELL_SIZE 8

/* In both languages, where the cell has words of ours. */
static const char *shown_text(struct document *document, const struct answer_column *column,
                              struct answer_value value)
{
    struct arena *arena = document_arena(document);
    const struct message *said = answer_cell_said(arena, column, value);
    return said ? document_say(document, said) : answer_text(arena, column->kind, value);
}

/* NULL for an empty cell, or where there is no such column. */
static const struct message *cell_said(struct arena *arena, const struct answer_table *table,
                                       const struct answer_value *row, const char *key)
{
    int at = answer_column(table, key);
    if (at < 0)
        return NULL;
    const struct answer_column *column = &table->columns.items[at];
    const struct message *said = answer_cell_said(arena, column, row[at]);
    const char *text = answer_text(arena, column->kind, row[at]);
    return said || !*text ? said : message_verbatim(arena, text);
}

static const char *label_of(struct document *document, const struct answer_table *table,
                            const struct answer_value *row)
{
    struct arena *arena = document_arena(document);
    const struct answer_plot *plot = &table->plot;
    const struct message *label = cell_said(arena, table, row, plot->label);
    const char *other = plot->kind == PLOT_PARETO ? "title" : "model";
    const struct message *more = cell_said(arena, table, row, other);
    if (!label || !more || text_equal(other, plot->label))
        return document_say(document, label);
    struct message *both = message_plain(arena, "{+label} {+more}");
    message_add_message(arena, both, "+label", label);
    message_add_message(arena, both, "+more", more);
    return document_say(document, both);
}

static void draw_bars(struct document *document, const struct answer_table *table)
{
    struct arena *arena = document_arena(document);
    const struct answer_plot *plot = &table->plot;
    struct bar *bars = arena_alloc(arena, table->rows.count, sizeof *bars);
    size_t count = 0;
    LIST_EACH (row, &table->rows) {
        double value = answer_number(table, *row, plot->value);
        if (value >= 0)
            bars[count++] = (struct bar){label_of(document, table, *row), value};
    }
    const char *title = table->columns.items[answer_column(table, plot->value)].title;
    if (plot->kind == PLOT_PARETO)
        chart_pareto(document, document_take(document, CHART_HEIGHT), title, bars, count);
    else if (count > 0 && count <= BARS_MAX)
        chart_bars(document, document_take(document, 30 + 14 * (float)count), title, bars, count,
                   plot->unit);
}

static void draw_control(struct document *document, const struct answer_table *table)
{
    struct arena *arena = document_arena(document);
    const struct answer_plot *plot = &table->plot;
    struct chart_point *points = arena_alloc(arena, table->rows.count, sizeof *points);
    for (size_t i = 0; i < table->rows.count; i++) {
        const struct answer_value *row = table->rows.items[i];
        points[i] = (struct chart_point){label_of(document, table, row),
                                         .value = answer_number(table, row, plot->value),
                                         .lower = answer_number(table, row, plot->lower),
                                         .upper = answer_number(table, row, plot->upper),
                                         .marked = answer_number(table, row, plot->marked) != 0};
    }
    bool limited = isfinite(points[0].upper);
    chart_line(document, document_take(document, CHART_HEIGHT), NULL,
               &(struct series){points, table->rows.count, plot->unit, .has_lower = limited,
                                .has_upper = limited, .has_centre = true,
                                .centre = answer_number(table, table->rows.items[0], plot->centre),
                                .from_zero =
                                    table->columns.items[answer_column(table, plot->value)].kind ==
                                    COLUMN_PERCENT});
}

static void draw_histogram(struct document *document, const struct answer_table *table)
{
    const struct answer_plot *plot = &table->plot;
    size_t count = table->rows.count;
    int64_t *bins = arena_alloc(document_arena(document), count, sizeof *bins);
    for (size_t i = 0; i < count; i++)
        bins[i] = (int64_t)answer_number(table, table->rows.items[i], plot->value);
    chart_histogram(document, document_take(document, CHART_HEIGHT), NULL,
                    &(struct chart_distribution){
                        NULL, bins, count, answer_number(table, table->rows.items[0], plot->lower),
                        answer_number(table, table->rows.items[count - 1], plot->upper), plot->unit,
                        plot->has_min, plot->has_max, plot->min, plot->max});
}

/* A translation goes under the English where the two do not fit side by side. */
static float said_width(struct document *document, struct arena *arena, const json_t *catalogue,
                        const struct message *said)
{
    return fmaxf(
        canvas_text_width(document, STYLE(CELL_SIZE), message_text(arena, said)),
        canvas_text_width(document, STYLE(CELL_SIZE), message_translate(arena, said, catalogue)));
}

/* Room for its longest cell, up to a point, and for the longest word of its title. */
static float column_width(struct document *document, const json_t *catalogue,
                          const struct answer_table *table, size_t column)
{
    struct arena *arena = arena_new();
    const struct answer_column *heading = &table->columns.items[column];
    float width = 0;
    LIST_EACH (row, &table->rows)
        width = fmaxf(width, said_width(document, arena, catalogue,
                                        cell_said(arena, table, *row, heading->key)));
    width = fminf(width, COLUMN_WIDTH_MAX);
    struct text_list words = text_split(arena, heading->title, " ");
    LIST_EACH (word, &words)
        width = fmaxf(width, canvas_text_width(document, STYLE(CELL_SIZE, true), *word));
    arena_free(arena);
    return width + CELL_PADDING;
}

static void draw_rows(struct document *document, const json_t *catalogue,
                      const struct answer_table *table)
{
    struct arena *arena = document_arena(document);
    struct pdf_column columns[PDF_COLUMNS_MAX];
    size_t shown[PDF_COLUMNS_MAX], count = 0;
    float width = 0;
    for (size_t i = 0; i < table->columns.count && count < PDF_COLUMNS_MAX; i++) {
        const struct answer_column *column = &table->columns.items[i];
        if (!answer_column_shown(table, i))
            continue;
        shown[count] = i;
        columns[count] =
            (struct pdf_column){document_say(document, answer_column_said(arena, column)),
                                column_width(document, catalogue, table, i),
                                answer_column_numeric(column) ? ALIGN_RIGHT : ALIGN_LEFT};
        width += columns[count++].weight;
    }
    float size = fmaxf(CELL_SIZE * fminf(document_room(document).width / width, 1), 6);
    struct pdf_table *grid = pdf_table_begin(document, size, columns, count);
    LIST_EACH (row, &table->rows) {
        struct pdf_cell cells[PDF_COLUMNS_MAX];
        for (size_t i = 0; i < count; i++)
            cells[i] = (struct pdf_cell){
                shown_text(document, &table->columns.items[shown[i]], (*row)[shown[i]]),
                .bold = answer_number(table, *row, table->plot.marked) > 0};
        pdf_table_cells(grid, cells, count);
    }
    pdf_table_end(grid);
}

static void draw_fields(struct document *document, const struct answer_table *table)
{
    struct arena *arena = document_arena(document);
    struct field *fields = arena_alloc(arena, table->columns.count, sizeof *fields);
    size_t count = 0;
    for (size_t i = 0; i < table->columns.count; i++) {
        const struct answer_column *column = &table->columns.items[i];
        const char *text = shown_text(document, column, table->rows.items[0][i]);
        if (*text)
            fields[count++] =
                (struct field){document_say(document, answer_column_said(arena, column)), text};
    }
    document_fields(document, 2, fields, count);
}

static void draw_table(struct document *document, const json_t *catalogue,
                       const struct answer_table *table)
{
    enum plot_kind kind = table->plot.kind;
    document_keep(document, kind == PLOT_NONE || table->rows.count == 0 ? 70 : CHART_HEIGHT + 40);
    document_heading(document, document_say(document, answer_table_said(table)));
    if (table->rows.count == 0) {
        document_paragraph(document, DOCUMENT_SAY(document, "None."));
        return;
    }
    if (kind == PLOT_BARS || kind == PLOT_PARETO)
        draw_bars(document, table);
    for (size_t i = 0; i < table->plot.map_count; i++)
        glass_map_draw(document, &table->plot.maps[i]);
    if (kind == PLOT_CONTROL)
        draw_control(document, table);
    if (kind == PLOT_HISTOGRAM)
        draw_histogram(document, table);
    else if (answer_table_is_record(table))
        draw_fields(document, table);
    else
        draw_rows(document, catalogue, table);
}

/* Goes by characters, since there is no document yet to measure with. */
static bool needs_landscape(struct arena *arena, const struct answer_table *table)
{
    size_t width = 0;
    for (size_t i = 0; i < table->columns.count; i++) {
        size_t longest = 6;
        for (size_t row = 0; row < table->rows.count && row < 50; row++) {
            size_t own = text_width(
                answer_text(arena, table->columns.items[i].kind, table->rows.items[row][i]));
            longest = own > longest && own < 30 ? own : longest;
        }
        width += answer_column_shown(table, i) ? longest * 5 + CELL_PADDING : 0;
    }
    return width > PORTRAIT_WIDTH && !answer_table_is_record(table);
}

static const char *subject_of(struct arena *arena, const struct answer *answer,
                              const json_t *catalogue)
{
    const char *english = message_text(arena, answer->said.scope);
    const char *translation = message_translate(arena, answer->said.scope, catalogue);
    return text_equal(english, translation) ? english
                                            : arena_format(arena, "%s / %s", english, translation);
}

bool answer_make_pdf(struct arena *arena, const struct answer *answer,
                     const struct letterhead *letterhead, struct bytes *pdf, struct error *err)
{
    if (answer->tables.items[0]->stream)
        return error_set(err, ERROR_INPUT,
                         "a PDF cannot hold every unit: give a --limit, or write .xlsx");
    struct document_setup setup = {answer->title, subject_of(arena, answer, letterhead->catalogue),
                                   answer->title, needs_landscape(arena, answer->tables.items[0])};
    struct document *document = document_new(arena, letterhead, &setup, err);
    if (!document)
        return false;
    if (answer->empty)
        document_paragraph(document, document_say(document, answer->said.empty));
    for (size_t i = 0; !answer->empty && i < answer->tables.count; i++)
        draw_table(document, letterhead->catalogue, answer->tables.items[i]);
    document_space(document, 6);
    LIST_EACH (note, &answer->said.notes)
        document_note(document, document_say(document, *note));
    return document_finish(document, pdf, err);
}
