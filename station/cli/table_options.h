/* The options of every command that reads a list or a log, and what it says of the reading. */
#ifndef STATION_CLI_TABLE_OPTIONS_H
#define STATION_CLI_TABLE_OPTIONS_H

#include "base/tables/table.h"
#include "station/cli/command.h"

// clang-format off
#define TABLE_OPTIONS(example)                                                                     \
    {"date-order", "ORDER", "dmy, mdy or ymd, where the dates do not show it"},                    \
    {"decimal", "MARK", "point or comma: the decimal mark, where 1.200 is unclear"},               \
    {"column", "NAME=HEADER", "the header of a column, as in " example, OPTION_REPEATED},          \
    {"unit", "NAME=PIECES", "the pieces in a unit, as in box=100", OPTION_REPEATED},               \
    {"skip-row", "ROWS", "rows to leave out, as 7 or 7-9", OPTION_REPEATED},                       \
    {"sheet", "NAME", "the sheet of a workbook"},                                                  \
    {"encoding", "NAME", "of a file that is not Unicode, such as GBK or Big5"},                    \
    {"once", NULL, "do not remember --column, --date-order, --decimal and --encoding"}
// clang-format on

struct table_options call_table_options(const struct call *call);
/* Prints what table_reading_to_json() gave. */
void print_reading(struct arena *arena, const json_t *reading);
/* Prints nothing when there are no rows. */
void print_passed_rows(struct arena *arena, const char *title, const struct passed_row_list *rows);

#endif
