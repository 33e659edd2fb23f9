/* What one row of a receiving list says; for receiving_list.c. */
#ifndef STATION_WORKFLOW_RECEIVING_LIST_ROW_H
#define STATION_WORKFLOW_RECEIVING_LIST_ROW_H

#include "domain/lot/lot.h"
#include "station/workflow/receiving/parts.h"
#include "station/workflow/receiving/receiving_list.h"

struct list_row {
    enum { ROW_DELIVERY, ROW_OTHER_GOODS, ROW_REMARK } kind;
    const char *text; /* the part number as written, or the remark */
    const struct spec *spec;
    struct delivery delivery; /* without its line; a day of 0 when the list has no dates */
    const char *line_number;  /* on the receipt; may be NULL */
};

struct table *list_open(struct arena *arena, const char *name, struct bytes bytes,
                        const struct receiving_options *options, struct error *err);
bool list_has_dates(const struct table *table);
/* The table's present row. Its texts live as long as that. */
bool list_row_read(struct table *table, struct parts *parts,
                   const struct receiving_options *options, struct list_row *row,
                   struct error *err);

#endif
