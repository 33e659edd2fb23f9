/* A delivery's twins: lots that exist, and are likely to be the same goods.
 *
 * Suppliers reuse lot codes and each part of a split delivery has its own receipt, so a lot of the
 * same model and code is no twin when the receipts differ, or when it was released a while ago. A
 * rejected or held lot is one all the same: opening it afresh would be a way to a luckier sample.
 */
#ifndef STATION_WORKFLOW_RECEIVING_TWINS_H
#define STATION_WORKFLOW_RECEIVING_TWINS_H

#include "station/workflow/lot/lot.h"

/* The gravest first. All but the last have the delivery's lot code. */
enum twin_kind {
    TWIN_REJECTED,
    TWIN_HELD, /* it waits for a second opinion or a disposition */
    TWIN_OPEN,
    TWIN_RELEASED,
    /* It has the receipt, and its line number or else its quantity, under another lot code. */
    TWIN_OTHER_CODE,
};

struct twin {
    enum twin_kind kind;
    const char *id;
    const char *supplier, *code, *receipt, *line; /* of its delivery; the last two may be NULL */
    int64_t size;
    int day;
    bool is_released; /* also told under another code */
};
LIST_OF(twin_list, struct twin);

enum {
    TWINS_MAX = 5,
    TWIN_REJECTED_DAYS = 90, /* long enough for goods to go back and come again */
};

/* Reads a model's lots when first asked about that model, and never sees those opened later. So
 * make one for each request: the rows of one list are then cheap, and are not each other's twins.
 */
struct twins;
NEVER_NULL struct twins *twins_new(struct arena *arena, struct station *station);

/* Gives at most TWINS_MAX, the gravest and then the newest first. `model` is a spec's id. What the
 * delivery leaves NULL or 0 rules out no lot; without a code, the model's unsettled lots are given.
 * The list lives in `arena`, and its texts as long as `twins`. */
bool twins_find(struct arena *arena, struct twins *twins, const char *model,
                const struct delivery *delivery, struct twin_list *found, struct error *err);
/* Whether two names, as they were typed, cannot be taken for one supplier's. */
bool twin_suppliers_differ(struct arena *arena, const char *one, const char *other);
/* What to tell whoever is about to open another lot. */
const struct message *twin_warning(struct arena *arena, const struct twin *twin);
/* Notes a twin for the lot that is about to be opened. */
void twin_caution(struct arena *arena, const struct twin *twin, struct lot_cautions *cautions);
/* "rejected", "held", "open", "released", "other-code". */
const char *twin_kind_name(enum twin_kind kind);
/* As lot_open(), and the lot keeps a warning for each twin. */
struct lot *twins_open_lot(struct arena *arena, struct twins *twins, const struct spec *spec,
                           const struct delivery *delivery, struct error *err);

#endif
