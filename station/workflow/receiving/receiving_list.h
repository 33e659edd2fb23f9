/* Opening the lots of a receiving list: all of them, or none. */
#ifndef STATION_WORKFLOW_RECEIVING_RECEIVING_LIST_H
#define STATION_WORKFLOW_RECEIVING_RECEIVING_LIST_H

#include "base/tables/table.h"
#include "station/workflow/station.h"

enum { RECEIVING_ROWS_MAX = 200000 };

struct receiving_options {
    struct table_options table; /* its kind, words and remembered choices are filled in here */
    const char *supplier;       /* for rows that name none */
    const char *equal_rows;     /* "add" or "once", for rows that are alike in all; else it asks */
    bool skip_unknown;          /* else a row for other goods is an error */
    bool dry_run;               /* does and checks everything, then keeps nothing */
    const json_t *catalogue;    /* for what receiving_to_json() gives; NULL is English */
    bool once;                  /* the choice is not remembered for the file's layout */
};

struct received_lot {
    const char *id; /* NULL in a dry run */
    const char *model, *supplier, *code, *receipt;
    int64_t size, units_needed;
    int day;
    bool skipped; /* never in a dry run, whose draw is not the one that will count */
};
LIST_OF(received_lot_list, struct received_lot);

struct receiving {
    bool dry_run;
    const json_t *catalogue;
    struct received_lot_list lots;
    struct passed_row_list repeated;    /* whose line has its lot */
    struct passed_row_list skipped;     /* other goods */
    struct passed_row_list remarks;     /* footnotes and sums */
    struct passed_row_list passed_over; /* totals, freight, returns and the like */
    struct message_list warnings;       /* each once */
    json_t *reading;                    /* see table_reading_to_json(); it lives in the arena */

    /* After a refusal: its row or 0, and what would settle it. */
    int64_t refused_row;
    const char *unit_in_doubt; /* may be NULL */
    bool equal_rows_in_doubt;
};

/* `bytes` are the file's, and `name` is for errors. */
bool receiving_import(struct arena *arena, struct station *station, const char *name,
                      struct bytes bytes, const struct receiving_options *options,
                      struct receiving *receiving, struct error *err);
/* As `lot import` gives it. */
json_t *receiving_to_json(struct arena *arena, const struct receiving *receiving);
/* New JSON: the file as table_view() shows it from row `from` on; NULL with an error. */
json_t *receiving_view(struct station *station, struct bytes bytes,
                       const struct receiving_options *options, int64_t from, struct error *err);

#endif
