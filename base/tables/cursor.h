/* A pass over the rows below a table's header; for the files of this folder. */
#ifndef BASE_TABLES_CURSOR_H
#define BASE_TABLES_CURSOR_H

#include "base/tables/layout.h"

enum row_role {
    ROW_OF_DATA,
    ROW_OF_TOTALS,
    ROW_OF_DOCUMENT, /* only what the lines below it share */
};

struct cursor {
    const struct layout *layout;
    struct row_reader *reader;
    struct row row;
    enum row_role role;
    size_t filled;     /* cells that the row has of its own */
    const char *first; /* the text of the first of them */
    struct row head;   /* the last row that had its document's cells; it may be `row` too */
};

/* It lives in the arena. */
struct cursor *cursor_open(struct arena *arena, const struct layout *layout, struct error *err);
/* Passes over empty rows, rules and repeated headers. A later line of a document gets the cells
 * that only its first line has. */
bool cursor_next(struct cursor *cursor, bool *found, struct error *err);

#endif
