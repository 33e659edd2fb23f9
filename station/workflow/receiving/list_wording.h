/* What a row's words say of it: whether its goods came, and whether they are displays at all. Each
 * function looks at the table's present row, by the lists under `words:` in words.yaml. */
#ifndef STATION_WORKFLOW_RECEIVING_LIST_WORDING_H
#define STATION_WORKFLOW_RECEIVING_LIST_WORDING_H

#include "base/tables/table.h"

enum row_event {
    EVENT_RECEIPT,
    EVENT_BLOCKED_RECEIPT, /* into SAP's blocked stock */
    EVENT_RELEASE,         /* out of that, of goods that came before */
    EVENT_RETURN,
    EVENT_CANCELLED,
    EVENT_AWAITED, /* the goods have not come yet */
    EVENT_OTHER_MOVEMENT,
    EVENT_TOTAL
};

enum row_event wording_event(const struct table *table);
/* What the rows below a line of text are: receipts, returns or awaited. Gives `so_far` for a text
 * that is no such title. */
enum row_event wording_section(struct arena *arena, const struct table *table, const char *title,
                               enum row_event so_far);
/* Whether the row has a status that does not say if its goods came. */
bool wording_status_is_unknown(const struct table *table);
/* Whether a row for no known part is a charge, and not goods that only mention one. */
bool wording_is_freight(const struct table *table);

enum goods_name {
    NAMES_NOTHING_KNOWN,
    NAMES_DISPLAY,
    NAMES_ACCESSORY,
    NAMES_BOTH /* as "LCD backlight" does, which may be either */
};
enum goods_name wording_goods(const struct table *table);

#endif
