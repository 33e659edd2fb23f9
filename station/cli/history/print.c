#include "station/cli/history/print.h"

#include "station/cli/history/fold.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

enum { BAR_WIDTH = 12, HISTOGRAM_WIDTH = 40, NOTE_WIDTH = 100, PAGE_ROWS = 1000 };

static const char *bar_text(struct arena *arena, double fraction, int width)
{
    static const char *const eighths[] = {"", "▏", "▎", "▍", "▌", "▋", "▊", "▉"};
    struct builder bar = {.arena = arena};
    int length = fraction > 0 ? (int)fmax(round(fraction * width * 8), 1) : 0;
    for (int i = 0; i < length / 8; i++)
        builder_add(&bar, "█");
    builder_add(&bar, "%s", eighths[length % 8]);
    return builder_text(&bar);
}

/* Some rows of a table, aligned. */
struct page {
    const struct answer_table *table;
    struct grid grid;
    bool *shown;
    int barred;        /* the column that a bar follows, or -1 */
    double base, span; /* of the bars */
};

static void page_begin(struct page *page)
{
    const struct answer_table *table = page->table;
    struct arena *arena = arena_new();
    struct builder align = {.arena = arena};
    struct text_list titles = {0};
    page->shown = arena_alloc(arena, table->columns.count, sizeof *page->shown);
    for (size_t i = 0; i < table->columns.count; i++) {
        page->shown[i] = answer_column_shown(table, i);
        if (!page->shown[i])
            continue;
        text_list_add(arena, &titles, table->columns.items[i].title);
        builder_add(&align, "%s%s", answer_column_numeric(&table->columns.items[i]) ? "r" : "l",
                    (int)i == page->barred ? "l" : "");
        if ((int)i == page->barred)
            text_list_add(arena, &titles, "");
    }
    page->grid = (struct grid){arena, 0, builder_text(&align)};
    grid_row(&page->grid, titles.items, titles.count);
}

static void page_end(struct page *page)
{
    if (page->grid.rows.count > 1)
        grid_print_folded(&page->grid, terminal_width());
    arena_free(page->grid.arena);
}

/* A reader that has seen enough, as `head` has, is no failure; main() reports any other. */
static bool output_open(struct error *err)
{
    return !ferror(stdout) || error_set(err, errno == EPIPE ? ERROR_NONE : ERROR_STATION,
                                        "cannot write the output: %s", strerror(errno));
}

static bool page_row(void *taker, const struct answer_value *row, struct error *err)
{
    struct page *page = taker;
    const struct answer_table *table = page->table;
    struct arena *arena = page->grid.arena;
    struct text_list cells = {0};
    for (size_t i = 0; i < table->columns.count; i++) {
        if (!page->shown[i])
            continue;
        text_list_add(arena, &cells, answer_text(arena, table->columns.items[i].kind, row[i]));
        if ((int)i == page->barred)
            text_list_add(
                arena, &cells,
                bar_text(arena, (row[i].number - page->base) / page->span,
                         table->plot.kind == PLOT_HISTOGRAM ? HISTOGRAM_WIDTH : BAR_WIDTH));
    }
    grid_row(&page->grid, cells.items, cells.count);
    if (!table->stream || page->grid.rows.count <= PAGE_ROWS)
        return true;
    page_end(page);
    page_begin(page);
    return output_open(err);
}

/* Bars start at zero, but those of a measured value just under its least, or all would look alike.
 */
static void scale_bars(struct page *page)
{
    const struct answer_table *table = page->table;
    int column = table->plot.kind == PLOT_NONE ? -1 : answer_column(table, table->plot.value);
    double least = INFINITY, most = -INFINITY;
    LIST_EACH (row, &table->rows)
        if (column >= 0) {
            least = fmin(least, (*row)[column].number);
            most = fmax(most, (*row)[column].number);
        }
    if (column >= 0 && table->columns.items[column].kind == COLUMN_NUMBER && most > least)
        page->base = least - (most - least) / 8;
    page->span = most - page->base;
    page->barred = page->span > 0 && table->rows.count > 1 ? column : -1;
}

static void print_record(const struct answer_table *table)
{
    struct grid grid = {.arena = table->arena, .indent = 2};
    for (size_t i = 0; i < table->columns.count; i++) {
        const char *text =
            answer_text(table->arena, table->columns.items[i].kind, table->rows.items[0][i]);
        if (*text)
            GRID_ROW(&grid, table->columns.items[i].title, text);
    }
    grid_print(&grid);
}

/* Two characters make a square. */
static void print_map(struct arena *arena, const struct glass_map *map)
{
    printf("  %s\n", text_printable(arena, message_text(arena, glass_map_title(arena, map))));
    for (int i = 0; i < map->columns * map->rows; i++) {
        int64_t units = map->cells[i].units;
        const char *count = units > 99 ? "##" : text_number(arena, units);
        printf("%s%2s%s", i % map->columns ? "" : "  ", units ? count : ".",
               (i + 1) % map->columns ? "" : "\n");
    }
    putchar('\n');
}

static bool print_table(const struct answer_table *table, struct error *err)
{
    for (size_t i = 0; i < table->plot.map_count; i++)
        print_map(table->arena, &table->plot.maps[i]);
    if (answer_table_is_record(table)) {
        print_record(table);
        return true;
    }
    struct page page = {table};
    scale_bars(&page);
    page_begin(&page);
    bool ok = answer_each_row(table, page_row, &page, err);
    page_end(&page);
    return ok;
}

static void print_wrapped(struct arena *arena, const char *text)
{
    struct text_list words = text_split(arena, text_printable(arena, text), " ");
    size_t column = 0, most = terminal_width() < NOTE_WIDTH ? terminal_width() : NOTE_WIDTH;
    LIST_EACH (word, &words) {
        size_t width = text_width(*word);
        bool fits = column + width < most;
        printf("%s%s", column == 0 ? "" : fits ? " " : "\n  ", *word);
        column = (fits ? column + 1 : 2) + width;
    }
    putchar('\n');
}

bool answer_print(const struct answer *answer, struct error *err)
{
    struct arena *arena = answer->arena;
    printf("%s: %s%s\n", answer->title, text_printable(arena, answer->scope),
           answer->simulated ? " (SIMULATED results)" : "");
    if (answer->empty) {
        printf("\n%s\n", text_printable(arena, answer->empty));
        return true;
    }
    LIST_EACH (table, &answer->tables) {
        putchar('\n');
        if (answer->tables.count > 1)
            printf("%s%s\n", text_printable(arena, (*table)->title),
                   (*table)->rows.count ? "" : ": none");
        if (!print_table(*table, err))
            return err->kind == ERROR_NONE;
    }
    if (answer->notes.count)
        putchar('\n');
    LIST_EACH (note, &answer->notes)
        print_wrapped(arena, *note);
    return true;
}

struct json_rows {
    const struct answer_table *table;
    bool any;
};

static bool print_json_row(void *taker, const struct answer_value *row, struct error *err)
{
    struct json_rows *rows = taker;
    json_t *json = answer_row_to_json(rows->table, row);
    fputs(rows->any ? ",\n    " : "\n    ", stdout);
    json_dumpf(json, stdout, JSON_REAL_PRECISION(15));
    json_decref(json);
    rows->any = true;
    return output_open(err);
}

bool answer_print_json(const struct answer *answer, struct error *err)
{
    /* The first table goes a row at a time, since a tree of all its rows could be large. */
    struct answer head = *answer;
    struct answer_table first = *answer->tables.items[0];
    first.rows.count = 0;
    head.tables = (struct answer_table_list){0};
    LIST_EACH (table, &answer->tables)
        *LIST_PUSH(answer->arena, &head.tables) = table == answer->tables.items ? &first : *table;
    json_t *json = json_keep(answer->arena, answer_to_json(&head)), *value;
    const char *key;
    json_object_del(json, "rows");
    puts("{");
    json_object_foreach (json, key, value) {
        printf("  \"%s\": ", key);
        json_dumpf(value, stdout, JSON_ENCODE_ANY | JSON_REAL_PRECISION(15));
        puts(",");
    }
    printf("  \"rows\": [");
    struct json_rows rows = {answer->tables.items[0]};
    if (!answer_each_row(rows.table, print_json_row, &rows, err))
        return err->kind == ERROR_NONE;
    printf("%s]\n}\n", rows.any ? "\n  " : "");
    return true;
}
