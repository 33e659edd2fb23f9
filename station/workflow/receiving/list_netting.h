/* What the rows of one receiving list do to each other; for the files that import one. */
#ifndef STATION_WORKFLOW_RECEIVING_LIST_NETTING_H
#define STATION_WORKFLOW_RECEIVING_LIST_NETTING_H

#include "station/workflow/receiving/list_row.h"

/* Makes ROW_REVERSED of each delivery that a later return takes back whole, and gives both, and
 * every other return, a note in the arena. */
void list_net_returns(struct arena *arena, struct list_row_list *rows);
/* Makes ROW_PASSED of each release from blocked stock whose goods came in on another row. */
void list_net_releases(struct arena *arena, struct list_row_list *rows);
/* Makes one delivery of rows that are alike in all: the first gets `equal_row`, and with `add` the
 * others' quantities too. The others become ROW_PASSED. */
void list_join_equal_rows(struct arena *arena, struct list_row_list *rows, bool add);

#endif
