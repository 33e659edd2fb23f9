/* Workbooks of Excel 95 to 2003. FreeXL gives their texts, in whatever code page they are;
 * xls_records.h adds what it cannot. */
#include "base/tables/xls_records.h"

#include <errno.h>
#include <freexl.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

struct xls_reader {
    struct row_reader reader;
    const struct sheet *sheet;
    size_t next_cell, next_merge;
};

static struct cell cell_of(struct arena *arena, const struct sheet *sheet,
                           const struct xls_cell *cell)
{
    static const struct number_style general;
    const struct number_style_list *styles = &((const struct xls_sheet *)sheet->file)->book->styles;
    if (cell->kind == XLS_UNCOMPUTED)
        return (struct cell){"=?", CELL_UNCOMPUTED};
    if (cell->kind == XLS_TEXT)
        return (struct cell){text_or(text_trim(arena, cell->text), NULL)};
    return number_style_cell(arena,
                             cell->style < styles->count ? &styles->items[cell->style] : &general,
                             cell->number, sheet->serial_of_1970);
}

static bool xls_next(struct row_reader *base, struct row *row, bool *found, struct error *err)
{
    struct xls_reader *reader = (struct xls_reader *)base;
    const struct xls_sheet *sheet = reader->sheet->file;
    *found = reader->next_cell < sheet->cells.count;
    if (!*found)
        return true;
    unsigned index = sheet->cells.items[reader->next_cell].row;
    row->number = index + 1;
    row->hidden = sheet->hidden_rows[index / 8] >> index % 8 & 1;
    for (; reader->next_cell < sheet->cells.count; reader->next_cell++) {
        const struct xls_cell *cell = &sheet->cells.items[reader->next_cell];
        if (cell->row != index)
            break;
        if (cell->kind == XLS_TEXT && strlen(cell->text) > TABLE_CELL_MAX)
            return error_set(err, ERROR_INPUT, "a cell is longer than the limit of %d bytes",
                             TABLE_CELL_MAX);
        if (cell->column < XLS_COLUMNS)
            *row_reach(row, cell->column) = cell_of(row->arena, reader->sheet, cell);
    }
    merges_mark(&sheet->merges, &reader->next_merge, row);
    return true;
}

static struct row_reader *xls_open(struct arena *arena, const struct sheet *sheet,
                                   struct error *err)
{
    (void)err;
    struct xls_reader *reader = ARENA_NEW(arena, struct xls_reader);
    *reader = (struct xls_reader){{xls_next}, sheet};
    return &reader->reader;
}

/* The texts stay FreeXL's. A text that it does not give must not pass for an empty cell. */
static bool take_texts(const void *handle, unsigned short index, struct xls_sheet *sheet)
{
    if (freexl_get_worksheet_name(handle, index, &sheet->name) != FREEXL_OK || !sheet->name ||
        !text_valid(sheet->name) || freexl_select_active_worksheet(handle, index) != FREEXL_OK)
        return false;
    LIST_EACH (cell, &sheet->cells) {
        FreeXL_CellValue value;
        if (cell->kind != XLS_TEXT || cell->text)
            continue;
        if (freexl_get_cell_value(handle, cell->row, cell->column, &value) != FREEXL_OK)
            return false;
        bool is_text = value.type == FREEXL_CELL_TEXT || value.type == FREEXL_CELL_SST_TEXT;
        cell->text = is_text && value.value.text_value ? value.value.text_value : "";
        if (!text_valid(cell->text))
            return false;
    }
    return true;
}

static void release_handle(void *handle)
{
    freexl_close(handle);
}

/* FreeXL reads only from a path, so the bytes get one that is on no disk. */
static bool open_in_freexl(struct arena *arena, struct bytes bytes, const void **handle,
                           int *status, struct error *err)
{
    int fd = memfd_create("workbook", MFD_CLOEXEC);
    bool written = fd >= 0 && write(fd, bytes.data, bytes.size) == (ssize_t)bytes.size;
    if (written)
        *status = freexl_open(arena_format(arena, "/proc/self/fd/%d", fd), handle);
    else
        error_set(err, ERROR_STATION, "cannot hold the workbook in memory: %s", strerror(errno));
    if (fd >= 0)
        close(fd);
    if (*handle)
        arena_defer(arena, release_handle, (void *)*handle);
    return written;
}

bool xls_sheets(struct arena *arena, struct bytes bytes, struct sheet_list *sheets,
                struct error *err)
{
    struct xls_book *book = ARENA_NEW(arena, struct xls_book);
    const void *handle = NULL;
    int status = FREEXL_OK;
    if (!xls_records_read(arena, bytes, book, err) ||
        !open_in_freexl(arena, bytes, &handle, &status, err))
        return false;
    for (size_t i = 0; i < book->sheets.count; i++) {
        struct xls_sheet *sheet = book->sheets.items[i];
        if (!sheet->is_worksheet)
            continue;
        if (status != FREEXL_OK || !take_texts(handle, (unsigned short)i, sheet))
            return error_set(err, ERROR_INPUT,
                             "it is an old .xls workbook whose texts cannot be read; save it as "
                             "XLSX or CSV");
        *LIST_PUSH(arena, sheets) = (struct sheet){
            xls_open, sheet, sheet->name, .hidden = sheet->hidden,
            .serial_of_1970 = book->from_1904 ? SERIAL_1904_SYSTEM : SERIAL_1900_SYSTEM};
    }
    return true;
}
