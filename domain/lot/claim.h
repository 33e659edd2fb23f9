/* By when a claim must be made against a lot's supplier. */
#ifndef DOMAIN_LOT_CLAIM_H
#define DOMAIN_LOT_CLAIM_H

#include "domain/lot/lot.h"

enum {
    CLAIM_WARNING_DAYS = 14, /* a claim is about to lapse from so many days before its last */
    CLAIM_DAYS_MAX = 3650,
};

/* The last days, each 0 where there is nothing to claim or no limit. */
struct claim_dates {
    int general;
    int functional; /* for units that failed the automatic test, where those have their own */
};
/* Of a counted lot. One that is still open has both, as nobody knows yet what it holds. */
struct claim_dates lot_claim_dates(const struct lot *lot);
/* What they would be under another agreement. */
struct claim_dates lot_claim_dates_under(const struct lot *lot, struct agreement agreement);

/* Whether a counted lot's claim is made or waived. An early one does not cover a rejection. */
bool lot_claim_stands(const struct lot *lot);
/* Whether it is open, and was not closed as rejected before that. What the supplier is told or
 * answers then is not about a rejection. */
bool lot_awaits_verdict(const struct lot *lot);

/* "12 days left", "today is the last day", "lapsed 3 days ago". */
const struct message *claim_time_left(struct arena *arena, int64_t days_left);
/* Applies "lot.claimed". */
bool claim_apply(struct lot *lot, const struct record *record);
/* For a closed lot that is in question again, whose claim may then be open again too. */
void claim_revive(struct lot *lot);

#endif
