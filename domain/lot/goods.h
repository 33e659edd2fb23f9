/* Where the units of a lot are, for the stores. */
#ifndef DOMAIN_LOT_GOODS_H
#define DOMAIN_LOT_GOODS_H

#include "domain/lot/lot.h"

/* Each unit is in exactly one of these, so they add up to the lot's size. */
struct lot_goods {
    int64_t released; /* may be used: the tag's "May be used" */
    int64_t held;     /* wait for inspection, a decision, sorting or rework */
    int64_t returned, scrapped;
    int64_t defective;   /* taken out of the sample, or sorted out */
    int64_t resubmitted; /* went on as another lot, and no disposition had returned them */
    int64_t cancelled;
};

/* Of a counted lot, of which `came_back` units are in lots that resubmit it. */
struct lot_goods lot_goods(const struct lot *lot, int64_t came_back);
/* A line of JSON: the lot as the feed of changes gives it. Only what concerns the stores is in it,
 * so saving a unit leaves it the same unless that decides the lot or holds a unit. */
const char *lot_goods_text(struct arena *arena, const struct lot *lot, int64_t came_back);

#endif
