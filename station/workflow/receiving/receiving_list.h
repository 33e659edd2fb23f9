/* Opening the lots of a receiving list: all of them, or none. */
#ifndef STATION_WORKFLOW_RECEIVING_RECEIVING_LIST_H
#define STATION_WORKFLOW_RECEIVING_RECEIVING_LIST_H

#include "base/tables/table.h"
#include "station/workflow/station.h"

enum { RECEIVING_ROWS_MAX = 200000 };

struct receiving_options {
    struct table_options table;
    const char *supplier; /* for rows that name none */
    bool skip_unknown;    /* else a row for other goods is an error */
    bool dry_run;         /* does and checks everything, then keeps nothing */
};

struct received_lot {
    const char *id; /* NULL in a dry run */
    const char *model, *supplier, *code, *receipt;
    int64_t size, units_needed;
    int day;
};
LIST_OF(received_lot_list, struct received_lot);

/* A row that opens no lot. */
struct passed_row {
    int64_t row;
    const char *text; /* its part number, or what else it holds */
    const char *lot;  /* that was opened for it before; may be NULL */
    const char *note; /* may be NULL */
};
LIST_OF(passed_row_list, struct passed_row);

struct receiving {
    bool dry_run;
    struct received_lot_list lots;
    struct passed_row_list repeated; /* whose line has its lot */
    struct passed_row_list skipped;  /* other goods */
    struct passed_row_list remarks;  /* footnotes and sums */
    struct text_list warnings;       /* of the lots, each once */
};

/* `bytes` are a CSV or XLSX file's, and `name` is for errors. */
bool receiving_import(struct arena *arena, struct station *station, const char *name,
                      struct bytes bytes, const struct receiving_options *options,
                      struct receiving *receiving, struct error *err);
/* As `lot import` gives it. */
json_t *receiving_to_json(struct arena *arena, const struct receiving *receiving);

#endif
