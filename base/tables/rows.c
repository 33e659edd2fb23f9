/* Rows, and the cells that are merged over several. */
#include "base/tables/rows.h"

#include <stdlib.h>

struct cell row_cell(const struct row *row, int place)
{
    return place >= 0 && (size_t)place < row->count ? row->items[place] : (struct cell){0};
}

struct cell *row_reach(struct row *row, size_t place)
{
    while (row->count <= place)
        (void)LIST_PUSH(row->arena, row);
    return &row->items[place];
}

static int by_top(const void *a, const void *b)
{
    return ((const struct merged_range *)a)->top - ((const struct merged_range *)b)->top;
}

void merges_sort(struct merged_range_list *merges)
{
    if (merges->count)
        qsort(merges->items, merges->count, sizeof *merges->items, by_top);
}

void merges_mark(const struct merged_range_list *merges, size_t *next, struct row *row)
{
    for (; *next < merges->count && merges->items[*next].top <= row->number; ++*next) {
        const struct merged_range *merge = &merges->items[*next];
        if (merge->top != row->number || !row_cell(row, merge->left).text)
            continue;
        row->items[merge->left].across = merge->right - merge->left;
        row->items[merge->left].down = merge->bottom - merge->top;
    }
}

/* A merged cell that reaches into rows not yet read. */
struct hanging_cell {
    struct arena *arena;
    struct cell cell;
    int64_t last_row;
};

struct unmerger {
    struct row_reader reader, *inner;
    size_t width; /* no cell hangs beyond it */
    struct hanging_cell hanging[TABLE_COLUMNS_MAX];
};

static struct cell cell_copy(struct arena *arena, struct cell cell)
{
    cell.text = arena_text(arena, cell.text);
    cell.stored = arena_text(arena, cell.stored);
    cell.suffix = arena_text(arena, cell.suffix);
    return cell;
}

static void hang(struct unmerger *unmerger, const struct row *row, size_t place)
{
    struct hanging_cell *hanging = &unmerger->hanging[place];
    arena_free(hanging->arena);
    hanging->arena = arena_new();
    hanging->cell = cell_copy(hanging->arena, row->items[place]);
    hanging->cell.down = 0;
    hanging->cell.continued = true;
    hanging->last_row = row->number + row->items[place].down;
    /* A long text merged over a million rows must not be copied in full a million times. */
    hanging->cell.text = text_shorten(hanging->arena, hanging->cell.text, TEXT_NOTE_MAX);
    if (place >= unmerger->width)
        unmerger->width = place + 1;
}

static bool unmerger_next(struct row_reader *reader, struct row *row, bool *found,
                          struct error *err)
{
    struct unmerger *unmerger = (struct unmerger *)reader;
    if (!unmerger->inner->next(unmerger->inner, row, found, err))
        return false;
    for (size_t place = 0; *found && row->count && place < unmerger->width; place++)
        if (unmerger->hanging[place].last_row >= row->number)
            *row_reach(row, place) = cell_copy(row->arena, unmerger->hanging[place].cell);
    for (size_t place = 0; place < row->count && place < TABLE_COLUMNS_MAX; place++)
        if (row->items[place].down > 0 && row->items[place].text)
            hang(unmerger, row, place);
    return true;
}

static void unmerger_release(void *object)
{
    struct unmerger *unmerger = object;
    for (size_t place = 0; place < unmerger->width; place++)
        arena_free(unmerger->hanging[place].arena);
}

struct row_reader *sheet_read(struct arena *arena, const struct sheet *sheet, struct error *err)
{
    struct row_reader *inner = sheet->open(arena, sheet, err);
    if (!inner || sheet->separator)
        return inner;
    struct unmerger *unmerger = ARENA_NEW(arena, struct unmerger);
    unmerger->reader.next = unmerger_next;
    unmerger->inner = inner;
    arena_defer(arena, unmerger_release, unmerger);
    return &unmerger->reader;
}
